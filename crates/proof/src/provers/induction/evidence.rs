//! Guesses which symbols of the target cover a sequence of symbols, by parsing some of its words.

use cfg_tutor_grammar::automata::{Cfg, Letter, Numbering};
use cfg_tutor_grammar::random::Random;
use cfg_tutor_grammar::work::Budget;

const RANDOM_SAMPLES: usize = 6;
const MIXED_TESTS: usize = 6;
const MAX_TEST_LENGTH: usize = 40;

/// Symbols of the target, each as the bit of its number.
pub(super) type Symbols = u128;

pub(super) fn has(symbols: Symbols, symbol: usize) -> bool {
    symbols >> symbol & 1 == 1
}

pub(super) fn members(mut symbols: Symbols) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (symbols != 0).then_some(symbols.trailing_zeros() as usize);
        symbols &= symbols.wrapping_sub(1);
        lowest
    })
}

/// What covers a sequence.
#[derive(Clone, Copy)]
pub(super) struct Cover {
    /// The words that were tried make these likely.
    pub likely: Symbols,
    /// Those among them that have a rule which fits the sequence, part by part.
    pub by_rule: Symbols,
}

pub(super) struct TestWords {
    /// The target's symbols, then one for each tail of its bodies, then the source's variables. Its
    /// start is the source's.
    pub both: Cfg,
    pub target_start: usize,
    /// The rules of the target and of the tails, with at most two symbols to a body.
    pub binary: Vec<Vec<Vec<usize>>>,
    /// The number of the first tail.
    pub first_tail: usize,
    /// For each symbol, itself and all that derive it by unit rules.
    above: Vec<Symbols>,
    /// Each first symbol of a body has its second ones here, with what derives the two.
    pairs: Vec<Vec<(usize, Symbols)>>,
    /// Some words of each symbol, a shortest one first.
    samples: Vec<Vec<Vec<Letter>>>,
    sequences: Numbering,
    covers: Vec<Cover>,
    words: Numbering,
    derivers: Vec<Symbols>,
    random: Random,
}

/// Adds a variable for each tail, and returns the short bodies of all variables.
fn split_bodies(cfg: &mut Cfg) -> Vec<Vec<Vec<usize>>> {
    let (mut binary, mut tails, first_tail) = (Vec::new(), Numbering::default(), cfg.bodies.len());
    while let Some(mut bodies) = cfg.bodies.get(binary.len()).cloned() {
        for body in bodies.iter_mut().filter(|body| body.len() > 2) {
            let tail = first_tail + tails.of(&body[1..]);
            if tail == cfg.bodies.len() {
                cfg.add_variable(vec![body[1..].to_vec()]);
            }
            *body = vec![body[0], tail];
        }
        binary.push(bodies);
    }
    binary
}

fn samples(cfg: &Cfg, random: &mut Random) -> Vec<Vec<Vec<Letter>>> {
    let shortest = cfg.shortest_words();
    let of_symbol = |symbol: usize| {
        let mut words = Vec::from_iter(shortest.word(&[symbol]));
        let by_body = cfg.bodies[symbol].iter().map(|body| shortest.word(body));
        let by_chance = (0..RANDOM_SAMPLES)
            .map(|count| cfg.random_word(&shortest, &[symbol], 2 + count, random));
        for word in by_body.chain(by_chance).flatten() {
            if !words.contains(&word) {
                words.push(word);
            }
        }
        words
    };
    (0..cfg.bodies.len()).map(of_symbol).collect()
}

impl TestWords {
    /// `None` if the target has too many symbols.
    pub fn new(source: &Cfg, target: &Cfg, budget: &mut Budget) -> Option<Self> {
        (target.size() <= 8 * Symbols::BITS as usize).then_some(())?;
        let mut both = target.clone();
        let binary = Some(split_bodies(&mut both))
            .filter(|binary| binary.len() <= Symbols::BITS as usize)?;
        both.start = both.absorb(source);
        budget.spend(200 * both.size())?;
        let mut above: Vec<Symbols> = (0..binary.len()).map(|symbol| 1 << symbol).collect();
        let rules = || {
            binary
                .iter()
                .enumerate()
                .flat_map(|(head, bodies)| bodies.iter().map(move |body| (head, body)))
        };
        for _ in target.variables() {
            for (head, body) in rules().filter(|(_, body)| body.len() == 1) {
                above[body[0]] |= above[head];
            }
        }
        let mut pairs = vec![Vec::new(); binary.len()];
        for (head, body) in rules().filter(|(_, body)| body.len() == 2) {
            pairs[body[0]].push((body[1], above[head]));
        }
        let mut random = Random::new(0, 0);
        Some(Self {
            samples: samples(&both, &mut random),
            both,
            target_start: target.start,
            first_tail: target.bodies.len(),
            binary,
            above,
            pairs,
            sequences: Numbering::default(),
            covers: Vec::new(),
            words: Numbering::default(),
            derivers: Vec::new(),
            random,
        })
    }

