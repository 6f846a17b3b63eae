//! What is said of a whole phase at once.

use super::closures::conclusion_of;
use super::steps::step_sentence;
use crate::conversion::{Record, Run, Stage};
use crate::phases::GrammarRecord;
use crate::record::Entry;
use cfg_tutor_grammar::Rule;
use cfg_tutor_notation::Pen;
use cfg_tutor_text::{Text, say};

const MAX_NAMED: usize = 3;

pub fn run_summary(run: &Run) -> Text {
    match &run.record {
        Record::Pda(_) if run.stage == Stage::Prepare => say!(
            "After {changes} {changes|change|changes}, the PDA has one final state, and each \
             move pushes or pops exactly one symbol.",
            changes = run.step_count()
        ),
        Record::Pda(_) => say!(
            "After {changes} {changes|change|changes}, the PDA accepts by empty stack, and each \
             move pops exactly one symbol.",
            changes = run.step_count()
        ),
        Record::Grammar(record) if record.changed_nothing() && record.step_count() == 1 => {
            step_sentence(run, 0)
        }
        Record::Grammar(record) => {
            conclusion_of(record).then(changes(record)).then(new_variables(record))
        }
    }
}

fn changes(record: &GrammarRecord) -> Text {
    let pen = Pen(record.output.names());
    let is_added = |entry: &&Entry| entry.added_at().is_some() && entry.removed_at().is_none();
    let added: Vec<_> = record.entries.iter().filter(is_added).map(|entry| &entry.rule).collect();
    let removed: Vec<_> = record
        .entries
        .iter()
        .filter(|entry| entry.added_at().is_none() && entry.removed_at().is_some())
        .map(|entry| &entry.rule)
        .collect();

    let named = |group: &[&Rule]| {
        if group.len() <= MAX_NAMED {
            pen.rules(group.iter().copied())
        } else {
            say!("{count} rules", count = group.len())
        }
    };
    let (additions, removals) = (named(&added), named(&removed));
    let size = record.output.rule_count();
    match (added.len(), removed.len()) {
        (0, 0) => say!("This phase changes no rule."),
        (0, _) => say!(
            "This phase removes {removals}, which leaves {size} {size|rule|rules}.",
            removals,
            size
        ),
        (_, 0) => {
            say!(
                "This phase adds {additions}, which makes {size} {size|rule|rules}.",
                additions,
                size
            )
        }
        _ => say!(
            "This phase adds {additions}. It removes {removals}, which leaves {size} \
             {size|rule|rules}.",
            additions,
            removals,
            size
        ),
    }
}

fn new_variables(record: &GrammarRecord) -> Text {
    let new: Vec<_> = record.output.heads().filter(|&head| record.introduced(head)).collect();
    let (count, names) = (new.len(), Pen(record.output.names()).symbols(new));
    match count {
        0 => Text::default(),
        1 => say!("The variable {names} is new.", names),
        _ => say!("The variables {names} are new.", names),
    }
}
