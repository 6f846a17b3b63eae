//! PDAs and their grammars.

use cfg_tutor_core::conversion::{Record, Stage};
use cfg_tutor_core::convert;
use cfg_tutor_core::phases::Method;
use cfg_tutor_grammar::pda::Acceptance;
use cfg_tutor_notation::ToNotation;
use cfg_tutor_testing::course::text_of;
use cfg_tutor_testing::generate::for_all;
use cfg_tutor_testing::oracle::{all_words, words_up_to};
use cfg_tutor_testing::{grammar, reading, same_up_to_new_names};
use proptest::prelude::*;
use std::collections::{BTreeSet, HashSet};

const TEXTBOOK: &str = "δ(q, 1, Z0) = {(q, XZ0)}\nδ(q, 1, X) = {(q, XX)}\nδ(q, 0, X) = {(p, X)}\n\
                        δ(q, ε, Z0) = {(q, ε)}\nδ(p, 1, X) = {(p, ε)}\nδ(p, 0, Z0) = {(q, Z0)}";

#[track_caller]
fn short_words(text: &str, options: &[(&str, &str)]) -> Vec<String> {
    words_up_to(reading(text, options).source.unwrap().full_grammar(), 4)
        .into_iter()
        .map(|word| word.concat())
        .collect()
}

#[test]
fn the_textbook_machine_gives_its_sixteen_rules() {
    for triples in ["brackets", "letters"] {
        let ours =
            reading(TEXTBOOK, &[("triples", triples)]).source.unwrap().full_grammar().clone();
        assert_eq!(ours.rule_count(), 16);
        assert!(
            same_up_to_new_names(&ours, &grammar(&text_of("grammar-of-a-pda")), &BTreeSet::new()),
            "{}",
            ours.to_notation()
        );
        assert_eq!(ours.to_notation().contains("[qZ0q] -> "), triples == "brackets");
    }
}

#[test]
fn machines_are_read_as_people_type_them() {
    for text in [
        "d(p,a,Z)=(p,XZ)\nd(p,a,X)=(p,XX)\nd(p,b,X)=(q,e)\nd(q,b,X)=(q,e)\nd(q,e,Z)=(q,e)",
        "A PDA\n1. delta(q0, a, Z₀) = {(q0, X Z0)}\n\
         2. delta(q0, a, X) = {(q0, XX)}; delta(q0, b, X) = {(q₁, λ)}\n\
         3. delta(q1, b, X) -> (q1, λ)\n4. delta(q1, λ, Z0) = {(q1, λ)}",
        "start: s\nbottom: #\nfinal: f\nδ(q, ε, #) = {(f, #)}\nδ(q, b, X) = {(q, ε)}\n\
         δ(s, a, ε) = {(s, X),\n  (q, X)}",
        "final: f\nδ(s, ε, ε) = {(p, $)}\nδ(p, a, ε) = {(p, a)}\nδ(p, b, a) = {(q, ε)}\n\
         δ(q, b, a) = {(q, ε)}\nδ(q, ε, $) = {(f, ε)}",
        "$\\delta(p, a, Z) = \\{(p, XZ), (q, X)\\}$\n$\\delta(p, a, X) = \\{(q, XX)\\}$\n\
         $\\delta(q, b, X) = \\{(q, \\epsilon)\\}$\n$\\delta(q, b, Z) = \\emptyset$\n\
         $\\delta(q, \\epsilon, Z) = \\{(q, \\epsilon)\\}$",
    ] {
        assert_eq!(short_words(text, &[]), ["aabb", "ab"], "{text}");
    }
    assert_eq!(
        short_words("δ(q, (, Z) = {(q, (Z)}\nδ(q, ), () = {(q, ε)}\nδ(q, ε, Z) = {(q, ε)}", &[]),
        ["", "()", "()()"]
    );
    let errors = reading("δ(q, a, Z) = {(q, Z)}\nδ(q, a) = {(q, Z)}\nδ(q, a, Z) = {q}", &[])
        .source
        .unwrap_err();
    assert_eq!(
        errors.iter().map(|error| error.place.as_ref().unwrap().line).collect::<Vec<_>>(),
        [2, 3]
    );
}

#[test]
fn acceptance_can_be_switched() {
    let text = "final: f\nδ(q, a, Z) = {(f, Z)}\nδ(q, b, Z) = {(q, ε)}";
    assert_eq!(short_words(text, &[]), ["a"]);
    assert_eq!(short_words(text, &[("accept", "empty-stack")]), ["b"]);
    assert_eq!(reading(text, &[]).notes[0].switch.as_ref().unwrap().value, "empty-stack");
}

