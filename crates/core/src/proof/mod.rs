//! Proves that two languages are equal or differ, and that a grammar is ambiguous or is not.
//!
//! Both questions are undecidable. So each prover is sound but may give up, and has a budget.
//! None looks at the empty word, which a method may drop.

mod ambiguity;
mod bounded;
mod comparison;
mod difference;
mod induction;
mod lengths;
mod pair;
mod probes;
mod reduction;
mod regular;
mod samples;
mod sides;
mod witness;

pub use ambiguity::{Ambiguity, AmbiguityVerdict, Unambiguity};
pub use comparison::{Comparison, Contrast, Coverage, Proof, Prover};
pub use pair::{Inclusion, Way};
pub(crate) use reduction::same_up_to_names;
pub use sides::{Side, Sides};
pub use witness::Witness;
