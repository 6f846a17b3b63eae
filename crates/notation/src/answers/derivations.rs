//! Derivations as students write them: `S ⇒ aSb ⇒ ab`, on one line or on several.

use super::symbols::{SymbolReader, format_symbol};
use cfg_tutor_grammar::limits::{MAX_TASK_STEPS, MAX_WORD_TERMINALS};
use cfg_tutor_grammar::{Grammar, Symbol};
use cfg_tutor_text::{excerpt, grouped};

/// Stands after the variable that the next step rewrites, where that would not be plain.
const UNDERLINE: char = '\u{332}';
/// Only the first family that a text uses is taken for its arrows. Longer spellings come first.
const ARROWS: &[&[&str]] = &[
    &["⇒", "⟹", "\\Rightarrow", "\\implies"],
    &["==>", "=>"],
    &["→", "⟶", "\\rightarrow", "\\to", "-->", "->"],
];
const ARROW_LABELS: &[&str] = &["_{lm}", "_{rm}", "_lm", "_rm", "ₗₘ", "ᵣₘ"];
const CLOSING_WORDS: &[&str] = &[" done", " Done", " qed", " QED", "∎", "□"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Form {
    pub symbols: Vec<Symbol>,
    /// The position of the variable that is rewritten next, if the writer marked it.
    pub underlined: Option<usize>,
}

#[derive(Default)]
pub struct Written {
    pub derivations: Vec<Vec<Form>>,
    /// The lines without an arrow, in a text that has arrows.
    pub skipped: Vec<String>,
}

pub fn format_derivation(grammar: &Grammar, forms: &[Form]) -> String {
    let is_tight =
        grammar.symbols().iter().all(|&one| format_symbol(grammar, one).chars().count() == 1);
    let format = |form: &Form| {
        let mut names: Vec<String> =
            form.symbols.iter().map(|&one| format_symbol(grammar, one)).collect();
        if let Some(at) = form.underlined {
            names[at].push(UNDERLINE);
        }
        if names.is_empty() { "ε".to_owned() } else { names.join(if is_tight { "" } else { " " }) }
    };
    forms.iter().map(format).collect::<Vec<_>>().join(" ⇒ ")
}

/// The error is a sentence. A line that begins with the start alone begins a new derivation.
pub fn read_derivations(text: &str, grammar: &Grammar) -> Result<Written, String> {
    let reader = FormReader { symbols: SymbolReader::new(grammar), grammar };
    let arrows = ARROWS
        .iter()
        .copied()
        .find(|family| family.iter().any(|arrow| text.contains(arrow) && !reader.has_sign(arrow)));
    let (mut written, mut ends_in_arrow, mut count) = (Written::default(), false, 0);
    let mut follows_epsilon = false;
    let text = reader.one_to_a_line(text, arrows.unwrap_or_default());
    let mut lines = text.lines().map(str::trim).filter(|line| !line.is_empty()).peekable();
    while let Some(line) = lines.next() {
        let steps = reader.without_wrapping(line);
        let pieces = split_at_arrows(&steps, arrows.unwrap_or_default());
        let is_led_on = lines.peek().is_some_and(|next| {
            arrows.unwrap_or_default().iter().any(|arrow| next.starts_with(arrow))
        });
        if arrows.is_some() && pieces.len() == 1 && !ends_in_arrow && !is_led_on {
            written.skipped.push(excerpt(line));
            continue;
        }
        for (index, piece) in
            pieces.iter().enumerate().filter(|(_, piece)| !piece.trim().is_empty())
        {
            let is_fresh = index == 0 && !ends_in_arrow;
            let form = reader.form(piece, is_fresh, index + 1 == pieces.len())?;
            let last = written.derivations.last().and_then(|forms| forms.last());
            // A new line may repeat the last form, and `aεb ⇒ ab` only tidies it.
            let may_repeat = (is_fresh && arrows.is_some()) || follows_epsilon;
            follows_epsilon =
                !reader.has_sign("ε") && reader.symbols.with_plain_epsilon(piece).contains('ε');
            if may_repeat && last.is_some_and(|last| last.symbols == form.symbols) {
                continue;
            }
            match written.derivations.last_mut() {
                Some(forms) if !is_fresh || form.symbols != [grammar.start()] => forms.push(form),
                _ => written.derivations.push(vec![form]),
            }
            count += 1;
            if count > MAX_TASK_STEPS {
                return Err(format!("It has more than {} steps.", grouped(MAX_TASK_STEPS)));
            }
        }
        ends_in_arrow = pieces.len() > 1 && pieces[pieces.len() - 1].trim().is_empty();
    }
    Ok(written)
}

fn split_at_arrows<'a>(line: &'a str, arrows: &[&str]) -> Vec<&'a str> {
    let mut pieces = vec![line];
    for arrow in arrows {
        pieces = pieces.into_iter().flat_map(|piece| piece.split(arrow)).collect();
    }
    let unlabelled = |piece: &'a str| {
        ARROW_LABELS.iter().find_map(|label| piece.strip_prefix(label)).unwrap_or(piece)
    };
    pieces.into_iter().map(unlabelled).collect()
}

