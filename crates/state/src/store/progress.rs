//! Progress as records, one for each finished piece of work.

use super::records::Store;
use crate::progress::Progress;

const PREFIX: &str = "progress/";

impl Store {
    pub fn progress(&self) -> Progress {
        let records = self.under(PREFIX).into_iter();
        Progress::of_lines(records.filter_map(|record| {
            Some(format!("{} {}", &record.key[PREFIX.len()..], record.value?))
        }))
    }

    pub(crate) fn keep_progress(&self, progress: &Progress) {
        for (work, score) in progress.entries() {
            self.put(&format!("{PREFIX}{work}"), score);
        }
    }
}
