//! Buttons and form fields.

use web_sys::{HtmlInputElement, HtmlSelectElement, HtmlTextAreaElement};
use yew::prelude::*;

pub fn button(class: &'static str, content: impl Into<Html>, on_press: Callback<()>) -> Html {
    Button { class, ..Button::default() }.with(content.into(), Some(on_press))
}

#[derive(Default)]
pub struct Button<'a> {
    pub class: &'static str,
    /// The accessible name, where the content does not say enough.
    pub label: &'a str,
    pub pressed: Option<bool>,
    pub is_current: bool,
}

impl Button<'_> {
    /// Without a callback the button is unavailable, but keeps the focus if it has it.
    pub fn with(self, content: Html, on_press: Option<Callback<()>>) -> Html {
        let label = (!self.label.is_empty()).then(|| AttrValue::from(self.label.to_owned()));
        html! {
            <button
                type="button"
                class={self.class}
                aria-label={label}
                aria-pressed={self.pressed.map(|is_pressed| if is_pressed { "true" } else { "false" })}
                aria-current={self.is_current.then_some("true")}
                aria-disabled={on_press.is_none().then_some("true")}
                onclick={on_press.map(|on_press| on_press.reform(drop::<MouseEvent>))}
            >{content}</button>
        }
    }
}

/// A callback that passes a fixed value on.
pub fn with<T: Clone + 'static>(callback: &Callback<T>, value: T) -> Callback<()> {
    callback.reform(move |()| value.clone())
}

/// Each option is a value and its caption.
pub fn select(
    label: &str,
    options: &[(&str, &str)],
    chosen: &str,
    on_choose: Callback<String>,
) -> Html {
    let option = |&(value, caption): &(&str, &str)| html! { <option value={value.to_owned()} selected={value == chosen}>{caption}</option> };
    let onchange =
        on_choose.reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().value());
    html! {
        <label class="field"><span>{label}</span><Select {onchange} chosen={chosen.to_owned()}>{super::group(options.iter().map(option))}</Select></label>
    }
}

#[derive(PartialEq, Properties)]
struct SelectProps {
    chosen: String,
    onchange: Callback<Event>,
    children: Html,
}

/// Once the user has chosen, a browser ignores the `selected` attribute; so set the value too.
#[component]
fn Select(props: &SelectProps) -> Html {
    let node = use_node_ref();
    let (select, chosen) = (node.clone(), props.chosen.clone());
    use_effect(move || {
        select.cast::<HtmlSelectElement>().into_iter().for_each(|select| select.set_value(&chosen))
    });
    html! { <select ref={node} onchange={props.onchange.clone()}>{props.children.clone()}</select> }
}

pub fn checkbox(label: impl Into<Html>, checked: bool, on_toggle: Callback<bool>) -> Html {
    let onchange = on_toggle
        .reform(|event: Event| event.target_unchecked_into::<HtmlInputElement>().checked());
    html! { <label class="check"><input type="checkbox" {checked} {onchange} /><span>{label.into()}</span></label> }
}

pub fn text_field(
    label: &str,
    value: &str,
    placeholder: &'static str,
    on_text: Callback<String>,
) -> Html {
    let oninput = on_text
        .reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value());
    html! {
        <label class="field">
            <span>{label}</span>
            <input type="text" spellcheck="false" autocapitalize="off" autocomplete="off" {placeholder} value={value.to_owned()} {oninput} />
        </label>
    }
}

pub fn text_area(
    label: &str,
    value: &str,
    placeholder: &'static str,
    on_text: Callback<String>,
) -> Html {
    let oninput = on_text
        .reform(|event: InputEvent| event.target_unchecked_into::<HtmlTextAreaElement>().value());
    let rows = (value.lines().count() + 1).clamp(3, 12).to_string();
    html! {
        <label class="area">
            <span>{label}</span>
            <textarea spellcheck="false" autocapitalize="off" {rows} {placeholder} value={value.to_owned()} {oninput} />
        </label>
    }
}
