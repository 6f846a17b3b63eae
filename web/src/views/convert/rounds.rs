//! The table of rounds, as a lecturer writes it: each round's whole set under the last.

use super::growth::ClosureProgress;
use super::strip::braced;
use crate::figures::svg_file::Saveable;
use crate::ui::{Card, prose, table_head};
use cfg_tutor_core::explain::{self, round_name};
use cfg_tutor_core::record::Showing;
use cfg_tutor_notation::Pen;
use cfg_tutor_text::{Text, say};
use std::ops::Range;
use yew::prelude::*;

/// A pair takes the room of several symbols.
const MAX_PAIRS_IN_A_ROW: usize = 6;

pub fn table(grown: &ClosureProgress<'_>) -> Html {
    let (frame, rounds, end) = (grown.frame, grown.rounds, grown.latest.end);
    let is_question = frame.showing == Showing::Question;
    let begun = match end.checked_sub(1) {
        Some(newest) => rounds.round_of(newest) + 1,
        None => usize::from(frame.step > 0 || !is_question),
    };
    let size = frame.ink().page_size() / 2;
    let page = frame.pager.page(("rounds", 0), begun, begun.saturating_sub(1), size);
    let last_row = if grown.is_saturated {
        html! {
            <tr class="saturated">
                <th scope="row">{prose(&round_name(begun))}</th>
                <td>{set(grown, end..end)}</td>
                <td>{"✓ saturated"}</td>
            </tr>
        }
    } else if is_question {
        // The name of a round would tell whether this one has more to add.
        open_row(&say!("Next"))
    } else if rounds.facts_in(begun - 1).end == end {
        open_row(&round_name(begun))
    } else {
        Html::default()
    };
    html! {
        <Card class="round-list" title="Rounds">
            {page.earlier}
            <Saveable name="table">
                <table class="rounds">
                    {table_head(&["Round", "The set", "Why each new member is in it"])}
                    <tbody>
                        for round in page.range {
                            {row(grown, round)}
                        }
                        {last_row}
                    </tbody>
                </table>
            </Saveable>
            {page.later}
        </Card>
    }
}

fn open_row(name: &Text) -> Html {
    html! {
        <tr class="to-come">
            <th scope="row">{prose(name)}</th>
            <td colspan="2"><span class="set">{"?"}</span></td>
        </tr>
    }
}

fn row(grown: &ClosureProgress<'_>, round: usize) -> Html {
    let facts = grown.rounds.facts_in(round);
    let new = facts.start..facts.end.min(grown.latest.end);
    let is_latest = new.end == grown.latest.end;
    html! {
        <tr class={(!is_latest).then_some("earlier")}>
            <th scope="row">{prose(&round_name(round))}</th>
            <td>{set(grown, new.clone())}</td>
            <td>{reasons(grown, round, new)}</td>
        </tr>
    }
}

/// The members up to those that are `new`, which alone are marked.
fn set(grown: &ClosureProgress<'_>, new: Range<usize>) -> Html {
    let has_pairs = grown.frame.record().finding.pairs().is_some();
    // The basis pairs each variable with itself, and would fill every row.
    let basis_end = grown.rounds.facts_in(0).end;
    let first = if has_pairs && new.start >= basis_end { basis_end } else { 0 };
    let max = if has_pairs { MAX_PAIRS_IN_A_ROW } else { grown.frame.ink().page_size() };
    let member = |offset| match first + offset {
        fact if new.contains(&fact) => grown.member(fact),
        fact => grown.name(fact),
    };
    if first > 0 && first == new.end {
        return html! { <span class="set"><span class="hint">{"only the basis"}</span></span> };
    }
    html! {
        <span class="set">
            if first > 0 {
                <span class="hint">{"the basis and "}</span>
            }
            {braced(new.end - first, max, member)}
        </span>
    }
}

/// Members that came by one rule share a reason.
fn reasons(grown: &ClosureProgress<'_>, round: usize, new: Range<usize>) -> Html {
    let (frame, record) = (grown.frame, grown.frame.record());
    let size = frame.ink().page_size() / 2;
    let page = frame.pager.page(("facts", round), new.len(), new.len().saturating_sub(1), size);
    let proved = |offset| {
        let (member, proof) = explain::member(record, new.start + offset);
        Some((member, proof?))
    };
    let members: Vec<_> = page.range.filter_map(proved).collect();
    if members.is_empty() {
        return Html::default();
    }
    let reasons = members.chunk_by(|one, other| one.1 == other.1).map(|group| {
        say!(
            "{members} by {rule}",
            members = Text::all(group.iter().map(|(member, _)| member.clone())),
            rule = Pen(record.input.names()).rule(&record.input.rules()[group[0].1])
        )
    });
    html! {
        <>
            {page.earlier}
            for reason in reasons {
                <span class="proof">{prose(&reason)}</span>
            }
            {page.later}
        </>
    }
}
