//! A leftmost or rightmost derivation, beside the tree that grows with it.

use super::{Subject, use_trees};
use crate::link::LAST;
use crate::state::Action;
use crate::widgets::listing::Ink;
use crate::widgets::pager::{Pager, use_pager};
use crate::widgets::tree::{Drawing, NodeLook};
use crate::widgets::{
    button, card, div, element_with, glyph, group, select, span, tree_view, when,
};
use cfg_tutor_core::explain::{Glyph, Pen, words};
use cfg_tutor_core::grammar::Names;
use cfg_tutor_core::transform::Look;
use cfg_tutor_core::words::{Derivation, Direction};
use yew::prelude::*;

const FORMS_ON_A_PAGE: usize = 10;
const LATEST_FORMS: usize = 6;
const SYMBOLS_OF_A_FORM: usize = 30;

#[component]
pub fn DerivationTool(subject: &Subject) -> Html {
    let (ui, grammar) = (&subject.model.ui, subject.grammar());
    let (trees, pager) = (use_trees(subject.chart.clone(), 0, 1), use_pager(ui.link.step));
    let trees = trees.work();
    let mut page = subject.page("Derive a word", "Each step rewrites one variable by a rule, and gives its node in the parse tree its children.", trees.excuse());
    let ink = Ink::plain(grammar.names(), &pager);
    let Some(tree) = trees.found.first() else {
        return page.and([card("", "Rules", [ink.grammar("rules", grammar, &|_| Look::Plain)])]);
    };

    let (direction, name) = if ui.link.is_rightmost {
        (Direction::Rightmost, "rightmost")
    } else {
        (Direction::Leftmost, "leftmost")
    };
    let derivation = Derivation::new(tree, direction);
    let steps = subject.add_steps(&mut page, derivation.order.len(), Vec::new(), &|steps| {
        words::derivation_step(grammar, &derivation, direction, steps)
    });
    let directions = select(
        "Derivation",
        &[("leftmost", "Leftmost"), ("rightmost", "Rightmost")],
        name,
        ui.setter("derivation"),
    );
    page.toolbar = group([page.toolbar, directions]);
    let rule = steps.checked_sub(1).map(|last| tree.rule(derivation.order[last]));
    let rules = ink.grammar("rules", grammar, &|id| {
        if Some(&grammar.rules()[id]) == rule.as_ref() { Look::InUse } else { Look::Plain }
    });
    let whole = when(steps < derivation.order.len(), || {
        button("link", "Show the whole derivation", ui.on(Action::Step(LAST)))
    });
    let left = div(
        "pile",
        [
            card("", "Rules", [rules]),
            card(
                "",
                "Derivation",
                [forms(grammar.names(), &derivation, steps, steps, &pager), whole],
            ),
        ],
    );
    page.and([div(
        "columns",
        [
            left,
            card("", "Parse tree", [tree_view(growing(grammar.names(), &derivation, steps), None)]),
        ],
    )])
}

/// The tree after some steps, with the latest one marked.
pub fn growing(names: &Names, derivation: &Derivation<'_>, steps: usize) -> Drawing {
    marked(names, derivation, steps, steps.checked_sub(1).map(|last| derivation.order[last]))
}

pub fn marked(
    names: &Names,
    derivation: &Derivation<'_>,
    steps: usize,
    node: Option<usize>,
) -> Drawing {
    let tree = derivation.tree;
    Drawing::new(tree, names, &|id| NodeLook {
        is_hidden: !derivation.has_appeared(id, steps),
        is_open: derivation.is_rewritten(id, steps),
        class: match node {
            Some(node) if node == id => "in-use",
            Some(_) if tree.nodes[id].parent == node => "added",
            _ => "",
        },
        badge: None,
    })
}

/// The sentential forms up to `steps`, with the variable and the body of step `marked` picked out.
pub fn forms(
    names: &Names,
    derivation: &Derivation<'_>,
    steps: usize,
    marked: usize,
    pager: &Pager,
) -> Html {
    let tree = derivation.tree;
    let rewritten = marked.checked_sub(1).map(|last| derivation.order[last]);
    let line = |step: usize| {
        let form = derivation.form(step);
        // A long form is shown around the place where the derivation is at work.
        let busy = derivation.order[step.saturating_sub(1)];
        let first = form
            .partition_point(|&id| id < busy)
            .saturating_sub(SYMBOLS_OF_A_FORM / 2)
            .min(form.len().saturating_sub(SYMBOLS_OF_A_FORM));
        let shown = &form[first..form.len().min(first + SYMBOLS_OF_A_FORM)];
        let class = |id: usize| match rewritten {
            Some(node) if step + 1 == marked && id == node => "rule in-use",
            Some(_) if step == marked && tree.nodes[id].parent == rewritten => "rule added-earlier",
            _ => "",
        };
        let symbols = shown.chunk_by(|&a, &b| class(a) == class(b)).map(|run| {
            span(
                class(run[0]),
                group(run.iter().map(|&id| glyph(&Glyph::of(names, tree.nodes[id].symbol)))),
            )
        });
        let dots = |is_cut| when(is_cut, || span("sign", "…"));
        let content = [
            span("yields", if step == 0 { "" } else { "⇒" }),
            dots(first > 0),
            group(symbols),
            dots(first + shown.len() < form.len()),
            when(form.is_empty(), || "ε".into()),
        ];
        let spoken = Pen(names).body(&tree.symbols(shown)).spoken();
        element_with(
            "div",
            &[
                ("class", if step == marked { "form latest" } else { "form" }),
                ("role", "img"),
                ("aria-label", &spoken),
            ],
            group(content),
        )
    };
    // A growing derivation shows its latest forms; a whole one, the page with the marked step.
    let page = match marked == steps {
        true => pager.window(
            ("forms", 0),
            steps + 1,
            (steps + 1).saturating_sub(LATEST_FORMS),
            LATEST_FORMS,
        ),
        false => pager.page(("forms", 0), steps + 1, marked, FORMS_ON_A_PAGE),
    };
    div("grammar forms", [page.around(&line)])
}
