//! Grammars written as text. After cleaning, the stages are:
//!
//! 1. `arrows` and `split` cut the tokens into statements, one for each arrow;
//! 2. `punctuation` takes off what ends a statement;
//! 3. `resolve` turns each body into symbols, by the heads;
//! 4. `separators`, `ebnf` and `epsilon` turn those into alternatives.

mod arrows;
mod chunks;
mod declarations;
mod ebnf;
mod epsilon;
mod heads;
mod punctuation;
mod resolve;
mod separators;
mod split;
mod stray;

use super::draft::{Draft, too_many_rules};
use super::report::{Mark, Report};
use super::tokens::{Token, Tokens};
use super::{ReadOptions, rest};
use crate::grammar::{Rule, Symbol};
use crate::limits::INPUT_RULES;
use crate::message::Span;

/// A head, an arrow and everything up to the next head.
struct Statement {
    head: String,
    head_span: Span,
    is_angled: bool,
    follows_prose: bool,
    /// Whether a comma or the like parts it from the next on its line.
    is_listed: bool,
    arrow: Token,
    body: Vec<Token>,
}

/// One thing in a body.
#[derive(Clone, Debug)]
struct Item {
    meaning: Meaning,
    span: Span,
    follows_space: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Meaning {
    Symbol(Symbol),
    /// A terminal without quotes, which may yet turn out to be ε, a separator or an operator.
    Bare(Symbol),
    Epsilon,
    Bar,
}

/// A head with the items after its arrow: first all of them, later one alternative.
struct Production {
    head: Symbol,
    items: Vec<Item>,
    arrow: Span,
}

/// What the stages after `split` share.
struct Reader<'a> {
    tokens: &'a Tokens<'a>,
    options: &'a ReadOptions,
    report: &'a mut Report,
    draft: Draft,
}

impl Reader<'_> {
    /// The text of an item that has no quotes; empty for any other.
    fn bare(&self, item: &Item) -> &str {
        match item.meaning {
            Meaning::Bare(terminal) => self.draft.names.of(terminal),
            _ => "",
        }
    }
}

pub(super) async fn read(
    mut tokens: Tokens<'_>,
    options: &ReadOptions,
    report: &mut Report,
) -> Draft {
    arrows::find_unusual(&mut tokens, report);
    rest(tokens.text).await;
    let (mut statements, declarations) = split::split(&tokens, report);
    if statements.len() > INPUT_RULES {
        report.errors.push(too_many_rules());
        return Draft::default();
    }
    rest(tokens.text).await;
    let mut reader = Reader { tokens: &tokens, options, report, draft: Draft::default() };
    punctuation::strip(&mut reader, &mut statements);
    let mut productions = resolve::resolve(&mut reader, &statements, &declarations).await;
    rest(tokens.text).await;
    separators::settle_slashes(&mut reader, &mut productions);
    let productions = ebnf::expand(&mut reader, productions, &statements);
    let mut alternatives = separators::split_at_bars(&mut reader, productions);
    epsilon::settle(&mut reader, &mut alternatives);
    for alternative in alternatives {
        let symbols = alternative.items.into_iter().filter_map(|item| {
            let (symbol, mark) = match item.meaning {
                Meaning::Symbol(symbol) | Meaning::Bare(symbol) => (
                    Some(symbol),
                    if symbol.is_variable() { Mark::Variable } else { Mark::Terminal },
                ),
                Meaning::Epsilon | Meaning::Bar => (None, Mark::Epsilon),
            };
            reader.report.mark(item.span, mark);
            symbol
        });
        reader.draft.rules.push(Rule { head: alternative.head, body: symbols.collect() });
    }
    reader.draft
}
