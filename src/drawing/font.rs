//! The built-in typefaces, and measuring text in them.

use std::sync::LazyLock;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Face {
    Regular,
    Bold,
    Mono,
}

static PARSED: LazyLock<[ttf_parser::Face<'static>; 3]> =
    LazyLock::new(|| Face::ALL.map(|face| ttf_parser::Face::parse(face.data(), 0).expect("a built-in font")));

/// Every frame measures text, so the letters up to the mathematical signs are looked up once.
static ADVANCES: LazyLock<[Vec<f32>; 3]> =
    LazyLock::new(|| Face::ALL.map(|face| ('\0'..'\u{2300}').map(|letter| face.advance(letter)).collect()));

impl Face {
    pub const ALL: [Self; 3] = [Self::Regular, Self::Bold, Self::Mono];

    /// DejaVu has the primes, arrows and relations that the lessons need.
    pub fn data(self) -> &'static [u8] {
        match self {
            Self::Regular => dejavu::sans::regular(),
            Self::Bold => dejavu::sans::bold(),
            Self::Mono => dejavu::sans_mono::regular(),
        }
    }

    pub fn at(self, size: f32) -> Font {
        Font { face: self, size }
    }

    pub fn parsed(self) -> &'static ttf_parser::Face<'static> {
        &PARSED[self as usize]
    }

    /// In ems.
    fn advance(self, letter: char) -> f32 {
        let face = self.parsed();
        let units = face.glyph_hor_advance(face.glyph_index(letter).unwrap_or_default()).unwrap_or_default();
        f32::from(units) / f32::from(face.units_per_em())
    }

    pub fn has(self, letter: char) -> bool {
        self.parsed().glyph_index(letter).is_some()
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Font {
    pub face: Face,
    pub size: f32,
}

impl Font {
    /// From the top of a line to its baseline.
    pub fn ascent(self) -> f32 {
        self.size * 0.928
    }

    /// Leaves out kerning, which only makes text narrower.
    pub fn width(self, text: &str) -> f32 {
        let common = &ADVANCES[self.face as usize];
        let advance =
            |letter: char| common.get(letter as usize).copied().unwrap_or_else(|| self.face.advance(letter));
        text.chars().map(advance).sum::<f32>() * self.size
    }

    /// This font, or the smaller one in which `text` fits in `width`.
    pub fn fitting(self, text: &str, width: f32) -> Self {
        let size = self.size * width / self.width(text);
        if size < self.size { self.face.at(((size * 2.0).floor() / 2.0).max(1.0)) } else { self }
    }

    /// Breaks `text` into lines no wider than `width`. A point stays on one line if it can, and a
    /// word is broken only if it must be.
    pub fn wrap(self, text: &str, width: f32) -> Vec<String> {
        let width = width + 0.01;
        if self.width(text) <= width && !text.contains('\n') {
            return vec![text.trim_end().to_owned()];
        }
        let mut lines = Vec::new();
        for paragraph in text.split('\n') {
            let (mut line, mut used) = (String::new(), 0.0);
            for piece in unbreakable_runs(paragraph).flat_map(|run| self.pieces(run, width)) {
                if !line.is_empty() && used + self.width(piece.trim_end()) > width {
                    lines.push(std::mem::take(&mut line).trim_end().to_owned());
                    used = 0.0;
                }
                line += piece;
                used += self.width(piece);
            }
            lines.push(line.trim_end().to_owned());
        }
        lines
    }

    /// The narrowest that `text` wraps to without breaking a word or a point.
    pub fn narrowest(self, text: &str) -> f32 {
        unbreakable_runs(text).map(|run| self.width(run.trim_end())).fold(0.0, f32::max)
    }

    fn pieces(self, run: &str, width: f32) -> Vec<&str> {
        let fits = |text: &str| self.width(text.trim_end()) <= width;
        if fits(run) {
            return vec![run];
        }
        let words = run.split_inclusive(' ');
        words
            .flat_map(|word| if fits(word) { vec![word] } else { word.split_inclusive(|_| true).collect() })
            .collect()
    }
}

/// For another's line breaker: `text` with no-break spaces within its points.
pub fn with_points_glued(text: &str) -> String {
    const LONGEST_POINT: usize = 40;
    let glued = |run: &str| {
        let inner = run.trim_end().matches(' ').count();
        run.replacen(' ', "\u{a0}", if run.chars().count() <= LONGEST_POINT { inner } else { 0 })
    };
    unbreakable_runs(text).map(glued).collect()
}

/// Splits after each space, unless it is within brackets or would part ≈ from its number.
fn unbreakable_runs(text: &str) -> impl Iterator<Item = &str> {
    let (mut depth, mut last) = (0usize, ' ');
    text.split_inclusive(move |letter| {
        match letter {
            '(' => depth += 1,
            ')' => depth = depth.saturating_sub(1),
            _ => {}
        }
        std::mem::replace(&mut last, letter) != '≈' && letter == ' ' && depth == 0
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wrapping_keeps_points_whole_and_loses_nothing() {
        let font = Face::Mono.at(10.0);
        let columns = |count: usize| font.width(&"x".repeat(count));
        assert_eq!(font.wrap("ab (1, 2) cd", columns(7)), ["ab", "(1, 2)", "cd"]);
        assert_eq!(font.wrap("2/3 ≈ 0.67", columns(7)), ["2/3", "≈ 0.67"]);
        assert_eq!(with_points_glued("at (1, 2) now"), "at (1,\u{a0}2) now");
        assert_eq!(font.wrap("abcdefg\nh", columns(3)), ["abc", "def", "g", "h"]);
    }
}
