//! The whole visualizer's state, and the ways of opening something in it.

use std::time::Duration;

use crossterm::event::KeyEvent;
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect, Size};

use super::draw::{self, Look};
use super::form::Form;
use super::home::Home;
use super::keys::Command;
use super::live::LiveRecording;
use super::overlay::{Card, Overlay};
use super::player::{FRAME, Player};
use super::study::Study;
use super::viewer::Viewer;
use super::work::Work;
use crate::error::{Error, Result, Warnings, bail};
use crate::export::file::IfExists;
use crate::export::recording::{Medium, Theme};
use crate::input::Cast;
use crate::kit::Algorithm;
use crate::lesson::Lesson;
use crate::lesson::check::{Check, Verdict};
use crate::problem::{Problem, Run};
use crate::scene::{Text, Tone, text};
use crate::trace::Phase;

/// How long opening a run waits for its end to be found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Patience {
    /// Long enough for anything typed by hand. A larger run opens while it is being indexed.
    Brief,
    /// Without a terminal the screen must not depend on timing.
    Endless,
}

impl Patience {
    /// How long to wait for something, given the `brief` time.
    pub(super) fn or_endless(self, brief: Duration) -> Duration {
        if self == Self::Brief { brief } else { Duration::MAX }
    }
}

pub struct App {
    pub(super) look: Look,
    pub(super) home: Home,
    /// Practice or an exam, which lies between the home screen and the runs.
    pub(super) study: Option<Study>,
    /// The runs opened over the home screen. The last is on show.
    pub(super) players: Vec<Player>,
    /// A recording that is being played, in place of all the rest.
    pub(super) viewer: Option<Viewer>,
    pub(super) overlay: Option<Overlay>,
    pub(super) recording: Option<LiveRecording>,
    pub theme: Theme,
    /// Whether the last key that was pressed is shown on screen.
    pub shows_keys: bool,
    pub(super) pressed: Option<KeyEvent>,
    /// Shown in place of the hints until the next key.
    pub(super) notice: Option<Text>,
    /// A line of the teacher's own, over the hints.
    pub(super) caption: Option<Text>,
    pub(super) patience: Patience,
    pub(super) work: Option<Work>,
    /// The area of the last frame.
    pub(super) drawn_in: Option<Rect>,
    pub(super) has_quit: bool,
}

impl App {
    /// Opens on the home screen.
    pub fn new(look: Look, patience: Patience) -> Self {
        Self {
            look,
            home: Home::default(),
            study: None,
            players: Vec::new(),
            viewer: None,
            overlay: None,
            recording: None,
            theme: Theme::Dark,
            shows_keys: false,
            pressed: None,
            notice: None,
            caption: None,
            patience,
            work: None,
            drawn_in: None,
            has_quit: false,
        }
    }

    pub fn open(&mut self, run: Run) -> Result<()> {
        self.players.push(Player::open(run, self.patience)?);
        Ok(())
    }

    /// Sets a worked example's question over the run on show.
    pub fn teach(&mut self, lesson: Lesson) {
        self.overlay = Some(Overlay::Card(Card::question(&lesson)));
        self.players.last_mut().into_iter().for_each(|player| player.lesson = Some(lesson.clone()));
    }

    /// Shows the page on why an algorithm works. What is being typed waits under it.
    pub fn explain(&mut self, algorithm: &Algorithm) {
        let typing = self.overlay.take().filter(|open| matches!(open, Overlay::Form(_) | Overlay::Prompt(_)));
        self.overlay = Some(Overlay::Card(Card { covers: typing.map(Box::new), ..Card::why(algorithm) }));
    }

    /// Starts asking about the run on show.
    pub fn practise(&mut self) -> Result<()> {
        let Some(player) = self.players.last_mut() else { return Ok(()) };
        player.ask(Player::first_question(&player.timeline)?);
        Ok(())
    }

    /// Shows a verdict, over the step where a wrong answer departs.
    pub fn show_check(&mut self, check: Check) {
        let both = self
            .players
            .last()
            .and_then(|shown| conventions_side_by_side(&shown.problem, &check, self.patience));
        self.show_verdict(check, both);
    }

    pub(super) fn show_verdict(&mut self, check: Check, both: Option<Player>) {
        if let (Some(player), Some((step, _)), None) =
            (self.players.last_mut(), &check.step, &check.alternative)
        {
            player.go_to(*step);
        }
        self.overlay = Some(Overlay::Card(Card::verdict(check, both.is_some())));
        let last_answer = self.players.last().map(|shown| shown.last_answer.clone()).unwrap_or_default();
        if let Some(mut both) = both {
            both.last_answer = last_answer;
            self.players.push(both);
        }
    }

    /// Opens a recording, which starts to play unless it is to be `paused`.
    pub fn view(&mut self, cast: Cast, paused: bool) {
        let viewer = self.viewer.insert(Viewer::new(cast));
        if !paused {
            viewer.obey(Command::Play);
        }
    }

    pub fn start_recording(&mut self, path: &str, if_exists: IfExists) -> Result<()> {
        self.recording = Some(LiveRecording::start(path, Medium::of(path, self.theme)?, if_exists)?);
        Ok(())
    }

