//! A typed PDA: lines such as `δ(q, 1, Z0) = {(q, XZ0)}`, or those of `arrows`, and lines that name
//! its start, its bottom and its final states.

use super::arrows::{self, WrittenMove, is_state};
use super::audit::audit;
use super::draft::MachineDraft;
use super::fields::Speller;
use super::headers::{self, Header, Tuple};
use crate::lexicon::spells_epsilon;
use crate::options::ReadOptions;
use crate::report::Report;
use crate::tokens::{Token, TokenKind, Tokens, span_of, trim};
use cfg_tutor_grammar::pda::Notation;
use cfg_tutor_text::{Level, Note, ReadOption, Span, excerpt};

const SHAPE: &str = "Write it as δ(state, input, top) = {(state, pushed), …}.";

/// The length of the `δ(` that `tokens` starts with.
fn opener(all: &Tokens<'_>, tokens: &[Token]) -> Option<usize> {
    tokens.first()?.character().filter(|first| "δΔdD".contains(*first))?;
    let bracket = tokens.iter().take(8).position(|token| token.is('('))?;
    matches!(all.text_of(&tokens[..bracket]).trim(), "δ" | "Δ" | "d" | "delta" | "Delta")
        .then_some(bracket + 1)
}

/// The position of a line's first δ, after any number or bullet.
fn first_delta(all: &Tokens<'_>, line: &[Token]) -> Option<usize> {
    let label = line
        .iter()
        .take_while(|t| t.is_blank() || t.character().is_some_and(|c| !c.is_alphabetic()))
        .count();
    opener(all, &line[label..]).map(|_| label)
}

pub(crate) fn is_pda(tokens: &Tokens<'_>) -> bool {
    let mut lines = tokens.list.split(|token| token.kind == TokenKind::Break);
    lines.any(|line| first_delta(tokens, line).is_some() && line.iter().any(|token| token.is(',')))
}

/// What the lines say, before any name is looked up.
#[derive(Default)]
struct Said<'t> {
    moves: Vec<WrittenMove<'t>>,
    /// `Some(None)` where the stack is said to start empty.
    bottom: Option<Option<String>>,
    start: Option<(String, Span)>,
    possible_start: Option<(String, Span)>,
    finals: Vec<(String, Span)>,
    remarks_on_finals: Vec<&'t [Token]>,
    tuple: Option<(Tuple, Span)>,
    positions: Vec<String>,
}

impl<'t> Said<'t> {
    fn take_line(
        &mut self,
        tokens: &Tokens<'_>,
        line: &'t [Token],
        has_deltas: bool,
        report: &mut Report,
    ) {
        if let Some(label) = first_delta(tokens, line) {
            for definition in definitions(tokens, &line[label..]) {
                if parse_definition(tokens, definition, &mut self.moves).is_none() {
                    let text = excerpt(&tokens.text[span_of(definition)]);
                    report.error(
                        span_of(definition),
                        format!("The transition “{text}” is incomplete. {SHAPE}"),
                    );
                }
            }
            return;
        }
        let spelled = tokens.text_of(line);
        if let Some(found) = headers::tuple(&spelled) {
            self.tuple = Some((found, span_of(line)));
        } else if let Some(found) = arrows::read_move(line) {
            self.moves.push(found);
        } else if !self.take_headers(tokens, line, &spelled) {
            self.take_other(tokens, line, has_deltas, report);
        }
    }

    /// Says whether the line had any.
    fn take_headers(&mut self, tokens: &Tokens<'_>, line: &[Token], spelled: &str) -> bool {
        let entries = headers::entries(spelled);
        for &(key, value) in &entries {
            let mut states = headers::state_names(value).map(|name| (name, span_of(line)));
            match key {
                Header::Start => self.start = states.next(),
                Header::StartIfAState => {
                    let only = states.next().filter(|_| states.next().is_none());
                    self.possible_start = only.or(self.possible_start.take());
                }
                Header::Bottom => self.bottom = bottom_name(tokens, line, value),
                Header::Finals => self.finals.extend(states),
                Header::Positions => self.positions = value.split(';').map(str::to_owned).collect(),
                Header::Set => {}
            }
        }
        !entries.is_empty()
    }

