//! Sentences with named gaps, which the compiler checks.

use crate::sentence::{Fragment, Glyph, Text};

/// Fills each `{name}` of a template, as `format!` does. A name that is missing or unused does not
/// compile. `$…$` is a formula whose glyphs are separated by spaces, with capitals as variables.
///
/// ```
/// let count = 2;
/// let text = cfg_tutor_text::say!("There are {count} {things}.", count, things = "rules");
/// assert_eq!(text.to_string(), "There are 2 rules.");
/// ```
/// ```compile_fail
/// cfg_tutor_text::say!("There are {count} {things}.", count = 2);
/// ```
/// ```compile_fail
/// cfg_tutor_text::say!("There are {count} rules.", count = 2, things = "rules");
/// ```
#[macro_export]
macro_rules! say {
    (@value $name:ident) => { $crate::Argument::to_text(&$name) };
    (@value $name:ident $value:expr) => { $crate::Text::from($value) };
    ($template:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        const _: () = $crate::check_template($template, &[$(stringify!($name)),*]);
        $crate::fill_template(
            $template,
            &[$((stringify!($name), $crate::say!(@value $name $($value)?))),*],
        )
    }};
}

/// What can fill a gap and still be used afterwards.
pub trait Argument {
    fn to_text(&self) -> Text;
}

impl<T: Clone + Into<Text>> Argument for T {
    fn to_text(&self) -> Text {
        self.clone().into()
    }
}

/// The name of the gap that `text` begins with. Braces around anything else, as in `{ε}`, are text.
const fn gap_at(text: &[u8]) -> Option<&[u8]> {
    let [b'{', rest @ ..] = text else { return None };
    let mut length = 0;
    while length < rest.len() && matches!(rest[length], b'a'..=b'z' | b'_') {
        length += 1;
    }
    match rest.split_at(length) {
        (name, [b'}', ..]) => Some(name),
        _ => None,
    }
}

/// Runs at compile time, where there are no iterators.
pub const fn check_template(template: &str, names: &[&str]) {
    let mut used = 0u64;
    let mut rest = template.as_bytes();
    while let [_, tail @ ..] = rest {
        if let Some(gap) = gap_at(rest) {
            let mut index = 0;
            while index < names.len() && !names[index].as_bytes().eq_ignore_ascii_case(gap) {
                index += 1;
            }
            assert!(index < names.len(), "the template has a gap that no argument is named for");
            used |= 1 << index;
        }
        rest = tail;
    }
    assert!(used.count_ones() as usize == names.len(), "an argument is not used in the template");
}

pub fn fill_template(template: &'static str, arguments: &[(&str, Text)]) -> Text {
    let mut text = Text::default();
    for (index, part) in template.split('$').enumerate() {
        if index % 2 == 0 {
            fill_words(part, arguments, &mut text);
        } else {
            text.0.push(Fragment::Formula(fill_formula(part, arguments)));
        }
    }
    text
}

/// The argument for the gap that `text` begins with, and the length of the gap.
fn argument_at<'a>(text: &str, arguments: &'a [(&str, Text)]) -> Option<(&'a Text, usize)> {
    let gap = gap_at(text.as_bytes())?;
    let (_, argument) = arguments.iter().find(|(name, _)| name.as_bytes() == gap)?;
    Some((argument, gap.len() + 2))
}

fn fill_words(words: &str, arguments: &[(&str, Text)], text: &mut Text) {
    let mut done = 0;
    for (at, _) in words.match_indices('{') {
        if let Some((argument, length)) = argument_at(&words[at..], arguments) {
            *text += Text::from(&words[done..at]);
            *text += argument.clone();
            done = at + length;
        }
    }
    *text += Text::from(&words[done..]);
}

fn fill_formula(formula: &'static str, arguments: &[(&str, Text)]) -> Vec<Glyph> {
    let mut glyphs = Vec::new();
    for word in formula.split(' ') {
        if let Some((argument, _)) = argument_at(word, arguments) {
            glyphs.extend(argument.clone().into_glyphs());
            continue;
        }
        glyphs.push(match word.as_bytes() {
            [b'A'..=b'Z', ..] | [b'[', _, ..] => Glyph::Variable(word.into()),
            [b'a'..=b'z', ..] => Glyph::Terminal(word.into()),
            _ => Glyph::Sign(word),
        });
    }
    glyphs
}
