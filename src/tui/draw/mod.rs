//! From the app's state to cells.

mod form;
mod home;
mod pages;
mod painter;
mod panes;
mod player;
mod stages;
mod study;
mod viewer;

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout};

pub use painter::Look;

use self::painter::Painter;
use super::App;
use super::home::Shelf;
use super::keys::{self, BINDINGS, Command};
use super::overlay::{Card, Offer, Overlay};
use super::player::Player;
use super::study::Study;
use crate::input::Direction;
use crate::lesson::Stage;
use crate::scene::{Mark, Text, Tone, text};

pub fn app(app: &mut App, buffer: &mut Buffer) {
    let width = usize::from(buffer.area.width);
    let caption: Vec<Text> =
        app.caption.iter().flat_map(|caption| caption.wrap(width.saturating_sub(2))).collect();
    let rows = caption.len().min(usize::from(buffer.area.height / 2)) as u16;
    let [body, under, bar] =
        Layout::vertical([Constraint::Fill(1), Constraint::Length(rows), Constraint::Length(1)])
            .areas(buffer.area);
    let painter = &mut Painter::new(buffer, app.look);
    let banner = |line: &Text| {
        Text::toned(line.clone().padded_left((width + line.width()) / 2).padded(width), Tone::Warning)
            .marked(Mark::Current)
    };
    painter.lines(under, &caption.iter().map(banner).collect::<Vec<_>>());
    let mut status = None;
    match (&mut app.viewer, app.players.last_mut()) {
        (Some(viewer), _) => status = Some(viewer::draw(painter, body, viewer)),
        (None, Some(player)) => player::draw(painter, body, rows, player),
        (None, None) => match &mut app.study {
            Some(study) => study::draw(painter, body, study),
            None => home::draw(painter, body, &mut app.home),
        },
    }
    match &mut app.overlay {
        Some(Overlay::Help(scroll)) => *scroll = pages::help(painter, body, *scroll),
        Some(Overlay::Card(card)) => card.scroll = pages::card(painter, body, card),
        Some(Overlay::Prompt(prompt)) => pages::prompt(painter, body, prompt),
        Some(Overlay::Form(form)) => form::draw(painter, body, form),
        None => {}
    }
    let key = app
        .pressed
        .filter(|_| app.shows_keys)
        .map(|key| text!(" {} ", keys::shown(key)).marked(Mark::Current));
    let room = usize::from(bar.width)
        .saturating_sub(1 + if app.shows_keys || app.recording.is_some() { CORNER } else { 0 });
    match (&app.notice, status) {
        _ if let Some(work) = &app.work => {
            painter.line(bar, &text!(" {}  {}", work.progress(), hints(&[("esc", "cancel")])))
        }
        (Some(notice), _) => painter.paragraph_above(bar, notice),
        (None, Some(status)) => {
            let all = [("space", "play"), ("←→", "step"), ("+-", "speed"), ("[]", "marker")];
            let with =
                |count: usize| text!(" {}  {}", status, hints(&[&all[..count], &[("q", "quit")]].concat()));
            painter.line(
                bar,
                &(1..=all.len()).rev().map(with).find(|line| line.width() <= room).unwrap_or_else(|| with(0)),
            );
        }
        (None, None) => painter.line(bar, &text!(" {}", hint_bar(app, room))),
    }
    key.iter().for_each(|key| painter.line_at_right(bar, key));
}

/// Draws a run as it would be drawn with nothing else on the screen.
pub fn alone(player: &mut Player, look: Look, buffer: &mut Buffer) {
    let [body, _] = Layout::vertical([Constraint::Fill(1), Constraint::Length(1)]).areas(buffer.area);
    player::draw(&mut Painter::new(buffer, look), body, 0, player);
}

/// The columns kept at the end of the hint bar for a pressed key, or the sign that a recording is on.
const CORNER: usize = 8;

