//! Resolves the ambiguity of an operator grammar with one variable for each level of precedence.

use cfg_tutor_grammar::{Grammar, Rule, RuleId, Symbol};

/// A rule `E → E op E`. The operator may be several symbols, or none.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Operator {
    pub rule: RuleId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rank {
    /// Higher levels bind tighter. Operators on one level group as the first of them does.
    pub level: usize,
    pub grouping: Grouping,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Grouping {
    Left,
    Right,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Fixity {
    Infix,
    Prefix,
    Postfix,
    Atom,
    /// Open at an end and recursive inside too, as `if E then E else E` is.
    Other,
}

fn shape(rule: &Rule) -> Fixity {
    let is_head = |symbol: Option<&Symbol>| symbol == Some(&rule.head);
    let is_nested = rule
        .body
        .get(1..rule.body.len().saturating_sub(1))
        .is_some_and(|inner| inner.contains(&rule.head));
    match (is_head(rule.body.first()), is_head(rule.body.last())) {
        (false, false) => Fixity::Atom,
        _ if is_nested || rule.body.len() == 1 => Fixity::Other,
        (true, true) => Fixity::Infix,
        (false, true) => Fixity::Prefix,
        (true, false) => Fixity::Postfix,
    }
}

impl Operator {
    pub(crate) fn sign(self, grammar: &Grammar) -> &[Symbol] {
        let body = &grammar.rules()[self.rule].body;
        &body[1..body.len() - 1]
    }

    /// The rank that arithmetic and logic would give it.
    pub fn usual_rank(self, grammar: &Grammar) -> Rank {
        let sign = self.sign(grammar).first().map(|&sign| grammar.name(sign));
        let (level, grouping) = match sign {
            Some("=" | ":=" | "->" | "→" | "⊃" | "⇒" | "=>") => (0, Grouping::Right),
            Some("|" | "||" | "∨" | "or" | "∪") => (1, Grouping::Left),
            Some("&" | "&&" | "∧" | "and" | "∩") => (2, Grouping::Left),
            Some("==" | "!=" | "<" | ">" | "<=" | ">=") => (3, Grouping::Left),
            Some("+" | "-") => (4, Grouping::Left),
            Some("*" | "/" | "%" | "×" | "÷" | "·" | ".") => (6, Grouping::Left),
            Some("^" | "**") => (8, Grouping::Right),
            Some(_) => (5, Grouping::Left),
            // Two operands side by side.
            None => (7, Grouping::Left),
        };
        Rank { level, grouping }
    }
}

/// The binary operators of each variable whose rules are operators and operands alone.
pub fn operators(grammar: &Grammar) -> Vec<Operator> {
    let fits = |&head: &Symbol| {
        let rules = grammar.rules_of(head);
        rules.iter().all(|rule| shape(rule) != Fixity::Other && !rule.body.is_empty())
            && rules.iter().any(|rule| shape(rule) == Fixity::Atom)
    };
    let ids = grammar.heads().filter(fits).flat_map(|head| grammar.rule_ids_of(head));
    ids.filter(|&id| shape(&grammar.rules()[id]) == Fixity::Infix)
        .map(|rule| Operator { rule })
        .collect()
}

/// The grammar in layers, with the same language. Prefix and then postfix operators bind tightest:
/// anywhere else, a layer would lose words such as `a * - b`.
pub fn layered(grammar: &Grammar, ranked: &[(Operator, Rank)]) -> Grammar {
    let mut names = (**grammar.names()).clone();
    let mut rules = Vec::new();
    for head in grammar.heads() {
        let of_level: Vec<_> = ranked
            .iter()
            .filter(|(operator, _)| grammar.rules()[operator.rule].head == head)
            .collect();
        if of_level.is_empty() {
            rules.extend_from_slice(grammar.rules_of(head));
            continue;
        }
        let mut levels: Vec<usize> = of_level.iter().map(|(_, rank)| rank.level).collect();
        levels.sort_unstable();
        levels.dedup();
        let (mut outer, mut next_number) = (head, 1);
        let mut add_layer = |bodies: &dyn Fn(Symbol, Symbol) -> Vec<Vec<Symbol>>| {
            let inner = names.numbered(grammar.name(head), &mut next_number);
            for body in bodies(outer, inner) {
                rules.push(Rule::new(outer, body));
            }
            rules.push(Rule::new(outer, [inner]));
            outer = inner;
        };
        for level in levels {
            let peers: Vec<_> = of_level.iter().filter(|(_, rank)| rank.level == level).collect();
            add_layer(&|outer, inner| {
                let (left, right) = match peers[0].1.grouping {
                    Grouping::Left => (outer, inner),
                    Grouping::Right => (inner, outer),
                };
                peers
                    .iter()
                    .map(|(operator, _)| [&[left], operator.sign(grammar), &[right]].concat())
                    .collect()
            });
        }
        let shaped =
            |wanted| grammar.rules_of(head).iter().filter(move |rule| shape(rule) == wanted);
        for unary in [Fixity::Prefix, Fixity::Postfix] {
            if shaped(unary).next().is_some() {
                add_layer(&|outer, _| {
                    let moved = |&symbol: &Symbol| if symbol == head { outer } else { symbol };
                    shaped(unary).map(|rule| rule.body.iter().map(moved).collect()).collect()
                });
            }
        }
        rules.extend(shaped(Fixity::Atom).map(|rule| Rule::new(outer, rule.body.clone())));
    }
    Grammar::new(names, grammar.start(), rules)
}
