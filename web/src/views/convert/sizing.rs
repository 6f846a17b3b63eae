//! The largest type in which every step of a phase fits the stage.
//!
//! A size is a CSS expression in the stage's own units, so it follows the window without any
//! measuring. The lengths are estimates, and `ui/fitting.rs` sees to a step that outgrows them.

use cfg_tutor_core::conversion::{Conversion, Moment};
use cfg_tutor_core::phases::GrammarRecord;
use cfg_tutor_core::record::Finding;
use cfg_tutor_grammar::closure::SetKind;
use cfg_tutor_grammar::{Grammar, Names, Rule, Symbol};
use cfg_tutor_text::{NamePart, name_parts};

/// These lengths are in hundredths of the size of the type.
const LINE_HEIGHT: usize = 168;
const TIGHT_LINE_HEIGHT: usize = 142;
const LEAST_HEAD_WIDTH: usize = 320;
const ARROW_WIDTH: usize = 170;
const LETTER_WIDTH: usize = 76;
const FURTHER_LETTER_WIDTH: usize = 46;
const SUBSCRIPT_WIDTH: usize = 36;
const BAR_WIDTH: usize = 85;
const CUE_WIDTH: usize = 290;
const COLUMN_GAP: usize = 100;
/// The bodies of a row are wrapped at each of these widths in turn.
const WRAPPING_WIDTHS: [usize; 9] = [300, 500, 700, 950, 1250, 1600, 2100, 2800, 3800];
const MAX_COLUMNS: usize = 3;

/// What shares the stage's height with the rules. `styles/fitting.css` has these for each mode.
const RECIPE: &str = "var(--recipe-height)";
const STRIP: &str = "var(--strip-height)";
const STRIP_AND_RECIPE: &str = "var(--strip-height) + var(--recipe-height)";
const STRIP_AND_SUBSETS: &str = "var(--strip-height) + var(--subsets-height)";
const STRIP_AND_PAIRS: &str = "var(--strip-height) + var(--pairs-height)";
const CHECKLIST: &str = "var(--checklist-height)";

/// A grammar with more rows, or more bodies in a row, gets the smallest type anyway.
const MAX_COUNTED: usize = 48;

/// The ways to set the rules, from the best to the one that holds most.
#[derive(Clone, Copy, PartialEq)]
enum Layout {
    TwoPanes,
    OnePane,
    Columns,
}

struct Pane {
    /// The width of each body of each row.
    rows: Vec<Vec<usize>>,
    head_width: usize,
    percent_of_width: usize,
    /// Whether it takes the whole width once the pane beside it is gone.
    can_widen: bool,
    reserved_height: &'static str,
    has_cues: bool,
    least_body_width: usize,
}

/// The properties that `styles/fitting.css` chooses the size from.
pub fn type_sizes(conversion: &Conversion, moment: Moment, is_projected: bool) -> String {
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
    properties(&panes, is_projected)
}

pub fn type_sizes_beside_editor(grammar: &Grammar, is_projected: bool) -> String {
    properties(&[Pane { can_widen: false, ..Pane::of(grammar, 55, STRIP) }], is_projected)
}

/// Only a projector gives up the second pane for the sake of larger type.
fn properties(panes: &[Pane], is_projected: bool) -> String {
    let layouts = [
        ("--in-two-panes", Layout::TwoPanes),
        ("--in-one-pane", Layout::OnePane),
        ("--in-columns", Layout::Columns),
    ];
    let property = |&(name, layout): &(&str, Layout)| {
        let sizes: Vec<String> = panes.iter().map(|pane| pane.largest_size(layout)).collect();
        format!("{name}: min({});", sizes.join(", "))
    };
    let count = match (panes, is_projected) {
        ([], _) => 0,
        (_, false) => 1,
        (_, true) => layouts.len(),
    };
    layouts[..count].iter().map(property).collect()
}

fn panes_of_run(record: &GrammarRecord) -> Vec<Pane> {
    let (names, rows) = (record.output.names(), 0..record.row_count().min(MAX_COUNTED));
    let row = |row| widths(names, record.row(row).iter().map(|&id| record.rule(id)));
    let heads = rows.clone().map(|row| record.row_head(row));
    let rewriting = |reserved_height| Pane {
        reserved_height,
        ..Pane::new(rows.map(row).collect(), head_width(names, heads), 50)
    };
    let saturating = || Pane { can_widen: false, ..Pane::of(&record.input, 50, RECIPE) };
    let waiting = || Pane { has_cues: true, least_body_width: CUE_WIDTH, ..saturating() };
    match record.finding {
        Finding::Set(SetKind::Nullable, _) => vec![waiting(), rewriting(STRIP_AND_SUBSETS)],
        Finding::Set(SetKind::Generating, _) => vec![waiting(), rewriting(STRIP)],
        Finding::Set(SetKind::Reachable, _) => vec![saturating(), rewriting(STRIP)],
        Finding::Pairs(_) => {
            let pairing = Pane { has_cues: true, percent_of_width: 40, ..saturating() };
            vec![pairing, rewriting(STRIP_AND_PAIRS)]
        }
        Finding::None | Finding::Order(_) | Finding::Table(_) => vec![rewriting(STRIP_AND_RECIPE)],
    }
}

