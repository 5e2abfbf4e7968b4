//! A computation on a thread of its own, which ends in an error rather than in silence if it panics.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use crate::error::{Result, error};

/// Dropping it gives up the outcome. The thread then runs to its end unheard.
pub struct Job<T>(Receiver<Result<T>>);

impl<T: Send + 'static> Job<T> {
    pub fn start(compute: impl FnOnce() -> Result<T> + Send + 'static) -> Self {
        let (sender, outcome) = mpsc::channel();
        std::thread::spawn(move || sender.send(without_panic(compute)).is_ok());
        Self(outcome)
    }

    /// Waits for at most `patience`. The outcome is given only once.
    pub fn outcome(&self, patience: Duration) -> Option<Result<T>> {
        self.0.recv_timeout(patience).ok()
    }
}

pub fn without_panic<T>(compute: impl FnOnce() -> Result<T>) -> Result<T> {
    catch_unwind(AssertUnwindSafe(compute)).unwrap_or_else(|panic| {
        let said = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        Err(error!("bitstep met a fault of its own: {}", said.unwrap_or("it gave no cause"); "Please report it, with the command that you ran."))
    })
}
