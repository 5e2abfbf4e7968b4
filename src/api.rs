//! What other programs may rely on: running a problem, and iterating and seeking its steps.

use std::sync::Arc;

use crate::error::Error;
use crate::export::{Solved, json};
use crate::problem::{Problem, Run};
use crate::trace::{Cursor, Timeline};

/// A problem worked to its end, any step of which can be reached at once.
pub struct Trace {
    run: Run,
    timeline: Timeline,
    last: Arc<dyn Cursor>,
}

/// One step of a [`Trace`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    number: usize,
    phase: &'static str,
    narration: String,
}

impl Trace {
    /// Works the problem that these arguments describe: an algorithm's command, then its input and options.
    ///
    /// # Errors
    ///
    /// Whatever the command would refuse, and options about output such as `--format`.
    pub fn new(args: impl IntoIterator<Item = impl Into<String>>) -> Result<Self, Error> {
        let run = Problem::from_args(&args.into_iter().map(Into::into).collect::<Vec<_>>())?.start()?;
        let timeline = Timeline::new(run.first.duplicate());
        Ok(Self { last: timeline.last()?, run, timeline })
    }

    /// How many steps there are; at least one.
    pub fn step_count(&self) -> usize {
        self.last.number()
    }

    /// The step with this number, counted from 1.
    pub fn step(&mut self, number: usize) -> Option<Step> {
        self.timeline.seek(number);
        Some(Step::of(self.timeline.state())).filter(|step| step.number == number)
    }

    /// Every step in turn.
    pub fn steps(&self) -> impl Iterator<Item = Step> + use<> {
        let mut state = self.run.first.duplicate();
        let first = Step::of(state.as_ref());
        std::iter::once(first)
            .chain(std::iter::from_fn(move || state.advance(1).ok()?.then(|| Step::of(state.as_ref()))))
    }

    /// The report that `--format json` prints.
    pub fn report_json(&self) -> String {
        let mut report = Vec::new();
        json::report(&Solved::new(&self.run, self.last.as_ref()), &mut report)
            .expect("writing to memory does not fail");
        String::from_utf8(report).expect("JSON is UTF-8")
    }
}

impl Step {
    fn of(state: &dyn Cursor) -> Self {
        Self { number: state.number(), phase: state.phase(), narration: state.narration().to_string() }
    }

    /// Its place in the run, counted from 1.
    pub fn number(&self) -> usize {
        self.number
    }

    /// The stretch of the run it belongs to, such as `merge`.
    pub fn phase(&self) -> &str {
        self.phase
    }

    /// What happened and why. It is prose for people, and its wording may change.
    pub fn narration(&self) -> &str {
        &self.narration
    }
}