fn symbol_width(names: &Names, symbol: Symbol) -> usize {
    let width = |part| match part {
        NamePart::Plain(text) => FURTHER_LETTER_WIDTH * text.chars().count(),
        NamePart::Subscript(text) => SUBSCRIPT_WIDTH * text.chars().count(),
    };
    let letters: usize = name_parts(names.of(symbol)).into_iter().map(width).sum();
    letters + LETTER_WIDTH - FURTHER_LETTER_WIDTH
}

fn head_width(names: &Names, heads: impl Iterator<Item = Symbol>) -> usize {
    heads.map(|head| symbol_width(names, head) + ARROW_WIDTH).fold(LEAST_HEAD_WIDTH, usize::max)
}

fn widths<'r>(names: &Names, rules: impl Iterator<Item = &'r Rule>) -> Vec<usize> {
    let body = |rule: &Rule| -> usize {
        rule.body.iter().take(MAX_COUNTED).map(|&symbol| symbol_width(names, symbol)).sum()
    };
    rules.take(MAX_COUNTED).map(|rule| body(rule).max(LETTER_WIDTH) + BAR_WIDTH).collect()
}

impl Pane {
    fn new(rows: Vec<Vec<usize>>, head_width: usize, percent_of_width: usize) -> Self {
        Self {
            rows,
            head_width,
            percent_of_width,
            can_widen: true,
            reserved_height: "0px",
            has_cues: false,
            least_body_width: 0,
        }
    }

    fn of(grammar: &Grammar, percent_of_width: usize, reserved_height: &'static str) -> Self {
        let (names, heads) = (grammar.names(), || grammar.heads().take(MAX_COUNTED));
        let rows = heads().map(|head| widths(names, grammar.rules_of(head).iter())).collect();
        Self { reserved_height, ..Self::new(rows, head_width(names, heads()), percent_of_width) }
    }

    /// The lines and the width that the rows take in so many columns, when they wrap at `limit`.
    fn shape(&self, limit: usize, columns: usize) -> (usize, usize) {
        let (mut lines, mut tallest, mut longest) = (0_usize, 1, 0);
        for row in &self.rows {
            let (mut used, first_line) = (limit, lines);
            for &body in row {
                let width = body.max(self.least_body_width);
                if used + width > limit {
                    (lines, used) = (lines + 1, 0);
                }
                used += width;
                longest = longest.max(used);
            }
            tallest = tallest.max(lines - first_line);
        }
        // A row is never split, so columns come out uneven.
        let uneven = if columns > 1 { tallest / 3 } else { 0 };
        let width = columns * (self.head_width + longest + COLUMN_GAP) - COLUMN_GAP;
        (tallest.max(lines.div_ceil(columns) + uneven), width)
    }

    fn largest_size(&self, layout: Layout) -> String {
        let is_wide = self.can_widen && layout != Layout::TwoPanes;
        let percent_of_width = if is_wide { 100 } else { self.percent_of_width };
        let (columns, line_height) = match layout {
            Layout::Columns => (MAX_COLUMNS, TIGHT_LINE_HEIGHT),
            Layout::TwoPanes | Layout::OnePane => (1, LINE_HEIGHT),
        };
        let mut shapes: Vec<_> = (1..=columns)
            .flat_map(|columns| WRAPPING_WIDTHS.map(|limit| self.shape(limit, columns)))
            .collect();
        // A shape is of use only if it is narrower than all that are as short.
        shapes.sort_unstable();
        shapes.dedup_by(|taller, shorter| taller.1 >= shorter.1);
        let size = |&(lines, width): &(usize, usize)| {
            let other = self.reserved_height;
            let cues =
                format!("max({other}, {lines} * var(--cue-height) + var(--recipe-above-cues))");
            let reserved = if self.has_cues { &cues } else { other };
            let height = lines * line_height;
            format!(
                "min((100cqh - var(--card-height) - ({reserved})) * 100 / {height}, \
                 ({percent_of_width}cqw - 2.5rem) * 100 / {width})"
            )
        };
        format!("max({})", shapes.iter().map(size).collect::<Vec<_>>().join(", "))
    }
}
