//! The tasks that are answered as a whole. Each has a question, an answer as text, a check and
//! hints, in a file of its own. Practise, lessons, sheets and the command line all use these.

mod ambiguous;
mod by_phase;
mod choose;
mod convert;
mod cyk;
mod derivation;
mod derive;
mod design;
mod judgement;
mod models;
mod pairs;
mod pump;
mod rules;
mod run;
mod sets;
mod words;

pub use ambiguous::Ambiguous;
pub use by_phase::{ByPhase, Outcome};
pub use choose::Choose;
pub(crate) use convert::Convert;
pub use cyk::Table;
pub use derivation::Grown;
pub use judgement::{Evidence, Judgement, Remark, Standing, Suggestion};
pub use pump::Cutting;
pub use words::Examples;

use crate::bank::{Problem, Wanted};
use crate::feedback::members::Candour;
use crate::feedback::recipes::Recipe;
use crate::kind::TaskKind;
use cfg_tutor_core::explain::experiments;
use cfg_tutor_core::machines::Construction;
use cfg_tutor_core::words::{Direction, Language, Word};
use cfg_tutor_core::{Plan, Reading, Source, Target, read, read_with_pauses};
use cfg_tutor_grammar::closure::SetKind;
use cfg_tutor_grammar::limits::ANSWER_BYTES;
use cfg_tutor_grammar::{Grammar, Symbol};
use cfg_tutor_notation::{Pen, ReadOptions};
use cfg_tutor_text::{Error, Note, Text, excerpt, grouped, say};
use derive::Derive;
use design::Design;
use pairs::Pairs;
use rules::Standard;
use run::Run;
use sets::Set;
use std::sync::Arc;

const MOST_REASONS: usize = 8;

/// All that a task is made from, but for its text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Setting {
    pub kind: TaskKind,
    pub plan: Plan,
    pub reading: ReadOptions,
    pub word: Option<String>,
    /// Without one, a derivation may go in any order.
    pub direction: Option<Direction>,
    pub wanted: Wanted,
    /// How many words are wanted in the language, and how many outside it.
    pub count: Option<usize>,
    pub max_length: Option<usize>,
    pub machine: Option<Construction>,
    pub problem: Option<&'static Problem>,
    /// The form that a designed grammar must be in.
    pub form: Option<Target>,
    /// The answer that the task opens with.
    pub beginning: String,
    /// Whether the user has brought the question along with the answer, as in “Check my answer”. Then
    /// nothing is secret, any size goes, and a language may be given by a grammar or by a PDA.
    pub is_own_question: bool,
}

#[expect(clippy::large_enum_variant, reason = "a task is made once, and then shared")]
pub enum Task {
    Set(Set),
    Pairs(Pairs),
    Convert(Convert),
    Cyk(Table),
    Derive(Derive),
    Ambiguous(Ambiguous),
    Words(Examples),
    Design(Design),
    Run(Run),
    Pump(Cutting),
    Choose(Choose),
}

/// What a task says before there is an answer.
pub struct Wording {
    pub prompt: Text,
    /// How an answer is written.
    pub format: &'static str,
    pub recipe: Option<Recipe>,
    /// Each says more than the one before, and none gives the answer.
    pub hints: Vec<Text>,
}

impl Task {
    /// The errors say why the text and the setting make no task that can be answered.
    pub async fn set(text: &str, setting: &Setting) -> Result<Self, Vec<Error>> {
        if setting.kind == TaskKind::Choose {
            return Choose::read(text).map(Self::Choose).map_err(|error| vec![error]);
        }
        Self::of_reading(read_with_pauses(text, &setting.reading).await, setting).await
    }

    /// As [`Self::set`], for a question that has been read.
    pub async fn of_reading(reading: Reading, setting: &Setting) -> Result<Self, Vec<Error>> {
        let Reading { source, description, notes, .. } = reading;
        let task = match (description, source) {
            (Some(description), _) if setting.kind.takes_a_description() => {
                Self::on_language(Language::Described(description), None, notes, setting).await
            }
            (_, source) => Self::on_source(source?, notes, setting).await,
        };
        task.map_err(|error| vec![error])
    }

