//! Points as they come from a slide, `A(1, 2), B(3, 4)`, or from a spreadsheet, in columns.

use super::typeset::plain_minus;
use crate::Error;
use crate::geometry::{Exact, Point};
use crate::model::{Name, Vertex};

const ORIGIN: &str = "the pasted text";
const FORMS: &str = "Copy points as (1, 2), (3, 4), or as two columns.";

pub fn points(text: &str) -> Result<Vec<Vertex>, Error> {
    crate::files::read_all(text.as_bytes(), ORIGIN, crate::files::SCENE_MEGABYTES)?;
    let plain = |letter: char| {
        if letter.is_whitespace() && !"\t\n\r".contains(letter) { ' ' } else { plain_minus(letter) }
    };
    let text: String = text
        .replace("\r\n", "\n")
        .replace('\r', "\n")
        .chars()
        .filter(|letter| *letter != '\u{feff}')
        .map(plain)
        .collect();
    let reader = Reader(&text);
    let points = if first_opened(&text).is_some() { reader.bracketed()? } else { reader.columns()? };
    if points.is_empty() {
        Err(Error::about(ORIGIN, "there are no points in it").hint(FORMS))
    } else {
        Ok(points)
    }
}

/// What follows the first bracket that opens on a number.
fn first_opened(text: &str) -> Option<&str> {
    text.split('(').skip(1).find(|rest| {
        rest.trim_start().starts_with(|letter: char| letter.is_ascii_digit() || "-+.".contains(letter))
    })
}

fn is_number(cell: &&str) -> bool {
    cell.trim_matches('"').replace(',', ".").parse::<Exact>().is_ok()
}

struct Reader<'a>(&'a str);

impl Reader<'_> {
    /// `part` is a slice of the text.
    fn error(&self, part: &str, cause: impl Into<String>, hint: &str) -> Error {
        Error::in_source(ORIGIN, self.0, part.as_ptr() as usize - self.0.as_ptr() as usize, cause).hint(hint)
    }

    fn number(&self, cell: &str) -> Result<Exact, Error> {
        let cell = cell.trim().trim_matches('"');
        let groups_thousands =
            |(whole, rest): (&str, &str)| rest.len() == 3 && !whole.trim_start_matches(['-', '0']).is_empty();
        if cell.split_once(',').is_some_and(groups_thousands) {
            return Err(self.error(
                cell,
                format!("`{cell}` could be thousands, or a decimal"),
                "Write 1234, or 1.234.",
            ));
        }
        cell.replace(',', ".").parse().map_err(|why| {
            self.error(cell, format!("`{}` {why}", cell.chars().take(30).collect::<String>()), FORMS)
        })
    }

    /// A comma is a decimal one only where something else parts the cells.
    fn cells(row: &str) -> Vec<&str> {
        let cells: Vec<&str> = match ['\t', ';', ','].into_iter().find(|&separator| row.contains(separator)) {
            Some(separator) => row.split(separator).collect(),
            None => row.split(' ').collect(),
        };
        cells.into_iter().map(str::trim).filter(|cell| !cell.is_empty()).collect()
    }

    fn vertex(&self, row: &str, name: Option<&str>, cells: &[&str]) -> Result<Vertex, Error> {
        let [x, y] = cells else {
            let hint = "A point has two. Decimals take a point, not a comma: 1.5.";
            return Err(self.error(
                row,
                format!(
                    "this point has {}",
                    crate::lessons::counted(cells.len(), "coordinate", "coordinates")
                ),
                hint,
            ));
        };
        Ok(Vertex { at: Point::new(self.number(x)?, self.number(y)?), name: name.and_then(Name::typed) })
    }

    fn bracketed(&self) -> Result<Vec<Vertex>, Error> {
        let mut points = Vec::new();
        for part in self.0.split_inclusive(')') {
            let Some((before, within)) = part.rsplit_once('(') else {
                match Self::cells(part.trim_end_matches(')'))[..] {
                    [.., x, y] if [x, y].iter().all(is_number) => {
                        return Err(self.error(x, "this point has no opening bracket", FORMS));
                    }
                    _ => continue,
                }
            };
            if let Some(unclosed) = first_opened(before) {
                return Err(self.error(unclosed, "this bracket is not closed", FORMS));
            }
            let within = within
                .strip_suffix(')')
                .ok_or_else(|| self.error(within, "this bracket is not closed", FORMS))?;
            // A short word that starts with a capital, right before the bracket, is the point's name.
            let word = before
                .trim_end_matches([' ', '=', ':'])
                .rsplit([' ', ',', ';', '\t', '\n', '[', '(', '-'])
                .next();
            let name = word.filter(|word| {
                word.starts_with(char::is_uppercase)
                    && word.chars().filter(|letter| letter.is_alphabetic()).count() == 1
            });
            points.push(self.vertex(within, name, &Self::cells(within))?);
        }
        Ok(points)
    }

    fn columns(&self) -> Result<Vec<Vertex>, Error> {
        let rows = self.0.lines().map(|row| (row, Self::cells(row))).filter(|(_, cells)| !cells.is_empty());
        let body = rows.skip_while(|(_, cells)| !cells.iter().any(is_number));
        body.map(|(row, cells)| match &cells[..] {
            [name, rest @ ..] if rest.len() == 2 && name.starts_with(char::is_alphabetic) => {
                self.vertex(row, Some(name), rest)
            }
            cells => self.vertex(row, None, cells),
        })
        .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Result<String, String> {
        let spelt = |vertex: &Vertex| {
            format!(
                "{}({} {})",
                vertex.name.as_ref().map_or(String::new(), Name::to_string),
                vertex.at.x,
                vertex.at.y
            )
        };
        points(text).map(|points| points.iter().map(spelt).collect()).map_err(|error| error.to_string())
    }

    #[test]
    fn slides_and_spreadsheets_give_the_same_points() {
        for text in [
            "(1.5, -2), (3, 4)",
            "The segment from (1.5,\u{a0}−2) to (3,4).",
            "[((3/2, –2), (3, 4))]",
            "(1,5; -2) (3; 4)",
            "x (mm)\ty (mm)\r\n1,5\t-2\r\n3\t4\r\n\r\n",
            "\u{feff}1.5,-2\n3,4",
            "1.5  -2\r3 4",
        ] {
            assert_eq!(read(text).as_deref(), Ok("(3/2 -2)(3 4)"), "{text}");
        }
        for text in ["A(1, 2), B' = (3, 4)", "Name\tx\ty\nA\t1\t2\nB′\t3\t4"] {
            assert_eq!(read(text).as_deref(), Ok("A(1 2)B′(3 4)"), "{text}");
        }
    }

    #[test]
    fn what_is_ambiguous_or_wrong_is_placed_and_explained() {
        for (text, message) in [
            ("(0, 0)\n(1,5, 2)", ":2:2: this point has 3 coordinates"),
            ("1\t2\n1,234\t5", ":2:1: `1,234` could be thousands"),
            ("1 2\n3 x", ":2:3: `x` is not a number"),
            ("(1, 2) (3, 4", "not closed"),
            ("(0, 0), (8, 1, (9, 5)", ":1:10: this bracket is not closed"),
            ("(0, 0), 4, 7), (9, 5)", ":1:9: this point has no opening bracket"),
            ("0\t1O\n2\t3", ":1:3: `1O` is not a number"),
            ("hello", "no points"),
        ] {
            assert!(read(text).unwrap_err().contains(message), "{text}: {:?}", read(text));
        }
    }
}
