//! Finds the parts of a JFLAP file in its XML.

use crate::dictionary::Dictionary;
use crate::report::Report;
use crate::tokens::composed;
use cfg_tutor_text::Span;
use roxmltree::Node;

pub(crate) struct XmlFile<'a> {
    pub(crate) report: &'a mut Report,
    pub(crate) offset: usize,
}

impl XmlFile<'_> {
    pub(crate) fn span(&self, node: Node<'_, '_>) -> Span {
        self.offset + node.range().start..self.offset + node.range().end
    }

    pub(crate) fn error(&mut self, node: Node<'_, '_>, message: impl Into<String>) {
        self.report.error(self.span(node), message);
    }
}

pub(crate) fn child<'a, 'i>(node: Node<'a, 'i>, tag: &str) -> Option<Node<'a, 'i>> {
    node.children().find(|child| child.has_tag_name(tag))
}

pub(crate) fn elements<'a, 'i>(
    node: Node<'a, 'i>,
    tag: &'static str,
) -> impl Iterator<Item = Node<'a, 'i>> {
    node.descendants().filter(move |descendant| descendant.has_tag_name(tag))
}

/// The `<structure type="…">` of JFLAP 8, at any depth.
pub(crate) fn structure<'a, 'i>(node: Node<'a, 'i>, kind: &str) -> Option<Node<'a, 'i>> {
    elements(node, "structure").find(|structure| {
        structure.attribute("type").is_some_and(|found| found.eq_ignore_ascii_case(kind))
    })
}

pub(crate) fn text_of<'a>(node: Node<'a, '_>, tag: &str) -> Option<&'a str> {
    Some(child(node, tag)?.text().unwrap_or_default().trim())
}

/// The symbols of a JFLAP 8 alphabet.
pub(crate) fn alphabet<'a>(node: Node<'a, '_>, kind: &str) -> Vec<&'a str> {
    let symbols =
        structure(node, kind).into_iter().flat_map(|alphabet| elements(alphabet, "symbol"));
    symbols
        .filter_map(|symbol| Some(symbol.text()?.trim()))
        .filter(|name| !name.is_empty())
        .collect()
}

/// Splits unspaced text into the longest of `known`, else into characters. λ and ε alone are empty.
pub(crate) fn symbols_of(text: &str, known: &Dictionary<()>) -> Vec<String> {
    let characters: Vec<char> = composed(text).chars().collect();
    let mut rest = if characters.len() == 1 && crate::lexicon::spells_epsilon(text) {
        &[]
    } else {
        &characters[..]
    };
    let mut symbols = Vec::new();
    while !rest.is_empty() {
        let length = known.longest(rest.iter().copied()).map_or(1, |(length, ())| length);
        if !rest[0].is_whitespace() {
            symbols.push(rest[..length].iter().collect());
        }
        rest = &rest[length..];
    }
    symbols
}

pub(crate) fn dictionary<'a>(names: impl IntoIterator<Item = &'a &'a str>) -> Dictionary<()> {
    let mut known = Dictionary::new();
    for name in names {
        known.insert(name, ());
    }
    known
}
