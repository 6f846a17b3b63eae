//! Printing reads back, and no input panics.

use cfg_tutor_core::conversion::Conversion;
use cfg_tutor_core::phases::{Method, Plan, Target};
use cfg_tutor_core::read_bytes;
use cfg_tutor_grammar::Grammar;
use cfg_tutor_grammar::work::Pausable;
use cfg_tutor_notation::{ReadOptions, ToNotation};
use cfg_tutor_testing::generate::{for_all, grammar_text};
use cfg_tutor_testing::{grammar, reading, source};
use cfg_tutor_text::Level;
use proptest::prelude::*;
use serde_json::json;

const AWKWARD: &[&str] = &[
    "S",
    "A",
    "S'",
    "S_0",
    "T_a",
    "a",
    "b",
    "e",
    "ε",
    "λ",
    "|",
    "||",
    "->",
    "→",
    "'",
    "\"",
    "'\"",
    "\\",
    "\\'",
    "#",
    "//",
    "/",
    ".",
    ";",
    ",",
    "(",
    ")",
    "[",
    "{",
    "}",
    "*",
    "+",
    "?",
    "<",
    ">",
    "id",
    "a b",
    " ",
    "\n",
    "eps",
    "empty",
    "br",
    "start",
    "[pXq]",
    "aB",
    "0",
    "$",
    "%%",
    "d",
    "₀",
    "’",
    "\\to",
    "&lt;",
    "`",
    "**",
    "<img src=x>",
    "...",
    "δ(q,a,Z)",
    "::=",
    "$$ =",
    "\u{200b}",
];

const PIECES: &[&str] = &[
    "S",
    "A",
    "a",
    "b",
    "0",
    " ",
    " ",
    "\n",
    "\n",
    "->",
    "->",
    "→",
    "::=",
    ":",
    "=",
    "|",
    "|",
    "ε",
    "'",
    "\"",
    "<",
    ">",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    "_",
    "₁",
    ",",
    ";",
    ".",
    "/",
    "*",
    "+",
    "#",
    "%",
    "%%",
    "\\",
    "\\to",
    "$",
    "&",
    "`",
    "δ(",
    "q",
    "start",
    "P = {",
    "<structure>",
    "é",
    "/*",
    "…",
];

fn awkward_grammar() -> impl Strategy<Value = String> {
    let name = || prop_oneof![8 => prop::sample::select(AWKWARD).prop_map(str::to_owned), 1 => "(?s).{1,3}"];
    let symbol = (name(), any::<bool>())
        .prop_map(|(name, is_terminal)| json!({ (if is_terminal { "t" } else { "v" }): name }));
    let rule = (name(), prop::collection::vec(symbol, 0..4))
        .prop_map(|(head, body)| json!({"head": head, "body": body}));
    (name(), prop::collection::vec(rule, 0..5))
        .prop_map(|(start, rules)| json!({"start": start, "rules": rules}).to_string())
}

fn reads_back(grammar: &Grammar) {
    let text = grammar.to_notation();
    let reading = read_bytes(text.as_bytes(), &ReadOptions::default());
    assert!(
        reading.source.as_ref().is_ok_and(|source| **source.full_grammar() == *grammar),
        "{text}\n{:?}",
        reading.source.err()
    );
    assert!(
        reading.notes.iter().all(|note| note.level != Level::Guess),
        "{text}\n{:?}",
        reading.notes
    );
}

#[test]
fn any_names_read_back() {
    for_all(1000, awkward_grammar(), |json| {
        reads_back(&grammar(&json));
    });
}

#[test]
fn generated_names_read_back() {
    let inputs =
        (prop_oneof![grammar_text(), awkward_grammar()], prop::sample::select(Target::ALL));
    for_all(1000, inputs, |(text, target)| {
        reads_back(
            Conversion::begin(&source(&text), &Plan::new(target, Method::Compact))
                .finish()
                .output(),
        );
    });
}

#[test]
fn any_text_gets_a_grammar_or_placed_errors() {
    let inputs = prop_oneof![
        4 => prop::collection::vec(prop::sample::select(PIECES), 0..30).prop_map(|pieces| pieces.concat()),
        1 => "(?s).{0,40}",
    ];
    for_all(1000, inputs, |text| {
        let reading = reading(&text, &[]);
        let errors = reading
            .source
            .as_ref()
            .err()
            .into_iter()
            .flatten()
            .filter_map(|error| error.place.as_ref());
        let places = errors.chain(reading.notes.iter().filter_map(|note| note.place.as_ref()));
        for span in places.map(|place| &place.span).chain(reading.marks.iter().map(|mark| &mark.0))
        {
            assert!(text.get(span.clone()).is_some());
        }
        assert!(reading.source.map_or_else(
            |errors| !errors.is_empty(),
            |source| !source.full_grammar().start_name().is_empty()
        ));
    });
}

#[test]
fn any_bytes_get_a_grammar_or_errors() {
    let inputs = prop::collection::vec(
        prop_oneof![any::<u8>(), prop::sample::select(&b"S->a|\n\0\xff\xfe"[..])],
        0..40,
    );
    for_all(1000, inputs, |bytes| {
        assert!(
            read_bytes(&bytes, &ReadOptions::default())
                .source
                .err()
                .is_none_or(|errors| !errors.is_empty())
        );
    });
}

#[test]
fn a_large_grammar_reads_back_too() {
    for (head, terminal) in [("A_", "a"), ("list", "|"), ("x y", "e")] {
        let rule = |n: usize| {
            let body = json!([{"t": terminal}, {"v": format!("{head}{}", n / 2)}]);
            json!({"head": format!("{head}{n}"), "body": body})
        };
        let rules: Vec<_> = (0..6000).map(rule).collect();
        reads_back(&grammar(&json!({"rules": rules}).to_string()));
    }
}

#[test]
fn ordinary_grammars_print_without_quotes() {
    for text in ["S -> a S b | ε\n", "E -> E + T | ( E ) | id\nT -> T_plus\n", "start: S\n"] {
        assert_eq!(grammar(text).to_notation(), text);
    }
}
