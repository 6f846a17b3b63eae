//! Markdown as nodes. Raw HTML stays text, a link is kept only if it is http(s), and an image is
//! only its description.

use crate::content::Node;
use crate::limits::MAX_NESTING;
use cfg_tutor_export::{Inline, StyledText};
use cfg_tutor_notation::typeset;
use pulldown_cmark::{CodeBlockKind, Event, OffsetIter, Options, Parser, Tag, TagEnd};
use std::iter::Peekable;
use std::ops::Range;

/// A fenced block. Its places are in the text that was read.
pub(crate) struct Fence<'a> {
    pub info: &'a str,
    pub start: usize,
    pub text: String,
    pub text_span: Range<usize>,
}

/// `on_fence` may make a node of its own from a fence.
pub(crate) fn read(text: &str, on_fence: &mut dyn FnMut(&Fence<'_>) -> Option<Node>) -> Vec<Node> {
    let options = Options::ENABLE_MATH | Options::ENABLE_TABLES;
    ProseReader { events: Parser::new_ext(text, options).into_offset_iter().peekable(), on_fence }
        .nodes(0)
}

struct ProseReader<'a, 'f> {
    events: Peekable<OffsetIter<'a>>,
    on_fence: &'f mut dyn FnMut(&Fence<'_>) -> Option<Node>,
}

fn is_inline(event: &Event<'_>) -> bool {
    match event {
        Event::Start(tag) => is_inline(&Event::End(tag.to_end())),
        Event::End(tag) => {
            matches!(tag, TagEnd::Emphasis | TagEnd::Strong | TagEnd::Link | TagEnd::Image)
        }
        _ => *event != Event::Rule,
    }
}

fn web_address(address: &str) -> Option<String> {
    let small = address.to_ascii_lowercase();
    let is_web = small.starts_with("http://") || small.starts_with("https://");
    (is_web && !address.contains(char::is_control)).then(|| address.to_owned())
}

fn formula(latex: &str, is_displayed: bool) -> Inline {
    match typeset(latex, is_displayed) {
        Ok(formula) => Inline::Formula(formula.into()),
        Err(reason) => {
            let dollars = if is_displayed { "$$" } else { "$" };
            Inline::Unset { typed: format!("{dollars}{latex}{dollars}"), reason }
        }
    }
}

impl ProseReader<'_, '_> {
    /// Reads up to the end of the container in hand, and takes that end too.
    fn nodes(&mut self, depth: usize) -> Vec<Node> {
        let (mut nodes, mut flattened) = (Vec::new(), 0);
        while let Some((event, _)) = self.events.peek() {
            if is_inline(event) {
                nodes.push(Node::Paragraph(self.spans()));
                continue;
            }
            let Some((event, range)) = self.events.next() else { break };
            match event {
                Event::Start(Tag::List(_) | Tag::Item | Tag::BlockQuote(_))
                    if depth >= MAX_NESTING =>
                {
                    flattened += 1
                }
                Event::Start(tag) => nodes.push(self.node(tag, range, depth)),
                Event::End(_) if flattened > 0 => flattened -= 1,
                Event::End(_) => break,
                _ => nodes.push(Node::Rule),
            }
        }
        nodes
    }

    fn node(&mut self, tag: Tag<'_>, range: Range<usize>, depth: usize) -> Node {
        match tag {
            Tag::Heading { level, .. } => Node::Heading(level as usize, self.spans_to_end()),
            Tag::BlockQuote(_) => Node::Quote(self.nodes(depth + 1)),
            Tag::List(first) => {
                let mut items = Vec::new();
                while self.enters() {
                    items.push(self.nodes(depth + 1));
                }
                Node::List(first.map(|number| number as usize), items)
            }
            Tag::Table(_) => {
                let mut rows = Vec::new();
                while self.enters() {
                    rows.push(
                        std::iter::from_fn(|| self.enters().then(|| self.spans_to_end())).collect(),
                    );
                }
                Node::Table(rows)
            }
            Tag::CodeBlock(CodeBlockKind::Fenced(info)) => self.code(&info, range.start),
            Tag::CodeBlock(CodeBlockKind::Indented) => self.code("", range.start),
            _ => Node::Paragraph(self.spans_to_end()),
        }
    }

    /// Takes the start of a container's next part, or else the container's end.
    fn enters(&mut self) -> bool {
        matches!(self.events.next(), Some((Event::Start(_), _)))
    }

    fn code(&mut self, info: &str, start: usize) -> Node {
        let mut fence = Fence { info, start, text: String::new(), text_span: start..start };
        while let Some((Event::Text(text), range)) = self.events.next() {
            fence.text_span =
                if fence.text.is_empty() { range } else { fence.text_span.start..range.end };
            fence.text += &text;
        }
        (self.on_fence)(&fence).unwrap_or(Node::Code(fence.text))
    }

    fn spans_to_end(&mut self) -> Vec<StyledText> {
        let spans = self.spans();
        self.events.next();
        spans
    }

    fn spans(&mut self) -> Vec<StyledText> {
        let (mut spans, mut emphases, mut strongs) = (Vec::<StyledText>::new(), 0, 0);
        let mut links: Vec<Option<String>> = Vec::new();
        while let Some((event, _)) = self.events.next_if(|(event, _)| is_inline(event)) {
            let content = match event {
                Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => {
                    Inline::Words(text.replace('\n', " "))
                }
                Event::Code(code) => Inline::Code(code.into_string()),
                Event::InlineMath(latex) => formula(&latex, false),
                Event::DisplayMath(latex) => formula(&latex, true),
                Event::SoftBreak => Inline::Words(" ".to_owned()),
                Event::HardBreak => Inline::Break,
                style => {
                    match style {
                        Event::Start(Tag::Emphasis) => emphases += 1,
                        Event::End(TagEnd::Emphasis) => emphases -= 1,
                        Event::Start(Tag::Strong) => strongs += 1,
                        Event::End(TagEnd::Strong) => strongs -= 1,
                        Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
                            links.push(web_address(&dest_url))
                        }
                        _ => drop(links.pop()),
                    }
                    continue;
                }
            };
            let span = StyledText {
                content,
                is_emphasised: emphases > 0,
                is_strong: strongs > 0,
                link: links.first().cloned().flatten(),
            };
            match (spans.last_mut(), &span.content) {
                (Some(last), Inline::Words(more)) if last.has_style_of(&span) => {
                    match &mut last.content {
                        Inline::Words(words) => *words += more,
                        _ => spans.push(span),
                    }
                }
                _ => spans.push(span),
            }
        }
        spans
    }
}
