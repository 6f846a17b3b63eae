//! A window on a tree, which zooms and pans. Panning is the browser's own scrolling, so keys, wheel
//! and touch all work; dragging with a mouse is added.

use super::tree::Drawing;
use super::{Button, div, with};
use crate::state::Shared;
use web_sys::Element;
use yew::prelude::*;

/// Scales in percent. Without one, the tree is fitted to the window.
const SMALLEST: i32 = 10;
const LARGEST: i32 = 300;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub drawing: Shared<Drawing>,
    /// Told which node the pointer is on.
    #[prop_or_default]
    pub on_point: Option<Callback<Option<usize>>>,
}

#[component]
pub fn TreeView(props: &Props) -> Html {
    let (node, scale, redraw) = (use_node_ref(), use_state(|| None::<i32>), use_force_update());
    // The point of the tree to bring to the middle after the next drawing.
    let wanted_centre = use_mut_ref(|| None::<(i32, i32)>);
    let (drawing, window) = (&props.drawing, node.cast::<Element>());
    let visible = match (&window, *scale) {
        (Some(window), Some(scale)) => {
            let (left, top) = (window.scroll_left(), window.scroll_top());
            [left, top, left + window.client_width(), top + window.client_height()]
                .map(|edge| edge * 100 / scale)
        }
        _ => [0, 0, drawing.width, drawing.height],
    };
    let (centre, target) = (wanted_centre.clone(), node.clone());
    use_effect_with((*scale, drawing.focus()), move |&(scale, focus)| {
        if let (Some(window), Some(scale), Some((x, y))) =
            (target.cast::<Element>(), scale, centre.take().or(focus))
        {
            window.set_scroll_left(x * scale / 100 - window.client_width() / 2);
            window.set_scroll_top(y * scale / 100 - window.client_height() / 2);
        }
    });
    let (zoomed, size, target) = (scale.clone(), (drawing.width, drawing.height), node.clone());
    let zoom = Callback::from(move |percent: Option<i32>| {
        let fitted = target.cast::<Element>().map_or(100, |window| {
            (window.client_width() * 100 / size.0).min(window.client_height() * 100 / size.1)
        });
        *wanted_centre.borrow_mut() =
            Some(((visible[0] + visible[2]) / 2, (visible[1] + visible[3]) / 2));
        zoomed.set(percent.map(|percent| {
            (zoomed.unwrap_or(fitted.min(100)) * percent / 100).clamp(SMALLEST, LARGEST)
        }));
    });
    let (on_point, target) = (props.on_point.clone(), node.clone());
    let onpointermove = Callback::from(move |event: PointerEvent| {
        if let Some(window) = target
            .cast::<Element>()
            .filter(|_| event.buttons() == 1 && event.pointer_type() == "mouse")
        {
            window.set_scroll_left(window.scroll_left() - event.movement_x());
            window.set_scroll_top(window.scroll_top() - event.movement_y());
        }
        let under = event.target_unchecked_into::<Element>().closest("[data-node]").ok().flatten();
        on_point.iter().for_each(|on_point| {
            on_point
                .emit(under.as_ref().and_then(|node| node.get_attribute("data-node")?.parse().ok()))
        });
    });
    let tool = |label, sign: &str, percent| {
        Button { label, ..Button::default() }.with(sign.into(), Some(with(&zoom, percent)))
    };
    let saved = drawing.clone();
    let save = super::svg_file::save_button("tree", Box::new(move || saved.svg(None)));
    let style = format!(
        "--width: {}px; --height: {}px",
        drawing.width * scale.unwrap_or(100) / 100,
        drawing.height * scale.unwrap_or(100) / 100
    );
    let window = html! {
        <div ref={node} class={if scale.is_some() { "viewport own-keys" } else { "viewport fitted" }} {style} tabindex={scale.map(|_| "0")}
            onscroll={move |_| redraw.force_update()} {onpointermove}>
            {drawing.svg(Some(visible))}
        </div>
    };
    div(
        "tree-view",
        [
            div(
                "corner-tools",
                [
                    tool("Zoom out", "−", Some(67)),
                    tool("Zoom in", "+", Some(150)),
                    tool("Fit the tree", "Fit", None),
                    save,
                ],
            ),
            window,
        ],
    )
}

pub fn tree_view(drawing: Drawing, on_point: Option<Callback<Option<usize>>>) -> Html {
    html! { <TreeView drawing={Shared(std::rc::Rc::new(drawing))} {on_point} /> }
}
