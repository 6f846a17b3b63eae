//! Give the result of a conversion.

use super::design::{marked, on_bare_variables, standing_of};
use super::{Judgement, Remark, Setting, Standing, Wording};
use crate::closure;
use crate::explain::{self, Candour, Pen, Text, readings, recipes, theory, verdicts};
use crate::grammar::Rule;
use crate::message::{Error, Note};
use crate::notation::ReadOptions;
use crate::phases::{Conversion, Phase, Source};
use crate::practice::{Check, Demand, Misconception, Violation};
use crate::say;
use crate::work::finished;

const MOST_NAMED: usize = 8;
/// Of the rules that a phase which is still to come will mend.
const MOST_AHEAD: usize = 2;

pub struct Convert {
    pub conversion: Conversion,
    demand: Demand,
    reading: ReadOptions,
    notes: Vec<Note>,
}

impl Convert {
    pub(super) async fn new(
        source: Source,
        notes: Vec<Note>,
        setting: &Setting,
    ) -> Result<Self, Error> {
        let conversion = finished(Conversion::begin(&source, &setting.plan)).await;
        if let Some(refusal) = conversion.refusal() {
            return Err(refusal.clone());
        }
        let demand = Demand::of_plan(&setting.plan, conversion.grammar(), setting.max_length);
        Ok(Self { conversion, demand, reading: setting.reading.clone(), notes })
    }

    pub(super) fn wording(&self) -> Wording {
        let plan = self.conversion.plan();
        let busy = self.conversion.phase_runs().filter(|(_, record)| !record.changed_nothing());
        let titles: Vec<Text> =
            busy.map(|(phase, _)| theory::phase_title(phase).to_lowercase().into()).collect();
        let mut hints =
            vec![say!("Do one phase at a time, and write out the whole grammar after each.")];
        if !titles.is_empty() {
            hints.push(say!(
                "These phases have work to do here, in this order: {titles}.",
                titles = Text::all(titles)
            ));
        }
        Wording {
            prompt: theory::request(&self.conversion, &self.demand),
            format: "Write rules such as X -> cX | d, with those of the start variable first. Type \
                 eps for ε.",
            recipe: Some(recipes::conversion(plan)),
            hints,
        }
    }

    pub(super) async fn check(&self, answer: &str, candour: Candour) -> Judgement {
        let question = self.conversion.source().lean_grammar().into();
        let marking = match marked(&question, answer, &self.reading, self.demand.clone()).await {
            Ok(marking) => marking,
            Err(unreadable) => return unreadable,
        };
        let (check, mut remarks) = (&marking.check, Vec::new());
        remarks.extend(on_bare_variables(check));
        let next = self.next_phase(check);
        // A nudge keeps to the next phase.
        let due = next.filter(|_| candour == Candour::Nudging);
        let is_due = |violation: &&Violation| {
            due.is_none_or(|phase| phase.profile().achieves.contains(&violation.condition))
        };
        let most = if due.is_some() { MOST_AHEAD } else { MOST_NAMED };
        for &violation in check.violations.iter().filter(is_due).take(most) {
            let kind = Misconception::behind(violation.condition);
            remarks.push(Remark::fault(kind, verdicts::violation(check, violation)));
        }
        for (found, text) in
            [(&check.missing, verdicts::missing as fn(&_) -> Text), (&check.extra, verdicts::extra)]
        {
            if let Some(found) = found {
                let kind = match found.vanishing() {
                    _ if found.word.is_empty() => Misconception::EmptyWord,
                    Some(_) => Misconception::Subsets,
                    None => self.subject(),
                };
                remarks.push(
                    Remark::fault(kind, text(found))
                        .with_derivation(&found.grammar, found.tree.clone()),
                );
            }
        }
        if candour == Candour::Telling && check.missing.is_some() {
            remarks.extend(self.lacking_rules(check).into_iter().map(Remark::plain));
        }
        let (standing, summary) = match next {
            Some(phase) => (Standing::Unfinished, self.way_on(check, phase)),
            None => (standing_of(check.verdict()), verdicts::verdict(check)),
        };
        Judgement { remarks, ..Judgement::new(standing, summary) }
            .doubting(readings::review_reasons(&marking, &self.notes))
    }

    /// For an answer that has stopped part of the way through several phases.
    fn next_phase(&self, check: &Check) -> Option<Phase> {
        let phases = self.conversion.plan().phase_list();
        let is_on_the_way = phases.len() > 1 && check.missing.is_none() && check.extra.is_none();
        let has_work = |phase: &Phase| {
            check.violations.iter().any(|own| phase.profile().achieves.contains(&own.condition))
        };
        phases.into_iter().find(has_work).filter(|_| is_on_the_way)
    }

    /// A normal form allows useless symbols, so they are only pointed out.
    fn way_on(&self, check: &Check, next: Phase) -> Text {
        let phases = self.conversion.plan().phase_list();
        let has_passed_them = phases
            .iter()
            .take_while(|&&phase| phase != next)
            .any(|&phase| phase == Phase::Reachable);
        let useful = closure::without_useless(&check.answer).variables();
        let mut useless = check.answer.variables();
        useless.retain(|variable| !useful.contains(variable));
        let (opening, title) = (
            say!("This is not finished, but no word was found to be lost or added."),
            theory::phase_title(next),
        );
        opening.then(if has_passed_them && !useless.is_empty() {
            say!(
                "You can now remove the useless symbols: {useless}. Then do “{title}”.",
                useless = Pen(check.answer.names()).symbols(useless),
                title
            )
        } else {
            say!("Go on with “{title}”.", title)
        })
    }

    /// What a wrong word is about, where the phases that have work to do agree on that.
    fn subject(&self) -> Misconception {
        let busy = self.conversion.phase_runs().filter(|(_, record)| !record.changed_nothing());
        match Misconception::tally(busy.map(|(phase, _)| Misconception::in_phase(phase)))[..] {
            [(only, _)] => only,
            _ => Misconception::Form,
        }
    }

    /// The rules that every simplification has and the answer lacks, each with its origin. Once a
    /// student has named variables of their own, rules cannot be compared.
    fn lacking_rules(&self, check: &Check) -> Vec<Text> {
        let (question, ours) = (self.conversion.source().grammar(), self.conversion.grammar());
        let keeps_names = |phase| {
            matches!(
                phase,
                Phase::Start | Phase::Epsilon | Phase::Unit | Phase::Generating | Phase::Reachable
            )
        };
        if !self.conversion.phase_runs().all(|(phase, _)| keeps_names(phase)) {
            return Vec::new();
        }
        let is_lacking = |rule: &Rule| {
            let is_old = rule.symbols().all(|symbol| symbol.index() < question.names().count());
            let theirs = check.answer.counterpart_rule(ours, rule);
            is_old && theirs.is_none_or(|theirs| check.answer.id_of(&theirs).is_none())
        };
        let lacking = ours.rules().iter_enumerated().filter(|(_, rule)| is_lacking(rule));
        let sentence = |(id, rule)| {
            let origin =
                explain::ancestry(&self.conversion, self.conversion.birthplace_of_result(id)).1;
            say!("The answer lacks {rule}.", rule = Pen(ours.names()).rule(rule)).then(origin)
        };
        lacking.take(MOST_NAMED).map(sentence).collect()
    }
}
