//! The view of a link's own text.

use super::lazy::{Lazy, LazyView};
use crate::editor::EditorPage;
use crate::model::Model;
use crate::views::convert::ConvertView;
use cfg_tutor_state::link::Screen;
use yew::prelude::*;
use yew_autoprops::autoprops;

#[autoprops]
#[component]
pub fn ChosenView(model: &Model) -> Html {
    let (ui, model) = (model.ui.clone(), model.clone());
    let is_read = !ui.is_editing && model.errors().is_empty() && model.language().is_some();
    match ui.link.screen.fitted_to(model.given()) {
        Screen::Convert | Screen::Learn | Screen::Teach(_) | Screen::Sheet => {
            html! { <ConvertView {model} /> }
        }
        _ if !is_read => html! { <EditorPage {model} /> },
        Screen::Words(tool) => html! { <Lazy {model} view={LazyView::Words(tool)} /> },
        Screen::Practise(tool) => html! { <Lazy {model} view={LazyView::Practise(tool)} /> },
        Screen::Task(kind) => html! { <Lazy {model} view={LazyView::Task(kind)} /> },
    }
}
