//! The tasks that the tutor does itself, because they leave the student nothing to decide.

use super::picking::Choice;
use super::{Feedback, Practice, Task};
use cfg_tutor_grammar::closure::SetKind;

impl Practice {
    /// The first task of a phase is always asked.
    pub(super) fn is_routine(&self) -> bool {
        if self.is_at_start_of_phase() {
            return false;
        }
        match self.task {
            // Every variable that it needs is there already.
            Task::Reshape(id, reshaping) => self.model_reshaping(id, reshaping).1.len() == 1,
            Task::Round(_) => {
                let joins_by_its_rules = !matches!(self.set(), Some((SetKind::Reachable, _)));
                let has_no_rules = |&symbol: &_| self.grammar.rules_of(symbol).is_empty();
                joins_by_its_rules && self.candidates().iter().all(has_no_rules)
            }
            Task::Pairs | Task::Write | Task::Strike | Task::Cell(_) | Task::Done => false,
        }
    }

    /// Adds to the feedback on the move before it.
    pub(super) async fn do_routine(&mut self) {
        while self.is_routine() && self.feedback.is_some() {
            let mut done = Feedback::default();
            if let Task::Reshape(id, reshaping) = self.task {
                self.judge_reshaping(
                    (id, reshaping),
                    self.model_reshaping(id, reshaping),
                    &mut done,
                )
                .await;
                if !done.mistakes.is_empty() {
                    return;
                }
            } else {
                done.left_no_candidate = true;
                self.accept_picks(&[]);
            }
            if let Some(feedback) = &mut self.feedback {
                feedback.left_no_candidate |= done.left_no_candidate;
                feedback.likewise.extend(Choice::rules(done.settled));
            }
            self.find_task().await;
        }
    }
}
