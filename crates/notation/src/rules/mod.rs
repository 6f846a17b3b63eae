//! Grammars written as text. After cleaning, there are three stages, each a folder:
//!
//! 1. `statements` cuts the tokens into heads and bodies, and takes off what is no part of a rule;
//! 2. `symbols` turns each body into symbols;
//! 3. `signs` decides which unquoted symbols are bars, operators or ε, and audits the rest.
//!
//! Each guess has one file, which holds its evidence and its note. A later stage never undoes an
//! earlier one, and no guess touches a symbol that the user or the text has settled.

mod parts;
mod signs;
mod statements;
mod symbols;

use crate::draft::{Draft, too_many_rules};
use crate::options::ReadOptions;
use crate::pause::pause_if_long;
use crate::report::{Highlight, Report, Unquoted};
use crate::tokens::Tokens;
use cfg_tutor_grammar::limits::MAX_INPUT_RULES;
use cfg_tutor_grammar::{Rule, Symbol};
use cfg_tutor_text::{Level, Span};
use parts::{ItemKind, Production, RuleContext};
use rustc_hash::{FxHashMap, FxHashSet};

pub(super) async fn read(
    mut tokens: Tokens<'_>,
    options: &ReadOptions,
    report: &mut Report,
) -> Draft {
    let (mut statements, declarations) = statements::cut(&mut tokens, report).await;
    if statements.len() > MAX_INPUT_RULES {
        report.errors.push(too_many_rules());
        return Draft::default();
    }
    let mut reader = RuleContext {
        tokens: &tokens,
        options,
        declarations: &declarations,
        report,
        draft: Draft::default(),
        classes: Vec::new(),
    };
    statements::tidy(&mut reader, &mut statements);
    let productions = symbols::resolve(&mut reader, &statements).await;
    pause_if_long(tokens.text).await;
    let alternatives = signs::interpret(&mut reader, productions, &statements).await;
    list_unquoted(&mut reader, &alternatives);
    write_rules(reader, alternatives)
}

/// The symbols that the user may ask to have read in another way.
fn list_unquoted(reader: &mut RuleContext<'_>, alternatives: &[Production]) {
    let guesses = reader.report.notes.iter().filter(|note| note.level == Level::Guess);
    let doubted: Vec<Span> =
        guesses.filter_map(|note| Some(note.place.as_ref()?.span.clone())).collect();
    let mut is_doubtful = FxHashMap::default();
    let heads: FxHashSet<_> = alternatives.iter().map(|alternative| alternative.head).collect();
    for item in alternatives.iter().flat_map(|alternative| &alternative.items) {
        let is_open = |symbol: &Symbol| {
            !matches!(item.meaning, ItemKind::Quoted(_)) && !heads.contains(symbol)
        };
        if let Some(symbol) = item.meaning.symbol().filter(is_open) {
            *is_doubtful.entry(symbol).or_insert(false) |=
                doubted.iter().any(|span| span.contains(&item.span.start));
        }
    }
    reader.report.unquoted = is_doubtful
        .into_iter()
        .map(|(symbol, is_doubtful)| Unquoted { symbol, is_doubtful })
        .collect();
}

fn write_rules(mut reader: RuleContext<'_>, alternatives: Vec<Production>) -> Draft {
    for Production { head, items, .. } in alternatives {
        let body = items.iter().filter_map(|item| item.meaning.symbol()).collect();
        for item in items {
            let mark = match item.meaning.symbol() {
                Some(symbol) if symbol.is_variable() => Highlight::Variable,
                Some(_) => Highlight::Terminal,
                None => Highlight::Epsilon,
            };
            reader.report.mark(item.span, mark);
        }
        reader.draft.rules.push(Rule { head, body });
    }
    reader.draft
}