    async fn on_source(source: Source, notes: Vec<Note>, setting: &Setting) -> Result<Self, Error> {
        let grammar = source.full_grammar().clone();
        Ok(match setting.kind {
            TaskKind::Nullable => Self::Set(Set::new(grammar, SetKind::Nullable)),
            TaskKind::Generating => Self::Set(Set::new(grammar, SetKind::Generating)),
            TaskKind::Reachable => Self::Set(Set::new(grammar, SetKind::Reachable)),
            TaskKind::UnitPairs => Self::Pairs(Pairs::new(grammar)?),
            TaskKind::Convert => Self::Convert(Convert::new(source, notes, setting).await?),
            TaskKind::Cyk => Self::Cyk(Table::new(&grammar, setting).await?),
            TaskKind::Derive => Self::Derive(Derive::new(grammar, setting).await?),
            TaskKind::Ambiguous => Self::Ambiguous(Ambiguous::new(grammar, setting).await?),
            TaskKind::Run => Self::Run(Run::new(&source, setting).await?),
            TaskKind::Pump if source.pda().is_some() => {
                return Err(Error::new("This task needs a grammar, and not a PDA."));
            }
            TaskKind::Pump => Self::Pump(Cutting::new(grammar, setting).await?),
            TaskKind::Words | TaskKind::Design | TaskKind::Choose => {
                let language = source.lean_grammar().into();
                return Self::on_language(language, Some(source), notes, setting).await;
            }
        })
    }

    async fn on_language(
        language: Language,
        source: Option<Source>,
        notes: Vec<Note>,
        setting: &Setting,
    ) -> Result<Self, Error> {
        Ok(if setting.kind == TaskKind::Words {
            Self::Words(Examples::new(language, source, setting).await?)
        } else {
            Self::Design(Design::new(language, source, notes, setting).await)
        })
    }

    pub fn wording(&self) -> Wording {
        match self {
            Self::Set(task) => task.wording(),
            Self::Pairs(task) => task.wording(),
            Self::Convert(task) => task.wording(),
            Self::Cyk(task) => task.wording(),
            Self::Derive(task) => task.wording(),
            Self::Ambiguous(task) => task.wording(),
            Self::Words(task) => task.wording(),
            Self::Design(task) => task.wording(),
            Self::Run(task) => task.wording(),
            Self::Pump(task) => task.wording(),
            Self::Choose(task) => task.wording(),
        }
    }

    /// What a grammar is held to beside its language, if there is anything.
    pub fn request(&self) -> Option<Text> {
        match self {
            Self::Convert(task) => Some(task.wording().prompt),
            Self::Design(task) => task.request_for_form(),
            _ => None,
        }
    }

