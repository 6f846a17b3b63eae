//! The run time of SCORM 1.2, which a course system offers to a package that it hosts.

use gloo::utils::window;
use js_sys::{Array, Function, Reflect};
use wasm_bindgen::prelude::*;

const MAX_FRAMES: usize = 10;

pub struct Scorm(JsValue);

fn property(object: &JsValue, name: &str) -> Option<JsValue> {
    // A window of another origin throws.
    Reflect::get(object, &name.into()).ok().filter(JsValue::is_truthy)
}

fn api_above(window: JsValue) -> Option<JsValue> {
    let frames = std::iter::successors(Some(window), |frame| property(frame, "parent"));
    frames.take(MAX_FRAMES).find_map(|frame| {
        property(&frame, "API").filter(|api| property(api, "LMSInitialize").is_some())
    })
}

impl Scorm {
    /// Finds the run time in a frame around us, or around the window that opened us.
    pub fn begin() -> Option<Self> {
        let opener = || property(&property(&window(), "top")?, "opener");
        let scorm = Self(api_above(window().into()).or_else(|| api_above(opener()?))?);
        scorm.call("LMSInitialize", &[""]);
        if scorm.get("cmi.core.lesson_status") == "not attempted" {
            scorm.set("cmi.core.lesson_status", "incomplete");
        }
        // Without this, a course system may forget the answers.
        scorm.set("cmi.core.exit", "suspend");
        Some(scorm)
    }

    fn call(&self, method: &str, arguments: &[&str]) -> String {
        let arguments: Array = arguments.iter().copied().map(JsValue::from).collect();
        let function =
            property(&self.0, method).and_then(|value| value.dyn_into::<Function>().ok());
        let result = function.and_then(|function| function.apply(&self.0, &arguments).ok());
        result.and_then(|value| value.as_string()).unwrap_or_default()
    }

    pub fn get(&self, element: &str) -> String {
        self.call("LMSGetValue", &[element])
    }

    pub fn set(&self, element: &str, value: &str) {
        self.call("LMSSetValue", &[element, value]);
    }

    pub fn commit(&self) {
        self.call("LMSCommit", &[""]);
    }

    pub fn finish(&self) {
        self.commit();
        self.call("LMSFinish", &[""]);
    }
}
