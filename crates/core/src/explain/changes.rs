//! What a change to the grammar does to a phase's set, to its rules and to the result. The two
//! conversions have their own tables of names, so everything is compared by name.

use super::closures::{adjective, member};
use crate::conversion::{Bookmark, Conversion, Moment};
use crate::phases::GrammarRecord;
use cfg_tutor_grammar::{Grammar, Names, Rule, RuleId, Symbol};
use cfg_tutor_notation::Pen;
use cfg_tutor_text::{Glyph, Text, say};
use index_vec::IndexVec;
use rustc_hash::FxHashSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Difference {
    Kept,
    Gained,
    Lost,
}

/// The rules of two grammars in one, each with what became of it.
pub struct RuleChanges {
    pub merged: Grammar,
    pub differences: IndexVec<RuleId, Difference>,
    has_another_start: bool,
}

impl RuleChanges {
    fn between(old: &Grammar, new: &Grammar) -> Self {
        let mut names = Names::clone(new.names());
        let mut renamed = |symbol: Symbol| match old.name(symbol) {
            name if symbol.is_terminal() => names.terminal(name),
            name => names.variable(name),
        };
        let translated = |rule: &Rule| {
            let symbols: Vec<Symbol> = rule.symbols().map(&mut renamed).collect();
            Rule::new(symbols[0], &symbols[1..])
        };
        let old_rules: Vec<Rule> = old.rules().iter().map(translated).collect();
        let rules = new.rules().iter().chain(&old_rules).cloned().collect();
        let merged = Grammar::new(names, new.start(), rules);
        let was: FxHashSet<&Rule> = old_rules.iter().collect();
        let is: FxHashSet<&Rule> = new.rules().iter().collect();
        let compare = |rule| difference(was.contains(rule), is.contains(rule));
        let differences = merged.rules().iter().map(compare).collect();
        Self { merged, differences, has_another_start: old.start_name() != new.start_name() }
    }

    /// `None` if either conversion was stopped.
    pub fn in_result(old: &Conversion, new: &Conversion) -> Option<Self> {
        let are_finished = old.refusal().is_none() && new.refusal().is_none();
        are_finished.then(|| Self::between(old.output(), new.output()))
    }

    fn with(&self, wanted: Difference) -> Vec<&Rule> {
        let rules = self.merged.rules().iter().zip(&self.differences);
        rules.filter(|(_, found)| **found == wanted).map(|(rule, _)| rule).collect()
    }

    /// The sentence for changes in the final result.
    pub fn summary(&self) -> Text {
        const NAMED: usize = 3;
        let (gained, lost) = (self.with(Difference::Gained), self.with(Difference::Lost));
        let describe = |rules: &[&Rule]| match rules.len() {
            0 => Text::default(),
            1..=NAMED => Text::list(rules.iter().map(|rule| Pen(self.merged.names()).rule(rule))),
            count => say!("{count} rules", count),
        };
        let rules = gains_and_losses(say!("The final result"), describe(&gained), describe(&lost));
        let start = Pen(self.merged.names()).symbol(self.merged.start());
        match (self.has_another_start, gained.is_empty() && lost.is_empty()) {
            (false, _) => rules,
            (true, false) => rules.then(say!("It now starts from {start}.", start)),
            (true, true) => {
                say!("The final result has the same rules, but now starts from {start}.", start)
            }
        }
    }
}

/// The changes at one place of a conversion.
pub struct Changes {
    /// The name of the phase's set, and its members with those that it has lost.
    pub set: Option<(&'static str, Vec<(Text, Difference)>)>,
    /// The rules after the phase, or else those of the result.
    pub rules: Option<RuleChanges>,
    pub is_of_a_phase: bool,
    pub sentence: Text,
}

impl Changes {
    pub fn at(place: Bookmark, old: &Conversion, new: &Conversion) -> Self {
        let result = RuleChanges::in_result(old, new);
        let sentence = result.as_ref().map_or_else(
            || say!("A conversion was stopped, so the final results cannot be compared."),
            RuleChanges::summary,
        );
        let Some((old, new)) = record_at(place, old).zip(record_at(place, new)) else {
            return Self { set: None, rules: result, is_of_a_phase: false, sentence };
        };
        let name = match new.finding.set() {
            Some((kind, _)) => Some(adjective(kind)),
            None => new.finding.pairs().map(|_| "unit pairs"),
        };
        let set = name.map(|name| (name, members(old, new)));
        let of_set = set.as_ref().map(|(name, members)| {
            let list = |wanted| {
                let found = members.iter().filter(|(_, difference)| *difference == wanted);
                Text::list(found.map(|(member, _)| member.clone()))
            };
            let subject = match new.finding.set() {
                Some(_) => say!("The {name} set", name = *name),
                None => say!("The set of unit pairs"),
            };
            gains_and_losses(subject, list(Difference::Gained), list(Difference::Lost))
        });
        Self {
            sentence: of_set.unwrap_or_default().then(sentence),
            set,
            rules: Some(RuleChanges::between(&old.output, &new.output)),
            is_of_a_phase: true,
        }
    }
}

fn record_at(place: Bookmark, conversion: &Conversion) -> Option<&GrammarRecord> {
    match conversion.moment(conversion.step_at(place)) {
        Moment::Step { run, .. } => conversion.runs()[run].grammar_record(),
        Moment::Input | Moment::Result => None,
    }
}

fn difference(was_there: bool, is_there: bool) -> Difference {
    match (was_there, is_there) {
        (true, true) => Difference::Kept,
        (false, _) => Difference::Gained,
        (true, false) => Difference::Lost,
    }
}

fn members(old: &GrammarRecord, new: &GrammarRecord) -> Vec<(Text, Difference)> {
    let facts = |record: &GrammarRecord| -> Vec<Text> {
        let Some(rounds) = record.finding.rounds() else { return Vec::new() };
        // Each variable is paired with itself, which tells nothing.
        let first = if record.finding.pairs().is_some() { rounds.facts_in(0).end } else { 0 };
        (first..rounds.fact_count()).map(|fact| member(record, fact).0).collect()
    };
    // A terminal and a variable may have the same name.
    let key = |member: &Text| {
        let is_terminal = matches!(member.clone().into_glyphs()[..], [Glyph::Terminal(_)]);
        (is_terminal, member.to_string())
    };
    let (old, new) = (facts(old), facts(new));
    let [was, is] = [&old, &new].map(|members| members.iter().map(key).collect::<FxHashSet<_>>());
    let lost = old.into_iter().filter(|member| !is.contains(&key(member)));
    let compared = |member: Text| {
        let name = key(&member);
        (member, difference(was.contains(&name), is.contains(&name)))
    };
    new.into_iter().chain(lost).map(compared).collect()
}

fn gains_and_losses(subject: Text, gained: Text, lost: Text) -> Text {
    match (gained.is_empty(), lost.is_empty()) {
        (true, true) => say!("{subject} stays the same.", subject),
        (false, true) => say!("{subject} gains {gained}.", subject, gained),
        (true, false) => say!("{subject} loses {lost}.", subject, lost),
        (false, false) => {
            say!("{subject} gains {gained}, and loses {lost}.", subject, gained, lost)
        }
    }
}
