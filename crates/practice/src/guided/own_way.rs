//! Removing left recursion in another way than the lemma's.

use super::comparing::change_of_language;
use super::mistake::{Fault, Mistake};
use super::picking::Choice;
use super::{Feedback, Practice, Task};
use cfg_tutor_core::phases::form::{Condition, offenders};
use cfg_tutor_core::phases::style::Recursion;
use cfg_tutor_core::phases::{Action, EmptyWord, lemmas};
use cfg_tutor_core::record::Role;
use cfg_tutor_grammar::{Grammar, Rule, Symbol};
use cfg_tutor_text::Error;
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
    pub(super) async fn judge_freely(&mut self, text: &str, feedback: &mut Feedback) {
        let recursive = self.left_recursive();
        self.judge_writing(text, feedback);
        let Some((head, form)) = recursive.filter(|_| !feedback.mistakes.is_empty()) else {
            return;
        };
        let Some((result, written)) = self.result_of(text, head, form) else { return };
        let fresh = Feedback { names: result.names().clone(), ..Feedback::default() };
        let refused = |fault: Fault| Feedback { mistakes: vec![fault.into()], ..fresh.clone() };
        if let Some(rule) = self.still_recursive(&result, head) {
            *feedback = refused(Fault::Breaks(rule, Condition::NoLeftRecursion));
            return;
        }
        // The start may never lead to this variable, so it is compared by itself.
        let [before, after] =
            [&self.grammar, &result].map(|grammar| Arc::new(grammar.started_at(head)));
        let mut taken = fresh.clone();
        if change_of_language(&before, &after, &mut taken).await.is_some() {
            return self.add_changed_word(&result, feedback).await;
        }
        if let Some(refusal) = self.refusal_of(&result).await {
            *feedback = refused(Fault::DeadEnd(refusal.message));
            return;
        }
        taken.settled = written.into_iter().map(Choice::Rule).collect();
        *feedback = taken;
        (self.names, self.grammar) = (result.names().clone(), result);
        (self.record, self.task) = (None, Task::Done);
    }

    /// Recursion through the other old variables has its turn later.
    fn still_recursive(&self, result: &Grammar, head: Symbol) -> Option<Rule> {
        let old = self.grammar.variables();
        let rules =
            result.rules().iter().filter(|rule| rule.head == head || !old.contains(&rule.head));
        let own = Grammar::new(result.names().clone(), head, rules.cloned().collect());
        let &first = offenders(&own, Condition::NoLeftRecursion, EmptyWord::Kept).first()?;
        Some(own.rules()[first].clone())
    }

    /// The word says more than the number of new variables, which is free.
    async fn add_changed_word(&self, result: &Arc<Grammar>, feedback: &mut Feedback) {
        if let Some(word) =
            change_of_language(&self.grammar, result, &mut Feedback::default()).await
        {
            let is_about_the_number = |mistake: &Mistake| {
                matches!(mistake.fault, Fault::NeedsNewVariable | Fault::TooManyNewVariables)
            };
            feedback.mistakes.retain(|mistake| !is_about_the_number(mistake));
            feedback.mistakes.push(word.into());
        }
    }

    async fn refusal_of(&self, result: &Arc<Grammar>) -> Option<Error> {
        self.run(self.phase()?, result).await.err()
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
                && (form == Recursion::Epsilon || !rule.body.is_empty())
        };
        let kept = self.grammar.rules().iter().filter(|rule| !removed.contains(rule));
        let rules = kept.chain(&written).cloned().collect();
        (!written.is_empty() && written.iter().all(fits))
            .then(|| (Arc::new(Grammar::new(names, self.grammar.start(), rules)), written))
    }
}
