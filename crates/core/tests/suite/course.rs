//! The course examples in the testing crate.

use cfg_tutor_core::phases::{Method, Plan, Target};
use cfg_tutor_grammar::Grammar;
use cfg_tutor_grammar::closure::{self, Rounds, UnitPairs};
use cfg_tutor_testing::course::{cases, text_of};
use cfg_tutor_testing::{converted, grammar, outline, same_up_to_new_names, with_phases};
use serde_json::{Value, json};
use std::collections::BTreeSet;

fn sorted_rounds(rounds: &Rounds, fact: &dyn Fn(usize) -> Value) -> Value {
    let round = |round| {
        let mut facts: Vec<Value> = rounds.facts_in(round).map(fact).collect();
        facts.sort_by_key(|fact| fact.as_str().map_or_else(|| fact.to_string(), str::to_owned));
        Value::from(facts)
    };
    (0..rounds.count()).map(round).collect()
}

#[test]
fn every_closure_grows_in_the_expected_rounds() {
    assert_eq!(cases().len(), 49);
    for case in cases() {
        let grammar = grammar(case["grammar"].as_str().unwrap());
        let set = |set: closure::Closure| {
            sorted_rounds(set.rounds(), &|at| grammar.name(set.facts()[at].symbol).into())
        };
        let pairs = UnitPairs::of(&grammar).unwrap();
        let pair = |at: usize| {
            json!([grammar.name(pairs.pairs()[at].from), grammar.name(pairs.pairs()[at].to)])
        };
        let found = json!({
            "nullable": set(closure::nullable(&grammar)),
            "generating": set(closure::generating(&grammar)),
            "reachable": set(closure::reachable(&grammar)),
            "unit_pairs": sorted_rounds(pairs.rounds(), &pair),
        });
        assert_eq!(found, case["closures"], "{}", case["name"]);
    }
}

pub fn variable_names(grammar: &Grammar) -> BTreeSet<String> {
    grammar.variables().into_iter().map(|variable| grammar.name(variable).to_owned()).collect()
}

#[test]
fn every_conversion_gives_the_expected_rules() {
    let mut checked = 0;
    for case in cases() {
        let text = case["grammar"].as_str().unwrap();
        for conversion in case["conversions"].as_array().unwrap() {
            let method = conversion["method"].as_str().unwrap().parse().unwrap();
            let plan = match conversion["phases"].as_str() {
                Some(phases) => with_phases(method, phases),
                None => Plan::new(conversion["to"].as_str().unwrap().parse().unwrap(), method),
            };
            let ours = converted(text, &plan).output().clone();
            let is_right = match conversion["result"].as_str().unwrap() {
                "" => ours.rule_count() == 0,
                expected => {
                    same_up_to_new_names(&ours, &grammar(expected), &variable_names(&grammar(text)))
                }
            };
            assert!(is_right, "{}: {conversion}\n{}", case["name"], outline(&ours));
            checked += 1;
        }
    }
    assert!(checked > 50);
}

#[test]
fn inlining_finishes_the_grammar_of_a_pda() {
    let plan = with_phases(Method::Hopcroft, "epsilon,unit,generating,reachable,inline");
    assert_eq!(
        *converted(&text_of("grammar-of-a-pda"), &plan).output(),
        grammar("S → 1ED\nE → 1E1 | 01\nD → 0 | 01ED")
    );
}

#[test]
fn left_recursion_goes_as_in_the_compiler_books() {
    let plan = with_phases(Method::KeepEpsilon, "left-recursion");
    let result = |text| outline(converted(text, &plan).output());
    assert_eq!(result("E -> E + T | T\nT -> a"), "E: T | T Z_1; T: 'a'; Z_1: '+' T | '+' T Z_1");
    assert_eq!(
        result("S -> A a | b\nA -> S c"),
        "S: A 'a' | 'b'; A: 'b' 'c' | 'b' 'c' Z_1; Z_1: 'a' 'c' | 'a' 'c' Z_1"
    );
    assert_eq!(result("S -> a B\nA -> a\nB -> A b"), "S: 'a' B; A: 'a'; B: A 'b'");
}

#[test]
fn the_order_of_variables_is_the_users_to_choose() {
    let mut plan = Plan::new(Target::Gnf, Method::KeepEpsilon);
    plan.order = vec!["A".to_owned()];
    let result = converted(&text_of("gnf-2"), &plan);
    assert!(
        outline(result.output()).starts_with("S: 'b' A | 'b' A Z_1 | 'a' | 'a' Z_1;"),
        "{}",
        outline(result.output())
    );
}

#[test]
fn skipping_cnf_keeps_leading_terminals_and_long_bodies() {
    let mut plan = Plan::new(Target::Gnf, Method::KeepEpsilon);
    plan.skip_cnf = true;
    assert_eq!(
        outline(converted("S -> aSbS | c", &plan).output()),
        "S: 'a' S T_b S | 'c'; T_b: 'b'"
    );
}

#[test]
fn an_order_reads_back_whatever_its_names_hold() {
    let mut plan = Plan::default();
    plan.order = ["A", "[q,X,p]", "a, b", " x", "\"", "["].map(str::to_owned).to_vec();
    let mut read_back = Plan::default();
    read_back.set_order(&plan.order_as_text());
    assert_eq!(read_back, plan);
    read_back.set_order(" B ,A");
    assert_eq!(read_back.order, ["B", "A"]);
}
