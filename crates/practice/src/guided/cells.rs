//! The task of filling a cell of a CYK table.

use super::{Practice, Task};
use cfg_tutor_core::words::Stretch;
use cfg_tutor_grammar::Symbol;

impl Practice {
    /// The first split that puts a variable into a cell.
    pub(super) fn split_for(&self, variable: Symbol, cell: Stretch) -> Option<usize> {
        let mut variables = self.cyk.as_ref()?.variables(cell);
        variables.find(|&(found, _)| found == variable).map(|(_, split)| split)
    }

    pub(super) fn task_after_cell(&self, cell: Stretch) -> Task {
        let cells = self.cyk.iter().flat_map(|cyk| cyk.stretches());
        cells.skip_while(|&other| other != cell).nth(1).map_or(Task::Done, Task::Cell)
    }
}
