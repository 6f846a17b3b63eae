//! Whether a sign stands as such signs usually do: a bracket with its partner, an operator with
//! its operands.

use crate::rules::parts::{BodyItem, ItemKind, Production, RuleContext};
use cfg_tutor_grammar::Symbol;
use rustc_hash::{FxHashMap, FxHashSet};
use std::ops::Range;

const BRACKETS: [(&str, &str); 5] = [("(", ")"), ("[", "]"), ("{", "}"), ("⌊", "⌋"), ("⌈", "⌉")];
const ASCII_OPERATORS: &str = "+-*/%^=<>&!~?:,;.#@$";
const LONG_OPERATORS: [&str; 30] = [
    "$$", "<=", ">=", "==", "!=", "<>", ":=", "&&", "**", "++", "--", "+=", "-=", "*=", "/=", "<<",
    ">>", "->", "=>", "<-", "..", "::", "//", "===", "!==", "<->", "<=>", "/\\", "\\/", "~=",
];

/// What is odd about a sign's place.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Oddity {
    /// It is an alternative by itself, among others that are not signs.
    Alone,
    Unmatched,
    /// It follows a symbol as `*`, `+` and `?` do in EBNF.
    Suffix,
    /// It lacks an operand, or is no operator at all.
    Stray,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum SignRole {
    Operand,
    Opener,
    Closer,
    Operator,
    Other,
}

pub(super) fn is_sign(name: &str) -> bool {
    // A picture may be a terminal like any letter, but a tick is someone's marking.
    let is_picture =
        |c: char| matches!(c, '\u{2600}'..='\u{27bf}' | '\u{1f000}'..) && !"✓✔✗✘✅❌".contains(c);
    name.starts_with(|c: char| !c.is_alphanumeric() && !is_picture(c))
        && !name.contains(char::is_alphanumeric)
}

fn shape(name: &str) -> SignRole {
    let is_operator = |c: char| {
        ASCII_OPERATORS.contains(c)
            || matches!(c, '¬' | '±' | '·' | '×' | '÷' | '\u{2190}'..='\u{22ff}')
    };
    if !is_sign(name) || matches!(name, "⊤" | "⊥" | "∅" | "∞") {
        SignRole::Operand
    } else if BRACKETS.iter().any(|&(opener, _)| opener == name) {
        SignRole::Opener
    } else if BRACKETS.iter().any(|&(_, closer)| closer == name) {
        SignRole::Closer
    } else if name.chars().all(is_operator) || LONG_OPERATORS.contains(&name) {
        SignRole::Operator
    } else {
        SignRole::Other
    }
}

/// What the whole grammar says of its signs.
pub(super) struct SignSurvey<'a> {
    reader: &'a RuleContext<'a>,
    /// For each head, its number of alternatives, and how many of those are a sign alone.
    alternatives: FxHashMap<Symbol, (usize, usize)>,
    in_longer_bodies: FxHashSet<Symbol>,
    start: Option<Symbol>,
}

impl<'a> SignSurvey<'a> {
    pub fn new(reader: &'a RuleContext<'a>, all: &[Production]) -> Self {
        let mut alternatives: FxHashMap<Symbol, (usize, usize)> = FxHashMap::default();
        let mut in_longer_bodies = FxHashSet::default();
        for Production { head, items, .. } in all {
            let terminals = || {
                items
                    .iter()
                    .filter_map(|item| item.meaning.symbol())
                    .filter(|symbol| symbol.is_terminal())
            };
            let signs =
                terminals().filter(|&terminal| is_sign(reader.draft.names.of(terminal))).count();
            let (count, lone_signs) = alternatives.entry(*head).or_default();
            *count += 1;
            if signs == items.len() && signs > 0 {
                *lone_signs += 1;
            } else {
                in_longer_bodies.extend(terminals());
            }
        }
        Self { reader, alternatives, in_longer_bodies, start: all.first().map(|first| first.head) }
    }

