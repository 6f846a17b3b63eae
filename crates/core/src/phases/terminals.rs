//! The `terminals` phase: each terminal in a long body gets one variable to stand in for it.

use super::catalogue::{Phase, StepKind, Workbench};
use super::form::Condition::*;
use super::profile::{PhaseSettings, Profile, TreeChange, Undoes};
use super::style::Style;
use crate::record::Parents;
use cfg_tutor_grammar::{Names, Rule, Symbol};
use cfg_tutor_text::Error;

pub(super) const PROFILE: Profile = Profile {
    needs: &[],
    achieves: &[TerminalsAlone],
    undoes: Undoes::Only(&[TerminalFirst]),
    tree_change: TreeChange::Cover,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Isolate;

/// Which terminals of a long body get a variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Which {
    All,
    /// Greibach normal form keeps a first terminal.
    AfterFirstSymbol,
}

impl Which {
    pub fn first_position(self) -> usize {
        match self {
            Self::All => 0,
            Self::AfterFirstSymbol => 1,
        }
    }

    /// The terminals of a body that must make way.
    pub fn among(self, body: &[Symbol]) -> impl Iterator<Item = Symbol> + '_ {
        let candidates = if body.len() < 2 { &[] } else { &body[self.first_position()..] };
        candidates.iter().copied().filter(|symbol| symbol.is_terminal())
    }
}

pub(super) async fn run(bench: &mut Workbench, settings: &PhaseSettings) -> Result<(), Error> {
    isolate(bench, Which::All, settings).await
}

pub(super) async fn isolate(
    bench: &mut Workbench,
    which: Which,
    settings: &PhaseSettings,
) -> Result<(), Error> {
    let mut stand_ins: Vec<Option<Symbol>> = vec![None; bench.names().count()];
    let mut next_number = 1;
    let mut body = Vec::new();
    for id in bench.live_rules() {
        let rule = bench.rule(id);
        if which.among(&rule.body).next().is_none() {
            continue;
        }
        let head = rule.head;
        body.clear();
        body.extend_from_slice(&rule.body);
        bench.pause_if_due().await;
        bench.begin_removing(StepKind::Terminals(Isolate), id);
        let mut definitions = Vec::new();
        for symbol in body[which.first_position()..].iter_mut().filter(|s| s.is_terminal()) {
            let terminal = *symbol;
            *symbol = *stand_ins[terminal.index()].get_or_insert_with(|| {
                let variable = stand_in_for(
                    bench.names_mut(),
                    terminal,
                    &settings.convention.style,
                    &mut next_number,
                );
                definitions.push(Rule::new(variable, [terminal]));
                variable
            });
        }
        bench.add_new(Rule::new(head, &body[..]), Parents::from(id))?;
        for definition in definitions {
            bench.add_new(definition, Parents::from(id))?;
        }
    }
    Ok(())
}

/// `T_a` for `a` and `T_plus` for `+`; a number where the terminal has no short spelling.
pub fn stand_in_for(
    names: &mut Names,
    terminal: Symbol,
    style: &Style,
    next_number: &mut usize,
) -> Symbol {
    let name = names.of(terminal).clone();
    let subscript = name_of_sign(&name).unwrap_or(&name);
    if subscript.chars().all(|c| c.is_alphanumeric() || c == '_') {
        return names.fresh(format!("{}_{subscript}", style.stem(Phase::Terminals, "T")));
    }
    // A different letter, since `T_1` would seem to stand for the terminal 1.
    names.numbered("U", next_number)
}

fn name_of_sign(sign: &str) -> Option<&'static str> {
    Some(match sign {
        "+" => "plus",
        "-" => "minus",
        "*" => "star",
        "/" => "slash",
        "(" => "lpar",
        ")" => "rpar",
        "[" => "lbrack",
        "]" => "rbrack",
        "{" => "lbrace",
        "}" => "rbrace",
        "," => "comma",
        ";" => "semi",
        ":" => "colon",
        "." => "dot",
        "=" => "eq",
        "<" => "lt",
        ">" => "gt",
        "#" => "hash",
        "$" => "dollar",
        "^" => "caret",
        "~" => "tilde",
        "!" => "bang",
        "?" => "query",
        "&" => "amp",
        "|" => "bar",
        "%" => "percent",
        _ => return None,
    })
}
