//! Builds a grammar for a description, where each condition speaks of one variable alone.
//!
//! A variable then has a language of its own: a finite automaton, and at most one of a palindrome or
//! a balance of letters. It may stand once in the pattern, or twice as in `aⁿ … bⁿ` and `w … wᴿ`, if
//! such pairs nest.

use super::condition::{Atom, Constraint, Relation};
use super::linear::{Linear, Quantity, Variable};
use super::pattern::{Factor, Pattern};
use super::set::Set;
use crate::automata::{Cfg, Dfa, Letter, Transducer};
use crate::work::Budget;

/// A larger grammar would be of no use to the provers.
const MAX_SIZE: usize = 20_000;

struct HullBuilder<'a> {
    cfg: Cfg,
    domains: &'a [Dfa],
    budget: &'a mut Budget,
}

pub(super) fn exact(
    sets: &[Set],
    letters: usize,
    domains: &[Dfa],
    budget: &mut Budget,
) -> Option<Cfg> {
    let mut builder = HullBuilder { cfg: Cfg::new(letters), domains, budget };
    for set in sets {
        builder.add_set(set)?;
    }
    Some(builder.cfg.trimmed())
}

/// The patterns with no condition but their words' domains.
pub(super) fn loose(sets: &[Set], letters: usize, domains: &[Dfa]) -> Cfg {
    let mut cfg = Cfg::new(letters);
    for set in sets {
        let mut body = Vec::new();
        for factor in &set.pattern.0 {
            match *factor {
                Factor::Power(ref base, ref exponent) if *exponent == 1.into() => body.extend(base),
                Factor::Power(ref base, _) => {
                    let star = cfg.bodies.len();
                    body.push(cfg.add_variable(vec![[base, &[star][..]].concat(), Vec::new()]));
                }
                Factor::Word { variable, is_reversed } => {
                    let domain = set.conditions.iter().find_map(|condition| match condition {
                        Constraint::In(word, domain) if *word == Pattern::word(variable) => {
                            Some(&domains[*domain])
                        }
                        _ => None,
                    });
                    let words = Cfg::of_automaton(domain.unwrap_or(&Dfa::constant(letters, true)));
                    body.push(cfg.absorb(&if is_reversed { words.reversed() } else { words }));
                }
            }
        }
        cfg.bodies[letters].push(body);
    }
    cfg.trimmed()
}

/// What each letter of a word adds to a sum. A number is spelled as a word over one letter.
fn weights(sum: &Linear, letters: usize) -> Vec<i64> {
    let counts = |quantity: &Quantity, letter| !matches!(quantity, Quantity::Count(_, Some(other)) if *other != letter);
    let weight = |letter| {
        sum.terms
            .iter()
            .filter(|(_, quantity)| counts(quantity, letter))
            .map(|(factor, _)| factor)
            .sum()
    };
    (0..letters).map(weight).collect()
}

/// `None` where no finite automaton will do.
fn spelled_atom(
    atom: Atom<'_>,
    letters: usize,
    domains: &[Dfa],
    budget: &mut Budget,
) -> Option<Dfa> {
    let mut track = |sum: &Linear, settle: &dyn Fn(i64) -> i64, is_final: &dyn Fn(i64) -> bool| {
        let (weights, value) = (weights(sum, letters), |state: &[usize]| state[0] as isize as i64);
        let step =
            |state: &[usize], letter: Letter| vec![settle(value(state) + weights[letter]) as usize];
        Dfa::explore(
            letters,
            &[settle(sum.constant) as usize],
            &step,
            &|state| is_final(value(state)),
            budget,
        )
    };
    match atom {
        Atom::Multiple(sum, modulus) => {
            track(sum, &|value| value.rem_euclid(modulus), &|value| value == 0)
        }
        Atom::NotNegative(sum) => {
            let weights = weights(sum, letters);
            let settle: fn(i64) -> i64 =
                match (weights.iter().any(|&x| x > 0), weights.iter().any(|&x| x < 0)) {
                    (true, true) => return None,
                    (_, false) => |value| value.min(0),
                    (false, true) => |value| value.max(-1),
                };
            track(sum, &settle, &|value| value >= 0)
        }
        Atom::OnWords(Constraint::In(pattern, domain)) => {
            let is_plain = matches!(pattern.0[..], [Factor::Word { is_reversed: false, .. }]);
            is_plain.then(|| domains[*domain].clone())
        }
        Atom::OnWords(_) => None,
    }
}

