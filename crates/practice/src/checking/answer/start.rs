//! Which variable the writer of an answer meant as its start.

use super::Context;
use cfg_tutor_grammar::closure::reachable_from;
use cfg_tutor_grammar::{Grammar, Rule, Symbol};
use cfg_tutor_notation::is_named_like_start;

const MAX_OTHER_STARTS: usize = 4;

/// A grammar whose start is its first head, with what the question says of its names.
struct Heads<'a> {
    grammar: &'a Grammar,
    context: &'a Context,
}

impl Heads<'_> {
    fn is_old_start(&self, head: Symbol) -> bool {
        let name = self.grammar.name(head);
        name == self.context.question.start_name()
            || (name == "S" && !self.context.shares_variables)
    }

    /// A variable of the question that is not its start.
    fn is_old_helper(&self, head: Symbol) -> bool {
        self.context.has_variable(self.grammar.name(head)) && !self.is_old_start(head)
    }

    /// Such as `S`, `S0` and `Start`; or `E` and `E'`, if the question starts from `E`.
    fn has_start_name(&self, head: Symbol) -> bool {
        let name = self.grammar.name(head);
        let is_named_so = is_named_like_start(name)
            || name.trim_end_matches(['0', '_', '\'']) == self.context.question.start_name();
        self.is_old_start(head) || (is_named_so && !self.is_old_helper(head))
    }

    /// A variable of the student's own that no other variable uses.
    fn is_new_root(&self, head: Symbol) -> bool {
        !self.is_old_start(head) && !self.is_old_helper(head) && self.is_unused(head)
    }

    fn is_unused(&self, head: Symbol) -> bool {
        self.grammar.rules().iter().all(|rule| rule.head == head || !rule.body.contains(&head))
    }

    fn reaches(&self, from: Symbol, to: Symbol) -> bool {
        reachable_from(self.grammar, from).contains(to)
    }

    fn has(&self, head: Symbol, body: &[Symbol]) -> bool {
        self.grammar.id_of(&Rule::new(head, body)).is_some()
    }

    /// Whether the root does for `old` what a new start does, where there is a reason for one.
    fn takes_over(&self, root: Symbol, old: Symbol) -> bool {
        let mut bodies = self.grammar.rules_of(old).iter().filter(|rule| !rule.body.is_empty());
        let has_a_reason = self.grammar.is_in_a_body(old) || self.has(root, &[]);
        self.has(root, &[old]) || (has_a_reason && bodies.all(|rule| self.has(root, &rule.body)))
    }

    /// The first head, unless that is a helper which was written above the start.
    fn main(&self) -> Symbol {
        let first = self.grammar.start();
        if self.has_start_name(first) {
            return first;
        }
        let is_above = |&head: &Symbol| {
            self.has_start_name(head) && (self.is_old_helper(first) || self.reaches(head, first))
        };
        let above: Vec<Symbol> = self.grammar.heads().filter(is_above).collect();
        *above.iter().find(|&&head| self.is_old_start(head)).or(above.first()).unwrap_or(&first)
    }

    fn evident_start(&self) -> Symbol {
        let main = self.main();
        if self.is_new_root(main) {
            return main;
        }
        let stands_above = |&head: &Symbol| {
            if self.is_new_root(head) {
                self.has_start_name(head) || self.takes_over(head, main)
            } else {
                let is_root = !self.grammar.is_in_a_body(head);
                self.is_old_start(head) && is_root && self.reaches(head, main)
            }
        };
        self.grammar.heads().filter(|&head| head != main).find(stands_above).unwrap_or(main)
    }
}

impl Context {
    /// The first head, unless the names and the shape of the rules show a start that comes later.
    pub(crate) fn evident_start(&self, grammar: &Grammar) -> Symbol {
        Heads { grammar, context: self }.evident_start()
    }

    /// A variable that may be a new start with a slip in it, though too little shows that.
    pub(crate) fn doubtful_start(&self, grammar: &Grammar) -> Option<Symbol> {
        let (heads, start) = (Heads { grammar, context: self }, grammar.start());
        let shares_a_body =
            |head| grammar.rules_of(start).iter().any(|rule| heads.has(head, &rule.body));
        let is_rival = |&head: &Symbol| {
            heads.is_new_root(head)
                && (heads.reaches(head, start)
                    || (shares_a_body(head) && grammar.is_in_a_body(start)))
        };
        grammar.heads().skip(1).find(is_rival).filter(|_| !heads.is_new_root(start))
    }

    /// The other heads that are named like a start, or that no other variable leads to.
    pub(super) fn other_starts(&self, grammar: &Grammar) -> Vec<Symbol> {
        let (heads, start) = (Heads { grammar, context: self }, grammar.start());
        // Beside a start that is named like one, a variable that does not use it is only left over.
        let could_replace = |head| !heads.has_start_name(start) || heads.reaches(head, start);
        let is_plausible = |&head: &Symbol| {
            heads.has_start_name(head)
                || (!heads.is_old_helper(head) && heads.is_unused(head) && could_replace(head))
        };
        grammar.heads().skip(1).filter(is_plausible).take(MAX_OTHER_STARTS).collect()
    }
}
