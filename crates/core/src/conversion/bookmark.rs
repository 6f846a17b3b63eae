//! A place that can be found again in the conversion of another grammar.

use super::{Conversion, Moment, Stage};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bookmark {
    Input,
    /// A plan may have a phase several times, and `repeats` counts the earlier ones.
    Run {
        stage: Stage,
        repeats: usize,
    },
    Result,
}

#[doc(hidden)]
impl Conversion {
    pub fn bookmark(&self, moment: Moment) -> Bookmark {
        match moment {
            Moment::Input => Bookmark::Input,
            Moment::Step { run, .. } => {
                let stage = self.runs[run].stage;
                let repeats = self.runs[..run].iter().filter(|run| run.stage == stage).count();
                Bookmark::Run { stage, repeats }
            }
            Moment::Result => Bookmark::Result,
        }
    }

    /// The number of the place's first step. A phase that was not run leads to the end.
    pub fn step_at(&self, bookmark: Bookmark) -> usize {
        match bookmark {
            Bookmark::Input => 0,
            Bookmark::Run { stage, repeats } => {
                let mut alike = self.runs.iter_enumerated().filter(|(_, run)| run.stage == stage);
                alike.nth(repeats).map_or(self.last_step(), |(run, _)| self.first_step_of(run))
            }
            Bookmark::Result => self.last_step(),
        }
    }
}
