//! Guess: brackets, `*`, `+` and `?` are the operators of EBNF. Each is expanded into a new variable
//! with plain rules.
//!
//! Evidence: the text has quotes, angled heads, `::=`, a character class or a tight group. If every terminal is
//! quoted, a bare sign can only be an operator, and it is no guess.

use crate::rules::parts::{BodyItem, Family, ItemKind, Production, RuleContext, Statement};
use cfg_tutor_grammar::Symbol;
use cfg_tutor_grammar::limits::MAX_NESTING;
use cfg_tutor_text::{Level, Note, ReadOption, Span, listed};
use rustc_hash::FxHashMap;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Certainty {
    /// Some terminals have no quotes, so a sign may be one too.
    Likely,
    Chosen,
    AllQuoted,
}

/// What a new variable derives, given the alternatives α that it wraps.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Repetition {
    Choice,
    Optional,
    ZeroOrMore,
    OneOrMore,
}

struct Expander<'r, 'a> {
    reader: &'r mut RuleContext<'a>,
    certainty: Certainty,
    added: Vec<Production>,
    counters: FxHashMap<Symbol, usize>,
    first_operator: Option<Span>,
    first_terminal: Option<Span>,
}

/// One production, as far as it has been expanded.
struct Expansion {
    head: Symbol,
    output: Vec<BodyItem>,
    /// The position of each open bracket in `output`.
    open: Vec<usize>,
}

pub(super) fn expand(
    reader: &mut RuleContext<'_>,
    productions: Vec<Production>,
    statements: &[Statement],
) -> Vec<Production> {
    let Some(certainty) = certainty(reader, &productions, statements) else { return productions };
    let mut expander = Expander {
        reader,
        certainty,
        added: Vec::new(),
        counters: FxHashMap::default(),
        first_operator: None,
        first_terminal: None,
    };
    let mut expanded: Vec<_> =
        productions.into_iter().map(|production| expander.production(production)).collect();
    expander.note();
    expanded.extend(expander.added);
    expanded
}

fn certainty(
    reader: &RuleContext<'_>,
    productions: &[Production],
    statements: &[Statement],
) -> Option<Certainty> {
    let items = || productions.iter().flat_map(|production| &production.items);
    let has_quotes = items().any(|item| matches!(item.meaning, ItemKind::Quoted(_)));
    let is_bnf = statements.iter().any(|statement| {
        statement.is_angled || Family::of(reader.tokens, statement.arrow) == Family::Bnf
    });
    let is_notation = |name: &str| {
        let is_token_name = name.len() > 1 && name.starts_with(char::is_uppercase);
        name.is_empty()
            || is_token_name
            || (name.len() == 1 && "()[]{}*+?".contains(name))
            || (is_bnf && [",", "-", ".", "..", "^", "~"].contains(&name))
    };
    let is_all_notation = |items: &[BodyItem]| {
        (0..items.len())
            .all(|at| is_notation(reader.bare(&items[at])) || is_count(reader, &items[at..]))
    };
    match reader.options.is(ReadOption::Ebnf, "on") {
        Some(false) => None,
        _ if has_quotes
            && productions.iter().all(|production| is_all_notation(&production.items)) =>
        {
            Some(Certainty::AllQuoted)
        }
        Some(true) => Some(Certainty::Chosen),
        None => (has_quotes
            || is_bnf
            || !reader.classes.is_empty()
            || productions.iter().any(|production| has_tight_group(reader, &production.items)))
        .then_some(Certainty::Likely),
    }
}

/// `term {op term}`: the bracket clings to what it holds, as a terminal among spaced symbols would not.
fn has_tight_group(reader: &RuleContext<'_>, items: &[BodyItem]) -> bool {
    items.windows(4).any(|four| {
        let [before, opener, first, second] = four else { return false };
        let is_opener = matches!(reader.bare(opener), "{" | "[");
        is_opener
            && before.is_variable()
            && opener.follows_space
            && !first.follows_space
            && second.follows_space
    })
}

/// Whether the items begin with ISO's `3 *`.
fn is_count(reader: &RuleContext<'_>, items: &[BodyItem]) -> bool {
    let is_number = |item: &&BodyItem| reader.bare(item).starts_with(|c: char| c.is_ascii_digit());
    let digits = items.iter().take(4).take_while(is_number).count();
    digits > 0 && items.get(digits).is_some_and(|next| reader.bare(next) == "*")
}

