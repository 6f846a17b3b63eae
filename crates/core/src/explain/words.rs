//! The sentences about words and their trees.

pub use super::cyk::{cyk_question, cyk_step};
use super::text::{Glyph, Pen, Text, agree, say};
use crate::grammar::{Grammar, Symbol};
use crate::limits::counted;
use crate::transform::{Phase, Run};
use crate::words::{
    AmbiguitySearch, Carried, Derivation, Direction, Membership, Rejection, Tree, TreeCount,
};

/// A sentence gives only the length of a longer count.
pub const SHOWN_DIGITS: usize = 40;

pub fn rejection(grammar: &Grammar, word: &[Symbol], rejection: &Rejection) -> Text {
    let pen = Pen(grammar.names());
    let (length, expected, prefix_is_word) = match rejection {
        Rejection::EmptyLanguage => {
            return say!(
                "The language is empty: {} derives no word at all.",
                pen.symbol(grammar.start())
            );
        }
        Rejection::UnknownTerminal(name) => {
            let name = Text::formula(vec![Glyph::Terminal(crate::message::excerpt(name).into())]);
            return match grammar.terminals() {
                terminals if terminals.is_empty() => {
                    say!("{} is not a terminal: this grammar has none.", name)
                }
                terminals => say!(
                    "{} is not a terminal of this grammar, which has {}.",
                    name,
                    pen.symbols(terminals)
                ),
            };
        }
        Rejection::Stuck { length, expected, prefix_is_word } => {
            (*length, expected, *prefix_is_word)
        }
    };
    let options = Text::choice(
        expected
            .iter()
            .map(|&terminal| pen.symbol(terminal))
            .chain(prefix_is_word.then(|| say!("the end of the word"))),
    );
    let prefix = match length.checked_sub(12) {
        Some(skipped @ 1..) => {
            say!("the first {} terminals, $… {}$,", length, pen.body(&word[skipped..length]))
        }
        _ => pen.body(&word[..length]),
    };
    match (length, word.get(length)) {
        (0, None) => say!(
            "{} is not nullable. A word must begin with {}.",
            pen.symbol(grammar.start()),
            options
        ),
        (0, Some(_)) if expected.is_empty() => say!("The only word is ε."),
        (0, Some(&next)) => {
            say!("No word begins with {}. At the beginning can come {}.", pen.symbol(next), options)
        }
        (_, None) => say!("It stops too early. After {} must come {}.", prefix, options),
        (_, Some(&next)) => {
            say!("After {} can come {}, but not {}.", prefix, options, pen.symbol(next))
        }
    }
}

pub fn tree_count(grammar: &Grammar, count: &TreeCount) -> Text {
    match count {
        TreeCount::Infinite(cycle) => {
            say!(
                "It has infinitely many parse trees, since the cycle {} can be repeated at will.",
                Pen(grammar.names()).chain(cycle, "⇒*")
            )
        }
        TreeCount::Finite(_) if !count.is_at_least(2) => say!("It has one parse tree."),
        TreeCount::Finite(_) => match count.to_string() {
            digits if digits.len() > SHOWN_DIGITS => {
                say!("Its number of parse trees has {} digits.", digits.len())
            }
            digits => say!("It has {} parse trees.", digits),
        },
    }
}

/// Why a word is rejected, or how many trees it has.
pub fn membership(grammar: &Grammar, membership: &Membership) -> Text {
    let mut text = match (&membership.verdict, membership.count(), &membership.refusal) {
        (_, _, Some(refusal)) => refusal.message.as_str().into(),
        (Some(Err(reason)), ..) => rejection(grammar, &membership.word.terminals, reason),
        (_, Some(count), _) => tree_count(grammar, count),
        _ => Text::default(),
    };
    if membership.word.has_other_reading {
        text += say!(
            " It was read as {}; use spaces for another reading.",
            Pen(grammar.names()).body(&membership.word.terminals)
        );
    }
    text
}

pub fn search_result(grammar: &Grammar, search: &AmbiguitySearch) -> Text {
    if let Some(witness) = &search.witness {
        return say!(
            "The grammar is ambiguous: {} has more than one parse tree, and no shorter word has.",
            Pen(grammar.names()).body(witness)
        );
    }
    if search.proved_unambiguous() {
        return say!(
            "The language is finite, and none of its words has two parse trees. So the grammar is unambiguous."
        );
    }
    let limit = if search.gave_up { " There are too many longer words to try." } else { "" };
    say!(
        "No word of length up to {} has two parse trees.{} That is no proof: a longer word may have two.",
        search.searched_length(),
        limit
    )
}

