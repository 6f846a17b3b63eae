//! Points at what is to blame for a word that only one grammar has.

use crate::grammar::{Grammar, RuleId, Symbol};
use crate::proof::Witness;
use crate::words::{Language, NodeId, Parser, Tree, first_tree};
use index_vec::{IndexVec, index_vec};
use std::sync::Arc;

const MOST_SUSPECTS: usize = 3;

/// A word, in the grammar that derives it.
pub struct Counterexample {
    pub grammar: Arc<Grammar>,
    pub word: Vec<Symbol>,
    pub is_shortest: bool,
    /// `None` if the tree is too large to build, or the language was described without rules.
    pub tree: Option<Tree>,
    /// The uppermost rules of the tree that no word of both grammars was seen to need. A rule that
    /// such a word needs is doing right work, and is never blamed.
    pub suspects: Vec<RuleId>,
}

impl Counterexample {
    /// `answer` is given for a word that it lacks. A rule that it has copied is not blamed.
    pub(super) fn new(
        language: &Language,
        Witness { word, is_shortest }: Witness,
        shared_words: &[Vec<Symbol>],
        answer: Option<&Grammar>,
    ) -> Self {
        let Language::Generated(grammar) = language else {
            return Self {
                grammar: language.hull().clone(),
                word,
                is_shortest,
                tree: None,
                suspects: Vec::new(),
            };
        };
        let parser = Parser::new(grammar.clone());
        let tree = first_tree(&parser, &word);
        // Fewer samples for a large grammar, where each parse is slow.
        let samples = shared_words.iter().take(100_000 / (grammar.rule_count() + 1));
        let mut is_needed = index_vec![false; grammar.rule_count()];
        for tree in samples.filter_map(|word| first_tree(&parser, word)) {
            for id in tree.variables().filter_map(|node| grammar.id_of(&tree.rule(node))) {
                is_needed[id] = true;
            }
        }
        if let Some(answer) = answer.filter(|_| is_needed.iter().any(|&is_needed| is_needed)) {
            for (id, rule) in grammar.rules().iter_enumerated() {
                is_needed[id] |= answer
                    .counterpart_rule(grammar, rule)
                    .is_some_and(|copy| answer.id_of(&copy).is_some());
            }
        }
        let suspects = tree
            .as_ref()
            .map(|tree| uppermost_unneeded(grammar, tree, &is_needed))
            .unwrap_or_default();
        Self { grammar: grammar.clone(), word, is_shortest, tree, suspects }
    }

    /// The uppermost rule of the tree that loses symbols to ε, with the variables that vanish in
    /// it. Leaving out such a case is the commonest way to lose a word.
    pub fn vanishing(&self) -> Option<(RuleId, Vec<Symbol>)> {
        let tree = self.tree.as_ref()?;
        let widths = tree.widths();
        tree.variables().filter(|&node| widths[node] > 0).find_map(|node| {
            let vanished: Vec<NodeId> = tree.nodes[node]
                .children
                .iter()
                .copied()
                .filter(|&child| widths[child] == 0)
                .collect();
            (!vanished.is_empty())
                .then_some((self.grammar.id_of(&tree.rule(node))?, tree.symbols(&vanished)))
        })
    }
}

/// A rule below a suspect goes unused only because that one does. Where no word is shared, every
/// rule is unused, and none stands out.
fn uppermost_unneeded(
    grammar: &Grammar,
    tree: &Tree,
    is_needed: &IndexVec<RuleId, bool>,
) -> Vec<RuleId> {
    let mut suspects = Vec::new();
    if !is_needed.iter().any(|&is_needed| is_needed) {
        return suspects;
    }
    let mut is_below_suspect = index_vec![false; tree.nodes.len()];
    for node in tree.variables() {
        let is_covered = tree.nodes[node].parent.is_some_and(|parent| is_below_suspect[parent]);
        let suspect = grammar.id_of(&tree.rule(node)).filter(|&id| !is_needed[id]);
        is_below_suspect[node] = is_covered || suspect.is_some();
        if let Some(id) = suspect
            && !is_covered
            && !suspects.contains(&id)
        {
            suspects.push(id);
        }
    }
    suspects.truncate(MOST_SUSPECTS);
    suspects.sort_unstable();
    suspects
}
