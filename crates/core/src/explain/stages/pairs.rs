//! What is said during Sipser's construction, with a variable for each pair of states.

use super::change::{Birth, Change};
use super::wording::{Hints, StageWords, StepWords};
use crate::explain::machines::{input, stack, state, transition};
use crate::phases::GrammarRecord;
use crate::phases::from_pda::pairs::Step;
use cfg_tutor_grammar::pda::{Pda, TransitionId};
use cfg_tutor_text::{Glyph, Text, say};

pub(super) const WORDS: StageWords = StageWords {
    title: "PDA to grammar",
    definition: |_| {
        say!(
            "The variable $A_pq$ derives the words that take the PDA from state {p} with an empty \
             stack to state {q} with an empty stack.",
            p = Glyph::Variable("p".into()),
            q = Glyph::Variable("q".into())
        )
    },
    recipe: |_| {
        say!(
            "Make a variable for each pair of states. Add a rule for staying in a state, one for \
             each push with each pop of the same symbol, and one for each state that a run may \
             pass on its way."
        )
    },
    timing: |_| say!("It comes before the other phases, because they all work on a grammar."),
    justification: || {
        say!(
            "A run from an empty stack to an empty stack has one of three shapes. It makes no \
             move. Or its last move pops the symbol that its first move pushed. Or the stack is \
             empty somewhere in between. There is one kind of rule for each shape."
        )
    },
};

impl StepWords for Step {
    fn title(&self, _: &GrammarRecord) -> Option<&'static str> {
        Some(match self {
            Self::Stay => "Stay in a state",
            Self::Bracket(..) => "Match a push with a pop",
            Self::Join(_) => "Join two runs",
        })
    }

    fn sentence(&self, change: &Change<'_>) -> Text {
        let Some(table) = change.record.finding.table() else { return Text::default() };
        match *self {
            Self::Stay => staying(change),
            Self::Bracket(push, pop) => bracket(change, &table.pda, push, pop),
            Self::Join(from) => say!(
                "A run from {from} may have an empty stack on its way, in some state. So it is \
                 two runs, one after the other. This gives {count} {count|rule|rules}, such as \
                 {rule}.",
                from = state(&table.pda, from),
                count = change.added.len(),
                rule = change.pen.rules(change.added.last().copied())
            ),
        }
    }

    fn question(&self, change: &Change<'_>) -> Option<Text> {
        let pda = &change.record.finding.table()?.pda;
        let Self::Bracket(push, pop) = *self else { return None };
        Some(say!(
            "Which rule do {push} and {pop} give together?",
            push = transition(pda, &pda.transitions[push]),
            pop = transition(pda, &pda.transitions[pop])
        ))
    }

    fn origin(&self, birth: &Birth<'_>) -> Option<Text> {
        let (rule, pda) = (&birth.rule, &birth.record.finding.table()?.pda);
        Some(match *self {
            Self::Stay => say!("{rule} is for a run that makes no move.", rule),
            Self::Bracket(push, pop) => say!(
                "{rule} comes from {push} and {pop}.",
                rule,
                push = transition(pda, &pda.transitions[push]),
                pop = transition(pda, &pda.transitions[pop])
            ),
            Self::Join(_) => say!("{rule} joins two runs.", rule),
        })
    }

    fn hints(&self, _: &Change<'_>) -> Option<Hints> {
        None
    }
}

fn staying(change: &Change<'_>) -> Text {
    if change.added.is_empty() {
        return say!(
            "No run leads from the start state to the final state, so the grammar has no rules."
        );
    }
    say!(
        "The start is {start}, from the start state to the final state. With no move at all, the \
         PDA stays in its state and reads nothing: {rules}.",
        start = change.new_start(),
        rules = change.additions()
    )
}

fn bracket(change: &Change<'_>, pda: &Pda, push: TransitionId, pop: TransitionId) -> Text {
    let (push, pop) = (&pda.transitions[push], &pda.transitions[pop]);
    say!(
        "From {from} the PDA reads {first} and pushes {symbol}. From {later} it reads {last} and \
         pops it. In between, the stack comes back to the same height. This adds {rule}.",
        from = state(pda, push.from),
        first = input(push),
        symbol = stack(pda, &push.push),
        later = state(pda, pop.from),
        last = input(pop),
        rule = change.additions()
    )
}
