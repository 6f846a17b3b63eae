//! Knuth's LR(1) automaton. If it has no conflict, a parser can read any word with one terminal of
//! lookahead and never has a choice. Each parse tree gives a run of that parser, so there is only one.

use cfg_tutor_grammar::automata::{Cfg, Letter, Numbering, Shortest};
use cfg_tutor_grammar::work::Budget;
use std::collections::VecDeque;

/// Letters, and after them the end of the word. There are 32 to a number on every machine.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Lookahead(pub Vec<usize>);

impl Lookahead {
    pub fn of(letters: usize, members: impl IntoIterator<Item = Letter>) -> Self {
        let mut set = vec![0; letters / 32 + 1];
        for letter in members {
            set[letter / 32] |= 1 << (letter % 32);
        }
        Self(set)
    }

    /// Says whether it grew.
    fn include(&mut self, other: &Self) -> bool {
        let mut has_grown = false;
        for (ours, theirs) in self.0.iter_mut().zip(&other.0) {
            has_grown |= theirs & !*ours != 0;
            *ours |= theirs;
        }
        has_grown
    }

    /// `None` if there is nothing.
    pub fn shared(&self, other: &Self) -> Option<Self> {
        let shared: Vec<usize> =
            self.0.iter().zip(&other.0).map(|(ours, theirs)| ours & theirs).collect();
        shared.iter().any(|&part| part != 0).then_some(Self(shared))
    }
}

/// A rule with a dot in its body. The next item of the list has the dot one symbol on.
pub(super) struct LrItem {
    pub head: usize,
    pub dot: usize,
    pub rest: Vec<usize>,
}

#[derive(Clone)]
pub(super) struct LrState {
    /// The items whose dot has just passed a symbol.
    pub kernel: Vec<(usize, Lookahead)>,
    pub moves: Vec<(usize, usize)>,
    pub reductions: Vec<(usize, Lookahead)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Precision {
    /// States that differ only in their lookaheads are one (LALR). That can only add conflicts.
    Merged,
    Canonical,
}

pub(super) struct Automaton {
    /// The grammar has a new start, whose only rule ends the parse.
    pub cfg: Cfg,
    pub shortest: Shortest,
    /// What each symbol's words can begin with.
    pub firsts: Vec<Lookahead>,
    pub items: Vec<LrItem>,
    /// Each variable's items with the dot at the front.
    fresh: Vec<Vec<usize>>,
    pub states: Vec<LrState>,
}

impl Automaton {
    /// The grammar is trimmed. A canonical automaton is only for proofs, and is given up at a conflict.
    pub(crate) async fn build(
        grammar: &Cfg,
        precision: Precision,
        budget: &mut Budget,
    ) -> Option<Self> {
        let mut automaton = Self::without_states(grammar, budget)?;
        let (letters, start) = (grammar.letters, automaton.fresh[automaton.cfg.start][0]);
        let kernel = vec![(start, Lookahead::of(letters, [letters]))];
        let (mut keys, mut open) = (Numbering::default(), VecDeque::new());
        automaton.enter(kernel, precision, &mut keys, &mut open);
        while let Some(state) = open.pop_front() {
            let (mut kernels, mut reductions) = (Vec::<(usize, Vec<_>)>::new(), Vec::new());
            for (item, lookahead) in automaton.closure(state, budget)? {
                let Some(&symbol) = automaton.items[item].rest.first() else {
                    reductions.push((item, lookahead));
                    continue;
                };
                budget.spend(Numbering::COST + kernels.len() + 4 * lookahead.0.len())?;
                match kernels.iter_mut().find(|(known, _)| *known == symbol) {
                    Some((_, kernel)) => kernel.push((item + 1, lookahead)),
                    None => kernels.push((symbol, vec![(item + 1, lookahead)])),
                }
            }
            let enter = |(symbol, kernel)| {
                (symbol, automaton.enter(kernel, precision, &mut keys, &mut open))
            };
            let moves = kernels.into_iter().map(enter).collect();
            (automaton.states[state].moves, automaton.states[state].reductions) =
                (moves, reductions);
            if precision == Precision::Canonical && automaton.has_conflict_in(state) {
                return None;
            }
            budget.pause_if_due().await;
        }
        Some(automaton)
    }

