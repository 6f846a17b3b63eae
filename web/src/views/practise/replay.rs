//! The practice that playing the link's moves gives, and the judging of a new move.

use crate::model::Ui;
use crate::ui::{Shared, use_job, use_optional_job};
use cfg_tutor_grammar::work::{AsyncJob, pause};
use cfg_tutor_practice::guided::{Move, Practice};
use cfg_tutor_state::link::Drill;
use cfg_tutor_state::reducer::Action;
use yew::prelude::*;

/// Some moves, and the practice that they lead to.
#[derive(Clone, PartialEq)]
struct Replayed {
    start: Shared<Practice>,
    moves: Vec<Move>,
    practice: Shared<Practice>,
}

/// An answer that waits for its verdict.
#[derive(PartialEq)]
struct Submitted {
    from: Replayed,
    answer: Move,
    draft: String,
}

pub struct Replay {
    /// Until the moves are played, this is the latest position on the way there.
    pub practice: Shared<Practice>,
    pub progress: Html,
    pub on_answer: Callback<Move>,
}

/// One more move goes on from the last position, so that each move is judged once.
#[hook]
pub fn use_replay(ui: &Ui, drill: Drill, start: &Shared<Practice>) -> Replay {
    let attempt = &ui.link.attempts[drill];
    let beginning =
        || Replayed { start: start.clone(), moves: Vec::new(), practice: start.clone() };
    let latest = use_mut_ref(beginning);
    if latest.borrow().start != *start || !attempt.moves.starts_with(&latest.borrow().moves) {
        latest.replace(beginning());
    }
    let replaying = use_job((start.clone(), attempt.moves.clone()), |(_, moves)| {
        let (latest, moves) = (latest.clone(), moves.clone());
        AsyncJob::new(async move {
            let Replayed { start, moves: played, practice } = latest.borrow().clone();
            let mut practice = Practice::clone(&practice);
            for next in &moves[played.len()..] {
                practice.play(next).await;
                pause().await;
            }
            if moves.len() > played.len() {
                latest.replace(Replayed { start, moves, practice: Shared::new(practice) });
            }
        })
    });
    let position = latest.borrow().clone();

    let submitted = use_state(|| None::<Shared<Submitted>>);
    let waiting = Option::clone(&submitted).filter(|submission| submission.from == position);
    let judging = use_optional_job(waiting.clone(), |waiting| {
        let waiting = waiting.clone()?;
        Some(AsyncJob::new(async move {
            let mut practice = Practice::clone(&waiting.from.practice);
            (practice.answer(waiting.answer.clone()).await, Shared::new(practice))
        }))
    });
    let verdict = judging.as_ref().and_then(|job| job.work().result().cloned());
    let (sender, settle) = (ui.clone(), submitted.setter());
    use_effect_with(waiting.zip(verdict), move |judged| {
        let Some((waiting, (moves, practice))) = judged.clone() else { return };
        let Submitted { from, draft, .. } = &*waiting;
        let settled_draft =
            (practice.score.solved_tasks > from.practice.score.solved_tasks).then(|| draft.clone());
        latest.replace(Replayed {
            moves: [&from.moves[..], &moves].concat(),
            practice,
            ..from.clone()
        });
        sender.send(Action::Play { drill, moves, settled_draft });
        settle.set(None);
    });

    let (from, draft, is_ready) = (position.clone(), attempt.draft.clone(), replaying.is_done());
    let on_answer = Callback::from(move |answer| {
        if is_ready {
            submitted.set(Some(Shared::new(Submitted {
                from: from.clone(),
                answer,
                draft: draft.clone(),
            })));
        }
    });
    let progress = html! {
        <>
            {replaying.progress("Replaying your moves")}
            {for judging.map(|job| job.progress("Checking"))}
        </>
    };
    Replay { practice: position.practice, progress, on_answer }
}
