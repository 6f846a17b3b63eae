//! What a class got wrong in one task: the kinds of mistake, and the answers that are the same.

use super::marking::{Mark, Student};
use cfg_tutor_practice::Misconception;
use cfg_tutor_practice::tasks::Grade;
use std::collections::HashMap;

pub struct Summary {
    /// Each comes with the number of students who made it, the commonest first.
    pub mistakes: Vec<(Misconception, usize)>,
    /// The positions of the students who gave each wrong answer, the commonest first.
    pub groups: Vec<Vec<usize>>,
}

fn is_wrong(mark: &Mark) -> bool {
    !mark.judgement.grade.is_accepted() && mark.judgement.grade != Grade::Unanswered
}

impl Summary {
    /// `task` is a position among the sheet's tasks.
    pub fn of(students: &[Student], task: usize) -> Self {
        let (mut groups, mut known) = (Vec::<Vec<usize>>::new(), HashMap::new());
        for (position, student) in students.iter().enumerate() {
            let mark = &student.marks[task];
            if let Some(marked_task) = mark.task.as_ref().filter(|_| is_wrong(mark)) {
                // How the tutor read a doubtful answer does not show what was meant.
                let is_doubtful = mark.doubts().next().is_some();
                let form = if is_doubtful {
                    mark.answer.trim().to_owned()
                } else {
                    marked_task.canonical_form(&mark.answer)
                };
                // Students with exercises of their own never gave the same answer.
                let key = (std::rc::Rc::as_ptr(marked_task), form, mark.judgement.credit.to_bits());
                let group = *known.entry(key).or_insert(groups.len());
                groups.resize(groups.len().max(group + 1), Vec::new());
                groups[group].push(position);
            }
        }
        groups.sort_by_key(|group| std::cmp::Reverse(group.len()));
        let made = students.iter().flat_map(|student| student.marks[task].judgement.mistakes());
        Self { mistakes: Misconception::tally(made), groups }
    }
}
