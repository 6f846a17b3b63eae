//! Decides which alternatives are the empty word.
//!
//! Guess: a sign such as `e` or `#` is ε. Evidence: the text never writes ε, and the sign only ever
//! stands alone, and not in a list of its own kind.

use crate::lexicon::{may_spell_epsilon, spells_epsilon};
use crate::rules::parts::{BodyItem, ItemKind, Production, RuleContext};
use crate::treatment::Treatment;
use cfg_tutor_grammar::Symbol;
use cfg_tutor_text::{Level, Note, ReadOption, Span, excerpt};

pub(super) fn settle(reader: &mut RuleContext<'_>, alternatives: &mut Vec<Production>) {
    read_usual_spellings(reader, alternatives);
    read_phrases(reader, alternatives);
    guess_empty_set(reader, alternatives);
    let is_spelled = |alternative: &Production| {
        alternative.items.iter().any(|item| item.meaning == ItemKind::Epsilon)
    };
    if let Some(empty) = alternatives.iter().find(|alternative| alternative.items.is_empty()) {
        let message = format!(
            "An empty alternative of {} is read as ε.",
            excerpt(reader.draft.names.of(empty.head))
        );
        // Where ε is written elsewhere, a blank is more likely a slip, or a sign lost in copying.
        let level = if alternatives
            .iter()
            .any(|alternative| is_spelled(alternative) && !alternative.items[0].span.is_empty())
        {
            Level::Guess
        } else {
            Level::Info
        };
        reader.report.note(Note::at(level, empty.arrow.clone(), message));
    } else if !alternatives.iter().any(is_spelled)
        && reader.options.value(ReadOption::Epsilon).is_none()
    {
        guess_stand_in(reader, alternatives);
    }
    if let Some(first) = alternatives.first() {
        reader.draft.first_head = Some(first.head);
    }
    alternatives.retain(|alternative| {
        alternative.items.iter().all(|item| item.meaning != ItemKind::Nothing)
    });
}

/// `λ` and `eps` are ε when they stand alone.
fn read_usual_spellings(reader: &mut RuleContext<'_>, alternatives: &mut [Production]) {
    for items in alternatives.iter_mut().map(|alternative| &mut alternative.items) {
        let is_alone = items.len() == 1;
        for item in items {
            if !spells_epsilon(reader.bare(item)) {
                if item.meaning == ItemKind::Epsilon && !is_alone {
                    note_inner_epsilon(reader, item);
                }
            } else if is_alone {
                item.meaning = ItemKind::Epsilon;
            } else if !reader.is_known_terminal(reader.bare(item)) {
                let name = reader.bare(item);
                let message =
                    format!("Read “{name}” as a terminal here, since it does not stand alone.");
                let note = Note::at(Level::Guess, item.span.clone(), message).or_else(
                    ReadOption::Epsilon,
                    name,
                    "Read it as ε",
                );
                reader.report.note_once("lambda", || note);
            }
        }
    }
}

/// Guess: an alternative that says "empty string" is the empty word.
fn read_phrases(reader: &mut RuleContext<'_>, alternatives: &mut [Production]) {
    const PHRASES: [&str; 8] = [
        "empty string",
        "empty word",
        "null string",
        "the empty string",
        "<empty>",
        "<epsilon>",
        "<eps>",
        "\\e",
    ];
    if reader.options.value(ReadOption::Epsilon).is_some() {
        return;
    }
    for items in alternatives.iter_mut().map(|alternative| &mut alternative.items) {
        let (Some(first), Some(last)) = (items.first(), items.last()) else { continue };
        let span = first.span.start..last.span.end;
        let Some(phrase) =
            reader.tokens.text.get(span.clone()).filter(|written| PHRASES.contains(written))
        else {
            continue;
        };
        if items.iter().all(|item| matches!(item.meaning, ItemKind::Bare(_))) {
            reader.report.withdraw_within(&span);
            let note = Note::at(
                Level::Guess,
                span.clone(),
                format!("Read “{phrase}” as the empty word ε."),
            );
            reader.report.note_once("phrase", || {
                note.or_else(ReadOption::Epsilon, "none", "Read it as terminals")
            });
            *items = vec![BodyItem { meaning: ItemKind::Epsilon, span, follows_space: true }];
        }
    }
}

fn note_inner_epsilon(reader: &mut RuleContext<'_>, item: &BodyItem) {
    let (options, written) = (reader.options, &reader.tokens.text[item.span.clone()]);
    if options.value(ReadOption::Epsilon) == Some(written) {
        return;
    }
    let message = "An ε beside other symbols adds nothing, and is left out. If it is an \
                   alternative of its own, put a bar before it.";
    reader.report.note_once("inner epsilon", || Note::at(Level::Guess, item.span.clone(), message));
}

