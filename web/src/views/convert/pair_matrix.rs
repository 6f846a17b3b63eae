//! The unit pairs as a matrix that fills.

use super::growth::ClosureProgress;
use crate::figures::listing::SetStatus;
use crate::ui::{Card, glyph};
use cfg_tutor_grammar::Symbol;
use cfg_tutor_grammar::closure::UnitPairs;

use yew::prelude::*;

const MAX_VARIABLES: usize = 12;
/// With more than these, a full screen has no room for anything beside the matrix.
const FEW_VARIABLES: usize = 6;

/// `used` is the known pair that the step builds on. `None` if there are too many variables.
pub fn matrix(
    grown: &ClosureProgress<'_>,
    found: &UnitPairs,
    used: Option<(Symbol, Symbol)>,
) -> Option<Html> {
    let grammar = &grown.frame.record().input;
    let variables = Some(grammar.variables()).filter(|all| all.len() <= MAX_VARIABLES)?;
    let name = |symbol| glyph(&grammar.names().glyph(symbol));
    let cell = |ends: (Symbol, Symbol)| {
        let fact = found.pairs().iter().position(|pair| (pair.from, pair.to) == ends);
        match fact.map_or(SetStatus::Outside, |fact| grown.membership(fact)) {
            SetStatus::Outside => html! { <td /> },
            SetStatus::JustJoined => html! { <td class="joined">{"✓"}</td> },
            SetStatus::Member if used == Some(ends) => html! { <td class="member used">{"✓"}</td> },
            SetStatus::Member => html! { <td class="member">{"✓"}</td> },
        }
    };
    let class = if variables.len() > FEW_VARIABLES { "matrix large" } else { "matrix" };
    Some(html! {
        <Card {class} title="Unit pairs: (row, column)">
            <table>
                <thead>
                    <tr>
                        <td />
                        for &to in &variables {
                            <th scope="col">{name(to)}</th>
                        }
                    </tr>
                </thead>
                <tbody>
                    for &from in &variables {
                        <tr>
                            <th scope="row">{name(from)}</th>
                            {for variables.iter().map(|&to| cell((from, to)))}
                        </tr>
                    }
                </tbody>
            </table>
        </Card>
    })
}
