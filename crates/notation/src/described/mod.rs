//! Reads a described language: a union of sets in set-builder notation and of regular expressions.

mod conditions;
mod cursor;
mod expressions;
mod guesses;
mod lexer;
mod names;
mod parser;
mod sets;
mod sums;
mod unequal;

use crate::options::ReadOptions;
use crate::report::Report;
use cfg_tutor_grammar::automata::Alphabet;
use cfg_tutor_grammar::description::{Description, Pattern, Set};
use cfg_tutor_text::{Error, Level, ReadOption, listed};
use cursor::{Cursor, Parsed, SHAPES};
use lexer::{MathToken, is_digit, is_name};
use parser::{DescriptionParser, Scope};

/// No sheet prints a description of more bytes, so a longer text is not looked at.
const MAX_LENGTH: usize = 2_000;

/// `None` if the text is no description. Otherwise the description, unless there is an error.
pub(super) fn read(
    text: &str,
    options: &ReadOptions,
    report: &mut Report,
) -> Option<Option<Description>> {
    if text.len() > MAX_LENGTH || options.value(ReadOption::Ebnf).is_some() {
        return None;
    }
    let mut cursor = Cursor::new(text, lexer::tokens(text));
    names::join_subscripts(&mut cursor);
    let stated = take_alphabet(&mut cursor);
    let body = find_body(&mut cursor)?;
    Some(describe(text, body, stated, report).map_err(|error| report.errors.push(error)).ok())
}

/// Removes `Σ = {a, b}` or a closing `over {a, b}`, and returns its letters.
fn take_alphabet(cursor: &mut Cursor<'_>) -> Option<Vec<String>> {
    let (mut start, open) = (0..cursor.tokens.len()).find_map(|at| {
        match [0, 1, 2].map(|ahead| cursor.sign(at + ahead)) {
            ["Σ", "=", "{"] => Some((at, at + 2)),
            ["where", "{", _] => Some((at, at + 1)),
            _ => None,
        }
    })?;
    let length = cursor.tokens[open..].iter().position(|token| token.sign == "}")?;
    let inside = &cursor.tokens[open + 1..open + length];
    if !inside.iter().skip(1).step_by(2).all(|token| token.sign == ",") {
        return None;
    }
    let letters = inside.iter().step_by(2).map(|token| token.sign.clone()).collect();
    let is_joint = |sign: &str| [",", ";", ".", "and", "where"].contains(&sign);
    let mut end = open + length + 1;
    while start > 0 && is_joint(cursor.sign(start - 1)) {
        start -= 1;
    }
    while start == 0 && is_joint(cursor.sign(end)) {
        end += 1;
    }
    cursor.tokens.drain(start..end);
    Some(letters)
}

/// The signs after a label such as `(a)` and a name such as `L₁ =`, if they are a description.
fn find_body(cursor: &mut Cursor<'_>) -> Option<Vec<MathToken>> {
    let is_label = |sign: &str| is_digit(sign) || is_name(sign);
    match [0, 1, 2].map(|ahead| cursor.peek(ahead)) {
        ["(", label, ")"] if is_label(label) => cursor.at += 3,
        [label, "." | ")", _] if is_label(label) => cursor.at += 2,
        _ => {}
    }
    let start = cursor.at;
    let equals =
        cursor.find_outermost(&["="]).filter(|&at| at <= start + 10 && is_name(cursor.peek(0)));
    cursor.at = equals.map_or(start, |at| at + 1);
    let signs = || cursor.tokens[cursor.at..].iter().map(|token| &*token.sign);
    // `{}` alone is the grammar with no rules.
    let is_set = (cursor.peek(0) == "{" && (cursor.peek(1), cursor.peek(2)) != ("}", ""))
        || cursor.peek(0) == "Σ";
    let is_expression = cursor.peek(0) == "L" && cursor.peek(1) == "(";
    // `L = { a }` is a rule in EBNF, and so is any text with further rules.
    let is_mathematics = is_expression
        || signs()
            .any(|sign| ["^", "*", ",", "ε"].contains(&sign) || conditions::states_something(sign));
    let is_named_like_language = equals.is_none()
        || cursor.sign(start).starts_with('L')
        || signs().any(|sign| ["^", "∈", "≥", "≠"].contains(&sign));
    let has_rules =
        signs().any(|sign| sign == "→") || cursor.find_outermost(&["=", ":", "then"]).is_some();
    let is_description = (is_set || is_expression)
        && !has_rules
        && (equals.is_none() || is_mathematics && is_named_like_language);
    is_description.then(|| cursor.tokens.split_off(cursor.at))
}

