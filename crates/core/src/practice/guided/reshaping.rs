//! The tasks in which the student rewrites a rule with variables of their own.
//!
//! An answer is right if putting back the body of each variable that has a single rule gives the old
//! rule again. That accepts any names, any grouping, and tails shared or not.

use super::{Choice, Fault, Feedback, Mistake, Practice, Task};
use crate::grammar::{Grammar, Names, Rule, RuleId, Symbol};
use crate::practice::{Check, Demand};
use crate::transform::form::Condition;
use crate::transform::stand_in_for;
use std::sync::Arc;

/// Unfolding stops here, which also ends a cycle of single rules.
const LONGEST_UNFOLDING: usize = 2_000;
const CHECKED_LENGTH: usize = 8;

impl Practice {
    /// The variable whose one rule has this body.
    fn existing_helper(&self, body: &[Symbol]) -> Option<Symbol> {
        let is_helper = |&head: &Symbol| {
            head != self.grammar.start()
                && matches!(self.grammar.rules_of(head), [only] if *only.body == *body)
        };
        self.grammar.heads().find(is_helper)
    }

    /// The tutor's own answer, which reuses the student's variables.
    pub fn model_reshaping(&self, id: RuleId, condition: Condition) -> (Names, Vec<Rule>) {
        let (Rule { head, body }, mut names) = (&self.grammar.rules()[id], (*self.names).clone());
        let mut rules: Vec<Rule> = Vec::new();
        if condition == Condition::AtMostTwoSymbols {
            let (mut head, mut rest) = (*head, &body[..]);
            while let [first, tail @ ..] = rest
                && tail.len() > 1
            {
                let existing = self.existing_helper(tail);
                let helper = existing.unwrap_or_else(|| names.numbered("C", &mut 1));
                rules.push(Rule::new(head, [*first, helper]));
                (head, rest) = (helper, if existing.is_some() { &[] } else { tail });
            }
            rules.extend((!rest.is_empty()).then(|| Rule::new(head, rest)));
        } else {
            let mut body = body.to_vec();
            for symbol in body
                .iter_mut()
                .skip(usize::from(condition == Condition::VariablesAfterFirst))
                .filter(|symbol| symbol.is_terminal())
            {
                let terminal = *symbol;
                let known = rules
                    .iter()
                    .find(|rule| *rule.body == [terminal])
                    .map(|rule| rule.head)
                    .or_else(|| self.existing_helper(&[terminal]));
                *symbol = known.unwrap_or_else(|| stand_in_for(&mut names, terminal, &mut 1));
                rules.extend(known.is_none().then(|| Rule::new(*symbol, [terminal])));
            }
            rules.insert(0, Rule::new(*head, body));
        }
        (names, rules)
    }

    pub(super) fn read_reshaping(&mut self, text: &str, feedback: &mut Feedback) {
        let Task::Reshape(id, _) = self.task else { return };
        if let Some((names, rules)) =
            self.read_rules(text, Some(self.grammar.rules()[id].head), feedback)
        {
            self.judge_reshaping(names, rules, feedback);
        }
    }

