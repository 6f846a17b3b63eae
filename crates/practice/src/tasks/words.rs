//! Give words that are in a language, and words that are not.

use super::judgement::{Judgement, Remark, not_understood, passed_over};
use super::question::{Question, Shown, Wording};
use super::settings::TaskSettings;
use crate::feedback::members::FeedbackLevel;
use crate::feedback::recipes;
use crate::misconception::Misconception;
use cfg_tutor_core::conversion::Source;
use cfg_tutor_core::explain;
use cfg_tutor_core::words::{
    Chart, DescribedMembership, Language, Membership, Parser, Tree, Trees, Word, WordList,
    format_word,
};
use cfg_tutor_grammar::Symbol;
use cfg_tutor_grammar::limits::MAX_TASK_WORDS;
use cfg_tutor_grammar::work::{Budget, run_to_end};
use cfg_tutor_notation::{Pen, WordListReader, spells_epsilon};
use cfg_tutor_text::{Error, Text, excerpt, say};

const USUAL_COUNT: usize = 3;
/// This many words of each list are tested.
const MAX_TESTED: usize = 2 * MAX_TASK_WORDS;
const MAX_EXAMPLE_LENGTH: usize = 40;
/// So many of the shortest strings are tried for being outside the language.
const TRIED_STRINGS: usize = 300;
/// The search for words outside the language gets this budget, and so do all the words of an answer.
const BUDGET: usize = 20_000_000;
/// A description does not count its work, so a long word is charged this much.
const BUDGET_FOR_A_LONG_WORD: usize = BUDGET / 5;

pub struct WordsTask {
    pub(crate) language: Language,
    pub source: Option<Source>,
    /// A right answer: words in the language, and words outside it. An answer needs as many.
    examples: [Vec<Vec<Symbol>>; 2],
    reader: WordListReader,
}

struct Tested {
    word: Word,
    /// `None` if a limit stopped the test.
    is_member: Option<bool>,
    reason: Text,
    tree: Option<Tree>,
}

/// There may be fewer than `count`, or the budget may end the search.
async fn first_strings_outside(language: &Language, count: usize) -> Vec<Vec<Symbol>> {
    let (hull, budget) = (language.hull(), &mut Budget::new(BUDGET));
    let (alphabet, parser) = (hull.terminals(), Parser::new(hull.clone()));
    let (mut strings, mut outside) = (vec![Vec::new()], Vec::new());
    for next in 0..TRIED_STRINGS {
        let Some(string) = strings.get(next).cloned().filter(|_| outside.len() < count) else {
            break;
        };
        let is_member = match language.description() {
            Some(description) => {
                DescribedMembership::of_text(description, &format_word(hull, &string)).verdict.ok()
            }
            None => {
                Chart::within(&parser, string.clone(), budget).await.map(|chart| chart.accepts())
            }
        };
        let longer = alphabet.iter().map(|&terminal| [&string[..], &[terminal]].concat());
        strings.extend(longer.take(TRIED_STRINGS.saturating_sub(strings.len())));
        if is_member == Some(false) {
            outside.push(string);
        }
    }
    outside
}

impl WordsTask {
    pub(super) async fn new(
        language: Language,
        source: Option<Source>,
        settings: &TaskSettings,
    ) -> Result<Self, Error> {
        let count = settings.count.unwrap_or(USUAL_COUNT).clamp(1, MAX_TASK_WORDS);
        let inside = run_to_end(WordList::new(&language, count, MAX_EXAMPLE_LENGTH)).await.words;
        let examples = [inside, first_strings_outside(&language, count).await];
        let task =
            Self { reader: WordListReader::new(language.hull()), language, source, examples };
        if task.examples.iter().all(Vec::is_empty) {
            return Err(Error::new("No short word was found, in the language or outside it."));
        }
        Ok(task)
    }

    /// How many words are wanted in the language, and how many outside it.
    pub fn counts(&self) -> [usize; 2] {
        [0, 1].map(|side| self.examples[side].len())
    }

