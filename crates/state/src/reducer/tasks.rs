//! The tasks that are answered as a whole.

use super::action::Effect;
use super::state::State;
use crate::link::{Reply, Stage, without_separators};
use cfg_tutor_practice::tasks::Standing;
use cfg_tutor_practice::{Misconception, TaskKind};

impl State {
    pub(super) fn reply(&mut self, kind: TaskKind) -> &mut Reply {
        self.link.replies.entry(kind).or_default()
    }

    pub(super) fn type_reply(&mut self, kind: TaskKind, text: &str) {
        let reply = self.reply(kind);
        (reply.text, reply.stage) = (without_separators(text), Stage::Writing);
    }

    /// An answer that has not changed is not counted again.
    pub(super) fn submit(&mut self, kind: TaskKind) {
        let reply = self.reply(kind);
        if reply.stage == Stage::Writing {
            reply.stage = Stage::Submitted;
        }
    }

    pub(super) fn count(
        &mut self,
        kind: TaskKind,
        standing: Standing,
        mistakes: Vec<Misconception>,
    ) -> Vec<Effect> {
        let reply = self.reply(kind);
        if reply.stage != Stage::Submitted {
            return Vec::new();
        }
        if !standing.is_accepted() {
            reply.stage = Stage::Counted;
            reply.score.wrong_moves += usize::from(standing == Standing::Wrong);
            reply.score.mistakes.extend(mistakes);
            return Vec::new();
        }
        reply.stage = Stage::Accepted;
        let score = reply.score.clone();
        self.record_finish(kind, score)
    }
}
