//! The student's moves as the link holds them, and the practice that replaying them gives.

use crate::job::{Job, use_job};
use crate::state::{Action, Shared, Ui};
use cfg_tutor_core::practice::guided::{Move, Practice};
use std::rc::Rc;
use yew::prelude::*;

/// Ends each move. The first letter of a move is `p` for picks, `w` for text or `s` for Show me.
const END: char = '\u{1e}';

pub fn picks(spelled: &str) -> Vec<usize> {
    spelled.split(',').filter_map(|index| index.parse().ok()).collect()
}

fn parse(spelled: &str) -> Move {
    match spelled.split_at_checked(1) {
        Some(("p", indices)) => Move::Pick(picks(indices)),
        Some(("w", text)) => Move::Write(text.to_owned()),
        _ => Move::ShowMe,
    }
}

pub fn tick(ui: &Ui, index: usize, is_on: bool) {
    let others = picks(&ui.link.draft).into_iter().filter(|&other| other != index);
    let picked: Vec<String> =
        others.chain(is_on.then_some(index)).map(|index| index.to_string()).collect();
    ui.send(Action::Set("draft", picked.join(",")));
}

/// Plays the draft. If it is right it is cleared at once, and not after the next drawing, by when the
/// student may be typing again.
pub fn play(ui: &Ui, practice: &Practice, kind: char) {
    let spelled = format!(
        "{kind}{}",
        if kind == 's' { String::new() } else { ui.link.draft.replace(END, " ") }
    );
    let mut trial = practice.clone();
    trial.play(&parse(&spelled));
    ui.send(Action::Set("moves", format!("{}{spelled}{END}", ui.link.moves)));
    if trial.solved_tasks > practice.solved_tasks {
        ui.send(Action::Set("draft", String::new()));
    }
}

pub struct Replay {
    pub practice: Option<Rc<Practice>>,
    moves: String,
    played: usize,
}

impl Replay {
    fn advance(&mut self) -> bool {
        let (Some(practice), Some((next, _))) =
            (&mut self.practice, self.moves[self.played..].split_once(END))
        else {
            return false;
        };
        self.played += next.len() + END.len_utf8();
        Rc::make_mut(practice).play(&parse(next));
        true
    }
}

/// One more move goes on from the last replay, and not from the beginning.
#[hook]
pub fn use_replay(start: Option<Shared<Practice>>, moves: &str) -> Job<Replay> {
    let latest = use_mut_ref(|| (None, String::new(), None));
    let begin = |(start, moves): &(Option<Shared<Practice>>, String)| match &*latest.borrow() {
        (from, played, practice) if from == start && moves.starts_with(played) => {
            Replay { practice: Option::clone(practice), moves: moves.clone(), played: played.len() }
        }
        _ => Replay {
            practice: start.as_ref().map(|start| start.0.clone()),
            moves: moves.clone(),
            played: 0,
        },
    };
    let job = use_job((start.clone(), moves.to_owned()), begin, Replay::advance);
    let work = job.work();
    *latest.borrow_mut() = (start, work.moves[..work.played].to_owned(), work.practice.clone());
    drop(work);
    job
}
