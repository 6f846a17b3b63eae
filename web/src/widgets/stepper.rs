//! The sentence and the controls that move through steps, by pointer and by keyboard.

use super::{Button, div, element_with, group, prose, span, when, with};
use crate::browser::host;
use crate::link::{LAST, Pace};
use crate::state::Ui;
use cfg_tutor_core::explain::Text;
use cfg_tutor_core::limits::grouped;
use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

#[derive(Clone, PartialEq, Properties)]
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
}

/// What a press asks for.
#[derive(Clone, Copy, PartialEq)]
enum Move {
    Forward,
    Back,
    To(usize),
}

impl Steps {
    /// Just a sentence, with no steps to take.
    pub fn new(ui: &Ui, sentence: Text) -> Self {
        let question = Callback::from(|_| "What comes next?".into());
        Self {
            ui: ui.clone(),
            last: 0,
            phases: Vec::new(),
            sentence,
            is_mid_round: Callback::from(|_| false),
            question,
        }
    }

    pub fn draw(self) -> Html {
        html! { <Stepper ..self /> }
    }

    fn step(&self) -> usize {
        self.ui.link.step.min(self.last)
    }

    fn is_stop(&self, step: usize) -> bool {
        let is_passed = match self.ui.link.pace {
            Pace::Fact => false,
            Pace::Round => self.is_mid_round.emit(step),
            Pace::Phase => {
                !self.phases.is_empty() && self.phases.binary_search(&(step + 1)).is_err()
            }
        };
        !is_passed || step == 0 || step == self.last
    }

    fn next(&self) -> Option<usize> {
        (self.step() + 1..=self.last).find(|&step| self.is_stop(step))
    }

    fn previous(&self) -> Option<usize> {
        (0..self.step()).rfind(|&step| self.is_stop(step))
    }

    fn next_phase(&self) -> Move {
        Move::To(
            self.phases.iter().copied().find(|&start| start > self.step()).unwrap_or(self.last),
        )
    }

    fn previous_phase(&self) -> Move {
        Move::To(self.phases.iter().copied().rfind(|&start| start < self.step()).unwrap_or(0))
    }

    fn go(&self, step: usize) {
        self.ui.on_step().emit(if step >= self.last && step > 0 { LAST } else { step });
    }

    fn move_for(&self, event: &KeyboardEvent) -> Option<Move> {
        let target = event.target()?.dyn_into::<Element>().ok();
        let is_in = |selector| {
            target.as_ref().is_some_and(|target| matches!(target.closest(selector), Ok(Some(_))))
        };
        if event.ctrl_key()
            || event.alt_key()
            || event.meta_key()
            || self.last == 0
            || is_in("textarea, select, input[type=text], dialog")
        {
            return None;
        }
        Some(match (event.key().as_str(), event.shift_key()) {
            // In a presentation, Space must not press whichever button was clicked last.
            (" ", _)
                if is_in(".task, summary, input[type=checkbox]")
                    || (is_in("button, a") && !is_in(".present")) =>
            {
                return None;
            }
            ("ArrowLeft" | "ArrowRight", _) if is_in(".own-keys") => return None,
            ("ArrowRight", true) => self.next_phase(),
            ("ArrowLeft", true) => self.previous_phase(),
            ("ArrowLeft" | "PageUp", _) | (" ", true) => Move::Back,
            ("ArrowRight" | "PageDown" | " ", _) => Move::Forward,
            ("Home", _) => Move::To(0),
            ("End", _) => Move::To(self.last),
            _ => return None,
        })
    }
}

