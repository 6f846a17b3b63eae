//! Runs long work in slices, so that the page stays alive and the work can be cancelled.

use crate::widgets::{button, div};
use gloo::timers::callback::Timeout;
use std::cell::{Cell, Ref, RefCell};
use std::rc::Rc;
use yew::prelude::*;

/// Long enough that course-sized work is done before the first paint, even on a cold start.
const FIRST_SLICE_MILLISECONDS: f64 = 40.0;
const SLICE_MILLISECONDS: f64 = 20.0;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Status {
    Running,
    Cancelled,
    Done,
}

struct Runner {
    /// Does a little of the work, and says whether more remains.
    advance: Box<dyn Fn() -> bool>,
    status: Cell<Status>,
}

impl Runner {
    fn run_slice(&self, milliseconds: f64) {
        let deadline = js_sys::Date::now() + milliseconds;
        while self.status.get() == Status::Running && js_sys::Date::now() < deadline {
            if !(self.advance)() {
                self.status.set(Status::Done);
            }
        }
    }
}

pub struct Job<W> {
    work: Rc<RefCell<W>>,
    runner: Rc<Runner>,
    redraw: UseForceUpdateHandle,
}

impl<W> Job<W> {
    /// The work as far as it has come.
    pub fn work(&self) -> Ref<'_, W> {
        self.work.borrow()
    }

    pub fn is_done(&self) -> bool {
        self.runner.status.get() == Status::Done
    }

    /// A line with Cancel or Resume while the work is unfinished; nothing afterwards.
    pub fn progress(&self, doing: &str, fraction: f64) -> Html {
        progress(&self.runner, &self.redraw, doing, fraction)
    }
}

fn progress(
    runner: &Rc<Runner>,
    redraw: &UseForceUpdateHandle,
    doing: &str,
    fraction: f64,
) -> Html {
    let (label, next, text) = match runner.status.get() {
        Status::Done => return Html::default(),
        Status::Running => ("Cancel", Status::Cancelled, format!("{doing}…")),
        Status::Cancelled => ("Resume", Status::Running, format!("Cancelled: {doing}.")),
    };
    let (runner, redraw) = (runner.clone(), redraw.clone());
    let toggle = Callback::from(move |()| {
        runner.status.set(next);
        redraw.force_update();
    });
    let bar = html! { <progress max="100" value={((fraction * 100.0) as usize).to_string()} aria-label="Progress" /> };
    div("progress", [text.into(), bar, button("", label, toggle)])
}

/// Starts the work afresh whenever `inputs` change.
#[hook]
pub fn use_job<I: PartialEq + 'static, W: 'static>(
    inputs: I,
    begin: impl FnOnce(&I) -> W,
    advance: fn(&mut W) -> bool,
) -> Job<W> {
    let started = use_memo(inputs, |inputs| {
        let work = Rc::new(RefCell::new(begin(inputs)));
        let shared = work.clone();
        let runner = Rc::new(Runner {
            advance: Box::new(move || advance(&mut shared.borrow_mut())),
            status: Cell::new(Status::Running),
        });
        runner.run_slice(FIRST_SLICE_MILLISECONDS);
        (work, runner)
    });
    let redraw = use_slices(started.1.clone());
    Job { work: started.0.clone(), runner: started.1.clone(), redraw }
}

#[hook]
fn use_slices(runner: Rc<Runner>) -> UseForceUpdateHandle {
    let redraw = use_force_update();
    let after_slice = redraw.clone();
    use_effect(move || {
        let timer = (runner.status.get() == Status::Running).then(|| {
            Timeout::new(0, move || {
                runner.run_slice(SLICE_MILLISECONDS);
                after_slice.force_update();
            })
        });
        move || drop(timer)
    });
    redraw
}
