//! The subtask of filling a cell of a CYK table.

use cfg_tutor_core::words::{Cyk, Stretch};
use cfg_tutor_grammar::Symbol;

pub(super) fn holds(cyk: &Cyk, cell: Stretch, variable: Symbol) -> bool {
    cyk.variables(cell).any(|(found, _)| found == variable)
}

/// The cell that is filled next.
pub(super) fn after(cyk: &Cyk, cell: Stretch) -> Option<Stretch> {
    cyk.stretches().skip_while(|&other| other != cell).nth(1)
}
