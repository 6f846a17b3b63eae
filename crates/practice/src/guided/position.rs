//! Where a student stands: their grammar, and the subtask that comes next.

use super::approach::{Approach, Duty, Reshaping, approach, duty};
use super::cells;
use super::pairs::PairGrid;
use super::rounds::GrowingSet;
use super::schedule::Schedule;
use super::subtask::{Choice, Subtask};
use super::track::Track;
use cfg_tutor_core::phases::{EmptyWord, Phase, Plan, StepKind, form};
use cfg_tutor_core::record::Role;
use cfg_tutor_core::words::Cyk;
use cfg_tutor_grammar::closure::SetKind;
use cfg_tutor_grammar::work::Pausable;
use cfg_tutor_grammar::{Grammar, Names, Rule, Symbol};
use cfg_tutor_text::{Error, grouped};
use std::rc::Rc;
use std::sync::Arc;

/// Nobody works through more by hand, and replaying the moves must stay quick.
const MAX_RULES: usize = 400;

#[derive(Clone)]
pub struct Position {
    pub schedule: Schedule,
    /// The student's grammar.
    pub grammar: Arc<Grammar>,
    /// The track's names, with the student's for the variables that they named.
    pub names: Arc<Names>,
    pub subtask: Subtask,
    pub(super) track: Option<Track>,
    pub cyk: Option<Rc<Cyk>>,
    pub refusal: Option<Error>,
}

impl Position {
    /// It has no subtask until [`Self::advance`] finds one.
    pub(super) fn new(grammar: &Arc<Grammar>, plan: &Plan) -> Self {
        Self {
            schedule: Schedule::new(grammar, plan),
            grammar: grammar.clone(),
            names: grammar.names().clone(),
            subtask: Subtask::Done,
            track: None,
            cyk: None,
            refusal: None,
        }
    }

    /// `grammar` is in Chomsky normal form.
    pub(super) fn of_cyk(grammar: &Arc<Grammar>, word: Vec<Symbol>) -> Self {
        let position = Self::new(grammar, &Plan::default().with_phases([]));
        if grammar.rule_count() > MAX_RULES {
            return Self { refusal: Some(too_large()), ..position };
        }
        let cyk = Cyk::new(grammar.clone(), word).finish();
        let subtask = cyk.stretches().next().map_or(Subtask::Done, Subtask::Cell);
        Self { subtask, cyk: Some(Rc::new(cyk)), ..position }
    }

