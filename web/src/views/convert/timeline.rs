//! What the stepper is told about a conversion: its sentence, its stops and its shortcut.

use crate::controls::{Shortcut, Steps};
use crate::model::Ui;
use crate::ui::Shared;
use cfg_tutor_core::conversion::{Conversion, Moment, Run};
use cfg_tutor_core::explain::{self, ResultReport, theory};
use cfg_tutor_state::link::Pace;
use cfg_tutor_text::{Text, grouped, say};
use yew::prelude::*;

/// Fewer steps than this are passed as quickly with Next.
const MIN_SKIPPED: usize = 3;

pub fn steps(ui: &Ui, conversion: &Shared<Conversion>, outcome: Option<&ResultReport>) -> Steps {
    let (pace, number) = (ui.link.display.pace, ui.link.step.within(conversion.last_step()));
    let sentence = match outcome {
        Some(outcome) => outcome.sentence(conversion),
        None => sentence(conversion, conversion.moment(number), pace),
    };
    let starts = conversion.runs().indices().map(|run| conversion.first_step_of(run));
    let (rounds, asked) = (conversion.clone(), conversion.clone());
    Steps {
        phases: starts.chain([conversion.last_step()]).collect(),
        is_mid_round: Callback::from(move |number| {
            step_at(&rounds, rounds.moment(number))
                .is_some_and(|(run, step)| run.is_mid_round(step))
        }),
        question: Callback::from(move |number| question(&asked, asked.moment(number), pace)),
        shortcut: shortcut(conversion, number).filter(|_| pace != Pace::Phase),
        ..Steps::new(ui, conversion.last_step(), sentence)
    }
}

fn step_at(conversion: &Conversion, moment: Moment) -> Option<(&Run, usize)> {
    match moment {
        Moment::Step { run, step } => Some((&conversion.runs()[run], step)),
        Moment::Input | Moment::Result => None,
    }
}

/// Whether a step stands for all of its run.
pub fn sums_up(run: &Run, step: usize, pace: Pace) -> bool {
    pace == Pace::Phase && step + 1 == run.step_count()
}

fn sentence(conversion: &Conversion, moment: Moment, pace: Pace) -> Text {
    let summary = step_at(conversion, moment).and_then(|(run, step)| match pace {
        Pace::Fact => None,
        Pace::Round => explain::round_sentence(run.grammar_record()?, step),
        Pace::Phase => sums_up(run, step, pace).then(|| explain::run_summary(run)),
    });
    summary.unwrap_or_else(|| explain::sentence(conversion, moment))
}

fn question(conversion: &Conversion, moment: Moment, pace: Pace) -> Text {
    match step_at(conversion, moment) {
        Some((run, _)) if pace == Pace::Phase => {
            say!("{phase}: what does the grammar become?", phase = theory::stage_title(run.stage))
        }
        Some((run, step)) => explain::question(run, step),
        None => say!("Does the grammar have the form now?"),
    }
}

fn shortcut(conversion: &Conversion, number: usize) -> Option<Shortcut> {
    let Moment::Step { run: id, step } = conversion.moment(number) else { return None };
    let run = &conversion.runs()[id];
    let idle: Vec<_> =
        conversion.runs().iter().skip(id.index()).take_while(|run| run.changes_nothing()).collect();
    let (left, alike) = (
        idle.iter().map(|run| run.step_count()).sum::<usize>().saturating_sub(step),
        run.like_steps_after(step),
    );
    if left > 1 {
        let caption = match idle.len() {
            1 => "This phase changes no rule. Skip it".to_owned(),
            count => format!("These {count} phases change no rule. Skip them"),
        };
        Some(Shortcut { caption, step: number + left })
    } else {
        let caption = format!("Do the next {} at once", grouped(alike));
        (alike >= MIN_SKIPPED).then_some(Shortcut { caption, step: number + alike })
    }
}

/// A text that needs as much room as any sentence of this moment's phase. The input and the result
/// have only their own sentences, and need none.
pub fn longest_sentence(conversion: &Conversion, moment: Moment, pace: Pace) -> Option<AttrValue> {
    const MAX_STEPS: usize = 300;
    /// Formulas are set a little wider than plain text.
    const PERCENT_ADDED: usize = 8;
    let Moment::Step { run, .. } = moment else { return Some(AttrValue::default()) };
    let steps = 0..Some(conversion.runs()[run].step_count()).filter(|&count| count <= MAX_STEPS)?;
    let said = steps.map(|step| Moment::Step { run, step }).flat_map(|moment| {
        [sentence(conversion, moment, pace), question(conversion, moment, pace)]
    });
    let longest = said.map(|text| text.to_string()).max_by_key(|text| text.chars().count())?;
    let added = longest.chars().take(longest.chars().count() * PERCENT_ADDED / 100 + 4);
    Some(longest.chars().chain(added).collect::<String>().into())
}
