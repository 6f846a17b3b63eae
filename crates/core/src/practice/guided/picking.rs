//! The tasks that are answered by ticking: rounds, unit pairs, useless rules and CYK cells.

use super::{Fault, Feedback, Mistake, Practice, Task};
use crate::closure::{Closure, Fact, UnitPairs};
use crate::grammar::{Rule, Symbol};
use crate::transform::{Action, Finding, Phase};
use crate::words::Stretch;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Choice {
    Symbol(Symbol),
    Pair(Symbol, Symbol),
    Rule(Rule),
}

impl Practice {
    pub fn closure(&self) -> Option<&Closure> {
        if let Finding::Set(set) = &self.run.as_ref()?.finding { Some(set) } else { None }
    }

    pub fn unit_pairs(&self) -> Option<&UnitPairs> {
        if let Finding::Pairs(pairs) = &self.run.as_ref()?.finding { Some(pairs) } else { None }
    }

    /// The variables that are in some unit rule.
    pub fn paired_variables(&self) -> Vec<Symbol> {
        let units = || self.grammar.rules().iter().filter(|rule| rule.unit_target().is_some());
        self.grammar
            .variables()
            .into_iter()
            .filter(|&variable| units().any(|rule| rule.symbols().any(|symbol| symbol == variable)))
            .collect()
    }

    /// What can be ticked. Links store picks by their index here, so the order is fixed.
    pub fn choices(&self) -> Vec<Choice> {
        match self.task {
            Task::Round(_) => {
                let symbols = if self.phases[self.phase] == Phase::Reachable {
                    self.grammar.symbols()
                } else {
                    self.grammar.variables()
                };
                symbols
                    .into_iter()
                    .filter(|symbol| !self.known.contains(symbol))
                    .map(Choice::Symbol)
                    .collect()
            }
            Task::Cell(_) => self.grammar.heads().map(Choice::Symbol).collect(),
            Task::Pairs => {
                let variables = self.paired_variables();
                variables
                    .iter()
                    .flat_map(|&from| {
                        variables
                            .iter()
                            .filter(move |&&to| to != from)
                            .map(move |&to| Choice::Pair(from, to))
                    })
                    .collect()
            }
            Task::Strike => self.grammar.rules().iter().cloned().map(Choice::Rule).collect(),
            _ => Vec::new(),
        }
    }

    pub fn right_choices(&self) -> Vec<Choice> {
        let is_right = |choice: &Choice| match (choice, self.task) {
            (&Choice::Symbol(symbol), Task::Cell(cell)) => {
                self.cyk.iter().any(|cyk| cyk.variables(cell).any(|found| found.0 == symbol))
            }
            (&Choice::Symbol(symbol), _) => self.proof_from(symbol, &self.known).is_some(),
            (&Choice::Pair(from, to), _) => self.is_pair(from, to),
            (Choice::Rule(rule), _) => self.closure().is_some_and(|set| !set.contains_all_of(rule)),
        };
        self.choices().into_iter().filter(is_right).collect()
    }

    /// The fact that `symbol` joins, by the first rule that needs only `members`.
    pub fn proof_from(&self, symbol: Symbol, members: &[Symbol]) -> Option<Fact> {
        let proves = |rule: &Rule| match self.phases[self.phase] {
            Phase::Reachable => members.contains(&rule.head) && rule.body.contains(&symbol),
            _ => rule.head == symbol && rule.body.iter().all(|part| members.contains(part)),
        };
        self.grammar
            .rules()
            .iter()
            .position(proves)
            .map(|proof| Fact { symbol, proof: Some(proof) })
    }

    pub(super) fn judge_picks(&mut self, picked: Vec<Choice>, feedback: &mut Feedback) {
        let right = self.right_choices();
        let missed = || right.iter().filter(|choice| !picked.contains(choice));
        let unwanted = || picked.iter().filter(|choice| !right.contains(choice));
        let symbols = |choices: &mut dyn Iterator<Item = &Choice>| -> Vec<Symbol> {
            choices
                .filter_map(
                    |choice| if let Choice::Symbol(symbol) = choice { Some(*symbol) } else { None },
                )
                .collect()
        };
        feedback.mistakes = match self.task {
            Task::Round(_) => {
                self.round_mistakes(&symbols(&mut picked.iter()), &symbols(&mut missed()))
            }
            _ => unwanted()
                .map(|choice| self.unwanted(choice, &picked))
                .chain(missed().map(|choice| self.missed(choice, &picked)))
                .collect(),
        };
        if !feedback.mistakes.is_empty() {
            return self.misjudged.extend(symbols(&mut missed().chain(unwanted())));
        }
        let Some(run) = self.run.clone() else {
            let mut cells = self.cyk.iter().flat_map(|cyk| cyk.stretches()).map(Task::Cell);
            self.task = cells
                .find(|&task| task == self.task)
                .and_then(|_| cells.next())
                .unwrap_or(Task::Done);
            return feedback.settled = picked;
        };
        match self.task {
            Task::Round(round) if !picked.is_empty() => {
                self.known.extend(symbols(&mut picked.iter()));
                self.task = Task::Round(round + 1);
            }
            Task::Strike => self.complete_steps(run.step_count()),
            _ => self.complete_steps(
                (0..run.step_count())
                    .position(|step| run.action(step) == Action::Saturated)
                    .map_or(0, |last| last + 1),
            ),
        }
        feedback.settled = picked;
    }

