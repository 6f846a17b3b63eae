//! What holds for every grammar: names, definitions, and why each phase keeps the language.

use super::text::{Glyph, Text, say};
use crate::transform::form::Condition;
use crate::transform::{Convention, Method, Phase, Target};

/// `None` is the construction of a grammar from a PDA.
pub fn phase_title(phase: Option<Phase>) -> &'static str {
    let Some(phase) = phase else { return "PDA to grammar" };
    match phase {
        Phase::Start => "Add a new start",
        Phase::Epsilon => "Remove ε-rules",
        Phase::Unit => "Remove unit rules",
        Phase::Generating => "Drop non-generating",
        Phase::Reachable => "Drop unreachable",
        Phase::Terminals => "Isolate terminals",
        Phase::Binarize => "Split long bodies",
        Phase::Inline => "Inline single rules",
        Phase::LeftRecursion => "Remove left recursion",
        Phase::Greibach => "Put a terminal first",
        Phase::LeftCorner => "Turn left corners",
    }
}

pub fn target_title(target: Target) -> &'static str {
    match target {
        Target::Simplified => "Simplified",
        Target::Cnf => "Chomsky normal form",
        Target::Gnf => "Greibach normal form",
    }
}

/// What the members of a phase's closure are called.
pub fn set_name(phase: Option<Phase>) -> &'static str {
    match phase {
        Some(Phase::Epsilon) => "nullable",
        Some(Phase::Generating) => "generating",
        Some(Phase::Reachable) => "reachable",
        _ => "unit pairs",
    }
}

pub fn definition(phase: Option<Phase>, method: Method) -> Text {
    let singly = Convention::of(method).one_at_a_time;
    let Some(phase) = phase else {
        let state = |name: &str| Text::formula(vec![Glyph::Variable(name.into())]);
        return say!(
            "The variable $[pXq]$ derives the words that take the PDA from state {} to state {} while it pops $X$ for good.",
            state("p"),
            state("q")
        );
    };
    say!(match phase {
        Phase::Start => "The new start $S_0$ has the one rule $S_0 → S$, and stands in no body.",
        Phase::Epsilon if singly =>
            "An ε-rule is $A → ε$. Remove one at a time, and never add one that was removed before.",
        Phase::Epsilon =>
            "A variable is nullable if it derives ε: some body of it holds only nullable variables, or nothing.",
        Phase::Unit if singly =>
            "A unit rule is $A → B$. Remove one at a time, and never add one that was removed before.",
        Phase::Unit =>
            "A unit rule is $A → B$, and $( A , B )$ is a unit pair if $A$ derives $B$ by unit rules alone.",
        Phase::Generating =>
            "A symbol is generating if it derives a word: it is a terminal, or has a body of generating symbols.",
        Phase::Reachable =>
            "A symbol is reachable if it is the start, or stands in a body of a reachable variable.",
        Phase::Terminals =>
            "In a body of two or more symbols, each terminal $a$ gives way to a new variable with the rule $T_a → a$.",
        Phase::Binarize =>
            "A body of three or more symbols becomes a cascade: $A → B D E$ turns into $A → B C_1$ and $C_1 → D E$.",
        Phase::Inline =>
            "A variable with a single rule that does not mention it is only a name for that body.",
        Phase::LeftRecursion =>
            "A variable $A$ is left-recursive if it derives a string that starts with $A$, in one step or several.",
        Phase::Greibach =>
            "In Greibach normal form, every body is one terminal followed by any number of variables.",
        Phase::LeftCorner =>
            "$B$ is a left corner of $A$ if $A ⇒* B …$, and $[A/B]$ derives what is left of $A$ after that $B$.",
    })
}

