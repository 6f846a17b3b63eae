//! The tasks in which the student writes the rules that one recorded step adds.

use super::mistake::{Fault, Mistake};
use super::omission::dropped;
use super::picking::Choice;
use super::{Feedback, Practice, Task};
use cfg_tutor_core::phases::style::Recursion;
use cfg_tutor_core::phases::{Action, GrammarRecord, epsilon, lemmas, unit};
use cfg_tutor_core::record::{Entry, Role};
use cfg_tutor_grammar::{Grammar, Names, Rule, Symbol};
use cfg_tutor_notation::{SnippetError, read_snippet};
use std::sync::Arc;

impl Practice {
    /// The record, if a step of it is still to be done.
    pub fn open_record(&self) -> Option<&GrammarRecord> {
        self.record.as_deref().filter(|record| self.done_steps < record.step_count())
    }

    pub fn action(&self) -> Option<Action> {
        Some(self.open_record()?.action(self.done_steps))
    }

    pub fn rules_with(&self, role: Role) -> Vec<Rule> {
        let Some(record) = self.open_record() else { return Vec::new() };
        record.rules_with(self.done_steps, role).cloned().collect()
    }

    /// What the answer must hold. Nobody has to write a loop `A → A`.
    pub fn required_rules(&self) -> Vec<Rule> {
        let mut rules = self.rules_with(Role::Added);
        rules.retain(|rule| rule.unit_target() != Some(rule.head) && !self.credited.contains(rule));
        rules
    }

    fn new_heads(&self, rules: &[Rule]) -> Vec<Symbol> {
        let mut known = self.grammar.variables();
        let old_count = known.len();
        for rule in rules {
            if !known.contains(&rule.head) {
                known.push(rule.head);
            }
        }
        known.split_off(old_count)
    }

    /// The variable that the step introduces, which the student gets to name.
    fn new_variable(&self) -> Option<Symbol> {
        self.new_heads(&self.rules_with(Role::Added)).first().copied()
    }

    /// The head of the bodies that are written without one.
    pub fn default_head(&self) -> Option<Symbol> {
        let required = self.required_rules();
        let head = required.first()?.head;
        let has_one_head = required.iter().all(|rule| rule.head == head);
        (has_one_head && self.new_variable().is_none()).then_some(head)
    }

    /// Reads rules in the student's names; a new head gets a new symbol in the names returned.
    pub(super) fn read_rules(
        &self,
        text: &str,
        grammar: &Grammar,
        default_head: Option<Symbol>,
        feedback: &mut Feedback,
    ) -> Option<(Names, Vec<Rule>)> {
        let mut names = Names::clone(&self.names);
        let read = read_snippet(text, grammar, &mut names, default_head);
        feedback.names = Arc::new(names.clone());
        let fault = match read {
            Ok(rules) => return Some((names, rules)),
            Err(SnippetError::Unreadable(message)) => Fault::Unreadable(message),
            Err(SnippetError::TerminalAsHead(terminal)) => Fault::NameTaken(terminal),
        };
        feedback.mistakes.push(fault.into());
        None
    }

    pub(super) fn judge_writing(&mut self, text: &str, feedback: &mut Feedback) {
        let Some((mut names, mut written)) =
            self.read_rules(text, &self.grammar, self.default_head(), feedback)
        else {
            return;
        };
        if let Some(ours) = self.new_variable() {
            match self.new_heads(&written)[..] {
                [] => return self.judge_without_new_variable(&written, feedback),
                [theirs] => {
                    names.swap(ours, theirs);
                    written = written.iter().map(|rule| renamed(rule, theirs, ours)).collect();
                    feedback.names = Arc::new(names);
                }
                _ => return feedback.mistakes.push(Fault::TooManyNewVariables.into()),
            }
        }
        for rule in written.iter().filter(|rule| !self.is_allowed(rule)) {
            feedback.mistakes.push(self.unwanted_rule(rule));
        }
        for rule in self.required_rules().iter().filter(|rule| !written.contains(rule)) {
            feedback.mistakes.push(self.missed_rule(rule, &written));
        }
        if feedback.mistakes.is_empty() {
            self.names = feedback.names.clone();
            self.credited.extend(written);
            self.finish_writing(feedback);
        }
    }

    pub(super) fn finish_writing(&mut self, feedback: &mut Feedback) {
        feedback.settled = self.rules_with(Role::Added).into_iter().map(Choice::Rule).collect();
        self.complete_steps(self.done_steps + 1);
    }

    /// A rule of the phase's result may be written early, and one that is there may be repeated.
    fn is_allowed(&self, rule: &Rule) -> bool {
        let stands = |entry: &Entry| {
            let is_kept = entry.removed_at().is_none() || entry.is_live_after(self.done_steps + 1);
            entry.rule == *rule && is_kept
        };
        let is_this_steps = |role| self.rules_with(role).contains(rule);
        // An ε-rule that merely awaits its turn is no answer to this task.
        let is_due =
            !rule.body.is_empty() || is_this_steps(Role::Added) || is_this_steps(Role::Duplicate);
        is_due && self.record.iter().any(|record| record.entries.iter().any(stands))
    }

