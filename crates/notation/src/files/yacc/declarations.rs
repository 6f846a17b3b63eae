//! What `%token`, `%left` and `%start` declare.

use super::lexer::{Lexed, Lexeme};
use crate::report::Report;
use cfg_tutor_text::{Level, Note, Span};
use rustc_hash::{FxHashMap, FxHashSet};

/// These stand within a rule. Any other directive among the rules is a declaration.
const IN_RULES: [&str; 6] = ["empty", "prec", "dprec", "merge", "expect", "expect-rr"];

#[derive(Default)]
pub(super) struct Declared<'a> {
    pub tokens: FxHashSet<&'a str>,
    /// For each string, the name or the character that it is another spelling of.
    pub aliases: FxHashMap<&'a str, &'a Lexeme<'a>>,
    pub start: Option<(&'a str, Span)>,
}

/// Parts the declarations that stand among the rules, each up to its `;`, from the rules.
pub(super) fn separate<'l, 'a>(mixed: &'l [Lexed<'a>]) -> (Vec<&'l Lexed<'a>>, Vec<Lexed<'a>>) {
    let (mut declarations, mut rules) = (Vec::new(), Vec::new());
    let mut is_declaring = false;
    for (at, lexed) in mixed.iter().enumerate() {
        match lexed.lexeme {
            Lexeme::Directive(name) if !IN_RULES.contains(&name) => is_declaring = true,
            Lexeme::Sign(';') => is_declaring = false,
            Lexeme::Name(_)
                if mixed.get(at + 1).is_some_and(|next| next.lexeme == Lexeme::Sign(':')) =>
            {
                is_declaring = false
            }
            _ => {}
        }
        if is_declaring {
            declarations.push(lexed);
        } else {
            rules.push(lexed.clone());
        }
    }
    (declarations, rules)
}

pub(super) fn read<'a>(
    lexemes: impl Iterator<Item = &'a Lexed<'a>>,
    report: &mut Report,
) -> Declared<'a> {
    let mut declared = Declared::default();
    declared.tokens.insert("error");
    let (mut directive, mut last_token) = ("", None);
    for Lexed { lexeme, span } in lexemes {
        if let Lexeme::Directive(name) = lexeme {
            (directive, last_token) = (name, None);
        }
        let sets_precedence =
            matches!(directive, "left" | "right" | "nonassoc" | "binary" | "precedence");
        let names_tokens = matches!(directive, "token" | "term");
        if sets_precedence {
            let message = "Precedence declarations are not part of a grammar, and are skipped.";
            report.note_once("precedence", || Note::at(Level::Info, span.clone(), message));
        }
        match lexeme {
            Lexeme::Name(name) if directive == "start" && declared.start.is_none() => {
                declared.start = Some((name, span.clone()))
            }
            Lexeme::Name(name) if names_tokens || sets_precedence => {
                declared.tokens.insert(name);
                last_token = Some(lexeme);
            }
            Lexeme::Character(_) => last_token = Some(lexeme),
            Lexeme::String(alias) if names_tokens => {
                if let Some(token) = last_token.take() {
                    declared.aliases.insert(alias, token);
                }
            }
            _ => {}
        }
    }
    declared
}
