//! The record of a run that ends in a grammar: every rule that it saw or wrote, and the steps that
//! changed them.

use super::finding::Finding;
use cfg_tutor_grammar::{Grammar, Rule, RuleId, Symbol, id};
use index_vec::IndexVec;
use std::ops::Range;
use std::sync::Arc;

id! {
    /// A rule's position in [`GrammarRecord::entries`].
    pub struct EntryId;
}

impl EntryId {
    /// The input's rules come first, in their own order.
    pub fn of_input(rule: RuleId) -> Self {
        Self::new(rule.index())
    }

    /// The inverse of [`Self::of_input`].
    pub fn in_input(self) -> RuleId {
        RuleId::new(self.index())
    }
}

/// An optional number in four bytes. A record at the limits holds millions of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Packed(u32);

impl Packed {
    pub const NONE: Self = Self(u32::MAX);

    pub fn some(number: usize) -> Self {
        Self(number as u32)
    }

    pub fn of_entry(entry: Option<EntryId>) -> Self {
        entry.map_or(Self::NONE, |entry| Self::some(entry.index()))
    }

    pub fn get(self) -> Option<usize> {
        (self != Self::NONE).then_some(self.0 as usize)
    }

    pub fn entry(self) -> Option<EntryId> {
        self.get().map(EntryId::new)
    }
}

/// A rule with its life in the run and the rules that it came from.
#[derive(Clone, Debug)]
pub struct Entry {
    pub rule: Rule,
    pub(super) added_at: Packed,
    pub(super) removed_at: Packed,
    pub(super) source: Packed,
    pub(super) partner: Packed,
}

impl Entry {
    /// The step that added the rule; `None` for a rule of the input.
    pub fn added_at(&self) -> Option<usize> {
        self.added_at.get()
    }

    pub fn removed_at(&self) -> Option<usize> {
        self.removed_at.get()
    }

    /// The rule that was being rewritten.
    pub fn source(&self) -> Option<EntryId> {
        self.source.entry()
    }

    /// The rule whose body was put into the source, or that let a symbol vanish from it.
    pub fn partner(&self) -> Option<EntryId> {
        self.partner.entry()
    }

    /// Whether the rule is in the grammar once `done` steps have been taken.
    pub fn is_live_after(&self, done: usize) -> bool {
        self.added_at().is_none_or(|step| step < done)
            && self.removed_at().is_none_or(|step| step >= done)
    }
}

/// The part that a rule plays in a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// The step reads or rewrites it.
    Used,
    Added,
    Removed,
    /// The step made it again, and dropped the copy.
    Duplicate,
    /// The step would have made it again, but it was removed earlier.
    Withheld,
}

/// The grammar that a step works on, and so what "before" means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Baseline {
    Input,
    PreviousStep,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct RecordedStep<A> {
    pub action: A,
    pub first_change: u32,
}

#[derive(Clone, Debug)]
pub struct GrammarRecord<A> {
    pub input: Arc<Grammar>,
    pub output: Arc<Grammar>,
    pub finding: Finding,
    pub(crate) baseline: Baseline,
    pub entries: IndexVec<EntryId, Entry>,
    pub(super) steps: Vec<RecordedStep<A>>,
    pub(super) changes: Vec<(EntryId, Role)>,
    /// Every entry, grouped by head, each new rule beside its source.
    pub(super) layout: Vec<EntryId>,
    pub(super) rows: Vec<Range<u32>>,
    pub(super) output_entries: IndexVec<RuleId, EntryId>,
}

impl<A: Copy> GrammarRecord<A> {
    pub fn step_count(&self) -> usize {
        self.steps.len()
    }

    pub fn action(&self, step: usize) -> A {
        self.steps[step].action
    }

    pub fn actions(&self) -> impl Iterator<Item = A> + '_ {
        self.steps.iter().map(|step| step.action)
    }

    pub fn rule(&self, entry: EntryId) -> &Rule {
        &self.entries[entry].rule
    }

    pub fn changes(&self, step: usize) -> &[(EntryId, Role)] {
        let next = self.steps.get(step + 1);
        let end = next.map_or(self.changes.len(), |next| next.first_change as usize);
        &self.changes[self.steps[step].first_change as usize..end]
    }

    pub fn with_role(&self, step: usize, wanted: Role) -> impl Iterator<Item = EntryId> + '_ {
        self.changes(step).iter().filter(move |(_, role)| *role == wanted).map(|(id, _)| *id)
    }

    pub fn rules_with(&self, step: usize, role: Role) -> impl Iterator<Item = &Rule> {
        self.with_role(step, role).map(|id| self.rule(id))
    }

    pub fn row_count(&self) -> usize {
        self.rows.len()
    }

    /// Every rule that one head has at any time in the run, in reading order. Never empty.
    pub fn row(&self, row: usize) -> &[EntryId] {
        let range = &self.rows[row];
        &self.layout[range.start as usize..range.end as usize]
    }

    pub fn row_head(&self, row: usize) -> Symbol {
        self.rule(self.row(row)[0]).head
    }

    /// The rules once `done` steps have been taken, in reading order.
    pub fn rules_after(&self, done: usize) -> impl Iterator<Item = &Rule> {
        let entries = self.layout.iter().map(|&id| &self.entries[id]);
        entries.filter(move |entry| entry.is_live_after(done)).map(|entry| &entry.rule)
    }

    /// The entry that became a rule of the output.
    pub(crate) fn entry_of_output(&self, rule: RuleId) -> EntryId {
        self.output_entries[rule]
    }

    /// Whether the run made `symbol`.
    pub fn introduced(&self, symbol: Symbol) -> bool {
        symbol.is_variable() && symbol.index() >= self.input.names().count()
    }

    pub fn changed_nothing(&self) -> bool {
        !self.changes.iter().any(|(_, role)| matches!(role, Role::Added | Role::Removed))
    }
}
