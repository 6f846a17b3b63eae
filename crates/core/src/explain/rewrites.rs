//! The sentences for the steps that change rules.

use super::text::{Pen, Text, agree, distinct, say};
use crate::grammar::{Rule, Symbol};
use crate::transform::{Action, Finding, Phase, Role, Run, Sweep};

/// One step with its changes, sorted by role.
struct Change<'a> {
    run: &'a Run,
    step: usize,
    pen: Pen<'a>,
    used: Vec<&'a Rule>,
    added: Vec<&'a Rule>,
}

pub(super) fn sentence(run: &Run, step: usize) -> Text {
    let pen = Pen(run.output.names());
    let change = Change {
        run,
        step,
        pen,
        used: rules_with(run, step, Role::Used),
        added: rules_with(run, step, Role::Added),
    };
    let mut text = change.describe();
    let (duplicates, withheld) =
        (rules_with(run, step, Role::Duplicate), rules_with(run, step, Role::Withheld));
    if !duplicates.is_empty() {
        text += say!(
            " {} {} there already.",
            pen.rules(&duplicates),
            agree(duplicates.len(), "is", "are")
        );
    }
    if !withheld.is_empty() {
        let verbs = agree(
            withheld.len(),
            "was removed before, so it does",
            "were removed before, so they do",
        );
        text += say!(" {} {} not come back.", pen.rules(&withheld), verbs);
    }
    text
}

fn rules_with(run: &Run, step: usize, role: Role) -> Vec<&Rule> {
    run.with_role(step, role).map(|id| run.rule(id)).collect()
}

