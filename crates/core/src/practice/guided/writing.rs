//! The tasks in which the student writes the rules that one step of a run adds.

use super::{Choice, Fault, Feedback, Mistake, Practice};
use crate::grammar::{Grammar, Names, Rule, Symbol};
use crate::notation::{SnippetError, read_snippet};
use crate::transform::{Action, Role, Run};
use std::sync::Arc;

impl Practice {
    pub fn action(&self) -> Option<Action> {
        self.run
            .as_ref()
            .filter(|run| self.done_steps < run.step_count())
            .map(|run| run.action(self.done_steps))
    }

    pub fn rules_with(&self, role: Role) -> Vec<Rule> {
        let run = self.run.iter().filter(|_| self.action().is_some());
        run.flat_map(|run| run.with_role(self.done_steps, role).map(|id| run.rule(id).clone()))
            .collect()
    }

    /// What the answer must hold. Nobody has to write a loop `A → A`.
    pub fn required_rules(&self) -> Vec<Rule> {
        let mut rules = self.rules_with(Role::Added);
        rules.retain(|rule| rule.unit_target() != Some(rule.head) && !self.credited.contains(rule));
        rules
    }

    /// The variable that the step introduces, which the student gets to name.
    pub fn new_variable(&self) -> Option<Symbol> {
        let existing = self.grammar.variables();
        self.rules_with(Role::Added)
            .iter()
            .map(|rule| rule.head)
            .find(|head| !existing.contains(head))
    }

    /// The head of the bodies that are written without one.
    pub fn default_head(&self) -> Option<Symbol> {
        let mut heads = self.required_rules().into_iter().map(|rule| rule.head);
        heads
            .next()
            .filter(|&first| heads.all(|head| head == first) && self.new_variable().is_none())
    }

