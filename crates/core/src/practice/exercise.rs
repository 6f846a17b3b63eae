//! Makes an exercise from a seed.
//!
//! Instructors hand out seeds, so the result for a seed, topic and level must never change. The
//! random numbers are our own for that reason, and a test pins the results. To make different
//! exercises, add a topic.

use crate::closure::{self, UnitPairs};
use crate::grammar::{Grammar, Names, Rule, Symbol};
use crate::message::{Error, position_of};
use crate::transform::{Conversion, Method, Phase, Plan, Target};
use crate::words::WordList;
use std::sync::Arc;

const LEVELS: [&str; 3] = ["1", "2", "3"];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Topic {
    Epsilon,
    Unit,
    Useless,
    Simplified,
    #[default]
    Cnf,
    Gnf,
    Cyk,
}

impl Topic {
    pub const ALL: [Self; 7] = [
        Self::Epsilon,
        Self::Unit,
        Self::Useless,
        Self::Simplified,
        Self::Cnf,
        Self::Gnf,
        Self::Cyk,
    ];
    const NAMES: [&str; 7] = ["epsilon", "unit", "useless", "simplified", "cnf", "gnf", "cyk"];

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }

    /// What the student is to do. The grammar of a CYK exercise needs no phase.
    pub fn plan(self) -> Plan {
        let (target, phases): (_, Option<&[Phase]>) = match self {
            Self::Epsilon => (Target::Simplified, Some(&[Phase::Epsilon])),
            Self::Unit => (Target::Simplified, Some(&[Phase::Unit])),
            Self::Useless => (Target::Simplified, Some(&[Phase::Generating, Phase::Reachable])),
            Self::Simplified => (Target::Simplified, None),
            Self::Cnf => (Target::Cnf, None),
            Self::Gnf => (Target::Gnf, Some(&[Phase::Greibach])),
            Self::Cyk => (Target::Cnf, Some(&[])),
        };
        Plan { phases: phases.map(<[Phase]>::to_vec), ..Plan::new(target, Method::KeepEpsilon) }
    }

    /// How often a body is empty, a unit, a terminal, two variables, or a longer mix.
    fn weights(self) -> [u64; 5] {
        match self {
            Self::Epsilon => [3, 1, 2, 2, 5],
            Self::Unit => [0, 5, 3, 1, 3],
            Self::Useless => [0, 0, 3, 2, 6],
            Self::Simplified | Self::Cnf => [2, 2, 2, 1, 6],
            Self::Gnf | Self::Cyk => [0, 0, 2, 3, 0],
        }
    }
}

impl std::str::FromStr for Topic {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        position_of(name, "topic", &Self::NAMES).map(|at| Self::ALL[at])
    }
}

/// SplitMix64.
struct Random(u64);

impl Random {
    fn below(&mut self, bound: u64) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        (mixed ^ mixed >> 31) % bound
    }

    fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.below(items.len() as u64) as usize].clone()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Exercise {
    pub seed: u64,
    pub topic: Topic,
    /// From 1 to 3.
    pub level: usize,
}

impl Exercise {
    pub fn parse_level(name: &str) -> Result<usize, Error> {
        position_of(name, "level", &["easy", "medium", "hard"])
            .or_else(|_| position_of(name, "level", &LEVELS))
            .map(|at| at + 1)
    }

    /// The grammar, and for CYK the word.
    pub fn generate(self) -> (Arc<Grammar>, Option<Vec<Symbol>>) {
        let mut random = Random(self.seed);
        random.0 = random.below(u64::MAX) ^ (self.topic as u64 * 8 + self.level as u64);
        loop {
            let grammar = Arc::new(self.draw(&mut random));
            if !self.has_real_work(&grammar) {
                continue;
            }
            let mut list = WordList::new(&grammar, 200, 6);
            while list.advance() {}
            // Neither a handful of words, nor nearly all of them.
            if list.words.len() < 5 || list.words.len() > 100 || list.is_whole_language() {
                continue;
            }
            list.words.retain(|word| {
                word.len() == 3 + self.level && word.iter().any(|&terminal| terminal != word[0])
            });
            if self.topic != Topic::Cyk || !list.words.is_empty() {
                let word = (self.topic == Topic::Cyk).then(|| random.pick(&list.words));
                return (grammar, word);
            }
        }
    }

