//! Any text is read as a sheet, and its students' copy is a sheet without feedback.
#![no_main]

use cfg_tutor_sheet::content::{FeedbackPolicy, Sheet};
use cfg_tutor_sheet::giving::packing::unpack;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let sheet = Sheet::read(&unpack(text).unwrap_or_default());
    drop(sheet.slides());
    let copy = Sheet::read(&sheet.with_feedback(FeedbackPolicy::None)).students_copy();
    assert_eq!(Sheet::read(&copy).feedback, FeedbackPolicy::None);
});
