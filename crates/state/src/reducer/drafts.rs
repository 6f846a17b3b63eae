//! The instructor's sheets. Each is a draft in the store, and a tab works on one of them.

use super::keeping::is_replaced_by;
use super::state::{Notice, State};
use crate::link::with_plain_line_ends;
use crate::store::{CURRENT_DRAFT, Group, Kind};

impl State {
    pub fn draft_group(&self) -> Group {
        self.store.group(Kind::Draft, &self.draft_id)
    }

    /// The draft that was changed last, apart from this tab's.
    pub fn earlier_draft(&self) -> Option<Group> {
        self.store.groups(Kind::Draft).into_iter().find(|draft| draft.id() != self.draft_id)
    }

    pub(super) fn type_draft_sheet(&mut self, text: &str) {
        let text = with_plain_line_ends(text);
        if self.draft_id.is_empty() {
            self.use_draft(self.store.new_group(Kind::Draft).id().to_owned());
        } else if is_replaced_by(&self.draft, &text) {
            self.draft_group().put_aside();
        }
        self.draft_group().put("text", text.clone());
        self.draft = text;
    }

    pub(super) fn replace_draft_sheet(&mut self, text: &str) {
        let text = with_plain_line_ends(text);
        let drafts = self.store.groups(Kind::Draft);
        let same = drafts.into_iter().find(|draft| draft.get("text").as_ref() == Some(&text));
        let draft = same.unwrap_or_else(|| self.store.new_group(Kind::Draft));
        draft.put("text", text);
        self.open_draft(draft.id().to_owned());
    }

    pub(super) fn open_draft(&mut self, id: String) {
        if id != self.draft_id && !self.draft.trim().is_empty() {
            self.notice = Some(Notice::DraftPutAside(self.draft_id.clone()));
        }
        self.use_draft(id);
    }

    fn use_draft(&mut self, id: String) {
        self.store.put(CURRENT_DRAFT, id.as_str());
        self.draft_id = id;
        self.read_draft();
    }

    /// A tab stays with its draft. One that has none takes the draft that was opened last.
    pub(super) fn read_draft(&mut self) {
        if self.draft_group().get("text").is_none() {
            let current = self.store.get(CURRENT_DRAFT);
            self.draft_id = current.as_deref().unwrap_or_default().to_owned();
        }
        self.draft = self.draft_group().get("text").unwrap_or_default();
    }

    pub(super) fn add_to_draft_sheet(&mut self, markdown: &str) {
        let so_far =
            if self.draft.trim().is_empty() { "# My sheet" } else { self.draft.trim_end() };
        let text = format!("{so_far}\n\n{markdown}");
        if !self.link.screen.is_about_a_sheet() {
            (self.notice, self.dialog) = (Some(Notice::AddedToDraft), None);
        }
        self.type_draft_sheet(&text);
    }
}
