//! Opening and saving files.

use crate::state::{Action, Ui};
use cfg_tutor_core::limits::INPUT_BYTES;
use cfg_tutor_core::message::excerpt;
use cfg_tutor_core::notation::decode;
use gloo::timers::callback::Timeout;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Blob, BlobPropertyBag, File, HtmlAnchorElement, Url};

/// Puts a file's text in the editor. If it is not text, what was typed stays.
pub fn open(ui: &Ui, file: File) {
    let ui = ui.clone();
    spawn_local(async move {
        let text = match bytes_of(&file).await {
            Some(bytes) => decode(&bytes).map_err(|error| error.message),
            None => Err("The browser could not read it.".to_owned()),
        };
        ui.send(match text {
            Ok((text, _)) => Action::OpenFile(text),
            Err(cause) => {
                Action::Notice(Some(format!("“{}” was not opened. {cause}", excerpt(&file.name()))))
            }
        });
    });
}

/// At most one byte past the limit, which is enough to refuse the file.
async fn bytes_of(file: &File) -> Option<Vec<u8>> {
    let start = file.slice_with_i32_and_i32(0, INPUT_BYTES as i32 + 1).ok()?;
    Some(js_sys::Uint8Array::new(&JsFuture::from(start.array_buffer()).await.ok()?).to_vec())
}

pub fn save(name: &str, content: &str) -> Option<()> {
    let options = BlobPropertyBag::new();
    options.set_type("application/octet-stream");
    let blob =
        Blob::new_with_str_sequence_and_options(&js_sys::Array::of1(&content.into()), &options)
            .ok()?;
    let address = Url::create_object_url_with_blob(&blob).ok()?;
    let anchor: HtmlAnchorElement =
        gloo::utils::document().create_element("a").ok()?.unchecked_into();
    anchor.set_href(&address);
    anchor.set_download(name);
    anchor.click();
    Timeout::new(60_000, move || drop(Url::revoke_object_url(&address))).forget();
    Some(())
}
