//! The student's moves as the link holds them, and the practice that replaying them gives.

use crate::job::{Job, use_job};
use crate::state::Shared;
use cfg_tutor_core::practice::guided::{Move, Practice};
use std::rc::Rc;
use yew::prelude::*;

/// Ends each move. The first letter of a move is `p` for picks, `w` for text or `s` for Show me.
const END: char = '\u{1e}';

pub fn picks(spelled: &str) -> Vec<usize> {
    spelled.split(',').filter_map(|index| index.parse().ok()).collect()
}

pub fn append(moves: &str, kind: char, content: &str) -> String {
    format!("{moves}{kind}{}{END}", content.replace(END, " "))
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
        Rc::make_mut(practice).play(&match next.split_at_checked(1) {
            Some(("p", indices)) => Move::Pick(picks(indices)),
            Some(("w", text)) => Move::Write(text.to_owned()),
            _ => Move::ShowMe,
        });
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
