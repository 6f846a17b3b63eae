//! Lists a language by length, each length in alphabetical order.
//!
//! It works on the compact Chomsky normal form, where a variable's words of one length are products
//! of shorter ones. A variable is taken only to the lengths that a word of the language can use.

use super::lengths::{by_context, longest_length};
use crate::conversion::{Conversion, Source};
use crate::phases::{Method, Plan, Target};
use cfg_tutor_grammar::limits::{MAX_RESULT_SYMBOLS, MAX_WORD_TERMINALS};
use cfg_tutor_grammar::work::{Pausable, Status};
use cfg_tutor_grammar::{Grammar, RuleId, Symbol};
use cfg_tutor_text::Error;
use std::sync::Arc;

/// The terminals that all the stored words may hold together.
const MAX_STORE: usize = 20_000_000;

/// Different words of one length, in order, as ranks in the alphabet.
#[derive(Clone, Default)]
struct WordSet {
    length: usize,
    ranks: Vec<u32>,
    /// Whether later words were left out.
    is_cut: bool,
}

impl WordSet {
    fn words(&self) -> std::slice::Chunks<'_, u32> {
        self.ranks.chunks(self.length)
    }

    /// Merges in every `left` followed by every `right`, keeping the first `most` words.
    fn add_product(&mut self, left: &Self, right: &Self, max: usize) {
        let mut merged = Vec::with_capacity(self.ranks.len());
        let mut ours = self.words().peekable();
        let max_symbols = max * self.length;
        'product: for head in left.words() {
            for tail in right.words() {
                while let Some(word) = ours.next_if(|word| word.split_at(head.len()) < (head, tail))
                {
                    merged.extend_from_slice(word);
                }
                ours.next_if(|word| word.split_at(head.len()) == (head, tail));
                merged.extend_from_slice(head);
                merged.extend_from_slice(tail);
                if merged.len() > max_symbols {
                    break 'product;
                }
            }
        }
        for word in ours {
            merged.extend_from_slice(word);
        }
        self.is_cut |= left.is_cut || right.is_cut || merged.len() > max_symbols;
        merged.truncate(max_symbols);
        merged.shrink_to_fit();
        self.ranks = merged;
    }
}

/// The words of the language that have one length.
pub struct Layer {
    pub length: usize,
    pub count: usize,
    /// Whether these are only the first of them.
    pub is_cut: bool,
    terminals: Vec<Symbol>,
}

impl Layer {
    pub fn word(&self, index: usize) -> &[Symbol] {
        &self.terminals[index * self.length..][..self.length]
    }

    pub(super) fn emptied(&self) -> Self {
        Self { count: 0, terminals: Vec::new(), ..*self }
    }

    pub(super) fn push(&mut self, word: &[Symbol]) {
        self.terminals.extend(word);
        self.count += 1;
    }
}

struct LayerTable {
    grammar: Arc<Grammar>,
    alphabet: Vec<Symbol>,
    /// They stand in the order of [`by_context`].
    variables: Vec<(usize, Symbol)>,
    longest: usize,
    sets: Vec<Vec<WordSet>>,
    stored: usize,
    /// The length of the layer being built, and the index of the next variable to extend for it.
    length: usize,
    next_variable: usize,
    /// The set being built, and the rules and left lengths still to go into it.
    open: Option<(Symbol, WordSet)>,
    products: Vec<(RuleId, usize)>,
}

enum EnumeratorState {
    Converting(Box<Conversion>),
    Listing(Box<LayerTable>),
}

/// Its work is the next layer. Once that has been taken, there is work again.
pub struct Enumerator {
    stage: EnumeratorState,
    max: usize,
    next_layer: Option<Result<Layer, Error>>,
    /// The work done so far, in the units of a budget.
    pub(super) effort: usize,
}

impl Enumerator {
    /// Keeps at most `most` words of each length.
    pub fn new(grammar: &Arc<Grammar>, max: usize) -> Self {
        let plan = Plan::new(Target::Cnf, Method::Compact);
        let conversion = Conversion::begin_quietly(&Source::from(grammar.clone()), &plan);
        Self {
            stage: EnumeratorState::Converting(Box::new(conversion)),
            max,
            next_layer: None,
            effort: 0,
        }
    }

    /// Whether the layers taken so far hold the whole language.
    pub fn is_exhausted(&self) -> bool {
        match &self.stage {
            EnumeratorState::Converting(_) => false,
            EnumeratorState::Listing(table) => {
                table.length > table.longest && self.next_layer.is_none()
            }
        }
    }

    /// Does a little work, and takes the next layer if that completes it.
    pub fn work_for_layer(&mut self) -> Option<Result<Layer, Error>> {
        match self.advance() {
            Status::Unfinished => None,
            Status::Finished => self.next_layer.take(),
        }
    }
}

