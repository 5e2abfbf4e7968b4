//! A table with its header and totals held in view while its rows scroll.

use super::viewport::Window;
use super::{Picture, Viewport, gutter};
use crate::scene::{Align, Mark, Row, Table, Text, ToText, Tone, text};

/// Tables up to this long are measured whole, so that their columns stay put while they scroll.
const MEASURED_WHOLE: usize = 64;

pub fn draw(table: &Table, view: Viewport) -> Picture {
    let mut footer: Vec<Text> =
        table.footer.iter().flat_map(|line| line.wrap(view.width.saturating_sub(1))).collect();
    // In a low pane the rows come first, and the totals scroll with them.
    let pinned = if view.height >= footer.len() + 4 { footer.len() } else { 0 };
    let count = table.rows.len();
    let room = view.height.saturating_sub(1 + pinned);
    let window =
        Window::new(count + footer.len() - pinned, room, table.focus..table.focus + 1, view.scroll.down);
    let shown = window.range.start.min(count)..window.range.end.min(count);

    let measured = if count <= MEASURED_WHOLE { 0..count } else { shown.clone() };
    let rows: Vec<Row> = measured.clone().map(|index| table.rows.get(index)).collect();
    let header = Row::new(table.columns.iter().map(|column| Text::toned(column.title, Tone::Heading)));
    let layout = Layout::new(table, rows.iter().chain([&header]), view.width);

    let mut lines = vec![layout.line(&header)];
    lines.extend(shown.map(|index| layout.line(&rows[index - measured.start])));
    if pinned == 0 {
        footer = footer
            .drain(window.range.start.saturating_sub(count)..window.range.end.saturating_sub(count))
            .collect();
    }
    lines.extend(footer.iter().map(|line| text!(" {}", line)));
    view.show(lines, &window, 0..0)
}

struct Layout {
    /// Each column's alignment and width; nothing for one that is left out.
    columns: Vec<Option<(Align, usize)>>,
    gap: &'static str,
}

impl Layout {
    /// The roomiest layout that fits: first the gaps narrow, then the ornaments go.
    fn new<'a>(table: &Table, rows: impl Iterator<Item = &'a Row>, room: usize) -> Self {
        let mut widths = vec![0; table.columns.len()];
        for row in rows {
            widths.iter_mut().zip(&row.cells).for_each(|(width, cell)| *width = cell.width().max(*width));
        }
        let layout = |gap, ornaments: bool| {
            let columns = table.columns.iter().zip(&widths);
            Self {
                columns: columns
                    .map(|(column, &width)| (ornaments || !column.ornament).then_some((column.align, width)))
                    .collect(),
                gap,
            }
        };
        let roomier = [layout("  ", true), layout(" ", true), layout("  ", false)];
        roomier.into_iter().find(|layout| layout.width() <= room).unwrap_or_else(|| layout(" ", false))
    }

    fn width(&self) -> usize {
        (1 + self.columns.iter().flatten().map(|(_, width)| width + self.gap.len()).sum::<usize>())
            .saturating_sub(self.gap.len())
    }

    /// A marked row has its sign and its first cell marked, unless it marks cells of its own.
    fn line(&self, row: &Row) -> Text {
        let marks_cells = row.cells.iter().flat_map(Text::spans).any(|(_, style)| style.mark != Mark::None);
        let last = row.cells.iter().rposition(|cell| !cell.is_empty()).unwrap_or(0);
        let cells = row.cells.iter().zip(&self.columns).enumerate().take(last + 1).filter_map(
            |(index, (cell, column))| {
                let cell = cell.to_text().marked(row.mark.when(index == 0 && !marks_cells));
                Some(match (*column)? {
                    (Align::Left, _) if index == last => cell,
                    (Align::Left, width) => cell.padded(width),
                    (Align::Right, width) => cell.padded_left(width),
                })
            },
        );
        text!("{}{}", Text::toned(gutter(row.mark), Tone::Accent), Text::join(cells, self.gap))
    }
}
