//! The grammar that other programs get.
//!
//! It wraps the grammar crate's, so that only these few methods are promised, and so that it can be
//! printed, which takes the notation crate.

use cfg_tutor_grammar::NamedRule;
use cfg_tutor_notation::ToNotation;
use std::fmt;
use std::sync::Arc;

/// A context-free grammar.
///
/// `Display` writes text that [`read`](crate::read) takes back as the same grammar, and `Serialize`
/// writes the JSON form. Two grammars are equal when they have the same start and the same set of
/// rules, by name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grammar(pub(crate) Arc<cfg_tutor_grammar::Grammar>);

impl Grammar {
    pub(crate) fn wrap(grammar: Arc<cfg_tutor_grammar::Grammar>) -> Arc<Self> {
        Arc::new(Self(grammar))
    }

    /// The name of the start variable.
    pub fn start_name(&self) -> &str {
        self.0.start_name()
    }

    /// The number of rules, counting each alternative.
    pub fn rule_count(&self) -> usize {
        self.0.rule_count()
    }

    /// The rules, grouped by head, with the start's first.
    pub fn named_rules(&self) -> impl Iterator<Item = NamedRule<'_>> {
        self.0.named_rules()
    }
}

impl fmt::Display for Grammar {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.0.to_notation())
    }
}

impl serde::Serialize for Grammar {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}
