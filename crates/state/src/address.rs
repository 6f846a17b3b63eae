//! Decides when the address is written.
//!
//! Safari refuses a page that writes it more than 100 times in 30 seconds, and other browsers have
//! like limits. So a burst is free, and after it the latest link is written a little later.

use crate::link::Link;
use std::collections::VecDeque;

const BURST: f64 = 40.0;
/// With the burst, this makes fewer than 100 writes in any 30 seconds.
const MILLISECONDS_PER_WRITE: f64 = 520.0;
/// Writes that are kept for new entries, which must be there before the user presses Back.
const RESERVE: f64 = 4.0;
/// A sandboxed frame refuses for ever, so the waits after a refusal grow to this.
const MAX_WAIT: f64 = 8_000.0;

/// Which entry of the browser's history a link goes in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HistoryEntry {
    Current,
    New,
}

#[derive(Debug)]
pub struct Refused;

pub struct AddressQueue {
    waiting: VecDeque<(Link, HistoryEntry)>,
    /// How many writes may be made, as counted at `counted_at`.
    allowance: f64,
    counted_at: f64,
    wait_after_refusal: f64,
}

impl Default for AddressQueue {
    fn default() -> Self {
        Self {
            waiting: VecDeque::new(),
            allowance: BURST,
            counted_at: 0.0,
            wait_after_refusal: MILLISECONDS_PER_WRITE,
        }
    }
}

impl AddressQueue {
    pub fn add(&mut self, link: Link, entry: HistoryEntry) {
        match (self.waiting.back_mut(), entry) {
            (Some((outdated, _)), HistoryEntry::Current) => *outdated = link,
            _ => self.waiting.push_back((link, entry)),
        }
    }

    /// The latest link, if it is still to be written.
    pub fn unwritten(&self) -> Option<&Link> {
        self.waiting.back().map(|(link, _)| link)
    }

    /// The user has gone to another entry, which must not be written over.
    pub fn clear(&mut self) {
        self.waiting.clear();
    }

    /// Writes what may be written at `now`. If more is left, says how many milliseconds to wait.
    pub fn flush(
        &mut self,
        now: f64,
        mut write: impl FnMut(&Link, HistoryEntry) -> Result<(), Refused>,
    ) -> Option<f64> {
        let earned = (now - self.counted_at).max(0.0) / MILLISECONDS_PER_WRITE;
        self.allowance = (self.allowance + earned).min(BURST);
        self.counted_at = now;
        while let Some((link, entry)) = self.waiting.front() {
            let is_urgent = self.waiting.iter().any(|(_, entry)| *entry == HistoryEntry::New);
            let needed = if is_urgent { 1.0 } else { 1.0 + RESERVE };
            if self.allowance < needed {
                return Some(((needed - self.allowance) * MILLISECONDS_PER_WRITE).ceil());
            }
            self.allowance -= 1.0;
            if write(link, *entry).is_err() {
                self.wait_after_refusal = (2.0 * self.wait_after_refusal).min(MAX_WAIT);
                return Some(self.wait_after_refusal);
            }
            self.wait_after_refusal = MILLISECONDS_PER_WRITE;
            self.waiting.pop_front();
        }
        None
    }
}
