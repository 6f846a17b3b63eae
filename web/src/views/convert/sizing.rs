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

/// What shares the stage's height with the rules. `styles/fitting.css` has these for each mode.
const RECIPE: &str = "var(--recipe-height)";
const STRIP: &str = "var(--strip-height)";
const STRIP_AND_RECIPE: &str = "var(--strip-height) + var(--recipe-height)";
const STRIP_AND_SUBSETS: &str = "var(--strip-height) + var(--subsets-height)";
const STRIP_AND_PAIRS: &str = "var(--strip-height) + var(--pairs-height)";
const CHECKLIST: &str = "var(--checklist-height)";

/// A grammar with more rows, or more bodies in a row, gets the smallest type anyway.
const MAX_COUNTED: usize = 24;

struct Pane {
    /// The width of each body of each row.
    rows: Vec<Vec<usize>>,
    percent_of_width: usize,
    reserved_height: &'static str,
    has_cues: bool,
    least_body_width: usize,
}

pub fn type_size(conversion: &Conversion, moment: Moment) -> String {
    let typed = conversion.source().full_grammar();
    let panes = match moment {
        Moment::Input => vec![Pane::of(typed, 100, "0px")],
        Moment::Step { run, .. } => {
            conversion.runs()[run].grammar_record().map(panes_of_run).unwrap_or_default()
        }
        Moment::Result => {
            vec![Pane::of(typed, 40, CHECKLIST), Pane::of(conversion.output(), 60, CHECKLIST)]
        }
    };
    let sizes: Vec<String> = panes.iter().map(Pane::largest_size).collect();
    if sizes.is_empty() { "0px".to_owned() } else { format!("min({})", sizes.join(", ")) }
}

fn panes_of_run(record: &GrammarRecord) -> Vec<Pane> {
    let row =
        |row| widths(record.output.names(), record.row(row).iter().map(|&id| record.rule(id)));
    let rewriting = |reserved_height| Pane {
        rows: (0..record.row_count().min(MAX_COUNTED)).map(row).collect(),
        ..Pane::of(&record.input, 50, reserved_height)
    };
    let saturating = Pane::of(&record.input, 50, RECIPE);
    let waiting = |pane| Pane { has_cues: true, least_body_width: CUE_WIDTH, ..pane };
    match record.finding {
        Finding::Set(SetKind::Nullable, _) => {
            vec![waiting(saturating), rewriting(STRIP_AND_SUBSETS)]
        }
        Finding::Set(SetKind::Generating, _) => vec![waiting(saturating), rewriting(STRIP)],
        Finding::Set(SetKind::Reachable, _) => vec![saturating, rewriting(STRIP)],
        Finding::Pairs(_) => {
            vec![
                Pane { has_cues: true, percent_of_width: 40, ..saturating },
                rewriting(STRIP_AND_PAIRS),
            ]
        }
        Finding::None | Finding::Order(_) | Finding::Table(_) => vec![rewriting(STRIP_AND_RECIPE)],
    }
}

fn widths<'r>(names: &Names, rules: impl Iterator<Item = &'r Rule>) -> Vec<usize> {
    // After its first letter, a name is mostly a small subscript.
    let width = |symbol| LETTER_WIDTH * (names.glyph(symbol).text().chars().count() + 2) / 3;
    let body = |rule: &Rule| rule.body.iter().take(MAX_COUNTED).copied().map(width).sum::<usize>();
    rules.take(MAX_COUNTED).map(|rule| body(rule).max(LETTER_WIDTH) + BAR_WIDTH).collect()
}

impl Pane {
    fn of(grammar: &Grammar, percent_of_width: usize, reserved_height: &'static str) -> Self {
        let row = |head| widths(grammar.names(), grammar.rules_of(head).iter());
        let rows = grammar.heads().take(MAX_COUNTED).map(row).collect();
        Self { rows, percent_of_width, reserved_height, has_cues: false, least_body_width: 0 }
    }

    /// The lines that the rows take when they wrap at `limit`, and the width of the longest.
    fn wrapped(&self, limit: usize) -> (usize, usize) {
        let (mut lines, mut longest) = (0, 0);
        for row in &self.rows {
            let mut used = limit;
            for &body in row {
                let width = body.max(self.least_body_width);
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
            let other = self.reserved_height;
            let cues =
                format!("max({other}, {lines} * var(--cue-height) + var(--recipe-above-cues))");
            let reserved = if self.has_cues { &cues } else { other };
            let down = format!(
                "(100cqh - var(--card-height) - ({reserved})) * 100 / {}",
                lines * LINE_HEIGHT
            );
            let across =
                format!("({}cqw - 2.5rem) * 100 / {}", self.percent_of_width, HEAD_WIDTH + width);
            format!("min({down}, {across})")
        };
        format!("max({})", shapes.iter().map(size).collect::<Vec<_>>().join(", "))
    }
}
