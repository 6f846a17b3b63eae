//! A task that is answered as a whole, on the grammar, exercise or problem in hand.

use super::ending::Onward;
use super::page::{ToolPage, exercise_title};
use crate::controls::{EditButton, PlanChoice};
use crate::model::{Model, Ui, use_shortest_words, word_in_hand};
use crate::tasks::{HelpLevel, TaskPanel, use_task};
use crate::ui::{Alert, Button, Select, SelectOption, Shared, TextField};
use cfg_tutor_core::conversion::Source;
use cfg_tutor_core::words::Direction;
use cfg_tutor_practice::tasks::{Judgement, TaskSettings};
use cfg_tutor_practice::{Exercise, Parameter, TaskKind, Topic};
use cfg_tutor_state::link::{AnswerStage, Screen};
use cfg_tutor_state::reducer::Action;
use cfg_tutor_text::NamedEnum;
use yew::prelude::*;
use yew_autoprops::autoprops;

#[autoprops]
#[component]
pub fn WholeTask(model: &Model, kind: &TaskKind) -> Html {
    let (ui, settings) = (model.ui.clone(), model.ui.link.settings(*kind));
    match model.source.clone() {
        Some(source) if kind.has(Parameter::Word) && settings.word.is_none() => {
            html! { <WithSampleWord {ui} {source} {settings} /> }
        }
        _ => html! { <TaskPage {ui} {settings} /> },
    }
}

#[autoprops]
#[component]
fn WithSampleWord(ui: &Ui, source: &Shared<Source>, settings: &TaskSettings) -> Html {
    let shortest = use_shortest_words(source.clone());
    let word = Some(word_in_hand(&ui.link, source.full_grammar(), &shortest.work()));
    html! { <TaskPage ui={ui.clone()} settings={TaskSettings { word, ..settings.clone() }} /> }
}

#[autoprops]
#[component]
fn TaskPage(ui: &Ui, settings: &TaskSettings) -> Html {
    let (link, kind) = (&ui.link, settings.kind);
    let job = use_task(link.text.clone(), settings.clone());
    let reply = link.replies.get(&kind).cloned().unwrap_or_default();
    let count = move |found: Shared<Judgement>| Action::Count(kind, found.grade, found.mistakes());
    let content = match job.work().result() {
        None => job.progress("Setting the task"),
        Some(Err(errors)) => {
            html! { <NoTask ui={ui.clone()} {kind} cause={errors[0].message.clone()} /> }
        }
        Some(Ok(task)) => html! {
            <section class="card" aria-label="Your task">
                <TaskPanel
                    key={format!("{} {}", kind.name(), link.text)}
                    task={task.clone()}
                    answer={reply.text}
                    help={if link.is_guarded() { HelpLevel::Guarded } else { HelpLevel::Full }}
                    is_checked={reply.stage != AnswerStage::Writing}
                    on_answer={ui.sends(move |text| Action::TypeReply(kind, text))}
                    on_check={ui.on(Action::Submit(kind))}
                    on_judged={ui.sends(count)}
                    on_show={ui.on(Action::ShowAnswer(kind))}
                />
                if reply.stage == AnswerStage::Accepted {
                    <Onward ui={ui.clone()} {kind} mistakes={reply.score.mistakes} />
                }
            </section>
        },
    };
    let theory = match (link.exercise_for(kind), link.problem()) {
        (Some(exercise), _) => exercise_title(exercise),
        (_, Some(problem)) if kind == TaskKind::Design => format!("Problem: {}.", problem.title),
        _ => "This task uses what you typed or opened. “Exercises” has fresh ones.".to_owned(),
    };
    let toolbar = html! {
        if !link.is_fixed() && link.asked_task() != Some(kind) {
            <EditButton ui={ui.clone()} />
            {choices(ui, settings)}
        }
    };
    html! { <ToolPage ui={ui.clone()} title={kind.title()} {theory} {toolbar}>{content}</ToolPage> }
}

/// What the student can change about the task.
fn choices(ui: &Ui, settings: &TaskSettings) -> Html {
    let kind = settings.kind;
    let at_once = Screen::AT_ONCE.map(|kind| SelectOption::new(kind, kind.name(), kind.title()));
    let orders = vec![
        SelectOption::new(None, "", "Any"),
        SelectOption::new(Some(Direction::Leftmost), "leftmost", "Leftmost"),
        SelectOption::new(Some(Direction::Rightmost), "rightmost", "Rightmost"),
    ];
    html! {
        <>
            if Screen::AT_ONCE.contains(&kind) {
                <Select<TaskKind>
                    label="Task"
                    offers={at_once.to_vec()}
                    chosen={kind}
                    on_choose={ui.sends(|kind| Action::ShowTool(Screen::Task(kind)))}
                />
            }
            if kind == TaskKind::Convert {
                <PlanChoice ui={ui.clone()} />
            }
            if let Some(word) = settings.word.clone().filter(|_| kind.takes_a_word()) {
                <TextField label="Word" value={word} on_text={ui.sends(Action::TypeWord)} />
            }
            if matches!(kind, TaskKind::Derive | TaskKind::Ambiguous) {
                <Select<Option<Direction>>
                    label="Order"
                    offers={orders}
                    chosen={settings.direction}
                    on_choose={ui.sends(Action::Derive)}
                />
            }
        </>
    }
}

#[autoprops]
#[component]
fn NoTask(ui: &Ui, kind: &TaskKind, cause: &AttrValue) -> Html {
    let exercise =
        ui.progress.next_from(Exercise { seed: 1, topic: Topic::usual_for(*kind), level: 1 });
    html! {
        <>
            <Alert>{cause}</Alert>
            if !ui.link.is_fixed() {
                <div>
                    <Button class="primary" on_press={ui.on(Action::OpenExercise(exercise))}>
                        {"Take an exercise instead"}
                    </Button>
                </div>
            }
        </>
    }
}
