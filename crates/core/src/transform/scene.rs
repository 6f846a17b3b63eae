//! The two panes of a step, worked out from the phase's record.

use super::run::{EntryId, Role, Run};

/// How a rule appears in a pane.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Look {
    Plain,
    /// The step reads or rewrites it.
    InUse,
    Added,
    Removed,
    /// The step made it again, and dropped the copy.
    Duplicate,
    /// An earlier step of the phase added it.
    AddedEarlier,
    /// An earlier step of the phase removed it.
    RemovedEarlier,
}

pub struct Scene<'a> {
    run: &'a Run,
    step: usize,
    used: Vec<bool>,
    duplicated: Vec<bool>,
}

impl<'a> Scene<'a> {
    pub fn new(run: &'a Run, step: usize) -> Self {
        let flags = |role| {
            let mut flags = vec![false; run.entries.len()];
            run.with_role(step, role).for_each(|id| flags[id] = true);
            flags
        };
        Self { run, step, used: flags(Role::Used), duplicated: flags(Role::Duplicate) }
    }

    /// How the rule looks in the Before pane, if it is there.
    pub fn before(&self, id: EntryId) -> Option<Look> {
        let entry = &self.run.entries[id];
        let is_there = entry.is_live_after(if self.run.is_cumulative { self.step } else { 0 });
        // The left-corner construction keeps reading the input's rules after it has replaced them.
        let is_recalled = self.used[id] && entry.added_at().is_none_or(|step| step < self.step);
        (is_there || is_recalled).then(|| match entry.removed_at() {
            _ if self.used[id] => Look::InUse,
            Some(step) if step < self.step => Look::RemovedEarlier,
            _ => Look::Plain,
        })
    }

    /// How the rule looks in the After pane, if it is there.
    pub fn after(&self, id: EntryId) -> Option<Look> {
        let entry = &self.run.entries[id];
        if entry.removed_at() == Some(self.step) {
            return Some(Look::Removed);
        }
        entry.is_live_after(self.step + 1).then(|| match entry.added_at() {
            Some(step) if step == self.step => Look::Added,
            _ if self.duplicated[id] => Look::Duplicate,
            Some(_) if !self.run.is_cumulative => Look::AddedEarlier,
            _ => Look::Plain,
        })
    }

    /// The rows with a rule in either pane.
    pub fn rows(&self) -> Vec<usize> {
        let is_shown = |id| self.before(id).is_some() || self.after(id).is_some();
        (0..self.run.row_count()).filter(|&row| self.run.row(row).any(is_shown)).collect()
    }

    /// The rule to keep in view.
    pub fn focus(&self) -> Option<EntryId> {
        self.run.changes(self.step).next().map(|(id, _)| id)
    }
}
