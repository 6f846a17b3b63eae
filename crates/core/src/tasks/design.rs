//! Write a grammar or a PDA for a language. Nothing here shows a rule of the reference.

use super::derive::trees_of;
use super::{Judgement, Remark, Setting, Standing, Wording, models};
use crate::explain::{self, Pen, Text, readings, recipes, runs, verdicts, with_formulas};
use crate::grammar::{Grammar, Symbol};
use crate::machines::{Construction, Trace, Translation};
use crate::message::Note;
use crate::notation::{ReadOptions, pda_text};
use crate::pda::Pda;
use crate::phases::{Method, Source};
use crate::practice::{
    Answer, Check, Counterexample, Demand, Marking, Misconception, Problem, Verdict, Wanted,
};
use crate::proof::Ambiguity;
use crate::say;
use crate::words::{Language, Parser, spell_word};
use crate::work::finished;
use std::rc::Rc;
use std::sync::Arc;

const SHOWN_MOVES: usize = 12;

pub struct Design {
    pub language: Language,
    pub wanted: Wanted,
    pub problem: Option<&'static Problem>,
    reference: Option<Source>,
    shortest: Text,
    demand: Demand,
    notes: Vec<Note>,
}

/// The error is the judgement on an answer that cannot be read.
pub(super) async fn marked(
    question: &Language,
    answer: &str,
    options: &ReadOptions,
    demand: Demand,
) -> Result<Marking, Judgement> {
    let answer = Rc::new(Answer::read(answer, options, question.hull()));
    if let Some(marking) = Marking::new(question, &answer, demand) {
        return Ok(finished(marking).await);
    }
    let error = answer.likeliest().reading.source.as_ref().err().and_then(|errors| errors.first());
    Err(Judgement::unreadable(error.map_or_else(String::new, |error| match &error.place {
        Some(place) => format!("Line {}, column {}: {}", place.line, place.column, error.message),
        None => error.message.clone(),
    })))
}

/// A forgotten rule is behind many a wrong word, and so is `Ta` for one variable.
pub(super) fn on_bare_variables(check: &Check) -> Option<Remark> {
    let answer = &check.answer;
    let is_bare =
        |&variable: &Symbol| answer.rules_of(variable).is_empty() && answer.is_in_a_body(variable);
    let bare: Vec<Symbol> = answer.variables().into_iter().filter(is_bare).collect();
    (!bare.is_empty() && check.missing.is_some()).then(|| {
        Remark::plain(say!(
            "The answer uses {variables}, but has no rule for that. So no word comes from a \
             body that has it.",
            variables = Pen(answer.names()).symbols(bare)
        ))
    })
}

pub(super) fn standing_of(verdict: Verdict) -> Standing {
    match verdict {
        Verdict::Proved => Standing::Right,
        Verdict::NoDifferenceFound => Standing::Unproved,
        Verdict::Wrong => Standing::Wrong,
    }
}

impl Design {
    pub(super) async fn new(
        language: Language,
        reference: Option<Source>,
        notes: Vec<Note>,
        setting: &Setting,
    ) -> Self {
        Self {
            shortest: models::shortest_words(&language).await,
            wanted: setting.wanted,
            problem: setting.problem,
            demand: Demand::new(None, Method::KeepEpsilon, setting.max_length),
            language,
            reference,
            notes,
        }
    }

    pub(super) fn wording(&self) -> Wording {
        let thing = match self.wanted {
            Wanted::Grammar => "a grammar",
            Wanted::UnambiguousGrammar => "an unambiguous grammar",
            Wanted::Pda => "a PDA",
        };
        let mut hints = Vec::new();
        if !self.shortest.is_empty() {
            hints.push(say!("Begin with the shortest words: {words}.", words = &self.shortest));
        }
        match (self.problem, self.wanted) {
            (Some(problem), _) => hints.extend(problem.hints.map(with_formulas)),
            (None, Wanted::Pda) => hints
                .push(say!("What must the PDA remember while it reads? Keep that on the stack.")),
            (None, _) => hints.push(say!(
                "How is a longer word of the language built from a shorter one? Each way is a rule."
            )),
        }
        Wording {
            prompt: match self.problem {
                Some(problem) => say!(
                    "Write {thing} for {language}.",
                    thing,
                    language = with_formulas(problem.wording)
                ),
                None => say!("Write {thing} for the language.", thing),
            },
            format: if self.wanted == Wanted::Pda {
                "Write one move on each line: p, a, X -> q, Y reads a, pops X and pushes Y. \
                 Use eps for nothing. Add lines such as start: p and final: f. Without a \
                 final state, it accepts when its stack is empty."
            } else {
                "Write rules such as X -> cX | d, with those of the start variable first. Type \
                 eps for ε."
            },
            recipe: Some(if self.wanted == Wanted::Pda {
                recipes::pda_design()
            } else {
                recipes::design()
            }),
            hints,
        }
    }