    /// Reads rules in the student's names; a new head gets a new symbol in the names returned.
    pub(super) fn read_rules(
        &self,
        text: &str,
        default_head: Option<Symbol>,
        feedback: &mut Feedback,
    ) -> Option<(Names, Vec<Rule>)> {
        let mut names = (*self.names).clone();
        let read = read_snippet(text, &self.grammar, &mut names, default_head);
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
        let (Some((mut names, mut written)), Some(run)) =
            (self.read_rules(text, self.default_head(), feedback), self.run.clone())
        else {
            return;
        };
        let existing = self.grammar.variables();
        let mut fresh: Vec<Symbol> =
            written.iter().map(|rule| rule.head).filter(|head| !existing.contains(head)).collect();
        fresh.sort_unstable();
        fresh.dedup();
        match (self.new_variable(), &fresh[..]) {
            (None, _) => {}
            (Some(ours), &[theirs]) => {
                names.swap(ours, theirs);
                let adopt = |symbol| if symbol == theirs { ours } else { symbol };
                written = written
                    .iter()
                    .map(|rule| {
                        Rule::new(
                            adopt(rule.head),
                            rule.body.iter().copied().map(adopt).collect::<Vec<_>>(),
                        )
                    })
                    .collect();
                feedback.names = Arc::new(names);
            }
            (Some(_), []) => return self.judge_without_new_variable(&written, feedback),
            _ => return feedback.mistakes.push(Fault::TooManyNewVariables.into()),
        }
        let is_allowed = |rule: &Rule| {
            let is_kept = |entry: &crate::transform::Entry| {
                entry.removed_at().is_none() || entry.is_live_after(self.done_steps + 1)
            };
            // An ε-rule that merely awaits its turn is no answer to this task.
            let is_this_steps = || {
                self.rules_with(Role::Duplicate).contains(rule)
                    || self.rules_with(Role::Added).contains(rule)
            };
            run.entries.iter().any(|entry| entry.rule == *rule && is_kept(entry))
                && (!rule.body.is_empty() || is_this_steps())
        };
        feedback.mistakes.extend(
            written
                .iter()
                .filter(|rule| !is_allowed(rule))
                .map(|rule| self.unwanted_rule(&run, rule)),
        );
        feedback.mistakes.extend(
            self.required_rules()
                .iter()
                .filter(|rule| !written.contains(rule))
                .map(|rule| self.missed_rule(&run, rule, &written)),
        );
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

    /// Right only for keeping ε on a start that is in no body.
    fn judge_without_new_variable(&mut self, written: &[Rule], feedback: &mut Feedback) {
        let (start, own) =
            (self.grammar.start(), self.rules_with(Role::Used).first().map(|rule| rule.head));
        let empty = Rule::new(start, []);
        let is_for_epsilon = self.action() == Some(Action::AddStartForEpsilon);
        let misnamed =
            written.iter().map(|rule| rule.head).find(|&head| head != own.unwrap_or(start));
        feedback.mistakes.push(Mistake::from(match misnamed {
            Some(taken) => Fault::NameTaken(taken),
            None if is_for_epsilon && !written.contains(&empty) => Fault::LostEpsilon,
            None if is_for_epsilon && self.grammar.start_is_in_a_body() => Fault::EpsilonOnOldStart,
            None if is_for_epsilon
                && written
                    .iter()
                    .all(|rule| *rule == empty || self.grammar.rules().contains(rule)) =>
            {
                let rules = [self.grammar.rules(), std::slice::from_ref(&empty)].concat();
                self.grammar = Arc::new(Grammar::new(self.names.clone(), start, rules));
                (self.done_steps, self.task) = (self.done_steps + 1, super::Task::Done);
                return feedback.settled.push(Choice::Rule(empty));
            }
            None => Fault::NeedsNewVariable,
        }));
    }

    fn drops_symbols(&self) -> bool {
        matches!(self.action(), Some(Action::Expand | Action::EliminateEpsilonRule))
    }

    /// The symbols that must be dropped from one of the step's source rules to leave `rule`.
    fn dropped(&self, rule: &Rule) -> Option<(Rule, Vec<Symbol>)> {
        self.rules_with(Role::Used)
            .into_iter()
            .filter(|source| source.head == rule.head && self.drops_symbols())
            .find_map(|source| {
                let mut kept = rule.body.iter().peekable();
                let dropped: Vec<Symbol> = source
                    .body
                    .iter()
                    .copied()
                    .filter(|symbol| kept.next_if_eq(&symbol).is_none())
                    .collect();
                kept.next().is_none().then_some((source, dropped))
            })
    }

    fn unwanted_rule(&self, run: &Run, rule: &Rule) -> Mistake {
        let may_vanish = |symbol: &Symbol| {
            self.closure().map_or_else(
                || self.rules_with(Role::Removed)[0].head == *symbol,
                |set| set.contains(*symbol),
            )
        };
        let solid = self
            .dropped(rule)
            .and_then(|(_, dropped)| dropped.into_iter().find(|symbol| !may_vanish(symbol)));
        if let Some(symbol) = solid.filter(|_| !rule.body.is_empty()) {
            return Mistake {
                fault: Fault::DroppedSolid(symbol, rule.clone()),
                follows_from: self.misjudged.contains(&symbol).then_some(symbol),
            };
        }
        Mistake::from(match rule.unit_target() {
            _ if self.rules_with(Role::Withheld).contains(rule) => {
                Fault::WasRemovedBefore(rule.clone())
            }
            _ if rule.body.is_empty() => Fault::NewEpsilonRule(rule.head),
            Some(_) if run.action(self.done_steps) == Action::Inherit => {
                Fault::UnitRule(rule.clone())
            }
            _ if self.rules_with(Role::Removed).contains(rule) => Fault::NotRewritten(rule.clone()),
            _ => Fault::NotDerived(rule.clone()),
        })
    }

    fn missed_rule(&self, run: &Run, rule: &Rule, written: &[Rule]) -> Mistake {
        if rule.body.is_empty()
            && rule.head == run.output.start()
            && run.phase == Some(crate::Phase::Epsilon)
        {
            return Fault::LostEpsilon.into();
        }
        let Some((source, dropped)) = self.dropped(rule) else {
            return Fault::MissedRule(rule.clone()).into();
        };
        let is_repeated =
            |symbol: &&Symbol| source.body.iter().filter(|other| other == symbol).count() > 1;
        let is_dropped_elsewhere = |symbol: &&Symbol| {
            written
                .iter()
                .filter_map(|other| self.dropped(other))
                .any(|(_, others)| others.contains(symbol))
        };
        let fault = match dropped.iter().filter(is_repeated).find(is_dropped_elsewhere) {
            Some(&symbol) => Fault::MissedOccurrence(symbol, rule.clone()),
            None => Fault::MissedRule(rule.clone()),
        };
        Mistake {
            fault,
            follows_from: dropped
                .iter()
                .find(|symbol| self.misjudged.contains(symbol) && !is_dropped_elsewhere(symbol))
                .copied(),
        }
    }
}
