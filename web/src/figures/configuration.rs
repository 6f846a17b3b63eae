//! Where a run is: its input, its stack, and the configurations that led there.

use crate::ui::{Card, Same, Shared, explained, prose, use_pager};
use cfg_tutor_core::explain::{machines, runs};
use cfg_tutor_core::machines::Trace;
use cfg_tutor_grammar::pda::{Pda, StackSymbol};
use cfg_tutor_text::grouped;
use std::slice;
use std::sync::Arc;
use yew::prelude::*;
use yew_autoprops::autoprops;

const TAPE_CELLS: usize = 14;
const STACK_CELLS: usize = 7;
const LATEST_CONFIGURATIONS: usize = 6;

/// A long word is shown around the place that is being read.
#[autoprops]
#[component]
pub fn Tape(trace: &Shared<Trace>, read: usize) -> Html {
    let word = &trace.word;
    let first = read.saturating_sub(TAPE_CELLS / 2).min(word.len().saturating_sub(TAPE_CELLS));
    let end = word.len().min(first + TAPE_CELLS);
    let class = |position: usize| {
        classes!("cell", (position < read).then_some("done"), (position == read).then_some("next"))
    };
    let label = format!("Input. {read} of {} terminals are read.", word.len());
    html! {
        <div class="tape" role="img" aria-label={label}>
            <span class="hint">{"Input"}</span>
            if first > 0 {
                <span>{"…"}</span>
            }
            for position in first..end {
                <span class={class(position)}>{prose(&machines::word(&word[position..=position]))}</span>
            }
            if end < word.len() {
                <span>{"…"}</span>
            } else if read == word.len() {
                <span class="hint">{"Nothing is left to read."}</span>
            }
        </div>
    }
}

/// `symbols` has the top first, and the last move `pushed` so many of them.
#[autoprops]
#[component]
pub fn Stack(pda: &Same<Arc<Pda>>, symbols: &Vec<StackSymbol>, pushed: usize) -> Html {
    let label = format!("Stack, from the top: {}", machines::stack(pda, symbols).spoken());
    html! {
        <div class="stack" role="img" aria-label={label}>
            <div class="cells">
                for (depth, symbol) in symbols.iter().take(STACK_CELLS).enumerate() {
                    <span class={classes!("cell", (depth < pushed).then_some("pushed"))}>
                        {prose(&machines::stack(pda, slice::from_ref(symbol)))}
                    </span>
                }
                if symbols.len() > STACK_CELLS {
                    <span class="hint">{format!("{} more", grouped(symbols.len() - STACK_CELLS))}</span>
                } else if symbols.is_empty() {
                    <span class="hint">{"empty"}</span>
                }
            </div>
            <span class="hint">{"Stack"}</span>
        </div>
    }
}

#[autoprops]
#[component]
pub fn ConfigurationLine(trace: &Shared<Trace>, step: usize) -> Html {
    let first = (step + 1).saturating_sub(LATEST_CONFIGURATIONS);
    let window =
        use_pager(step).window(("configurations", 0), step + 1, first, LATEST_CONFIGURATIONS);
    let shown = window.range.clone().zip(trace.configurations_from(window.range.start));
    html! {
        <Card title="The run so far">
            <div class="configurations">
                {window.earlier}
                for (number, at) in shown {
                    <span class={classes!("configuration", (number == step).then_some("latest"))}>
                        if number > 0 {
                            <span class="yields">{"⊢"}</span>
                        }
                        {prose(&runs::configuration(trace, &at))}
                    </span>
                }
                {window.later}
            </div>
            <p class="hint">{explained(&runs::KEY_TO_CONFIGURATIONS.into())}</p>
        </Card>
    }
}
