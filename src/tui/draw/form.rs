//! A form: a line for each field, the help for the one selected, and the error if there is one.

use ratatui::layout::{Constraint, Layout, Margin, Rect};

use super::Painter;
use crate::error::Error;
use crate::input::Kind;
use crate::picture::{Scroll, Viewport};
use crate::scene::{Mark, Text, ToText, Tone, text};
use crate::tui::form::{Field, Form};
use crate::tui::line_edit;

const WIDEST: u16 = 78;
/// The rows kept for a field's help, so that the form keeps its size as the selection moves.
const HELP_ROWS: usize = 3;

pub fn draw(painter: &mut Painter, area: Rect, form: &Form) {
    let width = usize::from(area.width.min(WIDEST)).saturating_sub(4);
    let mut notes: Vec<Text> =
        form.error.iter().flat_map(error_lines).flat_map(|line| line.wrap(width)).collect();
    let rows = notes.len() + HELP_ROWS;
    notes.extend(
        form.fields.get(form.selected).into_iter().flat_map(help).flat_map(|paragraph| paragraph.wrap(width)),
    );
    let note_rows = notes.len().max(rows) as u16;

    let area =
        area.centered(Constraint::Max(WIDEST), Constraint::Max(form.fields.len() as u16 + note_rows + 3));
    let inside =
        painter.titled_frame(area, &format!("{} · {}", form.problem.algorithm.title, form.title), true);
    let [list, _, below] =
        Layout::vertical([Constraint::Min(1), Constraint::Length(1), Constraint::Length(note_rows)])
            .areas(inside);
    painter.lines(below.inner(Margin::new(1, 0)), &notes);

    let label =
        |field: &Field| field.option.label.map_or_else(|| field.option.title(), str::to_owned).to_text();
    let label_width = form.fields.iter().map(|field| label(field).width()).max().unwrap_or(0);
    let line = |(index, field): (usize, &Field)| {
        let is_selected = index == form.selected;
        let label = Text::toned(
            text!("{} {}", if is_selected { '▸' } else { ' ' }, label(field)),
            if is_selected { Tone::Accent } else { Tone::Plain },
        );
        text!(
            "{}  {}",
            label.padded(label_width + 2),
            value(form, field, is_selected, width.saturating_sub(label_width + 3))
        )
        .shortened(list.width.into())
    };
    let view = Viewport::pane(list.width.into(), list.height.into(), Scroll::default());
    let picture =
        view.show_lines(form.fields.iter().enumerate().map(line).collect(), form.selected..form.selected + 1);
    painter.lines(list, &picture.lines);
    painter.mark_hidden(inside, picture.hidden);
}

fn help(field: &Field) -> Vec<Text> {
    let more = match (field.choices(), field.option.kind) {
        (Some((values, picked)), Kind::Choice(_)) => {
            Some(text!("{}: {}.", Text::toned(values[picked].0, Tone::Heading), values[picked].1))
        }
        (_, Kind::Text { example, .. }) if !example.is_empty() => Some(text!("For example: {}", example)),
        _ => None,
    };
    [text!("{}.", field.option.help)].into_iter().chain(more).collect()
}

fn value(form: &Form, field: &Field, is_selected: bool, room: usize) -> Text {
    if let Some((values, picked)) = field.choices() {
        let shown = |(index, (value, _)): (usize, &(&str, &str))| match index == picked {
            true => Text::toned(text!("[{}]", value), Tone::Heading).marked(Mark::Current.when(is_selected)),
            false => text!(" {} ", value),
        };
        return Text::join(values.iter().enumerate().map(shown), "");
    }
    let placeholder = form
        .placeholder(field)
        .filter(|_| field.input.value().is_empty())
        .map(|placeholder| Text::toned(placeholder, Tone::Aside));
    text!(" {}{}", line_edit::show(&field.input, is_selected, room), placeholder)
}

pub fn error_lines(error: &Error) -> impl Iterator<Item = Text> {
    error.lines().enumerate().map(|(index, line)| {
        if index == 0 { Text::toned(text!("Error: {}", line), Tone::Bad) } else { line.to_text() }
    })
}
