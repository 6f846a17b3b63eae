//! Sipser's construction: `A_pq` derives the words that take a PDA from state `p` with an empty stack
//! to state `q` with an empty stack.

use super::passages::Passages;
use super::triples::{Extent, letter_name};
use crate::phases::catalogue::{GrammarRecord, StepKind, Workbench};
use crate::record::{Finding, Meaning, Parents, PdaTable, TripleNames, check_size};
use cfg_tutor_grammar::graph::reach;
use cfg_tutor_grammar::pda::{Pda, State, TransitionId};
use cfg_tutor_grammar::work::pause_if;
use cfg_tutor_grammar::{Grammar, Names, Rule, Symbol};
use cfg_tutor_text::Error;
use std::sync::Arc;

/// With more states, the rules `A_pq → A_pr A_rq` alone would be more than 1,000.
const MAX_STATES_OF_A_WHOLE_TABLE: usize = 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// `A_pp → ε`
    Stay,
    /// `A_pq → a A_rs b`, for a push and a pop of the same symbol.
    Bracket(TransitionId, TransitionId),
    /// `A_pq → A_pr A_rq`, for this `p`.
    Join(State),
}

type StatePair = (State, State);

/// `pda` has been prepared.
pub(crate) async fn run(
    pda: Arc<Pda>,
    naming: TripleNames,
    extent: Option<Extent>,
) -> Result<GrammarRecord, Error> {
    let is_small = pda.states.len() <= MAX_STATES_OF_A_WHOLE_TABLE;
    let is_whole = extent.map_or(is_small, |extent| extent == Extent::Whole);
    let passages = Passages::of(&pda).await?;
    let all: Vec<StatePair> =
        pda.states.indices().flat_map(|p| pda.states.indices().map(move |q| (p, q))).collect();
    let mut brackets = Vec::new();
    for &(from, to) in all.iter().filter(|&&(from, to)| is_whole || passages.has(from, to)) {
        brackets.extend(passages.brackets(&pda, from, to));
        check_size(brackets.len(), 0)?;
    }
    let used =
        if is_whole { vec![true; all.len()] } else { useful(&pda, &passages, &brackets).await? };
    let mut builder = PairsBuilder::new(&pda, naming);
    let is_used = |pair| used[position(&pda, pair)];

    builder.bench.begin(StepKind::Pairs(Step::Stay));
    for state in pda.states.indices().filter(|&state| is_used((state, state))) {
        builder.add((state, state), Vec::new())?;
    }
    for (push, pop) in brackets {
        let (outer, inner) = ends(&pda, push, pop);
        if is_used(outer) {
            builder.bench.begin(StepKind::Pairs(Step::Bracket(push, pop)));
            let body =
                [builder.read(push), vec![builder.variable(inner)], builder.read(pop)].concat();
            builder.add(outer, body)?;
            builder.bench.pause_if_due().await;
        }
    }
    for p in pda.states.indices() {
        let lasts: Vec<State> = pda.states.indices().filter(|&q| is_used((p, q))).collect();
        if !lasts.is_empty() {
            builder.bench.begin(StepKind::Pairs(Step::Join(p)));
        }
        for &q in &lasts {
            for &r in lasts.iter().filter(|&&r| is_used((r, q))) {
                let body = vec![builder.variable((p, r)), builder.variable((r, q))];
                builder.add((p, q), body)?;
            }
            builder.bench.pause_if_due().await;
        }
    }
    let PairsBuilder { mut bench, variables, .. } = builder;
    bench.finding =
        Finding::Table(PdaTable { pda: pda.clone(), names: naming, is_whole, variables });
    Ok(bench.finish())
}

fn position(pda: &Pda, (from, to): StatePair) -> usize {
    from.index() * pda.states.len() + to.index()
}

/// The states around a push and its pop, and those between them.
fn ends(pda: &Pda, push: TransitionId, pop: TransitionId) -> (StatePair, StatePair) {
    let (push, pop) = (&pda.transitions[push], &pda.transitions[pop]);
    ((push.from, pop.to), (push.to, pop.from))
}

/// For each pair, whether its variable generates and is reachable.
async fn useful(
    pda: &Pda,
    passages: &Passages,
    brackets: &[(TransitionId, TransitionId)],
) -> Result<Vec<bool>, Error> {
    let mut mentioned = vec![Vec::new(); pda.states.len().pow(2)];
    for &(push, pop) in brackets {
        let (outer, inner) = ends(pda, push, pop);
        mentioned[position(pda, outer)].push(position(pda, inner));
    }
    let mut is_useful = vec![false; mentioned.len()];
    let goal = (pda.start, pda.finals[0]);
    let mut open = Vec::from_iter(passages.has(goal.0, goal.1).then(|| position(pda, goal)));
    let mut rules = 0;
    while !open.is_empty() {
        for at in reach(&mentioned, std::mem::take(&mut open), &mut is_useful) {
            let (p, q) = (State::new(at / pda.states.len()), State::new(at % pda.states.len()));
            for r in pda.states.indices().filter(|&r| passages.has(p, r) && passages.has(r, q)) {
                open.extend([position(pda, (p, r)), position(pda, (r, q))]);
                rules += 1;
            }
            check_size(rules, 0)?;
            pause_if(at % 256 == 0).await;
        }
    }
    Ok(is_useful)
}

struct PairsBuilder<'a> {
    bench: Workbench,
    pda: &'a Pda,
    naming: TripleNames,
    known: Vec<Option<Symbol>>,
    variables: Vec<(Symbol, Meaning)>,
}

impl<'a> PairsBuilder<'a> {
    fn new(pda: &'a Pda, naming: TripleNames) -> Self {
        let (mut names, goal) =
            (Names::default(), Meaning { from: pda.start, popped: None, to: pda.finals[0] });
        for terminal in pda.transitions.iter().flat_map(|transition| &transition.read) {
            names.terminal(terminal);
        }
        let start = names.fresh(if naming == TripleNames::Letters {
            "S".to_owned()
        } else {
            goal.name(pda)
        });
        let mut known = vec![None; pda.states.len().pow(2)];
        known[position(pda, (goal.from, goal.to))] = Some(start);
        let bench = Workbench::new(Arc::new(Grammar::new(names, start, Vec::new())));
        Self { bench, pda, naming, known, variables: vec![(start, goal)] }
    }

    fn read(&self, id: TransitionId) -> Vec<Symbol> {
        self.pda.transitions[id]
            .read
            .iter()
            .filter_map(|name| self.bench.names().find_terminal(name))
            .collect()
    }

    fn variable(&mut self, (from, to): StatePair) -> Symbol {
        *self.known[position(self.pda, (from, to))].get_or_insert_with(|| {
            let meaning = Meaning { from, popped: None, to };
            let name = match self.naming {
                TripleNames::Brackets => meaning.name(self.pda),
                TripleNames::Letters => letter_name(self.variables.len() - 1),
            };
            let variable = self.bench.names_mut().fresh(name);
            self.variables.push((variable, meaning));
            variable
        })
    }

    fn add(&mut self, head: StatePair, body: Vec<Symbol>) -> Result<(), Error> {
        let rule = Rule::new(self.variable(head), body);
        self.bench.add(rule, Parents::default()).map(drop)
    }
}
