//! Compares the words of each variable before and after a phase.
//!
//! One comparison does for all. Each side gets a new start with a rule `Start → m A` for each
//! variable `A`, where the terminal `m` marks the words that come from `A`.

use super::demand::EachVariable;
use cfg_tutor_grammar::{Grammar, Names, Rule, Symbol, closure};
use cfg_tutor_proof::{Comparison, Coverage, Side, Sides, same_up_to_names};
use std::sync::Arc;

type Grammars = Sides<Arc<Grammar>>;

/// What was found, without the marks. If a variable's words differ, it also gives both grammars
/// with that variable as their start. `None` if there is no variable to compare.
pub(super) async fn compare_variables(
    grammars: &Grammars,
    each: &EachVariable,
    max_length: Option<usize>,
) -> Option<(Comparison, Option<Grammars>)> {
    let kept = kept_variables(grammars, &each.result).await;
    if kept.is_empty() {
        return None;
    }
    let unions = Sides::from_fn(|side| marked_union(&grammars[side], &kept, each.may_lose_epsilon));
    let marked_length = max_length.map(|length| length + 1);
    let mut found = Comparison::of(&(&unions.question).into(), &unions.answer, marked_length).await;
    found.searched_length = found.searched_length.saturating_sub(1);

    let mark_of = |side: Side, word: &[Symbol]| Some(unions[side].name(*word.first()?));
    let changed = Side::BOTH
        .into_iter()
        .find_map(|side| mark_of(side, found.only_in[side].as_ref()?.word.as_ref()?));
    let Some(name) = changed else {
        // A word that is too long to write out does not say whose it is.
        if found.differs() {
            (found.only_in, found.coverage) = (Sides::default(), Coverage::UntriedRules);
        }
        return Some((found, None));
    };
    for side in Side::BOTH {
        let unmarked =
            |word: &Vec<Symbol>| (mark_of(side, word) == Some(name)).then(|| word[1..].to_vec());
        found.shared[side] = found.shared[side].iter().filter_map(unmarked).collect();
        found.only_in[side] = found.only_in[side].take().and_then(|mut witness| {
            witness.word = Some(unmarked(witness.word.as_ref()?)?);
            witness.length -= 1;
            Some(witness)
        });
    }
    let started = |grammar: &Grammar| {
        Some(Arc::new(grammar.started_at(grammar.names().find_variable(name)?)))
    };
    let changed =
        Sides { question: started(&grammars.question)?, answer: started(&grammars.answer)? };
    Some((found, Some(changed)))
}

/// The names of the question's variables that both the tutor and the student have kept.
async fn kept_variables<'a>(grammars: &'a Grammars, result: &Arc<Grammar>) -> Vec<&'a str> {
    let Sides { question, answer } = grammars;
    // The tutor's result is right under any names, so only what the start does not reach is in doubt.
    let is_renamed =
        same_up_to_names(Sides { question: result.clone(), answer: answer.clone() }).await;
    let reachable = closure::reachable(answer);
    let is_kept = |&variable: &Symbol| {
        let has_rules = |grammar: &Grammar| {
            grammar
                .counterpart(answer, variable)
                .is_some_and(|counterpart| !grammar.rules_of(counterpart).is_empty())
        };
        variable != answer.start()
            && !(is_renamed && reachable.contains(variable))
            && has_rules(question)
            && has_rules(result)
    };
    answer.variables().into_iter().filter(is_kept).map(|variable| answer.name(variable)).collect()
}

/// A variable's name is its mark. That may be a terminal of the grammar too, since only the first
/// terminal of a word is read as a mark.
fn marked_union(grammar: &Grammar, variables: &[&str], ignores_epsilon: bool) -> Arc<Grammar> {
    let mut names = Names::clone(grammar.names());
    let (start, mut rules) = (names.fresh("Start".to_owned()), grammar.rules().to_vec().raw);
    for name in variables {
        let mark = names.terminal(name);
        rules.push(Rule::new(start, [mark, names.variable(name)]));
        if ignores_epsilon {
            rules.push(Rule::new(start, [mark]));
        }
    }
    Arc::new(Grammar::new(names, start, rules))
}
