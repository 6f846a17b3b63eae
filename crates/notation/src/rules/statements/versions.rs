//! Guess: the text is one grammar, and not several, or several stages of one.
//!
//! Evidence against: after a heading or a blank line, a variable that has rules gets rules again.

use crate::rules::parts::{Gap, RuleContext, Statement};
use cfg_tutor_text::{Level, Note, ReadOption, excerpt};
use rustc_hash::FxHashSet;

pub(super) fn choose(reader: &mut RuleContext<'_>, statements: &mut Vec<Statement>) {
    let wants_last = reader.options.is(ReadOption::Part, "last");
    // A blank line between two rules of one head is weak evidence, so it counts only on request.
    let on_request = || last_version(statements, true).filter(|_| wants_last == Some(true));
    let Some((first, repeated)) = last_version(statements, false).or_else(on_request) else {
        return;
    };
    match wants_last {
        Some(true) => {
            let earlier = 0..statements[first].head_span.start;
            reader.report.withdraw_within(&earlier);
            reader.report.skip(
                reader.tokens.text,
                earlier,
                Level::Warning,
                "it comes before the last grammar",
            );
            statements.drain(..first);
        }
        Some(false) => {}
        None => {
            let Statement { head, head_span, .. } = &statements[repeated];
            let message = format!(
                "{} gets rules a second time here. All of the text is read as one grammar.",
                excerpt(head)
            );
            let note = Note::at(Level::Guess, head_span.clone(), message);
            reader.report.note(note.or_else(
                ReadOption::Part,
                "last",
                "Read only the last grammar",
            ));
        }
    }
}

/// The statement at which the last version begins, and its first with a head of an earlier one.
fn last_version(statements: &[Statement], cuts_at_any_blank: bool) -> Option<(usize, usize)> {
    let stays_in_block = |one: &Statement, next: &Statement| match next.gap {
        Gap::None => true,
        Gap::BlankLine => one.head == next.head && !cuts_at_any_blank,
        Gap::Text => false,
    };
    let mut heads = FxHashSet::default();
    let (mut first, mut found) = (0, None);
    for block in statements.chunk_by(stays_in_block) {
        if let Some(offset) = block.iter().position(|statement| heads.contains(&statement.head)) {
            found = Some((first, first + offset));
            heads.clear();
        }
        heads.extend(block.iter().map(|statement| &statement.head));
        first += block.len();
    }
    found
}
