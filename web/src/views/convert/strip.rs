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
    let open = html! {
        <>
            {"{ "}
            if first > 0 {
                <span class="hint">{format!("{} earlier, ", grouped(first))}</span>
            }
        </>
    };
    // A brace or a comma stays on the line of its member.
    let item = |index| {
        let is_last = index + 1 == count;
        html! {
            <>
                <span class="braced">
                    if index == first {
                        {open.clone()}
                    }
                    {member(index)}
                    {if is_last { " }" } else { "," }}
                </span>
                {if is_last { "" } else { " " }}
            </>
        }
    };
    if count == 0 { "{ }".into() } else { (first..count).map(item).collect() }
}
