//! Where each key, paste and click goes.

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, MouseButton, MouseEvent, MouseEventKind};
use ratatui::layout::Position;

use super::App;
use super::keys::{self, Command};
use super::line_edit;
use super::overlay::{Card, Offer, Overlay, Prompt, Purpose};
use super::player::Player;
use super::study::Study;
use super::topics::Goal;
use super::work::MOMENT;
use crate::error::Result;
use crate::export::file::IfExists;
use crate::input::Direction;
use crate::lesson::{Stage, fresh_seed};
use crate::picture::Scroll;

impl App {
    pub fn handle(&mut self, event: &Event) {
        if !self.holds(event)
            && let Err(error) = self.route(event).and_then(|()| self.seek_far())
        {
            self.report(error);
        }
        self.await_preview(MOMENT);
    }

    fn route(&mut self, event: &Event) -> Result<()> {
        match event {
            Event::Key(key) if key.kind != KeyEventKind::Release => {
                (self.notice, self.pressed) = (None, Some(*key));
                self.press(*key)?;
            }
            Event::Paste(pasted) => match (&mut self.overlay, self.players.last_mut()) {
                (Some(Overlay::Card(Card { covers: covered @ Some(_), .. })), _) => {
                    self.overlay = covered.take().map(|covered| *covered);
                    self.handle(event);
                }
                (Some(Overlay::Form(form)), _) => form.paste(pasted),
                (Some(Overlay::Prompt(Prompt { purpose: Purpose::Check, input, .. })), _) => {
                    line_edit::paste_rows(input, pasted)
                }
                (Some(Overlay::Prompt(prompt)), _) => line_edit::paste(&mut prompt.input, pasted),
                (None | Some(Overlay::Card(_)), Some(Player { quiz: Some(quiz), .. })) => {
                    quiz.paste(pasted);
                    self.overlay = None;
                }
                (None, None) => {
                    if let Some(Study::Exam(sitting)) = &mut self.study {
                        sitting.paste(pasted);
                    }
                }
                _ => {}
            },
            Event::Mouse(mouse) if self.viewer.is_none() => self.point(*mouse),
            _ => {}
        }
        Ok(())
    }

    fn press(&mut self, key: KeyEvent) -> Result<()> {
        let command = keys::command_for(key);
        let is_practising = self.players.last().is_some_and(|player| player.quiz.is_some());
        match (&mut self.overlay, key.code) {
            _ if keys::is_key(key, "ctrl-c") => self.has_quit = true,
            (Some(Overlay::Prompt(prompt)), code) if prompt.is_confirming => {
                prompt.is_confirming = false;
                if matches!(code, KeyCode::Char('y' | 'Y')) {
                    self.answer_prompt(IfExists::Replace)?;
                }
            }
            (Some(Overlay::Card(Card { covers: covered @ Some(_), scroll, .. })), _) => {
                match scrolled(*scroll, command) {
                    Some(moved) => *scroll = moved,
                    None => self.overlay = covered.take().map(|covered| *covered),
                }
            }
            (Some(Overlay::Card(Card { offer: Some((_, Offer::NextProblem)), scroll, .. })), code)
                if code != KeyCode::Enter =>
            {
                *scroll = scrolled(*scroll, command).unwrap_or(*scroll);
                if code == KeyCode::Esc {
                    self.stop_drill();
                }
            }
            (None, KeyCode::Esc) if matches!(self.study, Some(Study::Drill(_))) => self.stop_drill(),
            (Some(Overlay::Form(form)), KeyCode::F(1)) => {
                let algorithm = form.problem.algorithm;
                self.explain(algorithm);
            }
            (Some(Overlay::Prompt(_)), KeyCode::F(1)) => return self.obey(Command::Why),
            (Some(Overlay::Help(_)), _) if command == Some(Command::Why) => return self.obey(Command::Why),
            (Some(_), KeyCode::Esc) => {
                if let (Some(Overlay::Form(form)), []) = (self.overlay.take(), &self.players[..]) {
                    self.home.unfinished = Some(form);
                }
            }
            (Some(Overlay::Form(_)), KeyCode::Enter) => self.submit_form()?,
            (Some(Overlay::Form(form)), _) => form.press(key),
            (Some(Overlay::Prompt(_)), KeyCode::Enter) => self.answer_prompt(IfExists::Refuse)?,
            (Some(Overlay::Prompt(prompt)), _) => line_edit::press(&mut prompt.input, key),
            (Some(Overlay::Card(_)), KeyCode::Enter) => self.take_offer()?,
            (Some(Overlay::Card(_)), KeyCode::Char(_)) if is_practising => {
                self.overlay = None;
                self.press_in_practice(key);
            }
            (Some(Overlay::Help(scroll) | Overlay::Card(Card { scroll, .. })), _) => {
                match scrolled(*scroll, command) {
                    Some(moved) => *scroll = moved,
                    None => {
                        // A card is read and done with, so a key that means something goes on to mean it.
                        let was_card = matches!(self.overlay.take(), Some(Overlay::Card(_)));
                        let is_next = matches!(command, Some(Command::Forward | Command::Details) | None);
                        if was_card && !is_next {
                            return self.press(key);
                        }
                    }
                }
            }
            (None, _) if self.viewer.is_some() => match command {
                Some(Command::Quit | Command::Back) => self.has_quit = true,
                _ => self.viewer.iter_mut().zip(command).for_each(|(viewer, command)| viewer.obey(command)),
            },
            (None, _) => match self.players.last_mut() {
                None if self.study.is_some() => return self.press_in_study(key),
                None => return self.press_at_home(key),
                Some(_) if is_practising && key.code == KeyCode::F(1) => return self.obey(Command::Why),
                Some(_) if is_practising => self.press_in_practice(key),
                Some(_) => return command.map_or(Ok(()), |command| self.obey(command)),
            },
        }
        Ok(())
    }

