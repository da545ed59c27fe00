//! Writing a scene as a person would: what fits on a line stays on one.

use std::iter::Peekable;

use ron::ser::PrettyConfig;

use super::syntax::{Token, tokens};
use super::{Contents, read};

const WIDTH: usize = 100;
const INDENT: &str = "    ";

pub fn to_ron(scene: &Contents) -> String {
    let config = PrettyConfig::new().depth_limit(0);
    let compact = read::options().to_string_pretty(scene, config).expect("every scene can be written");
    // RON escapes every apostrophe, and need not.
    let compact = compact.replace("\\'", "'");
    let scene = Item::read(&mut tokens(&compact).peekable());
    let mut text = String::from("Scene");
    scene.write(&mut text, 0);
    text + "\n"
}

/// `window: Rect(…)` has the head `window: Rect`, and the items in its brackets.
#[derive(Default)]
struct Item<'a> {
    head: String,
    brackets: Option<[&'a str; 2]>,
    items: Vec<Item<'a>>,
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

    fn write(&self, text: &mut String, depth: usize) {
        let line = self.on_one_line();
        let is_heading = depth == 0 || self.head.starts_with("lesson:");
        let fits = INDENT.len() * depth + line.chars().count() < WIDTH;
        match self.brackets {
            Some([open, close]) if is_heading || !fits => {
                *text += &format!("{}{open}\n", self.head);
                for item in &self.items {
                    *text += &INDENT.repeat(depth + 1);
                    item.write(text, depth + 1);
                    *text += ",\n";
                }
                *text += &(INDENT.repeat(depth) + close);
            }
            _ => *text += &line,
        }
    }
}
