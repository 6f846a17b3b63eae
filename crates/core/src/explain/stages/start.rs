//! What is said about the `start` phase.

use super::change::{Birth, Change};
use super::wording::{Hints, PhaseWords, StageWords, StepWords};
use crate::phases::start::AddStart;
use crate::phases::style::NewStart;
use crate::phases::{GrammarRecord, Phase};
use cfg_tutor_text::{Text, say};

pub(super) const WORDS: PhaseWords = PhaseWords {
    stage: StageWords {
        title: "Add a new start",
        definition: |convention| match convention.style.new_start {
            NewStart::Always => {
                say!("The new start $S_0$ has the one rule $S_0 → S$, and stands in no body.")
            }
            NewStart::IfUsed => say!(
                "If the start $S$ is in a body, a new start $S_0$ gets the one rule $S_0 → S$."
            ),
        },
        recipe: |_| {
            say!(
                "Add a new variable with one rule, which leads to the old start. The new variable \
                 is the start from now on."
            )
        },
        timing: |position| {
            if position.later.contains(&Phase::Epsilon) {
                say!(
                    "It comes before the ε-rules go. The new start is in no body, so it can keep \
                     an ε-rule without harm."
                )
            } else {
                say!(
                    "It makes sure that the start is in no body, which some definitions of the \
                     form ask for."
                )
            }
        },
        justification: || {
            say!("Every derivation now begins with $S_0 ⇒ S$ and goes on exactly as before.")
        },
    },
    idle: |_| {
        say!("The start is in no body, so no new one is needed: this phase has nothing to do.")
    },
};

impl StepWords for AddStart {
    fn title(&self, _: &GrammarRecord) -> Option<&'static str> {
        None
    }

    fn sentence(&self, change: &Change<'_>) -> Text {
        say!(
            "Add the new start {start} with the one rule {rule}. No body mentions it, so it can \
             safely keep ε.",
            start = change.new_start(),
            rule = change.additions()
        )
    }

    fn question(&self, change: &Change<'_>) -> Option<Text> {
        Some(say!("Add a new start above {start}. What is its rule?", start = change.old_start()))
    }

    fn origin(&self, birth: &Birth<'_>) -> Option<Text> {
        Some(leads_to_old_start(birth))
    }

    fn hints(&self, change: &Change<'_>) -> Option<Hints> {
        Some(Hints {
            idea: say!("The new start does nothing but hand over to the old one."),
            place: choose_a_name(change),
        })
    }
}

pub(super) fn leads_to_old_start(birth: &Birth<'_>) -> Text {
    say!("{rule} leads from the new start to the old one.", rule = &birth.rule)
}

pub(super) fn choose_a_name(change: &Change<'_>) -> Text {
    say!(
        "Choose a name that is not in use. It must be able to become {start}.",
        start = change.old_start()
    )
}
