//! That two grammars derive the same words.

use crate::checking::checked;
use cfg_tutor_core::conversion::Conversion;
use cfg_tutor_core::phases::{Method, Phase, Plan, Target};
use cfg_tutor_grammar::Grammar;
use cfg_tutor_grammar::work::{AsyncJob, Pausable, Status};
use cfg_tutor_practice::feedback::verdicts::{self, Basis};
use cfg_tutor_practice::{Check, Demand, Verdict};
use cfg_tutor_proof::{Inclusion, Prover};
use cfg_tutor_testing::course::{cases, pairs};
use cfg_tutor_testing::{grammar, source, with_phases};
use std::sync::Arc;

fn compare(question: &Arc<Grammar>, answer: &Arc<Grammar>, method: Method) -> Check {
    checked(question, answer, &Demand::new(None, method, None))
}

fn check(question: &str, answer: &str) -> Check {
    compare(&grammar(question), &grammar(answer), Method::KeepEpsilon)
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
    let mut work = AsyncJob::new(async move { Check::of(&question, &answer, &demand).await });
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
