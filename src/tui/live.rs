//! A recording of what happens on the terminal, with its real timing.

use std::fs::File;
use std::io::{self, BufWriter};
use std::time::{Duration, Instant};

use ratatui::buffer::Buffer;

use crate::error::{Result, Warnings};
use crate::export::file::{self, Draft, IfExists};
use crate::export::recording::{Medium, Recorder};

/// The last screen stays at least this long.
const FINAL_HOLD: Duration = Duration::from_secs(1);

pub struct LiveRecording {
    pub path: String,
    recorder: Box<dyn Recorder>,
    /// A cast plays however early it ends, so it is written in place. A GIF takes its name when it is whole.
    draft: Option<Draft>,
    started: Instant,
    last_frame: Duration,
}

impl LiveRecording {
    pub fn start(path: &str, medium: Medium, if_exists: IfExists) -> Result<Self> {
        file::check_free(path, if_exists)?;
        let open = || -> io::Result<(File, Option<Draft>)> {
            match (medium, if_exists) {
                (Medium::Cast, IfExists::Replace) => Ok((File::create(path)?, None)),
                (Medium::Cast, IfExists::Refuse) => Ok((File::create_new(path)?, None)),
                (Medium::Gif(_), _) => {
                    Draft::new(path, if_exists).and_then(|draft| Ok((draft.file()?, Some(draft))))
                }
            }
        };
        let (out, draft) = open().map_err(|cause| file::unwritable(path, &cause))?;
        Ok(Self {
            path: path.to_owned(),
            recorder: medium.recorder(BufWriter::new(out)),
            draft,
            started: Instant::now(),
            last_frame: Duration::ZERO,
        })
    }

    pub fn frame(&mut self, screen: &Buffer, phase: Option<&str>) -> Result<()> {
        self.last_frame = self.started.elapsed();
        self.recorder
            .frame(self.last_frame, screen, phase)
            .map_err(|cause| file::unwritable(&self.path, &cause))
    }

    pub fn finish(self) -> Result<Warnings> {
        let finished = self.recorder.finish(self.started.elapsed().max(self.last_frame + FINAL_HOLD));
        finished
            .and_then(|warnings| self.draft.map_or(Ok(()), Draft::keep).map(|()| warnings))
            .map_err(|cause| file::unwritable(&self.path, &cause))
    }
}
