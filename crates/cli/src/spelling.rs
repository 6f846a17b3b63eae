//! Words and derivations as the commands print them.

use cfg_tutor_core::Grammar;
use cfg_tutor_core::explain::{Pen, Text};
use cfg_tutor_core::grammar::{Names, Symbol};
use cfg_tutor_core::words::{Derivation, Direction, Tree};

/// A word in JSON.
pub fn terminal_names<'a>(grammar: &'a Grammar, word: &[Symbol]) -> Vec<&'a str> {
    word.iter().map(|&terminal| grammar.name(terminal)).collect()
}

/// The sentential forms of the tree's leftmost derivation.
pub fn leftmost_forms(names: &Names, tree: &Tree) -> Vec<String> {
    let pen = Pen(names);
    let derivation = Derivation::new(tree, Direction::Leftmost);
    derivation.forms().map(|form| Text::formula(pen.glyphs(&form)).to_string()).collect()
}

/// Keeps a name from moving a terminal's cursor.
pub fn on_one_line(text: &str) -> String {
    text.replace(char::is_control, " ")
}
