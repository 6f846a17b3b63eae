//! Where a phase does its work. Rules change only here, so the record is the computation.

use super::Phase;
use super::run::{Action, Entry, EntryId, Finding, NEVER, Role, Run, Step};
use crate::closure::Rounds;
use crate::grammar::{Grammar, Names, Rule, RuleId, Symbol};
use crate::limits::{RESULT_RULES, RESULT_SYMBOLS, SCRATCH_FACTOR, grouped};
use crate::message::Error;
use crate::work::pause_if;
use rustc_hash::FxHashMap;
use std::collections::hash_map;
use std::sync::Arc;

/// The rules that a new rule comes from. It is laid out after `source` if they share a head.
#[derive(Clone, Copy, Default)]
pub(super) struct Origin {
    source: Option<EntryId>,
    partner: Option<EntryId>,
}

impl Origin {
    pub fn from(source: EntryId) -> Self {
        Self { source: Some(source), partner: None }
    }

    pub fn with(self, partner: EntryId) -> Self {
        Self { partner: Some(partner), ..self }
    }
}

/// The two ends of one head's linked list of entries.
#[derive(Clone, Copy)]
struct Row {
    first: u32,
    last: u32,
}

const NO_ROW: Row = Row { first: NEVER, last: NEVER };

pub(super) struct Workbench {
    pub input: Arc<Grammar>,
    pub start: Symbol,
    pub finding: Finding,
    pub is_cumulative: bool,
    names: Arc<Names>,
    entries: Vec<Entry>,
    next_in_row: Vec<u32>,
    rows: Vec<Row>,
    heads: Vec<Symbol>,
    /// The latest entry of each rule, live or not, among the first `indexed`. Most phases never ask.
    known: FxHashMap<Rule, u32>,
    indexed: usize,
    /// The last step to meet each entry again.
    mentioned_at: Vec<u32>,
    /// The last addition with its source, so that siblings line up in order.
    cursor: Option<(EntryId, u32)>,
    steps: Vec<Step>,
    changes: Vec<(u32, Role)>,
    live_rules: usize,
    live_symbols: usize,
    input_symbols: usize,
    written_symbols: usize,
    /// How much had been done at the last pause.
    rested_at: usize,
}

impl Workbench {
    pub fn new(input: Arc<Grammar>) -> Self {
        let rules = input.rules();
        // Room for the usual growth, so that the lists are seldom moved.
        let room = rules.len() + rules.len() / 2 + 16;
        let (mut entries, mut next_in_row) = (Vec::with_capacity(room), Vec::with_capacity(room));
        let (mut rows, mut heads, mut live_symbols) =
            (vec![NO_ROW; input.names().count()], Vec::new(), 0);
        for (id, rule) in rules.iter().enumerate() {
            let row = &mut rows[rule.head.index()];
            if row.first == NEVER {
                row.first = id as u32;
                heads.push(rule.head);
            } else {
                next_in_row[id - 1] = id as u32;
            }
            row.last = id as u32;
            live_symbols += rule.body.len();
            next_in_row.push(NEVER);
            entries.push(Entry {
                rule: rule.clone(),
                added_at: NEVER,
                removed_at: NEVER,
                source: NEVER,
                partner: NEVER,
            });
        }
        Self {
            start: input.start(),
            finding: Finding::None,
            is_cumulative: false,
            names: input.names().clone(),
            entries,
            next_in_row,
            rows,
            heads,
            known: FxHashMap::default(),
            indexed: 0,
            mentioned_at: Vec::new(),
            cursor: None,
            steps: Vec::new(),
            changes: Vec::new(),
            live_rules: rules.len(),
            live_symbols,
            input_symbols: live_symbols,
            written_symbols: 0,
            rested_at: 0,
            input: input.clone(),
        }
    }

    pub fn names(&self) -> &Names {
        &self.names
    }

    pub fn names_mut(&mut self) -> &mut Names {
        Arc::make_mut(&mut self.names)
    }

    pub fn rule(&self, id: EntryId) -> &Rule {
        &self.entries[id].rule
    }

    pub fn entry_count(&self) -> usize {
        self.entries.len()
    }

    pub fn is_live(&self, id: EntryId) -> bool {
        self.entries[id].removed_at == NEVER
    }

    pub fn live_rules(&self) -> Vec<EntryId> {
        let mut ids = Vec::with_capacity(self.live_rules);
        self.heads
            .iter()
            .for_each(|&head| ids.extend(self.row(head).filter(|&id| self.is_live(id))));
        ids
    }