    fn combine(&self, left: Symbols, right: Symbols) -> Symbols {
        let mut heads = 0;
        for first in members(if right == 0 { 0 } else { left }) {
            for &(second, derivers) in &self.pairs[first] {
                if has(right, second) {
                    heads |= derivers;
                }
            }
        }
        heads
    }

    /// The CYK algorithm.
    fn parse(&mut self, word: &[Letter], budget: &mut Budget) -> Option<Symbols> {
        budget.spend(Numbering::COST + word.len())?;
        if let Some(known) = self.words.find(word) {
            return Some(self.derivers[known]);
        }
        let (width, mut work) = (word.len() + 1, 0);
        let mut table: Vec<Symbols> = vec![0; width * width];
        for from in (0..word.len()).rev() {
            table[from * width + from + 1] = self.above[word[from]];
            for cut in from + 1..word.len() {
                let left = table[from * width + cut];
                for to in (cut + 1..width).take_while(|_| left != 0) {
                    table[from * width + to] |= self.combine(left, table[cut * width + to]);
                    work += 4;
                }
            }
        }
        budget.spend(work + table.len())?;
        self.words.of(word);
        self.derivers.push(table[word.len()]);
        self.derivers.last().copied()
    }

    pub fn cover(&mut self, sequence: &[usize], budget: &mut Budget) -> Option<Cover> {
        budget.spend(Numbering::COST)?;
        if let Some(known) = self.sequences.find(sequence) {
            return Some(self.covers[known]);
        }
        let mut by_rule = match *sequence {
            [only] => self.above.get(only).copied().unwrap_or(0),
            _ => 0,
        };
        for cut in 1..sequence.len() {
            let left = self.cover(&sequence[..cut], budget)?.likely;
            if left != 0 {
                let right = self.cover(&sequence[cut..], budget)?.likely;
                by_rule |= self.combine(left, right);
            }
        }
        let likely = self.survivors(sequence, by_rule, budget)?;
        self.sequences.of(sequence);
        self.covers.push(Cover { likely, by_rule: by_rule & likely });
        self.covers.last().copied()
    }

    /// What derives each word that is tried. It stops once no more than `expected` are left.
    fn survivors(
        &mut self,
        sequence: &[usize],
        expected: Symbols,
        budget: &mut Budget,
    ) -> Option<Symbols> {
        // A test varies one symbol's word, or else all of them.
        let counts: Vec<usize> =
            sequence.iter().map(|&symbol| self.samples[symbol].len()).collect();
        let varied = counts
            .iter()
            .enumerate()
            .flat_map(|(at, &count)| (1..count).map(move |sample| Some((at, sample))));
        let tests = [Some((0, 0))].into_iter().chain([None; MIXED_TESTS]).chain(varied);
        let mut left: Option<Symbols> = None;
        for test in tests {
            let mut word = Vec::new();
            for (at, &symbol) in sequence.iter().enumerate() {
                let sample = match test {
                    Some((varied, sample)) => {
                        if varied == at {
                            sample
                        } else {
                            0
                        }
                    }
                    None => self.random.below(counts[at].max(1) as u64) as usize,
                };
                word.extend(self.samples[symbol].get(sample)?);
            }
            if word.len() <= MAX_TEST_LENGTH
                || (left.is_none() && word.len() <= 3 * MAX_TEST_LENGTH)
            {
                left = Some(left.unwrap_or(Symbols::MAX) & self.parse(&word, budget)?);
            }
            if left? & !expected == 0 {
                break;
            }
        }
        left
    }
}
