//! A finite language lacks every word that is longer than its longest. This can only refute.

use super::samples::{LONG_WORD, Pumps};
use crate::provers::{Inclusion, LanguagePair};
use crate::sides::{Side, Sides};
use crate::witness::Witness;
use cfg_tutor_grammar::automata::{Cfg, Letter};
use cfg_tutor_grammar::limits::MAX_WITNESS_TERMINALS;
use cfg_tutor_grammar::work::Budget;

const BUDGET: usize = 10_000_000;

pub(crate) async fn refute(pair: &LanguagePair, known: &mut Sides<Inclusion>) {
    let longest = Sides::from_fn(|side| pair.grammars[side].as_ref().map(longest_word));
    for side in Side::BOTH {
        let Some(Length::Finite(bound)) = longest[side.other()] else { continue };
        if known[side].is_settled() {
            continue;
        }
        let budget = &mut Budget::new(BUDGET);
        if let Some(cfg) = &pair.grammars[side] {
            if longest[side] > Some(Length::Finite(bound)) && bound < usize::MAX {
                known[side] =
                    Inclusion::Refuted(match word_longer_than(cfg, bound, budget).await {
                        Some(word) => Witness::new(word, false),
                        None => Witness::at_least(bound + 1),
                    });
            }
        } else if let Some(mut pumps) = Pumps::of(pair, side).await {
            match pumps.word_longer_than(bound, budget).await {
                Some(word) => known[side] = Inclusion::Refuted(Witness::new(word, false)),
                None if bound > LONG_WORD => known[side] = Inclusion::OutOfReach,
                None => {}
            }
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Length {
    /// It saturates.
    Finite(usize),
    Unbounded,
}

/// The length of the longest word of a trimmed grammar.
fn longest_word(cfg: &Cfg) -> Length {
    let mut longest = vec![1; cfg.bodies.len()];
    let mut group_of = vec![None; cfg.bodies.len()];
    for (number, group) in cfg.groups().into_iter().enumerate() {
        for &member in &group {
            (group_of[member], longest[member]) = (Some(number), 0);
        }
        let bodies = || group.iter().flat_map(|&member| &cfg.bodies[member]);
        let beside = |body: &[usize]| {
            body.iter().fold(0usize, |sum, &symbol| sum.saturating_add(longest[symbol]))
        };
        let max = bodies().map(|body| beside(body)).max().unwrap_or(0);
        // A way round the group adds what stands beside the member that it goes through.
        let grows = |body: &Vec<usize>| match body
            .iter()
            .filter(|&&symbol| group_of[symbol] == Some(number))
            .count()
        {
            0 => false,
            1 => beside(body) > 0,
            _ => max > 0,
        };
        if bodies().any(grows) {
            return Length::Unbounded;
        }
        for &member in &group {
            longest[member] = max;
        }
    }
    Length::Finite(longest[cfg.start])
}

/// Gives each variable longer and longer words, until the start's is long enough. The trimmed
/// grammar must have such a word.
async fn word_longer_than(cfg: &Cfg, bound: usize, budget: &mut Budget) -> Option<Vec<Letter>> {
    let shortest = cfg.shortest_words();
    let mut words = Vec::new();
    for symbol in 0..cfg.bodies.len() {
        budget.spend(shortest.length(&[symbol])?)?;
        words.push(shortest.word_within(&[symbol], MAX_WITNESS_TERMINALS)?);
    }
    while words[cfg.start].len() <= bound {
        for (head, body) in cfg.rules() {
            let length: usize = body.iter().map(|&symbol| words[symbol].len()).sum();
            budget.spend(1 + body.len())?;
            if words[head].len() <= bound && words[head].len() < length {
                budget.spend(length)?;
                words[head] = body.iter().flat_map(|&symbol| &words[symbol]).copied().collect();
            }
        }
        budget.pause_if_due().await;
    }
    Some(words.swap_remove(cfg.start)).filter(|word| word.len() <= MAX_WITNESS_TERMINALS)
}
