//! A place in a run that can move to any step.

use std::ops::RangeInclusive;
use std::sync::{Arc, PoisonError};
use std::time::Duration;

use super::index::{self, SharedIndex};
use super::{Cursor, Phase};
use crate::error::Result;

/// How far a run is known to go.
#[derive(Clone, Debug)]
pub struct Extent {
    pub steps: usize,
    pub phases: Vec<PhaseStart>,
    /// How the run ended; nothing while it is still being indexed.
    pub end: Option<Result<()>>,
}

impl Extent {
    /// The steps of each phase of a stage that has been reached.
    pub fn phases_of(&self, stage: usize) -> Vec<RangeInclusive<usize>> {
        let ends = self.phases.iter().skip(1).map(|next| next.step - 1).chain([self.steps]);
        self.phases
            .iter()
            .zip(ends)
            .filter(|(phase, _)| phase.stage == stage)
            .map(|(phase, end)| phase.step..=end)
            .collect()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PhaseStart {
    pub stage: usize,
    pub name: Phase,
    pub step: usize,
}

impl PhaseStart {
    /// The phase of this state, taken to start at it.
    pub fn at(state: &dyn Cursor) -> Self {
        Self { stage: state.stage(), name: state.phase(), step: state.number() }
    }

    pub fn holds(&self, state: &dyn Cursor) -> bool {
        (self.stage, self.name) == (state.stage(), state.phase())
    }
}

/// The run is indexed on a thread of its own. Every step found so far can be reached meanwhile.
pub struct Timeline {
    state: Box<dyn Cursor>,
    index: Arc<SharedIndex>,
}

impl Timeline {
    pub fn new(first: Box<dyn Cursor>) -> Self {
        let index = Arc::new(SharedIndex::new(first.as_ref()));
        let (runner, shared) = (first.duplicate(), Arc::downgrade(&index));
        std::thread::spawn(move || index::build(runner, &shared));
        Self { state: first, index }
    }

    /// Another place in the same run, which shares its index.
    pub fn branch(&self) -> Self {
        Self { state: self.state.duplicate(), index: Arc::clone(&self.index) }
    }

    /// Likewise at a step, or at the nearest one known.
    pub fn branch_at(&self, step: usize) -> Self {
        Self { state: self.state_at(step), index: Arc::clone(&self.index) }
    }

    pub fn state(&self) -> &(dyn Cursor + 'static) {
        self.state.as_ref()
    }

    pub fn extent(&self) -> Extent {
        self.index.lock().extent.clone()
    }

    /// Waits for the run's end to be found, for at most `patience`. Returns the run's fault if it has one.
    pub fn wait(&self, patience: Duration) -> Result<()> {
        let waited = self
            .index
            .ended
            .wait_timeout_while(self.index.lock(), patience, |index| index.extent.end.is_none());
        waited.unwrap_or_else(PoisonError::into_inner).0.extent.end.clone().unwrap_or(Ok(()))
    }

    pub fn first(&self) -> Arc<dyn Cursor> {
        Arc::clone(&self.index.lock().checkpoints[0].state)
    }

    /// The run's last state, once it has been found.
    pub fn last(&self) -> Result<Arc<dyn Cursor>> {
        self.wait(Duration::MAX)?;
        Ok(Arc::clone(&self.index.lock().checkpoints.last().expect("the first state is always kept").state))
    }

    /// The last checkpoint before those for which `is_past` holds, or else the first.
    fn checkpoint_before(&self, is_past: impl Fn(&dyn Cursor) -> bool) -> Arc<dyn Cursor> {
        let index = self.index.lock();
        let after = index.checkpoints.partition_point(|checkpoint| !is_past(checkpoint.state.as_ref()));
        Arc::clone(&index.checkpoints[after.saturating_sub(1)].state)
    }

    /// The state at a step, or at the nearest one known.
    pub fn state_at(&self, step: usize) -> Box<dyn Cursor> {
        let (step, checkpoint) = self.way_to(step);
        let mut state = checkpoint.as_deref().unwrap_or(self.state()).duplicate();
        replay(state.as_mut(), step);
        state
    }

    /// The nearest step known, and the checkpoint to start from unless this state is on the way there.
    fn way_to(&self, step: usize) -> (usize, Option<Arc<dyn Cursor>>) {
        let step = step.clamp(1, self.index.lock().extent.steps);
        let checkpoint = self.checkpoint_before(|checkpoint| checkpoint.number() > step);
        let is_on_the_way = (checkpoint.number()..=step).contains(&self.state.number());
        (step, (!is_on_the_way).then_some(checkpoint))
    }

    /// The longest that `state_at` should take for a step.
    pub fn time_to(&self, step: usize) -> Duration {
        let index = self.index.lock();
        let after = index.checkpoints.partition_point(|checkpoint| checkpoint.state.number() <= step);
        match &index.checkpoints[after.saturating_sub(1)..] {
            [before, ..] if before.state.number() >= step.min(index.extent.steps) => Duration::ZERO,
            [before, next, ..] => next.time - before.time,
            [last] => index.time - last.time,
            [] => unreachable!("the first state is always kept"),
        }
    }

    /// Goes to a step, or to the nearest one known.
    pub fn seek(&mut self, step: usize) {
        let (step, checkpoint) = self.way_to(step);
        if let Some(checkpoint) = checkpoint {
            self.state = checkpoint.duplicate();
        }
        replay(self.state.as_mut(), step);
    }

    /// The first step known from which on something `holds`.
    pub fn first_step_where(&self, holds: impl Fn(&dyn Cursor) -> bool) -> Option<usize> {
        let known = self.index.lock().extent.steps;
        let found = self.checkpoint_before(&holds).find(|state| state.number() >= known || holds(state))?;
        holds(found.as_ref()).then(|| found.number())
    }
}

fn replay(state: &mut dyn Cursor, step: usize) {
    let reached = state.advance(step - state.number());
    debug_assert_eq!(reached, Ok(true), "a replay goes as the first pass went");
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::error::bail;
    use crate::scene::{Fact, Pane, Text, text};
    use crate::trace::{Examine, Explain, Machine, Product, Question, State};

    /// Sums 1, 2, 3, … and claims to be so large that checkpoints must be thinned all the time.
    #[derive(Clone)]
    struct Adder {
        count: usize,
        sum: usize,
        last: usize,
        fails: bool,
    }

    impl Machine for Adder {
        type Event = usize;

        fn step(&mut self) -> Result<Option<usize>> {
            if self.count == self.last {
                if self.fails {
                    assert!(self.last != 13, "unlucky");
                    bail!("broken");
                }
                return Ok(None);
            }
            self.count += 1;
            self.sum += self.count;
            Ok(Some(self.count))
        }

        fn footprint(&self) -> usize {
            10 << 20
        }
    }

    impl Explain for Adder {
        fn phase(&self, count: &usize) -> Phase {
            if *count < 1000 { "few" } else { "many" }
        }

        fn narrate(&self, _: &usize) -> Text {
            text!("{}", self.sum.to_string())
        }

        fn panes(&self, _: &usize) -> Vec<Pane<'_>> {
            Vec::new()
        }

        fn totals(&self) -> Vec<Fact> {
            Vec::new()
        }

        fn product(&self) -> Product<'_> {
            Product::default()
        }
    }

