//! The conditions that make up each normal form, and the rules that break them.

use super::catalogue::Phase;
use super::method::{Convention, EmptyWord, Method};
use super::plan::Target;
use super::terminals::Which;
use cfg_tutor_grammar::closure::{self, first_symbols, rules_on_cycles};
use cfg_tutor_grammar::{Grammar, Rule, RuleId};
use rustc_hash::FxHashSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Condition {
    StartInNoBody,
    /// Where ε is kept, a start that is in no body may have an ε-rule.
    NoEpsilonRules,
    NoUnitRules,
    NoUnitCycles,
    AllGenerating,
    AllReachable,
    TerminalsAlone,
    AtMostTwoSymbols,
    NoLeftRecursion,
    TerminalFirst,
    VariablesAfterFirst,
    NoCommonBeginning,
}

/// What every method means by a form.
fn definition(target: Target) -> &'static [Condition] {
    use Condition::*;
    match target {
        Target::Simplified => &[NoEpsilonRules, NoUnitRules],
        Target::Cnf => &[NoEpsilonRules, NoUnitRules, TerminalsAlone, AtMostTwoSymbols],
        Target::Gnf => &[NoEpsilonRules, TerminalFirst, VariablesAfterFirst],
    }
}

/// What a grammar must satisfy to be in the target form, by the method's definition.
pub fn conditions(target: Target, method: Method) -> Vec<Condition> {
    let mut conditions = definition(target).to_vec();
    if target == Target::Simplified && Convention::of(method).to_cnf.contains(&Phase::Generating) {
        conditions.extend([Condition::AllGenerating, Condition::AllReachable]);
    }
    if method == Method::Sipser && target != Target::Gnf {
        conditions.insert(0, Condition::StartInNoBody);
    }
    conditions
}

pub fn is_in(grammar: &Grammar, target: Target, empty_word: EmptyWord) -> bool {
    definition(target).iter().all(|&condition| offenders(grammar, condition, empty_word).is_empty())
}

/// The rules that break a condition.
pub fn offenders(grammar: &Grammar, condition: Condition, empty_word: EmptyWord) -> Vec<RuleId> {
    let those = |breaks: &dyn Fn(&Rule) -> bool| {
        grammar
            .rules()
            .iter_enumerated()
            .filter(|(_, rule)| breaks(rule))
            .map(|(id, _)| id)
            .collect()
    };
    match condition {
        Condition::StartInNoBody => those(&|rule| rule.body.contains(&grammar.start())),
        Condition::NoEpsilonRules => {
            let excuses_start = empty_word == EmptyWord::Kept && !grammar.start_is_in_a_body();
            those(&|rule| rule.body.is_empty() && !(excuses_start && rule.head == grammar.start()))
        }
        Condition::NoUnitRules => those(&|rule| rule.unit_target().is_some()),
        Condition::NoUnitCycles => {
            rules_on_cycles(
                grammar,
                |rule| if rule.unit_target().is_some() { &rule.body } else { &[] },
            )
        }
        Condition::AllGenerating => {
            let generating = closure::generating(grammar);
            those(&|rule| !generating.contains_all_of(rule))
        }
        Condition::AllReachable => {
            let reachable = closure::reachable(grammar);
            those(&|rule| !reachable.contains(rule.head))
        }
        Condition::TerminalsAlone => those(&|rule| Which::All.among(&rule.body).next().is_some()),
        Condition::AtMostTwoSymbols => those(&|rule| rule.body.len() > 2),
        Condition::NoLeftRecursion => {
            let nullable = closure::nullable(grammar);
            rules_on_cycles(grammar, |rule| first_symbols(rule, &nullable))
        }
        Condition::NoCommonBeginning => {
            let mut seen = FxHashSet::default();
            let mut is_repeat = |rule: &Rule| {
                rule.body.first().is_some_and(|&first| !seen.insert((rule.head, first)))
            };
            grammar.rules().indices().filter(|&id| is_repeat(&grammar.rules()[id])).collect()
        }
        Condition::TerminalFirst => those(&|rule| rule.leading_variable().is_some()),
        Condition::VariablesAfterFirst => {
            those(&|rule| Which::AfterFirstSymbol.among(&rule.body).next().is_some())
        }
    }
}
