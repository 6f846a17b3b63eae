//! Languages as a homework describes them: in set-builder notation, or by a regular expression.

mod condition;
mod expression;
mod linear;
mod matching;
mod model;
mod pattern;
mod set;

pub use condition::{Atom, Constraint, Relation};
pub use expression::Expression;
pub use linear::{Linear, Quantity, Variable};
pub use pattern::{Factor, Pattern};
pub use set::Set;

use crate::automata::{Alphabet, Dfa, Letter};
use crate::grammar::Grammar;
use crate::work::Budget;
use std::sync::Arc;

/// Building the automata, building the grammar and testing one word each get this budget.
const BUDGET: usize = 10_000_000;

/// A union of sets. It need not be context-free.
#[derive(Debug)]
pub struct Description {
    pub sets: Vec<Set>,
    pub alphabet: Alphabet,
    /// What [`Constraint::In`] refers to.
    pub domains: Vec<Expression>,
    automata: Vec<Dfa>,
    /// It derives every word of the language, and perhaps more. A terminal's index is its letter.
    pub hull: Arc<Grammar>,
    /// Whether it derives no more.
    pub is_hull_exact: bool,
}

impl Description {
    /// `None` if its automata would be too large.
    pub fn new(sets: Vec<Set>, alphabet: Alphabet, domains: Vec<Expression>) -> Option<Self> {
        let (letters, mut budget) = (alphabet.count(), Budget::new(BUDGET));
        let automata = domains.iter().map(|domain| domain.automaton(letters, &mut budget));
        let automata = automata.collect::<Option<Vec<_>>>()?;
        let exact = model::exact(&sets, letters, &automata, &mut Budget::new(BUDGET));
        let is_hull_exact = exact.is_some();
        let hull = exact.unwrap_or_else(|| model::loose(&sets, letters, &automata));
        let hull = Arc::new(hull.to_grammar(&alphabet));
        Some(Self { sets, alphabet, domains, automata, hull, is_hull_exact })
    }

    /// `None` if there are too many ways to cut the word into its parts.
    pub fn contains(&self, word: &[Letter]) -> Option<bool> {
        self.contains_within(word, &mut Budget::new(BUDGET))
    }

    pub fn contains_within(&self, word: &[Letter], budget: &mut Budget) -> Option<bool> {
        if word.iter().any(|&letter| letter >= self.alphabet.count()) {
            return Some(false);
        }
        for set in &self.sets {
            if matching::matches(set, &self.automata, word, budget)? {
                return Some(true);
            }
        }
        Some(false)
    }
}
