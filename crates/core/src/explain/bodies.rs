//! How near a body is to bringing its head into the nullable or the generating set.

use cfg_tutor_grammar::Symbol;
use cfg_tutor_notation::{Pen, distinct};
use cfg_tutor_text::{Text, say};

/// More variables than this are counted and not named, since a caption has little room.
const MAX_NAMED: usize = 3;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum BodyStatus {
    Empty,
    /// Every symbol is in the set.
    Complete,
    /// A terminal is outside the set, and no rule can bring it in.
    HasTerminal,
    /// These variables are outside the set so far.
    Lacks(Vec<Symbol>),
}

impl BodyStatus {
    pub fn of(body: &[Symbol], is_member: impl Fn(Symbol) -> bool) -> Self {
        let missing = distinct(body.iter().copied().filter(|&symbol| !is_member(symbol)));
        if body.is_empty() {
            Self::Empty
        } else if missing.is_empty() {
            Self::Complete
        } else if missing.iter().any(|symbol| symbol.is_terminal()) {
            Self::HasTerminal
        } else {
            Self::Lacks(missing)
        }
    }

    /// Once the set is saturated, what is missing will never come.
    pub fn caption(&self, pen: Pen<'_>, is_saturated: bool) -> Text {
        let missing = match self {
            Self::Empty => return say!("is empty"),
            Self::Complete => return say!("all in the set"),
            Self::HasTerminal => return say!("has a terminal"),
            Self::Lacks(missing) if missing.len() > MAX_NAMED => {
                say!("{count} variables", count = missing.len())
            }
            Self::Lacks(missing) => Text::all(missing.iter().map(|&symbol| pen.symbol(symbol))),
        };
        if is_saturated {
            say!("blocked by {missing}", missing)
        } else {
            say!("waits for {missing}", missing)
        }
    }
}
