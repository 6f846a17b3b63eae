//! What people put around the parts of an answer: bullets, quotes, brackets and full stops.
//!
//! A sign is taken off only if no symbol of the question has it.

use crate::lexicon::{may_spell_epsilon, spells_epsilon};
use crate::remarks::bracket_length;
use cfg_tutor_grammar::{Grammar, Symbol};
use rustc_hash::FxHashSet;

const BULLETS: [char; 7] = ['-', '*', '+', '•', '·', '–', '◦'];
const QUOTES: [[&str; 2]; 7] =
    [["\"", "\""], ["'", "'"], ["“", "”"], ["‘", "’"], ["`", "`"], ["$", "$"], ["**", "**"]];
const BRACKETS: [[&str; 2]; 4] = [["\\{", "\\}"], ["{", "}"], ["[", "]"], ["(", ")"]];

/// The names that an answer may use.
pub struct Vocabulary {
    names: FxHashSet<String>,
    signs: FxHashSet<char>,
}

impl Vocabulary {
    pub fn new<'a>(names: impl IntoIterator<Item = &'a str>) -> Self {
        let names: FxHashSet<String> = names.into_iter().map(str::to_owned).collect();
        Self { signs: names.iter().flat_map(|name| name.chars()).collect(), names }
    }

    fn of(grammar: &Grammar, symbols: Vec<Symbol>) -> Self {
        Self::new(symbols.into_iter().map(|symbol| grammar.name(symbol)))
    }

    pub(crate) fn of_symbols(grammar: &Grammar) -> Self {
        Self::of(grammar, grammar.symbols())
    }

    pub fn of_terminals(grammar: &Grammar) -> Self {
        Self::of(grammar, grammar.terminals())
    }

    pub(crate) fn has_name(&self, name: &str) -> bool {
        self.names.contains(name)
    }

    pub fn has_sign(&self, sign: char) -> bool {
        self.signs.contains(&sign)
    }

    /// Whether the names have all of the text's signs, so that it may be made of them.
    pub(crate) fn could_spell(&self, text: &str) -> bool {
        text.chars().all(|sign| sign.is_whitespace() || self.has_sign(sign))
    }

    /// Whether a whole part stands for ε, where it cannot stand for symbols.
    pub fn means_epsilon(&self, text: &str) -> bool {
        let text = text.trim();
        (spells_epsilon(text) || may_spell_epsilon(text)) && !self.could_spell(text)
    }

    /// What follows the bullet or the number of an item in a list. `None` if the line has neither.
    pub fn after_bullet<'t>(&self, line: &'t str) -> Option<&'t str> {
        let (marker, rest) = line.trim_start().split_once(char::is_whitespace)?;
        let sign = marker.chars().last().filter(|&sign| !self.has_sign(sign))?;
        let number = marker[..marker.len() - sign.len_utf8()].trim_start_matches('(');
        let is_numbered =
            matches!(sign, '.' | ')') && number.len() <= 2 && number.parse::<u8>().is_ok();
        (is_numbered || (number.is_empty() && BULLETS.contains(&sign))).then(|| rest.trim_start())
    }

    pub fn without_bullet<'t>(&self, line: &'t str) -> &'t str {
        self.after_bullet(line).unwrap_or(line)
    }

    /// A word or a list, without the quotes or brackets around it and the full stop after it.
    pub fn unwrapped<'t>(&self, text: &'t str) -> &'t str {
        const MAX_DEPTH: usize = 6;
        let peeled =
            std::iter::successors(Some(text.trim()), |text| self.peeled(text).map(str::trim));
        peeled.take(MAX_DEPTH).last().unwrap_or(text)
    }

    fn peeled<'t>(&self, text: &'t str) -> Option<&'t str> {
        if let Some(rest) =
            text.strip_suffix(|sign| matches!(sign, '.' | '!') && !self.has_sign(sign))
        {
            return Some(rest);
        }
        let is_free =
            |pair: &[&str; 2]| pair.iter().all(|end| !end.contains(|sign| self.has_sign(sign)));
        for [open, close] in QUOTES.into_iter().filter(is_free) {
            match text.strip_prefix(open).and_then(|rest| rest.strip_suffix(close)) {
                Some("") => return Some("ε"),
                // A terminal with a space in it needs its quotes.
                Some(inside) if inside.contains(' ') && self.has_name(inside) => {}
                Some(inside) if !inside.contains(close) => return Some(inside),
                _ => {}
            }
        }
        for [open, close] in BRACKETS.into_iter().filter(is_free) {
            let inside = match (text.strip_prefix(open), text.strip_suffix(close)) {
                (Some(rest), Some(_)) if bracket_length(text) == Some(text.len()) => {
                    rest.strip_suffix(close)
                }
                // A list may go on over several lines.
                (Some(rest), None) if !rest.contains(close) => Some(rest),
                (None, Some(rest)) if !rest.contains(open) => Some(rest),
                _ => None,
            };
            if inside.is_some() {
                return inside;
            }
        }
        None
    }
}