struct FormReader<'a> {
    symbols: SymbolReader,
    grammar: &'a Grammar,
}

impl FormReader<'_> {
    fn has_sign(&self, sign: &str) -> bool {
        self.grammar.terminals().iter().any(|&terminal| self.grammar.name(terminal).contains(sign))
    }

    /// Breaks the line where a second derivation begins after a comma or “and”.
    fn one_to_a_line(&self, text: &str, arrows: &[&str]) -> String {
        let (mut text, start) = (text.to_owned(), self.grammar.start_name());
        for joint in [",", ";", " and"].into_iter().filter(|joint| !self.has_sign(joint.trim())) {
            for (arrow, [before, after]) in arrows
                .iter()
                .flat_map(|arrow| [["", ""], [" ", ""], [" ", " "]].map(|gaps| (arrow, gaps)))
            {
                text = text.replace(
                    &format!("{joint}{before}{start}{after}{arrow}"),
                    &format!("\n{start}{arrow}"),
                );
            }
        }
        text
    }

    fn without_wrapping(&self, line: &str) -> String {
        let vocabulary = &self.symbols.vocabulary;
        vocabulary
            .unwrapped(&vocabulary.without_remarks(vocabulary.without_bullet(line)))
            .to_owned()
    }

    /// The first form of a line may have a label before it, and the last a full stop after it.
    fn form(&self, piece: &str, is_first: bool, is_last: bool) -> Result<Form, String> {
        let unknown = match self.plain_form(piece) {
            Ok(form) if form.symbols.len() <= MAX_WORD_TERMINALS => return Ok(form),
            Ok(_) => {
                return Err(format!(
                    "A step has more than {} symbols.",
                    grouped(MAX_WORD_TERMINALS)
                ));
            }
            Err(unknown) => unknown,
        };
        let mut trimmed = piece.trim().trim_matches(['$', '`']);
        if is_first {
            trimmed = trimmed.split_once([':', ')', '.']).map_or(trimmed, |(_, rest)| rest);
            trimmed = trimmed.trim_start_matches(['-', '*', ' ', '$', '`']);
        }
        if !is_first {
            trimmed = ["lm ", "rm "]
                .iter()
                .find_map(|label| trimmed.strip_prefix(label))
                .unwrap_or(trimmed);
        }
        if is_last {
            trimmed = trimmed.trim_end_matches(['.', '!']);
            trimmed =
                CLOSING_WORDS.iter().find_map(|word| trimmed.strip_suffix(word)).unwrap_or(trimmed);
            trimmed = trimmed.trim_end_matches(['.', ',', ';', '✓', ' ', '$', '`']);
        }
        match self.plain_form(trimmed) {
            Ok(form) if !trimmed.is_empty() && form.symbols.len() <= MAX_WORD_TERMINALS => Ok(form),
            _ if piece.starts_with(['*', '^']) => {
                Err("Write each step on its own, without ⇒*.".to_owned())
            }
            _ => Err(format!(
                "In “{}”, “{unknown}” is not a symbol of this grammar.",
                excerpt(piece.trim())
            )),
        }
    }

    fn plain_form(&self, piece: &str) -> Result<Form, String> {
        let (before, after) = piece.split_once(UNDERLINE).unwrap_or(("", piece));
        let mut symbols = self.symbols.sequence(before)?;
        let underlined = symbols.len().checked_sub(1);
        symbols.extend(self.symbols.sequence(after)?);
        Ok(Form { symbols, underlined })
    }
}
