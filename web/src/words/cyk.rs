//! The CYK table, filled split by split, and the tree read back from it.

use super::Subject;
use super::derivation::{forms, growing};
use crate::job::use_job;
use crate::state::Shared;
use crate::widgets::listing::{Ink, Membership, marked};
use crate::widgets::pager::use_pager;
use crate::widgets::{
    Steps, alert, card, div, element, element_with, glyph, group, paragraph, saveable, span,
    tree_view, when,
};
use cfg_tutor_core::explain::{Glyph, words};
use cfg_tutor_core::limits::CYK_TERMINALS;
use cfg_tutor_core::transform::{Look, form};
use cfg_tutor_core::words::{Cyk, CykStep, Derivation, Direction, Stretch};
use cfg_tutor_core::{Conversion, Method, Plan, Source, Target};
use std::rc::Rc;
use yew::prelude::*;

const VARIABLES_IN_A_CELL: usize = 6;

/// The conversion to Chomsky normal form, which does nothing to a grammar that is in it already.
pub fn normalising(source: &Source, method: Method) -> Conversion {
    let mut plan = Plan::new(Target::Cnf, method);
    let is_normal = form::conditions(Target::Cnf, Method::KeepEpsilon)
        .into_iter()
        .all(|condition| form::offenders(source.grammar(), condition, true).is_empty());
    plan.phases = is_normal.then(Vec::new);
    Conversion::begin(&source.grammar().clone().into(), &plan)
}

#[component]
pub fn CykTool(subject: &Subject) -> Html {
    let ui = &subject.model.ui;
    let pager = use_pager(ui.link.step);
    let begin = |(parser, method): &(Shared<cfg_tutor_core::words::Parser>, Method)| {
        normalising(&parser.grammar.clone().into(), *method)
    };
    let normal = use_job((subject.parser.clone(), ui.link.plan.method), begin, Conversion::advance);
    let conversion = normal.work();
    let word = subject.terminals.clone().filter(|word| {
        word.len() <= CYK_TERMINALS && normal.is_done() && conversion.refusal().is_none()
    });
    let table = use_job(
        (subject.parser.clone(), ui.link.plan.method, word),
        |(.., word)| word.clone().map(|word| Rc::new(Cyk::new(conversion.grammar().clone(), word))),
        |cyk| cyk.as_mut().is_some_and(|cyk| Rc::get_mut(cyk).is_some_and(Cyk::advance)),
    );
    let excuse = match &subject.terminals {
        Some(word) if word.len() > CYK_TERMINALS => format!(
            "The table is drawn for words of up to {CYK_TERMINALS} terminals, and this one has {}.",
            word.len()
        ),
        Some(_) => "The table is not ready.".to_owned(),
        None => "The table needs a word made of the grammar's terminals.".to_owned(),
    };
    let theory = "A variable is in a cell if, for some split of that stretch, it has a rule whose two variables are in the cells of the two parts.";
    let mut page = subject.page("The CYK table", theory, excuse.into());
    page.toolbar = group([page.toolbar, crate::convert::toolbar::method_choice(ui)]);
    let work = table.work();
    let Some(cyk) = work.as_ref().filter(|_| table.is_done()) else {
        let refusal =
            conversion.refusal().map(|refusal| alert(refusal.message.as_str())).unwrap_or_default();
        return page.and([
            refusal,
            normal.progress("Converting", 0.5),
            table.progress("Filling the table", work.as_ref().map_or(0.0, |cyk| cyk.progress())),
        ]);
    };

    let number = ui.link.step.min(cyk.last_step());
    let (rounds, asked) = (cyk.clone(), cyk.clone());
    let is_mid_round = Callback::from(
        move |number| matches!(rounds.step(number), CykStep::Fill { cell, split } if split + 1 < cell.length),
    );
    let question = Callback::from(move |number| words::cyk_question(&asked, asked.step(number)));
    let sentence = words::cyk_step(cyk, cyk.step(number));
    page.stepper = Steps {
        last: cyk.last_step(),
        phases: cyk.row_starts(),
        is_mid_round,
        question,
        ..Steps::new(ui, sentence)
    }
    .draw();
    page.step = number;
    let (grammar, step) = (&cyk.grammar, cyk.step(number));
    let read_back = cyk.tree().filter(|_| matches!(step, CykStep::ReadBack(_) | CykStep::Done));
    let mut derived = Html::default();
    let (focus, side) = match (&read_back, step) {
        (Some((tree, cells)), _) => {
            let derivation = Derivation::new(tree, Direction::Leftmost);
            let steps = if let CykStep::ReadBack(index) = step {
                index + 1
            } else {
                derivation.order.len()
            };
            let node = derivation.order[steps - 1];
            let split = tree.nodes[node]
                .children
                .first()
                .map(|&first| cells[first].length)
                .filter(|_| cells[node].length > 1);
            let picture = card(
                "",
                "Parse tree",
                [tree_view(growing(grammar.names(), &derivation, steps), None)],
            );
            derived = card(
                "run-on",
                "Derivation",
                [forms(grammar.names(), &derivation, steps, steps, &pager)],
            );
            (Some((cells[node], split.unwrap_or(0))).filter(|_| step != CykStep::Done), picture)
        }
        (None, _) => {
            let focus =
                if let CykStep::Fill { cell, split } = step { Some((cell, split)) } else { None };
            let used = focus.map(|(cell, split)| cyk.rules_for(cell, split)).unwrap_or_default();
            let rules = Ink::plain(grammar.names(), &pager).grammar("rules", grammar, &|id| {
                if used.binary_search(&id).is_ok() { Look::InUse } else { Look::Plain }
            });
            let origin = when(!conversion.runs().is_empty(), || {
                paragraph("hint", "CYK needs this form, so this is the result of the conversion.")
            });
            (
                focus.or((step == CykStep::Verdict).then(|| (cyk.top(), 0))),
                card("", "Chomsky normal form", [rules, origin]),
            )
        }
    };
    let known = |cell: Stretch| match step {
        CykStep::Blank => None,
        CykStep::Fill { cell: current, split } if cell == current => Some(split),
        CykStep::Fill { cell: current, .. } => {
            ((cell.length, cell.start) < (current.length, current.start)).then_some(usize::MAX)
        }
        _ => Some(usize::MAX),
    };
    page.and([div("columns", [card("", "Table", [triangle(cyk, &known, focus)]), side]), derived])
}

