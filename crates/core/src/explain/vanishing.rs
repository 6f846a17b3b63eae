//! The ways in which variables can vanish from a body, each with what the step did about it.

use crate::phases::epsilon::Step;
use crate::phases::{GrammarRecord, StepKind};
use crate::record::Role;
use cfg_tutor_grammar::{Rule, Symbol};

const MAX_CASES: usize = 16;
const MAX_BODY_LENGTH: usize = 24;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fate {
    Stays,
    Added,
    AlreadyThere,
    Empty,
    RemovedBefore,
}

impl Fate {
    pub fn label(self) -> &'static str {
        match self {
            Self::Stays => "stays",
            Self::Added => "is added",
            Self::AlreadyThere => "is there already",
            Self::Empty => "is left out",
            Self::RemovedBefore => "was removed before",
        }
    }
}

pub struct Case<'a> {
    pub source: &'a Rule,
    /// The positions in its body that vanish.
    pub vanished: Vec<usize>,
    pub rest: Vec<Symbol>,
    pub fate: Fate,
}

pub struct Vanishing<'a> {
    pub cases: Vec<Case<'a>>,
    pub is_complete: bool,
}

impl<'a> Vanishing<'a> {
    /// `None` if the step expands no body.
    pub fn of(record: &'a GrammarRecord, step: usize) -> Option<Self> {
        let StepKind::Epsilon(kind @ (Step::Expand | Step::Eliminate)) = record.action(step) else {
            return None;
        };
        let eliminated = record
            .rules_with(step, Role::Used)
            .find(|rule| rule.body.is_empty())
            .map(|rule| rule.head);
        let may_vanish = |symbol| {
            eliminated.map_or_else(
                || record.finding.set().is_some_and(|(_, set)| set.contains(symbol)),
                |head| head == symbol,
            )
        };
        let mut all = Self { cases: Vec::new(), is_complete: true };
        for source in record.rules_with(step, Role::Used).filter(|rule| !rule.body.is_empty()) {
            let places: Vec<usize> =
                (0..source.body.len()).filter(|&at| may_vanish(source.body[at])).collect();
            // With several bodies at once, there is no room for each as it stays.
            let first = u32::from(kind == Step::Eliminate);
            for subset in first..1 << places.len().min(MAX_BODY_LENGTH) {
                if all.cases.len() == MAX_CASES || source.body.len() > MAX_BODY_LENGTH {
                    all.is_complete = false;
                    return Some(all).filter(|all| !all.cases.is_empty());
                }
                let chosen = places.iter().enumerate().filter(|(bit, _)| subset >> bit & 1 == 1);
                all.add(record, step, source, chosen.map(|(_, &at)| at).collect());
            }
        }
        Some(all).filter(|all| !all.cases.is_empty())
    }

    fn add(&mut self, record: &GrammarRecord, step: usize, source: &'a Rule, vanished: Vec<usize>) {
        let rest: Vec<Symbol> = (0..source.body.len())
            .filter(|at| !vanished.contains(at))
            .map(|at| source.body[at])
            .collect();
        let has_role = |role| {
            record
                .rules_with(step, role)
                .any(|rule| rule.head == source.head && *rule.body == *rest)
        };
        let was_just_added = self.cases.iter().any(|case| {
            case.fate == Fate::Added && case.source.head == source.head && case.rest == rest
        });
        let fate = if vanished.is_empty() {
            Fate::Stays
        } else if has_role(Role::Added) && !was_just_added {
            Fate::Added
        } else if has_role(Role::Withheld) {
            Fate::RemovedBefore
        } else if rest.is_empty() && !was_just_added && !has_role(Role::Duplicate) {
            Fate::Empty
        } else {
            Fate::AlreadyThere
        };
        self.cases.push(Case { source, vanished, rest, fate });
    }
}
