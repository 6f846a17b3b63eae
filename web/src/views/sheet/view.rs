use super::handing_in::HandingIn;
use crate::model::Ui;
use crate::platform::storage::StorageKey;
use crate::sheets::{
    Hosts, Keeper, NameField, Presentation, SheetBody, SheetPurpose, TaskMap, byline,
    use_kept_answers, use_scorm,
};
use crate::ui::{Alert, Article, Shared};
use cfg_tutor_sheet::content::Sheet;
use cfg_tutor_sheet::giving::packing::unpack;
use cfg_tutor_state::link::Mode;
use yew::prelude::*;
use yew_autoprops::autoprops;

const DAMAGED: &str = "The link to this sheet is cut off or damaged. Ask for the link again.";

#[autoprops]
#[component]
pub fn SheetView(ui: &Ui) -> Html {
    let sheet = use_memo(ui.link.sheet.clone(), |packed| {
        unpack(packed)
            .filter(|text| !text.trim().is_empty())
            .map(|text| Shared::new(Sheet::read(&text)))
    });
    match Option::clone(&sheet) {
        None => html! { <Article title="No sheet"><Alert>{DAMAGED}</Alert></Article> },
        Some(sheet) if matches!(ui.link.display.mode, Mode::Present | Mode::Slide) => {
            html! { <Presentation ui={ui.clone()} {sheet} /> }
        }
        Some(sheet) => {
            html! { <Sitting key={sheet.fingerprint()} ui={ui.clone()} sheet={sheet.clone()} /> }
        }
    }
}

#[autoprops]
#[component]
fn Sitting(ui: &Ui, sheet: &Shared<Sheet>) -> Html {
    let (system, hosted) = use_scorm(sheet).unzip();
    let keeper =
        hosted.map_or_else(|| Keeper::Browser(StorageKey::work(sheet.fingerprint())), Keeper::Host);
    let answers = use_kept_answers(ui, sheet, keeper);
    let has_tasks = sheet.tasks().next().is_some();
    let title = if sheet.title.is_empty() { "Sheet".to_owned() } else { sheet.title.clone() };
    let bar = html! {
        if has_tasks {
            <TaskMap sheet={sheet.clone()} answers={answers.clone()} />
        }
    };
    html! {
        <Article {title} {bar}>
            {byline(sheet)}
            if let Some(fault) = sheet.faults.first() {
                <Alert>{format!("This sheet has a fault in line {}. {}", fault.line, fault.message)}</Alert>
            }
            if has_tasks {
                <NameField answers={answers.clone()} sheet={sheet.clone()} />
            }
            <SheetBody
                sheet={sheet.clone()}
                answers={answers.clone()}
                feedback={sheet.feedback}
                purpose={SheetPurpose::Homework}
            />
            if has_tasks && (system.is_some() || ui.link.display.mode.is_in_a_host()) {
                <Hosts sheet={sheet.clone()} answers={answers.clone()} {system} />
            }
            if has_tasks {
                <HandingIn ui={ui.clone()} sheet={sheet.clone()} {answers} />
            }
        </Article>
    }
}
