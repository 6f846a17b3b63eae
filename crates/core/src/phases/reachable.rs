//! The `reachable` phase: drops the rules that no derivation from the start gets to.

use super::catalogue::{StepKind, Workbench};
use super::form::Condition::*;
use super::profile::{Profile, TreeChange, Undoes};
use super::useless::keep_only;
use cfg_tutor_grammar::closure::SetKind;

pub(super) const PROFILE: Profile = Profile {
    needs: &[],
    achieves: &[AllReachable],
    undoes: Undoes::Only(&[]),
    tree_change: TreeChange::None,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DropRule;

pub(super) fn run(bench: &mut Workbench) {
    keep_only(bench, SetKind::Reachable, StepKind::Reachable(DropRule));
}
