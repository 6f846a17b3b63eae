//! The two kinds of guided practice, each up to its first task.

use super::board::Board;
use super::page::{ToolPage, exercise_title};
use crate::controls::{EditButton, PlanToolbar};
use crate::model::{Ui, use_shortest_words, word_in_hand};
use crate::ui::{Alert, Checkbox, Shared, TextField, use_job};
use cfg_tutor_core::conversion::{Conversion, Source};
use cfg_tutor_core::words::Word;
use cfg_tutor_grammar::limits::MAX_CYK_TERMINALS;
use cfg_tutor_grammar::work::AsyncJob;
use cfg_tutor_practice::guided::Practice;
use cfg_tutor_state::link::Drill;
use cfg_tutor_state::reducer::Action;
use cfg_tutor_text::excerpt;
use yew::prelude::*;
use yew_autoprops::autoprops;

fn introduction(ui: &Ui, drill: Drill) -> String {
    let invitation = "Any valid answer counts, and the tutor carries on from yours.";
    match ui.link.exercise_for(drill.task()) {
        Some(exercise) => format!("{} {invitation}", exercise_title(exercise)),
        None => invitation.to_owned(),
    }
}

#[autoprops]
#[component]
pub fn GuidedPhases(ui: &Ui, source: &Shared<Source>) -> Html {
    let job = use_job((source.clone(), ui.link.plan.clone()), |inputs| {
        let (source, plan) = inputs.clone();
        AsyncJob::new(async move {
            Shared::new(Practice::of_conversion(source.full_grammar(), &plan).await)
        })
    });
    let start = job.work().result().cloned();
    let theory = introduction(ui, Drill::Phases);
    let toolbar = html! {
        <>
            <Checkbox checked={ui.link.has_whole_phases} on_toggle={ui.sends(Action::UseWholePhases)}>
                {"One task for each phase"}
            </Checkbox>
            <PlanToolbar ui={ui.clone()} />
        </>
    };
    html! {
        <ToolPage ui={ui.clone()} title="Do the phases yourself" {theory} {toolbar}>
            {job.progress("Setting the task")}
            if let Some(start) = start {
                <Board ui={ui.clone()} drill={Drill::Phases} {start} />
            }
        </ToolPage>
    }
}

#[autoprops]
#[component]
pub fn GuidedCells(ui: &Ui, source: &Shared<Source>) -> Html {
    let converting = use_job((source.clone(), ui.link.plan.method), |(source, method)| {
        Conversion::begin_for_cyk(source.full_grammar(), *method)
    });
    let shortest = use_shortest_words(source.clone());
    let word = word_in_hand(&ui.link, source.full_grammar(), &shortest.work());
    let start = use_memo((converting.finished(), word.clone()), |(conversion, word)| {
        Some(table_practice(conversion.as_ref()?, word))
    });
    let theory = introduction(ui, Drill::Cells);
    let toolbar = html! {
        <>
            <EditButton ui={ui.clone()} />
            if !ui.link.is_guarded() {
                <TextField label="Word" value={word} on_text={ui.sends(Action::TypeWord)} />
            }
        </>
    };
    let content = match Option::clone(&start) {
        None => converting.progress("Converting"),
        Some(Ok(start)) => html! { <Board ui={ui.clone()} drill={Drill::Cells} {start} /> },
        Some(Err(problem)) => html! { <Alert>{problem}</Alert> },
    };
    html! {
        <ToolPage ui={ui.clone()} title="Fill a CYK table" {theory} {toolbar}>{content}</ToolPage>
    }
}

/// The practice, or a sentence on why there is none.
fn table_practice(conversion: &Conversion, word: &str) -> Result<Shared<Practice>, String> {
    let word =
        Word::read(word, conversion.source().full_grammar()).map_err(|error| error.message)?;
    if let Some(refusal) = conversion.refusal() {
        return Err(refusal.message.clone());
    }
    if let Some(name) = &word.unknown {
        return Err(format!("“{}” is not a terminal of this grammar.", excerpt(name)));
    }
    if !(1..=MAX_CYK_TERMINALS).contains(&word.terminals.len()) {
        return Err(format!("Type a word of 1 to {MAX_CYK_TERMINALS} terminals."));
    }
    Ok(Shared::new(Practice::of_cyk(conversion.output(), word.terminals)))
}
