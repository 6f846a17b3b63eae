use super::book::{BookAction, Outcome, read_files};
use super::mistakes::Mistakes;
use super::others::other_classes;
use super::students::{Queue, Students, answers_to_review};
use crate::model::{Ui, use_uploads};
use crate::platform::files;
use crate::ui::{Alert, Button, FileButton, Same, Shared, files_in, in_slices, passing, use_job};
use cfg_tutor_grammar::work::{AsyncJob, Pausable, Status};
use cfg_tutor_sheet::class::archive::zip_of;
use cfg_tutor_sheet::class::gradebook::Gradebook;
use cfg_tutor_sheet::class::marking::{Mark, Marker, Student};
use cfg_tutor_sheet::class::{csv, reports};
use cfg_tutor_sheet::content::Sheet;
use cfg_tutor_sheet::limits::{MAX_CLASS_BYTES, MAX_HAND_IN_BYTES, MAX_HAND_INS};
use cfg_tutor_state::reducer::Action;
use cfg_tutor_text::{grouped, say};
use std::rc::Rc;
use yew::prelude::*;
use yew_autoprops::autoprops;

struct ClassMarking {
    marker: Rc<Marker>,
    size: usize,
    work: AsyncJob<Vec<Student>>,
}

impl Pausable for ClassMarking {
    fn advance(&mut self) -> Status {
        self.work.advance()
    }

    fn progress(&self) -> Option<f64> {
        Some(self.marker.done.get() as f64 / self.size.max(1) as f64)
    }
}

#[autoprops]
#[component]
pub fn Marking(ui: &Ui, sheet: &Shared<Sheet>) -> Html {
    let (outcome, is_reading) = (use_state(Outcome::default), use_state(|| false));
    let book = Gradebook::of(&ui.store, sheet);
    let stored_keys = book.file_keys();
    let (file_count, is_empty) = (stored_keys.len(), stored_keys.is_empty());
    let file_keys = if use_uploads() { stored_keys } else { Vec::new() };
    use_effect_with((book.clone(), sheet.clone(), is_empty), |(book, sheet, is_empty)| {
        if !is_empty {
            book.assign_to(sheet);
        }
    });
    let on_change = use_callback(
        (ui.store.clone(), sheet.clone(), outcome.setter()),
        |action: BookAction, (store, sheet, outcome)| outcome.set(action.apply(store, sheet)),
    );
    let marker = use_memo(sheet.clone(), |sheet| Marker::new(sheet.0.clone()));
    let job = use_job((Same(marker), file_keys, book.upload_count()), |(marker, keys, _)| {
        let (marker, marking) = (marker.0.clone(), marker.0.clone());
        let files = if keys.is_empty() { Vec::new() } else { book.submissions() };
        ClassMarking {
            marker,
            size: files.len(),
            work: AsyncJob::new(async move { marking.class(&files).await }),
        }
    });
    let students = use_memo((job.finished(), book.rulings()), |(class, rulings)| {
        Some(Shared::new(rulings.applied_to(class.as_ref()?.work.result()?)))
    });
    let (change, reading) = (on_change.clone(), is_reading.setter());
    let on_files = Callback::from(move |files| {
        let (change, reading) = (change.clone(), reading.clone());
        reading.set(true);
        wasm_bindgen_futures::spawn_local(async move {
            change.emit(BookAction::Add(read_files(files).await));
            reading.set(false);
        });
    });
    let ondrop = on_files.reform(|event: DragEvent| {
        event.prevent_default();
        event.stop_propagation();
        files_in(event.data_transfer().and_then(|data| data.files()))
    });
    if sheet.tasks().next().is_none() {
        return html! { <p>{"This sheet has no task, so there is nothing to mark."}</p> };
    }
    let limits = format!(
        "Up to {} files of {} KB each, and {} MB in all. They stay in this browser, and are \
         sent nowhere.",
        grouped(MAX_HAND_INS),
        MAX_HAND_IN_BYTES / 1_000,
        MAX_CLASS_BYTES / 1_000_000
    );
    let activity = say!("Marking {count} {count|hand-in|hand-ins}", count = file_count);
    html! {
        <div class="pile marking" {ondrop}>
            <div class={classes!("card", "drop-zone", is_empty.then_some("empty"))}>
                <div class="tools">
                    <FileButton caption="Add hand-ins" multiple=true {on_files} />
                    <span class="grow">
                        {format!("Or drop the hand-ins for “{}” here, or the zip from Canvas or Moodle.", sheet.title)}
                    </span>
                    if !is_empty {
                        <Button class="link" on_press={passing(&on_change, BookAction::RemoveClass(book.clone()))}>
                            {"Remove all"}
                        </Button>
                    }
                </div>
                <p class="hint" aria-live="polite">
                    {if *is_reading { "Reading the files…".to_owned() } else { limits }}
                </p>
            </div>
            {told(&outcome, &on_change)}
            {job.progress(&activity.to_string())}
            if let Some(students) = Option::clone(&students).filter(|students| !students.is_empty()) {
                <Results ui={ui.clone()} sheet={sheet.clone()} {students} on_change={&on_change} />
            }
            {other_classes(&book, &on_change)}
        </div>
    }
}

