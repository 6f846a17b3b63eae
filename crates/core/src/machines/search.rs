//! Finds an accepting run, or else one that reads most, by saturation. It is exact even where
//! ε-moves push for ever, because it never writes a stack down.
//!
//! While one pushed symbol is on the stack, what lies under it plays no part. So the runs from one
//! push are explored once, as a *level*, whoever made the push. Each way to pop the symbol is handed
//! back to all who did. There are finitely many levels, and finitely many places in each.

use super::configuration::Configuration;
use cfg_tutor_grammar::limits::RUN_MOVES;
use cfg_tutor_grammar::pda::{Acceptance, Pda, StackSymbol, State, TransitionId};
use cfg_tutor_grammar::work::pause_if;
use cfg_tutor_text::Error;
use rustc_hash::{FxHashMap, FxHashSet};

/// About 100 MB.
const MOST_PLACES: usize = 1_500_000;
const NONE: u32 = u32::MAX;

/// A move is cut into these. They stand in one list, in which a position says what is done next.
#[derive(Clone, Copy)]
enum Part {
    Pop(StackSymbol),
    Push(StackSymbol),
    /// The move is over. The first parts put the stack in place, and belong to no move.
    Arrive(State, Option<TransitionId>),
}

/// Where a run can be, with how it first came there.
#[derive(Clone, Copy)]
struct Place {
    level: u32,
    part: u32,
    read: u32,
    /// The place before, in the same level.
    previous: u32,
    /// The last place of the level that lies between the two, if there is one.
    inner: u32,
}

struct Level {
    top: Option<StackSymbol>,
    /// The places that push its symbol, and those that pop it.
    pushes: Vec<u32>,
    pops: Vec<u32>,
}

struct Search<'a> {
    pda: &'a Pda,
    word: &'a [String],
    parts: Vec<Part>,
    /// The moves of each state, with the position of their first part.
    moves: Vec<Vec<(TransitionId, u32)>>,
    levels: Vec<Level>,
    level_of: FxHashMap<(u32, u32), u32>,
    places: Vec<Place>,
    seen: FxHashSet<(u32, u32, u32)>,
    work: usize,
}

pub(super) struct Found {
    pub is_accepting: bool,
    /// `None` if the run is past the limit on its length.
    pub moves: Option<Vec<TransitionId>>,
}

pub(super) async fn search(
    pda: &Pda,
    word: &[String],
    from: &Configuration,
) -> Result<Found, Error> {
    let mut search = Search::new(pda, word, from);
    let mut is_final = vec![false; pda.states.len()];
    for state in &pda.finals {
        is_final[state.index()] = true;
    }
    let (mut furthest, mut next) = (None::<u32>, 0);
    while let Some(&place) = search.places.get(next as usize) {
        if let Part::Arrive(state, _) = search.parts[place.part as usize] {
            let may_accept = match pda.acceptance {
                Acceptance::EmptyStack => place.level == 0,
                Acceptance::FinalState => is_final[state.index()],
            };
            if may_accept && place.read as usize == word.len() {
                return Ok(Found { is_accepting: true, moves: search.moves_to(next) });
            }
            if furthest.is_none_or(|best| search.places[best as usize].read < place.read) {
                furthest = Some(next);
            }
        }
        search.go_on(next);
        if search.places.len() > MOST_PLACES {
            return Err(Error::limit(
                "Running this word on this PDA would pass the memory limit. Try a shorter word."
                    .to_owned(),
            ));
        }
        if search.work > 30_000 {
            search.work = 0;
            pause_if(true).await;
        }
        next += 1;
    }
    Ok(Found { is_accepting: false, moves: furthest.and_then(|place| search.moves_to(place)) })
}

