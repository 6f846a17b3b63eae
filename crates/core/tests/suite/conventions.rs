//! The options in which textbooks differ.

use crate::support::generate::{for_all, grammar_text};
use crate::support::oracle::words_up_to;
use crate::support::{converted, grammar, outline, source, with_phases};
use cfg_tutor_core::export::{Document, Part, to_latex};
use cfg_tutor_core::guided::{Move, Practice};
use cfg_tutor_core::phases::style::StyleOption::{
    self, Letters, NewStart, Recursion, Split, Tails,
};
use cfg_tutor_core::phases::{EmptyWord, Textbook, form};
use cfg_tutor_core::work::without_pauses;
use cfg_tutor_core::{Grammar, Method, Plan, Target, convert};
use proptest::prelude::*;
use std::collections::HashSet;

pub fn styled(mut plan: Plan, options: &[(StyleOption, &str)]) -> Plan {
    for &(option, value) in options {
        plan.style.set(option, value).unwrap();
    }
    plan
}

pub fn styles() -> impl Strategy<Value = Vec<(StyleOption, &'static str)>> {
    let all = vec![
        (Tails, "separate"),
        (Split, "right"),
        (Recursion, "epsilon"),
        (NewStart, "if-used"),
        (Letters, "start=A,terminals=B,binarize=B,left-recursion=S,left-factor=C"),
    ];
    prop::sample::subsequence(all, 0..=5)
}

fn has_its_form(grammar: &Grammar, plan: &Plan) -> bool {
    let holds =
        |condition| form::offenders(grammar, condition, plan.convention().empty_word).is_empty();
    form::conditions(plan.target, plan.method).into_iter().all(holds)
}

#[track_caller]
fn after(text: &str, phases: &str, options: &[(StyleOption, &str)]) -> String {
    let plan = styled(with_phases(Method::KeepEpsilon, phases), options);
    outline(converted(text, &plan).grammar()).replace('\'', "")
}

#[test]
fn long_bodies_are_split_as_the_book_does() {
    let text = "S -> abc | bbc";
    assert_eq!(after(text, "binarize", &[(Letters, "binarize=D")]), "S: a D_1 | b D_1; D_1: b c");
    assert_eq!(
        after(text, "binarize", &[(Letters, "binarize=D"), (Tails, "separate")]),
        "S: a D_1 | b D_2; D_1: b c; D_2: b c"
    );
    assert_eq!(
        after("S -> abcd", "binarize", &[(Letters, "binarize=D"), (Split, "right")]),
        "S: D_1 d; D_1: D_2 c; D_2: a b"
    );
}

#[test]
fn a_new_start_can_wait_until_the_old_one_is_used() {
    assert_eq!(after("S -> ab", "start", &[(NewStart, "if-used")]), "S: a b");
    assert_eq!(
        after("S -> aS | b", "start", &[(NewStart, "if-used")]),
        after("S -> aS | b", "start", &[])
    );
}

#[test]
fn the_dragon_books_grammars_come_out() {
    let result = |text| converted(text, &Textbook::DragonBook.plan()).grammar().to_string();
    assert_eq!(
        result("E -> E + T | T\nT -> a"),
        grammar("E -> T E'\nT -> a\nE' -> + T E' | ε").to_string()
    );
    assert_eq!(
        result("S -> i E t S | i E t S e S | a\nE -> b"),
        grammar("S -> i E t S S' | a\nE -> b\nS' -> ε | e S").to_string()
    );
}

#[test]
fn every_style_keeps_the_language_and_reaches_the_form() {
    let inputs = (
        grammar_text(),
        styles(),
        prop::sample::select(Method::ALL),
        prop::sample::select(Target::ALL),
    );
    for_all(300, inputs, |(text, options, method, target)| {
        let plan = styled(Plan::new(target, method), &options);
        let conversion = match convert(&source(&text), &plan) {
            Err(error) if target == Target::Gnf && error.message.contains("limit") => return,
            conversion => conversion.unwrap(),
        };
        let (mut expected, empty_word) =
            (words_up_to(&grammar(&text), 4), plan.convention().empty_word);
        expected.retain(|word| empty_word == EmptyWord::Kept || !word.is_empty());
        assert_eq!(words_up_to(conversion.grammar(), 4), expected);
        assert!(has_its_form(conversion.grammar(), &plan), "{}", conversion.grammar());
        assert!(to_latex(&Document::conversion(&conversion, Part::Solution)).contains("Result"));
    });
}

