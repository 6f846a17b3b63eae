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
mod wording;

pub(crate) use change::Birth;
pub use change::Change;
pub use wording::Hints;
pub(crate) use wording::{Neighbours, StepWords};

use crate::conversion::Stage;
use crate::phases::{Phase, StepKind};
use cfg_tutor_text::{Text, say};
use wording::{PhaseWords, StageWords};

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

pub fn step_words(action: &StepKind) -> &dyn StepWords {
    match action {
        StepKind::Idle(phase) => phase_words(*phase),
        StepKind::Saturate(step) => step,
        StepKind::Start(step) => step,
        StepKind::Epsilon(step) => step,
        StepKind::Unit(step) => step,
        StepKind::Generating(step) => step,
        StepKind::Reachable(step) => step,
        StepKind::Terminals(step) => step,
        StepKind::Binarize(step) => step,
        StepKind::Inline(step) => step,
        StepKind::Lemma(step) => step,
        StepKind::LeftCorner(step) => step,
        StepKind::LeftFactor(step) => step,
        StepKind::Triples(step) => step,
        StepKind::Pairs(step) => step,
    }
}

pub(super) fn general_question(stage: Stage) -> Text {
    say!("{title}: what happens next?", title = stage_words(stage).title)
}