    fn take_other(
        &mut self,
        tokens: &Tokens<'_>,
        line: &'t [Token],
        has_deltas: bool,
        report: &mut Report,
    ) {
        let (spelled, span) = (tokens.text_of(line), span_of(line));
        let (key, value) = spelled.split_once([':', '=']).unwrap_or_default();
        let mentions =
            |words: [&str; 2]| words.iter().any(|word| spelled.to_lowercase().contains(word));
        if line.iter().any(|t| t.kind == TokenKind::Arrow)
            || (key.contains(',') && key.contains('(') && value.contains('('))
            || (!has_deltas && spelled.matches(',').count() > 2)
        {
            let shape = if has_deltas { SHAPE } else { arrows::SHAPE };
            report.error(span, format!("This line of the PDA is not a transition. {shape}"));
        } else if mentions(["final", "accept"]) {
            self.remarks_on_finals.push(line);
        } else if mentions(["start", "initial"]) {
            let reason = "it is not a transition. To name the start state, write “start: q0”";
            report.skip(tokens.text, span, Level::Warning, reason);
        } else {
            let level = if self.moves.is_empty() { Level::Info } else { Level::Warning };
            report.skip(tokens.text, span, level, "it is not a transition");
        }
    }

    /// Takes what counts only if the transitions have those names.
    fn settle(&mut self, tokens: &Tokens<'_>, draft: &MachineDraft, report: &mut Report) {
        let possible_start = self.possible_start.take().filter(|(name, _)| draft.has_state(name));
        self.start = self.start.take().or(possible_start);
        // A line of its own says more than the tuple, whose names may be placeholders.
        if let Some((tuple, span)) = self.tuple.take() {
            let known = |name: String| draft.has_state(&name).then(|| (name, span.clone()));
            self.start = self.start.take().or(known(tuple.start));
            self.finals.extend(tuple.finals.into_iter().filter_map(known));
            let bottom = tuple.bottom.filter(|name| draft.has_stack_symbol(name));
            self.bottom = self.bottom.take().or(bottom.map(Some));
        }
        for line in &self.remarks_on_finals {
            self.finals.extend(finals_in_prose(tokens, line, draft, report));
        }
    }

    fn name_states(&self, draft: &mut MachineDraft, report: &mut Report) {
        let known_states = draft.pda.states.len();
        let mut state_of = |(name, span): &(String, Span)| {
            let state = draft.state(name);
            if state >= known_states {
                let message = format!("The state {} is in no transition.", excerpt(name));
                report.note_once("state", || Note::at(Level::Warning, span.clone(), message));
            }
            state
        };
        let start = self.start.as_ref().map(&mut state_of);
        let finals: Vec<_> = self.finals.iter().map(state_of).collect();
        draft.start = start;
        draft.pda.finals.extend(finals);
    }
}