    fn press_at_home(&mut self, key: KeyEvent) -> Result<()> {
        match (key.code, keys::command_for(key)) {
            _ if self.home.edit_search(key) => {}
            (KeyCode::Enter | KeyCode::Right, _) => return self.open_picked(false),
            (KeyCode::Char('t'), _) => self.ask_for_topics(Goal::Practice(Direction::Encode), fresh_seed()),
            (KeyCode::Char('x'), _) => self.ask_for_topics(Goal::Exam, fresh_seed()),
            (_, Some(Command::Practise)) => return self.open_picked(true),
            (_, Some(command @ (Command::Quit | Command::Help | Command::Why | Command::Record))) => {
                return self.obey(command);
            }
            (_, Some(command)) => self.home.obey(command),
            (_, None) => {}
        }
        Ok(())
    }

    /// Letters are part of the answer, so only the keys that are not letters keep their meaning.
    fn press_in_practice(&mut self, key: KeyEvent) {
        let Some(player) = self.players.last_mut() else { return };
        let Some(quiz) = &mut player.quiz else { return };
        match key.code {
            KeyCode::Enter => quiz.submit(),
            KeyCode::Esc => quiz.practice.stage = Stage::Over,
            KeyCode::Tab
            | KeyCode::BackTab
            | KeyCode::Up
            | KeyCode::Down
            | KeyCode::PageUp
            | KeyCode::PageDown => {
                return keys::command_for(key).into_iter().for_each(|command| player.obey(command));
            }
            _ => return quiz.press(key),
        }
        let step = quiz.practice.step();
        let over = player.quiz.take_if(|quiz| quiz.practice.stage == Stage::Over);
        if key.code == KeyCode::Enter {
            player.go_to(step);
        }
        over.into_iter().for_each(|quiz| self.finish_problem(quiz.practice));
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
            (Some(Overlay::Help(scroll) | Overlay::Card(Card { scroll, .. })), _) => scroll.down += down,
            (Some(_), _) => {}
            (None, Some(player)) if is_click => player.click(at),
            (None, Some(player)) if mouse.kind == MouseEventKind::Drag(MouseButton::Left) => player.drag(at),
            (None, Some(player)) => player.wheel(at, down, pans),
            (None, None) if self.study.is_some() => {
                self.study.iter_mut().for_each(|study| study.scroll(down))
            }
            (None, None) if is_click && self.home.click(at) => {
                self.handle(&Event::Key(KeyCode::Enter.into()))
            }
            (None, None) if down != 0 => self.home.obey(if down < 0 { Command::Up } else { Command::Down }),
            (None, None) => {}
        }
    }
}

/// A page's scroll after a command, if that is one that scrolls.
fn scrolled(scroll: Scroll, command: Option<Command>) -> Option<Scroll> {
    let rows = match command? {
        Command::Up => -1,
        Command::Down => 1,
        Command::PageUp => -10,
        Command::PageDown => 10,
        _ => return None,
    };
    Some(Scroll { down: scroll.down + rows, ..scroll })
}
