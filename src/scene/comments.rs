//! Carrying a file's comments over to the text that replaces it. Each goes above the field that it
//! stood at; a comment within a list goes above the list.

use std::collections::HashMap;

use super::syntax::{Kind, pieces};

/// The scene's own fields and the lesson's each start a line when they are written.
const DEEPEST_FIELD: i32 = 2;

enum Anchor<'a> {
    Top,
    Field(&'a str),
    End,
}

fn anchored(source: &str) -> Vec<(Anchor<'_>, &str)> {
    let pieces: Vec<(Kind, &str)> = pieces(source).collect();
    let code_from = |index: usize| {
        pieces[index..].iter().filter(|(kind, _)| !matches!(kind, Kind::Space | Kind::Comment))
    };
    let (mut found, mut depth, mut field, mut has_begun, mut starts_line) =
        (Vec::new(), 0, None, false, true);
    // The field whose name is the next piece of code, if it is one. It is looked for once for each gap.
    let mut ahead: Option<Option<&str>> = None;
    for (index, &(kind, text)) in pieces.iter().enumerate() {
        let next_field = || match code_from(index).take(2).collect::<Vec<_>>()[..] {
            [(Kind::Word, name), (_, ":")] if depth <= DEEPEST_FIELD => Some(*name),
            _ => None,
        };
        match kind {
            Kind::Space => starts_line |= text.contains('\n'),
            Kind::Comment => {
                let own = ahead.get_or_insert_with(next_field).filter(|_| starts_line || field.is_none());
                let anchor = match own.or(field) {
                    _ if !has_begun => Anchor::Top,
                    Some(name) if depth > 0 => Anchor::Field(name),
                    _ => Anchor::End,
                };
                found.push((anchor, text.trim_end()));
            }
            _ => {
                field = if kind == Kind::Word { next_field().or(field) } else { field };
                depth += i32::from(matches!(text, "(" | "[")) - i32::from(matches!(text, ")" | "]"));
                (has_begun, starts_line, ahead) = (true, false, None);
            }
        }
    }
    found
}

/// `written`, with the comments of `old`.
pub fn carried_over(old: &str, written: &str) -> String {
    let field_of = |line: &str| {
        let (name, _) = line.trim_start().split_once(':')?;
        Some(name.to_owned()).filter(|_| line.len() - line.trim_start().len() <= 4 * DEEPEST_FIELD as usize)
    };
    let fields: Vec<Option<String>> = written.lines().map(field_of).collect();
    let line_of = |name: &str| {
        fields.iter().position(|field| field.as_ref().is_some_and(|field| field.eq_ignore_ascii_case(name)))
    };
    let mut above: HashMap<usize, Vec<&str>> = HashMap::new();
    for (anchor, comment) in anchored(old) {
        let line = match anchor {
            Anchor::Top => 0,
            // A field that is now at its default is not written.
            Anchor::Field(name) => line_of(name).or(line_of("lesson")).unwrap_or_default(),
            Anchor::End => fields.len(),
        };
        above.entry(line).or_default().push(comment);
    }
    let mut text = String::new();
    for (index, line) in written.split_inclusive('\n').chain([""]).enumerate() {
        let indent = &line[..line.len() - line.trim_start().len()];
        above
            .remove(&index)
            .into_iter()
            .flatten()
            .for_each(|comment| text += &format!("{indent}{comment}\n"));
        text += line;
    }
    text
}
