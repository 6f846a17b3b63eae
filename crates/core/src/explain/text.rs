//! Sentences as typed fragments, which HTML, the terminal, Markdown and LaTeX each escape their own way.

use crate::grammar::{Names, Rule, Symbol};
use crate::limits::grouped;
use std::fmt;
use std::sync::Arc;

/// A sentence names this many things, and counts the rest.
const LISTED: usize = 5;
/// A sentence shows this many symbols of a body.
const SPELLED: usize = 24;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Glyph {
    Variable(Arc<str>),
    Terminal(Arc<str>),
    /// Ours, never the user's: an arrow, a bar, ε, a bracket.
    Sign(&'static str),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fragment {
    Words(String),
    Formula(Vec<Glyph>),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Text(pub Vec<Fragment>);

/// Fills each `{}` of a template with the next argument. `$…$` is a formula whose glyphs are
/// separated by spaces, with capitals as variables.
macro_rules! say {
    ($template:expr $(, $argument:expr)* $(,)?) => {
        $crate::explain::Text::fill($template, &mut [$($crate::explain::Text::from($argument)),*])
    };
}
pub(crate) use say;

impl Text {
    pub fn fill(template: &'static str, arguments: &mut [Self]) -> Self {
        let mut arguments = arguments.iter_mut().map(std::mem::take);
        let mut text = Self::default();
        for (index, part) in template.split('$').enumerate() {
            if index % 2 == 1 {
                let mut formula = Vec::new();
                for word in part.split(' ') {
                    match word.as_bytes() {
                        b"{}" => {
                            formula.extend(arguments.next().into_iter().flat_map(Self::into_glyphs))
                        }
                        [b'A'..=b'Z', ..] | [b'[', _, ..] => {
                            formula.push(Glyph::Variable(word.into()))
                        }
                        [b'a'..=b'z', ..] => formula.push(Glyph::Terminal(word.into())),
                        _ => formula.push(Glyph::Sign(word)),
                    }
                }
                text.0.push(Fragment::Formula(formula));
                continue;
            }
            for (index, words) in part.split("{}").enumerate() {
                if index > 0 {
                    text += arguments.next().unwrap_or_default();
                }
                text += Self::from(words);
            }
        }
        text
    }

    pub fn formula(glyphs: Vec<Glyph>) -> Self {
        Self(vec![Fragment::Formula(glyphs)])
    }

    pub fn into_glyphs(self) -> Vec<Glyph> {
        let glyphs = |fragment| match fragment {
            Fragment::Formula(glyphs) => glyphs,
            Fragment::Words(_) => Vec::new(),
        };
        self.0.into_iter().flat_map(glyphs).collect()
    }

    /// `A, B and C`; a long list ends in a count.
    pub fn list(items: impl IntoIterator<Item = Self>) -> Self {
        Self::joined(&mut items.into_iter(), " and ")
    }

    pub fn choice(items: impl IntoIterator<Item = Self>) -> Self {
        Self::joined(&mut items.into_iter(), " or ")
    }

    fn joined(items: &mut dyn Iterator<Item = Self>, conjunction: &str) -> Self {
        let mut shown: Vec<Self> = items.take(LISTED + 1).collect();
        let rest = items.count();
        if rest > 0 {
            shown[LISTED] = format!("{} more", grouped(rest + 1)).into();
        }
        let (mut text, count) = (Self::default(), shown.len());
        for (index, item) in shown.into_iter().enumerate() {
            if index > 0 {
                text += Self::from(if index + 1 == count { conjunction } else { ", " });
            }
            text += item;
        }
        text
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
    pub fn of(names: &Names, symbol: Symbol) -> Self {
        let name = names.of(symbol).clone();
        if symbol.is_variable() { Self::Variable(name) } else { Self::Terminal(name) }
    }

    pub fn text(&self) -> &str {
        match self {
            Self::Variable(name) | Self::Terminal(name) => name,
            Self::Sign(sign) => sign,
        }
    }

    /// The text, in quotes if it is a terminal that looks like one of our signs.
    pub fn unmistakable(&self) -> String {
        match self {
            Self::Terminal(name) if matches!(&**name, "ε" | "|" | "→" | "⇒") => {
                format!("'{name}'")
            }
            _ => self.text().to_owned(),
        }
    }

    /// Whether a space belongs between this glyph and the next.
    pub fn is_spaced_from(&self, next: &Self) -> bool {
        !matches!(self, Self::Sign("(" | "{" | "δ")) && !matches!(next, Self::Sign(")" | "}" | ","))
    }

    fn spoken(&self) -> String {
        match self {
            Self::Variable(name) => {
                let parts = name_parts(name).map(|(part, is_subscript)| {
                    format!("{}{part}", if is_subscript { " sub " } else { "" })
                });
                parts.collect::<String>().replace('\'', " prime")
            }
            Self::Terminal(name) => name.to_string(),
            Self::Sign(sign) => match *sign {
                "→" => "goes to",
                "⇒" => "yields",
                "⇒*" => "derives",
                "|" => "or",
                "ε" => "epsilon",
                "…" => "and so on",
                other => other,
            }
            .to_owned(),
        }
    }
}

/// Cuts a variable's name into stretches, each marked as a subscript or not. The underscore of
/// `T_a` and `expr_1` opens a subscript; that of `primary_expr` does not.
pub fn name_parts(name: &str) -> impl Iterator<Item = (&str, bool)> {
    let mut parts = Vec::new();
    let (mut done, mut from) = (0, 0);
    while let Some(at) = name[from..].find('_').map(|offset| from + offset) {
        let rest = &name[at + 1..];
        let digits = rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len());
        let word = rest.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(rest.len());
        let stem = name[done..at]
            .chars()
            .rev()
            .take_while(|c| c.is_alphanumeric() || *c == '_')
            .take(2)
            .count();
        let length = match digits {
            _ if at == done => 0,
            1.. if digits == word || name.starts_with('[') => digits,
            _ if stem == 1 => word,
            _ => 0,
        };
        from = at + 1 + length;
        if length > 0 {
            parts.extend([(&name[done..at], false), (&rest[..length], true)]);
            done = from;
        }
    }
    parts.into_iter().chain((done < name.len()).then(|| (&name[done..], false)))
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
                        text += if index > 0 && glyphs[index - 1].is_spaced_from(glyph) {
                            " "
                        } else {
                            ""
                        };
                        text += &glyph.unmistakable();
                    }
                }
            }
        }
        out.write_str(&text.replace(char::is_control, "\u{fffd}"))
    }
}