    impl Examine for Adder {
        fn questions(&self, _: &usize) -> Vec<Question<'_>> {
            Vec::new()
        }
    }

    fn timeline(last: usize, fails: bool) -> Timeline {
        Timeline::new(State::start(Adder { count: 0, sum: 0, last, fails }).unwrap())
    }

    #[test]
    fn a_long_run_keeps_few_checkpoints_and_reaches_every_step() {
        let mut timeline = timeline(2_000_000, false);
        assert_eq!(timeline.last().unwrap().number(), 2_000_000);
        let phases = timeline.extent().phases;
        assert!(phases.iter().map(|phase| (phase.name, phase.step)).eq([("few", 1), ("many", 1000)]));
        assert!(timeline.index.lock().checkpoints.len() <= 5);
        for step in [2_000_000, 1_999_999, 1, 777_777, 777_778, 12] {
            timeline.seek(step);
            assert_eq!(timeline.state().narration().to_string(), (step * (step + 1) / 2).to_string());
        }
    }

    #[test]
    fn a_panic_in_the_indexer_ends_the_run_with_an_error() {
        let error = timeline(13, true).last().err().unwrap().to_string();
        assert!(error.starts_with("bitstep met a fault of its own: unlucky"), "{error}");
    }

    #[test]
    fn a_faulty_run_can_be_stepped_up_to_its_fault() {
        let mut timeline = timeline(50, true);
        assert_eq!(timeline.wait(Duration::MAX).unwrap_err().to_string(), "broken");
        timeline.seek(usize::MAX);
        assert_eq!(timeline.state().number(), 50);
    }
}