impl Change<'_> {
    fn describe(&self) -> Text {
        let (pen, start) = (self.pen, self.pen.symbol(self.run.input.start()));
        let new_start = pen.symbol(self.run.output.start());
        match (self.run.action(self.step), self.used.first()) {
            (Action::AddStart, _) => say!(
                "Add the new start {} with the one rule {}. No body mentions it, so it can safely keep ε.",
                new_start,
                self.additions()
            ),
            (Action::AddStartForEpsilon, _) => say!(
                "{} is nullable, so ε is in the language. The new start keeps it: {}. No body mentions {}, so this ε-rule is harmless.",
                start,
                self.additions(),
                new_start
            ),
            (Action::LoseEpsilon, _) => say!(
                "{} is nullable, so ε was in the language. This method drops it: from here on the language is L − {ε}.",
                start
            ),
            (Action::Number, _) => self.numbering(),
            (Action::Absorb(variable), _) => {
                say!(
                    "{} only ever stood first in a body, where its rules have now been built in. Nothing needs them any more.",
                    pen.symbol(variable)
                )
            }
            (action, Some(source)) => self.describe_on(action, source),
            _ => nothing_to_do(self.run),
        }
    }

    fn describe_on(&self, action: Action, source: &Rule) -> Text {
        let pen = self.pen;
        let (rule, head) = (pen.rule(source), pen.symbol(source.head));
        match action {
            Action::Expand => self.expansion(source),
            Action::RemoveEpsilonRule
                if self.run.input.rules().iter().any(|other| other.body.contains(&source.head)) =>
            {
                say!(
                    "Remove {}. It is not needed, since each body with {} also gets a copy without it.",
                    rule,
                    head
                )
            }
            Action::RemoveEpsilonRule => say!(
                "Remove {}. No body mentions {}, so no other rule has to make up for it.",
                rule,
                head
            ),
            Action::EliminateEpsilonRule if self.used.len() == 1 => {
                say!("Remove {}. No body mentions {}, so there is nothing to add.", rule, head)
            }
            Action::EliminateEpsilonRule => say!(
                "Remove {}, and leave {} out of each body in every possible way. That adds {}.",
                rule,
                head,
                self.additions()
            ),
            Action::RemoveLoop => say!("Remove {}: it changes nothing in a derivation.", rule),
            Action::Inherit => self.inheritance(source),
            Action::EliminateUnitRule => {
                say!(
                    "Remove {}, and give {} each body that {} has now. That adds {}.",
                    rule,
                    head,
                    pen.body(&source.body),
                    self.additions()
                )
            }
            Action::DropUseless => self.uselessness(source),
            Action::IsolateTerminals => self.isolation(source),
            Action::Split => self.splitting(source),
            Action::Inline(_) if self.used.len() == 1 => say!(
                "{} has the one rule {}, and no body mentions it, so it simply goes.",
                head,
                rule
            ),
            Action::Inline(_) => say!(
                "{} has the one rule {}, so write that body in its place. This gives {}.",
                head,
                rule,
                self.additions()
            ),
            Action::Substitute(sweep) => self.substitution(source, sweep),
            Action::RemoveLeftRecursion(variable) => self.left_recursion(variable),
            Action::TurnAround(variable) => self.turning(variable),
            _ => Text::default(),
        }
    }

    fn additions(&self) -> Text {
        if self.added.is_empty() { say!("nothing new") } else { self.pen.rules(&self.added) }
    }

    fn is_member(&self, symbol: Symbol) -> bool {
        matches!(&self.run.finding, Finding::Set(set) if set.contains(symbol))
    }

    fn expansion(&self, source: &Rule) -> Text {
        let optional: Vec<Symbol> =
            source.body.iter().copied().filter(|&symbol| self.is_member(symbol)).collect();
        let names = self.pen.symbols(optional.iter().copied());
        let mut text = match (distinct(optional.iter().copied()).len(), optional.len()) {
            (_, 1) => say!("In {}, {} may vanish", self.pen.rule(source), names),
            (1, _) => say!("In {}, each {} may vanish or stay", self.pen.rule(source), names),
            _ => say!("In {}, {} may each vanish or stay", self.pen.rule(source), names),
        };
        text +=
            if self.added.is_empty() { say!(".") } else { say!(", so add {}.", self.additions()) };
        let keeps_empty =
            self.run.changes(self.step).any(|(id, _)| self.run.rule(id).body.is_empty());
        if keeps_empty {
            text += say!(" Only the new start may keep an ε-rule.");
        } else if optional.len() == source.body.len() {
            text += say!(" An empty body would be a new ε-rule, so that one is left out.");
        }
        text
    }

    fn inheritance(&self, source: &Rule) -> Text {
        let Finding::Pairs(pairs) = &self.run.finding else { return Text::default() };
        let id = self.run.with_role(self.step, Role::Used).next();
        let reached =
            pairs.pairs().iter().filter(|pair| pair.first_rule() == id).map(|pair| pair.to);
        let (rule, head, reached) =
            (self.pen.rule(source), self.pen.symbol(source.head), self.pen.symbols(reached));
        if self.added.is_empty() {
            return say!(
                "Remove {}. It leads {} to {}, where there is no new non-unit body to inherit.",
                rule,
                head,
                reached
            );
        }
        say!(
            "Remove {}. Instead, {} inherits the non-unit bodies of {}, which adds {}.",
            rule,
            head,
            reached,
            self.additions()
        )
    }

    fn uselessness(&self, source: &Rule) -> Text {
        let (rule, head) = (self.pen.rule(source), self.pen.symbol(source.head));
        if self.run.phase == Some(Phase::Reachable) {
            return say!(
                "Drop {}: {} is not reachable, so no derivation uses this rule.",
                rule,
                head
            );
        }
        let dead = distinct(source.body.iter().copied().filter(|&symbol| !self.is_member(symbol)));
        let verb = agree(dead.len(), "is", "are");
        say!(
            "Drop {}: {} {} not generating, so a derivation that uses this rule can never finish.",
            rule,
            self.pen.symbols(dead),
            verb
        )
    }

    fn isolation(&self, source: &Rule) -> Text {
        let Some((rewritten, definitions)) = self.added.split_first() else {
            return Text::default();
        };
        let replaced =
            source.body.iter().zip(rewritten.body.iter()).filter(|(old, new)| old != new);
        let (terminals, stand_ins) =
            (distinct(replaced.clone().map(|pair| *pair.0)), replaced.map(|pair| *pair.1));
        let mut text = say!(
            "In {}, write {} for the {} {}: {}.",
            self.pen.rule(source),
            self.pen.symbols(stand_ins),
            agree(terminals.len(), "terminal", "terminals"),
            self.pen.symbols(terminals),
            self.pen.rule(rewritten)
        );
        if !definitions.is_empty() {
            text += say!(" Add {}.", self.pen.rules(definitions));
        }
        text
    }

    fn splitting(&self, source: &Rule) -> Text {
        let mut text = say!(
            "{} has {} symbols. Split it from the left into {}.",
            self.pen.rule(source),
            source.body.len(),
            self.additions()
        );
        if let Some(last) = self.added.last().filter(|_| self.added.len() + 1 < source.body.len()) {
            text += say!(
                " {} stands for the tail {} already.",
                self.pen.symbol(last.body[1]),
                self.pen.body(&source.body[self.added.len()..])
            );
        }
        text
    }

    fn numbering(&self) -> Text {
        let Finding::Order(order) = &self.run.finding else { return Text::default() };
        say!(
            "Number the variables in the order {}. The aim: each body starts with a terminal, or with a variable of a higher number than its head.",
            self.pen.chain(order, ",")
        )
    }

    fn substitution(&self, source: &Rule, sweep: Sweep) -> Text {
        let (rule, head, first) =
            (self.pen.rule(source), self.pen.symbol(source.head), self.pen.symbol(source.body[0]));
        if self.used.len() == 1 {
            return say!(
                "{} starts with {}, which has no rules. There is nothing to put in its place, so the rule goes.",
                rule,
                first
            );
        }
        let reason = match sweep {
            Sweep::Forward => say!("which has a lower number than {}", head),
            Sweep::Back | Sweep::NewVariables => say!("whose bodies all start with a terminal"),
        };
        say!(
            "{} starts with {}, {}. Put each of its bodies in that place, which adds {}.",
            rule,
            first,
            reason,
            self.additions()
        )
    }

    fn left_recursion(&self, variable: Symbol) -> Text {
        let (pen, head) = (self.pen, self.pen.symbol(variable));
        let (recursive, exits): (Vec<&Rule>, Vec<&Rule>) =
            self.used.iter().partition(|rule| rule.leading_variable() == Some(variable));
        let Some(helper) = self.added.last().map(|rule| pen.symbol(rule.head)) else {
            return say!(
                "Every body of {} starts with {}, so it can never finish. Its rules go.",
                head.clone(),
                head
            );
        };
        say!(
            "{} is left-recursive: it derives a β ({}) and then any number of α ({}). The new {} derives the α's, so ${} → β | β {}$ and ${} → α | α {}$.",
            head.clone(),
            Text::choice(exits.iter().map(|rule| pen.body(&rule.body))),
            Text::choice(recursive.iter().map(|rule| pen.body(&rule.body[1..]))),
            helper.clone(),
            head,
            helper.clone(),
            helper.clone(),
            helper
        )
    }

    fn turning(&self, variable: Symbol) -> Text {
        let (pen, head) = (self.pen, self.pen.symbol(variable));
        let corners = distinct(self.used.iter().filter_map(|rule| rule.leading_variable()));
        let name = |corner: Symbol| format!("[{}/{}]", pen.0.of(variable), pen.0.of(corner));
        let example = Text::formula(vec![super::Glyph::Variable(name(corners[0]).into())]);
        say!(
            "{} can begin with {}. Write its words from the first terminal on: {} derives what is left of {} after a leading {}.",
            head.clone(),
            Text::choice(corners.iter().map(|&corner| pen.symbol(corner))),
            example,
            head,
            pen.symbol(corners[0])
        )
    }
}

fn nothing_to_do(run: &Run) -> Text {
    let reason = match run.phase {
        _ if run.input.rule_count() == 0 => "There are no rules",
        Some(Phase::Epsilon) if run.input.rules().iter().any(|rule| rule.body.is_empty()) => {
            "The only ε-rule is the new start's, which stays"
        }
        Some(Phase::Epsilon) => "No rule has an empty body, so no variable is nullable",
        Some(Phase::Unit) => "No body is a single variable",
        Some(Phase::Generating) => "Every symbol in the rules is generating",
        Some(Phase::Reachable) => "Every head is reachable",
        Some(Phase::Terminals) => "No terminal shares a body with another symbol",
        Some(Phase::Binarize) => "No body has more than two symbols",
        Some(Phase::Inline) => {
            "Apart from the start, no variable has just one rule that leaves it unmentioned"
        }
        Some(Phase::LeftRecursion) => "No variable derives a string that starts with itself",
        _ => "Every body is a terminal followed by variables already",
    };
    say!("{}: this phase has nothing to do.", reason)
}
