//! How long the words of a trimmed grammar in Chomsky normal form can be.

use crate::grammar::{Grammar, Occurrences, Symbol};
use crate::limits::WORD_TERMINALS;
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
                nearest.extend(total.map(|total| Reverse((total.min(FAR), rule.head.index()))));
            }
        }
    }
    lengths.into_iter().map(|length| length.unwrap_or(FAR)).collect()
}

fn by_index(grammar: &Grammar) -> Vec<Option<Symbol>> {
    let mut symbols = vec![None; grammar.names().count()];
    grammar.symbols().into_iter().for_each(|symbol| symbols[symbol.index()] = Some(symbol));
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
                nearest.extend([(left, right), (right, left)].map(|(inner, beside)| {
                    Reverse((context + shortest[beside.index()], inner.index()))
                }));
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
    rules.iter().for_each(|rule| unknown[rule.head.index()] += rule.body.len());
    let mut settled = grammar.terminals();
    settled.iter().for_each(|terminal| lengths[terminal.index()] = 1);
    while let Some(symbol) = settled.pop() {
        for rule in occurrences.of(symbol).map(|id| &rules[id]) {
            let head = rule.head.index();
            lengths[head] = rule
                .body
                .iter()
                .map(|symbol| lengths[symbol.index()])
                .sum::<usize>()
                .clamp(lengths[head], FAR);
            unknown[head] -= 1;
            settled.extend((unknown[head] == 0).then_some(rule.head));
        }
    }
    if unknown[grammar.start().index()] == 0 { lengths[grammar.start().index()] } else { FAR }
}
