//! A PDA's state diagram, and the steps that turn it into a grammar.

use super::Frame;
use super::panes::{Side, strip};
use crate::widgets::diagram::{Edge, Node, diagram};
use crate::widgets::pager::Pager;
use crate::widgets::{card, checkbox, div, group, list, paragraph, prose, span};
use cfg_tutor_core::explain::{Glyph, Pen, machines};
use cfg_tutor_core::pda::{Acceptance, Pda};
use cfg_tutor_core::transform::{Action, Construction, Role};
use std::collections::HashSet;
use yew::prelude::*;

const MOST_STATES: usize = 10;
const MOST_TRANSITIONS: usize = 200;
const TRANSITIONS_ON_A_PAGE: usize = 12;

/// The state diagram above the list of transitions.
pub fn figure(pda: &Pda, is_active: &dyn Fn(usize) -> bool, pager: &Pager) -> Html {
    let count = pda.transitions.len();
    let page = pager.page(
        ("transitions", count),
        count,
        (0..count).find(|&index| is_active(index)).unwrap_or(0),
        TRANSITIONS_ON_A_PAGE,
    );
    let line = |index: usize| {
        span(
            if is_active(index) { "transition current" } else { "transition" },
            prose(&machines::transition(pda, &pda.transitions[index])),
        )
    };
    group([
        state_diagram(pda, is_active),
        page.earlier,
        list("transitions", page.range.map(line)),
        page.later,
    ])
}

fn state_diagram(pda: &Pda, is_active: &dyn Fn(usize) -> bool) -> Html {
    if pda.states.len() > MOST_STATES || pda.transitions.len() > MOST_TRANSITIONS {
        return paragraph(
            "hint",
            group([prose(&machines::summary(pda)), " That is too large to draw.".into()]),
        );
    }
    // Breadth first from the start, so that most arrows join neighbours.
    let mut order = vec![pda.start];
    for visited in 0..pda.states.len() {
        let successors = pda
            .transitions
            .iter()
            .filter(|transition| transition.from == order[visited])
            .map(|transition| transition.to);
        for state in successors.collect::<Vec<_>>() {
            order.extend((!order.contains(&state)).then_some(state));
        }
        if order.len() == visited + 1 {
            order.extend((0..pda.states.len()).find(|state| !order.contains(state)));
        }
    }
    let node = |&state: &usize| Node {
        label: Glyph::Variable(pda.states[state].as_str().into()),
        class: "",
        is_start: state == pda.start,
        is_final: pda.acceptance == Acceptance::FinalState && pda.finals.contains(&state),
    };
    let position = |state| order.iter().position(|&other| other == state).unwrap_or(0);
    let mut edges: Vec<Edge> = Vec::new();
    for (index, transition) in pda.transitions.iter().enumerate() {
        let (from, to) = (position(transition.from), position(transition.to));
        let at =
            edges.iter().position(|edge| (edge.from, edge.to) == (from, to)).unwrap_or_else(|| {
                edges.push(Edge { from, to, is_active: false, labels: Vec::new() });
                edges.len() - 1
            });
        edges[at].is_active |= is_active(index);
        edges[at]
            .labels
            .push((machines::edge_label(pda, transition).into_glyphs(), is_active(index)));
    }
    let description = format!(
        "State diagram. {} Its transitions are listed below.",
        machines::summary(pda).spoken()
    );
    diagram(&description, &order.iter().map(node).collect::<Vec<_>>(), &edges)
}

pub fn step(frame: &Frame<'_>, construction: &Construction) -> Html {
    let panes = match frame.action() {
        Action::Normalise(index) => {
            let steps = &construction.normalisations;
            let before = (index as usize)
                .checked_sub(1)
                .map_or(&construction.original, |previous| &steps[previous].result);
            let after = &steps[index as usize].result;
            let changed = |pda: &Pda, other: &Pda| {
                let kept: HashSet<_> = other.transitions.iter().collect();
                figure(pda, &|index| !kept.contains(&pda.transitions[index]), frame.pager)
            };
            [
                card("", "Before", [changed(before, after)]),
                card("", "After", [changed(after, before)]),
            ]
        }
        action => {
            let machine = figure(
                construction.normal(),
                &|index| action == Action::Triples(index as u32),
                frame.pager,
            );
            [card("", "Before", [machine]), frame.pane("After", Side::After, frame.ink())]
        }
    };
    group([names(frame, construction), div("columns", panes)])
}

/// The switch to short letters, and what the letters of this step stand for.
fn names(frame: &Frame<'_>, construction: &Construction) -> Html {
    const EXPLAINED: usize = 8;
    let choose = frame
        .model
        .ui
        .setter("triples")
        .reform(|letters| if letters { "letters" } else { "" }.to_owned());
    let in_step: Vec<_> = frame
        .run
        .with_role(frame.step, Role::Added)
        .take(EXPLAINED)
        .flat_map(|id| frame.run.rule(id).symbols())
        .collect();
    let pen = Pen(frame.run.output.names());
    let meanings = construction
        .triples
        .iter()
        .filter(|(variable, _)| construction.uses_letters && in_step.contains(variable))
        .take(EXPLAINED);
    let meanings = meanings.map(|&(variable, triple)| {
        span(
            "proof",
            group([
                prose(&pen.symbol(variable)),
                " = ".into(),
                prose(&machines::triple(construction.normal(), triple)),
            ]),
        )
    });
    let arrows = span("hint", "An arrow says: input, top of stack / what replaces it.");
    strip(
        "Triples",
        if construction.uses_letters { group(meanings) } else { arrows },
        checkbox("Short letters", construction.uses_letters, choose),
    )
}
