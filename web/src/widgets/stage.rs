use crate::browser::keep_in_view;
use web_sys::Element;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// When this changes, the step's work is brought into view.
    pub step: usize,
    pub children: Html,
}

/// The part of a view that scrolls.
#[component]
pub fn Stage(props: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), props.step), |(node, _)| {
        let Some(stage) = node.cast::<Element>() else { return };
        if let Ok(Some(scroller)) = stage.query_selector(".scroller") {
            keep_in_view(&scroller, ".focus");
        }
        let marks = [
            ".focus",
            ".grammar .added, .grammar .removed",
            ".pile > .card > .forms > .latest",
            ".card > .grammar .in-use",
        ];
        match marks
            .into_iter()
            .find(|selector| matches!(stage.query_selector(selector), Ok(Some(_))))
        {
            Some(selector) => keep_in_view(&stage, selector),
            None => stage.set_scroll_top(0),
        }
    });
    html! { <div ref={node} class="stage" tabindex="0">{props.children.clone()}</div> }
}
