//! How long the words of a trimmed grammar in Chomsky normal form can be.

use cfg_tutor_grammar::limits::WORD_TERMINALS;
use cfg_tutor_grammar::{Grammar, Occurrences, Symbol};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Longer than any word that we handle, with room to add.
const FAR: usize = usize::MAX / 4;

/// The length of each symbol's shortest word, by Knuth's generalisation of Dijkstra's algorithm.
fn shortest_lengths(grammar: &Grammar) -> Vec<usize> {
    let (rules, occurrences) = (grammar.rules(), Occurrences::new(grammar));
    let mut lengths = vec![None; grammar.names().count()];
    let mut nearest: BinaryHeap<_> =
        grammar.terminals().into_iter().map(|terminal| Reverse((1, terminal.index()))).collect();
    let symbols = by_index(grammar);
    while let Some(Reverse((length, index))) = nearest.pop() {
        if let (None, Some(symbol)) = (lengths[index], symbols[index]) {
            lengths[index] = Some(length);
            for rule in occurrences.of(symbol).map(|id| &rules[id]) {
                let total: Option<usize> =
                    rule.body.iter().map(|symbol| lengths[symbol.index()]).sum();
                if let Some(total) = total {
                    nearest.push(Reverse((total.min(FAR), rule.head.index())));
                }
            }
        }
    }
    lengths.into_iter().map(|length| length.unwrap_or(FAR)).collect()
}

fn by_index(grammar: &Grammar) -> Vec<Option<Symbol>> {
    let mut symbols = vec![None; grammar.names().count()];
    for symbol in grammar.symbols() {
        symbols[symbol.index()] = Some(symbol);
    }
    symbols
}

/// Each variable with the fewest terminals that surround it in a word, the most surrounded first.
pub(super) fn by_context(grammar: &Grammar) -> Vec<(usize, Symbol)> {
    let shortest = shortest_lengths(grammar);
    let mut unsettled = by_index(grammar);
    let mut nearest = BinaryHeap::from([Reverse((0, grammar.start().index()))]);
    let mut variables = Vec::new();
    while let Some(Reverse((context, index))) = nearest.pop() {
        let Some(variable) = unsettled[index].take().filter(|_| context <= WORD_TERMINALS) else {
            continue;
        };
        variables.push((context, variable));
        for rule in grammar.rules_of(variable) {
            if let [left, right] = *rule.body {
                nearest.push(Reverse((context + shortest[right.index()], left.index())));
                nearest.push(Reverse((context + shortest[left.index()], right.index())));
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
