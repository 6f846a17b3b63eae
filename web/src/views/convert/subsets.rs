//! Each way in which variables can vanish from a body, and what became of it.

use super::frame::Frame;
use crate::ui::{Card, glyph, prose};
use cfg_tutor_core::explain::vanishing::{Case, Fate, Vanishing};
use cfg_tutor_core::record::Showing;
use cfg_tutor_grammar::Names;
use cfg_tutor_notation::Pen;
use yew::prelude::*;

/// `None` if the step expands no body.
pub fn subsets(frame: &Frame) -> Option<Html> {
    let Vanishing { cases, is_complete } =
        Vanishing::of(frame.record(), frame.step).filter(|_| frame.showing == Showing::Step)?;
    let names = frame.record().output.names();
    Some(html! {
        <Card class="picture" title="Each way to vanish">
            <ul class="cases">
                {for cases.iter().map(|found| case(names, found))}
                if !is_complete {
                    <li class="hint">{"There are more ways than these."}</li>
                }
            </ul>
        </Card>
    })
}

fn case(names: &Names, Case { source, vanished, rest, fate }: &Case<'_>) -> Html {
    let symbol = |at: usize| {
        let drawn = glyph(&names.glyph(source.body[at]));
        if vanished.contains(&at) {
            html! { <del>{drawn}</del> }
        } else {
            drawn
        }
    };
    let class = match fate {
        Fate::Added => "case gained",
        Fate::Stays | Fate::AlreadyThere => "case",
        Fate::Empty | Fate::RemovedBefore => "case dropped",
    };
    html! {
        <li {class}>
            <span class="formula">
                {glyph(&names.glyph(source.head))}{" → "}{for (0..source.body.len()).map(symbol)}
            </span>
            <span class="fate">{prose(&Pen(names).body(rest))}{" "}{fate.label()}</span>
        </li>
    }
}
