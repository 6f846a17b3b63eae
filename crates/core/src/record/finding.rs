//! What a run works out beside its rules.

use cfg_tutor_grammar::Symbol;
use cfg_tutor_grammar::closure::{Closure, Rounds, SetKind, UnitPairs};
use cfg_tutor_grammar::pda::{Pda, StackSymbol, State};
use std::sync::Arc;

#[derive(Clone, Debug, Default)]
pub enum Finding {
    #[default]
    None,
    Set(SetKind, Closure),
    Pairs(UnitPairs),
    /// The variables in the order of their numbers.
    Order(Vec<Symbol>),
    Table(PdaTable),
}

impl Finding {
    pub fn set(&self) -> Option<(SetKind, &Closure)> {
        if let Self::Set(kind, members) = self { Some((*kind, members)) } else { None }
    }

    pub fn pairs(&self) -> Option<&UnitPairs> {
        if let Self::Pairs(pairs) = self { Some(pairs) } else { None }
    }

    pub fn table(&self) -> Option<&PdaTable> {
        if let Self::Table(table) = self { Some(table) } else { None }
    }

    pub fn rounds(&self) -> Option<&Rounds> {
        match self {
            Self::Set(_, members) => Some(members.rounds()),
            Self::Pairs(pairs) => Some(pairs.rounds()),
            Self::None | Self::Order(_) | Self::Table(_) => None,
        }
    }
}

/// A step in the growth of a closure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Growth {
    Basis,
    /// The fact at this position joins.
    Derive(u32),
    Saturated,
}

/// Stands for the words that take a PDA from one state to another while it pops a symbol for good;
/// or with no symbol, from an empty stack to an empty stack.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Meaning {
    pub from: State,
    pub(crate) popped: Option<StackSymbol>,
    pub(crate) to: State,
}

impl Meaning {
    pub fn name(self, pda: &Pda) -> String {
        let Some(popped) = self.popped else {
            return format!(
                "A_{}",
                [self.from, self.to].map(|state| pda.states[state].replace('_', "")).concat()
            );
        };
        let parts = [&pda.states[self.from], &pda.stack_symbols[popped], &pda.states[self.to]];
        let is_short = |name: &String| name.chars().skip(1).all(|c| c.is_ascii_digit() || c == '_');
        let separator = if parts.into_iter().all(is_short) { "" } else { "," };
        format!("[{}]", parts.map(String::as_str).join(separator))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TripleNames {
    /// `[pXq]`, or `A_pq`.
    Brackets,
    /// `A`, `B`, `C`, …
    Letters,
}

/// What the variables of a PDA's grammar stand for.
#[derive(Clone, Debug)]
pub struct PdaTable {
    pub pda: Arc<Pda>,
    pub names: TripleNames,
    /// If not, it has only the variables that generate and are reachable.
    pub(crate) is_whole: bool,
    /// They stand in the order of their first use.
    pub variables: Vec<(Symbol, Meaning)>,
}