#[component]
fn Stepper(steps: &Steps) -> Html {
    let (step, next) = (steps.step(), steps.next());
    let is_playing = use_state_eq(|| false);
    // The step from which the next one's question has been put.
    let asked_at = use_state_eq(|| None);
    let is_asking = *asked_at == Some(step) && steps.ui.link.asks_first && next.is_some();
    let (set_playing, set_asked, mover) = (is_playing.setter(), asked_at.setter(), steps.clone());
    let press = Callback::from(move |pressed| {
        set_playing.set(false);
        let asks = pressed == Move::Forward && mover.ui.link.asks_first && !is_asking;
        set_asked.set(asks.then_some(step));
        match pressed {
            Move::Forward if !asks => mover.next().into_iter().for_each(|next| mover.go(next)),
            Move::Back if !is_asking => {
                mover.previous().into_iter().for_each(|previous| mover.go(previous))
            }
            Move::To(step) => mover.go(step),
            _ => {}
        }
    });
    use_keys(steps.clone(), press.clone());
    use_playback(steps, &is_playing);
    let view = steps.ui.link.view.name();
    use_effect_with((step, steps.last), move |&(step, last)| {
        if last > 0 {
            host::tell(
                "step",
                &[("view", view.into()), ("step", step.into()), ("last", last.into())],
            );
        }
    });

    let mover = |class, label, caption: &str, pressed, is_possible: bool| {
        Button { class, label, ..Button::default() }
            .with(caption.into(), is_possible.then(|| with(&press, pressed)))
    };
    let (playing, restart) = (is_playing.clone(), next.is_none().then(|| steps.ui.on_step()));
    let toggle = Callback::from(move |()| {
        restart.iter().for_each(|on_step| on_step.emit(0));
        playing.set(!*playing);
    });
    let has_phases = !steps.phases.is_empty();
    let controls = [
        when(has_phases, || mover("jump", "Previous phase", "«", steps.previous_phase(), step > 0)),
        mover("", "Previous step", "← Back", Move::Back, step > 0 || is_asking),
        mover("primary", "Next step", "Next →", Move::Forward, next.is_some()),
        when(has_phases, || mover("jump", "Next phase", "»", steps.next_phase(), next.is_some())),
        super::button("play", if *is_playing { "Pause" } else { "Play" }, toggle),
        scrubber(steps, &press),
        span("counter", format!("Step {} of {}", grouped(step), grouped(steps.last))),
    ];
    let (class, text) = if is_asking {
        ("sentence question", steps.question.emit(step + 1))
    } else {
        ("sentence", steps.sentence.clone())
    };
    let sentence = element_with(
        "div",
        &[("class", class), ("role", "status"), ("tabindex", "0")],
        prose(&text),
    );
    div("stepper", [sentence, when(steps.last > 0, || div("transport", controls))])
}

fn scrubber(steps: &Steps, press: &Callback<Move>) -> Html {
    let percent = |step: usize| format!("--at: {}%", step as u64 * 100 / steps.last.max(1) as u64);
    let ticks = steps
        .phases
        .iter()
        .map(|&start| element_with("i", &[("style", &percent(start))], Html::default()));
    let oninput = press.reform(|event: InputEvent| {
        Move::To(event.target_unchecked_into::<HtmlInputElement>().value().parse().unwrap_or(0))
    });
    // Browsers clamp the value to the maximum, so the value is set as a property, after it.
    let slider = html! { <input key={steps.last} type="range" aria-label="Step" max={steps.last.to_string()} ~value={steps.step().to_string()} {oninput} /> };
    element_with(
        "div",
        &[("class", "scrubber"), ("style", &percent(steps.step()))],
        group([group(ticks), group([slider])]),
    )
}

#[hook]
fn use_keys(steps: Steps, press: Callback<Move>) {
    use_effect(move || {
        let listener = EventListener::new_with_options(
            &gloo::utils::document(),
            "keydown",
            EventListenerOptions::enable_prevent_default(),
            move |event| {
                if let Some(pressed) = event.dyn_ref().and_then(|event| steps.move_for(event)) {
                    event.prevent_default();
                    press.emit(pressed);
                }
            },
        );
        move || drop(listener)
    });
}

/// Play gives each sentence the time that it takes to read.
#[hook]
fn use_playback(steps: &Steps, is_playing: &UseStateHandle<bool>) {
    let (steps, set_playing) = (steps.clone(), is_playing.setter());
    use_effect_with((**is_playing, steps.step()), move |&(is_playing, step)| {
        let pause = if step == 0 {
            400
        } else {
            (600 + 22 * steps.sentence.to_string().chars().count() as u32).min(4000)
        };
        let next = steps.next();
        if next.is_none() {
            set_playing.set(false);
        }
        let timer =
            next.filter(|_| is_playing).map(|next| Timeout::new(pause, move || steps.go(next)));
        move || drop(timer)
    });
}
