//! Pumping a tree, and switching rules off.

use cfg_tutor_core::words::{
    Chart, Parser, Pump, Tree, Trees, Word, WordList, format_word, lost_without,
};
use cfg_tutor_grammar::work::{block_on, run_to_end};
use cfg_tutor_grammar::{Grammar, RuleId};
use cfg_tutor_testing::generate::{for_all, grammar_text};
use cfg_tutor_testing::grammar;
use std::rc::Rc;
use std::sync::Arc;

fn first_tree(grammar: &Arc<Grammar>, word: &str) -> Option<Tree> {
    let word = Word::read(word, grammar).ok()?.terminals;
    let chart = block_on(run_to_end(Chart::new(&Parser::new(grammar.clone()), word)));
    Trees::new(Rc::new(chart)).next()?.ok()
}

fn parts(text: &str, word: &str, copies: usize) -> Option<String> {
    let grammar = grammar(text);
    let tree = first_tree(&grammar, word).unwrap();
    let pumped = Pump::find(&tree)?.with_copies(&tree, copies);
    let format = |leaves: &Vec<_>| {
        pumped.tree.symbols(leaves).iter().map(|&leaf| grammar.name(leaf)).collect::<String>()
    };
    Some(pumped.parts.iter().map(format).collect::<Vec<_>>().join("|"))
}

#[test]
fn the_lowest_repeat_cuts_the_word() {
    let text = "S -> dAe\nA -> aAb | c";
    assert_eq!(parts(text, "daacbbe", 1).unwrap(), "da|a|c|b|be");
    assert_eq!(parts(text, "daacbbe", 0).unwrap(), "da||c||be");
    assert_eq!(parts(text, "dacbe", 3).unwrap(), "d|aaa|c|bbb|e");
    assert_eq!(parts(text, "dce", 1), None);
    // Equal variables side by side are not on one path.
    assert_eq!(parts("S -> AA\nA -> a", "aa", 1), None);
    assert_eq!(parts("S -> Sa | ε", "a", 2).unwrap(), "|||aa|");
}

#[test]
fn a_pumped_tree_is_a_tree_of_the_grammar() {
    for_all(128, grammar_text(), |text| {
        let grammar = grammar(&text);
        for word in block_on(run_to_end(WordList::new(&grammar, 8, 6))).words {
            let tree = first_tree(&grammar, &format_word(&grammar, &word)).unwrap();
            let Some(pump) = Pump::find(&tree) else { continue };
            assert_eq!(&pump.with_copies(&tree, 1).tree, &tree);
            let pumped = [0, 1, 2, 3].map(|copies| pump.with_copies(&tree, copies));
            assert!(
                pumped.is_sorted_by(|one, next| one.tree.word().len() < next.tree.word().len())
            );
            for copy in &pumped {
                assert!(
                    copy.tree
                        .variables()
                        .all(|node| grammar.id_of(&copy.tree.rule(node)).is_some())
                );
                assert_eq!(copy.tree.symbols(&copy.parts.concat()), copy.tree.word());
            }
        }
    });
}

#[test]
fn a_rule_that_is_off_loses_the_words_that_need_it() {
    let grammar = grammar("S -> AbB\nA -> a | ε\nB -> c | ε");
    let words = block_on(run_to_end(WordList::new(&grammar, 9, 9))).words;
    let lost = |off: &[usize]| {
        let off: Vec<_> = off.iter().copied().map(RuleId::new).collect();
        let lost = block_on(lost_without(&grammar, &off, &words)).unwrap();
        lost.iter()
            .map(|word| format_word(&grammar, word).replace(' ', ""))
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!([lost(&[]), lost(&[2]), lost(&[2, 4]), lost(&[99])], ["", "b bc", "b ab bc", ""]);
    assert_eq!(lost(&[0, 1, 2, 3, 4]), "b ab bc abc");
}