fn told(outcome: &Outcome, on_change: &Callback<BookAction>) -> Html {
    let (sentence, bring_back) = match outcome {
        Outcome::Done => return Html::default(),
        Outcome::Refused(problem) => return html! { <Alert>{problem}</Alert> },
        Outcome::PutAside(class) => (
            "The class was put aside. It stays in My work until you delete it there.",
            BookAction::BringBackClass(class.clone()),
        ),
        Outcome::Removed(records) => (
            "That was removed, with the marks that you gave it.",
            BookAction::BringBack(records.clone()),
        ),
    };
    html! {
        <div class="note">
            <span>{sentence}</span>
            <Button on_press={passing(on_change, bring_back)}>{"Bring it back"}</Button>
        </div>
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Tab {
    Students,
    Queue,
    Mistakes,
}

#[autoprops]
#[component]
fn Results(
    ui: &Ui,
    sheet: &Shared<Sheet>,
    students: &Shared<Vec<Student>>,
    on_change: &Callback<BookAction>,
) -> Html {
    let tab = use_state(|| Tab::Students);
    // A file that could not be read is one matter, and not one for each task.
    let is_waiting = |student: &&Student| {
        student.failure.is_some() && student.marks.iter().all(Mark::needs_review)
    };
    let waiting = answers_to_review(students).len() + students.iter().filter(is_waiting).count();
    let tabs = [
        (
            Tab::Students,
            say!("{count} {count|student|students}", count = students.len()).to_string(),
        ),
        (Tab::Queue, format!("{} to review", grouped(waiting))),
        (Tab::Mistakes, "Common mistakes".to_owned()),
    ];
    let show = |next| {
        let tab = tab.setter();
        move |()| tab.set(next)
    };
    let (exported, all) = (sheet.clone(), students.clone());
    let save_table = move |()| {
        let table = reports::table(&exported, &all);
        let mark = if table.is_ascii() { "" } else { csv::EXCEL_MARK };
        files::save(&format!("{}-marks.csv", exported.stem()), &format!("{mark}{table}"));
    };
    let (sender, exported, all) = (ui.clone(), sheet.clone(), students.clone());
    let save_feedback = move |()| {
        let (ui, sheet, students) = (sender.clone(), exported.clone(), all.clone());
        wasm_bindgen_futures::spawn_local(async move {
            match in_slices(zip_of(reports::feedback_files(&sheet, &students))).await {
                Ok(zip) => files::save_bytes(&format!("{}-feedback.zip", sheet.stem()), &zip),
                Err(_) => ui.send(Action::Report("The feedback could not be packed.".to_owned())),
            }
        });
    };
    let (sheet, students) = (sheet.clone(), students.clone());
    html! {
        <>
            <div class="tools">
                for (listed, caption) in tabs {
                    <Button pressed={*tab == listed} on_press={show(listed)}>{caption}</Button>
                }
                <span class="grow" />
                <Button class="primary" on_press={save_table}>{"Export the marks"}</Button>
                <Button on_press={save_feedback}>{"Export the feedback"}</Button>
            </div>
            {match *tab {
                Tab::Students => html! { <Students {sheet} {students} {on_change} /> },
                Tab::Queue => html! { <Queue {students} {on_change} /> },
                Tab::Mistakes => html! { <Mistakes {sheet} {students} {on_change} /> },
            }}
        </>
    }
}
