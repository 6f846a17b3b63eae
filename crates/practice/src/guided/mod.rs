//! Guided practice: the tutor sets one task after another, and carries on from the student's answers.
//!
//! Where a phase has only one right result, the tasks follow its recorded run. Where the student
//! has a choice of names or shapes, their answer becomes the grammar.

mod approach;
mod cells;
mod comparing;
mod endings;
pub mod guidance;
mod mistake;
mod omission;
mod own_way;
mod pairs;
mod picking;
mod replies;
mod reshaping;
mod rounds;
mod routine;
mod whole_phase;
mod writing;

pub use endings::warning;
pub use picking::Choice;
pub use replies::{misconception, replies};

use crate::feedback::members::Candour;
use crate::misconception::Misconception;
use crate::tasks::{Judgement, Standing};
use approach::{Approach, Duty, Reshaping, approach, duty};
use cfg_tutor_core::phases::{EmptyWord, GrammarRecord, Settings, form, run_phase};
use cfg_tutor_core::record::Role;
use cfg_tutor_core::words::{Cyk, Stretch};
use cfg_tutor_core::{Conversion, Phase, Plan};
use cfg_tutor_grammar::closure::SetKind;
use cfg_tutor_grammar::work::Pausable;
use cfg_tutor_grammar::{Grammar, Names, Rule, RuleId, Symbol};
use cfg_tutor_text::{Error, grouped};
use mistake::{Fault, Mistake};
use std::rc::Rc;
use std::sync::Arc;

/// Nobody works through more by hand, and replaying the moves must stay quick.
const MOST_RULES: usize = 400;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    /// Pick what this round adds to the closure. Round 0 is the basis.
    Round(usize),
    Pairs,
    /// Write the rules that the record's next step adds.
    Write,
    Strike,
    /// Rewrite a rule with new variables.
    Reshape(RuleId, Reshaping),
    Cell(Stretch),
    Done,
}

impl Task {
    pub fn cell(self) -> Option<Stretch> {
        if let Self::Cell(cell) = self { Some(cell) } else { None }
    }

