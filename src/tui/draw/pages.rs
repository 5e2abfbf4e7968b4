//! Pages to read, laid over the screen: the help, and the details of a step.

use ratatui::layout::{Constraint, Rect};

use super::Painter;
use super::player::warning_line;
use crate::export::command_line;
use crate::picture::Scroll;
use crate::scene::{Column, Content, Row, Table, Text, ToText, Tone, text};
use crate::tui::keys::BINDINGS;
use crate::tui::player::Player;

pub fn help(painter: &mut Painter, area: Rect, scroll: Scroll) -> Scroll {
    let keys = BINDINGS.iter().map(|binding| (binding.keys(), binding.help));
    let mouse = ("mouse".to_owned(), "click a pane or the timeline; the wheel scrolls");
    let rows: Vec<Row> = keys
        .chain([mouse])
        .map(|(keys, help)| Row::new([Text::toned(keys, Tone::Accent), help.to_text()]))
        .collect();
    let area = area.centered(Constraint::Max(70), Constraint::Max(rows.len() as u16 + 3));
    let inside = painter.titled_frame(area, "Help", true);
    painter.content(inside, &Table::new([Column::left("keys"), Column::left("do")], rows).into(), scroll)
}

pub fn details(painter: &mut Painter, area: Rect, player: &Player, scroll: Scroll) -> Scroll {
    /// A longer command holds a whole file's bits, and is of no use on screen.
    const LONGEST_COMMAND: usize = 4000;
    let mut paragraphs = vec![player.timeline.state().narration(), Text::default()];
    paragraphs.extend(player.warnings.iter().flat_map(|warning| [warning_line(warning), Text::default()]));
    paragraphs.push(Text::toned("To come back to this step:", Tone::Heading));
    let args = [
        vec![player.problem.algorithm.command.into(), "--step".into(), player.step().to_string()],
        player.problem.settings.to_args(),
    ]
    .concat();
    paragraphs.push(match args.iter().map(String::len).sum() {
        ..LONGEST_COMMAND => command_line(&args).to_text(),
        _ => text!("The command is too long to show."),
    });
    let area = area.centered(Constraint::Max(100), Constraint::Max(22));
    let inside = painter.titled_frame(area, &format!("Step {}", player.step()), true);
    painter.content(inside, &Content::Prose(paragraphs), scroll)
}
