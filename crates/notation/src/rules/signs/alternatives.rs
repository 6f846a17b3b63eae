//! Cuts each production at its bars, and writes out ranges and classes.

use crate::rules::parts::{BodyItem, CharacterClass, ItemKind, Production, RuleContext};
use crate::rules::symbols::range;
use cfg_tutor_grammar::Symbol;
use cfg_tutor_grammar::limits::MAX_INPUT_RULES;
use cfg_tutor_text::{Level, Note, ReadOption};
use rustc_hash::{FxHashMap, FxHashSet};

pub(super) fn split(reader: &mut RuleContext<'_>, productions: Vec<Production>) -> Vec<Production> {
    let mut alternatives = Vec::new();
    for Production { head, items, arrow } in productions {
        let mut items = join_double_bars(reader, items);
        read_union(reader, head, &mut items);
        note_bar_in_brackets(reader, &items);
        let parts: Vec<&[BodyItem]> = items.split(BodyItem::is_bar).collect();
        for (index, part) in parts.iter().enumerate() {
            let mut add =
                |items| alternatives.push(Production { head, items, arrow: arrow.clone() });
            match part {
                [dots] if is_dots(reader.bare(dots)) && index > 0 && index + 1 < parts.len() => {
                    for item in fill_range(reader, parts[index - 1], dots, parts[index + 1]) {
                        add(vec![item]);
                    }
                }
                _ => add(part.to_vec()),
            }
        }
        if alternatives.len() > MAX_INPUT_RULES {
            break;
        }
    }
    write_out_classes(reader, alternatives)
}

fn is_dots(name: &str) -> bool {
    name == "…" || (name.len() > 1 && name.bytes().all(|byte| byte == b'.'))
}

/// Guess: `||` between two variables is an operator, and elsewhere an empty alternative.
fn join_double_bars(reader: &mut RuleContext<'_>, items: Vec<BodyItem>) -> Vec<BodyItem> {
    let is_double = |one: &BodyItem, next: &BodyItem| {
        one.is_bar() && next.is_bar() && one.span.end == next.span.start
    };
    if !items.windows(2).any(|pair| is_double(&pair[0], &pair[1])) {
        return items;
    }
    let mut kept: Vec<BodyItem> = Vec::with_capacity(items.len());
    let mut rest = &items[..];
    while let [item, tail @ ..] = rest {
        rest = tail;
        let Some([second, after]) = tail
            .first_chunk()
            .filter(|[second, _]| is_double(item, second) && !item.span.is_empty())
        else {
            kept.push(item.clone());
            continue;
        };
        let span = item.span.start..second.span.end;
        let is_declared = reader.is_known_terminal("||");
        let has_conjunction = reader.draft.names.find_terminal("&&").is_some();
        let is_operator =
            is_declared || (kept.last().is_some_and(BodyItem::is_variable) && after.is_variable());
        let message = if is_operator {
            "Read “||” as one terminal. For an empty alternative, write ε between the bars."
        } else {
            "Read “||” as an empty alternative. For the terminal, write '||'."
        };
        let is_sure = is_declared || (is_operator && has_conjunction);
        if !is_sure {
            reader.report.note_once("double bar", || Note::at(Level::Guess, span.clone(), message));
        }
        if is_operator {
            kept.push(BodyItem {
                meaning: ItemKind::Settled(reader.draft.names.terminal("||")),
                span,
                ..item.clone()
            });
            rest = &tail[1..];
        } else {
            kept.push(item.clone());
        }
    }
    kept
}

/// Guess: `R → R|R` is the union of regular expressions, if the grammar has their star too.
fn read_union(reader: &mut RuleContext<'_>, head: Symbol, items: &mut [BodyItem]) {
    if reader.draft.names.find_terminal("*").is_none() {
        return;
    }
    let is_head =
        |part: &[BodyItem]| matches!(part, [only] if only.meaning == ItemKind::Variable(head));
    let parts: Vec<&[BodyItem]> = items.split(BodyItem::is_bar).collect();
    let Some(first) = parts.windows(2).position(|pair| is_head(pair[0]) && is_head(pair[1])) else {
        return;
    };
    let at = parts[..=first].iter().map(|part| part.len() + 1).sum::<usize>() - 1;
    let message = "Read this bar as a terminal, since it stands between two copies of the head. \
                   Write '|' to say so.";
    reader.report.note_once("union", || Note::at(Level::Guess, items[at].span.clone(), message));
    items[at].meaning = terminal(reader, '|');
}

