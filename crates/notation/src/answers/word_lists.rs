//! Words in a language and words outside it, as students list them under two labels.

use super::vocabulary::Vocabulary;
use cfg_tutor_grammar::Grammar;
use cfg_tutor_text::excerpt;

const INSIDE: &[&str] = &["in", "inside", "yes", "members", "accepted", "∈"];
const OUTSIDE: &[&str] = &[
    "out",
    "outside",
    "not",
    "no",
    "non",
    "rejected",
    "∉",
    "complement",
    "isn",
    "aren",
    "don",
    "doesn",
];
/// The other words that a label may have.
const FILLERS: &[&str] = &["l", "the", "language", "word", "words", "strings", "of", "t"];

/// The lines of an answer, by the label that they stand under.
#[derive(Default)]
pub struct Lists<'a> {
    /// As they were typed: those for the language, and those for outside it.
    pub lines: [Vec<&'a str>; 2],
    /// Lines of prose.
    pub remarks: Vec<&'a str>,
    /// Lines that may hold words, but come before any label.
    pub unlabelled: Vec<&'a str>,
}

pub struct WordListReader {
    vocabulary: Vocabulary,
    /// Whether each terminal is one character, so that words need no spaces.
    pub has_only_letters: bool,
}

fn words_of(label: &str) -> Vec<String> {
    let words = label.split(|sign: char| !sign.is_alphanumeric() && !"∈∉".contains(sign));
    words.filter(|word| !word.is_empty()).map(str::to_lowercase).collect()
}

/// 0 for the language, and 1 for outside it.
fn side_of(label: &str) -> Option<usize> {
    let words = words_of(label);
    let has = |known: &[&str]| words.iter().any(|word| known.contains(&word.as_str()));
    if has(OUTSIDE) { Some(1) } else { has(INSIDE).then_some(0) }
}

fn has_only_label_words(text: &str) -> bool {
    let is_known =
        |word: &String| [INSIDE, OUTSIDE, FILLERS].iter().any(|list| list.contains(&word.as_str()));
    let words = words_of(text);
    !words.is_empty() && words.iter().all(is_known)
}

impl WordListReader {
    pub fn new(grammar: &Grammar) -> Self {
        let is_letter = |&terminal: &_| grammar.name(terminal).trim().chars().count() == 1;
        Self {
            vocabulary: Vocabulary::of_terminals(grammar),
            has_only_letters: grammar.terminals().iter().all(is_letter),
        }
    }

    pub fn vocabulary(&self) -> &Vocabulary {
        &self.vocabulary
    }

    /// What stands between two words.
    pub fn separator(&self) -> char {
        [',', ';'].into_iter().find(|&sign| !self.vocabulary.has_sign(sign)).unwrap_or('·')
    }