impl HullBuilder<'_> {
    fn add_set(&mut self, set: &Set) -> Option<()> {
        self.budget.spend(10_000)?;
        for (at, condition) in set.conditions.iter().enumerate() {
            if self.automaton(set, condition).is_some() {
                continue;
            }
            if let Constraint::Any(cases) = condition {
                return cases.iter().try_for_each(|case| {
                    let mut narrower = set.clone();
                    narrower.conditions.splice(at..=at, case.clone().conjuncts());
                    self.add_set(&narrower)
                });
            }
            sole_variable(set, condition)?;
        }
        let body = self.body(set, &set.pattern.0)?;
        self.cfg.bodies[self.cfg.start].push(body);
        (self.cfg.size() <= MAX_SIZE).then_some(())
    }

    fn letters_of(&self, set: &Set, variable: Variable) -> usize {
        if set.pattern.spells(variable) { self.cfg.letters } else { 1 }
    }

    fn automaton(&mut self, set: &Set, condition: &Constraint) -> Option<Dfa> {
        let (letters, domains) =
            (self.letters_of(set, sole_variable(set, condition)?), self.domains);
        condition.automaton(
            letters,
            &|atom, budget| spelled_atom(atom, letters, domains, budget),
            self.budget,
        )
    }

    /// What a variable's conditions allow: an automaton, and the conditions that it leaves out.
    fn values<'s>(
        &mut self,
        set: &'s Set,
        variable: Variable,
    ) -> Option<(Dfa, Vec<&'s Constraint>)> {
        let (mut values, mut others) =
            (Dfa::constant(self.letters_of(set, variable), true), Vec::new());
        for condition in
            set.conditions.iter().filter(|candidate| candidate.variables().contains(&variable))
        {
            match self.automaton(set, condition) {
                Some(dfa) => values = values.and(&dfa, self.budget)?,
                None => others.push(condition),
            }
        }
        Some((values, others))
    }

    /// The variables of these factors stand nowhere else.
    fn body(&mut self, set: &Set, mut factors: &[Factor]) -> Option<Vec<usize>> {
        let mut body = Vec::new();
        while let Some((first, rest)) = factors.split_first() {
            let (always, by_letter) = spelling(first, self.cfg.letters)?;
            body.extend(always);
            factors = rest;
            let Some(&variable) = first.variables().first() else { continue };
            let (values, others) = self.values(set, variable)?;
            let partner = rest.iter().position(|factor| factor.variables().contains(&variable));
            let is_forwards = !matches!(first, Factor::Word { is_reversed: true, .. });
            let part = match (partner, &others[..]) {
                (None, []) => self.nest(&values, &by_letter, &[], &[]),
                (None, [other]) if set.pattern.spells(variable) => {
                    let shape = shape_of(other, variable, self.cfg.letters)?;
                    let words = Transducer::filter(&values).image(&shape, self.budget)?;
                    self.cfg
                        .absorb(&Some(words).filter(|words| words.size() <= MAX_SIZE / 4)?.tidied())
                }
                (Some(at), []) => {
                    let (inner, after) = (&rest[..at], &rest[at + 1..]);
                    let enclosed = Pattern(rest[..=at].to_vec()).variables();
                    let is_crossed = Pattern(after.to_vec())
                        .variables()
                        .iter()
                        .any(|later| enclosed.contains(later));
                    if is_crossed || matches!(rest[at], Factor::Word { is_reversed: false, .. }) {
                        return None;
                    }
                    let (closing, mirrored) = spelling(&rest[at], self.cfg.letters)?;
                    let middle = [self.body(set, inner)?, closing].concat();
                    factors = after;
                    self.nest(&values, &by_letter, &middle, &mirrored)
                }
                _ => return None,
            };
            body.push(is_forwards.then_some(part)?);
        }
        Some(body)
    }

    /// A variable that follows the automaton, writing on its left and its right for each letter.
    fn nest(
        &mut self,
        values: &Dfa,
        left: &[Vec<Letter>],
        middle: &[usize],
        right: &[Vec<Letter>],
    ) -> usize {
        let first = self.cfg.bodies.len();
        for state in values.states() {
            let wrap = |(letter, to): (Letter, usize)| {
                [&left[letter][..], &[first + to], right.get(letter).map_or(&[], Vec::as_slice)]
                    .concat()
            };
            let moves = values.live_moves(state).into_iter().map(wrap);
            self.cfg
                .add_variable(moves.chain(values.finals[state].then(|| middle.to_vec())).collect());
        }
        first
    }
}

