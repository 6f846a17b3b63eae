//! Where a phase does its work. Rules change only here, so the record is the computation.

use super::finding::{Finding, Growth};
use super::grammar::{Baseline, Entry, EntryId, GrammarRecord, Packed, RecordedStep, Role};
use super::rows::Rows;
use cfg_tutor_grammar::closure::Rounds;
use cfg_tutor_grammar::limits::{MAX_RESULT_RULES, MAX_RESULT_SYMBOLS, SCRATCH_FACTOR};
use cfg_tutor_grammar::work::pause_if;
use cfg_tutor_grammar::{Grammar, Names, Rule, RuleId, Symbol};
use cfg_tutor_text::{Error, grouped};
use index_vec::IndexVec;
use rustc_hash::FxHashMap;
use std::collections::hash_map;
use std::sync::Arc;

/// The rules that a new rule comes from. It is laid out after `source` if they share a head.
#[derive(Clone, Copy, Default)]
pub struct Parents {
    source: Option<EntryId>,
    partner: Option<EntryId>,
}

impl Parents {
    pub fn from(source: EntryId) -> Self {
        Self { source: Some(source), partner: None }
    }

    pub fn with(self, partner: EntryId) -> Self {
        Self { partner: Some(partner), ..self }
    }
}

/// What becomes of a rule that is made again after the run has removed it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Removed {
    ComesBack,
    StaysAway,
}

pub struct Workbench<A> {
    pub input: Arc<Grammar>,
    pub start: Symbol,
    pub finding: Finding,
    pub baseline: Baseline,
    names: Arc<Names>,
    entries: IndexVec<EntryId, Entry>,
    rows: Rows,
    /// The latest entry of each rule, live or not, among the first `indexed`. Most phases never ask.
    known: FxHashMap<Rule, EntryId>,
    indexed: usize,
    /// The last step to meet each entry again.
    mentioned_at: IndexVec<EntryId, Packed>,
    /// The last source and the rule made from it, so that siblings line up in order.
    cursor: Option<(EntryId, EntryId)>,
    steps: Vec<RecordedStep<A>>,
    changes: Vec<(EntryId, Role)>,
    live_rules: usize,
    live_symbols: usize,
    input_symbols: usize,
    written_symbols: usize,
    /// How much had been done at the last pause.
    rested_at: usize,
}

