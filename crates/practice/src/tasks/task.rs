//! A task of any kind: how it is set, and the way to its kind's own code.

use super::ambiguous::Ambiguous;
use super::choose::Choose;
use super::convert::Convert;
use super::cyk::Table;
use super::derive::Derive;
use super::design::Design;
use super::judgement::Judgement;
use super::pairs::Pairs;
use super::pump::Cutting;
use super::question::{Question, Shown, Wording};
use super::run::Run;
use super::sets::Set;
use super::setting::Setting;
use super::words::Examples;
use crate::feedback::members::Candour;
use crate::kind::{Parameter, TaskKind};
use cfg_tutor_core::conversion::Source;
use cfg_tutor_core::words::Language;
use cfg_tutor_core::{Reading, read_with_pauses};
use cfg_tutor_grammar::closure::SetKind;
use cfg_tutor_grammar::limits::ANSWER_BYTES;
use cfg_tutor_text::{Error, Note, Text, grouped};

const MAX_REASONS: usize = 8;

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

/// Evaluates `$body` with `$question` bound to the task's own type, whichever that is.
macro_rules! with_question {
    ($task:expr, $question:ident => $body:expr) => {
        match $task {
            Task::Set($question) => $body,
            Task::Pairs($question) => $body,
            Task::Convert($question) => $body,
            Task::Cyk($question) => $body,
            Task::Derive($question) => $body,
            Task::Ambiguous($question) => $body,
            Task::Words($question) => $body,
            Task::Design($question) => $body,
            Task::Run($question) => $body,
            Task::Pump($question) => $body,
            Task::Choose($question) => $body,
        }
    };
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
            (Some(description), _) if setting.kind.has(Parameter::Description) => {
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
            TaskKind::Pump => Self::Pump(Cutting::new(&source, setting).await?),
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
        with_question!(self, question => question.wording())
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
        with_question!(self, question => question.given())
    }

    /// `candour` changes the words, and never the standing or the credit.
    pub async fn check(&self, answer: &str, candour: Candour) -> Judgement {
        if answer.trim().is_empty() {
            return Judgement::unanswered();
        }
        let takes_any_size = with_question!(self, question => question.takes_any_size());
        if answer.len() > ANSWER_BYTES && !takes_any_size {
            let limit = grouped(ANSWER_BYTES);
            return Judgement::unreadable(format!("It is longer than {limit} characters."));
        }
        with_question!(self, question => question.check(answer, candour).await)
    }

    /// An answer that the check accepts. A described language may have none that the tutor knows.
    pub async fn model(&self) -> Option<String> {
        with_question!(self, question => question.model().await)
    }

    /// Why the model answer is right.
    pub async fn reasons(&self) -> Text {
        let reasons = with_question!(self, question => question.reasons().await);
        reasons.into_iter().take(MAX_REASONS).fold(Text::default(), Text::then)
    }

    pub fn lines_on_paper(&self) -> usize {
        with_question!(self, question => question.lines_on_paper())
    }

    /// The same text for answers that differ only in their spelling, spacing and order.
    pub fn canonical_form(&self, answer: &str) -> String {
        with_question!(self, question => question.canonical_form(answer)).unwrap_or_else(|| {
            let answer = answer.replace("=>", "⇒").replace("->", "→").replace("|-", "⊢");
            answer.split_whitespace().collect()
        })
    }

    /// For a derivation or a run: whether it can still end well, or where it went astray.
    pub async fn outlook(&self, answer: &str) -> Option<Text> {
        with_question!(self, question => question.outlook(answer).await)
    }
}
