//! Sets of lists of natural numbers, closed under union, sum and repeated sum.

use cfg_tutor_grammar::automata::Dfa;
use cfg_tutor_grammar::automata::digits::{self, Affine};
use cfg_tutor_grammar::work::Budget;

/// A set with a larger number is given up, so that sums cannot overflow.
const MAX_NUMBER: usize = 100_000;

type Vector = Vec<usize>;

/// The base, plus each period any number of times. No period is zero.
#[derive(Clone, PartialEq)]
pub(super) struct Cone {
    pub base: Vector,
    pub periods: Vec<Vector>,
}

/// A union of cones.
#[derive(Clone, PartialEq)]
pub(super) struct Semilinear {
    width: usize,
    pub cones: Vec<Cone>,
}

fn sum(left: &[usize], right: &[usize]) -> Vector {
    left.iter().zip(right).map(|(x, y)| x + y).collect()
}

pub(super) fn difference(left: &[usize], right: &[usize]) -> Option<Vector> {
    left.iter().zip(right).map(|(x, y)| x.checked_sub(*y)).collect()
}

/// Whether a list is a sum of periods. Out of budget it says no, which only keeps a set untidy.
fn is_sum_of(list: &[usize], periods: &[Vector], budget: &mut Budget) -> bool {
    let Some((first, others)) = periods.split_first() else { return list.iter().all(|&x| x == 0) };
    let mut rest = Some(list.to_vec());
    while let Some(list) = rest.filter(|_| budget.spend(16).is_some()) {
        if is_sum_of(&list, others, budget) {
            return true;
        }
        rest = difference(&list, first);
    }
    false
}

impl Cone {
    fn add_period(&mut self, period: &[usize], budget: &mut Budget) {
        if is_sum_of(period, &self.periods, budget) {
            return;
        }
        self.periods.push(period.to_vec());
        for at in (0..self.periods.len() - 1).rev() {
            let old = self.periods.remove(at);
            if !is_sum_of(&old, &self.periods, budget) {
                self.periods.insert(at, old);
            }
        }
    }

    fn covers(&self, other: &Self, budget: &mut Budget) -> bool {
        difference(&other.base, &self.base)
            .is_some_and(|gap| is_sum_of(&gap, &self.periods, budget))
            && other.periods.iter().all(|period| is_sum_of(period, &self.periods, budget))
    }

    /// The union, if `other` is this cone with one more period that is used at least once.
    fn joined(&self, other: &Self, budget: &mut Budget) -> Option<Self> {
        let gap = difference(&other.base, &self.base)?;
        let mut wider = self.clone();
        wider.add_period(&gap, budget);
        let shifted = Self { base: other.base.clone(), periods: wider.periods.clone() };
        (shifted.covers(other, budget) && other.covers(&shifted, budget)).then_some(wider)
    }
}

impl Semilinear {
    pub fn empty(width: usize) -> Self {
        Self { width, cones: Vec::new() }
    }

    pub fn single(base: Vector) -> Self {
        Self { width: base.len(), cones: vec![Cone { base, periods: Vec::new() }] }
    }

    pub fn zero(width: usize) -> Self {
        Self::single(vec![0; width])
    }

    fn insert(&mut self, mut cone: Cone, budget: &mut Budget) -> Option<()> {
        cone.base.iter().all(|&x| x <= MAX_NUMBER).then_some(())?;
        loop {
            budget.spend(32 * (1 + self.cones.len()))?;
            if self.cones.iter().any(|old| old.covers(&cone, budget)) {
                return Some(());
            }
            self.cones.retain(|old| !cone.covers(old, budget));
            let mut union_with =
                |old: &Cone| old.joined(&cone, budget).or_else(|| cone.joined(old, budget));
            match self.cones.iter().find_map(&mut union_with) {
                Some(wider) => cone = wider,
                None => {
                    self.cones.push(cone);
                    return Some(());
                }
            }
        }
    }

    pub fn include(&mut self, other: &Self, budget: &mut Budget) -> Option<()> {
        other.cones.iter().try_for_each(|cone| self.insert(cone.clone(), budget))
    }

    /// Each of these plus each of the others.
    pub fn plus(&self, other: &Self, budget: &mut Budget) -> Option<Self> {
        let mut sums = Self::empty(self.width);
        for ours in &self.cones {
            for theirs in &other.cones {
                let mut cone =
                    Cone { base: sum(&ours.base, &theirs.base), periods: ours.periods.clone() };
                for period in &theirs.periods {
                    cone.add_period(period, budget);
                }
                sums.insert(cone, budget)?;
            }
        }
        Some(sums)
    }

    /// All sums of any number of members. As the order is of no account, each cone is taken in turn.
    pub fn repeated(&self, budget: &mut Budget) -> Option<Self> {
        self.cones.iter().try_fold(Self::zero(self.width), |sums, cone| {
            let (mut star, mut once_or_more) = (Self::zero(self.width), cone.clone());
            once_or_more.add_period(&cone.base, budget);
            star.insert(once_or_more, budget)?;
            sums.plus(&star, budget)
        })
    }

    /// Whether it has a whole cone, as far as taking that apart by its periods can show.
    fn has(&self, base: &[usize], periods: &[Vector], budget: &mut Budget) -> bool {
        let mut is_covered = |base: Vector| {
            let cone = Cone { base, periods: periods.to_vec() };
            self.cones.iter().any(|kept| kept.covers(&cone, budget))
        };
        if is_covered(base.to_vec()) {
            return true;
        }
        let used = (0..periods.len()).find(|&at| is_covered(sum(base, &periods[at])));
        used.is_some_and(|at| {
            self.has(base, &[&periods[..at], &periods[at + 1..]].concat(), budget)
        })
    }

    /// The same set in fewer cones, each with its base as low as it will go.
    pub fn tidied(&self, budget: &mut Budget) -> Option<Self> {
        let mut tidy = Self::empty(self.width);
        for Cone { mut base, periods } in self.cones.iter().cloned() {
            for period in &periods {
                while let Some(lower) =
                    difference(&base, period).filter(|lower| self.has(lower, &periods, budget))
                {
                    base = lower;
                }
            }
            tidy.insert(Cone { base, periods }, budget)?;
        }
        Some(tidy)
    }

    pub fn automaton(&self, budget: &mut Budget) -> Option<Dfa> {
        self.cones.iter().try_fold(
            Dfa::constant(1 << self.width, false),
            |all, Cone { base, periods }| {
                let count = Some(periods.len()).filter(|&count| count <= digits::MAX_NUMBERS)?;
                let column = |at: usize| Affine {
                    constant: base[at] as isize,
                    factors: periods.iter().map(|period| period[at] as isize).collect(),
                };
                let columns: Vec<Affine> = (0..self.width).map(column).collect();
                all.or(&digits::image(&Dfa::constant(1 << count, true), &columns, budget)?, budget)
            },
        )
    }
}
