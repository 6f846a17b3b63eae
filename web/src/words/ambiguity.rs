//! A word's trees, two at a time, and the search for a shortest ambiguous word.

use super::derivation::{forms, marked};
use super::{Subject, use_trees};
use crate::job::use_job;
use crate::state::Action;
use crate::widgets::pager::use_pager;
use crate::widgets::{button, card, div, element_with, group, prose, select, tree_view};
use cfg_tutor_core::explain::{Text, words};
use cfg_tutor_core::words::{AmbiguitySearch, Derivation, Direction, TreeCount, spell_word};
use yew::prelude::*;

/// Reaching a tree means building those before it.
const MOST_TREES: usize = 10_000;
const USUAL_LENGTH: usize = 10;

#[component]
pub fn AmbiguityTool(subject: &Subject) -> Html {
    let (ui, grammar) = (&subject.model.ui, subject.grammar());
    let max_length = ui.link.max_length.unwrap_or(USUAL_LENGTH);
    let search = use_job(
        (subject.parser.clone(), max_length),
        |(parser, length)| AmbiguitySearch::new(&parser.0, *length),
        AmbiguitySearch::advance,
    );
    let reachable = match &subject.count {
        Some(TreeCount::Finite(count)) => count.small().unwrap_or(MOST_TREES).min(MOST_TREES),
        Some(TreeCount::Infinite(_)) => MOST_TREES / 100,
        None => 2,
    };
    let first = ui.link.step.min(reachable.saturating_sub(2));
    let (finder, pager) = (use_trees(subject.chart.clone(), first, 2), use_pager(first));
    let trees = finder.work();
    let theory = "A grammar is ambiguous if some word has two parse trees, which is to say two leftmost derivations.";
    let mut page = subject.page("Ambiguity", theory, trees.excuse());
    subject.add_steps(
        &mut page,
        reachable.saturating_sub(2),
        Vec::new(),
        &|_| match &trees.found[..] {
            [one, other] => Text::fill(
                "Trees {} and {}. {}",
                &mut [
                    (first + 1).into(),
                    (first + 2).into(),
                    words::difference(grammar, [one, other]),
                ],
            ),
            [_] => "This word has just this tree. Another word may have more.".into(),
            _ => trees.excuse(),
        },
    );

    let work = search.work();
    let witness = work
        .witness
        .as_ref()
        .map(|word| spell_word(grammar, word))
        .filter(|witness| *witness != subject.text);
    let finding = match &work.refusal {
        _ if !search.is_done() => search.progress(
            &format!("Searching the words of length {}", work.next_length),
            work.next_length as f64 / (max_length + 1) as f64,
        ),
        Some(refusal) => refusal.message.as_str().into(),
        None => prose(&words::search_result(grammar, &work)),
    };
    let chosen = max_length.to_string();
    let lengths: Vec<_> = ["6", "8", "10", "12", "16", "20", "30"]
        .into_iter()
        .filter(|length| *length != chosen)
        .chain([&*chosen])
        .map(|length| (length, length))
        .collect();
    let searching = div(
        "card tools search",
        [
            element_with(
                "div",
                &[("class", "grow"), ("aria-live", if search.is_done() { "polite" } else { "" })],
                finding,
            ),
            witness
                .map(|word| button("primary", "Show its trees", ui.on(Action::Set("word", word))))
                .unwrap_or_default(),
            select("Search to length", &lengths, &chosen, ui.setter("max-length")),
        ],
    );

    let parting =
        if let [one, other] = &trees.found[..] { one.first_difference(other) } else { None };
    let panes = trees.found.iter().enumerate().map(|(offset, tree)| {
        let derivation = Derivation::new(tree, Direction::Leftmost);
        let (last, step) = (
            derivation.order.len(),
            derivation
                .order
                .iter()
                .position(|&node| Some(node) == parting)
                .map_or(0, |index| index + 1),
        );
        let parts = [
            tree_view(marked(grammar.names(), &derivation, last, parting), None),
            div("run-on", [forms(grammar.names(), &derivation, last, step, &pager)]),
        ];
        card("", &format!("Tree {}", first + offset + 1), parts)
    });
    page.content = group([searching, page.content]);
    page.and([finder.progress("Finding the trees", 0.5), div("columns paired", panes)])
}
