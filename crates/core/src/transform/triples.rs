//! The triple construction: `[pXq]` derives the words that take a PDA from state `p` to state `q`
//! while it pops `X` for good.

use super::run::{Action, Finding, Run};
use super::workbench::{Origin, Workbench, check_size};
use crate::grammar::{Grammar, Names, Rule, Symbol};
use crate::message::Error;
use crate::pda::{Normalisation, Pda, StackSymbol, State, Transition, normalise};
use rustc_hash::FxHashMap;
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Triple {
    pub from: State,
    pub popped: StackSymbol,
    pub to: State,
}

/// How a PDA became a grammar.
#[derive(Clone, Debug)]
pub struct Construction {
    pub original: Pda,
    pub normalisations: Vec<Normalisation>,
    /// What each variable stands for, in order of first use.
    pub triples: Vec<(Symbol, Triple)>,
    pub uses_letters: bool,
}

impl Construction {
    /// The machine that the triples are built from.
    pub fn normal(&self) -> &Pda {
        self.normalisations.last().map_or(&self.original, |last| &last.result)
    }
}

impl Triple {
    pub fn name(self, pda: &Pda) -> String {
        let parts = [&pda.states[self.from], &pda.stack_symbols[self.popped], &pda.states[self.to]];
        let is_short = |name: &String| name.chars().skip(1).all(|c| c.is_ascii_digit() || c == '_');
        let separator = if parts.into_iter().all(is_short) { "" } else { "," };
        format!("[{}]", parts.map(String::as_str).join(separator))
    }
}

struct Builder<'a> {
    bench: Workbench,
    pda: &'a Pda,
    variables: FxHashMap<Triple, Symbol>,
    triples: Vec<(Symbol, Triple)>,
    next_letter: Option<usize>,
}

pub(crate) async fn construct(original: Pda, uses_letters: bool) -> Result<Run, Error> {
    let normalisations = normalise(&original)?;
    let mut construction =
        Construction { original, normalisations, triples: Vec::new(), uses_letters };
    let pda = construction.normal();
    let state_count = pda.states.len();
    let rule_count = |t: &Transition| state_count.saturating_pow(t.push.len() as u32);
    check_size(pda.transitions.iter().map(rule_count).fold(state_count, usize::saturating_add), 0).map_err(|mut e| {
        e.message += " A transition that pushes k symbols gives a rule for every choice of k states, so use fewer states.";
        e
    })?;

    let mut names = Names::default();
    for terminal in pda.transitions.iter().flat_map(|transition| &transition.read) {
        names.terminal(terminal);
    }
    let start = names.fresh("S".to_owned());
    let mut bench = Workbench::new(Arc::new(Grammar::new(names, start, Vec::new())));
    (0..construction.normalisations.len())
        .for_each(|index| bench.begin(Action::Normalise(index as u32)));
    let next_letter = uses_letters.then_some(0);
    let mut builder =
        Builder { bench, pda, variables: FxHashMap::default(), triples: Vec::new(), next_letter };
    builder.bench.begin(Action::StartTriples);
    for (popped, to) in
        pda.bottom.into_iter().flat_map(|bottom| (0..state_count).map(move |to| (bottom, to)))
    {
        let whole_run = builder.variable(Triple { from: pda.start, popped, to });
        builder.bench.add(Rule::new(start, [whole_run]), Origin::default())?;
    }
    for (index, transition) in pda.transitions.iter().enumerate() {
        builder.bench.begin(Action::Triples(index as u32));
        for choice in 0..rule_count(transition) {
            builder.add_rule(transition, choice)?;
            builder.bench.rest().await;
        }
    }
    let Builder { mut bench, triples, .. } = builder;
    construction.triples = triples;
    bench.finding = Finding::Machine(Box::new(construction));
    Ok(bench.finish(None))
}

impl Builder<'_> {
    /// The digits of `choice` are the states in which the pushed symbols are popped.
    fn add_rule(&mut self, transition: &Transition, mut choice: usize) -> Result<(), Error> {
        let mut states = vec![transition.to];
        for _ in &transition.push {
            states.push(choice % self.pda.states.len());
            choice /= self.pda.states.len();
        }
        let to = states[states.len() - 1];
        let head = self.variable(Triple { from: transition.from, popped: transition.pop[0], to });
        let mut body: Vec<_> = transition
            .read
            .iter()
            .filter_map(|name| self.bench.names().find_terminal(name))
            .collect();
        for (ends, &popped) in states.windows(2).zip(&transition.push) {
            body.push(self.variable(Triple { from: ends[0], popped, to: ends[1] }));
        }
        self.bench.add(Rule::new(head, body), Origin::default()).map(drop)
    }

    fn variable(&mut self, triple: Triple) -> Symbol {
        const LETTERS: &[u8] = b"ABCDEFGHIJKLMNOPQRTUVWXYZ";
        *self.variables.entry(triple).or_insert_with(|| {
            let name = match &mut self.next_letter {
                None => triple.name(self.pda),
                Some(next) => {
                    let (lap, letter) =
                        (*next / LETTERS.len(), char::from(LETTERS[*next % LETTERS.len()]));
                    *next += 1;
                    if lap == 0 { letter.to_string() } else { format!("{letter}_{lap}") }
                }
            };
            let variable = self.bench.names_mut().fresh(name);
            self.triples.push((variable, triple));
            variable
        })
    }
}