    pub(super) fn judge_reshaping(
        &mut self,
        names: Names,
        mut written: Vec<Rule>,
        feedback: &mut Feedback,
    ) {
        let Task::Reshape(id, condition) = self.task else { return };
        let (old, names) = (self.grammar.clone(), Arc::new(names));
        let source = &old.rules()[id];
        feedback.names = names.clone();
        let repeats_source = written.contains(source);
        written.retain(|rule| !old.rules().contains(rule));
        let existing = old.variables();
        let (rewritten, definitions): (Vec<Rule>, Vec<Rule>) =
            written.iter().cloned().partition(|rule| existing.contains(&rule.head));
        let helpers =
            Grammar::new(names.clone(), old.start(), [old.rules(), &definitions].concat());

        // Each rewritten rule takes the place of the one that it unfolds to.
        let mut rules = old.rules().to_vec();
        let mut unplaced = Vec::new();
        for rule in rewritten {
            let unfolded = unfold(&helpers, &rule);
            let mut places = [id]
                .into_iter()
                .chain(old.rule_ids_of(rule.head))
                .filter(|&at| old.rules()[at].head == rule.head && rules[at] == old.rules()[at]);
            match places
                .find(|&at| unfolded.is_some() && unfold(&helpers, &old.rules()[at]) == unfolded)
            {
                Some(at) => rules[at] = rule,
                None => unplaced.push(rule),
            }
        }
        let stand_in = unplaced
            .iter()
            .position(|rule| rule.head == source.head)
            .filter(|_| rules[id] == *source);
        if let Some(at) = stand_in {
            rules[id] = unplaced.remove(at);
        }
        let mut faults: Vec<Fault> =
            unplaced.iter().map(|rule| Fault::NameTaken(rule.head)).collect();
        faults.dedup();
        if rules[id] == *source
            || (condition == Condition::AtMostTwoSymbols
                && rules[id].body.len() >= source.body.len())
        {
            let terminal = repeats_source.then(|| misplaced_terminal(source, condition)).flatten();
            faults.push(terminal.map_or_else(
                || Fault::NotRewritten(source.clone()),
                |terminal| Fault::TerminalLeft(source.clone(), terminal),
            ));
        }
        let had_terminals = source.body.iter().any(|symbol| symbol.is_terminal());
        let terminal_rule = if condition == Condition::AtMostTwoSymbols && !had_terminals {
            Condition::TerminalsAlone
        } else {
            condition
        };
        for rule in &written {
            faults.extend(match misplaced_terminal(rule, terminal_rule) {
                Some(terminal) => Some(Fault::TerminalLeft(rule.clone(), terminal)),
                None if rule.body.is_empty() => Some(Fault::NewEpsilonRule(rule.head)),
                None if rule.unit_target().is_some() => Some(Fault::UnitRule(rule.clone())),
                None => (condition == Condition::VariablesAfterFirst
                    && rule.leading_variable().is_some())
                .then(|| Fault::NotDerived(rule.clone())),
            });
        }
        let new = Arc::new(Grammar::new(names.clone(), old.start(), [rules, definitions].concat()));
        if faults.is_empty() && stand_in.is_some() {
            // Not a plain unfolding, but a variable with several rules may keep the language too.
            let check = Check::new(
                &old,
                &new,
                Demand {
                    conditions: Vec::new(),
                    keeps_epsilon: true,
                    max_length: Some(CHECKED_LENGTH),
                },
            )
            .finish();
            feedback.checked_length =
                (!check.language_is_proved()).then(|| check.searched_length());
            let is_lost = check.missing.is_some();
            faults.extend(
                check
                    .missing
                    .or(check.extra)
                    .map(|found| Fault::ChangesLanguage { word: found.word, is_lost }),
            );
        }
        feedback.mistakes = faults.into_iter().map(Mistake::from).collect();
        if feedback.mistakes.is_empty() {
            feedback.settled = written.into_iter().map(Choice::Rule).collect();
            (self.grammar, self.names, self.task) = (new, names, Task::Done);
        }
    }
}

fn misplaced_terminal(rule: &Rule, condition: Condition) -> Option<Symbol> {
    let from = match condition {
        Condition::TerminalsAlone if rule.body.len() > 1 => 0,
        Condition::VariablesAfterFirst => 1,
        _ => return None,
    };
    rule.body.iter().skip(from).copied().find(|symbol| symbol.is_terminal())
}

/// The rule's body with each variable that has a single rule replaced by that rule's body. The head
/// itself stays, or a rule could stand in for itself.
fn unfold(grammar: &Grammar, rule: &Rule) -> Option<Vec<Symbol>> {
    let mut waiting: Vec<Symbol> = rule.body.iter().rev().copied().collect();
    let mut unfolded = Vec::new();
    for _ in 0..LONGEST_UNFOLDING {
        let Some(symbol) = waiting.pop() else { return Some(unfolded) };
        match grammar.rules_of(symbol) {
            [only] if symbol != rule.head && !only.body.contains(&symbol) => {
                waiting.extend(only.body.iter().rev())
            }
            _ => unfolded.push(symbol),
        }
    }
    None
}
