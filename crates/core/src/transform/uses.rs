//! Which live rules mention a variable, for the phases that rewrite their own output.

use super::run::EntryId;
use super::workbench::Workbench;
use crate::grammar::Symbol;

#[derive(Default)]
pub(super) struct Uses {
    by_variable: Vec<Vec<u32>>,
    indexed: usize,
}

impl Uses {
    pub fn of(&mut self, bench: &Workbench, variable: Symbol) -> Vec<EntryId> {
        self.by_variable.resize_with(bench.names().count(), Vec::new);
        for id in self.indexed..bench.entry_count() {
            for symbol in bench.rule(id).body.iter().filter(|symbol| symbol.is_variable()) {
                let users = &mut self.by_variable[symbol.index()];
                if users.last() != Some(&(id as u32)) {
                    users.push(id as u32);
                }
            }
        }
        self.indexed = bench.entry_count();
        self.by_variable[variable.index()]
            .iter()
            .map(|&id| id as usize)
            .filter(|&id| bench.is_live(id))
            .collect()
    }
}
