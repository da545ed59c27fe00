//! From a file's bytes to text, however an editor saved it.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::Error;

/// The text, with `\n` for every kind of line end.
pub fn text(bytes: Vec<u8>, origin: &str) -> Result<String, Error> {
    let (encoding, mark) = Encoding::for_bom(&bytes).unwrap_or_else(|| (unmarked_encoding(&bytes), 0));
    let (text, is_damaged) = if encoding == WINDOWS_1252 {
        (line_by_line(&bytes).into(), false)
    } else {
        encoding.decode_without_bom_handling(&bytes[mark..])
    };
    if is_damaged || text.contains('\0') {
        return Err(
            Error::about(origin, "this is not a text file, or it is damaged").hint("Save it as UTF-8 text.")
        );
    }
    // A mesh's file can be large, so no more than two copies are held at once.
    let mut text = text.into_owned();
    drop(bytes);
    for end in ["\r\n", "\r"] {
        if text.contains(end) {
            text = text.replace(end, "\n");
        }
    }
    Ok(text)
}

/// So that one line from an old editor does not garble the rest of a UTF-8 file.
fn line_by_line(bytes: &[u8]) -> String {
    let decoded = |line| {
        str::from_utf8(line).map_or_else(|_| WINDOWS_1252.decode_without_bom_handling(line).0, Into::into)
    };
    bytes.split_inclusive(|byte| matches!(byte, b'\n' | b'\r')).map(decoded).collect()
}

/// A scene starts with ASCII, so a zero byte there means UTF-16.
fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    match bytes {
        [1..=0x7f, 0, ..] => UTF_16LE,
        [0, 1..=0x7f, ..] => UTF_16BE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    }
}
