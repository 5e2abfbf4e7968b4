//! Puts the app on a terminal, prints its screen, or records it without a terminal.

use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

use ratatui::buffer::Buffer;

use super::output::{Format, Output};
use super::{terminal, warn};
use crate::error::{Result, Warnings, bail, error};
use crate::export::recording::Medium;
use crate::export::{Failure, file};
use crate::model::{limits, number};
use crate::tui::{self, App, Patience, Rehearsal, Script};

pub fn new_app(output: &Output) -> App {
    let mut app = App::new(output.look, if output.is_live() { Patience::Brief } else { Patience::Endless });
    (app.shows_keys, app.theme) = (output.shows_keys, output.theme);
    app
}

pub fn show(mut app: App, output: &Output) -> Result<(), Failure> {
    let size = output.size.unwrap_or_else(|| app.natural_size());
    let mut rehearsal = Rehearsal { app: &mut app, size, step_time: output.step_time, clock: Duration::ZERO };
    let script = output.script.clone().unwrap_or_default();
    let screen = match output.recording.as_ref().filter(|_| !output.is_live()) {
        Some((path, medium)) => record(&mut rehearsal, &script, path, *medium, output)?,
        None => rehearsal.perform::<Failure>(&script, |_, _| Ok(()))?,
    };
    match output.format {
        Format::Screen => Ok(io::stdout().write_all(tui::screen_text(&screen).as_bytes())?),
        _ if output.is_live() => show_live(app, output),
        _ => Ok(()),
    }
}

fn show_live(mut app: App, output: &Output) -> Result<(), Failure> {
    if !terminal::can_draw() {
        let advice = if output.recording.is_some() {
            "To record without one, add --auto or --keys."
        } else {
            "Use --format text, or --format screen for one screen."
        };
        return Err(error!("the visualizer needs {}", terminal::wanted(); "{advice}").into());
    }
    output.recording.as_ref().map(|(path, _)| app.start_recording(path, output.if_exists)).transpose()?;
    let outcome = tui::run_on_terminal(&mut app, output.mouse);
    warn(&app.stop_recording()?);
    outcome.map_err(|cause| error!("the terminal failed: {cause}"))?;
    app.fault().map_or(Ok(()), |fault| Err(fault.into()))
}

/// Records the keys and then, with `--auto`, every step that is left. Returns the last screen.
fn record(
    rehearsal: &mut Rehearsal,
    keys: &Script,
    path: &str,
    medium: Medium,
    output: &Output,
) -> Result<Buffer> {
    let (mut last, mut warnings) = (Buffer::default(), Warnings::new());
    file::write(path, output.if_exists, |out| {
        let (mut recorder, mut progress) = (medium.recorder(out), Progress::new());
        let mut film = |rehearsal: &mut Rehearsal, script: &Script| {
            progress.total += script.len() + 1;
            rehearsal.perform(script, |rehearsal, screen| {
                progress.advance();
                recorder.frame(rehearsal.clock, screen, rehearsal.app.phase())
            })
        };
        last = film(rehearsal, keys)?;
        if output.is_auto {
            check_frames(rehearsal.app.steps_left() + 1)?;
            last = film(rehearsal, &Script::every_step(rehearsal.app))?;
        }
        progress.finish();
        // The last screen is the answer, so it stays longer.
        warnings = recorder.finish(rehearsal.clock + 2 * output.step_time)?;
        Ok(())
    })?;
    warn(&warnings);
    Ok(last)
}

fn check_frames(frames: usize) -> Result<()> {
    if frames > limits::FRAMES {
        bail!("--auto would record {} frames, more than the limit of 10,000", number::grouped(frames); "Start later with --step, or choose steps with --keys.");
    }
    Ok(())
}

/// Says on standard error how far a recording is, once it has taken long enough for that to be wanted.
struct Progress {
    done: usize,
    total: usize,
    next_report: Instant,
    has_spoken: bool,
}

impl Progress {
    fn new() -> Self {
        Self { done: 0, total: 0, next_report: Instant::now() + Duration::from_secs(1), has_spoken: false }
    }

    fn advance(&mut self) {
        self.done += 1;
        if Instant::now() >= self.next_report {
            // A log is not written over, so it gets fewer lines.
            let (ending, pause) = if io::stderr().is_terminal() { ('\r', 200) } else { ('\n', 5000) };
            let _ = write!(
                io::stderr(),
                "recording: frame {} of {}{ending}",
                self.done,
                self.total.max(self.done)
            );
            (self.next_report, self.has_spoken) = (Instant::now() + Duration::from_millis(pause), true);
        }
    }

    fn finish(&self) {
        if self.has_spoken {
            let _ = writeln!(io::stderr(), "recording: all {} frames are done", self.done);
        }
    }
}
