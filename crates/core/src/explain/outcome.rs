//! What a conversion's result is, and is not: its checklist and its notes.

use super::text::{Pen, Text, say};
use super::theory;
use crate::closure;
use crate::grammar::RuleId;
use crate::limits::counted;
use crate::message::{Level, Note};
use crate::transform::form::{self, Condition};
use crate::transform::{Action, Convention, Conversion, Phase, Target};

/// One condition on the result, with the rules that break it.
pub struct Tick {
    pub condition: Condition,
    pub label: &'static str,
    pub offenders: Vec<RuleId>,
    /// Why the rules were left behind.
    pub reason: Text,
    /// Whether a phase of the plan was there to bring the condition about.
    was_attempted: bool,
}

pub struct Outcome {
    pub checklist: Vec<Tick>,
    /// Whether the conditions of the target form all hold.
    pub is_in_form: bool,
    /// What became of the language, where that is worth saying.
    pub remarks: Vec<Text>,
}

impl Outcome {
    pub fn of(conversion: &Conversion) -> Self {
        let plan = conversion.plan();
        let keeps_epsilon = Convention::of(plan.method).keeps_epsilon;
        let phases: Vec<Phase> = conversion.runs().iter().filter_map(|run| run.phase).collect();
        let mut conditions = form::conditions(plan.target, plan.method);
        let required = conditions.len();
        // The Greibach constructions undo what came before them on purpose.
        let after_greibach =
            phases.rsplit(|phase| matches!(phase, Phase::Greibach | Phase::LeftCorner)).next();
        for goal in
            after_greibach.unwrap_or_default().iter().filter_map(|&phase| form::goal_of(phase))
        {
            if !conditions.contains(&goal) {
                conditions.push(goal);
            }
        }
        let tick = |condition| {
            let offenders = form::offenders(conversion.grammar(), condition, keeps_epsilon);
            let attempt = conversion
                .runs()
                .iter()
                .rposition(|run| run.phase.and_then(form::goal_of) == Some(condition));
            let reason = match offenders.first() {
                Some(&first) => leftover(conversion, condition, first, attempt),
                None => Text::default(),
            };
            Tick {
                condition,
                label: theory::condition(condition, keeps_epsilon),
                offenders,
                reason,
                was_attempted: attempt.is_some(),
            }
        };
        let checklist: Vec<Tick> = conditions.into_iter().map(tick).collect();
        let is_in_form = checklist[..required].iter().all(|tick| tick.offenders.is_empty());
        Self { checklist, is_in_form, remarks: remarks(conversion) }
    }

    pub fn sentence(&self, conversion: &Conversion) -> Text {
        let form = match conversion.plan().target {
            Target::Simplified => "simplified",
            Target::Cnf => "in Chomsky normal form",
            Target::Gnf => "in Greibach normal form",
        };
        let size = counted(conversion.grammar().rule_count(), "rule");
        let mut text = say!(
            "The result has {}, and is {}{}.",
            size,
            if self.is_in_form { "" } else { "not " },
            form
        );
        let broken = || self.checklist.iter().filter(|tick| !tick.offenders.is_empty());
        text += match (broken().find(|tick| tick.was_attempted), self.remarks.first()) {
            (Some(tick), _) => say!(" {}", tick.reason.clone()),
            (None, Some(remark)) => say!(" {}", remark.clone()),
            (None, None) => say!(" It derives exactly the same words as the input."),
        };
        text
    }
}

