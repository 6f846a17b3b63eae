//! The options in which textbooks differ.

use cfg_tutor_core::convert;
use cfg_tutor_core::phases::style::StyleOption::{self, Letters, NewStart, Split, Tails};
use cfg_tutor_core::phases::{EmptyWord, Method, Plan, Target, Textbook, form};
use cfg_tutor_grammar::Grammar;
use cfg_tutor_notation::ToNotation;
use cfg_tutor_testing::generate::{for_all, grammar_text};
use cfg_tutor_testing::oracle::words_up_to;
use cfg_tutor_testing::styles::{styled, styles};
use cfg_tutor_testing::{converted, grammar, outline, source, with_phases};
use proptest::prelude::*;
use std::collections::HashSet;

fn has_its_form(grammar: &Grammar, plan: &Plan) -> bool {
    let holds =
        |condition| form::offenders(grammar, condition, plan.convention().empty_word).is_empty();
    form::conditions(plan.target, plan.method).into_iter().all(holds)
}

#[track_caller]
fn after(text: &str, phases: &str, options: &[(StyleOption, &str)]) -> String {
    let plan = styled(with_phases(Method::KeepEpsilon, phases), options);
    outline(converted(text, &plan).output()).replace('\'', "")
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
    let result =
        |text| converted(text, &Textbook::DragonBook.plan(Target::Cnf)).output().to_notation();
    assert_eq!(
        result("E -> E + T | T\nT -> a"),
        grammar("E -> T E'\nT -> a\nE' -> + T E' | ε").to_notation()
    );
    assert_eq!(
        result("S -> i E t S | i E t S e S | a\nE -> b"),
        grammar("S -> i E t S S' | a\nE -> b\nS' -> ε | e S").to_notation()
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
        assert_eq!(words_up_to(conversion.output(), 4), expected);
        assert!(has_its_form(conversion.output(), &plan), "{}", outline(conversion.output()));
    });
}

#[test]
fn after_left_factoring_no_two_bodies_begin_alike() {
    for_all(300, (grammar_text(), styles()), |(text, options)| {
        let conversion =
            converted(&text, &styled(with_phases(Method::KeepEpsilon, "left-factor"), &options));
        let (result, mut seen) = (conversion.output(), HashSet::new());
        assert!(
            result.rules().iter().all(|rule| seen.insert((rule.head, rule.body.first().copied()))),
            "{}",
            outline(result)
        );
        assert_eq!(words_up_to(result, 4), words_up_to(&grammar(&text), 4));
    });
}

#[test]
fn each_textbook_keeps_the_language() {
    use Textbook::*;
    for_all(60, grammar_text(), |text| {
        let books = [Wikipedia, Jflap, Opendsa, MaheshwariSmid, Sudkamp].into_iter();
        for (book, &target) in books.flat_map(|book| Target::ALL.iter().map(move |to| (book, to))) {
            let plan = book.plan(target);
            assert_eq!(Textbook::of(&plan), Some(book));
            let result = match convert(&source(&text), &plan) {
                Ok(conversion) => conversion.output().clone(),
                // Greibach normal form can outgrow the limit.
                Err(error) if target == Target::Gnf && error.message.contains("limit") => continue,
                Err(error) => panic!("{book:?} to {target:?}: {error}"),
            };
            let [ours, theirs] = [&result, &grammar(&text)].map(|compared| {
                words_up_to(compared, 4)
                    .into_iter()
                    .filter(|word| !word.is_empty())
                    .collect::<Vec<_>>()
            });
            assert_eq!(ours, theirs, "{book:?}");
            assert!(has_its_form(&result, &plan), "{book:?}\n{}", outline(&result));
        }
    });
}

#[test]
fn the_dragon_book_takes_epsilon_rules_that_hide_no_recursion() {
    let plan = Textbook::DragonBook.plan(Target::Cnf);
    assert_eq!(
        outline(converted("S -> Aa | b\nA -> Ac | Sd | ε", &plan).output()),
        "S: A 'a' | 'b'; A: 'b' 'd' A' | A'; A': 'c' A' | 'a' 'd' A' | ε"
    );
    for_all(1_000, grammar_text(), |text| match convert(&source(&text), &plan) {
        Err(error) => assert!(error.message.contains("must come first"), "{error}"),
        Ok(conversion) => {
            let result = conversion.output();
            assert!(
                form::offenders(result, form::Condition::NoLeftRecursion, EmptyWord::Kept)
                    .is_empty(),
                "{}",
                outline(result)
            );
            assert_eq!(words_up_to(result, 4), words_up_to(&grammar(&text), 4));
        }
    });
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