#[test]
fn jflap_machines_of_every_version_are_read() {
    let old = r#"<structure><type>pda</type><state id="0"><initial/></state><state id="1"><final/></state>
        <transition><from>0</from><to>0</to><read>ab</read><pop/><push>XY</push></transition>
        <transition><from>0</from><to>1</to><read>c</read><pop>XYZ</pop><push/></transition></structure>"#;
    assert_eq!(short_words(old, &[]), ["abc"]);
    let state = |tag: &str, id: usize| format!("<{tag}><name>q{id}</name><id>{id}</id></{tag}>");
    let new = format!(
        r#"<structure type="editor_panel"><structure type="transition_graph">
          <structure mode="Default mode" type="pda">
          <structure type="transition_set">
            <transition>{}{}<input>a</input><pop>#</pop><push>#</push></transition></structure>
          <structure type="final_states">{}</structure><structure type="BOS_symbol"><value>#</value></structure>
          <structure type="start_state">{}</structure><structure type="state_set">{3}{2}</structure>
        </structure></structure></structure>"#,
        state("from", 1),
        state("to", 0),
        state("state", 0),
        state("state", 1)
    );
    assert_eq!(short_words(&new, &[]), ["a"]);
}

type Move = (usize, String, String, usize, String);

/// Searches the configurations directly, with the stack bounded.
fn accepts(moves: &[Move], by_final_state: bool, word: &str, deepest: usize) -> bool {
    let mut seen = HashSet::new();
    let mut waiting = vec![(0, word, "Z".to_owned())];
    while let Some((state, input, stack)) = waiting.pop() {
        if input.is_empty() && if by_final_state { state == 1 } else { stack.is_empty() } {
            return true;
        }
        for (from, read, pop, to, push) in moves {
            if let (true, Some(input), Some(below)) =
                (*from == state, input.strip_prefix(read), stack.strip_prefix(pop))
            {
                let next = (*to, input, format!("{push}{below}"));
                if next.2.len() <= deepest && seen.insert(next.clone()) {
                    waiting.push(next);
                }
            }
        }
    }
    false
}

#[test]
fn the_grammar_agrees_with_a_simulation() {
    let inputs = (
        prop::collection::vec(
            (0..2usize, "|[ab]|[ab]|ab", "|[XZ]|[XZ]|XZ", 0..2usize, "|[XZ]{0,2}|XXZ"),
            1..6,
        ),
        any::<bool>(),
    );
    for_all(150, inputs, |(moves, by_final_state)| {
        let lines: String = moves
            .iter()
            .map(|(from, read, pop, to, push)| {
                format!("δ(q{from}, {read}, {pop}) = {{(q{to}, {push})}}\n")
            })
            .collect();
        let text = format!("start: q0\nbottom: Z\nfinal: q1\n{lines}");
        let source = reading(
            &text,
            &[("accept", if by_final_state { "final-state" } else { "empty-stack" })],
        )
        .source
        .unwrap();
        let useful = convert(
            &source,
            &cfg_tutor_testing::with_phases(Method::KeepEpsilon, "generating,reachable"),
        )
        .unwrap();
        let derived = words_up_to(useful.output(), 3);
        for word in all_words(3) {
            // A derived word may need a deep stack; searching that far for the others would be slow.
            let depths: &[usize] = if derived.contains(&word) { &[8, 14, 20, 30] } else { &[10] };
            let is_accepted = depths
                .iter()
                .any(|&deepest| accepts(&moves, by_final_state, &word.concat(), deepest));
            assert_eq!(derived.contains(&word), is_accepted, "{:?} in\n{}", word, text);
        }
    });
}

#[test]
fn a_long_push_is_split_and_not_refused() {
    let text = format!(
        "δ(p, a, Z) = {{(q, {}Y)}}\nδ(q, ε, X) = {{(q, ε)}}\nδ(q, b, Y) = {{(p, ε)}}",
        "X".repeat(20)
    );
    let source = reading(&text, &[]).source.unwrap();
    let plan = cfg_tutor_testing::with_phases(Method::KeepEpsilon, "generating");
    assert_eq!(
        words_up_to(convert(&source, &plan).unwrap().output(), 3),
        BTreeSet::from([vec!["a".to_owned(), "b".to_owned()]])
    );
}

#[test]
fn half_of_a_long_pop_does_not_empty_the_stack() {
    assert!(short_words("bottom: X\nδ(q, ε, XZ) = {(q, ε)}", &[]).is_empty());
}

#[test]
fn the_run_that_repairs_a_machine_ends_in_a_machine() {
    let conversion =
        cfg_tutor_testing::converted("final: f\nδ(q, a, Z) = {(f, Z)}", &Default::default());
    let (repairs, triples) = (&conversion.runs()[0], &conversion.runs()[1]);
    assert_eq!([repairs.stage, triples.stage], [Stage::Normalise, Stage::Triples]);
    let Record::Pda(record) = &repairs.record else { panic!("it ends in a grammar") };
    assert_eq!(record.output().acceptance, Acceptance::EmptyStack);
    assert_eq!(&triples.grammar_record().unwrap().finding.table().unwrap().pda, record.output());
}
