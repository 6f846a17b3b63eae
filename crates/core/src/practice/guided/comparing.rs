//! Whether a student's own grammar keeps the words. A move does not pause, so this must be quick.

use super::{Fault, Feedback};
use crate::grammar::Grammar;
use crate::phases::Method;
use crate::practice::{Check, Demand, Verdict};
use crate::work::Pausable;
use std::sync::Arc;

const FIRST_LENGTH: usize = 8;
const MOST_RULES_FOR_LONG_WORDS: usize = 60;

/// Most answers are proved or refuted by short words. The others get the usual, longer search.
pub(super) fn compared(old: &Arc<Grammar>, new: &Arc<Grammar>, demand: Demand) -> Check {
    let first =
        Check::new(old, new, Demand { max_length: Some(FIRST_LENGTH), ..demand.clone() }).finish();
    let is_small = old.rule_count().max(new.rule_count()) <= MOST_RULES_FOR_LONG_WORDS;
    if first.verdict() == Verdict::NoDifferenceFound && is_small {
        Check::new(old, new, demand).finish()
    } else {
        first
    }
}

pub(super) fn change_of_language(
    old: &Arc<Grammar>,
    new: &Arc<Grammar>,
    feedback: &mut Feedback,
) -> Option<Fault> {
    let check = compared(old, new, Demand::new(None, Method::KeepEpsilon, None));
    if check.proof().is_none() {
        feedback.checked_length = Some(check.searched_length());
    }
    let lost = check.missing.map(|found| Fault::LosesWord(found.word));
    lost.or(check.extra.map(|found| Fault::GainsWord(found.word)))
}
