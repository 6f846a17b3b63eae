//! The largest type in which every step of a phase fits the stage.
//!
//! The size is a CSS expression in the stage's own units, so it follows the window without any
//! measuring. The lengths are estimates, and `ui/fitting.rs` sees to a step that outgrows them.

use cfg_tutor_core::conversion::{Conversion, Moment};
use cfg_tutor_core::phases::GrammarRecord;
use cfg_tutor_core::record::Finding;
use cfg_tutor_grammar::closure::SetKind;
use cfg_tutor_grammar::{Grammar, Names, Rule};

/// These lengths are in hundredths of the size of the type.
const LINE_HEIGHT: usize = 168;
const HEAD_WIDTH: usize = 320;
const LETTER_WIDTH: usize = 76;
const BAR_WIDTH: usize = 85;
const CUE_WIDTH: usize = 290;
/// The bodies of a row are wrapped at each of these widths in turn.
const WRAPPING_WIDTHS: [usize; 7] = [500, 700, 950, 1250, 1600, 2100, 2800];

/// These heights are in lines of plain text, which `--text` gives the size of.
const CARD_HEIGHT: usize = 4;
const RECIPE_HEIGHT: usize = 5;
const STRIP_AND_LEGEND_HEIGHT: usize = 6;
const FIGURE_HEIGHT: usize = 6;
const CHECKLIST_HEIGHT: usize = 8;

/// A grammar with more rows, or more bodies in a row, gets the smallest type anyway.
const MAX_COUNTED: usize = 24;

struct Pane {
    /// The width of each body of each row.
    rows: Vec<Vec<usize>>,
    percent_of_width: usize,
    /// What shares the stage's height with the rules.
    reserved_height: usize,
    has_cues: bool,
}

pub fn type_size(conversion: &Conversion, moment: Moment) -> String {
    let typed = conversion.source().full_grammar();
    let panes = match moment {
        Moment::Input => vec![Pane::of(typed, 100, 0)],
        Moment::Step { run, .. } => {
            conversion.runs()[run].grammar_record().map(panes_of_run).unwrap_or_default()
        }
        Moment::Result => vec![
            Pane::of(typed, 40, CHECKLIST_HEIGHT),
            Pane::of(conversion.output(), 60, CHECKLIST_HEIGHT),
        ],
    };
    let sizes: Vec<String> = panes.iter().map(Pane::largest_size).collect();
    if sizes.is_empty() { "0px".to_owned() } else { format!("min({})", sizes.join(", ")) }
}

fn panes_of_run(record: &GrammarRecord) -> Vec<Pane> {
    let row =
        |row| widths(record.output.names(), record.row(row).iter().map(|&id| record.rule(id)));
    let rewriting = |extra_height| Pane {
        rows: (0..record.row_count().min(MAX_COUNTED)).map(row).collect(),
        percent_of_width: 50,
        reserved_height: STRIP_AND_LEGEND_HEIGHT + extra_height,
        has_cues: false,
    };
    let saturating =
        |percent, has_cues| Pane { has_cues, ..Pane::of(&record.input, percent, RECIPE_HEIGHT) };
    match record.finding {
        Finding::Set(SetKind::Nullable, _) => vec![saturating(50, true), rewriting(FIGURE_HEIGHT)],
        Finding::Set(SetKind::Generating, _) => vec![saturating(50, true), rewriting(0)],
        Finding::Set(SetKind::Reachable, _) => vec![saturating(50, false), rewriting(0)],
        Finding::Pairs(_) => vec![saturating(40, true), rewriting(FIGURE_HEIGHT)],
        Finding::None | Finding::Order(_) | Finding::Table(_) => vec![rewriting(RECIPE_HEIGHT)],
    }
}

fn widths<'r>(names: &Names, rules: impl Iterator<Item = &'r Rule>) -> Vec<usize> {
    // After its first letter, a name is mostly a small subscript.
    let width = |symbol| LETTER_WIDTH * (names.glyph(symbol).text().chars().count() + 2) / 3;
    let body = |rule: &Rule| rule.body.iter().take(MAX_COUNTED).copied().map(width).sum::<usize>();
    rules.take(MAX_COUNTED).map(|rule| body(rule).max(LETTER_WIDTH) + BAR_WIDTH).collect()
}

impl Pane {
    fn of(grammar: &Grammar, percent_of_width: usize, reserved_height: usize) -> Self {
        let row = |head| widths(grammar.names(), grammar.rules_of(head).iter());
        let rows = grammar.heads().take(MAX_COUNTED).map(row).collect();
        Self { rows, percent_of_width, reserved_height, has_cues: false }
    }

    /// The lines that the rows take when they wrap at `limit`, and the width of the longest.
    fn wrapped(&self, limit: usize) -> (usize, usize) {
        let (mut lines, mut longest) = (0, 0);
        for row in &self.rows {
            let mut used = limit;
            for &body in row {
                let width = if self.has_cues { body.max(CUE_WIDTH) } else { body };
                if used + width > limit {
                    (lines, used) = (lines + 1, 0);
                }
                used += width;
                longest = longest.max(used);
            }
        }
        (lines.max(1), longest)
    }

    fn largest_size(&self) -> String {
        let mut shapes = WRAPPING_WIDTHS.map(|limit| self.wrapped(limit)).to_vec();
        shapes.dedup();
        let size = |&(lines, width): &(usize, usize)| {
            let reserved =
                CARD_HEIGHT + self.reserved_height + if self.has_cues { lines } else { 0 };
            let down =
                format!("(100cqh - {reserved} * var(--text)) * 100 / {}", lines * LINE_HEIGHT);
            let across =
                format!("({}cqw - 2.5rem) * 100 / {}", self.percent_of_width, HEAD_WIDTH + width);
            format!("min({down}, {across})")
        };
        format!("max({})", shapes.iter().map(size).collect::<Vec<_>>().join(", "))
    }
}
