//! Any text that starts as a transition gives errors, or a PDA whose every step can be explained.
#![no_main]

use cfg_tutor_core::conversion::Conversion;
use cfg_tutor_core::explain::sentence;
use cfg_tutor_core::phases::Plan;
use cfg_tutor_core::read;
use cfg_tutor_notation::ReadOptions;

libfuzzer_sys::fuzz_target!(|text: &str| {
    match read(&format!("d(q,{text}"), &ReadOptions::default()).source {
        Err(errors) => assert!(!errors.is_empty()),
        Ok(source) => {
            let conversion = Conversion::begin(&source, &Plan::default());
            for step in 0..conversion.last_step().min(100) {
                assert!(!sentence(&conversion, conversion.moment(step)).is_empty());
            }
        }
    }
});
