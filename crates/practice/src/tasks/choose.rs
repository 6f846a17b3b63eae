//! Choose one of several options. The sheet's prose asks the question.
//!
//! Each option is a line `- [ ] text`, a right one has `[x]`, and the lines under one give its reason.

use super::judgement::{Grade, Judgement, passed_over};
use super::question::{Question, Shown, Wording};
use crate::feedback::members::FeedbackLevel;
use cfg_tutor_notation::{Vocabulary, with_formulas};
use cfg_tutor_text::{Error, Text, say};

const LETTERS: std::ops::RangeInclusive<char> = 'a'..='z';
/// What may stand before a choice.
const LABELS: [&str; 7] =
    ["[x]", "answer:", "the answer is ", "my answer is ", "option ", "choice ", "choice:"];

const HEDGES: [&str; 6] = ["or", "and", "maybe", "perhaps", "possibly", "also"];

const MISMATCH: &str = "Its letter and its words are those of different options.";

pub struct ChooseTask {
    options: Vec<Alternative>,
}

struct Alternative {
    text: String,
    is_right: bool,
    reason: String,
}

impl ChooseTask {
    pub fn read(text: &str) -> Result<Self, Error> {
        let mut options: Vec<Alternative> = Vec::new();
        for line in text.lines().map(str::trim).filter(|line| !line.is_empty()) {
            let boxed = line.strip_prefix("- [").and_then(|rest| rest.split_once(']'));
            match (boxed, options.last_mut()) {
                (Some((mark @ (" " | "x" | "X"), text)), _) => options.push(Alternative {
                    text: text.trim().to_owned(),
                    is_right: mark != " ",
                    reason: String::new(),
                }),
                (_, Some(last)) => {
                    last.reason = format!("{} {line}", last.reason).trim().to_owned()
                }
                (_, None) => {
                    return Err(Error::new(
                        "Begin each option with “- [ ]”, and the right one with “- [x]”.",
                    ));
                }
            }
        }
        if !(2..=LETTERS.count()).contains(&options.len()) {
            return Err(Error::new("This task needs 2 to 26 options."));
        }
        Ok(Self { options })
    }

    /// Each option, with the letter that an answer gives for it.
    pub fn options(&self) -> Vec<(char, Text)> {
        LETTERS
            .zip(&self.options)
            .map(|(letter, option)| (letter, with_formulas(&option.text)))
            .collect()
    }

    /// The text of the task without its marks and reasons.
    pub fn without_key(&self) -> String {
        self.options.iter().map(|option| format!("- [ ] {}\n", option.text)).collect()
    }

    fn by_letter(&self, text: &str) -> Option<usize> {
        let letter = text.trim_matches(['(', ')', '[', ']', '.', ':', ',']).to_lowercase();
        LETTERS.take(self.options.len()).position(|candidate| letter == candidate.to_string())
    }

    fn by_text(&self, text: &str) -> Option<usize> {
        let is = |plain: fn(&str) -> String| {
            let mut fitting =
                (0..).zip(&self.options).filter(|(_, option)| plain(&option.text) == plain(text));
            fitting.next().filter(|_| fitting.next().is_none()).map(|(at, _)| at)
        };
        let unmarked =
            |text: &str| text.replace(['$', '`'], "").trim().trim_end_matches('.').to_owned();
        is(unmarked)
            .or_else(|| is(|text| text.replace(['$', '`', '.', ' ', '-'], "").to_lowercase()))
    }

    fn mentions_another(&self, remark: &str, chosen: usize) -> bool {
        let remark = remark.to_lowercase();
        let is_named = |(position, option): (usize, &Alternative)| {
            position != chosen
                && (remark.contains(&option.text.to_lowercase())
                    || words_of(&remark).any(|word| self.by_letter(word) == Some(position)))
        };
        self.options.iter().enumerate().any(is_named)
    }

    /// Whether a remark only offers another option, as “(or maybe c)” does.
    fn is_a_second_choice(&self, remark: &str) -> bool {
        let remark = remark.to_lowercase();
        let mut words = words_of(&remark).filter(|word| !HEDGES.contains(word)).peekable();
        words.peek().is_some() && words.all(|word| self.by_letter(word).is_some())
    }

