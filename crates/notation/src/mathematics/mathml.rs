//! Reads the converter's MathML. What it keeps does not depend on a font for mathematics, which
//! many machines lack.

use cfg_tutor_text::{MathElement, MathStyle, MathTag};
use roxmltree::{Document, Node};
use std::ops::RangeInclusive;
use unicode_normalization::UnicodeNormalization;

const MAX_DEPTH: usize = 60;
const ATTRIBUTES: [&str; 12] = [
    "accent",
    "accentunder",
    "displaystyle",
    "form",
    "linethickness",
    "lspace",
    "mathvariant",
    "maxsize",
    "minsize",
    "rspace",
    "stretchy",
    "width",
];
/// By the textbooks' custom, the first small letters are terminals.
const TERMINAL_LETTERS: RangeInclusive<char> = 'a'..='d';
/// Unicode's alphabets for mathematics, which become plain letters with a style. The calligraphic
/// letters and those with double strokes have no such style, and stay.
const ALPHABETS: [(RangeInclusive<char>, Option<MathStyle>); 10] = [
    ('𝐀'..='𝐳', Some(MathStyle::Bold)),
    ('𝐴'..='𝑧', Some(MathStyle::Italic)),
    ('ℎ'..='ℎ', Some(MathStyle::Italic)),
    ('𝑨'..='𝒛', Some(MathStyle::Bold)),
    ('𝖠'..='𝙯', None),
    ('𝙰'..='𝚣', Some(MathStyle::Terminal)),
    ('𝚨'..='𝟗', Some(MathStyle::Bold)),
    ('𝟢'..='𝟫', None),
    ('𝟬'..='𝟵', Some(MathStyle::Bold)),
    ('𝟶'..='𝟿', Some(MathStyle::Terminal)),
];
const LINES_ABOVE: [&str; 3] = ["\u{332}", "‾", "¯"];
/// Variation selectors and the invisible operators.
const UNSEEN: [char; 7] =
    ['\u{fe00}', '\u{fe01}', '\u{fe0e}', '\u{2061}', '\u{2062}', '\u{2063}', '\u{200b}'];
const UNSUPPORTED: &str = "It uses a command that the tutor cannot set.";

pub(super) fn read(mathml: &str) -> Result<Vec<MathElement>, String> {
    let document =
        Document::parse(mathml).map_err(|_| "It has a character that cannot be shown.")?;
    row(document.root_element(), 0)
}

/// The children of an element that sets them side by side.
fn row(parent: Node<'_, '_>, depth: usize) -> Result<Vec<MathElement>, String> {
    let mut elements = Vec::new();
    for part in children(parent, depth)? {
        let is_fenced = part.children.first().is_some_and(|first| first.tag == MathTag::Operator);
        match part.tag {
            MathTag::Row if part.style.is_none() && !is_fenced => elements.extend(part.children),
            MathTag::Space if part.attributes.is_empty() => {}
            MathTag::Words if part.text.is_empty() => {}
            _ => elements.push(part),
        }
    }
    Ok(elements)
}

fn children(parent: Node<'_, '_>, depth: usize) -> Result<Vec<MathElement>, String> {
    if depth > MAX_DEPTH {
        return Err("It has too many groups inside each other.".to_owned());
    }
    parent.children().filter(Node::is_element).map(|child| element(child, depth + 1)).collect()
}

fn element(node: Node<'_, '_>, depth: usize) -> Result<MathElement, String> {
    let tag: MathTag = node.tag_name().name().parse().map_err(|_| UNSUPPORTED)?;
    let kept = ATTRIBUTES.into_iter().chain((tag == MathTag::TableCell).then_some("style"));
    let attributes = kept.filter_map(|name| Some((name, node.attribute(name)?.to_owned())));
    let bare = MathElement {
        tag,
        style: None,
        attributes: attributes.collect(),
        text: String::new(),
        children: Vec::new(),
    };
    Ok(match tag {
        MathTag::Name | MathTag::Number | MathTag::Operator | MathTag::Words => token(node, bare),
        MathTag::Row | MathTag::SquareRoot | MathTag::TableCell => {
            simplified(MathElement { children: row(node, depth)?, ..bare })
        }
        _ => simplified(MathElement { children: children(node, depth)?, ..bare }),
    })
}

fn token(node: Node<'_, '_>, bare: MathElement) -> MathElement {
    let texts = node.descendants().filter(Node::is_text).filter_map(|text| text.text());
    let text = texts.collect::<String>().replace(UNSEEN, "");
    let first = text.chars().next().unwrap_or_default();
    let is_letter = bare.tag == MathTag::Name
        && bare.attribute("mathvariant").is_none()
        && text.chars().count() == 1
        && first.is_alphabetic()
        && text.nfkc().eq(text.chars());
    let font = node.first_element_child().map(|font| font.tag_name().name());
    let alphabet = ALPHABETS.iter().find(|(letters, _)| letters.contains(&first));
    let (style, text) = match (font, alphabet) {
        (Some("code"), _) => {
            (Some(MathStyle::Terminal), text.replace('\u{a0}', " ").replace('ˆ', "^"))
        }
        (Some("b"), _) => (Some(MathStyle::Bold), text),
        (Some("i"), _) => (Some(MathStyle::Italic), text),
        (_, Some((_, style))) => (*style, text.nfkc().collect()),
        _ if is_letter && TERMINAL_LETTERS.contains(&first) && !is_in_exponent(node) => {
            (Some(MathStyle::Terminal), text)
        }
        _ if is_letter && first != 'ε' => (Some(MathStyle::Italic), text),
        _ => (None, text),
    };
    MathElement { style, text, ..bare }
}

/// A letter in an exponent is a number, as d is in 2^(d−1).
fn is_in_exponent(node: Node<'_, '_>) -> bool {
    node.ancestors().any(|part| {
        let is_scripted =
            |parent: Node<'_, '_>| parent.has_tag_name("msup") || parent.has_tag_name("msubsup");
        part.parent().is_some_and(is_scripted) && part.next_sibling_element().is_none()
    })
}

fn simplified(mut part: MathElement) -> MathElement {
    match (part.tag, &part.children[..]) {
        (MathTag::Row, [_]) => part.children.remove(0),
        // This space sets the least length of an arrow, and leaves a gap where it cannot stretch.
        (MathTag::Over | MathTag::Under, [_, strut]) if strut.tag == MathTag::Space => {
            let mut label = part.children.remove(0);
            label.children.retain(|inner| inner.tag != MathTag::Space);
            simplified(label)
        }
        (MathTag::Over, [_, line]) if LINES_ABOVE.contains(&&*line.text) => {
            part.children.truncate(1);
            let style = Some(MathStyle::Overlined);
            MathElement { tag: MathTag::Row, style, attributes: Vec::new(), ..part }
        }
        _ => part,
    }
}
