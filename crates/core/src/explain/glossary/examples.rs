//! Finds something in a grammar that shows what a term means.

use cfg_tutor_grammar::closure::{self, proving_words};
use cfg_tutor_grammar::{Grammar, Rule};
use cfg_tutor_notation::Pen;
use cfg_tutor_text::{Text, say};

pub(super) fn pen(grammar: &Grammar) -> Pen<'_> {
    Pen(grammar.names())
}

/// A sentence on the first rule that fits, from the rule, its head and its body.
pub(super) fn of_rule(
    grammar: &Grammar,
    fits: fn(&Rule) -> bool,
    sentence: fn(Text, Text, Text) -> Text,
) -> Option<Text> {
    let (rule, pen) = (grammar.rules().iter().find(|rule| fits(rule))?, pen(grammar));
    Some(sentence(pen.rule(rule), pen.symbol(rule.head), pen.body(&rule.body)))
}

pub(super) fn fitting(grammar: &Grammar, fits: fn(&Rule) -> bool) -> Option<Text> {
    let on_one = |wanted| {
        grammar
            .rules()
            .iter()
            .find(|rule| fits(rule) == wanted && !rule.body.is_empty())
            .map(|rule| pen(grammar).rule(rule))
    };
    let good = on_one(true).map(|rule| say!("{rule} has this form.", rule)).unwrap_or_default();
    let bad =
        on_one(false).map(|rule| say!("{rule} does not have this form.", rule)).unwrap_or_default();
    Some(good.then(bad)).filter(|text| !text.is_empty())
}

pub(super) fn word_of_start(grammar: &Grammar) -> Option<Text> {
    let generating = closure::generating(grammar);
    let word = &proving_words(grammar, &generating)[generating.position(grammar.start())?];
    Some(say!(
        "Here ${start} ⇒* {word}$.",
        start = pen(grammar).symbol(grammar.start()),
        word = pen(grammar).body(word)
    ))
}