impl<'a> Search<'a> {
    fn new(pda: &'a Pda, word: &'a [String], from: &Configuration) -> Self {
        let mut parts: Vec<Part> = from.stack.iter().copied().map(Part::Push).collect();
        parts.push(Part::Arrive(from.state, None));
        let mut moves = vec![Vec::new(); pda.states.len()];
        for (id, transition) in pda.transitions.iter_enumerated() {
            moves[transition.from.index()].push((id, parts.len() as u32));
            // A move that puts back what it found leaves that where it is.
            let (pop, push) = (&transition.pop[..], &transition.push[..]);
            let kept = usize::from(pop.len() == 1 && pop.last() == push.last());
            parts.extend(pop[kept..].iter().copied().map(Part::Pop));
            parts.extend(push[..push.len() - kept].iter().rev().copied().map(Part::Push));
            parts.push(Part::Arrive(transition.to, Some(id)));
        }
        let room = 4 * word.len();
        let mut search = Self {
            pda,
            word,
            parts,
            moves,
            levels: vec![Level { top: None, pushes: Vec::new(), pops: Vec::new() }],
            level_of: FxHashMap::default(),
            places: Vec::with_capacity(room),
            seen: FxHashSet::with_capacity_and_hasher(room, Default::default()),
            work: 0,
        };
        search.add(Place {
            level: 0,
            part: 0,
            read: from.read as u32,
            previous: NONE,
            inner: NONE,
        });
        search
    }

    fn add(&mut self, place: Place) {
        self.work += 1;
        if self.seen.insert((place.level, place.part, place.read)) {
            self.places.push(place);
        }
    }

    /// Goes on in the level of a push, once its symbol is popped.
    fn come_back(&mut self, push: u32, pop: u32) {
        let (level, Place { part, read, .. }) =
            (self.places[push as usize].level, self.places[pop as usize]);
        self.add(Place { level, part: part + 1, read, previous: push, inner: pop });
    }

    fn go_on(&mut self, at: u32) {
        let Place { level, part, read, .. } = self.places[at as usize];
        let top = self.levels[level as usize].top;
        match self.parts[part as usize] {
            Part::Arrive(state, _) => {
                for index in 0..self.moves[state.index()].len() {
                    let (id, part) = self.moves[state.index()][index];
                    let transition = &self.pda.transitions[id];
                    self.work += 1;
                    if transition.pop.first().is_none_or(|&wanted| top == Some(wanted))
                        && self.word[read as usize..].starts_with(&transition.read)
                    {
                        self.add(Place {
                            level,
                            part,
                            read: read + transition.read.len() as u32,
                            previous: at,
                            inner: NONE,
                        });
                    }
                }
            }
            Part::Pop(symbol) if top == Some(symbol) => {
                self.levels[level as usize].pops.push(at);
                for index in 0..self.levels[level as usize].pushes.len() {
                    self.come_back(self.levels[level as usize].pushes[index], at);
                }
            }
            Part::Pop(_) => {}
            Part::Push(symbol) => {
                let above = *self.level_of.entry((part, read)).or_insert(self.levels.len() as u32);
                if above as usize == self.levels.len() {
                    self.levels.push(Level {
                        top: Some(symbol),
                        pushes: Vec::new(),
                        pops: Vec::new(),
                    });
                    self.add(Place {
                        level: above,
                        part: part + 1,
                        read,
                        previous: NONE,
                        inner: NONE,
                    });
                }
                self.levels[above as usize].pushes.push(at);
                for index in 0..self.levels[above as usize].pops.len() {
                    self.come_back(at, self.levels[above as usize].pops[index]);
                }
            }
        }
    }

    /// Reads the run backwards. Each level that is still open goes back to its first push.
    fn moves_to(&self, last: u32) -> Option<Vec<TransitionId>> {
        let (mut moves, mut open, mut level) =
            (Vec::new(), vec![last], self.places[last as usize].level);
        loop {
            while let Some(at) = open.pop() {
                let place = self.places[at as usize];
                if let Part::Arrive(_, Some(id)) = self.parts[place.part as usize] {
                    moves.push(id);
                    (moves.len() <= RUN_MOVES).then_some(())?;
                }
                open.extend(
                    [place.previous, place.inner].into_iter().filter(|&earlier| earlier != NONE),
                );
            }
            let Some(&push) = self.levels[level as usize].pushes.first() else { break };
            open.push(push);
            level = self.places[push as usize].level;
        }
        moves.reverse();
        Some(moves)
    }
}
