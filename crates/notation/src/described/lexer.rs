//! Cuts a description into signs, each in one spelling, whether it came as text, Unicode or LaTeX.

use crate::lexicon::spells_epsilon;
use crate::tokens::{STYLING, TokenKind, lowered, named, plain, single};
use cfg_tutor_text::Span;

/// They enclose what is raised or lowered.
pub(crate) const OPEN: &str = "⟦";
pub(crate) const CLOSE: &str = "⟧";
/// Stands for a word of prose.
pub const PROSE: &str = "prose";

/// The spellings of each sign that are words or LaTeX commands. A sign of "" is left out.
const WORDS: &[(&str, &[&str])] = &[
    ("and", &["and", "but"]),
    ("or", &["or"]),
    ("not", &["not"]),
    ("if", &["if"]),
    ("then", &["then", "implies", "Rightarrow", "Longrightarrow"]),
    ("where", &["where", "with", "for", "such", "over", "s.t."]),
    ("is", &["is", "are"]),
    ("even", &["even"]),
    ("odd", &["odd"]),
    ("multiple", &["multiple", "multiples", "divisible"]),
    ("palindrome", &["palindrome"]),
    ("mod", &["mod", "bmod", "pmod", "modulo"]),
    ("length", &["length", "len"]),
    ("rev", &["rev", "reverse"]),
    ("∈", &["in"]),
    ("∉", &["notin"]),
    ("≡", &["equiv"]),
    ("∪", &["union", "bigcup"]),
    ("≥", &["geqslant"]),
    ("≤", &["leqslant"]),
    ("|", &["lvert", "rvert"]),
    ("Σ", &["Sigma"]),
    (
        "",
        &[
            "that",
            "some",
            "both",
            "either",
            "of",
            "by",
            "an",
            "let",
            "alphabet",
            "mathbb",
            "middle",
            "bigl",
            "bigr",
            "space",
            "thinspace",
        ],
    ),
];

/// Where one starts with another, the longer comes first.
const SIGNS: &[(&str, &[&str])] = &[
    ("→", &["->", "::="]),
    ("≠", &["=/=", "!=", "/=", "<>", "=\u{338}", "\u{338}=", "\u{338} =", "\\not=", "\\not ="]),
    ("≢", &["≡\u{338}", "\\not\\equiv", "\\not \\equiv"]),
    ("∉", &["∈\u{338}", "/∈", "∈/", "\\not\\in", "\\not \\in"]),
    ("then", &["=>", "⇒", "⟹"]),
    ("=", &["==", ":=", "≔"]),
    ("≤", &["<=", "=<", "⩽", "≦"]),
    ("≥", &[">=", "⩾", "≧"]),
    ("and", &["&&", "&"]),
    ("mod", &["%"]),
    ("∅", &["Ø", "ø", "φ", "ϕ", "Φ", "⌀"]),
    ("N", &["ℕ"]),
    ("Z", &["ℤ"]),
    ("Σ", &["∑"]),
    ("", &["\\(", "\\)", "\\[", "\\]", "\\,", "\\;", "\\:", "\\!", "\\ ", "\\\\"]),
];

const RAISED: [&str; 2] = ["⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱʲᵏˡᵐᵖʳˢᵗˣʸᶻᴿ", "0123456789+-()nijklmprstxyzR"];

#[derive(Clone)]
pub struct MathToken {
    /// One character, a name with its subscript, or a sign from the tables above.
    pub sign: String,
    pub span: Span,
    pub is_spaced: bool,
}

struct Lexer<'a> {
    text: &'a str,
    at: usize,
    is_spaced: bool,
    /// What each open brace closes with.
    braces: Vec<&'static str>,
    tokens: Vec<MathToken>,
}

