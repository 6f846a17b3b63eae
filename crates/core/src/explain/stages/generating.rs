//! What is said about the `generating` phase.

use super::change::{Birth, Change};
use super::wording::{Hints, PhaseWords, StageWords, StepWords};
use crate::phases::generating::DropRule;
use crate::phases::{GrammarRecord, Phase};
use cfg_tutor_notation::distinct;
use cfg_tutor_text::{Text, say};

pub(super) const WORDS: PhaseWords = PhaseWords {
    stage: StageWords {
        title: "Drop non-generating",
        definition: |_| {
            say!(
                "A symbol is generating if it derives a word: it is a terminal, or has a body of \
                 generating symbols."
            )
        },
        recipe: |_| {
            say!(
                "Find the generating symbols, beginning with the terminals. Then remove every \
                 rule that mentions any other symbol."
            )
        },
        timing: |position| {
            if position.later.contains(&Phase::Reachable) {
                say!(
                    "It comes before the unreachable symbols go, because removing a rule can cut \
                     off the way to another symbol."
                )
            } else {
                say!(
                    "Removing a rule can cut off the way to another symbol, and here no later \
                     phase drops that symbol."
                )
            }
        },
        justification: || {
            say!(
                "Every symbol in the derivation of a word ends up as terminals, so it is \
                 generating. A rule that mentions any other symbol is in no such derivation, and \
                 nothing is lost with it."
            )
        },
    },
    idle: |_| say!("Every symbol in the rules is generating: this phase has nothing to do."),
};

impl StepWords for DropRule {
    fn title(&self, _: &GrammarRecord) -> Option<&'static str> {
        Some("Drop the rules that cannot finish")
    }

    fn sentence(&self, change: &Change<'_>) -> Text {
        let body = change.source().body.iter().copied();
        let dead = distinct(body.filter(|&symbol| !change.is_member(symbol)));
        let (count, rule, dead) = (dead.len(), change.rule(), change.pen.symbols(dead));
        match count {
            1 => say!(
                "Drop {rule}: {dead} is not generating, so a derivation that uses this rule can \
                 never finish.",
                rule,
                dead
            ),
            _ => say!(
                "Drop {rule}: {dead} are not generating, so a derivation that uses this rule can \
                 never finish.",
                rule,
                dead
            ),
        }
    }

    fn question(&self, _: &Change<'_>) -> Option<Text> {
        Some(say!("Which rule must go next?"))
    }

    fn origin(&self, _: &Birth<'_>) -> Option<Text> {
        None
    }

    fn hints(&self, _: &Change<'_>) -> Option<Hints> {
        None
    }
}
