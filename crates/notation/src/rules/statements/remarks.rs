//! Guess: the end of a line is a remark, as in `S → a   (from step 2)`.

use crate::lexicon::is_short_name;
use crate::remarks::{MAX_REMARK_LENGTH, ProseDetector, is_where_clause};
use crate::report::{Highlight, MAX_MESSAGES};
use crate::rules::parts::{RuleContext, Statement};
use crate::tokens::{Token, TokenKind, span_of, trim};
use crate::treatment::Treatment;
use cfg_tutor_text::{Level, Note, Span, excerpt, is_line_end};
use rustc_hash::FxHashSet;

pub(super) fn strip(reader: &mut RuleContext<'_>, statements: &mut [Statement]) {
    let heads: FxHashSet<String> = statements
        .iter()
        .map(|statement| &statement.head)
        .filter(|head| !is_short_name(head))
        .cloned()
        .collect();
    let finder = Finder { word_heads: heads };
    for statement in statements {
        let body = &mut statement.body;
        let mut end = body.len();
        // The lines are taken from the last to the first, so that positions hold.
        while end > 0 {
            let start = body[..end].iter().rposition(|token| token.is_line_joint()).unwrap_or(0);
            if let Some(at) = chosen_remark(reader, &body[start..end])
                .or_else(|| finder.guess(reader, &body[start..end]))
            {
                body.drain(start + at..end);
            }
            end = start;
        }
    }
}

/// The position where the user has said that a remark begins.
fn chosen_remark(reader: &mut RuleContext<'_>, line: &[Token]) -> Option<usize> {
    let openers =
        reader.options.treatments().filter(|&(_, treatment)| treatment == Treatment::Remark);
    let openers: Vec<&str> = openers.map(|(name, _)| name).collect();
    if openers.is_empty() {
        return None;
    }
    let opens = |at: usize, name: &str| {
        let is_inside_word = at > 0 && line[at - 1].is_in_name() && line[at].is_in_name();
        let upcoming = line[at..].iter().map_while(|token| token.character());
        !is_inside_word && upcoming.take(name.chars().count()).eq(name.chars())
    };
    let at = (0..line.len()).find(|&at| openers.iter().any(|name| opens(at, name)))?;
    let span = span_of(trim(&line[at..]));
    reader.report.withdraw_within(&span);
    reader.report.skip(reader.tokens.text, span, Level::Info, "it is read as a remark");
    Some(at)
}

struct Finder {
    word_heads: FxHashSet<String>,
}

impl Finder {
    fn guess(&self, reader: &mut RuleContext<'_>, line: &[Token]) -> Option<usize> {
        let first_symbol =
            line.iter().position(|token| !token.is_blank() && token.kind != TokenKind::Bar)?;
        let from = first_symbol.max(line.len().saturating_sub(MAX_REMARK_LENGTH));
        let mut spaces = (from..line.len()).filter(|&at| line[at].kind == TokenKind::Space);
        // After a bar, a dash is more likely the first symbol of an alternative.
        let opens_alternative = |at: usize| {
            line[at - 1].kind == TokenKind::Bar
                && !line.get(at + 1).is_some_and(|next| next.is('('))
        };
        let at = spaces.find(|&at| {
            !opens_alternative(at) && self.is_remark(reader, line[at], trim(&line[at..]))
        })?;
        let remark = trim(&line[at..]);
        note(reader, span_of(remark), &opener(reader, remark));
        Some(at - usize::from(line[at - 1].is(',')))
    }

    fn is_remark(&self, reader: &RuleContext<'_>, space: Token, rest: &[Token]) -> bool {
        let [first, second, ..] = rest else { return false };
        let text = reader.tokens.text;
        let is_wide = space.span().len() > 2 || text[space.span()].contains('\t');
        let is_bracket =
            "([{".chars().any(|open| first.is(open)) && second.kind != TokenKind::Space;
        let is_dash = "-<←%;:".chars().any(|sign| first.is(sign));
        let may_be_where = first.is('w') || second.is('w');
        if !(is_wide || is_bracket || is_dash || may_be_where) || first.kind == TokenKind::Bar {
            return false;
        }
        if reader.options.treatment(&opener(reader, rest)) == Some(Treatment::Terminal) {
            return false;
        }

        let formatted = reader.tokens.text_of(rest);
        if is_where_clause(&formatted) {
            return true;
        }
        let has_code = rest
            .iter()
            .any(|token| matches!(token.kind, TokenKind::Quoted(_) | TokenKind::Angled(_)));
        let ends_line = text[span_of(rest).end..]
            .trim_start_matches([' ', '\t'])
            .chars()
            .next()
            .is_none_or(is_line_end);
        let is_known =
            |word: &str| self.word_heads.contains(word) || reader.is_known_terminal(word);
        let prose =
            ProseDetector { is_known: &is_known, has_word_heads: !self.word_heads.is_empty() };
        !has_code && ends_line && prose.is_remark(&formatted, is_wide)
    }
}

/// The sign or the word that a remark begins with.
fn opener(reader: &RuleContext<'_>, remark: &[Token]) -> String {
    let length = remark.iter().take_while(|token| token.is_in_name()).count().max(1);
    reader.tokens.text_of(&remark[..length])
}

fn note(reader: &mut RuleContext<'_>, span: Span, opener: &str) {
    reader.report.withdraw_within(&span);
    reader.report.mark(span.clone(), Highlight::Skipped);
    let message =
        format!("Skipped “{}”: it reads as a remark.", excerpt(&reader.tokens.text[span.clone()]));
    let note = Note::at(Level::Guess, span, message).skipping_rules();
    let note = note.or_switch(Treatment::Terminal.switch(opener, "Read it as symbols"));
    if reader.report.notes.len() < MAX_MESSAGES {
        reader.report.note(note);
    }
}
