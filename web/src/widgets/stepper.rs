//! The sentence and the controls that move through steps, by pointer and by keyboard.

use super::{Button, div, element_with, group, prose, span, when, with};
use cfg_tutor_core::explain::Text;
use cfg_tutor_core::limits::grouped;
use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub step: usize,
    pub last: usize,
    /// The steps at which phases begin, in order.
    #[prop_or_default]
    pub phases: Vec<usize>,
    pub sentence: Text,
    pub on_step: Callback<usize>,
}

impl Props {
    fn next(&self) -> Option<usize> {
        (self.step < self.last).then_some(self.step + 1)
    }

    fn previous(&self) -> Option<usize> {
        self.step.checked_sub(1)
    }

    fn next_phase(&self) -> Option<usize> {
        self.next().map(|_| {
            self.phases.iter().copied().find(|&start| start > self.step).unwrap_or(self.last)
        })
    }

    fn previous_phase(&self) -> Option<usize> {
        self.previous()
            .map(|_| self.phases.iter().copied().rfind(|&start| start < self.step).unwrap_or(0))
    }

    /// Where a key leads; `None` if the key is not ours.
    fn destination(&self, event: &KeyboardEvent) -> Option<Option<usize>> {
        let target = event.target()?.dyn_into::<Element>().ok();
        let is_in = |selector| {
            target.as_ref().is_some_and(|target| matches!(target.closest(selector), Ok(Some(_))))
        };
        if event.ctrl_key()
            || event.alt_key()
            || event.meta_key()
            || is_in(
                "textarea, select, input:not([type=range], [type=checkbox]), dialog, .own-keys",
            )
        {
            return None;
        }
        Some(match (event.key().as_str(), event.shift_key()) {
            (" ", _) if is_in("button, summary, a, [type=checkbox]") => return None,
            ("ArrowRight", true) => self.next_phase(),
            ("ArrowLeft", true) => self.previous_phase(),
            ("ArrowLeft" | "PageUp", _) | (" ", true) => self.previous(),
            ("ArrowRight" | "PageDown" | " ", _) => self.next(),
            ("Home", _) => Some(0),
            ("End", _) => Some(self.last),
            _ => return None,
        })
    }
}

#[component]
pub fn Stepper(props: &Props) -> Html {
    let is_playing = use_state_eq(|| false);
    let (set_playing, on_step) = (is_playing.setter(), props.on_step.clone());
    let go = Callback::from(move |step| {
        set_playing.set(false);
        on_step.emit(step);
    });
    use_keys(props.clone(), go.clone());
    use_playback(props, &is_playing);

    let mover = |class, label, caption: &str, to: Option<usize>| {
        Button { class, label, ..Button::default() }
            .with(caption.into(), to.map(|step| with(&go, step)))
    };
    let (playing, restart) =
        (is_playing.clone(), props.next().is_none().then(|| props.on_step.clone()));
    let toggle = Callback::from(move |()| {
        restart.iter().for_each(|on_step| on_step.emit(0));
        playing.set(!*playing);
    });
    let has_phases = !props.phases.is_empty();
    let controls = [
        when(has_phases, || mover("jump", "Previous phase", "«", props.previous_phase())),
        mover("", "Previous step", "← Back", props.previous()),
        mover("primary", "Next step", "Next →", props.next()),
        when(has_phases, || mover("jump", "Next phase", "»", props.next_phase())),
        super::button("play", if *is_playing { "Pause" } else { "Play" }, toggle),
        scrubber(props, &go),
        span("counter", format!("Step {} of {}", grouped(props.step), grouped(props.last))),
    ];
    let sentence = element_with(
        "div",
        &[("class", "sentence"), ("role", "status"), ("tabindex", "0")],
        prose(&props.sentence),
    );
    div("stepper", [sentence, when(props.last > 0, || div("transport", controls))])
}

fn scrubber(props: &Props, go: &Callback<usize>) -> Html {
    let percent = |step: usize| format!("--at: {}%", step as u64 * 100 / props.last.max(1) as u64);
    let ticks = props
        .phases
        .iter()
        .map(|&start| element_with("i", &[("style", &percent(start))], Html::default()));
    let oninput = go.reform(|event: InputEvent| {
        event.target_unchecked_into::<HtmlInputElement>().value().parse().unwrap_or(0)
    });
    html! {
        <div class="scrubber" style={percent(props.step)}>
            {group(ticks)}
            // Browsers clamp the value to the maximum, so a new maximum needs a new slider.
            <>{for [html! { <input key={props.last} type="range" aria-label="Step" max={props.last.to_string()} ~value={props.step.to_string()} {oninput} /> }]}</>
        </div>
    }
}

#[hook]
fn use_keys(props: Props, go: Callback<usize>) {
    use_effect(move || {
        let listener = EventListener::new_with_options(
            &gloo::utils::document(),
            "keydown",
            EventListenerOptions::enable_prevent_default(),
            move |event| {
                if let Some(destination) =
                    event.dyn_ref().and_then(|event| props.destination(event))
                {
                    event.prevent_default();
                    destination.into_iter().for_each(|step| go.emit(step));
                }
            },
        );
        move || drop(listener)
    });
}

/// Play gives each sentence the time that it takes to read.
#[hook]
fn use_playback(props: &Props, is_playing: &UseStateHandle<bool>) {
    let (next, on_step, set_playing) = (props.next(), props.on_step.clone(), is_playing.setter());
    let pause = if props.step == 0 {
        400
    } else {
        (600 + 22 * props.sentence.to_string().chars().count() as u32).min(4000)
    };
    use_effect_with((**is_playing, props.step), move |&(is_playing, _)| {
        if next.is_none() {
            set_playing.set(false);
        }
        let timer =
            next.filter(|_| is_playing).map(|next| Timeout::new(pause, move || on_step.emit(next)));
        move || drop(timer)
    });
}
