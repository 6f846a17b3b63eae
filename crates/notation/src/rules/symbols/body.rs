//! What the readers of names, signs and classes share while they go through a body.

use super::chunks::{Class, Doubt, Style};
use crate::rules::parts::{Item, Meaning, Reader};
use cfg_tutor_text::Span;
use rustc_hash::FxHashSet;

/// The symbols of the body in hand, and what is known of the whole text.
pub(super) struct Body<'r, 'a> {
    pub reader: &'r mut Reader<'a>,
    pub style: Style,
    pub heads: FxHashSet<&'r str>,
    pub bracket_heads: bool,
    pub has_angled_signs: bool,
    pub items: Vec<Item>,
    pub follows_space: bool,
    pub doubts: Vec<(Doubt, Span)>,
}

impl Body<'_, '_> {
    pub fn push(&mut self, meaning: Meaning, span: Span) {
        self.items.push(Item {
            meaning,
            span,
            follows_space: std::mem::take(&mut self.follows_space),
        });
    }

    pub fn push_named(&mut self, name: &str, class: Class, span: Span) {
        let meaning = match class {
            Class::Terminal => Meaning::Bare(self.reader.draft.names.terminal(name)),
            Class::Head | Class::Undefined => {
                Meaning::Variable(self.reader.draft.variable(name, span.clone()))
            }
        };
        self.push(meaning, span);
    }
}
