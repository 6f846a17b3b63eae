//! Guess: the start is the first head.
//!
//! Evidence against: it is not named like a start, and never leads to a head that leads to all.

use crate::report::Report;
use cfg_tutor_grammar::closure::{reachable, reachable_from};
use cfg_tutor_grammar::{Grammar, Symbol};
use cfg_tutor_text::{Level, Note, ReadOption, excerpt};

pub fn is_named_like_start(name: &str) -> bool {
    let stem = name.trim_end_matches(['0', '_', '\'']);
    stem == "S" || stem.eq_ignore_ascii_case("start")
}

/// `is_by_the_book` says that the format lays down the first head as the start.
pub(super) fn note_rival(grammar: &Grammar, is_by_the_book: bool, report: &mut Report) {
    let first = excerpt(grammar.start_name());
    let usual = usual_start(grammar);
    let above = if is_by_the_book { None } else { better_start(grammar) };
    let Some(rival) = above.or(usual) else { return };
    let name = grammar.name(rival);
    let note = if above.is_some() {
        Note::new(
            Level::Guess,
            format!(
                "The start is {first}, the first head, though it never leads to {}.",
                excerpt(name)
            ),
        )
    } else {
        Note::new(Level::Info, format!("The start is {first}, the first head, and not S."))
    };
    report.note(note.or_else(ReadOption::Start, name, format!("Start from {}", excerpt(name))));
}

fn usual_start(grammar: &Grammar) -> Option<Symbol> {
    grammar.heads().skip(1).find(|&head| grammar.name(head) == "S")
}

/// `S`, or else the last head, if it would make a better start than the first.
pub(super) fn better_start(grammar: &Grammar) -> Option<Symbol> {
    if is_named_like_start(grammar.start_name()) {
        return None;
    }
    let head = usual_start(grammar).or_else(|| grammar.heads().skip(1).last())?;
    if reachable(grammar).contains(head) {
        return None;
    }
    let reached = reachable_from(grammar, head);
    grammar.heads().all(|other| reached.contains(other)).then_some(head)
}
