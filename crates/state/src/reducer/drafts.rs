//! The instructor's draft of a sheet.

use super::action::Effect;
use super::state::{Notice, State};
use crate::link::with_plain_line_ends;

impl State {
    pub(super) fn type_draft_sheet(&mut self, text: &str) -> Vec<Effect> {
        self.draft = with_plain_line_ends(text);
        vec![Effect::SaveDraft]
    }

    pub(super) fn replace_draft_sheet(&mut self, text: &str) -> Vec<Effect> {
        let mut effects = Vec::new();
        if !self.draft.trim().is_empty() && *self.draft != *text {
            self.notice = Some(Notice::DraftPutAside);
            self.earlier_draft = self.draft.clone();
            effects.push(Effect::SaveEarlierDraft);
        }
        effects.extend(self.type_draft_sheet(text));
        effects
    }

    pub(super) fn add_to_draft_sheet(&mut self, markdown: &str) -> Vec<Effect> {
        let so_far =
            if self.draft.trim().is_empty() { "# My sheet" } else { self.draft.trim_end() };
        let text = format!("{so_far}\n\n{markdown}");
        if !self.link.screen.is_about_a_sheet() {
            (self.notice, self.dialog) = (Some(Notice::AddedToDraft), None);
        }
        self.type_draft_sheet(&text)
    }
}
