//! A grammar set in rows, with the marks of the current step.

use super::pager::{Pager, Slot};
use super::{Button, div, element, glyph, group, paragraph, span, when, with};
use cfg_tutor_core::Grammar;
use cfg_tutor_core::explain::{Glyph, Pen};
use cfg_tutor_core::grammar::{Names, Rule, Symbol};
use cfg_tutor_core::transform::Look;
use yew::prelude::*;

/// A grammar with more symbols than this is no course example, and is shown a screenful at a time.
const FEW_SYMBOLS: usize = 64;
const SYMBOLS_OF_A_BODY: usize = 48;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Membership {
    Outside,
    Member,
    JustJoined,
}

pub fn marked(membership: Membership, content: Html) -> Html {
    match membership {
        Membership::Outside => content,
        Membership::Member => element("mark", "", content),
        Membership::JustJoined => element("mark", "joined", content),
    }
}

pub struct Cell<'a> {
    pub id: usize,
    pub rule: &'a Rule,
    pub look: Look,
}

/// How to draw the rules of one pane.
#[derive(Clone, Copy)]
pub struct Ink<'a> {
    pub names: &'a Names,
    pub pager: &'a Pager,
    pub membership: &'a dyn Fn(Symbol) -> Membership,
    /// A variable's number, in the Greibach construction.
    pub number: &'a dyn Fn(Symbol) -> Option<usize>,
    /// A label for a rule's body from some position on, such as the α of a left-recursive rule.
    pub part: &'a dyn Fn(&Cell<'_>) -> Option<(usize, &'static str)>,
    pub on_select: Option<&'a Callback<usize>>,
    pub is_selected: &'a dyn Fn(usize) -> bool,
}

impl<'a> Ink<'a> {
    pub fn plain(names: &'a Names, pager: &'a Pager) -> Self {
        Self {
            names,
            pager,
            membership: &|_| Membership::Outside,
            number: &|_| None,
            part: &|_| None,
            on_select: None,
            is_selected: &|_| false,
        }
    }

    /// How many rows make a page, and how many rules make a page of a row.
    pub fn page_size(&self) -> usize {
        if self.names.count() <= FEW_SYMBOLS { 16 } else { 5 }
    }

    pub fn symbol(&self, symbol: Symbol) -> Html {
        marked((self.membership)(symbol), glyph(&Glyph::of(self.names, symbol)))
    }

    /// Numbers go on heads and on first symbols, which are what the construction compares.
    pub fn numbered(&self, symbol: Symbol) -> Html {
        match (self.number)(symbol) {
            Some(number) => group([self.symbol(symbol), span("number", number.to_string())]),
            None => self.symbol(symbol),
        }
    }

    fn symbols(&self, symbols: &[Symbol], is_leading: bool) -> Html {
        let draw = |(at, &symbol)| {
            if is_leading && at == 0 { self.numbered(symbol) } else { self.symbol(symbol) }
        };
        let shown = symbols.iter().take(SYMBOLS_OF_A_BODY).enumerate().map(draw);
        group(shown.chain((symbols.len() > SYMBOLS_OF_A_BODY).then(|| span("sign", "…"))))
    }

    fn rule(&self, cell: &Cell<'_>) -> Html {
        let body = &cell.rule.body;
        let content = match (self.part)(cell) {
            _ if body.is_empty() => glyph(&Glyph::Sign("ε")),
            Some((from, class)) => group([
                self.symbols(&body[..from], true),
                span(class, self.symbols(&body[from..], from == 0)),
            ]),
            None => self.symbols(body, true),
        };
        let (class, state) = match cell.look {
            Look::Plain => ("rule", ""),
            Look::InUse => ("rule in-use", ", in use"),
            Look::Added => ("rule added", ", added"),
            Look::Removed => ("rule removed", ", removed"),
            Look::Duplicate => ("rule duplicate", ", made again"),
            Look::AddedEarlier => ("rule added-earlier", ", added earlier"),
            Look::RemovedEarlier => ("rule removed-earlier", ", removed earlier"),
        };
        let Some(on_select) = self.on_select else { return span(class, content) };
        let label = Pen(self.names).rule(cell.rule).spoken() + state;
        Button {
            class,
            label: &label,
            pressed: Some((self.is_selected)(cell.id)),
            is_current: false,
        }
        .with(content, Some(with(on_select, cell.id)))
    }

    /// `A → α | β`. A long row shows the page on which the step's work is.
    pub fn row(&self, slot: Slot, head: Symbol, cells: &[Cell<'_>]) -> Html {
        let focus = cells.iter().position(|cell| {
            matches!(cell.look, Look::InUse | Look::Added | Look::Removed | Look::Duplicate)
        });
        let page = self.pager.page(slot, cells.len(), focus.unwrap_or(0), self.page_size());
        let bodies = page.around(&|index| {
            span(
                if index + 1 < cells.len() { "alternative barred" } else { "alternative" },
                self.rule(&cells[index]),
            )
        });
        div("row", [span("head", self.numbered(head)), span("bodies", bodies)])
    }

    pub fn grammar(
        &self,
        list: &'static str,
        grammar: &Grammar,
        look: &dyn Fn(usize) -> Look,
    ) -> Html {
        let heads: Vec<Symbol> = grammar.heads().collect();
        let focus = heads
            .iter()
            .position(|&head| grammar.rule_ids_of(head).any(|id| look(id) != Look::Plain));
        let rows = self
            .pager
            .page((list, usize::MAX), heads.len(), focus.unwrap_or(0), self.page_size())
            .around(&|row| {
                let cells: Vec<_> = grammar
                    .rule_ids_of(heads[row])
                    .map(|id| Cell { id, rule: &grammar.rules()[id], look: look(id) })
                    .collect();
                self.row((list, row), heads[row], &cells)
            });
        group([
            div("grammar", [rows]),
            when(heads.is_empty(), || {
                paragraph("hint", "There are no rules, so no word is derived.")
            }),
        ])
    }
}
