//! A document for a terminal.

use super::document::{Block, Document, row_formula};

pub fn to_plain(document: &Document) -> String {
    let lines = |lines: &mut dyn Iterator<Item = String>| {
        lines.map(|line| format!("  {line}\n")).collect::<String>()
    };
    let underlined =
        |text: String, line: &str| format!("{text}\n{}\n", line.repeat(text.chars().count()));
    let blocks = document.0.iter().map(|block| match block {
        Block::Title(text) => underlined(text.to_string(), "="),
        Block::Heading(text) => underlined(text.to_string(), "-"),
        Block::Paragraph(text) => format!("{text}\n"),
        Block::Grammar(rows) => {
            lines(&mut rows.iter().map(|(head, bodies)| format!("  {}", row_formula(head, bodies))))
        }
        Block::Steps(steps) => {
            lines(&mut steps.iter().map(|(number, text)| format!("{number:>2}. {text}")))
        }
        Block::List(items) => lines(&mut items.iter().map(|item| format!("- {item}"))),
        Block::Table(rows) => lines(&mut rows.iter().map(|row| {
            row.iter()
                .map(|cell| format!("  {:<8}", cell.to_string()))
                .collect::<String>()
                .trim_end()
                .to_owned()
        })),
    });
    blocks.collect::<Vec<_>>().join("\n")
}
