//! Going to a lesson, and finishing one.

use super::action::Effect;
use super::state::{Notice, State};
use crate::link::Screen;
use crate::progress::{Achievement, FinalScore};

impl State {
    /// The grammar and any practice on it stay in the link, for the way back.
    pub(super) fn open_lesson(&mut self, name: String, section: String) {
        if self.link.is_guarded() {
            return;
        }
        let is_led_away = self.link.display.mode.is_in_a_host() && name != self.link.lesson;
        let way_back = self.notice.take().filter(|notice| matches!(notice, Notice::CameFrom(_)));
        let way_back =
            way_back.or_else(|| is_led_away.then(|| Notice::CameFrom(self.link.clone().into())));
        self.show(Screen::Learn);
        if name != self.link.lesson {
            self.link.work.clear();
        }
        (self.link.lesson, self.link.section, self.notice) = (name, section, way_back);
    }

    pub(super) fn finish_lesson(&mut self, name: String) -> Vec<Effect> {
        let work = Achievement::Lesson(name);
        if self.progress.has(&work) {
            return Vec::new();
        }
        self.progress.record(work, FinalScore::default());
        self.store.keep_progress(&self.progress);
        vec![Effect::AnnounceFinish(None, FinalScore::default())]
    }
}
