//! Names each mistake of guided practice in the student's own symbols.

use super::closures::why_member;
use super::guidance::{phase, stretch};
use super::text::{Pen, Text, say};
use super::theory;
use crate::grammar::Symbol;
use crate::practice::guided::{Fault, Feedback, Mistake, Practice, Task};
use crate::transform::Phase;

pub fn mistake(practice: &Practice, feedback: &Feedback, mistake: &Mistake) -> Text {
    let pen = Pen(&feedback.names);
    let mut text = fault(practice, pen, &mistake.fault);
    if let Some(cause) = mistake.follows_from {
        text +=
            say!(" This is no fresh mistake: it follows from the one about {}.", pen.symbol(cause));
    }
    text
}

fn fault(practice: &Practice, pen: Pen<'_>, fault: &Fault) -> Text {
    let (grammar, current) = (&practice.grammar, phase(practice).unwrap_or(Phase::Epsilon));
    let (set, start) = (theory::set_name(Some(current)), pen.symbol(grammar.start()));
    let name = |symbol: &Symbol| pen.symbol(*symbol);
    match fault {
        Fault::Unreadable(message) => message.as_str().into(),
        Fault::StoppedEarly(fact) => say!(
            "You stopped a round early: the set is not saturated yet. {}",
            why_member(grammar, *fact, current)
        ),
        Fault::MissedMember(fact)
            if current == Phase::Epsilon && practice.task != Task::Round(0) =>
        {
            say!(
                "You missed {}, which is nullable without an ε-rule of its own. {}",
                name(&fact.symbol),
                why_member(grammar, *fact, current)
            )
        }
        Fault::MissedMember(fact) => {
            say!("You missed {}. {}", name(&fact.symbol), why_member(grammar, *fact, current))
        }
        Fault::PickedTooEarly(symbol) => say!(
            "{} does not join yet: no rule brings it in from the members so far.",
            name(symbol)
        ),
        Fault::NotAMember(symbol) if current == Phase::Reachable => {
            say!("{} is not reachable: it is in no body of a reachable variable.", name(symbol))
        }
        Fault::NotAMember(symbol) if grammar.rules_of(*symbol).is_empty() => {
            say!("{} is not {}: it has no rules.", name(symbol), set)
        }
        Fault::NotAMember(symbol) => {
            let is_outside =
                |part: &Symbol| practice.closure().is_some_and(|closure| !closure.contains(*part));
            let blockers = grammar
                .rules_of(*symbol)
                .iter()
                .filter_map(|rule| rule.body.iter().copied().find(is_outside));
            say!(
                "{} is not {}: each of its bodies holds a symbol that is not, namely {}.",
                name(symbol),
                set,
                pen.symbols(blockers)
            )
        }
        Fault::MissedPair(chain) => {
            let pair = pen.pair(chain[0], chain[chain.len() - 1]);
            let template = if chain.len() == 2 {
                "You missed {}, from the unit rule {}."
            } else {
                "You missed {}. Unit pairs are transitive: {}."
            };
            say!(template, pair, pen.chain(chain, if chain.len() == 2 { "→" } else { "⇒" }))
        }
        Fault::ReversedPair(from, to) => say!(
            "{} is the wrong way round: {} derives {}, so the pair is {}.",
            pen.pair(*from, *to),
            name(to),
            name(from),
            pen.pair(*to, *from)
        ),
        Fault::NotAPair(from, to) => say!(
            "{} is no unit pair: no chain of unit rules leads from {} to {}.",
            pen.pair(*from, *to),
            name(from),
            name(to)
        ),
        Fault::KeptUseless(rule, symbol) => say!(
            "You kept {}, but it mentions {}, which is not {}.",
            pen.rule(rule),
            name(symbol),
            set
        ),
        Fault::StruckUseful(rule) => {
            say!("{} must stay: all of its symbols are {}.", pen.rule(rule), set)
        }
        Fault::MissedInCell(rule, _) if rule.body.len() == 1 => {
            say!("You missed {}, which has the rule {}.", name(&rule.head), pen.rule(rule))
        }
        Fault::MissedInCell(rule, [left, right]) => say!(
            "You missed {}: it has the rule {}, where {} derives {} and {} derives {}.",
            name(&rule.head),
            pen.rule(rule),
            name(&rule.body[0]),
            stretch(practice, *left),
            name(&rule.body[1]),
            stretch(practice, *right)
        ),
        Fault::NotInCell(variable, cell) => say!(
            "{} does not derive {}: none of its rules fits{}.",
            name(variable),
            stretch(practice, *cell),
            if cell.length > 1 { " any split" } else { "" }
        ),
        Fault::NewEpsilonRule(head) => say!(
            "${} → ε$ would be a new ε-rule, and those are what we are getting rid of. Leave it out.",
            name(head)
        ),
        Fault::LostEpsilon => say!(
            "This loses ε from the language. The start derived ε, so a start that is in no body needs an ε-rule."
        ),
        Fault::EpsilonOnOldStart => say!(
            "{} stands in a body, so ${} → ε$ would let it vanish there again. Put the ε-rule on a new start.",
            start.clone(),
            start
        ),
        Fault::MissedOccurrence(symbol, rule) => say!(
            "Each occurrence of {} may vanish on its own, and so may several at once. You are missing {}.",
            name(symbol),
            pen.rule(rule)
        ),
        Fault::MissedRule(rule) => say!("You are missing {}.", pen.rule(rule)),
        Fault::DroppedSolid(symbol, rule) => {
            say!("{} leaves out {}, which cannot vanish here.", pen.rule(rule), name(symbol))
        }
        Fault::WasRemovedBefore(rule) => {
            say!("{} was removed before, so it must not come back.", pen.rule(rule))
        }
        Fault::UnitRule(rule) => {
            say!("{} is a unit rule, and the result must have none.", pen.rule(rule))
        }
        Fault::NotDerived(rule) => say!("{} does not come out of this step.", pen.rule(rule)),
        Fault::NameTaken(symbol) if symbol.is_terminal() => {
            say!("The name {} is taken by a terminal. Choose another.", name(symbol))
        }
        Fault::NameTaken(symbol) => say!(
            "The name {} is taken: another rule for it would change what it derives everywhere. Choose a new name.",
            name(symbol)
        ),
        Fault::NeedsNewVariable => say!("This step needs one new variable, with rules of its own."),
        Fault::TooManyNewVariables => say!("This step needs just one new variable."),
        Fault::TerminalLeft(rule, terminal) => say!(
            "{} still has the terminal {} in a long body. Put a variable in its place.",
            pen.rule(rule),
            name(terminal)
        ),
        Fault::NotRewritten(rule) => {
            say!("{} is the rule that has to go. Write what takes its place.", pen.rule(rule))
        }
        Fault::ChangesLanguage { word, is_lost } => say!(
            "That changes the language: it {} the word {}.",
            if *is_lost { "loses" } else { "gains" },
            pen.body(word)
        ),
    }
}
