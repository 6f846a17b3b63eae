use super::button::Button;
use wasm_bindgen::JsCast;
use web_sys::{HtmlDialogElement, HtmlElement};
use yew::prelude::*;
use yew_autoprops::autoprops;

/// The context of a warning that no dialog may cover.
#[derive(Clone, PartialEq)]
pub struct UrgentWarning(pub Option<Html>);

/// The browser's own modal dialog, which traps the focus and closes on Escape.
#[autoprops]
#[component]
pub fn Modal(
    title: &'static str,
    is_narrow: bool,
    on_close: &Callback<()>,
    children: &Html,
) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        let opener = gloo::utils::document().active_element();
        if let Some(dialog) = node.cast::<HtmlDialogElement>() {
            let _ = dialog.show_modal();
        }
        // The dialog is removed rather than closed, so the focus has to be handed back.
        move || {
            if let Some(opener) = opener.map(JsCast::unchecked_into::<HtmlElement>) {
                wasm_bindgen_futures::spawn_local(async move { _ = opener.focus() });
            }
        }
    });
    let warning = use_context::<UrgentWarning>().and_then(|warning| warning.0);
    let class = is_narrow.then_some("narrow");
    html! {
        <dialog ref={node} {class} aria-label={title} onclose={on_close.reform(drop::<Event>)}>
            <div class="dialog-head">
                <h2>{title}</h2>
                <Button class="quiet" label="Close" on_press={on_close.clone()}>{"✕"}</Button>
            </div>
            {warning.unwrap_or_default()}
            <div class="dialog-body" tabindex="0">{children.clone()}</div>
        </dialog>
    }
}
