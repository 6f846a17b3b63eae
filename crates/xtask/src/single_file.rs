//! The tutor as one HTML file, which works without a server.

use crate::program::Program;
use base64::prelude::{BASE64_STANDARD, Engine};

pub fn join(page: &str, styles: &str, starter: &str, program: &Program) -> String {
    let [glue, first, rest] = [program.glue.as_bytes(), &program.first, &program.rest]
        .map(|bytes| BASE64_STANDARD.encode(bytes));
    let loader = format!(
        r#"<script type="module">
import start from "data:text/javascript;base64,{glue}";
window.cfgTutorSource = "<!doctype html>" + document.documentElement.outerHTML;
const bytes = (text) => Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0));
window.cfgTutorRest = bytes("{rest}");
await start({{ module_or_path: bytes("{first}") }});
</script>"#
    );
    let page = replace_tag(page, "stylesheet", &format!("<style>{styles}</style>"));
    let page = replace_tag(&page, "data-glue", "");
    let page = replace_tag(&page, "start.js", &format!("<script>{starter}"));
    page.replacen("<html", "<html data-single-file", 1) + &loader
}

/// Replaces the first tag that mentions `sign`.
pub fn replace_tag(page: &str, sign: &str, replacement: &str) -> String {
    let tag = page
        .split_inclusive('>')
        .filter_map(|part| Some(&part[part.rfind('<')?..]))
        .find(|tag| tag.contains(sign));
    tag.map_or_else(|| page.to_owned(), |tag| page.replacen(tag, replacement, 1))
}
