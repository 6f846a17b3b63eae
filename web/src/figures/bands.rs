//! The named parts of a word, as bands behind the leaves of its tree.

use super::svg::{Bounds, label, point, rectangle};
use cfg_tutor_text::Glyph;
use yew::prelude::*;

/// What the names need under the lowest leaf.
pub(super) const LABEL_HEIGHT: i32 = 34;

pub(super) struct Band {
    pub name: &'static str,
    pub copies: usize,
    /// Around its leaves.
    pub leaves: Bounds,
}

impl Band {
    /// It reaches down to `bottom`, where it has its name.
    pub fn draw(&self, bottom: i32) -> Html {
        let bounds = Bounds { height: bottom - self.leaves.top - 2, ..self.leaves };
        let name = match self.copies {
            1 => self.name.to_owned(),
            copies => format!("{} × {copies}", self.name),
        };
        html! {
            <g class={format!("band part-{}", self.name)}>
                {rectangle("", bounds, 7)}
                {label("", point(bounds.centre().x, bottom - LABEL_HEIGHT / 2 - 4), &[Glyph::Variable(name.into())])}
            </g>
        }
    }
}
