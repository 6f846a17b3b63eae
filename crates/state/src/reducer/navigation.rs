//! Going to another grammar, view or tool.

use super::state::{Notice, State};
use crate::link::{Drill, Link, Screen, StepNumber, View};

impl State {
    pub(super) fn arrive(&mut self, fragment: &str) {
        let (mut link, problems) = Link::parse(fragment);
        if fragment.trim_start_matches('#').is_empty() {
            link = self.by_the_book(link);
        }
        link.display.theme = self.chosen_theme.unwrap_or(link.display.theme);
        self.start_afresh(link);
        self.recognise_link();
        if !problems.is_empty() {
            let problem = format!("This link did not open whole. {}", problems.join(" "));
            self.notice = Some(Notice::Problem(problem));
        }
    }

    /// Goes to a link, shown in the way that the present one is.
    pub(super) fn visit(&mut self, link: Link) {
        self.start_afresh(Link { display: self.link.display, ..link });
    }

    fn start_afresh(&mut self, link: Link) {
        let Self {
            progress,
            store,
            store_revision,
            has_unsaved_work,
            draft,
            draft_id,
            chosen_theme,
            kept,
            announced,
            ..
        } = std::mem::take(self);
        *self = Self {
            link,
            progress,
            store,
            store_revision,
            has_unsaved_work,
            draft,
            draft_id,
            chosen_theme,
            kept,
            announced,
            ..Self::default()
        };
    }

    pub(super) fn bring_back(&mut self) {
        if let Some(Notice::PutAside(link) | Notice::CameFrom(link)) = &self.notice {
            self.visit(Link::clone(link));
        }
    }

    pub(super) fn show_view(&mut self, view: View) {
        let whole_task =
            self.link.asked_task().filter(|&kind| Drill::of(kind).is_none()).map(Screen::Task);
        self.show(match view {
            View::Convert | View::Words | View::Learn | View::Teach | View::Sheet => {
                Screen::first_of(view)
            }
            View::Practise => {
                self.parked_checker.or(whole_task).unwrap_or(Screen::of_drill(self.drill_in_hand()))
            }
        });
    }

    pub(super) fn show(&mut self, screen: Screen) {
        if self.link.is_guarded() {
            return;
        }
        if self.link.screen == Screen::Convert {
            self.parked_step = self.link.step;
        }
        if self.link.screen.view() == View::Practise {
            let is_a_checker = self.link.screen.asks() && self.link.screen.drill().is_none();
            self.parked_checker = is_a_checker.then_some(self.link.screen);
        }
        self.link.step =
            if screen == Screen::Convert { self.parked_step } else { StepNumber::FIRST };
        self.link.screen = screen;
        // Nobody set this task: the reader came to it from a place that has the solutions.
        self.link.display.has_solutions |= self.link.is_guarded();
        self.link.example_step = None;
        self.is_editing = false;
        self.trial = None;
    }

    /// The drill that was shown last. After a reload, it is the one that has work in it.
    fn drill_in_hand(&self) -> Drill {
        let main = self.link.main_drill();
        let with_work =
            [main, main.other()].into_iter().find(|&drill| !self.link.attempts[drill].is_empty());
        self.parked_drill.or(with_work).unwrap_or(main)
    }
}
