//! Why something is in a set or a cell, or is not, as a student who has it wrong is told.

use cfg_tutor_core::explain::closures::adjective;
use cfg_tutor_core::words::{Cyk, Stretch};
use cfg_tutor_grammar::closure::{Closure, Fact, SetKind};
use cfg_tutor_grammar::{Grammar, Rule, Symbol};
use cfg_tutor_notation::Pen;
use cfg_tutor_text::{Text, say};

/// How much a reply to a mistake gives away.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FeedbackLevel {
    /// It gives the reason, and leaves the answer to the student.
    Nudging,
    Telling,
}

impl FeedbackLevel {
    /// A reply names at most this many mistakes of one kind.
    pub(crate) fn max_named(self) -> usize {
        match self {
            Self::Nudging => 1,
            Self::Telling => usize::MAX,
        }
    }
}

/// Leads towards a member without naming it.
pub fn nudge(grammar: &Grammar, kind: SetKind, fact: Fact) -> Text {
    let pen = Pen(grammar.names());
    let Some(proof) = fact.proof.map(|id| &grammar.rules()[id]) else {
        return say!("The start variable is reachable from the beginning.");
    };
    let variables = pen.symbols(proof.body.iter().copied().filter(|symbol| symbol.is_variable()));
    match kind {
        SetKind::Nullable if proof.body.is_empty() => {
            say!("Every variable that has an ε-rule is nullable.")
        }
        SetKind::Nullable => say!(
            "A variable can be nullable without an ε-rule of its own. Since {variables} can vanish, \
             so can a body that has nothing else.",
            variables
        ),
        SetKind::Generating if proof.body.is_empty() => {
            say!("The empty word is a word too, so an ε-rule makes its head generating.")
        }
        SetKind::Generating if variables.is_empty() => {
            say!(
                "One body without a variable is enough to make its head generating, whatever \
                 the other bodies are."
            )
        }
        SetKind::Generating => say!(
            "Since {variables} can derive a word, so can a body that has no other variable. \
             One such body is enough.",
            variables
        ),
        SetKind::Reachable => say!(
            "{head} is reachable, and so is every symbol in every one of its bodies.",
            head = pen.symbol(proof.head)
        ),
    }
}

pub(crate) fn why_outside(grammar: &Grammar, kind: SetKind, set: &Closure, symbol: Symbol) -> Text {
    let (pen, rules) = (Pen(grammar.names()), grammar.rules_of(symbol));
    let blocker = |rule: &Rule| rule.body.iter().copied().find(|&part| !set.contains(part));
    let (name, blockers) = (pen.symbol(symbol), pen.symbols(rules.iter().filter_map(blocker)));
    match kind {
        SetKind::Reachable => {
            say!("{name} is not reachable: it is in no body of a reachable variable.", name)
        }
        SetKind::Nullable if symbol.is_terminal() => {
            say!("{name} is a terminal, and a terminal never vanishes.", name)
        }
        _ if rules.is_empty() => {
            say!("{name} is not {kind}: it has no rules.", name, kind = adjective(kind))
        }
        SetKind::Nullable => say!(
            "{name} is not nullable. A whole body must vanish, but each of its bodies has a \
             symbol that cannot: {blockers}.",
            name,
            blockers
        ),
        SetKind::Generating => say!(
            "{name} is not generating. A whole body must become a word, but each of its bodies \
             has a variable that never does: {blockers}.",
            name,
            blockers
        ),
    }
}

pub(crate) fn unwanted_pair(
    pen: Pen<'_>,
    (from, to): (Symbol, Symbol),
    is_reversed: bool,
    feedback_level: FeedbackLevel,
) -> Text {
    let (pair, right) = (pen.pair(from, to), pen.pair(to, from));
    let (from, to) = (pen.symbol(from), pen.symbol(to));
    match (is_reversed, feedback_level) {
        (true, FeedbackLevel::Nudging) => say!(
            "{pair} is the wrong way round. It says that {from} can become {to}, and no unit \
             rule leads that way.",
            pair,
            from,
            to
        ),
        (true, FeedbackLevel::Telling) => {
            say!(
                "{pair} is the wrong way round: {to} derives {from}, so the pair is {right}.",
                pair,
                to,
                from,
                right
            )
        }
        (false, _) => say!(
            "{pair} is no unit pair: no chain of unit rules leads from {from} to {to}.",
            pair,
            from,
            to
        ),
    }
}

pub(crate) fn why_pair(pen: Pen<'_>, chain: &[Symbol]) -> Text {
    say!(
        "{pair} comes from {chain}.",
        pair = pen.pair(chain[0], chain[chain.len() - 1]),
        chain = pen.chain(chain, "⇒")
    )
}

