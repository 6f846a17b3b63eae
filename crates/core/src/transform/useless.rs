//! The `generating` and `reachable` phases: find a set, then drop the rules that leave it.

use super::run::{Action, Finding};
use super::workbench::Workbench;
use crate::closure::Closure;

pub(super) fn keep_only(bench: &mut Workbench, useful: Closure) {
    bench.show_closure(useful.rounds(), &|fact| useful.facts()[fact].proof);
    let input = bench.input.clone();
    for (id, rule) in input.rules().iter().enumerate() {
        if !useful.contains_all_of(rule) {
            bench.begin_on(Action::DropUseless, id);
            bench.remove(id);
        }
    }
    bench.finding = Finding::Set(useful);
}
