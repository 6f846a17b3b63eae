//! A worked solution as blocks, before any format has been chosen.

use crate::closure::Rounds;
use crate::explain::{self, Glyph, Outcome, Pen, Text, machines, say, theory};
use crate::grammar::Grammar;
use crate::transform::{Action, Conversion, Finding, Moment, Run, Target};

pub enum Block {
    Title(Text),
    Heading(Text),
    Paragraph(Text),
    /// Each head with its bodies.
    Grammar(Vec<(Glyph, Vec<Vec<Glyph>>)>),
    /// Sentences with their step numbers.
    Steps(Vec<(usize, Text)>),
    List(Vec<Text>),
    /// The first row is the header.
    Table(Vec<Vec<Text>>),
}

#[derive(Default)]
pub struct Document(pub Vec<Block>);

impl Block {
    pub fn grammar(grammar: &Grammar) -> Self {
        let pen = Pen(grammar.names());
        if grammar.rule_count() == 0 {
            return Self::Paragraph(say!(
                "There are no rules. The start is {}.",
                pen.symbol(grammar.start())
            ));
        }
        let row = |head| {
            (
                Glyph::of(grammar.names(), head),
                grammar.rules_of(head).iter().map(|rule| pen.glyphs(&rule.body)).collect(),
            )
        };
        Self::Grammar(grammar.heads().map(row).collect())
    }
}

impl Document {
    pub fn of_grammar(grammar: &Grammar) -> Self {
        Self(vec![Block::grammar(grammar)])
    }

    /// The task and its grammar, without the answer.
    pub fn exercise(conversion: &Conversion) -> Self {
        let plan = conversion.plan();
        let goal = match plan.target {
            Target::Simplified => "a simplified grammar",
            target => theory::target_title(target),
        };
        let titles =
            plan.phase_list().into_iter().map(|phase| theory::phase_title(Some(phase)).into());
        let (noun, input) = match conversion.source().construction() {
            Some(construction) => {
                let pda = &construction.original;
                let moves =
                    pda.transitions.iter().map(|transition| machines::transition(pda, transition));
                (
                    "PDA",
                    vec![Block::Paragraph(machines::summary(pda)), Block::List(moves.collect())],
                )
            }
            None => {
                let grammar = conversion.source().grammar();
                let start =
                    say!("The start variable is {}.", Pen(grammar.names()).symbol(grammar.start()));
                ("grammar", vec![Block::grammar(grammar), Block::Paragraph(start)])
            }
        };
        let mut blocks = vec![Block::Title(say!("Convert this {} to {}", noun, goal))];
        blocks.extend(input);
        blocks.push(Block::Paragraph(say!(
            "Follow the method {}, and give the grammar after each phase:",
            plan.method.name()
        )));
        blocks.push(Block::List(titles.collect()));
        Self(blocks)
    }

    pub fn solution(conversion: &Conversion) -> Self {
        let mut blocks = Self::exercise(conversion).0;
        blocks.truncate(blocks.len() - 2);
        for (index, run) in conversion.runs().iter().enumerate() {
            blocks.push(Block::Heading(theory::phase_title(run.phase).into()));
            blocks.push(Block::Paragraph(theory::definition(run.phase, conversion.plan().method)));
            let first = conversion.first_step_of(index);
            let steps = |range: std::ops::Range<usize>| {
                Block::Steps(
                    range.map(|step| (first + step, explain::step_sentence(run, step))).collect(),
                )
            };
            match (0..run.step_count()).find(|&step| run.action(step) == Action::Saturated) {
                Some(last) => blocks.extend([
                    steps(0..last + 1),
                    rounds_table(run),
                    steps(last + 1..run.step_count()),
                ]),
                None => blocks.push(steps(0..run.step_count())),
            }
            if !run.changed_nothing() && index + 1 < conversion.runs().len() {
                blocks.push(Block::grammar(&run.output));
            }
        }
        blocks.push(Block::Heading(say!("Result")));
        if conversion.refusal().is_some() {
            blocks.push(Block::Paragraph(explain::sentence(conversion, Moment::Result)));
        } else {
            let outcome = Outcome::of(conversion);
            blocks.push(Block::Paragraph(outcome.sentence(conversion)));
            blocks.push(Block::grammar(conversion.grammar()));
            let ticks = outcome.checklist.into_iter().map(|tick| match tick.offenders.is_empty() {
                true => say!("{}: yes.", tick.label),
                false => say!("{}: no. {}", tick.label, tick.reason),
            });
            blocks.push(Block::List(ticks.collect()));
        }
        Self(blocks)
    }
}

/// The rounds of a phase's closure, down to the one that adds nothing.
fn rounds_table(run: &Run) -> Block {
    let pen = Pen(run.input.names());
    let table = |rounds: &Rounds, member: &dyn Fn(usize) -> Text| {
        let mut rows = vec![vec![say!("Round"), say!("Adds to {}", theory::set_name(run.phase))]];
        for round in 0..rounds.count() {
            let mut members = Text::default();
            for fact in rounds.facts_in(round) {
                members +=
                    if members.is_empty() { member(fact) } else { say!(", {}", member(fact)) };
            }
            rows.push(vec![
                if round == 0 { say!("Basis") } else { say!("Round {}", round) },
                if members.is_empty() { say!("nothing") } else { members },
            ]);
        }
        rows.push(vec![say!("Round {}", rounds.count()), say!("nothing: saturated")]);
        Block::Table(rows)
    };
    match &run.finding {
        Finding::Set(set) => table(set.rounds(), &|fact| pen.symbol(set.facts()[fact].symbol)),
        Finding::Pairs(pairs) => table(pairs.rounds(), &|fact| {
            pen.pair(pairs.pairs()[fact].from, pairs.pairs()[fact].to)
        }),
        _ => Block::Table(Vec::new()),
    }
}

/// One line of a grammar as a formula.
pub fn row_formula(head: &Glyph, bodies: &[Vec<Glyph>]) -> Text {
    Text::formula([vec![head.clone(), Glyph::Sign("→")], bodies.join(&Glyph::Sign("|"))].concat())
}