    pub fn stop_recording(&mut self) -> Result<Warnings> {
        self.recording.take().map_or(Ok(Warnings::new()), LiveRecording::finish)
    }

    /// Opens the form that asks for a problem's input.
    pub fn ask_for_input(&mut self, problem: &Problem) {
        self.home.select(problem.algorithm);
        self.overlay = Some(Overlay::Form(Box::new(Form::first_input(problem))));
    }

    /// Goes to a step of the run on show, which must have it.
    pub fn go_to(&mut self, step: usize) -> Result<()> {
        if let Some(viewer) = &mut self.viewer {
            viewer.go_to(step);
            return if viewer.place().0 == step {
                Ok(())
            } else {
                bail!("there is no frame {step}; the frames are 1 to {}", viewer.place().1)
            };
        }
        let Some(player) = self.players.last_mut() else { bail!("there is no run to go to a step of") };
        let extent = player.timeline.extent();
        if step == 0 || step > extent.steps && extent.end.is_some() {
            bail!("there is no step {step}; the steps are 1 to {}", extent.steps);
        }
        player.go_to(step);
        self.overlay = None;
        Ok(())
    }

    /// Those of the run on show, as far as it has been indexed.
    pub fn warnings(&self) -> Warnings {
        self.players.last().map(|player| player.warnings.clone()).unwrap_or_default()
    }

    /// The presses of the right arrow that lead to the end. The first may only put a question aside.
    pub fn steps_left(&self) -> usize {
        let in_run = self.players.last().map(|player| player.timeline.extent().steps - player.step());
        let in_recording = self.viewer.as_ref().map(|viewer| viewer.place().1 - viewer.place().0);
        in_recording.or(in_run).unwrap_or(0) + usize::from(matches!(self.overlay, Some(Overlay::Card(_))))
    }

    pub fn phase(&self) -> Option<Phase> {
        self.players.last().map(|player| player.timeline.state().phase())
    }

    /// The size to draw at where no terminal gives one.
    pub fn natural_size(&self) -> Size {
        self.viewer.as_ref().map_or(Size::new(100, 30), Viewer::size)
    }

    pub fn has_quit(&self) -> bool {
        self.has_quit
    }

    /// The fault that was found in the run on show after it had opened.
    pub fn fault(&self) -> Option<Error> {
        self.players.last()?.timeline.extent().end?.err()
    }

    /// How long until the screen changes by itself; nothing if it never will.
    pub fn next_tick(&self) -> Option<Duration> {
        let is_reading = matches!(&self.overlay, Some(Overlay::Form(form)) if form.preview.is_coming());
        if self.work.is_some() || is_reading {
            return Some(FRAME);
        }
        let player = || self.players.last().filter(|_| self.overlay.is_none())?.next_tick();
        self.viewer.as_ref().map_or_else(player, Viewer::next_tick)
    }

    pub fn tick(&mut self, elapsed: Duration) {
        self.viewer.iter_mut().for_each(|viewer| viewer.tick(elapsed));
        self.collect_work();
        self.await_preview(Duration::ZERO);
        if let (Some(player), None, None) = (self.players.last_mut(), &self.overlay, &self.work) {
            player.tick(elapsed);
        }
        if let Err(error) = self.seek_far() {
            self.report(error);
        }
    }

    pub(super) fn await_preview(&mut self, brief: Duration) {
        if let Some(Overlay::Form(form)) = &mut self.overlay {
            form.preview.settle(self.patience.or_endless(brief));
        }
    }

    /// Draws the app, and notes where things went. The sign that a recording is on is not part of it.
    pub fn draw(&mut self, buffer: &mut Buffer) {
        self.drawn_in = Some(buffer.area);
        self.await_preview(Duration::ZERO);
        draw::app(self, buffer);
        let phase = self.phase();
        match self.recording.as_mut().map(|recording| recording.frame(buffer, phase)) {
            Some(Ok(())) => draw::corner(self.look, buffer, &Text::toned("● rec", Tone::Bad)),
            Some(Err(error)) => {
                self.recording = None;
                self.notice =
                    Some(Text::toned(text!("The recording has stopped: {}", error.to_string()), Tone::Bad));
                draw::app(self, buffer);
            }
            None => {}
        }
    }

    pub fn screen(&mut self, size: Size) -> Buffer {
        let mut buffer = Buffer::empty(Rect::from((Position::ORIGIN, size)));
        self.draw(&mut buffer);
        buffer
    }
}

/// A problem's run beside the one whose conventions an answer follows, where they first differ.
pub(super) fn conventions_side_by_side(
    problem: &Problem,
    check: &Check,
    patience: Patience,
) -> Option<Player> {
    let (args, theirs) = check.alternative.as_ref().filter(|_| check.verdict == Verdict::Convention)?;
    let mut both = Player::open(problem.versus(args, theirs)?.start().ok()?, patience).ok()?;
    both.go_to(Player::first_difference(&both.timeline).ok()?);
    Some(both)
}
