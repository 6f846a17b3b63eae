//! The options in which textbooks differ.

use cfg_tutor_core::phases::Plan;
use cfg_tutor_core::phases::style::StyleOption::{
    self, Letters, NewStart, Recursion, Split, Tails,
};
use proptest::prelude::*;

pub fn styled(mut plan: Plan, options: &[(StyleOption, &str)]) -> Plan {
    for &(option, value) in options {
        plan.style.set(option, value).unwrap();
    }
    plan
}

pub fn styles() -> impl Strategy<Value = Vec<(StyleOption, &'static str)>> {
    let all = vec![
        (Tails, "separate"),
        (Split, "right"),
        (Recursion, "epsilon"),
        (NewStart, "if-used"),
        (Letters, "start=A,terminals=B,binarize=B,left-recursion=S,left-factor=C"),
    ];
    prop::sample::subsequence(all, 0..=5)
}
