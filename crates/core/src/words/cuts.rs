//! Whether a word can be pumped at the places where someone has cut it.

use super::chart::{self, Parser};
use super::word::check_length;
use cfg_tutor_grammar::{Grammar, Rule, Symbol};
use std::rc::Rc;
use std::sync::Arc;

const MAX_COPIES: usize = 8;
const MAX_VARIABLES: usize = 100;

/// The parts u, v, w, x and y.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Cut(pub [Vec<Symbol>; 5]);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pumping {
    /// For this A, the start derives u A y, and A derives both v A x and w.
    Proved(Symbol),
    /// With so many copies, the word is outside the language.
    Fails(usize),
    /// The word is in the language with up to so many copies. Nothing is known of more.
    HoldsUpTo(usize),
}

/// `None` if a limit stopped the test.
async fn accepts(parser: &Rc<Parser>, word: Vec<Symbol>) -> Option<bool> {
    check_length(word.len()).ok()?;
    chart::accepts(parser, word).await.ok()
}

impl Cut {
    pub fn with_copies(&self, copies: usize) -> Vec<Symbol> {
        let [u, v, w, x, y] = &self.0;
        [&u[..], &v.repeat(copies), w, &x.repeat(copies), y].concat()
    }

    /// The word with one copy must be in the language.
    pub async fn pumping(&self, grammar: &Arc<Grammar>) -> Pumping {
        for variable in grammar.heads().take(MAX_VARIABLES) {
            if self.repeats(grammar, variable).await {
                return Pumping::Proved(variable);
            }
        }
        let parser = Parser::new(grammar.clone());
        for copies in 0..=MAX_COPIES {
            match accepts(&parser, self.with_copies(copies)).await {
                Some(true) => {}
                Some(false) => return Pumping::Fails(copies),
                None => return Pumping::HoldsUpTo(copies.saturating_sub(1)),
            }
        }
        Pumping::HoldsUpTo(MAX_COPIES)
    }

    /// A new terminal, which only `variable` derives, stands for it in the parser's words.
    async fn repeats(&self, grammar: &Grammar, variable: Symbol) -> bool {
        let mut names = grammar.names().as_ref().clone();
        let gap = names.fresh_terminal();
        let mut rules = grammar.rules().to_vec().raw;
        rules.push(Rule::new(variable, [gap]));
        let names = Arc::new(names);
        let from = |start| Parser::new(Arc::new(Grammar::new(names.clone(), start, rules.clone())));
        let around = |left: &[Symbol], right: &[Symbol]| [left, &[gap], right].concat();
        let ([u, v, w, x, y], inner) = (&self.0, from(variable));
        accepts(&inner, w.clone()).await == Some(true)
            && accepts(&inner, around(v, x)).await == Some(true)
            && accepts(&from(grammar.start()), around(u, y)).await == Some(true)
    }
}
