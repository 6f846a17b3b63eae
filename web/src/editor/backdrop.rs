//! A copy of the text that lies behind the text box, and carries the marks of how it was read.

use cfg_tutor_core::Reading;
use cfg_tutor_notation::Highlight;
use cfg_tutor_text::{Level, Span};
use yew::prelude::*;

/// Past this, drawing the text twice would make typing slow.
const MAX_TEXT_BYTES: usize = 30_000;
/// Past this, only problems are marked, and not every symbol.
const MAX_SYMBOLS: usize = 400;

/// The mark on a byte. Where it begins keeps neighbouring symbols apart.
#[derive(Clone, Copy, PartialEq)]
struct Paint {
    class: &'static str,
    start: usize,
}

/// A text that has not been read yet has no marks.
pub fn backdrop(text: &str, reading: Option<&Reading>) -> Option<Html> {
    if text.len() > MAX_TEXT_BYTES {
        return None;
    }
    // A trailing space keeps an empty last line from collapsing, and can carry an error at the end.
    let text = format!("{text} ");
    let mut paints = vec![None; text.len()];
    for (span, class) in reading.map(marks).unwrap_or_default() {
        let first_character = text[span.start..].chars().next().map_or(0, char::len_utf8);
        let end = span.end.max(span.start + first_character);
        paints[span.start..end].fill(Some(Paint { class, start: span.start }));
    }
    let mut stretches = Vec::new();
    let mut at = 0;
    for run in paints.chunk_by(PartialEq::eq) {
        let stretch = &text[at..at + run.len()];
        at += run.len();
        stretches.push(match run[0] {
            Some(Paint { class, .. }) => html! { <span {class}>{stretch}</span> },
            None => stretch.into(),
        });
    }
    // In any other element, the minifier would take the line ends out of the first screen's copy.
    Some(html! { <pre class="backdrop" aria-hidden="true">{for stretches}</pre> })
}

/// Later marks cover earlier ones.
fn marks(reading: &Reading) -> Vec<(&Span, &'static str)> {
    let shows_symbols = reading.marks.len() <= MAX_SYMBOLS;
    let mut marks = Vec::new();
    for (span, mark) in &reading.marks {
        let class = match mark {
            Highlight::Variable => "is-variable",
            Highlight::Terminal => "is-terminal",
            Highlight::Epsilon => "is-epsilon",
            Highlight::Skipped => "is-skipped",
        };
        if !span.is_empty() && (shows_symbols || *mark == Highlight::Skipped) {
            marks.push((span, class));
        }
    }
    let guesses = reading.notes.iter().filter(|note| note.level == Level::Guess);
    marks.extend(guesses.filter_map(|note| Some((&note.place.as_ref()?.span, "is-guess"))));
    if let (Err(errors), None) = (&reading.source, &reading.description) {
        marks.extend(
            errors.iter().filter_map(|error| Some((&error.place.as_ref()?.span, "is-error"))),
        );
    }
    marks
}
