//! The documented way through a grammar's rules and a conversion's steps.

use cfg_tutor_core::phases::Plan;
use cfg_tutor_grammar::NamedSymbol::{Terminal, Variable};
use cfg_tutor_testing::generate::{for_all, grammar_text};
use cfg_tutor_testing::{converted, grammar};
use std::collections::HashSet;

#[test]
fn rules_come_by_name_with_the_kind_of_each_symbol() {
    let grammar = grammar("S -> 'A' A\nA -> ε");
    let rules: Vec<_> = grammar.named_rules().map(|rule| (rule.head, rule.body)).collect();
    assert_eq!(rules, [("S", vec![Terminal("A"), Variable("A")]), ("A", vec![])]);
}

#[test]
fn the_steps_lead_from_the_input_to_the_result() {
    for_all(100, grammar_text(), |text| {
        let (input, conversion) = (grammar(&text), converted(&text, &Plan::default()));
        let mut rules: HashSet<_> = input.named_rules().collect();
        for (step, number) in conversion.steps().zip(1..) {
            assert_eq!(step.number, number);
            rules.extend(step.added);
            rules.retain(|rule| !step.removed.contains(rule));
        }
        assert_eq!(rules, conversion.grammar().named_rules().collect());
    });
}
