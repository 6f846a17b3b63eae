//! Give the nullable, generating or reachable variables.

use super::judgement::{Judgement, Remark, not_understood};
use super::question::{Question, Shown, Wording};
use crate::feedback::members::{FeedbackLevel, nudge, why_outside};
use crate::feedback::recipes;
use crate::misconception::Misconception;
use cfg_tutor_core::explain::closures::{adjective, why_member};
use cfg_tutor_grammar::closure::{Closure, SetKind};
use cfg_tutor_grammar::{Grammar, Symbol};
use cfg_tutor_notation::{Pen, SymbolReader, means_nothing};
use cfg_tutor_text::{Text, say};
use std::sync::Arc;

pub struct SetTask {
    pub grammar: Arc<Grammar>,
    kind: SetKind,
    members: Closure,
}

/// The answer without its bullets and remarks, and the remarks.
pub(super) fn split_remarks(answer: &str, reader: &SymbolReader) -> (String, String) {
    let (mut kept, mut remarks) = (String::new(), Vec::new());
    for line in answer.lines() {
        let (listed, said) =
            reader.vocabulary.split_remarks(reader.vocabulary.without_bullet(line));
        kept += &(listed + "\n");
        remarks.extend(said);
    }
    (kept, remarks.join(" "))
}

/// The text up to the end of its set, and all that is said beside that.
fn before_remarks(answer: &str, reader: &SymbolReader) -> (String, String) {
    let (mut kept, remarks) = split_remarks(answer, reader);
    let after_set =
        kept.rfind('}').filter(|_| !kept.contains("_{")).map(|at| kept.split_off(at + 1));
    (kept, after_set.unwrap_or_default() + " " + &remarks)
}

/// The part of an answer that holds the set: its last braces, or what follows its last label.
fn last_set(answer: &str) -> (&str, Vec<String>) {
    let braced: Vec<&str> =
        answer.split('{').skip(1).filter_map(|rest| Some(rest.split_once('}')?.0)).collect();
    let labelled = answer.rsplit([':', '=']).next().unwrap_or(answer);
    let has_several = braced.len() > 1 || answer.matches([':', '=']).count() > 1;
    let doubt = "The answer has several sets. The last one was taken.";
    let doubts = if has_several { vec![doubt.to_owned()] } else { Vec::new() };
    // Braces after an underscore belong to a name, as in `A_{1}`.
    let set = braced.last().copied().filter(|_| !answer.contains("_{"));
    (set.unwrap_or(labelled), doubts)
}

fn denial_in(text: &str, grammar: &Grammar) -> Option<&'static str> {
    const DENIALS: [&str; 10] =
        ["not", "but", "minus", "isn't", "aren't", "non", "except", "without", "nor", "besides"];
    let is_a_name = |word: &str| {
        grammar.symbols().iter().any(|&symbol| grammar.name(symbol).eq_ignore_ascii_case(word))
    };
    let words = text.split(|sign: char| !sign.is_alphabetic() && sign != '\'');
    let mut denials = words
        .filter_map(|word| DENIALS.into_iter().find(|denial| denial.eq_ignore_ascii_case(word)));
    denials.find(|denial| !is_a_name(denial))
}

/// In "A and B, but not S", the names alone would say the opposite. A remark is only doubted.
pub(super) fn refuse_denial(answer: &str, grammar: &Grammar) -> Option<Judgement> {
    let denial = denial_in(answer, grammar)?;
    Some(Judgement::unreadable(format!("It says “{denial}”. List only what belongs to the set.")))
}

pub(super) fn on_skipped(skipped: &[String]) -> Option<String> {
    (!skipped.is_empty()).then(|| format!("These words were passed over: {}.", skipped.join(" ")))
}

/// A capital letter alone is a plain mistake. Anything else may be a way of writing that is not known here.
pub(super) fn on_strangers(strangers: &[String]) -> Option<String> {
    let is_odd = |name: &&String| name.len() > 1 || !name.starts_with(char::is_uppercase);
    Some(not_understood(strangers.iter().find(is_odd)?))
}

impl SetTask {
    pub(super) fn new(grammar: Arc<Grammar>, kind: SetKind) -> Self {
        Self { members: kind.of(&grammar), grammar, kind }
    }

    /// The variables that an answer names.
    pub fn chosen(&self, answer: &str) -> Vec<Symbol> {
        let reader = SymbolReader::new(&self.grammar);
        reader.members(last_set(&before_remarks(answer, &reader).0).0).symbols
    }

    pub fn format_answer(&self, chosen: &[Symbol]) -> String {
        let variables = self.grammar.variables().into_iter().filter(|one| chosen.contains(one));
        format!(
            "{{{}}}",
            variables.map(|one| self.grammar.name(one)).collect::<Vec<_>>().join(", ")
        )
    }

    fn misconception(&self) -> Misconception {
        Misconception::about(self.kind)
    }

    /// Whether the text before `set` changes it: it names another variable, or takes the set away.
    fn has_members_before(&self, answer: &str, set: &str, given: &[Symbol]) -> bool {
        let before = &answer[..answer.rfind(set).unwrap_or(0)];
        let is_braced = before.ends_with('{');
        let is_latex = answer.contains("\\}") || set.ends_with('\\');
        let before = before.trim_end_matches('{');
        let before = before.strip_suffix('\\').filter(|_| is_latex).unwrap_or(before).trim_end();
        if is_braced && (before.ends_with(['\\', '-', '−', '∖']) || before.ends_with("\\setminus"))
        {
            return !before.trim_start_matches(['-', ' ']).is_empty();
        }
        // A set's own name may be that of a variable, as in `N = {A}`.
        let label = before.strip_suffix('=').filter(|_| is_braced || !given.is_empty());
        let unlabelled = label.map(|text| text.trim_end().trim_end_matches(char::is_alphanumeric));
        self.other_variable(unlabelled.unwrap_or(before), given).is_some()
    }

