//! Guess: `<+>` is the terminal `+`, in a text that puts every symbol in angle brackets.
//!
//! Evidence: `<+>` or `<*>`, which are no operators of any language. `<->` and `<=>` alone may be.

use super::body::BodyReader;
use crate::rules::parts::ItemKind;
use crate::tokens::Token;
use crate::treatment::Treatment;
use cfg_tutor_text::{Level, Note, Span};

pub(super) fn are_used(text: &str) -> bool {
    text.contains("<+>") || text.contains("<*>")
}

/// The sign in the brackets that open at `start`, and where they stand.
pub(super) fn at(text: &str, start: usize) -> Option<(&str, Span)> {
    let inner = text[start..].strip_prefix('<')?;
    let length = inner.bytes().take(2).take_while(|byte| b"+-*/%^=!&(),;".contains(byte)).count();
    (length > 0 && inner[length..].starts_with('>'))
        .then(|| (&inner[..length], start..start + length + 2))
}

pub(super) fn read(body: &mut BodyReader<'_, '_>, rest: &[Token]) -> Option<usize> {
    if !body.has_angled_signs || !rest[0].is('<') || body.reader.is_known_terminal("<") {
        return None;
    }
    let (sign, span) = at(body.reader.tokens.text, rest[0].span().start)?;
    body.reader.report.withdraw_within(&span);
    let note =
        Note::at(Level::Guess, span.clone(), format!("Read “<{sign}>” as the terminal {sign}."));
    body.reader.report.note_once("angled sign", || {
        note.or_switch(Treatment::Terminal.switch("<", "Read < and > as terminals"))
    });
    let length = rest.iter().take_while(|token| token.span().start < span.end).count();
    let terminal = body.reader.draft.names.terminal(sign);
    body.push(ItemKind::Quoted(terminal), span);
    Some(length)
}
