//! What a form says of its input while that is being typed.

use std::time::Duration;

use crate::error::{Error, Result, Warnings};
use crate::input::Kind;
use crate::problem::Problem;
use crate::scene::Text;
use crate::trace::Job;

/// More than this, typed or in a file, is too much to read again at every key.
const MOST_BYTES: usize = 1 << 16;

pub enum Preview {
    Read {
        reading: Text,
        warnings: Warnings,
    },
    /// Nothing has been typed, and Enter runs the sample that this describes.
    Sample(Text),
    /// It is large, or comes from a pipe, so it is read only on Enter.
    Postponed,
    /// It is being read on another thread.
    Coming(Job<Self>),
    /// It could not run as it stands, which is usual halfway through typing.
    Unready(Error),
    /// Enter was pressed, and it could not run.
    Refused(Error),
}

impl Preview {
    /// It is to be waited for with `settle`.
    pub fn start(problem: Result<Problem>) -> Self {
        Self::Coming(Job::start(|| Ok(Self::of(problem))))
    }

    pub fn settle(&mut self, patience: Duration) {
        if let Self::Coming(job) = self
            && let Some(outcome) = job.outcome(patience)
        {
            *self = outcome.unwrap_or_else(Self::Unready);
        }
    }

    pub fn is_coming(&self) -> bool {
        matches!(self, Self::Coming(_))
    }

    pub fn of(problem: Result<Problem>) -> Self {
        let read = |problem: Problem| {
            if !problem.stages().iter().all(is_quick_to_read) {
                return Ok(Self::Postponed);
            }
            let run = problem.start()?;
            Ok(Self::Read { reading: run.problem.reading()?, warnings: run.warnings })
        };
        problem.and_then(read).unwrap_or_else(Self::Unready)
    }

    pub fn error(&self) -> Option<&Error> {
        if let Self::Unready(error) | Self::Refused(error) = self { Some(error) } else { None }
    }
}

fn is_quick_to_read(stage: &Problem) -> bool {
    stage.settings.given().all(|(option, value)| match option.kind {
        Kind::Path if value == "-" => false,
        // Opening a pipe or a device may wait for ever. A folder or a missing file fails at once.
        Kind::Path => std::fs::metadata(value)
            .map_or(true, |about| about.is_dir() || about.is_file() && about.len() <= MOST_BYTES as u64),
        _ => value.len() <= MOST_BYTES,
    })
}
