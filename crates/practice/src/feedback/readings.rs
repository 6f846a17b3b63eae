//! What is said of an answer that may have been meant in another way.

use super::verdicts::Basis;
use crate::checking::Check;
use cfg_tutor_grammar::{Grammar, Rule};
use cfg_tutor_notation::{Pen, latin_twin};
use cfg_tutor_text::{Text, excerpt, say};

/// Asks whether the writer of an answer meant another grammar than the one that was read.
pub fn did_you_mean(read: &Grammar, meant: &Grammar) -> Text {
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
pub fn strange_terminal(Check { question, answer, .. }: &Check, basis: Basis) -> Option<String> {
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
