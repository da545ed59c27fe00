//! What an export could not do as asked.

use std::collections::BTreeSet;

use super::Format;
use crate::drawing::Drawing;

#[derive(Default)]
pub struct Warnings {
    unshown: BTreeSet<char>,
    others: BTreeSet<String>,
}

impl Warnings {
    pub fn add(&mut self, sentence: impl Into<String>) {
        self.others.insert(sentence.into());
    }

    pub fn cannot_show(&mut self, letter: char) {
        self.unshown.insert(letter);
    }

    /// Notes the text in `drawing` that the built-in fonts cannot set.
    pub fn check_fonts(&mut self, drawing: &Drawing) {
        for (text, font) in drawing.texts().filter(|(text, _)| !text.is_ascii()) {
            self.unshown.extend(text.chars().filter(|&letter| !font.face.has(letter)));
            if text.contains(|letter| ('\u{590}'..='\u{8ff}').contains(&letter)) {
                self.add(
                    "Right-to-left text may come out in the wrong order. HTML and Word set it properly.",
                );
            }
        }
    }

    pub fn into_sentences(self, format: Format) -> Vec<String> {
        let spelt = |letter: &char| {
            if letter.is_control() { format!("U+{:04X}", u32::from(*letter)) } else { letter.to_string() }
        };
        let letters: Vec<String> = self.unshown.iter().map(spelt).collect();
        let unshown = (!letters.is_empty()).then(|| {
            format!("The {} export cannot show these characters: {}", format.title(), letters.join(" "))
        });
        unshown.into_iter().chain(self.others).collect()
    }
}