    pub fn lists<'a>(&self, answer: &'a str) -> Lists<'a> {
        let (mut lists, mut side) = (Lists::default(), None);
        for line in answer.lines().filter(|line| !line.trim().is_empty()) {
            let Some((mut label_side, mut rest)) = self.opening_label(line) else {
                let words = self.vocabulary.without_remarks(self.vocabulary.without_bullet(line));
                match side {
                    _ if self.vocabulary.has_prose(&words) => lists.remarks.push(line),
                    Some(side) => Vec::push(&mut lists.lines[side], line),
                    None => lists.unlabelled.push(line),
                }
                continue;
            };
            if let Some((words, later, after)) = self.later_label(rest) {
                lists.lines[label_side].push(words);
                (label_side, rest) = (later, after);
            }
            if !rest.is_empty() {
                lists.lines[label_side].push(rest);
            }
            side = Some(label_side);
        }
        lists
    }

    fn ends_a_label(&self, sign: char) -> bool {
        sign == ':' || (sign == '=' && !self.vocabulary.has_sign('='))
    }

    /// The side that a line's label names, and the text after the label.
    fn opening_label<'a>(&self, line: &'a str) -> Option<(usize, &'a str)> {
        let Some((label, rest)) = line.split_once(|sign| self.ends_a_label(sign)) else {
            let is_heading = has_only_label_words(line) && !self.vocabulary.could_spell(line);
            return Some((side_of(line).filter(|_| is_heading)?, ""));
        };
        // The stars of `**In:** ab` belong to the label.
        let rest = rest.strip_prefix("**").filter(|_| label.contains("**")).unwrap_or(rest);
        let is_label = has_only_label_words(label)
            || (self.vocabulary.has_prose(label) && !label.contains([',', '(']));
        Some((side_of(label).filter(|_| is_label)?, rest.strip_prefix(' ').unwrap_or(rest)))
    }

    /// Splits a line that has both lists into the first list, the side of the second, and the
    /// second.
    fn later_label<'a>(&self, text: &'a str) -> Option<(&'a str, usize, &'a str)> {
        const MAX_LABEL_LENGTH: usize = 40;
        let (before, after) =
            text.split_once(|sign| self.ends_a_label(sign) && !self.vocabulary.has_sign(sign))?;
        let is_label = |&at: &usize| {
            let (words, label) = before.split_at(at);
            words.ends_with([' ', '\t', ',', ';', '.'])
                && !label.starts_with([' ', ',', ';', '.'])
                && has_only_label_words(label.split(' ').next().unwrap_or(label))
                && has_only_label_words(label)
        };
        let starts = before.char_indices().rev().take(MAX_LABEL_LENGTH).map(|(at, _)| at);
        let (words, label) = before.split_at(starts.filter(is_label).last()?);
        let is_joint = |sign: char| " \t,;".contains(sign) && !self.vocabulary.has_sign(sign);
        Some((words.trim_end_matches(is_joint), side_of(label)?, after.trim_start()))
    }

    /// The words of one line, each without what was put around it.
    pub fn words_in(&self, line: &str) -> Vec<String> {
        let (list, is_spaced) = self.plain_list(line);
        let (vocabulary, separator) = (&self.vocabulary, self.separator());
        let words =
            list.split(|sign: char| sign == separator || (is_spaced && sign.is_whitespace()));
        // The page joins the lines of a list, so a bullet may stand before any word.
        let bare = words.map(|word| vocabulary.unwrapped(vocabulary.without_bullet(word)));
        bare.filter(|word| !word.is_empty()).map(str::to_owned).collect()
    }

    /// The line with one kind of separator and no remark, and whether its spaces part words.
    fn plain_list(&self, line: &str) -> (String, bool) {
        let (vocabulary, separator) = (&self.vocabulary, self.separator());
        let item = vocabulary.after_bullet(line);
        let mut list =
            vocabulary.unwrapped(&vocabulary.without_remarks(item.unwrap_or(line))).to_owned();
        for joint in ["，", "、", ";", " and "] {
            if !vocabulary.could_spell(joint) {
                list = list.replace(joint, &separator.to_string());
            }
        }
        // Spaces part words only where nothing else does, and they cannot be parting terminals.
        let is_spaced = self.has_only_letters
            && item.is_none()
            && !list.contains(separator)
            && list.split_whitespace().any(is_a_whole_word);
        (list, is_spaced)
    }

    /// A space may part two words, or lie inside one. This says where a list leaves that open.
    pub fn doubt_about_spaces(&self, lines: &[&str]) -> Option<String> {
        let has_a_gap = |text: &&String| {
            text.split_whitespace().count() > 1 && text.split_whitespace().any(is_a_whole_word)
        };
        lines.iter().filter(|_| self.has_only_letters).find_map(|line| {
            let words = self.words_in(line);
            if self.plain_list(line).1 && words.len() > 1 && lines.len() > 1 {
                return Some(format!("“{}” is read as several words.", excerpt(line)));
            }
            Some(format!("“{}” is read as one word.", excerpt(words.iter().find(has_a_gap)?)))
        })
    }

    /// Whether a line of prose goes on with words of the alphabet, as “Also valid: abab” does.
    pub fn ends_in_words(&self, line: &str) -> bool {
        let Some((_, rest)) = line.rsplit_once(':') else { return false };
        self.words_in(rest).iter().any(|word| self.vocabulary.could_spell(word))
    }
}

/// Whether a chunk between spaces is more than one terminal, with or without a power.
fn is_a_whole_word(chunk: &str) -> bool {
    let base = chunk.split(['^', '⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹']).next();
    chunk.matches('^').count() > 1 || base.is_some_and(|base| base.chars().count() > 1)
}
