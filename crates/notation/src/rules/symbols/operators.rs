//! Reads the signs in a body that are no part of a name.

use super::body::BodyReader;
use super::chunks::SymbolClass;
use crate::lexicon::looks_like_word;
use crate::rules::parts::ItemKind;
use crate::rules::statements::name as head_name;
use crate::tokens::{Token, TokenKind, is_combining, span_of};
use crate::treatment::Treatment;
use cfg_tutor_text::{Level, Note, ReadOption, Span};

/// A bracketed variable, a declared terminal, an operator such as `<=`, or a single sign.
pub(super) fn read(body: &mut BodyReader<'_, '_>, rest: &[Token]) -> usize {
    let tokens = body.reader.tokens;
    if let Some(length) = bracketed_variable(body, rest) {
        body.push_named(
            &head_name(tokens, &rest[..length]),
            SymbolClass::Undefined,
            span_of(&rest[..length]),
        );
        return length;
    }
    let in_operator =
        |token: &&Token| token.character().is_some_and(|c| "+-*/<>=!&:.^%~?$".contains(c));
    let operator = rest.iter().take(4).take_while(in_operator).count();
    let dots = rest.iter().take_while(|token| token.is('.')).count();
    let starts_apart =
        body.follows_space || body.items.last().is_none_or(|last| last.meaning == ItemKind::Bar);
    let stands_apart = starts_apart
        && rest
            .get(operator)
            .is_none_or(|next| matches!(next.kind, TokenKind::Space | TokenKind::Bar));
    let as_words = body
        .reader
        .options
        .is(ReadOption::Symbols, "words")
        .unwrap_or(body.style.is_spaced || body.style.word_heads);
    let length = match body.style.known.longest(rest.iter().map_while(|token| token.character())) {
        Some((length, SymbolClass::Terminal))
            if length >= operator || !stands_apart || body.reader.has_alphabet() =>
        {
            length
        }
        _ if tokens.text[rest[0].span().start..].starts_with("%empty") && rest.len() >= 6 => 6,
        _ if dots > 1 => dots,
        _ if operator > 1 && stands_apart && as_words => operator,
        _ => {
            1 + rest[1..]
                .iter()
                .take_while(|token| token.character().is_some_and(is_combining))
                .count()
        }
    };
    let (name, span) = (tokens.text_of(&rest[..length]), span_of(&rest[..length]));
    if !body.reader.is_known_terminal(&name) {
        note_odd_sign(body, &name, span.clone(), rest);
    }
    let is_variable = body.reader.options.treatment(&name) == Some(Treatment::Variable);
    body.push_named(
        &name,
        if is_variable { SymbolClass::Undefined } else { SymbolClass::Terminal },
        span,
    );
    length
}

fn note_odd_sign(body: &mut BodyReader<'_, '_>, name: &str, span: Span, rest: &[Token]) {
    let tokens = body.reader.tokens;
    if name.chars().any(|c| c.is_control() || matches!(c, '\u{e000}'..='\u{f8ff}' | '\u{fffd}')) {
        let code = name.chars().next().map_or(0, u32::from);
        let message = format!(
            "The character U+{code:04X} was damaged in copying or saving. Type the symbol \
             again."
        );
        body.reader.report.error(span.clone(), message);
    } else if name == "\"" {
        let message = "This quote is not closed on its line, so it is read as a terminal.";
        body.reader
            .report
            .note_once("open quote", || Note::at(Level::Guess, span.clone(), message));
    } else if name == "<"
        && looks_like_word(
            &tokens.text_of(
                rest[1..rest.len().min(32)].split(|t| t.is('>')).next().unwrap_or_default(),
            ),
        )
        && !body.style.only_angled_heads
    {
        let message = "No head is in angle brackets, so < and > are read as terminals.";
        body.reader.report.note_once("angles", || Note::at(Level::Guess, span.clone(), message));
    }
}

/// The length of a triple such as `[pXq]`. It may lack rules if other triples have them.
fn bracketed_variable(body: &BodyReader<'_, '_>, rest: &[Token]) -> Option<usize> {
    let (open, close) = [('[', ']'), ('(', ')')].into_iter().find(|pair| rest[0].is(pair.0))?;
    body.style.known.has_prefix(open).then_some(())?;
    let mut depth = 0;
    let closing = rest.iter().take(128).position(|token| {
        depth += i32::from(token.is(open)) - i32::from(token.is(close));
        depth == 0
    })?;
    let length =
        closing + 1 + rest[closing + 1..].iter().take_while(|token| token.is('\'')).count();
    let name = head_name(body.reader.tokens, &rest[..length]);
    let is_triple =
        body.bracket_heads && open == '[' && closing > 3 && !name[1..].contains(['[', '|']);
    let has_loose_spaces = rest[1].kind == TokenKind::Space;
    (body.heads.contains(&*name) || (is_triple && !has_loose_spaces)).then_some(length)
}
