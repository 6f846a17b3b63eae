//! The task of giving the grammar after a whole phase, and what is left when all phases are done.

use super::comparing::compared;
use super::{Fault, Feedback, Mistake, Practice, Task};
use crate::closure;
use crate::grammar::{Grammar, Names, Rule, Symbol};
use crate::notation::means_nothing;
use crate::notation::spell_symbol;
use crate::phases::form::{self, Condition};
use crate::phases::{EmptyWord, Phase, Settings, goals_of, run_phase};
use crate::practice::Demand;
use crate::work::without_pauses;
use std::sync::Arc;

const MOST_NAMED: usize = 6;

/// A rule that `remedy` was there to remove, and that `culprit` left afterwards.
pub struct Leftover {
    pub rule: Rule,
    pub condition: Condition,
    pub remedy: Phase,
    pub culprit: Phase,
}

impl Practice {
    /// Whether no task of the phase in hand has been solved yet.
    pub fn is_at_start_of_phase(&self) -> bool {
        self.task != Task::Done
            && self.cyk.is_none()
            && self.solved_tasks == self.solved_before_phase
    }

    /// The grammar with which the phase began, as an answer spells it.
    pub fn text_before_phase(&self) -> String {
        let grammar = &self.phase_input;
        let body = |rule: &Rule| {
            let names: Vec<String> =
                rule.body.iter().map(|&one| spell_symbol(grammar, one)).collect();
            if names.is_empty() { "ε".to_owned() } else { names.join(" ") }
        };
        let row = |head| {
            let bodies: Vec<String> = grammar.rules_of(head).iter().map(body).collect();
            format!("{} -> {}\n", grammar.name(head), bodies.join(" | "))
        };
        grammar.heads().map(row).collect()
    }

    /// What the phase achieves, and what earlier ones did that it must not undo.
    fn demand_after(&self, phase: Phase) -> Demand {
        let profile = phase.profile();
        let removes_epsilon = profile.achieves.contains(&Condition::NoEpsilonRules);
        let empty_word =
            if removes_epsilon { self.plan.convention().empty_word } else { EmptyWord::Kept };
        let mut conditions = goals_of(&self.phases[..self.done_phases]);
        conditions.retain(|&goal| {
            let holds = form::offenders(&self.phase_input, goal, empty_word).is_empty();
            holds && !profile.may_undo(goal) && !profile.achieves.contains(&goal)
        });
        conditions.extend(profile.achieves);
        Demand { conditions, empty_word, max_length: None }
    }

    pub(super) fn show_phase(&mut self) {
        let Some(phase) = self.phase() else { return };
        let settings = Settings::new(&self.plan, self.first_start);
        match without_pauses(run_phase(phase, self.phase_input.clone(), settings)) {
            Ok(record) => self.take_result(record.output),
            Err(refusal) => (self.refusal, self.task) = (Some(refusal), Task::Done),
        }
    }

    fn take_result(&mut self, result: Arc<Grammar>) {
        (self.names, self.grammar, self.task) = (result.names().clone(), result, Task::Done);
        self.end_phase();
    }

    pub(super) fn judge_phase(&mut self, text: &str, feedback: &mut Feedback) {
        let text = if means_nothing(text) { "" } else { text };
        let (Some(phase), Some((names, rules))) =
            (self.phase(), self.read_rules(text, &self.phase_input, None, feedback))
        else {
            return;
        };
        let result = self.grammar_of(names, rules);
        let check = compared(&self.phase_input, &result, self.demand_after(phase));
        let broken = check.violations.iter().take(MOST_NAMED);
        let mut faults: Vec<Fault> = broken
            .map(|found| Fault::Breaks(result.rules()[found.rule].clone(), found.condition))
            .collect();
        match &check.missing {
            Some(found) if found.word.is_empty() => faults.push(Fault::LostEpsilon),
            Some(found) => {
                faults.push(Fault::LosesWord(found.word.clone()));
                let lacking = self.lacking_in(&result).into_iter().take(MOST_NAMED);
                faults.extend(
                    lacking.map(|rule| Fault::MissedRule(rule.clone(), self.omission(&rule))),
                );
            }
            None => {}
        }
        match &check.extra {
            // An ε that the method drops is named by its rule.
            Some(found) if found.word.is_empty() && !check.violations.is_empty() => {}
            Some(found) => {
                faults.push(Fault::GainsWord(found.word.clone()));
                faults.extend(
                    found.suspects.iter().map(|&id| Fault::NotDerived(result.rules()[id].clone())),
                );
            }
            None => {}
        }
        feedback.mistakes = faults.into_iter().map(Mistake::from).collect();
        if feedback.mistakes.is_empty() {
            feedback.checked_length = check.proof().is_none().then(|| check.searched_length());
            let reachable = closure::reachable(&result);
            feedback.overlooked = self.lacking_in(&result);
            feedback.overlooked.retain(|rule| {
                !reachable.contains(rule.head) && !result.rules_of(rule.head).is_empty()
            });
            self.take_result(result);
        }
    }

    /// A new variable is the start if it stands in no body, and leads to the old start or its bodies.
    fn grammar_of(&self, names: Names, rules: Vec<Rule>) -> Arc<Grammar> {
        let (old, known) = (&self.phase_input, self.phase_input.variables());
        let is_new_start = |rule: &&Rule| {
            let takes_over = *rule.body == [old.start()]
                || old.id_of(&Rule::new(old.start(), rule.body.clone())).is_some();
            let is_used = rules.iter().any(|other| other.body.contains(&rule.head));
            !known.contains(&rule.head) && !is_used && (takes_over || rule.head == rules[0].head)
        };
        let start = rules.iter().find(is_new_start).map_or(old.start(), |rule| rule.head);
        Arc::new(Grammar::new(names, start, rules))
    }

    /// The tutor's rules that the student lacks, as far as they have no new names.
    fn lacking_in(&self, result: &Grammar) -> Vec<Rule> {
        let Some(record) = &self.record else { return Vec::new() };
        let is_old = |symbol: Symbol| !record.introduced(symbol);
        let rules = record.output.rules().iter();
        rules
            .filter(|rule| rule.symbols().all(is_old) && result.id_of(rule).is_none())
            .cloned()
            .collect()
    }

    /// `None` until the end, and after a good order of phases.
    pub fn leftover(&self) -> Option<Leftover> {
        if self.task != Task::Done || self.refusal.is_some() {
            return None;
        }
        goals_of(&self.phases).into_iter().find_map(|condition| {
            let &rule = form::offenders(&self.grammar, condition, EmptyWord::Kept).first()?;
            let remedy = self
                .phases
                .iter()
                .rposition(|phase| phase.profile().achieves.contains(&condition))?;
            let mut later = self.phases[remedy + 1..].iter().copied();
            let culprit = later.find(|phase| phase.profile().may_undo(condition))?;
            Some(Leftover {
                rule: self.grammar.rules()[rule].clone(),
                condition,
                remedy: self.phases[remedy],
                culprit,
            })
        })
    }
}
