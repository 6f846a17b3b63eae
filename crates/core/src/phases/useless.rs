//! What the two phases for useless symbols share: find a set, then drop the rules that leave it.

use super::catalogue::{StepKind, Workbench};
use crate::record::{EntryId, Finding};
use cfg_tutor_grammar::closure::SetKind;

pub(super) fn keep_only(bench: &mut Workbench, kind: SetKind, dropping: StepKind) {
    let input = bench.input.clone();
    let useful = kind.of(&input);
    bench.show_closure(useful.rounds(), |fact| useful.facts()[fact].proof);
    for (id, rule) in input.rules().iter_enumerated() {
        if !useful.contains_all_of(rule) {
            bench.begin_removing(dropping, EntryId::of_input(id));
        }
    }
    bench.finding = Finding::Set(kind, useful);
}
