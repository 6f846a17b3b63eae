//! Takes the remarks out of a line of an answer. `remarks` decides what is prose.

use super::symbols::means_nothing;
use super::vocabulary::Vocabulary;
use crate::lexicon::spells_epsilon;
use crate::remarks::{COMMENTS, DASHES, MAX_REMARK_LENGTH, ProseDetector, REASONS, bracket_length};

impl Vocabulary {
    fn with_prose<T>(&self, ask: impl FnOnce(ProseDetector<'_>) -> T) -> T {
        let is_known = |word: &str| word == "and" || spells_epsilon(word) || self.could_spell(word);
        ask(ProseDetector { is_known: &is_known, has_word_heads: false })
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

    /// The length in bytes of the remark that `rest` opens with.
    fn remark_length(&self, rest: &str, is_wide: bool, line: &str) -> Option<usize> {
        let near =
            &rest[..rest.char_indices().nth(MAX_REMARK_LENGTH).map_or(rest.len(), |(at, _)| at)];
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
