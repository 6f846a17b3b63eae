//! The other ways in which a text could be meant.

use super::{Answer, Candidate};
use cfg_tutor_grammar::{Grammar, Symbol};
use cfg_tutor_notation::{Treatment, could_mean_epsilon, is_xml};
use cfg_tutor_text::{ReadOption, Switch};

pub(super) fn switch(option: ReadOption, value: &str) -> Switch {
    Switch { option, value: value.to_owned(), label: String::new() }
}

impl Answer<'_> {
    /// The readings that are one departure away. None undoes an earlier departure.
    pub(super) fn switches(&self, candidate: &Candidate) -> Vec<Switch> {
        let offered = candidate.reading.notes.iter().filter_map(|note| note.switch.clone());
        let mut switches: Vec<Switch> = offered.collect();
        if candidate.is_pda() {
            // Who types a final state means it. A JFLAP file does not say how its PDA accepts.
            let is_open = is_xml(self.text.trim_start());
            switches.retain(|switch| is_open && switch.option == ReadOption::Accept);
        } else if let Some(grammar) = candidate.grammar() {
            switches.retain(|switch| switch.option != ReadOption::Start);
            switches.push(switch(ReadOption::Part, "last"));
            for symbol in self.context.foreign_symbols(grammar) {
                let name = grammar.name(symbol);
                if candidate.options.treatment(name).is_none() {
                    switches.extend(treatments(grammar, symbol).iter().map(|how| how.offer(name)));
                }
            }
            if !candidate.reading.declares_start {
                let starts = self.context.other_starts(grammar).into_iter();
                switches.extend(starts.map(|head| switch(ReadOption::Start, grammar.name(head))));
            }
        }
        switches.retain(|switch| {
            switch.option == ReadOption::Treat || candidate.options.value(switch.option).is_none()
        });
        // A remark that is read as symbols would make its rule look like a sentence to skip.
        if candidate.departures.iter().any(|earlier| earlier.value.ends_with("=terminal")) {
            switches.retain(|switch| switch.option != ReadOption::Part);
        }
        switches
    }
}

/// What else a symbol could be that the question does not have. A plain letter is just a mistake.
fn treatments(grammar: &Grammar, symbol: Symbol) -> &'static [Treatment] {
    let name = grammar.name(symbol);
    if matches!(name, "∅" | "Ø" | "φ" | "ϕ" | "Φ") {
        &[Treatment::Epsilon, Treatment::Nothing]
    } else if !name.contains(char::is_alphanumeric) {
        if grammar.rules().iter().any(|rule| *rule.body == [symbol]) {
            &[Treatment::Epsilon, Treatment::Remark, Treatment::Punctuation, Treatment::Separator]
        } else {
            &[Treatment::Remark, Treatment::Punctuation, Treatment::Separator]
        }
    } else if could_mean_epsilon(name) {
        &[Treatment::Epsilon]
    } else if symbol.is_terminal() && name.chars().count() > 1 {
        &[Treatment::Remark, Treatment::Separator]
    } else {
        &[]
    }
}
