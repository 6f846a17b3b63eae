//! Bytes to text: UTF-8, UTF-16 and UTF-32 with or without a mark, and else an older code page.

use super::code_pages::{self, CodePages};
use cfg_tutor_grammar::limits::MAX_INPUT_BYTES;
use cfg_tutor_text::{Error, Note};

const NOT_TEXT: &[(&[u8], &str)] = &[
    (b"PK\x03\x04", "a Word document or a zip archive"),
    (b"\xd0\xcf\x11\xe0", "a Word document"),
    (b"%PDF-", "a PDF"),
    (b"{\\rtf", "rich text (RTF)"),
    (b"\x89PNG", "a picture"),
    (b"\xff\xd8\xff", "a picture"),
    (b"\xac\xed\x00\x05", "in the binary format of JFLAP 3"),
];

pub(crate) fn too_large() -> Error {
    Error::limit("The input is larger than 2 MB, which is the limit.".to_owned())
}

/// The text of a file with `\n` line ends, and a note if the encoding was a guess.
pub fn decode(bytes: &[u8], code_pages: &dyn CodePages) -> Result<(String, Option<Note>), Error> {
    if bytes.len() > MAX_INPUT_BYTES {
        return Err(too_large());
    }
    if let Some((_, kind)) = NOT_TEXT.iter().find(|(signature, _)| bytes.starts_with(signature)) {
        return Err(Error::new(format!(
            "This file is {kind}. Copy the grammar out of it, or save it as plain text."
        )));
    }
    let damaged = || {
        Error::new(
            "This file is not text, or its encoding is damaged. Save it as UTF-8 and open it \
             again.",
        )
    };
    let (text, note) = match unicode(bytes) {
        Unicode::Whole(text) => (text, None),
        Unicode::Damaged => return Err(damaged()),
        Unicode::No => code_pages::guess(bytes, code_pages)
            .map(|(text, note)| (text, Some(note)))
            .ok_or_else(damaged)?,
    };
    // Some editors pad a file, or end it with Ctrl-Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\u{1a}']);
    if text.contains('\0') {
        return Err(damaged());
    }
    Ok((text.replace("\r\n", "\n").replace('\r', "\n"), note))
}

enum Unicode {
    Whole(String),
    Damaged,
    No,
}

fn unicode(bytes: &[u8]) -> Unicode {
    let text = match bytes {
        [0xff, 0xfe, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, ..] => utf32(bytes, u32::from_be_bytes),
        [0xff, 0xfe, ..] => utf16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] => utf16(bytes, u16::from_be_bytes),
        _ => match unmarked_utf16(bytes) {
            Some(unit) => utf16(bytes, unit),
            None => return utf8(bytes),
        },
    };
    text.map_or(Unicode::Damaged, Unicode::Whole)
}

/// A file with a few bad bytes among sound arrows is UTF-8 still, and the reader shows where they are.
fn utf8(bytes: &[u8]) -> Unicode {
    let text = String::from_utf8_lossy(bytes);
    if str::from_utf8(bytes).is_ok() || text.contains(['→', '\u{feff}']) {
        Unicode::Whole(text.into_owned())
    } else {
        Unicode::No
    }
}

/// Spaces, signs and line ends are ASCII in any script, and in UTF-16 they have a zero byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<fn([u8; 2]) -> u16> {
    let count =
        |pattern: fn(&[u8]) -> bool| bytes.chunks_exact(2).filter(|pair| pattern(pair)).count();
    let (little, big) =
        (count(|pair| pair[0] != 0 && pair[1] == 0), count(|pair| pair[0] == 0 && pair[1] != 0));
    (little.max(big) * 8 > bytes.len()).then_some(if little > big {
        u16::from_le_bytes
    } else {
        u16::from_be_bytes
    })
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (units, rest) = bytes.as_chunks();
    // A tool that does not know UTF-16 may have appended a one-byte line end.
    let is_whole = matches!(rest, [] | [b'\n']);
    char::decode_utf16(units.iter().map(|&pair| unit(pair)))
        .collect::<Result<_, _>>()
        .ok()
        .filter(|_| is_whole)
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Option<String> {
    bytes.as_chunks().0.iter().map(|&four| char::from_u32(unit(four))).collect()
}
