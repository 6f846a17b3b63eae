//! Sentences as typed fragments, which each format escapes in its own way.

use crate::mathematics::{Mathematics, spoken_sign};
use crate::numbers::grouped;
use crate::subscripts::{NamePart, name_parts};
use std::fmt;
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Glyph {
    Variable(Arc<str>),
    Terminal(Arc<str>),
    /// Ours, never the user's: an arrow, a bar, ε, a bracket.
    Sign(&'static str),
    /// Our own signs, digits and words in a described language, with their own spaces.
    Math(Arc<str>),
    /// An exponent.
    Raised(Arc<str>),
    /// A whole formula that was written in LaTeX.
    Typeset(Arc<Mathematics>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fragment {
    Words(String),
    Formula(Vec<Glyph>),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Text(pub Vec<Fragment>);

impl Text {
    pub fn formula(glyphs: Vec<Glyph>) -> Self {
        Self(vec![Fragment::Formula(glyphs)])
    }

    /// A formula in which each letter is a variable, such as `vwx`.
    pub fn letters(letters: &str) -> Self {
        Self::formula(
            letters.chars().map(|letter| Glyph::Variable(letter.to_string().into())).collect(),
        )
    }

    /// A formula with a sign between each two glyphs.
    pub fn separated(glyphs: Vec<Glyph>, sign: &'static str) -> Self {
        Self::formula(
            glyphs.into_iter().flat_map(|glyph| [Glyph::Sign(sign), glyph]).skip(1).collect(),
        )
    }

    /// This text, and then another sentence. Either may be empty.
    #[must_use]
    pub fn then(mut self, next: Self) -> Self {
        if !self.is_empty() && !next.is_empty() {
            self += Self::from(" ");
        }
        self += next;
        self
    }

    pub fn into_glyphs(self) -> Vec<Glyph> {
        let glyphs = |fragment| match fragment {
            Fragment::Formula(glyphs) => glyphs,
            Fragment::Words(_) => Vec::new(),
        };
        self.0.into_iter().flat_map(glyphs).collect()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The sentence for a screen reader, with signs in words.
    pub fn spoken(&self) -> String {
        let mut spoken = String::new();
        for fragment in &self.0 {
            match fragment {
                Fragment::Words(words) => spoken += &words.replace('ε', "epsilon"),
                Fragment::Formula(glyphs) => {
                    spoken += &glyphs.iter().map(Glyph::spoken).collect::<Vec<_>>().join(" ")
                }
            }
        }
        spoken
    }
}

impl Glyph {
    pub fn text(&self) -> &str {
        match self {
            Self::Variable(name) | Self::Terminal(name) | Self::Math(name) | Self::Raised(name) => {
                name
            }
            Self::Typeset(formula) => formula.plain(),
            Self::Sign(sign) => sign,
        }
    }

    /// The text, in quotes if it is a terminal that looks like one of our signs.
    pub fn unmistakable(&self) -> String {
        match self {
            Self::Terminal(name) if matches!(&**name, "ε" | "|" | "→" | "⇒") => {
                format!("'{name}'")
            }
            Self::Raised(star) if &**star == "*" => star.to_string(),
            Self::Raised(short) if short.chars().count() == 1 => format!("^{short}"),
            Self::Raised(long) => format!("^({long})"),
            _ => self.text().to_owned(),
        }
    }

    /// Whether a space belongs between this glyph and the next.
    pub fn is_spaced_from(&self, next: &Self) -> bool {
        !matches!(self, Self::Sign("(" | "{" | "δ") | Self::Math(_))
            && !matches!(next, Self::Sign(")" | "}" | ",") | Self::Math(_) | Self::Raised(_))
    }

    fn spoken(&self) -> String {
        match self {
            Self::Variable(name) => {
                let part = |part| match part {
                    NamePart::Plain(text) => text.replace('\'', " prime"),
                    NamePart::Subscript(text) => format!(" sub {text}"),
                };
                name_parts(name).into_iter().map(part).collect()
            }
            Self::Terminal(name) => name.to_string(),
            Self::Math(bar) if &**bar == " | " => "where".to_owned(),
            Self::Math(signs) => signs.trim().to_owned(),
            Self::Raised(exponent) => match &**exponent {
                "*" => "star".to_owned(),
                "R" => "reversed".to_owned(),
                _ => format!("to the power {exponent}"),
            },
            Self::Typeset(formula) => formula.spoken(),
            Self::Sign(sign) => spoken_sign(sign).to_owned(),
        }
    }
}

impl std::ops::AddAssign for Text {
    fn add_assign(&mut self, other: Self) {
        for fragment in other.0 {
            match (self.0.last_mut(), fragment) {
                (Some(Fragment::Words(last)), Fragment::Words(words)) => *last += &words,
                (_, fragment) => self.0.push(fragment),
            }
        }
    }
}

impl From<String> for Text {
    fn from(words: String) -> Self {
        Self(if words.is_empty() { Vec::new() } else { vec![Fragment::Words(words)] })
    }
}

impl From<&str> for Text {
    fn from(words: &str) -> Self {
        words.to_owned().into()
    }
}

impl From<&Self> for Text {
    fn from(text: &Self) -> Self {
        text.clone()
    }
}

impl From<Glyph> for Text {
    fn from(glyph: Glyph) -> Self {
        Self::formula(vec![glyph])
    }
}

impl From<usize> for Text {
    fn from(number: usize) -> Self {
        grouped(number).into()
    }
}

/// Plain text, safe for a terminal.
impl fmt::Display for Text {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = String::new();
        for fragment in &self.0 {
            match fragment {
                Fragment::Words(words) => text += words,
                Fragment::Formula(glyphs) => {
                    for (index, glyph) in glyphs.iter().enumerate() {
                        if index > 0 && glyphs[index - 1].is_spaced_from(glyph) {
                            text.push(' ');
                        }
                        text += &glyph.unmistakable();
                    }
                }
            }
        }
        out.write_str(&text.replace(char::is_control, "\u{fffd}"))
    }
}
