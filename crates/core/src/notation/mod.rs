//! Text and files in, text out. Reading goes: decode, recognise the format, clean, split into
//! rules, resolve symbols. Every stage keeps spans into the original text.

mod arrows;
mod code_pages;
mod cuts;
mod decode;
mod delta;
mod derivations;
mod described;
mod dialects;
mod dictionary;
mod draft;
mod headers;
mod jflap;
mod json;
mod lexicon;
mod machine;
mod machine_audit;
mod options;
mod powers;
mod print;
mod print_pda;
mod remarks;
mod report;
mod runs;
mod snippet;
mod speller;
mod start;
mod symbols;
mod text;
mod tokens;
mod treatment;
mod vocabulary;
mod word_lists;
mod yacc;

use crate::description::Description;
use crate::grammar::Grammar;
use crate::limits::INPUT_BYTES;
use crate::pda::Pda;
#[cfg(feature = "code-pages")]
pub use code_pages::BuiltIn;
pub use code_pages::CodePages;
pub(crate) use cuts::{WrittenCut, read_cut};
pub use decode::decode;
pub use derivations::Form;
pub(crate) use derivations::{read_derivations, spell_derivation};
use draft::Draft;
pub(crate) use jflap::is_xml;
pub use jflap::{JflapFile, pda_to_jflap, to_jflap};
pub use json::to_json_file;
pub(crate) use lexicon::{could_mean_epsilon, spells_epsilon};
use machine::MachineDraft;
pub use options::ReadOptions;
pub use print_pda::pda_text;
use report::Report;
pub use report::{Mark, Unquoted};
pub(crate) use runs::RunReader;
pub(crate) use snippet::{SnippetError, read_snippet};
pub(crate) use start::is_named_like_start;
pub(crate) use symbols::{SymbolReader, means_nothing, spell_symbol};
use tokens::Tokens;
pub(crate) use tokens::{composed, latin_twin};
pub use treatment::Treatment;
pub(crate) use vocabulary::Vocabulary;
pub(crate) use word_lists::WordListReader;

pub(crate) enum Input {
    Grammar(Grammar),
    Pda(Pda),
    Description(Description),
}

enum Content {
    Grammar(Draft),
    Machine(MachineDraft),
    Description(Description),
}

/// There is no input exactly when the report has errors.
pub(crate) async fn read_text(text: &str, options: &ReadOptions) -> (Option<Input>, Report) {
    let mut report = Report::default();
    let content = recognise_and_read(text, options, &mut report).await;
    rest(text).await;
    let input = content.and_then(|content| match content {
        Content::Grammar(draft) => draft.finish(options, &mut report).map(Input::Grammar),
        Content::Machine(draft) => draft.finish(options, &mut report).map(Input::Pda),
        Content::Description(description) => Some(Input::Description(description)),
    });
    report.finish(text);
    (input, report)
}

async fn recognise_and_read(
    text: &str,
    options: &ReadOptions,
    report: &mut Report,
) -> Option<Content> {
    // Decoding can lengthen a file, so the limit counts characters.
    if text.len() > INPUT_BYTES
        && (text.len() > 4 * INPUT_BYTES || text.chars().count() > INPUT_BYTES)
    {
        report.errors.push(decode::too_large());
        return None;
    }
    let content = text.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
    if content.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"')) {
        return Some(Content::Grammar(json::read(text, report)));
    }
    if jflap::is_xml(content) {
        return jflap::read(text, text.len() - content.len(), report);
    }
    if yacc::is_yacc(text) {
        return Some(Content::Grammar(yacc::read(text, report)));
    }
    if let Some(description) = described::read(text, options, report) {
        return description.map(Content::Description);
    }
    let tokens = Tokens::new(text, options, report).await;
    if delta::is_pda(&tokens) || arrows::is_pda(&tokens) {
        return Some(Content::Machine(delta::read(&tokens, options, report)));
    }
    let draft = text::read(tokens, options, report).await;
    dialects::name_the_tool(text, &draft, report);
    Some(Content::Grammar(draft))
}

/// Pauses between two stages, if the text is long enough for a stage to take a while.
fn rest(text: &str) -> impl Future<Output = ()> + use<> {
    crate::work::pause_if(text.len() > 50_000)
}
