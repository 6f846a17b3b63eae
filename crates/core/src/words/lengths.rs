//! How long the words of a trimmed grammar in Chomsky normal form can be.

use cfg_tutor_grammar::automata::Shortest;
use cfg_tutor_grammar::limits::MAX_WORD_TERMINALS;
use cfg_tutor_grammar::{Grammar, Occurrences, Symbol};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Longer than any word that we handle, with room to add.
const FAR: usize = usize::MAX / 4;

fn by_index(grammar: &Grammar) -> Vec<Option<Symbol>> {
    let mut symbols = vec![None; grammar.names().count()];
    for symbol in grammar.symbols() {
        symbols[symbol.index()] = Some(symbol);
    }
    symbols
}

/// Each variable with the fewest terminals that surround it in a word, the most surrounded first.
pub(super) fn by_context(grammar: &Grammar) -> Vec<(usize, Symbol)> {
    let shortest = Shortest::of_grammar(grammar);
    let length = |symbol: Symbol| shortest.length(&[symbol.index()]).unwrap_or(FAR);
    let mut unsettled = by_index(grammar);
    let mut nearest = BinaryHeap::from([Reverse((0, grammar.start().index()))]);
    let mut variables = Vec::new();
    while let Some(Reverse((context, index))) = nearest.pop() {
        let Some(variable) = unsettled[index].take().filter(|_| context <= MAX_WORD_TERMINALS)
        else {
            continue;
        };
        variables.push((context, variable));
        for rule in grammar.rules_of(variable) {
            if let [left, right] = *rule.body {
                nearest.push(Reverse((context + length(right), left.index())));
                nearest.push(Reverse((context + length(left), right.index())));
            }
        }
    }
    variables.reverse();
    variables
}

/// The length of the longest word of a trimmed grammar, or [`FAR`] if there is none.
pub(super) fn longest_length(grammar: &Grammar) -> usize {
    let (rules, occurrences) = (grammar.rules(), Occurrences::new(grammar));
    let mut lengths = vec![0; grammar.names().count()];
    let mut unknown = vec![0; lengths.len()];
    for rule in rules {
        unknown[rule.head.index()] += rule.body.len();
    }
    let mut settled = grammar.terminals();
    for terminal in &settled {
        lengths[terminal.index()] = 1;
    }
    while let Some(symbol) = settled.pop() {
        for rule in occurrences.of(symbol).map(|id| &rules[id]) {
            let head = rule.head.index();
            let total: usize = rule.body.iter().map(|symbol| lengths[symbol.index()]).sum();
            lengths[head] = total.clamp(lengths[head], FAR);
            unknown[head] -= 1;
            if unknown[head] == 0 {
                settled.push(rule.head);
            }
        }
    }
    if unknown[grammar.start().index()] == 0 { lengths[grammar.start().index()] } else { FAR }
}
