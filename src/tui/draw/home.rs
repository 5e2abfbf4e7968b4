//! The home screen: a shelf of algorithms or examples, beside a look at the one that is picked.

use ratatui::layout::{Constraint, Layout, Margin, Rect};

use super::Painter;
use crate::catalogue::CATALOGUE;
use crate::export::command_line;
use crate::lesson::Example;
use crate::picture::{Scroll, Viewport};
use crate::problem::Problem;
use crate::scene::{Content, Mark, Place, Text, ToText, Tone, text};
use crate::tui::home::{Home, Pick, Shelf};
use crate::tui::line_edit;

/// The columns for the topics' titles, to the left of the algorithms.
const MARGIN: usize = 13;
const LIST_WIDTH: u16 = 42;

/// A line of the list, with its entry if it is not a heading.
type Line = (Text, Option<usize>);

pub fn draw(painter: &mut Painter, area: Rect, home: &mut Home) {
    let [header, body] = Layout::vertical([Constraint::Length(1), Constraint::Fill(1)]).areas(area);
    let study = text!("{} ", super::hints(&[("t", "practise topics"), ("x", "mock exam")]));
    let titles =
        ["  Step through lossless compression, forward and back", "  Step through lossless compression", ""]
            .map(|about| text!(" {}{}", Text::toned("bitstep", Tone::Accent), about));
    let fits = |title: &&Text| title.width() + study.width() + 2 <= header.width.into();
    painter.line(header, titles.iter().find(fits).unwrap_or(&titles[2]));
    if titles.iter().any(|title| fits(&title)) {
        painter.line_at_right(header, &study);
    }
    let wished = if home.shelf == Shelf::Algorithms { LIST_WIDTH } else { 44 };
    let [list, preview] = Layout::horizontal([
        Constraint::Length(if body.width < wished + 30 { body.width } else { wished }),
        Constraint::Fill(1),
    ])
    .areas(body);
    draw_list(painter, list, home);
    match home.picked().filter(|_| !preview.is_empty()) {
        Some(Pick::Algorithm(algorithm)) => draw_algorithm(painter, preview, Problem::sample(algorithm)),
        Some(Pick::Example(example)) => draw_example(painter, preview, example),
        None => {}
    }
}

fn draw_list(painter: &mut Painter, area: Rect, home: &mut Home) {
    let mut inside = painter.frame(area, true);
    let title = |name: &str, shelf| {
        if home.shelf == shelf { Text::toned(text!("[{}]", name), Tone::Heading) } else { name.to_text() }
    };
    home.titles = Rect { y: area.y, height: 1, ..inside };
    painter.line(
        home.titles,
        &text!(" {} {} ", title("Algorithms", Shelf::Algorithms), title("Examples", Shelf::Examples)),
    );
    if let Some(search) = &home.search {
        painter.line(
            inside,
            &text!(
                " Search: {}",
                line_edit::show(search, true, usize::from(inside.width).saturating_sub(10))
            ),
        );
        inside = Layout::vertical([Constraint::Length(1), Constraint::Fill(1)]).split(inside)[1];
    }

    let has_margin = home.shelf == Shelf::Algorithms && area.width >= LIST_WIDTH;
    let mut lines =
        if has_margin { beside_topics(home.selected) } else { under_headings(home, inside.width.into()) };
    if lines.is_empty() {
        lines.push((text!(" No example has those words."), None));
    }
    let picked = lines.iter().position(|(_, entry)| *entry == Some(home.selected)).unwrap_or(0);
    let view = Viewport::pane(inside.width.into(), inside.height.into(), Scroll::default());
    let picture = view.show_lines(lines.iter().map(|(line, _)| line.clone()).collect(), picked..picked + 1);
    painter.lines(inside, &picture.lines);
    if has_margin {
        let (from_top, below) =
            (&lines[picture.hidden.above..], &lines[lines.len() - picture.hidden.below..]);
        name_parts(painter, inside, from_top, below);
    }
    painter.mark_hidden(inside, picture.hidden);
    home.regions = inside
        .rows()
        .zip(&lines[picture.hidden.above..])
        .filter_map(|(row, (_, entry))| Some((row, (*entry)?)))
        .collect();
}

