use super::{button, element_with, group};
use crate::browser::clipboard;
use gloo::timers::callback::Timeout;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    /// Makes the text, which may be long, only when it is wanted.
    pub text: Callback<(), String>,
}

/// Copies a text. Where the clipboard is denied, it shows the text to copy by hand.
#[component]
pub fn CopyButton(props: &Props) -> Html {
    let outcome = use_state(|| None::<Result<(), String>>);
    let (text, setter) = (props.text.clone(), outcome.setter());
    let copy = Callback::from(move |()| {
        let (text, setter) = (text.emit(()), setter.clone());
        wasm_bindgen_futures::spawn_local(async move {
            let is_copied = clipboard::copy(&text).await;
            setter.set(Some(if is_copied { Ok(()) } else { Err(text) }));
            if is_copied {
                Timeout::new(2000, move || setter.set(None)).forget();
            }
        });
    });
    let feedback = match &*outcome {
        None => Html::default(),
        Some(Ok(())) => "✓ Copied".into(),
        Some(Err(text)) => html! {
            <label>{"The clipboard is not available here. Select this text and copy it:"}<textarea readonly=true value={text.clone()} /></label>
        },
    };
    group([
        button("", props.label, copy),
        element_with("span", &[("class", "copied"), ("aria-live", "polite")], feedback),
    ])
}
