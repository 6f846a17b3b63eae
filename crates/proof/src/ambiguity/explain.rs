//! The sentences about whether a grammar is ambiguous.

use super::{Ambiguity, Unambiguity};
use cfg_tutor_grammar::Grammar;
use cfg_tutor_notation::Pen;
use cfg_tutor_text::{Text, say};

fn unambiguity(proof: Unambiguity) -> Text {
    let reason = match proof {
        Unambiguity::Finite => {
            say!("The language is finite, and none of its words has two parse trees.")
        }
        Unambiguity::LeftToRight => say!(
            "Build a tree upwards while you read its word from left to right. With a look at \
             the next terminal, there is never a choice between two rules. Such a grammar is \
             called LR(1)."
        ),
        Unambiguity::RightToLeft => say!(
            "Build a tree upwards while you read its word from right to left. With a look at \
             the next terminal, there is never a choice between two rules."
        ),
        Unambiguity::NoOverlap => say!(
            "No two bodies of a variable derive the same word, and no word can be cut in two ways \
             along one body."
        ),
    };
    say!("The grammar is unambiguous.").then(reason)
}

pub fn ambiguity(grammar: &Grammar, found: &Ambiguity) -> Text {
    if let Some(witness) = found.witness() {
        let word = Pen(grammar.names()).body(witness);
        return if found.is_witness_shortest() {
            say!(
                "The grammar is ambiguous: {word} has more than one parse tree, and no shorter \
                 word has.",
                word
            )
        } else {
            say!("The grammar is ambiguous: {word} has more than one parse tree.", word)
        };
    }
    if let Some(proof) = found.proof() {
        return unambiguity(proof);
    }
    let mut text = say!(
        "No word of length up to {length} has two parse trees.",
        length = found.searched_length()
    );
    if found.search.gave_up {
        text = text.then(say!("There are too many longer words to try."));
    }
    text.then(say!("That is no proof: a longer word may have two."))
}
