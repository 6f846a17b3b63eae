//! Writes the ids of a sheet and of its tasks into the draft, at moments when nobody is typing.

use crate::model::Ui;
use crate::ui::Shared;
use cfg_tutor_sheet::class::gradebook::Gradebook;
use cfg_tutor_sheet::content::Sheet;
use cfg_tutor_sheet::writing::identity::Identified;
use cfg_tutor_state::link::TeachTool;
use cfg_tutor_state::reducer::Action;
use std::rc::Rc;
use yew::prelude::*;

fn rewrite(ui: &Ui, text_of: fn(Identified) -> String) -> String {
    if ui.draft.trim().is_empty() {
        return String::new();
    }
    let identified = Identified::of(&ui.draft, &ui.draft_group());
    identified.remember(&ui.draft_group());
    let text = text_of(identified);
    if text != *ui.draft {
        ui.send(Action::TypeSheet(text.clone()));
    }
    text
}

/// Gives the draft's text with all its ids.
pub fn write_ids(ui: &Ui) -> String {
    rewrite(ui, |identified| identified.text())
}

/// It adds no line, so a fault's button that is being pressed still leads to its place.
pub fn write_task_ids(ui: &Ui) {
    rewrite(ui, |identified| identified.with_task_ids);
}

/// The sheet has its ids even where the text does not show them yet.
#[hook]
pub fn use_identified_sheet(ui: &Ui, text: Rc<str>, tool: TeachTool) -> Shared<Sheet> {
    let writer = ui.clone();
    use_effect_with((ui.draft_group(), tool), move |(draft, tool)| {
        if *tool == TeachTool::GiveOut {
            write_ids(&writer);
        } else if !writer.draft.is_empty()
            && (*tool == TeachTool::Mark || !Identified::is_remembered(draft))
        {
            let identified = Identified::of(&writer.draft, draft);
            identified.remember(draft);
            // A class of an earlier release is found only while its sheet is unchanged.
            let sheet = Sheet::read(&identified.text());
            let class = Gradebook::of(&writer.store, &sheet);
            if class.sheet_identity().is_none() && !class.file_keys().is_empty() {
                class.assign_to(&sheet);
            }
        }
    });
    let is_going_out = tool == TeachTool::GiveOut;
    let sheet = use_memo((text, ui.draft_group(), is_going_out), |(text, draft, _)| {
        let identified = Identified::of(text, draft);
        // Elsewhere the text keeps its lines, so that a fault is found where its message says.
        let shown = if is_going_out { identified.text() } else { identified.with_task_ids };
        Shared::new(Sheet { id: Some(identified.sheet_id), ..Sheet::read(&shown) })
    });
    Shared::clone(&sheet)
}