    pub fn live_rules_of(&self, head: Symbol) -> Vec<EntryId> {
        self.row(head).filter(|&id| self.is_live(id)).collect()
    }

    fn row(&self, head: Symbol) -> impl Iterator<Item = EntryId> + '_ {
        let link = |id: u32| (id != NEVER).then_some(id as usize);
        let first = self.rows.get(head.index()).and_then(|row| link(row.first));
        std::iter::successors(first, move |&id| link(self.next_in_row[id]))
    }

    /// Pauses if some milliseconds of work have been done since the last pause.
    pub fn rest(&mut self) -> impl Future<Output = ()> + use<> {
        const STINT: usize = 60_000;
        // What was removed has been read, and that takes time too.
        let removed_symbols = self.input_symbols + self.written_symbols - self.live_symbols;
        let done =
            self.written_symbols + removed_symbols + 4 * (self.entries.len() + self.changes.len());
        let is_due = done > self.rested_at + STINT;
        if is_due {
            self.rested_at = done;
        }
        pause_if(is_due)
    }

    pub fn begin(&mut self, action: Action) {
        self.cursor = None;
        self.steps.push(Step { action, first_change: self.changes.len() as u32 });
    }

    /// Begins a step that works on one rule.
    pub fn begin_on(&mut self, action: Action, source: EntryId) {
        self.begin(action);
        self.mark(source, Role::Used);
    }

    /// Records the basis, a step for each derived fact, and the round that adds nothing.
    pub fn show_closure(&mut self, rounds: &Rounds, proof_of: &dyn Fn(usize) -> Option<RuleId>) {
        self.begin(Action::Basis);
        let basis = rounds.facts_in(0);
        for fact in 0..rounds.fact_count() {
            if !basis.contains(&fact) {
                self.begin(Action::Derive(fact as u32));
            }
            if let Some(proof) = proof_of(fact) {
                self.mark(proof, Role::Used);
            }
        }
        self.begin(Action::Saturated);
    }

    pub fn mark(&mut self, id: EntryId, role: Role) {
        self.changes.push((id as u32, role));
    }

    /// Records that the step met rule `id` again, unless the step already mentions it.
    pub fn mark_once(&mut self, id: EntryId, role: Role) {
        let step = self.current_step();
        self.mentioned_at.resize(self.entries.len(), NEVER);
        if std::mem::replace(&mut self.mentioned_at[id], step) != step
            && self.entries[id].added_at != step
        {
            self.mark(id, role);
        }
    }

    pub fn remove(&mut self, id: EntryId) {
        self.entries[id].removed_at = self.current_step();
        self.live_rules -= 1;
        self.live_symbols -= self.entries[id].rule.body.len();
        self.mark(id, Role::Removed);
    }

    /// Adds `rule` unless it is there already, and returns its entry either way.
    pub fn add(&mut self, rule: Rule, origin: Origin) -> Result<EntryId, Error> {
        self.put(rule, origin, true)
    }

    /// Like [`Self::add`], but a rule that this phase has removed stays removed.
    pub fn add_unless_removed(&mut self, rule: Rule, origin: Origin) -> Result<EntryId, Error> {
        self.put(rule, origin, false)
    }

    fn put(&mut self, rule: Rule, origin: Origin, revive: bool) -> Result<EntryId, Error> {
        self.known.reserve(self.entries.len() - self.indexed);
        for (id, entry) in self.entries.iter().enumerate().skip(self.indexed) {
            self.known.insert(entry.rule.clone(), id as u32);
        }
        self.indexed = self.entries.len();
        let earlier = match self.known.entry(rule.clone()) {
            hash_map::Entry::Occupied(slot)
                if !revive || self.entries[*slot.get() as usize].removed_at == NEVER =>
            {
                *slot.get() as usize
            }
            slot => {
                slot.insert_entry(self.indexed as u32);
                self.indexed += 1;
                return self.add_new(rule, origin);
            }
        };
        self.count_writing(&rule)?;
        self.mark_once(
            earlier,
            if self.is_live(earlier) { Role::Duplicate } else { Role::Withheld },
        );
        Ok(earlier)
    }

    fn count_writing(&mut self, rule: &Rule) -> Result<(), Error> {
        self.written_symbols += rule.body.len() + 1;
        if self.written_symbols > SCRATCH_FACTOR * RESULT_SYMBOLS {
            return Err(too_much_scratch(SCRATCH_FACTOR * RESULT_SYMBOLS, "symbols"));
        }
        Ok(())
    }

    /// Adds a rule that the caller knows is not there.
    pub fn add_new(&mut self, rule: Rule, origin: Origin) -> Result<EntryId, Error> {
        let id = self.entries.len();
        self.count_writing(&rule)?;
        check_size(self.live_rules + 1, self.live_symbols + rule.body.len())?;
        if id >= SCRATCH_FACTOR * RESULT_RULES {
            return Err(too_much_scratch(SCRATCH_FACTOR * RESULT_RULES, "rules"));
        }
        self.insert(rule, origin);
        self.mark(id, Role::Added);
        Ok(id)
    }

    fn insert(&mut self, rule: Rule, origin: Origin) {
        let (id, added_at) = (self.entries.len() as u32, self.current_step());
        let head = rule.head;
        if self.rows.len() <= head.index() {
            self.rows.resize(self.names.count(), NO_ROW);
        }
        let row = &mut self.rows[head.index()];
        let beside = origin.source.filter(|&source| self.entries[source].rule.head == head);
        let previous = match (beside, self.cursor) {
            (Some(source), Some((cursor_source, sibling))) if source == cursor_source => sibling,
            (Some(source), _) => source as u32,
            (None, _) => row.last,
        };
        if previous == NEVER {
            row.first = id;
            self.heads.push(head);
            self.next_in_row.push(NEVER);
        } else {
            let next = std::mem::replace(&mut self.next_in_row[previous as usize], id);
            self.next_in_row.push(next);
        }
        if previous == row.last {
            row.last = id;
        }
        self.cursor = beside.map(|source| (source, id)).or(self.cursor);
        self.live_rules += 1;
        self.live_symbols += rule.body.len();
        let packed = |id: Option<EntryId>| id.map_or(NEVER, |id| id as u32);
        let (source, partner) = (packed(origin.source), packed(origin.partner));
        self.entries.push(Entry { rule, added_at, removed_at: NEVER, source, partner });
    }

    fn current_step(&self) -> u32 {
        self.steps.len() as u32 - 1
    }

    pub fn finish(mut self, phase: Option<Phase>) -> Run {
        if self.steps.last().is_none_or(|step| step.action == Action::Saturated) {
            self.begin(Action::NothingToDo);
        }
        let is_unchanged =
            self.entries.len() == self.input.rule_count() && self.live_rules == self.entries.len();
        let (mut layout, mut rows) =
            (Vec::with_capacity(self.entries.len()), Vec::with_capacity(self.heads.len()));
        let (mut output_entries, mut rules) =
            (Vec::with_capacity(self.live_rules), Vec::with_capacity(self.live_rules));
        if let Some(position) = self.heads.iter().position(|&head| head == self.start) {
            self.heads[..=position].rotate_right(1);
        }
        for head in &self.heads {
            let (first, mut id) = (layout.len() as u32, self.rows[head.index()].first);
            while let Some(entry) = self.entries.get(id as usize) {
                layout.push(id);
                if entry.removed_at == NEVER {
                    output_entries.push(id);
                    if !is_unchanged {
                        rules.push(entry.rule.clone());
                    }
                }
                id = self.next_in_row[id as usize];
            }
            rows.push(first..layout.len() as u32);
        }
        let output = if is_unchanged {
            self.input.clone()
        } else {
            Arc::new(Grammar::from_grouped(self.names, self.start, rules))
        };
        self.entries.shrink_to_fit();
        let Self { input, finding, is_cumulative, entries, steps, changes, .. } = self;
        Run {
            phase,
            input,
            output,
            finding,
            is_cumulative,
            entries,
            steps,
            changes,
            layout,
            rows,
            output_entries,
        }
    }
}

/// Refuses a result of this size, if it is past a limit.
pub(super) fn check_size(rules: usize, symbols: usize) -> Result<(), Error> {
    let (limit, what) = match (rules > RESULT_RULES, symbols > RESULT_SYMBOLS) {
        (true, _) => (RESULT_RULES, "rules"),
        (_, true) => (RESULT_SYMBOLS, "symbols"),
        _ => return Ok(()),
    };
    Err(Error::limit(format!(
        "The result would have more than {} {what}, which is the limit.",
        grouped(limit)
    )))
}

fn too_much_scratch(limit: usize, what: &str) -> Error {
    Error::limit(format!(
        "The steps would write more than {} {what}, which is the limit.",
        grouped(limit)
    ))
}
