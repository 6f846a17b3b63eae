//! The text box, beside the grammar as it was read.

mod backdrop;
mod messages;

use crate::app::Model;
use crate::browser::files;
use crate::convert::machine;
use crate::state::{Action, Dialog};
use crate::widgets::listing::Ink;
use crate::widgets::page::{Page, rail};
use crate::widgets::pager::use_pager;
use crate::widgets::{Button, button, card, div, element, group, paragraph, when};
use cfg_tutor_core::transform::Look;
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

#[component]
pub fn Editor(model: &Model) -> Html {
    let ui = &model.ui;
    let area = use_node_ref();
    let pager = use_pager(0);
    let typed = ui.clone();
    let on_text = Callback::from(move |text| typed.send(Action::Type(text)));
    let insert = |sign: &'static str, label| {
        let (area, on_text) = (area.clone(), on_text.clone());
        let on_press = Callback::from(move |()| {
            area.cast().into_iter().for_each(|area| on_text.emit(insert_at_caret(&area, sign)))
        });
        Button { class: "sign-key", label, ..Button::default() }.with(sign.into(), Some(on_press))
    };
    let tools = [
        insert("ε", "Insert ε"),
        insert("→", "Insert →"),
        insert("|", "Insert |"),
        open_button(model),
        button("link", "How to write it", ui.opens(Dialog::Notation)),
    ];
    let backdrop =
        model.reading.as_ref().and_then(|reading| backdrop::backdrop(&model.text, reading));
    let text_box = html! {
        <div class={if backdrop.is_some() { "text-box" } else { "text-box long" }}>
            {backdrop.unwrap_or_default()}
            <textarea
                ref={area.clone()}
                id="grammar"
                aria-label="Grammar"
                aria-invalid={(!model.errors().is_empty()).then_some("true")}
                placeholder="S -> aSb | ε"
                spellcheck="false"
                autocapitalize="off"
                autocomplete="off"
                value={AttrValue::from(ui.link.text.clone())}
                oninput={on_text.reform(|event: InputEvent| event.target_unchecked_into::<HtmlTextAreaElement>().value())}
            />
        </div>
    };
    let reading = match &model.source {
        None => paragraph("hint", "The grammar appears here as soon as it can be read."),
        Some(source) => group([
            when(!model.errors().is_empty(), || {
                paragraph("hint", "This is the last text that could be read.")
            }),
            match source.construction() {
                Some(construction) => machine::figure(&construction.original, &|_| false, &pager),
                None => group([
                    Ink::plain(source.grammar().names(), &pager).grammar(
                        "read",
                        source.grammar(),
                        &|_| Look::Plain,
                    ),
                    key(),
                ]),
            },
        ]),
    };
    let typing = card(
        "typing",
        "Type, paste or drop a file",
        [text_box, div("tools", tools), messages::messages(model, &area)],
    );
    div("columns", [typing, card("", "How it was read", [reading])])
}

/// The editor in place of a view that has no step for it.
pub fn page(model: &Model) -> Html {
    let done = model.errors().is_empty().then(|| model.ui.on(Action::StopEditing));
    let toolbar = Button { class: "primary", ..Button::default() }.with("Done".into(), done);
    let content = html! { <>{model.progress.clone()}<Editor ..model.clone() /></> };
    Page {
        rail: rail("Editor", Html::default()),
        title: "Your grammar",
        toolbar,
        content,
        ..Page::default()
    }
    .draw()
}

fn key() -> Html {
    let parts = [
        element("var", "", "Variables"),
        " are italic, ".into(),
        element("code", "", "terminals"),
        " are upright.".into(),
    ];
    paragraph("hint key", group(parts))
}

fn open_button(model: &Model) -> Html {
    let ui = model.ui.clone();
    let onchange = Callback::from(move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        input
            .files()
            .and_then(|files| files.get(0))
            .into_iter()
            .for_each(|file| files::open(&ui, file));
        // So that the same file can be opened again after it has changed.
        input.set_value("");
    });
    html! { <label class="button">{"Open file"}<input type="file" class="unseen" {onchange} /></label> }
}

/// Returns the new text.
fn insert_at_caret(area: &HtmlTextAreaElement, sign: &str) -> String {
    let caret = |position: Result<Option<u32>, _>| position.ok().flatten().unwrap_or(0);
    let (start, end) = (caret(area.selection_start()), caret(area.selection_end()));
    let _ = area
        .set_range_text_with_start_and_end_and_mode(sign, start, end, "end")
        .and_then(|()| area.focus());
    area.value()
}
