//! The two panes of a step, worked out from the record.

use super::grammar::{Baseline, EntryId, GrammarRecord, Role};
use index_vec::{IndexVec, index_vec};

/// How a rule appears in a pane.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Look {
    Plain,
    /// The step reads or rewrites it.
    InUse,
    /// The step hands its body to another head.
    Inherited,
    /// In the After pane: it is unchanged, and in use or inherited in the Before pane.
    Read,
    Added,
    Removed,
    /// The step made it again, and dropped the copy.
    Duplicate,
    /// An earlier step of the run added it.
    AddedEarlier,
    /// An earlier step of the run removed it.
    RemovedEarlier,
}

/// How much of the work the panes show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Showing {
    Step,
    /// What the step works on, without what it does.
    Question,
    /// All that the run has done.
    WholeRun,
}

pub struct Scene<'a, A> {
    record: &'a GrammarRecord<A>,
    step: usize,
    showing: Showing,
    is_used: IndexVec<EntryId, bool>,
    is_duplicated: IndexVec<EntryId, bool>,
    /// They are sorted, for a binary search.
    pub inherited: Vec<EntryId>,
}

impl<'a, A: Copy> Scene<'a, A> {
    pub fn new(record: &'a GrammarRecord<A>, step: usize, showing: Showing) -> Self {
        let flags = |role| {
            let mut flags = index_vec![false; record.entries.len()];
            for id in record.with_role(step, role) {
                flags[id] = true;
            }
            flags
        };
        Self {
            record,
            step,
            showing,
            is_used: flags(Role::Used),
            is_duplicated: flags(Role::Duplicate),
            inherited: Vec::new(),
        }
    }

    /// How the rule looks in the Before pane, if it is there.
    pub fn before(&self, id: EntryId) -> Option<Look> {
        let entry = &self.record.entries[id];
        if self.showing == Showing::WholeRun {
            return entry.added_at().is_none().then_some(Look::Plain);
        }
        let done = match self.record.baseline {
            Baseline::Input => 0,
            Baseline::PreviousStep => self.step,
        };
        // Even if it has been replaced: the left-corner construction keeps reading its input.
        if self.is_used[id]
            && !self.hides_rules_in_use()
            && entry.added_at().is_none_or(|step| step < self.step)
        {
            Some(Look::InUse)
        } else if !entry.is_live_after(done) {
            None
        } else if entry.removed_at().is_some_and(|step| step < self.step) {
            Some(Look::RemovedEarlier)
        } else if self.inherited.binary_search(&id).is_ok() {
            Some(Look::Inherited)
        } else {
            Some(Look::Plain)
        }
    }

    /// How the rule looks in the After pane, if it is there.
    pub fn after(&self, id: EntryId) -> Option<Look> {
        let entry = &self.record.entries[id];
        let look = match (self.showing, entry.added_at(), entry.removed_at()) {
            (Showing::Step, ..) => self.after_step(id),
            (Showing::Question, ..) => entry.is_live_after(self.step).then_some(Look::Plain),
            (Showing::WholeRun, None, None) => Some(Look::Plain),
            (Showing::WholeRun, None, Some(_)) => Some(Look::Removed),
            (Showing::WholeRun, Some(_), None) => Some(Look::Added),
            (Showing::WholeRun, Some(_), Some(_)) => None,
        }?;
        let is_read =
            look == Look::Plain && matches!(self.before(id), Some(Look::InUse | Look::Inherited));
        Some(if is_read { Look::Read } else { look })
    }

    /// Where a step changes no rule, the rule that it reads is the answer to its question.
    fn hides_rules_in_use(&self) -> bool {
        self.showing == Showing::Question
            && self.record.changes(self.step).iter().all(|&(id, role)| {
                role == Role::Used && self.record.entries[id].removed_at() != Some(self.step)
            })
    }

    fn after_step(&self, id: EntryId) -> Option<Look> {
        let entry = &self.record.entries[id];
        if entry.removed_at() == Some(self.step) {
            Some(Look::Removed)
        } else if !entry.is_live_after(self.step + 1) {
            None
        } else if entry.added_at() == Some(self.step) {
            Some(Look::Added)
        } else if self.is_duplicated[id] {
            Some(Look::Duplicate)
        } else if entry.added_at().is_some() && self.record.baseline == Baseline::Input {
            Some(Look::AddedEarlier)
        } else {
            Some(Look::Plain)
        }
    }

    /// The rows with a rule in either pane.
    pub fn rows(&self) -> Vec<usize> {
        let is_shown = |&id: &EntryId| self.before(id).is_some() || self.after(id).is_some();
        let rows = 0..self.record.row_count();
        rows.filter(|&row| self.record.row(row).iter().any(is_shown)).collect()
    }

    /// The rule to keep in view.
    pub fn focus(&self) -> Option<EntryId> {
        self.record.changes(self.step).first().map(|(id, _)| *id)
    }
}