impl<A> Workbench<A> {
    pub fn new(input: Arc<Grammar>) -> Self {
        // Room for the usual growth, so that the lists are seldom moved.
        let capacity = input.rule_count() * 3 / 2 + 16;
        let mut entries = IndexVec::with_capacity(capacity);
        let mut rows = Rows::with_capacity(input.names().count(), capacity);
        let mut symbols = 0;
        for rule in input.rules() {
            rows.insert(rule.head, None);
            symbols += rule.body.len();
            entries.push(Entry {
                rule: rule.clone(),
                added_at: Packed::NONE,
                removed_at: Packed::NONE,
                source: Packed::NONE,
                partner: Packed::NONE,
            });
        }
        Self {
            start: input.start(),
            finding: Finding::None,
            baseline: Baseline::Input,
            names: input.names().clone(),
            entries,
            rows,
            known: FxHashMap::default(),
            indexed: 0,
            mentioned_at: IndexVec::new(),
            cursor: None,
            steps: Vec::new(),
            changes: Vec::new(),
            live_rules: input.rule_count(),
            live_symbols: symbols,
            input_symbols: symbols,
            written_symbols: 0,
            rested_at: 0,
            input,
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

    /// The id that the next new rule will get.
    pub fn next_entry(&self) -> EntryId {
        self.entries.next_idx()
    }

    /// The entries from `first` to the newest.
    pub fn entries_from(&self, first: EntryId) -> impl Iterator<Item = EntryId> + use<A> {
        (first.index()..self.entries.len()).map(EntryId::new)
    }

    pub fn is_live(&self, id: EntryId) -> bool {
        self.entries[id].removed_at().is_none()
    }

    pub fn live_rules(&self) -> Vec<EntryId> {
        let mut ids = Vec::with_capacity(self.live_rules);
        for &head in self.rows.heads() {
            ids.extend(self.rows.of(head).filter(|&id| self.is_live(id)));
        }
        ids
    }

    pub fn live_rules_of(&self, head: Symbol) -> Vec<EntryId> {
        self.rows.of(head).filter(|&id| self.is_live(id)).collect()
    }

    /// Pauses if some milliseconds of work have been done since the last pause.
    pub fn pause_if_due(&mut self) -> impl Future<Output = ()> + use<A> {
        const STINT: usize = 60_000;
        // What was removed has been read, and that takes time too.
        let removed_symbols = self.input_symbols + self.written_symbols - self.live_symbols;
        let bookkeeping = 4 * (self.entries.len() + self.changes.len());
        let done = self.written_symbols + removed_symbols + bookkeeping;
        let is_due = done > self.rested_at + STINT;
        if is_due {
            self.rested_at = done;
        }
        pause_if(is_due)
    }

    pub fn last_action(&self) -> Option<&A> {
        self.steps.last().map(|step| &step.action)
    }

    pub fn begin(&mut self, action: A) {
        self.cursor = None;
        self.steps.push(RecordedStep { action, first_change: self.changes.len() as u32 });
    }

    /// Begins a step that takes one rule away.
    pub fn begin_removing(&mut self, action: A, source: EntryId) {
        self.begin(action);
        self.mark(source, Role::Used);
        self.remove(source);
    }

    /// Records the basis, a step for each derived fact, and the round that adds nothing.
    pub fn show_closure(&mut self, rounds: &Rounds, proof_of: impl Fn(usize) -> Option<RuleId>)
    where
        A: From<Growth>,
    {
        self.begin(Growth::Basis.into());
        let basis = rounds.facts_in(0);
        for fact in 0..rounds.fact_count() {
            if !basis.contains(&fact) {
                self.begin(Growth::Derive(fact as u32).into());
            }
            if let Some(proof) = proof_of(fact) {
                self.mark(EntryId::of_input(proof), Role::Used);
            }
        }
        self.begin(Growth::Saturated.into());
    }

    pub fn mark(&mut self, id: EntryId, role: Role) {
        self.changes.push((id, role));
    }

    /// Records that the step met rule `id` again, unless the step already mentions it.
    pub fn mark_once(&mut self, id: EntryId, role: Role) {
        let step = self.current_step();
        self.mentioned_at.resize(self.entries.len(), Packed::NONE);
        let last_mention = std::mem::replace(&mut self.mentioned_at[id], step);
        if last_mention != step && self.entries[id].added_at != step {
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
    pub fn add(&mut self, rule: Rule, origin: Parents) -> Result<EntryId, Error> {
        self.put(rule, origin, Removed::ComesBack)
    }

    /// Like [`Self::add`], but a rule that this run has removed stays removed.
    pub fn add_unless_removed(&mut self, rule: Rule, origin: Parents) -> Result<EntryId, Error> {
        self.put(rule, origin, Removed::StaysAway)
    }

    fn put(&mut self, rule: Rule, origin: Parents, removed: Removed) -> Result<EntryId, Error> {
        self.index_new_entries();
        let stands =
            |id: EntryId| removed == Removed::StaysAway || self.entries[id].removed_at().is_none();
        let earlier = match self.known.entry(rule.clone()) {
            hash_map::Entry::Occupied(slot) if stands(*slot.get()) => *slot.get(),
            slot => {
                slot.insert_entry(self.entries.next_idx());
                self.indexed += 1;
                return self.add_new(rule, origin);
            }
        };
        self.count_writing(&rule)?;
        let role = if self.is_live(earlier) { Role::Duplicate } else { Role::Withheld };
        self.mark_once(earlier, role);
        Ok(earlier)
    }

    fn index_new_entries(&mut self) {
        self.known.reserve(self.entries.len() - self.indexed);
        for id in self.entries_from(EntryId::new(self.indexed)) {
            self.known.insert(self.entries[id].rule.clone(), id);
        }
        self.indexed = self.entries.len();
    }

    fn count_writing(&mut self, rule: &Rule) -> Result<(), Error> {
        self.written_symbols += rule.body.len() + 1;
        if self.written_symbols > SCRATCH_FACTOR * MAX_RESULT_SYMBOLS {
            return Err(too_much_scratch(SCRATCH_FACTOR * MAX_RESULT_SYMBOLS, "symbols"));
        }
        Ok(())
    }

    /// Adds a rule that the caller knows is not there.
    pub fn add_new(&mut self, rule: Rule, origin: Parents) -> Result<EntryId, Error> {
        self.count_writing(&rule)?;
        check_size(self.live_rules + 1, self.live_symbols + rule.body.len())?;
        if self.entries.len() >= SCRATCH_FACTOR * MAX_RESULT_RULES {
            return Err(too_much_scratch(SCRATCH_FACTOR * MAX_RESULT_RULES, "rules"));
        }
        self.lay_out(rule.head, origin);
        self.live_rules += 1;
        self.live_symbols += rule.body.len();
        let id = self.entries.push(Entry {
            rule,
            added_at: self.current_step(),
            removed_at: Packed::NONE,
            source: Packed::of_entry(origin.source),
            partner: Packed::of_entry(origin.partner),
        });
        self.mark(id, Role::Added);
        Ok(id)
    }

    fn lay_out(&mut self, head: Symbol, origin: Parents) {
        let Some(source) = origin.source.filter(|&source| self.rule(source).head == head) else {
            self.rows.insert(head, None);
            return;
        };
        let previous = match self.cursor {
            Some((last_source, sibling)) if last_source == source => sibling,
            _ => source,
        };
        self.rows.insert(head, Some(previous));
        self.cursor = Some((source, self.next_entry()));
    }

    fn current_step(&self) -> Packed {
        Packed::some(self.steps.len() - 1)
    }

    pub fn finish(mut self) -> GrammarRecord<A> {
        self.rows.move_to_top(self.start);
        let mut layout = Vec::with_capacity(self.entries.len());
        let mut rows = Vec::with_capacity(self.rows.heads().len());
        let mut output_entries = IndexVec::with_capacity(self.live_rules);
        for &head in self.rows.heads() {
            let first = layout.len() as u32;
            for id in self.rows.of(head) {
                layout.push(id);
                if self.is_live(id) {
                    output_entries.push(id);
                }
            }
            rows.push(first..layout.len() as u32);
        }
        let is_unchanged =
            self.entries.len() == self.input.rule_count() && self.live_rules == self.entries.len();
        let output = if is_unchanged {
            self.input.clone()
        } else {
            let rules = output_entries.iter().map(|&id| self.rule(id).clone()).collect();
            Arc::new(Grammar::from_grouped(self.names, self.start, rules))
        };
        self.entries.shrink_to_fit();
        GrammarRecord {
            input: self.input,
            output,
            finding: self.finding,
            baseline: self.baseline,
            entries: self.entries,
            steps: self.steps,
            changes: self.changes,
            layout,
            rows,
            output_entries,
        }
    }
}

/// Refuses a result of this size, if it is past a limit.
pub fn check_size(rules: usize, symbols: usize) -> Result<(), Error> {
    let (limit, what) = if rules > MAX_RESULT_RULES {
        (MAX_RESULT_RULES, "rules")
    } else if symbols > MAX_RESULT_SYMBOLS {
        (MAX_RESULT_SYMBOLS, "symbols")
    } else {
        return Ok(());
    };
    let limit = grouped(limit);
    Err(Error::limit(format!(
        "The result would have more than {limit} {what}, which is the limit."
    )))
}

fn too_much_scratch(limit: usize, what: &str) -> Error {
    let limit = grouped(limit);
    Error::limit(format!("The steps would write more than {limit} {what}, which is the limit."))
}
