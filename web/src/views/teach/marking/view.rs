use super::book::{Book, BookAction, read_files};
use super::mistakes::Mistakes;
use super::others::other_classes;
use super::students::{Queue, Students, answers_to_review};
use crate::model::Ui;
use crate::platform::files;
use crate::ui::{Alert, Button, FileButton, Same, Shared, files_in, in_slices, use_job};
use cfg_tutor_grammar::work::{AsyncJob, Pausable, Status};
use cfg_tutor_sheet::class::archive::zip_of;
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
    let (book, is_reading) = (use_reducer(|| Book::load(&sheet.title)), use_state(|| false));
    let on_change =
        use_callback(book.dispatcher(), |change, dispatcher| dispatcher.dispatch(change));
    let marker = use_memo(sheet.clone(), |sheet| Marker::new(sheet.0.clone()));
    let job =
        use_job((Same(marker), Same(book.gradebook.submissions.clone())), |(marker, files)| {
            let (marker, marking, files) = (marker.0.clone(), marker.0.clone(), files.0.clone());
            ClassMarking {
                marker,
                size: files.len(),
                work: AsyncJob::new(async move { marking.class(&files).await }),
            }
        });
    let students = use_memo((job.finished(), book.gradebook.clone()), |(class, gradebook)| {
        Some(Shared::new(gradebook.with_overrides(class.as_ref()?.work.result()?)))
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
    let is_empty = book.gradebook.submissions.is_empty();
    let limits = format!(
        "Up to {} files of {} KB each, and {} MB in all. They stay in this browser, and are \
         sent nowhere.",
        grouped(MAX_HAND_INS),
        MAX_HAND_IN_BYTES / 1_000,
        MAX_CLASS_BYTES / 1_000_000
    );
    let activity =
        say!("Marking {count} {count|hand-in|hand-ins}", count = book.gradebook.submissions.len());
    html! {
        <div class="pile marking" {ondrop}>
            <div class={classes!("card", "drop-zone", is_empty.then_some("empty"))}>
                <div class="tools">
                    <FileButton caption="Add hand-ins" multiple=true {on_files} />
                    <span class="grow">
                        {format!("Or drop the hand-ins for “{}” here, or the zip from Canvas or Moodle.", sheet.title)}
                    </span>
                    if !is_empty {
                        <Button class="link" on_press={on_change.reform(|()| BookAction::RemoveAll)}>
                            {"Remove all"}
                        </Button>
                    }
                </div>
                <p class="hint" aria-live="polite">
                    {if *is_reading { "Reading the files…".to_owned() } else { limits }}
                </p>
            </div>
            {notes(&book, &on_change)}
            {job.progress(&activity.to_string())}
            if let Some(students) = Option::clone(&students).filter(|_| !is_empty) {
                <Results ui={ui.clone()} sheet={sheet.clone()} {students} on_change={&on_change} />
            }
            {other_classes(&book, &on_change)}
        </div>
    }
}

fn notes(book: &Book, on_change: &Callback<BookAction>) -> Html {
    html! {
        <>
            if let Some(problem) = &book.problem {
                <Alert>{problem}</Alert>
            }
            if book.is_unsaved && !book.gradebook.submissions.is_empty() {
                <p class="note warning">
                    {"This browser will not store these marks. Export them before you close or reload the page."}
                </p>
            }
            if book.put_aside.is_some() {
                <div class="note">
                    <span>{"That was removed, with the marks that you gave it."}</span>
                    <Button on_press={on_change.reform(|()| BookAction::BringBack)}>{"Bring it back"}</Button>
                </div>
            }
        </>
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
