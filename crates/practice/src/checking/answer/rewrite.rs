//! Writes an answer so that it can be read in only one way.

use super::{Answer, Candidate, Context};
use cfg_tutor_grammar::Grammar;
use cfg_tutor_notation::{Highlight, ToNotation, pda_text};

/// The line that names a grammar's start, spelled as its rules spell it.
fn start_line(grammar: &Grammar) -> String {
    let printed = grammar.to_notation();
    match printed.lines().next() {
        Some(line) if line.starts_with("start: ") => format!("{line}\n"),
        line => {
            let head = line.and_then(|line| line.split(" ->").next());
            format!("start: {}\n", head.unwrap_or_default())
        }
    }
}

impl Context {
    /// Text that is read back as this grammar, when it is given as an answer.
    pub(crate) fn format_grammar(&self, grammar: &Grammar) -> String {
        let printed = grammar.to_notation();
        let is_plain = self.evident_start(grammar) == grammar.start()
            && self.doubtful_start(grammar).is_none();
        if is_plain || printed.starts_with("start: ") {
            printed
        } else {
            start_line(grammar) + &printed
        }
    }
}

impl Answer<'_> {
    /// The student's text with the least change that makes it say what `meant` reads in it.
    pub(crate) async fn rewritten(&self, meant: &Candidate) -> Option<String> {
        let source = meant.reading.source.as_ref().ok()?;
        if let Some(pda) = source.pda() {
            return Some(pda_text(pda));
        }
        let grammar = source.full_grammar();
        let edited = self.edited(meant);
        for text in [edited.clone(), start_line(grammar) + &edited] {
            if Answer::read(&text, self.context).await.chosen.grammar() == Some(grammar) {
                return Some(text);
            }
        }
        Some(self.context.format_grammar(grammar))
    }

    /// Without what only that reading skips, and with ε for what only it reads as ε.
    fn edited(&self, meant: &Candidate) -> String {
        let mut edits = Vec::new();
        for (mark, replacement) in [(Highlight::Skipped, ""), (Highlight::Epsilon, "ε")] {
            let spans = meant.newly_marked(&self.plain, mark);
            edits.extend(spans.into_iter().map(|span| (span, replacement)));
        }
        edits.sort_by_key(|(span, _)| span.start);
        let (mut text, mut copied) = (String::new(), 0);
        for (span, replacement) in edits {
            if let Some(kept) = self.text.get(copied..span.start) {
                text += kept;
                text += replacement;
            }
            copied = copied.max(span.end);
        }
        text + &self.text[copied..]
    }
}
