//! The `start` phase: a new start variable that no body mentions.

use super::run::Action;
use super::workbench::{Origin, Workbench};
use crate::grammar::Rule;
use crate::message::Error;

pub(super) fn add_start(bench: &mut Workbench) -> Result<(), Error> {
    let old = bench.start;
    let name = bench.names().of(old).clone();
    let stem = name.trim_end_matches('\'');
    let stem = match stem.rsplit_once('_') {
        Some((stem, number)) if number.bytes().all(|byte| byte.is_ascii_digit()) => stem,
        _ => stem,
    };
    let is_plain = !stem.is_empty() && stem.chars().all(|c| c.is_alphanumeric() || c == '_');
    bench.start = bench.names_mut().numbered(if is_plain { stem } else { "S" }, &mut 0);
    bench.begin(Action::AddStart);
    bench.add(Rule::new(bench.start, [old]), Origin::default())?;
    Ok(())
}