    /// The set that the phase in hand is about.
    pub fn set(&self) -> Option<GrowingSet<'_>> {
        GrowingSet::new(&self.grammar, self.track.as_ref()?)
    }

    pub(super) fn set_kind(&self) -> Option<SetKind> {
        Some(self.set()?.kind)
    }

    pub(super) fn pairs(&self) -> Option<PairGrid<'_>> {
        let pairs = self.track.as_ref()?.record.finding.pairs()?;
        Some(PairGrid { grammar: &self.grammar, pairs })
    }

    /// What the track's next step does.
    pub(super) fn action(&self) -> Option<StepKind> {
        self.track.as_ref()?.action()
    }

    /// The rules that have this role in the track's next step.
    pub fn rules_with(&self, role: Role) -> Vec<Rule> {
        self.track.as_ref().map(|track| track.rules_with(role)).unwrap_or_default()
    }

    pub fn required_rules(&self) -> Vec<Rule> {
        self.track.as_ref().map(Track::required_rules).unwrap_or_default()
    }

    /// What can be ticked. Links store picks by their index here, so the order is fixed.
    pub fn choices(&self) -> Vec<Choice> {
        match self.subtask {
            Subtask::Round(_) => {
                self.set().iter().flat_map(GrowingSet::candidates).map(Choice::Symbol).collect()
            }
            Subtask::Cell(_) => self.grammar.heads().map(Choice::Symbol).collect(),
            Subtask::Pairs => PairGrid::candidates(&self.grammar),
            Subtask::Strike => self.grammar.rules().iter().cloned().map(Choice::Rule).collect(),
            Subtask::Write | Subtask::Reshape(..) | Subtask::Done => Vec::new(),
        }
    }

    pub fn right_choices(&self) -> Vec<Choice> {
        let is_right = |choice: &Choice| {
            Some(match (choice, self.subtask) {
                (&Choice::Symbol(symbol), Subtask::Cell(cell)) => {
                    cells::holds(self.cyk.as_ref()?, cell, symbol)
                }
                (&Choice::Symbol(symbol), _) => self.set()?.proof_now(symbol).is_some(),
                (&Choice::Pair(from, to), _) => self.pairs()?.is_pair(from, to),
                (Choice::Rule(rule), _) => !self.set()?.members.contains_all_of(rule),
            })
        };
        self.choices().into_iter().filter(|choice| is_right(choice) == Some(true)).collect()
    }

    /// Takes right picks. A round that adds nothing ends its closure.
    pub(super) fn accept_picks(&mut self, picked: &[Choice]) {
        if let (Subtask::Cell(cell), Some(cyk)) = (self.subtask, &self.cyk) {
            self.subtask = cells::after(cyk, cell).map_or(Subtask::Done, Subtask::Cell);
            return;
        }
        let Some(track) = &mut self.track else { return };
        match self.subtask {
            Subtask::Round(round) if !picked.is_empty() => {
                track.known.extend(Choice::symbols(picked));
                self.subtask = Subtask::Round(round + 1);
            }
            Subtask::Round(_) | Subtask::Pairs => {
                let is_closure = |action: &StepKind| matches!(action, StepKind::Saturate(_));
                let closure_steps = track.record.actions().take_while(is_closure).count();
                self.follow_track_to(closure_steps);
            }
            Subtask::Strike => {
                let all_steps = track.record.step_count();
                self.follow_track_to(all_steps);
            }
            Subtask::Cell(_) | Subtask::Write | Subtask::Reshape(..) | Subtask::Done => {}
        }
    }

    /// Takes the track's next step.
    pub(super) fn take_step(&mut self) {
        if let Some(track) = &self.track {
            self.follow_track_to(track.done_steps + 1);
        }
    }

    fn follow_track_to(&mut self, done_steps: usize) {
        let Some(track) = &mut self.track else { return };
        let record = &track.record;
        let rules: Vec<Rule> = record.rules_after(done_steps).cloned().collect();
        let has_new_start = rules.first().is_some_and(|rule| rule.head == record.output.start());
        let start = if has_new_start { record.output.start() } else { record.input.start() };
        self.grammar = Arc::new(Grammar::from_grouped(self.names.clone(), start, rules));
        track.done_steps = done_steps;
        self.subtask = Subtask::Done;
    }

    /// Ends the subtask with a grammar that the track did not give.
    pub(super) fn adopt(&mut self, grammar: Arc<Grammar>) {
        (self.names, self.grammar, self.subtask) =
            (grammar.names().clone(), grammar, Subtask::Done);
    }

    pub(super) fn end_phase(&mut self) {
        self.schedule.end_phase(&self.grammar);
        self.track = None;
    }

    /// Goes on until there is a subtask, or no phase is left. Returns the rules that went on the
    /// way, in steps that left the student nothing to write.
    pub(super) async fn advance(&mut self) -> Vec<Rule> {
        let mut removed = Vec::new();
        while self.subtask == Subtask::Done
            && self.refusal.is_none()
            && let Some(phase) = self.schedule.phase()
        {
            if self.grammar.rule_count() > MAX_RULES {
                self.refusal = Some(too_large());
                break;
            }
            match approach(phase) {
                Approach::Reshape(reshaping) => self.reshape_or_end_phase(Some(reshaping)),
                _ if self.track.is_none() => self.record_phase(phase).await,
                Approach::FollowSteps | Approach::Instead(_) => {
                    self.follow_step(None, &mut removed)
                }
                Approach::FollowStepsThen(reshaping) => {
                    self.follow_step(Some(reshaping), &mut removed)
                }
            }
        }
        removed
    }

    async fn record_phase(&mut self, phase: Phase) {
        match self.schedule.run(phase, &self.grammar).await {
            Ok(record) if record.entries.len() <= 2 * MAX_RULES => {
                self.names = record.output.names().clone();
                self.track = Some(Track::new(record));
            }
            Err(refusal) if !refusal.is_limit() => self.refusal = Some(refusal),
            _ => self.refusal = Some(too_large()),
        }
    }

    fn follow_step(&mut self, afterwards: Option<Reshaping>, removed: &mut Vec<Rule>) {
        match self.action().map(duty) {
            Some(Duty::Saturate) => self.begin_closure(),
            Some(Duty::Strike) => self.subtask = Subtask::Strike,
            Some(Duty::Write) if self.required_rules().is_empty() => {
                removed.extend(self.rules_with(Role::Removed));
                self.take_step();
            }
            Some(Duty::Write) => self.subtask = Subtask::Write,
            Some(Duty::Depart) | None => self.reshape_or_end_phase(afterwards),
        }
    }

    fn begin_closure(&mut self) {
        let Some(track) = &mut self.track else { return };
        self.subtask = match track.record.finding.set() {
            None => Subtask::Pairs,
            Some((SetKind::Nullable, _)) => Subtask::Round(0),
            // Their basis takes no thought, so it is given.
            Some((SetKind::Generating | SetKind::Reachable, set)) => {
                let basis = &set.facts()[set.rounds().facts_in(0)];
                track.known = basis.iter().map(|fact| fact.symbol).collect();
                Subtask::Round(1)
            }
        };
    }

    fn reshape_or_end_phase(&mut self, reshaping: Option<Reshaping>) {
        if let Some(reshaping) = reshaping
            && let [first, ..] =
                form::offenders(&self.grammar, reshaping.goal(), EmptyWord::Kept)[..]
        {
            self.subtask = Subtask::Reshape(first, reshaping);
        } else {
            self.end_phase();
        }
    }
}

fn too_large() -> Error {
    let limit = grouped(MAX_RULES);
    Error::limit(format!(
        "Guided practice stops at {limit} rules, and this grammar would have more. Watch it in \
         Convert, or check a whole answer."
    ))
}
