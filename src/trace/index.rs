//! One pass over a run that leaves checkpoints behind, so that any step is a short replay away.

use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError, Weak};
use std::time::{Duration, Instant};

use super::{Cursor, Extent, without_panic};
use crate::error::Result;
use crate::trace::PhaseStart;

/// The memory that checkpoints may take together, apart from their logs.
const BUDGET: usize = 32 << 20;
/// Checkpoints are spaced by the time it takes to replay between them, since steps differ a
/// thousandfold in cost. They are no closer than this, since each copies the ends of its logs.
const LEAST_GAP: Duration = Duration::from_micros(1200);
/// In a long run, that gap grows to this.
const LONG_RUN_GAP: Duration = Duration::from_micros(2500);
/// The clock is read, and progress published, about this often.
const BATCH_TIME: Duration = Duration::from_micros(200);

/// What the pass has found so far.
pub struct Index {
    pub extent: Extent,
    /// The time that it has taken.
    pub time: Duration,
    /// In order of step. The first is step 1, and once the run has ended well the last is its last.
    pub checkpoints: Vec<Checkpoint>,
}

pub struct Checkpoint {
    pub state: Arc<dyn Cursor>,
    /// The time that it takes to step here from the first.
    pub time: Duration,
    bytes: usize,
}

impl Checkpoint {
    fn of(state: &dyn Cursor, time: Duration) -> Self {
        Self { state: state.duplicate().into(), time, bytes: state.footprint() }
    }
}

/// What a checkpoint is worth if there would be such a `gap` without it. Long waits count for much more.
fn worth(gap: Duration, bytes: usize) -> f64 {
    gap.as_secs_f64().powi(3) / bytes.max(1) as f64
}

impl Index {
    /// Drops the checkpoint that is worth least if the budget is used up, and returns its worth.
    fn thin(&mut self) -> Option<f64> {
        if self.checkpoints.iter().map(|kept| kept.bytes).sum::<usize>() <= BUDGET {
            return None;
        }
        let worths = self
            .checkpoints
            .array_windows()
            .map(|[before, kept, after]| worth(after.time - before.time, kept.bytes));
        let (place, least) = (1..).zip(worths).min_by(|one, other| one.1.total_cmp(&other.1))?;
        self.checkpoints.remove(place);
        Some(least)
    }
}

pub struct SharedIndex {
    index: Mutex<Index>,
    pub ended: Condvar,
}

impl SharedIndex {
    pub fn new(first: &dyn Cursor) -> Self {
        let extent = Extent { steps: 1, phases: vec![PhaseStart::at(first)], end: None };
        let index =
            Index { extent, time: Duration::ZERO, checkpoints: vec![Checkpoint::of(first, Duration::ZERO)] };
        Self { index: Mutex::new(index), ended: Condvar::new() }
    }

    pub fn lock(&self) -> MutexGuard<'_, Index> {
        self.index.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Runs `state` to its end, or until nobody holds the index any more.
pub fn build(state: Box<dyn Cursor>, shared: &Weak<SharedIndex>) {
    let end = without_panic(|| run(state, shared));
    if let Some(shared) = shared.upgrade() {
        shared.lock().extent.end = Some(end);
        shared.ended.notify_all();
    }
}

fn run(mut state: Box<dyn Cursor>, shared: &Weak<SharedIndex>) -> Result<()> {
    let (mut time, mut gap, mut least_worth, mut batch) = (Duration::ZERO, Duration::ZERO, 0.0, 1);
    while let Some(shared) = shared.upgrade() {
        let (phase, started) = (PhaseStart::at(state.as_ref()), Instant::now());
        let outcome = state.advance_in_phase(batch);
        let took = started.elapsed();
        batch = if took < BATCH_TIME { batch * 2 } else { batch.div_ceil(2) };
        (time, gap) = (time + took, gap + took);

        // The gap after a checkpoint will be about as long as the one before it.
        let least_gap = (time / 400).clamp(LEAST_GAP, LONG_RUN_GAP);
        let is_worth_it = || gap >= least_gap && worth(2 * gap, state.footprint()) >= least_worth;
        let is_due = outcome == Ok(false) || (outcome.is_ok() && is_worth_it());
        let checkpoint = is_due.then(|| Checkpoint::of(state.as_ref(), time));
        let mut index = shared.lock();
        (index.extent.steps, index.time) = (state.number(), time);
        if outcome.is_ok() && !phase.holds(state.as_ref()) {
            index.extent.phases.push(PhaseStart::at(state.as_ref()));
            batch = 1;
        }
        if let Some(checkpoint) = checkpoint {
            index.checkpoints.push(checkpoint);
            gap = Duration::ZERO;
            while let Some(dropped) = index.thin() {
                least_worth = dropped;
            }
        }
        if !outcome? {
            break;
        }
    }
    Ok(())
}
