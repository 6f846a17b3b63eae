//! Lets a clicker reach what does not fit on a projector. Before it steps, it turns the pages.

use super::dom::{find_all_in, scroll_to_top_of};
use super::slide::SlideDirection;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

/// So many pixels are only a margin.
const SLACK: i32 = 12;
/// The next page repeats the end of the last, so that no line is cut on both.
const PERCENT_TURNED: i32 = 85;

fn can_scroll(container: &Element, direction: SlideDirection) -> bool {
    let below = container.scroll_height() - container.client_height() - container.scroll_top();
    SLACK < if direction == SlideDirection::Onward { below } else { container.scroll_top() }
}

/// The button for the next part of a grammar that is too long to be drawn at once. A step shows
/// the part that it works on, so only a whole grammar is gone through.
fn next_part(container: &Element) -> Option<HtmlElement> {
    let buttons = find_all_in(container, ":is(.result, .editor) .grammar .later");
    buttons.into_iter().find(|button| button.client_width() > 0)?.dyn_into().ok()
}

pub fn has_page(container: &Element, direction: SlideDirection) -> bool {
    can_scroll(container, direction)
        || (direction == SlideDirection::Onward && next_part(container).is_some())
}

/// Says whether there was a page to turn to.
pub fn turn(container: &Element, direction: SlideDirection) -> bool {
    if can_scroll(container, direction) {
        let page = container.client_height() * PERCENT_TURNED / 100;
        let down = if direction == SlideDirection::Onward { page } else { -page };
        container.set_scroll_top(container.scroll_top() + down);
        mark_more(container);
        return true;
    }
    let Some(button) = next_part(container).filter(|_| direction == SlideDirection::Onward) else {
        return false;
    };
    if let Some(list) = button.parent_element() {
        scroll_to_top_of(container, &list);
    }
    button.click();
    true
}

/// The styles tell the audience that there is more below.
pub fn mark_more(container: &Element) {
    let has_more = can_scroll(container, SlideDirection::Onward);
    let _ = container.toggle_attribute_with_force("data-more", has_more);
}