/// Which phase left a rule behind, given the last one that was meant to remove its kind.
fn leftover(
    conversion: &Conversion,
    condition: Condition,
    first: RuleId,
    attempt: Option<usize>,
) -> Text {
    let keeps_epsilon = Convention::of(conversion.plan().method).keeps_epsilon;
    let grammar = conversion.grammar();
    let fact = say!(
        "{} {}",
        Pen(grammar.names()).rule(&grammar.rules()[first]),
        theory::breach(condition, keeps_epsilon)
    );
    let remedy = Phase::ALL
        .iter()
        .find(|&&phase| form::goal_of(phase) == Some(condition))
        .unwrap_or(&Phase::Greibach);
    let later = attempt.map_or(&[][..], |attempt| &conversion.runs()[attempt + 1..]);
    let culprit =
        later.iter().find(|run| !form::offenders(&run.output, condition, keeps_epsilon).is_empty());
    let Some(culprit) = culprit.and_then(|run| run.phase) else {
        return say!("{}: the phase {} was left out.", fact, remedy.name());
    };
    let harm = match (culprit, condition) {
        (Phase::Generating, Condition::AllReachable) => "dropped the rules that led there",
        (Phase::Unit, Condition::AllReachable) => "removed the unit rules that led there",
        (Phase::Epsilon, Condition::NoUnitRules) => "made new unit rules",
        (Phase::Epsilon, Condition::AllGenerating) => {
            "took away the only word that a variable derived"
        }
        _ => "undid its work",
    };
    say!(
        "{}: after {}, the phase {} {}. Run {} after {}.",
        fact,
        remedy.name(),
        culprit.name(),
        harm,
        remedy.name(),
        culprit.name()
    )
}

fn remarks(conversion: &Conversion) -> Vec<Text> {
    let input = conversion.source().grammar();
    let start = Pen(input.names()).symbol(input.start());
    let generating = closure::generating(input);
    let lost_epsilon =
        conversion.runs().iter().any(|run| run.action(run.step_count() - 1) == Action::LoseEpsilon);
    let mut remarks = Vec::new();
    if conversion.was_left_alone() {
        remarks.push(say!("The grammar is in Greibach normal form already, so it is left alone."));
    }
    if !generating.contains(input.start()) {
        remarks.push(say!(
            "The language is empty: {} derives no word, so no rule is of any use.",
            start
        ));
    } else if derives_only_epsilon(input, &generating) {
        remarks.push(match lost_epsilon {
            true => say!("The language is {ε}, and this method drops ε. So L − {ε} is empty, and no rule is of any use."),
            false => say!("The language is {ε}: {} derives the empty word and nothing else.", start),
        });
    } else if lost_epsilon {
        remarks.push(say!("This method drops ε: the result derives L − {ε}, every word of the input except the empty one."));
    }
    remarks
}

fn derives_only_epsilon(grammar: &crate::Grammar, generating: &closure::Closure) -> bool {
    let useful =
        grammar.rules().iter().filter(|rule| generating.contains_all_of(rule)).cloned().collect();
    let trimmed = crate::Grammar::from_grouped(grammar.names().clone(), grammar.start(), useful);
    closure::reachable(&trimmed).facts().iter().all(|fact| fact.symbol.is_variable())
}

impl Conversion {
    /// What is worth saying about the result: an empty language, a dropped ε, a phase with nothing
    /// to do, or rules that a bad order of phases left behind.
    pub fn notes(&self) -> Vec<Note> {
        let outcome = Outcome::of(self);
        let mut notes: Vec<Note> = outcome
            .remarks
            .iter()
            .map(|remark| Note::new(Level::Info, remark.to_string()))
            .collect();
        let leftovers = outcome
            .checklist
            .iter()
            .filter(|tick| tick.was_attempted && !tick.offenders.is_empty());
        notes.extend(leftovers.map(|tick| Note::new(Level::Warning, tick.reason.to_string())));
        let idle: Vec<_> = self
            .runs()
            .iter()
            .filter(|run| run.changed_nothing())
            .filter_map(|run| Some(run.phase?.name()))
            .collect();
        if !idle.is_empty() {
            let noun = super::text::agree(idle.len(), "phase", "phases");
            notes.push(Note::new(
                Level::Info,
                format!("The {noun} {} had nothing to do.", crate::message::listed(idle)),
            ));
        }
        notes
    }
}
