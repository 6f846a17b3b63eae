//! Context-free grammars as immutable values.

use crate::id;
use crate::names::{Names, Symbol};
use index_vec::{IndexSlice, IndexVec};
use rustc_hash::FxHashSet;
use std::ops::Range;
use std::sync::Arc;

/// Bodies are shared, so a phase pays nothing for the rules that it leaves alone.
pub type Body = Arc<[Symbol]>;

id! {
    /// A rule's position in its grammar.
    pub struct RuleId;
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Rule {
    pub head: Symbol,
    pub body: Body,
}

impl Rule {
    pub fn new(head: Symbol, body: impl Into<Body>) -> Self {
        Self { head, body: body.into() }
    }

    /// The `B` of a unit rule `A → B`.
    pub fn unit_target(&self) -> Option<Symbol> {
        match *self.body {
            [only] if only.is_variable() => Some(only),
            _ => None,
        }
    }

    /// The first symbol of the body, if that is a variable.
    pub fn leading_variable(&self) -> Option<Symbol> {
        self.body.first().copied().filter(|first| first.is_variable())
    }

    /// The head, then the body.
    pub fn symbols(&self) -> impl Iterator<Item = Symbol> + '_ {
        std::iter::once(self.head).chain(self.body.iter().copied())
    }
}

/// A context-free grammar.
///
/// Two grammars are equal when they have the same start and the same set of rules, by name.
#[derive(Clone, Debug)]
pub struct Grammar {
    names: Arc<Names>,
    start: Symbol,
    /// The rules have no duplicates, and are grouped by head with the start's rules first.
    rules: IndexVec<RuleId, Rule>,
    rules_by_head: Vec<Range<u32>>,
}

impl Grammar {
    /// Drops repeated rules, and groups the rest by head in order of appearance.
    pub fn new(names: impl Into<Arc<Names>>, start: Symbol, rules: Vec<Rule>) -> Self {
        let names = names.into();
        let mut group_of = vec![usize::MAX; names.count()];
        group_of[start.index()] = 0;
        let mut groups = vec![Vec::new()];
        let mut seen = FxHashSet::default();
        for rule in rules.into_iter().filter(|rule| seen.insert(rule.clone())) {
            let group = &mut group_of[rule.head.index()];
            if *group == usize::MAX {
                *group = groups.len();
                groups.push(Vec::new());
            }
            groups[*group].push(rule);
        }
        Self::from_grouped(names, start, groups.into_iter().flatten().collect())
    }

    pub fn from_grouped(names: Arc<Names>, start: Symbol, rules: Vec<Rule>) -> Self {
        let mut rules_by_head = vec![0..0; names.count()];
        for (id, rule) in (0..).zip(&rules) {
            let ids = &mut rules_by_head[rule.head.index()];
            let first = if ids.end == 0 { id } else { ids.start };
            *ids = first..id + 1;
        }
        Self { names, start, rules: rules.into(), rules_by_head }
    }

    /// The name of the start variable.
    pub fn start_name(&self) -> &str {
        self.name(self.start)
    }

    /// The number of rules, counting each alternative.
    pub fn rule_count(&self) -> usize {
        self.rules.len()
    }

    pub fn start(&self) -> Symbol {
        self.start
    }

    pub fn names(&self) -> &Arc<Names> {
        &self.names
    }

    pub fn name(&self, symbol: Symbol) -> &str {
        self.names.of(symbol)
    }

    /// The rule with the same names as one of `other`'s, whether or not this grammar has it.
    pub fn counterpart_rule(&self, other: &Self, rule: &Rule) -> Option<Rule> {
        let symbols: Vec<_> =
            rule.symbols().map(|symbol| self.counterpart(other, symbol)).collect::<Option<_>>()?;
        Some(Rule::new(symbols[0], &symbols[1..]))
    }

    /// A sign that is part of a terminal cannot stand between words.
    pub fn has_terminal_with(&self, sign: char) -> bool {
        self.terminals().iter().any(|&terminal| self.name(terminal).contains(sign))
    }

    pub fn rules(&self) -> &IndexSlice<RuleId, [Rule]> {
        &self.rules
    }

    /// The symbols of all rules, heads included.
    pub fn size(&self) -> usize {
        self.rules.iter().map(|rule| 1 + rule.body.len()).sum()
    }

    /// The same rules with another start.
    pub fn started_at(&self, start: Symbol) -> Self {
        Self::new(self.names.clone(), start, self.rules.raw.clone())
    }

