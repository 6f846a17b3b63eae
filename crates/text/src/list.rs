//! Lists as sentences write them.

use crate::message::excerpt;
use crate::say;
use crate::sentence::{Glyph, Text};

/// A sentence names this many things, and counts the rest.
pub const LISTED: usize = 5;
/// A note on a text names more, since each may need to be corrected.
const LISTED_IN_A_NOTE: usize = 7;

/// What stands before the last item of a list.
#[derive(Clone, Copy)]
pub enum Conjunction {
    And,
    Or,
    Comma,
}

impl Conjunction {
    /// What stands before the item at `index`, in a list of `count` items.
    pub fn before(self, index: usize, count: usize) -> &'static str {
        match self {
            _ if index == 0 => "",
            Self::And if index + 1 == count => " and ",
            Self::Or if index + 1 == count => " or ",
            _ => ", ",
        }
    }

    fn join(self, items: Vec<Text>) -> Text {
        let (mut text, count) = (Text::default(), items.len());
        for (index, item) in items.into_iter().enumerate() {
            text += Text::from(self.before(index, count));
            text += item;
        }
        text
    }
}

impl Text {
    /// `A, B and C`; a long list ends in a count.
    pub fn list(items: impl IntoIterator<Item = Self>) -> Self {
        Conjunction::And.join(first_few(items, LISTED))
    }

    /// `A, B or C`; a long list ends in a count.
    pub fn choice(items: impl IntoIterator<Item = Self>) -> Self {
        Conjunction::Or.join(first_few(items, LISTED))
    }

    /// `{A, B, C}`, or `∅`. The members are formulas.
    pub fn set(members: impl IntoIterator<Item = Self>) -> Self {
        let members: Vec<_> = members.into_iter().map(Self::into_glyphs).collect();
        if members.is_empty() {
            return Glyph::Sign("∅").into();
        }
        let (open, close) = (vec![Glyph::Sign("{")], vec![Glyph::Sign("}")]);
        Self::formula([open, members.join(&Glyph::Sign(",")), close].concat())
    }

    /// `A, B, C`, however many there are.
    pub fn all(items: impl IntoIterator<Item = Self>) -> Self {
        Conjunction::Comma.join(items.into_iter().collect())
    }
}

/// Pieces of a user's text as a list, each shortened.
pub fn listed<T: AsRef<str>>(items: impl IntoIterator<Item = T>) -> String {
    let items = items.into_iter().map(|item| excerpt(item.as_ref()).into());
    Conjunction::And.join(first_few(items, LISTED_IN_A_NOTE)).to_string()
}

/// One item more is shown, where it would otherwise be “1 more”.
fn first_few(items: impl IntoIterator<Item = Text>, count: usize) -> Vec<Text> {
    let mut items = items.into_iter();
    let mut shown: Vec<Text> = items.by_ref().take(count + 1).collect();
    let rest = items.count();
    if rest > 0 {
        shown[count] = say!("{rest} more", rest = rest + 1);
    }
    shown
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_list_ends_in_a_count() {
        let list = |count: usize| Text::list((1..=count).map(Text::from)).to_string();
        assert_eq!([list(0), list(1), list(2)], ["", "1", "1 and 2"]);
        assert_eq!(list(6), "1, 2, 3, 4, 5 and 6");
        assert_eq!(list(7), "1, 2, 3, 4, 5 and 2 more");
    }
}
