//! Cuts a yacc file into names, literals and directives, and leaves its code out.

use cfg_tutor_text::Span;

#[derive(Clone, PartialEq, Eq)]
pub(super) enum Lexeme<'a> {
    Name(&'a str),
    Number,
    /// `'+'`
    Character(String),
    /// `"number"`
    String(String),
    Directive(&'a str),
    /// `[left]`, by which an action refers to a symbol.
    Reference(&'a str),
    /// `%%`
    Section,
    /// It shows that the text is no yacc file.
    Arrow,
    Sign(char),
}

#[derive(Clone)]
pub(super) struct Lexed<'a> {
    pub lexeme: Lexeme<'a>,
    pub span: Span,
}

#[derive(Default)]
pub(super) struct Lexing<'a> {
    pub lexemes: Vec<Lexed<'a>>,
    /// Code, comments and types.
    pub skipped: Vec<Span>,
    /// Where lexing stopped, at an ASCII sign that is never closed.
    pub unclosed: Option<usize>,
}

pub(super) fn lex(text: &str) -> Lexing<'_> {
    let mut lexing = Lexing::default();
    let (mut rest, mut sections) = (text, 0);
    loop {
        rest = rest.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
        if rest.is_empty() {
            return lexing;
        }
        let at = text.len() - rest.len();
        let found = if sections == 2 { Some((rest.len(), None)) } else { next(rest) };
        let Some((length, lexeme)) = found else { return Lexing { unclosed: Some(at), ..lexing } };
        sections += usize::from(lexeme == Some(Lexeme::Section));
        match lexeme {
            Some(lexeme) => lexing.lexemes.push(Lexed { lexeme, span: at..at + length }),
            None => lexing.skipped.push(at..at + length),
        }
        rest = &rest[length..];
    }
}

/// The length of what `text` starts with, and its lexeme unless it is skipped.
fn next(text: &str) -> Option<(usize, Option<Lexeme<'_>>)> {
    if let Some(arrow) = ["->", "→", "::="].iter().find(|arrow| text.starts_with(**arrow)) {
        return Some((arrow.len(), Some(Lexeme::Arrow)));
    }
    if let Some(length) = comment_length(text) {
        return Some((length, None));
    }
    let first = text.chars().next()?;
    Some(match first {
        '%' if text.starts_with("%%") => (2, Some(Lexeme::Section)),
        '%' if text.starts_with("%{") => (text.find("%}")? + 2, None),
        '%' if text.starts_with("%?") => (2, None),
        '%' => {
            let name = name_at(&text[1..]);
            (1 + name.len(), Some(Lexeme::Directive(name)))
        }
        '{' => (code_length(text)?, None),
        '<' => tag_length(text).map_or((1, Some(Lexeme::Sign('<'))), |length| (length, None)),
        '[' => reference(text).map_or((1, Some(Lexeme::Sign('['))), |(length, name)| {
            (length, Some(Lexeme::Reference(name)))
        }),
        '\'' | '"' => {
            let (content, length) = literal(text)?;
            (
                length,
                Some(if first == '"' {
                    Lexeme::String(content)
                } else {
                    Lexeme::Character(content)
                }),
            )
        }
        // The alias `_("number")` is one to be translated.
        '_' if text.starts_with("_(") => (2, Some(Lexeme::Sign('('))),
        '0'..='9' => (name_at(text).len(), Some(Lexeme::Number)),
        _ if first.is_alphabetic()
            || first == '_'
            || (first == '.' && name_at(text).contains(char::is_alphabetic)) =>
        {
            (name_at(text).len(), Some(Lexeme::Name(name_at(text))))
        }
        _ => (first.len_utf8(), Some(Lexeme::Sign(first))),
    })
}

fn name_at(text: &str) -> &str {
    let end = text.find(|c: char| !c.is_alphanumeric() && !"_.-".contains(c)).unwrap_or(text.len());
    let name = &text[..end];
    if text[end..].starts_with('>') { name.strip_suffix('-').unwrap_or(name) } else { name }
}

fn reference(text: &str) -> Option<(usize, &str)> {
    let inner = text[1..].trim_start();
    let name = name_at(inner);
    let rest = inner[name.len()..].trim_start().strip_prefix(']')?;
    (!name.is_empty()).then_some((text.len() - rest.len(), name))
}

fn comment_length(text: &str) -> Option<usize> {
    match text.get(..2)? {
        "//" => Some(text.find('\n').unwrap_or(text.len())),
        "/*" => Some(text[2..].find("*/").map_or(text.len(), |end| end + 4)),
        _ => None,
    }
}

/// `<int>`, or `<std::vector<auto () -> int>>`.
fn tag_length(text: &str) -> Option<usize> {
    const MAX_TAG_LENGTH: usize = 200;
    let mut depth = 0;
    for (at, byte) in
        text.bytes().enumerate().take(MAX_TAG_LENGTH).take_while(|&(_, byte)| byte != b'\n')
    {
        depth += i32::from(byte == b'<') - i32::from(byte == b'>' && !text[..at].ends_with('-'));
        if depth == 0 {
            return Some(at + 1);
        }
    }
    None
}

/// The length of a `{ … }` of code, whose strings and comments may hold braces.
fn code_length(text: &str) -> Option<usize> {
    let (mut depth, mut at, mut unquoted_until) = (0, 0, 0);
    loop {
        let rest = &text[at..];
        let character = rest.chars().next()?;
        let mut length = comment_length(rest);
        if matches!(character, '\'' | '"') && at >= unquoted_until {
            length = literal(rest).map(|(_, length)| length);
            // Searching the same line again for each of its quotes would take quadratic time.
            if length.is_none() {
                unquoted_until = at + rest.find('\n').unwrap_or(rest.len());
            }
        }
        depth += i32::from(character == '{') - i32::from(character == '}');
        at += length.unwrap_or(character.len_utf8());
        if depth == 0 {
            return Some(at);
        }
    }
}

/// The content of the C literal that `text` starts with, and its whole length.
fn literal(text: &str) -> Option<(String, usize)> {
    let mut rest = text.chars();
    let quote = rest.next()?;
    let mut content = String::new();
    loop {
        match rest.next()? {
            '\n' => return None,
            '\\' => {
                let (character, length) = escape(rest.as_str())?;
                content.push(character);
                rest = rest.as_str()[length..].chars();
            }
            character if character == quote => {
                return Some((content, text.len() - rest.as_str().len()));
            }
            character => content.push(character),
        }
    }
}

/// What the text after a backslash stands for, and how much of it that takes.
fn escape(text: &str) -> Option<(char, usize)> {
    let number = |from: usize, max: usize, radix: u32| {
        let digits = text[from..].chars().take(max).take_while(|c| c.is_digit(radix)).count();
        let code = u32::from_str_radix(&text[from..from + digits], radix).ok()?;
        Some((char::from_u32(code)?, from + digits))
    };
    let first = text.chars().next()?;
    let numbered = match first {
        '0'..='7' => number(0, 3, 8),
        'x' | 'U' => number(1, 8, 16),
        'u' => number(1, 4, 16),
        _ => None,
    };
    let named = match first {
        'a' => '\u{7}',
        'b' => '\u{8}',
        'f' => '\u{c}',
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'v' => '\u{b}',
        other => other,
    };
    numbered.or(Some((named, first.len_utf8())))
}
