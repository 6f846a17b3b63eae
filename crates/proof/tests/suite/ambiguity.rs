//! Witnesses of ambiguity, and proofs that there is none.

use cfg_tutor_core::words::{AmbiguitySearch, Chart, Parser, Trees, format_word};
use cfg_tutor_grammar::work::Pausable;
use cfg_tutor_proof::{Ambiguity, AmbiguityVerdict, Unambiguity, ambiguity};
use cfg_tutor_testing::generate::{for_all, grammar_text};
use cfg_tutor_testing::grammar;
use std::cell::Cell;

fn settle(text: &str, max_length: Option<usize>) -> Ambiguity {
    Ambiguity::new(&Parser::new(grammar(text)), max_length).finish()
}

#[test]
fn each_kind_of_unambiguous_grammar_is_proved_so() {
    for (text, proof) in [
        ("E -> E+T | T\nT -> T*F | F\nF -> (E) | a", Unambiguity::LeftToRight),
        // LR(1), but not LALR(1).
        ("S -> aXc | aYd | bYc | bXd | SS'\nX -> e\nY -> e\nS' -> f", Unambiguity::LeftToRight),
        ("S -> aSb | ε | U\nU -> UU | U", Unambiguity::LeftToRight),
        ("S -> Xc | Yd\nX -> aXb | ε\nY -> aYbb | ε", Unambiguity::RightToLeft),
        ("S -> aSa | bSb | a | b | ε", Unambiguity::NoOverlap),
    ] {
        let found = settle(text, None);
        assert_eq!(
            (found.verdict(), found.proof()),
            (AmbiguityVerdict::Unambiguous, Some(proof)),
            "{text}"
        );
        assert!(
            ambiguity(&grammar(text), &found)
                .to_string()
                .starts_with("The grammar is unambiguous.")
        );
    }
}

#[test]
fn what_is_not_settled_is_unknown_with_its_bound() {
    let text = "S -> X | Y\nX -> aXb | ab\nY -> aYbb | abb";
    let found = settle(text, Some(8));
    assert_eq!((found.verdict(), found.searched_length()), (AmbiguityVerdict::Unknown, 8));
    assert!(ambiguity(&grammar(text), &found).to_string().contains("That is no proof"));
}

#[test]
fn a_dangling_else_is_found_beyond_the_words_that_can_be_listed() {
    let operators = (0..12).map(|level| {
        format!("E{level} -> E{level} op{level} E{next} | E{next}\n", next = level + 1)
    });
    let text = "Program -> program id '(' id ')' ';' begin List end '.'\nList -> List ';' Stmt | \
                Stmt\nStmt -> id ':=' E0 | begin List end | while E0 do Stmt | if E0 then Stmt | \
                if E0 then Stmt else Stmt\n"
        .to_owned()
        + &operators.collect::<String>()
        + "E12 -> id | number | '(' E0 ')' | id '(' E0 ')'";
    let found = settle(&text, None);
    let witness = format_word(&grammar(&text), found.witness().unwrap());
    assert!(
        witness.matches("if").count() == 2 && witness.matches("else").count() == 1,
        "{witness}"
    );
    assert!(!ambiguity(&grammar(&text), &found).to_string().contains("no shorter"));
    assert_eq!(settle(&text, Some(6)).verdict(), AmbiguityVerdict::Unknown);
}

#[test]
fn a_witness_needs_more_than_the_empty_word_of_a_nullable_variable() {
    assert_eq!(settle("S -> ccccccccccAA\nA -> ε | a", None).witness().map(<[_]>::len), Some(11));
}

#[test]
fn no_prover_passes_an_ambiguous_grammar() {
    for prover in [Unambiguity::LeftToRight, Unambiguity::RightToLeft, Unambiguity::NoOverlap] {
        let proved = Cell::new(0);
        for_all(400, grammar_text(), |text| {
            if prover.is_shown_for(&grammar(&text)) {
                assert_eq!(
                    AmbiguitySearch::new(&Parser::new(grammar(&text)), 8).finish().witness,
                    None
                );
                proved.set(proved.get() + 1);
            }
        });
        assert!(proved.get() > 100, "{prover:?}: {proved:?}");
    }
}

#[test]
fn a_witness_has_two_trees_and_is_a_shortest_one_where_that_is_said() {
    for_all(300, grammar_text(), |text| {
        let (parser, found) = (Parser::new(grammar(&text)), settle(&text, None));
        let shortest = AmbiguitySearch::new(&parser, 7).finish().witness;
        assert!(
            shortest.is_none()
                || (found.witness() == shortest.as_deref() && found.is_witness_shortest())
        );
        if let Some(witness) = found.witness() {
            assert_eq!(
                Trees::new(Chart::of(&parser, witness.to_vec()).unwrap()).take(2).count(),
                2
            );
        }
    });
}
