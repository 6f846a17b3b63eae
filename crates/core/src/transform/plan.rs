//! Methods as data: which phases run, in which order, under which conventions.

use crate::message::{Error, position_of};
use std::str::FromStr;

/// Declares an enum together with the names that the command line and links use for it.
macro_rules! named_enum {
    ($(#[$doc:meta])* $type:ident, $noun:literal { $($(#[$about:meta])* $variant:ident = $name:literal,)+ }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum $type { $($(#[$about])* $variant,)+ }

        impl $type {
            /// Every value.
            pub const ALL: &[Self] = &[$(Self::$variant),+];

            /// The spelling on the command line and in links.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)+ }
            }
        }

        impl FromStr for $type {
            type Err = Error;

            fn from_str(name: &str) -> Result<Self, Error> {
                let names = [$($name),+];
                position_of(name, $noun, &names).map(|at| Self::ALL[at])
            }
        }
    };
}

named_enum! {
    /// One transformation of a grammar.
    Phase, "phase" {
        /// Adds a new start variable.
        Start = "start",
        /// Removes the ε-rules.
        Epsilon = "epsilon",
        /// Removes the unit rules.
        Unit = "unit",
        /// Drops the rules that mention a symbol which derives no word.
        Generating = "generating",
        /// Drops the rules that the start cannot reach.
        Reachable = "reachable",
        /// Gives each terminal in a long body a variable.
        Terminals = "terminals",
        /// Splits bodies of three or more symbols.
        Binarize = "binarize",
        /// Substitutes away the variables that have a single rule.
        Inline = "inline",
        /// Removes direct and indirect left recursion.
        LeftRecursion = "left-recursion",
        /// The textbook construction of Greibach normal form.
        Greibach = "greibach",
        /// The polynomial construction of Greibach normal form.
        LeftCorner = "left-corner",
    }
}

named_enum! {
    /// A course's convention.
    Method, "method" {
        /// Simplifies first, and keeps ε on a new start.
        KeepEpsilon = "keep-epsilon",
        /// Simplifies first, and drops ε from the language.
        Hopcroft = "hopcroft",
        /// Adds a new start, then removes ε-rules and unit rules one at a time.
        Sipser = "sipser",
        /// Splits bodies first, so that the result stays polynomial.
        Compact = "compact",
    }
}

named_enum! {
    /// The form that a conversion ends in.
    Target, "target" {
        /// No ε-rules, unit rules or useless symbols.
        Simplified = "simplified",
        /// Chomsky normal form.
        Cnf = "cnf",
        /// Greibach normal form.
        Gnf = "gnf",
    }
}

/// Everything in which one method differs from another.
pub struct Convention {
    pub to_cnf: &'static [Phase],
    pub to_gnf: Phase,
    pub keeps_epsilon: bool,
    /// Removes ε-rules and unit rules singly instead of finding a closure first.
    pub one_at_a_time: bool,
}

impl Convention {
    pub fn of(method: Method) -> Self {
        use Phase::*;
        let usual = Self {
            to_cnf: &[Epsilon, Unit, Generating, Reachable, Terminals, Binarize],
            to_gnf: Greibach,
            keeps_epsilon: true,
            one_at_a_time: false,
        };
        match method {
            Method::KeepEpsilon => usual,
            Method::Hopcroft => Self { keeps_epsilon: false, ..usual },
            Method::Sipser => Self {
                to_cnf: &[Start, Epsilon, Unit, Binarize, Terminals],
                one_at_a_time: true,
                ..usual
            },
            Method::Compact => Self {
                to_cnf: &[Start, Terminals, Binarize, Epsilon, Unit, Generating, Reachable],
                to_gnf: LeftCorner,
                ..usual
            },
        }
    }
}

/// What a conversion is to do. The default is Chomsky normal form by `keep-epsilon`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Plan {
    /// The form to reach.
    pub target: Target,
    /// The convention to follow.
    pub method: Method,
    /// Runs these phases instead of the method's own.
    pub phases: Option<Vec<Phase>>,
    /// Variables to number first, for left recursion and Greibach normal form.
    pub order: Vec<String>,
    /// Leaves out the phases of Chomsky normal form that Greibach normal form does not need.
    pub skip_cnf: bool,
}

impl Default for Plan {
    fn default() -> Self {
        Self::new(Target::Cnf, Method::KeepEpsilon)
    }
}

impl Plan {
    /// The method's own way to the target.
    pub fn new(target: Target, method: Method) -> Self {
        Self { target, method, phases: None, order: Vec::new(), skip_cnf: false }
    }

    /// Sets [`Self::order`] from names separated by commas. A comma in brackets is part of a name.
    #[doc(hidden)]
    pub fn set_order(&mut self, list: &str) {
        let mut depth = 0;
        let names = list.split(|character| {
            depth += i32::from("[(".contains(character)) - i32::from(")]".contains(character));
            character == ',' && depth <= 0
        });
        self.order =
            names.map(str::trim).filter(|name| !name.is_empty()).map(str::to_owned).collect();
    }

    /// The phases that will run, in order.
    pub fn phase_list(&self) -> Vec<Phase> {
        if let Some(phases) = &self.phases {
            return phases.clone();
        }
        let convention = Convention::of(self.method);
        let left_out: &[Phase] = match self.target {
            Target::Simplified => &[Phase::Terminals, Phase::Binarize],
            // Short bodies are what keeps the compact method polynomial.
            Target::Gnf if self.skip_cnf && self.method == Method::Compact => &[Phase::Terminals],
            Target::Gnf if self.skip_cnf => &[Phase::Terminals, Phase::Binarize],
            Target::Cnf | Target::Gnf => &[],
        };
        let mut phases = convention.to_cnf.to_vec();
        phases.retain(|phase| !left_out.contains(phase));
        phases.extend((self.target == Target::Gnf).then_some(convention.to_gnf));
        phases
    }
}