/// Guess: the bar of `(a|b)*` divides the whole rule, though its writer may mean a regular expression.
fn note_bar_in_brackets(reader: &mut RuleContext<'_>, items: &[BodyItem]) {
    if reader.options.value(ReadOption::Ebnf).is_some() {
        return;
    }
    let (mut open, mut bar) = (None, None);
    for (at, item) in items.iter().enumerate() {
        let is_alone =
            at > 0 && items[at - 1].is_bar() && items.get(at + 1).is_none_or(BodyItem::is_bar);
        match reader.bare(item) {
            _ if item.is_bar() && open.is_some() => bar = Some(item.span.clone()),
            "(" | "[" | "{" => (open, bar) = (Some(at), None),
            ")" | "]" | "}" => {
                if let Some(span) = bar.take().filter(|_| !is_alone) {
                    let message = "This bar stands in brackets. It is read as dividing the whole \
                                   rule, and the brackets as terminals.";
                    let note = Note::at(Level::Guess, span, message);
                    reader.report.note_once("bar in brackets", || {
                        note.or_else(ReadOption::Ebnf, "on", "Read it as EBNF")
                    });
                }
                open = None;
            }
            _ => {}
        }
    }
}

/// The terminals that the dots of `0 | 1 | … | 9` stand for.
fn fill_range(
    reader: &mut RuleContext<'_>,
    before: &[BodyItem],
    dots: &BodyItem,
    after: &[BodyItem],
) -> Vec<BodyItem> {
    let character = |items: &[BodyItem]| match items {
        [only] if !only.is_variable() => {
            reader.draft.names.of(only.meaning.symbol()?).parse::<char>().ok()
        }
        _ => None,
    };
    let members = character(before).zip(character(after)).and_then(|(from, to)| range(from, to));
    let Some([from, inner @ .., to]) = members.as_deref() else {
        let message = "It is not clear what these dots stand for. Write the alternatives out, or \
                       quote the dots.";
        reader.report.error(dots.span.clone(), message);
        return Vec::new();
    };
    let message = format!("Read the dots as everything from {from} to {to}.");
    reader.report.note_once("dots", || Note::at(Level::Info, dots.span.clone(), message));
    inner
        .iter()
        .map(|&member| BodyItem { meaning: terminal(reader, member), ..dots.clone() })
        .collect()
}

fn terminal(reader: &mut RuleContext<'_>, character: char) -> ItemKind {
    ItemKind::Quoted(reader.draft.names.terminal(&character.to_string()))
}

/// A class that is a whole alternative becomes its members. Any other keeps its variable.
fn write_out_classes(
    reader: &mut RuleContext<'_>,
    mut alternatives: Vec<Production>,
) -> Vec<Production> {
    let classes = std::mem::take(&mut reader.classes);
    if classes.is_empty() {
        return alternatives;
    }
    let longer = alternatives.iter().filter(|alternative| alternative.items.len() > 1);
    let in_bodies: FxHashSet<_> = longer
        .flat_map(|alternative| &alternative.items)
        .filter_map(|item| item.meaning.symbol())
        .collect();
    for &CharacterClass { variable, .. } in
        classes.iter().filter(|class| in_bodies.contains(&class.variable))
    {
        alternatives.push(Production {
            head: variable,
            items: vec![BodyItem::unwritten(ItemKind::Variable(variable), 0)],
            arrow: 0..0,
        });
    }
    let members: FxHashMap<_, _> =
        classes.iter().map(|class| (class.variable, &class.members)).collect();
    let mut written = Vec::new();
    for alternative in alternatives {
        let class = match &alternative.items[..] {
            [only] => only.meaning.symbol().and_then(|symbol| members.get(&symbol)),
            _ => None,
        };
        match class {
            _ if written.len() > MAX_INPUT_RULES => break,
            None => written.push(alternative),
            Some(members) => {
                for &member in *members {
                    let item = BodyItem {
                        meaning: terminal(reader, member),
                        ..alternative.items[0].clone()
                    };
                    written.push(Production {
                        head: alternative.head,
                        items: vec![item],
                        arrow: alternative.arrow.clone(),
                    });
                }
            }
        }
    }
    written
}