    /// Right only for keeping ε on a start that is in no body.
    fn judge_without_new_variable(&mut self, written: &[Rule], feedback: &mut Feedback) {
        let start = self.grammar.start();
        let empty = Rule::new(start, []);
        let own_head = self.rules_with(Role::Used).first().map_or(start, |rule| rule.head);
        let is_known = |rule: &Rule| *rule == empty || self.grammar.id_of(rule).is_some();
        let fault = if let Some(other) = written.iter().find(|rule| rule.head != own_head) {
            Fault::NameTaken(other.head)
        } else if self.action() != Some(Action::Epsilon(epsilon::Step::KeepOnNewStart)) {
            Fault::NeedsNewVariable
        } else if !written.contains(&empty) {
            Fault::LostEpsilon
        } else if self.grammar.start_is_in_a_body() {
            Fault::EpsilonOnOldStart
        } else if !written.iter().all(is_known) {
            Fault::NeedsNewVariable
        } else {
            return self.keep_epsilon_on_old_start(empty, feedback);
        };
        feedback.mistakes.push(fault.into());
    }

    fn keep_epsilon_on_old_start(&mut self, empty: Rule, feedback: &mut Feedback) {
        let rules = self.grammar.rules().iter().chain([&empty]).cloned().collect();
        self.grammar = Arc::new(Grammar::new(self.names.clone(), empty.head, rules));
        self.done_steps += 1;
        self.task = Task::Done;
        feedback.settled.push(Choice::Rule(empty));
    }

    pub fn is_substituting(&self) -> bool {
        matches!(self.action(), Some(Action::Lemma(lemmas::Step::Substitute(_))))
    }

    fn is_about_epsilon(&self) -> bool {
        matches!(self.action(), Some(Action::Epsilon(_)))
    }

    /// The symbols that must vanish from a rule of the step to leave this one.
    fn dropped_for(&self, rule: &Rule) -> Option<Vec<Symbol>> {
        let sources = self.rules_with(Role::Used).into_iter().filter(|used| used.head == rule.head);
        sources
            .filter(|_| self.is_about_epsilon())
            .find_map(|source| dropped(&source.body, &rule.body))
    }

    /// The rules whose bodies the task in hand is to shorten.
    pub fn rules_to_shorten(&self) -> Vec<Rule> {
        let is_asked =
            self.task == Task::Write && self.is_about_epsilon() && self.new_variable().is_none();
        let mut rules = if is_asked { self.rules_with(Role::Used) } else { Vec::new() };
        rules.retain(|rule| !rule.body.is_empty());
        rules
    }

    fn may_vanish(&self, symbol: Symbol) -> bool {
        match self.set() {
            Some((_, nullable)) => nullable.contains(symbol),
            None => self.rules_with(Role::Removed).iter().any(|rule| rule.head == symbol),
        }
    }

    fn unwanted_rule(&self, rule: &Rule) -> Mistake {
        if !rule.body.is_empty()
            && let Some(dropped) = self.dropped_for(rule)
            && let Some(solid) = dropped.into_iter().find(|&symbol| !self.may_vanish(symbol))
        {
            return Mistake {
                fault: Fault::DroppedSolid(solid, rule.clone()),
                follows_from: self.misjudged.contains(&solid).then_some(solid),
            };
        }
        let allows_epsilon =
            self.left_recursive().is_some_and(|(_, form)| form == Recursion::Epsilon);
        let is_inheriting = self.action() == Some(Action::Unit(unit::Step::Inherit));
        Mistake::from(if self.rules_with(Role::Withheld).contains(rule) {
            Fault::WasRemovedBefore(rule.clone())
        } else if rule.body.is_empty() && !allows_epsilon {
            Fault::NewEpsilonRule(rule.head)
        } else if is_inheriting && rule.unit_target().is_some() {
            Fault::UnitRule(rule.clone())
        } else if self.rules_with(Role::Removed).contains(rule) {
            Fault::NotRewritten(rule.clone())
        } else {
            Fault::NotDerived(rule.clone())
        })
    }

    fn missed_rule(&self, rule: &Rule, written: &[Rule]) -> Mistake {
        let is_the_starts = self.record.iter().any(|record| record.output.start() == rule.head);
        if rule.body.is_empty() && is_the_starts && self.is_about_epsilon() {
            return Fault::LostEpsilon.into();
        }
        let seen: Vec<Symbol> =
            written.iter().filter_map(|other| self.dropped_for(other)).flatten().collect();
        let is_cause = |symbol: &Symbol| !seen.contains(symbol) && self.misjudged.contains(symbol);
        Mistake {
            fault: Fault::MissedRule(rule.clone(), self.omission(rule)),
            follows_from: self.dropped_for(rule).into_iter().flatten().find(is_cause),
        }
    }
}

fn renamed(rule: &Rule, old: Symbol, new: Symbol) -> Rule {
    let rename = |&symbol: &Symbol| if symbol == old { new } else { symbol };
    Rule { head: rename(&rule.head), body: rule.body.iter().map(rename).collect() }
}
