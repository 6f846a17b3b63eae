//! What the tasks that are answered by ticking have in common.

use super::mistake::{Fault, Mistake};
use super::{Feedback, Practice, Task};
use cfg_tutor_core::phases::Action;
use cfg_tutor_grammar::{Rule, Symbol};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Choice {
    Symbol(Symbol),
    Pair(Symbol, Symbol),
    Rule(Rule),
}

impl Choice {
    pub fn symbols(choices: &[Self]) -> Vec<Symbol> {
        let symbol = |choice: &Self| match choice {
            Self::Symbol(symbol) => Some(*symbol),
            Self::Pair(..) | Self::Rule(_) => None,
        };
        choices.iter().filter_map(symbol).collect()
    }

    pub(super) fn rules(choices: Vec<Self>) -> impl Iterator<Item = Rule> {
        choices.into_iter().filter_map(|choice| match choice {
            Self::Rule(rule) => Some(rule),
            Self::Symbol(_) | Self::Pair(..) => None,
        })
    }
}

fn without(choices: &[Choice], others: &[Choice]) -> Vec<Choice> {
    choices.iter().filter(|choice| !others.contains(choice)).cloned().collect()
}

impl Practice {
    /// What can be ticked. Links store picks by their index here, so the order is fixed.
    pub fn choices(&self) -> Vec<Choice> {
        match self.task {
            Task::Round(_) => self.candidates().into_iter().map(Choice::Symbol).collect(),
            Task::Cell(_) => self.grammar.heads().map(Choice::Symbol).collect(),
            Task::Pairs => self.candidate_pairs(),
            Task::Strike => self.grammar.rules().iter().cloned().map(Choice::Rule).collect(),
            Task::Write | Task::Reshape(..) | Task::Done => Vec::new(),
        }
    }

    pub fn right_choices(&self) -> Vec<Choice> {
        let is_right = |choice: &Choice| match (choice, self.task) {
            (&Choice::Symbol(symbol), Task::Cell(cell)) => self.split_for(symbol, cell).is_some(),
            (&Choice::Symbol(symbol), _) => self.proof_from(symbol, &self.known).is_some(),
            (&Choice::Pair(from, to), _) => self.is_pair(from, to),
            (Choice::Rule(rule), _) => rule.symbols().any(|symbol| self.is_outside_set(symbol)),
        };
        self.choices().into_iter().filter(is_right).collect()
    }

    pub(super) fn judge_picks(&mut self, picked: Vec<Choice>, feedback: &mut Feedback) {
        let right = self.right_choices();
        let (missed, unwanted) = (without(&right, &picked), without(&picked, &right));
        feedback.mistakes = if let Task::Round(_) = self.task {
            self.round_mistakes(&Choice::symbols(&picked), &Choice::symbols(&missed))
        } else {
            let unwanted = unwanted.iter().filter_map(|choice| self.unwanted(choice, &picked));
            unwanted
                .chain(missed.iter().filter_map(|choice| self.missed(choice, &picked)))
                .collect()
        };
        if feedback.mistakes.is_empty() {
            self.accept_picks(&picked);
            feedback.settled = picked;
        } else {
            self.misjudged.extend(Choice::symbols(&[missed, unwanted].concat()));
        }
    }

    pub(super) fn accept_picks(&mut self, picked: &[Choice]) {
        let actions = self.record.iter().flat_map(|record| record.actions());
        match self.task {
            Task::Cell(cell) => self.task = self.task_after_cell(cell),
            Task::Round(round) if !picked.is_empty() => {
                self.known.extend(Choice::symbols(picked));
                self.task = Task::Round(round + 1);
            }
            Task::Round(_) | Task::Pairs => {
                let closure = actions.take_while(|action| matches!(action, Action::Saturate(_)));
                self.complete_steps(closure.count());
            }
            Task::Strike => self.complete_steps(actions.count()),
            Task::Write | Task::Reshape(..) | Task::Done => {}
        }
    }

    fn unwanted(&self, choice: &Choice, picked: &[Choice]) -> Option<Mistake> {
        Some(match choice {
            &Choice::Pair(from, to) => self.unwanted_pair(from, to, picked),
            Choice::Rule(rule) => self.struck_useful(rule).into(),
            &Choice::Symbol(variable) => Fault::NotInCell(variable, self.task.cell()?).into(),
        })
    }

    fn missed(&self, choice: &Choice, picked: &[Choice]) -> Option<Mistake> {
        match choice {
            &Choice::Pair(from, to) => self.missed_pair(from, to, picked),
            Choice::Rule(rule) => Some(self.kept_useless(rule)),
            &Choice::Symbol(variable) => {
                Some(Fault::MissedInCell(variable, self.task.cell()?).into())
            }
        }
    }
}
