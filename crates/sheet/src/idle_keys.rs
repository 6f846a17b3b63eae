//! Warns of the keys of a task that do nothing, or not what they say. They are no faults, since
//! sheets that have them are in use.

use crate::item::Item;
use cfg_tutor_core::phases::form;
use cfg_tutor_grammar::limits::{TASK_WORDS, WORD_TERMINALS};
use cfg_tutor_practice::TaskKind;
use cfg_tutor_practice::tasks::Task;
use cfg_tutor_state::link::Link;
use cfg_tutor_text::{Choice, counted, excerpt, grouped};

/// The front matter is for all tasks, so only the item's own keys are looked at.
pub(crate) fn warnings(item: &Item, link: &Link, task: &Task) -> Vec<String> {
    let Some(kind) = item.kind else { return Vec::new() };
    let own = &item.keys[item.default_keys..];
    let mut warnings = Vec::new();
    for (position, (key, value)) in own.iter().enumerate() {
        let later = own[position + 1..].iter().find(|(other, _)| other == key);
        warnings.extend(match later {
            Some((_, last)) if last != value => Some(format!(
                "The key “{key}” is given twice. Only “{}” counts.",
                excerpt(item.value(key).unwrap_or(last))
            )),
            Some(_) => None,
            None if !link.uses_key(key, kind) => Some(unusable(key, kind)),
            None => on_value(item, link, task, key, value),
        });
    }
    warnings
}

fn unusable(key: &str, kind: TaskKind) -> String {
    let cause = match (key, kind) {
        ("to", TaskKind::Design) => "on a task that asks for a PDA",
        ("method", TaskKind::Design) => "on a design task without “to”",
        ("order", TaskKind::Convert) => "unless the conversion removes left recursion",
        ("skip-cnf", TaskKind::Convert) => "without to=gnf, or beside “phases”",
        ("max-length", TaskKind::Ambiguous) => "beside “word”",
        _ => return format!("The key “{key}” does nothing on task={}.", kind.name()),
    };
    format!("The key “{key}” does nothing {cause}.")
}

fn on_value(item: &Item, link: &Link, task: &Task, key: &str, value: &str) -> Option<String> {
    let has = |key| item.value(key).is_some();
    match (key, task) {
        ("topic" | "level", _) if !has("seed") => {
            Some(format!("The key “{key}” does nothing without “seed”."))
        }
        ("problem", _) if has("example") => {
            Some("The key “problem” does nothing beside “example”.".to_owned())
        }
        ("seed", _) if has("example") || has("problem") => {
            Some("The key “seed” does nothing beside “example” or “problem”.".to_owned())
        }
        ("view", _) if value != "practise" => {
            Some("The key “view” does nothing on a task.".to_owned())
        }
        ("max-length", _) if value.parse().is_ok_and(|length: usize| length > WORD_TERMINALS) => {
            Some(format!(
                "The key “max-length” can be at most {}, so that is used.",
                grouped(WORD_TERMINALS)
            ))
        }
        ("count", Task::Words(task)) if task.counts() != [link.count?; 2] => {
            let [inside, outside] = task.counts().map(|count| counted(count, "word", "words"));
            Some(format!(
                "The task asks for {inside} in the language and {outside} outside it. “count” goes \
                 from 1 to {TASK_WORDS}, and only as far as there are short words."
            ))
        }
        ("to", Task::Convert(task)) if link.plan.phases.is_some() => {
            let (plan, result) = (&link.plan, task.conversion.output());
            let is_broken = |condition| {
                !form::offenders(result, condition, plan.convention().empty_word).is_empty()
            };
            form::conditions(plan.target, plan.method).into_iter().any(is_broken).then(|| {
                format!(
                    "The task asks only for its phases, and they do not lead to to={}.",
                    plan.target.name()
                )
            })
        }
        ("machine", Task::Run(task)) if task.is_given => {
            Some("The key “machine” does nothing here, since the text is a PDA already.".to_owned())
        }
        _ => None,
    }
}
