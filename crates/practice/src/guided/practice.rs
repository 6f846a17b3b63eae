//! Plays a student's moves: each goes to the judge of its subtask, and is then counted.

use super::feedback::Feedback;
use super::position::Position;
use super::reshaping::{self, model_answer};
use super::score::Score;
use super::subtask::{Choice, Move, Subtask};
use super::{kinds, other_way, picking, whole_phase, writing};
use cfg_tutor_core::phases::Plan;
use cfg_tutor_grammar::closure::SetKind;
use cfg_tutor_grammar::{Grammar, Symbol};
use std::rc::Rc;
use std::sync::Arc;

#[derive(Clone)]
pub struct Practice {
    pub position: Position,
    pub score: Score,
    pub feedback: Option<Feedback>,
    /// The number of subtasks that were solved before the phase in hand.
    solved_before_phase: usize,
    /// The number of subtasks that were passed without asking, whose moves are still to be played.
    unasked: usize,
}

impl Practice {
    fn new(position: Position) -> Self {
        Self {
            position,
            score: Score::default(),
            feedback: None,
            solved_before_phase: 0,
            unasked: 0,
        }
    }

    pub async fn of_conversion(grammar: &Arc<Grammar>, plan: &Plan) -> Self {
        let mut practice = Self::new(Position::new(grammar, plan));
        practice.find_subtask().await;
        practice
    }

    /// `grammar` is in Chomsky normal form.
    pub fn of_cyk(grammar: &Arc<Grammar>, word: Vec<Symbol>) -> Self {
        Self::new(Position::of_cyk(grammar, word))
    }

    /// Whether there were subtasks, and all are done.
    pub fn is_finished(&self) -> bool {
        let Position { subtask, refusal, .. } = &self.position;
        *subtask == Subtask::Done && refusal.is_none() && self.score.solved_tasks > 0
    }

    /// Whether no subtask of the phase in hand has been solved yet.
    pub fn is_at_start_of_phase(&self) -> bool {
        self.position.subtask != Subtask::Done
            && self.position.cyk.is_none()
            && self.score.solved_tasks == self.solved_before_phase
    }

    /// Plays an answer to the subtask in hand, and gives the moves that a link records for it.
    pub async fn answer(&mut self, answer: Move) -> Vec<Move> {
        let mut moves = vec![Move::Pick(Vec::new()); self.unasked];
        moves.push(match answer {
            Move::Write(text) if other_way::left_recursive(&self.position).is_some() => {
                Move::WriteFreely(text)
            }
            other => other,
        });
        let solved_before = self.score.solved_tasks;
        for played in &moves {
            self.play(played).await;
        }
        if self.score.solved_tasks > solved_before && self.is_routine() {
            moves.push(Move::Routine);
            self.play(&Move::Routine).await;
        }
        moves
    }

    /// Judges a recorded move, and goes on to the next subtask if it is right.
    pub async fn play(&mut self, played: &Move) {
        if *played == Move::Routine {
            return self.do_routine().await;
        }
        if self.unasked > 0 {
            if matches!(played, Move::Pick(_) | Move::ShowMe) {
                self.unasked -= 1;
                self.score.passed_tasks += 1;
                self.score.shown_tasks += usize::from(*played == Move::ShowMe);
            }
            return;
        }
        let Some(feedback) = judge(&mut self.position, played).await else { return };
        self.score.count(&feedback, |fault| kinds::of_fault(&self.position, fault));
        if feedback.is_whole_phase && feedback.is_right() {
            self.solved_before_phase = self.score.solved_tasks;
        }
        self.feedback = Some(feedback);
        self.find_subtask().await;
    }

    /// Goes on until there is something for the student to choose or to write.
    async fn find_subtask(&mut self) {
        let done_phases = self.position.schedule.done_phases;
        loop {
            let removed = self.position.advance().await;
            let subtask = self.position.subtask;
            let has_no_choice = matches!(subtask, Subtask::Round(_) | Subtask::Pairs)
                && self.position.choices().is_empty();
            if let Some(feedback) = &mut self.feedback {
                feedback.tidied.extend(removed);
                feedback.left_no_candidate |= has_no_choice && subtask != Subtask::Pairs;
            }
            if !has_no_choice {
                break;
            }
            self.position.accept_picks(&[]);
            self.unasked += 1;
        }
        if self.position.schedule.done_phases > done_phases {
            self.solved_before_phase = self.score.solved_tasks;
        }
    }

