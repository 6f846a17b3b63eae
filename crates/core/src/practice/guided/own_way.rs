//! Removing left recursion in another way than the lemma's.

use super::reshaping::change_of_language;
use super::{Choice, Feedback, Practice, Task};
use crate::grammar::{Grammar, Rule, Symbol};
use crate::phases::style::Recursion;
use crate::phases::{Action, Settings, lemmas, run_phase};
use crate::record::Role;
use crate::work::without_pauses;
use std::sync::Arc;

impl Practice {
    /// The variable whose left recursion the task in hand is to remove.
    pub(super) fn left_recursive(&self) -> Option<(Symbol, Recursion)> {
        match self.action().filter(|_| self.task == Task::Write)? {
            Action::Lemma(lemmas::Step::RemoveLeftRecursion(head, form)) => Some((head, form)),
            _ => None,
        }
    }

    /// Takes rules that the lemma does not give, if they do its job. The phase goes on from them.
    pub(super) fn judge_freely(&mut self, text: &str, feedback: &mut Feedback) {
        let recursive = self.left_recursive();
        self.judge_writing(text, feedback);
        let Some((head, form)) = recursive.filter(|_| !feedback.mistakes.is_empty()) else {
            return;
        };
        let Some((result, written)) = self.result_of(text, head, form) else { return };
        let from_head = |grammar: &Grammar| {
            Arc::new(Grammar::new(grammar.names().clone(), head, grammar.rules().to_vec().raw))
        };
        let mut own = Feedback { names: result.names().clone(), ..Feedback::default() };
        if change_of_language(&from_head(&self.grammar), &from_head(&result), &mut own).is_some() {
            let word = change_of_language(&self.grammar, &result, &mut own);
            return feedback.mistakes.extend(word.map(Into::into));
        }
        let settings = Settings::new(&self.plan, self.first_start);
        let Some(phase) = self.phase() else { return };
        if without_pauses(run_phase(phase, result.clone(), settings)).is_ok() {
            *feedback =
                Feedback { settled: written.into_iter().map(Choice::Rule).collect(), ..own };
            (self.names, self.grammar) = (result.names().clone(), result);
            (self.record, self.task) = (None, Task::Done);
        }
    }

    /// The grammar with the written rules, if they are of the kind that was asked for.
    fn result_of(
        &self,
        text: &str,
        head: Symbol,
        form: Recursion,
    ) -> Option<(Arc<Grammar>, Vec<Rule>)> {
        let (names, written) =
            self.read_rules(text, &self.grammar, None, &mut Feedback::default())?;
        let (known, removed) = (self.grammar.variables(), self.rules_with(Role::Removed));
        let fits = |rule: &Rule| {
            (rule.head == head || !known.contains(&rule.head))
                && rule.leading_variable() != Some(rule.head)
                && (form == Recursion::Epsilon || !rule.body.is_empty())
        };
        let kept = self.grammar.rules().iter().filter(|rule| !removed.contains(rule));
        let rules = kept.chain(&written).cloned().collect();
        (!written.is_empty() && written.iter().all(fits))
            .then(|| (Arc::new(Grammar::new(names, self.grammar.start(), rules)), written))
    }
}
