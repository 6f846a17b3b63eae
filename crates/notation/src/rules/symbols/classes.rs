//! Guess: `[0-9]`, `[+-]`, `'a'..'z'` and `#x20` stand for characters.
//!
//! Evidence: a range from a digit to a digit, or from a letter to a letter. Without a range, the
//! text must quote its terminals, and the brackets must not hold a name.

use super::body::BodyReader;
use crate::lexicon::looks_like_word;
use crate::rules::parts::{CharacterClass, ItemKind};
use crate::tokens::{Token, TokenKind, Tokens, span_of};
use cfg_tutor_text::{Level, Note, ReadOption, Span, excerpt};

const MAX_CLASS_LENGTH: usize = 80;
const MAX_MEMBERS: usize = 256;
/// With only a dash, other pairs are more likely a subtraction.
const USUAL_RANGES: [(char, char); 6] =
    [('0', '9'), ('1', '9'), ('0', '7'), ('a', 'z'), ('A', 'Z'), ('a', 'f')];

pub(super) struct WrittenClass {
    /// The number of tokens that it takes.
    pub length: usize,
    /// The error names what cannot be read.
    pub members: Result<Vec<char>, &'static str>,
    pub is_sure: bool,
}

/// Everything from one character to another, if both are digits or letters of one case.
pub fn range(from: char, to: char) -> Option<Vec<char>> {
    let kinds = ['0'..='9', 'a'..='z', 'A'..='Z'];
    let is_range = from < to && kinds.iter().any(|kind| kind.contains(&from) && kind.contains(&to));
    is_range.then(|| (from..=to).collect())
}

/// `'a'..'z'`, `0…9` or `0-9` at the start of `rest`.
pub(super) fn spelled_range(tokens: &Tokens<'_>, rest: &[Token]) -> Option<WrittenClass> {
    let character = |token: &Token| match token.kind {
        TokenKind::Quoted(content) => tokens.content(content).parse::<char>().ok(),
        _ => token.character(),
    };
    let from = character(rest.first()?)?;
    let is_in_link = |token: &&Token| {
        token.kind == TokenKind::Space || token.is('.') || token.is('…') || token.is('-')
    };
    let link = rest[1..].iter().take(6).take_while(is_in_link).count();
    if link == 0 {
        return None;
    }
    let to = character(rest.get(1 + link)?)?;
    let is_sure = match tokens.text_of(&rest[1..=link]).trim() {
        ".." | "..." | "…" => true,
        "-" if USUAL_RANGES.contains(&(from, to)) => false,
        _ => return None,
    };
    let ends_there = rest.get(link + 2).is_none_or(|next| !next.is_in_name());
    Some(WrittenClass {
        length: link + 2,
        members: Ok(range(from, to).filter(|_| ends_there)?),
        is_sure,
    })
}

/// A class in square brackets at the start of `rest`. `is_name` knows the variables.
pub(super) fn bracketed(
    tokens: &Tokens<'_>,
    rest: &[Token],
    has_quotes: bool,
    is_name: impl Fn(&str) -> bool,
) -> Option<WrittenClass> {
    let start = rest[0].span().start;
    let written = tokens.text[start..].strip_prefix('[')?;
    let (close, _) = written
        .char_indices()
        .take(MAX_CLASS_LENGTH)
        .find(|&(_, c)| c == ']' || c == '\n')
        .filter(|&(_, c)| c == ']')?;
    let (inner, end) = (&written[..close], start + close + 2);
    let length = rest.iter().take_while(|token| token.span().start < end).count();
    let is_formal = inner.starts_with('^') || inner.contains('\\') || inner.contains("#x");
    let is_group = inner.contains(['<', '['])
        || (inner.contains([' ', '|']) && !inner.trim().is_empty())
        || matches!(rest.get(1)?.kind, TokenKind::Quoted(_));
    if inner.is_empty() || is_name(inner) || (is_group && !is_formal) {
        return None;
    }

    let characters: Vec<char> = inner.chars().collect();
    let has_range =
        characters.windows(3).any(|three| three[1] == '-' && range(three[0], three[2]).is_some());
    let is_word = inner.split(['-', '_']).any(looks_like_word)
        || (inner.len() > 1 && inner.chars().all(char::is_uppercase));
    let is_listing = has_quotes && (characters.len() > 1 || inner == " ");
    if !(is_formal && has_quotes) && (is_word || !(has_range || is_listing)) {
        return None;
    }
    let members = if inner.starts_with('^') {
        Err("A negated character class")
    } else if rest[length - 1].span().end > end {
        Err("A character class with a quote in it")
    } else {
        members(inner).ok_or("A character class that is this large, or has such an escape,")
    };
    Some(WrittenClass { length, members, is_sure: has_quotes && (has_range || is_formal) })
}

