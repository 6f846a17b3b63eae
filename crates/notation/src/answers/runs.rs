//! Runs of a PDA as students write them: `(p, ab, Z) ⊢ (p, b, XZ)`, on one line or on several.

use super::symbols::means_nothing;
use super::vocabulary::Vocabulary;
use crate::lexicon::with_plain_epsilon;
use cfg_tutor_grammar::pda::Pda;
use cfg_tutor_text::excerpt;

/// Longer spellings come first.
const TURNSTILES: [&str; 9] = ["\\vdash", "|--", "|-", "⊢", "├", "=>", "⇒", "->", "→"];
const OPENING: [char; 3] = ['(', '[', '⟨'];
const CLOSING: [char; 3] = [')', ']', '⟩'];
/// People write `Z_0` as `Z0` and `Z_{0}` too, and `$` as `\$`.
const MARKUP: [char; 4] = ['_', '{', '}', '\\'];

#[derive(Default)]
pub struct WrittenRun {
    /// The text inside each configuration's brackets.
    pub configurations: Vec<String>,
    pub skipped: Vec<String>,
}

pub struct RunReader {
    /// The state, the input and the stack each have their own.
    parts: [Vocabulary; 3],
    all: Vocabulary,
}

impl RunReader {
    pub fn new(pda: &Pda, word: &[String]) -> Self {
        let names = [&pda.states.raw[..], word, &pda.stack_symbols.raw[..]];
        Self {
            parts: names.map(|names| Vocabulary::new(names.iter().map(String::as_str))),
            all: Vocabulary::new(names.into_iter().flatten().map(String::as_str)),
        }
    }

    pub fn read(&self, answer: &str) -> WrittenRun {
        let mut text = answer.to_owned();
        for turnstile in TURNSTILES.into_iter().filter(|sign| !self.all.could_spell(sign)) {
            text = text.replace(turnstile, "\n");
        }
        if !self.all.has_sign(')') {
            for joint in ["), (", "),(", "); (", ") (", ")("] {
                text = text.replace(joint, ")\n(");
            }
        }
        let mut run = WrittenRun::default();
        for line in text.lines().map(str::trim).filter(|line| !line.is_empty()) {
            match self.configuration_in(line) {
                Some(inside) => run.configurations.push(inside),
                None => run.skipped.push(excerpt(line)),
            }
        }
        run
    }

    fn configuration_in(&self, line: &str) -> Option<String> {
        let line = self.all.without_bullet(line);
        let first_comma = line.find(',')?;
        let inside = match line[..first_comma].find(OPENING) {
            Some(open) => {
                let bracket = self.all.without_remarks(&line[open..]);
                let close = bracket.rfind(CLOSING).unwrap_or(bracket.len());
                bracket[..close].chars().skip(1).collect()
            }
            None => self.all.unwrapped(&self.all.without_remarks(line)).to_owned(),
        };
        // A bracket with too few parts is a wrong configuration, and no remark.
        let is_bracketed = line.starts_with(OPENING) && !self.all.has_prose(&inside);
        (is_bracketed || inside.matches(',').count() >= 2).then_some(inside)
    }

    /// Which of the state, the input and the stack the text has as `ours` has them.
    pub fn agreement(&self, text: &str, ours: &[String; 3]) -> [bool; 3] {
        // A comma may be part of a name, so the text is cut where our own parts end.
        let mut pieces = text.split(',');
        [0, 1, 2].map(|part| {
            let count = if part == 2 { usize::MAX } else { 1 + ours[part].matches(',').count() };
            let written = pieces.by_ref().take(count).collect::<Vec<_>>().join(",");
            self.plain(&written, part) == self.plain(&ours[part], part)
        })
    }

    /// Whether the text has a sign that is neither the PDA's nor a known way of writing.
    pub fn has_foreign_signs(&self, text: &str) -> bool {
        // Where brackets are symbols, configurations that only commas part are not told apart.
        let has_several = text.contains("), (") || text.contains("),(");
        has_several || text.split(',').any(|piece| !self.all.could_spell(&self.plain(piece, 2)))
    }

    /// Drops all that people write in several ways: spaces, quotes, subscripts, and signs for
    /// nothing.
    fn plain(&self, text: &str, part: usize) -> String {
        let vocabulary = &self.parts[part];
        // A bracket alone is a wrong symbol, and not a way to write nothing.
        let bare = vocabulary.unwrapped(text);
        let text = if bare.is_empty() { text.trim() } else { bare };
        if vocabulary.means_epsilon(text)
            || ((text == "()" || means_nothing(text)) && !vocabulary.could_spell(text))
        {
            return String::new();
        }
        // A stack may be written as `X, Z`.
        let has_commas_between = part == 2
            && text
                .split(',')
                .all(|piece| !piece.trim().is_empty() && !vocabulary.means_epsilon(piece.trim()));
        let is_idle = |sign: char| {
            let is_a_symbol = vocabulary.has_name(sign.encode_utf8(&mut [0; 4]));
            sign.is_whitespace()
                || ((sign == 'ε'
                    || (sign == ',' && has_commas_between)
                    || (MARKUP.contains(&sign) && text.len() > 1))
                    && !is_a_symbol)
        };
        let digit = |sign: char| match sign {
            '₀'..='₉' => char::from(b'0' + (u32::from(sign) - u32::from('₀')) as u8),
            _ => sign,
        };
        let text = with_plain_epsilon(text, |spelling| vocabulary.could_spell(spelling));
        text.chars().filter(|&sign| !is_idle(sign)).map(digit).collect()
    }
}
