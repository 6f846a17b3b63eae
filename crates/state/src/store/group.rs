//! The records of one piece of work. Their keys are `KIND/ID/FIELD`.

use super::records::{Change, Store, UPLOADS};
use std::collections::BTreeMap;
use std::rc::Rc;

/// The id of the draft that Teach opens on.
pub const CURRENT_DRAFT: &str = "setting/draft";
/// Each record with this prefix says which entry of an earlier release became which group.
pub(super) const TAKEN_OVER: &str = "migrated/";
/// In a copy that was put aside, this field has the kind and the id that it came from.
const ORIGIN: &str = "from";
/// These fields only say what the work is.
const LABELS: [&str; 2] = ["title", "opens"];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::EnumString, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Kind {
    /// A typed text, with any practice on it.
    Grammar,
    /// An exercise or a design problem.
    Exercise,
    /// A sheet that an instructor writes.
    Draft,
    /// A student's answers to a sheet, a lesson or the mock exam.
    #[default]
    Answers,
    Class,
    /// A copy of any of these, made before something replaced it.
    Aside,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Group {
    store: Store,
    kind: Kind,
    id: String,
}

impl Store {
    pub fn group(&self, kind: Kind, id: &str) -> Group {
        Group { store: self.clone(), kind, id: id.replace('/', "%2F") }
    }

    /// A group with an id of its own.
    pub fn new_group(&self, kind: Kind) -> Group {
        self.group(kind, &format!("{:x}", self.next_time()))
    }

    /// The group that a key belongs to.
    pub(super) fn group_of(&self, key: &str) -> Option<Group> {
        let mut parts = key.split('/');
        Some(self.group(parts.next()?.parse().ok()?, parts.next()?))
    }

    /// The latest first.
    pub fn groups(&self, kind: Kind) -> Vec<Group> {
        let records = self.under(&format!("{}/", <&str>::from(kind)));
        let mut seen = std::collections::BTreeSet::new();
        let groups = records.iter().rev().filter_map(|record| self.group_of(&record.key));
        groups.filter(|group| seen.insert(group.id.clone())).collect()
    }
}

impl Group {
    pub fn store(&self) -> &Store {
        &self.store
    }

    pub fn kind(&self) -> Kind {
        self.kind
    }

    pub fn id(&self) -> &str {
        &self.id
    }

    pub(super) fn key(&self, field: &str) -> String {
        format!("{}/{}/{field}", <&str>::from(self.kind), self.id)
    }

    /// The key of a large file that belongs to it.
    pub fn upload_key(&self, name: &str) -> String {
        format!("{UPLOADS}{}/{name}", self.id)
    }

    pub fn get(&self, field: &str) -> Option<Rc<str>> {
        self.store.get(&self.key(field))
    }

    pub fn put(&self, field: &str, value: impl Into<Rc<str>>) {
        self.store.put(&self.key(field), value);
    }

    pub fn remove(&self, field: &str) {
        self.store.remove(&self.key(field));
    }

    /// The fields that begin with `prefix`, without it, and the oldest first.
    pub fn fields(&self, prefix: &str) -> Vec<(String, Rc<str>)> {
        let prefix = self.key(prefix);
        let field = |Change { key, value, .. }| Some((key[prefix.len()..].to_owned(), value?));
        self.store.under(&prefix).into_iter().filter_map(field).collect()
    }

    /// Makes the fields that begin with `prefix` these. It writes only those that differ.
    pub fn set_fields(&self, prefix: &str, fields: &BTreeMap<String, String>) {
        for (name, _) in self.fields(prefix).iter().filter(|(name, _)| !fields.contains_key(name)) {
            self.remove(&format!("{prefix}{name}"));
        }
        for (name, value) in fields {
            self.put(&format!("{prefix}{name}"), value.as_str());
        }
    }

    /// When it was last changed.
    pub fn time(&self) -> u64 {
        self.store.under(&self.key("")).last().map_or(0, |record| record.time)
    }

    pub fn has_work(&self) -> bool {
        self.fields("").iter().any(|(name, value)| !LABELS.contains(&&**name) && !value.is_empty())
    }

    /// All of its records, with the files that it shares with its other versions.
    pub fn records(&self) -> Vec<Change> {
        let (mut records, origin) = (self.store.under(&self.key("")), self.origin());
        if origin.kind == Kind::Class {
            records.extend(self.store.under(&origin.upload_key("")));
        }
        records
    }

    /// Gives what it removed, so that [`Store::put_back`] can undo it. Files go with the last
    /// version that has them.
    pub fn delete(&self) -> Vec<Change> {
        let origin = self.origin();
        let mut removed = self.store.remove_under(&self.key(""));
        if origin.kind == Kind::Class && !origin.has_work() && origin.asides().is_empty() {
            removed.extend(self.store.remove_under(&origin.upload_key("")));
        }
        let place = format!(" {}", self.key(""));
        for marker in self.store.under(TAKEN_OVER) {
            if marker.value.is_some_and(|taken| taken.ends_with(&place)) {
                self.store.remove(&marker.key);
            }
        }
        removed
    }

    /// Keeps a copy of it as it is now, unless there is such a copy already.
    pub fn put_aside(&self) {
        let by_name = |group: &Self| -> BTreeMap<_, _> {
            group.fields("").into_iter().filter(|(name, _)| name != ORIGIN).collect()
        };
        let fields = by_name(self);
        if self.has_work() && self.asides().iter().all(|aside| by_name(aside) != fields) {
            let aside = self.store.new_group(Kind::Aside);
            aside.put(ORIGIN, self.key(""));
            self.fields("").into_iter().for_each(|(name, value)| aside.put(&name, value));
        }
    }

    /// The copies of it that were put aside, the latest first.
    pub fn asides(&self) -> Vec<Self> {
        let mut asides = self.store.groups(Kind::Aside);
        asides.retain(|aside| aside.origin() == *self);
        asides
    }

    /// The group that it is a copy of, or else itself.
    pub fn origin(&self) -> Self {
        self.get(ORIGIN).and_then(|key| self.store.group_of(&key)).unwrap_or_else(|| self.clone())
    }

    /// A copy takes its place again, and what stood there is put aside in turn. Gives that place.
    pub fn bring_back(&self) -> Self {
        let place = self.origin();
        if place != *self {
            place.put_aside();
            let fields = self.fields("");
            self.store.remove_under(&self.key(""));
            self.store.remove_under(&place.key(""));
            for (name, value) in fields.into_iter().filter(|(name, _)| name != ORIGIN) {
                place.put(&name, value);
            }
        }
        place
    }
}
