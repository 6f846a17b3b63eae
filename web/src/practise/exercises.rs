//! The topics and levels of the generated exercises, with the student's progress.

use crate::app::Model;
use crate::state::Action;
use crate::widgets::{Button, card, group, paragraph, span, table, table_row, when};
use cfg_tutor_core::practice::{Exercise, Topic};
use yew::prelude::*;

fn topic_title(topic: Topic) -> &'static str {
    match topic {
        Topic::Epsilon => "ε-rules",
        Topic::Unit => "Unit rules",
        Topic::Useless => "Useless symbols",
        Topic::Simplified => "All of simplification",
        Topic::Cnf => "Chomsky normal form",
        Topic::Gnf => "Greibach normal form",
        Topic::Cyk => "CYK",
    }
}

pub fn catalogue(model: &Model) -> Html {
    let (ui, progress) = (&model.ui, &model.ui.progress);
    let rows = Topic::ALL.map(|topic| {
        let levels = (1..=3).map(|level| {
            let done = progress
                .finished
                .iter()
                .filter(|finished| {
                    (finished.exercise.topic, finished.exercise.level) == (topic, level)
                })
                .count();
            let start = Button {
                label: &format!("Start {}, level {level}", topic_title(topic)),
                ..Button::default()
            };
            let start = start.with(
                "Start".into(),
                Some(ui.on(Action::Exercise(progress.next_from(Exercise {
                    seed: 1,
                    topic,
                    level,
                })))),
            );
            group([start, when(done > 0, || span("tick finished", format!("✓ {done} done")))])
        });
        table_row("", [topic_title(topic).into()].into_iter().chain(levels))
    });
    let keeping = if progress.is_unsaved {
        "This browser's storage is blocked or full, so your progress lasts only until you close the page."
    } else {
        "Your progress stays in this browser, and is sent nowhere."
    };
    let content = card(
        "",
        "Topics",
        [
            table("catalogue", &["Topic", "Level 1", "Level 2", "Level 3"], group(rows)),
            paragraph("hint", keeping),
        ],
    );
    super::page(
        model,
        "Exercises",
        "They never run out. An exercise's link gives everyone the same one.",
        Html::default(),
        content,
    )
}
