//! Prose whose technical terms are buttons. `app/meaning.rs` answers a press on any of them.

use super::formula::formula;
use cfg_tutor_core::explain::glossary::{Term, by_name, find_terms};
use cfg_tutor_text::{Fragment, Glyph, Text};
use std::cell::RefCell;
use yew::prelude::*;

/// The terms that have been met. Each is a button only where it first stands, so that the text
/// stays calm.
#[derive(Default)]
pub struct Terms(RefCell<Vec<&'static str>>);

impl Terms {
    fn mark(&self, term: Option<&'static Term>, content: Html) -> Html {
        match term {
            Some(Term { name, .. }) if !self.0.borrow().contains(name) => {
                self.0.borrow_mut().push(name);
                html! {
                    <button type="button" class="term" data-term={*name} aria-haspopup="dialog">
                        {content}
                    </button>
                }
            }
            _ => content,
        }
    }

    pub fn words(&self, words: &str) -> Html {
        find_terms(words)
            .into_iter()
            .map(|(stretch, term)| self.mark(term, stretch.into()))
            .collect()
    }
}

pub fn explained(text: &Text) -> Html {
    let terms = Terms::default();
    let draw = |fragment: &Fragment| match fragment {
        Fragment::Words(words) => terms.words(words),
        Fragment::Formula(glyphs) => terms.mark(term_in(glyphs), formula(glyphs)),
    };
    text.0.iter().map(draw).collect()
}

/// A formula is read out as a whole, so all of it stands for its sign.
fn term_in(glyphs: &[Glyph]) -> Option<&'static Term> {
    let has = |sign: &'static str| match glyphs {
        [Glyph::Typeset(formula)] => formula.plain().contains(sign),
        _ => glyphs.contains(&Glyph::Sign(sign)),
    };
    ["⇒*", "⇒"].into_iter().find(|sign| has(sign)).and_then(by_name)
}
