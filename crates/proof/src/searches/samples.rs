//! Draws words from one of the two languages, to be tried in the other.

use crate::provers::LanguagePair;
use crate::sides::Side;
use cfg_tutor_core::words::WordList;
use cfg_tutor_grammar::automata::{Cfg, Letter};
use cfg_tutor_grammar::description::Description;
use cfg_tutor_grammar::limits::{MAX_WITNESS_TERMINALS, MAX_WORD_TERMINALS};
use cfg_tutor_grammar::random::Random;
use cfg_tutor_grammar::work::{Budget, Pausable, Status, pause};
use std::collections::VecDeque;

/// Parsing a longer word may take more work than all the shorter ones together.
pub(super) const LONG_WORD: usize = 200;
const FIRST_WORDS: usize = 30;
const MAX_FIRST_WORD_LENGTH: usize = 40;
const BUDGET_TO_LIST: usize = 5_000_000;
const RANDOM_WORDS: usize = 60;
const MAX_RULES_TRIED: usize = 3_000;
/// Each of the two repeated parts is at most this long.
const MAX_PART_LENGTH: u64 = 5;

/// The first non-empty words of a language, as far as they are cheap to list.
pub(super) async fn first_words(pair: &LanguagePair, side: Side) -> Vec<Vec<Letter>> {
    let language = &pair.languages[side];
    let mut list = WordList::new(language, FIRST_WORDS, MAX_FIRST_WORD_LENGTH);
    while list.effort() < BUDGET_TO_LIST && list.advance() == Status::Unfinished {
        pause().await;
    }
    let letter = |&terminal: &_| pair.alphabet.letter(language.hull().name(terminal));
    let words = list.words.iter().filter(|word| !word.is_empty());
    words.filter_map(|word| word.iter().map(letter).collect()).collect()
}

/// For each rule of a trimmed grammar, a short word whose tree uses it. `None` stands for a word that
/// is too long to write out.
pub(super) fn word_for_each_rule(cfg: &Cfg) -> Vec<Option<Vec<Letter>>> {
    let shortest = cfg.shortest_words();
    let (mut words, mut is_met) = (Vec::new(), vec![false; cfg.bodies.len()]);
    let mut open = VecDeque::from([(Vec::new(), cfg.start, Vec::new())]);
    is_met[cfg.start] = true;
    let mut terminals_left = 10 * MAX_WITNESS_TERMINALS;
    while let Some((before, variable, after)) = open.pop_front() {
        for body in cfg.bodies[variable].iter().take(MAX_RULES_TRIED.saturating_sub(words.len())) {
            let form = [&before[..], body, &after].concat();
            let word = shortest
                .word_within(&form, MAX_WITNESS_TERMINALS.min(terminals_left.max(LONG_WORD)));
            terminals_left = terminals_left.saturating_sub(word.as_ref().map_or(0, Vec::len));
            words.push(word);
            for (at, &symbol) in body.iter().enumerate() {
                if symbol < cfg.letters || std::mem::replace(&mut is_met[symbol], true) {
                    continue;
                }
                if form.len() > MAX_WORD_TERMINALS {
                    words.push(None);
                } else {
                    let at = before.len() + at;
                    open.push_back((form[..at].to_vec(), symbol, form[at + 1..].to_vec()));
                }
            }
        }
    }
    words
}

/// Words of a trimmed grammar, from more and more rules that are taken at random.
pub(super) async fn random_words(cfg: &Cfg) -> Vec<Vec<Letter>> {
    let (shortest, mut random) = (cfg.shortest_words(), Random::new(0, 0));
    let mut words = Vec::new();
    for count in 0..RANDOM_WORDS {
        words.extend(cfg.random_word(&shortest, &[cfg.start], 4 + count / 2, &mut random));
        pause().await;
    }
    words.retain(|word| word.len() <= LONG_WORD);
    words
}

/// Draws long words from a description that has no grammar. As in the pumping lemma, two parts of a
/// known word are repeated. The description itself then says whether it has the result.
pub(super) struct Pumps<'a> {
    description: &'a Description,
    known: Vec<Vec<Letter>>,
    random: Random,
}

impl<'a> Pumps<'a> {
    /// `None` for a language with a grammar, and where no word is known to begin with.
    pub async fn of(pair: &'a LanguagePair, side: Side) -> Option<Self> {
        let description = pair.languages[side].sieve()?;
        let mut known = first_words(pair, side).await;
        // The shortest words may be too long to list, and the other language may show some.
        let others = pair.grammars[side.other()].as_ref().map(word_for_each_rule);
        let budget = &mut Budget::new(BUDGET_TO_LIST);
        for word in others.into_iter().flatten().flatten().take(FIRST_WORDS) {
            if !word.is_empty() && description.contains_within(&word, budget) == Some(true) {
                known.push(word);
            }
            budget.pause_if_due().await;
        }
        (!known.is_empty()).then_some(Self { description, known, random: Random::new(0, 1) })
    }

    pub async fn word_longer_than(
        &mut self,
        length: usize,
        budget: &mut Budget,
    ) -> Option<Vec<Letter>> {
        if length >= MAX_WITNESS_TERMINALS {
            return None;
        }
        loop {
            budget.pause_if_due().await;
            let word = self.random.pick(&self.known);
            budget.spend(100 + word.len())?;
            let mut part = |from: usize| {
                let start = from + self.random.below((word.len() - from + 1) as u64) as usize;
                start..word.len().min(start + self.random.below(MAX_PART_LENGTH + 1) as usize)
            };
            let first = part(0);
            let second = part(first.end);
            let pumped = |copies: usize| {
                let parts: [&[Letter]; 5] = [
                    &word[..first.start],
                    &word[first.clone()].repeat(copies),
                    &word[first.end..second.start],
                    &word[second.clone()].repeat(copies),
                    &word[second.end..],
                ];
                parts.concat()
            };
            let (twice, growth) = (pumped(2), first.len() + second.len());
            if growth == 0 || !self.description.contains_within(&twice, budget)? {
                continue;
            }
            let long = pumped(2 + length.saturating_sub(word.len()) / growth);
            if twice.len() <= MAX_FIRST_WORD_LENGTH {
                self.known.push(twice);
            }
            if self.description.contains_within(&long, budget)? {
                return Some(long);
            }
        }
    }
}
