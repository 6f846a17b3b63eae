//! Any file or zip is marked, and what was read from it is saved as a file that reads back.
#![no_main]

use cfg_tutor_grammar::work::block_on;
use cfg_tutor_notation::BuiltIn;
use cfg_tutor_sheet::class::archive::submissions_in;
use cfg_tutor_sheet::class::marking::Marker;
use cfg_tutor_sheet::content::Sheet;
use cfg_tutor_sheet::hand_in::HandIn;
use std::rc::Rc;

const HOMEWORK: &str = include_str!("../../crates/sheet/tests/cases/homework.md");

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let (sheet, name) =
        (Rc::new(Sheet::read(HOMEWORK)), if bytes.starts_with(b"PK") { "a.zip" } else { "a.txt" });
    let files = block_on(submissions_in(name, bytes, &BuiltIn)).unwrap_or_default();
    for text in files.iter().filter_map(|file| file.text.as_ref().ok()) {
        let hand_in = HandIn::read(text, &sheet).0;
        assert_eq!(HandIn::read(&hand_in.text(&sheet), &sheet).0.answers, hand_in.answers);
    }
    for student in block_on(Marker::new(sheet.clone()).class(&files)) {
        assert!((0.0..=sheet.max_score()).contains(&student.score()));
    }
});
