//! A recording's screen, with a line under it that says where it is.

use ratatui::layout::Rect;
use ratatui::style::{Color, Modifier, Style};

use super::Painter;
use crate::scene::{Text, Tone, text};
use crate::tui::viewer::Viewer;

/// Draws as much of the recording as fits `area`, and returns the words for the line under it.
pub fn draw(painter: &mut Painter, area: Rect, viewer: &mut Viewer) -> Text {
    let (rows, columns) = viewer.screen().size();
    let (spare_rows, spare_columns) =
        (rows.get().saturating_sub(area.height), columns.get().saturating_sub(area.width));
    viewer.scroll.down = viewer.scroll.down.clamp(0, spare_rows as isize);
    viewer.scroll.right = viewer.scroll.right.clamp(0, spare_columns as isize);
    for at in area.positions() {
        let cell = viewer
            .screen()
            .cell(at.y - area.y + viewer.scroll.down as u16, at.x - area.x + viewer.scroll.right as u16);
        if let Some(cell) = cell.filter(|cell| !cell.is_wide_continuation()) {
            painter.foreign_cell(at, if cell.has_contents() { cell.contents() } else { " " }, style_of(cell));
        }
    }

    let ((frame, frames), (is_playing, speed)) = (viewer.place(), viewer.pace());
    let clock = |frame| {
        format!("{}:{:02}", viewer.time_of(frame).as_secs() / 60, viewer.time_of(frame).as_secs() % 60)
    };
    let marker =
        viewer.markers().rfind(|&(at, _)| at <= frame).map(|(_, label)| text!(" [{}]", label).shortened(20));
    // A recording's last row is often only its own hints, but it must not be hidden without a word.
    let cut = (spare_rows + spare_columns > 0).then(|| {
        Text::toned(
            text!("  {}x{}: ↑↓<> pan", usize::from(columns.get()), usize::from(rows.get())),
            Tone::Warning,
        )
    });
    let state = Text::toned(
        text!("{} ×{}", if is_playing { "playing" } else { "paused" }, speed.to_string()),
        Tone::Heading,
    );
    text!("{} {}/{} frame {}/{}{}{}", state, clock(frame), clock(frames), frame, frames, marker, cut)
}

fn style_of(cell: &vt100::Cell) -> Style {
    let colour = |colour| match colour {
        vt100::Color::Default => Color::Reset,
        vt100::Color::Idx(index) => Color::Indexed(index),
        vt100::Color::Rgb(red, green, blue) => Color::Rgb(red, green, blue),
    };
    let modifiers = [
        (cell.bold(), Modifier::BOLD),
        (cell.italic(), Modifier::ITALIC),
        (cell.underline(), Modifier::UNDERLINED),
        (cell.inverse(), Modifier::REVERSED),
    ];
    let modifier =
        modifiers.into_iter().filter(|(is_set, _)| *is_set).map(|(_, modifier)| modifier).collect();
    Style::new().fg(colour(cell.fgcolor())).bg(colour(cell.bgcolor())).add_modifier(modifier)
}
