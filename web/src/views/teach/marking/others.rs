//! The classes that the browser keeps for other sheets.

use super::book::BookAction;
use crate::ui::{Button, Folded, passing};
use cfg_tutor_sheet::class::gradebook::Gradebook;
use cfg_tutor_text::say;
use yew::prelude::*;

pub fn other_classes(book: &Gradebook, on_change: &Callback<BookAction>) -> Html {
    let mut others = Gradebook::all(book.0.store());
    others.retain(|other| other != book);
    let is_empty = book.file_keys().is_empty();
    let row = |other: &Gradebook| {
        let title = Some(other.title()).filter(|title| !title.is_empty());
        let name = title.unwrap_or_else(|| "A sheet with no title".to_owned());
        let size = say!(", {size} {size|hand-in|hand-ins}", size = other.file_keys().len());
        html! {
            <div class="tools" role="group" aria-label={name.clone()}>
                <span class="grow"><strong>{name}</strong>{size.to_string()}</span>
                if is_empty {
                    <Button on_press={passing(on_change, BookAction::TakeOver(other.clone()))}>
                        {"Use them for this sheet"}
                    </Button>
                }
                <Button class="link" on_press={passing(on_change, BookAction::RemoveClass(other.clone()))}>
                    {"Remove"}
                </Button>
            </div>
        }
    };
    html! {
        if !others.is_empty() {
            <Folded class="as-text" summary="Marks for your other sheets">
                <p class="hint">{"To go on with one of these, open its class in My work."}</p>
                {for others.iter().map(row)}
            </Folded>
        }
    }
}
