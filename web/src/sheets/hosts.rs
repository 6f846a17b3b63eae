//! Tells a course system the answers and the score, by SCORM or by SPLICE.

use super::answers::Answers;
use crate::platform::scorm::Scorm;
use crate::platform::splice;
use crate::ui::{Alert, Shared, nothing, use_debounced, use_optional_job};
use cfg_tutor_grammar::work::AsyncJob;
use cfg_tutor_sheet::class::marking::{Mark, Marker};
use cfg_tutor_sheet::content::{FeedbackPolicy, Sheet};
use cfg_tutor_sheet::giving::packing::unpack;
use cfg_tutor_sheet::giving::scorm;
use cfg_tutor_sheet::hand_in::HandIn;
use cfg_tutor_sheet::scores::{rounded, total};
use cfg_tutor_sheet::working::Act;
use gloo::events::EventListener;
use yew::prelude::*;
use yew_autoprops::autoprops;

const PAUSE_MILLISECONDS: u32 = 500;

/// The course system that hosts us as a package, with what it has kept.
#[hook]
pub fn use_scorm(sheet: &Shared<Sheet>) -> Option<(Shared<Scorm>, HandIn)> {
    let found = use_memo((), |()| {
        let system = Scorm::begin()?;
        let mut hand_in =
            HandIn::read(&unpack(&system.get("cmi.suspend_data")).unwrap_or_default(), sheet).0;
        if hand_in.name.is_empty() {
            hand_in.name = system.get("cmi.core.student_name");
        }
        Some((Shared::new(system), hand_in))
    });
    use_effect_with(Option::as_ref(&found).map(|(system, _)| system.clone()), |system| {
        let listener = system.clone().map(|system| {
            EventListener::new(&gloo::utils::window(), "pagehide", move |_| system.finish())
        });
        move || drop(listener)
    });
    Option::clone(&found)
}

/// Draws only a warning of answers that the course system has no room for.
#[autoprops]
#[component]
pub fn Hosts(sheet: &Shared<Sheet>, answers: &Answers, system: &Option<Shared<Scorm>>) -> Html {
    let (hosted, send) = (sheet.clone(), answers.send.clone());
    use_effect_with((), move |()| {
        let listener = splice::ask_for_state(move |text| {
            send.emit(Act::Restore(HandIn::read(&text, &hosted).0))
        });
        move || drop(listener)
    });

    // The answers go at once, so that closing the window loses none. The score takes longer.
    let changed = answers.is_changed.then(|| answers.hand_in.clone());
    let left_out = use_memo(changed.clone(), |hand_in| {
        let (Some(system), Some(hand_in)) = (system, hand_in) else { return Vec::new() };
        let (state, left_out) = scorm::state(sheet, hand_in);
        system.set("cmi.suspend_data", &state);
        left_out
    });
    let marker = use_memo((), |()| Marker::new(sheet.0.clone()));
    let has_score = sheet.feedback != FeedbackPolicy::None;
    let debounced = use_debounced(changed, PAUSE_MILLISECONDS);
    let job = use_optional_job(debounced, |hand_in| {
        let hand_in = hand_in.clone()?;
        Some(AsyncJob::new(async move {
            // Without feedback there is no reference here, and so no score.
            let marks = if has_score { marker.marks(&hand_in).await } else { Vec::new() };
            (total(marks.iter().map(Mark::score)), hand_in)
        }))
    });
    let (sheet, system) = (sheet.clone(), system.clone());
    use_effect_with(job.and_then(|job| job.finished()), move |marked| {
        let Some((score, hand_in)) = marked.as_ref().and_then(|work| work.result()) else { return };
        let share = if sheet.max_score() > 0.0 { score / sheet.max_score() } else { 0.0 };
        splice::report(share, &hand_in.text(&sheet));
        if let Some(system) = system {
            let is_complete = sheet.tasks().all(|task| hand_in.is_answered(&task.id));
            system.set(
                "cmi.core.lesson_status",
                if is_complete { "completed" } else { "incomplete" },
            );
            if has_score {
                system.set("cmi.core.score.min", "0");
                system.set("cmi.core.score.max", "100");
                system.set("cmi.core.score.raw", &rounded(100.0 * share).to_string());
            }
            system.commit();
        }
    });
    if left_out.is_empty() {
        return nothing();
    }
    html! {
        <Alert>
            {format!(
                "Your course system has no room to keep the answer to {}. Press Hand in to \
                 keep all your answers in a file.",
                left_out.join(", ")
            )}
        </Alert>
    }
}
