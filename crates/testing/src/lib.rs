//! Helpers, and oracles that share no code with the algorithms under test.

pub mod course;
pub mod generate;
pub mod oracle;
pub mod readings;
pub mod styles;

use cfg_tutor_core::conversion::{Conversion, Source};
use cfg_tutor_core::phases::{Method, Plan, Target};
use cfg_tutor_core::{Reading, convert, read};
use cfg_tutor_grammar::{Grammar, Symbol};
use cfg_tutor_notation::ReadOptions;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

pub fn reading(text: &str, options: &[(&str, &str)]) -> Reading {
    let mut chosen = ReadOptions::default();
    for (key, value) in options {
        chosen.set(key, value).unwrap();
    }
    read(text, &chosen)
}

#[track_caller]
pub fn source(text: &str) -> Source {
    reading(text, &[]).source.unwrap_or_else(|errors| panic!("{text}\n{errors:?}"))
}

#[track_caller]
pub fn grammar(text: &str) -> Arc<Grammar> {
    source(text).full_grammar().clone()
}

pub fn started_at(original: &Grammar, start: &str) -> Arc<Grammar> {
    let mut form = serde_json::to_value(original).unwrap();
    form["start"] = start.into();
    grammar(&form.to_string())
}

pub fn with_phases(method: Method, phases: &str) -> Plan {
    let mut plan = Plan::new(Target::Cnf, method);
    plan.phases = Some(phases.split(',').map(|name| name.parse().unwrap()).collect());
    plan
}

#[track_caller]
pub fn converted(text: &str, plan: &Plan) -> Conversion {
    convert(&source(text), plan).unwrap()
}

/// A grammar on one line with its terminals quoted: `S: 'a' S | ε; A: …`.
pub fn outline(grammar: &Grammar) -> String {
    let format = |symbol: &Symbol| match symbol.is_terminal() {
        true => format!("'{}'", grammar.name(*symbol)),
        false => grammar.name(*symbol).to_owned(),
    };
    let row = |head| {
        let bodies = grammar
            .rules_of(head)
            .iter()
            .map(|rule| rule.body.iter().map(format).collect::<Vec<_>>().join(" "));
        let bodies: Vec<_> =
            bodies.map(|body| if body.is_empty() { "ε".to_owned() } else { body }).collect();
        format!("{}: {}", grammar.name(head), bodies.join(" | "))
    };
    grammar.heads().map(row).collect::<Vec<_>>().join("; ")
}

/// Whether two grammars have the same rules once the variables that `kept` lacks are renamed.
pub fn same_up_to_new_names(ours: &Grammar, theirs: &Grammar, kept: &BTreeSet<String>) -> bool {
    let new = |grammar: &Grammar| -> Vec<String> {
        grammar
            .variables()
            .into_iter()
            .map(|v| grammar.name(v).to_owned())
            .filter(|name| !kept.contains(name))
            .collect()
    };
    let (from, to) = (new(ours), new(theirs));
    let identity = to.iter().map(|name| (name.clone(), name.clone())).collect();
    let wanted = renamed_rules(theirs, &identity, kept);
    from.len() == to.len()
        && ours.rule_count() == theirs.rule_count()
        && extend(ours, &from, &to, &mut BTreeMap::new(), kept, &wanted)
}

type Renaming = BTreeMap<String, String>;

/// The start and each rule whose variables all have a name yet.
fn renamed_rules(
    grammar: &Grammar,
    renaming: &Renaming,
    kept: &BTreeSet<String>,
) -> BTreeSet<Vec<String>> {
    let rename = |symbol: Symbol| match grammar.name(symbol) {
        name if symbol.is_terminal() => Some(format!("'{name}")),
        name => kept.get(name).or(renaming.get(name)).cloned(),
    };
    let start = rename(grammar.start()).map(|start| vec![String::new(), start]);
    grammar
        .rules()
        .iter()
        .filter_map(|rule| rule.symbols().map(rename).collect())
        .chain(start)
        .collect()
}

fn extend(
    ours: &Grammar,
    from: &[String],
    to: &[String],
    renaming: &mut Renaming,
    kept: &BTreeSet<String>,
    wanted: &BTreeSet<Vec<String>>,
) -> bool {
    if !renamed_rules(ours, renaming, kept).is_subset(wanted) {
        return false;
    }
    let Some((next, rest)) = from.split_first() else { return true };
    to.iter().any(|image| {
        if renaming.values().any(|taken| taken == image) {
            return false;
        }
        renaming.insert(next.clone(), image.clone());
        extend(ours, rest, to, renaming, kept, wanted) || renaming.remove(next).is_none()
    })
}
