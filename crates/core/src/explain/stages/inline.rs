//! What is said about the `inline` phase.

use super::change::{Birth, Change};
use super::lemmas::idea_of_substitution;
use super::wording::{Hints, PhaseWords, StageWords, StepWords};
use crate::phases::GrammarRecord;
use crate::phases::inline::InlineVariable;
use cfg_tutor_text::{Text, say};

pub(super) const WORDS: PhaseWords = PhaseWords {
    stage: StageWords {
        title: "Inline single rules",
        definition: |_| {
            say!(
                "A variable with a single rule that does not mention it is only a name for that \
                 body."
            )
        },
        recipe: |_| {
            say!(
                "Find a variable with a single rule. Write its body wherever the variable stands, \
                 and remove the rule."
            )
        },
        timing: |_| say!("No form needs it. It only makes the grammar shorter to read."),
        justification: || {
            say!(
                "The variable can only ever become its one body, so we may as well take that step \
                 in advance."
            )
        },
    },
    idle: |_| {
        say!(
            "Apart from the start, no variable has just one rule that leaves it unmentioned: this \
             phase has nothing to do."
        )
    },
};

impl StepWords for InlineVariable {
    fn title(&self, _: &GrammarRecord) -> Option<&'static str> {
        None
    }

    fn sentence(&self, change: &Change<'_>) -> Text {
        let (head, rule) = (change.head(), change.rule());
        if change.others().is_empty() {
            return say!(
                "{head} has the one rule {rule}, and no body mentions it, so it simply goes.",
                head,
                rule
            );
        }
        say!(
            "{head} has the one rule {rule}, so write that body in its place. This gives {rules}.",
            head,
            rule,
            rules = change.additions()
        )
    }

    fn question(&self, change: &Change<'_>) -> Option<Text> {
        Some(say!(
            "{head} has only the rule {rule}. Which rules result when it is substituted away?",
            head = change.head(),
            rule = change.rule()
        ))
    }

    fn origin(&self, birth: &Birth<'_>) -> Option<Text> {
        Some(birth.by_substitution())
    }

    fn hints(&self, change: &Change<'_>) -> Option<Hints> {
        Some(Hints { idea: idea_of_substitution(), place: change.look_at_others() })
    }
}
