//! What is said about the `greibach` phase. Its steps are those of `lemmas` and `terminals`.

use super::lemmas;
use super::wording::{PhaseWords, StageWords};
use cfg_tutor_text::say;

pub(super) const WORDS: PhaseWords = PhaseWords {
    stage: StageWords {
        title: "Put a terminal first",
        definition: |_| {
            say!(
                "In Greibach normal form, every body is one terminal followed by any number of \
                 variables."
            )
        },
        recipe: |_| {
            say!(
                "Number the variables, and remove the left recursion. Then go back from the last \
                 variable, and replace each variable that begins a body with its own bodies."
            )
        },
        timing: |_| {
            say!(
                "It comes last, because it needs a grammar without ε-rules and without unit rules."
            )
        },
        justification: lemmas::justification,
    },
    idle: |_| {
        say!(
            "Every body is a terminal followed by variables already: this phase has nothing to do."
        )
    },
};
