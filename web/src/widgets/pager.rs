//! Shows long lists a page at a time, so that a step costs the same at any size of grammar.

use super::{button, group, when};
use cfg_tutor_core::limits::grouped;
use std::ops::Range;
use yew::prelude::*;

/// Tells the lists of one view apart.
pub type Slot = (&'static str, usize);

#[derive(Clone)]
pub struct Pager {
    /// The items that the user has turned to, and the step at which they did.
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
    /// The page that `focus` is on. A list that is only a little longer than a page is shown whole.
    pub fn page(&self, slot: Slot, total: usize, focus: usize, size: usize) -> Page {
        let size = if total <= size + size / 2 { total.max(1) } else { size };
        self.window(slot, total, focus / size * size, size)
    }

    /// The items from `first` on, unless the user has turned to others.
    pub fn window(&self, slot: Slot, total: usize, first: usize, size: usize) -> Page {
        let mut turned =
            if self.turned.0 == self.step { self.turned.1.clone() } else { Vec::new() };
        let chosen =
            turned.iter().position(|(other, _)| *other == slot).map(|at| turned.remove(at).1);
        let first =
            chosen.or(Some(first)).filter(|&first| first < total && size < total).unwrap_or(0);
        let range = first..total.min(first + size);
        let turn = |count: usize, caption: &str, first: usize| {
            when(count > 0, || {
                let (setter, turned) =
                    (self.turned.setter(), (self.step, [&turned[..], &[(slot, first)]].concat()));
                button(
                    "more",
                    format!("{} {caption}", grouped(count)),
                    Callback::from(move |()| setter.set(turned.clone())),
                )
            })
        };
        Page {
            earlier: turn(first, "earlier", first.saturating_sub(size)),
            later: turn(total - range.end, "more", range.end),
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
