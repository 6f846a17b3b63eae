//! The errors and notes under the text box, each with its way out.

use crate::app::Model;
use crate::state::Action;
use crate::widgets::{alert, button, div, folded, group, list, span, when};
use cfg_tutor_core::{Level, Note, Place, ReadOptions};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

/// More plain remarks than this are folded away.
const OPEN_REMARKS: usize = 3;

pub fn messages(model: &Model, area: &NodeRef) -> Html {
    let ui = &model.ui;
    let errors = Some(model.errors()).filter(|errors| !errors.is_empty()).map(|errors| {
        alert(list(
            "",
            errors.iter().map(|error| {
                group([
                    place_button(model, area, error.place.as_ref()),
                    error.message.as_str().into(),
                ])
            }),
        ))
    });
    let note = |note: &Note| {
        let (class, label) = match note.level {
            Level::Guess => ("note guess", "A guess: "),
            Level::Warning => ("note warning", "Check: "),
            _ => ("note", ""),
        };
        let switch = note.switch.as_ref().map(|switch| {
            button("", switch.label.as_str(), ui.on(Action::Set(switch.key, switch.value.clone())))
        });
        div(
            class,
            [
                span("", group([span("level", label), note.message.as_str().into()])),
                switch.unwrap_or_default(),
            ],
        )
    };
    let (remarks, urgent): (Vec<&Note>, Vec<&Note>) = model
        .reading
        .iter()
        .flat_map(|reading| &reading.notes)
        .partition(|note| note.level == Level::Info);
    let choices = ReadOptions::KEYS.iter().filter_map(|&(key, _)| {
        let text = format!("You chose to read it with {key} = {}.", ui.link.reading.get(key)?);
        Some(div(
            "note",
            [span("", text), button("", "Undo", ui.on(Action::Set(key, String::new())))],
        ))
    });
    let (open, rest) = remarks.split_at(remarks.len().min(OPEN_REMARKS));
    let more = when(!rest.is_empty(), || {
        folded("", &format!("{} more", rest.len()), group(rest.iter().copied().map(note)))
    });
    div(
        "messages",
        [
            errors.unwrap_or_default(),
            group(urgent.into_iter().map(note)),
            group(choices),
            group(open.iter().copied().map(note)),
            more,
        ],
    )
}

/// Names a place, and selects it in the text box when pressed.
fn place_button(model: &Model, area: &NodeRef, place: Option<&Place>) -> Html {
    let Some(place) = place else { return Html::default() };
    let (text, area, span) = (model.text.clone(), area.clone(), place.span.clone());
    let select = Callback::from(move |()| {
        let offset = |byte: usize| text[..byte].encode_utf16().count() as u32;
        if let Some(area) = area.cast::<HtmlTextAreaElement>() {
            let _ = area
                .set_selection_range(offset(span.start), offset(span.end))
                .and_then(|()| area.focus());
        }
    });
    button("link place", format!("Line {}, column {}:", place.line, place.column), select)
}
