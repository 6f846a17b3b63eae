//! Text to one token a sign, with LaTeX, HTML and word-processor spellings undone.

use super::kind::TokenKind::{self, *};
use super::spellings::{SEQUENCES, compose, is_dash, lowered, named, single};
use super::token::Token;

/// Commands that change only the look of what follows.
pub(crate) const STYLING: &[&str] = &[
    "text",
    "textrm",
    "texttt",
    "textbf",
    "textit",
    "textsf",
    "emph",
    "mathrm",
    "mathtt",
    "mathbf",
    "mathit",
    "mathsf",
    "mathcal",
    "mbox",
    "operatorname",
    "boldsymbol",
    "bm",
    "rm",
    "bf",
    "it",
    "tt",
    "left",
    "right",
    "big",
    "Big",
    "bigg",
    "displaystyle",
    "nonumber",
    "notag",
    "noindent",
    "centering",
];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Markup {
    Plain,
    Latex,
}

struct Cleaner<'a> {
    text: &'a str,
    at: usize,
    dialect: Markup,
    /// The end of a stretch of mathematics in a plain text.
    plain_again_at: Option<usize>,
    /// What each open brace leaves behind when it closes.
    braces: Vec<Option<TokenKind>>,
    tokens: Vec<Token>,
}

pub(super) fn clean(text: &str) -> Vec<Token> {
    let tokens = Cleaner::run(text, Markup::Plain);
    if text.contains(['\\', '$']) && is_latex(text, &tokens) {
        Cleaner::run(text, Markup::Latex)
    } else {
        tokens
    }
}

/// Whether some rule's own arrow is a command, or stands in mathematics.
fn is_latex(text: &str, tokens: &[Token]) -> bool {
    tokens.split(|token| token.kind == Break).any(|line| {
        let Some(sign) = line.iter().position(|token| matches!(token.kind, Arrow | Char('=')))
        else {
            return false;
        };
        let before = &text[line[0].span().start..line[sign].span().start];
        let opens_mathematics = ["$", "\\(", "\\[", "\\delta"].iter().any(|opener| {
            before.trim_start_matches([' ', '\t', '-', '*', '•']).starts_with(opener)
        });
        opens_mathematics
            || before.trim_end().ends_with('&')
            || line
                .iter()
                .find(|token| token.kind == Arrow)
                .is_some_and(|arrow| text[arrow.span()].starts_with('\\'))
    })
}

