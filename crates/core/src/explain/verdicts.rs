//! What checking a whole answer says.

use super::descriptions::{description, union};
use super::pen::Pen;
use super::text::Text;
use super::theory::{breach, phase_title};
use crate::proof::{Proof, Sides, Way};

use crate::grammar::RuleId;
use crate::phases::EmptyWord;
use crate::practice::{
    AnsweredPhase, Check, Counterexample, PhaseCheck, PhaseVerdict, Verdict, Violation,
};
use crate::say;

pub fn verdict(check: &Check) -> Text {
    let opening = match check.verdict() {
        Verdict::Proved => say!("Proved right."),
        Verdict::NoDifferenceFound => say!("No difference found."),
        Verdict::Wrong => say!("Not right yet."),
    };
    opening.then(on_form(check)).then(on_language(check))
}

fn on_form(check: &Check) -> Text {
    let mut broken: Vec<RuleId> = check.violations.iter().map(|violation| violation.rule).collect();
    broken.sort_unstable();
    broken.dedup();
    match broken.len() {
        0 if check.demand.conditions.is_empty() => Text::default(),
        0 => say!("Each rule is allowed in the result."),
        1 => say!("1 rule is not allowed in the result."),
        count => say!("{count} rules are not allowed in the result.", count),
    }
}

/// How the languages are known to be equal, if they are.
pub fn proof(check: &Check) -> Option<Text> {
    Some(match check.proof()? {
        Proof::SameReduction => {
            say!(
                "It derives the same words: after tidying, both grammars have the same rules, \
                 apart from names."
            )
        }
        Proof::BothFinite => {
            say!("It derives the same words: both languages are finite, and were compared whole.")
        }
        Proof::BothWays(Sides { question: Way::Automaton, answer: Way::Automaton }) => say!(
            "It derives the same words: both languages are turned into finite automata \
             (machines with no stack), and those accept the same words."
        ),
        Proof::BothWays(Sides { question: Way::Counting, answer: Way::Counting }) => say!(
            "It derives the same words. Each word is a few fixed parts, each repeated, as in \
             aaabb. Both languages allow exactly the same numbers of repeats."
        ),
        Proof::BothWays(Sides { question: Way::Induction, answer: Way::Induction }) => say!(
            "It derives the same words, by induction. If the answer and the question agree on \
             shorter words, then their rules make them agree on longer words too."
        ),
        Proof::BothWays(Sides { question, answer }) => say!(
            "It derives the same words: it has no extra word, as {answer} shows, and it misses \
             none, as {question} shows.",
            answer = way(answer),
            question = way(question)
        ),
    })
}

fn way(way: Way) -> &'static str {
    match way {
        Way::Automaton => "a finite automaton (a machine with no stack)",
        Way::Counting => "counting the repeated blocks",
        Way::Induction => "an induction (from shorter words to longer ones)",
    }
}

/// What the answer derives, beside what was asked for.
pub fn contrast(check: &Check) -> Option<Text> {
    let contrast = check.contrast()?;
    let asked = match &contrast.question {
        Some(sets) => union(sets, &contrast.alphabet, &[]),
        None => description(check.question.description()?),
    };
    Some(say!(
        "The answer derives {given}. The question has {asked}.",
        given = union(&contrast.answer, &contrast.alphabet, &[]),
        asked
    ))
}

fn on_language(check: &Check) -> Text {
    if check.differs() {
        return say!("The words are not the same.");
    }
    let text = proof(check).unwrap_or_else(|| {
        say!(
            "It agrees on every word up to length {length}. That is no proof: they may differ on \
             a longer word.",
            length = check.searched_length()
        )
    });
    if check.question.has_empty_word() && check.demand.empty_word == EmptyWord::Dropped {
        return text.then(say!("The empty word ε is left aside, since this method drops it."));
    }
    text
}

pub fn violation(check: &Check, Violation { rule, condition }: Violation) -> Text {
    let rule = Pen(check.answer.names()).rule(&check.answer.rules()[rule]);
    say!("{breach}.", breach = breach(rule, condition, check.demand.empty_word))
}

fn suspects(found: &Counterexample) -> Text {
    let pen = Pen(found.grammar.names());
    Text::choice(found.suspects.iter().map(|&id| pen.rule(&found.grammar.rules()[id])))
}

/// Says nothing of the question's rules.
pub fn missing_word(found: &Counterexample) -> Text {
    let word = Pen(found.grammar.names()).body(&found.word);
    if found.is_shortest {
        say!("The answer lacks the word {word}, a shortest missing word.", word)
    } else {
        say!(
            "The answer lacks {word}, a word of {length} terminals.",
            word,
            length = found.word.len()
        )
    }
}

pub fn missing(found: &Counterexample) -> Text {
    let (text, pen) = (missing_word(found), Pen(found.grammar.names()));
    // That an ε-rule is gone is no fault. It is the case that it leaves behind that is missing.
    let is_only_epsilon =
        found.suspects.iter().all(|&id| found.grammar.rules()[id].body.is_empty());
    match found.vanishing() {
        Some((rule, vanished)) if is_only_epsilon => text.then(say!(
            "The given grammar derives it by {rule}, with ε in the place of {vanished}.",
            rule = pen.rule(&found.grammar.rules()[rule]),
            vanished = pen.symbols(vanished)
        )),
        _ if found.suspects.is_empty() => text,
        _ => text.then(say!(
            "Likely at fault: nothing in it does the work of {rules}.",
            rules = suspects(found)
        )),
    }
}

pub fn extra(found: &Counterexample) -> Text {
    let word = Pen(found.grammar.names()).body(&found.word);
    let text = if found.is_shortest {
        say!("The answer derives {word}, a shortest extra word.", word)
    } else {
        say!(
            "The answer derives {word}, an extra word of {length} terminals.",
            word,
            length = found.word.len()
        )
    };
    if found.suspects.is_empty() {
        return text;
    }
    text.then(say!("Likely at fault: {rules}.", rules = suspects(found)))
}

pub fn phases_summary(checks: &PhaseCheck) -> Text {
    if let Some(first) = checks.first_wrong() {
        say!("The first phase that went wrong is “{title}”.", title = phase_title(first.phase))
    } else if checks
        .answered
        .iter()
        .all(|answered| answered.marking.check.verdict() == Verdict::Proved)
    {
        say!("Every phase that you gave is proved right.")
    } else {
        say!("No mistake was found in the phases that you gave, though not all could be proved.")
    }
}

pub fn phase_verdict(checks: &PhaseCheck, answered: &AnsweredPhase) -> Text {
    let own = verdict(&answered.marking.check);
    match checks.verdict(answered) {
        PhaseVerdict::AfterEffect => say!(
            "No fresh mistake: this follows from your previous grammar. Whatever is off here is \
             the after-effect of the earlier one."
        ),
        PhaseVerdict::FreshMistake if checks.follows_a_mistake(answered) => {
            say!("A fresh mistake, even given your previous grammar.").then(own)
        }
        PhaseVerdict::FreshMistake | PhaseVerdict::Right => own,
    }
}
