//! One word's tree in the input, beside the same tree carried through the phases.

use super::{Subject, use_trees};
use crate::widgets::tree::{Drawing, NodeLook};
use crate::widgets::{card, checkbox, div, paragraph, span, tree_view, when};
use cfg_tutor_core::explain::{Text, theory::phase_title, words};
use cfg_tutor_core::words::Carried;
use yew::prelude::*;

#[component]
pub fn CarriedTool(subject: &Subject) -> Html {
    let ui = &subject.model.ui;
    let trees = use_trees(subject.chart.clone(), 0, 1);
    // The node of the first tree that the pointer is on, or on a counterpart of.
    let pointed = use_state_eq(|| None::<usize>);
    let trees = trees.work();
    let theory = "The tree is not parsed again: each phase rewrites its nodes as it rewrote their rules. That is why the language is kept.";
    let mut page = subject.page("The same word, before and after", theory, trees.excuse());
    page.toolbar = crate::convert::toolbar::toolbar(ui);
    let (Some(tree), Some(conversion)) = (trees.found.first(), &subject.model.conversion) else {
        return page.and([subject.model.progress.clone()]);
    };

    let runs: Vec<_> = conversion.runs().iter().filter(|run| run.phase.is_some()).collect();
    let (mut before, mut after) = (None, Some(Carried::new(tree.clone())));
    let mut sentence = Text::from(
        "Both trees are the input's. Press Next to carry the right one through each phase in turn.",
    );
    for run in runs.iter().take(ui.link.step) {
        let Some(current) = after.take() else { break };
        after = current.through(run);
        before = Some((run, current));
    }
    if let Some((run, before)) = &before {
        sentence = words::carrying(run, before, after.as_ref());
    }
    let step = subject.add_steps(&mut page, runs.len(), Vec::new(), &|_| sentence.clone());
    let names = conversion.grammar().names();
    let can_fold = after.as_ref().is_some_and(|after| after.is_new[1..].contains(&true));
    let after = after.map(|after| if ui.link.is_folded { after.folded() } else { after });

    // Variables are numbered in the first tree, and keep their numbers.
    let mut numbers = 1..;
    let badges: Vec<_> = tree
        .nodes
        .iter()
        .map(|node| node.symbol.is_variable().then(|| numbers.next()).flatten())
        .collect();
    let image = |id: usize| after.as_ref().map_or(Some(id), |after| after.images[id]);
    let survivor =
        |id: usize| after.as_ref().map_or(Some(id), |after| Some(after.sources[image(id)?]));
    let is_pointed = |id: usize| {
        pointed.is_some_and(|other| {
            other == id || (survivor(id).is_some() && survivor(id) == survivor(other))
        })
    };
    let first = Drawing::new(tree, names, &|id| {
        let class = match survivor(id) {
            _ if is_pointed(id) => "linked",
            None => "vanished",
            Some(other) if other != id => "collapsed",
            Some(_) => "",
        };
        NodeLook { class, badge: badges[id], is_open: true, is_hidden: false }
    });
    let setter = pointed.setter();
    let point = Callback::from(move |node| setter.set(node));
    let second = match &after {
        Some(after) => {
            let drawing = Drawing::new(&after.tree, names, &|id| {
                let (source, is_new) = (after.sources[id], after.is_new[id]);
                let class = if is_pointed(source) {
                    "linked"
                } else if is_new {
                    "added"
                } else {
                    ""
                };
                NodeLook {
                    class,
                    badge: badges[source].filter(|_| !is_new),
                    is_open: true,
                    is_hidden: false,
                }
            });
            let sources = after.sources.clone();
            tree_view(
                drawing,
                Some(point.reform(move |node: Option<usize>| sources.get(node?).copied())),
            )
        }
        None => paragraph("hint", "The word has no corresponding tree here."),
    };
    let title = step.checked_sub(1).map_or_else(
        || "After no phase".to_owned(),
        |last| format!("After: {}", phase_title(runs[last].phase)),
    );
    let fold = when(can_fold, || {
        checkbox("Fold the new variables back", ui.link.is_folded, ui.toggle("fold"))
    });
    let key = [
        span("rule removed", "vanishes"),
        span("rule collapsed", "collapses"),
        span("rule added", "new"),
        fold,
        span("hint", "Equal numbers are the same node. Point at one to link them."),
    ];
    page.and([
        div("legend", key),
        div(
            "columns carrying",
            [card("", "Before", [tree_view(first, Some(point))]), card("", &title, [second])],
        ),
    ])
}
