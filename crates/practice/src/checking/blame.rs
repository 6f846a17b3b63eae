//! Points at what is to blame for a word that only one grammar has.

use cfg_tutor_core::words::{Chart, Language, NodeId, Parser, Tree, Trees};
use cfg_tutor_grammar::work::Budget;
use cfg_tutor_grammar::{Grammar, RuleId, Symbol};
use cfg_tutor_proof::Witness;
use index_vec::{IndexVec, index_vec};
use std::rc::Rc;
use std::sync::Arc;

const MAX_SUSPECTS: usize = 3;
/// Nobody reads the derivation of a longer word.
const MAX_DERIVED_LENGTH: usize = 100;
/// For parsing the word, and then the words that both grammars have.
const BUDGET: usize = 4_000_000;

/// A word, in the grammar that derives it.
pub struct Counterexample {
    pub grammar: Arc<Grammar>,
    /// `None` if it is too long to write out.
    pub word: Option<Vec<Symbol>>,
    /// A word that is not written out has at least this length.
    pub length: usize,
    pub(crate) is_shortest: bool,
    /// `None` if the tree is too large to build, or the language was described without rules.
    pub tree: Option<Tree>,
    /// The uppermost rules of the tree that no word of both grammars was seen to need. A rule that
    /// such a word needs is doing right work, and is never blamed.
    pub suspects: Vec<RuleId>,
}

impl Counterexample {
    /// `answer` is given for a word that it lacks. A rule that it has copied is not blamed.
    pub(super) async fn new(
        language: &Language,
        witness: &Witness<Symbol>,
        shared_words: &[Vec<Symbol>],
        answer: Option<&Grammar>,
    ) -> Self {
        let Witness { word, length, is_shortest } = witness.clone();
        let grammar = language.hull();
        let mut found = Self {
            grammar: grammar.clone(),
            word,
            length,
            is_shortest,
            tree: None,
            suspects: Vec::new(),
        };
        let (Language::Generated(_), Some(word), ..=MAX_DERIVED_LENGTH) =
            (language, &found.word, length)
        else {
            return found;
        };
        let (parser, budget) = (Parser::new(grammar.clone()), &mut Budget::new(BUDGET));
        let Some(tree) = tree_of(&parser, word, budget).await else { return found };
        let mut is_needed = index_vec![false; grammar.rule_count()];
        for word in shared_words {
            let Some(tree) = tree_of(&parser, word, budget).await else { break };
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
        found.suspects = uppermost_unneeded(grammar, &tree, &is_needed);
        found.tree = Some(tree);
        found
    }

    /// The uppermost rule of the tree that loses symbols to ε, with the variables that vanish in
    /// it. Leaving out such a case is the commonest way to lose a word.
    pub(crate) fn vanishing(&self) -> Option<(RuleId, Vec<Symbol>)> {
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

async fn tree_of(parser: &Rc<Parser>, word: &[Symbol], budget: &mut Budget) -> Option<Tree> {
    let chart = Chart::within(parser, word.to_vec(), budget).await?;
    let tree = Trees::new(Rc::new(chart)).next()?.ok()?;
    budget.spend(40 * tree.nodes.len())?;
    Some(tree)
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
    suspects.truncate(MAX_SUSPECTS);
    suspects.sort_unstable();
    suspects
}
