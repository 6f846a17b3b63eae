//! The marks that the browser keeps for sheets with other titles.

use super::book::{Book, BookAction};
use crate::ui::{Button, Folded, passing};
use cfg_tutor_text::say;
use yew::prelude::*;

pub fn other_classes(book: &Book, on_change: &Callback<BookAction>) -> Html {
    let row = |(title, size): &(String, usize)| {
        let name = if title.is_empty() { "A sheet with no title" } else { title };
        html! {
            <div class="tools" role="group" aria-label={name.to_owned()}>
                <span class="grow">
                    <strong>{name}</strong>{say!(", {size} {size|hand-in|hand-ins}", size = *size).to_string()}
                </span>
                if book.gradebook.submissions.is_empty() {
                    <Button on_press={passing(on_change, BookAction::TakeOver(title.clone()))}>
                        {"Use them for this sheet"}
                    </Button>
                }
                <Button class="link" on_press={passing(on_change, BookAction::RemoveClass(title.clone()))}>
                    {"Remove"}
                </Button>
            </div>
        }
    };
    html! {
        if !book.others.is_empty() {
            <Folded class="as-text" summary="Marks for your other sheets">
                <p class="hint">
                    {"Marks are kept under a sheet's title. Open that sheet under Write to go on with them."}
                </p>
                {for book.others.iter().map(row)}
            </Folded>
        }
    }
}
