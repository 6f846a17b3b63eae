//! Before and After, with their rows lined up.

use super::Frame;
use crate::widgets::listing::{Cell, Ink};
use crate::widgets::{card, div, element_with, glyph, group, paragraph, span, when};
use cfg_tutor_core::explain::Glyph;
use cfg_tutor_core::transform::{EntryId, Look, Scene};
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Before,
    After,
}

impl Frame<'_> {
    pub fn ink(&self) -> Ink<'_> {
        Ink::plain(self.run.output.names(), self.pager)
    }

    /// One pane's page of rows, and how many there are. The pane on the other side has the same.
    pub fn rows(&self, scene: &Scene<'_>, side: Side, ink: Ink<'_>) -> (Vec<Html>, usize) {
        let rows = scene.rows();
        let head = scene.focus().map(|id| self.run.rule(id).head);
        let focus = rows.iter().position(|&row| Some(self.run.row_head(row)) == head).unwrap_or(0);
        let page = self.pager.page(("rows", 0), rows.len(), focus, ink.page_size());
        let (conversion, index) = (self.conversion.clone(), self.index);
        let on_select =
            self.selection.choose.reform(move |entry| Some(conversion.birthplace(index, entry)));
        let is_selected = |entry| {
            self.selection.rule.is_some_and(|rule| rule == self.conversion.birthplace(index, entry))
        };
        let ink = Ink { on_select: Some(&on_select), is_selected: &is_selected, ..ink };
        let cell = |id: EntryId| {
            Some(Cell {
                id,
                rule: self.run.rule(id),
                look: if side == Side::Before { scene.before(id) } else { scene.after(id) }?,
            })
        };
        let mut drawn = vec![div("turn", [page.earlier])];
        drawn.extend(rows[page.range].iter().map(|&row| {
            match self.run.row(row).filter_map(cell).collect::<Vec<_>>() {
                cells if cells.is_empty() => div("row", []),
                cells => ink.row(
                    (if side == Side::Before { "before" } else { "after" }, row),
                    self.run.row_head(row),
                    &cells,
                ),
            }
        }));
        drawn.push(div(
            "turn",
            [page.later, when(rows.is_empty(), || paragraph("hint", "There are no rules."))],
        ));
        let count = drawn.len();
        (drawn, count)
    }

    /// One pane by itself.
    pub fn pane(&self, title: &str, side: Side, ink: Ink<'_>) -> Html {
        card("", title, [div("grammar", self.rows(&Scene::new(self.run, self.step), side, ink).0)])
    }
}

pub fn before_and_after(frame: &Frame<'_>, ink: Ink<'_>) -> Html {
    let scene = Scene::new(frame.run, frame.step);
    let (before, count) = frame.rows(&scene, Side::Before, ink);
    let (after, _) = frame.rows(&scene, Side::After, Ink { number: ink.number, ..frame.ink() });
    let panes = group([card("grammar", "Before", before), card("grammar", "After", after)]);
    group([
        element_with(
            "div",
            &[("class", "columns aligned"), ("style", &format!("--rows: {}", count + 1))],
            panes,
        ),
        legend(frame, &scene),
    ])
}

/// Explains the marks that this step uses.
fn legend(frame: &Frame<'_>, scene: &Scene<'_>) -> Html {
    let is_shown = |look| {
        frame
            .run
            .changes(frame.step)
            .any(|(id, _)| scene.before(id) == Some(look) || scene.after(id) == Some(look))
    };
    let entries = [
        (Look::InUse, "rule in-use", "in use"),
        (Look::Added, "rule added", "added"),
        (Look::Removed, "rule removed", "removed"),
        (Look::Duplicate, "rule duplicate", "made again, kept once"),
    ];
    let samples = entries
        .into_iter()
        .filter(|entry| is_shown(entry.0))
        .map(|(_, class, meaning)| span(class, meaning));
    div("legend", samples.chain([span("hint", "Select a rule to see where it came from.")]))
}

/// The line above the panes: a name, a set, and how things stand.
pub fn strip(name: &str, members: Html, status: Html) -> Html {
    div("strip card", [span("label", name), span("set", members), span("standing", status)])
}

/// `{ a, b, c }`, showing the latest members if there are many.
pub fn braced(count: usize, most: usize, member: &dyn Fn(usize) -> Html) -> Html {
    let first = count.saturating_sub(most);
    let members = (first..count)
        .map(|index| group([member(index), if index + 1 < count { ", " } else { "" }.into()]));
    let earlier = when(first > 0, || {
        span("hint", format!("{} earlier, ", cfg_tutor_core::limits::grouped(first)))
    });
    group(["{ ".into(), earlier, group(members), " }".into()])
}

/// The strip of a phase that has no closure.
pub fn new_variables(frame: &Frame<'_>) -> Html {
    let run = frame.run;
    let is_born = |&row: &usize| {
        run.row(row).any(|id| run.entries[id].added_at().is_some_and(|step| step <= frame.step))
    };
    let new: Vec<_> = (0..run.row_count())
        .filter(|&row| run.introduced(run.row_head(row)))
        .filter(is_born)
        .map(|row| run.row_head(row))
        .collect();
    let live = run.entries.iter().filter(|entry| entry.is_live_after(frame.step + 1)).count();
    let members = braced(new.len(), 12, &|index| glyph(&Glyph::of(run.output.names(), new[index])));
    strip(
        "New variables",
        if new.is_empty() { span("hint", "none") } else { members },
        format!("{} now", cfg_tutor_core::limits::counted(live, "rule")).into(),
    )
}
