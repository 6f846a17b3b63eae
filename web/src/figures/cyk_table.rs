//! The triangle of the CYK algorithm.

use super::listing::SetStatus;
use super::svg_file::Saveable;
use crate::ui::{Shared, glyph};
use cfg_tutor_core::words::{Cyk, Stretch};
use yew::prelude::*;
use yew_autoprops::autoprops;

const VARIABLES_PER_CELL: usize = 6;

/// How much of the table is filled in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Filled {
    Nothing,
    /// The cells before this one.
    Before(Stretch),
    /// Those, and this one as far as this split.
    UpTo(Stretch, usize),
    All,
}

/// The cell in hand, and the length of the left part of a split of it, or 0.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Focus {
    pub cell: Stretch,
    pub split: usize,
}

impl Filled {
    /// The last split that has been tried in a cell.
    fn last_split(self, cell: Stretch) -> Option<usize> {
        let comes_before = |other: Stretch| (cell.length, cell.start) < (other.length, other.start);
        match self {
            Self::Nothing => None,
            Self::UpTo(current, split) if current == cell => Some(split),
            Self::Before(current) | Self::UpTo(current, _) => {
                comes_before(current).then_some(usize::MAX)
            }
            Self::All => Some(usize::MAX),
        }
    }
}

/// The class of something that is in one of the two parts of the split in hand.
fn part_class(focus: Option<Focus>, is_in: impl Fn(Stretch) -> bool) -> &'static str {
    match focus.filter(|focus| focus.split > 0).map(|focus| focus.cell.halves(focus.split)) {
        Some([left, _]) if is_in(left) => "left-part",
        Some([_, right]) if is_in(right) => "right-part",
        _ => "",
    }
}

#[autoprops]
#[component]
pub fn CykTable(cyk: &Shared<Cyk>, filled: &Filled, focus: &Option<Focus>) -> Html {
    let size = cyk.word.len();
    let in_word = |at: usize| part_class(*focus, |part| part.range().contains(&at));
    html! {
        <Saveable name="table">
            <div class="scroller own-keys" tabindex="0">
                <table class="cyk">
                    <tbody>
                        for length in (1..=size).rev() {
                            <tr>
                                <th scope="row">{length}</th>
                                for start in 0..=size - length {
                                    {cell(cyk, Stretch { start, length }, *filled, *focus)}
                                }
                            </tr>
                        }
                    </tbody>
                    <tfoot>
                        <tr>
                            <th scope="col">{"length"}</th>
                            for (at, &terminal) in cyk.word.iter().enumerate() {
                                <th scope="col" class={in_word(at)}>
                                    {glyph(&cyk.grammar.names().glyph(terminal))}
                                </th>
                            }
                        </tr>
                    </tfoot>
                </table>
            </div>
        </Saveable>
    }
}

fn cell(cyk: &Cyk, cell: Stretch, filled: Filled, focus: Option<Focus>) -> Html {
    let is_focus = focus.is_some_and(|focus| focus.cell == cell);
    let class = if is_focus { "focus" } else { part_class(focus, |part| part == cell) };
    let Some(tried) = filled.last_split(cell) else { return html! { <td {class} /> } };
    let found: Vec<_> = cyk.variables(cell).filter(|&(_, split)| split <= tried).collect();
    let membership = |split| {
        if is_focus && split == tried { SetStatus::JustJoined } else { SetStatus::Outside }
    };
    html! {
        <td {class}>
            for &(variable, split) in found.iter().take(VARIABLES_PER_CELL) {
                {membership(split).mark(glyph(&cyk.grammar.names().glyph(variable)))}
                {" "}
            }
            if found.is_empty() {
                <span class="empty">{"∅"}</span>
            } else if found.len() > VARIABLES_PER_CELL {
                <span class="hint">{format!("+{}", found.len() - VARIABLES_PER_CELL)}</span>
            }
        </td>
    }
}
