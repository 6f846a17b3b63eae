//! The last stage of every grammar format: choose the start, check the size, and note oddities.

use crate::options::ReadOptions;
use crate::report::Report;
use crate::start;
use crate::tokens::{latin_twin, normal_name};
use cfg_tutor_grammar::limits::MAX_INPUT_RULES;
use cfg_tutor_grammar::{Grammar, Names, Rule, Symbol};
use cfg_tutor_text::{Error, Level, Note, ReadOption, Span, excerpt, grouped, listed, say};
use rustc_hash::FxHashSet;

#[derive(Default)]
pub(super) struct Draft {
    pub names: Names,
    pub rules: Vec<Rule>,
    pub declared_start: Option<Symbol>,
    /// The first head of a typed text, whose rule may have been dropped.
    pub first_head: Option<Symbol>,
    /// The place where each symbol was first written, by its index.
    first_seen: Vec<Option<Span>>,
}

impl Draft {
    pub(crate) fn saw(&mut self, symbol: Symbol, span: Span) -> Symbol {
        if self.first_seen.len() <= symbol.index() {
            self.first_seen.resize(symbol.index() + 1, None);
        }
        self.first_seen[symbol.index()].get_or_insert(span);
        symbol
    }

    pub(crate) fn variable(&mut self, name: &str, span: Span) -> Symbol {
        let variable = self.names.variable(name);
        self.saw(variable, span)
    }

    pub(crate) fn has_undefined_variables(&self) -> bool {
        let heads: FxHashSet<Symbol> = self.rules.iter().map(|rule| rule.head).collect();
        self.rules
            .iter()
            .flat_map(Rule::symbols)
            .any(|symbol| symbol.is_variable() && !heads.contains(&symbol))
    }

    pub(crate) fn finish(self, options: &ReadOptions, report: &mut Report) -> Option<Grammar> {
        if self.rules.len() > MAX_INPUT_RULES {
            report.errors.push(too_many_rules());
        }
        if !report.errors.is_empty() {
            return None;
        }
        let start = match options.value(ReadOption::Start) {
            Some(name) => self.named_start(name, report)?,
            None => self.default_start(report)?,
        };
        let is_start_given =
            options.value(ReadOption::Start).is_some() || self.declared_start.is_some();
        report.declares_start = self.declared_start.is_some();
        let typed = self.rules.len();
        let grammar = Grammar::new(self.names, start, self.rules);
        if !is_start_given {
            start::note_rival(&grammar, self.first_head.is_none(), report);
        }
        if grammar.rule_count() < typed {
            let repeats = typed - grammar.rule_count();
            report.note(Note::new(
                Level::Info,
                say!(
                    "Left out {repeats} repeated {repeats|rule|rules}: each rule counts once.",
                    repeats
                )
                .to_string(),
            ));
        }
        note_variables_without_rules(&grammar, &self.first_seen, report);
        Some(grammar)
    }

    fn named_start(&self, name: &str, report: &mut Report) -> Option<Symbol> {
        let found =
            self.names.find_variable(name).or_else(|| self.names.find_variable(&normal_name(name)));
        if found.is_none() {
            let mut heads: Vec<_> =
                self.rules.iter().map(|rule| self.names.of(rule.head)).collect();
            heads.dedup();
            let choices = if heads.is_empty() {
                String::new()
            } else {
                format!(" Choose from {}.", listed(heads))
            };
            report.errors.push(Error::new(format!(
                "The start “{}” is not a variable here.{choices}",
                excerpt(name)
            )));
        }
        found
    }

    fn default_start(&self, report: &mut Report) -> Option<Symbol> {
        if self.declared_start.is_some() {
            return self.declared_start;
        }
        let Some(first) = self.first_head.or(self.rules.first().map(|rule| rule.head)) else {
            report.error(0..0, "There is no rule. Write one on each line, such as S -> aSb | ε.");
            return None;
        };
        Some(first)
    }
}

pub(super) fn too_many_rules() -> Error {
    Error::limit(format!(
        "The input has more than {} rules, which is the limit.",
        grouped(MAX_INPUT_RULES)
    ))
}

fn note_variables_without_rules(
    grammar: &Grammar,
    first_seen: &[Option<Span>],
    report: &mut Report,
) {
    let mut bare = grammar.variables();
    bare.retain(|&variable| grammar.rules_of(variable).is_empty());
    let Some(&first) = bare.first() else { return };
    let names = listed(bare.iter().map(|&variable| grammar.name(variable)));
    let mut message = match bare.len() {
        1 => format!("{names} has no rules. It is read as a variable that derives nothing"),
        _ => format!("{names} have no rules. They are read as variables that derive nothing"),
    };
    let skeleton = |symbol| grammar.name(symbol).chars().map(latin_twin).collect::<String>();
    let wanted = skeleton(first);
    match grammar.heads().find(|&head| skeleton(head) == wanted) {
        Some(twin) => {
            let (name, twin) = (excerpt(grammar.name(first)), excerpt(grammar.name(twin)));
            message += &format!(
                ". {name} looks like the head {twin}, but is in another alphabet: type it again."
            );
        }
        None if first == grammar.start() => message += ", so the language is empty.",
        None => message += "; for a terminal, use quotes.",
    }
    report.note(match first_seen.get(first.index()).cloned().flatten() {
        Some(span) => Note::at(Level::Warning, span, message),
        None => Note::new(Level::Warning, message),
    });
}