/// The sentence after `steps` steps of a derivation.
pub fn derivation_step(
    grammar: &Grammar,
    derivation: &Derivation<'_>,
    direction: Direction,
    steps: usize,
) -> Text {
    let (pen, side) = (
        Pen(grammar.names()),
        if direction == Direction::Leftmost { "leftmost" } else { "rightmost" },
    );
    let Some(&node) = steps.checked_sub(1).and_then(|last| derivation.order.get(last)) else {
        return say!(
            "Begin with {}. A {} derivation always rewrites the {} variable.",
            pen.symbol(grammar.start()),
            side,
            side
        );
    };
    let rule = derivation.tree.rule(node);
    let mut text = say!(
        "The {} variable is {}. Rewrite it by {}.",
        side,
        pen.symbol(rule.head),
        pen.rule(&rule)
    );
    if steps == derivation.order.len() {
        text += say!(
            " No variable is left: the leaves spell the word, after {}.",
            counted(steps, "step")
        );
    }
    text
}

pub fn difference(grammar: &Grammar, trees: [&Tree; 2]) -> Text {
    let Some(node) = trees[0].first_difference(trees[1]) else { return Text::default() };
    let step = trees[0].nodes[..=node].iter().filter(|node| node.symbol.is_variable()).count();
    let [first, second] = trees.map(|tree| Pen(grammar.names()).rule(&tree.rule(node)));
    say!(
        "The leftmost derivations part at step {}: one takes {}, and the other {}.",
        step,
        first,
        second
    )
}

/// What one phase does to a tree.
pub fn carrying(run: &Run, before: &Carried, after: Option<&Carried>) -> Text {
    let pen = Pen(run.output.names());
    let (old, old_count) = (&before.tree, before.tree.nodes.len());
    let Some(after) = after else {
        return match run.phase {
            Some(Phase::Epsilon) => {
                say!("This method drops ε from the language, so the word has no tree from here on.")
            }
            _ => say!(
                "This phase rebuilds trees from their left edge, so their nodes no longer correspond."
            ),
        };
    };
    let (new, new_count) = (&after.tree, after.tree.nodes.len());
    let has_new_start = run.input.start() != run.output.start();
    let lost = |node: &usize| {
        old.nodes[*node].symbol.is_variable()
            && !run.output.rules_of(old.nodes[*node].symbol).contains(&old.rule(*node))
    };
    let example =
        (0..old_count).find(lost).map(|node| pen.rule(&old.rule(node))).unwrap_or_default();
    let mut text = match run.phase {
        Some(Phase::Epsilon) if old.word().is_empty() => {
            return say!(
                "The whole tree yields ε, so all that is left is {}.",
                pen.rule(&new.rule(0))
            );
        }
        Some(Phase::Start) => Text::default(),
        _ if old_count + usize::from(has_new_start) == new_count => {
            say!("This tree uses no rule that the phase takes away, so it stays as it is.")
        }
        Some(Phase::Epsilon) => {
            let widths = old.widths();
            let tops: Vec<_> = (1..old_count)
                .filter(|&id| {
                    widths[id] == 0 && old.nodes[id].parent.is_some_and(|parent| widths[parent] > 0)
                })
                .collect();
            let verb = agree(
                tops.len(),
                "branch under {} yields ε, so it vanishes",
                "branches under {} yield ε, so they vanish",
            );
            say!(
                "The {}. The phase added the shorter rules that are left.",
                say!(verb, pen.symbols(old.symbols(&tops)))
            )
        }
        Some(Phase::Unit) => say!(
            "Each chain of unit rules, such as {}, collapses. Its top node takes the body at its foot, which it has inherited.",
            example
        ),
        Some(Phase::Terminals) => {
            say!("Each terminal in a long body, as in {}, gets its new variable above it.", example)
        }
        Some(Phase::Binarize) => say!(
            "A long rule such as {} unfolds into a cascade. Fold the new variables back, and it is the old rule again.",
            example
        ),
        _ => say!("Each variable with a single rule hands its children to its parent."),
    };
    if has_new_start {
        text += say!(
            if text.is_empty() {
                "The new start {} goes on top."
            } else {
                " The new start {} goes on top."
            },
            pen.symbol(run.output.start())
        );
    }
    text
}