    fn draw(self, random: &mut Random) -> Grammar {
        let mut names = Names::default();
        let spare = match self.topic {
            Topic::Gnf => 1,
            Topic::Epsilon | Topic::Unit | Topic::Cyk => 2,
            _ => 3,
        };
        let variables: Vec<Symbol> = ["S", "A", "B", "C", "D", "E"][..spare + self.level]
            .iter()
            .map(|name| names.variable(name))
            .collect();
        let terminals = ["a", "b"].map(|name| names.terminal(name));
        let weights = self.topic.weights();
        let mut rules = Vec::new();
        for &head in &variables {
            for _ in
                0..1 + random.below(2) + u64::from(head == variables[0] || random.below(3) == 0)
            {
                let mut roll = random.below(weights.iter().sum());
                let kind = weights
                    .iter()
                    .position(|&weight| roll.checked_sub(weight).map(|rest| roll = rest).is_none());
                let body = match kind {
                    Some(0) => Vec::new(),
                    Some(1) => vec![random.pick(&variables)],
                    Some(2) => vec![random.pick(&terminals)],
                    Some(3) => vec![random.pick(&variables), random.pick(&variables)],
                    _ => {
                        let length = 2 + random.below(if self.level == 3 { 3 } else { 2 });
                        (0..length)
                            .map(|_| {
                                if random.below(2) == 0 {
                                    random.pick(&terminals)
                                } else {
                                    random.pick(&variables)
                                }
                            })
                            .collect()
                    }
                };
                rules.extend((body != [head]).then(|| Rule::new(head, body)));
            }
        }
        Grammar::new(names, variables[0], rules)
    }

    fn has_real_work(self, grammar: &Arc<Grammar>) -> bool {
        let (topic, level) = (self.topic, self.level);
        let (variables, generating, reachable) =
            (grammar.variables(), closure::generating(grammar), closure::reachable(grammar));
        let has_useless = matches!(topic, Topic::Useless | Topic::Simplified | Topic::Cnf);
        let useful = variables
            .iter()
            .filter(|&&variable| generating.contains(variable) && reachable.contains(variable))
            .count();
        let is_sound = generating.contains(grammar.start())
            && grammar.terminals().len() == 2
            && grammar.heads().count() == variables.len();
        if !is_sound || (useful == variables.len()) == has_useless || useful <= level {
            return false;
        }
        // Higher levels need closures that take more rounds.
        let is_deep = match topic {
            Topic::Epsilon => closure::nullable(grammar).rounds().count() >= level,
            Topic::Unit => UnitPairs::of(grammar).is_ok_and(|pairs| pairs.rounds().count() > level),
            Topic::Useless => generating.rounds().count() > level.min(2) + 1,
            Topic::Simplified | Topic::Cnf => {
                closure::nullable(grammar).rounds().count() >= level.min(2)
            }
            Topic::Gnf | Topic::Cyk => true,
        };
        let page = [14, 22, 30][level - 1];
        let mut conversion = Conversion::begin(&grammar.clone().into(), &topic.plan());
        let is_fitting = |conversion: &Conversion| {
            let fits = |run: &Arc<crate::transform::Run>| {
                !run.changed_nothing()
                    && run.output.rule_count() <= page + 4
                    && run.output.rules().iter().all(|rule| rule.body.len() <= 5)
            };
            conversion.refusal().is_none() && conversion.runs().last().is_none_or(fits)
        };
        while is_deep && conversion.advance() && is_fitting(&conversion) {}
        let needs_both_lemmas =
            topic != Topic::Gnf || conversion.grammar().variables().len() > variables.len();
        is_deep
            && is_fitting(&conversion)
            && needs_both_lemmas
            && conversion.grammar().rule_count() <= page
    }
}
