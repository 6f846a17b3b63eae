//! Sentences with named gaps, which the compiler checks.

use crate::sentence::{Fragment, Glyph, Text};

/// Fills each `{name}` of a template, as `format!` does. A name that is missing or unused does not
/// compile. `{name|one|many}` chooses a plural form by the number `name`, so that a sentence stands
/// whole in its template. `$…$` is a formula whose glyphs are separated by spaces, with capitals as variables.
///
/// ```
/// let count = 2;
/// let text = cfg_tutor_text::say!("There {count|is|are} {count} {count|rule|rules}.", count);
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
        (name, [b'}' | b'|', ..]) => Some(name),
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

/// What fills the gap that `text` begins with, and the length of the gap.
fn filling_at(text: &str, arguments: &[(&str, Text)]) -> Option<(Text, usize)> {
    let name = gap_at(text.as_bytes())?;
    let (_, argument) = arguments.iter().find(|(known, _)| known.as_bytes() == name)?;
    let gap = &text[..=text.find('}')?];
    let filling = match gap[1 + name.len()..gap.len() - 1].strip_prefix('|') {
        None => argument.clone(),
        Some(forms) => {
            let (one, many) = forms.split_once('|')?;
            Text::from(if *argument == Text::from(1) { one } else { many })
        }
    };
    Some((filling, gap.len()))
}

fn fill_words(words: &str, arguments: &[(&str, Text)], text: &mut Text) {
    let mut done = 0;
    for (at, _) in words.match_indices('{') {
        if let Some((argument, length)) = filling_at(&words[at..], arguments) {
            *text += Text::from(&words[done..at]);
            *text += argument;
            done = at + length;
        }
    }
    *text += Text::from(&words[done..]);
}

fn fill_formula(formula: &'static str, arguments: &[(&str, Text)]) -> Vec<Glyph> {
    let mut glyphs = Vec::new();
    for word in formula.split(' ') {
        if let Some((argument, _)) = filling_at(word, arguments) {
            glyphs.extend(argument.into_glyphs());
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

#[cfg(test)]
mod tests {
    #[test]
    fn each_count_chooses_its_own_plural_form() {
        let sentence = |rules: usize, states: usize| {
            say!(
                "{rules} {rules|rule is|rules are} left, and {states} {states|state|states}.",
                rules,
                states
            )
            .to_string()
        };
        assert_eq!(sentence(1, 0), "1 rule is left, and 0 states.");
        assert_eq!(sentence(1_001, 1), "1,001 rules are left, and 1 state.");
    }

    #[test]
    fn a_users_text_is_never_read_as_a_gap() {
        let text = say!("“{name}” has {count|a rule|rules}.", name = "{count}", count = 1);
        assert_eq!(text.to_string(), "“{count}” has a rule.");
    }
}
