//! Any fragment opens, and the link that the page then writes opens as the same state.
#![no_main]
// The page is a program and not a library, so its two modules are compiled in here.
#![allow(dead_code, unused_imports)]

#[path = "../../web/src/gallery.rs"]
mod gallery;
#[path = "../../web/src/link/mod.rs"]
mod link;

use link::Link;

libfuzzer_sys::fuzz_target!(|fragment: &str| {
    let (opened, _) = Link::parse(fragment);
    let (again, problems) = Link::parse(&opened.fragment());
    assert_eq!(
        (again.fragment(), again.text, problems),
        (opened.fragment(), opened.text, Vec::new())
    );
});
