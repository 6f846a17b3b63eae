//! Shows long lists a page at a time, so that a step costs the same at any size of grammar.

use super::{button, group, when};
use cfg_tutor_core::limits::grouped;
use std::ops::Range;
use yew::prelude::*;

/// Tells the lists of one view apart.
pub type Slot = (&'static str, usize);

#[derive(Clone)]
pub struct Pager {
    /// The pages that the user has turned to, and the step at which they did.
    turned: UseStateHandle<(usize, Vec<(Slot, usize)>)>,
    step: usize,
}

pub struct Page {
    pub range: Range<usize>,
    pub earlier: Html,
    pub later: Html,
}

/// Each list goes back to the page with its focus when `step` changes.
#[hook]
pub fn use_pager(step: usize) -> Pager {
    Pager { turned: use_state(Default::default), step }
}

impl Pager {
    pub fn page(&self, slot: Slot, total: usize, focus: usize, size: usize) -> Page {
        let size = if total <= size + size / 2 { total.max(1) } else { size };
        let mut turned =
            if self.turned.0 == self.step { self.turned.1.clone() } else { Vec::new() };
        let chosen =
            turned.iter().position(|(other, _)| *other == slot).map(|at| turned.remove(at).1);
        let page = chosen.unwrap_or(focus / size).min(total.saturating_sub(1) / size);
        let range = page * size..total.min((page + 1) * size);
        let turn = |count: usize, caption: &str, page: usize| {
            when(count > 0, || {
                let (setter, turned) =
                    (self.turned.setter(), (self.step, [&turned[..], &[(slot, page)]].concat()));
                button(
                    "more",
                    format!("{} {caption}", grouped(count)),
                    Callback::from(move |()| setter.set(turned.clone())),
                )
            })
        };
        Page {
            earlier: turn(range.start, "earlier", page.saturating_sub(1)),
            later: turn(total - range.end, "more", page + 1),
            range,
        }
    }
}

impl Page {
    /// The page's items between its two buttons.
    pub fn around(self, item: &dyn Fn(usize) -> Html) -> Html {
        group([self.earlier, group(self.range.map(item)), self.later])
    }
}