    fn other_variable<'a>(&self, text: &'a str, given: &[Symbol]) -> Option<&'a str> {
        let mut words = text.split(|sign: char| !sign.is_alphanumeric() && !"_'".contains(sign));
        words.find(|word| {
            let variable = self.grammar.names().find_variable(word);
            variable.is_some_and(|variable| !given.contains(&variable))
        })
    }

    /// A remark may take a member back, or add one.
    fn on_remark(&self, remark: &str, given: &[Symbol]) -> Option<String> {
        let word =
            denial_in(remark, &self.grammar).or_else(|| self.other_variable(remark, given))?;
        Some(format!("A remark beside the set says “{word}”, and was passed over."))
    }
}

impl Question for SetTask {
    fn wording(&self) -> Wording {
        let kind = adjective(self.kind);
        Wording {
            prompt: say!("Which variables are {kind}?", kind),
            format: "Write the variables as a set, such as {A, B}. Write {} if there is none.",
            recipe: Some(recipes::set(self.kind)),
            hints: vec![
                match self.kind {
                    SetKind::Nullable => say!("Begin with the variables that have an ε-rule."),
                    SetKind::Generating => say!("Begin with the bodies that have no variable."),
                    SetKind::Reachable => say!("Begin with the start variable."),
                },
                say!(
                    "Each new member can bring in others. Go through all the rules again, until \
                     nothing joins."
                ),
            ],
        }
    }

    fn given(&self) -> Shown<'_> {
        Shown::Grammar(&self.grammar)
    }

    /// Textbooks differ on whether terminals are listed, so none is missed.
    async fn check(&self, answer: &str, feedback_level: FeedbackLevel) -> Judgement {
        let reader = SymbolReader::new(&self.grammar);
        let (answer, remarks) = before_remarks(answer, &reader);
        let (text, mut doubts) = last_set(&answer);
        let mut given = reader.members(text);
        if given.symbols.is_empty() && !given.skipped.is_empty() && !means_nothing(text) {
            return Judgement::unreadable(self.wording().format);
        }
        if let Some(refusal) =
            refuse_denial(&answer, &self.grammar).filter(|_| !given.symbols.is_empty())
        {
            return refusal;
        }
        if doubts.is_empty() && self.has_members_before(&answer, text, &given.symbols) {
            return Judgement::unreadable(
                "It has more than its last set. Write one set, with all of its members.",
            );
        }
        doubts.extend(self.on_remark(&remarks, &given.symbols));
        let is_small_variable =
            |name: &str| self.grammar.names().find_variable(&name.to_uppercase()).is_some();
        if given.symbols.iter().all(|symbol| symbol.is_terminal())
            && text.split([',', ' ']).any(is_small_variable)
        {
            doubts.push(
                "The answer has only small letters, which were not taken for variables.".to_owned(),
            );
        }
        doubts.extend(on_skipped(&given.skipped));
        doubts.extend(on_strangers(&given.strangers));
        given.strangers.sort_unstable();
        given.strangers.dedup();
        given.symbols.sort_unstable();
        given.symbols.dedup();
        let (pen, grammar) = (Pen(self.grammar.names()), &*self.grammar);
        let (right, unwanted): (Vec<Symbol>, Vec<Symbol>) =
            given.symbols.iter().partition(|&&symbol| self.members.contains(symbol));
        let missed: Vec<_> = (self.members.facts().iter())
            .filter(|fact| fact.symbol.is_variable() && !right.contains(&fact.symbol))
            .collect();

        let mut faults: Vec<Text> = Vec::new();
        for name in &given.strangers {
            faults.push(say!("“{name}” is not a variable of this grammar.", name = name.as_str()));
        }
        // A nudge for each would add up to the answer.
        for &symbol in unwanted.iter().take(feedback_level.max_named()) {
            faults.push(why_outside(grammar, self.kind, &self.members, symbol));
        }
        match feedback_level {
            FeedbackLevel::Telling => faults.extend(missed.iter().map(|fact| {
                say!("{symbol} is missing.", symbol = pen.symbol(fact.symbol))
                    .then(why_member(grammar, self.kind, **fact))
            })),
            FeedbackLevel::Nudging => faults.extend(missed.first().map(|fact| {
                say!("The set is not complete.").then(nudge(grammar, self.kind, **fact))
            })),
        }
        let remarks = faults.into_iter().map(|text| Remark::fault(self.misconception(), text));
        let praise =
            say!("Right: those are all the {kind} variables.", kind = adjective(self.kind));
        let right = right.iter().filter(|symbol| symbol.is_variable()).count();
        let wrong = given.strangers.len() + unwanted.len() + missed.len();
        Judgement::of_parts(right, wrong, praise, remarks.collect()).doubting(doubts)
    }

    async fn model(&self) -> Option<String> {
        Some(self.format_answer(
            &self.members.facts().iter().map(|fact| fact.symbol).collect::<Vec<_>>(),
        ))
    }

    async fn solution(&self) -> Vec<Text> {
        let pen = Pen(self.grammar.names());
        vec![Text::set(self.members.facts().iter().map(|fact| pen.symbol(fact.symbol)))]
    }

    fn lines_on_paper(&self) -> usize {
        2
    }

    async fn reasons(&self) -> Vec<Text> {
        let facts = self.members.facts().iter().filter(|fact| fact.symbol.is_variable());
        facts.map(|&fact| why_member(&self.grammar, self.kind, fact)).collect()
    }

    fn canonical_form(&self, answer: &str) -> Option<String> {
        let chosen = self.chosen(answer);
        (!chosen.is_empty()).then(|| self.format_answer(&chosen))
    }
}
