//! The `terminals` phase: each terminal in a long body gets one variable to stand in for it.

use super::run::Action;
use super::workbench::{Origin, Workbench};
use crate::grammar::{Names, Rule, Symbol};
use crate::message::Error;
use crate::table::look_up;

/// Replaces the terminals of long bodies from position `first` on. Greibach normal form spares
/// position 0.
pub(super) async fn isolate(bench: &mut Workbench, first: usize) -> Result<(), Error> {
    let mut stand_ins: Vec<Option<Symbol>> = vec![None; bench.names().count()];
    let mut next_number = 1;
    let mut body = Vec::new();
    for id in bench.live_rules() {
        let rule = bench.rule(id);
        if rule.body.len() < 2 || rule.body[first..].iter().all(|symbol| symbol.is_variable()) {
            continue;
        }
        let head = rule.head;
        body.clear();
        body.extend_from_slice(&rule.body);
        bench.rest().await;
        bench.begin_on(Action::IsolateTerminals, id);
        bench.remove(id);
        let mut definitions = Vec::new();
        for symbol in body[first..].iter_mut().filter(|symbol| symbol.is_terminal()) {
            let terminal = *symbol;
            *symbol = *stand_ins[terminal.index()].get_or_insert_with(|| {
                let variable = stand_in_for(bench.names_mut(), terminal, &mut next_number);
                definitions.push(Rule::new(variable, [terminal]));
                variable
            });
        }
        bench.add_new(Rule::new(head, &body[..]), Origin::from(id))?;
        for definition in definitions {
            bench.add_new(definition, Origin::from(id))?;
        }
    }
    Ok(())
}

/// `T_a` for `a` and `T_plus` for `+`; a number where the terminal has no short spelling.
pub(crate) fn stand_in_for(names: &mut Names, terminal: Symbol, next_number: &mut usize) -> Symbol {
    const SIGNS: &str = "+ plus - minus * star / slash ( lpar ) rpar [ lbrack ] rbrack { lbrace } rbrace , comma \
        ; semi : colon . dot = eq < lt > gt # hash $ dollar ^ caret ~ tilde ! bang ? query & amp | bar % percent";
    let name = names.of(terminal).clone();
    let is_sign = name.len() == 1 && !name.starts_with(char::is_alphanumeric);
    let subscript = if is_sign { look_up(SIGNS, &name) } else { None }.unwrap_or(&name);
    if subscript.chars().all(|c| c.is_alphanumeric() || c == '_') {
        return names.fresh(format!("T_{subscript}"));
    }
    // A different letter, since `T_1` would seem to stand for the terminal 1.
    names.numbered("U", next_number)
}
