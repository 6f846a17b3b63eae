//! The triple construction: `[pXq]` derives the words that take a PDA from state `p` to state `q`
//! while it pops `X` for good.

use super::useful_triples::{self, StatePath};
use crate::phases::catalogue::{GrammarRecord, StepKind, Workbench};
use crate::record::{Finding, Meaning, Parents, PdaTable, TripleNames, check_size};
use cfg_tutor_grammar::limits::MAX_RESULT_RULES;
use cfg_tutor_grammar::pda::{Pda, State, Transition, TransitionId};
use cfg_tutor_grammar::{Grammar, Names, Rule, Symbol};
use cfg_tutor_text::Error;
use rustc_hash::FxHashMap;
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    StartRules,
    RulesFor(TransitionId),
}

/// How much of a PDA's grammar is built.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Extent {
    Whole,
    Useful,
}

/// `pda` has been normalised. Without an extent, the table is whole if that is within the limit.
pub(crate) async fn run(
    pda: Arc<Pda>,
    naming: TripleNames,
    extent: Option<Extent>,
) -> Result<GrammarRecord, Error> {
    let rule_count = |t: &Transition| pda.states.len().saturating_pow(t.push.len() as u32);
    let total =
        pda.transitions.iter().map(rule_count).fold(pda.states.len(), usize::saturating_add);
    let is_whole = extent.map_or(total <= MAX_RESULT_RULES, |extent| extent == Extent::Whole);
    let mut builder = TriplesBuilder::new(&pda, naming);
    if is_whole {
        if let Err(mut refusal) = check_size(total, 0) {
            refusal.message += " A transition that pushes k symbols gives a rule for every choice \
                                of k states, so build only the useful rules.";
            return Err(refusal);
        }
        builder.add_start_rules(pda.states.indices().collect())?;
        for (id, transition) in pda.transitions.iter_enumerated() {
            builder.bench.begin(StepKind::Triples(Step::RulesFor(id)));
            for choice in 0..rule_count(transition) {
                builder.add_rule(transition, &route(&pda, transition, choice))?;
                builder.bench.pause_if_due().await;
            }
        }
    } else {
        let useful = useful_triples::find(&pda).await?;
        builder.add_start_rules(useful.last_states)?;
        for (id, routes) in useful.routes.iter_enumerated().filter(|(_, routes)| !routes.is_empty())
        {
            builder.bench.begin(StepKind::Triples(Step::RulesFor(id)));
            for route in routes {
                builder.add_rule(&pda.transitions[id], route)?;
                builder.bench.pause_if_due().await;
            }
        }
    }
    let TriplesBuilder { mut bench, variables, .. } = builder;
    bench.finding =
        Finding::Table(PdaTable { pda: pda.clone(), names: naming, is_whole, variables });
    Ok(bench.finish())
}

/// The digits of `choice` are the states in which the pushed symbols are popped.
fn route(pda: &Pda, transition: &Transition, mut choice: usize) -> StatePath {
    let mut states = vec![transition.to];
    for _ in &transition.push {
        states.push(State::new(choice % pda.states.len()));
        choice /= pda.states.len();
    }
    states
}

struct TriplesBuilder<'a> {
    bench: Workbench,
    pda: &'a Pda,
    naming: TripleNames,
    known: FxHashMap<Meaning, Symbol>,
    variables: Vec<(Symbol, Meaning)>,
}

impl<'a> TriplesBuilder<'a> {
    fn new(pda: &'a Pda, naming: TripleNames) -> Self {
        let mut names = Names::default();
        for terminal in pda.transitions.iter().flat_map(|transition| &transition.read) {
            names.terminal(terminal);
        }
        let start = names.fresh("S".to_owned());
        let bench = Workbench::new(Arc::new(Grammar::new(names, start, Vec::new())));
        Self { bench, pda, naming, known: FxHashMap::default(), variables: Vec::new() }
    }

    fn add_start_rules(&mut self, last_states: Vec<State>) -> Result<(), Error> {
        self.bench.begin(StepKind::Triples(Step::StartRules));
        let popped = self.pda.bottom;
        for to in last_states {
            let whole_run = self.variable(Meaning { from: self.pda.start, popped, to });
            self.bench.add(Rule::new(self.bench.start, [whole_run]), Parents::default())?;
        }
        Ok(())
    }

    fn add_rule(&mut self, transition: &Transition, states: &[State]) -> Result<(), Error> {
        let to = states[states.len() - 1];
        let head =
            self.variable(Meaning { from: transition.from, popped: Some(transition.pop[0]), to });
        let names = self.bench.names();
        let mut body: Vec<Symbol> =
            transition.read.iter().filter_map(|name| names.find_terminal(name)).collect();
        for (ends, &popped) in states.windows(2).zip(&transition.push) {
            body.push(self.variable(Meaning { from: ends[0], popped: Some(popped), to: ends[1] }));
        }
        self.bench.add(Rule::new(head, body), Parents::default())?;
        Ok(())
    }

    fn variable(&mut self, triple: Meaning) -> Symbol {
        *self.known.entry(triple).or_insert_with(|| {
            let name = match self.naming {
                TripleNames::Brackets => triple.name(self.pda),
                TripleNames::Letters => letter_name(self.variables.len()),
            };
            let variable = self.bench.names_mut().fresh(name);
            self.variables.push((variable, triple));
            variable
        })
    }
}

/// `A` to `Z` without the start's `S`, then `A_1`, and so on.
pub(super) fn letter_name(number: usize) -> String {
    const LETTERS: &[u8] = b"ABCDEFGHIJKLMNOPQRTUVWXYZ";
    let letter = char::from(LETTERS[number % LETTERS.len()]);
    match number / LETTERS.len() {
        0 => letter.to_string(),
        lap => format!("{letter}_{lap}"),
    }
}
