//! What is said about the steps of the two lemmas.

use super::change::{Birth, Change};
use super::wording::{Hints, StepWords};
use crate::phases::GrammarRecord;
use crate::phases::lemmas::{Step, Sweep};
use crate::phases::style::Recursion;
use crate::record::Finding;
use cfg_tutor_grammar::{Rule, Symbol};
use cfg_tutor_text::{Text, say};

pub(super) fn justification() -> Text {
    say!(
        "Substitution lemma: the $B$ in $A → B γ$ must be rewritten some time, so it may be \
         rewritten at once, in every possible way. Left-recursion lemma: $A → A α | β$ derives \
         one β followed by any number of α's, and so do $A → β | β Z$ and $Z → α | α Z$. Every \
         step is one of these two."
    )
}

pub(super) fn idea_of_substitution() -> Text {
    say!(
        "Substitution: put each body of the variable in its place, and keep the rest of the rule \
         as it is."
    )
}

impl StepWords for Step {
    fn title(&self, _: &GrammarRecord) -> Option<&'static str> {
        Some(match self {
            Self::Number => "Number the variables",
            Self::Substitute(Sweep::Forward) => "Substitute lower-numbered variables",
            Self::Substitute(Sweep::Back) => "Substitute back, from the last variable",
            Self::Substitute(Sweep::NewVariables) => "Substitute in the new variables",
            Self::RemoveLeftRecursion(..) => "Remove direct left recursion",
        })
    }

    fn sentence(&self, change: &Change<'_>) -> Text {
        match *self {
            Self::Number => numbering(change),
            Self::Substitute(sweep) => substitution(change, sweep),
            Self::RemoveLeftRecursion(variable, form) => left_recursion(change, variable, form),
        }
    }

    fn question(&self, change: &Change<'_>) -> Option<Text> {
        match self {
            Self::Number => None,
            Self::Substitute(_) => Some(say!(
                "Substitute for the first symbol of {rule}. Which bodies take its place?",
                rule = change.rule()
            )),
            Self::RemoveLeftRecursion(_, Recursion::Epsilon) => Some(say!(
                "{head} is left-recursive. Replace its rules. Use one new variable, which has an \
                 ε-rule. What are the new rules?",
                head = change.head()
            )),
            Self::RemoveLeftRecursion(_, Recursion::Plain) => Some(say!(
                "{head} is left-recursive. Replace each rule whose body begins with {head}, so \
                 that the words stay the same. The other rules of {head} stay. You may use one \
                 new variable, but no ε-rule.",
                head = change.head()
            )),
        }
    }

    fn origin(&self, birth: &Birth<'_>) -> Option<Text> {
        let Birth { rule, source, .. } = birth;
        match self {
            Self::Number => None,
            Self::Substitute(_) => Some(birth.by_substitution()),
            Self::RemoveLeftRecursion(..) => {
                Some(say!("{rule} comes from {source} by the left-recursion lemma.", rule, source))
            }
        }
    }

    fn hints(&self, change: &Change<'_>) -> Option<Hints> {
        match *self {
            Self::Number => None,
            Self::Substitute(_) => {
                Some(Hints { idea: idea_of_substitution(), place: change.look_at_partners() })
            }
            Self::RemoveLeftRecursion(variable, form) => {
                let (alphas, betas) = alphas_and_betas(change, variable);
                Some(Hints {
                    idea: match form {
                        Recursion::Plain => say!(
                            "$A → A α | β$ becomes $A → β | β Z$ and $Z → α | α Z$, for a new \
                             variable $Z$."
                        ),
                        Recursion::Epsilon => say!(
                            "$A → A α | β$ becomes $A → β A'$ and $A' → α A' | ε$, for a new \
                             variable $A'$."
                        ),
                    },
                    place: say!("Here α is {alphas}, and β is {betas}.", alphas, betas),
                })
            }
        }
    }
}

fn numbering(change: &Change<'_>) -> Text {
    let Finding::Order(order) = &change.record.finding else { return Text::default() };
    say!(
        "Number the variables in the order {order}. The aim: each body starts with a terminal, or \
         with a variable of a higher number than its head.",
        order = change.pen.chain(order, ",")
    )
}

fn substitution(change: &Change<'_>, sweep: Sweep) -> Text {
    let (rule, first) = (change.rule(), change.pen.symbol(change.source().body[0]));
    if change.others().is_empty() {
        return say!(
            "{rule} starts with {first}, which has no rules. There is nothing to put in its \
             place, so the rule goes.",
            rule,
            first
        );
    }
    let reason = match sweep {
        Sweep::Forward => say!(
            "{rule} starts with {first}, which has a lower number than {head}.",
            rule,
            first,
            head = change.head()
        ),
        Sweep::Back | Sweep::NewVariables => {
            say!("{rule} starts with {first}, whose bodies all start with a terminal.", rule, first)
        }
    };
    reason.then(say!(
        "Put each of its bodies in that place, which adds {rules}.",
        rules = change.additions()
    ))
}

fn alphas_and_betas(change: &Change<'_>, variable: Symbol) -> (Text, Text) {
    let (recursive, exits): (Vec<&Rule>, Vec<&Rule>) =
        change.used.iter().partition(|rule| rule.leading_variable() == Some(variable));
    let alphas = Text::choice(recursive.iter().map(|rule| change.pen.body(&rule.body[1..])));
    let betas = Text::choice(exits.iter().map(|rule| change.pen.body(&rule.body)));
    (alphas, betas)
}

fn left_recursion(change: &Change<'_>, variable: Symbol, form: Recursion) -> Text {
    let head = change.head();
    let Some(last) = change.added.last() else {
        return say!(
            "Every body of {head} starts with {head}, so it can never finish. Its rules go.",
            head
        );
    };
    let (alphas, betas) = alphas_and_betas(change, variable);
    let new = change.pen.symbol(last.head);
    let rules = match form {
        Recursion::Plain => say!("${head} → β | β {new}$ and ${new} → α | α {new}$", head, new),
        Recursion::Epsilon => say!("${head} → β {new}$ and ${new} → α {new} | ε$", head, new),
    };
    say!(
        "{head} is left-recursive: it derives a β ({betas}) and then any number of α ({alphas}). \
         The new {new} derives the α's, so {rules}.",
        head,
        betas,
        alphas,
        new,
        rules
    )
}
