//! The shapes that figures are made of, in whole pixels.

use crate::ui::shortened;
use cfg_tutor_text::{Glyph, NamePart, name_parts};
use yew::prelude::*;

const MAX_LABEL_LENGTH: usize = 24;
/// From here on, characters are about as wide as they are high.
const FIRST_WIDE_CHARACTER: char = '\u{2e81}';

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Point {
    pub x: i32,
    pub y: i32,
}

pub const fn point(x: i32, y: i32) -> Point {
    Point { x, y }
}

/// Writes the point as an SVG path does.
impl std::fmt::Display for Point {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(out, "{} {}", self.x, self.y)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bounds {
    pub left: i32,
    pub top: i32,
    pub width: i32,
    pub height: i32,
}

impl Bounds {
    pub fn around(centre: Point, half_width: i32, half_height: i32) -> Self {
        Self {
            left: centre.x - half_width,
            top: centre.y - half_height,
            width: 2 * half_width,
            height: 2 * half_height,
        }
    }

    pub fn centre(self) -> Point {
        point(self.left + self.width / 2, self.top + self.height / 2)
    }

    pub fn is_within(self, margin: i32, of: Point) -> bool {
        (self.left - margin..self.left + self.width + margin).contains(&of.x)
            && (self.top - margin..self.top + self.height + margin).contains(&of.y)
    }
}

pub fn picture(class: &'static str, description: &str, bounds: Bounds, content: Html) -> Html {
    let Bounds { left, top, width, height } = bounds;
    html! {
        <svg
            {class}
            role="img"
            aria-label={description.to_owned()}
            viewBox={format!("{left} {top} {width} {height}")}
            width={width.to_string()}
            height={height.to_string()}
        >
            {content}
        </svg>
    }
}

pub fn rectangle(class: &'static str, bounds: Bounds, corner: i32) -> Html {
    html! {
        <rect
            {class}
            x={bounds.left.to_string()}
            y={bounds.top.to_string()}
            width={bounds.width.to_string()}
            height={bounds.height.to_string()}
            rx={corner.to_string()}
        />
    }
}

pub fn text(class: &'static str, baseline: Point, content: Html) -> Html {
    html! { <text {class} x={baseline.x.to_string()} y={baseline.y.to_string()}>{content}</text> }
}

/// Firefox has no `baseline-shift`, so the text goes down and a blank brings it back up.
pub fn subscript(content: Html) -> Html {
    html! { <><tspan class="sub" dy="4">{content}</tspan><tspan dy="-4">{"\u{200b}"}</tspan></> }
}

/// A generous estimate, since text cannot be measured before it is drawn.
pub fn label_width(glyphs: &[Glyph]) -> i32 {
    let width = |character: char| match character {
        '_' => 0,
        '→' => 28,
        '/' => 16,
        FIRST_WIDE_CHARACTER.. => 18,
        _ if character.is_uppercase() => 12,
        _ => 10,
    };
    let names = glyphs.iter().map(|glyph| shortened(glyph.text(), MAX_LABEL_LENGTH));
    names.map(|name| name.chars().map(width).sum::<i32>()).sum()
}

pub fn label(class: &'static str, centre: Point, glyphs: &[Glyph]) -> Html {
    text(class, point(centre.x, centre.y + 6), glyphs.iter().map(glyph).collect())
}

fn glyph(glyph: &Glyph) -> Html {
    let name = shortened(glyph.text(), MAX_LABEL_LENGTH);
    let part = |part| match part {
        NamePart::Subscript(text) => subscript(text.into()),
        NamePart::Plain(text) => {
            html! { <tspan class="variable">{text.replace('\'', "′")}</tspan> }
        }
    };
    match glyph {
        Glyph::Variable(_) => name_parts(&name).into_iter().map(part).collect(),
        Glyph::Terminal(_) => html! { <tspan class="terminal">{name.as_str()}</tspan> },
        Glyph::Sign(",") => ", ".into(),
        Glyph::Sign(sign @ ("/" | "→")) => format!(" {sign} ").into(),
        Glyph::Sign(_) | Glyph::Math(_) | Glyph::Raised(_) | Glyph::Typeset(_) => {
            name.as_str().into()
        }
    }
}
