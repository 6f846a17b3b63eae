//! Sums such as `2n + |w| − 1`.

use crate::automata::Letter;

/// A position among the names of a set. It stands for a natural number or for a word.
pub type Variable = usize;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Quantity {
    Number(Variable),
    /// How often a letter occurs in a word; with no letter, the word's length.
    Count(Variable, Option<Letter>),
    /// The sum inside holds no remainder and no absolute value.
    Remainder(Linear, i64),
    /// The sum inside holds no remainder and no absolute value.
    Absolute(Linear),
}

/// No quantity stands twice, and none has the factor 0.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Linear {
    pub terms: Vec<(i64, Quantity)>,
    pub constant: i64,
}

impl From<i64> for Linear {
    fn from(constant: i64) -> Self {
        Self { terms: Vec::new(), constant }
    }
}

impl From<Quantity> for Linear {
    fn from(quantity: Quantity) -> Self {
        Self { terms: vec![(1, quantity)], constant: 0 }
    }
}

impl Linear {
    /// This, and `times` the other.
    #[must_use]
    pub fn plus(mut self, times: i64, other: &Self) -> Self {
        self.constant = self.constant.saturating_add(times.saturating_mul(other.constant));
        for (factor, quantity) in &other.terms {
            let factor = times.saturating_mul(*factor);
            match self.terms.iter_mut().find(|(_, term)| term == quantity) {
                Some((known_factor, _)) => *known_factor = known_factor.saturating_add(factor),
                None => self.terms.push((factor, quantity.clone())),
            }
        }
        self.terms.retain(|(factor, _)| *factor != 0);
        self
    }

    #[must_use]
    pub fn times(&self, factor: i64) -> Self {
        Self::default().plus(factor, self)
    }

    #[must_use]
    pub fn modulo(self, modulus: i64) -> Self {
        match self.as_constant() {
            Some(constant) => constant.rem_euclid(modulus).into(),
            None => Quantity::Remainder(self, modulus).into(),
        }
    }

    pub fn as_constant(&self) -> Option<i64> {
        self.terms.is_empty().then_some(self.constant)
    }

    #[must_use]
    pub fn absolute(self) -> Self {
        match self.as_constant() {
            Some(constant) => constant.saturating_abs().into(),
            None => Quantity::Absolute(self).into(),
        }
    }

    /// Whether it holds only numbers and counts.
    pub fn is_plain(&self) -> bool {
        self.terms
            .iter()
            .all(|(_, quantity)| matches!(quantity, Quantity::Number(_) | Quantity::Count(..)))
    }

    pub(crate) fn variables(&self) -> Vec<Variable> {
        let mut variables = Vec::new();
        for (_, quantity) in &self.terms {
            match quantity {
                Quantity::Number(variable) | Quantity::Count(variable, _) => {
                    variables.push(*variable)
                }
                Quantity::Remainder(inner, _) | Quantity::Absolute(inner) => {
                    variables.extend(inner.variables())
                }
            }
        }
        variables
    }

    /// With each number or count replaced by what `meaning` gives for it.
    #[must_use]
    pub(crate) fn replaced(&self, meaning: &dyn Fn(&Quantity) -> Self) -> Self {
        let mut sum = Self::from(self.constant);
        for (factor, quantity) in &self.terms {
            let value = match quantity {
                Quantity::Remainder(inner, modulus) => inner.replaced(meaning).modulo(*modulus),
                Quantity::Absolute(inner) => inner.replaced(meaning).absolute(),
                Quantity::Number(_) | Quantity::Count(..) => meaning(quantity),
            };
            sum = sum.plus(*factor, &value);
        }
        sum
    }
}
