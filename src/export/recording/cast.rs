//! Asciicast version 2, which every asciinema plays.

use std::fmt::Write as _;
use std::io::{self, Write};
use std::time::Duration;

use ratatui::buffer::{Buffer, Cell};
use ratatui::style::Modifier;
use serde_json::json;
use unicode_width::UnicodeWidthStr;

use super::Recorder;
use super::glyphs::palette_index;
use crate::error::Warnings;

pub struct CastRecorder<W> {
    out: W,
    shown: Option<Buffer>,
    phase: Option<String>,
}

impl<W: Write> CastRecorder<W> {
    pub fn new(out: W) -> Self {
        Self { out, shown: None, phase: None }
    }

    /// Each line goes out whole and at once, so that a run that is killed leaves a file that plays.
    fn line(&mut self, line: String) -> io::Result<()> {
        self.out.write_all((line + "\n").as_bytes())?;
        self.out.flush()
    }

    fn event(&mut self, at: Duration, code: char, data: &str) -> io::Result<()> {
        self.line(format!("[{:.6}, \"{code}\", {}]", at.as_secs_f64(), json!(data)))
    }
}

impl<W: Write> Recorder for CastRecorder<W> {
    fn frame(&mut self, at: Duration, screen: &Buffer, phase: Option<&str>) -> io::Result<()> {
        let (width, height) = (screen.area.width, screen.area.height);
        let (clearing, before) = match self.shown.replace(screen.clone()) {
            Some(before) if before.area == screen.area => ("", before),
            other => {
                match other {
                    Some(_) => self.event(at, 'r', &format!("{width}x{height}"))?,
                    None => self.line(json!({"version": 2, "width": width, "height": height, "env": {"TERM": "xterm-256color"}}).to_string())?,
                }
                ("\x1b[?25l\x1b[0m\x1b[2J", Buffer::empty(screen.area))
            }
        };
        let output = clearing.to_owned() + &changes(&before, screen);
        if !output.is_empty() {
            self.event(at, 'o', &output)?;
        }
        if let Some(phase) = phase.filter(|&phase| self.phase.as_deref() != Some(phase)) {
            self.phase = Some(phase.to_owned());
            self.event(at, 'm', phase)?;
        }
        Ok(())
    }

    /// A player leaves its terminal as the recording did, so the cursor comes back.
    fn finish(mut self: Box<Self>, at: Duration) -> io::Result<Warnings> {
        let last_row = self.shown.as_ref().map_or(1, |screen| screen.area.height);
        self.event(at, 'o', &format!("\x1b[0m\x1b[{last_row};1H\x1b[?25h"))?;
        Ok(Warnings::new())
    }
}

/// What turns one screen into the next. Crossterm is not used, since what it writes depends on `NO_COLOR`.
fn changes(before: &Buffer, after: &Buffer) -> String {
    let (mut output, mut cursor, mut style) = (String::new(), None, None);
    for (x, y, cell) in before.diff_iter(after) {
        if cursor != Some((x, y)) {
            let _ = write!(output, "\x1b[{};{}H", y + 1, x + 1);
        }
        if style.replace(cell.style()) != Some(cell.style()) {
            output += &rendition(cell);
        }
        output += cell.symbol();
        // Terminals disagree on the width of some glyphs, so after those the cursor is put in place again.
        cursor = (cell.symbol().width() == 1 && cell.symbol().chars().count() == 1).then_some((x + 1, y));
    }
    output
}

fn rendition(cell: &Cell) -> String {
    let modifiers =
        [(Modifier::BOLD, 1), (Modifier::ITALIC, 3), (Modifier::UNDERLINED, 4), (Modifier::REVERSED, 7)];
    let colour = |colour, base: u8| {
        palette_index(colour).map(|index| if index < 8 { base + index } else { base + 52 + index })
    };
    let codes =
        modifiers.iter().filter(|(modifier, _)| cell.modifier.contains(*modifier)).map(|(_, code)| *code);
    codes
        .chain(colour(cell.fg, 30))
        .chain(colour(cell.bg, 40))
        .fold(String::from("\x1b[0"), |sequence, code| format!("{sequence};{code}"))
        + "m"
}
