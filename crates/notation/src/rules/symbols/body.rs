//! What the readers of names, signs and classes share while they go through a body.

use super::chunks::{SplitDoubt, SymbolClass, SymbolStyle};
use crate::rules::parts::{BodyItem, ItemKind, RuleContext};
use cfg_tutor_text::Span;
use rustc_hash::FxHashSet;

/// The symbols of the body in hand, and what is known of the whole text.
pub(super) struct BodyReader<'r, 'a> {
    pub reader: &'r mut RuleContext<'a>,
    pub style: SymbolStyle,
    pub heads: FxHashSet<&'r str>,
    pub bracket_heads: bool,
    pub has_angled_signs: bool,
    pub items: Vec<BodyItem>,
    pub follows_space: bool,
    pub doubts: Vec<(SplitDoubt, Span)>,
}

impl BodyReader<'_, '_> {
    pub fn push(&mut self, meaning: ItemKind, span: Span) {
        self.items.push(BodyItem {
            meaning,
            span,
            follows_space: std::mem::take(&mut self.follows_space),
        });
    }

    pub fn push_named(&mut self, name: &str, class: SymbolClass, span: Span) {
        let meaning = match class {
            SymbolClass::Terminal => ItemKind::Bare(self.reader.draft.names.terminal(name)),
            SymbolClass::Head | SymbolClass::Undefined => {
                ItemKind::Variable(self.reader.draft.variable(name, span.clone()))
            }
        };
        self.push(meaning, span);
    }
}
