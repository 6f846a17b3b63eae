//! A set as it grows: its members wherever they occur, and the table of rounds.

use super::Frame;
use super::panes::{self, Side, braced, strip};
use crate::link::Pace;
use crate::widgets::listing::{Ink, Membership, marked};
use crate::widgets::{card, div, group, prose, saveable, span, table, table_row, when};
use cfg_tutor_core::closure::{Closure, Rounds};
use cfg_tutor_core::explain::{Pen, is_closure_step, theory};
use cfg_tutor_core::grammar::RuleId;
use cfg_tutor_core::transform::Action;
use yew::prelude::*;

/// How far a closure has grown at one step.
pub struct Growth<'a> {
    pub frame: &'a Frame<'a>,
    pub rounds: &'a Rounds,
    pub member: &'a dyn Fn(usize) -> Html,
    pub proof: &'a dyn Fn(usize) -> Option<RuleId>,
}

impl Growth<'_> {
    /// How many facts are in.
    pub fn known(&self) -> usize {
        match self.frame.action() {
            Action::Basis => self.rounds.facts_in(0).end,
            Action::Derive(fact) => fact as usize + 1,
            _ => self.rounds.fact_count(),
        }
    }

    fn is_growing(&self) -> bool {
        matches!(self.frame.action(), Action::Basis | Action::Derive(_))
    }

    pub fn membership(&self, fact: Option<usize>) -> Membership {
        match (fact.filter(|&fact| fact < self.known()), self.frame.action()) {
            (None, _) => Membership::Outside,
            (Some(_), Action::Basis) => Membership::JustJoined,
            (Some(fact), Action::Derive(latest)) if fact == latest as usize => {
                Membership::JustJoined
            }
            (Some(fact), Action::Derive(latest))
                if self.frame.model.ui.link.pace == Pace::Round
                    && self.rounds.round_of(fact) == self.rounds.round_of(latest as usize) =>
            {
                Membership::JustJoined
            }
            _ => Membership::Member,
        }
    }

    fn marked(&self, fact: usize) -> Html {
        marked(self.membership(Some(fact)), (self.member)(fact))
    }

    pub fn strip(&self, most: usize) -> Html {
        let standing = if self.is_growing() {
            "still growing".to_owned()
        } else {
            format!("✓ saturated in round {}", self.rounds.count())
        };
        strip(
            theory::set_name(self.frame.run.phase),
            braced(self.known(), most, &|fact| self.marked(fact)),
            standing.into(),
        )
    }

    pub fn table(&self) -> Html {
        let (frame, known) = (self.frame, self.known());
        let begun = known.checked_sub(1).map_or(1, |latest| self.rounds.round_of(latest) + 1);
        let page = frame.pager.page(("rounds", 0), begun, begun - 1, frame.ink().page_size() / 2);
        let name = |round: usize| {
            if round == 0 { "Basis".into() } else { format!("Round {round}").into() }
        };
        let rows = page.range.map(|round| {
            let facts = self.rounds.facts_in(round);
            let count = facts.end.min(known) - facts.start;
            let members = frame.pager.page(
                ("facts", round),
                count,
                count.saturating_sub(1),
                frame.ink().page_size(),
            );
            let mut proofs: Vec<_> = members
                .range
                .clone()
                .filter_map(|offset| (self.proof)(facts.start + offset))
                .collect();
            proofs.dedup();
            let rules = proofs.iter().map(|&id| {
                span("proof", prose(&Pen(frame.run.input.names()).rule(frame.run.rule(id))))
            });
            let members =
                members.around(&|offset| group([self.marked(facts.start + offset), " ".into()]));
            table_row(
                "",
                [
                    name(round),
                    if count == 0 { span("hint", "nothing") } else { span("set", members) },
                    group(rules),
                ],
            )
        });
        let last = when(!self.is_growing(), || {
            table_row(
                "saturated",
                [name(self.rounds.count()), "nothing".into(), "✓ saturated".into()],
            )
        });
        group([
            page.earlier,
            saveable(
                "table",
                table("rounds", &["Round", "Adds", "Because of"], group([group(rows), last])),
            ),
            page.later,
        ])
    }
}

pub fn step(frame: &Frame<'_>, set: &Closure) -> Html {
    let plain = frame.ink();
    let growth = Growth {
        frame,
        rounds: set.rounds(),
        member: &|fact| plain.symbol(set.facts()[fact].symbol),
        proof: &|fact| set.facts()[fact].proof,
    };
    let ink = Ink { membership: &|symbol| growth.membership(set.position(symbol)), ..plain };
    let panes = match is_closure_step(frame.action()) {
        true => div(
            "columns",
            [frame.pane("Before", Side::Before, ink), card("", "Rounds", [growth.table()])],
        ),
        false => panes::before_and_after(frame, ink),
    };
    group([growth.strip(plain.page_size() + 4), panes])
}
