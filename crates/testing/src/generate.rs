//! Seeded random inputs.

use proptest::prelude::*;
use proptest::test_runner::TestRunner;
use proptest::test_runner::{Config, RngSeed};

/// Runs a test on random inputs, and reports a smallest one that fails.
#[track_caller]
pub fn for_all<S: Strategy>(cases: u32, inputs: S, test: impl Fn(S::Value)) {
    let outcome = TestRunner::new(seeded(cases)).run(&inputs, |input| {
        test(input);
        Ok(())
    });
    if let Err(failure) = outcome {
        panic!("{failure}");
    }
}

/// The same cases on every run. `PROPTEST_CASES` asks for more.
fn seeded(cases: u32) -> Config {
    let cases =
        std::env::var("PROPTEST_CASES").ok().and_then(|count| count.parse().ok()).unwrap_or(cases);
    Config {
        cases,
        rng_seed: RngSeed::Fixed(0xCF6),
        failure_persistence: None,
        ..Config::default()
    }
}

/// Small grammars over `a` and `b`, thick with ε-rules, unit cycles and useless symbols.
pub fn grammar_text() -> impl Strategy<Value = String> {
    let variable = || prop::sample::select(&["S", "A", "B", "C"][..]);
    let symbol = prop::sample::select(&["S", "A", "B", "C", "S", "A", "D", "a", "b", "a", "b"][..]);
    let body = prop_oneof![
        2 => Just("ε".to_owned()),
        2 => variable().prop_map(str::to_owned),
        2 => "[ab]",
        6 => prop::collection::vec(symbol, 2..5).prop_map(|symbols| symbols.join(" ")),
    ];
    (body.clone(), prop::collection::vec((variable(), body), 0..9)).prop_map(|(first, rest)| {
        rest.into_iter().fold(format!("S -> {first}\n"), |text, (head, body)| {
            text + &format!("{head} -> {body}\n")
        })
    })
}

/// Grammars within `a* b*`, some with several variables to a body.
pub fn blocks_text() -> impl Strategy<Value = String> {
    let row = |head: &'static str, body: &'static str| {
        prop::collection::vec(prop::string::string_regex(body).unwrap(), 1..4).prop_map(
            move |bodies| {
                let bodies: Vec<_> =
                    bodies.iter().map(|body| if body.is_empty() { "ε" } else { body }).collect();
                format!("{head} -> {}\n", bodies.join(" | "))
            },
        )
    };
    let rows = [
        row("S", "a{0,2}A?[ST]B?b{0,2}"),
        row("T", "a{0,3}T?b{0,2}"),
        row("A", "a{0,3}A{0,2}"),
        row("B", "B{0,2}b{0,3}"),
    ];
    rows.prop_map(|rows| rows.concat() + "S -> T\n")
}
