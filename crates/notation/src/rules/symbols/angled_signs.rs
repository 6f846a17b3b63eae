//! Guess: `<+>` is the terminal `+`, in a text that puts every symbol in angle brackets.
//!
//! Evidence: `<+>` or `<*>`, which are no operators of any language. `<->` and `<=>` alone may be.

use cfg_tutor_text::Span;

pub(super) fn are_used(text: &str) -> bool {
    text.contains("<+>") || text.contains("<*>")
}

/// The sign in the brackets that open at `start`, and where they stand.
pub(super) fn at(text: &str, start: usize) -> Option<(&str, Span)> {
    let inner = text[start..].strip_prefix('<')?;
    let length = inner.bytes().take(2).take_while(|byte| b"+-*/%^=!&(),;".contains(byte)).count();
    (length > 0 && inner[length..].starts_with('>'))
        .then(|| (&inner[..length], start..start + length + 2))
}