    /// Whether the subtask leaves nothing to decide. The first of a phase is always asked.
    fn is_routine(&self) -> bool {
        let position = &self.position;
        match position.subtask {
            _ if self.is_at_start_of_phase() => false,
            // Every variable that it needs is there already.
            Subtask::Reshape(id, reshaping) => model_answer(position, id, reshaping).1.len() == 1,
            Subtask::Round(_) => position.set().is_some_and(|set| {
                let has_no_rules = |&symbol: &_| position.grammar.rules_of(symbol).is_empty();
                set.kind != SetKind::Reachable && set.candidates().iter().all(has_no_rules)
            }),
            Subtask::Pairs
            | Subtask::Write
            | Subtask::Strike
            | Subtask::Cell(_)
            | Subtask::Done => false,
        }
    }

    /// Does the routine subtasks, and adds them to the feedback on the move before.
    async fn do_routine(&mut self) {
        while self.is_routine()
            && let Some(feedback) = &mut self.feedback
        {
            if let Subtask::Reshape(id, reshaping) = self.position.subtask {
                let mut done = Feedback::default();
                let answer = model_answer(&self.position, id, reshaping);
                reshaping::judge(&mut self.position, (id, reshaping), answer, &mut done).await;
                if !done.mistakes.is_empty() {
                    return;
                }
                feedback.likewise.extend(Choice::rules(done.settled));
            } else {
                feedback.left_no_candidate = true;
                self.position.accept_picks(&[]);
            }
            self.find_subtask().await;
        }
    }
}

/// Changes the position if the move is right. `None` if the move does not fit the subtask.
async fn judge(position: &mut Position, played: &Move) -> Option<Feedback> {
    let is_shown = matches!(played, Move::ShowMe | Move::ShowPhase);
    let mut feedback = Feedback {
        shown: is_shown.then(|| Rc::new(position.clone())),
        is_whole_phase: matches!(played, Move::WritePhase(_) | Move::ShowPhase),
        names: position.names.clone(),
        ..Feedback::default()
    };
    match (position.subtask, played) {
        (Subtask::Done, _)
        | (_, Move::Routine)
        | (Subtask::Cell(_), Move::WritePhase(_) | Move::ShowPhase) => return None,
        (_, Move::WritePhase(text)) => whole_phase::judge(position, text, &mut feedback).await,
        (_, Move::ShowPhase) => whole_phase::show(position).await,
        (Subtask::Write, Move::ShowMe) => writing::finish(position, &mut feedback),
        (Subtask::Write, Move::Write(text)) => writing::judge(position, text, &mut feedback),
        (Subtask::Write, Move::WriteFreely(text)) => {
            other_way::judge(position, text, &mut feedback).await
        }
        (Subtask::Reshape(id, reshaping), Move::ShowMe) => {
            let answer = model_answer(position, id, reshaping);
            reshaping::judge(position, (id, reshaping), answer, &mut feedback).await;
        }
        (Subtask::Reshape(id, reshaping), Move::Write(text)) => {
            let head = position.grammar.rules()[id].head;
            if let Some(answer) = writing::read_rules(position, text, Some(head), &mut feedback) {
                reshaping::judge(position, (id, reshaping), answer, &mut feedback).await;
            }
        }
        (Subtask::Write | Subtask::Reshape(..), Move::Pick(_))
        | (_, Move::Write(_) | Move::WriteFreely(_)) => return None,
        (_, Move::ShowMe) => picking::judge(position, position.right_choices(), &mut feedback),
        (_, Move::Pick(indices)) => {
            let choices = position.choices().into_iter().enumerate();
            let picked = choices.filter(|(index, _)| indices.contains(index));
            picking::judge(position, picked.map(|(_, choice)| choice).collect(), &mut feedback);
        }
    }
    Some(feedback)
}
