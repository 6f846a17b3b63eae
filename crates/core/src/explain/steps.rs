//! What is said of any moment of a conversion. The words themselves are in `stages`.

use super::machines;
use super::outcome::ResultReport;
use super::stages::{self, Birth, Change, normalise, step_words};
use super::theory::stage_title;
use crate::conversion::{Ancestor, Conversion, Moment, Record, Run, Stage};
use crate::record::Role;
use cfg_tutor_grammar::Rule;
use cfg_tutor_notation::Pen;
use cfg_tutor_text::{Text, say};

/// One or two sentences on what a step does.
pub fn sentence(conversion: &Conversion, moment: Moment) -> Text {
    match moment {
        Moment::Input => introduction(conversion),
        Moment::Step { run, step } => step_sentence(&conversion.runs()[run], step),
        Moment::Result => match conversion.refusal() {
            Some(refusal) => refusal.message.as_str().into(),
            None => ResultReport::of(conversion).sentence(conversion),
        },
    }
}

fn introduction(conversion: &Conversion) -> Text {
    if let Some(pda) = conversion.source().pda() {
        return machines::summary(pda);
    }
    let grammar = conversion.source().full_grammar();
    say!(
        "This grammar has {rules} {rules|rule|rules}, with {variables} \
             {variables|variable|variables} and {terminals} {terminals|terminal|terminals}. It \
             starts from {start}.",
        rules = grammar.rule_count(),
        variables = grammar.variables().len(),
        terminals = grammar.terminals().len(),
        start = Pen(grammar.names()).symbol(grammar.start())
    )
}

pub fn step_sentence(run: &Run, step: usize) -> Text {
    match &run.record {
        Record::Pda(record) => normalise::sentence(record, step),
        Record::Grammar(record) => {
            let change = Change::new(record, step);
            let text = step_words(&record.action(step)).sentence(&change);
            // Two transitions may give the same rule, which is not worth a sentence.
            if run.stage == Stage::Triples { text } else { text.then(repeats(&change)) }
        }
    }
}

/// The rules that a step made again.
fn repeats(change: &Change<'_>) -> Text {
    let (duplicates, withheld) = (change.rules(Role::Duplicate), change.rules(Role::Withheld));
    let (count, rules) = (duplicates.len(), change.pen.rules(duplicates));
    let text = match count {
        0 => Text::default(),
        1 => say!("{rules} is there already.", rules),
        _ => say!("{rules} are there already.", rules),
    };
    let (count, rules) = (withheld.len(), change.pen.rules(withheld));
    text.then(match count {
        0 => Text::default(),
        1 => say!("{rules} was removed before, so it does not come back.", rules),
        _ => say!("{rules} were removed before, so they do not come back.", rules),
    })
}

/// The heading of the stretch of steps that a step belongs to.
pub fn step_title(run: &Run, step: usize) -> &'static str {
    let specific =
        run.grammar_record().and_then(|record| step_words(&record.action(step)).title(record));
    specific.unwrap_or(stage_title(run.stage))
}

/// The question that a step answers, for asking a class.
pub fn question(run: &Run, step: usize) -> Text {
    let specific = run
        .grammar_record()
        .and_then(|record| step_words(&record.action(step)).question(&Change::new(record, step)));
    specific.unwrap_or_else(|| stages::general_question(run.stage))
}

/// A rule in a lineage, and a sentence on how it was made.
pub fn ancestry(conversion: &Conversion, ancestor: Ancestor) -> (&Rule, Text) {
    match ancestor {
        Ancestor::Typed(id) => {
            let grammar = conversion.source().full_grammar();
            let rule = &grammar.rules()[id];
            (rule, say!("{rule} is in the given grammar.", rule = Pen(grammar.names()).rule(rule)))
        }
        Ancestor::Made { run, entry } => {
            let record = conversion.record_of(run);
            let birth = Birth::new(record, entry);
            let action = record.entries[entry].added_at().map(|step| record.action(step));
            let origin = action.and_then(|action| step_words(&action).origin(&birth));
            (record.rule(entry), origin.unwrap_or(birth.rule))
        }
    }
}
