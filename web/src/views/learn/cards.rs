use super::rail::rail;
use crate::model::Ui;
use crate::sheets::{SheetBody, SheetPurpose, use_answers};
use crate::ui::{Article, Button, Shared};
use cfg_tutor_course::revision_sheet;
use cfg_tutor_sheet::content::Sheet;
use cfg_tutor_sheet::hand_in::HandIn;
use yew::prelude::*;
use yew_autoprops::autoprops;

/// The recipe cards of all the lessons.
#[autoprops]
#[component]
pub fn RevisionSheet(ui: &Ui) -> Html {
    let sheet = Shared::clone(&use_memo((), |()| Shared::new(Sheet::read(&revision_sheet()))));
    let answers = use_answers(HandIn::default);
    html! {
        <Article class="cards" rail={rail(ui)} title={sheet.title.clone()}>
            <div class="tools">
                <Button class="primary" on_press={|()| _ = gloo::utils::window().print()}>{"Print"}</Button>
            </div>
            <SheetBody sheet={sheet.clone()} {answers} feedback={sheet.feedback} purpose={SheetPurpose::Lesson} />
        </Article>
    }
}
