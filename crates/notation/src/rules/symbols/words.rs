//! Reads a run of letters and digits in a body, as one symbol or as several.

use super::body::BodyReader;
use super::chunks::{SplitDoubt, SymbolClass, is_all_caps};
use crate::lexicon::{may_spell_epsilon, spells_epsilon};
use crate::tokens::{Token, TokenKind, span_of};
use cfg_tutor_text::{Level, Note, ReadOption, Span, excerpt, listed};
use rustc_hash::FxHashSet;

pub(super) fn characters(tokens: &[Token]) -> Vec<char> {
    tokens.iter().filter_map(|token| token.character()).collect()
}

/// Returns how many tokens the run takes.
pub(super) fn read(body: &mut BodyReader<'_, '_>, rest: &[Token]) -> usize {
    let mut run = rest.iter().take_while(|token| token.is_in_name()).count();
    let written = &body.reader.tokens.text[span_of(&rest[..run])];
    let stands_apart =
        rest.get(run).is_none_or(|next| matches!(next.kind, TokenKind::Space | TokenKind::Bar));
    if stands_apart
        && body.heads.contains(written)
        && body.style.known.get(written.chars()) == Some(SymbolClass::Head)
    {
        body.push_named(written, SymbolClass::Head, span_of(&rest[..run]));
        return run;
    }
    // A prime may follow a closed subscript, and a known name may hold a hyphen.
    let is_sealed = rest.get(run).is_some_and(|next| next.kind == TokenKind::Seam);
    if is_sealed && rest.get(run + 1).is_some_and(|next| next.is('\'')) {
        run += 1 + rest[run + 1..].iter().take_while(|token| token.is('\'')).count();
    }
    let known = body.style.known.longest(rest.iter().map_while(|token| token.character()));
    let run = known.map_or(run, |(length, _)| length.max(run));
    let tokens: Vec<Token> =
        rest[..run].iter().copied().filter(|token| token.kind != TokenKind::Seam).collect();
    let chunk = characters(&tokens);
    let options = body.reader.options;
    let (pieces, doubt) = body.style.read(
        &chunk,
        is_sealed,
        options.is(ReadOption::Symbols, "words"),
        options.value(ReadOption::Epsilon),
    );
    if let Some(doubt) = doubt {
        body.doubts.push((doubt, span_of(&tokens)));
    }
    let mut at = 0;
    for (length, class) in pieces {
        let (name, span) =
            (chunk[at..at + length].iter().collect::<String>(), span_of(&tokens[at..at + length]));
        if class == SymbolClass::Terminal {
            note_odd_terminal(body, &name, &span);
        }
        body.push_named(&name, class, span);
        at += length;
    }
    run
}

fn note_odd_terminal(body: &mut BodyReader<'_, '_>, name: &str, span: &Span) {
    if body.reader.is_known_terminal(name) {
        return;
    }
    if body.heads.contains(name) {
        body.reader.report.note_once("unangled", || {
            let message = format!(
                "“{0}” has no angle brackets, so it is a terminal. The variable is <{0}>.",
                excerpt(name)
            );
            Note::at(Level::Warning, span.clone(), message)
        });
    } else if is_all_caps(name) && !spells_epsilon(name) && !may_spell_epsilon(name) {
        body.reader.report.note_once("token", || {
            Note::at(
                Level::Info,
                span.clone(),
                format!(
                    "Words in capitals without rules, such as {}, are read as terminals.",
                    excerpt(name)
                ),
            )
        });
    }
}

pub(super) fn note_doubts(body: &mut BodyReader<'_, '_>) {
    for (doubt, value, label) in [
        (SplitDoubt::KeptWhole, "letters", "Read letter by letter"),
        (SplitDoubt::Split, "words", "Read as whole words"),
    ] {
        let mut spans = body
            .doubts
            .iter()
            .filter(|(found, _)| *found == doubt)
            .map(|(_, span)| span)
            .peekable();
        let Some(&first) = spans.peek() else { continue };
        let mut seen = FxHashSet::default();
        let texts: Vec<&str> = spans
            .map(|span| &body.reader.tokens.text[span.clone()])
            .filter(|text| seen.insert(*text))
            .collect();
        let are_symbols = texts.iter().all(|text| body.reader.draft.names.is_taken(text));
        let quoted = listed(texts.iter().map(|text| format!("“{text}”")));
        let message = match (doubt, texts.len()) {
            (SplitDoubt::Split, _) => format!("Read {quoted} as several symbols."),
            (SplitDoubt::KeptWhole, _) if !are_symbols => {
                format!("Read {quoted} with a word as one symbol.")
            }
            (SplitDoubt::KeptWhole, 1) => format!("Read {quoted} as one symbol."),
            (SplitDoubt::KeptWhole, _) => format!("Read {quoted} as one symbol each."),
        };
        body.reader.report.note(Note::at(Level::Guess, first.clone(), message).or_else(
            ReadOption::Symbols,
            value,
            label,
        ));
    }
}
