//! The sentences for a closure as it grows.

use super::stages::{Birth, Change, Hints, StepWords};
use crate::phases::{GrammarRecord, StepKind};
use crate::record::{Finding, Growth};
use cfg_tutor_grammar::closure::{Closure, Fact, SetKind, UnitPairs};
use cfg_tutor_grammar::{Grammar, Rule, RuleId, Symbol};
use cfg_tutor_notation::{Pen, distinct};
use cfg_tutor_text::{Text, say};

/// What a member of the set is.
pub fn adjective(kind: SetKind) -> &'static str {
    match kind {
        SetKind::Nullable => "nullable",
        SetKind::Generating => "generating",
        SetKind::Reachable => "reachable",
    }
}

/// The label of a closure; empty for any other finding.
pub fn finding_name(finding: &Finding) -> &'static str {
    match finding {
        Finding::Set(kind, _) => adjective(*kind),
        Finding::Pairs(_) => "unit pairs",
        Finding::None | Finding::Order(_) | Finding::Table(_) => "",
    }
}

pub fn round_name(round: usize) -> Text {
    if round == 0 { say!("Basis") } else { say!("Round {round}", round) }
}

/// A fact of a record's closure, with the rule that proves it.
pub fn member(record: &GrammarRecord, fact: usize) -> (Text, Option<RuleId>) {
    let pen = Pen(record.input.names());
    match &record.finding {
        Finding::Set(_, set) => (pen.symbol(set.facts()[fact].symbol), set.facts()[fact].proof),
        Finding::Pairs(pairs) => {
            let pair = &pairs.pairs()[fact];
            (pen.pair(pair.from, pair.to), pair.proof())
        }
        Finding::None | Finding::Order(_) | Finding::Table(_) => (Text::default(), None),
    }
}

impl StepWords for Growth {
    fn title(&self, record: &GrammarRecord) -> Option<&'static str> {
        Some(match record.finding.set() {
            Some((SetKind::Nullable, _)) => "Find the nullable variables",
            Some((SetKind::Generating, _)) => "Find the generating symbols",
            Some((SetKind::Reachable, _)) => "Find the reachable symbols",
            None => "Find the unit pairs",
        })
    }

    fn sentence(&self, change: &Change<'_>) -> Text {
        let grammar = &change.record.input;
        match &change.record.finding {
            Finding::Set(kind, set) => of_set(grammar, *kind, set, *self),
            Finding::Pairs(pairs) => of_pairs(grammar, pairs, *self),
            Finding::None | Finding::Order(_) | Finding::Table(_) => Text::default(),
        }
    }

    fn question(&self, change: &Change<'_>) -> Option<Text> {
        Some(match (self, change.record.finding.set()) {
            (Self::Basis, Some((kind, _))) => say!(
                "The {kind} symbols come next. What is in that set from the beginning?",
                kind = adjective(kind)
            ),
            (Self::Basis, None) => {
                say!("The unit pairs come next. What is in that set from the beginning?")
            }
            // The same words for both, or the question would give away that the set is saturated.
            (Self::Derive(_) | Self::Saturated, _) => {
                say!("Does anything else join the set, and by which rule?")
            }
        })
    }

    fn origin(&self, _: &Birth<'_>) -> Option<Text> {
        None
    }

    fn hints(&self, _: &Change<'_>) -> Option<Hints> {
        None
    }
}

fn of_set(grammar: &Grammar, kind: SetKind, set: &Closure, growth: Growth) -> Text {
    let rounds = set.rounds();
    match growth {
        Growth::Basis => basis(grammar, kind, &set.facts()[rounds.facts_in(0)]),
        Growth::Derive(fact) => say!(
            "Round {round}: {reason}",
            round = rounds.round_of(fact as usize),
            reason = why_member(grammar, kind, set.facts()[fact as usize])
        ),
        Growth::Saturated => {
            say!("Round {round} adds nothing, so the set is saturated.", round = rounds.count())
                .then(conclusion(grammar, kind, set))
        }
    }
}

