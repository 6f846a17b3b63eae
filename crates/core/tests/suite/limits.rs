//! What happens at and past each limit. How fast it happens is the benchmark's business.

use cfg_tutor_core::phases::{Method, Plan, Target};
use cfg_tutor_core::{convert, read_bytes};
use cfg_tutor_notation::ReadOptions;
use cfg_tutor_testing::{converted, reading, source, with_phases};
use cfg_tutor_text::Error;

fn nullable_body(count: usize) -> String {
    let body: String = (1..=count).map(|n| format!(" A_{n}")).collect();
    (1..=count).fold(format!("S ->{body}\n"), |text, n| text + &format!("A_{n} -> a_{n} | ε\n"))
}

fn refusal(text: &str, plan: &Plan) -> Error {
    convert(&source(text), plan).map(drop).unwrap_err()
}

#[test]
fn forty_different_nullable_variables_are_refused_with_a_way_forward() {
    for method in [Method::KeepEpsilon, Method::Hopcroft, Method::Sipser] {
        let error = refusal(&nullable_body(40), &Plan::new(Target::Cnf, method));
        assert!(
            error.is_limit()
                && error.message.contains("200,000 rules")
                && error.message.contains("compact"),
            "{error}"
        );
    }
    assert!(
        converted(&nullable_body(40), &Plan::new(Target::Cnf, Method::Compact))
            .output()
            .rule_count()
            < 2000
    );
}

#[test]
fn sixty_copies_of_one_nullable_variable_make_sixty_bodies() {
    for method in [Method::Hopcroft, Method::Sipser] {
        let result = converted(
            &format!("S -> {}\nA -> a | ε", "A ".repeat(60)),
            &with_phases(method, "epsilon"),
        );
        let grammar = result.output();
        assert_eq!(grammar.rules_of(grammar.names().find_variable("S").unwrap()).len(), 60);
    }
}

#[test]
fn sixteen_nullable_variables_give_98303_rules() {
    assert_eq!(
        converted(&nullable_body(16), &Plan::new(Target::Cnf, Method::Hopcroft))
            .output()
            .rule_count(),
        98_303
    );
}

#[test]
fn symbols_and_unit_pairs_have_limits_too() {
    let long = format!("S -> {}\nA -> a | ε", "A ".repeat(4000));
    assert!(refusal(&long, &Plan::default()).message.contains("5,000,000 symbols"));
    let chain: String = (0..1500).map(|n| format!("A_{n} -> A_{}\n", n + 1)).collect();
    assert!(refusal(&chain, &Plan::default()).message.contains("1,000,000 unit pairs"));
    let doubling: String = (0..60).map(|n| format!("A_{n} -> A_{0} A_{0}\n", n + 1)).collect();
    assert!(refusal(&doubling, &with_phases(Method::Hopcroft, "inline")).is_limit());
}

#[test]
fn a_deep_chain_does_not_overflow_the_stack() {
    let chain: String = (0..49_999).map(|n| format!("A_{n} -> a A_{}\n", n + 1)).collect();
    let result = converted(
        &(chain + "A_49999 -> b"),
        &with_phases(Method::Hopcroft, "epsilon,generating,reachable,left-recursion"),
    );
    assert_eq!(result.output().rule_count(), 50_000);
}

#[test]
fn the_compact_greibach_construction_stays_polynomial() {
    let chain: String =
        (1..=24).map(|n| format!("A_{n} -> A_{0} a | A_{0} b\n", n + 1)).collect::<String>()
            + "A_25 -> c";
    assert!(
        refusal(&chain, &Plan::new(Target::Gnf, Method::KeepEpsilon)).message.contains("compact")
    );
    assert!(
        converted(&chain, &Plan::new(Target::Gnf, Method::Compact)).output().rule_count() < 5000
    );
}

#[test]
fn oversized_input_is_refused_by_name() {
    let message = |text: &str| reading(text, &[]).source.unwrap_err().remove(0).message;
    assert!(message(&"S -> a\n".repeat(400_000)).contains("2 MB"));
    assert!(message(&"S -> a\n".repeat(50_001)).contains("50,000 rules"));
    assert!(message(&format!("S -> a{}", "|a".repeat(50_000))).contains("50,000 rules"));
    assert!(message(&format!("<structure>{}", "<a>".repeat(10_000))).contains("64 deep"));
    assert!(
        message(&format!("<s> ::= {}'a'{}", "[".repeat(100), "]".repeat(100))).contains("64 deep")
    );
    assert!(
        read_bytes(&vec![b' '; 3_000_000], &ReadOptions::default()).source.unwrap_err()[0]
            .is_limit()
    );
}

#[test]
fn a_phase_that_comes_too_early_names_the_one_it_needs() {
    let message = |text, phases| refusal(text, &with_phases(Method::KeepEpsilon, phases)).message;
    assert!(
        message("S -> S a | ε", "left-recursion").ends_with("The phase epsilon must come first.")
    );
    assert!(message("S -> A | a\nA -> S", "greibach").ends_with("The phase unit must come first."));
    assert!(message("S -> A\nA -> a", "left-corner").ends_with("The phase unit must come first."));
}
