//! Takes over what releases up to f0fd526 kept in local storage.
//!
//! The old entries stay, because a sheet that was given out as one file still uses them. An entry is
//! taken over again if it changes, and is removed when its owner deletes the work that it became.

use super::group::{CURRENT_DRAFT, Group, Kind, TAKEN_OVER};
use super::records::Store;
use crate::progress::fingerprint;

/// The field for an old entry's whole text. Whoever opens the group converts it into records.
pub const RELEASED: &str = "released";
const OLD_PREFIX: &str = "cfg-tutor.";

pub fn is_released_key(key: &str) -> bool {
    key.starts_with(OLD_PREFIX)
}

/// The old entry that must go when this record does.
pub fn released_key_of(key: &str) -> Option<&str> {
    key.strip_prefix(TAKEN_OVER).filter(|key| is_released_key(key))
}

impl Store {
    pub fn take_over(&self, old_key: &str, text: &str) {
        let (marker, version) =
            (format!("{TAKEN_OVER}{old_key}"), format!("{:x} ", fingerprint(text)));
        if self.get(&marker).is_some_and(|taken| taken.starts_with(&version)) {
            return;
        }
        if let Some(place) =
            old_key.strip_prefix(OLD_PREFIX).and_then(|name| self.convert(name, text))
        {
            self.put(&marker, version + &place);
        }
    }

    /// Gives the beginning of the new records' keys. An entry that cannot be read is left alone.
    fn convert(&self, name: &str, text: &str) -> Option<String> {
        let group = match name.split_once('.') {
            None if name == "progress" => {
                let mut progress = self.progress();
                progress.merge(text).ok()?;
                self.keep_progress(&progress);
                return Some(String::new());
            }
            None if matches!(name, "sheet" | "earlier-sheet") && !text.trim().is_empty() => {
                let draft = self.group(Kind::Draft, &format!("{:x}", fingerprint(text)));
                draft.put_aside();
                draft.put("text", text);
                if name == "sheet" {
                    self.put(CURRENT_DRAFT, draft.id());
                }
                return Some(draft.key(""));
            }
            Some(("work", sheet)) => labelled(self.group(Kind::Answers, sheet), text),
            Some(("lesson", lesson)) => {
                let answers =
                    labelled(self.group(Kind::Answers, &format!("lesson-{lesson}")), text);
                answers.put("opens", format!("#view=learn&lesson={lesson}"));
                answers
            }
            Some(("marks", title)) => {
                let class = self.group(Kind::Class, &format!("title-{:x}", fingerprint(title)));
                class.put("title", title);
                class
            }
            _ => return None,
        };
        group.put(RELEASED, text);
        Some(group.key(""))
    }
}

/// A hand-in names its sheet.
fn labelled(answers: Group, hand_in: &str) -> Group {
    let title = hand_in.lines().find_map(|line| line.strip_prefix("sheet: "));
    answers.put("title", title.unwrap_or_default());
    answers
}
