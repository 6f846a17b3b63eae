//! The kinds of task that are answered as a whole.

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::IntoStaticStr, strum::VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
pub enum TaskKind {
    Derive,
    Words,
    Ambiguous,
    Run,
    Design,
    Nullable,
    Generating,
    Reachable,
    UnitPairs,
    Convert,
    Cyk,
    Pump,
    /// Its text is a list of options, and no grammar.
    Choose,
}

impl TaskKind {
    pub fn needs_a_word(self) -> bool {
        matches!(self, Self::Derive | Self::Run | Self::Cyk | Self::Pump)
    }

    /// Whether a described language will do in place of rules.
    pub fn takes_a_description(self) -> bool {
        matches!(self, Self::Words | Self::Design)
    }
}
