//! A JFLAP grammar: one character to a symbol before version 8, declared alphabets from then on.

use super::xml::{XmlFile, alphabet, dictionary, elements, structure, symbols_of, text_of};
use crate::draft::Draft;
use cfg_tutor_grammar::Rule;
use cfg_tutor_text::{Level, Note, excerpt};
use roxmltree::Node;
use rustc_hash::FxHashSet;

pub(super) fn read(node: Node<'_, '_>, file: &mut XmlFile<'_>) -> Draft {
    let (variables, terminals) = (alphabet(node, "variable_alph"), alphabet(node, "terminal_alph"));
    let known = dictionary(variables.iter().chain(&terminals));
    let (variables, terminals): (FxHashSet<_>, FxHashSet<_>) =
        (variables.into_iter().collect(), terminals.into_iter().collect());
    let is_variable = |name: &str| {
        variables.contains(name)
            || (!terminals.contains(name) && name.starts_with(char::is_uppercase))
    };
    let mut draft = Draft::default();
    let start = structure(node, "start_var")
        .and_then(|start| text_of(start, "value"))
        .filter(|name| !name.is_empty());
    draft.declared_start = start.map(|name| draft.names.variable(name));
    for production in elements(node, "production") {
        let side = |old, new| {
            text_of(production, old).or_else(|| text_of(production, new)).unwrap_or_default()
        };
        let (left, right) = (side("left", "lhs"), side("right", "rhs"));
        let span = file.span(production);
        let head = match &symbols_of(left, &known)[..] {
            [] if right.is_empty() => continue,
            [] => {
                file.error(
                    production,
                    "This production has no left side. Give it a variable in JFLAP.",
                );
                continue;
            }
            [only] if is_variable(only) => draft.variable(only, span.clone()),
            _ => {
                let message = format!(
                    "The left side “{}” is not a single variable, so the grammar is not \
                     context-free.",
                    excerpt(left)
                );
                file.error(production, message);
                continue;
            }
        };
        for (sign, topic, message) in [
            (
                '|',
                "bar",
                "A “|” in a JFLAP rule is a terminal. To mean a choice, give each alternative its \
                 own row.",
            ),
            (' ', "space", "Spaces in a JFLAP rule are skipped."),
        ] {
            if right.contains(sign) && variables.is_empty() {
                file.report.note_once(topic, || Note::at(Level::Warning, span.clone(), message));
            }
        }
        let symbols = symbols_of(right, &known);
        let body = symbols.iter().map(|name| {
            if is_variable(name) {
                draft.variable(name, span.clone())
            } else {
                draft.names.terminal(name)
            }
        });
        let rule = Rule { head, body: body.collect() };
        draft.rules.push(rule);
    }
    // JFLAP 7 has no way to name a start, so an empty grammar has none.
    if draft.rules.is_empty() && draft.declared_start.is_none() {
        draft.declared_start = Some(draft.names.variable("S"));
    }
    draft
}
