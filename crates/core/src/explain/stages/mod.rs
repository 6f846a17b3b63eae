//! All that is said about one phase, or one other stage, stands in that stage's file.
//!
//! Nothing here has a default or a catch-all arm, so the compiler lists the words that a new phase
//! or a new kind of step lacks.
#![warn(clippy::wildcard_enum_match_arm)]

mod binarize;
mod change;
mod epsilon;
mod generating;
mod greibach;
mod inline;
mod left_corner;
mod left_factor;
mod left_recursion;
mod lemmas;
pub(crate) mod normalise;
mod pairs;
mod reachable;
mod start;
mod terminals;
mod triples;
mod unit;

pub(crate) use change::Birth;
pub use change::Change;

use crate::conversion::Stage;
use crate::phases::{Action, Convention, GrammarRecord, Phase};
use cfg_tutor_text::{Text, say};

/// What holds of a stage on every grammar.
pub(super) struct StageWords {
    pub title: &'static str,
    pub definition: fn(&Convention) -> Text,
    /// What to do, on any grammar.
    pub recipe: fn(&Convention) -> Text,
    /// Why it comes at this point.
    pub timing: fn(&Position<'_>) -> Text,
    /// Why it keeps the language.
    pub justification: fn() -> Text,
}

/// The phases that run before and after a stage.
pub(super) struct Position<'a> {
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
    /// Where to look.
    pub place: Text,
}

fn phase_words(phase: Phase) -> &'static PhaseWords {
    match phase {
        Phase::Start => &start::WORDS,
        Phase::Epsilon => &epsilon::WORDS,
        Phase::Unit => &unit::WORDS,
        Phase::Generating => &generating::WORDS,
        Phase::Reachable => &reachable::WORDS,
        Phase::Terminals => &terminals::WORDS,
        Phase::Binarize => &binarize::WORDS,
        Phase::Inline => &inline::WORDS,
        Phase::LeftRecursion => &left_recursion::WORDS,
        Phase::Greibach => &greibach::WORDS,
        Phase::LeftCorner => &left_corner::WORDS,
        Phase::LeftFactor => &left_factor::WORDS,
    }
}

pub(super) fn stage_words(stage: Stage) -> &'static StageWords {
    match stage {
        Stage::Normalise => &normalise::WORDS,
        Stage::Triples => &triples::WORDS,
        Stage::Prepare => &normalise::WORDS_FOR_PAIRS,
        Stage::Pairs => &pairs::WORDS,
        Stage::Phase(phase) => &phase_words(phase).stage,
    }
}

pub fn step_words(action: &Action) -> &dyn StepWords {
    match action {
        Action::Idle(phase) => phase_words(*phase),
        Action::Saturate(step) => step,
        Action::Start(step) => step,
        Action::Epsilon(step) => step,
        Action::Unit(step) => step,
        Action::Generating(step) => step,
        Action::Reachable(step) => step,
        Action::Terminals(step) => step,
        Action::Binarize(step) => step,
        Action::Inline(step) => step,
        Action::Lemma(step) => step,
        Action::LeftCorner(step) => step,
        Action::LeftFactor(step) => step,
        Action::Triples(step) => step,
        Action::Pairs(step) => step,
    }
}

pub(super) fn general_question(stage: Stage) -> Text {
    say!("{title}: what happens next?", title = stage_words(stage).title)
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
