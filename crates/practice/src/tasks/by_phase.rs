//! One grammar for each phase. Each is a conversion task on the student's previous grammar, so that a
//! fresh mistake stands apart from the after-effect of an earlier one.

use super::convert::Convert;
use super::judgement::{Judgement, Standing};
use super::setting::Setting;
use super::task::Task;
use crate::feedback::members::Candour;
use crate::feedback::verdicts::Basis;
use cfg_tutor_core::conversion::Source;
use cfg_tutor_core::explain::theory::phase_title;
use cfg_tutor_core::phases::Phase;
use cfg_tutor_text::{Note, Text, say};
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    Right,
    /// It is right, although an earlier grammar was not.
    Repair,
    /// This phase was done right, on a grammar that had gone wrong before.
    AfterEffect,
    FreshMistake,
    /// It could not be read, or not be decided.
    Unchecked,
}

pub struct AnsweredPhase {
    /// Its position among all phases, answered or not.
    pub position: usize,
    pub phase: Phase,
    pub outcome: Outcome,
    pub judgement: Rc<Judgement>,
}

pub struct ByPhase {
    pub answered: Vec<AnsweredPhase>,
}

/// A grammar that a later phase goes on from.
#[derive(Clone)]
struct Milestone {
    source: Source,
    done_phases: usize,
}

impl ByPhase {
    /// A phase without a readable answer is checked together with the next that has one.
    pub async fn check(
        question: &Source,
        notes: &[Note],
        setting: &Setting,
        answers: &[String],
        candour: Candour,
    ) -> Self {
        let phases = setting.plan.phase_list();
        let mut previous = Milestone { source: question.clone(), done_phases: 0 };
        // While a mistake stands, this is the last grammar before it.
        let mut last_right: Option<Milestone> = None;
        let mut answered = Vec::new();
        for (position, (&phase, answer)) in phases.iter().zip(answers).enumerate() {
            if answer.trim().is_empty() {
                continue;
            }
            let judge = async |from: &Milestone| {
                let (done, due) = phases[..=position].split_at(from.done_phases);
                let mut task = Convert::of_phases(&from.source, done, due, setting).await;
                if done.is_empty() {
                    task.standard.notes = notes.to_vec();
                } else {
                    task.basis = Basis::Previous;
                }
                Task::Convert(task).check(answer, candour).await
            };
            let repair = match &last_right {
                Some(milestone) => Some(judge(milestone).await),
                None => None,
            };
            let (outcome, mut judgement) = match repair.filter(|found| found.standing.is_accepted())
            {
                Some(judgement) => (Outcome::Repair, judgement),
                None => {
                    let judgement = judge(&previous).await;
                    (outcome_of(judgement.standing, last_right.is_some()), judgement)
                }
            };
            judgement.summary = summary(outcome, last_right.is_some(), judgement.summary);
            match outcome {
                Outcome::Repair => last_right = None,
                Outcome::FreshMistake => _ = last_right.get_or_insert_with(|| previous.clone()),
                Outcome::Right | Outcome::AfterEffect | Outcome::Unchecked => {}
            }
            if let Some(check) = judgement.check.as_ref().filter(|_| outcome != Outcome::Unchecked)
            {
                previous =
                    Milestone { source: check.answer.clone().into(), done_phases: position + 1 };
            }
            answered.push(AnsweredPhase {
                position,
                phase,
                outcome,
                judgement: Rc::new(judgement),
            });
        }
        Self { answered }
    }

    fn first_with(&self, outcome: Outcome) -> Option<&AnsweredPhase> {
        self.answered.iter().find(|answered| answered.outcome == outcome)
    }

    pub fn first_wrong(&self) -> Option<&AnsweredPhase> {
        self.first_with(Outcome::FreshMistake)
    }

    /// What is said of all phases together.
    pub fn judgement(&self) -> Judgement {
        let title = |answered: &AnsweredPhase| phase_title(answered.phase);
        let unchecked = self.first_with(Outcome::Unchecked).map(|first| {
            let (standing, title) = (first.judgement.standing, title(first));
            if standing == Standing::Undecided {
                (
                    standing,
                    say!(
                        "The tutor cannot tell whether your grammar after “{title}” is right.",
                        title
                    ),
                )
            } else {
                (standing, say!("Your grammar after “{title}” could not be read.", title))
            }
        });
        let is_proved = |answered: &AnsweredPhase| answered.judgement.standing == Standing::Right;
        let (standing, summary) = match (self.first_wrong(), unchecked) {
            (Some(first), unchecked) => (
                Standing::Wrong,
                say!("The first phase that went wrong is “{title}”.", title = title(first))
                    .then(unchecked.map(|(_, sentence)| sentence).unwrap_or_default()),
            ),
            (None, Some(unchecked)) => unchecked,
            (None, None) if self.answered.is_empty() => return Judgement::unanswered(),
            (None, None) if self.answered.iter().all(is_proved) => {
                (Standing::Right, say!("Every phase that you gave is proved right."))
            }
            (None, None) => (
                Standing::Unproved,
                say!(
                    "No mistake was found in the phases that you gave, though not all could be proved."
                ),
            ),
        };
        Judgement::new(standing, summary)
    }
}

fn outcome_of(standing: Standing, follows_a_mistake: bool) -> Outcome {
    match standing {
        Standing::Right | Standing::Unproved if follows_a_mistake => Outcome::AfterEffect,
        Standing::Right | Standing::Unproved => Outcome::Right,
        Standing::Wrong | Standing::Unfinished => Outcome::FreshMistake,
        Standing::Undecided | Standing::Unreadable | Standing::Unanswered => Outcome::Unchecked,
    }
}

fn summary(outcome: Outcome, follows_a_mistake: bool, verdict: Text) -> Text {
    match outcome {
        Outcome::Repair => say!("This mends the earlier mistake.").then(verdict),
        Outcome::AfterEffect => say!(
            "No fresh mistake: this follows from your previous grammar. What is still wrong in it \
             is an after-effect of the earlier mistake."
        ),
        Outcome::FreshMistake if follows_a_mistake => {
            say!("A fresh mistake, even given your previous grammar.").then(verdict)
        }
        Outcome::Right | Outcome::FreshMistake | Outcome::Unchecked => verdict,
    }
}
