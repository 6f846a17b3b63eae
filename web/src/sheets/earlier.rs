//! The answers that were put aside, each with the way to bring it back.

use super::answers::Answers;
use crate::platform::clock::date_and_time;
use crate::ui::{Button, Folded, nothing, passing};
use cfg_tutor_sheet::working::{Act, hand_in_of};
use cfg_tutor_state::store::Group;
use yew::prelude::*;
use yew_autoprops::autoprops;

/// In a lesson, the name is only a count of the exercises, so `has_names` is off.
#[autoprops]
#[component]
pub fn EarlierAnswers(answers: &Answers, has_names: bool) -> Html {
    let Some((latest, older)) = answers.put_aside.split_first() else { return nothing() };
    let entry = |aside: &Group, caption: &'static str| {
        let name = Some(hand_in_of(aside).name).filter(|name| has_names && !name.is_empty());
        let whose =
            name.map_or("Your earlier answers".to_owned(), |name| format!("The answers of {name}"));
        html! {
            <div class="note">
                <span>{format!("{whose} were put aside on {}.", date_and_time(aside.time()))}</span>
                <Button on_press={passing(&answers.send, Act::BringBack(aside.clone()))}>{caption}</Button>
            </div>
        }
    };
    html! {
        <div class="pile">
            {entry(latest, "Bring them back")}
            if !older.is_empty() {
                <Folded class="as-text" summary="Still earlier answers">
                    {for older.iter().map(|aside| entry(aside, "Bring these back"))}
                </Folded>
            }
        </div>
    }
}
