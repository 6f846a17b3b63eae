//! The record of one phase: every rule that it saw or wrote, and the steps that changed them.

use super::Phase;
use super::triples::Construction;
use crate::closure::{Closure, Rounds, UnitPairs};
use crate::grammar::{Grammar, Rule, Symbol};
use std::ops::Range;
use std::sync::Arc;

/// A rule's position in [`Run::entries`]. The input's rules come first, under their own ids.
pub type EntryId = usize;

pub(super) const NEVER: u32 = u32::MAX;

/// A rule with its life in the phase and the rules that it came from.
#[derive(Clone, Debug)]
pub struct Entry {
    pub rule: Rule,
    pub(super) added_at: u32,
    pub(super) removed_at: u32,
    pub(super) source: u32,
    pub(super) partner: u32,
}

fn present(value: u32) -> Option<usize> {
    (value != NEVER).then_some(value as usize)
}

impl Entry {
    /// The step that added the rule; `None` for a rule of the phase's input.
    pub fn added_at(&self) -> Option<usize> {
        present(self.added_at)
    }

    pub fn removed_at(&self) -> Option<usize> {
        present(self.removed_at)
    }

    /// The rule that was being rewritten.
    pub fn source(&self) -> Option<EntryId> {
        present(self.source)
    }

    /// The rule whose body was put into the source, or that let a symbol vanish from it.
    pub fn partner(&self) -> Option<EntryId> {
        present(self.partner)
    }

    /// Whether the rule is in the grammar once `done` steps have been taken.
    pub fn is_live_after(&self, done: usize) -> bool {
        self.added_at().is_none_or(|step| step < done)
            && self.removed_at().is_none_or(|step| step >= done)
    }
}

/// What a step does. With the step's changes, this is all that a view or a sentence needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    NothingToDo,
    Basis,
    /// The fact with this index joins the closure.
    Derive(u32),
    Saturated,
    AddStart,
    /// Adds the bodies that are left when nullable variables vanish.
    Expand,
    RemoveEpsilonRule,
    /// Removes an ε-rule and makes up for it in every body that holds its head.
    EliminateEpsilonRule,
    AddStartForEpsilon,
    LoseEpsilon,
    /// Replaces a unit rule with the bodies of every variable that it leads to.
    Inherit,
    /// Replaces a unit rule with the present bodies of its target.
    EliminateUnitRule,
    RemoveLoop,
    DropUseless,
    IsolateTerminals,
    Split,
    Inline(Symbol),
    Number,
    Substitute(Sweep),
    RemoveLeftRecursion(Symbol),
    /// Rewrites a variable from its left corners upwards.
    TurnAround(Symbol),
    /// Drops the rules of a variable that only ever stood first in a body.
    Absorb(Symbol),
    /// The normalisation of a PDA with this index.
    Normalise(u32),
    StartTriples,
    /// The rules for the transition with this index.
    Triples(u32),
}

/// Which pass of a Greibach construction a substitution belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sweep {
    Forward,
    Back,
    NewVariables,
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

#[derive(Clone, Copy, Debug)]
pub(super) struct Step {
    pub action: Action,
    pub first_change: u32,
}

/// What a phase worked out before it changed any rule.
#[derive(Clone, Debug, Default)]
pub enum Finding {
    #[default]
    None,
    Set(Closure),
    Pairs(UnitPairs),
    /// The variables in the order of their numbers.
    Order(Vec<Symbol>),
    Machine(Box<Construction>),
}

impl Finding {
    pub fn rounds(&self) -> Option<&Rounds> {
        match self {
            Self::Set(set) => Some(set.rounds()),
            Self::Pairs(pairs) => Some(pairs.rounds()),
            _ => None,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Run {
    /// `None` for the construction of a grammar from a PDA.
    pub phase: Option<Phase>,
    pub input: Arc<Grammar>,
    pub output: Arc<Grammar>,
    pub finding: Finding,
    /// Steps work on what earlier steps wrote, so "before" means before the step, not the phase.
    pub is_cumulative: bool,
    pub entries: Vec<Entry>,
    pub(super) steps: Vec<Step>,
    pub(super) changes: Vec<(u32, Role)>,
    /// Every entry, grouped by head, each new rule beside its source.
    pub(super) layout: Vec<u32>,
    pub(super) rows: Vec<Range<u32>>,
    pub(super) output_entries: Vec<u32>,
}

impl Run {
    pub fn step_count(&self) -> usize {
        self.steps.len()
    }

    pub fn action(&self, step: usize) -> Action {
        self.steps[step].action
    }

    pub fn rule(&self, entry: EntryId) -> &Rule {
        &self.entries[entry].rule
    }

    pub fn changes(&self, step: usize) -> impl Iterator<Item = (EntryId, Role)> + '_ {
        let end =
            self.steps.get(step + 1).map_or(self.changes.len(), |next| next.first_change as usize);
        self.changes[self.steps[step].first_change as usize..end]
            .iter()
            .map(|&(id, role)| (id as usize, role))
    }

    pub fn with_role(&self, step: usize, role: Role) -> impl Iterator<Item = EntryId> + '_ {
        self.changes(step).filter(move |change| change.1 == role).map(|change| change.0)
    }

    /// Whether the next step derives another fact of the same round.
    pub fn is_mid_round(&self, step: usize) -> bool {
        let (Action::Derive(fact), Some(rounds)) = (self.action(step), self.finding.rounds())
        else {
            return false;
        };
        rounds.round_of(fact as usize) == rounds.round_of(fact as usize + 1)
    }

    pub fn row_count(&self) -> usize {
        self.rows.len()
    }

    /// Every rule that one head has at any time in the phase, in reading order. Never empty.
    pub fn row(&self, row: usize) -> impl Iterator<Item = EntryId> + Clone + '_ {
        let range = &self.rows[row];
        self.layout[range.start as usize..range.end as usize].iter().map(|&id| id as usize)
    }

    pub fn row_head(&self, row: usize) -> Symbol {
        self.rule(self.layout[self.rows[row].start as usize] as usize).head
    }

    /// The entry that became the output's rule `id`.
    pub fn entry_of_output(&self, id: usize) -> EntryId {
        self.output_entries[id] as usize
    }

    /// Whether the phase made `symbol`.
    pub fn introduced(&self, symbol: Symbol) -> bool {
        symbol.is_variable() && symbol.index() >= self.input.names().count()
    }

    pub fn changed_nothing(&self) -> bool {
        !self.changes.iter().any(|(_, role)| matches!(role, Role::Added | Role::Removed))
    }
}