fn sole_variable(set: &Set, condition: &Constraint) -> Option<Variable> {
    let variables = condition.variables();
    let &first = variables.first()?;
    (variables.iter().all(|&other| other == first) && set.pattern.variables().contains(&first))
        .then_some(first)
}

/// What a factor writes in any case, and what it writes for each letter of its variable.
fn spelling(factor: &Factor, letters: usize) -> Option<(Vec<Letter>, Vec<Vec<Letter>>)> {
    let Factor::Power(base, exponent) = factor else {
        return Some((Vec::new(), (0..letters).map(|letter| vec![letter]).collect()));
    };
    let repeated =
        |count: i64| {
            Some(base.repeat(
                usize::try_from(count).ok().filter(|count| count * base.len() <= MAX_SIZE)?,
            ))
        };
    let by_letter = match exponent.terms[..] {
        [] => Vec::new(),
        [(factor, Quantity::Number(_))] => vec![repeated(factor)?],
        _ => return None,
    };
    Some((repeated(exponent.constant)?, by_letter))
}

/// A grammar for a condition on one word that no finite automaton can check.
fn shape_of(condition: &Constraint, word: Variable, letters: usize) -> Option<Cfg> {
    let is_mirror = |condition: &Constraint| {
        let plain = Pattern::word(word);
        [(plain.clone(), plain.reversed()), (plain.reversed(), plain)]
            .into_iter()
            .any(|(left, right)| *condition == Constraint::SameWord(left, right))
    };
    let mut cfg = Cfg::new(letters);
    let start = cfg.start;
    let mut bodies: Vec<Vec<usize>> =
        (0..letters).map(|letter| vec![letter, start, letter]).collect();
    match condition {
        Constraint::Compare(left, relation, right) => {
            return balance(&left.clone().plus(-1, right), *relation, letters);
        }
        Constraint::Not(inner) if is_mirror(inner) => {
            let any = cfg.absorb(&Cfg::of_automaton(&Dfa::constant(letters, true)));
            for first in 0..letters {
                bodies.extend(
                    (0..letters).filter(|&last| last != first).map(|last| vec![first, any, last]),
                );
            }
        }
        _ if is_mirror(condition) => {
            bodies.extend((0..letters).map(|letter| vec![letter]).chain([Vec::new()]))
        }
        _ => return None,
    }
    cfg.bodies[start] = bodies;
    Some(cfg)
}

/// Compares a sum with 0, where each letter adds 1, 0 or −1. A word that comes to `k` is `k` letters
/// that add 1, with words that come to 0 around and between them.
fn balance(sum: &Linear, relation: Relation, letters: usize) -> Option<Cfg> {
    let (weights, goal) = (weights(sum, letters), -sum.constant);
    if !sum.is_plain() || goal.abs() > 16 || weights.iter().any(|weight| weight.abs() > 1) {
        return None;
    }
    let mut cfg = Cfg::new(letters);
    let mut class = |weight| {
        cfg.add_variable(
            (0..letters).filter(|&at| weights[at] == weight).map(|at| vec![at]).collect(),
        )
    };
    let (down, idle, up) = (class(-1), class(0), class(1));
    let even = cfg.bodies.len();
    cfg.add_variable(vec![
        vec![up, even, down, even],
        vec![down, even, up, even],
        vec![idle, even],
        Vec::new(),
    ]);
    let edge = goal.abs() + 1;
    for total in (-edge..=edge).filter(|total| relation.allows(total.cmp(&goal))) {
        let step = if total < 0 { down } else { up };
        let mut body = [even, step].repeat(total.unsigned_abs() as usize);
        // The totals beyond the edge compare as the edge does.
        let onwards = cfg.bodies.len();
        body.push(if total.abs() == edge {
            cfg.add_variable(vec![vec![even], vec![even, step, onwards]])
        } else {
            even
        });
        cfg.bodies[letters].push(body);
    }
    Some(cfg)
}
