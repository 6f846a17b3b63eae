//! Each task's commonest mistakes, with equal answers grouped.

use super::answer::{Authors, answer};
use super::book::BookAction;
use crate::ui::{Button, Shared, use_pager};
use cfg_tutor_practice::guided::misconception;
use cfg_tutor_sheet::class::groups::Summary;
use cfg_tutor_sheet::class::marking::Student;
use cfg_tutor_sheet::content::Sheet;
use cfg_tutor_text::say;
use yew::prelude::*;
use yew_autoprops::autoprops;

const GROUPS_PER_PAGE: usize = 5;
const NAMED: usize = 4;

#[autoprops]
#[component]
pub fn Mistakes(
    sheet: &Shared<Sheet>,
    students: &Shared<Vec<Student>>,
    on_change: &Callback<BookAction>,
) -> Html {
    let chosen = use_state(|| 0);
    let summary =
        use_memo((students.clone(), *chosen), |(students, task)| Summary::of(students, *task));
    let page = use_pager(*chosen).page(("groups", 0), summary.groups.len(), 0, GROUPS_PER_PAGE);
    let tab = |(task, id): (usize, &str)| {
        let right = students
            .iter()
            .filter(|student| student.marks[task].judgement.grade.is_accepted())
            .count();
        let setter = chosen.setter();
        html! {
            <Button class="chip" pressed={*chosen == task} on_press={move |()| setter.set(task)}>
                {format!("{id}: {right} of {} right", students.len())}
            </Button>
        }
    };
    let group = |at: usize| {
        let members = &summary.groups[at];
        let names: Vec<&str> =
            members.iter().take(NAMED).map(|&member| students[member].name.as_str()).collect();
        let more = if members.len() > NAMED { ", …" } else { "" };
        let heading = say!(
            "{count} {count|student|students}: {names}{more}",
            count = members.len(),
            names = names.join(", "),
            more
        )
        .to_string();
        let files = members.iter().map(|&member| students[member].key).collect();
        let mut marks = members.iter().map(|&member| &students[member].marks[*chosen]);
        let first = &students[members[0]].marks[*chosen];
        let have_different_marks = marks
            .any(|mark| (mark.overridden, &mark.comment) != (first.overridden, &first.comment));
        answer(heading, first, Authors { files, have_different_marks }, on_change, Callback::noop())
    };
    let kind = |&(kind, count): &(_, usize)| {
        say!("{topic} ({count} {count|student|students})", topic = misconception(kind), count)
            .to_string()
    };
    let kinds: Vec<String> = summary.mistakes.iter().map(kind).collect();
    html! {
        <>
            <div class="tools">{for sheet.tasks().map(|task| task.id.as_str()).enumerate().map(tab)}</div>
            if summary.groups.is_empty() {
                <p class="note success">{"No answer to this task is wrong."}</p>
            } else {
                if !summary.mistakes.is_empty() {
                    <p>
                        {format!("The mistakes were about {}.", kinds.join("; "))}
                    </p>
                }
                <p class="hint">
                    {"Equal answers stand together, the commonest first. A mark that you give \
                      here goes to the whole group."}
                </p>
                {page.around(group)}
            }
        </>
    }
}
