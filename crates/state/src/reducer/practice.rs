//! Moves, answers and exercises.

use super::action::Effect;
use super::keeping::group_of_origin;
use super::state::{Announced, Notice, State};
use crate::link::{AnswerStage, Drill, Link, Origin, Screen, StepNumber, without_separators};
use crate::progress::{Achievement, FinalScore, fingerprint};
use crate::store::Kind;
use cfg_tutor_practice::guided::Move;
use cfg_tutor_practice::{Exercise, Problem, TaskKind, Topic};
use cfg_tutor_text::NamedEnum;

impl State {
    /// The latest exercise of this topic and level that was begun and not finished.
    pub fn unfinished_exercise(&self, topic: Topic, level: usize) -> Option<Exercise> {
        let in_hand = self.link.exercise().filter(|_| self.is_unfinished(&self.link));
        let prefix = format!("{} {level} ", topic.name());
        let stored = self.store.groups(Kind::Exercise).into_iter().filter_map(|group| {
            let exercise =
                Exercise { topic, level, seed: group.id().strip_prefix(&prefix)?.parse().ok()? };
            (!self.progress.has(&Achievement::Exercise(exercise))).then_some(exercise)
        });
        in_hand.into_iter().chain(stored).find(|it| it.topic == topic && it.level == level)
    }

    /// Whether the link is an exercise or a problem that was begun, and not finished.
    fn is_unfinished(&self, link: &Link) -> bool {
        let Some(kind) = link.asked_task() else { return false };
        let has_moves = Drill::of(kind).is_some_and(|drill| !link.attempts[drill].is_empty());
        let has_answers =
            !link.answer.is_empty() || !link.answers.is_empty() || !link.replies.is_empty();
        // Work that is done once may be tried again, and that draft is kept too.
        let is_tried_again = link
            .replies
            .get(&kind)
            .is_some_and(|reply| reply.stage != AnswerStage::Accepted && !reply.text.is_empty());
        is_tried_again || ((has_moves || has_answers) && !self.progress.has(&work_of(link, kind)))
    }

    pub(super) fn open_exercise(&mut self, exercise: Exercise) {
        let screen = Screen::of_task(exercise.topic.task());
        self.go_on_with(Origin::Exercise(exercise), screen, || Link::of_exercise(exercise));
    }

    pub(super) fn open_problem(&mut self, problem: &'static Problem) {
        self.go_on_with(Origin::Problem(problem), Screen::Task(TaskKind::Design), || {
            Link::of_problem(problem)
        });
    }

    fn go_on_with(&mut self, origin: Origin, screen: Screen, fresh: impl FnOnce() -> Link) {
        let in_hand =
            Some(self.link.clone()).filter(|link| link.origin == origin && link.has_work());
        let stored = || Link::kept_in(&group_of_origin(&self.store, origin)?);
        // A solved problem shows its solution. A finished exercise can be done again.
        let is_wanted = |link: &Link| link.problem().is_some() || self.is_unfinished(link);
        let has_whole_phases = self.link.has_whole_phases;
        let link = (in_hand.or_else(stored).filter(is_wanted))
            .unwrap_or_else(|| self.by_the_book(Link { has_whole_phases, ..fresh() }));
        // The lesson stays, for the way back.
        let lesson = self.link.lesson.clone();
        self.visit(Link { screen, step: StepNumber::FIRST, lesson, ..link });
    }

    /// Ticks would mean nothing as a grammar. Typed text stays.
    pub(super) fn use_whole_phases(&mut self, is_on: bool) {
        self.link.has_whole_phases = is_on;
        let attempt = &mut self.link.attempts[Drill::Phases];
        if !attempt.ticks().is_empty() {
            attempt.draft.clear();
        }
    }

    pub(super) fn tick(&mut self, drill: Drill, choice: usize, is_on: bool) {
        let attempt = &mut self.link.attempts[drill];
        let mut ticks = attempt.ticks();
        ticks.retain(|&other| other != choice);
        if is_on {
            ticks.push(choice);
        }
        attempt.set_ticks(&ticks);
    }

    pub(super) fn play(&mut self, drill: Drill, moves: Vec<Move>, settled_draft: Option<String>) {
        let attempt = &mut self.link.attempts[drill];
        attempt.moves.extend(moves.into_iter().map(|played| match played {
            Move::Write(text) => Move::Write(without_separators(&text)),
            Move::WritePhase(text) => Move::WritePhase(without_separators(&text)),
            Move::WriteFreely(text) => Move::WriteFreely(without_separators(&text)),
            Move::Pick(_) | Move::ShowMe | Move::ShowPhase | Move::Routine => played,
        }));
        if settled_draft.as_ref() == Some(&attempt.draft) {
            attempt.draft.clear();
        }
        self.announced.retain(|announced| announced.drill != drill);
        self.notice.take_if(|notice| matches!(notice, Notice::PutAside(_)));
    }

    pub(super) fn finish(&mut self, drill: Drill, score: FinalScore) -> Vec<Effect> {
        let attempt = Announced::of(&self.link, drill);
        if self.announced.contains(&attempt) {
            return Vec::new();
        }
        self.announced.push(attempt);
        self.record_finish(drill.task(), score)
    }

    pub(super) fn record_finish(&mut self, kind: TaskKind, score: FinalScore) -> Vec<Effect> {
        self.link.display.has_solutions |= self.link.is_guarded();
        let effects = vec![Effect::AnnounceFinish(self.link.exercise_for(kind), score.clone())];
        let work = work_of(&self.link, kind);
        if !matches!(work, Achievement::Own(_)) || !score.mistakes.is_empty() {
            self.progress.record_latest(work, score);
            self.store.keep_progress(&self.progress);
        }
        effects
    }

    pub(super) fn open_progress(&mut self, text: &str) {
        if text.trim().is_empty() || self.progress.merge(text).is_err() {
            let problem = "This file holds no progress of CFG Tutor, or it is from a newer one.";
            self.notice = Some(Notice::Problem(problem.to_owned()));
            return;
        }
        self.notice =
            Some(Notice::Remark("The progress in the file was added to yours.".to_owned()));
        self.store.keep_progress(&self.progress);
    }

    pub(super) fn type_answer_after(&mut self, phase: usize, text: &str) {
        let mut answers = self.link.answers.clone();
        answers.resize(answers.len().max(phase + 1), String::new());
        answers[phase] = without_separators(text);
        self.link.set_answers(answers);
    }
}

/// What finishing a kind of task in this link counts as.
fn work_of(link: &Link, kind: TaskKind) -> Achievement {
    match (link.exercise_for(kind), link.problem()) {
        (Some(exercise), _) => Achievement::Exercise(exercise),
        (_, Some(problem)) if kind == TaskKind::Design => {
            Achievement::Problem(problem.name.to_owned())
        }
        _ => Achievement::Own(fingerprint(&format!("{} {}", kind.name(), link.text))),
    }
}
