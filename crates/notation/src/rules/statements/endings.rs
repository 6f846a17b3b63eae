//! Guess: the `.`, `;` or `,` at the end of a rule is punctuation, and not a terminal.
//!
//! Evidence: the rules end so throughout, and the sign is used nowhere else. Where only some do, as
//! in `Stmt → id = Expr ;`, it is a terminal, and the audit looks at it again.

use crate::report::Highlight;
use crate::rules::parts::{RuleContext, Statement};
use crate::tokens::{Token, TokenKind, trim};
use cfg_tutor_text::{Level, Note, ReadOption};

#[derive(Clone, Copy, PartialEq, Eq)]
enum EndingGuess {
    SurelyPunctuation,
    LikelyPunctuation,
    Terminal,
}

pub(super) fn strip(reader: &mut RuleContext<'_>, statements: &mut [Statement]) {
    let chosen = reader.options.is(ReadOption::Punctuation, "skip");
    let Some(first) = statements.iter().find_map(ending) else { return };
    let sign = reader.tokens.text_of(&[first]);
    if chosen == Some(false) || reader.options.treatment(&sign).is_some() {
        return;
    }
    if chosen.is_none() {
        let evidence = EndingUses::of(statements, first);
        let finding = weigh(reader, &evidence, &sign, statements);
        if finding == EndingGuess::Terminal {
            if (evidence.is_throughout || evidence.is_last_only)
                && !evidence.stands_alone
                && !evidence.is_used_inside
            {
                let message = format!("Read the “{sign}” at the end of a rule as a terminal.");
                let note = Note::at(Level::Info, first.span(), message);
                reader.report.note(note.or_else(ReadOption::Punctuation, "skip", "Skip it"));
            }
            return;
        }
        let level =
            if finding == EndingGuess::SurelyPunctuation { Level::Info } else { Level::Guess };
        let note = Note::at(
            level,
            first.span(),
            format!("Read the “{sign}” at the end of a rule as punctuation."),
        );
        reader.report.note(note.or_else(
            ReadOption::Punctuation,
            "terminal",
            "Read it as a terminal",
        ));
    }
    for statement in statements {
        let Some(mark) = ending(statement) else { continue };
        // The `;` of a program stays where the list of rules is closed by a full stop.
        if mark.kind == first.kind || !reader.is_known_terminal(&reader.tokens.text_of(&[mark])) {
            reader.report.mark(mark.span(), Highlight::Skipped);
            statement.body.retain(|token| token.span().start < mark.span().start);
        }
    }
}

fn ending(statement: &Statement) -> Option<Token> {
    trim(&statement.body).last().copied().filter(|last| ".;,\\".chars().any(|sign| last.is(sign)))
}

/// What stands before a statement's ending, if it has one. `Break` stands for nothing at all.
fn before_ending(statement: &Statement) -> Option<TokenKind> {
    ending(statement)?;
    let (_, rest) = trim(&statement.body).split_last()?;
    Some(trim(rest).last().map_or(TokenKind::Break, |token| token.kind))
}

struct EndingUses {
    count: usize,
    /// Every rule has an ending, except perhaps the last.
    is_throughout: bool,
    is_last_only: bool,
    /// The sign also stands within a body.
    is_used_inside: bool,
    /// No space stands before the first.
    is_attached: bool,
    follows_epsilon: bool,
    /// It is the only ending, and is an alternative by itself.
    stands_alone: bool,
    /// Rules share lines, parted by commas.
    is_in_list: bool,
}

impl EndingUses {
    fn of(statements: &[Statement], first: Token) -> Self {
        let count = statements.iter().filter_map(ending).count();
        let last_has_one = statements.last().and_then(ending).is_some();
        let holds_sign = |statement: &Statement| {
            trim(&statement.body).iter().rev().skip(1).any(|token| token.kind == first.kind)
        };
        let follows =
            |kind| statements.iter().any(|statement| before_ending(statement) == Some(kind));
        let is_parted = |statement: &Statement| statement.is_listed || ending(statement).is_some();
        Self {
            count,
            is_throughout: count + usize::from(!last_has_one) == statements.len(),
            is_last_only: count == 1 && last_has_one,
            is_used_inside: statements.iter().any(holds_sign),
            is_attached: statements
                .iter()
                .find_map(|statement| {
                    ending(statement).and(trim(&statement.body).iter().nth_back(1))
                })
                .is_some_and(|before| before.is_in_name()),
            follows_epsilon: follows(TokenKind::Epsilon),
            stands_alone: count == 1 && (follows(TokenKind::Bar) || follows(TokenKind::Break)),
            is_in_list: statements.iter().any(|statement| statement.is_listed)
                && statements.iter().rev().skip(1).all(is_parted),
        }
    }
}

fn weigh(
    reader: &RuleContext<'_>,
    evidence: &EndingUses,
    sign: &str,
    statements: &[Statement],
) -> EndingGuess {
    let EndingUses { count, is_throughout, is_last_only, .. } = *evidence;
    let is_everywhere = count == statements.len();
    let is_yacc_style = is_everywhere
        && sign == ";"
        && matches!(&reader.tokens.text[statements[0].arrow.span()], ":" | "=");
    if evidence.follows_epsilon || evidence.is_in_list || is_yacc_style {
        return EndingGuess::SurelyPunctuation;
    }
    if evidence.stands_alone || evidence.is_used_inside || reader.is_known_terminal(sign) {
        return EndingGuess::Terminal;
    }
    let is_list = statements.len() > 1 && (is_everywhere || (is_throughout && sign == ","));
    if is_list || reader.is_foreign(sign) {
        return EndingGuess::SurelyPunctuation;
    }
    let is_likely = match count {
        1 => (is_last_only && sign == ".") || (is_throughout && (sign == "," || is_last_only)),
        _ => is_throughout || (sign != ";" && evidence.is_attached),
    };
    if is_likely { EndingGuess::LikelyPunctuation } else { EndingGuess::Terminal }
}
