//! The exercises that this browser has seen finished. Storage may be blocked or full; then they are
//! kept until the page is closed.
//!
//! The format is a line `version 1`, and then a line `topic level seed mistakes shown` for each.

use cfg_tutor_core::practice::Exercise;

const KEY: &str = "cfg-tutor.progress";
const HEADER: &str = "version 1";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Finished {
    pub exercise: Exercise,
    pub wrong_moves: usize,
    pub shown_tasks: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Progress {
    pub finished: Vec<Finished>,
    pub is_unsaved: bool,
}

fn storage() -> Option<web_sys::Storage> {
    gloo::utils::window().local_storage().ok()?
}

/// `None` for another version, which must then be left as it is.
fn parse(text: &str) -> Option<Vec<Finished>> {
    let mut lines = text.lines();
    lines.next().is_none_or(|first| first == HEADER).then_some(())?;
    let entry = |line: &str| {
        let [topic, level, seed, wrong_moves, shown_tasks] =
            line.split(' ').collect::<Vec<_>>()[..]
        else {
            return None;
        };
        let exercise = Exercise {
            topic: topic.parse().ok()?,
            level: Exercise::parse_level(level).ok()?,
            seed: seed.parse().ok()?,
        };
        Some(Finished {
            exercise,
            wrong_moves: wrong_moves.parse().ok()?,
            shown_tasks: shown_tasks.parse().ok()?,
        })
    };
    Some(lines.filter_map(entry).collect())
}

fn stored() -> Option<Vec<Finished>> {
    parse(&storage()?.get_item(KEY).ok()?.unwrap_or_default())
}

impl Progress {
    pub fn load() -> Self {
        let finished = stored();
        Self { is_unsaved: finished.is_none(), finished: finished.unwrap_or_default() }
    }

    pub fn has(&self, exercise: Exercise) -> bool {
        self.finished.iter().any(|finished| finished.exercise == exercise)
    }

    /// The first seed from the exercise's own on that is not finished.
    pub fn next_from(&self, mut exercise: Exercise) -> Exercise {
        while self.has(exercise) {
            exercise.seed = exercise.seed.wrapping_add(1);
        }
        exercise
    }

    /// Reads storage again first, since another tab may have added to it.
    pub fn record(&mut self, latest: Finished) {
        let stored = stored();
        for finished in stored.iter().flatten().chain([&latest]) {
            if !self.has(finished.exercise) {
                self.finished.push(*finished);
            }
        }
        self.is_unsaved =
            stored.and_then(|_| storage()?.set_item(KEY, &self.text()).ok()).is_none();
    }

    fn text(&self) -> String {
        self.finished.iter().fold(
            format!("{HEADER}\n"),
            |text, Finished { exercise, wrong_moves, shown_tasks }| {
                format!(
                    "{text}{} {} {} {wrong_moves} {shown_tasks}\n",
                    exercise.topic.name(),
                    exercise.level,
                    exercise.seed
                )
            },
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn version_1_opens_whole_and_another_is_left_alone() {
        const VERSION_1: &str = "version 1\ncnf 2 7 3 1\ncyk 1 18446744073709551615 0 0\n";
        assert_eq!(
            Progress { finished: parse(VERSION_1).unwrap(), is_unsaved: false }.text(),
            VERSION_1
        );
        assert_eq!(parse("version 2\ncnf 2 7 3 1"), None);
        assert_eq!(parse("version 1\ngarbage"), Some(Vec::new()));
    }
}
