//! A student's work on the tasks that are answered as a whole.

use super::attempt::SEPARATOR;
use crate::progress::FinalScore;
use cfg_tutor_practice::TaskKind;
use cfg_tutor_text::NamedEnum;
use std::collections::BTreeMap;

/// How far an answer has come since it was last changed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum AnswerStage {
    #[default]
    Writing,
    Submitted,
    /// It was judged, and that is in the score.
    Counted,
    Accepted,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TaskAnswer {
    pub text: String,
    pub stage: AnswerStage,
    pub score: FinalScore,
}

/// One for each kind of task that was begun.
pub type Replies = BTreeMap<TaskKind, TaskAnswer>;

pub(super) fn format_replies(replies: &Replies) -> String {
    let format = |(kind, TaskAnswer { text, stage, score }): (&TaskKind, &TaskAnswer)| {
        format!("{} {} {}:{text}{SEPARATOR}", kind.name(), stage.name(), score.serialize())
    };
    replies.iter().map(format).collect()
}

pub(super) fn read_replies(value: &str) -> Replies {
    let read = |formatted: &str| {
        let (label, text) = formatted.split_once(':')?;
        let fields: Vec<&str> = label.split(' ').collect();
        let [kind, stage, score @ ..] = &fields[..] else { return None };
        let reply = TaskAnswer {
            text: text.to_owned(),
            stage: AnswerStage::from_name(stage, "").ok()?,
            score: FinalScore::read(score)?,
        };
        Some((TaskKind::from_name(kind, "").ok()?, reply))
    };
    value.split(SEPARATOR).filter_map(read).collect()
}
