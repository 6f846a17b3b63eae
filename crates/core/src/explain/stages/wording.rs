//! What the file of each stage provides: its fixed texts, and the sentences for its steps.

use super::change::{Birth, Change};
use crate::phases::{Convention, GrammarRecord, Phase};
use cfg_tutor_text::{Text, say};

/// What holds of a stage on every grammar.
pub struct StageWords {
    pub title: &'static str,
    pub definition: fn(&Convention) -> Text,
    /// What to do, on any grammar.
    pub recipe: fn(&Convention) -> Text,
    /// Why it comes at this point.
    pub timing: fn(&Neighbours<'_>) -> Text,
    /// Why it keeps the language.
    pub justification: fn() -> Text,
}

/// The phases that run before and after a stage.
pub(crate) struct Neighbours<'a> {
    pub earlier: &'a [Phase],
    pub later: &'a [Phase],
}

pub(super) struct PhaseWords {
    pub stage: StageWords,
    /// Why there was nothing to do.
    pub idle: fn(&GrammarRecord) -> Text,
}

/// The words for one phase's kinds of step.
pub trait StepWords {
    /// `None` if the stage's title will do.
    fn title(&self, record: &GrammarRecord) -> Option<&'static str>;
    fn sentence(&self, change: &Change<'_>) -> Text;
    /// `None` if there is nothing more particular to ask than what happens next.
    fn question(&self, change: &Change<'_>) -> Option<Text>;
    /// How a rule came from the step. `None` if the step adds no rules.
    fn origin(&self, birth: &Birth<'_>) -> Option<Text>;
    /// `None` if a student is never asked to write the step's rules.
    fn hints(&self, change: &Change<'_>) -> Option<Hints>;
}

pub struct Hints {
    pub idea: Text,
    /// Says where to look.
    pub place: Text,
}

/// The one step of a phase that has nothing to do.
impl StepWords for PhaseWords {
    fn title(&self, _: &GrammarRecord) -> Option<&'static str> {
        None
    }

    fn sentence(&self, change: &Change<'_>) -> Text {
        if change.record.input.rule_count() == 0 {
            return say!("There are no rules: this phase has nothing to do.");
        }
        (self.idle)(change.record)
    }

    fn question(&self, _: &Change<'_>) -> Option<Text> {
        None
    }

    fn origin(&self, _: &Birth<'_>) -> Option<Text> {
        None
    }

    fn hints(&self, _: &Change<'_>) -> Option<Hints> {
        None
    }
}
