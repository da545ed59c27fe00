//! Reading a scene, and saying what is wrong with one.

use std::path::Path;

use ron::error::{Error as RonError, Position, SpannedError};
use ron::extensions::Extensions;

use super::{Contents, syntax};
use crate::error::{Error, suggestion};
use crate::model::{MeshFile, Place};

const EXAMPLE: &str = "A scene looks like Scene(lesson: Lines(algorithm: CohenSutherland, \
                       window: Rect(min: (0, 0), max: (6, 4)), segments: [((-1, 1), (7, 3))])).";

pub fn options() -> ron::Options {
    let extensions = Extensions::IMPLICIT_SOME | Extensions::UNWRAP_VARIANT_NEWTYPES;
    ron::Options::default().with_default_extension(extensions).with_recursion_limit(64)
}

pub fn from_ron(source: &str, origin: &str, folder: &Path) -> Result<Contents, Error> {
    if syntax::tokens(source).next().is_none() {
        return Err(Error::in_source(origin, source, 0, "there is no scene in this file").hint(EXAMPLE));
    }
    // RON rejects a comment on the last line unless the line is ended.
    let source = &format!("{source}\n");
    let mut scene = syntax_only(source, origin)?;
    for file in scene.lesson.mesh_files() {
        let path = folder.join(file.path.replace('\\', "/"));
        if !path.is_file() {
            let offset =
                source.find(&file.path).or(syntax::find(source, Place::field("meshes"))).unwrap_or_default();
            let cause = format!("there is no mesh file {}", path.display());
            return Err(Error::in_source(origin, source, offset, cause)
                .hint("A mesh's path is taken from the scene's folder."));
        }
        file.found = MeshFile::open(&path)?.found;
    }
    scene.checked().map_err(|problem| {
        let offset = syntax::find(source, problem.place).unwrap_or_default();
        Error::in_source(origin, source, offset, problem.cause).hint(problem.hint)
    })
}

pub fn syntax_only(source: &str, origin: &str) -> Result<Contents, Error> {
    options().from_str(source).map_err(|error| explain(&error, source, origin))
}

fn offset_of(position: Position, source: &str) -> usize {
    let line_start: usize = source.split_inclusive('\n').take(position.line - 1).map(str::len).sum();
    source[line_start..]
        .char_indices()
        .nth(position.col - 1)
        .map_or(source.len(), |(column, _)| line_start + column)
}

fn explain(error: &SpannedError, source: &str, origin: &str) -> Error {
    let end = offset_of(error.span.end, source);
    // These are found once a name or value has been read; the others at what could not be read.
    let is_about_last_token = matches!(
        error.code,
        RonError::Message(_)
            | RonError::NoSuchStructField { .. }
            | RonError::NoSuchEnumVariant { .. }
            | RonError::MissingStructField { .. }
            | RonError::DuplicateStructField { .. }
            | RonError::ExpectedDifferentStructName { .. }
    );
    let next = syntax::tokens(source).find(|token| token.offset + token.text.len() > end);
    // RON takes the slash of a bare fraction for the start of a comment, and reads on a little.
    let slash = syntax::tokens(source)
        .find(|token| token.text == "/" && (token.offset..token.offset + 4).contains(&end));
    let next = slash.or(next);
    let last = syntax::tokens(source).take_while(|token| token.offset < end).last();
    let offset = next.filter(|_| !is_about_last_token).or(last).map_or(end, |token| token.offset);
    let (cause, hint) = cause_and_hint(&error.code, next.map(|token| token.text));
    Error::in_source(origin, source, offset, cause).hint(hint)
}

fn cause_and_hint(code: &RonError, next: Option<&str>) -> (String, String) {
    let both = |cause: &str, hint: &str| (cause.to_owned(), hint.to_owned());
    match code {
        RonError::Message(message) => {
            message.split_once('\n').map_or(both(message, EXAMPLE), |(cause, hint)| both(cause, hint))
        }
        RonError::NoSuchStructField { expected, found, .. } => {
            (format!("unknown field `{found}`"), suggestion(found, expected))
        }
        RonError::NoSuchEnumVariant { expected, found, .. } => {
            (format!("unknown name `{found}`"), suggestion(found, expected))
        }
        RonError::MissingStructField { field, outer } => {
            let owner = outer.as_deref().unwrap_or("this part");
            (
                format!("{owner} ends here without its field `{field}`"),
                format!("Add `{field}: …,` before this bracket."),
            )
        }
        RonError::DuplicateStructField { field, .. } => {
            (format!("the field `{field}` is given twice"), "Remove one of the two.".into())
        }
        RonError::ExpectedDifferentStructName { expected, found } => {
            (format!("`{found}` cannot stand here"), format!("Write `{expected}(…)`."))
        }
        RonError::ExpectedStringEnd => both("this text has no closing quote", "End it with \"."),
        RonError::InvalidEscape(_) => {
            both("a backslash in this text starts no escape", "Write \\\\ for a backslash.")
        }
        RonError::ExceededRecursionLimit => both("the brackets are nested too deeply", EXAMPLE),
        RonError::TrailingCharacters => both(
            "there is more after the end of the scene",
            "A file holds one scene. Is a bracket closed too early?",
        ),
        RonError::IntegerOutOfBounds => {
            both("this number is out of range", "This field takes a small whole number.")
        }
        _ => match next {
            None => both("the scene is not finished", "Close every ( and [."),
            Some("/") => both("a fraction needs quotes", "Write it as \"1/3\"."),
            Some(found) => {
                let found: String = found.chars().take(30).collect();
                let (wanted, hint) = expectation(code);
                (format!("expected {wanted}, but found `{}`", found.trim()), hint.to_owned())
            }
        },
    }
}

fn expectation(code: &RonError) -> (&'static str, &'static str) {
    const COMMAS: &str = "Put a comma after each field and each item, and close each bracket.";
    match code {
        RonError::ExpectedComma => ("a comma or a closing bracket", COMMAS),
        RonError::ExpectedStructLikeEnd | RonError::ExpectedDifferentLength { .. } => {
            ("`)`", "A point is (x, y), and a segment is two points: ((0, 1), (2, 3)). Is a comma missing?")
        }
        RonError::ExpectedArrayEnd => ("`]`", COMMAS),
        RonError::ExpectedArray => (
            "a list",
            "A list goes in square brackets, and a list of polygons in two: [[(0, 0), (4, 0), (0, 3)]].",
        ),
        RonError::ExpectedStructLike => (
            "`(`",
            "Points, segments and counts go in round brackets: (1, 2), [((0, 1), (2, 3))], Decimals(2).",
        ),
        RonError::ExpectedNamedStructLike("Scene") => ("`Scene(`", EXAMPLE),
        RonError::ExpectedNamedStructLike(_) => ("`(`", "Fields go in round brackets: (name: value)."),
        RonError::ExpectedMapColon => ("`:`", "A field is written `name: value`."),
        RonError::ExpectedString => ("text in quotes", "Use straight double quotes: \"like this\"."),
        RonError::ExpectedIdentifier => ("a name", "Field names and choices are written without quotes."),
        RonError::ExpectedInteger => ("a whole number", "Write it in digits, without quotes."),
        _ => (
            "a value",
            "Numbers look like -2, 0.5 or \"1/3\", with the keyboard's own minus sign and quotes.",
        ),
    }
}
