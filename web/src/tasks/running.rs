//! A run of a PDA that is built by pressing its moves.

use super::answer_props::{AnswerProps, use_onward_focus};
use crate::figures::configuration::{ConfigurationLine, Stack, Tape};
use crate::figures::state_diagram::{Lit, StateDiagram};
use crate::ui::{Button, Same, Shared, explained, nothing, prose, use_pager};
use cfg_tutor_core::explain::{machines, runs};
use cfg_tutor_grammar::pda::TransitionId;
use cfg_tutor_practice::tasks::Task;
use yew::prelude::*;
use yew_autoprops::autoprops;

const MOVES_PER_PAGE: usize = 12;

#[autoprops]
#[component]
pub fn Running(work: &AnswerProps) -> Html {
    let node = use_node_ref();
    let focus_onward = use_onward_focus(node.clone(), &[".moves-on-offer button", ".undo"]);
    // The move that was pressed and does not fit, with the answer that it was pressed at.
    let refused = use_state(|| None::<(AttrValue, TransitionId)>);
    let pager = use_pager(work.answer.len());
    let Task::Run(run) = &*work.task else { return nothing() };
    let followed = run.follow(&work.answer);
    let (has_fault, trace) = (followed.fault.is_some(), Shared::new(followed.trace));
    let (pda, step) = (Same(run.pda.clone()), trace.moves.len());
    let (at, last) = (trace.at(step), trace.moves.last().copied());

    let offered: Vec<TransitionId> = pda
        .transitions
        .indices()
        .filter(|&id| pda.transitions[id].from == at.state && !has_fault)
        .collect();
    let offer = |index: usize| {
        let (id, work, trace, at) = (offered[index], work.clone(), trace.clone(), at.clone());
        let (refused, focus_onward) = (refused.setter(), focus_onward.clone());
        let on_press = move |()| {
            let (Task::Run(run), transition, mut next) =
                (&*work.task, &trace.pda.transitions[id], at.clone())
            else {
                return;
            };
            if !next.allows(transition, &trace.word) {
                return refused.set(Some((work.answer.clone(), id)));
            }
            next.take(transition);
            focus_onward.emit(());
            let is_final = next.accepts(&trace.pda, &trace.word)
                || next.choices(&trace.pda, &trace.word).is_empty();
            work.build(run.format_answer(&[&trace.moves[..], &[id]].concat()), is_final);
        };
        html! {
            <Button class="chip" {on_press}>
                {prose(&machines::transition(&pda, &pda.transitions[id]))}
            </Button>
        }
    };
    let undone =
        run.format_answer(&trace.moves[..if has_fault { step } else { step.saturating_sub(1) }]);
    let undo = (step > 0 || has_fault).then(|| work.on_answer.reform(move |()| undone.clone()));
    let misfit = refused.as_ref().filter(|(answer, _)| *answer == work.answer);
    html! {
        <div ref={node} class="columns run">
            <div class="pile">
                <Tape trace={trace.clone()} read={at.read} />
                <div class="machine-and-stack">
                    <StateDiagram
                        pda={pda.clone()}
                        lit={Lit { state: Some(at.state), transitions: Vec::from_iter(last) }}
                    />
                    <Stack
                        pda={pda.clone()}
                        symbols={at.top_first()}
                        pushed={last.map_or(0, |id| pda.transitions[id].push.len())}
                    />
                </div>
                <p class="hint">{machines::key_to_arrows(&pda)}</p>
            </div>
            <div class="pile">
                <div class="tools">
                    <span class="hint grow">
                        {"Press a move. It shows the state, what it reads and pops, and then \
                          the new state and what it pushes."}
                    </span>
                    <Button class="undo" on_press={undo}>{"Undo"}</Button>
                </div>
                <div class="tools moves-on-offer">
                    {pager.page(("moves", 0), offered.len(), 0, MOVES_PER_PAGE).around(offer)}
                </div>
                <div aria-live="polite">
                    if let Some((_, id)) = misfit {
                        <p class="note warning">{explained(&runs::misfit(&trace, &at, *id))}</p>
                    }
                </div>
                <ConfigurationLine trace={trace.clone()} {step} />
                {work.folded_text_box()}
                {work.controls.clone()}
            </div>
        </div>
    }
}
