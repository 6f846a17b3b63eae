//! The pieces of work that the benchmark times, natively and as WebAssembly.

use cfg_tutor_core::machines::{Trace, read_word};
use cfg_tutor_core::phases::{Method, Plan, Target};
use cfg_tutor_core::words::{Chart, Parser, Word};
use cfg_tutor_core::{convert, read};
use cfg_tutor_grammar::closure;
use cfg_tutor_grammar::work::block_on;
use cfg_tutor_notation::ReadOptions;
use cfg_tutor_practice::feedback::members::FeedbackLevel;
use cfg_tutor_practice::tasks::{Task, TaskSettings};
use cfg_tutor_practice::{TaskKind, Wanted};

/// Work that is ready to run. It returns a size by which its result can be checked.
pub type Workload = Box<dyn Fn() -> Option<usize>>;

/// Does the part that is not to be timed. `argument` is a method, a word or an answer.
pub fn prepare(kind: &str, text: &str, argument: &str) -> Option<Workload> {
    let (text, argument) = (text.to_owned(), argument.to_owned());
    if let Some(settings) = kind.strip_prefix("judge-").and_then(setting_of) {
        let task = block_on(Task::set(&text, &settings)).ok()?;
        return Some(Box::new(move || {
            let judgement = block_on(task.check(&argument, FeedbackLevel::Telling));
            Some(usize::from(judgement.check.is_some()))
        }));
    }
    let source = move || read(&text, &ReadOptions::default()).source.ok();
    if kind == "read" {
        return Some(Box::new(move || Some(source()?.full_grammar().rule_count())));
    }
    let source = source()?;
    Some(match kind {
        "cnf" => {
            let plan = Plan::new(Target::Cnf, argument.parse::<Method>().ok()?);
            Box::new(move || Some(convert(&source, &plan).ok()?.output().rule_count()))
        }
        "membership" => Box::new(move || {
            let grammar = source.full_grammar();
            let word = Word::read(&argument, grammar).ok()?;
            let chart = Chart::of(&Parser::new(grammar.clone()), word.terminals).ok()?;
            Some(usize::from(chart.accepts()))
        }),
        "run" => Box::new(move || {
            let (pda, choices) = (source.pda()?, Vec::new());
            let trace =
                block_on(Trace::find(pda.clone(), read_word(pda, &argument).ok()?, choices));
            Some(usize::from(trace.ok()?.is_accepted()))
        }),
        "closures" => Box::new(move || {
            let closures = [closure::nullable, closure::generating, closure::reachable];
            Some(closures.iter().map(|close| close(source.full_grammar()).facts().len()).sum())
        }),
        _ => return None,
    })
}

fn setting_of(task: &str) -> Option<TaskSettings> {
    let design = |wanted| TaskSettings { wanted, ..TaskSettings::new(TaskKind::Design) };
    match task {
        "conversion" => Some(TaskSettings::new(TaskKind::Convert)),
        "unambiguous" => Some(design(Wanted::UnambiguousGrammar)),
        "pda" => Some(design(Wanted::Pda)),
        _ => None,
    }
}
