use super::button::Button;
use crate::platform::clipboard;
use gloo::timers::callback::Timeout;
use yew::prelude::*;
use yew_autoprops::autoprops;

const THANKS_MILLISECONDS: u32 = 2000;

enum CopyStatus {
    Untried,
    Copied,
    /// The clipboard was denied, so the text is shown to copy by hand.
    Denied(String),
}

/// `text` makes the text, which may be long, only when it is wanted.
#[autoprops]
#[component]
pub fn CopyButton(label: &'static str, text: &Callback<(), String>) -> Html {
    let outcome = use_state(|| CopyStatus::Untried);
    let (text, setter) = (text.clone(), outcome.setter());
    let copy = move |()| {
        let (text, setter) = (text.emit(()), setter.clone());
        wasm_bindgen_futures::spawn_local(async move {
            if clipboard::copy(&text).await {
                setter.set(CopyStatus::Copied);
                Timeout::new(THANKS_MILLISECONDS, move || setter.set(CopyStatus::Untried)).forget();
            } else {
                setter.set(CopyStatus::Denied(text));
            }
        });
    };
    let feedback = match &*outcome {
        CopyStatus::Untried => Html::default(),
        CopyStatus::Copied => "✓ Copied".into(),
        CopyStatus::Denied(text) => html! {
            <label>
                {"The clipboard is not available here. Select this text and copy it:"}
                <textarea readonly=true value={text.clone()} />
            </label>
        },
    };
    html! {
        <>
            <Button on_press={copy}>{label}</Button>
            <span class="copied" aria-live="polite">{feedback}</span>
        </>
    }
}
