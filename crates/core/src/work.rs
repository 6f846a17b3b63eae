//! Work that can be put down and picked up again.
//!
//! The reader and the phases are `async` only so that they can pause in the middle of a loop. They
//! wait for nothing, and need no runtime.

use std::pin::{Pin, pin};
use std::task::{Context, Poll, Waker};

pub struct Work<T>(Pin<Box<dyn Future<Output = T>>>);

impl<T> Work<T> {
    pub fn new(work: impl Future<Output = T> + 'static) -> Self {
        Self(Box::pin(work))
    }

    /// Works up to the next pause. Once this has given the result, it must not be called again.
    pub fn advance(&mut self) -> Option<T> {
        resume(self.0.as_mut())
    }
}

impl<T> std::fmt::Debug for Work<T> {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.write_str("Work")
    }
}

fn resume<T>(work: Pin<&mut dyn Future<Output = T>>) -> Option<T> {
    match work.poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(result) => Some(result),
        Poll::Pending => None,
    }
}

/// Does all of the work at once.
pub(crate) fn finish<T>(work: impl Future<Output = T>) -> T {
    let mut work = pin!(work);
    loop {
        if let Some(result) = resume(work.as_mut()) {
            return result;
        }
    }
}

/// Hands control back to the caller of [`Work::advance`], if it is time to.
pub(crate) fn pause_if(mut is_due: bool) -> impl Future<Output = ()> {
    std::future::poll_fn(
        move |_| if std::mem::take(&mut is_due) { Poll::Pending } else { Poll::Ready(()) },
    )
}
