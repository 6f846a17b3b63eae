//! Runs a finite automaton, which may also write, over all the words of a grammar at once.

use super::Letter;
use super::cfg::Cfg;
use super::dfa::Dfa;
use super::numbering::Numbering;
use crate::work::Budget;

pub struct TransducerMove {
    pub read: Letter,
    pub write: Option<Letter>,
    pub to: usize,
}

/// The start is state 0.
pub struct Transducer {
    /// How many letters it can write.
    pub letters: usize,
    pub moves: Vec<Vec<TransducerMove>>,
    pub finals: Vec<bool>,
}

/// A grammar whose variables are pieces of runs. `[A, p, q]` derives what is written while a word
/// of `A` leads from `p` to `q`; `[A, p, q, body, count]` does so for the beginning of one body.
struct Pieces {
    keys: Numbering,
    cfg: Cfg,
}

impl Pieces {
    fn variable(&self, piece: usize) -> usize {
        self.cfg.start + 1 + piece
    }

    fn add(&mut self, key: &[usize], body: Vec<usize>) {
        let piece = self.keys.of(key);
        let variable = self.variable(piece);
        if variable == self.cfg.bodies.len() {
            self.cfg.add_variable(Vec::new());
        }
        self.cfg.bodies[variable].push(body);
    }

    /// One more symbol of a body leads to `state`, and writes `written`.
    fn advance(&mut self, piece: usize, state: usize, written: Option<usize>) {
        if let [head, origin, _, body, count] = self.keys[piece] {
            let symbols = [self.variable(piece)].into_iter().chain(written).collect();
            self.add(&[head, origin, state, body, count + 1], symbols);
        }
    }
}

/// A variable that is wanted from one state on.
#[derive(Clone, Default)]
struct Call {
    is_begun: bool,
    waiting: Vec<usize>,
    /// Each result comes with the state in which it ends.
    results: Vec<(usize, usize)>,
}

impl Transducer {
    /// Writes what it reads, for the words that an automaton accepts.
    pub fn filter(dfa: &Dfa) -> Self {
        let copy = |(read, to)| TransducerMove { read, write: Some(read), to };
        let moves = dfa.states().map(|state| dfa.live_moves(state).into_iter().map(copy).collect());
        Self { letters: dfa.letters, moves: moves.collect(), finals: dfa.finals.clone() }
    }

    /// A trimmed grammar for all that is written on accepting runs. Like Earley's parser, it builds
    /// only the pieces that a run can come to.
    pub fn image(&self, cfg: &Cfg, budget: &mut Budget) -> Option<Cfg> {
        let states = self.moves.len();
        budget.spend(cfg.bodies.len().saturating_mul(8 * states))?;
        let mut calls = vec![Call::default(); cfg.bodies.len() * states];
        let mut pieces = Pieces { keys: Numbering::default(), cfg: Cfg::new(self.letters) };
        let begin = |call: &mut Call, variable: usize, state, pieces: &mut Pieces| {
            if !std::mem::replace(&mut call.is_begun, true) {
                for body in 0..cfg.bodies[variable].len() {
                    pieces.add(&[variable, state, state, body, 0], Vec::new());
                }
            }
        };
        begin(&mut calls[cfg.start * states], cfg.start, 0, &mut pieces);
        let mut piece = 0;
        while let Some(key) = pieces.keys.get(piece) {
            let (head, origin, state, variable) = (key[0], key[1], key[2], pieces.variable(piece));
            let mut made = 1;
            match key.get(3).map(|&body| cfg.bodies[head][body].get(key[4])) {
                None => {
                    let call = &mut calls[head * states + origin];
                    call.results.push((variable, state));
                    for &waiting in &call.waiting {
                        pieces.advance(waiting, state, Some(variable));
                    }
                    made += call.waiting.len();
                }
                Some(None) => pieces.add(&[head, origin, state], vec![variable]),
                Some(Some(&letter)) if letter < cfg.letters => {
                    for taken in self.moves[state].iter().filter(|taken| taken.read == letter) {
                        pieces.advance(piece, taken.to, taken.write);
                    }
                }
                Some(Some(&variable)) => {
                    let call = &mut calls[variable * states + state];
                    begin(call, variable, state, &mut pieces);
                    call.waiting.push(piece);
                    for &(result, end) in &call.results {
                        pieces.advance(piece, end, Some(result));
                    }
                    made += call.results.len();
                }
            }
            // Most of the cost is the trimming afterwards.
            budget.spend(made * 6 * Numbering::COST)?;
            piece += 1;
        }
        let accepted =
            calls[cfg.start * states].results.iter().filter(|(_, end)| self.finals[*end]);
        pieces.cfg.bodies[self.letters] = accepted.map(|&(result, _)| vec![result]).collect();
        Some(pieces.cfg.trimmed())
    }
}