    /// The odd signs of an alternative. Operators that are written together count as one.
    pub fn oddities(&self, alternative: &Production) -> Vec<(usize, Oddity)> {
        let items = &alternative.items;
        let mut found = Vec::new();
        let mut at = 0;
        while at < items.len() {
            let shape = self.shape_of(&items[at]);
            let is_attached = |item: &&BodyItem| {
                shape == SignRole::Operator && self.shape_of(item) == shape && !item.follows_space
            };
            let run = at..at + 1 + items[at + 1..].iter().take_while(is_attached).count();
            let oddity = match shape {
                SignRole::Operand => None,
                SignRole::Opener | SignRole::Closer => {
                    (!self.has_partner(self.reader.bare(&items[at]))).then_some(Oddity::Unmatched)
                }
                _ if run.len() == items.len() => self.judge_lone(alternative),
                SignRole::Operator => self.judge_operator(alternative, run.clone()),
                SignRole::Other => Some(Oddity::Stray),
            };
            found.extend(oddity.map(|oddity| (at, oddity)));
            at = run.end;
        }
        found
    }

    fn shape_of(&self, item: &BodyItem) -> SignRole {
        shape(self.reader.bare(item))
    }

    /// Anywhere in the grammar, since normal forms part the two.
    fn has_partner(&self, name: &str) -> bool {
        let pair = BRACKETS.iter().find(|&&(opener, closer)| name == opener || name == closer);
        pair.is_some_and(|&(opener, closer)| {
            [opener, closer]
                .iter()
                .all(|bracket| self.reader.draft.names.find_terminal(bracket).is_some())
        })
    }

    fn text_of(&self, items: &[BodyItem]) -> String {
        items.iter().map(|item| self.reader.bare(item)).collect()
    }

    fn judge_lone(&self, Production { head, items, .. }: &Production) -> Option<Oddity> {
        let sign = self.text_of(items);
        if sign.chars().count() > 1 && !LONG_OPERATORS.contains(&&*sign) {
            return Some(Oddity::Stray);
        }
        let (count, lone_signs) = self.alternatives[head];
        let is_operator = self.shape_of(&items[0]) == SignRole::Operator;
        let is_used = items[0]
            .meaning
            .symbol()
            .is_some_and(|terminal| self.in_longer_bodies.contains(&terminal));
        let is_usual = lone_signs > 1 || (is_operator && (count == 1 || is_used));
        (!is_usual).then_some(Oddity::Alone)
    }

    fn judge_operator(
        &self,
        Production { head, items, arrow }: &Production,
        run: Range<usize>,
    ) -> Option<Oddity> {
        let (before, sign, after) =
            (&items[..run.start], self.text_of(&items[run.clone()]), &items[run.end..]);
        let first = &items[run.start];
        if sign.chars().count() > 1 && !is_known_run(&sign) {
            return Some(Oddity::Stray);
        }
        let has_right = after.first().is_some_and(|next| self.shape_of(next) != SignRole::Closer);
        let has_left = before.last().is_some_and(|last| self.shape_of(last) != SignRole::Opener);
        let is_spaced_from_next = after.first().is_some_and(|next| next.follows_space);
        let looks_like_suffix = matches!(&*sign, "*" | "+" | "?")
            && has_left
            && (!has_right || (!first.follows_space && is_spaced_from_next));
        if looks_like_suffix {
            // `R → R*` and `S → SS+` make expressions of the sign itself.
            let holds_head = before.iter().any(|item| item.meaning == ItemKind::Variable(*head));
            let is_reverse_polish =
                matches!(before, [one, other] if one.is_variable() && one.meaning == other.meaning);
            return (!is_reverse_polish && (!holds_head || before.len() > 2))
                .then_some(Oddity::Suffix);
        }
        if has_right {
            let is_part_of_arrow = first.span.start == arrow.end && is_spaced_from_next;
            return is_part_of_arrow.then_some(Oddity::Stray);
        }
        let is_usual_ending = match &*sign {
            _ if !has_left => false,
            "!" | "++" | "--" | "%" => true,
            ">" | ">>" => before.iter().any(|item| self.reader.bare(item).starts_with('<')),
            // The mark for the end of the input.
            "$" | "$$" | "#" => Some(*head) == self.start,
            ";" => {
                first.follows_space
                    || before.iter().any(|item| matches!(self.reader.bare(item), "=" | ":=" | ")"))
            }
            "-" | "/" => matches!(before, [one, other] if one.is_variable() && other.is_variable()),
            _ => false,
        };
        (!is_usual_ending).then_some(Oddity::Stray)
    }
}

/// An operator of several signs, or one followed by a minus, as in `x=-1`.
fn is_known_run(signs: &str) -> bool {
    let is_one = |signs: &str| signs.chars().count() == 1 || LONG_OPERATORS.contains(&signs);
    is_one(signs) || signs.strip_suffix(['-', '!', '~', '¬']).is_some_and(is_one)
}
