//! What is said about the `left-corner` phase.

use super::change::{Birth, Change};
use super::wording::{Hints, PhaseWords, StageWords, StepWords};
use crate::phases::GrammarRecord;
use crate::phases::left_corner::{Step, remainder_name};
use cfg_tutor_grammar::Symbol;
use cfg_tutor_notation::distinct;
use cfg_tutor_text::{Glyph, Text, say};

pub(super) const WORDS: PhaseWords = PhaseWords {
    stage: StageWords {
        title: "Turn left corners",
        definition: |_| {
            say!(
                "$B$ is a left corner of $A$ if $A ⇒* B …$, and $[A/B]$ derives what is left of \
                 $A$ after that $B$."
            )
        },
        recipe: |_| {
            say!(
                "Begin each variable with a body that has a terminal first. New variables then \
                 derive what is left, from that corner up to the head."
            )
        },
        timing: |_| {
            say!(
                "It comes last, because it needs a grammar without ε-rules. Short bodies keep its \
                 result small."
            )
        },
        justification: || {
            say!(
                "The left edge of a parse tree runs from $A$ down to the first terminal. The new \
                 rules walk that edge upwards instead: the terminal first, then the rest of each \
                 body on the way back to $A$. The same subtrees are met in the same order, and \
                 there is at most one new variable for each pair of old ones."
            )
        },
    },
    idle: |_| {
        say!(
            "Every body is a terminal followed by variables already: this phase has nothing to do."
        )
    },
};

impl StepWords for Step {
    fn title(&self, _: &GrammarRecord) -> Option<&'static str> {
        None
    }

    fn sentence(&self, change: &Change<'_>) -> Text {
        match *self {
            Self::TurnAround(variable) => turning(change, variable),
            Self::Absorb(variable) => say!(
                "{variable} only ever stood first in a body, where its rules have now been built \
                 in. Nothing needs them any more.",
                variable = change.pen.symbol(variable)
            ),
        }
    }

    fn question(&self, change: &Change<'_>) -> Option<Text> {
        let (Self::TurnAround(variable) | Self::Absorb(variable)) = *self;
        Some(say!(
            "What becomes of the rules of {variable}?",
            variable = change.pen.symbol(variable)
        ))
    }

    fn origin(&self, birth: &Birth<'_>) -> Option<Text> {
        let Birth { rule, source, .. } = birth;
        match self {
            Self::TurnAround(_) => {
                Some(say!("{rule} is {source} read from its left corner.", rule, source))
            }
            Self::Absorb(_) => None,
        }
    }

    fn hints(&self, _: &Change<'_>) -> Option<Hints> {
        None
    }
}

fn turning(change: &Change<'_>, variable: Symbol) -> Text {
    let pen = change.pen;
    let corners = distinct(change.used.iter().filter_map(|rule| rule.leading_variable()));
    say!(
        "{head} can begin with {corners}. Write its words from the first terminal on: {remainder} \
         derives what is left of {head} after a leading {corner}.",
        head = pen.symbol(variable),
        corners = Text::choice(corners.iter().map(|&corner| pen.symbol(corner))),
        remainder = Glyph::Variable(remainder_name(pen.0, variable, corners[0]).into()),
        corner = pen.symbol(corners[0])
    )
}
