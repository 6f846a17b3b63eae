//! How far a closure has grown at one step.

use super::frame::Frame;
use super::strip::Strip;
use crate::figures::listing::SetStatus;
use crate::ui::{explained, glyph, prose};
use cfg_tutor_core::explain;
use cfg_tutor_core::phases::StepKind;
use cfg_tutor_core::record::{Growth, Showing};
use cfg_tutor_grammar::closure::Rounds;
use cfg_tutor_state::link::Pace;
use std::ops::Range;
use yew::prelude::*;

pub struct ClosureProgress<'a> {
    pub frame: &'a Frame,
    pub rounds: &'a Rounds,
    /// The facts that the last press added. All before them are in too.
    pub latest: Range<usize>,
    pub is_saturated: bool,
}

impl<'a> ClosureProgress<'a> {
    pub fn at(frame: &'a Frame) -> Option<Self> {
        let rounds = frame.record().finding.rounds()?;
        let none_yet = |fact| (fact..fact, false);
        let (latest, is_saturated) = match frame.action() {
            StepKind::Saturate(growth) if frame.showing == Showing::Question => match growth {
                Growth::Basis => none_yet(0),
                Growth::Derive(fact) => none_yet(fact as usize),
                Growth::Saturated => none_yet(rounds.fact_count()),
            },
            StepKind::Saturate(Growth::Basis) => (rounds.facts_in(0), false),
            StepKind::Saturate(Growth::Derive(fact)) => {
                let fact = fact as usize;
                let by_round = frame.ui.link.display.pace == Pace::Round;
                let first =
                    if by_round { rounds.facts_in(rounds.round_of(fact)).start } else { fact };
                (first..fact + 1, false)
            }
            _ => (rounds.fact_count()..rounds.fact_count(), true),
        };
        Some(Self { frame, rounds, latest, is_saturated })
    }

    pub fn membership(&self, fact: usize) -> SetStatus {
        if fact < self.latest.start {
            SetStatus::Member
        } else if self.latest.contains(&fact) {
            SetStatus::JustJoined
        } else {
            SetStatus::Outside
        }
    }

    /// A member without its mark.
    pub fn name(&self, fact: usize) -> Html {
        let record = self.frame.record();
        match record.finding.set() {
            Some((_, set)) => glyph(&record.input.names().glyph(set.facts()[fact].symbol)),
            None => prose(&explain::member(record, fact).0),
        }
    }

    pub fn member(&self, fact: usize) -> Html {
        self.membership(fact).mark(self.name(fact))
    }

    pub fn strip(&self, members: Html) -> Html {
        let summary = if self.is_saturated {
            format!("✓ saturated in round {}", self.rounds.count())
        } else {
            "still growing".to_owned()
        };
        let summary = explained(&summary.into());
        html! {
            <Strip name={explain::finding_name(&self.frame.record().finding)} {summary}>
                {members}
            </Strip>
        }
    }
}
