//! Finds the prose that students will not see as its writer meant it.

use crate::content::{Fault, Node, Sheet};
use crate::copies::has_secret;
use cfg_tutor_core::explain::unknown_command;
use cfg_tutor_core::export::{Inline, Span};
use cfg_tutor_core::practice::TaskKind;

/// So many different commands are named.
const MOST_COMMANDS: usize = 10;

pub(crate) fn doubts(sheet: &Sheet) -> Vec<Fault> {
    let (mut doubts, mut commands) = (Vec::new(), Vec::new());
    examine(&sheet.nodes, &mut doubts, &mut commands);
    let mut start = 0;
    for (line, text) in (1..).zip(sheet.text.split_inclusive('\n')) {
        let is_prose = || !sheet.items.iter().any(|item| item.text_span.contains(&start));
        // Other Markdown readers hide a comment, so it may hold a note that is not for students.
        if text.contains("<!--") && is_prose() {
            let message = "Students will see this comment, because HTML is shown as text.";
            doubts.push(Fault { line, message: message.to_owned() });
        }
        for command in commands.extract_if(.., |command| text.contains(*command) && is_prose()) {
            let message =
                format!("The tutor cannot set {command} here, so it is shown as you typed it.");
            doubts.push(Fault { line, message });
        }
        start += text.len();
    }
    doubts
}

fn examine<'a>(nodes: &'a [Node], doubts: &mut Vec<Fault>, commands: &mut Vec<&'a str>) {
    for (at, node) in nodes.iter().enumerate() {
        match node {
            Node::Heading(_, spans) | Node::Paragraph(spans) => note_commands(spans, commands),
            Node::Table(rows) => {
                for cell in rows.iter().flatten() {
                    note_commands(cell, commands);
                }
            }
            Node::Item(item) if has_secret(item) && !follows_prose(nodes, at) => {
                let message = if item.kind == Some(TaskKind::Choose) {
                    "These options have no question. Write it above this block."
                } else {
                    "Students do not see this reference. Describe the language above this block."
                };
                doubts.push(Fault { line: item.line, message: message.to_owned() });
            }
            _ => {}
        }
        for inner in node.children() {
            examine(inner, doubts, commands);
        }
    }
}

/// A worked example or a heading may say all that is needed, but another task does not.
fn follows_prose(nodes: &[Node], at: usize) -> bool {
    match nodes[..at].last() {
        None | Some(Node::Heading(1, _) | Node::Rule) => false,
        Some(Node::Item(item)) => item.kind.is_none(),
        Some(_) => true,
    }
}

fn note_commands<'a>(spans: &'a [Span], commands: &mut Vec<&'a str>) {
    for span in spans {
        if let Inline::Formula(glyphs) = &span.content
            && let Some(command) = unknown_command(glyphs)
            && commands.len() < MOST_COMMANDS
            && !commands.contains(&command)
        {
            commands.push(command);
        }
    }
}
