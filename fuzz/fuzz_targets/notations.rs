//! Any bytes give errors or a grammar; every span lies in the text; and what we print reads back.
#![no_main]

use cfg_tutor_core::read;
use cfg_tutor_notation::{BuiltIn, ReadOptions, decode};
use cfg_tutor_text::{Level, ReadOption};
use strum::VariantArray;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok((text, _)) = decode(bytes, &BuiltIn) else { return };
    let mut options = ReadOptions::default();
    if let Some(&option) = ReadOption::VARIANTS.get(bytes.len() % 16)
        && let Some(value) = option.allowed_values().get(bytes.len() / 16 % 2)
    {
        options.choose(option, value).unwrap();
    }
    let reading = read(&text, &options);
    let errors = reading
        .source
        .as_ref()
        .err()
        .into_iter()
        .flatten()
        .filter_map(|error| error.place.as_ref());
    let places = errors.chain(reading.notes.iter().filter_map(|note| note.place.as_ref()));
    for span in places.map(|place| &place.span).chain(reading.marks.iter().map(|mark| &mark.0)) {
        assert!(text.get(span.clone()).is_some(), "{span:?}");
    }
    match reading.source {
        Err(errors) => assert!(!errors.is_empty()),
        Ok(source) if source.grammar().rule_count() < 200 => {
            let again = read(&source.grammar().to_string(), &ReadOptions::default());
            assert!(again.notes.iter().all(|note| note.level != Level::Guess));
            assert_eq!(again.source.unwrap().grammar(), source.grammar());
        }
        Ok(_) => {}
    }
});
