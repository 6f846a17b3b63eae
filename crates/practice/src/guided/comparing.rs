//! Whether a student's own rules for one step keep the words.

use super::feedback::Feedback;
use super::mistake::Fault;
use crate::checking::{Check, Demand, Verdict};
use crate::feedback::verdicts;
use cfg_tutor_core::phases::Method;
use cfg_tutor_grammar::Grammar;
use std::sync::Arc;

pub(super) async fn change_of_language(
    old: &Arc<Grammar>,
    new: &Arc<Grammar>,
    feedback: &mut Feedback,
) -> Option<Fault> {
    let check = Check::of(&old.into(), new, &Demand::new(None, Method::KeepEpsilon, None)).await;
    match check.verdict() {
        Verdict::Proved => None,
        Verdict::NoDifferenceFound => {
            feedback.checked_length = Some(check.searched_length);
            None
        }
        Verdict::Undecided => Some(Fault::Unreadable(verdicts::verdict(&check).to_string())),
        Verdict::Wrong => {
            let lost = check.missing.map(|found| Fault::LosesWord(verdicts::word(&found)));
            lost.or(check.extra.map(|found| Fault::GainsWord(verdicts::word(&found))))
        }
    }
}
