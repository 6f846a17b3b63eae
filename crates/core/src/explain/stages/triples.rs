//! What is said while the grammar of a PDA is built.

use super::change::{Birth, Change};
use super::wording::{Hints, StageWords, StepWords};
use crate::explain::machines::{input, stack, state, transition, triple};
use crate::phases::GrammarRecord;
use crate::phases::from_pda::triples::Step;
use crate::record::{PdaTable, TripleNames};
use cfg_tutor_grammar::pda::{Pda, TransitionId};
use cfg_tutor_text::{Glyph, Text, say};

pub(super) const WORDS: StageWords = StageWords {
    title: "PDA to grammar",
    definition: |_| {
        say!(
            "The variable $[pXq]$ derives the words that take the PDA from state {p} to state {q} \
             while it pops $X$, and all that replaces it.",
            p = Glyph::Variable("p".into()),
            q = Glyph::Variable("q".into())
        )
    },
    recipe: |_| {
        say!(
            "Make a variable for each choice of a state, a stack symbol and a second state. Each \
             move gives rules, one for each way to choose the states in between."
        )
    },
    timing: |_| say!("It comes before the other phases, because they all work on a grammar."),
    justification: || {
        say!(
            "To be rid of $X$, the PDA makes one move that replaces $X$ with some symbols, and \
             then pops each of those in turn. A rule says just that, and guesses the states in \
             between. Wrong guesses give variables that derive nothing, and the clean-up drops \
             them. So leftmost derivations match accepting runs, move for move."
        )
    },
};

impl StepWords for Step {
    fn title(&self, _: &GrammarRecord) -> Option<&'static str> {
        Some("Build the triples")
    }

    fn sentence(&self, change: &Change<'_>) -> Text {
        let Some(triples) = change.record.finding.table() else { return Text::default() };
        match *self {
            Self::StartRules => start_rules(change, triples),
            Self::RulesFor(id) => rules_for(change, &triples.pda, id),
        }
    }

    fn question(&self, change: &Change<'_>) -> Option<Text> {
        let pda = &change.record.finding.table()?.pda;
        match *self {
            Self::StartRules => None,
            Self::RulesFor(id) => Some(say!(
                "Which rules does {shown} give?",
                shown = transition(pda, &pda.transitions[id])
            )),
        }
    }

    fn origin(&self, birth: &Birth<'_>) -> Option<Text> {
        let (rule, pda) = (&birth.rule, &birth.record.finding.table()?.pda);
        Some(match *self {
            Self::StartRules => say!("{rule} starts a run of the PDA.", rule),
            Self::RulesFor(id) => say!(
                "{rule} comes from the transition {shown}.",
                rule,
                shown = transition(pda, &pda.transitions[id])
            ),
        })
    }

    fn hints(&self, _: &Change<'_>) -> Option<Hints> {
        None
    }
}

fn start_rules(change: &Change<'_>, triples: &PdaTable) -> Text {
    let Some(&(variable, first)) = triples.variables.first() else {
        return say!("No run of the PDA empties its stack, so the grammar has no rules.");
    };
    let (pda, variable) = (&triples.pda, change.pen.symbol(variable));
    let subject = match triples.names {
        TripleNames::Brackets => variable,
        TripleNames::Letters => {
            say!("{variable}, short for {long},", variable, long = triple(pda, first))
        }
    };
    say!(
        "{subject} derives the words that take the PDA from {from} to {to} while it pops {top} \
         and all that replaces it. It may end in any state{which}, so {rules}.",
        subject,
        which = if triples.is_whole { "" } else { " that some run ends in" },
        from = state(pda, first.from),
        to = state(pda, first.to),
        top = stack(pda, first.popped.as_slice()),
        rules = change.additions()
    )
}

fn rules_for(change: &Change<'_>, pda: &Pda, id: TransitionId) -> Text {
    let taken = &pda.transitions[id];
    let (shown, top) = (transition(pda, taken), stack(pda, &taken.pop));
    let Some(first) = change.added.first() else {
        return say!("{shown} gives no rule that is not there already.", shown);
    };
    let read = if taken.read.is_empty() { say!("nothing") } else { input(taken) };
    let rule = change.pen.rule(first);
    if taken.push.is_empty() {
        return say!(
            "{shown} reads {read} and pops {top}, in one move: {rule}.",
            shown,
            read,
            top,
            rule
        );
    }
    let text = say!(
        "{shown} reads {read} and leaves {pushed} to be popped in place of {top}.",
        shown,
        read,
        pushed = stack(pda, &taken.push),
        top
    );
    let count = change.added.len();
    if change.record.finding.table().is_some_and(|table| !table.is_whole) {
        return text.then(say!(
            "Only the states that some accepting run passes are tried. This gives {count} \
             {count|rule|rules}, such as {rule}.",
            count,
            rule
        ));
    }
    text.then(match taken.push.len() {
        1 => {
            say!(
                "That pop can end in any state. This gives {count} {count|rule|rules}, such as \
                 {rule}.",
                count,
                rule
            )
        }
        _ => {
            say!(
                "Each pop can end in any state. This gives {count} {count|rule|rules}, such as \
                 {rule}.",
                count,
                rule
            )
        }
    })
}
