//! The sentences for a closure as it grows.

use super::text::{Pen, Text, agree, distinct, say};
use crate::closure::{Closure, Fact, UnitPairs};
use crate::grammar::{Grammar, Symbol};
use crate::transform::{Action, Finding, Phase, Run};

pub(super) fn sentence(run: &Run, action: Action) -> Text {
    match (&run.finding, run.phase) {
        (Finding::Pairs(pairs), _) => unit_pairs(&run.input, pairs, action),
        (Finding::Set(set), Some(phase)) => match action {
            Action::Basis => basis(&run.input, set, phase),
            Action::Derive(fact) => {
                say!(
                    "Round {}: {}",
                    set.rounds().round_of(fact as usize),
                    why_member(&run.input, set.facts()[fact as usize], phase)
                )
            }
            _ => saturated(&run.input, set, phase),
        },
        _ => Text::default(),
    }
}

fn basis(grammar: &Grammar, set: &Closure, phase: Phase) -> Text {
    let pen = Pen(grammar.names());
    let facts = &set.facts()[set.rounds().facts_in(0)];
    let members = pen.symbols(facts.iter().map(|fact| fact.symbol));
    match (phase, facts.len()) {
        (Phase::Epsilon, 1) => say!("Basis: {} has an ε-rule, so it is nullable.", members),
        (Phase::Epsilon, _) => say!("Basis: {} have ε-rules, so they are nullable.", members),
        (Phase::Generating, 0) => say!("Basis: there are no terminals, so the set starts empty."),
        (Phase::Generating, 1) => {
            say!("Basis: the terminal {} is a word already, so it is generating.", members)
        }
        (Phase::Generating, _) => {
            say!("Basis: the terminals {} are words already, so they are generating.", members)
        }
        _ => say!(
            "Basis: every derivation begins with the start variable, so {} is reachable.",
            members
        ),
    }
}

/// Why a fact holds, from the rule that proves it.
pub(crate) fn why_member(grammar: &Grammar, fact: Fact, phase: Phase) -> Text {
    let pen = Pen(grammar.names());
    let Some(rule) = fact.proof.map(|id| &grammar.rules()[id]) else { return Text::default() };
    let (member, proof) = (pen.symbol(fact.symbol), pen.rule(rule));
    let reasons = distinct(rule.body.iter().copied());
    let (premise, verb) = (pen.symbols(reasons.iter().copied()), agree(reasons.len(), "is", "are"));
    match phase {
        Phase::Reachable => say!(
            "{} is reachable, and its rule {} mentions {}. So {} is reachable too.",
            pen.symbol(rule.head),
            proof,
            member.clone(),
            member
        ),
        Phase::Epsilon if reasons.is_empty() => {
            say!("{} has the rule {}, so it is nullable.", member, proof)
        }
        Phase::Epsilon => say!(
            "{} {} nullable, so {} lets {} vanish too: ${} ⇒ {} ⇒* ε$.",
            premise,
            verb,
            proof,
            member.clone(),
            member,
            pen.body(&rule.body)
        ),
        _ if reasons.is_empty() => say!(
            "{} gives the empty word, and that is a word too. So {} is generating.",
            proof,
            member
        ),
        _ => say!(
            "{} {} generating, so {} lets {} derive a word of terminals too.",
            premise,
            verb,
            proof,
            member
        ),
    }
}

fn saturated(grammar: &Grammar, set: &Closure, phase: Phase) -> Text {
    let pen = Pen(grammar.names());
    let outside: Vec<Symbol> =
        grammar.symbols().into_iter().filter(|&symbol| !set.contains(symbol)).collect();
    let (count, names) = (outside.len(), pen.symbols(outside));
    let conclusion = match phase {
        Phase::Epsilon => {
            let members = pen.symbols(set.facts().iter().map(|fact| fact.symbol));
            say!("Exactly {} {} nullable.", members, agree(set.facts().len(), "is", "are"))
        }
        _ if count == 0 => say!("It holds every symbol."),
        Phase::Generating => {
            say!("{} never joined: {} no word.", names, agree(count, "it derives", "they derive"))
        }
        _ => say!(
            "{} never joined: no derivation from {} gets there.",
            names,
            pen.symbol(grammar.start())
        ),
    };
    say!("Round {} adds nothing, so the set is saturated. {}", set.rounds().count(), conclusion)
}

fn unit_pairs(grammar: &Grammar, pairs: &UnitPairs, action: Action) -> Text {
    let pen = Pen(grammar.names());
    match action {
        Action::Basis => {
            let basis = pairs.pairs()[pairs.rounds().facts_in(0)]
                .iter()
                .map(|pair| pen.pair(pair.from, pair.to));
            say!(
                "Basis: every variable derives itself in no steps, which gives {}.",
                Text::list(basis)
            )
        }
        Action::Derive(fact) => {
            let pair = &pairs.pairs()[fact as usize];
            let Some(rule) = pair.proof().map(|id| &grammar.rules()[id]) else {
                return Text::default();
            };
            say!(
                "Round {}: the pair {} and the unit rule {} give {}, since {}.",
                pairs.rounds().round_of(fact as usize),
                pen.pair(pair.from, rule.head),
                pen.rule(rule),
                pen.pair(pair.from, pair.to),
                pen.chain(&pairs.chain(grammar, pair), "⇒")
            )
        }
        _ => {
            let derived = pairs.pairs().len() - pairs.rounds().facts_in(0).len();
            say!(
                "Round {} adds nothing, so the set is saturated, with {} beyond the basis.",
                pairs.rounds().count(),
                crate::limits::counted(derived, "unit pair")
            )
        }
    }
}

/// The sentence for a whole round, for those who step by rounds.
pub fn round_sentence(run: &Run, step: usize) -> Option<Text> {
    let (Action::Derive(fact), pen) = (run.action(step), Pen(run.input.names())) else {
        return None;
    };
    let rounds = run.finding.rounds()?;
    let round = rounds.round_of(fact as usize);
    let facts = rounds.facts_in(round).start..fact as usize + 1;
    let describe = |fact: usize| {
        let (member, proof) = match &run.finding {
            Finding::Pairs(all) => {
                (pen.pair(all.pairs()[fact].from, all.pairs()[fact].to), all.pairs()[fact].proof())
            }
            Finding::Set(set) => (pen.symbol(set.facts()[fact].symbol), set.facts()[fact].proof),
            _ => Default::default(),
        };
        say!("{} by {}", member, proof.map(|id| pen.rule(run.rule(id))).unwrap_or_default())
    };
    (facts.len() > 1).then(|| say!("Round {} adds {}.", round, Text::list(facts.map(describe))))
}