fn members(mut inner: &str) -> Option<Vec<char>> {
    let mut members = Vec::new();
    while !inner.is_empty() {
        let (from, rest) = next_character(inner)?;
        let (to, rest) = match rest.strip_prefix('-') {
            Some(after) if !after.is_empty() => next_character(after)?,
            _ => (from, rest),
        };
        members.extend((from..=to).take(MAX_MEMBERS + 1));
        inner = rest;
    }
    (1..=MAX_MEMBERS).contains(&members.len()).then_some(members)
}

fn next_character(text: &str) -> Option<(char, &str)> {
    if let Some((character, length)) = code_point(text) {
        return Some((character, &text[length..]));
    }
    let mut rest = text.chars();
    let character = match rest.next()? {
        '\\' => match rest.next()? {
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            letter if letter.is_alphanumeric() => return None,
            sign => sign,
        },
        plain => plain,
    };
    Some((character, rest.as_str()))
}

/// W3C's `#x20` at the start of `text`, and its length.
pub(super) fn code_point(text: &str) -> Option<(char, usize)> {
    let digits = text.strip_prefix("#x")?;
    let count = digits.bytes().take(6).take_while(u8::is_ascii_hexdigit).count();
    Some((char::from_u32(u32::from_str_radix(&digits[..count], 16).ok()?)?, count + 2))
}

/// Reads a class, a range or a code point, if `rest` starts with one.
pub(super) fn read(body: &mut BodyReader<'_, '_>, rest: &[Token]) -> Option<usize> {
    let (tokens, first) = (body.reader.tokens, rest[0]);
    if body.reader.options.is(ReadOption::Ebnf, "off") == Some(true) {
        return None;
    }
    if first.is('#') && (body.style.has_quotes || tokens.text.contains("::=")) {
        let (character, length) = code_point(&tokens.text[first.span().start..])?;
        let terminal = body.reader.draft.names.terminal(&character.to_string());
        body.push(ItemKind::Quoted(terminal), span_of(rest.get(..length)?));
        return Some(length);
    }
    let is_variable = |name: &str| body.heads.contains(name);
    let class = if first.is('[') {
        bracketed(tokens, rest, body.style.has_quotes, is_variable)?
    } else {
        spelled_range(tokens, rest)?
    };
    let span = span_of(&rest[..class.length]);
    let written = &tokens.text[span.clone()];
    let is_spoken_for = |token: &Token| {
        token.character().is_some_and(|c| {
            is_variable(&c.to_string())
                || (!c.is_alphanumeric() && body.reader.is_known_terminal(&c.to_string()))
        })
    };
    if is_variable(written)
        || (!class.is_sure && (is_spoken_for(&first) || is_spoken_for(&rest[1])))
    {
        return None;
    }
    match class.members {
        Ok(members) => {
            push_class(body, members, span, if class.is_sure { Level::Info } else { Level::Guess })
        }
        Err(what) => body.reader.report.error(
            span,
            format!("{what} is not supported. Write the alternatives out, as in 0 | 1 | … | 9."),
        ),
    }
    Some(class.length)
}

fn push_class(body: &mut BodyReader<'_, '_>, members: Vec<char>, span: Span, level: Level) {
    let written = &body.reader.tokens.text[span.clone()];
    let name = format!(
        "[{}]",
        written.trim_matches(['[', ']']).replace(['\'', '"'], "").replace(' ', "␣")
    );
    let is_new = body.reader.draft.names.find_variable(&name).is_none();
    let variable = body.reader.draft.variable(&name, span.clone());
    if is_new {
        body.reader.classes.push(CharacterClass { variable, members });
    }
    let note = Note::at(
        level,
        span.clone(),
        format!("Read “{}” as a choice of one character.", excerpt(written)),
    );
    let topic = if level == Level::Guess { "doubtful class" } else { "class" };
    body.reader
        .report
        .note_once(topic, || note.or_else(ReadOption::Ebnf, "off", "Read it as terminals"));
    body.push(ItemKind::Variable(variable), span);
}
