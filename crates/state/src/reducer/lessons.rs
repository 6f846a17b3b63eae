//! Going to a lesson, and finishing one.

use super::action::Effect;
use super::state::State;
use crate::link::Screen;
use crate::progress::{Achievement, FinalScore};

impl State {
    /// The grammar and any practice on it stay in the link, for the way back.
    pub(super) fn open_lesson(&mut self, name: String, section: String) {
        if self.link.is_guarded() {
            return;
        }
        self.show(Screen::Learn);
        if name != self.link.lesson {
            self.link.work.clear();
        }
        (self.link.lesson, self.link.section, self.notice) = (name, section, None);
    }

    pub(super) fn finish_lesson(&mut self, name: String) -> Vec<Effect> {
        let work = Achievement::Lesson(name);
        if self.progress.has(&work) {
            return Vec::new();
        }
        self.progress.record(work, FinalScore::default());
        vec![Effect::SaveProgress, Effect::AnnounceFinish(None, FinalScore::default())]
    }
}
