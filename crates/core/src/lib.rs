//! The mathematics of CFG Tutor: no I/O, no browser, no clock.
//!
//! ```
//! use cfg_tutor_core::{Plan, ReadOptions, convert, read};
//!
//! let source = read("S -> aSb | ab", &ReadOptions::default()).source.unwrap();
//! let conversion = convert(&source, &Plan::default()).unwrap();
//! assert_eq!(conversion.grammar().rule_count(), 5);
//! for rule in conversion.grammar().named_rules() {
//!     println!("{} has a body of {} symbols", rule.head, rule.body.len());
//! }
//! for step in conversion.steps() {
//!     println!("{}. {}", step.number, step.text);
//! }
//! ```
//!
//! # Glossary
//!
//! | Term | Meaning |
//! | --- | --- |
//! | symbol | A *variable* or a *terminal* |
//! | rule | A variable, its *head*, with one sequence of symbols, its *body* |
//! | word | A sequence of terminals; ε is the empty one |
//! | phase | One transformation, such as removing the ε-rules |
//! | method | A course's choice and order of phases |
//! | step | One press of Next: a fact derived, or a rule rewritten |
//! | round | The facts that follow from earlier rounds alone; the first is the *basis* |
//!
//! # Stability
//!
//! What these pages show keeps working in every later release. Items hidden from them serve the
//! project's own page and command line, and change without notice.

#[doc(hidden)]
pub mod automata;
#[doc(hidden)]
pub mod choice;
#[doc(hidden)]
pub mod closure;
#[doc(hidden)]
pub mod description;
#[doc(hidden)]
pub mod explain;
#[doc(hidden)]
pub mod export;
#[doc(hidden)]
pub mod grammar;
mod graph;
#[doc(hidden)]
pub mod guided;
mod id;
#[doc(hidden)]
pub mod layout;
#[doc(hidden)]
pub mod limits;
#[doc(hidden)]
pub mod machines;
#[doc(hidden)]
pub mod message;
#[doc(hidden)]
pub mod notation;
#[doc(hidden)]
pub mod pda;
#[doc(hidden)]
pub mod phases;
#[doc(hidden)]
pub mod practice;
#[doc(hidden)]
pub mod proof;
mod random;
mod reading;
#[doc(hidden)]
pub mod record;
#[doc(hidden)]
pub mod tasks;
mod walk;
#[doc(hidden)]
pub mod words;
#[doc(hidden)]
pub mod work;

#[doc(inline)]
pub use {
    grammar::Grammar,
    message::{Error, Level, Note, Place},
    notation::ReadOptions,
    phases::{Conversion, Method, Phase, Plan, Source, Target},
    reading::{Reading, read},
    walk::{NamedRule, NamedSymbol, Step},
};

#[cfg(feature = "code-pages")]
pub use reading::read_bytes;
#[doc(hidden)]
pub use reading::{jflap_as_text, read_with_pauses};

/// Carries out a plan.
///
/// # Errors
/// If a result would pass a size limit, or a phase comes before one that it needs.
pub fn convert(source: &Source, plan: &Plan) -> Result<Conversion, Error> {
    let conversion = work::Pausable::finish(Conversion::begin(source, plan));
    conversion.refusal().cloned().map_or(Ok(conversion), Err)
}
