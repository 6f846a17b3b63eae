//! Makes an exercise from a seed.
//!
//! Instructors hand out seeds, so the result for a seed, topic and level must never change. It
//! depends on the phases too, which are run to choose among random grammars; a test pins thousands
//! of seeds. To make different exercises, add a topic.

use cfg_tutor_notation::ToNotation;
mod grammars;
mod machines;
mod meanings;

use crate::bank::Problem;
use crate::kind::TaskKind;
use cfg_tutor_core::words::{Direction, spell_word};
use cfg_tutor_core::{Method, Phase, Plan, Target};
use cfg_tutor_grammar::random::Random;
use cfg_tutor_grammar::{Grammar, Symbol};
use cfg_tutor_text::{Choice, Error, position_of};
use grammars::Recipe;

/// The numbers choose the stream of chance.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Topic {
    Epsilon = 0,
    Unit = 1,
    Useless = 2,
    Simplified = 3,
    #[default]
    Cnf = 4,
    Gnf = 5,
    Cyk = 6,
    Nullable = 7,
    Generating = 8,
    Reachable = 9,
    UnitPairs = 10,
    /// The last two phases of Chomsky normal form.
    Reshape = 11,
    Derive = 12,
    Words = 13,
    Ambiguous = 14,
    Run = 15,
    Design = 16,
    Pump = 17,
}

impl Topic {
    /// The phases that the student is to do. Many topics need none.
    pub fn plan(self) -> Plan {
        use Topic::*;
        let (target, phases): (_, Option<&[Phase]>) = match self {
            Epsilon => (Target::Simplified, Some(&[Phase::Epsilon])),
            Unit => (Target::Simplified, Some(&[Phase::Unit])),
            Useless => (Target::Simplified, Some(&[Phase::Generating, Phase::Reachable])),
            Simplified => (Target::Simplified, None),
            Gnf => (Target::Gnf, Some(&[Phase::Greibach])),
            Cyk => (Target::Cnf, Some(&[])),
            Reshape => (Target::Cnf, Some(&[Phase::Terminals, Phase::Binarize])),
            Cnf | Nullable | Generating | Reachable | UnitPairs | Derive | Words | Ambiguous
            | Run | Design | Pump => (Target::Cnf, None),
        };
        let mut plan = Plan::new(target, Method::KeepEpsilon);
        plan.phases = phases.map(<[Phase]>::to_vec);
        plan
    }

    /// What it asks for when it is answered as a whole.
    pub fn task(self) -> TaskKind {
        use Topic::*;
        match self {
            Epsilon | Unit | Useless | Simplified | Cnf | Gnf | Reshape => TaskKind::Convert,
            Cyk => TaskKind::Cyk,
            Nullable => TaskKind::Nullable,
            Generating => TaskKind::Generating,
            Reachable => TaskKind::Reachable,
            UnitPairs => TaskKind::UnitPairs,
            Derive => TaskKind::Derive,
            Words => TaskKind::Words,
            Ambiguous => TaskKind::Ambiguous,
            Run => TaskKind::Run,
            Design => TaskKind::Design,
            Pump => TaskKind::Pump,
        }
    }

    /// The topic that a kind of task takes when none is named.
    pub fn usual_for(kind: TaskKind) -> Self {
        let own = <Self as strum::VariantArray>::VARIANTS.iter().find(|topic| topic.task() == kind);
        own.copied().filter(|_| kind != TaskKind::Convert).unwrap_or_default()
    }
}

impl std::str::FromStr for Topic {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::named(name, "topic")
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Exercise {
    pub seed: u64,
    pub topic: Topic,
    /// One of [`Self::LEVELS`].
    pub level: usize,
}

/// What an exercise gives the student, as they would type it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Material {
    pub text: String,
    pub word: Option<String>,
}

impl Material {
    fn of(grammar: &Grammar, word: Option<&[Symbol]>) -> Self {
        Self { text: grammar.to_notation(), word: word.map(|word| spell_word(grammar, word)) }
    }
}

impl Exercise {
    pub const LEVELS: [usize; 3] = [1, 2, 3];

    pub fn parse_level(name: &str) -> Result<usize, Error> {
        position_of(name, "level", &["easy", "medium", "hard"])
            .or_else(|_| position_of(name, "level", &["1", "2", "3"]))
            .map(|at| Self::LEVELS[at])
    }

    /// The order that a derivation is to keep.
    pub fn direction(self) -> Option<Direction> {
        let direction = if self.level == 3 { Direction::Rightmost } else { Direction::Leftmost };
        (self.topic == Topic::Derive).then_some(direction)
    }

    pub fn generate(self) -> Material {
        let mut random = Random::new(self.seed, self.topic as u64 * 8 + self.level as u64);
        if self.topic == Topic::Design {
            let problem = random.pick(&Problem::drawable(self.level));
            return Material { text: problem.language.to_owned(), word: None };
        }
        let Some(recipe) = Recipe::of(self) else { return machines::draw(&mut random, self.level) };
        loop {
            let Some((grammar, words)) = recipe.attempt(&mut random) else { continue };
            if let Some(material) = meanings::pose(self, &grammar, words, &mut random) {
                return material;
            }
        }
    }
}
