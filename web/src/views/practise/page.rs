use crate::controls::{LessonLink, ToolMenu};
use crate::model::Ui;
use crate::ui::Page;
use cfg_tutor_course::Lesson;
use cfg_tutor_practice::Exercise;
use yew::prelude::*;
use yew_autoprops::autoprops;

/// The parts of the page that every tool has.
#[autoprops]
#[component]
pub fn ToolPage(
    ui: &Ui,
    title: &'static str,
    theory: &AttrValue,
    #[prop_or_default] toolbar: &Html,
    children: &Html,
) -> Html {
    let rail = html! {
        if !ui.link.is_guarded() {
            <ToolMenu ui={ui.clone()} label="Practise" />
        }
    };
    html! {
        <Page
            {rail}
            is_alone={ui.link.is_guarded()}
            {title}
            toolbar={toolbar.clone()}
            theory={html! { <p>{theory}{way_back(ui)}</p> }}
        >
            {children.clone()}
        </Page>
    }
}

fn way_back(ui: &Ui) -> Html {
    html! {
        if let Some(lesson) = Lesson::by_name(&ui.link.lesson).filter(|_| ui.link.has_every_view()) {
            {" "}
            <LessonLink ui={ui.clone()} name={lesson.name}>
                {format!("Back to lesson {}", lesson.number)}
            </LessonLink>
        }
    }
}

/// The long seed of a lesson's exercise would mean nothing to the student.
pub fn exercise_title(Exercise { seed, level, .. }: Exercise) -> String {
    if seed < 1_000_000 {
        format!("Exercise {seed}, level {level}.")
    } else {
        format!("An exercise of level {level}.")
    }
}
