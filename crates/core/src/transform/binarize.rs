//! The `binarize` phase: `A → B C D` becomes `A → B C₁` and `C₁ → C D`. Equal tails share a variable.

use super::run::Action;
use super::workbench::{Origin, Workbench};
use crate::grammar::{Rule, Symbol};
use crate::message::Error;
use rustc_hash::FxHashMap;

pub(super) async fn split(bench: &mut Workbench) -> Result<(), Error> {
    let input = bench.input.clone();
    // A tail is known by its first symbol and the symbol that stands for the rest.
    let mut tails: FxHashMap<(Symbol, Symbol), Symbol> = FxHashMap::default();
    let mut next_number = 1;
    for (id, rule) in input.rules().iter().enumerate().filter(|(_, rule)| rule.body.len() > 2) {
        let body = &rule.body;
        let mut open = body.len() - 1;
        let mut rest = body[open];
        while open > 1
            && let Some(&shared) = tails.get(&(body[open - 1], rest))
        {
            (open, rest) = (open - 1, shared);
        }
        bench.rest().await;
        bench.begin_on(Action::Split, id);
        bench.remove(id);
        let mut head = rule.head;
        for (at, &first) in body[..open].iter().enumerate() {
            let second = if at + 1 == open {
                rest
            } else {
                bench.names_mut().numbered("C", &mut next_number)
            };
            if at > 0 {
                tails.insert((first, second), head);
            }
            bench.add_new(Rule::new(head, [first, second]), Origin::from(id))?;
            head = second;
        }
    }
    Ok(())
}
