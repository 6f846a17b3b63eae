//! The field for a word, its verdict, and the shortest words to pick from.

use crate::job::Job;
use crate::state::{Action, Ui};
use crate::widgets::{Button, div, element_with, folded, group, prose, span, text_field, when};
use cfg_tutor_core::Grammar;
use cfg_tutor_core::explain::{Pen, words};
use cfg_tutor_core::words::{Membership, TreeCount, WordList, spell_word};
use yew::prelude::*;

const WORDS_IN_THE_BAR: usize = 7;

pub fn verdict(membership: &Membership) -> Html {
    match &membership.verdict {
        Some(Ok(_)) => span("tick", "✓ In the language. "),
        Some(Err(_)) => span("tick broken", "✗ Not in the language. "),
        None => Html::default(),
    }
}

pub fn bar(
    ui: &Ui,
    grammar: &Grammar,
    text: &str,
    parse: &Job<Membership>,
    list: &Job<WordList>,
) -> Html {
    let membership = parse.work();
    let answer = group([verdict(&membership), prose(&words::membership(grammar, &membership))]);
    let exact = match membership.count() {
        Some(count @ TreeCount::Finite(_)) => {
            Some(count.to_string()).filter(|digits| digits.len() > words::SHOWN_DIGITS)
        }
        _ => None,
    };
    div(
        "card word-bar",
        [
            div(
                "tools",
                [
                    text_field("Word", text, "ε", ui.setter("word")),
                    span("hint", "Shortest:"),
                    shortest(ui, grammar, list, WORDS_IN_THE_BAR),
                ],
            ),
            element_with("p", &[("class", "verdict"), ("aria-live", "polite")], answer),
            exact
                .map(|digits| folded("digits", "The exact number", digits.into()))
                .unwrap_or_default(),
            parse.progress(
                if membership.verdict.is_some() { "Counting the trees" } else { "Parsing" },
                membership.progress(),
            ),
        ],
    )
}

pub fn shortest(ui: &Ui, grammar: &Grammar, job: &Job<WordList>, most: usize) -> Html {
    let list = job.work();
    let chips = list.words.iter().take(most).map(|word| {
        let pick = ui.on(Action::PickWord(spell_word(grammar, word)));
        Button { class: "chip", ..Button::default() }
            .with(prose(&Pen(grammar.names()).body(word)), Some(pick))
    });
    let ending = match &list.refusal {
        _ if !job.is_done() => "",
        Some(refusal) if list.words.is_empty() => &refusal.message,
        _ if list.is_whole_language() && list.words.is_empty() => "The language is empty.",
        _ if list.words.is_empty() => "No word has 1,000 terminals or fewer.",
        _ if list.is_whole_language() && list.words.len() <= most => "That is all of them.",
        _ => "…",
    };
    group([
        group(chips),
        span("hint", ending),
        when(list.words.len() < most, || {
            job.progress("Listing words", list.words.len() as f64 / most as f64)
        }),
    ])
}