    async fn test(&self, text: &str, budget: &mut Budget) -> Tested {
        match Word::read(text, self.language.hull()) {
            Ok(word) if word.unknown.is_none() && word.terminals.len() > MAX_EXAMPLE_LENGTH => {
                let is_member = self.has_long_word(text, &word, budget).await;
                Tested { word, is_member, reason: Text::default(), tree: None }
            }
            _ => self.test_with_reason(text).await,
        }
    }

    /// `None` once the budget is spent. With powers, a short answer can hold many long words.
    async fn has_long_word(&self, text: &str, word: &Word, budget: &mut Budget) -> Option<bool> {
        match &self.language {
            Language::Generated(grammar) => {
                let parser = Parser::new(grammar.clone());
                Some(Chart::within(&parser, word.terminals.clone(), budget).await?.accepts())
            }
            Language::Described(description) => {
                budget.spend(BUDGET_FOR_A_LONG_WORD)?;
                budget.pause_if_due().await;
                DescribedMembership::of_text(description, text).verdict.ok()
            }
        }
    }

    async fn test_with_reason(&self, text: &str) -> Tested {
        let grammar = match &self.language {
            Language::Generated(grammar) => grammar,
            Language::Described(description) => {
                let fit = DescribedMembership::of_text(description, text);
                let reason = explain::words::fit(&fit);
                return Tested { word: fit.word, is_member: fit.verdict.ok(), reason, tree: None };
            }
        };
        let membership = run_to_end(Membership::of_text(&Parser::new(grammar.clone()), text)).await;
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

    /// What stands between two words.
    pub fn separator(&self) -> char {
        self.reader.separator()
    }

    /// The text under each of the two labels, as it was typed.
    pub fn lists(&self, answer: &str) -> [String; 2] {
        self.reader.lists(answer).lines.map(|lines| lines.join(&format!("{} ", self.separator())))
    }

    pub fn format_answer([inside, outside]: &[String; 2]) -> String {
        if inside.is_empty() && outside.is_empty() {
            String::new()
        } else {
            format!("in: {inside}\nout: {outside}")
        }
    }

    fn formatted(&self, word: &[Symbol]) -> String {
        let spaced = format_word(self.language.hull(), word);
        if self.reader.has_only_letters { spaced.replace(' ', "") } else { spaced }
    }

    /// Why a person should look at a word that costs credit, or that was read with a guess.
    fn doubt_about(&self, text: &str, tested: &Tested, should_be_in: bool) -> Option<String> {
        let vocabulary = self.reader.vocabulary();
        // In `0^21`, the 1 may be a terminal.
        let has_odd_power =
            text.contains('^') && ('0'..='9').any(|digit| vocabulary.has_sign(digit));
        // Where brackets are terminals, the power in `(())^2` may be of the last one or of all four.
        let has_raised_bracket =
            vocabulary.has_sign(')') && [")^", ")²", ")³"].iter().any(|power| text.contains(power));
        if tested.word.unknown.is_some() {
            Some(not_understood(text))
        } else if tested.is_member.is_none() {
            Some(format!(
                "A limit stopped the test of “{}”, so it counts as a mistake.",
                excerpt(text)
            ))
        } else if has_raised_bracket || (has_odd_power && tested.is_member != Some(should_be_in)) {
            Some(format!("In “{}”, it is not clear what each power repeats.", excerpt(text)))
        } else if vocabulary.means_epsilon(text) && !spells_epsilon(text) {
            Some(format!("“{}” is read as the empty word ε.", excerpt(text)))
        } else {
            None
        }
    }

    fn remark(&self, text: &str, tested: Tested, should_be_in: bool) -> Remark {
        let hull = self.language.hull();
        let word = Pen(hull.names()).word(&tested.word.terminals);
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

impl Question for WordsTask {
    fn wording(&self) -> Wording {
        let hull = self.language.hull();
        let [inside, outside] = self.counts();
        let letters = Pen(hull.names()).symbols(hull.terminals());
        let prompt = match self.counts() {
            [_, 0] => say!("Give {inside} {inside|word|words} of the language.", inside),
            [0, _] => say!("Give {outside} {outside|word|words} outside the language.", outside),
            _ => say!(
                "Give {inside} {inside|word|words} in the language, and {outside} \
                 {outside|word|words} outside it.",
                inside,
                outside
            ),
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

    fn given(&self) -> Shown<'_> {
        match &self.source {
            Some(source) => Shown::of(source),
            None => self.language.description().map_or(Shown::Nothing, Shown::Description),
        }
    }

    async fn check(&self, answer: &str, feedback_level: FeedbackLevel) -> Judgement {
        let lists = self.reader.lists(answer);
        if lists.lines.iter().flatten().all(|line| line.trim().is_empty()) {
            return Judgement::unreadable(self.wording().format);
        }
        let (mut right, mut wrong, mut remarks) = (0, 0, Vec::new());
        let budget = &mut Budget::new(BUDGET);
        let mut doubts: Vec<String> = lists.unlabelled.iter().map(passed_over).collect();
        for ((lines, wanted), should_be_in) in
            lists.lines.iter().zip(self.counts()).zip([true, false])
        {
            let (mut good, mut bad) = (Vec::new(), 0);
            let words: Vec<String> =
                lines.iter().flat_map(|line| self.reader.words_in(line)).collect();
            if words.len() > MAX_TESTED {
                doubts.push(format!("Only the first {MAX_TESTED} words of a list were tested."));
            }
            if let Some(spaced) = words.iter().find(|word| word.contains(' '))
                && words.len() < wanted
            {
                doubts.push(format!("“{}” is read as one word.", excerpt(spaced)));
            }
            doubts.extend(self.reader.doubt_about_spaces(lines));
            for text in words.iter().take(MAX_TESTED) {
                let is_empty = self.reader.vocabulary().means_epsilon(text);
                let mut tested = self.test(if is_empty { "" } else { text }, budget).await;
                doubts.extend(self.doubt_about(text, &tested, should_be_in));
                // What could come next would spell a word out, a terminal at a time.
                if feedback_level == FeedbackLevel::Nudging && should_be_in {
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
                let text = if should_be_in {
                    say!("Give {lacking} more {lacking|word|words} in the language.", lacking)
                } else {
                    say!("Give {lacking} more {lacking|word|words} outside the language.", lacking)
                };
                let text = text.then(say!("A word that you give twice counts only once."));
                remarks.push(Remark::fault(Misconception::Membership, text));
            }
            right += good.len().min(wanted);
            wrong += bad + lacking;
        }
        remarks.sort_by_key(|remark| remark.mistake.is_none());
        let matters = |remark: &&&str| wrong > 0 || self.reader.ends_in_words(remark);
        doubts.extend(lists.remarks.iter().filter(matters).map(passed_over));
        doubts.dedup();
        Judgement::of_parts(right, wrong, say!("Right: each word is where it belongs."), remarks)
            .doubting(doubts)
    }

    async fn model(&self) -> Option<String> {
        let list = |words: &Vec<Vec<Symbol>>| {
            words
                .iter()
                .map(|word| self.formatted(word))
                .collect::<Vec<_>>()
                .join(&format!("{} ", self.separator()))
        };
        Some(Self::format_answer(&[list(&self.examples[0]), list(&self.examples[1])]))
    }

    async fn solution(&self) -> Vec<Text> {
        let pen = Pen(self.language.hull().names());
        let [inside, outside] = self
            .examples
            .each_ref()
            .map(|words| Text::all(words.iter().map(|word| pen.word(word))));
        let inside = (!inside.is_empty()).then(|| say!("In the language: {inside}", inside));
        let outside =
            (!outside.is_empty()).then(|| say!("Not in the language: {outside}", outside));
        inside.into_iter().chain(outside).collect()
    }

    fn lines_on_paper(&self) -> usize {
        2
    }
}
