//! Decides which claims are proved by steps that may go round in circles.
//!
//! A step turns a counterexample to its claim into one to a premise. The word may get shorter. If it
//! stays, we watch the parse tree of the first symbol, or that of the last. A claim is proved if steps
//! can be chosen so that every endless path either shortens the word again and again, or from some
//! point on watches one tree that is never replaced and shrinks again and again. Neither can go on
//! for ever, so there is no counterexample.
//!
//! Those claims are a fixpoint in four layers, one for each kind of premise:
//!
//! | Layer | The premise | Circles |
//! | --- | --- | --- |
//! | `assumed` | has a shorter word | allowed |
//! | `settled` | is proved on its own, watching either tree | not allowed |
//! | `watched` | has a smaller tree | allowed |
//! | `reached` | has the same tree | not allowed |

use cfg_tutor_grammar::work::Budget;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum TreeSize {
    Smaller,
    Kept,
    Replaced,
}

#[derive(Clone, Copy)]
pub(super) enum Progress {
    ShorterWord,
    /// The word stays, and this is what becomes of the first tree and of the last.
    SameWord([TreeSize; 2]),
}

pub(super) struct Premise {
    pub claim: usize,
    pub change: Progress,
}

pub(super) type ProofStep = Vec<Premise>;

type Holds<'a> = &'a dyn Fn(&Premise, &[bool]) -> bool;

/// Sets each of the `open` claims to whether a step supports it, until nothing changes. From all
/// false that is the least fixpoint, and from all true the greatest.
fn stabilise(
    steps: &[Vec<ProofStep>],
    open: &[usize],
    claims: &mut [bool],
    holds: Holds<'_>,
    budget: &mut Budget,
) -> Option<()> {
    let mut open = open.to_vec();
    loop {
        let (count, mut work) = (open.len(), 0);
        open.retain(|&claim| {
            work += 2 + 2 * steps[claim].len();
            let is_supported =
                steps[claim].iter().any(|step| step.iter().all(|premise| holds(premise, claims)));
            std::mem::replace(&mut claims[claim], is_supported) == is_supported
        });
        budget.spend(work)?;
        if open.len() == count {
            return Some(());
        }
    }
}

/// Premises mostly come after their claims, so the last is first.
fn listed(claims: &[bool], without: &[bool]) -> Vec<usize> {
    (0..claims.len()).rev().filter(|&claim| claims[claim] && !without[claim]).collect()
}

pub(super) async fn proved(steps: &[Vec<ProofStep>], budget: &mut Budget) -> Option<Vec<bool>> {
    let none = vec![false; steps.len()];
    let mut assumed = vec![true; steps.len()];
    loop {
        // This only saves time, by dropping what no circle of any kind could prove.
        stabilise(
            steps,
            &listed(&assumed, &none),
            &mut assumed,
            &|premise, known| known[premise.claim],
            budget,
        )?;
        let mut settled = none.clone();
        loop {
            let before = settled.clone();
            for end in 0..2 {
                settled = by_watching(steps, end, &assumed, &settled, budget)?;
                budget.pause_if_due().await;
            }
            if settled == before {
                break;
            }
        }
        if settled == assumed {
            return Some(settled);
        }
        assumed = settled;
    }
}

/// Those that are settled, and those that follow by watching the tree at one end.
fn by_watching(
    steps: &[Vec<ProofStep>],
    end: usize,
    assumed: &[bool],
    settled: &[bool],
    budget: &mut Budget,
) -> Option<Vec<bool>> {
    let mut watched = assumed.to_vec();
    loop {
        let holds = |&Premise { claim, change }: &Premise, reached: &[bool]| match change {
            Progress::ShorterWord => assumed[claim],
            Progress::SameWord(trees) => match trees[end] {
                TreeSize::Replaced => settled[claim],
                TreeSize::Smaller => watched[claim],
                TreeSize::Kept => reached[claim],
            },
        };
        let mut reached = settled.to_vec();
        stabilise(steps, &listed(&watched, settled), &mut reached, &holds, budget)?;
        if reached == watched {
            return Some(reached);
        }
        watched = reached;
    }
}
