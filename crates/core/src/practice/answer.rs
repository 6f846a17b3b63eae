//! Reads an answer in the light of the question, in each way that is plausible.

use crate::closure::reachable_from;
use crate::grammar::Grammar;
use crate::message::{ReadOption, Switch};
use crate::notation::{ReadOptions, Treatment, could_mean_epsilon, is_named_like_start};
use crate::reading::{Reading, read};
use std::sync::Arc;

const MOST_READINGS: usize = 24;
/// In bytes. A longer answer was not typed, and has one reading.
const LONGEST_TYPED: usize = 10_000;
const MOST_STARTS: usize = 4;

/// One way to read an answer.
pub struct Candidate {
    pub reading: Reading,
    /// How it departs from the plain reading.
    pub departures: Vec<Switch>,
    options: ReadOptions,
}

/// The plain reading first, and then the others, with the fewest departures first.
pub struct Answer(pub Vec<Candidate>);

impl Candidate {
    pub fn grammar(&self) -> Option<&Arc<Grammar>> {
        Some(self.reading.source.as_ref().ok()?.lean_grammar())
    }
}

impl Answer {
    pub fn read(text: &str, options: &ReadOptions, question: &Grammar) -> Self {
        let mut options = options.clone();
        // These say nothing of the answer.
        options.clear(ReadOption::Start);
        options.clear(ReadOption::Part);
        options.expect(
            question.terminals().into_iter().map(|terminal| question.names().of(terminal).clone()),
        );
        let mut candidates =
            vec![Candidate { reading: read(text, &options), departures: Vec::new(), options }];
        // Who types a final state means it. A JFLAP file does not say how its PDA accepts.
        let is_open =
            |switch: &Switch| switch.option != ReadOption::Accept || text.contains("<structure");
        let mut next = 0;
        while text.len() <= LONGEST_TYPED && next < candidates.len() {
            for switch in switches(&candidates[next], question).into_iter().filter(is_open) {
                if candidates.len() == MOST_READINGS {
                    return Self(candidates);
                }
                let mut options = candidates[next].options.clone();
                if options.add(switch.option, &switch.value).is_ok()
                    && candidates.iter().all(|known| known.options != options)
                {
                    let departures = [&candidates[next].departures[..], &[switch]].concat();
                    candidates.push(Candidate {
                        reading: read(text, &options),
                        departures,
                        options,
                    });
                }
            }
            next += 1;
        }
        Self(candidates)
    }

    /// The first reading that gives a grammar; or the plain one, with its errors.
    pub fn likeliest(&self) -> &Candidate {
        self.0.iter().find(|candidate| candidate.grammar().is_some()).unwrap_or(&self.0[0])
    }
}

/// The readings that are one departure away. None undoes an earlier departure.
fn switches(candidate: &Candidate, question: &Grammar) -> Vec<Switch> {
    let mut switches: Vec<Switch> =
        candidate.reading.notes.iter().filter_map(|note| note.switch.clone()).collect();
    if let Some(answer) = candidate.grammar() {
        if !candidate.reading.declares_start {
            switches.extend(other_starts(answer, question));
        }
        switches.extend(for_foreign_symbols(answer, &candidate.options));
    }
    switches.retain(|switch| {
        switch.option == ReadOption::Treat || candidate.options.value(switch.option).is_none()
    });
    // A remark that is read as symbols would make its rule look like a sentence to skip.
    if candidate.departures.iter().any(|earlier| earlier.option == ReadOption::Treat) {
        switches.retain(|switch| switch.option != ReadOption::Part);
    }
    switches
}

/// A start may be written last: a variable that no other leads to, or one that is named like a start.
fn other_starts(answer: &Grammar, question: &Grammar) -> Vec<Switch> {
    let is_root =
        |head| answer.rules().iter().all(|rule| rule.head == head || !rule.body.contains(&head));
    let is_named_so = |head| {
        answer.name(head).trim_end_matches(['0', '_', '\'']) == question.start_name()
            || is_named_like_start(answer.name(head))
    };
    // Beside a first head that is named like a start, a root that does not use it is only left over.
    let could_replace = |head| {
        !is_named_so(answer.start()) || reachable_from(answer, head).contains(answer.start())
    };
    let heads = answer.heads().filter(|&head| {
        head != answer.start() && (is_named_so(head) || (is_root(head) && could_replace(head)))
    });
    let switch = |head| Switch {
        option: ReadOption::Start,
        value: answer.name(head).to_owned(),
        label: String::new(),
    };
    heads.take(MOST_STARTS).map(switch).collect()
}

/// What else a symbol could be that the question does not have. A plain letter is just a mistake.
fn for_foreign_symbols(answer: &Grammar, options: &ReadOptions) -> Vec<Switch> {
    let mut switches = Vec::new();
    for symbol in answer.symbols() {
        let name = answer.name(symbol);
        let is_foreign = if symbol.is_terminal() {
            !options.expects(name)
        } else {
            answer.rules_of(symbol).is_empty()
        };
        if !is_foreign || options.treatment(name).is_some() {
            continue;
        }
        let treatments: &[Treatment] = if matches!(name, "∅" | "Ø" | "φ" | "ϕ" | "Φ") {
            &[Treatment::Epsilon, Treatment::Nothing]
        } else if !name.contains(char::is_alphanumeric) {
            &[Treatment::Epsilon, Treatment::Separator, Treatment::Remark, Treatment::Punctuation]
        } else if could_mean_epsilon(name) {
            &[Treatment::Epsilon]
        } else if symbol.is_terminal() && name.chars().count() > 1 {
            &[Treatment::Remark, Treatment::Separator]
        } else {
            &[]
        };
        switches.extend(treatments.iter().map(|treatment| treatment.offer(name)));
    }
    switches
}
