//! The choices in which textbooks differ: all at once by a book's name, or one at a time.

use crate::model::Ui;
use crate::ui::{Button, Select, SelectOption};

use cfg_tutor_core::explain::theory::phase_title;
use cfg_tutor_core::phases::style::{LETTERED, Style, StyleOption};
use cfg_tutor_core::phases::{Phase, Plan, Textbook};
use cfg_tutor_state::link::Given;
use cfg_tutor_state::reducer::{Action, PlanChange};
use cfg_tutor_text::ReadOption;
use strum::VariantArray;
use yew::prelude::*;
use yew_autoprops::autoprops;

/// An option, its label, and each value with its caption.
type Detail = (StyleOption, &'static str, [(&'static str, &'static str); 2]);

const DETAILS: [Detail; 4] = [
    (
        StyleOption::NewStart,
        "Add a new start",
        [("always", "Always"), ("if-used", "Only if a body has the old one")],
    ),
    (
        StyleOption::Split,
        "Split A → B D E",
        [("left", "From the left: A → B C₁"), ("right", "From the right: A → C₁ E")],
    ),
    (
        StyleOption::Tails,
        "Equal parts of long bodies",
        [("shared", "Share a new variable"), ("separate", "Each get their own")],
    ),
    (
        StyleOption::Recursion,
        "Remove left recursion with",
        [("plain", "Z → α | αZ"), ("epsilon", "A′ → αA′ | ε")],
    ),
];
/// This is like a [`Detail`], for how a PDA is read. The first value is the default.
type ReadingDetail = (ReadOption, &'static str, &'static [(&'static str, &'static str)]);

const READINGS: [ReadingDetail; 2] = [
    (
        ReadOption::Construction,
        "A variable stands for",
        &[("", "A triple [p X q]"), ("pairs", "A pair of states (Sipser)")],
    ),
    (
        ReadOption::Table,
        "Build",
        &[
            ("", "All, unless there are too many"),
            ("whole", "All variables"),
            ("useful", "Only the useful variables"),
        ],
    ),
];
const LETTERS: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

#[autoprops]
#[component]
pub fn Conventions(ui: &Ui) -> Html {
    let (plan, has_pda) = (&ui.link.plan, use_context::<Given>() == Some(Given::Pda));
    let follow = |plan: Plan| ui.on(Action::ChangePlan(PlanChange::Whole(plan)));
    let on_style = ui.sends(|style| Action::ChangePlan(PlanChange::Style(style)));
    html! {
        <>
            if has_pda {
                <h3>{"From the PDA to a grammar"}</h3>
                <div class="settings">{for READINGS.iter().map(|reading| construction(reading, ui))}</div>
                <h3>{"Simplifying the grammar"}</h3>
            }
            <p>{"Textbooks take different steps to the same kind of result. Choose yours, or set the details."}</p>
            <div class="tools textbooks">
                for book in Textbook::VARIANTS {
                    <Button pressed={Textbook::of(plan) == Some(*book)} on_press={follow(book.plan(plan.target))}>
                        {book.title()}
                    </Button>
                }
            </div>
            <h3>{"Details"}</h3>
            <p class="hint">{"Each matters only if its phase is in the list of phases."}</p>
            <div class="settings">{for DETAILS.iter().map(|detail| setting(detail, plan.style, &on_style))}</div>
            <h3>{"Letters for the new variables of each phase"}</h3>
            <div class="settings">{for LETTERED.map(|phase| letter(phase, plan.style, &on_style))}</div>
            <Button on_press={follow(Plan::new(plan.target, plan.method))}>{"Undo all of these choices"}</Button>
        </>
    }
}

fn setting(&(option, label, values): &Detail, style: Style, on_choose: &Callback<Style>) -> Html {
    let offer = |&(value, caption): &(&'static str, &'static str)| {
        let mut changed = style;
        changed.set(option, value).ok().map(|()| SelectOption::new(changed, value, caption))
    };
    let offers: Vec<_> = values.iter().filter_map(offer).collect();
    html! { <Select<Style> {label} {offers} chosen={style} {on_choose} /> }
}

fn construction(&(option, label, values): &ReadingDetail, ui: &Ui) -> Html {
    let offers: Vec<_> =
        values.iter().map(|&(value, caption)| SelectOption::new(value, value, caption)).collect();
    let set = ui.link.reading.value(option);
    let chosen = values
        .iter()
        .map(|&(value, _)| value)
        .find(|&value| Some(value) == set)
        .unwrap_or_default();
    let on_choose = ui.sends(move |value: &str| Action::ReadWith(option, value.to_owned()));
    html! { <Select<&'static str> {label} {offers} {chosen} {on_choose} /> }
}

fn letter(phase: Phase, style: Style, on_choose: &Callback<Style>) -> Html {
    let usual = SelectOption::new(style.with_letter(phase, None), "", "As usual");
    let letters = LETTERS.char_indices().map(|(at, letter)| {
        SelectOption::new(
            style.with_letter(phase, Some(letter)),
            &LETTERS[at..=at],
            &LETTERS[at..=at],
        )
    });
    let offers: Vec<_> = [usual].into_iter().chain(letters).collect();
    html! { <Select<Style> label={phase_title(phase)} {offers} chosen={style} {on_choose} /> }
}
