//! The sentences about derivations and parse trees.
#![warn(clippy::wildcard_enum_match_arm)]

use crate::phases::{GrammarRecord, Phase, TreeChange};
use crate::words::{Carried, Derivation, NodeId, Tree};
use cfg_tutor_grammar::Grammar;
use cfg_tutor_notation::Pen;
use cfg_tutor_text::{NamedEnum, Text, say};

/// The sentence after some steps of a derivation.
pub fn derivation_step(grammar: &Grammar, derivation: &Derivation<'_>, steps: usize) -> Text {
    let (pen, outermost) = (Pen(grammar.names()), derivation.direction.name());
    let Some(node) = derivation.node_of_step(steps) else {
        return say!(
            "Begin with {start}. A {outermost} derivation always rewrites the {outermost} \
             variable.",
            start = pen.symbol(grammar.start()),
            outermost
        );
    };
    let rule = derivation.tree.rule(node);
    let text = say!(
        "The {outermost} variable is {head}. Rewrite it by {rule}.",
        outermost,
        head = pen.symbol(rule.head),
        rule = pen.rule(&rule)
    );
    if steps < derivation.step_count() {
        return text;
    }
    text.then(say!(
        "No variable is left: the leaves spell the word, after {steps} {steps|step|steps}.",
        steps
    ))
}

pub fn difference(grammar: &Grammar, trees: [&Tree; 2]) -> Text {
    let Some(parting) = trees[0].first_difference(trees[1]) else { return Text::default() };
    let step = trees[0].variables().take_while(|&node| node <= parting).count();
    let [one, other] = trees.map(|tree| Pen(grammar.names()).rule(&tree.rule(parting)));
    say!(
        "The leftmost derivations first differ at step {step}: one takes {one}, and the other \
         {other}.",
        step,
        one,
        other
    )
}

/// What one phase does to a tree.
pub fn carrying(
    phase: Phase,
    record: &GrammarRecord,
    before: &Carried,
    after: Option<&Carried>,
) -> Text {
    let (pen, change, old) =
        (Pen(record.output.names()), phase.profile().tree_change, &before.tree);
    let Some(Carried { tree: new, .. }) = after else {
        return if change == TreeChange::Prune {
            say!("This method drops ε from the language, so the word has no tree from here on.")
        } else {
            say!(
                "This phase rebuilds trees from their left edge, so their nodes no longer \
                 correspond."
            )
        };
    };
    if change == TreeChange::Prune && old.word().is_empty() {
        return say!(
            "The whole tree yields ε, so all that is left is {rule}.",
            rule = pen.rule(&new.rule(NodeId::ROOT))
        );
    }
    let has_new_start = record.input.start() != record.output.start();
    let is_kept = old.nodes.len() + usize::from(has_new_start) == new.nodes.len();
    let text = if !is_kept {
        what_changes(change, record, old)
    } else if change == TreeChange::None && has_new_start {
        Text::default()
    } else {
        say!("This tree uses no rule that the phase takes away, so it stays as it is.")
    };
    if !has_new_start {
        return text;
    }
    text.then(say!("The new start {start} goes on top.", start = pen.symbol(record.output.start())))
}

fn what_changes(change: TreeChange, record: &GrammarRecord, old: &Tree) -> Text {
    let pen = Pen(record.output.names());
    let lost =
        old.variables().map(|node| old.rule(node)).find(|rule| record.output.id_of(rule).is_none());
    let example = lost.map(|rule| pen.rule(&rule)).unwrap_or_default();
    match change {
        TreeChange::Prune => pruning(pen, old),
        TreeChange::Collapse => say!(
            "Each chain of unit rules, such as {example}, collapses. Its top node takes the body \
             at its foot, which it has inherited.",
            example
        ),
        TreeChange::Cover => say!(
            "Each terminal in a long body, as in {example}, gets its new variable above it.",
            example
        ),
        TreeChange::Cascade => say!(
            "A long rule such as {example} unfolds into a cascade. Fold the new variables back, \
             and it is the old rule again.",
            example
        ),
        TreeChange::Factor => say!(
            "A rule such as {example} keeps its beginning, and the rest of its body moves below a \
             new variable.",
            example
        ),
        TreeChange::Splice => {
            say!("Each variable with a single rule hands its children to its parent.")
        }
        // A tree that is still there after these is as it was.
        TreeChange::None | TreeChange::Rebuild => Text::default(),
    }
}

fn pruning(pen: Pen<'_>, old: &Tree) -> Text {
    let widths = old.widths();
    let is_top = |&id: &NodeId| {
        widths[id] == 0 && old.nodes[id].parent.is_some_and(|parent| widths[parent] > 0)
    };
    let nodes: Vec<NodeId> = old.nodes.indices().filter(is_top).collect();
    let tops = pen.symbols(old.symbols(&nodes));
    let text = match nodes.len() {
        1 => say!("The branch under {tops} yields ε, so it vanishes.", tops),
        _ => say!("The branches under {tops} yield ε, so they vanish.", tops),
    };
    text.then(say!("The phase added the shorter rules that are left."))
}