    /// The first that passes the check: the problem's own, the reference, or one made from it.
    pub(super) async fn model(&self) -> Option<String> {
        if let Some(problem) = self.problem {
            return Some(problem.model.to_owned());
        }
        let grammar = match &self.reference {
            Some(_) => crate::closure::without_useless(self.language.hull()),
            None => {
                for model in models::from_the_bank(&self.shortest, self.wanted).await {
                    if self.check(model).await.standing.is_accepted() {
                        return Some(model.to_owned());
                    }
                }
                models::tidied(self.language.hull()).await
            }
        };
        let text = match (self.wanted, self.reference.as_ref().and_then(Source::pda)) {
            (Wanted::Pda, Some(pda)) => pda_text(pda),
            (Wanted::Pda, None) => pda_text(
                &Translation::of(Arc::new(grammar), Construction::OneState).await.ok()?.pda,
            ),
            (Wanted::Grammar | Wanted::UnambiguousGrammar, _) => grammar.to_string(),
        };
        self.check(&text).await.standing.is_accepted().then_some(text)
    }

    pub(super) async fn check(&self, answer: &str) -> Judgement {
        // The reference's reading options say nothing of how a student writes.
        let marking = match marked(
            &self.language,
            answer,
            &ReadOptions::default(),
            self.demand.clone(),
        )
        .await
        {
            Ok(marking) => marking,
            Err(unreadable) => return unreadable,
        };
        let (check, source) = (&marking.check, &marking.candidate().reading.source);
        let pda = source.as_ref().ok().and_then(Source::pda);
        match (pda, self.wanted) {
            (None, Wanted::Pda) => {
                return Judgement::unreadable(say!(
                    "The task asks for a PDA, and this is a grammar."
                ));
            }
            (Some(_), Wanted::Grammar | Wanted::UnambiguousGrammar) => {
                return Judgement::unreadable(say!(
                    "The task asks for a grammar, and this is a PDA."
                ));
            }
            _ => {}
        }
        let mut judgement = Judgement::new(standing_of(check.verdict()), verdicts::verdict(check));
        // The notes on the reference may quote it.
        judgement.doubts = readings::review_reasons(&marking, &[]);
        if !judgement.standing.is_accepted() && self.notes.iter().any(Note::may_mislead) {
            judgement.doubts.push("The question itself was read with a guess.".to_owned());
        }
        judgement.remarks.extend(on_bare_variables(check).filter(|_| pda.is_none()));
        if pda.is_some_and(|pda| pda.finals.is_empty()) && !judgement.standing.is_accepted() {
            judgement.remarks.push(Remark::plain(say!(
                "No final state is named, so this PDA accepts when its stack is empty."
            )));
        }
        if let Some(found) = &check.missing {
            judgement
                .remarks
                .push(Remark::fault(Misconception::MissingWords, verdicts::missing_word(found)));
        }
        if let Some(found) = &check.extra {
            judgement.remarks.push(match pda {
                Some(pda) => accepted_too(pda, found).await,
                None => Remark::fault(Misconception::ExtraWords, verdicts::extra(found))
                    .with_trees(&found.grammar, Vec::from_iter(found.tree.clone())),
            });
        }
        if self.reference.is_none() {
            judgement.remarks.extend(verdicts::contrast(check).map(Remark::plain));
        }
        if self.wanted == Wanted::UnambiguousGrammar && judgement.standing.is_accepted() {
            judge_ambiguity(&check.answer, &mut judgement).await;
        }
        if let Some(problem) = self.problem.filter(|_| judgement.standing.is_accepted()) {
            judgement
                .remarks
                .push(Remark::plain(say!("The idea: {idea}", idea = with_formulas(problem.idea))));
        }
        judgement
    }
}

async fn accepted_too(pda: &Arc<Pda>, found: &Counterexample) -> Remark {
    let word = Pen(found.grammar.names()).body(&found.word);
    let mut text = say!("Your PDA accepts {word}, which is not in the language.", word);
    let names = found.word.iter().map(|&terminal| found.grammar.name(terminal).to_owned());
    if let Ok(trace) = Trace::find(pda.clone(), names.collect(), Vec::new()).await
        && trace.moves.len() <= SHOWN_MOVES
        && trace.refusal.is_none()
    {
        let mut line = Text::default();
        for at in trace.configurations_from(0) {
            let sign = if line.is_empty() { Text::default() } else { say!("$⊢$") };
            line = line.then(sign).then(runs::configuration(&trace, &at));
        }
        text = text.then(say!("Its run is {line}.", line));
    }
    Remark::fault(Misconception::ExtraWords, text)
}

/// The language is right. That is one of two parts, and having no word with two trees is the other.
async fn judge_ambiguity(answer: &Arc<Grammar>, judgement: &mut Judgement) {
    let search = finished(Ambiguity::new(&Parser::new(answer.clone()), None)).await;
    let sentence = explain::words::ambiguity(answer, &search);
    let Some(witness) = search.witness() else {
        if search.proof().is_none() && judgement.standing == Standing::Right {
            judgement.standing = Standing::Unproved;
            judgement.summary = say!("No fault was found. The language is proved right.");
        }
        judgement.summary = std::mem::take(&mut judgement.summary).then(sentence);
        return;
    };
    let trees = trees_of(answer, &spell_word(answer, witness), 2).await.unwrap_or_default();
    judgement
        .remarks
        .push(Remark::fault(Misconception::Ambiguity, sentence).with_trees(answer, trees));
    judgement.summary = say!(
        "Not right yet. No word is missing or extra, as far as was checked, but the grammar \
         must be unambiguous too."
    );
    (judgement.standing, judgement.credit) = (Standing::Wrong, 0.5);
}
