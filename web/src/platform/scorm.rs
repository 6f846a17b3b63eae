//! The run time of SCORM 1.2, which a course system offers to a package that it hosts.

use gloo::utils::window;
use js_sys::{Array, Function, Reflect};
use wasm_bindgen::prelude::*;

const MAX_FRAMES: usize = 10;

pub struct Scorm {
    api: JsValue,
    has_begun: bool,
}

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
        let api = api_above(window().into()).or_else(|| api_above(opener()?))?;
        let mut scorm = Self { api, has_begun: false };
        scorm.has_begun = scorm.succeeds("LMSInitialize", &[""]);
        if scorm.get("cmi.core.lesson_status") == "not attempted" {
            scorm.set("cmi.core.lesson_status", "incomplete");
        }
        // Without this, a course system may forget the answers.
        scorm.set("cmi.core.exit", "suspend");
        Some(scorm)
    }

    /// `None` if the call throws.
    fn call(&self, method: &str, arguments: &[&str]) -> Option<JsValue> {
        let arguments: Array = arguments.iter().copied().map(JsValue::from).collect();
        property(&self.api, method)?.dyn_into::<Function>().ok()?.apply(&self.api, &arguments).ok()
    }

    /// The standard asks for a string, but some course systems give a boolean.
    fn succeeds(&self, method: &str, arguments: &[&str]) -> bool {
        self.call(method, arguments).is_some_and(|result| result != "false" && result != false)
    }

    pub fn has_begun(&self) -> bool {
        self.has_begun
    }

    /// A launch for review, for browsing or for no credit changes no grade.
    pub fn gives_credit(&self) -> bool {
        self.get("cmi.core.credit") != "no-credit"
            && !matches!(&*self.get("cmi.core.lesson_mode"), "review" | "browse")
    }

    pub fn get(&self, element: &str) -> String {
        self.call("LMSGetValue", &[element]).and_then(|value| value.as_string()).unwrap_or_default()
    }

    /// Says whether the course system took the value.
    pub fn set(&self, element: &str, value: &str) -> bool {
        self.succeeds("LMSSetValue", &[element, value])
    }

    pub fn commit(&self) -> bool {
        self.succeeds("LMSCommit", &[""])
    }

    pub fn finish(&self) {
        self.commit();
        self.succeeds("LMSFinish", &[""]);
    }
}
