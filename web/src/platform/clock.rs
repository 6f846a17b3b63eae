//! Times as the reader's browser writes them.

use js_sys::{Date, Object, Reflect};
use wasm_bindgen::JsValue;

/// `time` is in milliseconds since 1970.
pub fn date_and_time(time: u64) -> String {
    let options = Object::new();
    let _ = Reflect::set(&options, &"dateStyle".into(), &"medium".into());
    let _ = Reflect::set(&options, &"timeStyle".into(), &"short".into());
    Date::new(&JsValue::from(time as f64)).to_locale_string("default", &options).into()
}
