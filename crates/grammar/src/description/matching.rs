//! Whether a word is in a set: it is cut to fit the pattern in every way, and then the numbers are found.

use super::condition::Constraint;
use super::linear::{Linear, Quantity, Variable};
use super::pattern::{Factor, Pattern, occurrences};
use super::set::{Set, first_bounded};
use crate::automata::{Dfa, Letter};
use crate::work::Budget;

#[derive(Clone)]
enum Value {
    Unknown,
    Number(i64),
    Word(Vec<Letter>),
}

impl Value {
    fn number(&self) -> Option<i64> {
        if let Self::Number(number) = self { Some(*number) } else { None }
    }

    fn word(&self) -> Option<&[Letter]> {
        if let Self::Word(word) = self { Some(word) } else { None }
    }
}

struct Matcher<'a> {
    set: &'a Set,
    domains: &'a [Dfa],
    values: Vec<Value>,
    /// For each power so far, its exponent less the repeats that it took. All must come to 0.
    balances: Vec<Linear>,
    budget: &'a mut Budget,
}

pub(super) fn matches(
    set: &Set,
    domains: &[Dfa],
    word: &[Letter],
    budget: &mut Budget,
) -> Option<bool> {
    let values = vec![Value::Unknown; set.names.len()];
    Matcher { set, domains, values, balances: Vec::new(), budget }.cut(&set.pattern.0, word)
}

fn oriented(word: &[Letter], is_reversed: bool) -> Vec<Letter> {
    if is_reversed { word.iter().rev().copied().collect() } else { word.to_vec() }
}

