//! Tries some words of each language in the other. It can only refute, and does so by parsing.

use super::samples::{LONG_WORD, Pumps, first_words, random_words, word_for_each_rule};
use crate::provers::{Inclusion, LanguagePair};
use crate::sides::{Side, Sides};
use crate::witness::Witness;
use cfg_tutor_core::words::{Chart, Parser};
use cfg_tutor_grammar::automata::Letter;
use cfg_tutor_grammar::work::Budget;

/// Drawing words from a description, trying the short ones and trying the long ones each get this
/// budget.
const BUDGET: usize = 10_000_000;
const PUMPED_LENGTHS: std::ops::Range<usize> = 10..70;

pub(crate) async fn refute(pair: &LanguagePair, known: &mut Sides<Inclusion>) {
    for side in Side::BOTH {
        if !known[side].is_settled() {
            match probe(pair, side).await {
                Inclusion::Unknown => {}
                found => known[side] = found,
            }
        }
    }
}

async fn probe(pair: &LanguagePair, side: Side) -> Inclusion {
    let refuted = |word| Inclusion::Refuted(Witness::new(word, false));
    // The search for a difference has tried the first words only if it could list both languages.
    let (mut short, mut long) = (first_words(pair, side).await, Vec::new());
    let mut has_unwritten = false;
    if let Some(cfg) = &pair.grammars[side] {
        for word in word_for_each_rule(cfg) {
            match word {
                Some(word) if word.len() <= LONG_WORD => short.push(word),
                Some(word) => long.push(word),
                None => has_unwritten = true,
            }
        }
        short.extend(random_words(cfg).await);
    } else if let Some(mut pumps) = Pumps::of(pair, side).await {
        let budget = &mut Budget::new(BUDGET);
        for length in PUMPED_LENGTHS {
            short.extend(pumps.word_longer_than(length, budget).await);
        }
    }
    if let Some(Some(word)) = first_outside(pair, side.other(), short).await {
        return refuted(word);
    }
    match first_outside(pair, side.other(), long).await {
        Some(Some(word)) => refuted(word),
        Some(None) if !has_unwritten => Inclusion::Unknown,
        _ => Inclusion::OutOfReach,
    }
}

/// The first non-empty word that one side lacks. The outer `None` says that the budget ran out.
async fn first_outside(
    pair: &LanguagePair,
    side: Side,
    words: Vec<Vec<Letter>>,
) -> Option<Option<Vec<Letter>>> {
    let (language, budget) = (&pair.languages[side], &mut Budget::new(BUDGET));
    let parser = Parser::new(language.hull().clone());
    for word in words.into_iter().filter(|word| !word.is_empty()) {
        let is_in = match (pair.alphabet.to_symbols(&word, language.hull()), language.sieve()) {
            (None, _) => false,
            (Some(_), Some(description)) => description.contains_within(&word, budget)?,
            (Some(spelled), None) => Chart::within(&parser, spelled, budget).await?.accepts(),
        };
        if !is_in {
            return Some(Some(word));
        }
        budget.pause_if_due().await;
    }
    Some(None)
}