/// `chain` leads by unit rules from the pair's first variable to its second.
pub(crate) fn missed_pair(pen: Pen<'_>, chain: &[Symbol], feedback_level: FeedbackLevel) -> Text {
    let (pair, first) = (pen.pair(chain[0], chain[chain.len() - 1]), pen.symbol(chain[0]));
    match (chain.len(), feedback_level) {
        (2, FeedbackLevel::Nudging) => say!(
            "A pair is missing. Each unit rule gives one, so look at the rules of {first}.",
            first
        ),
        (_, FeedbackLevel::Nudging) => say!(
            "A pair is missing. Unit rules can follow one another: {first} can become \
             {middle}, and that is not the end.",
            first,
            middle = pen.symbol(chain[chain.len() - 2])
        ),
        (2, FeedbackLevel::Telling) => say!(
            "You missed {pair}, from the unit rule {rule}.",
            pair,
            rule = pen.chain(chain, "→")
        ),
        (_, FeedbackLevel::Telling) => {
            say!(
                "You missed {pair}. Unit rules can follow one another: {chain}.",
                pair,
                chain = pen.chain(chain, "⇒")
            )
        }
    }
}

/// The rule that puts a variable into a cell, and the two parts of its split.
fn way_into(cyk: &Cyk, variable: Symbol, cell: Stretch) -> Option<(&Rule, [Text; 2])> {
    let (_, split) = cyk.variables(cell).find(|&(found, _)| found == variable)?;
    let mut rules = cyk.rules_for(cell, split).into_iter().map(|id| &cyk.grammar.rules()[id]);
    let parts =
        cell.halves(split).map(|half| Pen(cyk.grammar.names()).body(&cyk.word[half.range()]));
    Some((rules.find(|rule| rule.head == variable)?, parts))
}

pub(crate) fn why_in_cell(cyk: &Cyk, variable: Symbol, cell: Stretch) -> Text {
    let pen = Pen(cyk.grammar.names());
    let Some((found, [left, right])) = way_into(cyk, variable, cell) else {
        return Text::default();
    };
    let (head, rule) = (pen.symbol(variable), pen.rule(found));
    let [first, second] = *found.body else {
        return say!("{head} has the rule {rule}.", head, rule);
    };
    say!(
        "{head} has the rule {rule}, where {first} derives {left} and {second} derives {right}.",
        head,
        rule,
        first = pen.symbol(first),
        left,
        second = pen.symbol(second),
        right
    )
}

pub(crate) fn missed_in_cell(
    cyk: &Cyk,
    variable: Symbol,
    cell: Stretch,
    feedback_level: FeedbackLevel,
) -> Text {
    let pen = Pen(cyk.grammar.names());
    match (feedback_level, way_into(cyk, variable, cell)) {
        (FeedbackLevel::Nudging, Some((_, [left, right]))) if cell.length > 1 => say!(
            "A variable is missing. Every way to cut the part in two counts: try {left} with \
             {right}.",
            left,
            right
        ),
        (FeedbackLevel::Nudging, _) => say!(
            "A variable is missing. Every head of a rule with the body {terminal} belongs here.",
            terminal = pen.body(&cyk.word[cell.range()])
        ),
        (FeedbackLevel::Telling, _) => say!("You missed {head}.", head = pen.symbol(variable))
            .then(why_in_cell(cyk, variable, cell)),
    }
}

pub(crate) fn not_in_cell(cyk: &Cyk, variable: Symbol, cell: Stretch) -> Text {
    let pen = Pen(cyk.grammar.names());
    let (name, part) = (pen.symbol(variable), pen.body(&cyk.word[cell.range()]));
    let has = |half: Stretch, symbol| cyk.variables(half).any(|(found, _)| found == symbol);
    let fits_backwards = |rule: &&Rule| {
        let is_swapped =
            |[left, right]: [Stretch; 2]| has(left, rule.body[1]) && has(right, rule.body[0]);
        rule.body.len() == 2 && (1..cell.length).map(|split| cell.halves(split)).any(is_swapped)
    };
    match cyk.grammar.rules_of(variable).iter().find(fits_backwards) {
        _ if cell.length == 1 => {
            say!("{name} does not derive {part}: it has no rule with that body.", name, part)
        }
        Some(rule) => say!(
            "{name} does not derive {part}. In {rule} the order matters: the first variable \
             must come from the left piece.",
            name,
            part,
            rule = pen.rule(rule)
        ),
        None => say!(
            "{name} does not derive {part}: none of its rules fits any way to cut that in two.",
            name,
            part
        ),
    }
}