pub fn tokens(typed: &str) -> Vec<MathToken> {
    // Each byte of the plain text remembers where its character stands in the typed one.
    let (mut text, mut places) = (String::new(), Vec::new());
    for (place, character) in typed.char_indices() {
        text.push(plain(character));
        places.resize(text.len(), place);
    }
    places.push(typed.len());
    let mut lexer =
        Lexer { text: &text, at: 0, is_spaced: false, braces: Vec::new(), tokens: Vec::new() };
    while let Some(character) = lexer.rest().chars().next() {
        lexer.next(character);
    }
    for MathToken { span, .. } in &mut lexer.tokens {
        *span = places[span.start]..places[span.end];
    }
    lexer.tokens
}

/// One letter, perhaps with a subscript.
pub fn is_name(sign: &str) -> bool {
    let mut characters = sign.chars();
    characters.next().is_some_and(|first| first.is_alphabetic() && !"εΣ".contains(first))
        && characters.next().is_none_or(|second| second == '_')
}

pub(crate) fn is_digit(sign: &str) -> bool {
    sign.len() == 1 && sign.as_bytes()[0].is_ascii_digit()
}

fn ascii_letters(text: &str) -> &str {
    text.split(|character: char| !character.is_ascii_alphabetic()).next().unwrap_or_default()
}

fn sign_of_word(word: &str) -> Option<&'static str> {
    let is_spelled = |spelling: &&str| spelling.eq_ignore_ascii_case(word);
    let sign = WORDS.iter().find(|(_, spellings)| spellings.iter().any(is_spelled));
    sign.map(|(sign, _)| *sign).or(spells_epsilon(word).then_some("ε"))
}

/// Terminals and variables are seldom among `efghost`, and English words seldom go without.
fn is_prose(word: &str) -> bool {
    let is_alphabet = word.as_bytes().is_sorted();
    let has_any =
        |letters: &str| word.contains(|letter: char| letters.contains(letter.to_ascii_lowercase()));
    word.len() >= 3 && !is_alphabet && has_any("efghost") && has_any("aeiou")
}

fn raised(character: char) -> Option<char> {
    RAISED[0].chars().zip(RAISED[1].chars()).find(|pair| pair.0 == character).map(|pair| pair.1)
}