impl Expander<'_, '_> {
    fn production(&mut self, Production { head, items, arrow }: Production) -> Production {
        let mut line = Expansion { head, output: Vec::new(), open: Vec::new() };
        let mut rest = &items[..];
        while !rest.is_empty() {
            if line.open.len() > MAX_NESTING {
                let message = format!(
                    "Brackets are nested more than {MAX_NESTING} deep, which is the limit."
                );
                self.reader.report.error(rest[0].span.clone(), message);
                return Production { head, items: line.output, arrow };
            }
            let used = self.operator(&mut line, rest).unwrap_or_else(|| {
                line.output.push(rest[0].clone());
                1
            });
            rest = &rest[used..];
        }
        if let Some(&start) = line.open.first()
            && self.certainty == Certainty::AllQuoted
        {
            let message =
                "This bracket is never closed. Close it, or quote it to make it a terminal.";
            self.reader.report.error(line.output[start].span.clone(), message);
        }
        Production { head, items: line.output, arrow }
    }

    /// Carries out the operator that `rest` begins with, if it is one, and says how many items it took.
    fn operator(&mut self, line: &mut Expansion, rest: &[BodyItem]) -> Option<usize> {
        let (item, is_all_quoted) = (&rest[0], self.certainty == Certainty::AllQuoted);
        if is_all_quoted && is_count(self.reader, rest) {
            return self.refuse(item, "ISO EBNF's repetition by a number");
        }
        match self.reader.bare(item) {
            "(" | "[" | "{" => {
                line.open.push(line.output.len());
                None
            }
            ")" | "]" | "}" => self.close(line, rest),
            "*" | "+" | "?" => self.repeat(line, rest),
            "," if is_all_quoted => {
                self.first_operator.get_or_insert(item.span.clone());
                Some(1)
            }
            "-" if is_all_quoted => self.refuse(item, "The EBNF exception “-”"),
            "." | ".." if is_all_quoted => {
                self.refuse(item, "An EBNF wildcard, or a range of this kind,")
            }
            "^" | "~" if is_all_quoted => self.refuse(item, "EBNF's negation"),
            _ => None,
        }
    }

    fn refuse(&mut self, item: &BodyItem, what: &str) -> Option<usize> {
        let message =
            format!("{what} is not supported. Write it out in plain rules, or quote the sign.");
        self.reader.report.error(item.span.clone(), message);
        None
    }

    /// The operator that `items` begins with, if it is written as a suffix and not between operands.
    fn suffix(&self, items: &[BodyItem]) -> Option<Repetition> {
        let (sign, next) = (items.first()?, items.get(1));
        let shape = match self.reader.bare(sign) {
            "*" => Repetition::ZeroOrMore,
            "+" => Repetition::OneOrMore,
            "?" => Repetition::Optional,
            _ => return None,
        };
        let ends_sequence = next
            .is_none_or(|next| next.is_bar() || matches!(self.reader.bare(next), ")" | "]" | "}"));
        let is_suffix = match self.certainty {
            Certainty::Chosen => true,
            Certainty::AllQuoted => {
                ends_sequence
                    || !sign.follows_space
                    || self.reader.options.value(ReadOption::Ebnf).is_some()
            }
            Certainty::Likely => {
                !sign.follows_space
                    && (ends_sequence || next.is_some_and(|next| next.follows_space))
            }
        };
        is_suffix.then_some(shape)
    }

    fn repeat(&mut self, line: &mut Expansion, rest: &[BodyItem]) -> Option<usize> {
        let last = line.output.len().checked_sub(1);
        let operand =
            last.filter(|&last| !line.output[last].is_bar() && line.open.last() != Some(&last));
        if let (Some(shape), Some(operand)) = (self.suffix(rest), operand) {
            let inner = line.output.split_off(operand);
            line.output.push(self.wrap(line.head, inner, shape, rest[0].span.clone()));
            return Some(1);
        }
        if self.certainty == Certainty::AllQuoted {
            let is_special = self.reader.bare(&rest[0]) == "?" && operand.is_none();
            if is_special {
                return self.refuse(&rest[0], "ISO EBNF's special sequence “? … ?”");
            }
            self.first_terminal.get_or_insert(rest[0].span.clone());
        }
        None
    }

    /// Replaces the bracketed items, if the bracket that `rest` begins with closes an operator.
    fn close(&mut self, line: &mut Expansion, rest: &[BodyItem]) -> Option<usize> {
        let closer = &rest[0];
        let is_partner = |opener: &BodyItem| {
            matches!(
                (self.reader.bare(opener), self.reader.bare(closer)),
                ("(", ")") | ("[", "]") | ("{", "}")
            )
        };
        let start = line.open.pop_if(|start| is_partner(&line.output[*start]))?;
        let suffix = self.suffix(&rest[1..]);
        let shape = self.bracket_shape(&line.output, start, suffix, &rest[1..])?;
        let span = line.output[start].span.start..closer.span.end;
        let mut inner = line.output.split_off(start + 1);
        line.output.pop();
        self.first_operator.get_or_insert(span.clone());
        let shapes = match (shape, suffix) {
            (Repetition::Choice, None) if !inner.iter().any(BodyItem::is_bar) => Vec::new(),
            (Repetition::Choice, Some(only))
            | (
                Repetition::ZeroOrMore,
                Some(only @ (Repetition::ZeroOrMore | Repetition::OneOrMore)),
            ) => {
                vec![only]
            }
            _ => [shape].into_iter().chain(suffix).collect(),
        };
        for shape in shapes {
            inner = vec![self.wrap(line.head, inner, shape, span.clone())];
        }
        line.output.extend(inner);
        Some(1 + usize::from(suffix.is_some()))
    }

