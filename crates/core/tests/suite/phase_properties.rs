//! What must hold of every phase and method, on random grammars.

use cfg_tutor_core::conversion::{Ancestor, Conversion};
use cfg_tutor_core::explain;
use cfg_tutor_core::phases::{Method, Phase, Plan, Target};
use cfg_tutor_core::record::{Look, Role, Scene, Showing};
use cfg_tutor_grammar::work::Pausable;
use cfg_tutor_grammar::{Grammar, Rule};
use cfg_tutor_testing::generate::{for_all, grammar_text};
use cfg_tutor_testing::oracle::words_up_to;
use cfg_tutor_testing::{converted, outline, source, with_phases};
use proptest::prelude::*;
use std::collections::HashSet;

const LENGTH: usize = 5;
/// The textbook's Greibach construction can outgrow what the oracle checks quickly.
const CHECKED_RULES: usize = 1500;

fn plan() -> impl Strategy<Value = Plan> {
    (prop::sample::select(Target::ALL), prop::sample::select(Method::ALL), any::<bool>()).prop_map(
        |(target, method, skip_cnf)| {
            let mut plan = Plan::new(target, method);
            plan.skip_cnf = skip_cnf;
            plan
        },
    )
}

fn any_order() -> impl Strategy<Value = Plan> {
    (plan(), prop::collection::vec(prop::sample::select(Phase::ALL), 1..6)).prop_map(
        |(mut plan, phases)| {
            plan.phases = Some(phases);
            plan
        },
    )
}

/// The phases that ran, whether or not a later one was refused.
fn attempt(text: &str, plan: &Plan) -> Conversion {
    Conversion::begin(&source(text), plan).finish()
}

/// The form, spelled out again so as not to trust the code under test.
fn has_form(grammar: &Grammar, plan: &Plan) -> bool {
    let start_is_free = !grammar.rules().iter().any(|rule| rule.body.contains(&grammar.start()));
    grammar.rules().iter().all(|rule| match (plan.target, &rule.body[..]) {
        (_, []) => plan.method != Method::Hopcroft && rule.head == grammar.start() && start_is_free,
        (_, [only]) => only.is_terminal(),
        (Target::Cnf, body) => body.len() == 2 && body.iter().all(|symbol| symbol.is_variable()),
        (Target::Gnf, [first, rest @ ..]) => {
            first.is_terminal() && rest.iter().all(|symbol| symbol.is_variable())
        }
        _ => true,
    })
}

#[test]
fn each_phase_keeps_the_language() {
    let inputs = (grammar_text(), prop_oneof![plan(), any_order()]);
    for_all(300, inputs, |(text, plan)| {
        let conversion = attempt(&text, &plan);
        let mut expected = words_up_to(conversion.source().full_grammar(), LENGTH);
        for (phase, record) in conversion.phase_runs() {
            if record.output.rule_count() > CHECKED_RULES {
                break;
            }
            if plan.method == Method::Hopcroft && phase == Phase::Epsilon {
                expected.remove(&Vec::new());
            }
            assert_eq!(&words_up_to(&record.output, LENGTH), &expected, "after {phase:?}");
        }
    });
}

#[test]
fn each_result_has_its_form() {
    for_all(300, (grammar_text(), plan()), |(text, plan)| {
        let conversion = attempt(&text, &plan);
        match conversion.refusal() {
            Some(refusal) => {
                assert!(refusal.is_limit());
                assert!(plan.target == Target::Gnf && plan.method != Method::Compact);
            }
            None => {
                assert!(has_form(conversion.output(), &plan), "{}", outline(conversion.output()));
                assert!(
                    explain::ResultReport::of(&conversion)
                        .checklist
                        .iter()
                        .all(|tick| tick.offenders.is_empty())
                );
            }
        }
    });
}

#[test]
fn replaying_the_steps_gives_the_result() {
    let inputs = (grammar_text(), prop_oneof![plan(), any_order()]);
    for_all(300, inputs, |(text, plan)| {
        let conversion = attempt(&text, &plan);
        let mut rules: HashSet<Rule> =
            conversion.source().full_grammar().rules().iter().cloned().collect();
        for run in conversion.runs() {
            let record = run.grammar_record().unwrap();
            if record.entries.len() > CHECKED_RULES {
                break;
            }
            for step in 0..run.step_count() {
                for &(id, role) in record.changes(step) {
                    let rule = record.rule(id);
                    match role {
                        Role::Added => assert!(rules.insert(rule.clone())),
                        Role::Removed => assert!(rules.remove(rule)),
                        Role::Duplicate => assert!(rules.contains(rule)),
                        Role::Withheld => assert!(!rules.contains(rule)),
                        Role::Used => {}
                    }
                }
                let scene = Scene::new(record, step, Showing::Step);
                let shown = record
                    .entries
                    .indices()
                    .filter(|&id| scene.after(id).is_some_and(|look| look != Look::Removed));
                assert_eq!(
                    &shown.map(|id| record.rule(id).clone()).collect::<HashSet<_>>(),
                    &rules
                );
                assert!(explain::step_sentence(run, step).to_string().ends_with('.'));
            }
            assert_eq!(&record.output.rules().iter().cloned().collect::<HashSet<_>>(), &rules);
        }
    });
}

#[test]
fn one_at_a_time_agrees_with_the_closures() {
    for_all(300, grammar_text(), |text| {
        let [singly, at_once] = [Method::Sipser, Method::KeepEpsilon]
            .map(|method| converted(&text, &with_phases(method, "start,epsilon,unit")));
        assert_eq!(singly.output(), at_once.output());
    });
}

#[test]
fn every_rule_traces_back_to_the_input() {
    let inputs = (grammar_text(), prop::sample::select(Method::ALL));
    for_all(300, inputs, |(text, method)| {
        let conversion = converted(&text, &Plan::new(Target::Cnf, method));

        for id in conversion.output().rules().indices() {
            let birthplace = conversion.birthplace_of_result(id);
            assert_eq!(
                explain::ancestry(&conversion, birthplace).0,
                &conversion.output().rules()[id]
            );
            assert!(
                matches!(conversion.lineage(birthplace).last(), Some(Ancestor::Typed(_)))
                    || conversion.output().rules()[id].body.is_empty()
            );
        }
    });
}
