//! One key of a link: its name, how it is written and read, and where it has a say.

use super::content::Link;
use super::values::{format_switch, is_on};
use cfg_tutor_practice::TaskKind;
use cfg_tutor_text::Error;

/// An empty value stands for the default.
#[derive(Clone, Copy)]
pub(super) struct Key {
    pub name: &'static str,
    codec: Codec,
    ignores_empty_value: bool,
    /// Whether it says what is shown or asked, and not what a student did or how a page is framed.
    pub belongs_in_a_sheet: bool,
    bears_on_task: fn(TaskKind, &Link) -> bool,
}

/// The functions of `Text` get the key's name too, for their messages and for keys that share them.
#[derive(Clone, Copy)]
enum Codec {
    Text(fn(&Link, &str) -> String, fn(&mut Link, &str, &str) -> Result<(), Error>),
    Verbatim(fn(&Link) -> &str, fn(&mut Link) -> &mut String),
    Switch(fn(&Link) -> bool, fn(&mut Link, bool)),
}

impl Key {
    const fn of(name: &'static str, codec: Codec) -> Self {
        Self {
            name,
            codec,
            ignores_empty_value: false,
            belongs_in_a_sheet: true,
            bears_on_task: |_, _| false,
        }
    }

    /// `read` takes the link, the key's name and the value.
    pub const fn new(
        name: &'static str,
        write: fn(&Link, &str) -> String,
        read: fn(&mut Link, &str, &str) -> Result<(), Error>,
    ) -> Self {
        Self::of(name, Codec::Text(write, read))
    }

    /// A key whose value is a field of the link, as it stands.
    pub const fn verbatim(
        name: &'static str,
        field: fn(&Link) -> &str,
        field_mut: fn(&mut Link) -> &mut String,
    ) -> Self {
        Self::of(name, Codec::Verbatim(field, field_mut))
    }

    pub const fn switch(
        name: &'static str,
        get: fn(&Link) -> bool,
        set: fn(&mut Link, bool),
    ) -> Self {
        Self::of(name, Codec::Switch(get, set))
    }

    /// An empty value then says nothing, where it would otherwise clear the setting.
    pub const fn needs_a_value(self) -> Self {
        Self { ignores_empty_value: true, ..self }
    }

    pub const fn not_in_sheets(self) -> Self {
        Self { belongs_in_a_sheet: false, ..self }
    }

    /// Says which tasks the key changes. Without this, it changes none.
    pub const fn for_tasks(self, bears_on_task: fn(TaskKind, &Link) -> bool) -> Self {
        Self { bears_on_task, ..self }
    }

    /// Whether it changes what a task of this kind asks, beside the link's other keys.
    pub fn bears_on(&self, kind: TaskKind, link: &Link) -> bool {
        (self.bears_on_task)(kind, link)
    }

    pub fn is_switch(&self) -> bool {
        matches!(self.codec, Codec::Switch(..))
    }

    pub fn write(&self, link: &Link) -> String {
        match self.codec {
            Codec::Text(write, _) => write(link, self.name),
            Codec::Verbatim(field, _) => field(link).to_owned(),
            Codec::Switch(get, _) => format_switch(get(link)),
        }
    }

    pub fn read(&self, value: &str, link: &mut Link) -> Result<(), Error> {
        match self.codec {
            _ if value.is_empty() && self.ignores_empty_value => {}
            Codec::Text(_, read) => read(link, self.name, value)?,
            Codec::Verbatim(_, field) => value.clone_into(field(link)),
            Codec::Switch(_, set) => set(link, is_on(value)),
        }
        Ok(())
    }
}