/// Without a stated alphabet, Σ is the letters that occur, so a first pass has to find them.
fn describe(
    text: &str,
    tokens: Vec<MathToken>,
    stated: Option<Vec<String>>,
    report: &mut Report,
) -> Parsed<Description> {
    let parse = |letters: &[String]| {
        let mut alphabet = Alphabet::default();
        let mut parser = DescriptionParser {
            cursor: Cursor::new(text, tokens.clone()),
            sigma: letters.iter().map(|name| alphabet.add(name)).collect(),
            alphabet,
            is_sigma_used: false,
            domains: Vec::new(),
            notes: Vec::new(),
            scope: Scope::default(),
        };
        parser.union().map(|sets| (sets, parser))
    };
    let (mut sets, mut parser) = parse(stated.as_deref().unwrap_or_default())?;
    if parser.is_sigma_used && stated.is_none() {
        let letters = guess_alphabet(&parser.alphabet);
        (sets, parser) = parse(&letters)?;
        let message = format!(
            "No alphabet is given, so the letters are taken to be {}. To choose others, add Σ = \
             {{a, b, c}}.",
            listed(&letters)
        );
        parser.note(Level::Guess, parser.cursor.span_since(0), message);
    }
    report.notes.append(&mut parser.notes);
    let too_large = || {
        Error::limit(
            "This regular expression needs an automaton that is past the size limit.".to_owned(),
        )
    };
    let description =
        Description::new(sets, parser.alphabet, parser.domains).ok_or_else(too_large)?;
    // Every check begins with the empty word, and takes its answer as certain.
    match description.contains(&[]) {
        Some(_) => Ok(description),
        None => Err(Error::limit(
            "These conditions leave too many numbers to try, even for the empty word. Use smaller \
             numbers."
                .to_owned(),
        )),
    }
}

fn guess_alphabet(seen: &Alphabet) -> Vec<String> {
    let mut letters: Vec<String> =
        (0..seen.count()).map(|letter| seen.name(letter).to_owned()).collect();
    // A sign such as # is a separator.
    letters.retain(|name| name.starts_with(char::is_alphanumeric));
    if letters.len() < 2 {
        let usual = if letters.iter().any(|name| is_digit(name)) { ["0", "1"] } else { ["a", "b"] };
        letters.retain(|name| !usual.contains(&&**name) && name != "c");
        letters.extend(usual.map(str::to_owned));
    }
    letters.sort_unstable();
    letters
}

impl DescriptionParser<'_> {
    fn union(&mut self) -> Parsed<Vec<Set>> {
        let mut sets = Vec::new();
        loop {
            if self.is_at_set() {
                sets.extend(self.set()?);
            } else {
                self.scope = Scope::default();
                let expression = self.product()?;
                let conditions = vec![self.is_in(Pattern::word(0), expression)];
                sets.push(Set {
                    pattern: Pattern::word(0),
                    conditions,
                    names: vec![String::new()],
                });
            }
            if !self.cursor.eat_any(&["∪", "U", "u", "+", "or"]) {
                break;
            }
        }
        self.cursor.eat_any(&[".", ";", ","]);
        match self.cursor.peek(0) {
            "" => Ok(sets),
            _ => Err(self.cursor.unexpected("∪ or the end", SHAPES)),
        }
    }
}
