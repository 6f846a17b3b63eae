use gloo::timers::callback::Timeout;
use yew::prelude::*;

/// The value as of its last pause, so that typing is drawn before the work that it causes.
#[hook]
pub fn use_debounced<T: Clone + PartialEq + 'static>(value: T, milliseconds: u32) -> T {
    let debounced = use_state_eq(|| value.clone());
    let setter = debounced.setter();
    use_effect_with(value, move |value| {
        let value = value.clone();
        let timer = Timeout::new(milliseconds, move || setter.set(value));
        move || drop(timer)
    });
    (*debounced).clone()
}
