//! A grammar's rules by name, which is also their JSON form.

use crate::grammar::{Grammar, Rule};
use crate::names::Symbol;
use serde::ser::{Serialize, SerializeStruct, Serializer};

/// A symbol of a rule's body.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize)]
pub enum NamedSymbol<'a> {
    /// A variable's name.
    #[serde(rename = "v")]
    Variable(&'a str),
    /// A terminal's name.
    #[serde(rename = "t")]
    Terminal(&'a str),
}

/// A rule. `Serialize` writes its JSON form.
#[derive(Clone, Debug, PartialEq, Eq, Hash, serde::Serialize)]
#[non_exhaustive]
pub struct NamedRule<'a> {
    /// The name of the variable on the left.
    pub head: &'a str,
    /// Empty for an ε-rule.
    pub body: Vec<NamedSymbol<'a>>,
}

impl Grammar {
    /// The rules, grouped by head, with the start's first.
    pub fn named_rules(&self) -> impl Iterator<Item = NamedRule<'_>> {
        self.rules().iter().map(|rule| self.named_rule(rule))
    }

    /// The rule need not be one of this grammar's, as long as its symbols have names here.
    pub fn named_rule(&self, rule: &Rule) -> NamedRule<'_> {
        let named = |&symbol: &Symbol| {
            let name = self.name(symbol);
            if symbol.is_variable() {
                NamedSymbol::Variable(name)
            } else {
                NamedSymbol::Terminal(name)
            }
        };
        NamedRule { head: self.name(rule.head), body: rule.body.iter().map(named).collect() }
    }
}

impl Serialize for Grammar {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut object = serializer.serialize_struct("Grammar", 2)?;
        object.serialize_field("start", self.start_name())?;
        object.serialize_field("rules", &Rules(self))?;
        object.end()
    }
}

/// Serialises the rules one at a time, since a grammar can have millions of symbols.
struct Rules<'a>(&'a Grammar);

impl Serialize for Rules<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.named_rules())
    }
}
