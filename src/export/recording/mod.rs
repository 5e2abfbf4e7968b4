//! Screens over time, as an asciicast or a GIF.

mod cast;
mod gif;
mod glyphs;

use std::io::{self, Write};
use std::time::Duration;

use ratatui::buffer::Buffer;

pub use self::gif::Theme;
use crate::error::{Result, Warnings, bail};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Medium {
    Cast,
    Gif(Theme),
}

impl Medium {
    /// By the file's ending.
    pub fn of(path: &str, theme: Theme) -> Result<Self> {
        match path.rsplit_once('.').map(|(_, ending)| ending.to_lowercase()).as_deref() {
            Some("cast") => Ok(Self::Cast),
            Some("gif") => Ok(Self::Gif(theme)),
            _ => {
                bail!("{path} does not say what kind of recording to make"; "End its name in .cast or .gif.")
            }
        }
    }

    pub fn recorder<'a>(self, out: impl Write + 'a) -> Box<dyn Recorder + 'a> {
        match self {
            Self::Cast => Box::new(cast::CastRecorder::new(out)),
            Self::Gif(theme) => Box::new(gif::GifRecorder::new(out, theme)),
        }
    }
}

/// Times are from the start of the recording, and never go back.
pub trait Recorder {
    /// What is on screen from this time on, and the phase that it is in.
    fn frame(&mut self, at: Duration, screen: &Buffer, phase: Option<&str>) -> io::Result<()>;

    /// Holds the last screen up to this time.
    fn finish(self: Box<Self>, at: Duration) -> io::Result<Warnings>;
}
