//! The rules of a yacc or Bison file. Actions, precedences and the code around them are skipped.

mod declarations;
mod lexer;
mod rules;

use crate::draft::Draft;
use crate::report::{Highlight, Report};
use cfg_tutor_text::{Level, Note};
use lexer::{Lexed, Lexeme};

/// A text is yacc if it has that program's marks, and rules with colons and without arrows.
pub(crate) fn is_yacc(text: &str) -> bool {
    let openers = ["%%", "%token", "%left", "%right", "%nonassoc"];
    let has_directives = text.lines().any(|line| {
        openers
            .iter()
            .any(|opener| line.trim_start_matches([' ', '\t', '\u{feff}']).starts_with(opener))
    });
    if !text.contains(':') || !(has_directives || text.contains("$$ =") || text.contains("$$=")) {
        return false;
    }
    let lexemes = lexer::lex(text).lexemes;
    let (_, rules) = sections(&lexemes);
    let has_head = (0..rules.len()).any(|at| rules::head_length(&rules[at..]).is_some());
    has_head && lexemes.iter().all(|lexed| lexed.lexeme != Lexeme::Arrow)
}

/// The declarations and the rules. Without `%%`, the rules begin at the first head.
fn sections<'l, 'a>(lexemes: &'l [Lexed<'a>]) -> (&'l [Lexed<'a>], &'l [Lexed<'a>]) {
    let first_head =
        |part: &[Lexed<'_>]| (0..part.len()).find(|&at| rules::head_length(&part[at..]).is_some());
    let mut parts = lexemes.split(|lexed| lexed.lexeme == Lexeme::Section);
    let first = parts.next().unwrap_or_default();
    match parts.next() {
        Some(second) if first_head(second).is_some() => (first, second),
        _ => first.split_at(first_head(first).unwrap_or(first.len())),
    }
}

pub fn read(text: &str, report: &mut Report) -> Draft {
    let lexer::Lexing { lexemes, skipped, unclosed } = lexer::lex(text);
    if let Some(at) = unclosed {
        let message =
            format!("This “{}” is never closed. Add the sign that closes it.", &text[at..=at]);
        report.error(at..at + 1, message);
    }
    if !skipped.is_empty() {
        report.note(Note::new(
            Level::Info,
            "Read as a yacc file. Its code and comments are skipped.",
        ));
    }
    for span in skipped {
        report.mark(span, Highlight::Skipped);
    }

    let (prologue, mixed) = sections(&lexemes);
    let (late, rules) = declarations::separate(mixed);
    let declared = declarations::read(prologue.iter().chain(late), report);
    rules::read(text, &rules, &declared, report)
}
