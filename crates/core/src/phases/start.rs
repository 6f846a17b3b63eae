//! The `start` phase: a new start variable that no body mentions.

use super::catalogue::{Phase, StepKind, Workbench};
use super::form::Condition::*;
use super::profile::{PhaseSettings, Profile, TreeChange, Undoes};
use super::style::NewStart;
use crate::record::Parents;
use cfg_tutor_grammar::Rule;
use cfg_tutor_text::Error;

pub(super) const PROFILE: Profile = Profile {
    needs: &[],
    achieves: &[StartInNoBody],
    undoes: Undoes::Only(&[NoUnitRules, NoEpsilonRules, TerminalFirst]),
    tree_change: TreeChange::None,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AddStart;

pub(super) fn run(bench: &mut Workbench, settings: &PhaseSettings) -> Result<(), Error> {
    let style = settings.convention.style;
    if style.new_start == NewStart::IfUsed && !bench.input.start_is_in_a_body() {
        return Ok(());
    }
    let old = bench.start;
    let name = bench.names().of(old).clone();
    bench.start = bench.names_mut().numbered(&style.stem(Phase::Start, stem_of(&name)), &mut 0);
    bench.begin(StepKind::Start(AddStart));
    bench.add(Rule::new(bench.start, [old]), Parents::default())?;
    Ok(())
}

/// The name without its primes and its number; `S` if what is left cannot take a subscript.
fn stem_of(name: &str) -> &str {
    let stem = name.trim_end_matches('\'');
    let stem = match stem.rsplit_once('_') {
        Some((stem, number)) if number.bytes().all(|byte| byte.is_ascii_digit()) => stem,
        _ => stem,
    };
    let is_plain = !stem.is_empty() && stem.chars().all(|c| c.is_alphanumeric() || c == '_');
    if is_plain { stem } else { "S" }
}
