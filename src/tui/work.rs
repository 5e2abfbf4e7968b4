//! Work that a key asks for and that may take long. It runs on another thread, so the screen goes on
//! answering: Esc gives the work up, and other keys wait their turn.

use std::time::{Duration, Instant};

use crossterm::event::{Event, KeyCode};
use ratatui::buffer::Buffer;

use super::keys::{self, Command};
use super::overlay::Overlay;
use super::player::Player;
use super::{App, Patience, draw};
use crate::error::{Error, Result};
use crate::scene::{Text, Tone, text};
use crate::trace::Job;

/// Work that is over this soon is done before the next frame, with no sign of progress.
pub const MOMENT: Duration = Duration::from_millis(25);

type Finish = Box<dyn FnOnce(&mut App) -> Result<()> + Send>;

pub struct Work {
    doing: &'static str,
    started: Instant,
    job: Job<Finish>,
    held: Vec<Event>,
}

impl Work {
    pub fn progress(&self) -> Text {
        let seconds = format!("{:.1}", self.started.elapsed().as_secs_f64());
        text!("{}… {} s", Text::toned(self.doing, Tone::Warning), seconds)
    }
}

impl App {
    /// Computes something away from the screen, and then lets `finish` act on it.
    pub(super) fn work<T: Send + 'static>(
        &mut self,
        doing: &'static str,
        compute: impl FnOnce() -> Result<T> + Send + 'static,
        finish: impl FnOnce(&mut Self, T) -> Result<()> + Send + 'static,
    ) -> Result<()> {
        if self.patience == Patience::Endless {
            return finish(self, compute()?);
        }
        let job =
            Job::start(|| compute().map(|found| Box::new(|app: &mut Self| finish(app, found)) as Finish));
        match job.outcome(MOMENT) {
            Some(finish) => finish?(self),
            None => {
                self.work = Some(Work { doing, started: Instant::now(), job, held: Vec::new() });
                Ok(())
            }
        }
    }

    /// Makes a run ready to be shown, which includes the slow first drawing that settles its layout.
    pub(super) fn prepare(&self) -> impl Fn(Player) -> Player + Send + use<> {
        let (look, area) = (self.look, self.drawn_in.filter(|_| self.patience == Patience::Brief));
        move |mut player| {
            area.into_iter().for_each(|area| draw::alone(&mut player, look, &mut Buffer::empty(area)));
            player
        }
    }

    /// Shows the runs that `open` makes, in place of the last so many.
    pub(super) fn show_runs(
        &mut self,
        replaced: usize,
        open: impl FnOnce(Patience) -> Result<Vec<Player>> + Send + 'static,
    ) -> Result<()> {
        let (patience, prepare) = (self.patience, self.prepare());
        self.work(
            "Opening the run",
            move || Ok(Vec::from_iter(open(patience)?.into_iter().map(prepare))),
            move |app, players| {
                app.players.truncate(app.players.len().saturating_sub(replaced));
                app.players.extend(players);
                app.overlay = None;
                Ok(())
            },
        )
    }

    /// Takes an event if work is under way.
    pub(super) fn holds(&mut self, event: &Event) -> bool {
        let Some(work) = &mut self.work else { return false };
        let is_typing =
            matches!(self.overlay, Some(Overlay::Form(_) | Overlay::Prompt(_))) || self.study.is_some();
        match event.as_key_press_event() {
            Some(key) if key.code == KeyCode::Esc => {
                (self.work, self.notice) = (None, Some(text!("Cancelled.")))
            }
            Some(key) if keys::is_key(key, "ctrl-c") => self.has_quit = true,
            Some(key) if keys::command_for(key) == Some(Command::Quit) && !is_typing => self.has_quit = true,
            // A click was aimed at a screen that is about to change.
            _ if event.is_mouse() => {}
            _ => work.held.push(event.clone()),
        }
        true
    }

    /// Acts on work that has ended, and then on the keys that waited for it.
    pub(super) fn collect_work(&mut self) {
        let Some(outcome) = self.work.as_ref().and_then(|work| work.job.outcome(Duration::ZERO)) else {
            return;
        };
        let held = self.work.take().map(|work| work.held).unwrap_or_default();
        if let Err(error) = outcome.and_then(|finish| finish(self)) {
            self.report(error);
        }
        held.iter().for_each(|event| self.handle(event));
    }

    /// Starts for a step that the run on show could not reach at once.
    pub(super) fn seek_far(&mut self) -> Result<()> {
        let Some(player) = self.players.last_mut().filter(|_| self.work.is_none()) else { return Ok(()) };
        let Some(step) = player.far_step.take() else { return Ok(()) };
        let timeline = player.timeline.branch();
        self.work(
            "Going to the step",
            move || Ok(timeline.branch_at(step)),
            move |app, timeline| {
                if let Some(player) = app.players.last_mut() {
                    player.arrive(timeline, step);
                }
                Ok(())
            },
        )
    }

    /// A form or a prompt that led to an error stays, with what was typed, and shows it.
    pub(super) fn report(&mut self, error: Error) {
        match &mut self.overlay {
            Some(Overlay::Form(form)) => form.refuse(error),
            Some(Overlay::Prompt(prompt)) => prompt.error = Some(error),
            _ => self.notice = Some(Text::toned(Text::join(error.lines(), ". "), Tone::Bad)),
        }
    }
}

#[cfg(test)]
mod tests {
    use std::sync::mpsc::{self, Sender};

    use ratatui::layout::Size;

    use super::*;
    use crate::tui::{Look, key_named, screen_text};

    /// An app at work until the sender is dropped. The work then leaves a caption.
    fn busy() -> (App, Sender<()>) {
        let (mut app, (sender, gate)) =
            (App::new(Look { colour: false, ascii: false }, Patience::Brief), mpsc::channel());
        let finish = |app: &mut App, _| {
            app.caption = Some(text!("It is done"));
            Ok(())
        };
        app.work("Thinking", move || Ok(gate.recv().is_ok()), finish).unwrap();
        (app, sender)
    }

    fn after(app: &mut App, key: &str) -> String {
        app.handle(&Event::Key(key_named(key).unwrap()));
        screen_text(&app.screen(Size::new(80, 24)))
    }

    #[test]
    fn keys_wait_for_the_work_and_are_then_obeyed() {
        let (mut app, gate) = busy();
        assert!(after(&mut app, "?").contains("Thinking…") && app.overlay.is_none());
        drop(gate);
        while app.work.is_some() {
            app.tick(Duration::ZERO);
        }
        assert!(app.caption.is_some() && matches!(app.overlay, Some(Overlay::Help(_))));
    }

    #[test]
    fn esc_gives_the_work_up_and_q_quits_at_once() {
        let (mut app, _gate) = busy();
        assert!(after(&mut app, "esc").contains("Cancelled.") && app.work.is_none() && app.caption.is_none());
        let (mut app, _gate) = busy();
        after(&mut app, "q");
        assert!(app.has_quit());
    }

    #[test]
    fn a_panic_in_the_work_is_shown_as_an_error() {
        let mut app = App::new(Look { colour: false, ascii: false }, Patience::Brief);
        let outcome = app.work("Thinking", || -> Result<()> { panic!("oops") }, |_, ()| Ok(()));
        outcome.unwrap_or_else(|error| app.report(error));
        while app.work.is_some() {
            app.tick(Duration::ZERO);
        }
        assert!(screen_text(&app.screen(Size::new(80, 24))).contains("a fault of its own: oops"));
    }
}
