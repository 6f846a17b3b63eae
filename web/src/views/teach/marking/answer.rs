//! One answer with its feedback, and the way to give it another mark and a comment.

use super::book::BookAction;
use crate::tasks::{Given, Verdict};
use crate::ui::{Button, Folded, Same, TextField, is_submission, prose};
use cfg_tutor_practice::tasks::Grade;
use cfg_tutor_sheet::class::gradebook::Ruling;
use cfg_tutor_sheet::class::marking::Mark;
use std::rc::Rc;
use yew::prelude::*;
use yew_autoprops::autoprops;

/// A mark that is given here goes to each of `files`. It counts as soon as it is typed, and
/// `on_settled` is told when the instructor has done with it.
pub fn answer(
    heading: String,
    mark: &Mark,
    files: Vec<u64>,
    on_change: &Callback<BookAction>,
    on_settled: Callback<()>,
) -> Html {
    let (id, points) = (mark.item.id.clone(), mark.item.points);
    let key = format!("{:x} {id}", files[0]);
    let on_rule =
        on_change.reform(move |ruling| BookAction::Rule(files.clone(), id.clone(), ruling));
    html! {
        <div {key} class="card marked-answer" role="group" aria-label={heading.clone()}>
            <p class="level">
                {heading}
                if mark.judgement.grade == Grade::Unproved {
                    <span class="hint">{" · unproved"}</span>
                }
            </p>
            <div class="columns">
                <div class="pile">
                    if !mark.answer.is_empty() {
                        <pre>{&mark.answer}</pre>
                    }
                    if let Some(task) = mark.task.clone() {
                        <Folded class="as-text" summary="The question">
                            <p>{prose(&task.wording().prompt)}</p>
                            <Given task={Same(task)} />
                        </Folded>
                    }
                </div>
                <div class="pile">
                    <Verdict judgement={Same(Rc::clone(&mark.judgement))} />
                    if let Some(doubt) = &mark.doubt {
                        <p class="note warning">{doubt}</p>
                    }
                </div>
            </div>
            <RulingFields
                present={Ruling { score: mark.score(), comment: mark.comment.clone() }}
                {points}
                tutors={mark.overridden.map(|_| mark.tutors_score())}
                {on_rule}
                {on_settled}
            />
        </div>
    }
}

/// `tutors` is the tutor's own score, where the instructor has given the mark.
#[autoprops]
#[component]
fn RulingFields(
    present: &Ruling,
    points: f64,
    tutors: &Option<f64>,
    on_rule: &Callback<Option<Ruling>>,
    on_settled: &Callback<()>,
) -> Html {
    let (typed_score, typed_comment) = (use_state(|| None::<String>), use_state(|| None::<String>));
    let score = (*typed_score).clone().unwrap_or_else(|| present.score.to_string());
    let comment = (*typed_comment).clone().unwrap_or_else(|| present.comment.clone());
    let read = move |score: &str| {
        let number = score.trim().replace(',', ".").parse::<f64>().ok();
        number.filter(|given| (0.0..=points).contains(given))
    };
    let given = read(&score);
    let settle = |ruling: Option<Ruling>| {
        let (score, comment, done) =
            (typed_score.setter(), typed_comment.setter(), on_settled.clone());
        on_rule.reform(move |()| {
            score.set(None);
            comment.set(None);
            done.emit(());
            ruling.clone()
        })
    };
    let give =
        given.map(|score| settle(Some(Ruling { score, comment: comment.trim().to_owned() })));
    let submit = give.clone().unwrap_or_default();
    let onkeydown = move |event: KeyboardEvent| {
        if is_submission(&event) {
            submit.emit(());
        }
    };
    let (setter, kept) = (typed_score.setter(), present.comment.clone());
    let on_score = on_rule.filter_reform(move |text: String| {
        let score = read(&text);
        setter.set(Some(text));
        Some(Some(Ruling { score: score?, comment: kept.clone() }))
    });
    let (setter, kept) = (typed_comment.setter(), present.score);
    let on_comment = on_rule.reform(move |text: String| {
        let comment = text.trim().to_owned();
        setter.set(Some(text));
        Some(Ruling { score: kept, comment })
    });
    html! {
        <div class="tools short-fields" {onkeydown}>
            <TextField label="Mark" value={score} on_text={move |text| _ = on_score.emit(text)} />
            <span>{format!("of {points}")}</span>
            <span class="comment">
                <TextField
                    label="Comment"
                    value={comment}
                    on_text={on_comment}
                />
            </span>
            <Button on_press={give}>{"Give this mark"}</Button>
            if given.is_none() {
                <span class="tick broken">{format!("Type a number from 0 to {points}.")}</span>
            } else if let Some(tutors) = tutors {
                <Button class="link" on_press={settle(None)}>
                    {format!("Go back to the tutor's {tutors}")}
                </Button>
            }
        </div>
    }
}
