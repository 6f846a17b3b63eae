//! The pieces of work that the benchmark times. The page exports them too, so that the WebAssembly
//! which is timed is the one that ships.

use cfg_tutor_core::words::{Membership, Parser};
use cfg_tutor_core::{Method, Plan, ReadOptions, Target, closure, convert, read};

/// Work that is ready to run. It returns a size by which its result can be checked.
pub type Work = Box<dyn Fn() -> Option<usize>>;

/// Does the part that is not to be timed. `argument` is a method or a word.
pub fn prepare(kind: &str, text: &str, argument: &str) -> Option<Work> {
    let (text, argument) = (text.to_owned(), argument.to_owned());
    let source = move || read(&text, &ReadOptions::default()).source.ok();
    if kind == "read" {
        return Some(Box::new(move || Some(source()?.grammar().rule_count())));
    }
    let source = source()?;
    Some(match kind {
        "cnf" => {
            let plan = Plan::new(Target::Cnf, argument.parse::<Method>().ok()?);
            Box::new(move || Some(convert(&source, &plan).ok()?.grammar().rule_count()))
        }
        "membership" => Box::new(move || {
            let mut membership =
                Membership::of_text(&Parser::new(source.grammar().clone()), &argument);
            while membership.advance_parse() {}
            Some(usize::from(membership.chart().is_some()))
        }),
        "closures" => Box::new(move || {
            Some(
                [closure::nullable, closure::generating, closure::reachable]
                    .map(|close| close(source.grammar()).facts().len())
                    .iter()
                    .sum(),
            )
        }),
        _ => return None,
    })
}
