//! Texts that are easy to misread. Each is read as meant, or gets a note or an error.

use cfg_tutor_core::explain::readings::offer;
use cfg_tutor_core::read_bytes;
use cfg_tutor_notation::{ReadOptions, ToNotation};
use cfg_tutor_testing::oracle::words_up_to;
use cfg_tutor_testing::readings::{check, verdict};
use cfg_tutor_testing::{grammar, outline, reading};
use cfg_tutor_text::Level;
use serde_json::Value;

#[test]
fn no_pasted_case_is_misread_in_silence() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../cases/pasted.json")).unwrap();
    assert_eq!(cases.len(), 32);
    for case in cases {
        let label = case["encoding"].as_str().unwrap_or("utf-8");
        let (bytes, ..) = encoding_rs::Encoding::for_label(label.as_bytes())
            .unwrap()
            .encode(case["text"].as_str().unwrap());
        let read = read_bytes(&bytes, &ReadOptions::default());
        let is_meant = read.source.as_ref().is_ok_and(|source| match &case["language_of"] {
            Value::Null => case.get("grammar").is_some_and(|meant| {
                outline(source.full_grammar()) == outline(&grammar(&meant.to_string()))
            }),
            meant => {
                words_up_to(source.full_grammar(), 5)
                    == words_up_to(&grammar(&meant.to_string()), 5)
            }
        });
        let is_excused = match (case["expect"].as_str().unwrap(), &read.source) {
            ("not-silent", Ok(_)) => {
                read.notes.iter().any(|note| note.level != Level::Info && note.place.is_some())
            }
            ("not-silent", Err(_)) => true,
            ("read-or-named", Err(errors)) => {
                errors[0].message.contains(case["format"].as_str().unwrap())
            }
            _ => false,
        };
        assert!(is_meant || is_excused, "{}: {}", case["name"], verdict(&read));
    }
}

#[test]
fn ordinary_expression_grammars_have_no_notes() {
    for text in [
        "E -> E + T | E - T | T\nT -> T * F | T / F | F\nF -> ( E ) | -F | id | num",
        "E->E+T|T\nT->T*F|F\nF->(E)|a",
        "T -> T * F\nT -> T / F\nT -> F\nF -> a",
        "E -> T E'\nE' -> + T E' | ε\nT -> ( E ) | id",
        "S -> (S)S | [S] | {S} | {} | ε",
        "S -> S S + | S S * | a",
        "S -> + S S | - S S | a",
        "R -> R + R | R R | R* | (R) | a | b",
        "L -> L , E | E\nE -> id | id ( L )",
        "B -> B && B | B || B | ! B | true | false",
        "F -> F ∧ F | F ∨ F | ¬F | (F) | p | q",
        "E -> E O E | a\nO -> + | - | * | ^",
        "S -> A#B\nA -> 0A | 1\nB -> 1",
    ] {
        assert_eq!(reading(text, &[]).notes, [], "{text}");
    }
}

#[test]
fn a_sign_that_nothing_accounts_for_gets_a_guess_at_its_place() {
    for (text, doubted) in [
        ("S -> aSb | .", "."),
        ("S -> aSb | epislon", "epislon"),
        ("S -> aSb | э", "э"),
        ("S -> aSb | c }", "}"),
        ("S -> aSb | c?", "?"),
        ("S -> aSb ✓\nS -> c", "✓"),
        ("S -> a^n b^n", "^"),
        ("S -> aSb | {}", "{"),
        ("S -> {aSb, c}", "{"),
        ("S -> aS | a b ...", "..."),
        ("T = {a, b}\nS -> aSb | c", "c"),
        ("S -> S '+' S | S - S | a", "-"),
    ] {
        let read = reading(text, &[]);
        let guess = read.notes.iter().find(|note| note.level == Level::Guess);
        assert_eq!(
            guess.map(|note| &text[note.place.as_ref().unwrap().span.clone()]),
            Some(doubted),
            "{text}"
        );
    }
    assert!(reading("S -> aSb | epislon", &[]).notes[0].message.ends_with("Did you mean ε?"));
}