    fn without_states(grammar: &Cfg, budget: &mut Budget) -> Option<Self> {
        let mut cfg = grammar.clone();
        cfg.start = cfg.add_variable(vec![vec![grammar.start]]);
        let (mut items, mut fresh) = (Vec::new(), vec![Vec::new(); cfg.bodies.len()]);
        for (head, body) in cfg.rules() {
            budget.spend(body.len().saturating_mul(body.len()))?;
            fresh[head].push(items.len());
            items.extend((0..=body.len()).map(|dot| LrItem {
                head,
                dot,
                rest: body[dot..].to_vec(),
            }));
        }
        budget.spend(cfg.bodies.len().saturating_mul(cfg.letters / 32))?;
        let first_of =
            |symbol| Lookahead::of(cfg.letters, (symbol < cfg.letters).then_some(symbol));
        let firsts = (0..cfg.bodies.len()).map(first_of).collect();
        let mut automaton =
            Self { shortest: cfg.shortest_words(), firsts, cfg, items, fresh, states: Vec::new() };
        for group in automaton.cfg.groups() {
            let mut has_grown = true;
            while std::mem::take(&mut has_grown) {
                for &head in group.iter().rev() {
                    for body in &automaton.cfg.bodies[head] {
                        let first = automaton.first(body, &Lookahead::of(grammar.letters, []));
                        budget.spend(Numbering::COST + first.0.len() * body.len())?;
                        has_grown |= automaton.firsts[head].include(&first);
                    }
                }
            }
        }
        Some(automaton)
    }

    pub(crate) fn is_nullable(&self, symbol: usize) -> bool {
        self.shortest.length(&[symbol]) == Some(0)
    }

    /// What can come first in these symbols, if `after` can follow them.
    fn first(&self, symbols: &[usize], after: &Lookahead) -> Lookahead {
        let mut first = Lookahead::of(self.cfg.letters, []);
        for &symbol in symbols {
            first.include(&self.firsts[symbol]);
            if !self.is_nullable(symbol) {
                return first;
            }
        }
        first.include(after);
        first
    }

    /// The items of a state in order, each with what may follow its rule.
    fn closure(&self, state: usize, budget: &mut Budget) -> Option<Vec<(usize, Lookahead)>> {
        let mut follows: Vec<Option<Lookahead>> = vec![None; self.cfg.bodies.len()];
        let mut items = self.states[state].kernel.clone();
        let mut open = VecDeque::from(items.clone());
        while let Some((item, after)) = open.pop_front() {
            budget.spend(Numbering::COST + 4 * after.0.len())?;
            let Some((&next, rest)) = self.items[item].rest.split_first() else { continue };
            // `first` looks through every symbol that can vanish, and a body may have thousands.
            let vanishing = rest.iter().take_while(|&&symbol| self.is_nullable(symbol)).count();
            budget.spend(4 * vanishing * after.0.len())?;
            let first = self.first(rest, &after);
            let follow = follows[next].get_or_insert_with(|| Lookahead::of(self.cfg.letters, []));
            if follow.include(&first) {
                open.extend(self.fresh[next].iter().map(|&fresh| (fresh, follow.clone())));
            }
        }
        budget.spend(follows.len())?;
        for (fresh, follow) in self.fresh.iter().zip(follows) {
            items.extend(fresh.iter().filter_map(|&item| Some((item, follow.clone()?))));
        }
        items.sort_unstable_by_key(|(item, _)| *item);
        Some(items)
    }

    /// The state with this kernel. If it is new or has grown, it is to be looked at.
    fn enter(
        &mut self,
        kernel: Vec<(usize, Lookahead)>,
        precision: Precision,
        keys: &mut Numbering,
        open: &mut VecDeque<usize>,
    ) -> usize {
        let mut key = Vec::new();
        for (item, lookahead) in &kernel {
            key.push(*item);
            if precision == Precision::Canonical {
                key.extend(&lookahead.0);
            }
        }
        let state = keys.of(&key);
        let mut has_grown = state == self.states.len();
        if has_grown {
            self.states.push(LrState { kernel, moves: Vec::new(), reductions: Vec::new() });
        } else {
            for ((_, known), (_, new)) in self.states[state].kernel.iter_mut().zip(&kernel) {
                has_grown |= known.include(new);
            }
        }
        if has_grown && !open.contains(&state) {
            open.push_back(state);
        }
        state
    }

    pub(crate) fn after(&self, state: usize, symbol: usize) -> Option<usize> {
        self.states[state].moves.iter().find(|(moved_on, _)| *moved_on == symbol).map(|&(_, to)| to)
    }

    /// The letters that a state can read.
    pub(crate) fn shifts(&self, state: usize) -> Lookahead {
        let symbols = self.states[state].moves.iter().map(|&(symbol, _)| symbol);
        Lookahead::of(self.cfg.letters, symbols.filter(|&symbol| symbol < self.cfg.letters))
    }

    pub(crate) fn has_conflict(&self) -> bool {
        (0..self.states.len()).any(|state| self.has_conflict_in(state))
    }

    fn has_conflict_in(&self, state: usize) -> bool {
        let mut taken = self.shifts(state);
        self.states[state].reductions.iter().any(|(_, lookahead)| {
            let clashes = taken.shared(lookahead).is_some();
            taken.include(lookahead);
            clashes
        })
    }
}
