//! Cuts the tokens into statements, and takes off what is no part of a rule.

mod arrows;
mod continuation;
mod declarations;
mod endings;
mod heads;
mod numbers;
mod remarks;
mod sentences;
mod signed_names;
mod spaced_names;
mod split;
mod stray;
mod versions;

pub(crate) use heads::{name, not_context_free};

use super::parts::{Declarations, RuleContext, Statement};
use crate::pause::pause_if_long;
use crate::report::Report;
use crate::tokens::Tokens;

pub(super) async fn cut(
    tokens: &mut Tokens<'_>,
    report: &mut Report,
) -> (Vec<Statement>, Declarations) {
    spaced_names::join(tokens);
    signed_names::join(tokens);
    arrows::find_unusual(tokens, report);
    pause_if_long(tokens.text).await;
    let found = split::split(tokens, report);
    pause_if_long(tokens.text).await;
    found
}

pub(super) fn tidy(reader: &mut RuleContext<'_>, statements: &mut Vec<Statement>) {
    versions::choose(reader, statements);
    remarks::strip(reader, statements);
    sentences::choose(reader, statements);
    numbers::strip(reader, statements);
    endings::strip(reader, statements);
}
