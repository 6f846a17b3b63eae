//! That two grammars derive the same words. A false proof is the worst fault, so each prover is tried alone.

use crate::course::cases;
use crate::support::generate::{blocks_text, for_all, grammar_text};
use crate::support::oracle::{Word, derives, words_up_to};
use crate::support::{checked, grammar, source, with_phases};
use cfg_tutor_core::explain::verdicts::{self, Basis};
use cfg_tutor_core::practice::{Check, Demand, Verdict};
use cfg_tutor_core::proof::{Comparison, Inclusion, Prover, Side, Sides, Witness};
use cfg_tutor_core::work::{Pausable, Status, Work};
use cfg_tutor_core::{Conversion, Grammar, Method, Phase, Plan, Target};
use proptest::prelude::*;
use proptest::sample::Index;
use serde_json::{Value, json};
use std::cell::Cell;
use std::sync::Arc;

fn compare(question: &Arc<Grammar>, answer: &Arc<Grammar>, method: Method) -> Check {
    checked(question, answer, &Demand::new(None, method, None))
}

fn check(question: &str, answer: &str) -> Check {
    compare(&grammar(question), &grammar(answer), Method::KeepEpsilon)
}

fn pairs() -> Vec<Value> {
    serde_json::from_str(include_str!("../cases/pairs.json")).unwrap()
}

#[test]
fn the_shared_pairs_are_proved_or_refuted_by_their_long_word() {
    for case in pairs() {
        let [left, right] = ["left", "right"].map(|side| case[side].as_str().unwrap());
        for result in [check(left, right), check(right, left)] {
            let length =
                result.missing.as_ref().or(result.extra.as_ref()).map(|found| found.length as u64);
            assert_eq!(length, case["differs_at"].as_u64(), "{}", case["name"]);
            assert_eq!(result.verdict() == Verdict::Proved, length.is_none(), "{}", case["name"]);
        }
    }
}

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
            Sides { question: grammar(&text), answer: mutated(rewritten.grammar(), mutation) };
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
                    assert_eq!(beyond, None, "{side:?} against {}", grammars.answer);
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
            assert!(agree || !is_proved, "{answer}");
            let (proved, different) = counts.get();
            counts.set((proved + usize::from(is_proved), different + usize::from(!agree)));
        },
    );
    let (proved, different) = counts.get();
    assert!(proved > 100 && different > 50, "{proved} {different}");
}

/// Every word that guides the guesses is short, so only the steps themselves can reject these.
#[test]
fn an_induction_is_not_fooled_by_a_difference_that_no_test_shows() {
    let counted = |rule: fn(usize) -> String| (0..24).map(rule).collect::<String>();
    let shallow =
        counted(|depth| format!("D{depth} -> ( D{} ) D{depth} | ε\n", depth + 1)) + "D24 -> ε";
    let short = counted(|count| format!("A{count} -> a A{} | a\n", count + 1)) + "A24 -> a";
    for (whole, part) in
        [("S -> SS | (S) | ε", &shallow), ("S -> Sa | a", &short), ("S -> SS | a", &short)]
    {
        let (found, _) = Prover::Induction.alone(&(&grammar(whole)).into(), &grammar(part));
        assert_eq!(found.question, Inclusion::Unknown, "{whole}");
    }
}

#[test]
fn the_result_of_every_phase_is_proved_on_the_course_examples() {
    let mut unproved = Vec::new();
    for case in cases() {
        let text = case["grammar"].as_str().unwrap();
        let mut plans = Vec::new();
        for &method in Method::ALL {
            plans.extend([Target::Cnf, Target::Gnf].map(|target| Plan::new(target, method)));
        }
        for phase in Phase::ALL.iter().map(|phase| phase.name()) {
            let lists = [phase.to_owned(), format!("epsilon,unit,generating,reachable,{phase}")];
            plans.extend(lists.map(|list| with_phases(Method::KeepEpsilon, &list)));
        }
        for plan in plans {
            let conversion = Conversion::begin(&source(text), &plan).finish();
            for (phase, record) in
                conversion.phase_runs().filter(|(_, record)| record.output.rule_count() <= 300)
            {
                for question in [&grammar(text), &record.input] {
                    if compare(question, &record.output, plan.method).verdict() != Verdict::Proved {
                        unproved.push(format!(
                            "{} after {phase:?} of {:?}",
                            case["name"],
                            plan.phase_list()
                        ));
                    }
                }
            }
        }
    }
    assert_eq!(unproved, Vec::<String>::new());
}

#[test]
fn each_kind_of_proof_has_its_sentence() {
    for (question, answer, words) in [
        ("S -> aS | bS | ε", "S -> Sa | Sb | ε", "finite automata"),
        ("S -> aSb | aS | ε", "S -> AT\nA -> aA | ε\nT -> aTb | ε", "the same numbers of repeats"),
        ("S -> (S)S | ε", "S -> SS | (S) | ε", "by induction"),
        (
            "S -> XSX | X\nX -> a | b",
            "S -> XXS | X\nX -> a | b",
            "it misses none, as a finite automaton (a machine with no stack) shows",
        ),
    ] {
        let sentence = verdicts::proof(&check(question, answer)).unwrap().to_string();
        assert!(sentence.contains(words), "{sentence}");
    }
}

#[test]
fn a_word_that_may_not_be_the_shortest_is_not_called_so() {
    let long = "ab".repeat(13);
    let result = check("S -> aSa | bSb | ε", &format!("S -> aSa | bSb | ε | {long}"));
    assert!(
        verdicts::extra(&result, result.extra.as_ref().unwrap())
            .to_string()
            .contains("the word (a b)^(13), which has 26 terminals")
    );
}

#[test]
fn a_wrong_answer_is_told_what_it_derives() {
    let contrast = |answer| {
        verdicts::contrast(&check("S -> aSb | ε", answer), Basis::Question)
            .map(|text| text.to_string())
    };
    assert_eq!(
        contrast("S -> aSb | ab").unwrap(),
        "The answer derives {a^n b^n | n ≥ 1}. The question has {a^n b^n | n ≥ 0}."
    );
    assert!(
        contrast("S -> aSb | aSbb | ε").unwrap().contains("{a^(n+m) b^(2n+m) | n ≥ 0, m ≥ 0}.")
    );
    assert_eq!(contrast("S -> aSb | SS | ε"), None);
}

#[test]
fn a_proof_that_is_given_up_pauses_often() {
    let question = (&grammar("S -> SaSaSbS | SaSbSaS | SbSaSaS | ε")).into();
    let answer = grammar("S -> SS | aaSb | aSbSa | bSaa | ε");
    let demand = Demand::new(None, Method::KeepEpsilon, None);
    let mut work = Work::new(async move { Check::of(&question, &answer, &demand).await });
    let pauses =
        std::iter::from_fn(|| (work.advance() == Status::Unfinished).then_some(())).count();
    let check = work.result().unwrap();
    assert!(
        pauses > 100
            && check.verdict() == Verdict::NoDifferenceFound
            && check.searched_length >= 10
    );
    assert!(verdicts::verdict(check).to_string().contains("That is no proof"));
}

#[test]
fn a_chain_of_doublings_is_not_written_out() {
    let chain: String = (1..=40).rev().map(|at| format!("X{at} -> X{0} X{0}\n", at - 1)).collect();
    let answer = grammar(&format!("S -> a S | ε | X40 b\n{chain}X0 -> a"));
    let check = compare(&grammar("S -> a S | ε"), &answer, Method::KeepEpsilon);
    assert_eq!(check.verdict(), Verdict::Wrong);
}