fn basis(grammar: &Grammar, kind: SetKind, facts: &[Fact]) -> Text {
    let members = Pen(grammar.names()).symbols(facts.iter().map(|fact| fact.symbol));
    match (kind, facts.len()) {
        (SetKind::Nullable, 1) => {
            say!("Basis: {members} has an ε-rule, so it is nullable.", members)
        }
        (SetKind::Nullable, _) => {
            say!("Basis: {members} have ε-rules, so they are nullable.", members)
        }
        (SetKind::Generating, 0) => say!("Basis: there are no terminals, so the set starts empty."),
        (SetKind::Generating, 1) => {
            say!("Basis: the terminal {members} is a word already, so it is generating.", members)
        }
        (SetKind::Generating, _) => say!(
            "Basis: the terminals {members} are words already, so they are generating.",
            members
        ),
        (SetKind::Reachable, _) => say!(
            "Basis: every derivation begins with the start variable, so {members} is reachable.",
            members
        ),
    }
}

/// Why a fact holds, from the rule that proves it.
pub fn why_member(grammar: &Grammar, kind: SetKind, fact: Fact) -> Text {
    let pen = Pen(grammar.names());
    let Some(proof) = fact.proof.map(|id| &grammar.rules()[id]) else {
        return basis(grammar, kind, &[fact]);
    };
    match kind {
        SetKind::Nullable => why_nullable(pen, proof),
        SetKind::Generating => why_generating(pen, proof),
        SetKind::Reachable => say!(
            "{head} is reachable, and its rule {rule} mentions {member}. So {member} is reachable \
             too.",
            head = pen.symbol(proof.head),
            rule = pen.rule(proof),
            member = pen.symbol(fact.symbol)
        ),
    }
}

fn why_nullable(pen: Pen<'_>, proof: &Rule) -> Text {
    let (head, rule, body) = (pen.symbol(proof.head), pen.rule(proof), pen.body(&proof.body));
    let parts = distinct(proof.body.iter().copied());
    let (count, parts) = (parts.len(), pen.symbols(parts));
    match count {
        0 => say!("{head} has the rule {rule}, so it is nullable.", head, rule),
        1 => say!(
            "{parts} is nullable, so {rule} lets {head} vanish too: ${head} ⇒ {body} ⇒* ε$.",
            parts,
            rule,
            head,
            body
        ),
        _ => say!(
            "{parts} are nullable, so {rule} lets {head} vanish too: ${head} ⇒ {body} ⇒* ε$.",
            parts,
            rule,
            head,
            body
        ),
    }
}

fn why_generating(pen: Pen<'_>, proof: &Rule) -> Text {
    let (head, rule) = (pen.symbol(proof.head), pen.rule(proof));
    let parts = distinct(proof.body.iter().copied());
    let (count, parts) = (parts.len(), pen.symbols(parts));
    match count {
        0 => say!(
            "{rule} gives the empty word, and that is a word too. So {head} is generating.",
            rule,
            head
        ),
        1 => say!(
            "{parts} is generating, so {rule} lets {head} derive a word of terminals too.",
            parts,
            rule,
            head
        ),
        _ => say!(
            "{parts} are generating, so {rule} lets {head} derive a word of terminals too.",
            parts,
            rule,
            head
        ),
    }
}

/// What a run's closure found; empty if it has none.
pub(super) fn conclusion_of(record: &GrammarRecord) -> Text {
    match &record.finding {
        Finding::Set(SetKind::Nullable, set) if set.facts().is_empty() => Text::default(),
        Finding::Set(SetKind::Nullable, set) => {
            let names =
                Pen(record.input.names()).symbols(set.facts().iter().map(|fact| fact.symbol));
            if set.facts().len() == 1 {
                say!("Only {names} is nullable.", names)
            } else {
                say!("{names} are nullable.", names)
            }
        }
        Finding::Set(kind, set) => {
            let outside: Vec<Symbol> = record
                .input
                .symbols()
                .into_iter()
                .filter(|&symbol| !set.contains(symbol))
                .collect();
            let (count, names, kind) =
                (outside.len(), Pen(record.input.names()).symbols(outside), adjective(*kind));
            match count {
                0 => say!("Every symbol is {kind}.", kind),
                1 => say!("{names} is not {kind}.", names, kind),
                _ => say!("{names} are not {kind}.", names, kind),
            }
        }
        Finding::Pairs(pairs) => say!(
            "The rounds add {pairs} unit {pairs|pair|pairs} to the basis.",
            pairs = pairs.pairs().len() - pairs.rounds().facts_in(0).len()
        ),
        Finding::None | Finding::Order(_) | Finding::Table(_) => Text::default(),
    }
}

