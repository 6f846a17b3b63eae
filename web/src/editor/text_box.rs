//! The text box, and the buttons that put text in it.

use super::backdrop::backdrop;
use crate::model::{Model, Ui};
use crate::ui::Button;
use crate::ui::FileButton;
use cfg_tutor_state::reducer::Action;
use wasm_bindgen::JsCast;
use web_sys::{HtmlDocument, HtmlTextAreaElement};
use yew::prelude::*;
use yew_autoprops::autoprops;

#[autoprops]
#[component]
pub fn TextBox(model: &Model, area: &NodeRef) -> Html {
    let typed = &model.ui.link.text;
    let backdrop = backdrop(typed, model.reading().filter(|_| model.text == *typed));
    let oninput = model.ui.sends(|event: InputEvent| {
        Action::Type(event.target_unchecked_into::<HtmlTextAreaElement>().value())
    });
    html! {
        <div class={if backdrop.is_some() { "text-box" } else { "text-box long" }}>
            {backdrop.unwrap_or_default()}
            <textarea
                ref={area}
                id="grammar"
                aria-label="Grammar"
                aria-invalid={(!model.errors().is_empty()).then_some("true")}
                placeholder="S -> aSb | ε"
                spellcheck="false"
                autocapitalize="off"
                autocorrect="off"
                autocomplete="off"
                value={AttrValue::from(model.ui.link.text.clone())}
                {oninput}
            />
        </div>
    }
}

/// Types a sign at the caret.
#[autoprops]
#[component]
pub fn SignKey(area: &NodeRef, sign: &'static str) -> Html {
    let area = area.clone();
    let insert = move |()| {
        let Some(area) = area.cast::<HtmlTextAreaElement>() else { return };
        let _ = area.focus();
        // This is the only way to insert a text that the browser's Undo knows of.
        let document: HtmlDocument = gloo::utils::document().unchecked_into();
        let _ = document.exec_command_with_show_ui_and_value("insertText", false, sign);
    };
    html! {
        <Button class="sign-key" label={format!("Insert {sign}")} on_press={insert}>{sign}</Button>
    }
}

#[autoprops]
#[component]
pub fn OpenButton(ui: &Ui) -> Html {
    let ui = ui.clone();
    html! {
        <FileButton caption="Open file" on_files={move |mut files: Vec<_>| ui.open_file(files.remove(0))} />
    }
}