pub(crate) fn read(
    tokens: &Tokens<'_>,
    options: &ReadOptions,
    report: &mut Report,
) -> MachineDraft {
    let (has_deltas, mut said) = (is_pda(tokens), Said::default());
    for line in logical_lines(&tokens.list, has_deltas) {
        said.take_line(tokens, line, has_deltas, report);
    }
    let mut draft = MachineDraft::default();
    let speller = Speller::new(
        tokens,
        &said.moves,
        said.bottom.clone().flatten().as_deref(),
        options,
        report,
    );
    for step in &said.moves {
        let (from, to) =
            (draft.state(&tokens.text_of(step.from)), draft.state(&tokens.text_of(step.to)));
        let [pop, push] =
            [step.pop, step.push].map(|stack| speller.symbols(stack, &speller.stack_names));
        draft.add(from, speller.symbols(step.read, &speller.input_names), &pop, to, &push);
    }
    said.settle(tokens, &draft, report);
    said.name_states(&mut draft, report);
    let first = draft.pda.transitions.first().cloned();
    draft.start = draft.start.or(first.as_ref().map(|first| first.from));
    draft.pda.bottom = match &said.bottom {
        Some(name) => name.as_ref().map(|name| draft.stack_symbol(name)),
        None => first.filter(|_| has_deltas).and_then(|first| first.pop.first().copied()),
    };
    draft.pda.notation = if has_deltas { Notation::Delta } else { Notation::Arrows };
    if !has_deltas {
        audit(tokens, &said.moves, &draft.pda, report);
    }
    draft.place_states(said.positions.iter().filter_map(|entry| position(entry)).collect());
    if draft.start.is_none() && report.errors.is_empty() {
        report.error(0..0, format!("This PDA has no transition. {SHAPE}"));
    }
    draft
}

/// The inner `None` is an empty stack. In quotes, any name is a symbol.
fn bottom_name(tokens: &Tokens<'_>, line: &[Token], value: &str) -> Option<Option<String>> {
    let first_word = value
        .split([',', ' ', '{', '}'])
        .find(|name| !name.is_empty() && *name != "∅")
        .map(str::to_owned);
    match line.last()?.kind {
        TokenKind::Quoted(index) => Some(Some(tokens.content(index).to_owned())),
        _ => first_word.map(|name| Some(name).filter(|name| !spells_epsilon(name))),
    }
}

/// `q0 120 80`
fn position(entry: &str) -> Option<(&str, [i32; 2])> {
    let mut words = entry.trim().rsplitn(3, ' ');
    let (y, x) = (words.next()?.parse().ok()?, words.next()?.parse().ok()?);
    Some((words.next()?, [x, y]))
}

/// Guess: the states in a clause such as "q2 is the final state" are final.
fn finals_in_prose(
    tokens: &Tokens<'_>,
    line: &[Token],
    draft: &MachineDraft,
    report: &mut Report,
) -> Vec<(String, Span)> {
    let (spelled, span) = (tokens.text_of(line), span_of(line));
    let is_about_finals = |clause: &&str| {
        let clause = clause.to_lowercase();
        (clause.contains("final") || clause.contains("accept"))
            && !clause.contains("start")
            && !clause.contains("initial")
            && !clause.contains("empty")
    };
    let clauses = spelled.split([';', '.']).filter(is_about_finals);
    let words = clauses.flat_map(|clause| clause.split(|c: char| !c.is_alphanumeric() && c != '_'));
    let states: Vec<&str> = words.filter(|word| draft.has_state(word)).collect();
    if states.is_empty() {
        report.skip(
            tokens.text,
            span,
            Level::Warning,
            "it is not a transition. To name the final states, write “final: q2”",
        );
        return Vec::new();
    }
    let note = Note::at(
        Level::Guess,
        span.clone(),
        format!("Read this line as “final: {}”.", states.join(", ")),
    );
    report.note(note.or_else(ReadOption::Accept, "empty-stack", "Accept by empty stack"));
    states.into_iter().map(|name| (name.to_owned(), span.clone())).collect()
}

/// The lines, with a set of results that runs over several taken as one.
fn logical_lines(list: &[Token], has_deltas: bool) -> impl Iterator<Item = &[Token]> {
    let mut rest = list;
    std::iter::from_fn(move || {
        let mut last = None;
        let end = (0..rest.len()).find(|&at| {
            let next = || rest[at..].iter().take(4).find(|token| !token.is_blank());
            let continues = last.is_some_and(|last: Token| {
                last.is('{')
                    || last.is('=')
                    || last.is(',') && has_deltas && next().is_some_and(|next| next.is('('))
                    || last.is(',')
                        && rest[at].kind == TokenKind::Break
                        && is_in_a_list(&rest[..at])
            });
            last = Some(rest[at]).filter(|token| !token.is_blank()).or(last);
            rest[at].kind == TokenKind::Break
                && !continues
                && !next().is_some_and(|next| next.is('}'))
        });
        let line = rest.split_off(..end.map_or(rest.len(), |end| end + 1))?;
        (!line.is_empty()).then(|| trim(line))
    })
    .filter(|line| !line.is_empty())
}

