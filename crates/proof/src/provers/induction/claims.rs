//! The steps that reduce a claim `γ ⊆ X` to others. In each, a word of `γ` that `X` lacks, with its
//! parse trees, gives such a word for one of the others.
//!
//! - **Same:** `X ⊆ X` needs nothing.
//! - **Rule:** with `X → Y`, it follows from `γ ⊆ Y`; with `X → Y Z`, from `α ⊆ Y` and `β ⊆ Z` for `γ = αβ`.
//! - **Fold:** `αδβ ⊆ X` follows from `δ ⊆ Y` and `αYβ ⊆ X`.
//! - **Cases:** `αAβ ⊆ X` follows from `αδβ ⊆ X` for every body `δ` of `A`.

use super::descent::{Premise, Progress, ProofStep, TreeSize};
use super::evidence::{TestWords, has, members};
use cfg_tutor_grammar::automata::Numbering;
use cfg_tutor_grammar::graph::reach;
use cfg_tutor_grammar::work::Budget;

/// The parts of a sequence are looked at by recursion, so it must be short.
const MAX_SEQUENCE_LENGTH: usize = 64;

#[derive(Clone, Copy, PartialEq, Eq)]
enum ClaimStatus {
    /// A rule of the target fits, which is nearly always the way.
    Fitted,
    Folded,
    Stuck,
    Exhausted,
}

pub(super) struct Claims {
    evidence: TestWords,
    /// Each is `X` and then `γ`. The first is the one to prove.
    keys: Numbering,
    standings: Vec<ClaimStatus>,
    /// The steps of each claim that has been expanded.
    pub steps: Vec<Vec<ProofStep>>,
}

/// What becomes of the first and the last tree when the symbols in a range of `length` are replaced.
fn change(range: std::ops::Range<usize>, length: usize, at_the_end: TreeSize) -> Progress {
    let tree = |is_touched| if is_touched { at_the_end } else { TreeSize::Kept };
    Progress::SameWord([tree(range.start == 0), tree(range.end == length)])
}

impl Claims {
    pub fn new(evidence: TestWords) -> Self {
        let mut keys = Numbering::default();
        keys.of(&[evidence.target_start, evidence.both.start]);
        Self { evidence, keys, standings: Vec::new(), steps: Vec::new() }
    }

    fn is_likely(
        &mut self,
        sequence: &[usize],
        symbol: usize,
        budget: &mut Budget,
    ) -> Option<bool> {
        Some(
            sequence.len() <= MAX_SEQUENCE_LENGTH
                && has(self.evidence.cover(sequence, budget)?.likely, symbol),
        )
    }

    fn premise(&mut self, sequence: &[usize], symbol: usize, change: Progress) -> Premise {
        Premise { claim: self.keys.of(&[&[symbol], sequence].concat()), change }
    }

    /// Gives the next new claim the steps that lead to no longer ones. Says whether there was one.
    pub fn expand_next(&mut self, budget: &mut Budget) -> Option<bool> {
        let Some(key) = self.keys.get(self.steps.len()) else { return Some(false) };
        let (symbol, sequence) = (key[0], &key[1..]);
        let (mut steps, mut status) =
            (self.by_rules(sequence, symbol, budget)?, ClaimStatus::Fitted);
        if !has(self.evidence.cover(sequence, budget)?.by_rule, symbol) {
            steps.extend(self.by_folds(sequence, symbol, budget)?);
            status = if steps.is_empty() { ClaimStatus::Stuck } else { ClaimStatus::Folded };
        }
        self.steps.push(steps);
        self.standings.push(status);
        Some(true)
    }

