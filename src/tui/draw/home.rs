//! The home screen: the catalogue by topic, beside a picture of the algorithm that is picked.

use ratatui::layout::{Constraint, Layout, Margin, Rect};

use super::Painter;
use crate::algorithms::CATALOGUE;
use crate::export::command_line;
use crate::picture::{Scroll, Viewport};
use crate::problem::Problem;
use crate::scene::{Mark, Place, Text, ToText, Tone, text};
use crate::tui::home::Home;

const LIST_WIDTH: u16 = 30;

pub fn draw(painter: &mut Painter, area: Rect, home: &mut Home) {
    let [header, body] = Layout::vertical([Constraint::Length(1), Constraint::Fill(1)]).areas(area);
    painter.line(
        header,
        &text!(
            " {}  Step through lossless compression, one bit at a time",
            Text::toned("bitstep", Tone::Accent)
        ),
    );
    let list_width = if body.width < 2 * LIST_WIDTH { body.width } else { LIST_WIDTH };
    let [list, preview] =
        Layout::horizontal([Constraint::Length(list_width), Constraint::Fill(1)]).areas(body);
    draw_list(painter, list, home);
    if !preview.is_empty() {
        draw_preview(painter, preview, Problem::sample(home.algorithm()));
    }
}

fn draw_list(painter: &mut Painter, area: Rect, home: &mut Home) {
    let inside = painter.titled_frame(area, "Pick an algorithm", true);
    // Each line, with the catalogue's entry if it is not a heading.
    let mut lines: Vec<(Text, Option<usize>)> = Vec::new();
    for (entry, algorithm) in CATALOGUE.iter().enumerate() {
        if entry == 0 || CATALOGUE[entry - 1].topic != algorithm.topic {
            lines.push((text!(" {}", Text::toned(algorithm.topic.title(), Tone::Heading)), None));
        }
        let is_picked = entry == home.selected;
        let sign = Text::toned(if is_picked { '▸' } else { ' ' }, Tone::Accent);
        lines.push((
            text!(" {} {}", sign, algorithm.title.to_text().marked(Mark::Current.when(is_picked))),
            Some(entry),
        ));
    }
    let picked = lines.iter().position(|(_, entry)| *entry == Some(home.selected)).unwrap_or(0);
    let view = Viewport::pane(inside.width.into(), inside.height.into(), Scroll::default());
    let picture = view.show_lines(lines.iter().map(|(line, _)| line.clone()).collect(), picked..picked + 1);
    painter.lines(inside, &picture.lines);
    painter.mark_hidden(inside, picture.hidden);
    home.regions = inside
        .rows()
        .zip(&lines[picture.hidden.above..])
        .filter_map(|(row, (_, entry))| Some((row, (*entry)?)))
        .collect();
}

/// What the algorithm is, and its main pane late in its sample.
fn draw_preview(painter: &mut Painter, area: Rect, sample: Problem) {
    let inside = painter.titled_frame(area, sample.algorithm.title, false);
    let command = Text::toned(command_line(&sample.to_args()), Tone::Aside);
    let width = usize::from(inside.width).saturating_sub(2);
    let lines: Vec<Text> = [text!("{}.", sample.algorithm.about), command]
        .iter()
        .flat_map(|paragraph| paragraph.wrap(width))
        .collect();
    let [words, picture] =
        Layout::vertical([Constraint::Length(lines.len() as u16 + 1), Constraint::Fill(1)]).areas(inside);
    painter.lines(words.inner(Margin::new(1, 0)), &lines);

    let late_state = sample.start().and_then(|mut run| {
        let steps = run.first.finished()?.number();
        run.first.advance(steps.saturating_sub(2))?;
        Ok(run.first)
    });
    if let Some(pane) =
        late_state.iter().flat_map(|state| state.panes()).find(|pane| pane.place == Place::Main)
    {
        painter.content(picture, &pane.content, Scroll::default());
    }
}
