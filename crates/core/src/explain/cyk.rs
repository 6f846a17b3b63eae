//! The sentences for the CYK table.

use super::text::{Pen, Text, agree, say};
use crate::words::{Cyk, CykStep, Derivation, Direction, Stretch};

/// What to ask before a step is shown.
pub fn cyk_question(cyk: &Cyk, step: CykStep) -> Text {
    let spell = |cell: Stretch| Pen(cyk.grammar.names()).body(&cyk.word[cell.range()]);
    match step {
        CykStep::Fill { cell, split: 0 } => say!("Which variables derive {}?", spell(cell)),
        CykStep::Fill { cell, split } => say!(
            "Which variables derive {}, by the split after {}?",
            spell(cell),
            spell(cell.halves(split)[0])
        ),
        CykStep::Verdict => say!("Is the word in the language?"),
        CykStep::Done => say!("How many steps has the derivation, and why?"),
        _ => say!("Which rule comes next in the tree?"),
    }
}

pub fn cyk_step(cyk: &Cyk, step: CykStep) -> Text {
    let (grammar, pen) = (&cyk.grammar, Pen(cyk.grammar.names()));
    let (start, size) = (pen.symbol(grammar.start()), cyk.word.len());
    let spell = |cell: Stretch| pen.body(&cyk.word[cell.range()]);
    match step {
        CykStep::Blank if size == 0 => say!("The empty word needs no table."),
        CykStep::Blank => say!(
            "Each cell will hold the variables that derive one stretch of the word. The rows go up from single terminals to the whole word."
        ),
        CykStep::Fill { cell, split } => {
            let rules: Vec<_> =
                cyk.rules_for(cell, split).into_iter().map(|id| &grammar.rules()[id]).collect();
            let finding = say!(
                "{} {}, so the cell holds {}.",
                pen.rules(&rules),
                agree(rules.len(), "fits", "fit"),
                pen.symbols(rules.iter().map(|rule| rule.head))
            );
            if cell.length == 1 {
                return say!(
                    "Terminal {} is {}. {}",
                    cell.start + 1,
                    spell(cell),
                    if rules.is_empty() { say!("No variable derives it.") } else { finding }
                );
            }
            let [left, right] = cell.halves(split);
            let variables =
                |half| Text::choice(cyk.variables(half).map(|(variable, _)| pen.symbol(variable)));
            let finding = match [left, right]
                .into_iter()
                .find(|&half| cyk.variables(half).next().is_none())
            {
                Some(empty) => {
                    say!("No variable derives {}, so this split adds nothing.", spell(empty))
                }
                None if rules.is_empty() => say!(
                    "No body is {} followed by {}, so this split adds nothing.",
                    variables(left),
                    variables(right)
                ),
                None => finding,
            };
            say!("Split {} into {} and {}. {}", spell(cell), spell(left), spell(right), finding)
        }
        CykStep::Verdict if size == 0 => say!(
            "In Chomsky normal form, ε is a word only by the rule ${} → ε$, and this grammar {}.",
            start,
            if cyk.accepts() { "has it" } else { "does not have it" }
        ),
        CykStep::Verdict if cyk.accepts() => say!(
            "The top cell holds the start {}, so the word is in the language. Now read its tree back from the table.",
            start
        ),
        CykStep::Verdict => say!(
            "The top cell does not hold the start {}, so the word is not in the language.",
            start
        ),
        CykStep::ReadBack(index) => {
            let Some((tree, cells)) = cyk.tree() else { return Text::default() };
            let node = Derivation::new(&tree, Direction::Leftmost).order[index];
            let parts =
                Text::list(tree.nodes[node].children.iter().map(|&child| spell(cells[child])));
            let rule = tree.rule(node);
            let how = if rule.body.len() == 2 {
                say!(", from the cells of {}", parts)
            } else {
                Text::default()
            };
            say!(
                "{} came into the cell of {} by {}{}.",
                pen.symbol(rule.head),
                spell(cells[node]),
                pen.rule(&rule),
                how
            )
        }
        CykStep::Done => say!(
            "The derivation has exactly 2n − 1 = {} steps, as every one in Chomsky normal form does: {} to grow one variable into n = {}, and {} to turn those into terminals.",
            2 * size - 1,
            size - 1,
            size,
            size
        ),
    }
}
