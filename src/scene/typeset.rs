//! Undoing what slides and word processors do to a scene's punctuation. Comments, and the
//! words in quotes, are left as they are.

use super::syntax::{Kind, pieces};

pub const OPENING_QUOTES: [char; 4] = ['“', '”', '„', '«'];
pub const CLOSING_QUOTES: [char; 4] = ['”', '“', '»', '"'];

/// A letter for a letter, so that errors point to the same line and column.
pub fn plain(source: &str) -> String {
    let mut text = String::with_capacity(source.len());
    for (kind, piece) in pieces(source) {
        match kind {
            Kind::Space => text.extend(piece.chars().map(|letter| if letter == '\n' { letter } else { ' ' })),
            Kind::Word => text.extend(piece.chars().map(plain_minus)),
            Kind::Text if piece.starts_with(OPENING_QUOTES) => {
                let within = &piece[piece.chars().next().map_or(0, char::len_utf8)..];
                text.push('"');
                text += &within
                    .strip_suffix(CLOSING_QUOTES)
                    .map_or(within.to_owned(), |words| format!("{words}\""));
            }
            // Among ordinary spaces a no-break one is meant. Without them, the text could never wrap.
            Kind::Text if !piece.contains(' ') => text += &piece.replace('\u{a0}', " "),
            Kind::Text | Kind::Comment | Kind::Mark => text += piece,
        }
    }
    text
}

pub fn plain_minus(letter: char) -> char {
    if "−–—‐‑‒﹣－".contains(letter) { '-' } else { letter }
}