/// Guess: `A → ∅` says that `A` derives nothing, if it is all that `A` has.
fn guess_empty_set(reader: &mut RuleContext<'_>, alternatives: &mut [Production]) {
    let Some(sign) = reader.draft.names.find_terminal("∅") else { return };
    let mut noted = false;
    for rules in alternatives.chunk_by_mut(|one, next| one.head == next.head) {
        if let [only] = rules
            && let [item] = &mut only.items[..]
            && item.meaning == ItemKind::Bare(sign)
        {
            item.meaning = ItemKind::Nothing;
            if !std::mem::replace(&mut noted, true) {
                let note = Note::at(
                    Level::Guess,
                    item.span.clone(),
                    "Read “∅” as no word at all, and not as the empty word.",
                );
                reader.report.note(note.or_switch(Treatment::Epsilon.offer("∅")));
            }
        }
    }
}

/// A terminal that is an alternative by itself.
struct Lone {
    terminal: Symbol,
    span: Span,
    head: Symbol,
}

fn lone(alternative: &Production) -> Option<Lone> {
    match &alternative.items[..] {
        [BodyItem { meaning: ItemKind::Bare(terminal), span, .. }] => {
            Some(Lone { terminal: *terminal, span: span.clone(), head: alternative.head })
        }
        _ => None,
    }
}

fn guess_stand_in(reader: &mut RuleContext<'_>, alternatives: &mut [Production]) {
    let mut candidates: Vec<Lone> = Vec::new();
    for found in alternatives.iter().filter_map(lone) {
        let is_new = || candidates.iter().all(|known| known.terminal != found.terminal);
        if may_spell_epsilon(reader.draft.names.of(found.terminal)) && is_new() {
            candidates.push(found);
        }
    }
    let likely =
        candidates.iter().find(|candidate| !is_used_as_terminal(reader, alternatives, candidate));
    let Some(Lone { terminal, span, .. }) = likely.or(candidates.first()) else { return };
    let name = reader.draft.names.of(*terminal);
    if likely.is_none() {
        if !is_in_long_list(reader, alternatives, &candidates[0]) {
            let note = Note::at(
                Level::Guess,
                span.clone(),
                format!("Read “{name}” as a terminal, and not as the empty word."),
            );
            reader.report.note(note.or_else(ReadOption::Epsilon, name, "Read it as ε"));
        }
        return;
    }
    let note = Note::at(Level::Guess, span.clone(), format!("Read “{name}” as the empty word ε."));
    reader.report.note(note.or_else(ReadOption::Epsilon, "none", "Read it as a terminal"));
    for item in alternatives.iter_mut().flat_map(|alternative| &mut alternative.items) {
        if item.meaning == ItemKind::Bare(*terminal) {
            item.meaning = ItemKind::Epsilon;
        }
    }
}

fn siblings<'a>(alternatives: &'a [Production], of: &'a Lone) -> impl Iterator<Item = Symbol> + 'a {
    let of_head = alternatives
        .iter()
        .filter(|alternative| alternative.head == of.head && alternative.items.len() == 1);
    of_head
        .filter_map(|alternative| alternative.items[0].meaning.symbol())
        .filter(|&other| other.is_terminal() && other != of.terminal)
}

/// A whole alphabet, or a list of operators, is no place for ε.
fn is_in_long_list(
    reader: &RuleContext<'_>,
    alternatives: &[Production],
    candidate: &Lone,
) -> bool {
    let names = &reader.draft.names;
    let others: Vec<&str> =
        siblings(alternatives, candidate).map(|sibling| &**names.of(sibling)).collect();
    (others.len() >= 5 && others.contains(&"d")) || (others.contains(&"+") && others.contains(&"*"))
}

fn is_used_as_terminal(
    reader: &RuleContext<'_>,
    alternatives: &[Production],
    candidate: &Lone,
) -> bool {
    let holds_it = |alternative: &Production| {
        alternative.items.iter().any(|item| item.meaning == ItemKind::Bare(candidate.terminal))
    };
    if alternatives.iter().any(|alternative| alternative.items.len() > 1 && holds_it(alternative)) {
        return true;
    }
    // `a | b | c | d | e` and `+ | * | ^` list terminals of one kind, and so does `true | null`.
    let names = &reader.draft.names;
    let kind = |name: &str| (name.starts_with(char::is_alphanumeric), name.chars().count() > 1);
    let mut siblings = siblings(alternatives, candidate).map(|sibling| &**names.of(sibling));
    match &**names.of(candidate.terminal) {
        "e" => siblings.any(|sibling| matches!(sibling, "d" | "f" | "i")),
        name => siblings.any(|sibling| kind(sibling) == kind(name)),
    }
}
