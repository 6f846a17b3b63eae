//! Give words that are in a language, and words that are not.

use super::{Judgement, Remark, Setting, Wording};
use crate::explain::{self, Candour, Pen, Text, recipes};
use crate::grammar::Symbol;
use crate::limits::counted;
use crate::message::{Error, excerpt};
use crate::phases::Source;
use crate::practice::Misconception;
use crate::say;
use crate::words::{Fit, Language, Membership, Parser, Tree, Trees, Word, WordList, spell_word};
use crate::work::finished;

const USUAL_COUNT: usize = 3;
const MOST_WORDS: usize = 20;
const LONGEST_EXAMPLE: usize = 40;
/// So many of the shortest strings are tried for being outside the language.
const TRIED_STRINGS: usize = 300;
const INSIDE: &[&str] = &[
    "in",
    "inside",
    "yes",
    "members",
    "accepted",
    "in l",
    "in the language",
    "words in the language",
];
const OUTSIDE: &[&str] = &["out", "not", "no", "non", "rejected"];

pub struct Examples {
    pub language: Language,
    pub source: Option<Source>,
    /// A right answer: words in the language, and words outside it. An answer needs as many.
    examples: [Vec<Vec<Symbol>>; 2],
}

struct Tested {
    word: Word,
    /// `None` if a limit stopped the test.
    is_member: Option<bool>,
    reason: Text,
    tree: Option<Tree>,
}

impl Examples {
    pub(super) async fn new(
        language: Language,
        source: Option<Source>,
        setting: &Setting,
    ) -> Result<Self, Error> {
        let count = setting.count.unwrap_or(USUAL_COUNT).clamp(1, MOST_WORDS);
        let inside = finished(WordList::new(&language, count, LONGEST_EXAMPLE)).await.words;
        let mut task = Self { language, source, examples: [inside, Vec::new()] };
        let (alphabet, mut strings) = (task.language.hull().terminals(), vec![Vec::new()]);
        for next in 0..TRIED_STRINGS {
            let Some(string) =
                strings.get(next).cloned().filter(|_| task.examples[1].len() < count)
            else {
                break;
            };
            if task.test(&spell_word(task.language.hull(), &string)).await.is_member == Some(false)
            {
                task.examples[1].push(string.clone());
            }
            let longer = alphabet.iter().map(|&terminal| [&string[..], &[terminal]].concat());
            strings.extend(longer.take(TRIED_STRINGS.saturating_sub(strings.len())));
        }
        if task.examples.iter().all(Vec::is_empty) {
            return Err(Error::new("No short word was found, in the language or outside it."));
        }
        Ok(task)
    }

    /// How many words are wanted in the language, and how many outside it.
    pub fn counts(&self) -> [usize; 2] {
        [0, 1].map(|side| self.examples[side].len())
    }

    pub(super) fn wording(&self) -> Wording {
        let hull = self.language.hull();
        let [inside, outside] = self.counts().map(|count| counted(count, "word", "words"));
        let letters = Pen(hull.names()).symbols(hull.terminals());
        let prompt = match self.counts() {
            [_, 0] => say!("Give {inside} of the language.", inside),
            [0, _] => say!("Give {outside} outside the language.", outside),
            _ => say!("Give {inside} in the language, and {outside} outside it.", inside, outside),
        };
        Wording {
            prompt: if letters.is_empty() {
                prompt
            } else {
                prompt.then(say!("Use only {letters}.", letters))
            },
            format: "Write a line such as in: ab, aabb and a line such as out: a, ba. Write eps \
                 for the empty word.",
            recipe: Some(recipes::words()),
            hints: vec![
                say!("Look for the shortest words first. Then see how a word can grow."),
                say!(
                    "What do all the words of the language have in common? A word without that \
                     is outside."
                ),
            ],
        }
    }

