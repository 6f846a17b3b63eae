//! Tests several words at once.

use super::Subject;
use super::word_bar::verdict;
use crate::job::use_job;
use crate::state::{Action, Shared};
use crate::widgets::listing::Ink;
use crate::widgets::pager::use_pager;
use crate::widgets::{
    button, card, div, group, paragraph, prose, shortened, table, table_row, text_area, when,
};
use cfg_tutor_core::explain::words;
use cfg_tutor_core::transform::Look;
use cfg_tutor_core::words::{Membership, Parser};
use yew::prelude::*;

const RESULTS_ON_A_PAGE: usize = 20;

/// Tests one word after another, and keeps only what it has to say of each.
struct Tester {
    parser: Shared<Parser>,
    words: Vec<String>,
    running: Option<Membership>,
    results: Vec<(bool, Html)>,
}

impl Tester {
    fn advance(&mut self) -> bool {
        let Some(word) = self.words.get(self.results.len()) else { return false };
        let membership =
            self.running.get_or_insert_with(|| Membership::of_text(&self.parser.0, word));
        if !membership.advance() {
            let answer = group([
                verdict(membership),
                prose(&words::membership(&self.parser.grammar, membership)),
            ]);
            self.results.push((membership.chart().is_some(), answer));
            self.running = None;
        }
        true
    }
}

#[component]
pub fn Batch(subject: &Subject) -> Html {
    let (ui, grammar, pager) = (&subject.model.ui, subject.grammar(), use_pager(0));
    let begin = |(parser, text): &(Shared<Parser>, String)| {
        let words = text
            .lines()
            .map(str::trim)
            .filter(|line| !line.is_empty())
            .map(str::to_owned)
            .collect();
        Tester { parser: parser.clone(), words, running: None, results: Vec::new() }
    };
    let job = use_job((subject.parser.clone(), ui.link.words.clone()), begin, Tester::advance);
    let tester = job.work();
    let accepted = tester.results.iter().filter(|result| result.0).count();
    let sentence = match tester.results.len() {
        0 => "Type some words, one on each line.".to_owned(),
        tested => {
            format!("In the language: {accepted} of {tested}. Select a word to see its derivation.")
        }
    };
    let mut page = subject.page(
        "Test several words",
        "Words may be spaced or not. Write ε for the empty word.",
        sentence.into(),
    );
    let results = pager.page(("results", 0), tester.results.len(), 0, RESULTS_ON_A_PAGE);
    let rows = results.range.map(|index| {
        let word = &tester.words[index];
        table_row(
            "",
            [
                button("link sample", shortened(word, 40), ui.on(Action::PickWord(word.clone()))),
                tester.results[index].1.clone(),
            ],
        )
    });
    let testing = [
        text_area("Words, one on each line", &ui.link.words, "", ui.setter("words")),
        job.progress("Testing", tester.results.len() as f64 / tester.words.len().max(1) as f64),
        when(!tester.results.is_empty(), || {
            group([results.earlier, table("", &["Word", "Verdict"], group(rows)), results.later])
        }),
    ];
    let rules = card(
        "",
        "Rules",
        [Ink::plain(grammar.names(), &pager).grammar("rules", grammar, &|_| Look::Plain)],
    );
    let shortest = card(
        "",
        "The shortest words",
        [
            div("tools", [subject.shortest.clone()]),
            paragraph("hint", "Select one to see its derivation."),
        ],
    );
    page.content =
        div("columns", [card("", "Your words", testing), div("pile", [rules, shortest])]);
    page.draw()
}