impl<'a> Cleaner<'a> {
    fn run(text: &'a str, dialect: Markup) -> Vec<Token> {
        let tokens = Vec::with_capacity(text.len());
        let mut cleaner =
            Self { text, at: 0, dialect, plain_again_at: None, braces: Vec::new(), tokens };
        while let Some(&byte) = text.as_bytes().get(cleaner.at) {
            if cleaner.plain_again_at.take_if(|end| cleaner.at >= *end).is_some() {
                cleaner.dialect = Markup::Plain;
            }
            // Most of any text is this, and needs no looking ahead.
            if byte.is_ascii_alphanumeric()
                || (byte == b'_' && text.as_bytes().get(cleaner.at + 1) != Some(&b'{'))
            {
                cleaner.tokens.push(Token {
                    kind: Char(char::from(byte)),
                    start: cleaner.at as u32,
                    end: cleaner.at as u32 + 1,
                });
                cleaner.at += 1;
            } else if let Some(character) = cleaner.rest().chars().next() {
                cleaner.next_sign(character);
            }
        }
        cleaner.tokens
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn take(&mut self, length: usize, kind: Option<TokenKind>) {
        let (start, end) = (self.at as u32, (self.at + length) as u32);
        self.at += length;
        match (self.tokens.last_mut(), kind) {
            (Some(last), Some(Space)) if last.kind == Space => last.end = end,
            (_, Some(kind)) => self.tokens.push(Token { kind, start, end }),
            (_, None) => {}
        }
    }

    fn next_sign(&mut self, character: char) {
        if matches!(character, ' ' | '\n' | '|') {
            return self.take(1, single(character));
        }
        if let Some(Token { kind: Char(letter), end, .. }) = self.tokens.last_mut()
            && *end as usize == self.at
            && let Some(composite) = compose(*letter, character)
        {
            self.at += character.len_utf8();
            (*letter, *end) = (composite, self.at as u32);
            return;
        }
        let rest = self.rest();
        if self.dialect == Markup::Plain
            && let Some(length) = inline_mathematics(rest)
        {
            (self.dialect, self.plain_again_at) = (Markup::Latex, Some(self.at + length));
        }
        if let Some((spelling, kind)) =
            SEQUENCES.iter().find(|(spelling, _)| rest.starts_with(spelling))
        {
            return self.take(spelling.len(), Some(*kind));
        }
        if let Some(length) = dashed_arrow(rest) {
            return self.take(length, Some(Arrow));
        }
        if lowered(character).is_some() {
            return self.subscript();
        }
        match character {
            '\r' if rest.starts_with("\r\n") => self.take(2, Some(Break)),
            '\\' => self.command(),
            '&' => match entity(rest) {
                Some((length, kind)) => self.take(length, kind),
                None if self.dialect == Markup::Latex => self.take(1, Some(Space)),
                None => self.take(1, Some(Char('&'))),
            },
            '″' => {
                self.take(0, Some(Char('\'')));
                self.take('″'.len_utf8(), Some(Char('\'')));
            }
            '_' if rest.starts_with("_{") => {
                self.braces.push(Some(Seam));
                self.take(2, Some(Char('_')));
            }
            '}' if !self.braces.is_empty() => {
                let left_behind = self.braces.pop().flatten();
                self.take(1, left_behind);
            }
            '{' if self.dialect == Markup::Latex => {
                self.braces.push(None);
                self.take(1, None);
            }
            '^' if ["^\\prime", "^{\\prime", "^{'", "^'"]
                .iter()
                .any(|prime| rest.starts_with(prime)) =>
            {
                self.take(1, None)
            }
            '$' if self.dialect == Markup::Latex => self.take(1, Some(Seam)),
            '~' if self.dialect == Markup::Latex => self.take(1, Some(Space)),
            '%' if self.dialect == Markup::Latex => {
                self.take(rest.find('\n').unwrap_or(rest.len()), Some(Comment))
            }
            _ => self.take(character.len_utf8(), single(character)),
        }
    }

    fn subscript(&mut self) {
        self.take(0, Some(Char('_')));
        while let Some(character) = self.rest().chars().next()
            && let Some(ordinary) = lowered(character)
        {
            self.take(character.len_utf8(), Some(Char(ordinary)));
        }
        self.take(0, Some(Seam));
    }

    fn command(&mut self) {
        let rest = self.rest();
        if let Some((length, character)) = unicode_escape(rest) {
            return self.take(length, Some(Literal(character)));
        }
        let name = &rest[1..1 + rest[1..].bytes().take_while(u8::is_ascii_alphabetic).count()];
        let length = name.len() + 1;
        match (name, rest[1..].chars().next()) {
            (_, _) if named(name).is_some() => self.take(length, named(name)),
            ("", Some('|')) => self.take(2, Some(Bar)),
            _ if self.dialect == Markup::Plain => self.take(1, Some(Char('\\'))),
            ("", Some('\\')) => self.take(2 + spacing_argument(&rest[2..]), Some(Break)),
            ("", Some('[' | ']')) => self.take(2, Some(Break)),
            ("", Some('(' | ')' | '!')) => self.take(2, None),
            ("", Some(',' | ';' | ':' | ' ')) => self.take(2, Some(Space)),
            ("", Some(sign @ ('#' | '$' | '%' | '&' | '_' | '{' | '}'))) => {
                self.take(2, Some(Char(sign)))
            }
            ("", _) => self.take(1, Some(Space)),
            ("item" | "newline" | "cr" | "par", _) => self.take(length, Some(Break)),
            (
                "begin" | "end" | "documentclass" | "usepackage" | "label" | "tag" | "hspace"
                | "vspace",
                _,
            ) => {
                self.take(
                    length + arguments(&rest[length..]),
                    Some(if name == "hspace" { Space } else { Break }),
                );
            }
            _ if STYLING.contains(&name) => {
                let has_argument = rest[length..].starts_with('{');
                if has_argument {
                    self.braces.push(Some(Seam));
                }
                // A seam would cut `T_\mathrm{a}` in two.
                let in_subscript = self.tokens.last().is_some_and(|last| last.kind == Char('_'));
                self.take(length + usize::from(has_argument), (!in_subscript).then_some(Seam));
            }
            _ => self.take(length, Some(UnknownCommand)),
        }
    }
}

/// The length of a `$…$` or `\(…\)` at the start of `text`, if it holds a command or a subscript.
fn inline_mathematics(text: &str) -> Option<usize> {
    const MAX_LENGTH: usize = 120;
    let (opener, closer) = [("$$", "$$"), ("$", "$"), ("\\(", "\\)")]
        .into_iter()
        .find(|(opener, _)| text.starts_with(opener))?;
    let line = text[opener.len()..text.floor_char_boundary(MAX_LENGTH)].lines().next()?;
    let inner = &line[..line.find(closer)?];
    let name = |rest: &str| {
        named(rest.split(|c: char| !c.is_ascii_alphabetic()).next().unwrap_or_default())
    };
    let has_command = inner.split('\\').skip(1).any(|rest| name(rest).is_some());
    let is_name = inner.starts_with(char::is_alphabetic)
        && inner.contains('_')
        && !inner.contains([' ', '|']);
    (has_command || is_name).then_some(opener.len() + inner.len() + closer.len())
}

/// The length of `->`, `-->`, `–>`, `−→` or `-&gt;` at the start of `text`.
fn dashed_arrow(text: &str) -> Option<usize> {
    let dashes: usize = text.chars().take(6).take_while(|&c| is_dash(c)).map(char::len_utf8).sum();
    let tip = [">", "＞", "›", "→", "&gt;"]
        .into_iter()
        .find(|tip| dashes > 0 && text[dashes..].starts_with(tip))?;
    Some(dashes + tip.len())
}

fn entity(text: &str) -> Option<(usize, Option<TokenKind>)> {
    let end = text.bytes().take(16).position(|byte| byte == b';')?;
    let kind = match text[1..end].strip_prefix('#') {
        Some(number) => {
            let hexadecimal = number.strip_prefix(['x', 'X']);
            let code = u32::from_str_radix(
                hexadecimal.unwrap_or(number),
                if hexadecimal.is_some() { 16 } else { 10 },
            );
            single(char::from_u32(code.ok()?)?)
        }
        None => Some(named(&text[1..end])?),
    };
    Some((end + 1, kind))
}

/// `\u{3b5}` at the start of `text`: its length and its character.
pub(crate) fn unicode_escape(text: &str) -> Option<(usize, char)> {
    let digits = text.strip_prefix("\\u{")?;
    let end = digits.bytes().take(7).position(|byte| byte == b'}')?;
    Some((end + 4, char::from_u32(u32::from_str_radix(&digits[..end], 16).ok()?)?))
}

/// The length of the `[2pt]` that may follow `\\`.
fn spacing_argument(text: &str) -> usize {
    let is_length = text.strip_prefix('[').is_some_and(|inner| {
        inner.starts_with(|c: char| c.is_ascii_digit() || c == '-' || c == '.')
    });
    text.bytes()
        .take(12)
        .position(|byte| byte == b']')
        .filter(|_| is_length)
        .map_or(0, |end| end + 1)
}

/// The length of the `{…}` and `[…]` groups at the start of `text`.
fn arguments(text: &str) -> usize {
    let mut depth = 0usize;
    let in_group = |byte: &u8| {
        let inside = depth > 0 && *byte != b'\n';
        match byte {
            b'{' | b'[' => depth += 1,
            b'}' | b']' => depth = depth.saturating_sub(1),
            _ => {}
        }
        inside || matches!(byte, b'{' | b'[')
    };
    text.bytes().take_while(in_group).count()
}