    async fn test(&self, text: &str) -> Tested {
        let grammar = match &self.language {
            Language::Generated(grammar) => grammar,
            Language::Described(description) => {
                let fit = Fit::of_text(description, text);
                let reason = explain::words::fit(&fit);
                return Tested { word: fit.word, is_member: fit.verdict.ok(), reason, tree: None };
            }
        };
        let membership = finished(Membership::of_text(&Parser::new(grammar.clone()), text)).await;
        // The tree of a PDA's grammar would mean nothing to the student.
        let has_rules = self.source.as_ref().is_some_and(|source| source.pda().is_none());
        let chart = membership.chart().filter(|_| has_rules);
        Tested {
            is_member: membership.verdict.as_ref().map(Result::is_ok),
            reason: match membership.chart() {
                Some(_) => Text::default(),
                None => explain::words::membership(grammar, &membership),
            },
            tree: chart.and_then(|chart| Trees::new(chart.clone()).next()?.ok()),
            word: membership.word,
        }
    }

    fn has_sign(&self, sign: char) -> bool {
        self.language.hull().has_terminal_with(sign)
    }

    /// What stands between two words.
    pub fn separator(&self) -> char {
        [',', ';'].into_iter().find(|&sign| !self.has_sign(sign)).unwrap_or('·')
    }

    /// The text under each of the two labels, as it was typed.
    pub fn lists(&self, answer: &str) -> [String; 2] {
        self.read(answer).0
    }

    /// A line such as "Thanks!", with letters that no terminal has.
    fn is_remark(&self, line: &str) -> bool {
        let line = line.replace("epsilon", "").replace("eps", "").replace(" and ", "");
        let is_foreign = |&sign: &char| sign.is_ascii_alphabetic() && !self.has_sign(sign);
        line.chars().filter(is_foreign).count() > 1
    }

    /// Also gives the lines that were passed over.
    fn read(&self, answer: &str) -> ([String; 2], Vec<String>) {
        let (mut lists, mut side, mut skipped) = ([Vec::new(), Vec::new()], None, Vec::new());
        for line in answer.lines() {
            let (label, rest) = line.split_once(':').unwrap_or_default();
            let label = label.trim().to_lowercase();
            let is_outside = |word: &str| word == "outside" || OUTSIDE.contains(&word);
            let labelled = if label.split([' ', '-']).any(is_outside) {
                Some(1)
            } else {
                INSIDE.contains(&&*label).then_some(0)
            };
            if labelled.is_none() && self.is_remark(line) {
                skipped.push(excerpt(line.trim()));
                continue;
            }
            side = labelled.or(side);
            let words =
                if labelled.is_some() { rest.strip_prefix(' ').unwrap_or(rest) } else { line };
            if let Some(side) = side.filter(|_| !words.is_empty()) {
                lists[side].push(words);
            }
        }
        (lists.map(|lines| lines.join(&format!("{} ", self.separator()))), skipped)
    }

    pub fn spell([inside, outside]: &[String; 2]) -> String {
        if inside.is_empty() && outside.is_empty() {
            String::new()
        } else {
            format!("in: {inside}\nout: {outside}")
        }
    }

    fn spelled(&self, word: &[Symbol]) -> String {
        let spaced = spell_word(self.language.hull(), word);
        if self.has_only_letters() { spaced.replace(' ', "") } else { spaced }
    }

    fn has_only_letters(&self) -> bool {
        let hull = self.language.hull();
        hull.terminals().iter().all(|&one| hull.name(one).trim().chars().count() == 1)
    }

    pub(super) fn model(&self) -> String {
        let list = |words: &Vec<Vec<Symbol>>| {
            words
                .iter()
                .map(|word| self.spelled(word))
                .collect::<Vec<_>>()
                .join(&format!("{} ", self.separator()))
        };
        Self::spell(&[list(&self.examples[0]), list(&self.examples[1])])
    }

    fn with_plain_separators(&self, list: &str) -> String {
        let others = ["，", "、", ";", " and "]
            .into_iter()
            .filter(|sign| !self.has_sign(sign.trim().chars().last().unwrap_or(' ')));
        others.fold(list.to_owned(), |list, sign| list.replace(sign, &self.separator().to_string()))
    }