/// Writes in the screen's bottom right corner.
pub fn corner(look: Look, buffer: &mut Buffer, words: &Text) {
    let bar = buffer.area.rows().next_back().unwrap_or_default();
    Painter::new(buffer, look).line_at_right(bar, &text!("{} ", words).padded_left(CORNER));
}

fn hints(hints: &[(&str, &str)]) -> Text {
    Text::join(
        hints.iter().map(|(keys, action)| text!("{} {}", Text::toned(keys, Tone::Accent), action)),
        "  ",
    )
}

fn hint_bar(app: &App, room: usize) -> Text {
    let player = match (&app.overlay, app.players.last()) {
        (Some(Overlay::Prompt(prompt)), _) if prompt.is_confirming => {
            return hints(&[("y", "replace it"), ("n", "choose another name")]);
        }
        (Some(Overlay::Prompt(_)), _) => {
            return hints(&[("enter", "done"), ("ctrl-u", "clear"), ("esc", "cancel")]);
        }
        (Some(Overlay::Card(Card { offer: Some((offer, Offer::NextProblem)), .. })), _) => {
            return hints(&[("enter", offer), ("↑↓", "scroll"), ("esc", "stop and see the summary")]);
        }
        (Some(Overlay::Card(Card { offer: Some((offer, _)), .. })), _) => {
            return hints(&[("enter", offer), ("esc", "close")]);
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
        (None, None) if app.study.is_some() => {
            return hints(&app.study.iter().flat_map(study::hints).collect::<Vec<_>>());
        }
        (None, None) if app.home.search.is_some() => {
            return hints(&[("↑↓", "choose"), ("enter", "open"), ("esc", "stop searching")]);
        }
        (None, None) => {
            let other = if app.home.shelf == Shelf::Algorithms { "examples" } else { "algorithms" };
            return hints(&[
                ("↑↓", "choose"),
                ("enter", "open"),
                ("p", "practise"),
                ("w", "why"),
                ("tab", other),
                ("/", "search"),
                ("q", "quit"),
            ]);
        }
        (None, Some(Player { quiz: Some(quiz), .. })) => {
            let enter = match quiz.practice.stage {
                Stage::Explaining(_) => "go on",
                _ if quiz.input.value().is_empty() => "I don't know",
                _ => "answer",
            };
            return hints(&[
                ("enter", enter),
                ("tab", "pane"),
                if quiz.input.value().is_empty() { ("↑↓", "scroll") } else { ("ctrl-u", "clear") },
                ("F1", "why"),
                ("esc", "stop practising"),
            ]);
        }
        (None, Some(player)) => player,
    };
    let way_back = match &app.study {
        Some(Study::Review(review)) if app.players.len() == 1 => Some(("esc", review.name())),
        _ => None,
    };
    let up_to_rank = |most: u8| {
        let shown = BINDINGS.iter().filter_map(|binding| {
            let hint = binding.hint.as_ref().filter(|hint| hint.rank <= most)?;
            let action = match binding.commands[0].0 {
                Command::Play if player.pace().is_some() => "pause",
                Command::Practise if player.problem.algorithm.invent.is_none() => return None,
                Command::Open if player.regions.picked.is_some() && !player.is_versus() => {
                    return Some(("<>↑↓ pick  enter", "go there"));
                }
                Command::Open if !player.is_list() => return None,
                Command::NextPane if player.is_list() => return None,
                Command::Difference if !player.is_versus() => return None,
                Command::Practise | Command::Reverse if player.problem.is_several() => return None,
                Command::Check if player.is_list() && player.problem.is_several() => return None,
                Command::Reverse if !player.problem.algorithm.has_two_directions() => return None,
                Command::Reverse if player.problem.direction() == Direction::Decode => "encode",
                _ => hint.action,
            };
            Some((hint.keys, action))
        });
        hints(&way_back.into_iter().chain(shown).collect::<Vec<_>>())
    };
    (1..=12).rev().map(up_to_rank).find(|bar| bar.width() <= room).unwrap_or_else(|| up_to_rank(0))
}
