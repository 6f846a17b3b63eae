//! Earley's recogniser, for any grammar as typed.
//!
//! A *slot* is a rule with a dot in it. For each position in the word, a column holds the slots
//! that are alive there, each with the set of positions at which its rule began. Those sets are
//! bits, so that a completion moves all of them at once. Each variable has a slot of its own too,
//! which says "a whole one ends here".

use cfg_tutor_grammar::closure::{self, Closure};
use cfg_tutor_grammar::work::{Budget, Pausable, Status, run_to_end};
use cfg_tutor_grammar::{Grammar, RuleId, Symbol, id};
use cfg_tutor_text::Error;
use index_vec::{IndexVec, index_vec};
use std::rc::Rc;
use std::sync::Arc;

id! {
    pub(super) struct Slot;
}

/// The chart's memory, in 64-bit words.
const MAX_CHART: usize = 12_000_000;
const ABSENT: u32 = u32::MAX;

/// What is worked out once for a grammar.
pub struct Parser {
    pub grammar: Arc<Grammar>,
    pub(super) nullable: Closure,
    /// Rules that can never finish are left out, so every live prefix leads on to a word.
    usable: IndexVec<RuleId, bool>,
    first_slots: IndexVec<RuleId, Slot>,
    rule_of_slot: IndexVec<Slot, RuleId>,
}

/// What a slot stands for.
#[derive(Clone, Copy)]
pub(super) enum SlotKind {
    Dotted { rule: RuleId, dot: usize },
    Whole(Symbol),
}

impl Parser {
    pub fn new(grammar: Arc<Grammar>) -> Rc<Self> {
        let generating = closure::generating(&grammar);
        let (mut first_slots, mut rule_of_slot) = (IndexVec::new(), IndexVec::new());
        for (id, rule) in grammar.rules().iter_enumerated() {
            first_slots.push(rule_of_slot.next_idx());
            // One slot for each dot, and one that stands for the whole head if this is its first rule.
            rule_of_slot.resize(rule_of_slot.len() + rule.body.len() + 2, id);
        }
        let usable = grammar.rules().iter().map(|rule| generating.contains_all_of(rule)).collect();
        Rc::new(Self {
            nullable: closure::nullable(&grammar),
            grammar,
            usable,
            first_slots,
            rule_of_slot,
        })
    }

    pub(super) fn rules_of(&self, head: Symbol) -> impl Iterator<Item = RuleId> + '_ {
        self.grammar.rule_ids_of(head).filter(|&id| self.usable[id])
    }

    pub(super) fn last_slot(&self, rule: RuleId) -> Slot {
        self.first_slots[rule] + self.grammar.rules()[rule].body.len()
    }

    /// The slot of a whole variable, which must have rules.
    pub(super) fn whole(&self, variable: Symbol) -> Slot {
        let first_rule = self.grammar.rule_ids_of(variable).next();
        self.last_slot(first_rule.expect("only a variable with rules is ever whole")) + 1
    }

    pub(super) fn meaning(&self, slot: Slot) -> SlotKind {
        let rule = self.rule_of_slot[slot];
        let dot = slot.index() - self.first_slots[rule].index();
        let written = &self.grammar.rules()[rule];
        if dot > written.body.len() {
            SlotKind::Whole(written.head)
        } else {
            SlotKind::Dotted { rule, dot }
        }
    }

    fn awaited(&self, slot: Slot) -> Option<Symbol> {
        match self.meaning(slot) {
            SlotKind::Dotted { rule, dot } => self.grammar.rules()[rule].body.get(dot).copied(),
            SlotKind::Whole(_) => None,
        }
    }

    /// Orders a column so that the slots which await one symbol lie together.
    fn key(&self, slot: Slot) -> u64 {
        let tag = self.awaited(slot).map_or(0, |symbol| symbol.index() as u64 + 1);
        tag << 32 | u64::from(slot.raw())
    }
}

fn slot_of(key: u64) -> Slot {
    Slot::from_raw(key as u32)
}

struct Column {
    /// Keys in order, each with the index of its set of origins.
    items: Vec<(u64, u32)>,
    origins: Vec<u64>,
    stride: usize,
}

impl Column {
    /// The size is counted in 64-bit words.
    fn size(&self) -> usize {
        self.origins.len() + 2 * self.items.len()
    }

    fn origins(&self, index: u32) -> &[u64] {
        &self.origins[index as usize * self.stride..][..self.stride]
    }

