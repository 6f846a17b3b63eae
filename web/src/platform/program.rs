//! Loads the part of the program that Convert does not need. `crates/xtask/src/split.rs` makes it.

use super::dom::find;
use js_sys::{Object, Promise, Reflect, WebAssembly};
use std::cell::{Cell, RefCell};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, future_to_promise};

thread_local! {
    static LOADING: RefCell<Option<Promise>> = const { RefCell::new(None) };
    static IS_LOADED: Cell<bool> = const { Cell::new(false) };
}

/// The single file, and the page that `trunk serve` builds, are whole and name no rest.
fn address_of_rest() -> Option<String> {
    find("meta[name=program]")?.get_attribute("data-rest")
}

pub fn is_whole() -> bool {
    IS_LOADED.get() || address_of_rest().is_none()
}

/// Says whether the program is whole now. After a failure, the next call tries again.
pub async fn complete() -> bool {
    let Some(address) = address_of_rest() else { return true };
    let loading = LOADING.with_borrow_mut(|loading| {
        loading.get_or_insert_with(|| future_to_promise(load(address))).clone()
    });
    IS_LOADED.set(JsFuture::from(loading).await.is_ok());
    if !IS_LOADED.get() {
        LOADING.take();
    }
    IS_LOADED.get()
}

async fn fetch(address: &str) -> Result<web_sys::Response, JsValue> {
    Ok(JsFuture::from(gloo::utils::window().fetch_with_str(address)).await?.unchecked_into())
}

/// The tutor as one HTML file. That file keeps its own text, since it may have no server to ask.
pub async fn single_file() -> Option<String> {
    if let Some(source) =
        Reflect::get(&gloo::utils::window(), &"cfgTutorSource".into()).ok()?.as_string()
    {
        return Some(source);
    }
    JsFuture::from(fetch("cfg-tutor.html").await.ok()?.text().ok()?).await.ok()?.as_string()
}

async fn load(address: String) -> Result<JsValue, JsValue> {
    let bytes = JsFuture::from(fetch(&address).await?.array_buffer()?).await?;
    let module: WebAssembly::Module =
        JsFuture::from(WebAssembly::compile(&bytes)).await?.unchecked_into();
    let imports = Object::new();
    Reflect::set(&imports, &"first".into(), &wasm_bindgen::exports())?;
    JsFuture::from(WebAssembly::instantiate_module(&module, &imports)).await
}
