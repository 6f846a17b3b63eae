//! The unit pairs: the graph of unit rules, and the table of what each pair hands down.

use super::Frame;
use super::closure::Growth;
use super::panes::{self, Side};
use crate::widgets::diagram::{Edge, Node, diagram};
use crate::widgets::listing::{Ink, Membership};
use crate::widgets::{card, div, group, paragraph, prose, saveable, span, table, table_row};
use cfg_tutor_core::closure::{UnitPair, UnitPairs};
use cfg_tutor_core::explain::{Glyph, Pen, is_closure_step};
use cfg_tutor_core::grammar::{Rule, Symbol};
use cfg_tutor_core::limits::counted;
use cfg_tutor_core::transform::{Action, Role};
use yew::prelude::*;

const MOST_NODES: usize = 12;

pub fn step(frame: &Frame<'_>, pairs: &UnitPairs) -> Html {
    let pen = Pen(frame.run.input.names());
    let all = pairs.pairs();
    let growth = Growth {
        frame,
        rounds: pairs.rounds(),
        member: &|fact| prose(&pen.pair(all[fact].from, all[fact].to)),
        proof: &|fact| all[fact].proof(),
    };
    let source = frame.run.with_role(frame.step, Role::Used).next();
    // The variable whose pairs are being found or used. What it reaches so far is highlighted.
    let origin = source.map(|id| {
        if let Action::Derive(fact) = frame.action() {
            all[fact as usize].from
        } else {
            frame.run.rule(id).head
        }
    });
    let mut reached = vec![Membership::Outside; frame.run.input.names().count()];
    for (fact, pair) in all.iter().enumerate().filter(|(_, pair)| Some(pair.from) == origin) {
        reached[pair.to.index()] = growth.membership(Some(fact));
    }
    let ink = Ink { membership: &|symbol| reached[symbol.index()], ..frame.ink() };
    let graph = card("", "Graph of unit rules", [graph(frame, &reached, source)]);
    let content = match is_closure_step(frame.action()) {
        true => div(
            "columns",
            [
                frame.pane("Before", Side::Before, ink),
                div("pile", [graph, card("", "Rounds", [growth.table()])]),
            ],
        ),
        false => group([
            panes::before_and_after(frame, ink),
            div(
                "columns aids",
                [graph, card("", "Inherited rules", [inheritance(frame, all, source)])],
            ),
        ]),
    };
    group([growth.strip(ink.page_size() * 2 / 5), content])
}

fn graph(frame: &Frame<'_>, reached: &[Membership], active: Option<usize>) -> Html {
    let grammar = &frame.run.input;
    let units: Vec<(usize, &Rule)> = grammar
        .rules()
        .iter()
        .enumerate()
        .filter(|(_, rule)| rule.unit_target().is_some())
        .collect();
    let mut variables: Vec<Symbol> = Vec::new();
    for symbol in units.iter().flat_map(|(_, rule)| rule.symbols()) {
        if variables.len() <= MOST_NODES && !variables.contains(&symbol) {
            variables.push(symbol);
        }
    }
    if variables.len() > MOST_NODES {
        let size = counted(units.len(), "unit rule");
        return paragraph(
            "hint",
            format!(
                "With {size} among more than {MOST_NODES} variables, the graph is too large to draw. The sentence below follows it."
            ),
        );
    }
    let node = |&variable: &Symbol| {
        let class = match reached[variable.index()] {
            Membership::Outside => "",
            Membership::Member => "member",
            Membership::JustJoined => "joined",
        };
        Node {
            label: Glyph::of(grammar.names(), variable),
            class,
            is_start: false,
            is_final: false,
        }
    };
    let position = |symbol| variables.iter().position(|&variable| variable == symbol).unwrap_or(0);
    let edge = |&(id, rule): &(usize, &Rule)| Edge {
        from: position(rule.head),
        to: position(rule.body[0]),
        is_active: Some(id) == active,
        labels: Vec::new(),
    };
    let spoken: Vec<String> =
        units.iter().map(|(_, rule)| Pen(grammar.names()).rule(rule).spoken()).collect();
    let (nodes, edges): (Vec<_>, Vec<_>) =
        (variables.iter().map(node).collect(), units.iter().map(edge).collect());
    diagram(&format!("An arrow for each unit rule: {}.", spoken.join("; ")), &nodes, &edges)
}

/// The pairs that set out from the head being rewritten, with the rules that each gives it.
fn inheritance(frame: &Frame<'_>, pairs: &[UnitPair], source: Option<usize>) -> Html {
    let (grammar, pen) = (&frame.run.input, Pen(frame.run.input.names()));
    let is_small = pairs.len() <= 200;
    let head = source.map(|id| frame.run.rule(id).head);
    let mut listed: Vec<&UnitPair> = Vec::new();
    for from in grammar.heads().filter(|&from| is_small || Some(from) == head) {
        listed.extend(pairs.iter().filter(|pair| pair.from == from && pair.proof().is_some()));
    }
    let focus = listed.iter().position(|pair| pair.first_rule() == source).unwrap_or(0);
    let page = frame.pager.page(("pairs", 0), listed.len(), focus, frame.ink().page_size() * 2 / 3);
    let rows = listed[page.range].iter().map(|pair| {
        let bodies = grammar.rules_of(pair.to).iter().filter(|rule| rule.unit_target().is_none());
        let inherited: Vec<Rule> =
            bodies.map(|rule| Rule::new(pair.from, rule.body.clone())).collect();
        let rules = if inherited.is_empty() {
            span("hint", "no non-unit body")
        } else {
            prose(&pen.rules(&inherited.iter().collect::<Vec<_>>()))
        };
        table_row(
            if pair.first_rule() == source { "current" } else { "" },
            [prose(&pen.pair(pair.from, pair.to)), rules],
        )
    });
    group([page.earlier, saveable("table", table("", &["Pair", "Rules"], group(rows))), page.later])
}
