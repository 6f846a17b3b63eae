//! What is said of an answer that may have been meant in another way.

use super::verdicts::Basis;
use crate::checking::Check;
use cfg_tutor_grammar::closure;
use cfg_tutor_grammar::{Grammar, Rule};
use cfg_tutor_notation::{Pen, latin_twin};
use cfg_tutor_text::{Text, excerpt, say};
use std::collections::HashMap;

/// Asks whether the writer of an answer meant another grammar than the one that was read.
pub(crate) fn did_you_mean(read: &Grammar, meant: &Grammar) -> Text {
    let only_in = |grammar: &Grammar, other: &Grammar| {
        let is_shared = |rule: &Rule| {
            other.counterpart_rule(grammar, rule).is_some_and(|copy| other.id_of(&copy).is_some())
        };
        Pen(grammar.names()).rules(grammar.rules().iter().filter(|rule| !is_shared(rule)))
    };
    let (added, dropped) = (only_in(meant, read), only_in(read, meant));
    let start = Pen(meant.names()).symbol(meant.start());
    match (added.is_empty(), read.start_name() == meant.start_name()) {
        (true, _) if !dropped.is_empty() => {
            say!("Did you mean your answer without {dropped}?", dropped)
        }
        (true, _) => say!("Did you mean {start} as the start?", start),
        (false, true) => say!("Did you mean {added}?", added),
        (false, false) => say!("Did you mean {added}, with {start} as the start?", added, start),
    }
}

/// A plain letter that the question lacks is a mistake. Any other sign may stand for one that it has.
pub(crate) fn strange_terminal(
    Check { question, answer, .. }: &Check,
    basis: Basis,
) -> Option<String> {
    let is_asked_for = |name: &str| question.hull().names().find_terminal(name).is_some();
    let mut names = answer.terminals().into_iter().map(|terminal| answer.name(terminal));
    let name = names
        .find(|name| !is_asked_for(name) && !name.chars().all(|c| c.is_ascii_alphanumeric()))?;
    let twin: String = name.chars().map(latin_twin).collect();
    Some(if is_asked_for(&twin) {
        format!(
            "“{}” looks like the terminal “{}”, but is in another alphabet. Type it again.",
            excerpt(name),
            excerpt(&twin)
        )
    } else if basis == Basis::Previous {
        format!(
            "The answer has the terminal “{}”, and your previous grammar does not.",
            excerpt(name)
        )
    } else {
        format!("The answer has the terminal “{}”, and the question does not.", excerpt(name))
    })
}

/// A head that the start never reaches adds no word. If it looks like another variable, its rules
/// were probably meant to count.
pub(crate) fn mistyped_head(answer: &Grammar) -> Option<String> {
    let reachable = closure::reachable(answer);
    let look =
        |variable| answer.name(variable).chars().map(latin_twin).collect::<String>().to_lowercase();
    let (used, unused): (Vec<_>, Vec<_>) =
        answer.heads().partition(|&head| reachable.contains(head));
    let used: HashMap<String, _> = used.into_iter().map(|head| (look(head), head)).collect();
    let (stray, twin) =
        unused.into_iter().find_map(|head| Some((head, *used.get(&look(head))?)))?;
    Some(format!(
        "“{}” and “{}” are read as two variables, so the rules of the first are never used.",
        excerpt(answer.name(stray)),
        excerpt(answer.name(twin))
    ))
}
