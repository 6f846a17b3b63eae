//! The conditions that make up each normal form, and the rules that break them.

use super::plan::{Convention, Method, Phase, Target};
use crate::closure;
use crate::grammar::{Grammar, Rule, RuleId, Symbol};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Condition {
    StartInNoBody,
    /// Where ε is kept, a start that is in no body may have an ε-rule.
    NoEpsilonRules,
    NoUnitRules,
    NoUnitCycles,
    AllGenerating,
    AllReachable,
    TerminalsAlone,
    AtMostTwoSymbols,
    NoLeftRecursion,
    TerminalFirst,
    VariablesAfterFirst,
}

/// What a grammar must satisfy to be in the target form, by the method's definition.
pub fn conditions(target: Target, method: Method) -> Vec<Condition> {
    use Condition::*;
    let mut conditions = match target {
        Target::Simplified => vec![NoEpsilonRules, NoUnitRules],
        Target::Cnf => vec![NoEpsilonRules, NoUnitRules, TerminalsAlone, AtMostTwoSymbols],
        Target::Gnf => return vec![NoEpsilonRules, TerminalFirst, VariablesAfterFirst],
    };
    if target == Target::Simplified && Convention::of(method).to_cnf.contains(&Phase::Generating) {
        conditions.extend([AllGenerating, AllReachable]);
    }
    if method == Method::Sipser {
        conditions.insert(0, StartInNoBody);
    }
    conditions
}

/// The condition that a phase is there to bring about.
pub fn goal_of(phase: Phase) -> Option<Condition> {
    Some(match phase {
        Phase::Start => Condition::StartInNoBody,
        Phase::Epsilon => Condition::NoEpsilonRules,
        Phase::Unit => Condition::NoUnitRules,
        Phase::Generating => Condition::AllGenerating,
        Phase::Reachable => Condition::AllReachable,
        Phase::Terminals => Condition::TerminalsAlone,
        Phase::Binarize => Condition::AtMostTwoSymbols,
        Phase::LeftRecursion => Condition::NoLeftRecursion,
        Phase::Greibach | Phase::LeftCorner => Condition::TerminalFirst,
        Phase::Inline => return None,
    })
}

/// The rules that break a condition.
pub fn offenders(grammar: &Grammar, condition: Condition, keeps_epsilon: bool) -> Vec<RuleId> {
    let rules = grammar.rules();
    let those = |breaks: &dyn Fn(&Rule) -> bool| {
        (0..rules.len()).filter(|&id| breaks(&rules[id])).collect()
    };
    let has_terminal = |symbols: &[Symbol]| symbols.iter().any(|symbol| symbol.is_terminal());
    match condition {
        Condition::StartInNoBody => those(&|rule| rule.body.contains(&grammar.start())),
        Condition::NoEpsilonRules => {
            let excused =
                (keeps_epsilon && !grammar.start_is_in_a_body()).then_some(grammar.start());
            those(&|rule| rule.body.is_empty() && Some(rule.head) != excused)
        }
        Condition::NoUnitRules => those(&|rule| rule.unit_target().is_some()),
        Condition::NoUnitCycles => {
            on_cycles(grammar, &|rule| usize::from(rule.unit_target().is_some()))
        }
        Condition::AllGenerating => {
            let generating = closure::generating(grammar);
            those(&|rule| !generating.contains_all_of(rule))
        }
        Condition::AllReachable => {
            let reachable = closure::reachable(grammar);
            those(&|rule| !reachable.contains(rule.head))
        }
        Condition::TerminalsAlone => those(&|rule| rule.body.len() > 1 && has_terminal(&rule.body)),
        Condition::AtMostTwoSymbols => those(&|rule| rule.body.len() > 2),
        Condition::NoLeftRecursion => {
            let nullable = closure::nullable(grammar);
            on_cycles(grammar, &|rule| {
                rule.body
                    .iter()
                    .position(|&s| !nullable.contains(s))
                    .map_or(rule.body.len(), |solid| solid + 1)
            })
        }
        Condition::TerminalFirst => those(&|rule| rule.leading_variable().is_some()),
        Condition::VariablesAfterFirst => {
            those(&|rule| rule.body.get(1..).is_some_and(has_terminal))
        }
    }
}

pub(super) fn is_greibach(grammar: &Grammar, keeps_epsilon: bool) -> bool {
    let conditions = conditions(Target::Gnf, Method::KeepEpsilon);
    conditions.into_iter().all(|condition| offenders(grammar, condition, keeps_epsilon).is_empty())
}

/// The rules on a cycle of the graph that links each head to the first `reach` symbols of its bodies.
fn on_cycles(grammar: &Grammar, reach: &dyn Fn(&Rule) -> usize) -> Vec<RuleId> {
    let rules = grammar.rules();
    let mut successors = vec![Vec::new(); grammar.names().count()];
    for rule in rules {
        successors[rule.head.index()]
            .extend(rule.body[..reach(rule)].iter().map(|symbol| symbol.index()));
    }
    let component = components(&successors);
    let closes_cycle = |rule: &Rule| {
        rule.body[..reach(rule)]
            .iter()
            .any(|s| component[s.index()] == component[rule.head.index()])
    };
    (0..rules.len()).filter(|&id| closes_cycle(&rules[id])).collect()
}

/// Kosaraju's strongly connected components, without recursion: chains can be 50,000 deep.
fn components(successors: &[Vec<usize>]) -> Vec<usize> {
    let mut predecessors = vec![Vec::new(); successors.len()];
    let mut finished = Vec::new();
    let mut visited = vec![false; successors.len()];
    for root in 0..successors.len() {
        let mut stack = Vec::new();
        if !std::mem::replace(&mut visited[root], true) {
            stack.push((root, successors[root].iter()));
        }
        while let Some((node, rest)) = stack.last_mut() {
            if let Some(&next) = rest.next() {
                predecessors[next].push(*node);
                if !std::mem::replace(&mut visited[next], true) {
                    stack.push((next, successors[next].iter()));
                }
            } else {
                finished.push(*node);
                stack.pop();
            }
        }
    }
    let mut component = vec![usize::MAX; successors.len()];
    for &root in finished.iter().rev() {
        let mut stack = vec![root];
        while let Some(node) = stack.pop() {
            if component[node] == usize::MAX {
                component[node] = root;
                stack.extend(&predecessors[node]);
            }
        }
    }
    component
}
