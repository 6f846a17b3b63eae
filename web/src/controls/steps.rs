//! A sequence of steps, and where each press leads in it.

use crate::model::Ui;
use crate::platform::dom::{comes_from, find};
use crate::platform::paging;
use crate::platform::slide::SlideDirection;
use cfg_tutor_state::link::{Pace, StepNumber};
use cfg_tutor_state::reducer::Action;
use cfg_tutor_text::Text;
use web_sys::HtmlElement;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct Steps {
    pub ui: Ui,
    pub last: usize,
    /// The steps at which phases begin, in order.
    pub phases: Vec<usize>,
    pub sentence: Text,
    /// Whether a step is in the middle of a round.
    pub is_mid_round: Callback<usize, bool>,
    /// The question that a step answers.
    pub question: Callback<usize, Text>,
    pub shortcut: Option<Shortcut>,
    /// On a projector, the sentence gets the room that this one would need.
    pub longest_sentence: Option<AttrValue>,
}

/// A way past steps that have nothing new to teach.
#[derive(Clone, PartialEq)]
pub struct Shortcut {
    pub caption: String,
    pub step: usize,
}

/// What a press asks for.
#[derive(Clone, Copy, PartialEq)]
pub enum Press {
    Forward,
    Back,
    To(usize),
    /// Goes to the first step of a phase, which Ask first puts as a question.
    Phase(usize),
}

impl Steps {
    /// With `last` at 0, it is just a sentence.
    pub fn new(ui: &Ui, last: usize, sentence: Text) -> Self {
        Self {
            ui: ui.clone(),
            last,
            phases: Vec::new(),
            sentence,
            is_mid_round: Callback::from(|_| false),
            question: Callback::from(|_| "What comes next?".into()),
            shortcut: None,
            longest_sentence: None,
        }
    }

    pub fn step(&self) -> usize {
        self.ui.link.step.within(self.last)
    }

    pub fn is_asking(&self) -> bool {
        self.ui.is_asking && self.step() < self.last
    }

    /// A question shows the scene of the step that answers it.
    fn step_on_show(&self) -> usize {
        self.step() + usize::from(self.is_asking())
    }

    fn is_stop(&self, step: usize) -> bool {
        let ends_a_phase =
            || self.phases.is_empty() || self.phases.binary_search(&(step + 1)).is_ok();
        match self.ui.link.display.pace {
            _ if step == 0 || step == self.last => true,
            Pace::Fact => true,
            Pace::Round => !self.is_mid_round.emit(step),
            Pace::Phase => ends_a_phase(),
        }
    }

    pub(super) fn can(&self, press: Press) -> bool {
        match press {
            Press::Forward => self.step() < self.last,
            Press::Back => self.step() > 0 || self.is_asking(),
            Press::To(_) | Press::Phase(_) => true,
        }
    }

    /// The stage of a projector, if the press is to turn its page. A step of any other view than a
    /// conversion scrolls to its own work, so only its last step has pages.
    pub(super) fn page_to_turn(&self, press: Press) -> Option<(HtmlElement, SlideDirection)> {
        let direction = match press {
            Press::Forward => SlideDirection::Onward,
            Press::Back => SlideDirection::Back,
            Press::To(_) | Press::Phase(_) => return None,
        };
        let has_pages = self.step() == self.last || find(".conversion").is_some();
        let stage = find(".present .stage").filter(|_| has_pages)?;
        paging::has_page(&stage, direction).then_some((stage, direction))
    }

    pub fn press(&self, press: Press) {
        if let Some((stage, direction)) = self.page_to_turn(press) {
            paging::turn(&stage, direction);
        } else {
            self.step_on(press);
        }
    }

    pub(super) fn step_on(&self, press: Press) {
        match press {
            Press::Forward if self.ui.link.display.asks_first && !self.is_asking() => {
                self.ui.send(Action::Ask(true))
            }
            Press::Back if self.is_asking() => self.ui.send(Action::Ask(false)),
            Press::Forward => self.go(self.next().unwrap_or(self.last)),
            Press::Back => self.go(self.previous().unwrap_or(0)),
            Press::Phase(start) if self.ui.link.display.asks_first && start > 0 => {
                self.go(start - 1);
                self.ui.send(Action::Ask(true));
            }
            Press::To(step) | Press::Phase(step) => self.go(step),
        }
    }

    pub(super) fn next(&self) -> Option<usize> {
        (self.step() + 1..=self.last).find(|&step| self.is_stop(step))
    }

    fn previous(&self) -> Option<usize> {
        (0..self.step()).rfind(|&step| self.is_stop(step))
    }

    pub(super) fn next_phase(&self) -> Press {
        let later = self.phases.iter().copied().find(|&start| start > self.step_on_show());
        later.map_or(Press::To(self.last), Press::Phase)
    }

    pub(super) fn previous_phase(&self) -> Press {
        let earlier = self.phases.iter().copied().rfind(|&start| start < self.step_on_show());
        Press::Phase(earlier.unwrap_or(0))
    }

    pub(super) fn go(&self, step: usize) {
        let is_last = step >= self.last && step > 0;
        self.ui.send(Action::GoTo(if is_last {
            StepNumber::Last
        } else {
            StepNumber::Number(step)
        }));
    }

    /// What a key asks for, unless the element in focus has its own use for it.
    pub(super) fn press_for(&self, event: &KeyboardEvent) -> Option<Press> {
        let is_in = |selector| comes_from(event, selector);
        let has_modifier = event.ctrl_key() || event.alt_key() || event.meta_key();
        // A list of choices keeps the focus after a choice, and has ↑ and ↓ for the next one.
        let is_typing = is_in("textarea, input[type=text], dialog, .task select");
        // A clicker must still step after the lecturer has typed a word.
        let is_clicker = event.key().starts_with("Page") && is_in(".present .word-bar");
        let takes_keys_itself = is_typing && !is_clicker;
        if has_modifier || self.last == 0 || takes_keys_itself {
            return None;
        }
        // In a presentation, Space must not press whichever button was clicked last.
        let takes_space = || {
            is_in(".task, .term, .meaning, select, summary, input[type=checkbox]")
                || (is_in("button, a") && !is_in(".present"))
        };
        match (event.key().as_str(), event.shift_key()) {
            (" ", _) if takes_space() => None,
            ("ArrowLeft" | "ArrowRight", _) if is_in(".own-keys") => None,
            ("ArrowRight", true) => Some(self.next_phase()),
            ("ArrowLeft", true) => Some(self.previous_phase()),
            ("ArrowLeft" | "PageUp", _) | (" ", true) => Some(Press::Back),
            ("ArrowRight" | "PageDown" | " ", _) => Some(Press::Forward),
            ("Home", _) => Some(Press::To(0)),
            ("End", _) => Some(Press::To(self.last)),
            _ => None,
        }
    }
}
