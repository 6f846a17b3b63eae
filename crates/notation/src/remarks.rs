//! Tells a remark from symbols, in a grammar and in every other kind of answer.
//!
//! Evidence: it is set off by brackets, a dash or a wide gap, and it is made of words that the
//! symbols have no use for.

use crate::answers::{Vocabulary, means_nothing};
use crate::lexicon::{is_keyword, is_prose, looks_like_word, spells_epsilon};

/// In tokens or characters. It keeps the search linear.
pub(super) const LONGEST_REMARK: usize = 160;
const DASHES: [&str; 9] = ["--", "-", "–", "—", "<-", "←", "%", ";", ":"];
const COMMENTS: [&str; 2] = ["//", "#"];
const REASONS: [&str; 2] = ["since ", "because "];

pub(super) struct Prose<'a> {
    /// Whether a word is a symbol, or is made of symbols.
    pub is_known: &'a dyn Fn(&str) -> bool,
    /// Where variables have names such as `list`, more evidence is needed.
    pub has_word_heads: bool,
}

impl Prose<'_> {
    /// Whether the rest of a line is a remark. `is_wide` says that a wide gap comes before it.
    pub fn is_remark(&self, rest: &str, is_wide: bool) -> bool {
        let words = self.idle_words(rest);
        let is_one_bracket = rest.chars().nth(1).is_some_and(|second| second != ' ')
            && bracket_length(rest).is_some_and(|length| matches!(&rest[length..], "" | "." | ","));
        if is_one_bracket {
            // Among long names, `f (arg list)` is more likely a call.
            return words >= 1 && (!self.has_word_heads || (words >= 2 && is_prose(rest)));
        }
        let is_dash =
            |dash: &&str| rest.strip_prefix(dash).is_some_and(|after| after.starts_with(' '));
        let opening = rest.trim_start_matches(|c: char| !c.is_alphanumeric()).split(' ').next();
        (is_wide || DASHES.iter().any(is_dash))
            && !rest.contains('|')
            && self.idle_words(opening.unwrap_or_default()) == 1
            && words >= 2
            && (!self.has_word_heads || is_prose(rest))
    }

    /// How many words there are that are neither symbols nor likely to be.
    fn idle_words(&self, text: &str) -> usize {
        let is_idle = |word: &&str| {
            let is_cased_as_word = !word.chars().skip(1).any(char::is_uppercase);
            let is_word =
                is_prose(word) || (looks_like_word(word) && is_cased_as_word && !is_keyword(word));
            is_word && !(self.is_known)(word)
        };
        text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(is_idle).count()
    }
}

/// "where S is the start symbol"
pub(super) fn is_where_clause(text: &str) -> bool {
    let clause = text.split('|').next().unwrap_or_default();
    ["where ", "with ", "(where "].iter().any(|word| clause.starts_with(word))
        && [" is ", " are ", " start ", " denotes ", " means ", " represents "]
            .iter()
            .any(|verb| clause.contains(verb))
}

/// In bytes, up to and with the bracket that closes the one that the text opens with.
pub(super) fn bracket_length(text: &str) -> Option<usize> {
    let opening = text.find(['(', '[', '{']).filter(|&at| matches!(&text[..at], "" | "\\"))?;
    let mut depth = 0;
    let close = text[opening..].find(|character| {
        depth += i32::from("([{".contains(character)) - i32::from(")]}".contains(character));
        depth == 0
    });
    Some(opening + close? + 1)
}

impl Vocabulary {
    fn with_prose<T>(&self, ask: impl FnOnce(Prose<'_>) -> T) -> T {
        let is_known = |word: &str| word == "and" || spells_epsilon(word) || self.could_spell(word);
        ask(Prose { is_known: &is_known, has_word_heads: false })
    }

    /// Whether the text has a word of ordinary language.
    pub fn has_prose(&self, text: &str) -> bool {
        self.with_prose(|prose| prose.idle_words(text) > 0)
    }

    /// A line of an answer without the remarks that follow its parts, and those remarks.
    pub fn split_remarks<'t>(&self, line: &'t str) -> (String, Vec<&'t str>) {
        let (mut kept, mut remarks, mut rest) = (String::new(), Vec::new(), line.trim());
        while let Some(at) = rest.find(char::is_whitespace) {
            let next = rest[at..].trim_start();
            let gap = &rest[at..rest.len() - next.len()];
            kept += &rest[..at];
            match self.remark_length(next, gap.len() > 2 || gap.contains('\t'), line) {
                Some(length) => {
                    remarks.push(&next[..length]);
                    rest = &next[length..];
                }
                None => {
                    kept += gap;
                    rest = next;
                }
            }
        }
        (kept + rest, remarks)
    }

    pub fn without_remarks(&self, line: &str) -> String {
        self.split_remarks(line).0
    }

    /// Of the remark that `rest` opens with, in bytes.
    fn remark_length(&self, rest: &str, is_wide: bool, line: &str) -> Option<usize> {
        let near =
            &rest[..rest.char_indices().nth(LONGEST_REMARK).map_or(rest.len(), |(at, _)| at)];
        if near.starts_with(['(', '[']) {
            let length = bracket_length(near)?;
            return self.is_aside(&near[..length], line).then_some(length);
        }
        let opens = |opener: &&str| near.starts_with(opener) && !self.could_spell(opener);
        let is_set_off = is_wide || DASHES.iter().any(|dash| near.starts_with(dash));
        let is_remark = COMMENTS.iter().chain(&REASONS).any(opens)
            || (is_set_off && self.with_prose(|prose| prose.is_remark(near, is_wide)));
        is_remark.then_some(rest.len())
    }

    /// Whether a bracket holds words, a rule or a note such as `n = 2`, and no part of the answer.
    fn is_aside(&self, bracket: &str, line: &str) -> bool {
        let inside = &bracket[1..bracket.len() - 1];
        let has_rule =
            ["→", "->"].iter().any(|arrow| inside.contains(arrow) && !self.could_spell(arrow));
        let has_step = |text: &str| text.contains('⇒') || text.contains("=>");
        if bracket.starts_with(|sign| self.has_sign(sign)) {
            // Such a bracket may open in one step of a derivation, and close in another.
            let has_arrow = has_rule || has_step(inside);
            return if has_arrow {
                !has_step(inside) && has_step(line)
            } else {
                self.has_prose(inside)
            };
        }
        let is_foreign = |sign: char| !sign.is_uppercase() && sign != ' ' && !self.has_sign(sign);
        let is_a_note = (inside.contains('=') || !inside.contains(','))
            && inside.contains(is_foreign)
            && !self.means_epsilon(inside)
            && !means_nothing(inside);
        has_rule || is_a_note || self.has_prose(inside)
    }
}
