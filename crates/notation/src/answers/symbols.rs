//! Pieces of an answer that hold only a known grammar's symbols: a sentential form, or a set.

use super::vocabulary::Vocabulary;
use crate::dictionary::Dictionary;
use crate::lexicon::{spells_epsilon, with_plain_epsilon};
use crate::tokens::{is_name_character, plain_signs};
use cfg_tutor_grammar::{Grammar, Symbol};
use cfg_tutor_text::excerpt;

/// What stands around and between the members of a list. These are never members, even as terminals.
const LIST_SIGNS: &str = ",;.{}[]()⟨⟩`*$\\\"'“”‘’•，、";

pub struct SymbolReader {
    exact: Dictionary<Symbol>,
    lenient: Dictionary<Symbol>,
    pub vocabulary: Vocabulary,
}

/// What a list of names held.
#[derive(Default)]
pub struct Members {
    pub symbols: Vec<Symbol>,
    /// Text that looks like a variable, and is none of the grammar's.
    pub strangers: Vec<String>,
    /// Ordinary words, which were passed over.
    pub skipped: Vec<String>,
}

/// The grammar's symbols under each spelling that people use for them.
pub(super) fn spellings(grammar: &Grammar) -> Dictionary<Symbol> {
    let (variables, mut known) = (grammar.variables(), Dictionary::new());
    let mut learn = |name: &str, symbol: Symbol| {
        let spelled = plain_signs(name);
        known.insert(&spelled, symbol);
        for [open, close] in
            if symbol.is_variable() { &[['<', '>']][..] } else { &[['\'', '\''], ['"', '"']] }
        {
            known.insert(&format!("{open}{spelled}{close}"), symbol);
        }
    };
    for &symbol in variables.iter().chain(&grammar.terminals()) {
        learn(grammar.name(symbol), symbol);
    }
    // `S0` is how most people type `S_0`.
    for &variable in &variables {
        learn(&grammar.name(variable).replace('_', ""), variable);
    }
    known
}

/// Text that [`SymbolReader::sequence`] takes back as this symbol.
pub fn format_symbol(grammar: &Grammar, symbol: Symbol) -> String {
    let name = grammar.name(symbol);
    let is_mistakable = name.trim() != name
        || spells_epsilon(name)
        || name.contains(['ε', '|', '→'])
        || name.contains("->")
        || grammar.names().find_variable(name).is_some();
    if symbol.is_terminal() && is_mistakable { format!("'{name}'") } else { name.to_owned() }
}

impl SymbolReader {
    pub fn new(grammar: &Grammar) -> Self {
        let mut exact = Dictionary::new();
        for symbol in grammar.symbols() {
            exact.insert(&format_symbol(grammar, symbol), symbol);
        }
        Self { exact, lenient: spellings(grammar), vocabulary: Vocabulary::of_symbols(grammar) }
    }

    /// Spaced or not; ε stands for nothing. The error is the text that is no symbol.
    pub fn sequence(&self, text: &str) -> Result<Vec<Symbol>, String> {
        cut(text, &self.exact).or_else(|_| cut(&plain_signs(text), &self.lenient)).or_else(
            |unknown| {
                cut(&plain_signs(&self.with_plain_epsilon(text)), &self.lenient).or(Err(unknown))
            },
        )
    }

    /// Rewrites the ε in `aaepsbb` and `aλb`, where those letters cannot be symbols.
    pub(crate) fn with_plain_epsilon(&self, text: &str) -> String {
        with_plain_epsilon(text, |spelling| self.vocabulary.could_spell(spelling))
    }

    /// Names that are separated by commas or spaces, or not at all.
    pub fn members(&self, text: &str) -> Members {
        let (mut members, mut rest, mut opening) = (Members::default(), text, ' ');
        while let Some(first) = rest.chars().next() {
            // A name such as `[p,X,q]` may have the signs of a list in it.
            let name = [&self.exact, &self.lenient]
                .into_iter()
                .filter_map(|known| known.longest(rest.chars()));
            let name =
                name.filter(|(_, symbol)| symbol.is_variable()).map(|(length, _)| length).max();
            let is_command =
                rest.strip_prefix('\\').is_some_and(|after| after.starts_with(char::is_alphabetic));
            if name.is_none()
                && !is_command
                && (first.is_whitespace() || LIST_SIGNS.contains(first))
            {
                (rest, opening) = (&rest[first.len_utf8()..], first);
                continue;
            }
            let mut after_name = rest.char_indices().skip(name.unwrap_or(1));
            let end = after_name.find(|(_, sign)| sign.is_whitespace() || ",;，、".contains(*sign));
            let (word, after) = rest.split_at(end.map_or(rest.len(), |(at, _)| at));
            // In `'A'`, the last sign is no prime.
            let unquoted = word
                .trim_end_matches(['.', '}', ']'])
                .strip_suffix('\'')
                .filter(|_| opening == '\'');
            self.add_word(unquoted.unwrap_or(word), &mut members);
            rest = after;
        }
        members
    }

    fn add_word(&self, word: &str, members: &mut Members) {
        const MAX_CLOSING_SIGNS: usize = 8;
        let bare = word.trim_end_matches(|sign| LIST_SIGNS.contains(sign));
        if matches!(bare, "and" | "&") && !self.vocabulary.has_name(bare) {
            return;
        }
        // The word may end in signs that are part of a name, as `A'` and `A_{1}` do.
        let ends = word[bare.len()..].char_indices().take(MAX_CLOSING_SIGNS);
        let longer = ends.map(|(at, sign)| &word[..bare.len() + at + sign.len_utf8()]);
        let ends_in_variable =
            |symbols: &Vec<Symbol>| symbols.last().is_some_and(|last| last.is_variable());
        let whole =
            longer.filter_map(|text| self.sequence(text).ok()).filter(ends_in_variable).last();
        let is_ordinary = bare.chars().filter(|letter| letter.is_lowercase()).count() > 1;
        match whole.or_else(|| self.sequence(bare).ok()) {
            Some(symbols) => members.symbols.extend(symbols),
            None if means_nothing(bare) => {}
            None if is_ordinary => members.skipped.push(excerpt(bare)),
            None => members.strangers.push(excerpt(bare)),
        }
    }
}

/// Whether this is a way to write the empty set.
pub fn means_nothing(text: &str) -> bool {
    let text = text.trim().trim_end_matches('.').to_lowercase();
    matches!(
        &*text,
        "∅" | "ø"
            | "φ"
            | "ϕ"
            | "{}"
            | "{ }"
            | "[]"
            | "[ ]"
            | "-"
            | "–"
            | "—"
            | "none"
            | "empty"
            | "emptyset"
            | "\\emptyset"
    )
}

fn cut(text: &str, known: &Dictionary<Symbol>) -> Result<Vec<Symbol>, String> {
    const MAX_WORD_LENGTH: usize = 64;
    let characters: Vec<char> = text.chars().collect();
    let (mut rest, mut symbols) = (&characters[..], Vec::new());
    while let [first, tail @ ..] = rest {
        let word: String =
            rest.iter().take(MAX_WORD_LENGTH).take_while(|&&c| is_name_character(c)).collect();
        rest = match known.longest(rest.iter().copied()) {
            _ if first.is_whitespace() || *first == 'ε' => tail,
            _ if spells_epsilon(&word) && known.get(word.chars()).is_none() => {
                &rest[word.chars().count()..]
            }
            Some((length, symbol)) => {
                symbols.push(symbol);
                &rest[length..]
            }
            None => return Err(excerpt(&if word.is_empty() { first.to_string() } else { word })),
        };
    }
    Ok(symbols)
}
