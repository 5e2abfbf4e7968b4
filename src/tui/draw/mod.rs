//! From the app's state to cells.

mod form;
mod home;
mod pages;
mod painter;
mod panes;
mod player;

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout};

pub use painter::Look;

use self::painter::Painter;
use super::app::{App, Overlay};
use super::keys::{BINDINGS, Command};
use crate::problem::Direction;
use crate::scene::{Mark, Text, Tone, text};

pub fn app(app: &mut App, buffer: &mut Buffer) {
    let [body, bar] = Layout::vertical([Constraint::Fill(1), Constraint::Length(1)]).areas(buffer.area);
    let painter = &mut Painter::new(buffer, app.look);
    match app.players.last_mut() {
        Some(player) => player::draw(painter, body, player),
        None => home::draw(painter, body, &mut app.home),
    }
    match (&mut app.overlay, app.players.last()) {
        (Some(Overlay::Help(scroll)), _) => *scroll = pages::help(painter, body, *scroll),
        (Some(Overlay::Details(scroll)), Some(player)) => {
            *scroll = pages::details(painter, body, player, *scroll)
        }
        (Some(Overlay::Form(form)), _) => form::draw(painter, body, form),
        _ => {}
    }
    match &app.notice {
        Some(notice) => painter.paragraph_above(bar, notice),
        None => painter.line(bar, &text!(" {}", hint_bar(app, usize::from(bar.width).saturating_sub(1)))),
    }
}

fn hint_bar(app: &App, room: usize) -> Text {
    let hints = |hints: &[(&str, &str)]| {
        Text::join(
            hints.iter().map(|(keys, action)| text!("{} {}", Text::toned(keys, Tone::Accent), action)),
            "  ",
        )
    };
    let player = match (&app.overlay, app.players.last()) {
        (Some(Overlay::GoTo(digits)), _) => {
            return text!(
                "Go to step {}{}  {}",
                digits,
                text!("_").marked(Mark::Current),
                hints(&[("enter", "go"), ("esc", "cancel")])
            );
        }
        (Some(Overlay::Form(form)), _) => {
            let change = form
                .fields
                .get(form.selected)
                .and_then(|field| field.choices())
                .map_or(("ctrl-u", "clear"), |_| ("←→", "change"));
            return hints(&[("enter", "run"), ("↑↓", "field"), change, ("esc", "cancel")]);
        }
        (Some(_), _) => return hints(&[("↑↓", "scroll"), ("esc", "close")]),
        (None, None) => return hints(&[("↑↓", "choose"), ("enter", "open"), ("?", "help"), ("q", "quit")]),
        (None, Some(player)) => player,
    };
    let up_to_rank = |most: u8| {
        let shown = BINDINGS.iter().filter_map(|binding| {
            let hint = binding.hint.as_ref().filter(|hint| hint.rank <= most)?;
            let action = match binding.commands[0].0 {
                Command::Play if player.pace().is_some() => "pause",
                Command::Open if !player.is_list() => return None,
                Command::Reverse if !player.problem.algorithm.has_two_directions() => return None,
                Command::Reverse if player.problem.direction() == Direction::Decode => "encode",
                _ => hint.action,
            };
            Some((hint.keys, action))
        });
        hints(&shown.collect::<Vec<_>>())
    };
    (1..=12).rev().map(up_to_rank).find(|bar| bar.width() <= room).unwrap_or_else(|| up_to_rank(0))
}
