//! What is said about the `unit` phase.

use super::change::{Birth, Change};
use super::wording::{Hints, PhaseWords, StageWords, StepWords};
use crate::phases::unit::Step;
use crate::phases::{GrammarRecord, Phase, Removal};
use cfg_tutor_text::{Text, say};

pub(super) const WORDS: PhaseWords = PhaseWords {
    stage: StageWords {
        title: "Remove unit rules",
        definition: |convention| match convention.removal {
            Removal::ByClosure => say!(
                "A unit rule is $A → B$, and $( A , B )$ is a unit pair if $A$ derives $B$ by \
                 unit rules alone."
            ),
            Removal::OneAtATime => say!(
                "A unit rule is $A → B$. Remove one at a time, and never add one that was removed \
                 before."
            ),
        },
        recipe: |convention| match convention.removal {
            Removal::ByClosure => say!(
                "Find the unit pairs. For each pair $( A , B )$, give $A$ every non-unit body of \
                 $B$. Remove the unit rules."
            ),
            Removal::OneAtATime => say!(
                "Remove one unit rule $A → B$, and give $A$ every body of $B$. Repeat until none \
                 is left."
            ),
        },
        timing: |position| {
            if position.later.contains(&Phase::Epsilon) {
                say!("Here it comes before the ε-rules go, and that phase can make new unit rules.")
            } else if position.earlier.contains(&Phase::Epsilon) {
                say!(
                    "It comes after the ε-rules are gone, because removing those can make new \
                     unit rules."
                )
            } else {
                say!(
                    "A unit rule only changes one variable into another, so no normal form allows \
                     it."
                )
            }
        },
        justification: || {
            say!(
                "In a derivation, a run of unit rules $A ⇒* B$ must end in a non-unit rule $B → \
                 α$. The new rule $A → α$ does the same in one step. The other way round, each \
                 new rule can be unfolded into such a run."
            )
        },
    },
    idle: |_| say!("No body is a single variable: this phase has nothing to do."),
};

impl StepWords for Step {
    fn title(&self, _: &GrammarRecord) -> Option<&'static str> {
        None
    }

    fn sentence(&self, change: &Change<'_>) -> Text {
        let rule = change.rule();
        match self {
            Self::Inherit => inheritance(change),
            Self::Eliminate => say!(
                "Remove {rule}, and give {head} each body that {target} has now. That adds \
                 {rules}.",
                rule,
                head = change.head(),
                target = change.pen.body(&change.source().body),
                rules = change.additions()
            ),
            Self::RemoveLoop => say!("Remove {rule}: it changes nothing in a derivation.", rule),
        }
    }

    fn question(&self, change: &Change<'_>) -> Option<Text> {
        let (rule, head) = (change.rule(), change.head());
        Some(match self {
            Self::Inherit | Self::Eliminate => {
                say!("{rule} goes. Which bodies does {head} get in its place?", rule, head)
            }
            Self::RemoveLoop => say!("What becomes of {rule}?", rule),
        })
    }

    fn origin(&self, birth: &Birth<'_>) -> Option<Text> {
        let Birth { rule, source, partner, .. } = birth;
        match self {
            Self::Inherit | Self::Eliminate => Some(say!(
                "{rule} is inherited from {partner}, in place of {source}.",
                rule,
                partner,
                source
            )),
            Self::RemoveLoop => None,
        }
    }

    fn hints(&self, change: &Change<'_>) -> Option<Hints> {
        let idea = match self {
            Self::Inherit => say!(
                "The head gets the non-unit bodies of every variable that this unit rule leads to."
            ),
            Self::Eliminate => say!(
                "The head gets every body that the other variable has now, except unit rules that \
                 were removed before."
            ),
            Self::RemoveLoop => return None,
        };
        Some(Hints { idea, place: change.look_at_partners() })
    }
}

fn inheritance(change: &Change<'_>) -> Text {
    let source = change.record.input.id_of(change.source());
    let pairs = change.record.finding.pairs().into_iter().flat_map(|pairs| pairs.pairs());
    let through_source = pairs.filter(|pair| pair.first_rule() == source);
    let reached = change.pen.symbols(through_source.map(|pair| pair.to));
    let (rule, head) = (change.rule(), change.head());
    if change.added.is_empty() {
        return say!(
            "Remove {rule}. It leads {head} to {reached}, where there is no new non-unit body to \
             inherit.",
            rule,
            head,
            reached
        );
    }
    say!(
        "Remove {rule}. Instead, {head} inherits the non-unit bodies of {reached}, which adds \
         {rules}.",
        rule,
        head,
        reached,
        rules = change.additions()
    )
}
