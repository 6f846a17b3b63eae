//! The slow and obvious way to know a language.

use cfg_tutor_grammar::Grammar;
use std::collections::{BTreeSet, HashMap};

pub type Word = Vec<String>;

/// Every word of at most `limit` terminals, by applying all rules until nothing changes.
pub fn words_up_to(grammar: &Grammar, limit: usize) -> BTreeSet<Word> {
    let mut derived: HashMap<_, BTreeSet<Vec<_>>> =
        grammar.terminals().into_iter().map(|t| (t, BTreeSet::from([vec![t]]))).collect();
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for rule in grammar.rules() {
            let mut prefixes = BTreeSet::from([Vec::new()]);
            for symbol in rule.body.iter() {
                let pairs = prefixes.iter().flat_map(|prefix| {
                    derived.get(symbol).into_iter().flatten().map(move |word| (prefix, word))
                });
                prefixes = pairs
                    .filter(|(a, b)| a.len() + b.len() <= limit)
                    .map(|(a, b)| [&a[..], &b[..]].concat())
                    .collect();
            }
            for word in prefixes {
                changed |= derived.entry(rule.head).or_default().insert(word);
            }
        }
    }
    let words = derived.remove(&grammar.start()).unwrap_or_default();
    words
        .into_iter()
        .map(|word| word.into_iter().map(|symbol| grammar.name(symbol).to_owned()).collect())
        .collect()
}

/// Every word over `a` and `b` of at most `limit` letters.
pub fn all_words(limit: usize) -> Vec<Word> {
    let format = |length: usize, bits: usize| {
        (0..length).map(|at| ["a", "b"][bits >> at & 1].to_owned()).collect()
    };
    (0..=limit).flat_map(|length| (0..1 << length).map(move |bits| format(length, bits))).collect()
}

/// Whether the grammar derives the word, by finding which symbols derive each part until nothing changes.
pub fn derives(grammar: &Grammar, word: &[String]) -> bool {
    let mut ends: HashMap<_, BTreeSet<usize>> = HashMap::new();
    for (at, name) in word.iter().enumerate() {
        if let Some(terminal) = grammar.names().find_terminal(name) {
            ends.entry((terminal, at)).or_default().insert(at + 1);
        }
    }
    for start in (0..=word.len()).rev() {
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for rule in grammar.rules() {
                let mut reached = BTreeSet::from([start]);
                for &symbol in rule.body.iter() {
                    reached = reached
                        .iter()
                        .filter_map(|&at| ends.get(&(symbol, at)))
                        .flatten()
                        .copied()
                        .collect();
                }
                for end in reached {
                    changed |= ends.entry((rule.head, start)).or_default().insert(end);
                }
            }
        }
    }
    ends.get(&(grammar.start(), 0)).is_some_and(|ends| ends.contains(&word.len()))
}
