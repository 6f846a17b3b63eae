//! The `binarize` phase: `A → B C D` becomes `A → B C₁` and `C₁ → C D`. By its style, equal tails
//! share a variable, and the body is split from the right instead.

use super::catalogue::{Phase, StepKind, Workbench};
use super::form::Condition::*;
use super::profile::{PhaseSettings, Profile, TreeChange, Undoes};
use super::style::{Side, Tails};
use crate::record::{EntryId, Parents};
use cfg_tutor_grammar::{Rule, Symbol};
use cfg_tutor_text::Error;
use rustc_hash::FxHashMap;

pub(super) const PROFILE: Profile = Profile {
    needs: &[],
    achieves: &[AtMostTwoSymbols],
    undoes: Undoes::Only(&[TerminalFirst]),
    tree_change: TreeChange::Cascade,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Split(pub Side);

/// The variable for each tail, by the tail's first symbol and the symbol that stands for its rest.
type Known = FxHashMap<(Symbol, Symbol), Symbol>;

pub(super) async fn run(bench: &mut Workbench, settings: &PhaseSettings) -> Result<(), Error> {
    let input = bench.input.clone();
    let (mut tails, style) = (Known::default(), settings.convention.style);
    let stem = style.stem(Phase::Binarize, "C");
    let mut next_number = 1;
    for (id, rule) in input.rules().iter_enumerated().filter(|(_, rule)| rule.body.len() > 2) {
        let source = EntryId::of_input(id);
        let body = style.split.first(rule.body.to_vec());
        let (front, rest) = without_known_tail(&body, &tails);
        bench.pause_if_due().await;
        bench.begin_removing(StepKind::Binarize(Split(style.split)), source);
        let mut head = rule.head;
        for (at, &first) in front.iter().enumerate() {
            let second = if at + 1 == front.len() {
                rest
            } else {
                bench.names_mut().numbered(&stem, &mut next_number)
            };
            if at > 0 && style.tails == Tails::Shared {
                tails.insert((first, second), head);
            }
            bench.add_new(
                Rule::new(head, style.split.first(vec![first, second])),
                Parents::from(source),
            )?;
            head = second;
        }
    }
    Ok(())
}

/// Cuts off the longest tail that one symbol stands for already. Returns the front and that symbol.
fn without_known_tail<'a>(body: &'a [Symbol], tails: &Known) -> (&'a [Symbol], Symbol) {
    let mut length = body.len() - 1;
    let mut rest = body[length];
    while length > 1
        && let Some(&shared) = tails.get(&(body[length - 1], rest))
    {
        length -= 1;
        rest = shared;
    }
    (&body[..length], rest)
}
