//! All the slides of a lecture at a glance.

use crate::platform::dom;
use crate::ui::{Button, Modal, passing, prose};
use cfg_tutor_export::StyledText;
use cfg_tutor_sheet::giving::slides::{Slide, SlideContent};
use std::rc::Rc;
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
            <ol class="overview">{for slides.iter().enumerate().map(thumbnail)}</ol>
        </Modal>
    }
}
