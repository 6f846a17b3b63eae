//! Grammars as plain numbers.

use super::Letter;
use super::dfa::Dfa;
use super::shortest::Shortest;
use crate::grammar::{Grammar, Rule};
use crate::graph::{components, reach};
use crate::names::{Names, Symbol};
use crate::random::Random;
use crate::work::Budget;
use std::ops::Range;

/// A body that is written into another is at most this long, so that bodies cannot keep doubling.
const MAX_INLINED_LENGTH: usize = 8;
/// A chain such as `X₂ → X₁ X₁` would otherwise double a body again and again.
const MAX_GROWN_LENGTH: usize = 256;

/// Terminals by name. Each is the letter of its position.
#[derive(Clone, Debug, Default)]
pub struct Alphabet(Names, Vec<Symbol>);

impl Alphabet {
    pub fn add_terminals(&mut self, grammar: &Grammar) {
        for terminal in grammar.terminals() {
            self.add(grammar.name(terminal));
        }
    }

    pub fn add(&mut self, name: &str) -> Letter {
        let symbol = self.0.terminal(name);
        if symbol.index() == self.1.len() {
            self.1.push(symbol);
        }
        symbol.index()
    }

    pub fn count(&self) -> usize {
        self.1.len()
    }

    pub fn name(&self, letter: Letter) -> &str {
        self.0.of(self.1[letter])
    }

    pub fn letter(&self, name: &str) -> Option<Letter> {
        self.0.find_terminal(name).map(Symbol::index)
    }

    /// The word in a grammar's own symbols, if it has them all.
    pub fn to_symbols(&self, word: &[Letter], grammar: &Grammar) -> Option<Vec<Symbol>> {
        word.iter().map(|&letter| grammar.names().find_terminal(self.name(letter))).collect()
    }
}

/// The symbols below `letters` are terminals, and have no bodies.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cfg {
    pub letters: usize,
    pub start: usize,
    pub bodies: Vec<Vec<Vec<usize>>>,
}

impl Cfg {
    /// It has a start, and no rule.
    pub fn new(letters: usize) -> Self {
        Self { letters, start: letters, bodies: vec![Vec::new(); letters + 1] }
    }

    /// The alphabet must have all of the grammar's terminals.
    pub fn of(grammar: &Grammar, alphabet: &Alphabet) -> Self {
        let mut cfg = Self::new(alphabet.count());
        let mut numbers = vec![cfg.start; grammar.names().count()];
        for symbol in grammar.symbols().into_iter().skip(1) {
            let letter = alphabet.letter(grammar.name(symbol)).filter(|_| symbol.is_terminal());
            numbers[symbol.index()] = letter.unwrap_or_else(|| cfg.add_variable(Vec::new()));
        }
        for rule in grammar.rules() {
            let body = rule.body.iter().map(|symbol| numbers[symbol.index()]).collect();
            cfg.bodies[numbers[rule.head.index()]].push(body);
        }
        cfg
    }

    /// A variable for each state.
    pub fn of_automaton(dfa: &Dfa) -> Self {
        let mut cfg = Self::new(dfa.letters);
        cfg.bodies.pop();
        for state in dfa.states() {
            let moves = dfa.live_moves(state).into_iter();
            let moves = moves.map(|(letter, to)| vec![letter, dfa.letters + to]);
            cfg.add_variable(moves.chain(dfa.finals[state].then(Vec::new)).collect());
        }
        cfg
    }

    /// Each terminal's index is its letter.
    pub(crate) fn to_grammar(&self, alphabet: &Alphabet) -> Grammar {
        let Alphabet(mut names, mut symbols) = alphabet.clone();
        let mut next = 0;
        symbols.extend(self.variables().map(|_| names.numbered("X", &mut next)));
        let rule = |(head, body): (usize, &[usize])| {
            Rule::new(symbols[head], body.iter().map(|&at| symbols[at]).collect::<Vec<_>>())
        };
        Grammar::new(names, symbols[self.start], self.rules().map(rule).collect())
    }

    pub fn add_variable(&mut self, bodies: Vec<Vec<usize>>) -> usize {
        self.bodies.push(bodies);
        self.bodies.len() - 1
    }

    /// Adds the variables of another grammar over the same letters, and returns its start.
    pub fn absorb(&mut self, other: &Self) -> usize {
        let shift = self.bodies.len() - self.letters;
        let moved = |&symbol: &usize| if symbol < other.letters { symbol } else { symbol + shift };
        for bodies in &other.bodies[other.letters..] {
            self.add_variable(bodies.iter().map(|body| body.iter().map(moved).collect()).collect());
        }
        other.start + shift
    }

    pub fn variables(&self) -> Range<usize> {
        self.letters..self.bodies.len()
    }

    pub fn rules(&self) -> impl Iterator<Item = (usize, &[usize])> {
        let of_head = |head: usize| self.bodies[head].iter().map(move |body| (head, &body[..]));
        self.variables().flat_map(of_head)
    }

