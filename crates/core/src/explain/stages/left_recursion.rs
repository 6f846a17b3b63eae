//! What is said about the `left-recursion` phase. Its steps are those of `lemmas`.

use super::lemmas;
use super::wording::{PhaseWords, StageWords};
use cfg_tutor_text::say;

pub(super) const WORDS: PhaseWords = PhaseWords {
    stage: StageWords {
        title: "Remove left recursion",
        definition: |_| {
            say!(
                "A variable $A$ is left-recursive if it derives a string that starts with $A$, in \
                 one step or several."
            )
        },
        recipe: |_| {
            say!(
                "Number the variables. Where a body begins with an earlier variable, put that \
                 variable's bodies in its place. Where it begins with its own head, move the \
                 repeated part to a new variable."
            )
        },
        timing: |_| {
            say!(
                "It needs a grammar without ε-rules and without cycles of unit rules, because \
                 those can hide left recursion."
            )
        },
        justification: lemmas::justification,
    },
    idle: |_| {
        say!("No variable derives a string that starts with itself: this phase has nothing to do.")
    },
};
