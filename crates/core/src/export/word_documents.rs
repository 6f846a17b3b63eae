//! Handouts about one word: its derivations, and its CYK table.

use super::document::{Block, Document};
use crate::explain::{Glyph, Pen, Text, say, words};
use crate::grammar::{Grammar, Symbol};
use crate::message::Error;
use crate::words::{Cyk, CykStep, Derivation, Direction, Membership, Parser, Stretch, Tree, Trees};
use std::sync::Arc;

/// A longer derivation is no use on paper.
const MOST_STEPS: usize = 300;

fn derivation_block(grammar: &Grammar, tree: &Tree, direction: Direction) -> Block {
    let derivation = Derivation::new(tree, direction);
    let form = |steps| Pen(grammar.names()).glyphs(&tree.symbols(&derivation.form(steps)));
    let mut forms: Vec<_> = (0..=derivation.order.len().min(MOST_STEPS)).map(form).collect();
    forms.extend((derivation.order.len() > MOST_STEPS).then(|| vec![Glyph::Sign("…")]));
    Block::Paragraph(Text::formula(forms.join(&Glyph::Sign("⇒"))))
}

impl Document {
    pub fn derivation(
        grammar: &Arc<Grammar>,
        word: &str,
        with_solution: bool,
    ) -> Result<Self, Error> {
        let membership = Membership::of_text(&Parser::new(grammar.clone()), word).finish();
        membership.refusal.clone().map_or(Ok(()), Err)?;
        let spelled = match membership.word.unknown {
            Some(_) => Text::formula(vec![Glyph::Terminal(word.into())]),
            None => Text::formula(Pen(grammar.names()).glyphs(&membership.word.terminals)),
        };
        let task = say!(
            "Is {} in the language? If so, give a leftmost and a rightmost derivation, and say how many parse trees it has.",
            spelled
        );
        let mut blocks = vec![
            Block::Title(say!("Derive a word")),
            Block::grammar(grammar),
            Block::Paragraph(task),
        ];
        if with_solution {
            let verdict = say!(
                "{} {}",
                if membership.chart().is_some() { "Yes." } else { "No." },
                words::membership(grammar, &membership)
            );
            blocks.extend([Block::Heading(say!("Solution")), Block::Paragraph(verdict)]);
            let trees = membership
                .chart()
                .into_iter()
                .flat_map(|chart| Trees::new(chart.clone()).take(2))
                .collect::<Result<Vec<_>, _>>()?;
            let derivations = [
                ("Leftmost:", 0, Direction::Leftmost),
                ("Rightmost:", 0, Direction::Rightmost),
                ("Leftmost, for a second tree:", 1, Direction::Leftmost),
            ];
            for (caption, index, direction) in
                derivations.into_iter().filter(|derivation| derivation.1 < trees.len())
            {
                blocks.extend([
                    Block::Paragraph(caption.into()),
                    derivation_block(grammar, &trees[index], direction),
                ]);
            }
        }
        Ok(Self(blocks))
    }

    /// `grammar` is in Chomsky normal form.
    pub fn cyk(grammar: &Arc<Grammar>, word: Vec<Symbol>, with_solution: bool) -> Self {
        let (pen, size) = (Pen(grammar.names()), word.len());
        let task = say!(
            "Fill the CYK table for {}, and say whether that word is in the language.",
            Text::formula(pen.glyphs(&word))
        );
        let mut blocks = vec![
            Block::Title(say!("The CYK table")),
            Block::grammar(grammar),
            Block::Paragraph(task),
        ];
        if with_solution {
            let mut cyk = Cyk::new(grammar.clone(), word);
            while cyk.advance() {}
            let cell = |cell: Stretch| {
                let glyphs = || {
                    cyk.variables(cell)
                        .flat_map(|(variable, _)| {
                            [Glyph::Sign(","), Glyph::of(grammar.names(), variable)]
                        })
                        .skip(1)
                };
                match cell.range().end <= size {
                    true if glyphs().next().is_none() => say!("$∅$"),
                    true => Text::formula(glyphs().collect()),
                    false => Text::default(),
                }
            };
            let mut rows = vec![
                [say!("Length")]
                    .into_iter()
                    .chain(cyk.word.iter().map(|&terminal| pen.symbol(terminal)))
                    .collect(),
            ];
            rows.extend((1..=size).map(|length| {
                [length.into()]
                    .into_iter()
                    .chain((0..size).map(|start| cell(Stretch { start, length })))
                    .collect()
            }));
            blocks.extend([
                Block::Heading(say!("Solution")),
                Block::Table(rows),
                Block::Paragraph(words::cyk_step(&cyk, CykStep::Verdict)),
            ]);
            blocks.extend(
                cyk.tree().map(|(tree, _)| derivation_block(grammar, &tree, Direction::Leftmost)),
            );
        }
        Self(blocks)
    }
}