    /// The claims that are still needed and have steps left to try, as far as `depth` allows.
    pub fn open(&self, proved: &[bool], depth: usize) -> Vec<usize> {
        let premises =
            |steps: &Vec<ProofStep>| steps.iter().flatten().map(|premise| premise.claim).collect();
        let successors: Vec<Vec<usize>> = self.steps.iter().map(premises).collect();
        let mut needed = reach(&successors, vec![0], &mut proved.to_vec());
        needed.retain(|&claim| {
            let delay = match self.standings[claim] {
                ClaimStatus::Stuck => 0,
                ClaimStatus::Folded => 2,
                ClaimStatus::Fitted => 5,
                ClaimStatus::Exhausted => return false,
            };
            self.keys[claim].len() - 1 + delay <= depth
        });
        needed
    }

    pub fn deepen(&mut self, claim: usize, budget: &mut Budget) -> Option<()> {
        let key = self.keys.get(claim)?;
        let (symbol, sequence) = (key[0], &key[1..]);
        let mut steps = Vec::new();
        if std::mem::replace(&mut self.standings[claim], ClaimStatus::Exhausted)
            == ClaimStatus::Fitted
        {
            steps = self.by_folds(sequence, symbol, budget)?;
        }
        'places: for at in (0..sequence.len())
            .filter(|&at| sequence[at] >= self.evidence.both.letters)
            .collect::<Vec<_>>()
        {
            let bodies = &self.evidence.both.bodies[sequence[at]];
            let cases: Vec<_> = bodies
                .iter()
                .map(|body| [&sequence[..at], body, &sequence[at + 1..]].concat())
                .collect();
            for case in &cases {
                if !self.is_likely(case, symbol, budget)? {
                    continue 'places;
                }
            }
            let change = change(at..at + 1, sequence.len(), TreeSize::Smaller);
            steps.push(cases.iter().map(|case| self.premise(case, symbol, change)).collect());
        }
        self.steps[claim].extend(steps);
        Some(())
    }

    fn by_rules(
        &mut self,
        sequence: &[usize],
        symbol: usize,
        budget: &mut Budget,
    ) -> Option<Vec<ProofStep>> {
        if sequence == [symbol] {
            return Some(vec![Vec::new()]);
        }
        let mut steps = Vec::new();
        for body in self.evidence.binary[symbol].clone() {
            let &[left, right] = &body[..] else {
                if self.is_likely(sequence, body[0], budget)? {
                    steps.push(vec![self.premise(
                        sequence,
                        body[0],
                        Progress::SameWord([TreeSize::Kept; 2]),
                    )]);
                }
                continue;
            };
            for cut in 1..sequence.len() {
                let (first, second) = sequence.split_at(cut);
                if self.is_likely(first, left, budget)? && self.is_likely(second, right, budget)? {
                    let parts = [(first, left), (second, right)];
                    steps.push(
                        parts
                            .map(|(part, symbol)| self.premise(part, symbol, Progress::ShorterWord))
                            .into(),
                    );
                }
            }
        }
        Some(steps)
    }

    /// A part is folded into one of the target's own variables. A single one of those stays.
    fn by_folds(
        &mut self,
        sequence: &[usize],
        symbol: usize,
        budget: &mut Budget,
    ) -> Option<Vec<ProofStep>> {
        let (mut steps, length) = (Vec::new(), sequence.len());
        let variables = self.evidence.both.letters..self.evidence.first_tail;
        for range in (0..length).flat_map(|from| (from + 1..=length).map(move |to| from..to)) {
            let part = &sequence[range.clone()];
            if part.len() == length || (part.len() == 1 && part[0] < self.evidence.binary.len()) {
                continue;
            }
            for variable in members(self.evidence.cover(part, budget)?.likely)
                .filter(|variable| variables.contains(variable))
            {
                let folded =
                    [&sequence[..range.start], &[variable], &sequence[range.end..]].concat();
                if self.is_likely(&folded, symbol, budget)? {
                    steps.push(vec![
                        self.premise(part, variable, Progress::ShorterWord),
                        self.premise(
                            &folded,
                            symbol,
                            change(range.clone(), length, TreeSize::Replaced),
                        ),
                    ]);
                }
            }
        }
        Some(steps)
    }
}
