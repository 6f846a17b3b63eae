//! The address is written within a browser's limits, and always ends up right.

use cfg_tutor_state::address::{AddressQueue, HistoryEntry, Refused};
use cfg_tutor_state::link::{Link, StepNumber};

/// A browser's history, with the time of each try at writing it.
#[derive(Default)]
struct Browser {
    queue: AddressQueue,
    history: Vec<StepNumber>,
    tries: Vec<f64>,
    refuses_until: f64,
}

impl Browser {
    fn flush(&mut self, now: f64) -> Option<f64> {
        self.queue.flush(now, |link, entry| {
            self.tries.push(now);
            if now < self.refuses_until {
                return Err(Refused);
            }
            if entry == HistoryEntry::Current {
                self.history.pop();
            }
            self.history.push(link.step);
            Ok(())
        })
    }

    fn go(&mut self, now: f64, step: usize, entry: HistoryEntry) {
        self.queue.add(Link { step: StepNumber::Number(step), ..Link::default() }, entry);
        self.flush(now);
    }

    fn settle(&mut self, mut now: f64) {
        while let Some(wait) = self.flush(now) {
            now += wait;
        }
    }
}

#[test]
fn two_minutes_of_fast_input_stay_under_safaris_limit_and_lose_no_entry() {
    for visit_every in [3, 50, 5000] {
        let mut browser = Browser::default();
        for step in 1..4000 {
            let entry =
                if step % visit_every == 0 { HistoryEntry::New } else { HistoryEntry::Current };
            browser.go(step as f64 * 30.0, step, entry);
        }
        browser.settle(120_000.0);
        assert!(browser.tries.windows(100).all(|tries| tries[99] - tries[0] > 30_000.0));
        let last_of_each = (visit_every - 1..3999).step_by(visit_every).chain([3999]);
        assert_eq!(browser.history, last_of_each.map(StepNumber::Number).collect::<Vec<_>>());
    }
}

#[test]
fn a_new_entry_does_not_wait_behind_a_burst() {
    let mut browser = Browser::default();
    for step in 0..=200 {
        browser.go(0.0, step, HistoryEntry::Current);
    }
    browser.go(0.0, 0, HistoryEntry::New);
    assert_eq!(browser.history, [StepNumber::Number(200), StepNumber::Number(0)]);
}

#[test]
fn a_refused_write_is_tried_again_ever_more_rarely() {
    let mut browser = Browser { refuses_until: 30_000.0, ..Browser::default() };
    browser.go(0.0, 7, HistoryEntry::Current);
    browser.settle(0.0);
    assert_eq!(browser.history, [StepNumber::Number(7)]);
    assert!(browser.tries.len() < 10);
}
