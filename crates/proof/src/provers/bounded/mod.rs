//! Decides two languages that lie within one `u₁* u₂* … uₖ*`, for fixed words that we call blocks.
//!
//! A word is then given by how often it repeats each block. Those lists of counts are a semilinear
//! set for a grammar (Parikh), and for a description they are set by linear arithmetic. Either is a
//! finite automaton over binary digits, and those can be compared. If every list of one language is a
//! list of the other, then so is every word.
//!
//! A grammar gets every list that spells one of its words. A description may lack one, where blocks
//! spell a word in two ways, so a word that seems to be beyond it is tested again.

mod blocks;
mod described;
mod parikh;
mod semilinear;

use super::pair::{Inclusion, LanguagePair, ProofMethod};
use crate::sides::{Side, Sides};
use crate::witness::Witness;
use blocks::Blocks;
use cfg_tutor_grammar::automata::{Cfg, Dfa, Letter, digits};
use cfg_tutor_grammar::description::Set;
use cfg_tutor_grammar::limits::MAX_WITNESS_TERMINALS;
use cfg_tutor_grammar::work::Budget;
use semilinear::Semilinear;

const BUDGET: usize = 30_000_000;
/// A description of an answer is only a courtesy.
const BUDGET_TO_DESCRIBE: usize = 2_000_000;

pub(crate) async fn decide(pair: &LanguagePair, known: &mut Sides<Inclusion>) -> Option<()> {
    let (budget, answer) = (&mut Budget::new(BUDGET), pair.provable(Side::Answer)?);
    let description = pair.languages.question.description();
    let sets = description.and_then(|described| described::as_powers(described));
    let described = sets.and_then(|sets| Some((described::blocks(&sets)?, sets)));
    let (blocks, asked) = match described {
        Some((blocks, sets)) => {
            if let Some(outside) = blocks.word_outside(answer, budget)? {
                known.answer = Inclusion::Refuted(Witness { is_shortest: false, ..outside });
                return Some(());
            }
            let asked = described::counts(&sets, &blocks, budget).await?;
            (blocks, asked)
        }
        None => {
            let question = pair.provable(Side::Question)?;
            let blocks = Blocks::around(&[question, answer], budget).await?;
            let asked = counts(question, &blocks, budget).await?.automaton(budget)?;
            (blocks, asked)
        }
    };
    budget.pause_if_due().await;
    let given = counts(answer, &blocks, budget).await?.automaton(budget)?;
    let is_asked = |word: &[Letter]| {
        description.is_some_and(|described| described.contains(word) != Some(false))
    };
    let lists = Sides { question: asked, answer: given };
    let empty_word = Semilinear::zero(blocks.count()).automaton(budget)?;
    for side in Side::BOTH {
        budget.pause_if_due().await;
        let beyond = lists[side].without(&lists[side.other()].or(&empty_word, budget)?, budget)?;
        if beyond == Dfa::constant(beyond.letters, false) {
            known[side] = Inclusion::Proved(ProofMethod::Counting);
        } else if let Some(list) = digits::lightest(&beyond, &blocks.lengths()) {
            let word = blocks.word_of(&list);
            if side == Side::Question || !is_asked(&word) {
                known[side] = Inclusion::Refuted(Witness::new(word, true));
            }
        } else if side == Side::Question || description.is_none() || blocks.share_no_letter() {
            known[side] = Inclusion::Refuted(Witness::at_least(MAX_WITNESS_TERMINALS + 1));
        } else if !known[side].is_settled() {
            known[side] = Inclusion::OutOfReach;
        }
    }
    Some(())
}

/// The counts of the blocks in the words that lie within them.
async fn counts(cfg: &Cfg, blocks: &Blocks, budget: &mut Budget) -> Option<Semilinear> {
    let counted = blocks.counter().image(cfg, budget)?;
    parikh::image(&counted, budget).await
}

/// A grammar's language in set-builder notation, if that is short.
pub async fn describe(cfg: &Cfg) -> Option<Vec<Set>> {
    let budget = &mut Budget::new(BUDGET_TO_DESCRIBE);
    let blocks = Blocks::around(&[cfg], budget).await?;
    described::sets(&counts(cfg, &blocks, budget).await?.tidied(budget)?, &blocks)
}
