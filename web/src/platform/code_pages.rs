//! The browser's decoders, so that the page need not carry their tables.

use cfg_tutor_notation::CodePages;
use web_sys::{TextDecoder, TextDecoderOptions};

pub struct Browser;

impl CodePages for Browser {
    fn decode(&self, label: &str, bytes: &[u8]) -> Option<String> {
        let options = TextDecoderOptions::new();
        options.set_fatal(true);
        TextDecoder::new_with_label_and_options(label, &options)
            .ok()?
            .decode_with_u8_array(bytes)
            .ok()
    }

    /// What Windows saves in, in the user's language.
    fn hint(&self, _: &[u8]) -> Option<&'static str> {
        let language = gloo::utils::window().navigator().language()?;
        Some(match language.split('-').next()? {
            "zh" if language.ends_with("TW") || language.ends_with("HK") => "Big5",
            "zh" => "GBK",
            "ja" => "Shift_JIS",
            "ko" => "EUC-KR",
            "ru" | "uk" | "bg" | "be" => "Windows-1251",
            "el" => "Windows-1253",
            "pl" | "cs" | "sk" | "hu" | "ro" | "hr" | "sl" => "Windows-1250",
            _ => return None,
        })
    }
}
