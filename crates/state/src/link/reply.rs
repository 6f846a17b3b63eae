//! A student's work on the tasks that are answered as a whole.

use super::attempt::SEPARATOR;
use crate::progress::Score;
use cfg_tutor_practice::TaskKind;
use cfg_tutor_text::Choice;
use std::collections::BTreeMap;

/// How far an answer has come since it was last changed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Stage {
    #[default]
    Writing,
    Submitted,
    /// It was judged, and that is in the score.
    Counted,
    Accepted,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Reply {
    pub text: String,
    pub stage: Stage,
    pub score: Score,
}

/// One for each kind of task that was begun.
pub type Replies = BTreeMap<TaskKind, Reply>;

pub(super) fn spell_replies(replies: &Replies) -> String {
    let spell = |(kind, Reply { text, stage, score }): (&TaskKind, &Reply)| {
        format!("{} {} {}:{text}{SEPARATOR}", kind.name(), stage.name(), score.spell())
    };
    replies.iter().map(spell).collect()
}

pub(super) fn read_replies(value: &str) -> Replies {
    let read = |spelled: &str| {
        let (label, text) = spelled.split_once(':')?;
        let fields: Vec<&str> = label.split(' ').collect();
        let [kind, stage, score @ ..] = &fields[..] else { return None };
        let reply = Reply {
            text: text.to_owned(),
            stage: Stage::named(stage, "").ok()?,
            score: Score::read(score)?,
        };
        Some((TaskKind::named(kind, "").ok()?, reply))
    };
    value.split(SEPARATOR).filter_map(read).collect()
}
