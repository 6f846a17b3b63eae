//! The table of students by tasks, and the queue of answers that need a person.

use super::answer::{Authors, answer};
use super::book::BookAction;
use crate::ui::{Button, Folded, Modal, Shared, TextField, passing, use_pager};
use cfg_tutor_practice::tasks::Grade;
use cfg_tutor_sheet::class::marking::{Mark, Student};
use cfg_tutor_sheet::content::Sheet;
use std::collections::HashSet;
use yew::prelude::*;
use yew_autoprops::autoprops;

const ROWS_PER_PAGE: usize = 50;
const ANSWERS_PER_PAGE: usize = 10;
const KEY: &str = "? needs review   ≈ no difference found, but unproved   ✎ your own mark   – no answer   ⚑ \
     the file is flagged";

/// A student's position, and that of one of their tasks or none for all.
type Opened = (usize, Option<usize>);

/// Its class, its text, and what that means.
fn look(mark: &Mark) -> (&'static str, String, &'static str) {
    let score = mark.score();
    match mark.judgement.grade {
        _ if mark.overridden.is_some() => ("quiet", format!("{score} ✎"), "your own mark"),
        _ if mark.needs_review() => ("quiet doubted", format!("{score} ?"), "needs review"),
        Grade::Right => ("quiet right", score.to_string(), "right"),
        Grade::Unproved => ("quiet", format!("{score} ≈"), "unproved"),
        Grade::Unanswered => ("quiet", "–".to_owned(), "no answer"),
        Grade::Wrong | Grade::Unfinished | Grade::Unreadable | Grade::Undecided => {
            ("quiet wrong", score.to_string(), "not right")
        }
    }
}

#[autoprops]
#[component]
pub fn Students(
    sheet: &Shared<Sheet>,
    students: &Shared<Vec<Student>>,
    on_change: &Callback<BookAction>,
) -> Html {
    let (opened, search) = (use_state(|| None::<Opened>), use_state(String::new));
    let (setter, set_search, wanted) =
        (opened.setter(), search.setter(), search.trim().to_lowercase());
    let open = Callback::from(move |opened| setter.set(opened));
    let mut order: Vec<usize> = (0..students.len()).collect();
    order.retain(|&at| {
        students[at].name.to_lowercase().contains(&wanted)
            || students[at].file.to_lowercase().contains(&wanted)
    });
    order.sort_by_cached_key(|&at| students[at].name.to_lowercase());
    let page = use_pager(order.len()).page(("students", 0), order.len(), 0, ROWS_PER_PAGE);
    let row = |at: usize| {
        let student = &students[at];
        let cell = |(task, mark): (usize, &Mark)| {
            let (class, text, meaning) = look(mark);
            let label = format!(
                "{}, {}: {} of {}, {meaning}",
                student.name,
                mark.item.id,
                mark.score(),
                mark.item.points
            );
            html! {
                <td>
                    <Button {class} {label} on_press={passing(&open, Some((at, Some(task))))}>{text}</Button>
                </td>
            }
        };
        html! {
            <tr>
                <th scope="row">
                    <Button class="link" on_press={passing(&open, Some((at, None)))}>
                        {if student.name.is_empty() { "No name" } else { &student.name }}
                    </Button>
                    if !student.flags.is_empty() {
                        <span class="tick broken" role="img" aria-label="flagged">{" ⚑"}</span>
                    }
                </th>
                {for student.marks.iter().enumerate().map(cell)}
                <td class="level">{student.score()}</td>
            </tr>
        }
    };
    html! {
        <div class="card">
            if students.len() > ANSWERS_PER_PAGE {
                <div>
                    <TextField
                        label="Find a name"
                        value={(*search).clone()}
                        on_text={move |text| set_search.set(text)}
                    />
                </div>
            }
            <div class="marks" tabindex="0">
                <table aria-label="Marks">
                    <thead>
                        <tr>
                            <th scope="col">{"Student"}</th>
                            for task in sheet.tasks() {
                                <th scope="col">{format!("{} ({})", task.id, task.points)}</th>
                            }
                            <th scope="col">{format!("Total ({})", sheet.max_score())}</th>
                        </tr>
                    </thead>
                    <tbody>{for order[page.range].iter().map(|&at| row(at))}</tbody>
                </table>
            </div>
            <div>{page.earlier}{page.later}</div>
            <p class="hint key">{"Press a mark to see its answer.   "}{KEY}</p>
            if let Some((student, task)) = opened.and_then(|(at, task)| Some((students.get(at)?, task))) {
                <Modal title="A hand-in" is_narrow=false on_close={passing(&open, None)}>
                    {hand_in(student, task, on_change, passing(&open, None))}
                </Modal>
            }
        </div>
    }
}

