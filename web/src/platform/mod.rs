//! What the page asks of the browser. Any of it may be denied, and none of it may then fail.

pub mod address;
pub mod clipboard;
pub mod clock;
pub mod code_pages;
pub mod dom;
pub mod files;
pub mod full_screen;
pub mod host;
pub mod keys;
pub mod motion;
pub mod paging;
pub mod program;
pub mod scorm;
pub mod slide;
pub mod splice;
pub mod spotlight;
pub mod storage;
pub mod tab;
