//! Reads an answer in the light of the question.
//!
//! The reading is chosen from the text and the question's symbols alone. Whether it makes the answer
//! right plays no part, or a slip could pass as another way of writing.

mod evidence;
mod rewrite;
mod start;
mod switches;

use cfg_tutor_core::{Reading, read_with_pauses};
use cfg_tutor_grammar::work::pause;
use cfg_tutor_grammar::{Grammar, Symbol};
use cfg_tutor_notation::{Highlight, ReadOptions};
use cfg_tutor_text::{ReadOption, Span, Switch};
use std::sync::Arc;

const MAX_DEPARTURES: usize = 6;
const MAX_READINGS: usize = 24;
/// An answer of more bytes was not typed, and has one reading.
const MAX_TYPED_BYTES: usize = 10_000;

/// What the reader of an answer knows of the question.
pub struct Context {
    question: Arc<Grammar>,
    /// Whether the student was to work on the question's rules, and so with its variables.
    shares_variables: bool,
    options: ReadOptions,
}

/// One way to read an answer.
#[derive(Clone)]
pub struct Candidate {
    pub reading: Reading,
    /// How it departs from the plain reading.
    pub departures: Vec<Switch>,
    options: ReadOptions,
}

pub struct Answer<'a> {
    text: &'a str,
    context: &'a Context,
    plain: Candidate,
    /// The reading that the text points to. It has errors only if no reading gives a grammar.
    pub(crate) chosen: Candidate,
}

impl Context {
    pub fn new(question: &Arc<Grammar>, shares_variables: bool, options: &ReadOptions) -> Self {
        let mut options = options.clone();
        // These say nothing of the answer.
        options.clear(ReadOption::Start);
        options.clear(ReadOption::Part);
        let terminals = question.terminals().into_iter();
        options.expect(terminals.map(|terminal| question.names().of(terminal).clone()));
        Self { question: question.clone(), shares_variables, options }
    }

    /// Whether the student was given a variable of this name.
    fn has_variable(&self, name: &str) -> bool {
        let is_in_use = |variable: Symbol| {
            !self.question.rules_of(variable).is_empty() || self.question.is_in_a_body(variable)
        };
        self.shares_variables && self.question.names().find_variable(name).is_some_and(is_in_use)
    }

    /// The terminals that the question lacks, and the new variables without rules.
    fn foreign_symbols(&self, answer: &Grammar) -> Vec<Symbol> {
        let is_foreign = |&symbol: &Symbol| {
            let name = answer.name(symbol);
            if symbol.is_terminal() {
                !self.options.expects(name)
            } else {
                answer.rules_of(symbol).is_empty() && !self.has_variable(name)
            }
        };
        answer.symbols().into_iter().filter(is_foreign).collect()
    }
}

impl Candidate {
    /// A PDA stands for its grammar.
    pub fn grammar(&self) -> Option<&Arc<Grammar>> {
        Some(self.reading.source.as_ref().ok()?.lean_grammar())
    }

    pub fn is_pda(&self) -> bool {
        self.reading.source.as_ref().is_ok_and(|source| source.pda().is_some())
    }

    /// `None` if the switch is not valid, or changes nothing.
    fn options_after(&self, switch: &Switch) -> Option<ReadOptions> {
        let mut options = self.options.clone();
        options.add(switch.option, &switch.value).ok()?;
        (options != self.options).then_some(options)
    }

    async fn switched(&self, text: &str, switch: Switch) -> Option<Self> {
        let options = self.options_after(&switch)?;
        pause().await;
        let reading = read_with_pauses(text, &options).await;
        Some(Self { reading, departures: [&self.departures[..], &[switch]].concat(), options })
    }

    /// The stretches of the text that have this mark here, and not in the other reading.
    fn newly_marked(&self, other: &Self, mark: Highlight) -> Vec<Span> {
        let is_new =
            |marked: &&(Span, Highlight)| marked.1 == mark && !other.reading.marks.contains(marked);
        self.reading.marks.iter().filter(is_new).map(|(span, _)| span.clone()).collect()
    }
}

impl<'a> Answer<'a> {
    pub async fn read(text: &'a str, context: &'a Context) -> Self {
        let options = context.options.clone();
        let reading = read_with_pauses(text, &options).await;
        let plain = Candidate { reading, departures: Vec::new(), options };
        let mut answer = Self { text, context, chosen: plain.clone(), plain };
        if text.len() > MAX_TYPED_BYTES {
            return answer;
        }
        if answer.chosen.grammar().is_none()
            && let Some(readable) = answer.other_readings().await.into_iter().next()
        {
            answer.chosen = readable;
        }
        while answer.chosen.departures.len() < MAX_DEPARTURES
            && let Some(evident) = answer.evident_departure().await
        {
            answer.chosen = evident;
        }
        answer
    }

    /// The plausible readings that give another grammar, those nearest to the chosen one first.
    pub(crate) async fn other_readings(&self) -> Vec<Candidate> {
        let mut found = vec![self.chosen.clone()];
        if !self.chosen.departures.is_empty() {
            found.push(self.plain.clone());
        }
        let mut next = 0;
        while self.text.len() <= MAX_TYPED_BYTES && next < found.len() {
            for switch in self.switches(&found[next]) {
                let is_new = found[next]
                    .options_after(&switch)
                    .is_some_and(|options| found.iter().all(|known| known.options != options));
                if is_new && found.len() < MAX_READINGS {
                    found.extend(found[next].switched(self.text, switch).await);
                }
            }
            next += 1;
        }
        let mut others: Vec<Candidate> = Vec::new();
        for candidate in found {
            let is_same = |known: &Candidate| known.grammar() == candidate.grammar();
            if candidate.grammar().is_some()
                && !is_same(&self.chosen)
                && !others.iter().any(is_same)
            {
                others.push(candidate);
            }
        }
        others
    }
}
