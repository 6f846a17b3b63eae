//! The word and the PDA that the page is about.

use crate::ui::{Job, Shared, use_job};
use cfg_tutor_core::conversion::Source;
use cfg_tutor_core::machines::Construction;
use cfg_tutor_core::words::{WordList, format_word};
use cfg_tutor_grammar::Grammar;
use cfg_tutor_grammar::limits::MAX_WORD_TERMINALS;
use cfg_tutor_state::link::Link;
use yew::prelude::*;

pub const LISTED_WORDS: usize = 30;

#[hook]
pub fn use_shortest_words(source: Shared<Source>) -> Job<WordList> {
    use_job(source, |source| WordList::new(source.lean_grammar(), LISTED_WORDS, MAX_WORD_TERMINALS))
}

/// The word that was typed, or else one of the shortest.
pub fn word_in_hand(link: &Link, grammar: &Grammar, shortest: &WordList) -> String {
    let sample = || shortest.sample().map(|word| format_word(grammar, word));
    link.word.clone().or_else(sample).unwrap_or_default()
}

/// How the grammar becomes a PDA. `None` if the source is a PDA already.
pub fn construction_in_hand(link: &Link, source: &Source) -> Option<Construction> {
    let usual = || Construction::usual(source.full_grammar(), link.plan.method);
    source.pda().is_none().then(|| link.machine.unwrap_or_else(usual))
}
