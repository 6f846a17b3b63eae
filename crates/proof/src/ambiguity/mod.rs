//! Settles whether a grammar is ambiguous, where a proof or a witness can be found.

mod conflicts;
mod explain;
mod lr;
mod overlaps;

pub use explain::ambiguity;

use cfg_tutor_core::words::{AmbiguitySearch, Chart, Parser};
use cfg_tutor_grammar::automata::{Alphabet, Cfg};
use cfg_tutor_grammar::work::{AsyncJob, Budget, Pausable, Status, block_on};
use cfg_tutor_grammar::{Grammar, Symbol};
use lr::{Automaton, Precision};
use std::rc::Rc;

const USUAL_LENGTH: usize = 10;
/// The automaton of a grammar with more symbols would be past the budget.
const MAX_SIZE: usize = 30_000;
const BUDGET_FOR_LR: usize = 60_000_000;
const BUDGET_FOR_CONFLICTS: usize = 40_000_000;
const BUDGET_FOR_OVERLAPS: usize = 20_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum AmbiguityVerdict {
    Ambiguous,
    Unambiguous,
    Unknown,
}

/// How a grammar is known to be unambiguous.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray)]
pub enum Unambiguity {
    Finite,
    LeftToRight,
    RightToLeft,
    NoOverlap,
}

enum Conclusion {
    Proof(Unambiguity),
    Witness(Vec<Symbol>),
}

/// First the provers, and then the search for a shortest witness among all short words.
pub struct Ambiguity {
    provers: AsyncJob<Option<Conclusion>>,
    pub search: AmbiguitySearch,
    max_length: Option<usize>,
}

impl Ambiguity {
    /// With a length, no longer witness is given.
    pub fn new(parser: &Rc<Parser>, max_length: Option<usize>) -> Self {
        let search = AmbiguitySearch::new(parser, max_length.unwrap_or(USUAL_LENGTH));
        Self { provers: AsyncJob::new(examine(parser.clone())), search, max_length }
    }

    fn finding(&self) -> Option<&Conclusion> {
        self.provers.result()?.as_ref()
    }

    pub fn proof(&self) -> Option<Unambiguity> {
        match self.finding() {
            Some(Conclusion::Proof(proof)) => Some(*proof),
            _ => self.search.proved_unambiguous().then_some(Unambiguity::Finite),
        }
    }

    fn witness_from_conflicts(&self) -> Option<&[Symbol]> {
        let Conclusion::Witness(word) = self.finding()? else { return None };
        self.max_length.is_none_or(|max| word.len() <= max).then_some(word)
    }

    pub fn witness(&self) -> Option<&[Symbol]> {
        self.search.witness.as_deref().or(self.witness_from_conflicts())
    }

    /// Whether no shorter word has two trees.
    pub fn is_witness_shortest(&self) -> bool {
        self.witness().is_some_and(|word| word.len() <= self.search.next_length)
    }

    pub fn verdict(&self) -> AmbiguityVerdict {
        match (self.witness(), self.proof()) {
            (Some(_), _) => AmbiguityVerdict::Ambiguous,
            (None, Some(_)) => AmbiguityVerdict::Unambiguous,
            (None, None) => AmbiguityVerdict::Unknown,
        }
    }

    /// The length up to which the answer is known. A proof covers any length.
    pub fn searched_length(&self) -> usize {
        match self.witness() {
            Some(word) if self.is_witness_shortest() => word.len(),
            None if self.proof().is_some() => self.max_length.unwrap_or(USUAL_LENGTH),
            _ => self.search.next_length.saturating_sub(1),
        }
    }
}

impl Pausable for Ambiguity {
    fn advance(&mut self) -> Status {
        if self.provers.result().is_none() {
            if self.provers.advance() == Status::Finished && self.witness_from_conflicts().is_some()
            {
                self.search.hurry();
            }
            return Status::Unfinished;
        }
        let is_past_witness =
            self.witness_from_conflicts().is_some_and(|word| word.len() < self.search.next_length);
        if self.proof().is_some() || is_past_witness {
            Status::Finished
        } else {
            self.search.advance()
        }
    }

    fn progress(&self) -> Option<f64> {
        self.search.progress()
    }
}

fn prepared(grammar: &Grammar) -> Option<(Cfg, Alphabet)> {
    let mut alphabet = Alphabet::default();
    alphabet.add_terminals(Some(grammar).filter(|_| grammar.size() <= MAX_SIZE)?);
    Some((Cfg::of(grammar, &alphabet).trimmed(), alphabet))
}

async fn examine(parser: Rc<Parser>) -> Option<Conclusion> {
    let (cfg, alphabet) = prepared(&parser.grammar)?;
    let merged = Automaton::build(&cfg, Precision::Merged, &mut Budget::new(BUDGET_FOR_LR)).await;
    if merged.as_ref().is_some_and(|automaton| !automaton.has_conflict()) {
        return Some(Conclusion::Proof(Unambiguity::LeftToRight));
    }
    for proof in [Unambiguity::LeftToRight, Unambiguity::RightToLeft, Unambiguity::NoOverlap] {
        if proof.holds_for(&cfg).await {
            return Some(Conclusion::Proof(proof));
        }
    }
    let word = conflicts::witness(&merged?, &mut Budget::new(BUDGET_FOR_CONFLICTS)).await?;
    let word = alphabet.to_symbols(&word, &parser.grammar)?;
    let chart = Chart::within(&parser, word, &mut Budget::new(BUDGET_FOR_CONFLICTS)).await?;
    (chart.accepts() && chart.is_ambiguous()).then_some(Conclusion::Witness(chart.word))
}

impl Unambiguity {
    async fn holds_for(self, cfg: &Cfg) -> bool {
        let read = match self {
            Self::Finite => return false,
            Self::NoOverlap => {
                return overlaps::rule_out(cfg, &mut Budget::new(BUDGET_FOR_OVERLAPS))
                    .await
                    .is_some();
            }
            Self::LeftToRight => cfg.clone(),
            // A word has as many trees as its mirror image has in the mirrored grammar.
            Self::RightToLeft => cfg.reversed(),
        };
        let automaton =
            Automaton::build(&read, Precision::Canonical, &mut Budget::new(BUDGET_FOR_LR)).await;
        automaton.is_some_and(|automaton| !automaton.has_conflict())
    }

    /// Whether this prover succeeds by itself.
    pub fn is_shown_for(self, grammar: &Grammar) -> bool {
        prepared(grammar).is_some_and(|(cfg, _)| block_on(self.holds_for(&cfg)))
    }
}
