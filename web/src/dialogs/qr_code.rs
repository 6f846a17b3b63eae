use crate::figures::svg::{Bounds, picture};
use qrcodegen::{QrCode, QrCodeEcc};
use yew::prelude::*;
use yew_autoprops::autoprops;

/// A denser code cannot be scanned from a screen.
const MAX_ADDRESS_LENGTH: usize = 1_600;
const QUIET_ZONE: i32 = 4;
const TOO_LONG: &str =
    "This grammar is too long for a code that can be scanned. Share the link instead.";

fn encode(address: &str) -> Option<QrCode> {
    if address.len() > MAX_ADDRESS_LENGTH {
        return None;
    }
    QrCode::encode_binary(address.as_bytes(), QrCodeEcc::Low).ok()
}

#[autoprops]
#[component]
pub fn LinkAsCode(address: &AttrValue) -> Html {
    let Some(code) = encode(address) else { return html! { <p>{TOO_LONG}</p> } };
    let mut squares = String::new();
    for y in 0..code.size() {
        for x in (0..code.size()).filter(|&x| code.get_module(x, y)) {
            squares += &format!("M{x} {y}h1v1h-1z");
        }
    }
    let side = code.size() + 2 * QUIET_ZONE;
    let bounds = Bounds { left: -QUIET_ZONE, top: -QUIET_ZONE, width: side, height: side };
    let path = html! { <path d={squares} /> };
    html! {
        <div class="qr">
            {picture("", "A QR code of the link to this step", bounds, path)}
            <a href={address} target="_blank" rel="noopener">{"Open this step"}</a>
        </div>
    }
}
