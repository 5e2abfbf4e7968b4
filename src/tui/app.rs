//! The whole visualizer's state, and what each event does to it.

use std::time::Duration;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, MouseButton, MouseEvent, MouseEventKind};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect, Size};

use super::draw::{self, Look};
use super::form::Form;
use super::home::Home;
use super::keys::{self, Command};
use super::player::Player;
use crate::error::{Error, Result, Warnings, bail, error};
use crate::picture::Scroll;
use crate::problem::{Direction, Problem, Run};
use crate::scene::{Text, Tone, text};

/// How long opening a run waits for its end to be found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Patience {
    /// Long enough for anything typed by hand. A larger run opens while it is being indexed.
    Brief,
    /// Without a terminal the screen must not depend on timing.
    Endless,
}

pub struct App {
    pub(super) look: Look,
    pub(super) home: Home,
    /// The runs opened over the home screen. The last is on show.
    pub(super) players: Vec<Player>,
    pub(super) overlay: Option<Overlay>,
    /// Shown in place of the hints until the next key.
    pub(super) notice: Option<Text>,
    patience: Duration,
    has_quit: bool,
}

pub enum Overlay {
    Help(Scroll),
    Details(Scroll),
    Form(Box<Form>),
    /// The digits typed so far.
    GoTo(String),
}

impl App {
    /// Opens on the home screen.
    pub fn new(look: Look, patience: Patience) -> Self {
        let patience = if patience == Patience::Brief { Duration::from_millis(40) } else { Duration::MAX };
        Self {
            look,
            home: Home::default(),
            players: Vec::new(),
            overlay: None,
            notice: None,
            patience,
            has_quit: false,
        }
    }

    pub fn open(&mut self, run: Run) -> Result<()> {
        self.players.push(Player::open(run, self.patience)?);
        Ok(())
    }

    /// Opens the form that asks for a problem's input.
    pub fn ask_for_input(&mut self, problem: &Problem) {
        self.home.select(problem.algorithm);
        self.overlay = Some(Overlay::Form(Box::new(Form::first_input(problem))));
    }

    /// Goes to a step of the run on show, which must have it.
    pub fn go_to(&mut self, step: usize) -> Result<()> {
        let Some(player) = self.players.last_mut() else { bail!("there is no run to go to a step of") };
        let extent = player.timeline.extent();
        if step == 0 || step > extent.steps && extent.end.is_some() {
            bail!("there is no step {step}; the steps are 1 to {}", extent.steps);
        }
        player.go_to(step);
        Ok(())
    }

    /// Those of the run on show, as far as it has been indexed.
    pub fn warnings(&self) -> Warnings {
        self.players.last().map(|player| player.warnings.clone()).unwrap_or_default()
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
        self.players.last().filter(|_| self.overlay.is_none())?.next_tick()
    }

    pub fn tick(&mut self, elapsed: Duration) {
        if let (Some(player), None) = (self.players.last_mut(), &self.overlay) {
            player.tick(elapsed);
        }
    }

    /// Draws the app, and notes where things went.
    pub fn draw(&mut self, buffer: &mut Buffer) {
        draw::app(self, buffer);
    }

    pub fn screen(&mut self, size: Size) -> Buffer {
        let mut buffer = Buffer::empty(Rect::from((Position::ORIGIN, size)));
        self.draw(&mut buffer);
        buffer
    }

    pub fn handle(&mut self, event: &Event) {
        match (event, &mut self.overlay) {
            (Event::Key(key), _) if key.kind != KeyEventKind::Release => {
                self.notice = None;
                if let Err(error) = self.press(*key) {
                    self.notice = Some(Text::toned(Text::join(error.lines(), ". "), Tone::Bad));
                }
            }
            (Event::Paste(pasted), Some(Overlay::Form(form))) => form.paste(pasted),
            (Event::Mouse(mouse), _) => self.point(*mouse),
            _ => {}
        }
    }

    fn press(&mut self, key: KeyEvent) -> Result<()> {
        let command = keys::command_for(key);
        match (&mut self.overlay, key.code) {
            _ if keys::is_key(key, "ctrl-c") => self.has_quit = true,
            (Some(_), KeyCode::Esc) => self.overlay = None,
            (Some(Overlay::Form(_)), KeyCode::Enter) => self.submit(),
            (Some(Overlay::Form(form)), _) => form.press(key),
            (Some(Overlay::GoTo(digits)), KeyCode::Char(digit @ '0'..='9')) => {
                digits.extend((digits.len() < 18).then_some(digit))
            }
            (Some(Overlay::GoTo(digits)), KeyCode::Backspace) => drop(digits.pop()),
            (Some(Overlay::GoTo(digits)), KeyCode::Enter) => {
                let step = digits.parse().ok();
                self.overlay = None;
                step.map_or(Ok(()), |step| self.go_to(step))?;
            }
            (Some(Overlay::GoTo(_)), _) => {}
            (Some(Overlay::Help(scroll) | Overlay::Details(scroll)), _) => match command {
                Some(Command::Up) => scroll.down -= 1,
                Some(Command::Down) => scroll.down += 1,
                Some(Command::PageUp) => scroll.down -= 10,
                Some(Command::PageDown) => scroll.down += 10,
                _ => self.overlay = None,
            },
            (None, KeyCode::Enter | KeyCode::Right) if self.players.is_empty() => {
                self.show_form(self.home.form())
            }
            (None, _) => command.map_or(Ok(()), |command| self.obey(command))?,
        }
        Ok(())
    }

