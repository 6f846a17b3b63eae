//! A sheet cut into what a projector shows at one time.

use crate::content::{Node, Sheet};
use crate::item::Item;
use cfg_tutor_export::StyledText;
use cfg_tutor_practice::TaskKind;
use cfg_tutor_text::Text;
use std::rc::Rc;

/// So much prose fills a screen, in lines of about ten words.
const LINES: usize = 9;
const WORDS_PER_LINE: usize = 10;

#[derive(Clone, Debug, PartialEq)]
pub struct Slide {
    /// What `step` is in a link to it. A heading that stands on an example's slide takes a number
    /// too, which leads to that slide.
    pub step: usize,
    /// The latest heading, on this slide or an earlier one.
    pub heading: Vec<StyledText>,
    pub content: SlideContent,
}

#[derive(Clone, Debug, PartialEq)]
pub enum SlideContent {
    /// It may end in a task, as a question for the class.
    Prose(Vec<Node>),
    /// It has steps of its own.
    Example(Rc<Item>),
}

fn lines(node: &Node) -> usize {
    let of_all = |nodes: &[Node]| nodes.iter().map(lines).sum::<usize>();
    match node {
        Node::Heading(_, spans) | Node::Paragraph(spans) => {
            StyledText::text(spans).to_string().split_whitespace().count().div_ceil(WORDS_PER_LINE)
        }
        Node::List(_, items) => items.iter().map(|item| of_all(item)).sum(),
        Node::Quote(nodes) => of_all(nodes),
        Node::Code(text) => text.lines().count(),
        Node::Table(rows) => rows.len(),
        Node::Rule => 0,
        Node::Item(item) => item.text.lines().count().min(LINES / 2) + 1,
    }
}

/// Lists and quotations that are long, or that hold items, are taken apart.
fn flattened(nodes: &[Node], flat: &mut Vec<Node>) {
    for node in nodes {
        match node {
            Node::Quote(inner) if lines(node) > LINES || node.has_item() => flattened(inner, flat),
            Node::List(_, items) if node.has_item() => {
                items.iter().for_each(|item| flattened(item, flat))
            }
            Node::List(first, items) if lines(node) > LINES => {
                let alone = |(at, item): (usize, &Vec<Node>)| {
                    Node::List(first.map(|first| first + at), vec![item.clone()])
                };
                flat.extend(items.iter().enumerate().map(alone));
            }
            _ => flat.push(node.clone()),
        }
    }
}

impl Node {
    fn heading(&self) -> Option<&[StyledText]> {
        if let Self::Heading(_, spans) = self { Some(spans) } else { None }
    }

    fn has_item(&self) -> bool {
        matches!(self, Self::Item(_)) || self.children().iter().flatten().any(Self::has_item)
    }
}

impl Slide {
    /// How the slide begins, for an overview. It never has a task's text, which may hold the answer.
    pub fn opening(&self) -> Text {
        fn first_words(node: &Node) -> Option<Text> {
            match node {
                Node::Paragraph(spans) => Some(StyledText::text(spans)),
                Node::Code(code) => Some(code.as_str().into()),
                // A quotation under a heading is folded, and may be a solution.
                Node::Quote(inner) if inner.first().and_then(Node::heading).is_some() => None,
                Node::Heading(..) | Node::Item(_) => None,
                _ => node.children().iter().flatten().find_map(first_words),
            }
        }
        match &self.content {
            SlideContent::Prose(nodes) => nodes.iter().find_map(first_words).unwrap_or_default(),
            SlideContent::Example(item) => item.text.trim().into(),
        }
    }

    pub fn task(&self) -> Option<TaskKind> {
        let SlideContent::Prose(nodes) = &self.content else { return None };
        if let Node::Item(item) = nodes.last()? { item.kind } else { None }
    }
}

impl Sheet {
    pub fn slides(&self) -> Vec<Slide> {
        let (mut slides, mut heading) = (Vec::new(), Vec::new());
        let mut parts = self.screenfuls().into_iter().enumerate().peekable();
        while let Some((step, mut content)) = parts.next() {
            let mut next_heading = None;
            if let SlideContent::Prose(nodes) = &mut content {
                let leads_to_example = matches!(parts.peek(), Some((_, SlideContent::Example(_))));
                next_heading = nodes.pop_if(|last| leads_to_example && last.heading().is_some());
                if let Some(own) = nodes.iter().rev().find_map(Node::heading) {
                    heading = own.to_vec();
                }
            }
            if content != SlideContent::Prose(Vec::new()) {
                slides.push(Slide { step, heading: heading.clone(), content });
            }
            if let Some(next) = next_heading.as_ref().and_then(Node::heading) {
                heading = next.to_vec();
            }
        }
        slides
    }

    /// A screenful ends at a heading, a rule or an item, and when it is full.
    fn screenfuls(&self) -> Vec<SlideContent> {
        let (mut flat, mut slides, mut open) = (Vec::new(), Vec::new(), Vec::new());
        flattened(&self.nodes, &mut flat);
        let mut close = |open: &mut Vec<Node>, next: Option<SlideContent>| {
            slides.extend((!open.is_empty()).then(|| SlideContent::Prose(std::mem::take(open))));
            slides.extend(next);
        };
        for node in flat {
            let has_prose = open.iter().any(|open_node| !matches!(open_node, Node::Heading(..)));
            let is_full = open.iter().map(lines).sum::<usize>() + lines(&node) > LINES;
            match &node {
                Node::Rule => close(&mut open, None),
                Node::Item(item) if item.kind.is_none() => {
                    close(&mut open, Some(SlideContent::Example(item.clone())))
                }
                _ => {
                    let is_task = matches!(node, Node::Item(_));
                    if has_prose && (is_full || matches!(node, Node::Heading(..))) {
                        // The paragraph before a task asks its question.
                        let question =
                            open.pop_if(|last| is_task && matches!(last, Node::Paragraph(_)));
                        close(&mut open, None);
                        open.extend(question);
                    }
                    open.push(node);
                    if is_task {
                        close(&mut open, None);
                    }
                }
            }
        }
        close(&mut open, None);
        slides
    }
}