impl Pausable for Enumerator {
    fn advance(&mut self) -> Status {
        if self.next_layer.is_some() {
            return Status::Finished;
        }
        match &mut self.stage {
            EnumeratorState::Listing(table) => {
                self.next_layer = table.extend(self.max, &mut self.effort).transpose()
            }
            EnumeratorState::Converting(conversion) => {
                let status = conversion.advance();
                self.effort = conversion.effort();
                match (status, conversion.refusal()) {
                    (Status::Unfinished, _) => {}
                    (Status::Finished, None) => {
                        self.stage = EnumeratorState::Listing(Box::new(LayerTable::new(
                            conversion.output().clone(),
                        )));
                    }
                    (Status::Finished, Some(_)) => {
                        let message = "Words are listed from a Chomsky normal form, and this \
                                   grammar's is past the size limit.";
                        self.next_layer = Some(Err(Error::limit(message.to_owned())));
                    }
                }
            }
        }
        if self.next_layer.is_some() { Status::Finished } else { Status::Unfinished }
    }
}

impl LayerTable {
    fn new(grammar: Arc<Grammar>) -> Self {
        let mut alphabet = grammar.terminals();
        alphabet.sort_unstable_by(|&a, &b| grammar.name(a).cmp(grammar.name(b)));
        let variables = by_context(&grammar);
        let (sets, longest) = (vec![Vec::new(); grammar.names().count()], longest_length(&grammar));
        Self {
            grammar,
            alphabet,
            variables,
            longest,
            sets,
            stored: 0,
            length: 0,
            next_variable: 0,
            open: None,
            products: Vec::new(),
        }
    }

    fn set(&self, variable: Symbol, length: usize) -> Option<&WordSet> {
        let sets = &self.sets[variable.index()];
        sets.binary_search_by_key(&length, |set| set.length).ok().map(|at| &sets[at])
    }

    /// Adds a little to the table, and gives the layer that this completes.
    fn extend(&mut self, max: usize, effort: &mut usize) -> Result<Option<Layer>, Error> {
        *effort += 8;
        if let Some((variable, mut set)) = self.open.take() {
            if let Some((rule, left_length)) = self.products.pop() {
                let body = &self.grammar.rules()[rule].body;
                if let Some((left, right)) =
                    self.set(body[0], left_length).zip(self.set(body[1], set.length - left_length))
                {
                    set.add_product(left, right, max.min(MAX_RESULT_SYMBOLS / set.length));
                    *effort += 16 + set.ranks.len() / 8 + 4 * set.ranks.len() / set.length;
                }
                self.open = Some((variable, set));
            } else if !set.ranks.is_empty() {
                self.stored += set.ranks.len() + 16;
                self.sets[variable.index()].push(set);
            }
        } else if let Some(&(context, variable)) = self.variables.get(self.next_variable) {
            self.next_variable += 1;
            if context < self.length {
                *effort += self.grammar.rules_of(variable).len() * self.length;
                self.begin(variable, self.length - context);
            }
        } else {
            return Ok(Some(self.finish_layer()));
        }
        if self.stored > MAX_STORE || self.length > MAX_WORD_TERMINALS {
            return Err(Error::limit(format!(
                "Listing the words of length {} would pass the limit on size.",
                self.length
            )));
        }
        Ok(None)
    }

    fn begin(&mut self, variable: Symbol, length: usize) {
        let mut set = WordSet { length, ..WordSet::default() };
        let mut ranks: Vec<usize> = Vec::new();
        for id in self.grammar.rule_ids_of(variable) {
            match *self.grammar.rules()[id].body {
                [terminal] if length == 1 => ranks.push(self.alphabet.partition_point(|&other| {
                    self.grammar.name(other) < self.grammar.name(terminal)
                })),
                [left, right] => {
                    let lengths = self.sets[left.index()].iter().map(|set| set.length);
                    let fitting: Vec<_> = lengths
                        .filter(|&first| {
                            first < length && self.set(right, length - first).is_some()
                        })
                        .collect();
                    self.products.extend(fitting.into_iter().map(|first| (id, first)));
                }
                _ => {}
            }
        }
        ranks.sort_unstable();
        set.ranks = ranks.into_iter().map(|rank| rank as u32).collect();
        self.open = Some((variable, set));
    }

    fn finish_layer(&mut self) -> Layer {
        let (length, start) = (self.length, self.grammar.start());
        let set = self.set(start, length);
        let terminals: Vec<Symbol> = set
            .into_iter()
            .flat_map(|set| &set.ranks)
            .map(|&rank| self.alphabet[rank as usize])
            .collect();
        let has_empty_word =
            || self.grammar.rules_of(start).iter().any(|rule| rule.body.is_empty());
        let count =
            terminals.len().checked_div(length).unwrap_or_else(|| usize::from(has_empty_word()));
        let layer = Layer { length, count, is_cut: set.is_some_and(|set| set.is_cut), terminals };
        (self.length, self.next_variable) = (length + 1, 0);
        layer
    }
}
