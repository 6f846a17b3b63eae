//! Answers that are ticked: a set, the unit pairs, or an option.

use super::answer_props::AnswerProps;
use super::given::Given;
use crate::figures::listing::{Rules, Tapping};
use crate::ui::{Button, Checkbox, Same, nothing, prose};
use cfg_tutor_grammar::{Names, Symbol};
use cfg_tutor_notation::Pen;
use cfg_tutor_practice::tasks::Task;
use std::sync::Arc;
use yew::prelude::*;
use yew_autoprops::autoprops;

/// More variables than this are typed.
const MAX_TICKED: usize = 30;

fn toggled<T: Copy + PartialEq>(chosen: &[T], item: T) -> Vec<T> {
    let others = chosen.iter().copied().filter(|&other| other != item);
    others.chain((!chosen.contains(&item)).then_some(item)).collect()
}

/// An empty set is an answer too, and not the lack of one.
fn none_box(work: &AnswerProps) -> Html {
    let on_toggle = work.on_answer.reform(|is_on| if is_on { "{}" } else { "" }.to_owned());
    html! { <Checkbox checked={work.answer == "{}"} {on_toggle}>{"There is none"}</Checkbox> }
}

fn ticked_or_typed(work: &AnswerProps, variables: usize, boxes: impl FnOnce() -> Html) -> Html {
    html! {
        <div class="pile">
            if variables <= MAX_TICKED {
                {boxes()}
                {work.folded_text_box()}
            } else {
                {work.text_box("Your answer")}
            }
            {work.controls.clone()}
        </div>
    }
}

#[autoprops]
#[component]
pub fn PickingSet(work: &AnswerProps) -> Html {
    let Task::Set(set) = &*work.task else { return nothing() };
    let (chosen, variables) = (set.chosen(&work.answer), set.grammar.variables());
    let edited = work.clone();
    let on_tap = work.on_answer.reform(move |variable| match &*edited.task {
        Task::Set(set) => set.format_answer(&toggled(&set.chosen(&edited.answer), variable)),
        _ => String::new(),
    });
    let tapping =
        Tapping { open: variables.clone(), picked: chosen.clone(), on_tap: on_tap.clone() };
    let boxes = || {
        html! {
            <div class="tools choices" role="group" aria-label="Your answer">
                for &variable in &variables {
                    <Checkbox
                        checked={chosen.contains(&variable)}
                        on_toggle={on_tap.reform(move |_| variable)}
                    >
                        {prose(&Pen(set.grammar.names()).symbol(variable))}
                    </Checkbox>
                }
                {none_box(work)}
            </div>
        }
    };
    html! {
        <div class="columns">
            <Rules grammar={Same(set.grammar.clone())} {tapping} />
            {ticked_or_typed(work, variables.len(), boxes)}
        </div>
    }
}

#[autoprops]
#[component]
pub fn PickingPairs(work: &AnswerProps) -> Html {
    let Task::Pairs(pairs) = &*work.task else { return nothing() };
    let (variables, edited) = (pairs.grammar.variables(), work.clone());
    let on_toggle = work.on_answer.reform(move |pair| match &*edited.task {
        Task::Pairs(pairs) => pairs.format_answer(&toggled(&pairs.chosen(&edited.answer), pair)),
        _ => String::new(),
    });
    let boxes = || {
        let (names, chosen) = (Same(pairs.grammar.names().clone()), pairs.chosen(&work.answer));
        html! { <><PairGrid {names} variables={variables.clone()} {chosen} {on_toggle} />{none_box(work)}</> }
    };
    html! {
        <div class="columns">
            <Given task={work.task.clone()} />
            {ticked_or_typed(work, variables.len(), boxes)}
        </div>
    }
}

/// A box for each two variables. The row is the first of the pair.
#[autoprops]
#[component]
pub fn PairGrid(
    names: &Same<Arc<Names>>,
    variables: &Vec<Symbol>,
    chosen: &Vec<(Symbol, Symbol)>,
    on_toggle: &Callback<(Symbol, Symbol)>,
) -> Html {
    let pen = Pen(names);
    let cell = |from: Symbol, to: Symbol| {
        html! {
            <td>
                if from != to {
                    <label>
                        <input
                            type="checkbox"
                            aria-label={pen.pair(from, to).spoken()}
                            checked={chosen.contains(&(from, to))}
                            onchange={on_toggle.reform(move |_| (from, to))}
                        />
                    </label>
                }
            </td>
        }
    };
    html! {
        <div class="pair-grid">
            <table>
                <thead>
                    <tr>
                        <td />
                        for &to in variables {
                            <th scope="col">{prose(&pen.symbol(to))}</th>
                        }
                    </tr>
                </thead>
                <tbody>
                    for &from in variables {
                        <tr>
                            <th scope="row">
                                {prose(&pen.symbol(from))}<span class="hint">{" can become"}</span>
                            </th>
                            {for variables.iter().map(|&to| cell(from, to))}
                        </tr>
                    }
                </tbody>
            </table>
        </div>
    }
}

#[autoprops]
#[component]
pub fn ChoosingOption(work: &AnswerProps) -> Html {
    let Task::Choose(choose) = &*work.task else { return nothing() };
    let press = |letter: char| {
        let work = work.clone();
        move |()| work.build(letter.into(), true)
    };
    html! {
        <>
            <div class="tools options" role="group" aria-label="Your answer">
                for (letter, text) in choose.options() {
                    <Button pressed={work.answer.trim().chars().eq([letter])} on_press={press(letter)}>
                        {prose(&text)}
                    </Button>
                }
            </div>
            {work.controls.clone()}
        </>
    }
}
