//! A form: a line for each field, how the input is being read, and the help for the selected field.

use ratatui::layout::{Constraint, Layout, Margin, Rect};

use super::Painter;
use crate::error::Error;
use crate::input::Kind;
use crate::input::standard::Read;
use crate::picture::{Scroll, Viewport};
use crate::scene::{Mark, Text, ToText, Tone, text};
use crate::tui::field::Field;
use crate::tui::form::{Form, Page, REREAD_KEY};
use crate::tui::line_edit;
use crate::tui::preview::Preview;

const WIDEST: u16 = 96;
/// The rows kept for the reading and for a field's help, so that the form keeps its size as it is filled in.
const READING_ROWS: usize = 4;
const HELP_ROWS: usize = 3;
/// Long notes leave at least this many rows to the fields.
const FEWEST_FIELDS: usize = 5;
/// The border, and the gap under the fields.
const OTHER_ROWS: usize = 3;

pub fn draw(painter: &mut Painter, area: Rect, form: &Form) {
    let width = usize::from(area.width.min(WIDEST)).saturating_sub(4);
    let wrapped = |paragraphs: Vec<Text>, rows: usize| {
        let mut lines: Vec<Text> = paragraphs.iter().flat_map(|paragraph| paragraph.wrap(width)).collect();
        lines.resize(lines.len().max(rows), Text::default());
        lines
    };
    let help = form.fields.get(form.selected).map(help).unwrap_or_default();
    let mut notes = [wrapped(reading(form), READING_ROWS), wrapped(help, HELP_ROWS)].concat();
    let room = usize::from(area.height).saturating_sub(OTHER_ROWS + form.fields.len().min(FEWEST_FIELDS));
    if notes.len() > room {
        notes.retain(|line| !line.is_empty());
    }
    if notes.len() > room {
        notes.truncate(room);
        notes
            .last_mut()
            .into_iter()
            .for_each(|last| *last = text!("{}…", last.slice(0..width.saturating_sub(1))));
    }

    // Where nothing is left at its sides, the stumps of panes above and below would look like part of the form.
    if area.width <= WIDEST {
        painter.clear(Rect { y: area.y + 1, height: area.height.saturating_sub(1), ..area });
    }
    // The top stays where it is when the notes grow, so that the field being typed in does not move.
    let height = |note_rows: usize| area.height.min((form.fields.len() + OTHER_ROWS + note_rows) as u16);
    let usual = area.centered(Constraint::Max(WIDEST), Constraint::Max(height(READING_ROWS + HELP_ROWS)));
    let height = height(notes.len());
    let area = Rect { y: usual.y.min(area.bottom() - height), height, ..usual };
    let page = if form.page == Page::Input { "Input" } else { "Options" };
    let inside = painter.titled_frame(area, &format!("{} · {page}", form.problem.algorithm.title), true);
    let rows = [Constraint::Min(1), Constraint::Length(1), Constraint::Length(notes.len() as u16)];
    let [list, _, below] = Layout::vertical(rows).areas(inside);
    painter.lines(below.inner(Margin::new(1, 0)), &notes);

    let view = Viewport::pane(list.width.into(), list.height.into(), Scroll::default());
    let picture = view.show_lines(field_lines(form, width), form.selected..form.selected + 1);
    painter.lines(list, &picture.lines);
    painter.mark_hidden(inside, picture.hidden);
}

fn field_lines(form: &Form, width: usize) -> Vec<Text> {
    let label = |field: &Field| match form.page {
        Page::Input => field.option.caption().to_text(),
        Page::Options => field.option.title().to_text(),
    };
    let label_width = form.fields.iter().map(|field| label(field).width()).max().unwrap_or(0);
    let at_fault = form.preview.error().and_then(Error::option);
    let line = |(index, field): (usize, &Field)| {
        let is_selected = index == form.selected;
        let (sign, tone) = match is_selected {
            true => ('▸', Tone::Accent),
            false if at_fault == Some(field.option.name) => ('!', Tone::Warning),
            false => (' ', Tone::Plain),
        };
        let label = Text::toned(text!("{} {}", sign, label(field)), tone).padded(label_width + 2);
        text!("{}  {}", label, value(field, is_selected, width.saturating_sub(label_width + 4)))
            .shortened(width + 2)
    };
    form.fields.iter().enumerate().map(line).collect()
}

fn reading(form: &Form) -> Vec<Text> {
    let labelled = |label: &str, tone, words: &dyn ToText| text!("{} {}", Text::toned(label, tone), words);
    match &form.preview {
        Preview::Sample(sample) => vec![text!("Type your input, or press Enter for a sample of {}", sample)],
        Preview::Postponed => vec![text!("The input is large or piped, so it is read when you press Enter.")],
        Preview::Coming(_) => vec![text!("Reading the input…")],
        Preview::Refused(error) => error_lines(error).collect(),
        Preview::Unready(error) => {
            let mut lines = error.lines();
            let cause = labelled("Not yet:", Tone::Warning, &lines.next());
            [cause].into_iter().chain(lines.map(|advice| advice.to_text())).collect()
        }
        Preview::Read { reading, warnings } => {
            let stray = form.field_for_stray_table().map(|field| {
                format!(
                    "The message looks like a table. If it is one, it goes in {}.",
                    field.option.caption()
                )
            });
            let warnings =
                stray.iter().chain(warnings).map(|warning| labelled("Warning:", Tone::Warning, warning));
            [labelled("Read as", Tone::Heading, reading)]
                .into_iter()
                .chain(offer(form))
                .chain(warnings)
                .collect()
        }
    }
}

fn offer(form: &Form) -> Option<Text> {
    let meaning = match form.other_reading()? {
        Read::Characters => "characters, every one of them",
        Read::Letters => "letters, without the spaces",
        Read::Words => "words, each one symbol",
        Read::Numbers => "numbers, each one symbol",
    };
    Some(text!("{} reads it as {}.", Text::toned(REREAD_KEY, Tone::Accent), meaning))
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

fn value(field: &Field, is_selected: bool, room: usize) -> Text {
    if let Some((values, picked)) = field.choices() {
        let shown = |(index, (value, _)): (usize, &(&str, &str))| match index == picked {
            true => Text::toned(text!("[{}]", value), Tone::Heading).marked(Mark::Current.when(is_selected)),
            false => text!(" {} ", value),
        };
        let each: Vec<Text> = values.iter().enumerate().map(shown).collect();
        // A row that is too long loses values from its start until the picked one shows.
        let first =
            (0..picked).find(|&first| Text::join(&each[first..=picked], "").width() < room).unwrap_or(picked);
        return text!("{}{}", (first > 0).then_some('…'), Text::join(&each[first..], ""));
    }
    let default = field
        .option
        .default_value()
        .filter(|_| field.input.value().is_empty())
        .map(|default| text!("(default {})", default));
    text!(" {}{}", line_edit::show(&field.input, is_selected, room), Text::toned(default, Tone::Aside))
}

pub fn error_lines(error: &Error) -> impl Iterator<Item = Text> {
    error.lines().enumerate().map(|(index, line)| {
        if index == 0 { Text::toned(text!("Error: {}", line), Tone::Bad) } else { line.to_text() }
    })
}
