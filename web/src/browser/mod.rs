//! What the page asks of the browser. Any of it may be denied, and none of it may then fail.

pub mod address;
pub mod clipboard;
pub mod files;
pub mod host;
pub mod storage;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

pub fn find(selector: &str) -> Option<HtmlElement> {
    gloo::utils::document().query_selector(selector).ok()??.dyn_into().ok()
}

/// Moves the focus without scrolling, which in an embed would scroll the host.
pub fn focus(element: Option<HtmlElement>) {
    let options = web_sys::FocusOptions::new();
    options.set_prevent_scroll(true);
    let _ = element.map(|element| element.focus_with_options(&options));
}

/// Scrolls `container`, and nothing around it, until its first `selector` is in view.
pub fn keep_in_view(container: &Element, selector: &str) {
    const MARGIN: f64 = 48.0;
    let Ok(Some(target)) = container.query_selector(selector) else { return };
    let (outer, inner) = (container.get_bounding_client_rect(), target.get_bounding_client_rect());
    let shift = |from: f64, to: f64, low: f64, high: f64| {
        (to + MARGIN - high).max(0.0).min(from - MARGIN - low) as i32
    };
    container.set_scroll_top(
        container.scroll_top() + shift(inner.top(), inner.bottom(), outer.top(), outer.bottom()),
    );
    container.set_scroll_left(
        container.scroll_left() + shift(inner.left(), inner.right(), outer.left(), outer.right()),
    );
}