/// Writes symbols and rules as formulas.
#[derive(Clone, Copy)]
pub struct Pen<'a>(pub &'a Names);

impl Pen<'_> {
    pub fn symbol(self, symbol: Symbol) -> Text {
        Text::formula(vec![Glyph::of(self.0, symbol)])
    }

    /// The different symbols among `symbols`, as a list.
    pub fn symbols(self, symbols: impl IntoIterator<Item = Symbol>) -> Text {
        Text::list(distinct(symbols).into_iter().map(|symbol| self.symbol(symbol)))
    }

    /// Every symbol of a body, however long.
    pub fn glyphs(self, body: &[Symbol]) -> Vec<Glyph> {
        if body.is_empty() {
            vec![Glyph::Sign("ε")]
        } else {
            body.iter().map(|&symbol| Glyph::of(self.0, symbol)).collect()
        }
    }

    pub fn body(self, body: &[Symbol]) -> Text {
        let mut glyphs = self.glyphs(&body[..body.len().min(SPELLED)]);
        glyphs.extend((body.len() > SPELLED).then_some(Glyph::Sign("…")));
        Text::formula(glyphs)
    }

    pub fn rule(self, rule: &Rule) -> Text {
        say!("${} → {}$", self.symbol(rule.head), self.body(&rule.body))
    }

    /// `A → α | β` for each run of rules with one head, as a list.
    pub fn rules(self, rules: &[&Rule]) -> Text {
        Text::list(rules.chunk_by(|a, b| a.head == b.head).map(|group| {
            let mut glyphs = self.rule(group[0]).into_glyphs();
            for rule in group.iter().take(LISTED + 1).skip(1) {
                glyphs.push(Glyph::Sign("|"));
                glyphs.extend(self.body(&rule.body).into_glyphs());
            }
            let mut text = Text::formula(glyphs);
            if group.len() > LISTED + 1 {
                text += say!(" (and {} more)", group.len() - LISTED - 1);
            }
            text
        }))
    }

    /// The symbols with a sign between each two: `A → B → C`.
    pub fn chain(self, symbols: &[Symbol], sign: &'static str) -> Text {
        let mut glyphs: Vec<Glyph> =
            symbols.iter().map(|&symbol| Glyph::of(self.0, symbol)).collect();
        if glyphs.len() > LISTED + 2 {
            glyphs.splice(3..glyphs.len() - 2, [Glyph::Sign("…")]);
        }
        Text::formula(
            glyphs.into_iter().flat_map(|glyph| [Glyph::Sign(sign), glyph]).skip(1).collect(),
        )
    }

    pub fn pair(self, from: Symbol, to: Symbol) -> Text {
        say!("$( {} , {} )$", self.symbol(from), self.symbol(to))
    }
}

pub(crate) fn distinct(symbols: impl IntoIterator<Item = Symbol>) -> Vec<Symbol> {
    let mut seen = rustc_hash::FxHashSet::default();
    symbols.into_iter().filter(|&symbol| seen.insert(symbol)).collect()
}

/// The word that agrees with a count.
pub(crate) fn agree(count: usize, one: &'static str, many: &'static str) -> &'static str {
    if count == 1 { one } else { many }
}
