//! Counts how a student is doing.

use super::feedback::Feedback;
use super::mistake::{Fault, Mistake};
use crate::feedback::members::FeedbackLevel;
use crate::misconception::Misconception;
use crate::tasks::{Grade, Judgement};
use std::rc::Rc;

#[derive(Clone, Default)]
pub struct Score {
    pub solved_tasks: usize,
    pub shown_tasks: usize,
    /// Subtasks with only one possible answer are not asked, but links hold a move for each. This
    /// counts those moves.
    pub passed_tasks: usize,
    pub wrong_moves: usize,
    /// The wrong moves at the subtask in hand.
    pub tries: usize,
    /// For each wrong move, each kind of fresh mistake in it.
    pub mistakes: Vec<Misconception>,
}

impl Score {
    /// `kind_of` names the kind of a mistake, unless the move could not be read.
    pub(super) fn count(
        &mut self,
        feedback: &Feedback,
        kind_of: impl Fn(&Fault) -> Option<Misconception>,
    ) {
        let is_judged = |mistake: &Mistake| !matches!(mistake.fault, Fault::Unreadable(_));
        let judgement = feedback.judgement(FeedbackLevel::Telling);
        let is_wrong =
            |found: &Rc<Judgement>| matches!(found.grade, Grade::Wrong | Grade::Unfinished);
        if feedback.is_right() {
            (self.solved_tasks, self.tries) = (self.solved_tasks + 1, 0);
        } else if feedback.mistakes.iter().any(is_judged) || judgement.is_some_and(is_wrong) {
            (self.wrong_moves, self.tries) = (self.wrong_moves + 1, self.tries + 1);
        }
        self.shown_tasks += usize::from(feedback.shown.is_some());
        let fresh = feedback.mistakes.iter().filter(|mistake| mistake.follows_from.is_none());
        let kinds = Misconception::tally(fresh.filter_map(|mistake| kind_of(&mistake.fault)));
        self.mistakes.extend(kinds.into_iter().map(|(kind, _)| kind));
        self.mistakes.extend(judgement.into_iter().flat_map(|found| found.mistakes()));
    }
}
