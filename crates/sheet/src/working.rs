//! A student's work on a sheet, and what each of their actions does to it.

use crate::content::Sheet;
use crate::hand_in::HandIn;
use crate::item::Item;
use crate::names::plain_name;
use cfg_tutor_practice::tasks::Grade;
use std::collections::{BTreeMap, BTreeSet};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Working {
    pub hand_in: HandIn,
    /// The tasks whose present answers were submitted for a check, and what came of those.
    checked: BTreeSet<String>,
    standings: BTreeMap<String, Grade>,
    /// A task stays solved while the student tries other answers.
    solved: BTreeSet<String>,
    /// What the last opening replaced, if that had answers.
    pub put_aside: Option<HandIn>,
    /// The name that the answers were written under, once the student has changed it.
    pub former_name: Option<String>,
    /// Whether the student has done anything since the work was loaded.
    pub is_changed: bool,
}

#[derive(Clone, Debug)]
pub enum Act {
    Name(String),
    Answer(String, String),
    Check(String),
    Judged(String, Grade),
    /// The student opens a file, or starts again.
    Open(HandIn),
    /// A host gives what it kept. That counts only while the student has done nothing.
    Restore(HandIn),
    /// Draws the next exercises for the tasks with these ids, where a count stands in for the name.
    Redraw(Vec<String>),
}

impl Act {
    pub fn redraw(sheet: &Sheet) -> Self {
        Self::Redraw(
            sheet
                .tasks()
                .filter(|task| task.depends_on_name())
                .map(|task| task.id.clone())
                .collect(),
        )
    }
}

impl Working {
    /// Answers that were kept get their verdicts back.
    pub fn of(hand_in: HandIn) -> Self {
        Self { checked: hand_in.answers.keys().cloned().collect(), hand_in, ..Self::default() }
    }

    pub fn apply(&mut self, act: Act) {
        match act {
            Act::Name(name) => self.rename(name),
            Act::Answer(id, answer) => {
                self.checked.remove(&id);
                self.standings.remove(&id);
                self.hand_in.answers.insert(id, answer);
                self.is_changed = true;
            }
            Act::Check(id) => _ = self.checked.insert(id),
            Act::Judged(id, grade) if self.checked.contains(&id) => {
                if grade.is_accepted() {
                    self.solved.insert(id.clone());
                }
                self.standings.insert(id, grade);
            }
            Act::Open(hand_in) => {
                let put_aside = Some(std::mem::take(&mut self.hand_in))
                    .filter(|old| !old.answers.is_empty() && *old != hand_in);
                *self = Self { put_aside, is_changed: true, ..Self::of(hand_in) };
            }
            Act::Restore(hand_in) if !self.is_changed && hand_in != self.hand_in => {
                *self = Self::of(hand_in)
            }
            Act::Redraw(ids) => {
                let count: u32 = self.hand_in.name.parse().unwrap_or(0);
                self.apply(Act::Name(count.wrapping_add(1).to_string()));
                for id in ids {
                    self.solved.remove(&id);
                    self.apply(Act::Answer(id, String::new()));
                }
            }
            Act::Judged(..) | Act::Restore(_) => {}
        }
    }

    fn rename(&mut self, name: String) {
        let old = std::mem::replace(&mut self.hand_in.name, name);
        let has_answers = self.hand_in.answers.values().any(|answer| !answer.is_empty());
        let former = self.former_name.take().unwrap_or(old);
        let differs = !former.is_empty() && plain_name(&former) != plain_name(&self.hand_in.name);
        (self.former_name, self.is_changed) = ((has_answers && differs).then_some(former), true);
    }

    pub fn is_checked(&self, id: &str) -> bool {
        self.checked.contains(id)
    }

    pub fn grade(&self, id: &str) -> Option<Grade> {
        self.standings.get(id).copied()
    }

    pub fn unanswered<'a>(&self, sheet: &'a Sheet) -> Vec<&'a str> {
        sheet
            .tasks()
            .map(|task| task.id.as_str())
            .filter(|id| !self.hand_in.is_answered(id))
            .collect()
    }

    pub fn unsolved<'a>(&self, sheet: &'a Sheet) -> Vec<&'a str> {
        let ids = sheet.tasks().map(|task| task.id.as_str());
        ids.filter(|id| !self.solved.contains(*id)).collect()
    }

    /// What the student has written, or else what the task opens with.
    pub fn answer<'a>(&'a self, task: &'a Item) -> &'a str {
        self.hand_in.answers.get(&task.id).unwrap_or(&task.beginning)
    }
}
