//! What is drawn beside a growing set: the captions of bodies, and the trees that prove members.

use cfg_tutor_core::explain::BodyStatus;
use cfg_tutor_core::words::Tree;
use cfg_tutor_grammar::closure::{SetKind, nullable};
use cfg_tutor_notation::Pen;
use cfg_tutor_testing::generate::{for_all, grammar_text};
use cfg_tutor_testing::grammar;

#[test]
fn a_caption_names_what_its_body_lacks() {
    let grammar =
        grammar("S -> ε | AA | aB | ABCB | BCDE\nA -> ε\nB -> b\nC -> c\nD -> d\nE -> e e");
    let set = nullable(&grammar);
    let captions = |is_saturated| -> Vec<String> {
        let statuses = grammar
            .rules_of(grammar.start())
            .iter()
            .map(|rule| BodyStatus::of(&rule.body, |symbol| set.contains(symbol)));
        statuses
            .map(|status| status.caption(Pen(grammar.names()), is_saturated).to_string())
            .collect()
    };
    assert_eq!(
        captions(false),
        ["is empty", "all in the set", "has a terminal", "waits for B, C", "waits for 4 variables"]
    );
    assert_eq!(captions(true)[3], "blocked by B, C");
}

#[test]
fn each_member_has_a_tree_and_every_other_body_has_an_obstacle() {
    for_all(300, grammar_text(), |text| {
        let grammar = grammar(&text);
        for kind in [SetKind::Nullable, SetKind::Generating] {
            let set = kind.of(&grammar);
            for fact in set.facts() {
                let tree = Tree::proving(&grammar, &set, fact.symbol, usize::MAX).unwrap();
                assert!(
                    tree.variables()
                        .all(|node| grammar.rules().iter().any(|rule| *rule == tree.rule(node)))
                );
                assert!(kind == SetKind::Generating || tree.word().is_empty());
                assert_eq!(Tree::proving(&grammar, &set, fact.symbol, tree.nodes.len() - 1), None);
            }
            for rule in grammar.rules().iter().filter(|rule| !set.contains(rule.head)) {
                let status = BodyStatus::of(&rule.body, |symbol| set.contains(symbol));
                assert!(matches!(status, BodyStatus::HasTerminal | BodyStatus::Lacks(_)));
            }
        }
    });
}
