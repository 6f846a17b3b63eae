//! A copy of the text that lies behind the text box, and carries the marks of how it was read.

use crate::widgets::{element_with, group, span};
use cfg_tutor_core::notation::Mark;
use cfg_tutor_core::{Level, Reading};
use yew::prelude::*;

/// Past this, drawing the text twice would make typing slow.
const LONGEST_TEXT: usize = 30_000;
/// Past this, only problems are marked, and not every symbol.
const MOST_SYMBOLS: usize = 400;

pub fn backdrop(text: &str, reading: &Reading) -> Option<Html> {
    if text.len() > LONGEST_TEXT {
        return None;
    }
    // A trailing space keeps an empty last line from collapsing, and can carry an error at the end.
    let text = format!("{text} ");
    // For each byte, its class and where its mark begins, so that neighbouring symbols stay apart.
    let mut paint = vec![("", 0); text.len()];
    for (span, mark) in reading
        .marks
        .iter()
        .filter(|(_, mark)| reading.marks.len() <= MOST_SYMBOLS || *mark == Mark::Skipped)
    {
        let class = match mark {
            Mark::Variable => "is-variable",
            Mark::Terminal => "is-terminal",
            Mark::Epsilon => "is-epsilon",
            Mark::Skipped => "is-skipped",
        };
        paint[span.clone()].fill((class, span.start));
    }
    let guesses = reading
        .notes
        .iter()
        .filter(|note| note.level == Level::Guess)
        .map(|note| (&note.place, "is-guess"));
    let errors =
        reading.source.as_ref().err().into_iter().flatten().map(|error| (&error.place, "is-error"));
    for (place, class) in guesses.chain(errors) {
        if let Some(span) = place.as_ref().map(|place| &place.span) {
            let first = text[span.start..].chars().next().map_or(0, char::len_utf8);
            paint[span.start..span.end.max(span.start + first)].fill((class, span.start));
        }
    }
    let mut rest = &*text;
    let stretches = paint.chunk_by(|a, b| a == b).map(|run| {
        let stretch;
        (stretch, rest) = rest.split_at(run.len());
        if run[0].0.is_empty() { stretch.into() } else { span(run[0].0, stretch) }
    });
    Some(element_with("div", &[("class", "backdrop"), ("aria-hidden", "true")], group(stretches)))
}
