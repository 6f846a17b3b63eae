//! The different bodies that are left when some of a body's nullable variables vanish.
//!
//! Each is reached once, by always keeping the earliest occurrence that fits, so sixty copies of
//! one variable give sixty-one bodies and not 2⁶⁰.

use crate::grammar::Symbol;
use rustc_hash::FxHashMap;

pub(crate) struct Subsets<'a> {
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
    pub fn new(body: &'a [Symbol], may_vanish: &dyn Fn(Symbol) -> bool) -> Self {
        let mut last_seen = FxHashMap::default();
        let previous_same =
            body.iter().enumerate().map(|(at, &symbol)| last_seen.insert(symbol, at)).collect();
        Self {
            body,
            optional: body.iter().map(|&symbol| may_vanish(symbol)).collect(),
            previous_same,
            kept: Vec::new(),
            positions: Vec::new(),
            has_begun: false,
        }
    }

    /// How many bodies there are, and how many symbols they hold, without writing any.
    /// Counting stops once there are more than `enough` bodies.
    pub fn size(&self, enough: usize) -> (usize, usize) {
        let mut by_prefix: Vec<(u64, u64)> = vec![(1, 0)];
        let mut run_start = 0;
        for at in 0..self.body.len() {
            let (bodies, symbols) = by_prefix[at];
            if bodies > enough as u64 {
                break;
            }
            let appended = |(bodies, symbols): (u64, u64)| (bodies, symbols + bodies);
            let kept = appended((bodies, symbols));
            by_prefix.push(if self.optional[at] {
                // Whatever ended in this symbol at its previous position would be counted twice.
                let twice = self.previous_same[at]
                    .filter(|&p| p >= run_start)
                    .map_or((0, 0), |p| appended(by_prefix[p]));
                (bodies + kept.0 - twice.0, symbols + kept.1 - twice.1)
            } else {
                run_start = at + 1;
                kept
            });
        }
        let (bodies, symbols) = by_prefix[by_prefix.len() - 1];
        (bodies as usize, usize::try_from(symbols).unwrap_or(usize::MAX))
    }

    /// The next body, from the whole one down to the shortest.
    pub fn next_body(&mut self) -> Option<&[Symbol]> {
        let mut candidate = 0;
        // Back up to the last kept symbol that may vanish instead.
        while self.has_begun && candidate == 0 {
            let last = self.positions.pop()?;
            self.kept.pop();
            candidate = if self.optional[last] { last + 1 } else { 0 };
        }
        self.has_begun = true;
        for candidate in candidate..self.body.len() {
            let gap_start = self.positions.last().map_or(0, |&last| last + 1);
            if self.previous_same[candidate].is_none_or(|previous| previous < gap_start) {
                self.positions.push(candidate);
                self.kept.push(self.body[candidate]);
            }
        }
        Some(&self.kept)
    }
}