    /// What the student is shown. A design task's reference is not.
    pub fn given(&self) -> Shown<'_> {
        match self {
            Self::Set(Set { grammar, .. })
            | Self::Pairs(Pairs { grammar, .. })
            | Self::Derive(Derive { grammar, .. })
            | Self::Pump(Cutting { grammar, .. })
            | Self::Ambiguous(Ambiguous { grammar, .. }) => Shown::Grammar(grammar),
            Self::Cyk(task) => Shown::Grammar(&task.cyk.grammar),
            Self::Convert(task) => Shown::of(task.conversion.source()),
            Self::Run(task) => Shown::Pda(&task.pda),
            Self::Words(Examples { source: Some(source), .. }) => Shown::of(source),
            Self::Words(Examples { language, .. })
            | Self::Design(Design { standard: Standard { language, .. }, .. }) => {
                language.description().map_or(Shown::Nothing, Shown::Description)
            }
            Self::Choose(_) => Shown::Nothing,
        }
    }

    /// The candour changes the words, and never the standing or the credit.
    pub async fn check(&self, answer: &str, candour: Candour) -> Judgement {
        if answer.trim().is_empty() {
            return Judgement::unanswered();
        }
        let takes_any_size = matches!(
            self,
            Self::Convert(Convert { standard, .. }) | Self::Design(Design { standard, .. })
                if standard.is_own_question
        );
        if answer.len() > ANSWER_BYTES && !takes_any_size {
            let limit = grouped(ANSWER_BYTES);
            return Judgement::unreadable(format!("It is longer than {limit} characters."));
        }
        match self {
            Self::Set(task) => task.check(answer, candour),
            Self::Pairs(task) => task.check(answer, candour),
            Self::Convert(task) => task.check(answer, candour).await,
            Self::Cyk(task) => task.check(answer, candour),
            Self::Derive(task) => task.check(answer),
            Self::Ambiguous(task) => task.check(answer),
            Self::Words(task) => task.check(answer, candour).await,
            Self::Design(task) => task.check(answer, candour).await,
            Self::Run(task) => task.check(answer),
            Self::Pump(task) => task.check(answer).await,
            Self::Choose(task) => task.check(answer),
        }
    }

    /// An answer that the check accepts. A described language may have none that the tutor knows.
    pub async fn model(&self) -> Option<String> {
        Some(match self {
            Self::Set(task) => task.model(),
            Self::Pairs(task) => task.model(),
            Self::Convert(task) => task.model(),
            Self::Cyk(task) => task.model(),
            Self::Derive(task) => task.model(),
            Self::Ambiguous(task) => task.model(),
            Self::Words(task) => task.model(),
            Self::Design(task) => task.model().await?,
            Self::Run(task) => task.model(),
            Self::Pump(task) => task.model(),
            Self::Choose(task) => task.model()?,
        })
    }

    /// Why the model answer is right.
    pub async fn reasons(&self) -> Text {
        let reasons = match self {
            Self::Set(task) => task.reasons(),
            Self::Pairs(task) => task.reasons(),
            Self::Cyk(task) => task.reasons(),
            Self::Convert(_) => vec![say!("The Convert view shows each step that leads there.")],
            Self::Derive(_) | Self::Run(_) => vec![say!(
                "Each step keeps the word within reach. Compare it with yours, step by step."
            )],
            Self::Pump(task) => vec![experiments::pumping(Pen(task.grammar.names()), &task.pumped)],
            Self::Ambiguous(_) | Self::Words(_) | Self::Design(_) | Self::Choose(_) => {
                let judgement =
                    self.check(&self.model().await.unwrap_or_default(), Candour::Telling).await;
                judgement.remarks.into_iter().map(|remark| remark.text).collect()
            }
        };
        reasons.into_iter().take(MOST_REASONS).fold(Text::default(), Text::then)
    }

    /// The same text for answers that differ only in their spelling, spacing and order.
    pub fn normal_form(&self, answer: &str) -> String {
        let sorted = |mut parts: Vec<String>| {
            parts.sort_unstable();
            parts.join("\n")
        };
        let as_read = match self {
            Self::Set(task) => Some(task.spell(&task.chosen(answer))),
            Self::Pairs(task) => Some(task.spell(&task.chosen(answer))),
            Self::Convert(_) | Self::Design(_) => {
                let source = read(answer, &ReadOptions::default())
                    .source
                    .ok()
                    .filter(|source| source.pda().is_none());
                source.map(|source| {
                    let (grammar, pen) =
                        (source.full_grammar(), Pen(source.full_grammar().names()));
                    grammar.start_name().to_owned()
                        + &sorted(
                            grammar.rules().iter().map(|rule| pen.rule(rule).to_string()).collect(),
                        )
                })
            }
            _ => None,
        };
        let plain = || {
            answer
                .replace("=>", "⇒")
                .replace("->", "→")
                .replace("|-", "⊢")
                .split_whitespace()
                .collect()
        };
        as_read.filter(|text| text != "{}").unwrap_or_else(plain)
    }

    /// For a derivation or a run: whether it can still end well, or where it went astray.
    pub async fn outlook(&self, answer: &str) -> Option<Text> {
        if let Self::Derive(task) = self {
            Some(task.outlook(answer).await)
        } else if let Self::Run(task) = self {
            Some(task.outlook(answer).await)
        } else {
            None
        }
    }
}

#[derive(Clone, Copy)]
pub enum Shown<'a> {
    Nothing,
    Grammar(&'a Arc<Grammar>),
    Pda(&'a Arc<cfg_tutor_grammar::pda::Pda>),
    Description(&'a Arc<cfg_tutor_grammar::description::Description>),
}

impl<'a> Shown<'a> {
    pub fn of(source: &'a Source) -> Self {
        source.pda().map_or(Self::Grammar(source.full_grammar()), Self::Pda)
    }
}

impl Setting {
    /// The task that a user sets by giving a question and an answer to check. With `compares_form`,
    /// the answer must be the result of the plan.
    #[must_use]
    pub fn for_own_question(self, is_described: bool, compares_form: bool) -> Self {
        let is_conversion = compares_form && !is_described;
        Self {
            kind: if is_conversion { TaskKind::Convert } else { TaskKind::Design },
            form: compares_form.then_some(self.plan.target),
            wanted: Wanted::Grammar,
            problem: None,
            is_own_question: true,
            ..self
        }
    }

    pub fn new(kind: TaskKind) -> Self {
        Self {
            kind,
            plan: Plan::default(),
            reading: ReadOptions::default(),
            word: None,
            direction: None,
            wanted: Wanted::default(),
            count: None,
            max_length: None,
            machine: None,
            problem: None,
            form: None,
            beginning: String::new(),
            is_own_question: false,
        }
    }

    fn word_text(&self) -> Result<&str, Error> {
        self.word.as_deref().ok_or_else(|| Error::new("This task needs a word, such as word=aab."))
    }

    fn word_in(&self, grammar: &Grammar) -> Result<Vec<Symbol>, Error> {
        let word = Word::read(self.word_text()?, grammar)?;
        match word.unknown {
            None => Ok(word.terminals),
            Some(name) => {
                Err(Error::new(format!("“{}” is not a terminal of this grammar.", excerpt(&name))))
            }
        }
    }
}