fn flags(student: &Student) -> Html {
    html! {
        <>
            for flag in &student.flags {
                <p class="note warning">{flag}</p>
            }
            if !student.unplaced.is_empty() {
                <Folded class="as-text" summary="The whole file"><pre>{&student.unplaced}</pre></Folded>
            }
        </>
    }
}

fn hand_in(
    student: &Student,
    task: Option<usize>,
    on_change: &Callback<BookAction>,
    close: Callback<()>,
) -> Html {
    let (key, shown) = (
        student.key,
        student.marks.iter().enumerate().filter(|&(at, _)| task.is_none_or(|task| task == at)),
    );
    let remove = on_change.reform(move |()| {
        close.emit(());
        BookAction::Remove(key)
    });
    html! {
        <>
            <div class="tools">
                <p class="grow">
                    <strong>{&student.name}</strong><span class="hint">{" · "}{&student.file}</span>
                </p>
                <Button class="link" on_press={remove}>{"Remove this file"}</Button>
            </div>
            {flags(student)}
            for (_, mark) in shown {
                {answer(mark.item.id.clone(), mark, Authors::one(key), on_change, Callback::noop())}
            }
        </>
    }
}

/// Files that could not be read are left out, since they have no answer to show.
pub fn answers_to_review(students: &[Student]) -> Vec<(&Student, &Mark)> {
    let readable = students.iter().filter(|student| student.failure.is_none());
    let marks = readable.flat_map(|student| student.marks.iter().map(move |mark| (student, mark)));
    marks.filter(|(_, mark)| mark.needs_review()).collect()
}

/// A mark counts as it is typed, but its answer stays in the queue until the instructor is done.
#[autoprops]
#[component]
pub fn Queue(students: &Shared<Vec<Student>>, on_change: &Callback<BookAction>) -> Html {
    let (listed, redraw) = (use_mut_ref(HashSet::new), use_force_update());
    let place = |student: &Student, mark: &Mark| (student.key, mark.item.line);
    let to_review = answers_to_review(students).into_iter();
    listed.borrow_mut().extend(to_review.map(|(student, mark)| place(student, mark)));
    let marks =
        students.iter().flat_map(|student| student.marks.iter().map(move |it| (student, it)));
    let waiting: Vec<_> =
        marks.filter(|(student, mark)| listed.borrow().contains(&place(student, mark))).collect();
    let flagged: Vec<_> = students.iter().filter(|student| !student.flags.is_empty()).collect();
    let pager = use_pager(0);
    let file = |at: usize| {
        html! {
            <p>
                <strong>{&flagged[at].name}</strong>
                {format!(" ({}): {}", flagged[at].file, flagged[at].flags.join(" "))}
            </p>
        }
    };
    let entry = |at: usize| {
        let (student, mark) = waiting[at];
        let (listed, redraw, place) = (listed.clone(), redraw.clone(), place(student, mark));
        let on_settled = Callback::from(move |()| {
            listed.borrow_mut().remove(&place);
            redraw.force_update();
        });
        let heading = format!("{}, {}", student.name, mark.item.id);
        answer(heading, mark, Authors::one(student.key), on_change, on_settled)
    };
    html! {
        <>
            if !flagged.is_empty() {
                <div class="card">
                    <p class="level">{"Flagged files"}</p>
                    {pager.page(("files", 0), flagged.len(), 0, ANSWERS_PER_PAGE).around(file)}
                    <p class="hint">{"To mark one by hand, press its name in the table of students."}</p>
                </div>
            }
            if waiting.is_empty() {
                <p class="note success">{"No answer needs review."}</p>
            } else {
                <p class="hint">
                    {"The tutor had to guess how to read these. Give each a mark, or keep the \
                      tutor's, and it leaves this list."}
                </p>
                {for (0..waiting.len().min(ANSWERS_PER_PAGE)).map(entry)}
            }
        </>
    }
}
