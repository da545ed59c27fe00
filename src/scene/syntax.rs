//! Just enough of RON's syntax to find a place in a file and to lay one out.

use crate::model::Place;

/// A bracket, comma, colon, string or word, and its offset in bytes.
#[derive(Clone, Copy)]
pub struct Token<'a> {
    pub text: &'a str,
    pub offset: usize,
}

impl Token<'_> {
    pub fn opens(self) -> bool {
        matches!(self.text, "(" | "[" | "{")
    }

    pub fn closes(self) -> bool {
        matches!(self.text, ")" | "]" | "}")
    }
}

/// Everything but white space and comments.
pub fn tokens(source: &str) -> impl Iterator<Item = Token<'_>> {
    let is_mark = |letter: char| "()[]{},:\"/".contains(letter) || letter.is_whitespace();
    let mut rest = source;
    std::iter::from_fn(move || {
        loop {
            rest = rest.trim_start();
            let (offset, first) = (source.len() - rest.len(), rest.chars().next()?);
            let (length, is_comment) = match first {
                _ if rest.starts_with("//") => (rest.find('\n').unwrap_or(rest.len()), true),
                _ if rest.starts_with("/*") => (rest.find("*/").map_or(rest.len(), |end| end + 2), true),
                '"' => (string_length(rest), false),
                _ if is_mark(first) => (1, false),
                _ => (rest.find(is_mark).unwrap_or(rest.len()), false),
            };
            let text;
            (text, rest) = rest.split_at(length);
            if !is_comment {
                return Some(Token { text, offset });
            }
        }
    })
}

fn string_length(text: &str) -> usize {
    let mut is_escaped = false;
    let is_end = |letter| {
        let ends = letter == '"' && !is_escaped;
        is_escaped = letter == '\\' && !is_escaped;
        ends
    };
    text[1..].find(is_end).map_or(text.len(), |end| end + 2)
}

/// The offset at which `place` starts.
pub fn find(source: &str, place: Place) -> Option<usize> {
    let tokens: Vec<Token> = tokens(source).collect();
    let field = tokens.windows(2).position(|pair| pair[0].text == place.field && pair[1].text == ":")?;
    let Some(item) = place.item else { return Some(tokens[field].offset) };
    let mut depth = 0;
    let mut items = tokens[field + 2..].iter().filter(|token| {
        depth += i32::from(token.opens()) - i32::from(token.closes());
        token.opens() && depth == 2
    });
    items.nth(item).map(|token| token.offset)
}