    /// Whether the answer is typed, and not ticked.
    pub fn is_written(self) -> bool {
        matches!(self, Self::Write | Self::Reshape(..))
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Move {
    /// Indices into [`Practice::choices`].
    Pick(Vec<usize>),
    Write(String),
    ShowMe,
    /// The grammar after the whole phase.
    WritePhase(String),
    ShowPhase,
    /// As `Write`, but other rules than the lemma's are taken too. Released links were made without
    /// this and the next, so [`Practice::answer`] adds them where they apply.
    WriteFreely(String),
    /// The tutor does the tasks that only repeat what the student has just done.
    Routine,
}

/// What the latest move did.
#[derive(Clone, Default)]
pub struct Feedback {
    /// In a move that is less than a whole phase.
    pub mistakes: Vec<Mistake>,
    /// Of a whole phase: the one that only nudges, and the one that tells.
    judgements: Option<[Rc<Judgement>; 2]>,
    /// The practice as it stood, if the move asked for the answer.
    pub shown: Option<Rc<Practice>>,
    pub is_whole_phase: bool,
    /// Whether it completed a set, because no symbol is left outside.
    pub left_no_candidate: bool,
    /// The symbols, pairs or rules that a right move settled.
    pub settled: Vec<Choice>,
    /// Rules that went afterwards, with nothing for the student to write.
    pub tidied: Vec<Rule>,
    /// Rules that the tutor then rewrote with the student's variables.
    pub likewise: Vec<Rule>,
    /// For an unusual answer that could not be proved right: the length up to which it was checked.
    pub checked_length: Option<usize>,
    /// The names that the mistakes are in, with any that the student made up.
    pub names: Arc<Names>,
}

impl Feedback {
    pub fn judgement(&self, candour: Candour) -> Option<&Rc<Judgement>> {
        let [nudging, telling] = self.judgements.as_ref()?;
        Some(if candour == Candour::Nudging { nudging } else { telling })
    }

    pub fn is_right(&self) -> bool {
        let judgement = self.judgement(Candour::Telling);
        self.mistakes.is_empty() && judgement.is_none_or(|found| found.standing.is_accepted())
    }
}

#[derive(Clone)]
pub struct Practice {
    plan: Plan,
    first_start: Symbol,
    pub phases: Vec<Phase>,
    pub done_phases: usize,
    /// The student's grammar.
    pub grammar: Arc<Grammar>,
    /// The grammar with which the phase in hand began.
    pub phase_input: Arc<Grammar>,
    pub task: Task,
    /// The record that the tasks follow, and how many of its steps are done.
    pub record: Option<Rc<GrammarRecord>>,
    pub done_steps: usize,
    /// The record's names, with the student's for the variables that they named.
    pub names: Arc<Names>,
    /// The members of the closure so far.
    pub known: Vec<Symbol>,
    /// The symbols that the student got wrong in this phase's closure.
    misjudged: Vec<Symbol>,
    /// Rules that the student wrote before they were asked for.
    credited: Vec<Rule>,
    pub cyk: Option<Rc<Cyk>>,
    pub feedback: Option<Feedback>,
    pub refusal: Option<Error>,
    pub solved_tasks: usize,
    pub wrong_moves: usize,
    pub shown_tasks: usize,
    /// The wrong moves at the task in hand.
    pub tries: usize,
    /// For each wrong move, each kind of fresh mistake in it.
    pub mistakes: Vec<Misconception>,
    solved_before_phase: usize,
    /// Tasks with only one possible answer are not asked, but links hold a move for each. So many
    /// of those moves have been played, and so many are still to come.
    pub passed_tasks: usize,
    unasked: usize,
}

impl Practice {
    fn blank(grammar: &Arc<Grammar>, plan: &Plan, phases: Vec<Phase>) -> Self {
        Self {
            plan: plan.clone(),
            first_start: grammar.start(),
            phases,
            done_phases: 0,
            grammar: grammar.clone(),
            task: Task::Done,
            record: None,
            done_steps: 0,
            names: grammar.names().clone(),
            known: Vec::new(),
            misjudged: Vec::new(),
            credited: Vec::new(),
            cyk: None,
            feedback: None,
            refusal: None,
            solved_tasks: 0,
            wrong_moves: 0,
            shown_tasks: 0,
            tries: 0,
            mistakes: Vec::new(),
            solved_before_phase: 0,
            passed_tasks: 0,
            unasked: 0,
            phase_input: grammar.clone(),
        }
    }

    pub async fn of_conversion(grammar: &Arc<Grammar>, plan: &Plan) -> Self {
        let by_hand = |phase| {
            if let Approach::Instead(other) = approach(phase) { other } else { phase }
        };
        let phases =
            Conversion::begin(&grammar.clone().into(), plan).pending().map(by_hand).collect();
        let mut practice = Self::blank(grammar, plan, phases);
        practice.find_task().await;
        practice
    }

    /// `grammar` is in Chomsky normal form.
    pub fn of_cyk(grammar: &Arc<Grammar>, word: Vec<Symbol>) -> Self {
        let mut practice = Self::blank(grammar, &Plan::default(), Vec::new());
        if grammar.rule_count() > MOST_RULES {
            practice.refusal = Some(too_large());
            return practice;
        }
        let cyk = Cyk::new(grammar.clone(), word).finish();
        practice.task = cyk.stretches().next().map_or(Task::Done, Task::Cell);
        practice.cyk = Some(Rc::new(cyk));
        practice
    }

    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    /// The phase in hand.
    pub fn phase(&self) -> Option<Phase> {
        self.phases.get(self.done_phases).copied()
    }

    /// Whether there were tasks, and all are done.
    pub fn is_finished(&self) -> bool {
        self.task == Task::Done && self.refusal.is_none() && self.solved_tasks > 0
    }

    /// Plays an answer to the task in hand, and gives the moves that a link records for it.
    pub async fn answer(&mut self, answer: Move) -> Vec<Move> {
        let mut moves = vec![Move::Pick(Vec::new()); self.unasked];
        moves.push(match answer {
            Move::Write(text) if self.left_recursive().is_some() => Move::WriteFreely(text),
            other => other,
        });
        let solved_before = self.solved_tasks;
        for played in &moves {
            self.play(played).await;
        }
        if self.solved_tasks > solved_before && self.is_routine() {
            moves.push(Move::Routine);
            self.play(&Move::Routine).await;
        }
        moves
    }

    /// Judges a recorded move, and goes on to the next task if it is right.
    pub async fn play(&mut self, played: &Move) {
        if *played == Move::Routine {
            return self.do_routine().await;
        }
        if self.unasked > 0 {
            if matches!(played, Move::Pick(_) | Move::ShowMe) {
                (self.unasked, self.passed_tasks) = (self.unasked - 1, self.passed_tasks + 1);
                self.shown_tasks += usize::from(*played == Move::ShowMe);
            }
            return;
        }
        let is_shown = matches!(played, Move::ShowMe | Move::ShowPhase);
        let mut feedback = Feedback {
            shown: is_shown.then(|| Rc::new(Self { feedback: None, ..self.clone() })),
            is_whole_phase: matches!(played, Move::WritePhase(_) | Move::ShowPhase),
            names: self.names.clone(),
            ..Feedback::default()
        };
        match (self.task, played) {
            (Task::Done, _)
            | (_, Move::Routine)
            | (Task::Cell(_), Move::WritePhase(_) | Move::ShowPhase) => return,
            (_, Move::WritePhase(text)) => self.judge_phase(text, &mut feedback).await,
            (_, Move::ShowPhase) => self.show_phase().await,
            (Task::Write, Move::ShowMe) => self.finish_writing(&mut feedback),
            (Task::Write, Move::Write(text)) => self.judge_writing(text, &mut feedback),
            (Task::Write, Move::WriteFreely(text)) => self.judge_freely(text, &mut feedback).await,
            (Task::Reshape(id, reshaping), Move::ShowMe) => {
                let answer = self.model_reshaping(id, reshaping);
                self.judge_reshaping((id, reshaping), answer, &mut feedback).await;
            }
            (Task::Reshape(id, reshaping), Move::Write(text)) => {
                let head = self.grammar.rules()[id].head;
                if let Some(answer) =
                    self.read_rules(text, &self.grammar, Some(head), &mut feedback)
                {
                    self.judge_reshaping((id, reshaping), answer, &mut feedback).await;
                }
            }
            (Task::Write | Task::Reshape(..), Move::Pick(_))
            | (_, Move::Write(_) | Move::WriteFreely(_)) => return,
            (_, Move::ShowMe) => self.judge_picks(self.right_choices(), &mut feedback),
            (_, Move::Pick(indices)) => {
                let choices = self.choices().into_iter().enumerate();
                let picked = choices.filter(|(index, _)| indices.contains(index));
                self.judge_picks(picked.map(|(_, choice)| choice).collect(), &mut feedback);
            }
        }
        self.keep_score(&feedback);
        self.feedback = Some(feedback);
        self.find_task().await;
    }

    fn keep_score(&mut self, feedback: &Feedback) {
        let is_judged = |mistake: &Mistake| !matches!(mistake.fault, Fault::Unreadable(_));
        let judgement = feedback.judgement(Candour::Telling);
        let is_wrong = |found: &Rc<Judgement>| {
            matches!(found.standing, Standing::Wrong | Standing::Unfinished)
        };
        if feedback.is_right() {
            (self.solved_tasks, self.tries) = (self.solved_tasks + 1, 0);
        } else if feedback.mistakes.iter().any(is_judged) || judgement.is_some_and(is_wrong) {
            (self.wrong_moves, self.tries) = (self.wrong_moves + 1, self.tries + 1);
        }
        self.shown_tasks += usize::from(feedback.shown.is_some());
        let fresh = feedback.mistakes.iter().filter(|mistake| mistake.follows_from.is_none());
        let kinds = Misconception::tally(fresh.filter_map(|one| self.misconception(&one.fault)));
        self.mistakes.extend(kinds.into_iter().map(|(kind, _)| kind));
        self.mistakes.extend(judgement.into_iter().flat_map(|found| found.mistakes()));
        if feedback.is_whole_phase && feedback.is_right() {
            self.solved_before_phase = self.solved_tasks;
        }
    }

    /// Goes on until there is something for the student to do.
    async fn find_task(&mut self) {
        self.set_next_task().await;
        while matches!(self.task, Task::Round(_) | Task::Pairs) && self.choices().is_empty() {
            if let Some(feedback) = &mut self.feedback {
                feedback.left_no_candidate |= self.task != Task::Pairs;
            }
            self.accept_picks(&[]);
            self.unasked += 1;
            self.set_next_task().await;
        }
    }

    async fn set_next_task(&mut self) {
        while self.task == Task::Done
            && self.refusal.is_none()
            && let Some(phase) = self.phase()
        {
            if self.grammar.rule_count() > MOST_RULES {
                self.refusal = Some(too_large());
                return;
            }
            match approach(phase) {
                Approach::FollowSteps | Approach::Instead(_) => {
                    self.follow_steps(phase, None).await
                }
                Approach::FollowStepsThen(reshaping) => {
                    self.follow_steps(phase, Some(reshaping)).await
                }
                Approach::Reshape(reshaping) => self.reshape_or_end_phase(Some(reshaping)),
            }
        }
    }

    async fn follow_steps(&mut self, phase: Phase, afterwards: Option<Reshaping>) {
        if self.record.is_none() {
            return self.record_phase(phase).await;
        }
        match self.action().map(duty) {
            Some(Duty::Saturate) => self.begin_closure(),
            Some(Duty::Strike) => self.task = Task::Strike,
            Some(Duty::Write) if self.required_rules().is_empty() => self.pass_step(),
            Some(Duty::Write) => self.task = Task::Write,
            Some(Duty::Depart) | None => self.reshape_or_end_phase(afterwards),
        }
    }

    fn reshape_or_end_phase(&mut self, reshaping: Option<Reshaping>) {
        if let Some(reshaping) = reshaping
            && let [first, ..] =
                form::offenders(&self.grammar, reshaping.goal(), EmptyWord::Kept)[..]
        {
            self.task = Task::Reshape(first, reshaping);
            return;
        }
        self.end_phase();
    }

    fn end_phase(&mut self) {
        self.done_phases += 1;
        self.phase_input = self.grammar.clone();
        self.solved_before_phase = self.solved_tasks;
        self.record = None;
        self.known.clear();
    }

    async fn run(&self, phase: Phase, input: &Arc<Grammar>) -> Result<GrammarRecord, Error> {
        run_phase(phase, input.clone(), Settings::new(&self.plan, self.first_start)).await
    }

    async fn record_phase(&mut self, phase: Phase) {
        match self.run(phase, &self.grammar).await {
            Ok(record) if record.entries.len() <= 2 * MOST_RULES => {
                self.names = record.output.names().clone();
                self.record = Some(Rc::new(record));
                self.done_steps = 0;
                self.misjudged.clear();
                self.credited.clear();
            }
            Err(refusal) if !refusal.is_limit() => self.refusal = Some(refusal),
            _ => self.refusal = Some(too_large()),
        }
    }

    fn begin_closure(&mut self) {
        match self.set() {
            None => self.task = Task::Pairs,
            Some((SetKind::Nullable, _)) => self.task = Task::Round(0),
            // Their basis takes no thought, so it is given.
            Some((SetKind::Generating | SetKind::Reachable, set)) => {
                let basis = &set.facts()[set.rounds().facts_in(0)];
                self.known = basis.iter().map(|fact| fact.symbol).collect();
                self.task = Task::Round(1);
            }
        }
    }

    /// Takes a step that leaves the student nothing to write.
    fn pass_step(&mut self) {
        let removed = self.rules_with(Role::Removed);
        if let Some(feedback) = &mut self.feedback {
            feedback.tidied.extend(removed);
        }
        self.complete_steps(self.done_steps + 1);
    }

    /// Moves on to the grammar after some steps of the record.
    fn complete_steps(&mut self, done: usize) {
        let Some(record) = &self.record else { return };
        let rules: Vec<Rule> = record.rules_after(done).cloned().collect();
        let has_new_start = rules.first().is_some_and(|rule| rule.head == record.output.start());
        let start = if has_new_start { record.output.start() } else { record.input.start() };
        self.grammar = Arc::new(Grammar::from_grouped(self.names.clone(), start, rules));
        self.done_steps = done;
        self.task = Task::Done;
    }
}

fn too_large() -> Error {
    let limit = grouped(MOST_RULES);
    Error::limit(format!(
        "Guided practice stops at {limit} rules, and this grammar would have more. Watch it in \
         Convert, or check a whole answer."
    ))
}