    fn obey(&mut self, command: Command) -> Result<()> {
        match (command, self.players.last_mut()) {
            (Command::Quit, _) => self.has_quit = true,
            (Command::Help, _) => self.overlay = Some(Overlay::Help(Scroll::default())),
            (_, None) => self.home.obey(command),
            (Command::Details, Some(_)) => self.overlay = Some(Overlay::Details(Scroll::default())),
            (Command::GoTo, Some(_)) => self.overlay = Some(Overlay::GoTo(String::new())),
            (Command::Edit, Some(player)) => {
                self.overlay = Some(Overlay::Form(Box::new(Form::input(&player.problem))))
            }
            (Command::Options, Some(player)) => {
                self.overlay = Some(Overlay::Form(Box::new(Form::options(&player.problem))))
            }
            (Command::Reverse, Some(player)) if player.is_reversal => self.close_player(),
            (Command::Reverse, Some(player)) => {
                let reversal = reversal_of(player, self.patience)?;
                self.players.push(reversal);
            }
            (Command::Open, Some(player)) => match player.timeline.state().link() {
                Some(link) => {
                    let run = player.problem.linked(&link)?.start()?;
                    self.open(run)?;
                }
                None if player.is_list() => bail!("Pick a coder with ↑ and ↓ first"),
                None => {}
            },
            (Command::Back, Some(player)) => {
                if !player.back() {
                    self.close_player();
                }
            }
            (Command::Faster | Command::Slower, Some(player)) => {
                player.obey(command);
                self.notice = Some(text!("Speed: {} steps a second", player.speed().to_string()));
            }
            (_, Some(player)) => player.obey(command),
        }
        Ok(())
    }

    fn show_form(&mut self, form: Form) {
        self.overlay = Some(Overlay::Form(Box::new(form)));
    }

    fn close_player(&mut self) {
        if let Some(player) = self.players.pop() {
            self.home.remember(&player.problem);
        }
    }

    /// Runs the form's problem in place of the one on show, or shows in the form why it cannot run.
    fn submit(&mut self) {
        let Some(Overlay::Form(form)) = &mut self.overlay else { return };
        let mut player =
            match form.read().and_then(Problem::start).and_then(|run| Player::open(run, self.patience)) {
                Ok(player) => player,
                Err(error) => return form.refuse(error),
            };
        if let Some(old) = self.players.pop() {
            player.is_reversal = old.is_reversal;
            // Staying at the same place is what shows the difference that a convention makes.
            if form.keeps_step {
                player.go_to(if old.step() == old.timeline.extent().steps { usize::MAX } else { old.step() });
            }
        }
        self.players.push(player);
        self.overlay = None;
    }

    fn point(&mut self, mouse: MouseEvent) {
        let at = Position::new(mouse.column, mouse.row);
        let (down, pans) = match mouse.kind {
            MouseEventKind::ScrollUp => (-1, 0),
            MouseEventKind::ScrollDown => (1, 0),
            MouseEventKind::ScrollLeft => (0, -1),
            MouseEventKind::ScrollRight => (0, 1),
            _ => (0, 0),
        };
        let is_click = mouse.kind == MouseEventKind::Down(MouseButton::Left);
        match (&mut self.overlay, self.players.last_mut()) {
            (Some(Overlay::Help(scroll) | Overlay::Details(scroll)), _) => scroll.down += down,
            (Some(_), _) => {}
            (None, Some(player)) if is_click => player.click(at),
            (None, Some(player)) if mouse.kind == MouseEventKind::Drag(MouseButton::Left) => player.drag(at),
            (None, Some(player)) => player.wheel(at, down, pans),
            (None, None) if is_click && self.home.click(at) => self.show_form(self.home.form()),
            (None, None) if down != 0 => self.home.obey(if down < 0 { Command::Up } else { Command::Down }),
            (None, None) => {}
        }
    }
}

/// The decoder for what a player's run encoded, or the encoder for what it decoded.
fn reversal_of(player: &Player, patience: Duration) -> Result<Player> {
    let last = player.timeline.last()?;
    let problem = match player.problem.direction() {
        Direction::Encode => player.problem.decoder(&last.product(), None),
        Direction::Decode => player.problem.encoder(&last.product()),
    };
    let problem = problem
        .ok_or_else(|| error!("This run puts out nothing to decode"; "Press e to give it a message."))?;
    let mut reversal = Player::open(problem.start()?, patience)?;
    reversal.is_reversal = true;
    // Both directions build the same code first, which the user has just seen.
    reversal.go_to_phase(reversal.problem.direction().name());
    Ok(reversal)
}
