//! The line above the panes: a name, a set, and how things stand.

use crate::ui::explained;
use cfg_tutor_text::grouped;
use yew::prelude::*;
use yew_autoprops::autoprops;

#[autoprops]
#[component]
pub fn Strip(name: &'static str, #[prop_or_default] summary: &Html, children: &Html) -> Html {
    html! {
        <div class="strip card">
            <span class="label">{explained(&name.into())}</span>
            <span class="set">{children.clone()}</span>
            <span class="standing">{summary.clone()}</span>
        </div>
    }
}

/// `{ a, b, c }`, showing the latest members if there are many.
pub fn braced(count: usize, max: usize, member: impl Fn(usize) -> Html) -> Html {
    let first = count.saturating_sub(max);
    html! {
        <>
            {"{ "}
            if first > 0 {
                <span class="hint">{format!("{} earlier, ", grouped(first))}</span>
            }
            for index in first..count {
                {member(index)}
                {if index + 1 < count { ", " } else { "" }}
            }
            {" }"}
        </>
    }
}
