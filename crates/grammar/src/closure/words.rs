//! The words that prove symbols generating.

use super::engine::Closure;
use crate::grammar::Grammar;
use crate::names::Symbol;

/// A word can double in each round. This is more than a sentence shows of it.
const KEPT_TERMINALS: usize = 32;

/// The beginning of the word that each proof in `generating` builds.
pub fn proving_words(grammar: &Grammar, generating: &Closure) -> Vec<Vec<Symbol>> {
    let mut words: Vec<Vec<Symbol>> = Vec::with_capacity(generating.facts().len());
    for fact in generating.facts() {
        let word = match fact.proof {
            None => vec![fact.symbol],
            Some(rule) => {
                let parts =
                    grammar.rules()[rule].body.iter().filter_map(|&part| generating.position(part));
                parts.flat_map(|part| words[part].iter().copied()).take(KEPT_TERMINALS).collect()
            }
        };
        words.push(word);
    }
    words
}