/// Whether the line ends inside a list, as `F = {q1,` does.
fn is_in_a_list(line: &[Token]) -> bool {
    let last_bracket =
        line.iter().rev().take(200).find(|token| "{}()".chars().any(|sign| token.is(sign)));
    last_bracket.is_some_and(|token| token.is('{'))
}

/// Cuts a line before each δ.
fn definitions<'t>(all: &Tokens<'_>, line: &'t [Token]) -> Vec<&'t [Token]> {
    let follows_result = |at: usize| {
        line[..at]
            .iter()
            .rev()
            .take(4)
            .find(|t| !t.is_blank() && !t.is(',') && !t.is(';'))
            .is_some_and(|t| t.is(')') || t.is('}'))
    };
    let mut cuts: Vec<usize> = (0..line.len())
        .filter(|&at| at == 0 || (opener(all, &line[at..]).is_some() && follows_result(at)))
        .collect();
    cuts.push(line.len());
    cuts.windows(2).map(|ends| trim(&line[ends[0]..ends[1]])).collect()
}

/// Cuts by position and not by nesting, since brackets and commas can be symbols too.
fn parse_definition<'t>(
    all: &Tokens<'_>,
    definition: &'t [Token],
    moves: &mut Vec<WrittenMove<'t>>,
) -> Option<()> {
    let is_sign = |token: &Token| token.is('=') || token.is('∋') || token.kind == TokenKind::Arrow;
    let inner = &definition[opener(all, definition)?..];
    let close = (0..inner.len()).find(|&at| {
        inner[at].is(')') && inner[at + 1..].iter().find(|t| !t.is_blank()).is_some_and(is_sign)
    })?;
    let (arguments, rest) = (&inner[..close], trim(&trim(&inner[close + 1..])[1..]));
    let (first, last) =
        (arguments.iter().position(|t| t.is(','))?, arguments.iter().rposition(|t| t.is(','))?);
    let (from, read, pop) = (
        trim(&arguments[..first]),
        trim(arguments.get(first + 1..last)?),
        trim(&arguments[last + 1..]),
    );
    let end = rest.iter().rposition(|t| !t.is_blank() && !t.is(',') && !t.is(';') && !t.is('.'))?;
    let mut results = match &rest[..=end] {
        [open, inner @ .., close] if open.is('{') && close.is('}') => trim(inner),
        [only] if only.is('∅') => &[],
        bare => bare,
    };
    (is_state(from) && (read.len() == 1 || !read.iter().any(|t| t.is(',')))).then_some(())?;
    while let [open, inner @ ..] = results {
        let (opener, closer) = [('(', ')'), ('[', ']'), ('<', '>')]
            .into_iter()
            .find(|&(opener, _)| open.is(opener))?;
        let comma = inner.iter().position(|t| t.is(','))?;
        let ends_result = |at: usize| {
            let mut after = inner[at + 1..].iter().filter(|t| !t.is_blank());
            inner[at].is(closer)
                && after.next().is_none_or(|next| {
                    (next.is(',') || next.kind == TokenKind::Bar)
                        && after.next().is_some_and(|t| t.is(opener))
                })
        };
        let close = (comma..inner.len()).find(|&at| ends_result(at))?;
        let (to, push) = (trim(&inner[..comma]), trim(&inner[comma + 1..close]));
        (is_state(to) && !push.iter().any(|t| t.is(','))).then_some(())?;
        moves.push(WrittenMove { from, read, pop, to, push });
        results = trim(trim(&inner[close + 1..]).get(1..).unwrap_or_default());
    }
    Some(())
}