    /// The option that a line names, and the text after its letter if that is not the option's own.
    fn chosen<'a>(
        &self,
        line: &'a str,
        plain: &Vocabulary,
    ) -> Result<(usize, Option<&'a str>), &'static str> {
        let line = plain.without_bullet(line);
        let unlabelled = LABELS.iter().find_map(|label| {
            line.get(..label.len())?.eq_ignore_ascii_case(label).then(|| line[label.len()..].trim())
        });
        for text in [line, plain.unwrapped(unlabelled.unwrap_or(line))] {
            match (self.by_letter(text), self.by_text(text)) {
                // The page writes a small letter, which is never an option's text.
                (Some(lettered), Some(named))
                    if lettered != named && !text.starts_with(char::is_lowercase) =>
                {
                    return Err(MISMATCH);
                }
                (Some(option), _) | (None, Some(option)) => return Ok((option, None)),
                (None, None) => {}
            }
        }
        let text = plain.unwrapped(unlabelled.unwrap_or(line));
        let (marker, rest) = text.split_once(' ').unwrap_or((text, ""));
        let option = self.by_letter(marker).ok_or(self.wording().format)?;
        let is_set_off = marker.chars().count() > 1 || rest.starts_with(['-', '–', '—']);
        let rest = plain.unwrapped(rest.trim_start_matches(['-', '–', '—', ' ']));
        let mut others = rest.split(' ').filter(|word| !matches!(*word, "and" | "or" | "&"));
        match self.by_text(rest) {
            Some(named) if named == option => Ok((option, None)),
            Some(_) => Err(MISMATCH),
            None if others.all(|word| self.by_letter(word).is_some()) => {
                Err("It names more than one option.")
            }
            None if is_set_off => Ok((option, Some(rest))),
            None => Err(self.wording().format),
        }
    }
}

impl Question for ChooseTask {
    fn wording(&self) -> Wording {
        Wording {
            prompt: say!("Choose one."),
            format: "Write the letter of your choice.",
            recipe: None,
            hints: Vec::new(),
        }
    }

    fn given(&self) -> Shown<'_> {
        Shown::Nothing
    }

    async fn check(&self, answer: &str, _: FeedbackLevel) -> Judgement {
        let plain = Vocabulary::new([]);
        let mut lines = answer.lines().map(str::trim).filter(|line| !line.is_empty());
        let first = lines.next().unwrap_or_default();
        let (bare, remarks) = plain.split_remarks(first);
        // The text of an option may look like a remark, so the whole line is tried too.
        let whole = self.chosen(first, &plain);
        let (position, unread) = match (whole, self.chosen(&bare, &plain)) {
            (Err(MISMATCH), _) => return Judgement::unreadable(MISMATCH),
            (Ok(found @ (_, None)), _) | (_, Ok(found)) | (Ok(found), _) => found,
            (Err(cause), _) => return Judgement::unreadable(cause),
        };
        let remarks = remarks.into_iter().filter(|_| whole != Ok((position, None)));
        let remarks: Vec<&str> =
            remarks.filter(|remark| self.mentions_another(remark, position)).collect();
        if remarks.iter().any(|remark| self.is_a_second_choice(remark))
            || lines
                .clone()
                .any(|line| self.chosen(line, &plain).is_ok_and(|(other, _)| other != position))
        {
            return Judgement::unreadable("It names more than one option.");
        }
        let option = &self.options[position];
        let (grade, opening) = if option.is_right {
            (Grade::Right, say!("Right."))
        } else {
            (Grade::Wrong, say!("Not this one."))
        };
        Judgement::new(grade, opening.then(with_formulas(&option.reason)))
            .doubting(unread.into_iter().chain(remarks).chain(lines).map(passed_over).collect())
    }

    async fn model(&self) -> Option<String> {
        LETTERS
            .zip(&self.options)
            .find(|(_, option)| option.is_right)
            .map(|(letter, _)| letter.into())
    }

    async fn solution(&self) -> Vec<Text> {
        let right =
            self.options().into_iter().zip(&self.options).find(|(_, option)| option.is_right);
        let line =
            |((letter, text), _)| say!("({letter}) {text}", letter = String::from(letter), text);
        right.map(line).into_iter().collect()
    }

    fn lines_on_paper(&self) -> usize {
        0
    }
}

fn words_of(text: &str) -> impl Iterator<Item = &str> {
    text.split(|sign: char| !sign.is_alphanumeric()).filter(|word| !word.is_empty())
}
