//! Guess: which older encoding a file is in.
//!
//! A grammar is too short for the usual statistics to be sure, but it has → and ε. So each encoding
//! is tried, and the one whose text looks most like a grammar wins.

use cfg_tutor_text::{Level, Note};

/// These are labels of the WHATWG Encoding Standard. Of two that do equally well, the earlier wins.
const CANDIDATES: [&str; 10] = [
    "Windows-1252",
    "GBK",
    "Shift_JIS",
    "EUC-KR",
    "Big5",
    "EUC-JP",
    "Windows-1251",
    "KOI8-R",
    "Windows-1253",
    "Windows-1250",
];
/// This many characters at the beginning of a file are enough to judge by.
const SAMPLE_CHARS: usize = 20_000;

/// The tables of the encodings, which a browser has already.
pub trait CodePages {
    /// `None` if the bytes are not valid in that encoding.
    fn decode(&self, label: &str, bytes: &[u8]) -> Option<String>;
    /// An encoding that is likely for other reasons.
    fn hint(&self, bytes: &[u8]) -> Option<&'static str>;
}

#[cfg(feature = "code-pages")]
pub struct BuiltIn;

#[cfg(feature = "code-pages")]
impl CodePages for BuiltIn {
    fn decode(&self, label: &str, bytes: &[u8]) -> Option<String> {
        let encoding = encoding_rs::Encoding::for_label(label.as_bytes())?;
        encoding.decode_without_bom_handling_and_without_replacement(bytes).map(Into::into)
    }

    fn hint(&self, bytes: &[u8]) -> Option<&'static str> {
        let mut detector = chardetng::EncodingDetector::new(chardetng::Iso2022JpDetection::Deny);
        detector.feed(bytes, true);
        Some(detector.guess(None, chardetng::Utf8Detection::Deny).name())
    }
}

pub(super) fn guess(bytes: &[u8], code_pages: &dyn CodePages) -> Option<(String, Note)> {
    let hint = code_pages.hint(bytes);
    let readings = CANDIDATES
        .into_iter()
        .rev()
        .filter_map(|label| Some((label, code_pages.decode(label, bytes)?)));
    let (label, text) = readings.max_by_key(|(label, text)| {
        let score = plausibility(label, text);
        let is_hinted = hint.is_some_and(|hint| hint.eq_ignore_ascii_case(label));
        if is_hinted { score + score.abs() / 4 + 1 } else { score }
    })?;
    let has_letters =
        text.contains(|c: char| !c.is_ascii() && c.is_alphabetic() && !"ελ".contains(c));
    let note = if text.contains('→') || (label == CANDIDATES[0] && !has_letters) {
        Note::new(
            Level::Info,
            format!("The file's encoding is not UTF-8, so it was read as {label}."),
        )
    } else {
        let message = format!(
            "The file's encoding is not UTF-8, and was guessed to be {label}. If its letters look \
             wrong, save it as UTF-8 and open it again."
        );
        Note::new(Level::Guess, message)
    };
    Some((text, note))
}

fn plausibility(label: &str, text: &str) -> i64 {
    let characters: Vec<char> = text.chars().take(SAMPLE_CHARS).collect();
    let runs = characters.chunk_by(|one, next| one.is_alphabetic() && next.is_alphabetic());
    runs.map(|run| match run {
        [sign] if !sign.is_alphabetic() => sign_score(*sign),
        ['ε' | 'λ'] if label == "Windows-1253" => 2,
        ['ε' | 'λ'] => 10,
        word => word.iter().map(|&letter| letter_score(label, letter, word)).sum(),
    })
    .sum()
}

fn sign_score(sign: char) -> i64 {
    match sign {
        _ if sign.is_ascii() => 0,
        '→' | '⇒' => 30,
        '\u{a0}' | '‘' | '’' | '“' | '”' | '–' | '—' | '•' | '…' | '€' | '×' | '·' | '¬' | '®'
        | '´' => 1,
        '∈' | '。' | '、' | '\u{3000}' | '\u{ff01}'..='\u{ff5e}' => 3,
        _ => -5,
    }
}

fn letter_score(label: &str, letter: char, word: &[char]) -> i64 {
    // Judging a long word for each of its letters would take quadratic time.
    let word = &word[..word.len().min(32)];
    let foreign = || word.iter().filter(|other| !other.is_ascii());
    let has_odd_case = || {
        word.windows(2)
            .any(|pair| !pair[1].is_ascii() && pair[0].is_lowercase() && pair[1].is_uppercase())
    };
    let is_among_small_ascii = || word.iter().any(char::is_ascii_lowercase);
    match letter {
        _ if letter.is_ascii() => 0,
        // Accented Latin letters come singly, among plain ones.
        '\u{c0}'..='\u{24f}' if foreign().count() * 2 <= word.len() + 1 => 1,
        // Greek and Cyrillic.
        '\u{370}'..='\u{4ff}' if has_odd_case() || is_among_small_ascii() => -3,
        '\u{370}'..='\u{4ff}' if foreign().count() == 1 => 0,
        '\u{370}'..='\u{4ff}' => {
            if letter.is_lowercase() {
                2
            } else {
                1
            }
        }
        // Kana, and Hangul.
        '\u{3040}'..='\u{30ff}' => 5,
        '\u{ac00}'..='\u{d7a3}' if !is_among_small_ascii() => 4,
        // Han, which Korean has little of.
        '\u{4e00}'..='\u{9fff}' if label != "EUC-KR" && !is_among_small_ascii() => 3,
        _ => -3,
    }
}