    fn awaiting(&self, symbol: Symbol) -> impl Iterator<Item = (Slot, &[u64])> {
        let tag = symbol.index() as u64 + 1;
        let first = self.items.partition_point(|item| item.0 >> 32 < tag);
        self.items[first..]
            .iter()
            .take_while(move |item| item.0 >> 32 == tag)
            .map(|&(key, index)| (slot_of(key), self.origins(index)))
    }
}

/// The column under construction.
struct ColumnBuilder<'a> {
    index_of: &'a mut IndexVec<Slot, u32>,
    slots: Vec<Slot>,
    origins: Vec<u64>,
    /// The origins of each item that have been acted on.
    handled: Vec<u64>,
    stride: usize,
    agenda: Vec<u32>,
    merges: usize,
}

impl ColumnBuilder<'_> {
    fn merge(&mut self, slot: Slot, origins: &[u64]) {
        self.merges += 1;
        if self.index_of[slot] == ABSENT {
            self.index_of[slot] = self.slots.len() as u32;
            self.slots.push(slot);
            self.origins.resize(self.origins.len() + self.stride, 0);
            self.handled.resize(self.origins.len(), 0);
        }
        let index = self.index_of[slot];
        let mut fresh = 0;
        for (ours, theirs) in self.origins[index as usize * self.stride..].iter_mut().zip(origins) {
            fresh |= theirs & !*ours;
            *ours |= theirs;
        }
        if fresh != 0 {
            self.agenda.push(index);
        }
    }

    /// Moves the dot over `symbol` in each item of `column` that awaits it.
    fn step_over(&mut self, column: &Column, symbol: Symbol) {
        for (slot, origins) in column.awaiting(symbol) {
            self.merge(slot + 1, origins);
        }
    }

    fn predict(&mut self, parser: &Parser, variable: Symbol, here: &[u64]) {
        let mut slots = parser.rules_of(variable).map(|rule| parser.first_slots[rule]).peekable();
        if slots.peek().is_some_and(|&first| self.index_of[first] == ABSENT) {
            for slot in slots {
                self.merge(slot, here);
            }
        }
    }
}

pub(super) fn positions(bits: &[u64]) -> impl Iterator<Item = usize> + '_ {
    bits.iter().enumerate().flat_map(|(index, &word)| {
        std::iter::successors(Some(word), |rest| Some(rest & rest.wrapping_sub(1)))
            .take_while(|&rest| rest != 0)
            .map(move |rest| index * 64 + rest.trailing_zeros() as usize)
    })
}

pub struct Chart {
    pub(crate) parser: Rc<Parser>,
    pub word: Vec<Symbol>,
    /// One for each prefix that leads on to a word, the empty prefix first.
    columns: Vec<Column>,
    index_of: IndexVec<Slot, u32>,
    pub(super) size: usize,
    /// The work done so far, in the units of a [`Budget`].
    pub(super) effort: usize,
    is_stuck: bool,
}

impl Chart {
    pub fn new(parser: &Rc<Parser>, word: Vec<Symbol>) -> Self {
        let index_of = index_vec![ABSENT; parser.rule_of_slot.len()];
        Self {
            parser: parser.clone(),
            word,
            columns: Vec::new(),
            index_of,
            size: 0,
            effort: 0,
            is_stuck: false,
        }
    }

    /// Starts on another word, keeping the columns of the prefix that it shares with this one.
    pub(super) fn retarget(&mut self, word: &[Symbol]) {
        let shared = self.word.iter().zip(word).take_while(|(old, new)| old == new).count();
        self.columns.truncate(shared + 1);
        self.size = self.columns.iter().map(Column::size).sum();
        self.word = word.to_vec();
        self.is_stuck = false;
    }

    /// Why the chart was left unfinished, if it was.
    pub(crate) fn refusal(&self) -> Option<Error> {
        let message = "Parsing this word in this grammar would pass the memory limit of 96 MB. \
                       Try a shorter word.";
        (self.size > MAX_CHART).then(|| Error::limit(message.to_owned()))
    }

    /// Parses a word at once.
    pub fn of(parser: &Rc<Parser>, word: Vec<Symbol>) -> Result<Rc<Self>, Error> {
        let chart = Self::new(parser, word).finish();
        chart.refusal().map_or_else(|| Ok(Rc::new(chart)), Err)
    }

    /// Parses a word, unless that takes too much work or memory.
    pub async fn within(
        parser: &Rc<Parser>,
        word: Vec<Symbol>,
        budget: &mut Budget,
    ) -> Option<Self> {
        let mut chart = Self::new(parser, word);
        budget.spend(chart.index_of.len() / 8)?;
        while chart.advance() == Status::Unfinished {
            budget.spend(std::mem::take(&mut chart.effort))?;
            budget.pause_if_due().await;
        }
        chart.refusal().is_none().then_some(chart)
    }

