//! The sentences for switching rules off, and for pumping a tree.

use crate::words::Pumped;
use cfg_tutor_grammar::Symbol;
use cfg_tutor_notation::Pen;
use cfg_tutor_text::{Text, say};

/// It speaks only of the words that were tried.
pub fn losses(pen: Pen<'_>, off: usize, tried: usize, lost: &[Vec<Symbol>]) -> Text {
    match lost {
        _ if tried == 0 => say!("This grammar has no word to show."),
        _ if off == 0 => say!("All the rules are on. Take the tick off a rule to switch it off."),
        [] => say!("None of the words below is lost."),
        [only] => say!("Of the words below, {word} is lost.", word = pen.body(only)),
        [first, ..] => say!(
            "Of the words below, {count} are lost. The first is {word}.",
            count = lost.len(),
            word = pen.body(first)
        ),
    }
}

pub fn pumping(pen: Pen<'_>, pumped: &Pumped) -> Text {
    let variable = pen.symbol(pumped.tree.nodes[pumped.repeats[0]].symbol);
    let word = pen.body(&pumped.tree.word());
    let (v, x) = (Text::letters("v"), Text::letters("x"));
    match pumped.repeats.len() - 1 {
        0 => say!(
            "The lower {variable} has taken the place of the upper one, so {v} and {x} are gone. \
             This is a tree for {word}.",
            variable,
            v,
            x,
            word
        ),
        1 => say!(
            "{variable} stands twice on one way down the tree. The lower one derives {w}, and the \
             upper one derives {all}.",
            variable,
            w = Text::letters("w"),
            all = Text::letters("vwx")
        ),
        copies => say!(
            "The part from one {variable} to the next is used {copies} times, so {v} and {x} are \
             too. This is a tree for {word}.",
            variable,
            copies,
            v,
            x,
            word
        ),
    }
}

pub fn nothing_to_pump() -> Text {
    say!(
        "This tree cannot be pumped. That needs a variable with the same variable below it, and \
         with more terminals under the upper one."
    )
}
