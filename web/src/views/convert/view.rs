//! Lays out the moment that the link names.

use super::input::{InputScreen, Introduction};
use super::lineage::{Lineage, use_selection};
use super::rail::{PhaseRail, unread_rail};
use super::refusal::Refusal;
use super::result::ResultScreen;
use super::sizing::type_size;
use super::step::{StepScreen, Theory};
use super::timeline;
use crate::controls::{PlanToolbar, Stepper, Steps};
use crate::model::Model;
use crate::ui::{Inset, Page, Shared};
use cfg_tutor_core::conversion::{Conversion, Moment};
use cfg_tutor_core::explain::{self, ResultReport, theory};
use cfg_tutor_core::record::Showing;
use cfg_tutor_state::link::Pace;
use yew::prelude::*;
use yew_autoprops::autoprops;

#[autoprops]
#[component]
pub fn ConvertView(model: &Model) -> Html {
    let ui = &model.ui;
    let is_inset = use_context::<Inset>().is_some();

    // A question is about the next step, so that is the one to set the scene for.
    let number = model.conversion.as_ref().map_or(0, |conversion| {
        (ui.link.step.within(conversion.last_step()) + usize::from(ui.is_asking))
            .min(conversion.last_step())
    });
    let selection = use_selection(model.conversion.clone(), number);
    let moment =
        model.conversion.as_ref().map_or(Moment::Input, |conversion| conversion.moment(number));
    let run = if let Moment::Step { run, .. } = moment { Some(run) } else { None };
    let size = use_memo((model.conversion.clone(), run, number == 0), |(conversion, ..)| {
        let size = conversion.as_deref().map(|conversion| type_size(conversion, moment));
        format!("--largest: {}", size.as_deref().unwrap_or("0px"))
    });
    let outcome = use_outcome(model.conversion.clone().filter(|_| moment == Moment::Result));

    let (title, theory, content) = match (&model.conversion, moment) {
        (None, _) | (_, Moment::Input) => (
            if is_inset { "A worked example" } else { model.title() },
            html! { <Introduction model={model.clone()} /> },
            html! { <InputScreen model={model.clone()} /> },
        ),
        (Some(conversion), Moment::Step { run, step }) => {
            let (ui, selection) = (ui.clone(), selection.clone());
            let (stage, convention) =
                (conversion.runs()[run].stage, conversion.plan().convention());
            let (shown, pace) = (&conversion.runs()[run], ui.link.display.pace);
            let showing = if ui.is_asking {
                Showing::Question
            } else if timeline::sums_up(shown, step, pace) {
                Showing::WholeRun
            } else {
                Showing::Step
            };
            let title = if pace == Pace::Phase && showing != Showing::Step {
                theory::stage_title(stage)
            } else {
                explain::step_title(shown, step)
            };
            let conversion = conversion.clone();
            (
                title,
                html! { <Theory {stage} {convention} /> },
                html! { <StepScreen {ui} {conversion} {run} {step} {showing} {selection} /> },
            )
        }
        (Some(conversion), Moment::Result) => {
            let (ui, conversion, selection) = (ui.clone(), conversion.clone(), selection.clone());
            let content = match outcome.clone() {
                Some(outcome) => html! { <ResultScreen {ui} {conversion} {outcome} {selection} /> },
                None => html! { <Refusal {ui} {conversion} /> },
            };
            ("Result", html! { <p>{"Select any rule to see where it came from."}</p> }, content)
        }
    };
    let (rail, steps) = match &model.conversion {
        Some(conversion) => (
            html! { <PhaseRail ui={ui.clone()} conversion={conversion.clone()} {moment} /> },
            timeline::steps(ui, conversion, outcome.as_deref()),
        ),
        None => (unread_rail(model.title()), no_steps(model)),
    };

    let toolbar = html! {
        if model.description.is_none() {
            <PlanToolbar ui={ui.clone()} />
        }
    };
    let stepper = html! {
        <>
            if let Some(conversion) = model.conversion.clone() {
                <Lineage ui={ui.clone()} {conversion} {selection} />
            }
            <Stepper {steps} />
        </>
    };
    html! {
        <Page {rail} {title} {toolbar} {theory} step={number} {stepper}>
            {model.progress()}
            <div class="conversion" ~style={String::clone(&size)}>{content}</div>
        </Page>
    }
}

/// Checking the form takes a while, so it is done only for a result that is on show.
#[hook]
fn use_outcome(conversion: Option<Shared<Conversion>>) -> Option<Shared<ResultReport>> {
    let finished = conversion.filter(|conversion| conversion.refusal().is_none());
    let outcome =
        use_memo(finished, |finished| finished.as_deref().map(ResultReport::of).map(Shared::new));
    Option::clone(&outcome)
}

fn no_steps(model: &Model) -> Steps {
    let sentence = if model.source.is_some() {
        "The conversion is not finished yet."
    } else if model.description.is_some() {
        "A description has no rules, so there are no steps."
    } else {
        "There are no steps until the grammar can be read."
    };
    Steps::new(&model.ui, 0, sentence.into())
}