#[test]
fn after_left_factoring_no_two_bodies_begin_alike() {
    for_all(300, (grammar_text(), styles()), |(text, options)| {
        let conversion =
            converted(&text, &styled(with_phases(Method::KeepEpsilon, "left-factor"), &options));
        let (result, mut seen) = (conversion.grammar(), HashSet::new());
        assert!(
            result.rules().iter().all(|rule| seen.insert((rule.head, rule.body.first().copied()))),
            "{result}"
        );
        assert_eq!(words_up_to(result, 4), words_up_to(&grammar(&text), 4));
    });
}

#[test]
fn each_textbook_keeps_the_language() {
    use Textbook::*;
    for_all(60, grammar_text(), |text| {
        for book in [Wikipedia, Jflap, Opendsa, MaheshwariSmid, Sudkamp] {
            let result = converted(&text, &book.plan()).grammar().clone();
            let [ours, theirs] = [&result, &grammar(&text)].map(|own| {
                words_up_to(own, 4).into_iter().filter(|word| !word.is_empty()).collect::<Vec<_>>()
            });
            assert_eq!(ours, theirs, "{book:?}");
            assert!(has_its_form(&result, &book.plan()), "{book:?}\n{result}");
        }
    });
}

#[test]
fn the_dragon_book_takes_epsilon_rules_that_hide_no_recursion() {
    let plan = Textbook::DragonBook.plan();
    assert_eq!(
        outline(converted("S -> Aa | b\nA -> Ac | Sd | ε", &plan).grammar()),
        "S: A 'a' | 'b'; A: 'b' 'd' A' | A'; A': 'c' A' | 'a' 'd' A' | ε"
    );
    for_all(1_000, grammar_text(), |text| match convert(&source(&text), &plan) {
        Err(error) => assert!(error.message.contains("must come first"), "{error}"),
        Ok(conversion) => {
            let result = conversion.grammar();
            assert!(
                form::offenders(result, form::Condition::NoLeftRecursion, EmptyWord::Kept)
                    .is_empty(),
                "{result}"
            );
            assert_eq!(words_up_to(result, 4), words_up_to(&grammar(&text), 4));
        }
    });
}

#[test]
fn guided_practice_follows_the_style() {
    let is_accepted = |text, phases, options: &[(StyleOption, &str)], answer: &str| {
        let mut practice = without_pauses(Practice::of_conversion(
            &grammar(text),
            &styled(with_phases(Method::KeepEpsilon, phases), options),
        ));
        without_pauses(practice.play(&Move::Write(answer.to_owned())));
        practice.feedback.as_ref().unwrap().mistakes.is_empty()
    };
    assert!(is_accepted("S -> abc", "binarize", &[(Split, "right")], "S -> Xc\nX -> ab"));
    assert!(is_accepted("S -> ab | ac", "left-factor", &[], "S -> aX\nX -> b | c"));
    assert!(!is_accepted("S -> ab | ac", "left-factor", &[], "S -> ab | ac"));
    assert!(!is_accepted("S -> ab | ac", "left-factor", &[], "S -> aX\nX -> b"));
}

#[test]
fn a_wrong_letter_is_refused_with_the_way_to_write_it() {
    for value in ["D", "binarize=d", "binarize=DD", "unit=D"] {
        let error = Plan::default().style.set(Letters, value).unwrap_err();
        assert!(error.message.contains("as in binarize=D"), "{value}");
    }
}

#[test]
fn compact_is_advised_only_if_it_fits() {
    let refusal = |text: &str| convert(&source(text), &Plan::default()).err().unwrap().message;
    let nullables = format!("S -> {}\nA -> a | ε\nB -> b | ε", "A B ".repeat(20));
    assert!(refusal(&nullables).ends_with("The method compact keeps the size polynomial."));
    let chain: String = (0..650).map(|at| format!("A{at} -> A{} | 't{at}'\n", at + 1)).collect();
    assert!(refusal(&chain).ends_with("so use a smaller grammar."));
}