    fn next_column(&mut self) -> Column {
        let (parser, position) = (&*self.parser, self.columns.len());
        let stride = position / 64 + 1;
        let index_of = &mut self.index_of;
        let mut builder = ColumnBuilder {
            index_of,
            slots: Vec::new(),
            origins: Vec::new(),
            handled: Vec::new(),
            stride,
            agenda: Vec::new(),
            merges: 0,
        };
        let mut here = vec![0; stride];
        here[position / 64] = 1 << (position % 64);
        match self.columns.last() {
            None => builder.predict(parser, parser.grammar.start(), &here),
            Some(last) => builder.step_over(last, self.word[position - 1]),
        }
        let mut fresh = vec![0; stride];
        while let Some(index) = builder.agenda.pop() {
            let (slot, at) = (builder.slots[index as usize], index as usize * stride);
            for (offset, word) in fresh.iter_mut().enumerate() {
                *word = builder.origins[at + offset] & !builder.handled[at + offset];
                builder.handled[at + offset] |= *word;
            }
            match (parser.meaning(slot), parser.awaited(slot)) {
                (SlotKind::Whole(variable), _) => {
                    for column in positions(&fresh).filter_map(|origin| self.columns.get(origin)) {
                        builder.step_over(column, variable);
                    }
                }
                (SlotKind::Dotted { rule, .. }, None) => {
                    builder.merge(parser.whole(parser.grammar.rules()[rule].head), &fresh)
                }
                (_, Some(next)) if next.is_variable() => {
                    builder.predict(parser, next, &here);
                    // An empty `next` would end in this very column, so step over it now.
                    if parser.nullable.contains(next) {
                        builder.merge(slot + 1, &fresh);
                    }
                }
                _ => {}
            }
        }
        self.effort += builder.merges * (2 + stride / 4) + 8 * builder.slots.len();
        for &slot in &builder.slots {
            builder.index_of[slot] = ABSENT;
        }
        let mut items: Vec<_> =
            builder.slots.iter().map(|&slot| parser.key(slot)).zip(0..).collect();
        items.sort_unstable();
        builder.origins.shrink_to_fit();
        Column { items, origins: builder.origins, stride }
    }

    /// The positions from which `slot` reaches to `end`.
    pub(super) fn origins(&self, slot: Slot, end: usize) -> &[u64] {
        let (column, key) = (&self.columns[end], self.parser.key(slot));
        column
            .items
            .binary_search_by_key(&key, |item| item.0)
            .map_or(&[], |at| column.origins(column.items[at].1))
    }

    pub(super) fn spans(&self, slot: Slot, start: usize, end: usize) -> bool {
        self.origins(slot, end).get(start / 64).is_some_and(|word| word >> (start % 64) & 1 == 1)
    }

    /// The length of the longest prefix that some word begins with; none if there is no word.
    pub(crate) fn viable_length(&self) -> Option<usize> {
        self.columns.len().checked_sub(1)
    }

    pub(super) fn viable_prefix_is_a_word(&self) -> bool {
        self.viable_length()
            .is_some_and(|end| self.spans(self.parser.whole(self.parser.grammar.start()), 0, end))
    }

    pub fn accepts(&self) -> bool {
        self.viable_length() == Some(self.word.len()) && self.viable_prefix_is_a_word()
    }

    /// The terminals that could follow the viable prefix.
    pub(super) fn expected(&self) -> Vec<Symbol> {
        let items = self.columns.last().into_iter().flat_map(|column| &column.items);
        let mut expected: Vec<_> = items
            .filter_map(|item| self.parser.awaited(slot_of(item.0)))
            .filter(|symbol| symbol.is_terminal())
            .collect();
        expected.dedup();
        expected
    }
}

impl Pausable for Chart {
    /// Fills one column.
    fn advance(&mut self) -> Status {
        if self.is_stuck || self.columns.len() > self.word.len() || self.size > MAX_CHART {
            return Status::Finished;
        }
        let column = self.next_column();
        self.size += column.size();
        if column.items.is_empty() {
            self.is_stuck = true;
        } else {
            self.columns.push(column);
        }
        Status::Unfinished
    }

    fn progress(&self) -> Option<f64> {
        Some(self.columns.len() as f64 / (self.word.len() + 1) as f64)
    }
}

/// Whether the word is in the language. The error is the limit that stopped the test.
pub(super) async fn accepts(parser: &Rc<Parser>, word: Vec<Symbol>) -> Result<bool, Error> {
    let chart = run_to_end(Chart::new(parser, word)).await;
    chart.refusal().map_or_else(|| Ok(chart.accepts()), Err)
}
