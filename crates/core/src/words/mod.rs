//! What a grammar means: its words, their parse trees, and what a conversion does to them.

mod ambiguity;
mod carry;
mod chart;
mod count;
mod cuts;
mod cyk;
mod enumerate;
mod forest;
mod language;
mod lengths;
mod lister;
mod membership;
mod precedence;
mod pumping;
mod switches;
mod tree;
mod word;
mod word_list;

pub use ambiguity::AmbiguitySearch;
pub use carry::Carried;
pub use chart::{Chart, Parser};
pub use count::{TreeCount, TreeCounter};
pub use cuts::{Cut, Pumping};
pub use cyk::{Cyk, CykStep, CykTree, Stretch};
pub use enumerate::{Enumerator, Layer};
pub use forest::Trees;
pub use language::{Fit, Language};
pub use lister::Lister;
pub use membership::{Membership, Rejection};
pub use precedence::{Grouping, Operator, Rank, layered, operators};
pub use pumping::{PART_NAMES, Pump, Pumped};
pub use switches::lost_without;
pub use tree::{Derivation, Direction, NodeId, Tree, TreeNode};
pub(crate) use word::check_length;
pub use word::{Word, spell_word};
pub use word_list::WordList;