/// `known` gives the last split that has been tried in a cell. `focus` is a cell and a split of it.
pub fn triangle(
    cyk: &Cyk,
    known: &dyn Fn(Stretch) -> Option<usize>,
    focus: Option<(Stretch, usize)>,
) -> Html {
    let (names, size) = (cyk.grammar.names(), cyk.word.len());
    let sources = focus.filter(|&(_, split)| split > 0).map(|(cell, split)| cell.halves(split));
    let part_of = |is_in: &dyn Fn(Stretch) -> bool| match sources {
        Some([left, _]) if is_in(left) => "left-part",
        Some([_, right]) if is_in(right) => "right-part",
        _ => "",
    };
    let cell = |cell: Stretch| {
        let is_focus = focus.is_some_and(|(current, _)| current == cell);
        let tried = known(cell);
        let found: Vec<_> = cyk
            .variables(cell)
            .filter(|&(_, split)| tried.is_some_and(|tried| split <= tried))
            .collect();
        let variables = found.iter().take(VARIABLES_IN_A_CELL).map(|&(variable, split)| {
            let membership = if is_focus && tried == Some(split) {
                Membership::JustJoined
            } else {
                Membership::Outside
            };
            group([marked(membership, glyph(&Glyph::of(names, variable))), " ".into()])
        });
        let rest = when(found.len() > VARIABLES_IN_A_CELL, || {
            span("hint", format!("+{}", found.len() - VARIABLES_IN_A_CELL))
        });
        let content = if found.is_empty() && tried.is_some() {
            span("empty", "∅")
        } else {
            group([group(variables), rest])
        };
        element("td", if is_focus { "focus" } else { part_of(&|half| half == cell) }, content)
    };
    let rows = (1..=size).rev().map(|length| {
        let cells = (0..=size - length).map(|start| cell(Stretch { start, length }));
        element(
            "tr",
            "",
            group([
                element_with("th", &[("scope", "row")], length.to_string().into()),
                group(cells),
            ]),
        )
    });
    let terminals = cyk.word.iter().enumerate().map(|(at, &terminal)| {
        element_with(
            "th",
            &[("scope", "col"), ("class", part_of(&|half| half.range().contains(&at)))],
            glyph(&Glyph::of(names, terminal)),
        )
    });
    let foot = element(
        "tr",
        "",
        group([element_with("th", &[("scope", "col")], "length".into()), group(terminals)]),
    );
    let table = element(
        "table",
        "cyk",
        group([element("tbody", "", group(rows)), element("tfoot", "", foot)]),
    );
    saveable(
        "table",
        element_with("div", &[("class", "scroller own-keys"), ("tabindex", "0")], table),
    )
}
