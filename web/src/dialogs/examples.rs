use crate::gallery::{Example, GALLERY};
use crate::state::{Action, Ui};
use crate::widgets::{button, element, group, list, span};
use yew::prelude::*;

pub fn gallery(ui: &Ui) -> Html {
    let tile = |example: &'static Example| {
        button(
            "tile",
            group([element("strong", "", example.title), span("hint", example.lesson)]),
            ui.on(Action::Example(example)),
        )
    };
    group(GALLERY.iter().map(|(topic, examples)| {
        group([element("h3", "", *topic), list("tiles", examples.iter().map(tile))])
    }))
}
