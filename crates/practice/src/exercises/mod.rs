//! Makes an exercise from a seed.
//!
//! Instructors hand out seeds, so the result for a seed, topic and level must never change. It
//! depends on the phases too, which are run to choose among random grammars; a test pins thousands
//! of seeds. To make different exercises, add a topic.

mod exercise;
mod grammars;
mod machines;
mod meanings;
mod topic;

pub use exercise::{Exercise, Material};
pub use topic::Topic;

use crate::bank::Problem;
use cfg_tutor_grammar::random::Random;
use grammars::Blueprint;

impl Exercise {
    pub fn generate(self) -> Material {
        let mut random = Random::new(self.seed, self.topic as u64 * 8 + self.level as u64);
        if self.topic == Topic::Design {
            let problem = random.pick(&Problem::drawable(self.level));
            return Material { text: problem.language.to_owned(), word: None };
        }
        let Some(recipe) = Blueprint::of(self) else {
            return machines::draw(&mut random, self.level);
        };
        loop {
            let Some((grammar, words)) = recipe.attempt(&mut random) else { continue };
            if let Some(material) = meanings::pose(self, &grammar, words, &mut random) {
                return material;
            }
        }
    }
}