    fn positions_of(&self, head: Symbol) -> Range<usize> {
        self.rules_by_head
            .get(head.index())
            .map_or(0..0, |ids| ids.start as usize..ids.end as usize)
    }

    pub fn rule_ids_of(&self, head: Symbol) -> impl Iterator<Item = RuleId> + use<> {
        self.positions_of(head).map(RuleId::new)
    }

    pub fn rules_of(&self, head: Symbol) -> &[Rule] {
        &self.rules.raw[self.positions_of(head)]
    }

    pub fn id_of(&self, rule: &Rule) -> Option<RuleId> {
        self.rule_ids_of(rule.head).find(|&id| self.rules[id] == *rule)
    }

    pub fn unit_rules(&self) -> impl Iterator<Item = (RuleId, &Rule)> {
        self.rules.iter_enumerated().filter(|(_, rule)| rule.unit_target().is_some())
    }

    /// The variables that have rules, in order.
    pub fn heads(&self) -> impl Iterator<Item = Symbol> + '_ {
        let next = |rule: &&Rule| self.rules.raw.get(self.positions_of(rule.head).end);
        std::iter::successors(self.rules.first(), next).map(|rule| rule.head)
    }

    /// Every symbol in use: the start, the other heads, then the rest as they appear.
    pub fn symbols(&self) -> Vec<Symbol> {
        let mut seen = vec![false; self.names.count()];
        let mut symbols = Vec::new();
        let mut visit = |run: &[Symbol]| {
            for &symbol in run {
                if !std::mem::replace(&mut seen[symbol.index()], true) {
                    symbols.push(symbol);
                }
            }
        };
        visit(&[self.start]);
        for head in self.heads() {
            visit(&[head]);
        }
        for rule in &self.rules {
            visit(&rule.body);
        }
        symbols
    }

    pub fn variables(&self) -> Vec<Symbol> {
        self.symbols().into_iter().filter(|symbol| symbol.is_variable()).collect()
    }

    pub fn terminals(&self) -> Vec<Symbol> {
        self.symbols().into_iter().filter(|symbol| symbol.is_terminal()).collect()
    }

    pub fn is_in_a_body(&self, symbol: Symbol) -> bool {
        self.rules.iter().any(|rule| rule.body.contains(&symbol))
    }

    pub fn start_is_in_a_body(&self) -> bool {
        self.is_in_a_body(self.start)
    }

    /// This grammar's symbol with the same name and kind as `symbol` has in `other`.
    pub fn counterpart(&self, other: &Self, symbol: Symbol) -> Option<Symbol> {
        let name = other.name(symbol);
        if symbol.is_terminal() {
            self.names.find_terminal(name)
        } else {
            self.names.find_variable(name)
        }
    }
}

impl PartialEq for Grammar {
    fn eq(&self, other: &Self) -> bool {
        if self.start_name() != other.start_name() || self.rules.len() != other.rules.len() {
            return false;
        }
        let ours: FxHashSet<Rule> = self.rules.iter().cloned().collect();
        other.rules.iter().all(|rule| {
            let symbols: Option<Vec<_>> =
                rule.symbols().map(|s| self.counterpart(other, s)).collect();
            symbols.is_some_and(|symbols| ours.contains(&Rule::new(symbols[0], &symbols[1..])))
        })
    }
}

impl Eq for Grammar {}

/// For each symbol, the rules whose bodies hold it, once for each occurrence.
pub struct Occurrences {
    starts: Vec<u32>,
    rules: Vec<RuleId>,
}

impl Occurrences {
    pub fn new(grammar: &Grammar) -> Self {
        let mut starts = vec![0u32; grammar.names.count() + 1];
        for rule in &grammar.rules {
            for symbol in rule.body.iter() {
                starts[symbol.index()] += 1;
            }
        }
        let mut total = 0;
        for count in &mut starts {
            total += *count;
            *count = total;
        }
        let mut rules = vec![RuleId::new(0); total as usize];
        for (id, rule) in grammar.rules.iter_enumerated().rev() {
            for symbol in rule.body.iter() {
                starts[symbol.index()] -= 1;
                rules[starts[symbol.index()] as usize] = id;
            }
        }
        Self { starts, rules }
    }

    pub fn of(&self, symbol: Symbol) -> impl Iterator<Item = RuleId> + '_ {
        let range = self.starts[symbol.index()] as usize..self.starts[symbol.index() + 1] as usize;
        self.rules[range].iter().copied()
    }
}
