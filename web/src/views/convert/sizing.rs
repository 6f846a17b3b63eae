//! How much room a grammar needs, which decides the size of its type.

use cfg_tutor_core::conversion::Conversion;
use cfg_tutor_core::phases::GrammarRecord;
use cfg_tutor_core::record::Finding;
use cfg_tutor_grammar::Grammar;
use cfg_tutor_grammar::closure::SetKind;

const SYMBOLS_PER_LINE: usize = 14;
/// A grammar with more heads gets the smallest type anyway.
const COUNTED_HEADS: usize = 16;

const LINES_OF_A_GRAPH: usize = 4;

/// About how many lines it takes in one of two panes.
fn lines(grammar: &Grammar) -> usize {
    let width = |head| grammar.rules_of(head).iter().map(|rule| rule.body.len() + 1).sum::<usize>();
    grammar.heads().take(COUNTED_HEADS).map(|head| width(head).div_ceil(SYMBOLS_PER_LINE)).sum()
}

pub fn has_graph(record: &GrammarRecord) -> bool {
    matches!(record.finding, Finding::Pairs(_) | Finding::Set(SetKind::Reachable, _))
}

/// The same for the steps of a run, with any graph under the panes.
pub fn lines_of_run(record: &GrammarRecord) -> usize {
    lines(&record.input).max(lines(&record.output)).max(1)
        + if has_graph(record) { LINES_OF_A_GRAPH } else { 0 }
}

/// One size for a whole presentation, by the most that any of its grammars needs.
pub fn type_size(conversion: &Conversion) -> &'static str {
    let grammars = conversion
        .phase_runs()
        .map(|(_, record)| &record.output)
        .chain([conversion.source().full_grammar()]);
    match grammars.map(|grammar| lines(grammar)).max() {
        Some(0..=8) => "large",
        Some(9..=11) => "medium",
        _ => "small",
    }
}
