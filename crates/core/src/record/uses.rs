//! Which live rules mention a variable, for the phases that rewrite their own output.

use super::grammar::EntryId;
use super::workbench::Workbench;
use cfg_tutor_grammar::Symbol;

pub struct Uses {
    by_variable: Vec<Vec<EntryId>>,
    first_unread: EntryId,
}

impl Uses {
    pub fn new() -> Self {
        Self { by_variable: Vec::new(), first_unread: EntryId::new(0) }
    }

    pub(crate) fn of<A>(&mut self, bench: &Workbench<A>, variable: Symbol) -> Vec<EntryId> {
        self.by_variable.resize_with(bench.names().count(), Vec::new);
        for id in bench.entries_from(self.first_unread) {
            for symbol in bench.rule(id).body.iter().filter(|symbol| symbol.is_variable()) {
                let users = &mut self.by_variable[symbol.index()];
                if users.last() != Some(&id) {
                    users.push(id);
                }
            }
        }
        self.first_unread = bench.next_entry();
        self.by_variable[variable.index()].iter().copied().filter(|&id| bench.is_live(id)).collect()
    }
}
