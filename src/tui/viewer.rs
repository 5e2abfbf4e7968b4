//! A recording being played. It runs in a terminal emulator, so none of its escape sequences reach the real one.

use std::num::NonZero;
use std::ops::Range;
use std::time::Duration;

use ratatui::layout::Size;
use vt100::{Parser, Screen};

use super::keys::Command;
use crate::input::{Cast, CastEvent};
use crate::picture::Scroll;

const SPEEDS: [f64; 7] = [0.25, 0.5, 1.0, 2.0, 4.0, 8.0, 16.0];
/// Events closer together than this are one change of the screen, and so one frame.
const ONE_FRAME: Duration = Duration::from_millis(8);
/// The screens that are kept to go back from hold at most this many cells together.
const CHECKPOINT_CELLS: usize = 1 << 20;

pub struct Viewer {
    cast: Cast,
    /// The events of each frame.
    frames: Vec<Range<usize>>,
    emulator: Parser,
    /// How many frames the emulator has been given.
    shown: usize,
    /// The screen after some frames, with their number.
    checkpoints: Vec<(usize, Screen)>,
    /// While playing, the time into the recording.
    playing: Option<Duration>,
    speed: usize,
    pub scroll: Scroll,
}

fn cells(count: u16) -> NonZero<u16> {
    NonZero::new(count).unwrap_or(NonZero::<u16>::MIN)
}

impl Viewer {
    /// Paused on the first frame.
    pub fn new(cast: Cast) -> Self {
        let mut frames: Vec<Range<usize>> = Vec::new();
        for (index, (time, event)) in cast.events.iter().enumerate() {
            match frames.last_mut() {
                Some(frame)
                    if matches!(event, CastEvent::Marker(_))
                        || *time < cast.events[frame.start].0 + ONE_FRAME =>
                {
                    frame.end = index + 1
                }
                _ => frames.push(index..index + 1),
            }
        }
        let emulator = Parser::new(cells(cast.size.1), cells(cast.size.0), 0);
        let checkpoints = vec![(0, emulator.screen().clone())];
        let mut viewer = Self {
            cast,
            frames,
            emulator,
            shown: 0,
            checkpoints,
            playing: None,
            speed: 2,
            scroll: Scroll::default(),
        };
        viewer.go_to(1);
        viewer
    }

    /// The size that shows the first frame whole, with a line under it.
    pub fn size(&self) -> Size {
        Size::new(self.cast.size.0, self.cast.size.1 + 1)
    }

    pub fn screen(&self) -> &Screen {
        self.emulator.screen()
    }

    /// The frame on show, counted from 1, and how many there are.
    pub fn place(&self) -> (usize, usize) {
        (self.shown, self.frames.len())
    }

    /// When a frame, counted from 1, appears.
    pub fn time_of(&self, frame: usize) -> Duration {
        self.cast.events[self.frames[frame - 1].start].0
    }

    pub fn pace(&self) -> (bool, f64) {
        (self.playing.is_some(), SPEEDS[self.speed])
    }

    /// Each marker's frame and label.
    pub fn markers(&self) -> impl DoubleEndedIterator<Item = (usize, &str)> {
        self.frames.iter().enumerate().flat_map(|(index, frame)| {
            self.cast.events[frame.clone()].iter().filter_map(move |(_, event)| {
                if let CastEvent::Marker(label) = event { Some((index + 1, label.as_str())) } else { None }
            })
        })
    }

    pub fn go_to(&mut self, frame: usize) {
        let frame = frame.clamp(1, self.frames.len());
        if frame < self.shown {
            let (shown, screen) =
                &self.checkpoints[self.checkpoints.partition_point(|(shown, _)| *shown <= frame) - 1];
            self.emulator = Parser::new(cells(1), cells(1), 0);
            (self.shown, *self.emulator.screen_mut()) = (*shown, screen.clone());
        }
        while self.shown < frame {
            for (_, event) in &self.cast.events[self.frames[self.shown].clone()] {
                match event {
                    CastEvent::Output(text) => self.emulator.process(text.as_bytes()),
                    CastEvent::Resize(columns, rows) => {
                        self.emulator.screen_mut().set_size(cells(*rows), cells(*columns))
                    }
                    CastEvent::Marker(_) => {}
                }
            }
            self.shown += 1;
            self.keep_checkpoint();
        }
    }

    /// A screen is kept only after a frame that does not end inside an escape sequence, whose rest would be lost.
    fn keep_checkpoint(&mut self) {
        let (rows, columns) = self.screen().size();
        let spacing = (self.frames.len() * usize::from(rows.get()) * usize::from(columns.get())
            / CHECKPOINT_CELLS)
            .max(50);
        let ends_whole = |text: &str| {
            text.rsplit_once('\x1b').is_none_or(|(_, last)| {
                last.starts_with('[') && last[1..].contains(|c: char| c.is_ascii_alphabetic())
            })
        };
        let is_safe = self.cast.events[self.frames[self.shown - 1].clone()]
            .iter()
            .all(|(_, event)| !matches!(event, CastEvent::Output(text) if !ends_whole(text)));
        if is_safe && self.checkpoints.last().is_some_and(|(shown, _)| self.shown >= shown + spacing) {
            self.checkpoints.push((self.shown, self.screen().clone()));
        }
    }

    fn jump(&mut self, frame: usize) {
        self.playing = None;
        self.go_to(frame);
    }

    pub fn obey(&mut self, command: Command) {
        let marked = |later: bool| {
            let mut frames = self.markers().map(|(frame, _)| frame);
            if later {
                frames.find(|&frame| frame > self.shown).unwrap_or(usize::MAX)
            } else {
                frames.rfind(|&frame| frame < self.shown).unwrap_or(1)
            }
        };
        match command {
            Command::Forward => self.jump(self.shown + 1),
            Command::Backward => self.jump(self.shown - 1),
            Command::NextPhase | Command::PreviousPhase => self.jump(marked(command == Command::NextPhase)),
            Command::First => self.jump(1),
            Command::Last => self.jump(usize::MAX),
            Command::Play if self.playing.is_some() => self.playing = None,
            Command::Play => {
                self.go_to(if self.shown == self.frames.len() { 1 } else { self.shown });
                self.playing = Some(self.time_of(self.shown));
            }
            Command::Faster => self.speed = (self.speed + 1).min(SPEEDS.len() - 1),
            Command::Slower => self.speed = self.speed.saturating_sub(1),
            Command::Up | Command::Down => self.scroll.down += if command == Command::Up { -1 } else { 1 },
            Command::PanLeft | Command::PanRight => {
                self.scroll.right += if command == Command::PanLeft { -8 } else { 8 }
            }
            _ => {}
        }
    }

    pub fn next_tick(&self) -> Option<Duration> {
        let now = self.playing.filter(|_| self.shown < self.frames.len())?;
        Some(
            self.time_of(self.shown + 1)
                .saturating_sub(now)
                .div_f64(SPEEDS[self.speed])
                .max(Duration::from_millis(1)),
        )
    }

    pub fn tick(&mut self, elapsed: Duration) {
        let Some(now) = self.playing.map(|time| time + elapsed.mul_f64(SPEEDS[self.speed])) else { return };
        self.go_to(self.frames.partition_point(|frame| self.cast.events[frame.start].0 <= now));
        self.playing = (self.shown < self.frames.len()).then_some(now);
    }
}
