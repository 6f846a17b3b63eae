use super::{Button, div, element};
use web_sys::HtmlDialogElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: &'static str,
    pub on_close: Callback<()>,
    pub children: Html,
}

/// The browser's own modal dialog, which traps the focus and closes on Escape.
#[component]
pub fn Modal(props: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        let opener = gloo::utils::document()
            .active_element()
            .map(wasm_bindgen::JsCast::unchecked_into::<web_sys::HtmlElement>);
        let _ = node.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal());
        // The dialog is removed rather than closed, so the focus has to be handed back.
        move || {
            wasm_bindgen_futures::spawn_local(
                async move { drop(opener.map(|opener| opener.focus())) },
            )
        }
    });
    let close = Button { class: "quiet", label: "Close", ..Button::default() }
        .with("✕".into(), Some(props.on_close.clone()));
    html! {
        <dialog ref={node} aria-label={props.title} onclose={props.on_close.reform(drop::<Event>)}>
            {div("dialog-head", [element("h2", "", props.title), close])}
            <div class="dialog-body" tabindex="0">{props.children.clone()}</div>
        </dialog>
    }
}
