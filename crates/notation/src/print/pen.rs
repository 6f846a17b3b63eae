//! Writes symbols and rules as formulas.

use cfg_tutor_grammar::{Names, Rule, Symbol};
use cfg_tutor_text::{Glyph, LISTED, Text, say};

/// A sentence shows this many symbols of a body.
pub const MAX_SYMBOLS_SHOWN: usize = 24;

#[derive(Clone, Copy)]
pub struct Pen<'a>(pub &'a Names);

impl Pen<'_> {
    pub fn symbol(self, symbol: Symbol) -> Text {
        self.0.glyph(symbol).into()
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
            body.iter().map(|&symbol| self.0.glyph(symbol)).collect()
        }
    }

    pub fn body(self, body: &[Symbol]) -> Text {
        let mut glyphs = self.glyphs(&body[..body.len().min(MAX_SYMBOLS_SHOWN)]);
        if body.len() > MAX_SYMBOLS_SHOWN {
            glyphs.push(Glyph::Sign("…"));
        }
        Text::formula(glyphs)
    }

    /// As [`Self::body`], but a long word is shortened with powers where it repeats itself.
    pub fn word(self, word: &[Symbol]) -> Text {
        if word.len() <= MAX_SYMBOLS_SHOWN {
            return self.body(word);
        }
        let (mut glyphs, mut rest) = (Vec::new(), word);
        while !rest.is_empty() && glyphs.len() < MAX_SYMBOLS_SHOWN {
            let (block, copies) = longest_power(rest);
            if block.len() == 1 {
                glyphs.extend(self.glyphs(block));
            } else {
                glyphs.extend(
                    [vec![Glyph::Sign("(")], self.glyphs(block), vec![Glyph::Sign(")")]].concat(),
                );
            }
            if copies > 1 {
                glyphs.push(Glyph::Raised(copies.to_string().into()));
            }
            rest = &rest[block.len() * copies..];
        }
        if !rest.is_empty() {
            glyphs.push(Glyph::Sign("…"));
        }
        Text::formula(glyphs)
    }

    pub fn rule(self, rule: &Rule) -> Text {
        say!("${head} → {body}$", head = self.symbol(rule.head), body = self.body(&rule.body))
    }

    /// `A → α | β` for each run of rules with one head, as a list.
    pub fn rules<'r>(self, rules: impl IntoIterator<Item = &'r Rule>) -> Text {
        let rules: Vec<&Rule> = rules.into_iter().collect();
        Text::list(rules.chunk_by(|a, b| a.head == b.head).map(|group| self.row(group)))
    }

    fn row(self, rules: &[&Rule]) -> Text {
        let (shown, rest) = rules.split_at(rules.len().min(LISTED + 1));
        let mut glyphs = self.rule(shown[0]).into_glyphs();
        for rule in &shown[1..] {
            glyphs.push(Glyph::Sign("|"));
            glyphs.extend(self.body(&rule.body).into_glyphs());
        }
        let row = Text::formula(glyphs);
        if rest.is_empty() {
            row
        } else {
            say!("{row} (and {count} more)", row, count = rest.len())
        }
    }

    /// The symbols with a sign between each two: `A → B → C`.
    pub fn chain(self, symbols: &[Symbol], sign: &'static str) -> Text {
        let mut glyphs: Vec<Glyph> = symbols.iter().map(|&symbol| self.0.glyph(symbol)).collect();
        if glyphs.len() > LISTED + 2 {
            glyphs.splice(3..glyphs.len() - 2, [Glyph::Sign("…")]);
        }
        Text::separated(glyphs, sign)
    }

    pub fn pair(self, from: Symbol, to: Symbol) -> Text {
        say!("$( {from} , {to} )$", from = self.symbol(from), to = self.symbol(to))
    }
}

/// The short block whose copies cover the most of the word's beginning, and how many there are.
fn longest_power(word: &[Symbol]) -> (&[Symbol], usize) {
    const MAX_BLOCK_LENGTH: usize = 4;
    const MIN_COPIES: usize = 3;
    let mut best = (&word[..1], 1);
    for block in (1..=MAX_BLOCK_LENGTH.min(word.len())).map(|length| &word[..length]) {
        let copies = word.chunks(block.len()).take_while(|chunk| *chunk == block).count();
        if copies >= MIN_COPIES && block.len() * copies > best.0.len() * best.1 {
            best = (block, copies);
        }
    }
    best
}

pub fn distinct(symbols: impl IntoIterator<Item = Symbol>) -> Vec<Symbol> {
    let mut seen = rustc_hash::FxHashSet::default();
    symbols.into_iter().filter(|&symbol| seen.insert(symbol)).collect()
}
