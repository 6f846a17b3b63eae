//! Guess: a left side such as `bB` or `CB` is two symbols and not a name, so the grammar is refused.
//!
//! Evidence: the other heads are single letters, and its capitals are symbols elsewhere.

use super::chunks::SymbolStyle;
use crate::lexicon::{is_short_name, looks_like_word};
use crate::rules::parts::{RuleContext, Statement};
use crate::rules::statements::not_context_free;
use rustc_hash::FxHashSet;

pub(super) fn check(
    reader: &mut RuleContext<'_>,
    statements: &[Statement],
    style: &SymbolStyle,
    whole_chunks: &FxHashSet<Vec<char>>,
) {
    let is_doubtful = |s: &&Statement| {
        !s.is_angled
            && !is_short_name(&s.head)
            && s.head.chars().all(char::is_alphanumeric)
            && s.head.chars().count() <= 4
    };
    if !statements.iter().all(|s| is_short_name(&s.head) || is_doubtful(&s))
        || !statements.iter().any(|s| is_doubtful(&s))
    {
        return;
    }
    let mut lone_capitals: FxHashSet<char> = statements
        .iter()
        .filter(|s| s.head.chars().count() == 1)
        .flat_map(|s| s.head.chars())
        .collect();
    for chunk in whole_chunks {
        let mut at = 0;
        for (length, _) in style.letter_by_letter(chunk, false, false) {
            if length == 1 {
                lone_capitals.insert(chunk[at]);
            }
            at += length;
        }
    }
    for statement in statements.iter().filter(is_doubtful) {
        let name: Vec<char> = statement.head.chars().collect();
        let mut capitals = name.iter().filter(|c| c.is_uppercase()).peekable();
        let is_used_as_name = style.is_spaced && whole_chunks.contains(&name);
        // `Xa → a` names a variable after its terminal.
        let names_its_body =
            reader.tokens.text_of(&statement.body).trim() == name[1..].iter().collect::<String>();
        let is_word =
            looks_like_word(&statement.head) && !name[1..].iter().any(|c| c.is_uppercase());
        let is_symbols = capitals.peek().is_some()
            && (name[0].is_lowercase() || capitals.all(|c| lone_capitals.contains(c)));
        let is_stand_in = names_its_body && name[0].is_uppercase() && !name[1].is_uppercase();
        if is_symbols && !is_used_as_name && !is_word && !is_stand_in {
            reader.report.error(statement.head_span.clone(), not_context_free(&statement.head));
        }
    }
}
