//! A false proof is the worst fault, so each prover is tried alone against an oracle.

use cfg_tutor_core::conversion::Conversion;
use cfg_tutor_core::phases::{Method, Plan, Target};
use cfg_tutor_grammar::Grammar;
use cfg_tutor_grammar::work::Pausable;
use cfg_tutor_notation::ToNotation;
use cfg_tutor_proof::{Comparison, Inclusion, Prover, Side, Sides, Witness};
use cfg_tutor_testing::course::pairs;
use cfg_tutor_testing::generate::{blocks_text, for_all, grammar_text};
use cfg_tutor_testing::oracle::{Word, derives, words_up_to};
use cfg_tutor_testing::{grammar, source, with_phases};
use proptest::prelude::*;
use proptest::sample::Index;
use serde_json::json;
use std::cell::Cell;
use std::sync::Arc;

/// One rule dropped, added or changed. Many of these keep the language.
fn mutated(original: &Grammar, (kind, rule, donor): (u8, Index, Index)) -> Arc<Grammar> {
    let mut form = serde_json::to_value(original).unwrap();
    let rules = form["rules"].as_array_mut().unwrap();
    if rules.len() > 1 {
        let (at, donor) = (rule.index(rules.len()), donor.get(rules).clone());
        let longer =
            [&rules[at], &donor].map(|rule| rule["body"].as_array().unwrap().clone()).concat();
        match kind {
            0 => drop(rules.remove(at)),
            1 => rules[at]["body"] = donor["body"].clone(),
            2 => rules.push(json!({"head": rules[at]["head"], "body": donor["body"]})),
            3 => rules.push(json!({"head": rules[at]["head"], "body": longer})),
            4 => rules.push(json!({"head": rules[at]["head"], "body": []})),
            5 => rules[at]["body"].as_array_mut().unwrap().reverse(),
            _ => {}
        }
    }
    grammar(&form.to_string())
}

/// Holds a prover against all words up to a length. Returns how many inclusions it proved and refuted.
fn try_alone(
    prover: Prover,
    texts: impl Strategy<Value = String>,
    length: usize,
) -> (usize, usize) {
    let counts = Cell::new((0, 0));
    let phases = prop::sample::select(
        &["generating", "epsilon", "epsilon,unit", "epsilon,unit,left-recursion"][..],
    );
    let mutation = (0..7u8, any::<Index>(), any::<Index>());
    for_all(150, (texts, phases, mutation), |(text, phases, mutation)| {
        let rewritten =
            Conversion::begin(&source(&text), &with_phases(Method::KeepEpsilon, phases)).finish();
        let grammars =
            Sides { question: grammar(&text), answer: mutated(rewritten.output(), mutation) };
        let (found, alphabet) = prover.alone(&(&grammars.question).into(), &grammars.answer);
        let words = Sides::from_fn(|side| words_up_to(&grammars[side], length));
        for side in Side::BOTH {
            let beyond = words[side]
                .difference(&words[side.other()])
                .map(Vec::len)
                .filter(|&length| length > 0)
                .min();
            let (proved, refuted) = counts.get();
            match &found[side] {
                Inclusion::Unknown | Inclusion::OutOfReach => {}
                Inclusion::Proved(_) => {
                    assert_eq!(beyond, None, "{side:?} against {}", grammars.answer.to_notation());
                    counts.set((proved + 1, refuted));
                }
                Inclusion::Refuted(Witness { word, is_shortest, .. }) => {
                    let word: Word = word
                        .iter()
                        .flatten()
                        .map(|&letter| alphabet.name(letter).to_owned())
                        .collect();
                    assert!(
                        derives(&grammars[side], &word) && !derives(&grammars[side.other()], &word)
                    );
                    assert!(
                        !word.is_empty()
                            && (!is_shortest || word.len() == beyond.unwrap_or(word.len()))
                    );
                    counts.set((proved, refuted + 1));
                }
            }
        }
    });
    counts.get()
}

fn shared_grammars() -> impl Strategy<Value = String> {
    let equal = pairs().into_iter().filter(|case| case["kind"] != "different");
    let texts = equal
        .flat_map(|case| ["left", "right"].map(|side| case[side].as_str().unwrap().to_owned()));
    prop::sample::select(texts.collect::<Vec<_>>())
}

#[test]
fn the_prover_for_regular_languages_is_sound() {
    let (proved, refuted) =
        try_alone(Prover::Regular, prop_oneof![grammar_text(), shared_grammars()], 6);
    assert!(proved > 50 && refuted > 10, "{proved} {refuted}");
}

#[test]
fn the_prover_for_bounded_languages_is_sound() {
    let (proved, refuted) =
        try_alone(Prover::Bounded, prop_oneof![3 => blocks_text(), 1 => grammar_text()], 10);
    assert!(proved > 50 && refuted > 10, "{proved} {refuted}");
}

#[test]
fn the_prover_by_induction_is_sound() {
    let (proved, refuted) =
        try_alone(Prover::Induction, prop_oneof![grammar_text(), shared_grammars()], 6);
    assert!(proved > 50 && refuted == 0, "{proved} {refuted}");
}

#[test]
fn the_probes_only_refute() {
    let (proved, refuted) =
        try_alone(Prover::Probes, prop_oneof![grammar_text(), shared_grammars()], 5);
    assert!(proved == 0 && refuted > 10, "{proved} {refuted}");
}

#[test]
fn lengths_only_refute() {
    let (proved, refuted) = try_alone(Prover::Lengths, grammar_text(), 5);
    assert!(proved == 0 && refuted > 3, "{proved} {refuted}");
}

#[test]
fn the_reduction_is_sound() {
    let counts = Cell::new((0, 0));
    let plans = (prop::sample::select(Target::ALL), prop::sample::select(Method::ALL));
    let mutation = (0..7u8, any::<Index>(), any::<Index>());
    let texts = prop_oneof![3 => grammar_text(), 1 => blocks_text(), 1 => shared_grammars()];
    for_all(
        400,
        (texts, plans, any::<Index>(), mutation),
        |(text, (target, method), stop, mutation)| {
            let conversion = Conversion::begin(&source(&text), &Plan::new(target, method)).finish();
            let mut stages = vec![grammar(&text)];
            stages.extend(conversion.phase_runs().map(|(_, record)| record.output.clone()));
            stages.retain(|stage| stage.rule_count() <= 60);
            let (question, answer) =
                (grammar(&text), mutated(&stages[stop.index(stages.len())], mutation));
            let non_empty =
                |grammar| words_up_to(grammar, 5).into_iter().filter(|word| !word.is_empty());
            let agree = non_empty(&question).eq(non_empty(&answer));
            let is_proved = Comparison::reduces_alike(&question, &answer);
            assert!(agree || !is_proved, "{}", answer.to_notation());
            let (proved, different) = counts.get();
            counts.set((proved + usize::from(is_proved), different + usize::from(!agree)));
        },
    );
    let (proved, different) = counts.get();
    assert!(proved > 100 && different > 50, "{proved} {different}");
}
