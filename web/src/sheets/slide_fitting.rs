//! Makes a slide of prose fit the screen, and keeps a task's answer in view.

use crate::platform::dom::{find, keep_in_view};
use crate::platform::paging;

/// Ways to fit more, each added to those before it. `styles/slides.css` carries them out.
const SAVINGS: [&str; 3] = ["abreast", "smaller", "smallest"];

pub(super) fn fit_slide() {
    let Some(slide) = find(".prose-slide") else { return };
    for count in 0..=SAVINGS.len() {
        let _ = slide.set_attribute("data-fit", &SAVINGS[..count].join(" "));
        if slide.scroll_height() <= slide.client_height() {
            break;
        }
    }
    keep_in_view(&slide, "details[open] > .answer", 0);
    paging::mark_more(&slide);
}
