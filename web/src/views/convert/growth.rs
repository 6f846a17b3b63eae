//! A closure as it grows: its members wherever they occur, and the table of rounds.

use super::frame::Frame;
use super::panes::{PaneSide, before_and_after, pane};
use super::reach;
use super::strip::{Strip, braced};
use crate::figures::listing::{Ink, SetStatus};
use crate::figures::svg_file::Saveable;
use crate::ui::{Card, explained, glyph, nothing, prose, table_head};
use cfg_tutor_core::explain::{self, round_name};
use cfg_tutor_core::phases::StepKind;
use cfg_tutor_core::record::{EntryId, Growth, Showing};
use cfg_tutor_grammar::Symbol;
use cfg_tutor_grammar::closure::{Rounds, SetKind, proving_words};
use cfg_tutor_notation::Pen;
use cfg_tutor_state::link::Pace;
use cfg_tutor_text::say;
use std::ops::Range;
use yew::prelude::*;
use yew_autoprops::autoprops;

/// How far a closure has grown at one step.
pub struct ClosureProgress<'a> {
    frame: &'a Frame,
    rounds: &'a Rounds,
    /// The facts that the last press added. All before them are in too.
    latest: Range<usize>,
    is_saturated: bool,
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

    fn member(&self, fact: usize) -> Html {
        let record = self.frame.record();
        self.membership(fact).mark(match record.finding.set() {
            Some((_, set)) => glyph(&record.input.names().glyph(set.facts()[fact].symbol)),
            None => prose(&explain::member(record, fact).0),
        })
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

    /// One that `is_spare` gives way to a graph where there is little room. `words` prove the facts,
    /// if the set is that of the generating symbols.
    pub fn table(&self, is_spare: bool, words: &[Vec<Symbol>]) -> Html {
        let begun = self.latest.end.checked_sub(1).map_or(1, |fact| self.rounds.round_of(fact) + 1);
        let page = self.frame.pager.page(
            ("rounds", 0),
            begun,
            begun - 1,
            self.frame.ink().page_size() / 2,
        );
        let columns = ["Round", "Adds", "Because of", "A word"];
        html! {
            <Card class={if is_spare { "spare-on-stage" } else { "" }} title="Rounds">
                {page.earlier}
                <Saveable name="table">
                    <table class="rounds">
                        {table_head(&columns[..if words.is_empty() { 3 } else { 4 }])}
                        <tbody>
                            for round in page.range {
                                {self.row(round, words)}
                            }
                            if self.is_saturated {
                                <tr class="saturated">
                                    <th scope="row">{prose(&round_name(self.rounds.count()))}</th>
                                    <td>{"nothing"}</td>
                                    <td colspan={(!words.is_empty()).then_some("2")}>{"✓ saturated"}</td>
                                </tr>
                            }
                        </tbody>
                    </table>
                </Saveable>
                {page.later}
            </Card>
        }
    }

    fn row(&self, round: usize, words: &[Vec<Symbol>]) -> Html {
        let (frame, record, facts) = (self.frame, self.frame.record(), self.rounds.facts_in(round));
        let count = facts.end.min(self.latest.end) - facts.start;
        let page = frame.pager.page(
            ("facts", round),
            count,
            count.saturating_sub(1),
            frame.ink().page_size(),
        );
        let proof_of = |offset| explain::member(record, facts.start + offset).1;
        let mut proofs: Vec<_> =
            page.range.clone().filter_map(proof_of).map(EntryId::of_input).collect();
        proofs.dedup();
        let pen = Pen(record.input.names());
        let derivation = |offset: usize| {
            let fact = facts.start + offset;
            let (variable, proof) = explain::member(record, fact);
            proof
                .and(words.get(fact))
                .map(|word| say!("${variable} ⇒* {word}$", variable, word = pen.body(word)))
        };
        let derivations: Vec<_> = page.range.clone().filter_map(derivation).collect();
        let members = page.around(|offset| html! { <>{self.member(facts.start + offset)}{" "}</> });
        html! {
            <tr>
                <th scope="row">{prose(&round_name(round))}</th>
                <td>
                    if count == 0 {
                        <span class="hint">{"nothing"}</span>
                    } else {
                        <span class="set">{members}</span>
                    }
                </td>
                <td>
                    for proof in proofs {
                        <span class="proof">{prose(&pen.rule(record.rule(proof)))}</span>
                    }
                </td>
                if !words.is_empty() {
                    <td>
                        for derivation in &derivations {
                            <span class="proof">{prose(derivation)}</span>
                        }
                    </td>
                }
            </tr>
        }
    }
}

#[autoprops]
#[component]
pub fn SetStep(frame: &Frame) -> Html {
    let words =
        use_memo((frame.conversion.clone(), frame.run), |_| match frame.record().finding.set() {
            Some((SetKind::Generating, set)) => proving_words(&frame.record().input, set),
            _ => Vec::new(),
        });
    let (Some(grown), Some((kind, set))) =
        (ClosureProgress::at(frame), frame.record().finding.set())
    else {
        return nothing();
    };
    let membership =
        |symbol| set.position(symbol).map_or(SetStatus::Outside, |fact| grown.membership(fact));
    let ink = Ink { membership: &membership, ..frame.ink() };
    let members = braced(grown.latest.end, 2 * ink.page_size() + 4, |fact| grown.member(fact));
    let graph =
        (kind == SetKind::Reachable).then(|| reach::graph(frame, set, &membership)).flatten();
    html! {
        <>
            {grown.strip(members)}
            if frame.is_saturating() {
                <div class="columns with-side">
                    {pane(frame, PaneSide::Before, ink)}
                    <div class="pile side">
                        {graph.clone().unwrap_or_default()}
                        {grown.table(graph.is_some(), &words)}
                    </div>
                </div>
            } else {
                {before_and_after(frame, ink)}
                if let Some(graph) = graph {
                    <div class="spare">{graph}</div>
                }
            }
        </>
    }
}
