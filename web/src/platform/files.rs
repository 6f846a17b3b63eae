//! Opening and saving files.

use super::code_pages::Browser;
use cfg_tutor_grammar::limits::MAX_INPUT_BYTES;
use cfg_tutor_notation::decode;
use cfg_tutor_text::{Note, excerpt};
use gloo::file::futures::read_as_bytes;
use gloo::file::{Blob, File, ObjectUrl};
use gloo::timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::HtmlAnchorElement;

/// How long a saved file stays on offer to the browser.
const DOWNLOAD_MILLISECONDS: u32 = 60_000;

/// A file's text with any note on its encoding, or a sentence on why it has none.
pub async fn read_text(file: File) -> Result<(String, Option<Note>), String> {
    // One byte past the limit is enough to refuse the file.
    let text = match read_bytes(&file, MAX_INPUT_BYTES + 1).await {
        Some(bytes) => decode(&bytes, &Browser).map_err(|error| error.message),
        None => Err("The browser could not read it.".to_owned()),
    };
    text.map_err(|cause| format!("“{}” was not opened. {cause}", excerpt(&file.name())))
}

pub async fn read_bytes(file: &File, max: usize) -> Option<Vec<u8>> {
    read_as_bytes(&Blob::slice(file, 0, max as u64)).await.ok()
}

pub fn save(name: &str, content: &str) {
    save_bytes(name, content.as_bytes());
}

pub fn save_bytes(name: &str, content: &[u8]) {
    let Ok(anchor) = gloo::utils::document().create_element("a") else { return };
    let anchor: HtmlAnchorElement = anchor.unchecked_into();
    let address =
        ObjectUrl::from(Blob::new_with_options(content, Some("application/octet-stream")));
    anchor.set_href(&address);
    anchor.set_download(name);
    anchor.click();
    Timeout::new(DOWNLOAD_MILLISECONDS, move || drop(address)).forget();
}
