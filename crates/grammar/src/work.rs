//! Work that can be put down and picked up again, so that no input freezes a page.

use std::pin::Pin;
use std::task::{Context, Poll, Waker};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub enum Status {
    Unfinished,
    /// There is a result, or a refusal.
    Finished,
}

/// Whatever can take long. The value holds its own result.
pub trait Pausable {
    /// Does a few milliseconds of the work. Finished work stays as it is.
    fn advance(&mut self) -> Status;

    /// A rough share of the work that is done, from 0 to 1, if that can be told.
    fn progress(&self) -> Option<f64> {
        None
    }

    /// Does all of the work at once.
    #[must_use]
    fn finish(mut self) -> Self
    where
        Self: Sized,
    {
        while self.advance() == Status::Unfinished {}
        self
    }
}

/// Work that may be absent.
impl<W: Pausable> Pausable for Option<W> {
    fn advance(&mut self) -> Status {
        self.as_mut().map_or(Status::Finished, W::advance)
    }

    fn progress(&self) -> Option<f64> {
        self.as_ref()?.progress()
    }
}

/// An `async` function as pausable work.
///
/// The reader and the phases are `async` only so that they can pause in the middle of a loop. They
/// wait for nothing, and need no runtime.
pub enum AsyncJob<T> {
    Running(Pin<Box<dyn Future<Output = T>>>),
    Finished(T),
}

impl<T> AsyncJob<T> {
    pub fn new(work: impl Future<Output = T> + 'static) -> Self {
        Self::Running(Box::pin(work))
    }

    pub fn result(&self) -> Option<&T> {
        match self {
            Self::Running(_) => None,
            Self::Finished(result) => Some(result),
        }
    }
}

impl<T> Pausable for AsyncJob<T> {
    fn advance(&mut self) -> Status {
        if let Self::Running(work) = self {
            match resume(work.as_mut()) {
                Poll::Pending => return Status::Unfinished,
                Poll::Ready(result) => *self = Self::Finished(result),
            }
        }
        Status::Finished
    }
}

impl<T> std::fmt::Debug for AsyncJob<T> {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.write_str("Work")
    }
}

/// Runs an `async` function up to its next pause.
pub fn resume<T>(work: Pin<&mut (dyn Future<Output = T> + '_)>) -> Poll<T> {
    work.poll(&mut Context::from_waker(Waker::noop()))
}

/// Runs an `async` function through all of its pauses.
pub fn block_on<T>(work: impl Future<Output = T>) -> T {
    let mut work = std::pin::pin!(work);
    loop {
        if let Poll::Ready(result) = resume(work.as_mut()) {
            return result;
        }
    }
}

/// Does pausable work as a part of an `async` function.
pub async fn run_to_end<W: Pausable>(mut work: W) -> W {
    while work.advance() == Status::Unfinished {
        pause_if(true).await;
    }
    work
}

pub async fn pause() {
    pause_if(true).await
}

/// Hands control back to the caller of [`Pausable::advance`], if it is time to.
pub fn pause_if(mut is_due: bool) -> impl Future<Output = ()> {
    std::future::poll_fn(
        move |_| if std::mem::take(&mut is_due) { Poll::Pending } else { Poll::Ready(()) },
    )
}

/// An allowance counted in work and not in time, so that a result is the same on every machine.
/// A unit is about one look-up in a table. Whatever runs out returns `None`.
pub struct Budget {
    left: usize,
    since_pause: usize,
}

impl Budget {
    const BETWEEN_PAUSES: usize = 200_000;
    /// Work that cannot pause is given up after this much, so that it cannot freeze a page.
    const MAX_WITHOUT_PAUSE: usize = 12_000_000;

    pub fn new(units: usize) -> Self {
        Self { left: units, since_pause: 0 }
    }

    #[must_use]
    pub fn spend(&mut self, units: usize) -> Option<()> {
        self.left = self.left.saturating_sub(units);
        self.since_pause = self.since_pause.saturating_add(units);
        (self.left > 0 && self.since_pause < Self::MAX_WITHOUT_PAUSE).then_some(())
    }

    pub fn left(&self) -> usize {
        self.left
    }

    /// For work that is not `async`, and pauses by returning.
    pub fn note_pause(&mut self) {
        self.since_pause = 0;
    }

    /// Pauses, if enough has been done since the last pause.
    pub fn pause_if_due(&mut self) -> impl Future<Output = ()> + use<> {
        let is_due = self.since_pause > Self::BETWEEN_PAUSES;
        if is_due {
            self.note_pause();
        }
        pause_if(is_due)
    }
}