    /// A student may use a symbol in the very round that adds it: that only gets there sooner.
    fn round_mistakes(&self, picked: &[Symbol], missed: &[Symbol]) -> Vec<Mistake> {
        let mut sound = self.known.clone();
        while let Some(&next) = picked
            .iter()
            .find(|&&symbol| !sound.contains(&symbol) && self.proof_from(symbol, &sound).is_some())
        {
            sound.push(next);
        }
        let unsound: Vec<Symbol> =
            picked.iter().copied().filter(|symbol| !sound.contains(symbol)).collect();
        let mut mistakes = Vec::new();
        for (index, &symbol) in unsound.iter().enumerate() {
            let is_member = self.closure().is_some_and(|set| set.contains(symbol));
            let leans_on = |other: Symbol, on: Symbol| {
                self.proof_from(other, &[&sound[..], &[on]].concat()).is_some()
            };
            // Of two that lean on each other, the first is the fresh mistake.
            let cause = unsound.iter().enumerate().find(|&(at, &other)| {
                at != index && leans_on(symbol, other) && (at < index || !leans_on(other, symbol))
            });
            let fault =
                if is_member { Fault::PickedTooEarly(symbol) } else { Fault::NotAMember(symbol) };
            mistakes.push(Mistake { fault, follows_from: cause.map(|(_, &other)| other) });
        }
        let facts = missed.iter().filter_map(|&symbol| self.proof_from(symbol, &self.known));
        let stopped = picked.is_empty() && self.task != Task::Round(0);
        mistakes.extend(facts.map(|fact| {
            if stopped { Fault::StoppedEarly(fact) } else { Fault::MissedMember(fact) }.into()
        }));
        mistakes
    }

    fn is_pair(&self, from: Symbol, to: Symbol) -> bool {
        self.unit_pairs()
            .is_some_and(|all| all.pairs().iter().any(|pair| (pair.from, pair.to) == (from, to)))
    }

    fn unwanted(&self, choice: &Choice, picked: &[Choice]) -> Mistake {
        match *choice {
            Choice::Pair(from, to) if self.is_pair(to, from) => {
                Fault::ReversedPair(from, to).into()
            }
            Choice::Pair(from, to) => {
                let leads_on = |other: &Choice| match *other {
                    Choice::Pair(first, middle)
                        if first == from
                            && middle != to
                            && !self.is_pair(from, middle)
                            && !self.is_pair(to, middle) =>
                    {
                        self.is_pair(middle, to).then_some(middle)
                    }
                    _ => None,
                };
                Mistake {
                    fault: Fault::NotAPair(from, to),
                    follows_from: picked.iter().find_map(leads_on),
                }
            }
            Choice::Rule(ref rule) => Fault::StruckUseful(rule.clone()).into(),
            Choice::Symbol(variable) => Fault::NotInCell(variable, self.cell()).into(),
        }
    }

    fn cell(&self) -> Stretch {
        if let Task::Cell(cell) = self.task { cell } else { Stretch { start: 0, length: 0 } }
    }

    fn missed(&self, choice: &Choice, picked: &[Choice]) -> Mistake {
        match *choice {
            Choice::Pair(from, to) => {
                let all = self.unit_pairs().into_iter();
                let chains = all.flat_map(|all| {
                    all.pairs()
                        .iter()
                        .filter(|pair| (pair.from, pair.to) == (from, to))
                        .map(|pair| all.chain(&self.grammar, pair))
                });
                let chain: Vec<Symbol> = chains.flatten().collect();
                let follows_from = chain[1..chain.len() - 1]
                    .iter()
                    .copied()
                    .find(|&middle| !picked.contains(&Choice::Pair(from, middle)));
                Mistake { fault: Fault::MissedPair(chain), follows_from }
            }
            Choice::Rule(ref rule) => {
                let is_outside =
                    |&symbol: &Symbol| self.closure().is_some_and(|set| !set.contains(symbol));
                let in_body = rule
                    .body
                    .iter()
                    .copied()
                    .find(is_outside)
                    .filter(|_| self.phases[self.phase] == Phase::Generating);
                let symbol = in_body.unwrap_or(rule.head);
                Mistake {
                    fault: Fault::KeptUseless(rule.clone(), symbol),
                    follows_from: self.misjudged.contains(&symbol).then_some(symbol),
                }
            }
            Choice::Symbol(variable) => {
                let cell = self.cell();
                let found = self.cyk.iter().flat_map(|cyk| {
                    let splits = cyk.variables(cell).filter(|found| found.0 == variable);
                    splits.flat_map(|(_, split)| {
                        cyk.rules_for(cell, split).into_iter().map(move |id| (id, split))
                    })
                });
                let mut found = found
                    .map(|(id, split)| (&self.grammar.rules()[id], split))
                    .filter(|(rule, _)| rule.head == variable);
                found
                    .next()
                    .map_or(Fault::NotInCell(variable, cell), |(rule, split)| {
                        Fault::MissedInCell(rule.clone(), cell.halves(split))
                    })
                    .into()
            }
        }
    }
}
