//! A sheet as a lecture. One clicker goes through its prose, and through each example's steps.

use super::items::{Example, MayReveal};
use super::nodes::Drawer;
use crate::model::Ui;
use crate::platform::dom;
use crate::platform::slide::{SlideDirection, heading_of};
use crate::ui::{Button, Shared};
use cfg_tutor_sheet::content::{FeedbackPolicy, Sheet};
use cfg_tutor_sheet::giving::slides::Slide;
use cfg_tutor_state::link::{Screen, StepNumber};
use cfg_tutor_state::reducer::Action;
use gloo::events::{EventListener, EventListenerOptions};
use yew::prelude::*;
use yew_autoprops::autoprops;

#[autoprops]
#[component]
pub fn Presentation(ui: &Ui, sheet: &Shared<Sheet>) -> Html {
    let slides = use_memo(sheet.clone(), |sheet| sheet.slides());
    let last = slides.len().saturating_sub(1);
    let number = ui.link.step.within(last);
    // Going back into an example meets its last step.
    let has_gone_back = use_mut_ref(|| false);
    let (sender, direction) = (ui.clone(), has_gone_back.clone());
    let go = Callback::from(move |heading| {
        let now = sender.link.step.within(last);
        let next = if heading == SlideDirection::Onward {
            (now + 1).min(last)
        } else {
            now.saturating_sub(1)
        };
        if next != now {
            direction.replace(next < now);
            sender.send(Action::GoTo(StepNumber::Number(next)));
        }
    });
    let on_key = go.clone();
    use_effect_with(last, move |_| {
        // The window hears a key after an example's stepper has, which takes it if it has a step left.
        let options = EventListenerOptions::enable_prevent_default();
        let listener = EventListener::new_with_options(
            &gloo::utils::window(),
            "keydown",
            options,
            move |event| {
                if let Some(heading) = heading_of(event) {
                    event.prevent_default();
                    match dom::find(".question-slide details:not([open]) > summary") {
                        Some(closed_answer) if heading == SlideDirection::Onward => {
                            closed_answer.click()
                        }
                        _ => on_key.emit(heading),
                    }
                }
            },
        );
        move || drop(listener)
    });
    let content = match slides.get(number) {
        Some(Slide::Example(item)) => html! {
            <Example
                key={number}
                item={item.clone()}
                name=""
                display={ui.link.display}
                is_at_end={*has_gone_back.borrow()}
            />
        },
        Some(Slide::Prose(nodes)) => html! {
            <main key={number} class="prose-slide sheet" tabindex="0">{Drawer::new(0).nodes(nodes)}</main>
        },
        None => html! { <main class="prose-slide sheet"><h1>{"This sheet is empty."}</h1></main> },
    };
    // A student can present a homework's link too.
    let may_reveal =
        MayReveal(ui.link.screen != Screen::Sheet || sheet.feedback == FeedbackPolicy::Full);
    html! {
        <>
            <ContextProvider<MayReveal> context={may_reveal}>{content}</ContextProvider<MayReveal>>
            <nav class="slide-bar" aria-label="Slides">
                <Button label="Previous slide" on_press={(number > 0).then(|| go.reform(|()| SlideDirection::Back))}>
                    {"‹"}
                </Button>
                <span class="counter" aria-live="polite">
                    {format!("Slide {} of {}", number + 1, last + 1)}
                </span>
                <Button
                    label="Next slide"
                    on_press={(number < last).then(|| go.reform(|()| SlideDirection::Onward))}
                >
                    {"›"}
                </Button>
            </nav>
        </>
    }
}
