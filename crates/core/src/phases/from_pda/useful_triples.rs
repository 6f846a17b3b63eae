//! Finds the rules of the triple construction whose variables generate and are reachable, without
//! looking at the others.

use crate::record::check_size;
use cfg_tutor_grammar::pda::{Pda, StackSymbol, State, Transition, TransitionId};
use cfg_tutor_grammar::work::Budget;
use cfg_tutor_text::Error;
use index_vec::{IndexVec, index_vec};
use rustc_hash::{FxHashMap, FxHashSet};

const BUDGET: usize = 400_000_000;

/// The states of a rule's body: where the move leads, and then where each pushed symbol is popped.
pub(super) type StatePath = Vec<State>;

pub(super) struct Useful {
    /// The states in which the bottom symbol can be popped.
    pub last_states: Vec<State>,
    pub routes: IndexVec<TransitionId, Vec<StatePath>>,
}

/// What is known of a state with a symbol on top.
#[derive(Default)]
struct Top {
    moves: Vec<TransitionId>,
    /// The states in which the symbol can be popped for good.
    ends: Vec<State>,
    /// The moves whose own ends depend on those.
    users: Vec<TransitionId>,
    is_met: bool,
}

struct Saturation<'a> {
    pda: &'a Pda,
    places: FxHashMap<(State, StackSymbol), usize>,
    /// The first is for every state and symbol that has no move.
    tops: Vec<Top>,
    budget: Budget,
}

fn too_large() -> Error {
    Error::limit(
        "Finding the useful variables of this PDA's grammar would pass the limit on work."
            .to_owned(),
    )
}

/// `pda` has been normalised.
pub(super) async fn find(pda: &Pda) -> Result<Useful, Error> {
    let mut found = Saturation {
        pda,
        places: FxHashMap::default(),
        tops: vec![Top::default()],
        budget: Budget::new(BUDGET),
    };
    for (id, transition) in pda.transitions.iter_enumerated() {
        let place =
            *found.places.entry((transition.from, transition.pop[0])).or_insert(found.tops.len());
        found.tops.resize_with(found.tops.len().max(place + 1), Top::default);
        found.tops[place].moves.push(id);
    }
    let first = pda.bottom.map_or(0, |bottom| found.place(pda.start, bottom));
    found.generate(first).await.ok_or_else(too_large)?;
    found.reach(first).await
}

impl Saturation<'_> {
    fn place(&self, state: State, symbol: StackSymbol) -> usize {
        self.places.get(&(state, symbol)).copied().unwrap_or(0)
    }

    async fn generate(&mut self, first: usize) -> Option<()> {
        let mut open = self.tops[first].moves.clone();
        self.tops[first].is_met = true;
        while let Some(id) = open.pop() {
            let Transition { from, pop, to, push, .. } = &self.pda.transitions[id];
            let mut states = vec![*to];
            for &symbol in push {
                let mut later = Vec::new();
                for place in
                    states.iter().map(|&state| self.place(state, symbol)).collect::<Vec<_>>()
                {
                    let top = &mut self.tops[place];
                    self.budget.spend(16 + top.users.len() + 4 * top.ends.len())?;
                    if !std::mem::replace(&mut top.is_met, true) {
                        open.extend(&top.moves);
                    }
                    if place > 0 && !top.users.contains(&id) {
                        top.users.push(id);
                    }
                    later.extend(top.ends.iter().map(|state| state.index()));
                }
                later.sort_unstable();
                later.dedup();
                states = later.into_iter().map(State::new).collect();
            }
            let place = self.place(*from, pop[0]);
            let top = &mut self.tops[place];
            self.budget.spend(16 + states.len() * top.ends.len())?;
            states.retain(|state| !top.ends.contains(state));
            if !states.is_empty() {
                top.ends.extend(states);
                open.extend(&top.users);
            }
            self.budget.pause_if_due().await;
        }
        Some(())
    }

    async fn reach(mut self, first: usize) -> Result<Useful, Error> {
        let last_states = self.tops[first].ends.clone();
        let mut routes = index_vec![Vec::new(); self.pda.transitions.len()];
        let mut open: Vec<_> = last_states.iter().map(|&last| (first, last)).collect();
        let (mut seen, mut count) = (FxHashSet::from_iter(open.clone()), 0);
        while let Some((place, last)) = open.pop() {
            for id in self.tops[place].moves.clone() {
                for route in self.routes(id, last).ok_or_else(too_large)? {
                    for (ends, &symbol) in route.windows(2).zip(&self.pda.transitions[id].push) {
                        let triple = (self.place(ends[0], symbol), ends[1]);
                        if seen.insert(triple) {
                            open.push(triple);
                        }
                    }
                    count += 1;
                    routes[id].push(route);
                }
                check_size(count, 0)?;
                self.budget.pause_if_due().await;
            }
        }
        Ok(Useful { last_states, routes })
    }

    /// Those of a move that go through generating triples, and end in `last`.
    fn routes(&mut self, id: TransitionId, last: State) -> Option<Vec<StatePath>> {
        let Transition { to, push, .. } = &self.pda.transitions[id];
        let mut routes = vec![vec![*to]];
        for (at, &symbol) in push.iter().enumerate() {
            for route in std::mem::take(&mut routes) {
                let ends = &self.tops[self.place(route[at], symbol)].ends;
                self.budget.spend(16 + ends.len() + route.len() / 8)?;
                let fitting = ends.iter().filter(|&&end| at + 1 < push.len() || end == last);
                routes.extend(fitting.map(|&end| [&route[..], &[end]].concat()));
            }
        }
        routes.retain(|route| route.last() == Some(&last));
        Some(routes)
    }
}
