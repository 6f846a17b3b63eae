//! Taking up a “Did you mean …?”, in a way that can be undone.

use crate::ui::Button;
use yew::prelude::*;

pub struct Rewriting {
    /// Puts this text in the place of the answer.
    pub accept: Callback<String>,
    /// The way back, for as long as the answer is the rewritten text.
    pub undo: Html,
}

#[hook]
pub fn use_rewriting(answer: AttrValue, on_answer: Callback<String>) -> Rewriting {
    // The text before, and the text after.
    let change = use_state(|| None::<(AttrValue, String)>);
    let before = change.as_ref().filter(|(_, after)| after.trim() == answer.trim());
    let undo = html! {
        if let Some((before, _)) = before.cloned() {
            <div class="note">
                <span>{"Your answer was rewritten. If that is not what you meant, undo it."}</span>
                <Button on_press={on_answer.reform(move |()| before.to_string())}>{"Undo"}</Button>
            </div>
        }
    };
    let accept = on_answer.reform(move |text: String| {
        if text.trim() != answer.trim() {
            change.set(Some((answer.clone(), text.clone())));
        }
        text
    });
    Rewriting { accept, undo }
}