    /// Spaces part words only where nothing else does, and they cannot be parting terminals.
    fn words_in<'a>(&self, list: &'a str) -> Vec<&'a str> {
        let list = list.trim();
        let braced = list.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
        let list = braced.filter(|_| !self.has_sign('{')).unwrap_or(list);
        let is_spaced = self.has_only_letters()
            && !list.contains(self.separator())
            && list.split_whitespace().any(|chunk| chunk.chars().count() > 1);
        let parts = |sign: char| sign == self.separator() || (is_spaced && sign.is_whitespace());
        let word = |text: &'a str| if matches!(text, "eps" | "epsilon") { "ε" } else { text };
        list.split(parts).map(str::trim).filter(|text| !text.is_empty()).map(word).collect()
    }

    pub(super) async fn check(&self, answer: &str, candour: Candour) -> Judgement {
        let (lists, skipped) = self.read(answer);
        if lists.iter().all(|list| list.trim().is_empty()) {
            return Judgement::unreadable(self.wording().format);
        }
        let (mut right, mut wrong, mut remarks) = (0, 0, Vec::new());
        for ((list, wanted), should_be_in) in lists.iter().zip(self.counts()).zip([true, false]) {
            let (mut good, mut bad) = (Vec::new(), 0);
            for text in
                self.words_in(&self.with_plain_separators(list)).into_iter().take(2 * MOST_WORDS)
            {
                let mut tested = self.test(text).await;
                // What could come next would spell a word out, a terminal at a time.
                if candour == Candour::Nudging && should_be_in {
                    tested.reason = Text::default();
                }
                let terminals = tested.word.terminals.clone();
                let remark = self.remark(text, tested, should_be_in);
                if remark.mistake.is_some() {
                    bad += 1;
                } else if good.contains(&terminals) {
                    continue;
                } else {
                    good.push(terminals);
                }
                remarks.push(remark);
            }
            let lacking = wanted.saturating_sub(good.len() + bad);
            if lacking > 0 {
                let text = say!(
                    "Give {more} {side} the language. The words must all be different.",
                    more = counted(lacking, "more word", "more words"),
                    side = if should_be_in { "in" } else { "outside" }
                );
                remarks.push(Remark::fault(Misconception::Membership, text));
            }
            right += good.len().min(wanted);
            wrong += bad + lacking;
        }
        remarks.sort_by_key(|remark| remark.mistake.is_none());
        let doubts = skipped.iter().filter(|_| wrong > 0);
        Judgement::of_parts(right, wrong, say!("Right: each word is where it belongs."), remarks)
            .doubting(doubts.map(|line| format!("This line was passed over: {line}")).collect())
    }

    fn remark(&self, text: &str, tested: Tested, should_be_in: bool) -> Remark {
        let hull = self.language.hull();
        let word = Pen(hull.names()).body(&tested.word.terminals);
        let fault = |text| Remark::fault(Misconception::Membership, text);
        let remark = match (&tested.word.unknown, tested.is_member, should_be_in) {
            (Some(name), ..) => {
                return fault(say!(
                    "“{text}” does not count, because “{name}” is not one of the terminals.",
                    text = excerpt(text),
                    name = excerpt(name)
                ));
            }
            (_, None, _) => fault(say!("“{text}” could not be tested.", text = excerpt(text))),
            (_, Some(true), true) => Remark::plain(say!("{word} is in the language.", word)),
            (_, Some(false), false) => Remark::plain(say!("{word} is outside the language.", word)),
            (_, Some(true), false) => {
                fault(say!("You put {word} outside, but it is in the language.", word))
            }
            (_, Some(false), true) => {
                fault(say!("You put {word} in the language, but it is outside.", word))
            }
        };
        Remark { text: remark.text.then(tested.reason), ..remark }
            .with_derivation(hull, tested.tree)
    }
}