fn entry_name(name: &str, is_picked: bool) -> Text {
    let sign = Text::toned(if is_picked { '▸' } else { ' ' }, Tone::Accent);
    text!(" {} {}", sign, name.to_text().marked(Mark::Current.when(is_picked)))
}

fn under_headings(home: &Home, width: usize) -> Vec<Line> {
    let mut lines = Vec::new();
    let mut last_heading = "";
    for (entry, pick) in home.entries().into_iter().enumerate() {
        let (heading, name) = match pick {
            Pick::Algorithm(algorithm) => (algorithm.topic.title(), algorithm.title),
            Pick::Example(example) => (example.problem.algorithm.title, example.title.as_str()),
        };
        if std::mem::replace(&mut last_heading, heading) != heading {
            lines.push((text!(" {}", Text::toned(heading, Tone::Heading)), None));
        }
        lines.push((entry_name(name, entry == home.selected).shortened(width), Some(entry)));
    }
    lines
}

/// The topics take no lines of their own, so that the whole first course is in view at 80×24.
fn beside_topics(selected: usize) -> Vec<Line> {
    let mut lines = Vec::new();
    let mut last_part = CATALOGUE[0].topic.part();
    let mut entries = 0..;
    for members in CATALOGUE.chunk_by(|one, other| one.topic == other.topic) {
        let topic = members[0].topic;
        if std::mem::replace(&mut last_part, topic.part()) != topic.part() {
            lines.push((Text::default(), None));
            lines.push((text!(" ── {} ──", Text::toned(topic.part(), Tone::Heading)), None));
        }
        let mut title = Text::toned(topic.title(), Tone::Heading).wrap(MARGIN).into_iter();
        for (algorithm, entry) in members.iter().zip(&mut entries) {
            let margin = title.next().unwrap_or_default().padded(MARGIN);
            lines.push((text!(" {}{}", margin, entry_name(algorithm.title, entry == selected)), Some(entry)));
        }
    }
    lines
}

/// The top border names the part that the view starts in, and the bottom one a different part that lies below.
fn name_parts(painter: &mut Painter, inside: Rect, from_top: &[Line], below: &[Line]) {
    let part_of = |(_, entry): &Line| entry.map(|entry| CATALOGUE[entry].topic.part());
    let Some(top) = from_top.iter().find_map(part_of).filter(|_| !inside.is_empty()) else { return };
    painter.line_at_right(
        Rect { y: inside.y - 1, height: 1, ..inside },
        &text!(" {} ", Text::toned(top, Tone::Aside)),
    );
    if let Some(next) = below.iter().filter_map(part_of).find(|part| *part != top) {
        painter.line(Rect { y: inside.bottom(), height: 1, ..inside }, &text!(" {} are below ", next));
    }
}

fn draw_example(painter: &mut Painter, area: Rect, example: &Example) {
    let inside = painter.titled_frame(area, "Question", false);
    let command = Text::toned(command_line(&["replay".into(), example.name.clone()]), Tone::Aside);
    painter.content(
        inside,
        &Content::Prose(vec![example.question.to_text(), Text::default(), command]),
        Scroll::default(),
    );
}

/// What an algorithm is, and its picture late in its sample.
fn draw_algorithm(painter: &mut Painter, area: Rect, sample: Problem) {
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
    let panes = late_state.iter().flat_map(|state| state.panes());
    let is_picture = |content: &Content| matches!(content, Content::Intervals(_) | Content::Tape(_));
    if let Some(pane) = panes.into_iter().find(|pane| pane.place == Place::Main || is_picture(&pane.content))
    {
        painter.content(picture, &pane.content, Scroll::default());
    }
}
