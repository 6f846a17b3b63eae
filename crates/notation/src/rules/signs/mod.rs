//! Decides which unquoted symbols are bars, operators or ε, and audits those that are left.

mod alternatives;
mod audit;
mod ebnf;
mod epsilon;
mod placement;
mod separators;
mod settled;

use super::parts::{Production, RuleContext, Statement};
use crate::pause::pause_if_long;

/// Returns one production for each alternative.
pub(super) async fn interpret(
    reader: &mut RuleContext<'_>,
    mut productions: Vec<Production>,
    statements: &[Statement],
) -> Vec<Production> {
    settled::apply(reader, &mut productions);
    separators::guess(reader, &mut productions);
    let productions = ebnf::expand(reader, productions, statements);
    let mut alternatives = alternatives::split(reader, productions);
    pause_if_long(reader.tokens.text).await;
    epsilon::settle(reader, &mut alternatives);
    audit::audit(reader, &alternatives);
    alternatives
}
