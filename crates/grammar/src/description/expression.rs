//! Regular expressions.

use crate::automata::{Dfa, Letter, Nfa};
use crate::work::Budget;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Expression {
    Letter(Letter),
    /// An empty sequence is ε.
    Sequence(Vec<Self>),
    /// An empty choice is ∅.
    Choice(Vec<Self>),
    Star(Box<Self>),
    Plus(Box<Self>),
    Power(Box<Self>, usize),
}

impl Expression {
    /// The letters, if it is a choice of single letters.
    pub fn as_class(&self) -> Option<Vec<Letter>> {
        match self {
            Self::Letter(letter) => Some(vec![*letter]),
            Self::Choice(options) => {
                Some(options.iter().map(Self::as_class).collect::<Option<Vec<_>>>()?.concat())
            }
            Self::Sequence(_) | Self::Star(_) | Self::Plus(_) | Self::Power(..) => None,
        }
    }

    /// The letters, if it is a sequence of single letters.
    pub fn as_word(&self) -> Option<Vec<Letter>> {
        match self {
            Self::Letter(letter) => Some(vec![*letter]),
            Self::Sequence(parts) => {
                Some(parts.iter().map(Self::as_word).collect::<Option<Vec<_>>>()?.concat())
            }
            Self::Choice(_) | Self::Star(_) | Self::Plus(_) | Self::Power(..) => None,
        }
    }

    pub(super) fn automaton(&self, letters: usize, budget: &mut Budget) -> Option<Dfa> {
        let mut nfa = Nfa::new(letters, 1);
        let end = self.add_to(&mut nfa, 0, budget)?;
        nfa.between(0, end, budget)
    }

    /// Thompson's construction. It adds no move into `from`, and returns the state where it ends.
    fn add_to(&self, nfa: &mut Nfa, from: usize, budget: &mut Budget) -> Option<usize> {
        budget.spend(64)?;
        match self {
            Self::Letter(letter) => Some(nfa.read_letter(from, *letter)),
            Self::Sequence(parts) => {
                parts.iter().try_fold(from, |at, part| part.add_to(nfa, at, budget))
            }
            Self::Power(inner, count) => {
                (0..*count).try_fold(from, |at, _| inner.add_to(nfa, at, budget))
            }
            Self::Choice(options) => {
                let end = nfa.add_state();
                for option in options {
                    let option_end = option.add_to(nfa, from, budget)?;
                    nfa.add_free_move(option_end, end);
                }
                Some(end)
            }
            Self::Star(inner) | Self::Plus(inner) => {
                let (again, end) = (nfa.add_state(), nfa.add_state());
                let once = inner.add_to(nfa, again, budget)?;
                nfa.add_free_move(from, again);
                nfa.add_free_move(once, again);
                nfa.add_free_move(if matches!(self, Self::Star(_)) { again } else { once }, end);
                Some(end)
            }
        }
    }
}
