//! The different bodies that are left when some of a body's nullable variables vanish.
//!
//! Each is reached once, by always keeping the earliest occurrence that fits, so sixty copies of
//! one variable give sixty-one bodies and not 2⁶⁰.

use cfg_tutor_grammar::Symbol;
use rustc_hash::FxHashMap;

/// A number of bodies, and of the symbols in them.
#[derive(Clone, Copy)]
pub(super) struct BodyCount {
    pub bodies: usize,
    pub symbols: usize,
}

pub(super) struct Subsets<'a> {
    body: &'a [Symbol],
    optional: Vec<bool>,
    /// The last earlier position with the same symbol.
    previous_same: Vec<Option<usize>>,
    /// The latest body, and where its symbols stand in the whole one.
    kept: Vec<Symbol>,
    positions: Vec<usize>,
    has_begun: bool,
}

impl<'a> Subsets<'a> {
    pub fn new(body: &'a [Symbol], may_vanish: impl Fn(Symbol) -> bool) -> Self {
        let mut last_seen = FxHashMap::default();
        let previous_same =
            body.iter().enumerate().map(|(at, &symbol)| last_seen.insert(symbol, at)).collect();
        Self {
            body,
            optional: body.iter().copied().map(may_vanish).collect(),
            previous_same,
            kept: Vec::new(),
            positions: Vec::new(),
            has_begun: false,
        }
    }

    /// Counts without writing any body, and stops once there are more than `enough` of them.
    pub(crate) fn size(&self, enough: usize) -> BodyCount {
        let appended = |(bodies, symbols): (u64, u64)| (bodies, symbols + bodies);
        let mut by_prefix: Vec<(u64, u64)> = vec![(1, 0)];
        let mut run_start = 0;
        for at in 0..self.body.len() {
            let without = by_prefix[at];
            if without.0 > enough as u64 {
                break;
            }
            let with = appended(without);
            if !self.optional[at] {
                run_start = at + 1;
                by_prefix.push(with);
                continue;
            }
            // Whatever ended in this symbol at its previous position would be counted twice.
            let twice = match self.previous_same[at] {
                Some(previous) if previous >= run_start => appended(by_prefix[previous]),
                _ => (0, 0),
            };
            by_prefix.push((without.0 + with.0 - twice.0, without.1 + with.1 - twice.1));
        }
        let (bodies, symbols) = by_prefix[by_prefix.len() - 1];
        BodyCount {
            bodies: bodies as usize,
            symbols: usize::try_from(symbols).unwrap_or(usize::MAX),
        }
    }

    /// The next body, from the whole one down to the shortest.
    pub(crate) fn next_body(&mut self) -> Option<&[Symbol]> {
        let first_candidate = if self.has_begun { self.drop_last_optional()? + 1 } else { 0 };
        self.has_begun = true;
        for candidate in first_candidate..self.body.len() {
            let gap_start = self.positions.last().map_or(0, |&last| last + 1);
            if self.previous_same[candidate].is_none_or(|previous| previous < gap_start) {
                self.positions.push(candidate);
                self.kept.push(self.body[candidate]);
            }
        }
        Some(&self.kept)
    }

    /// Backs up past the last kept symbol that may vanish instead, and returns its position.
    fn drop_last_optional(&mut self) -> Option<usize> {
        loop {
            let last = self.positions.pop()?;
            self.kept.pop();
            if self.optional[last] {
                return Some(last);
            }
        }
    }
}
