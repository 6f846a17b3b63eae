//! Symbols and sentences as HTML. Names only ever become text nodes.

use super::{element, element_with, group, span};
use cfg_tutor_core::explain::{Fragment, Glyph, Text, name_parts};
use yew::prelude::*;

/// A longer name is cut short on screen.
const LONGEST_NAME: usize = 80;

pub fn shortened(name: &str, length: usize) -> String {
    let mut characters = name.chars().map(|c| {
        if c == ' ' && name.trim().is_empty() {
            '␣'
        } else if c.is_control() {
            '�'
        } else {
            c
        }
    });
    let mut short: String = characters.by_ref().take(length).collect();
    short.extend(characters.next().map(|_| '…'));
    short
}

pub fn glyph(glyph: &Glyph) -> Html {
    let name = shortened(&glyph.unmistakable(), LONGEST_NAME);
    let is_word =
        name.split('_').next().is_some_and(|stem| stem.trim_end_matches('\'').chars().count() > 1);
    match glyph {
        Glyph::Variable(_) if name_parts(&name).nth(1).is_none() => {
            element("var", if is_word { "word" } else { "" }, name.replace('\'', "′"))
        }
        Glyph::Variable(_) => {
            let part = |(part, is_subscript): (&str, bool)| {
                if is_subscript {
                    element("sub", "", part)
                } else {
                    part.replace('\'', "′").into()
                }
            };
            element("var", if is_word { "word" } else { "" }, group(name_parts(&name).map(part)))
        }
        Glyph::Terminal(_) => element("code", if is_word { "word" } else { "" }, name),
        Glyph::Sign("⇒*") => span("sign", group(["⇒".into(), element("sup", "", "*")])),
        Glyph::Sign(_) => span("sign", name),
    }
}

pub fn formula(glyphs: &[Glyph]) -> Html {
    let spaced = glyphs.iter().enumerate().map(|(index, current)| {
        let has_space = index > 0 && glyphs[index - 1].is_spaced_from(current);
        let may_break = index > 0
            && (matches!(glyphs[index - 1], Glyph::Sign(_))
                || index % 8 == 0
                || current.text().len() > 8);
        if has_space {
            group([if may_break { " " } else { "\u{a0}" }.into(), glyph(current)])
        } else {
            glyph(current)
        }
    });
    let spoken = Text::formula(glyphs.to_vec()).spoken();
    let class = if glyphs.iter().map(|glyph| glyph.text().chars().count() + 1).sum::<usize>() <= 22
    {
        "formula short"
    } else {
        "formula"
    };
    element_with(
        "span",
        &[("class", class), ("role", "img"), ("aria-label", &spoken)],
        group(spaced),
    )
}

pub fn prose(text: &Text) -> Html {
    group(text.0.iter().map(|fragment| match fragment {
        Fragment::Words(words) => words.as_str().into(),
        Fragment::Formula(glyphs) => formula(glyphs),
    }))
}
