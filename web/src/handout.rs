//! The handout for what is on screen, and its HTML for printing.

use crate::app::Model;
use crate::link::{Tool, View};
use crate::state::Action;
use crate::widgets::{div, element, formula, group, list, paragraph, prose, table_row};
use crate::words::cyk::normalising;
use cfg_tutor_core::export::{Block, Document, row_formula};
use cfg_tutor_core::words::{Word, WordList};
use gloo::events::EventListener;
use yew::prelude::*;

/// A longer solution would take the browser too long to lay out. The command line has no such limit.
const MOST_STEPS: usize = 3_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Exercise,
    Solution,
}

pub fn document(model: &Model, part: Part) -> Result<Document, String> {
    let (link, with_solution) = (&model.ui.link, part == Part::Solution);
    let conversion = model
        .conversion
        .as_ref()
        .ok_or("There is no handout until the grammar has been read and converted.")?;
    let is_about_a_word =
        link.view == View::Words || (link.view == View::Practise && link.tool == Tool::Cells);
    if !is_about_a_word {
        if with_solution && conversion.last_step() > MOST_STEPS {
            return Err("This solution has more than 3,000 steps. Write it with the command line: cfg-tutor convert --steps.".to_owned());
        }
        return Ok(if with_solution {
            Document::solution(conversion)
        } else {
            Document::exercise(conversion)
        });
    }
    let grammar = conversion.source().grammar();
    let text = link.word.clone().unwrap_or_else(|| {
        let mut list = WordList::new(grammar, crate::words::LISTED_WORDS, 20);
        while list.advance() {}
        crate::words::sample_word(grammar, &list)
    });
    let word = Word::read(&text, grammar).map_err(|error| error.message)?;
    if word.unknown.is_some() || word.terminals.len() > cfg_tutor_core::limits::CYK_TERMINALS {
        return Err("A handout needs a word of at most 40 of the grammar's terminals.".to_owned());
    }
    match link.tool {
        Tool::Cyk | Tool::Cells => {
            let normal = normalising(conversion.source(), link.plan.method).finish();
            normal.refusal().map_or(Ok(()), |refusal| Err(refusal.message.clone()))?;
            Ok(Document::cyk(normal.grammar(), word.terminals, with_solution))
        }
        _ => Document::derivation(grammar, &text, with_solution).map_err(|error| error.message),
    }
}

fn block(block: &Block) -> Html {
    match block {
        Block::Title(text) => element("h1", "", prose(text)),
        Block::Heading(text) => element("h2", "", prose(text)),
        Block::Paragraph(text) => paragraph("", prose(text)),
        Block::Grammar(rows) => div(
            "displayed",
            rows.iter().map(|(head, bodies)| {
                paragraph("", formula(&row_formula(head, bodies).into_glyphs()))
            }),
        ),
        Block::Steps(steps) => div(
            "steps",
            steps.iter().map(|(number, text)| {
                paragraph("", group([element("b", "", format!("{number}. ")), prose(text)]))
            }),
        ),
        Block::List(items) => list("", items.iter().map(prose)),
        Block::Table(rows) => element(
            "table",
            "",
            element(
                "tbody",
                "",
                group(rows.iter().map(|row| table_row("", row.iter().map(prose)))),
            ),
        ),
    }
}

/// The handout while the page is being printed. The browser's own Print gives the worked solution
/// in Convert, the exercise in Practise, and the screen as it is in Words.
#[hook]
pub fn use_printing(model: &Model) -> Html {
    let ui = model.ui.clone();
    let is_printing = use_state_eq(|| false);
    let (set_printing, sender) = (is_printing.setter(), ui.clone());
    use_effect_with((), move |()| {
        let listeners = [("beforeprint", true), ("afterprint", false)].map(|(event, is_on)| {
            let (set_printing, sender) = (set_printing.clone(), sender.clone());
            EventListener::new(&gloo::utils::window(), event, move |_| {
                set_printing.set(is_on);
                if !is_on {
                    sender.send(Action::Print(None));
                }
            })
        });
        move || drop(listeners)
    });
    use_effect_with(ui.printing, |part| {
        // Printing blocks, so it waits until this drawing is over.
        part.iter().for_each(|_| {
            _ = gloo::timers::callback::Timeout::new(0, || _ = gloo::utils::window().print())
                .forget()
        });
    });
    let usual = match ui.link.view {
        View::Convert => Some(Part::Solution),
        View::Practise => Some(Part::Exercise),
        View::Words => None,
    };
    let document =
        ui.printing.or(usual.filter(|_| *is_printing)).and_then(|part| document(model, part).ok());
    document
        .map(|document| element("article", "handout", group(document.0.iter().map(block))))
        .unwrap_or_default()
}
