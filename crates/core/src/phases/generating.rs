//! The `generating` phase: drops the rules that mention a symbol which derives no word.

use super::catalogue::{StepKind, Workbench};
use super::form::Condition::*;
use super::profile::{Profile, TreeChange, Undoes};
use super::useless::keep_only;
use cfg_tutor_grammar::closure::SetKind;

pub(super) const PROFILE: Profile = Profile {
    needs: &[],
    achieves: &[AllGenerating],
    undoes: Undoes::Only(&[AllReachable]),
    tree_change: TreeChange::None,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DropRule;

pub(super) fn run(bench: &mut Workbench) {
    keep_only(bench, SetKind::Generating, StepKind::Generating(DropRule));
}