impl Matcher<'_> {
    fn cut(&mut self, factors: &[Factor], word: &[Letter]) -> Option<bool> {
        self.budget.spend(16 + word.len() / 8)?;
        let Some((factor, later)) = factors.split_first() else {
            return if word.is_empty() { self.find_numbers() } else { Some(false) };
        };
        match *factor {
            Factor::Power(ref base, ref exponent) => self.cut_power(base, exponent, later, word),
            Factor::Word { variable, is_reversed } => {
                if let Value::Word(known) = &self.values[variable] {
                    let rest = word.strip_prefix(&oriented(known, is_reversed)[..]);
                    return rest.map_or(Some(false), |rest| self.cut(later, rest));
                }
                let shortest = if later.is_empty() { word.len() } else { 0 };
                for length in shortest..=word.len() {
                    self.values[variable] = Value::Word(oriented(&word[..length], is_reversed));
                    if self.cut(later, &word[length..])? {
                        return Some(true);
                    }
                }
                self.values[variable] = Value::Unknown;
                Some(false)
            }
        }
    }

    fn cut_power(
        &mut self,
        base: &[Letter],
        exponent: &Linear,
        later: &[Factor],
        word: &[Letter],
    ) -> Option<bool> {
        let max = word.chunks(base.len()).take_while(|&chunk| chunk == base).count();
        for repeats in (0..=max).rev() {
            let rest = &word[repeats * base.len()..];
            let may_go_on = match later.first() {
                None => rest.is_empty(),
                Some(_) => exponent.as_constant().is_none_or(|count| count == repeats as i64),
            };
            if may_go_on {
                self.balances.push(exponent.clone().plus(-1, &(repeats as i64).into()));
                if self.cut(later, rest)? {
                    return Some(true);
                }
                self.balances.pop();
            }
        }
        Some(false)
    }

    /// The sum, with every known value put in.
    fn reduced(&self, sum: &Linear) -> Linear {
        sum.replaced(&|quantity| {
            let known = match *quantity {
                Quantity::Number(variable) => self.values[variable].number(),
                Quantity::Count(variable, letter) => {
                    self.values[variable].word().map(|word| occurrences(word, letter))
                }
                Quantity::Remainder(..) | Quantity::Absolute(_) => None,
            };
            known.map_or_else(|| quantity.clone().into(), Linear::from)
        })
    }

    fn find_numbers(&mut self) -> Option<bool> {
        self.budget.spend(32 * (1 + self.balances.len() + self.set.conditions.len()))?;
        let balances: Vec<Linear> = self.balances.iter().map(|sum| self.reduced(sum)).collect();
        if balances.iter().any(|sum| sum.as_constant().is_some_and(|rest| rest != 0)) {
            return Some(false);
        }
        let bounded = balances.iter().filter_map(|sum| Some((sum, first_bounded(sum)?)));
        let (variable, range) = match bounded.min_by_key(|(sum, _)| sum.terms.len()) {
            Some((sum, (factor, variable))) => {
                let max = sum.constant.saturating_neg() / factor;
                (variable, if sum.terms.len() == 1 { max.max(0)..=max } else { 0..=max })
            }
            None => match self.free_number() {
                Some(variable) => (variable, 0..=self.horizon()),
                None => {
                    return Some(self.set.conditions.iter().all(|condition| self.holds(condition)));
                }
            },
        };
        for number in range {
            self.values[variable] = Value::Number(number);
            if self.find_numbers()? {
                return Some(true);
            }
        }
        self.values[variable] = Value::Unknown;
        Some(false)
    }

    /// One that only the conditions speak of, as the `k` of `|w| = 2k`.
    fn free_number(&self) -> Option<Variable> {
        let mut variables = self.set.conditions.iter().flat_map(Constraint::variables);
        variables.find(|&variable| matches!(self.values[variable], Value::Unknown))
    }

    /// The reader allows one free number to a comparison. Once that outweighs all else there, the
    /// comparisons only repeat themselves, with the product of the moduli as their period.
    fn horizon(&self) -> i64 {
        let (mut weight, mut period) = (1i64, 1i64);
        for leaf in self.set.conditions.iter().flat_map(Constraint::leaves) {
            let Constraint::Compare(left, _, right) = leaf else { continue };
            let sum = self.reduced(&left.clone().plus(-1, right));
            weight = weight.saturating_add(sum.constant.saturating_abs());
            for (factor, quantity) in &sum.terms {
                let (size, modulus) = match quantity {
                    Quantity::Remainder(_, modulus) => (*modulus, *modulus),
                    Quantity::Absolute(inner) => (inner.constant.saturating_abs(), 1),
                    Quantity::Number(_) | Quantity::Count(..) => (0, 1),
                };
                weight = weight.saturating_add(factor.saturating_abs().saturating_mul(size));
                period = period.saturating_mul(modulus);
            }
        }
        weight.saturating_add(period)
    }

    /// `None` if an exponent is negative, or far larger than any word.
    fn word_of(&self, pattern: &Pattern) -> Option<Vec<Letter>> {
        let mut word = Vec::new();
        for factor in &pattern.0 {
            match *factor {
                Factor::Power(ref base, ref exponent) => {
                    let repeats = u16::try_from(self.reduced(exponent).constant).ok()?;
                    word.extend(base.repeat(repeats.into()));
                }
                Factor::Word { variable, is_reversed } => {
                    word.extend(oriented(self.values[variable].word()?, is_reversed));
                }
            }
        }
        Some(word)
    }

    fn holds(&self, condition: &Constraint) -> bool {
        match condition {
            Constraint::Compare(left, relation, right) => {
                relation.allows(self.reduced(left).constant.cmp(&self.reduced(right).constant))
            }
            Constraint::SameWord(left, right) => {
                self.word_of(left).is_some_and(|word| Some(word) == self.word_of(right))
            }
            Constraint::In(pattern, domain) => {
                self.word_of(pattern).is_some_and(|word| self.domains[*domain].accepts(&word))
            }
            Constraint::Not(inner) => !self.holds(inner),
            Constraint::All(parts) => parts.iter().all(|part| self.holds(part)),
            Constraint::Any(parts) => parts.iter().any(|part| self.holds(part)),
        }
    }
}
