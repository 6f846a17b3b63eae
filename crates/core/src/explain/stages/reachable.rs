//! What is said about the `reachable` phase.

use super::change::{Birth, Change};
use super::wording::{Hints, PhaseWords, StageWords, StepWords};
use crate::phases::reachable::DropRule;
use crate::phases::{GrammarRecord, Phase};
use cfg_tutor_text::{Text, say};

pub(super) const WORDS: PhaseWords = PhaseWords {
    stage: StageWords {
        title: "Drop unreachable",
        definition: |_| {
            say!(
                "A symbol is reachable if it is the start, or stands in a body of a reachable \
                 variable."
            )
        },
        recipe: |_| {
            say!(
                "Find the reachable symbols, beginning with the start. Then remove the rules of \
                 every other variable."
            )
        },
        timing: |position| {
            if position.later.iter().any(|phase| matches!(phase, Phase::Generating | Phase::Unit)) {
                say!(
                    "Here it comes early. A later phase removes rules, and so can make more \
                     symbols unreachable."
                )
            } else {
                say!(
                    "It is the last of the tidying, because each phase that removes rules can \
                     make symbols unreachable."
                )
            }
        },
        justification: || {
            say!(
                "Every symbol in a derivation from the start is reachable, so the other rules are \
                 never used. This phase comes after the generating one, because dropping rules \
                 there can cut symbols off."
            )
        },
    },
    idle: |_| say!("Every head is reachable: this phase has nothing to do."),
};

impl StepWords for DropRule {
    fn title(&self, _: &GrammarRecord) -> Option<&'static str> {
        Some("Drop the rules that cannot be reached")
    }

    fn sentence(&self, change: &Change<'_>) -> Text {
        say!(
            "Drop {rule}: {head} is not reachable, so no derivation uses this rule.",
            rule = change.rule(),
            head = change.head()
        )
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