    /// What the brackets from `start` on do; `None` if they are terminals.
    fn bracket_shape(
        &mut self,
        output: &[BodyItem],
        start: usize,
        suffix: Option<Repetition>,
        after: &[BodyItem],
    ) -> Option<Repetition> {
        let (opener, inner) = (&output[start], &output[start + 1..]);
        // `( | )` lists the brackets themselves.
        if inner.first().is_none_or(BodyItem::is_bar) {
            return None;
        }
        let has_bar = inner.iter().any(BodyItem::is_bar);
        let is_sure = self.certainty != Certainty::Likely;
        let is_whole_alternative = output[..start].last().is_none_or(BodyItem::is_bar)
            && after.first().is_none_or(BodyItem::is_bar);
        match self.reader.bare(opener) {
            "(" if has_bar || suffix.is_some() => Some(Repetition::Choice),
            // `( expr )` by itself would be pointless as a group.
            "(" if self.certainty == Certainty::AllQuoted
                && !(is_whole_alternative && inner.len() == 1) =>
            {
                Some(Repetition::Choice)
            }
            "(" if self.certainty != Certainty::AllQuoted => None,
            "(" if self.reader.options.value(ReadOption::Ebnf).is_some() => {
                Some(Repetition::Choice)
            }
            "[" if is_sure || has_bar || !is_whole_alternative => Some(Repetition::Optional),
            "{" if is_sure || has_bar || !is_whole_alternative => Some(Repetition::ZeroOrMore),
            _ => {
                self.first_terminal.get_or_insert(opener.span.clone());
                None
            }
        }
    }

    fn wrap(
        &mut self,
        head: Symbol,
        inner: Vec<BodyItem>,
        shape: Repetition,
        place: Span,
    ) -> BodyItem {
        const MAX_STEM_LENGTH: usize = 64;
        self.first_operator.get_or_insert(place.clone());
        let names = &mut self.reader.draft.names;
        let stem: String = names.of(head).chars().take(MAX_STEM_LENGTH).collect();
        let variable = names.numbered(&stem, self.counters.entry(head).or_insert(1));
        let unwritten = |meaning| BodyItem::unwritten(meaning, place.end);
        let mut alternatives: Vec<Vec<BodyItem>> = Vec::new();
        for alternative in inner.split(BodyItem::is_bar) {
            if matches!(shape, Repetition::ZeroOrMore | Repetition::OneOrMore) {
                alternatives
                    .push([alternative, &[unwritten(ItemKind::Variable(variable))]].concat());
            }
            if shape != Repetition::ZeroOrMore {
                alternatives.push(alternative.to_vec());
            }
        }
        if matches!(shape, Repetition::Optional | Repetition::ZeroOrMore) {
            alternatives.push(vec![unwritten(ItemKind::Epsilon)]);
        }
        let items = alternatives.join(&unwritten(ItemKind::Bar));
        self.added.push(Production { head: variable, items, arrow: place.clone() });
        unwritten(ItemKind::Variable(variable))
    }

    fn note(&mut self) {
        if let Some(span) = self.first_operator.take() {
            let names = listed(
                self.added.iter().map(|production| self.reader.draft.names.of(production.head)),
            );
            let message = match self.added.len() {
                0 => "Read the EBNF brackets and commas as grouping, and not as terminals."
                    .to_owned(),
                1 => {
                    format!("Read EBNF operators, and expanded them with the new variable {names}.")
                }
                _ => format!(
                    "Read EBNF operators, and expanded them with the new variables {names}."
                ),
            };
            let level =
                if self.certainty == Certainty::Likely { Level::Guess } else { Level::Info };
            self.reader.report.note(Note::at(level, span, message).or_else(
                ReadOption::Ebnf,
                "off",
                "Read them as terminals",
            ));
        }
        if let Some(span) = self.first_terminal.take() {
            let message = format!(
                "Read “{}” as a terminal, and not as an EBNF operator.",
                &self.reader.tokens.text[span.clone()]
            );
            self.reader.report.note(Note::at(Level::Guess, span, message).or_else(
                ReadOption::Ebnf,
                "on",
                "Read it as EBNF",
            ));
        }
    }
}
