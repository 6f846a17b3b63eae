use crate::browser::address::{LONGEST_FRAGMENT, page_address};
use crate::link::{Link, Mode};
use crate::state::Ui;
use crate::widgets::diagram::{path, picture};
use crate::widgets::{
    CopyButton, checkbox, div, element, element_with, folded, group, paragraph, when,
};
use qrcodegen::{QrCode, QrCodeEcc};
use yew::prelude::*;

const EMBED_HEIGHT: usize = 620;
/// A denser code cannot be scanned from a screen.
const LONGEST_IN_A_CODE: usize = 1_600;

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('"', "&quot;").replace('<', "&lt;")
}

/// The address of the current step, as a reader should get it.
fn address(link: &Link) -> String {
    page_address() + &link.for_a_reader().fragment()
}

fn copyable(label: &'static str, copy: &'static str, text: String) -> Html {
    let field =
        html! { <textarea readonly=true rows="3" aria-label={label} value={text.clone()} /> };
    div(
        "snippet",
        [
            field,
            html! { <CopyButton label={copy} text={Callback::from(move |()| text.clone())} /> },
        ],
    )
}

fn local_warning() -> Html {
    let is_public = page_address().starts_with("http")
        && !["//localhost", "//127.0.0.1"].iter().any(|host| page_address().contains(host));
    when(!is_public, || {
        paragraph(
            "note warning",
            "This copy runs on your own computer, so its links work only here. Put the tutor on a web host to share them.",
        )
    })
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub ui: Ui,
}

#[component]
pub fn Share(Props { ui }: &Props) -> Html {
    let is_locked = use_state(|| false);
    let embedded = Link { mode: Mode::Embed, is_locked: *is_locked, ..ui.link.for_a_reader() };
    if embedded.fragment().len() > LONGEST_FRAGMENT {
        return paragraph(
            "",
            "This grammar is too long for a link. Save it as a file, and share that.",
        );
    }
    let source = page_address() + &embedded.fragment();
    let frame = format!(
        r#"<iframe src="{}" title="CFG Tutor" width="100%" height="{EMBED_HEIGHT}" loading="lazy" allow="clipboard-write"></iframe>"#,
        escaped(&source)
    );
    let setter = is_locked.setter();
    // A new frame for each address: changing one's address would add to the history.
    let preview = html! { <iframe key={&*source} class="preview" title="Preview of the embed" src={source.clone()} height={EMBED_HEIGHT.to_string()} /> };
    group([
        local_warning(),
        element("h3", "", "In a course page"),
        copyable("Embed code", "Copy the code", frame),
        checkbox(
            "Lock the grammar, so that readers can step but not edit",
            *is_locked,
            Callback::from(move |is_on| setter.set(is_on)),
        ),
        element("h3", "", "As a link"),
        copyable("Link", "Copy the link", address(&ui.link)),
        folded("", "As a QR code", code(&ui.link)),
        element("h3", "", "Preview"),
        div("", [preview]),
    ])
}

pub fn for_the_class(link: &Link) -> Html {
    group([code(link), local_warning()])
}

fn code(link: &Link) -> Html {
    const QUIET_ZONE: i32 = 4;
    let address = address(link);
    let code = (address.len() <= LONGEST_IN_A_CODE)
        .then(|| QrCode::encode_binary(address.as_bytes(), QrCodeEcc::Low).ok());
    let Some(code) = code.flatten() else {
        return paragraph(
            "",
            "This grammar is too long for a code that can be scanned. Share the link instead.",
        );
    };
    let modules = (0..code.size().pow(2))
        .map(|at| (at % code.size(), at / code.size()))
        .filter(|&(x, y)| code.get_module(x, y));
    let squares: String = modules.map(|(x, y)| format!("M{x} {y}h1v1h-1z")).collect();
    let side = code.size() + 2 * QUIET_ZONE;
    let link = element_with(
        "a",
        &[("href", &address), ("target", "_blank"), ("rel", "noopener")],
        "Open this step".into(),
    );
    div(
        "qr",
        [
            picture(
                "",
                "A QR code of the link to this step",
                [-QUIET_ZONE, -QUIET_ZONE, side, side],
                path("", &squares),
            ),
            link,
        ],
    )
}
