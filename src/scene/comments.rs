//! Finding what each of a file's comments is about, so that it can stand there again in the text that
//! replaces the file.

use std::collections::{HashMap, HashSet, VecDeque};

use super::syntax::{Kind, pieces};

#[derive(Clone, Debug, PartialEq)]
pub enum Key {
    /// In lower case.
    Field(String),
    Item(usize),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Position {
    Above,
    /// At the end of its line.
    Beside,
    Below,
}

pub struct Comment<'a> {
    /// From the scene down.
    pub about: Vec<Key>,
    pub position: Position,
    pub text: &'a str,
}

pub fn find(source: &str) -> Vec<Comment<'_>> {
    let pieces: Vec<(Kind, &str)> = pieces(source).collect();
    let next_code = |index: usize| {
        pieces[index + 1..].iter().find(|(kind, _)| !matches!(kind, Kind::Space | Kind::Comment))
    };
    let (mut found, mut waiting) = (Vec::new(), Vec::new());
    // The item in hand, and how many have begun in each open bracket.
    let (mut path, mut counts) = (Vec::<Key>::new(), Vec::<usize>::new());
    // The outermost item that began on this line, once the line has had any code.
    let (mut line_item, mut wants_item, mut is_just_opened) = (None::<Vec<Key>>, true, true);
    for (index, &(kind, text)) in pieces.iter().enumerate() {
        let comment = |about: &Vec<Key>, position, text| Comment { about: about.clone(), position, text };
        match (kind, text) {
            (Kind::Space, _) => line_item = line_item.filter(|_| !text.contains('\n')),
            (Kind::Comment, _) => match line_item.as_ref().filter(|_| !is_just_opened) {
                Some(item) => found.push(comment(item, Position::Beside, text.trim_end())),
                None => waiting.push(text.trim_end()),
            },
            (_, ")" | "]") => {
                found.extend(waiting.drain(..).map(|text| comment(&path, Position::Below, text)));
                counts.pop();
                path.truncate(counts.len());
                line_item.get_or_insert_with(|| path.clone());
                (wants_item, is_just_opened) = (false, false);
            }
            (_, ",") => wants_item = true,
            _ => {
                if let (true, Some(count)) = (wants_item, counts.last_mut()) {
                    let is_field = next_code(index).is_some_and(|(_, next)| *next == ":");
                    let key = if is_field { Key::Field(text.to_lowercase()) } else { Key::Item(*count) };
                    *count += 1;
                    path.truncate(counts.len() - 1);
                    path.push(key);
                }
                found.extend(waiting.drain(..).map(|text| comment(&path, Position::Above, text)));
                line_item = line_item
                    .filter(|item| item.len() <= path.len() && !item.is_empty())
                    .or(Some(path.clone()));
                is_just_opened = matches!(text, "(" | "[");
                wants_item = is_just_opened;
                counts.extend(is_just_opened.then_some(0));
            }
        }
    }
    found.extend(waiting.into_iter().map(|text| Comment {
        about: Vec::new(),
        position: Position::Below,
        text,
    }));
    found
}

/// Where each item of an `old` list is in the `new` one. An item is known by its value; one that was
/// edited, by its place after the item before it.
pub fn moved(old: &[String], new: &[String]) -> Vec<Option<usize>> {
    let mut places: HashMap<&str, VecDeque<usize>> = HashMap::new();
    new.iter().enumerate().for_each(|(place, item)| places.entry(item).or_default().push_back(place));
    let mut moved: Vec<_> = old.iter().map(|item| places.get_mut(item.as_str())?.pop_front()).collect();

    let (mut taken, mut next): (HashSet<usize>, _) = (moved.iter().flatten().copied().collect(), 0);
    for place in &mut moved {
        if place.is_none() && next < new.len() && taken.insert(next) {
            *place = Some(next);
        }
        next = place.map_or(next, |place| place + 1);
    }
    moved
}
