//! Saves a figure or a table as a stand-alone SVG file, from the same markup that the page shows.

use super::diagram::{picture, shape};
use super::{Button, div, group};
use crate::browser::files;
use yew::prelude::*;
use yew::virtual_dom::{VNode, VTag};

/// Plain colours and no variables, which drawing programs do not all understand.
const STYLE: &str = "text{font:19px 'Times New Roman',serif;text-anchor:middle;fill:#1b1f2a}\
    .variable{font-style:italic}.terminal{font-family:monospace;font-size:16px;fill:#075e63}.sub{font-size:13px}\
    .caption{font-size:16px}.badge{font:11px sans-serif;text-anchor:start;fill:#2149bd}.start{text-anchor:start}\
    rect,.edge{fill:none;stroke-width:1.3}.edge,.node,.cell{stroke:#535a69}.active{stroke-width:3}\
    .member{fill:#ffefc2}.joined{fill:#ffd35c}.in-use rect{stroke:#2149bd}.added rect{fill:#dcf3e1;stroke:#14632f}\
    .vanished rect{fill:#fde7e4}.vanished text{text-decoration:line-through}.collapsed rect{stroke:#535a69;stroke-dasharray:3}";
const ROW_HEIGHT: i32 = 36;

pub fn save_button(name: &'static str, figure: Box<dyn Fn() -> Html>) -> Html {
    let save =
        Callback::from(move |()| _ = files::save(&format!("{name}.svg"), &to_svg(&figure())));
    Button { label: &format!("Save the {name} as SVG"), ..Button::default() }
        .with("SVG".into(), Some(save))
}

/// A figure or a table, with a button in its card's corner that saves it.
pub fn saveable(name: &'static str, figure: Html) -> Html {
    let saved = figure.clone();
    group([div("corner-tools", [save_button(name, Box::new(move || saved.clone()))]), figure])
}

/// The outermost elements with one of these tags.
fn find_all<'a>(node: &'a Html, tags: &[&str], found: &mut Vec<&'a VTag>) {
    match node {
        VNode::VTag(tag) if tags.contains(&tag.tag()) => found.push(tag),
        VNode::VTag(tag) => {
            tag.children().into_iter().for_each(|child| find_all(child, tags, found))
        }
        VNode::VList(list) => list.iter().for_each(|child| find_all(child, tags, found)),
        _ => {}
    }
}

fn within<'a>(node: Option<&'a Html>, tags: &[&str]) -> Vec<&'a VTag> {
    let mut found = Vec::new();
    node.into_iter().for_each(|node| find_all(node, tags, &mut found));
    found
}

fn to_svg(figure: &Html) -> String {
    let rows = within(Some(figure), &["tr"]);
    let mut xml = String::new();
    write(&if rows.is_empty() { figure.clone() } else { table_picture(&rows) }, &mut xml);
    xml
}

fn escape(text: &str, xml: &mut String) {
    for character in text.chars() {
        match character {
            '&' | '<' | '>' | '"' => *xml += &format!("&#{};", u32::from(character)),
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => xml.push('\u{fffd}'),
            _ => xml.push(character),
        }
    }
}

fn write(node: &Html, xml: &mut String) {
    match node {
        VNode::VText(text) => escape(&text.text, xml),
        VNode::VList(list) => list.iter().for_each(|child| write(child, xml)),
        VNode::VTag(tag) => {
            *xml += &format!("<{}", tag.tag());
            for (name, value) in tag.attributes.iter() {
                *xml += &format!(" {name}=\"");
                escape(value, xml);
                xml.push('"');
            }
            *xml += &if tag.tag() == "svg" {
                format!(
                    " xmlns=\"http://www.w3.org/2000/svg\" xml:space=\"preserve\"><style>{STYLE}</style>"
                )
            } else {
                ">".to_owned()
            };
            tag.children().into_iter().for_each(|child| write(child, xml));
            *xml += &format!("</{}>", tag.tag());
        }
        _ => {}
    }
}

/// A cell's text as SVG spans. Adds its length in characters to `length`.
fn spans(node: &Html, length: &mut i32) -> Html {
    match node {
        VNode::VText(text) => {
            *length += text.text.chars().count() as i32;
            node.clone()
        }
        VNode::VList(list) => list.iter().map(|child| spans(child, length)).collect(),
        VNode::VTag(tag) => {
            let inner = tag.children().map(|child| spans(child, length)).unwrap_or_default();
            match tag.tag() {
                "var" => shape("tspan", "variable", &[], inner),
                "code" => shape("tspan", "terminal", &[], inner),
                "sub" => super::diagram::subscript(inner),
                _ if tag.attributes.iter().any(|attribute| attribute == ("class", "proof")) => {
                    group([inner, "   ".into()])
                }
                _ => inner,
            }
        }
        _ => Html::default(),
    }
}

fn table_picture(rows: &[&VTag]) -> Html {
    let mut widths: Vec<i32> = Vec::new();
    let mut cells = Vec::new();
    for (row, line) in (0..).zip(rows) {
        for (column, cell) in within(line.children(), &["th", "td"]).into_iter().enumerate() {
            let mut length = 0;
            cells.push((
                row,
                column,
                cell.children().map(|content| spans(content, &mut length)).unwrap_or_default(),
            ));
            widths.resize(widths.len().max(column + 1), 48);
            widths[column] = widths[column].max(length * 11 + 20);
        }
    }
    let drawn = cells.into_iter().map(|(row, column, content)| {
        let (x, y) = (widths[..column].iter().sum::<i32>(), row * ROW_HEIGHT);
        let frame = shape(
            "rect",
            "cell",
            &[("x", x), ("y", y), ("width", widths[column]), ("height", ROW_HEIGHT)],
            Html::default(),
        );
        group([frame, shape("text", "start", &[("x", x + 10), ("y", y + 24)], content)])
    });
    picture(
        "",
        "A table",
        [-1, -1, widths.iter().sum::<i32>() + 2, rows.len() as i32 * ROW_HEIGHT + 2],
        group(drawn),
    )
}
