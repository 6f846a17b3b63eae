//! Give the unit pairs.

use super::judgement::{Judgement, Remark, passed_over};
use super::question::{Question, Shown, Wording};
use super::sets::{on_skipped, refuse_denial, split_remarks};
use crate::feedback::members::{FeedbackLevel, missed_pair, unwanted_pair, why_pair};
use crate::feedback::recipes;
use crate::misconception::Misconception;
use cfg_tutor_grammar::closure::UnitPairs;
use cfg_tutor_grammar::limits::MAX_TASK_MEMBERS;
use cfg_tutor_grammar::{Grammar, Symbol};
use cfg_tutor_notation::{Pen, SymbolReader, means_nothing};
use cfg_tutor_text::{Error, Text, excerpt, grouped, say};
use std::sync::Arc;

type Pair = (Symbol, Symbol);

pub struct PairsTask {
    pub grammar: Arc<Grammar>,
    pairs: UnitPairs,
}

/// Writes `A -> B, C, D -> E` as the lines `A: B, C` and `D: E`.
fn as_rows(answer: &str) -> String {
    let row = |line: &str| {
        let arrows = ["=>*", "⇒*", "->*", "→*", "=>", "⇒", "->"];
        let plain = arrows.iter().fold(line.to_owned(), |line, arrow| line.replace(arrow, "→"));
        let pieces: Vec<&str> = plain.split_inclusive([',', ';']).collect();
        if line.contains('(') || pieces.iter().any(|piece| piece.matches('→').count() > 1) {
            return line.to_owned();
        }
        let begin_row = |piece: &str| match piece.split_once('→') {
            Some((from, to)) => format!("\n{from}:{to}"),
            None => piece.to_owned(),
        };
        pieces.into_iter().map(begin_row).collect()
    };
    answer.lines().map(row).collect::<Vec<_>>().join("\n")
}

/// Writes `[A, B]` and `⟨A, B⟩` as `(A, B)`. After a label such as `A:`, brackets hold a list.
fn with_round_brackets(answer: &str, grammar: &Grammar) -> String {
    let is_in_a_name =
        |sign| grammar.variables().iter().any(|&variable| grammar.name(variable).contains(sign));
    let is_row = |line: &str| {
        let head = line.split([':', '=', '→', '-']).next().unwrap_or(line);
        grammar.names().find_variable(head.trim()).is_some()
    };
    let mut text = answer.to_owned();
    for [open, close] in [['⟨', '⟩'], ['[', ']'], ['<', '>']] {
        let has_pairs = text.contains(open) && text.contains(',') && !text.contains('(');
        if has_pairs && !is_in_a_name(open) && !text.lines().any(is_row) {
            text = text.replace(open, "(").replace(close, ")");
        }
    }
    text
}

/// Whether a remark has two variables and no prose, as `(B -> S)` has.
fn is_like_a_pair(remark: &str, grammar: &Grammar) -> bool {
    let words = remark.split(|sign: char| !sign.is_alphanumeric() && !"_'".contains(sign));
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    words.len() > 1 && words.iter().all(|word| grammar.names().find_variable(word).is_some())
}

impl PairsTask {
    pub(super) fn new(grammar: Arc<Grammar>) -> Result<Self, Error> {
        let pairs = UnitPairs::of(&grammar)?;
        if pairs.pairs().len() > MAX_TASK_MEMBERS {
            return Err(Error::limit(format!(
                "This grammar has more than {} unit pairs, which is too many for a task.",
                grouped(MAX_TASK_MEMBERS)
            )));
        }
        Ok(Self { grammar, pairs })
    }

    /// `(A, B)`; or lines such as `A: B, C` and `A -> B, A -> C`. Also gives the words that were passed over.
    fn read(&self, answer: &str) -> Result<(Vec<Pair>, Vec<String>), String> {
        let reader = SymbolReader::new(&self.grammar);
        let (mut pairs, mut skipped) = (Vec::new(), Vec::new());
        let answer =
            as_rows(&with_round_brackets(&split_remarks(answer, &reader).0, &self.grammar));
        for line in answer.lines().filter(|line| !line.trim().is_empty() && !means_nothing(line)) {
            let bracketed: Vec<&str> =
                line.split('(').skip(1).filter_map(|rest| Some(rest.split_once(')')?.0)).collect();
            for inside in &bracketed {
                match reader.members(inside).symbols[..] {
                    [from, to] if from.is_variable() && to.is_variable() => pairs.push((from, to)),
                    _ => {
                        return Err(format!(
                            "“({})” is not two of the variables.",
                            excerpt(inside)
                        ));
                    }
                }
            }
            if !bracketed.is_empty() {
                // A label such as `From A:` is no pair, and a bracket that stays open is half of one.
                let (before, rest) = line.split_once('(').unwrap_or_default();
                let before = Some(before).filter(|text| !text.trim_end().ends_with([':', '=']));
                let between = before.into_iter().chain(
                    rest.split('(')
                        .map(|part| part.split_once(')').map_or(part, |(_, after)| after)),
                );
                let has_variable = |text: &&str| {
                    reader.members(text).symbols.iter().any(|symbol| symbol.is_variable())
                };
                skipped.extend(between.filter(has_variable).map(excerpt));
                continue;
            }
            let row = line
                .split_once([':', '='])
                .map(|(from, rest)| (reader.sequence(reader.vocabulary.unwrapped(from)), rest));
            match row {
                Some((Ok(from), rest)) if from.len() == 1 && from[0].is_variable() => {
                    let reached = reader.members(rest);
                    skipped.extend(reached.strangers.into_iter().chain(reached.skipped));
                    let variables = reached.symbols.into_iter().filter(|to| to.is_variable());
                    pairs.extend(variables.map(|to| (from[0], to)));
                }
                Some((_, rest)) if rest.trim().is_empty() || means_nothing(rest) => {}
                _ if reader.vocabulary.unwrapped(line).is_empty() => {}
                _ => skipped.push(excerpt(line)),
            }
        }
        if pairs.is_empty() && !skipped.is_empty() {
            return Err(self.wording().format.to_owned());
        }
        pairs.retain(|(from, to)| from != to);
        pairs.sort_unstable();
        pairs.dedup();
        Ok((pairs, skipped))
    }

