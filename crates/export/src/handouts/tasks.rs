//! Handouts about a task that is answered as a whole.

use super::conversions::{after_each_phase, order_of_variables, working};
use super::words::{derivation_blocks, table};
use crate::document::{Block, Document, Part};
use cfg_tutor_core::explain::{self, runs};
use cfg_tutor_core::read;
use cfg_tutor_core::words::{CykStep, Direction};
use cfg_tutor_notation::ReadOptions;
use cfg_tutor_practice::tasks::{Shown, Task};
use cfg_tutor_text::{Text, say};

/// How much of the way to an answer is written out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Key {
    Short,
    Full,
}

impl Document {
    pub async fn task(task: &Task, part: Part) -> Self {
        if let Task::Convert(own) = task {
            return Self::conversion(&own.conversion, part);
        }
        if let Task::Cyk(own) = task {
            return Self::cyk(&own.cyk.grammar, own.cyk.word.clone(), part);
        }
        let mut blocks = vec![Block::Title(say!("Exercise"))];
        blocks.extend(Block::question(task));
        if part == Part::Solution {
            blocks.push(Block::Heading(say!("Solution")));
            blocks.extend(Block::answer(task, Key::Full).await);
        }
        Self(blocks)
    }
}

impl Block {
    pub fn given(shown: Shown<'_>) -> Vec<Self> {
        match shown {
            Shown::Nothing => Vec::new(),
            Shown::Grammar(grammar) => vec![Self::grammar(grammar)],
            Shown::Pda(pda) => Self::machine(pda).into(),
            Shown::Description(description) => {
                vec![Self::Paragraph(cfg_tutor_notation::description(description))]
            }
        }
    }

    pub fn question(task: &Task) -> Vec<Self> {
        let (mut blocks, prompt) = (Self::given(task.given()), task.wording().prompt);
        match task {
            Task::Convert(own) => {
                blocks.push(Self::Paragraph(prompt.then(order_of_variables(&own.conversion))))
            }
            Task::Choose(own) => {
                let option =
                    |(letter, text)| say!("({letter}) {text}", letter = String::from(letter), text);
                blocks.extend(own.options().into_iter().map(option).map(Self::Paragraph));
            }
            _ => blocks.push(Self::Paragraph(prompt)),
        }
        blocks
    }

    /// Where a student writes the answer on paper.
    pub fn room_for(task: &Task) -> Self {
        Self::Room(match task {
            Task::Cyk(own) => return table(&own.cyk, Part::Exercise),
            Task::Choose(_) => 0,
            Task::Set(_) | Task::Pairs(_) | Task::Words(_) => 2,
            Task::Pump(_) => 6,
            Task::Derive(_) => 4,
            Task::Run(_) | Task::Design(_) => 7,
            Task::Ambiguous(_) => 10,
            Task::Convert(own) => (4 + 2 * own.conversion.output().heads().count()).min(18),
        })
    }

    /// One right answer.
    pub async fn answer(task: &Task, key: Key) -> Vec<Self> {
        let mut blocks = match task {
            Task::Convert(own) if key == Key::Full => return working(&own.conversion),
            Task::Convert(own) => return after_each_phase(&own.conversion),
            Task::Cyk(own) => {
                vec![
                    table(&own.cyk, Part::Solution),
                    Self::Paragraph(explain::cyk_step(&own.cyk, CykStep::Verdict)),
                ]
            }
            Task::Derive(own) => {
                return derivation_blocks(
                    &own.grammar,
                    &[&own.tree],
                    own.direction.unwrap_or_default(),
                );
            }
            Task::Ambiguous(own) => derivation_blocks(
                &own.grammar,
                &[&own.trees[0], &own.trees[1]],
                Direction::Leftmost,
            ),
            Task::Run(own) => {
                let steps = own
                    .accepting
                    .configurations_from(0)
                    .map(|at| runs::whole_configuration(&own.accepting, &at));
                return vec![Self::Steps((0..).zip(steps).collect())];
            }
            Task::Design(_) => designed(task.model().await),
            Task::Set(_) | Task::Pairs(_) | Task::Words(_) | Task::Pump(_) | Task::Choose(_) => {
                let model = task.model().await.unwrap_or_default();
                model.lines().map(|line| Self::Paragraph(Text::from(line))).collect()
            }
        };
        if key == Key::Full {
            blocks.extend(
                Some(task.reasons().await).filter(|text| !text.is_empty()).map(Self::Paragraph),
            );
        }
        blocks
    }
}

fn designed(model: Option<String>) -> Vec<Block> {
    match model.map(|text| read(&text, &ReadOptions::default()).source) {
        Some(Ok(source)) => Block::given(Shown::of(&source)),
        _ => vec![Block::Paragraph(say!("The tutor has no answer of its own for this task."))],
    }
}
