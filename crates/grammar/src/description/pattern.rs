//! The shape of a word, such as `aⁿ w c wᴿ`.

use super::linear::{Linear, Quantity, Variable};
use crate::automata::Letter;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Factor {
    /// The word is not empty.
    Power(Vec<Letter>, Linear),
    Word {
        variable: Variable,
        is_reversed: bool,
    },
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Pattern(pub Vec<Factor>);

impl Factor {
    pub(crate) fn variables(&self) -> Vec<Variable> {
        match self {
            Self::Power(_, exponent) => exponent.variables(),
            Self::Word { variable, .. } => vec![*variable],
        }
    }
}

impl Pattern {
    pub fn word(variable: Variable) -> Self {
        Self(vec![Factor::Word { variable, is_reversed: false }])
    }

    pub fn variables(&self) -> Vec<Variable> {
        self.0.iter().flat_map(Factor::variables).collect()
    }

    /// Whether the variable stands here as a word, and not only in an exponent.
    pub fn spells(&self, word: Variable) -> bool {
        self.0
            .iter()
            .any(|factor| matches!(factor, Factor::Word { variable, .. } if *variable == word))
    }

    #[must_use]
    pub fn reversed(&self) -> Self {
        let mut factors = self.0.clone();
        factors.reverse();
        for factor in &mut factors {
            match factor {
                Factor::Power(word, _) => word.reverse(),
                Factor::Word { is_reversed, .. } => *is_reversed = !*is_reversed,
            }
        }
        Self(factors)
    }

    /// How often a letter occurs; with no letter, the length.
    pub fn count(&self, letter: Option<Letter>) -> Linear {
        self.0.iter().fold(Linear::default(), |sum, factor| match factor {
            Factor::Power(word, exponent) => sum.plus(occurrences(word, letter), exponent),
            Factor::Word { variable, .. } => {
                sum.plus(1, &Quantity::Count(*variable, letter).into())
            }
        })
    }

    /// `outer`, with this pattern in the place of a word.
    pub(crate) fn put_in(&self, word: Variable, outer: &Self) -> Self {
        let replace = |factor: &Factor| match factor {
            Factor::Word { variable, is_reversed: true } if *variable == word => self.reversed().0,
            Factor::Word { variable, .. } if *variable == word => self.0.clone(),
            Factor::Word { .. } => vec![factor.clone()],
            Factor::Power(base, exponent) => {
                vec![Factor::Power(base.clone(), self.put_in_sum(word, exponent))]
            }
        };
        Self(outer.0.iter().flat_map(replace).collect())
    }

    pub(crate) fn put_in_sum(&self, word: Variable, sum: &Linear) -> Linear {
        sum.replaced(&|quantity| match *quantity {
            Quantity::Count(variable, letter) if variable == word => self.count(letter),
            _ => quantity.clone().into(),
        })
    }
}

pub fn occurrences(word: &[Letter], letter: Option<Letter>) -> i64 {
    word.iter().filter(|&&found| letter.is_none_or(|letter| letter == found)).count() as i64
}
