use crate::browser::{find, keep_in_view};
use gloo::events::EventListener;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// A stage of this many pixels is drawn at its natural size, and a larger one in proportion.
const USUAL_WIDTH: i32 = 1100;
const USUAL_HEIGHT: i32 = 560;
/// The range of scales, in percent of that.
const SMALLEST_SHARE: i32 = 66;
const LARGEST_SHARE: i32 = 180;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// When this changes, the step's work is brought into view.
    pub step: usize,
    /// While this stays the same, the scale of a presentation only shrinks, so that it does not flutter.
    pub title: &'static str,
    pub children: Html,
}

/// The part of a view that scrolls, or that in a presentation is scaled to fit.
#[component]
pub fn Stage(props: &Props) -> Html {
    let (node, redraw) = (use_node_ref(), use_force_update());
    let fitted = use_mut_ref(|| (("", 0, 0), LARGEST_SHARE));
    let (stage, title) = (node.clone(), props.title);
    use_effect(move || {
        if let Some(stage) = stage
            .cast::<HtmlElement>()
            .filter(|stage| matches!(stage.closest(".present"), Ok(Some(_))))
        {
            let (setting, mut fitted) =
                ((title, stage.offset_width(), stage.offset_height()), fitted.borrow_mut());
            *fitted =
                (setting, fit(&stage, if fitted.0 == setting { fitted.1 } else { LARGEST_SHARE }));
        }
        let listener =
            EventListener::new(&gloo::utils::window(), "resize", move |_| redraw.force_update());
        move || drop(listener)
    });
    use_effect_with((node.clone(), props.step, props.title), |(node, ..)| {
        node.cast().into_iter().for_each(|stage| show_work(&stage))
    });
    html! { <div ref={node} class="stage" tabindex="0"><div class="scene">{props.children.clone()}</div></div> }
}

fn show_work(stage: &Element) {
    find(".rail").into_iter().for_each(|rail| keep_in_view(&rail, "[aria-current]"));
    if let Ok(Some(scroller)) = stage.query_selector(".scroller") {
        keep_in_view(&scroller, ".focus");
    }
    let marks = [
        ".focus",
        ".grammar .added, .grammar .removed",
        ".card:not(.run-on) > .forms > .latest",
        ".card > .grammar .in-use, .grammar.card .in-use",
    ];
    match marks.into_iter().find(|selector| matches!(stage.query_selector(selector), Ok(Some(_)))) {
        Some(selector) => keep_in_view(stage, selector),
        None => stage.set_scroll_top(0),
    }
}

/// Sets the largest scale at which everything fits, and returns it. What cannot fit stays readable.
fn fit(stage: &HtmlElement, largest: i32) -> i32 {
    let usual =
        (100 * stage.offset_width() / USUAL_WIDTH).min(100 * stage.offset_height() / USUAL_HEIGHT);
    let set = |share: i32| {
        _ = stage.style().set_property("--scale", &format!("{}%", share * usual / 100))
    };
    let has_wrapped_row = || {
        let rows = stage.query_selector_all(".bodies").ok();
        let mut rows = rows
            .iter()
            .flat_map(|rows| (0..rows.length()).filter_map(|index| rows.get(index)))
            .map(wasm_bindgen::JsCast::unchecked_into::<Element>);
        rows.any(|row| {
            row.first_element_child()
                .is_some_and(|first| row.client_height() > first.client_height() * 3 / 2)
        })
    };
    let is_too_wide = |selector| {
        stage
            .query_selector(selector)
            .ok()
            .flatten()
            .is_some_and(|part| part.scroll_width() > part.client_width())
    };
    let found = (SMALLEST_SHARE..=largest).rev().step_by(6).find(|&share| {
        set(share);
        stage.scroll_height() <= stage.client_height()
            && stage.scroll_width() <= stage.client_width()
            && !is_too_wide(".scroller")
            && (share <= 120 || !has_wrapped_row())
    });
    found.unwrap_or_else(|| {
        set(100);
        100
    })
}
