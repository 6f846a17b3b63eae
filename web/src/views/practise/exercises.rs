//! The topics and levels of the generated exercises, with the student's progress.

use super::ending::Weaknesses;
use super::page::ToolPage;
use crate::model::Ui;
use crate::platform::files;
use crate::ui::{Button, Card, FileButton, table_head};
use cfg_tutor_practice::feedback::requests::topic_title;
use cfg_tutor_practice::{Exercise, Topic};
use cfg_tutor_state::reducer::Action;
use yew::prelude::*;
use yew_autoprops::autoprops;

const THEORY: &str = "They never run out. An exercise's link gives everyone the same one.";

/// The topics stand in the order of a course.
const TOPICS: [(&str, &[Topic]); 4] = {
    use Topic::*;
    [
        ("Words and trees", &[Derive, Words, Design, Ambiguous, Pump]),
        ("The four sets", &[Generating, Reachable, Nullable, UnitPairs]),
        ("Conversions", &[Useless, Epsilon, Unit, Simplified, Reshape, Cnf, Gnf]),
        ("Testing a word", &[Cyk, Run]),
    ]
};

#[autoprops]
#[component]
pub fn Catalogue(ui: &Ui) -> Html {
    let keeping = "Your progress stays in this browser, and is sent nowhere.";
    let (saver, opener) = (ui.clone(), ui.clone());
    let save = move |()| files::save("cfg-tutor-progress.txt", &saver.progress.text());
    let open = move |mut files: Vec<_>| {
        opener.read_file(files.remove(0), |text, _| Action::OpenProgress(text))
    };
    let recent = ui.progress.recent_mistakes();
    html! {
        <ToolPage ui={ui.clone()} title="Exercises" theory={THEORY}>
            if !recent.is_empty() {
                <Card title="What to work on">
                    <Weaknesses ui={ui.clone()} opening="Your latest mistakes were about:" kinds={recent} />
                </Card>
            }
            <Card title="Topics">
                <table class="catalogue">
                    {table_head(&["Topic", "Level 1", "Level 2", "Level 3"])}
                    for (group, topics) in TOPICS {
                        <tbody>
                            <tr><th class="group" scope="rowgroup" colspan="4">{group}</th></tr>
                            for &topic in topics {
                                <tr>
                                    <th scope="row">{topic_title(topic)}</th>
                                    for level in Exercise::LEVELS {
                                        <Level ui={ui.clone()} {topic} {level} />
                                    }
                                </tr>
                            }
                        </tbody>
                    }
                </table>
                <p class="hint">
                    {keeping}{" To go on with it on another device, save it here and open it there."}
                </p>
                <div class="tools">
                    <Button on_press={save}>{"Save my progress"}</Button>
                    <FileButton caption="Open saved progress" on_files={open} />
                </div>
            </Card>
        </ToolPage>
    }
}

#[autoprops]
#[component]
fn Level(ui: &Ui, topic: &Topic, level: usize) -> Html {
    let topic = *topic;
    let (class, caption, exercise) = match ui.unfinished_exercise(topic, level) {
        Some(begun) => ("primary", "Continue", begun),
        None => ("", "Start", ui.progress.next_from(Exercise { seed: 1, topic, level })),
    };
    let label = format!("{caption} {}, level {level}", topic_title(topic));
    let done = ui.progress.count(topic, level);
    html! {
        <td>
            <Button {class} {label} on_press={ui.on(Action::OpenExercise(exercise))}>{caption}</Button>
            if done > 0 {
                <span class="tick finished">{format!("✓ {done} done")}</span>
            }
        </td>
    }
}
