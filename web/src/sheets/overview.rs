//! All the slides of a lecture at a glance.

use crate::platform::dom;
use crate::ui::{Button, Modal, passing, prose};
use cfg_tutor_export::StyledText;
use cfg_tutor_sheet::giving::slides::{Slide, SlideContent};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;
use yew_autoprops::autoprops;

/// `on_choose` is given a slide's position.
#[autoprops]
#[component]
pub fn Overview(
    slides: &Rc<Vec<Slide>>,
    current: usize,
    on_choose: &Callback<usize>,
    on_close: &Callback<()>,
) -> Html {
    use_effect_with((), |()| dom::focus_and_reveal(".overview [aria-current]"));
    let thumbnail = |(position, slide): (usize, &Slide)| {
        let (class, kind) = match slide.content {
            SlideContent::Example(_) => ("opening rules", Some("Worked example")),
            SlideContent::Prose(_) => ("opening", slide.task().map(|kind| kind.title())),
        };
        let kind = kind.map(|kind| format!(" · {kind}")).unwrap_or_default();
        html! {
            <li>
                <Button is_current={position == current} on_press={passing(on_choose, position)}>
                    <span class="hint">{format!("{}{kind}", position + 1)}</span>
                    <strong>{prose(&StyledText::text(&slide.heading))}</strong>
                    <span {class}>{prose(&slide.opening())}</span>
                </Button>
            </li>
        }
    };
    html! {
        <Modal title="All slides" is_narrow=false on_close={on_close.clone()}>
            <ol class="overview" onkeydown={move_focus}>{for slides.iter().enumerate().map(thumbnail)}</ol>
        </Modal>
    }
}

/// The clicker's keys and the arrows go from slide to slide, and Enter opens one.
fn move_focus(event: KeyboardEvent) {
    let entry = event.target_unchecked_into::<Element>().parent_element();
    let neighbour = match event.key().as_str() {
        "PageDown" | "ArrowRight" => entry.and_then(|entry| entry.next_element_sibling()),
        "PageUp" | "ArrowLeft" => entry.and_then(|entry| entry.previous_element_sibling()),
        _ => return,
    };
    event.prevent_default();
    if let Some(button) = neighbour.and_then(|entry| entry.first_element_child()) {
        let _ = button.unchecked_into::<HtmlElement>().focus();
    }
}