    /// The pairs that an answer names.
    pub fn chosen(&self, answer: &str) -> Vec<Pair> {
        self.read(answer).unwrap_or_default().0
    }

    pub fn format_answer(&self, chosen: &[Pair]) -> String {
        let name = |symbol| self.grammar.name(symbol);
        let pairs: Vec<String> =
            chosen.iter().map(|&(from, to)| format!("({}, {})", name(from), name(to))).collect();
        if pairs.is_empty() { "{}".to_owned() } else { pairs.join(", ") }
    }

    fn wanted(&self) -> Vec<Pair> {
        let pairs = self.pairs.pairs().iter().map(|pair| (pair.from, pair.to));
        pairs.filter(|(from, to)| from != to).collect()
    }
}

impl Question for PairsTask {
    fn wording(&self) -> Wording {
        let unit_rules = self.grammar.unit_rules().map(|(_, rule)| rule);
        let rules = Pen(self.grammar.names()).rules(unit_rules);
        Wording {
            prompt: say!("Which are the unit pairs? You may leave out the pairs $( A , A )$."),
            format: "Write the pairs as in (A, B), (A, C). Write {} if there is none.",
            recipe: Some(recipes::pairs()),
            hints: vec![
                say!("Only the rules whose body is a single variable matter here."),
                if rules.is_empty() {
                    say!("Look at each body. Is it a single variable?")
                } else {
                    say!("Follow {rules} one after another, from each variable.", rules)
                },
            ],
        }
    }

    fn given(&self) -> Shown<'_> {
        Shown::Grammar(&self.grammar)
    }

    async fn check(&self, answer: &str, feedback_level: FeedbackLevel) -> Judgement {
        let (given, skipped) = match self.read(answer) {
            Ok(read) => read,
            Err(cause) => return Judgement::unreadable(cause),
        };
        let (listed, said) = split_remarks(answer, &SymbolReader::new(&self.grammar));
        if let Some(refusal) = refuse_denial(&listed, &self.grammar).filter(|_| !given.is_empty()) {
            return refusal;
        }
        let (pen, wanted) = (Pen(self.grammar.names()), self.wanted());
        let mut faults = Vec::new();
        for &(from, to) in given.iter().filter(|pair| !wanted.contains(pair)) {
            faults.push(unwanted_pair(
                pen,
                (from, to),
                wanted.contains(&(to, from)),
                feedback_level,
            ));
        }
        let right = given.len() - faults.len();
        // A pair that was given backwards has been named already.
        let is_reversed =
            |&(from, to): &Pair| given.contains(&(to, from)) && !wanted.contains(&(to, from));
        let missed = wanted.iter().filter(|pair| !given.contains(pair) && !is_reversed(pair));
        let wrong = faults.len() + wanted.len() - right;
        faults.truncate(feedback_level.max_named());
        for pair in missed
            .take(feedback_level.max_named())
            .filter_map(|&(from, to)| self.pairs.get(from, to))
        {
            faults.push(missed_pair(pen, &self.pairs.chain(&self.grammar, pair), feedback_level));
        }
        let remarks = faults.into_iter().map(|text| Remark::fault(Misconception::UnitPairs, text));
        let praise = say!("Right: those are all the unit pairs.");
        let unread = Some(said)
            .filter(|said| !said.is_empty() && (wrong > 0 || is_like_a_pair(said, &self.grammar)));
        Judgement::of_parts(right, wrong, praise, remarks.collect())
            .doubting(on_skipped(&skipped).into_iter().chain(unread.map(passed_over)).collect())
    }

    async fn model(&self) -> Option<String> {
        Some(self.format_answer(&self.wanted()))
    }

    async fn solution(&self) -> Vec<Text> {
        let pen = Pen(self.grammar.names());
        let pairs = self.pairs.pairs().iter().map(|pair| pen.pair(pair.from, pair.to));
        vec![Text::set(pairs)]
    }

    fn lines_on_paper(&self) -> usize {
        2
    }

    async fn reasons(&self) -> Vec<Text> {
        let pairs = self.pairs.pairs().iter().filter(|pair| pair.from != pair.to);
        pairs
            .map(|pair| why_pair(Pen(self.grammar.names()), &self.pairs.chain(&self.grammar, pair)))
            .collect()
    }

    fn canonical_form(&self, answer: &str) -> Option<String> {
        let chosen = self.chosen(answer);
        (!chosen.is_empty()).then(|| self.format_answer(&chosen))
    }
}