    /// The symbols of all rules, heads included.
    pub fn size(&self) -> usize {
        self.rules().map(|(_, body)| 1 + body.len()).sum()
    }

    pub fn shortest_words(&self) -> Shortest {
        let is_terminal = (0..self.bodies.len()).map(|symbol| symbol < self.letters).collect();
        Shortest::new(is_terminal, self.rules().collect())
    }

    /// Applies some rules at random, and finishes in the shortest way. The grammar is trimmed.
    pub fn random_word(
        &self,
        shortest: &Shortest,
        symbols: &[usize],
        rules: usize,
        random: &mut Random,
    ) -> Option<Vec<Letter>> {
        let mut form = symbols.to_vec();
        for _ in 0..rules {
            let open: Vec<usize> =
                (0..form.len()).filter(|&at| !self.bodies[form[at]].is_empty()).collect();
            if open.is_empty() {
                break;
            }
            let at = random.pick(&open);
            let (bodies, is_last) = (&self.bodies[form[at]], open.len() == 1);
            // The last variable is kept alive if it can be, so that words grow.
            let growing: Vec<_> = bodies
                .iter()
                .filter(|body| !is_last || body.iter().any(|&symbol| symbol >= self.letters))
                .collect();
            let body = if growing.is_empty() || random.one_in(6) {
                random.pick(bodies)
            } else {
                random.pick(&growing).clone()
            };
            form.splice(at..=at, body);
        }
        shortest.word(&form)
    }

    fn mentions(&self) -> Vec<Vec<usize>> {
        self.bodies.iter().map(|bodies| bodies.concat()).collect()
    }

    /// The groups of variables that lead to each other, each after those that it uses.
    pub fn groups(&self) -> Vec<Vec<usize>> {
        let mut groups = components(&self.mentions());
        groups.retain(|group| group[0] >= self.letters);
        groups
    }

    /// Drops the useless variables. The start comes first, and stays even if it derives nothing.
    #[must_use]
    pub fn trimmed(mut self) -> Self {
        let shortest = self.shortest_words();
        for bodies in &mut self.bodies {
            bodies.retain(|body| shortest.length(body).is_some());
        }
        let mut is_reached = vec![false; self.bodies.len()];
        reach(&self.mentions(), vec![self.start], &mut is_reached);
        let others = self.variables().filter(|&other| is_reached[other] && other != self.start);
        let kept: Vec<usize> = (0..self.letters).chain([self.start]).chain(others).collect();
        let mut numbers = vec![0; self.bodies.len()];
        for (number, &symbol) in kept.iter().enumerate() {
            numbers[symbol] = number;
        }
        let mut bodies: Vec<_> =
            kept.iter().map(|&old| std::mem::take(&mut self.bodies[old])).collect();
        for symbol in bodies.iter_mut().flatten().flatten() {
            *symbol = numbers[*symbol];
        }
        Self { letters: self.letters, start: self.letters, bodies }
    }

    /// Trimmed, and without the variables that are only a name for one short body.
    #[must_use]
    pub fn tidied(self) -> Self {
        let mut cfg = self.trimmed();
        for variable in cfg.variables() {
            let [meaning] = &cfg.bodies[variable][..] else { continue };
            if variable == cfg.start || meaning.len() > MAX_INLINED_LENGTH {
                continue;
            }
            let meaning = meaning.clone();
            for body in cfg.bodies.iter_mut().flatten() {
                while body.len() < MAX_GROWN_LENGTH
                    && let Some(at) = body.iter().position(|&symbol| symbol == variable)
                {
                    body.splice(at..=at, meaning.iter().copied());
                }
            }
        }
        cfg.trimmed()
    }

    /// The same words and ε.
    #[must_use]
    pub fn with_empty_word(&self) -> Self {
        let mut cfg = self.clone();
        cfg.start = cfg.add_variable(vec![vec![self.start], Vec::new()]);
        cfg
    }

    /// The same words but for ε, with no ε-rule.
    pub fn without_empty_word(&self, budget: &mut Budget) -> Option<Self> {
        let shortest = self.shortest_words();
        let mut cfg = Self { bodies: vec![Vec::new(); self.bodies.len()], ..*self };
        for (head, body) in self.rules() {
            let mut copies = vec![Vec::new()];
            for &symbol in body {
                budget.spend(copies.len() * (body.len() + 16))?;
                let lacking =
                    if shortest.length(&[symbol]) == Some(0) { copies.clone() } else { Vec::new() };
                for copy in &mut copies {
                    copy.push(symbol);
                }
                copies.extend(lacking);
            }
            for copy in copies {
                budget.spend(cfg.bodies[head].len())?;
                if !copy.is_empty() && copy != [head] && !cfg.bodies[head].contains(&copy) {
                    cfg.bodies[head].push(copy);
                }
            }
        }
        Some(cfg.trimmed())
    }

    /// Every word backwards.
    #[must_use]
    pub fn reversed(&self) -> Self {
        let mut cfg = self.clone();
        for body in cfg.bodies.iter_mut().flatten() {
            body.reverse();
        }
        cfg
    }
}
