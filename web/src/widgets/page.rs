//! The frame that every view fills in.

use super::{Button, Stage, div, element, element_with, group, list, span};
use yew::prelude::*;

#[derive(Default)]
pub struct Page {
    pub rail: Html,
    pub title: &'static str,
    pub toolbar: Html,
    /// The line under the title.
    pub theory: Html,
    pub content: Html,
    /// When this changes, the stage scrolls to the work in hand.
    pub step: usize,
    pub stepper: Html,
}

impl Page {
    pub fn draw(self) -> Html {
        let heading =
            div("heading", [element("h1", "", self.title), div("toolbar", [self.toolbar])]);
        let stage = html! { <Stage step={self.step} title={self.title}>{self.content}</Stage> };
        // The controls come before the rules, each of which takes a press of Tab.
        div(
            "view",
            [
                self.rail,
                element(
                    "main",
                    "",
                    group([heading, div("theory", [self.theory]), self.stepper, stage]),
                ),
            ],
        )
    }
}

pub fn rail(label: &str, content: Html) -> Html {
    element_with("nav", &[("class", "rail"), ("aria-label", label)], content)
}

/// A rail of tools to choose among, each with its link value and its caption.
pub fn menu(
    label: &str,
    tools: &[(&'static str, &str)],
    chosen: &str,
    choose: &Callback<String>,
) -> Html {
    let stops = tools.iter().map(|&(name, caption)| {
        Button { class: "stop", is_current: name == chosen, ..Button::default() }
            .with(span("title", caption), Some(super::with(choose, name.to_owned())))
    });
    rail(label, group([div("rail-head", [label.into()]), list("stops", stops)]))
}
