//! How often each letter occurs in the words of a grammar, by Newton's method.
//!
//! Where the order of symbols is of no account, a grammar is a system of equations `x = f(x)` over
//! semilinear sets. A round goes from `x` to the least solution of `y = x ∪ f′(x) + y`, which is
//! linear. From `f(∅)`, as many rounds as there are variables reach the least solution (Esparza,
//! Kiefer and Luttenberger, "Newtonian program analysis"). For linear rules, one round does.

use super::semilinear::Semilinear;
use cfg_tutor_grammar::automata::Cfg;
use cfg_tutor_grammar::work::Budget;

pub(super) async fn image(cfg: &Cfg, budget: &mut Budget) -> Option<Semilinear> {
    let mut sets = vec![Semilinear::empty(cfg.letters); cfg.bodies.len()];
    for (letter, set) in sets[..cfg.letters].iter_mut().enumerate() {
        *set = Semilinear::single((0..cfg.letters).map(|at| usize::from(at == letter)).collect());
    }
    for group in cfg.groups() {
        budget.spend(group.len().saturating_mul(8 * group.len()))?;
        let mut is_linear = true;
        for &head in &group {
            for body in &cfg.bodies[head] {
                let members = body.iter().filter(|symbol| group.contains(symbol)).count();
                is_linear &= members <= 1;
                if members == 0 {
                    let of_body = total(body, &sets, cfg.letters, budget)?;
                    sets[head].include(&of_body, budget)?;
                }
            }
        }
        for _ in 0..if is_linear { 1 } else { group.len() } {
            let next = round(cfg, &group, &sets, budget)?;
            let mut is_unchanged = true;
            for (&head, set) in group.iter().zip(next) {
                is_unchanged &= sets[head] == set;
                sets[head] = set;
            }
            budget.pause_if_due().await;
            if is_unchanged {
                break;
            }
        }
    }
    Some(sets.swap_remove(cfg.start))
}

fn total(
    symbols: &[usize],
    sets: &[Semilinear],
    width: usize,
    budget: &mut Budget,
) -> Option<Semilinear> {
    symbols.iter().try_fold(Semilinear::zero(width), |sum, &symbol| sum.plus(&sets[symbol], budget))
}

/// Each row holds what is added to each variable of the group, and last what stands alone. They are
/// solved by elimination, as `y = a + y ∪ b` has the least solution `a* + b`.
fn round(
    cfg: &Cfg,
    group: &[usize],
    sets: &[Semilinear],
    budget: &mut Budget,
) -> Option<Vec<Semilinear>> {
    let empty = Semilinear::empty(cfg.letters);
    let mut rows = Vec::new();
    for &head in group {
        let mut row = vec![empty.clone(); group.len()];
        for body in &cfg.bodies[head] {
            for (at, symbol) in body.iter().enumerate() {
                if let Some(column) = group.iter().position(|member| member == symbol) {
                    let others = [&body[..at], &body[at + 1..]].concat();
                    row[column].include(&total(&others, sets, cfg.letters, budget)?, budget)?;
                }
            }
        }
        row.push(sets[head].clone());
        rows.push(row);
    }
    for pivot in (0..group.len()).rev() {
        let again = std::mem::replace(&mut rows[pivot][pivot], empty.clone()).repeated(budget)?;
        let solved =
            rows[pivot].iter().map(|cell| cell.plus(&again, budget)).collect::<Option<Vec<_>>>()?;
        for row in &mut rows {
            let factor = std::mem::replace(&mut row[pivot], empty.clone());
            for (cell, part) in row.iter_mut().zip(&solved).filter(|_| !factor.cones.is_empty()) {
                cell.include(&factor.plus(part, budget)?, budget)?;
            }
        }
        rows[pivot] = solved;
    }
    rows.iter_mut().map(Vec::pop).collect()
}
