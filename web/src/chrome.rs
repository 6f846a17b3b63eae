//! What surrounds a view: the header of each mode, and notices.

use crate::browser::address::page_address;
use crate::link::{Mode, View};
use crate::state::{Action, Dialog, Ui};
use crate::widgets::{Button, alert, button, div, element, element_with, group, span, when};
use gloo::utils::{document, document_element};
use yew::prelude::*;

fn toggle_full_screen() {
    if document().fullscreen_element().is_some() {
        document().exit_fullscreen();
    } else if document().fullscreen_enabled() {
        let _ = document_element().request_fullscreen();
    }
}

pub fn header(ui: &Ui) -> Html {
    let tab = |&view: &View| {
        let caption = match view {
            View::Convert => "Convert",
            View::Words => "Words",
            View::Practise => "Practise",
        };
        Button { class: "tab", is_current: view == ui.link.view, ..Button::default() }
            .with(caption.into(), Some(ui.on(Action::Show(view))))
    };
    let tabs = element_with("nav", &[("aria-label", "Views")], group(View::ALL.iter().map(tab)));
    let enters = |mode: Mode| ui.on(Action::Set("mode", mode.name().to_owned()));
    let options = button("", "Options", ui.opens(Dialog::Options));
    let actions = match ui.link.mode {
        Mode::Full => group([
            when(!ui.link.is_locked, || button("", "Examples", ui.opens(Dialog::Examples))),
            button("", "Save", ui.opens(Dialog::Save)),
            button("", "Share", ui.opens(Dialog::Share)),
            button("", "Present", enters(Mode::Present)),
            options,
        ]),
        Mode::Present => group([
            button("", "Full screen", Callback::from(|()| toggle_full_screen())),
            button("", "QR code", ui.opens(Dialog::Code)),
            options,
            button(
                "",
                "Exit",
                enters(Mode::Full).reform(|()| {
                    document().fullscreen_element().into_iter().for_each(|_| toggle_full_screen())
                }),
            ),
        ]),
        Mode::Embed => {
            let address = page_address() + &ui.link.for_a_reader().fragment();
            element_with(
                "a",
                &[
                    ("class", "button"),
                    ("href", &address),
                    ("target", "_blank"),
                    ("rel", "noopener"),
                ],
                "Open full size".into(),
            )
        }
    };
    element(
        "header",
        "",
        group([
            when(ui.link.mode != Mode::Present, || group([span("brand", "CFG Tutor"), tabs])),
            div("actions", [actions]),
        ]),
    )
}

pub fn notice(ui: &Ui) -> Html {
    let Some(notice) = &ui.notice else { return Html::default() };
    let content = alert(group([
        span("", notice.as_str()),
        button("", "Dismiss", ui.on(Action::Notice(None))),
    ]));
    element_with("aside", &[("class", "notice"), ("aria-label", "Notice")], content)
}
