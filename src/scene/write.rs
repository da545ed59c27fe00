//! Writing a scene as a person would: what fits on a line stays on one.

use std::iter::Peekable;

use ron::ser::PrettyConfig;

use super::comments::{self, Comment, Key, Position};
use super::syntax::{Token, tokens};
use super::{Contents, read};

const WIDTH: usize = 100;
const INDENT: &str = "    ";

/// With the comments of the text that it `replaces`.
pub fn to_ron(scene: &Contents, replaces: &str) -> String {
    let config = PrettyConfig::new().depth_limit(0);
    let compact = read::options().to_string_pretty(scene, config).expect("every scene can be written");
    // RON escapes every apostrophe, and need not.
    let compact = compact.replace("\\'", "'");
    let mut scene = Item { head: "Scene".to_owned(), ..Item::read(&mut tokens(&compact).peekable()) };
    comments::find(replaces).iter().for_each(|comment| scene.attach(comment, &comment.about));
    let mut text = String::new();
    scene.write(&mut text, 0);
    text
}

/// `window: Rect(…)` has the head `window: Rect`, and the items in its brackets.
#[derive(Default)]
struct Item<'a> {
    head: String,
    brackets: Option<[&'a str; 2]>,
    items: Vec<Item<'a>>,
    comments: Vec<(Position, &'a str)>,
    /// Whether anything within it has a comment, and so needs a line of its own.
    holds_comments: bool,
}

impl<'a> Item<'a> {
    fn read(tokens: &mut Peekable<impl Iterator<Item = Token<'a>>>) -> Self {
        let mut item = Self::default();
        while let Some(token) = tokens.next_if(|token| !token.closes() && token.text != ",") {
            if !token.opens() {
                item.head += if token.text == ":" { ": " } else { token.text };
                continue;
            }
            while tokens.peek().is_some_and(|next| !next.closes()) {
                item.items.push(Self::read(tokens));
                tokens.next_if(|next| next.text == ",");
            }
            item.brackets = tokens.next().map(|close| [token.text, close.text]);
        }
        item
    }

    fn on_one_line(&self) -> String {
        let [open, close] = self.brackets.unwrap_or_default();
        let items: Vec<String> = self.items.iter().map(Self::on_one_line).collect();
        format!("{}{open}{}{close}", self.head, items.join(", "))
    }

    /// A comment about what is no longer there goes above what held it.
    fn attach(&mut self, comment: &Comment<'a>, path: &[Key]) {
        let within = path.first().and_then(|key| match key {
            Key::Item(index) => self.items.get_mut(*index),
            Key::Field(name) => self.items.iter_mut().find(|item| item.head.split(':').next() == Some(name)),
        });
        match within {
            Some(item) => {
                item.attach(comment, &path[1..]);
                self.holds_comments = true;
            }
            None => self
                .comments
                .push((if path.is_empty() { comment.position } else { Position::Above }, comment.text)),
        }
    }

    fn write(&self, text: &mut String, depth: usize) {
        let (indent, line) = (INDENT.repeat(depth), self.on_one_line());
        let comments = |wanted| {
            self.comments.iter().filter(move |(position, _)| *position == wanted).map(|(_, words)| words)
        };
        comments(Position::Above).for_each(|words| *text += &format!("{indent}{words}\n"));
        let is_heading = depth == 0 || self.head.starts_with("lesson:");
        let fits = indent.len() + line.chars().count() < WIDTH && !self.holds_comments;
        match self.brackets {
            Some([open, close]) if is_heading || !fits => {
                *text += &format!("{indent}{}{open}\n", self.head);
                self.items.iter().for_each(|item| item.write(text, depth + 1));
                *text += &format!("{indent}{close}");
            }
            _ => *text += &format!("{indent}{line}"),
        }
        *text += if depth > 0 { "," } else { "" };
        comments(Position::Beside).for_each(|words| *text += &format!(" {words}"));
        text.push('\n');
        comments(Position::Below).for_each(|words| *text += &format!("{indent}{words}\n"));
    }
}