fn conclusion(grammar: &Grammar, kind: SetKind, set: &Closure) -> Text {
    let pen = Pen(grammar.names());
    let named: Vec<Symbol> = match kind {
        SetKind::Nullable => set.facts().iter().map(|fact| fact.symbol).collect(),
        SetKind::Generating | SetKind::Reachable => {
            grammar.symbols().into_iter().filter(|&symbol| !set.contains(symbol)).collect()
        }
    };
    let (count, names) = (named.len(), pen.symbols(named));
    match (kind, count) {
        (SetKind::Nullable, 1) => say!("Exactly {names} is nullable.", names),
        (SetKind::Nullable, _) => say!("Exactly {names} are nullable.", names),
        (SetKind::Generating | SetKind::Reachable, 0) => say!("It holds every symbol."),
        (SetKind::Generating, 1) => say!("{names} never joined: it derives no word.", names),
        (SetKind::Generating, _) => say!("{names} never joined: they derive no word.", names),
        (SetKind::Reachable, _) => say!(
            "{names} never joined: no derivation from {start} gets there.",
            names,
            start = pen.symbol(grammar.start())
        ),
    }
}

fn of_pairs(grammar: &Grammar, pairs: &UnitPairs, growth: Growth) -> Text {
    let (pen, rounds) = (Pen(grammar.names()), pairs.rounds());
    let basis = &pairs.pairs()[rounds.facts_in(0)];
    match growth {
        Growth::Basis => say!(
            "Basis: every variable derives itself in no steps, which gives {pairs}.",
            pairs = Text::list(basis.iter().map(|pair| pen.pair(pair.from, pair.to)))
        ),
        Growth::Derive(fact) => {
            let pair = &pairs.pairs()[fact as usize];
            let Some(rule) = pair.proof().map(|id| &grammar.rules()[id]) else {
                return Text::default();
            };
            say!(
                "Round {round}: the pair {known} and the unit rule {rule} give {new}, since \
                 {chain}.",
                round = rounds.round_of(fact as usize),
                known = pen.pair(pair.from, rule.head),
                rule = pen.rule(rule),
                new = pen.pair(pair.from, pair.to),
                chain = pen.chain(&pairs.chain(grammar, pair), "⇒")
            )
        }
        Growth::Saturated => say!(
            "Round {round} adds nothing, so the set is saturated, with {derived} unit \
             {derived|pair|pairs} beyond the basis.",
            round = rounds.count(),
            derived = pairs.pairs().len() - basis.len()
        ),
    }
}

/// The sentence for a whole round of several facts, for those who step by rounds.
pub fn round_sentence(record: &GrammarRecord, step: usize) -> Option<Text> {
    let StepKind::Saturate(Growth::Derive(latest)) = record.action(step) else { return None };
    let rounds = record.finding.rounds()?;
    let round = rounds.round_of(latest as usize);
    let facts = rounds.facts_in(round).start..latest as usize + 1;
    if facts.len() == 1 {
        return None;
    }
    let describe = |fact| {
        let (member, proof) = member(record, fact);
        let rule = Pen(record.input.names()).rule(&record.input.rules()[proof?]);
        Some(say!("{member} by {rule}", member, rule))
    };
    Some(say!("Round {round} adds {facts}.", round, facts = Text::list(facts.filter_map(describe))))
}