impl<'a> Lexer<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn last_is(&self, signs: &[&str]) -> bool {
        self.tokens.last().is_some_and(|last| signs.contains(&&*last.sign))
    }

    fn take(&mut self, length: usize, sign: &str) {
        let span = self.at..self.at + length;
        self.at += length;
        if !sign.is_empty() {
            self.tokens.push(MathToken { sign: sign.to_owned(), span, is_spaced: self.is_spaced });
        }
        self.is_spaced = sign.is_empty();
    }

    fn next(&mut self, character: char) {
        let (rest, before) = (self.rest(), &self.text[..self.at]);
        let is_line_start = before
            .trim_end_matches([' ', '\u{feff}'])
            .chars()
            .last()
            .is_none_or(|last| last == '\n');
        let is_remark = ["// ", "# ", "% "].iter().any(|mark| rest.starts_with(mark));
        if is_line_start && is_remark && self.braces.is_empty() {
            return self.take(rest.find('\n').unwrap_or(rest.len()), "");
        }
        for (sign, spellings) in SIGNS {
            if let Some(spelling) = spellings.iter().find(|spelling| rest.starts_with(**spelling)) {
                return self.take(spelling.len(), sign);
            }
        }
        // A PDF leaves a 6 for the stroke of ≠ and ∉.
        let follows_operand =
            self.last_is(&["|", ")"]) || self.tokens.last().is_some_and(|last| is_name(&last.sign));
        for (spelling, sign) in [("6=", "≠"), ("6∈", "∉")] {
            if rest.starts_with(spelling) && follows_operand {
                return self.take(spelling.len(), sign);
            }
        }
        // Dollars that enclose mathematics come in pairs, with one at an end of the text.
        let trimmed = self.text.trim().trim_end_matches('.');
        let has_mathematics = trimmed.starts_with('$') || trimmed.ends_with('$');
        match character {
            '$' if has_mathematics => self.take(1, ""),
            '\\' => self.command(),
            '{' | '}' => self.brace(character),
            _ if raised(character).is_some() => self.shifted("^", raised),
            _ if lowered(character).is_some() => self.shifted("_", lowered),
            _ if character.is_ascii_alphabetic() => self.word(),
            _ => self.take_kind(character.len_utf8(), single(character)),
        }
    }

    fn take_kind(&mut self, length: usize, kind: Option<TokenKind>) {
        match kind {
            Some(TokenKind::Char('λ' | 'Λ') | TokenKind::Epsilon) => self.take(length, "ε"),
            Some(TokenKind::Char('∧')) => self.take(length, "and"),
            Some(TokenKind::Char('∨')) => self.take(length, "or"),
            Some(TokenKind::Char('¬')) => self.take(length, "not"),
            Some(TokenKind::Char('⋅' | '×' | '∘')) => self.take(length, "·"),
            Some(TokenKind::Char('~')) => self.take(length, ""),
            Some(TokenKind::Char(character)) => self.take(length, &character.to_string()),
            Some(TokenKind::Bar) => self.take(length, "|"),
            Some(TokenKind::Arrow) => self.take(length, "→"),
            _ => self.take(length, ""),
        }
    }

    fn command(&mut self) {
        let name = ascii_letters(&self.rest()[1..]);
        match self.rest()[1..].chars().next() {
            Some(escaped @ ('{' | '}' | '#' | '$')) => self.take(2, &escaped.to_string()),
            Some('%') => self.take(2, "mod"),
            _ if STYLING.contains(&name) => self.take(1 + name.len(), ""),
            _ => match (sign_of_word(name), named(name)) {
                (Some(sign), _) => self.take(1 + name.len(), sign),
                (None, Some(kind)) => self.take_kind(1 + name.len(), Some(kind)),
                (None, None) => self.take(1 + name.len(), "\\"),
            },
        }
    }

    /// In LaTeX a bare brace only groups. Elsewhere it does so after `^`, `_` and a command.
    fn brace(&mut self, brace: char) {
        let before = self.text[..self.at].trim_end_matches(|last: char| last.is_ascii_alphabetic());
        let is_latex = self.text.contains("\\{") || self.text.contains("\\lbrace");
        let (opening, closing) = match brace {
            '}' => {
                let closing = self.braces.pop().unwrap_or("}");
                return self.take(1, closing);
            }
            _ if self.last_is(&["^", "_"]) => (OPEN, CLOSE),
            _ if is_latex || (before.ends_with('\\') && !self.last_is(&["∈"])) => ("", ""),
            _ => ("{", "}"),
        };
        self.braces.push(closing);
        self.take(1, opening);
    }

    /// A run of superscripts or subscripts.
    fn shifted(&mut self, mark: &str, level: fn(char) -> Option<char>) {
        self.take(0, mark);
        self.take(0, OPEN);
        while let Some((character, meant)) =
            self.rest().chars().next().and_then(|next| Some((next, level(next)?)))
        {
            self.take(character.len_utf8(), &meant.to_string());
        }
        self.take(0, CLOSE);
    }

    fn word(&mut self) {
        let word =
            if self.rest().starts_with("s.t.") { "s.t." } else { ascii_letters(self.rest()) };
        // `a^in`, `an bn` and `ax|by` hold no words.
        let is_exponent = self.last_is(&["^"]) && !word.starts_with("rev");
        let fits = !["an", "by", "of"].contains(&word)
            || self.last_is(&["is", "not", "multiple", "length"]);
        match sign_of_word(word).filter(|_| !is_exponent && fits) {
            Some(sign) => self.take(word.len(), sign),
            None if is_prose(word) && !is_exponent && self.text.contains('{') => {
                self.take(word.len(), PROSE)
            }
            None => {
                for at in 0..word.len() {
                    self.take(1, &word[at..=at]);
                }
            }
        }
    }
}
