//! Which words a grammar loses when some of its rules are switched off.

use super::chart::{Parser, accepts};
use cfg_tutor_grammar::{Grammar, RuleId, Symbol};
use cfg_tutor_text::Error;
use std::sync::Arc;

/// Those of `words` that the other rules do not derive.
pub async fn lost_without(
    grammar: &Grammar,
    off: &[RuleId],
    words: &[Vec<Symbol>],
) -> Result<Vec<Vec<Symbol>>, Error> {
    let kept = grammar.rules().iter_enumerated().filter(|(id, _)| !off.contains(id));
    let rules = kept.map(|(_, rule)| rule.clone()).collect();
    let parser =
        Parser::new(Arc::new(Grammar::new(grammar.names().clone(), grammar.start(), rules)));
    let mut lost = Vec::new();
    for word in words {
        if !accepts(&parser, word.clone()).await? {
            lost.push(word.clone());
        }
    }
    Ok(lost)
}
