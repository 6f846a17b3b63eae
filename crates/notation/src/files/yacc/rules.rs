//! The section of rules.

use super::declarations::Declared;
use super::lexer::{Lexed, Lexeme};
use crate::draft::Draft;
use crate::report::{Highlight, Report};
use cfg_tutor_grammar::{Rule, Symbol};
use cfg_tutor_text::{Level, Note, Span, excerpt};
use rustc_hash::FxHashSet;

/// How many lexemes the `name:` or `name[reference]:` at the start takes.
pub(super) fn head_length(lexemes: &[Lexed<'_>]) -> Option<usize> {
    let at = |index: usize| lexemes.get(index).map(|lexed| &lexed.lexeme);
    match (at(0)?, at(1)?, at(2)) {
        (Lexeme::Name(_), Lexeme::Sign(':'), _) => Some(2),
        (Lexeme::Name(_), Lexeme::Reference(_), Some(Lexeme::Sign(':'))) => Some(3),
        _ => None,
    }
}

struct RuleReader<'a> {
    text: &'a str,
    declared: &'a Declared<'a>,
    heads: FxHashSet<&'a str>,
    draft: Draft,
    head: Option<Symbol>,
    /// `None` between rules.
    body: Option<Vec<Symbol>>,
}

pub(super) fn read(
    text: &str,
    lexemes: &[Lexed<'_>],
    declared: &Declared<'_>,
    report: &mut Report,
) -> Draft {
    let starts = (0..lexemes.len()).filter(|&at| head_length(&lexemes[at..]).is_some());
    let heads = starts.map(|at| &text[lexemes[at].span.clone()]).collect();
    let mut builder =
        RuleReader { text, declared, heads, draft: Draft::default(), head: None, body: None };
    if let Some((name, span)) = &declared.start {
        builder.draft.declared_start = Some(builder.draft.variable(name, span.clone()));
    }
    let mut rest = lexemes;
    while !rest.is_empty() {
        rest = rest.get(builder.take(rest, report)..).unwrap_or_default();
    }
    builder.end_rule();
    builder.draft
}

impl RuleReader<'_> {
    /// Reads what `rest` starts with, and says how many lexemes that took.
    fn take(&mut self, rest: &[Lexed<'_>], report: &mut Report) -> usize {
        let Lexed { lexeme, span } = &rest[0];
        if let Some(length) = head_length(rest) {
            self.end_rule();
            report.mark(span.clone(), Highlight::Variable);
            self.head = Some(self.draft.variable(&self.text[span.clone()], span.clone()));
            self.body = Some(Vec::new());
            return length;
        }
        match lexeme {
            Lexeme::Sign(';') => self.end_rule(),
            Lexeme::Sign('|') => {
                self.end_rule();
                self.body = self.head.map(|_| Vec::new());
            }
            // The function of `%merge` is in angle brackets, and has been skipped.
            Lexeme::Directive("empty" | "merge") => {}
            Lexeme::Directive(_) => return 2,
            Lexeme::Reference(name) => self.skip_reference(name, span.clone(), report),
            Lexeme::Character(content) | Lexeme::String(content) if content.is_empty() => {}
            _ => match self.symbol(lexeme, span.clone()) {
                Some(symbol) => self.push(symbol, span.clone(), report),
                None => report.error(span.clone(), meaningless(&self.text[span.clone()])),
            },
        }
        1
    }

    fn end_rule(&mut self) {
        if let (Some(head), Some(body)) = (self.head, self.body.take()) {
            self.draft.rules.push(Rule::new(head, body));
        }
    }

    fn skip_reference(&self, name: &str, span: Span, report: &mut Report) {
        let stands_apart = self.text[..span.start].ends_with(char::is_whitespace);
        if stands_apart && (self.heads.contains(name) || self.declared.tokens.contains(name)) {
            let message = format!(
                "In a yacc file, “[{}]” only gives a name to the symbol before it, so it is \
                 skipped. It does not make a symbol optional.",
                excerpt(name)
            );
            report.note_once("reference", || Note::at(Level::Guess, span.clone(), message));
        }
        report.mark(span, Highlight::Skipped);
    }

    fn symbol(&mut self, lexeme: &Lexeme<'_>, span: Span) -> Option<Symbol> {
        let tokens = &self.declared.tokens;
        Some(match lexeme {
            Lexeme::Name(name) if self.heads.contains(name) => self.draft.variable(name, span),
            // Rules are often pasted without their declarations.
            Lexeme::Name(name) if tokens.contains(name) || !name.contains(char::is_lowercase) => {
                self.draft.names.terminal(name)
            }
            Lexeme::Name(name) => self.draft.variable(name, span),
            Lexeme::String(alias) if self.declared.aliases.contains_key(&**alias) => {
                return self.symbol(self.declared.aliases[&**alias], span);
            }
            // `'a'` and a token that is named `a` are two terminals.
            Lexeme::Character(content) | Lexeme::String(content) if tokens.contains(&**content) => {
                self.draft.names.terminal(&self.text[span])
            }
            Lexeme::Character(content) | Lexeme::String(content) => {
                self.draft.names.terminal(content)
            }
            _ => return None,
        })
    }

    fn push(&mut self, symbol: Symbol, span: Span, report: &mut Report) {
        report.mark(
            span.clone(),
            if symbol.is_variable() { Highlight::Variable } else { Highlight::Terminal },
        );
        match &mut self.body {
            Some(body) => body.push(symbol),
            None => report.error(
                span,
                "This symbol is outside any rule. A rule starts with a name and a colon.",
            ),
        }
    }
}

fn meaningless(sign: &str) -> String {
    let sign = excerpt(sign);
    if "*+?()[]".contains(&sign) {
        format!(
            "The EBNF operator “{sign}” has no meaning in a yacc rule. For a terminal, write \
             '{sign}'."
        )
    } else {
        format!("The sign “{sign}” has no meaning in a yacc rule. For a terminal, write '{sign}'.")
    }
}