#[test]
fn likely_meanings_are_taken_as_guesses() {
    check(&[
        ("S -> xSy, yT, ε\nT -> z", "? S: 'x' S 'y' | 'y' T | ε; T: 'z'"),
        ("S --> aSb ! ab", "? S: 'a' S 'b' | 'a' 'b'"),
        ("S -> aSb | empty string", "? S: 'a' S 'b' | ε"),
        ("S -> aSb | <empty>", "? S: 'a' S 'b' | ε"),
        ("S -> aSb | ε, where S is the start symbol", "? S: 'a' S 'b' | ε"),
        ("S -> xSy | T.\nT -> y | U\nU -> x.", "? S: 'x' S 'y' | T; T: 'y' | U; U: 'x'"),
        ("R -> R|R | R* | a", "? R: R '|' R | R '*' | 'a'"),
        ("<e>::=<e><+><e>|<e><-><e>|x", "? e: e '+' e | e '-' e | 'x'"),
        ("N -> 0 | 1\nE -> N | E+E", "? N: '0' | '1'; E: N | E '+' E"),
    ]);
}

#[test]
fn what_the_text_declares_beats_any_guess() {
    check(&[
        ("Σ = {a, e}\nS -> aS | e", "S: 'a' S | 'e'"),
        ("T = {a, b, c}\nS -> cab | aS", "S: 'c' 'a' 'b' | 'a' S"),
        ("T = {a, .}\nS -> aS | .", "S: 'a' S | '.'"),
        ("S -> aSb | E\nE is empty", "S: 'a' S 'b' | ε"),
        ("Here z denotes the empty string.\nS -> aSb | z", "S: 'a' S 'b' | ε"),
    ]);
}

#[test]
fn a_symbol_is_read_as_the_user_says() {
    for (text, treat, expected) in [
        ("S -> aS | .", ".=epsilon", "S: 'a' S | ε"),
        ("S -> aS | .", ".=terminal", "S: 'a' S | '.'"),
        ("S -> aS | b ~ c", "~=separator", "S: 'a' S | 'b' | 'c'"),
        ("S -> aS | b ~ so on", "~=remark", "S: 'a' S | 'b'"),
        ("S -> aS | b~", "~=punctuation", "S: 'a' S | 'b'"),
        ("S -> aS | x", "x=variable", "S: 'a' S | x"),
        ("S -> aS | E", "E=epsilon", "S: 'a' S | ε"),
        ("S -> A S | Id", "A=terminal Id=terminal", "S: 'A' S | 'Id'"),
        ("<s> ::= a <s> | <EOF>", "EOF=terminal", "s: 'a' s | 'EOF'"),
        ("S -> a = S | b", "==punctuation", "S: 'a' S | 'b'"),
    ] {
        assert_eq!(verdict(&reading(text, &[("treat", treat)])), expected, "{text}");
    }
    assert!(ReadOptions::default().set("treat", "x").is_err());
}

#[test]
fn each_offer_for_a_doubtful_symbol_settles_it() {
    let text = "S -> aSb | c | epislon";
    let read = reading(text, &[]);
    let doubtful: Vec<_> = read.unquoted.iter().filter(|found| found.is_doubtful).collect();
    let switches =
        offer(read.source.as_ref().unwrap().full_grammar(), doubtful[0].symbol, Some(doubtful[0]))
            .switches;
    assert_eq!((doubtful.len(), switches.len()), (1, 6));
    for switch in switches {
        assert!(
            !verdict(&reading(text, &[("treat", &switch.value)])).starts_with(['?', '!']),
            "{}",
            switch.label
        );
    }
}

#[test]
fn a_start_that_would_be_doubted_is_printed() {
    assert_eq!(grammar("start: N\nE -> N N\nN -> a").to_notation(), "start: N\nN -> a\nE -> N N\n");
}

#[test]
fn names_of_rules_and_marks_from_compiler_courses() {
    check(&[
        ("R1  S -> aS\nR2  S -> b", "S: 'a' S | 'b'"),
        ("1 <s> -> <d> <d>\n2,3 <d> -> 'a' | 'b'", "s: d d; d: 'a' | 'b'"),
        ("E -> E + a (r1)\nE -> a (r2)", "E: E '+' 'a' | 'a'"),
        ("P -> S $$\nS -> a S | b", "P: S '$$'; S: 'a' S | 'b'"),
        (
            "sum -> term {+ term}\nterm -> x",
            "? sum: term sum_1; term: 'x'; sum_1: '+' term sum_1 | ε",
        ),
    ]);
}
