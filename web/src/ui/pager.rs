//! Shows long lists a page at a time, so that a step costs the same at any size of grammar.

use super::button::Button;
use super::projection::use_is_projected;
use cfg_tutor_text::grouped;
use std::ops::Range;
use yew::prelude::*;

/// Tells the lists of one pager apart.
pub type Slot = (&'static str, usize);

/// The pages that the user has turned to, each by its first item, and the step at which they did.
#[derive(Clone, Default, PartialEq)]
struct Turned {
    step: usize,
    firsts: Vec<(Slot, usize)>,
}

#[derive(Clone, PartialEq)]
pub struct Pager {
    /// A projector has no pointer to turn pages with, so its pages are long.
    pub is_projected: bool,
    turned: Turned,
    setter: UseStateSetter<Turned>,
}

/// The items on show, and the buttons that turn to others.
pub struct Window {
    pub range: Range<usize>,
    pub earlier: Html,
    pub later: Html,
}

/// Each list goes back to the page with its focus when `step` changes.
#[hook]
pub fn use_pager(step: usize) -> Pager {
    let state = use_state(Turned::default);
    let firsts = if state.step == step { state.firsts.clone() } else { Vec::new() };
    Pager {
        is_projected: use_is_projected(),
        turned: Turned { step, firsts },
        setter: state.setter(),
    }
}

impl Pager {
    /// The page that `focus` is on. A list that is only a little longer than a page is shown whole.
    pub fn page(&self, slot: Slot, total: usize, focus: usize, size: usize) -> Window {
        let size = if total <= size + size / 2 { total.max(1) } else { size };
        self.window(slot, total, focus / size * size, size)
    }

    /// The items from `first` on, unless the user has turned to others.
    pub fn window(&self, slot: Slot, total: usize, first: usize, size: usize) -> Window {
        let chosen = self.turned.firsts.iter().find(|(other, _)| *other == slot);
        let wanted = chosen.map_or(first, |&(_, first)| first);
        let first = if wanted < total && size < total { wanted } else { 0 };
        let end = total.min(first + size);
        let (mut earlier, mut later) = Default::default();
        if first > 0 {
            let caption = format!("{} earlier", grouped(first));
            earlier = self.turn(slot, first.saturating_sub(size), "more", caption);
        }
        if end < total {
            later = self.turn(slot, end, "more later", format!("{} more", grouped(total - end)));
        }
        Window { range: first..end, earlier, later }
    }

    fn turn(&self, slot: Slot, first: usize, class: &'static str, caption: String) -> Html {
        let Self { mut turned, setter, .. } = self.clone();
        turned.firsts.retain(|(other, _)| *other != slot);
        turned.firsts.push((slot, first));
        html! {
            <Button {class} on_press={move |()| setter.set(turned.clone())}>{caption}</Button>
        }
    }
}

impl Window {
    /// The items between the two buttons.
    pub fn around(self, item: impl Fn(usize) -> Html) -> Html {
        let items: Html = self.range.map(item).collect();
        html! { <>{self.earlier}{items}{self.later}</> }
    }
}