/// Why the phase keeps the language.
pub fn justification(phase: Option<Phase>) -> Text {
    let Some(phase) = phase else {
        return say!(
            "To pop $X$ for good, the PDA makes one move that replaces $X$ with some symbols, and then pops each of those in \
             turn. A rule says just that, and guesses the states in between. Wrong guesses give variables that derive nothing, \
             and the clean-up drops them. So leftmost derivations match accepting runs, move for move."
        );
    };
    say!(match phase {
        Phase::Start => "Every derivation now begins with $S_0 ⇒ S$ and goes on exactly as before.",
        Phase::Epsilon =>
            "Take a parse tree and cut off every branch that yields ε. Each node that is left uses an old body with \
             some nullable variables missing, and that is a new rule. The other way round, a missing variable can be put back and \
             made to vanish. Only the word ε has no tree left, so it needs a rule of its own or is lost.",
        Phase::Unit =>
            "In a derivation, a run of unit rules $A ⇒* B$ must end in a non-unit rule $B → α$. The new rule $A → α$ \
             does the same in one step. The other way round, each new rule can be unfolded into such a run.",
        Phase::Generating =>
            "Every symbol in the derivation of a word ends up as terminals, so it is generating. A rule that \
             mentions any other symbol is in no such derivation, and nothing is lost with it.",
        Phase::Reachable =>
            "Every symbol in a derivation from the start is reachable, so the other rules are never used. This \
             phase comes after the generating one, because dropping rules there can cut symbols off.",
        Phase::Terminals =>
            "$T_a$ has the one rule $T_a → a$, so wherever it stands it must become $a$. A derivation only takes more steps.",
        Phase::Binarize =>
            "Each new variable has one rule, so a cascade that has begun must unfold into the whole of the old body.",
        Phase::Inline =>
            "The variable can only ever become its one body, so we may as well take that step in advance.",
        Phase::LeftRecursion | Phase::Greibach =>
            "Substitution lemma: the $B$ in $A → B γ$ must be rewritten some time, so it may \
             be rewritten at once, in every possible way. Left-recursion lemma: $A → A α | β$ derives one β followed by any \
             number of α's, and so do $A → β | β Z$ and $Z → α | α Z$. Every step is one of these two.",
        Phase::LeftCorner =>
            "The left edge of a parse tree runs from $A$ down to the first terminal. The new rules walk that edge \
             upwards instead: the terminal first, then the rest of each body on the way back to $A$. The same subtrees are met \
             in the same order, and there is at most one new variable for each pair of old ones.",
    })
}

pub fn condition(condition: Condition, keeps_epsilon: bool) -> &'static str {
    match condition {
        Condition::StartInNoBody => "The start variable is in no body",
        Condition::NoEpsilonRules if keeps_epsilon => {
            "No ε-rule, except on a start that is in no body"
        }
        Condition::NoEpsilonRules => "No ε-rule",
        Condition::NoUnitRules => "No unit rule",
        Condition::NoUnitCycles => "No cycle of unit rules",
        Condition::AllGenerating => "Every symbol is generating",
        Condition::AllReachable => "Every symbol is reachable",
        Condition::TerminalsAlone => "A terminal is always alone in its body",
        Condition::AtMostTwoSymbols => "No body has more than two symbols",
        Condition::NoLeftRecursion => "No left recursion",
        Condition::TerminalFirst => "No body starts with a variable",
        Condition::VariablesAfterFirst => "Only variables follow the first symbol",
    }
}

/// Completes "The rule …", for a rule that breaks the condition.
pub fn breach(condition: Condition, keeps_epsilon: bool) -> &'static str {
    match condition {
        Condition::StartInNoBody => "has the start variable in its body",
        Condition::NoEpsilonRules if keeps_epsilon => {
            "is an ε-rule, which only a start that is in no body may have"
        }
        Condition::NoEpsilonRules => "is an ε-rule",
        Condition::NoUnitRules => "is a unit rule",
        Condition::NoUnitCycles => "is on a cycle of unit rules",
        Condition::AllGenerating => "mentions a symbol that is not generating",
        Condition::AllReachable => "cannot be reached from the start",
        Condition::TerminalsAlone => "has a terminal in a body of two or more symbols",
        Condition::AtMostTwoSymbols => "has more than two symbols",
        Condition::NoLeftRecursion => "is left-recursive",
        Condition::TerminalFirst => "starts with a variable",
        Condition::VariablesAfterFirst => "has a terminal after its first symbol",
    }
}
