//! What follows a finished task: its kinds of mistake, and what to do next.

use crate::controls::ReadAbout;
use crate::model::Ui;
use crate::ui::{Button, nothing};
use cfg_tutor_practice::guided::misconception;
use cfg_tutor_practice::{Exercise, Misconception, Problem, TaskKind};
use cfg_tutor_state::link::{PractiseTool, Screen};
use cfg_tutor_state::reducer::Action;
use cfg_tutor_text::say;
use yew::prelude::*;
use yew_autoprops::autoprops;

/// `children` are further buttons.
#[autoprops]
#[component]
pub fn Onward(
    ui: &Ui,
    kind: &TaskKind,
    mistakes: &Vec<Misconception>,
    #[prop_or_default] children: &Html,
) -> Html {
    let following = |exercise: Exercise| {
        ui.progress.next_from(Exercise { seed: exercise.seed.wrapping_add(1), ..exercise })
    };
    let (caption, onward) =
        match (ui.link.exercise_for(*kind), ui.link.problem().and_then(Problem::following)) {
            (Some(exercise), _) => ("Next exercise", Action::OpenExercise(following(exercise))),
            (_, Some(problem)) => ("Next problem", Action::OpenProblem(problem)),
            _ => {
                ("Choose an exercise", Action::ShowTool(Screen::Practise(PractiseTool::Exercises)))
            }
        };
    html! {
        <>
            <Weaknesses
                ui={ui.clone()}
                opening="Your mistakes were about:"
                kinds={Misconception::tally(mistakes.iter().copied())}
            />
            <div class="tools onward">
                if !ui.link.is_fixed() {
                    <Button class="primary" on_press={ui.on(onward)}>{caption}</Button>
                }
                {children.clone()}
            </div>
        </>
    }
}

/// `kinds` has the commonest first.
#[autoprops]
#[component]
pub fn Weaknesses(ui: &Ui, opening: &'static str, kinds: &Vec<(Misconception, usize)>) -> Html {
    const LISTED: usize = 4;
    let Some(&(commonest, _)) = kinds.first() else { return nothing() };
    let tally = |kind, count: usize| {
        say!("{topic} ({count} {count|time|times})", topic = misconception(kind), count)
    };
    html! {
        <div class="pile weaknesses">
            <p>{opening}</p>
            <ul>
                for &(kind, count) in kinds.iter().take(LISTED) {
                    <li>{tally(kind, count).to_string()}</li>
                }
            </ul>
            <ReadAbout mistakes={vec![commonest]} />
            if !ui.link.is_fixed() {
                <div>
                    <Button on_press={ui.on(Action::OpenExercise(ui.progress.remedy(commonest)))}>
                        {format!("A short exercise on {}", misconception(commonest))}
                    </Button>
                </div>
            }
        </div>
    }
}
