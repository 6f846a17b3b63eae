//! An instructor's work on the marks, which the browser keeps: the files, and the marks that were
//! given by hand. The tutor's own marks are not kept, since they are worked out afresh.

use super::archive::{Submission, check_size};
use super::marking::Student;
use crate::scores::rounded;
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, HashSet};
use std::rc::Rc;

const VERSION: usize = 1;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Gradebook {
    pub submissions: Rc<Vec<Submission>>,
    /// They are found by a file's key and a task's id.
    overrides: BTreeMap<String, f64>,
    comments: BTreeMap<String, String>,
}

/// A mark that is given by hand.
#[derive(Clone, Debug, PartialEq)]
pub struct Ruling {
    pub score: f64,
    /// The student sees this. It may be empty.
    pub comment: String,
}

#[derive(Serialize, Deserialize)]
struct SavedGradebook {
    version: usize,
    files: Vec<Submission>,
    overrides: BTreeMap<String, f64>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    comments: BTreeMap<String, String>,
}

fn place(file_key: u64, id: &str) -> String {
    format!("{file_key:x} {id}")
}

impl Gradebook {
    /// `None` for a damaged text or a later version, which must then be left as it is.
    pub fn read(text: &str) -> Option<Self> {
        if text.is_empty() {
            return Some(Self::default());
        }
        let stored = serde_json::from_str(text)
            .ok()
            .filter(|stored: &SavedGradebook| stored.version == VERSION)?;
        Some(Self {
            submissions: Rc::new(stored.files),
            overrides: stored.overrides,
            comments: stored.comments,
        })
    }

    pub fn text(&self) -> String {
        let stored = SavedGradebook {
            version: VERSION,
            files: self.submissions.to_vec(),
            overrides: self.overrides.clone(),
            comments: self.comments.clone(),
        };
        serde_json::to_string(&stored).unwrap_or_default()
    }

    /// A file that is here already, with the same name and the same text, is not added again.
    pub fn add(&mut self, new: Vec<Submission>) -> Result<(), String> {
        let known: HashSet<u64> = self.submissions.iter().map(Submission::key).collect();
        let fresh = new.into_iter().filter(|submission| !known.contains(&submission.key()));
        let all: Vec<Submission> = self.submissions.iter().cloned().chain(fresh).collect();
        check_size(&all)?;
        self.submissions = Rc::new(all);
        Ok(())
    }

    pub fn remove(&mut self, file_key: u64) {
        let mut rest = self.submissions.to_vec();
        if let Some(at) = rest.iter().position(|submission| submission.key() == file_key) {
            rest.remove(at);
        }
        self.submissions = Rc::new(rest);
    }

    /// Without a ruling, the tutor's score counts again.
    pub fn rule(&mut self, file_key: u64, id: &str, ruling: Option<Ruling>) {
        let place = place(file_key, id);
        self.overrides.remove(&place);
        self.comments.remove(&place);
        if let Some(Ruling { score, comment }) = ruling.filter(|given| given.score.is_finite()) {
            self.overrides.insert(place.clone(), rounded(score));
            if !comment.is_empty() {
                self.comments.insert(place, comment);
            }
        }
    }

    pub fn with_overrides(&self, students: &[Student]) -> Vec<Student> {
        let mut students = students.to_vec();
        for student in students.iter_mut().filter(|_| !self.overrides.is_empty()) {
            for mark in &mut student.marks {
                let place = place(student.key, &mark.item.id);
                mark.overridden =
                    self.overrides.get(&place).map(|score| score.clamp(0.0, mark.item.points));
                mark.comment = self.comments.get(&place).cloned().unwrap_or_default();
            }
        }
        students
    }
}
