//! A sliding window as one tape, with a copy tied to its source.
//!
//! ```text
//! ┌── search buffer ─┐ ┌ look-ahead ┐
//!  ╭───── 4 back ──────╮
//!  s i r _           │ s i d _ e a s
//!  └─┘                 ┗━┛ ▲
//! ```

use std::collections::BTreeMap;
use std::ops::Range;

use super::canvas::Canvas;
use super::{Hidden, Picture, Scroll, Viewport};
use crate::scene::{Mark, Tape, Text, Tie, ToText, Tone, text};

const TITLE_ROW: usize = 0;
const TIE_ROW: usize = 1;
const CELL_ROW: usize = 2;
/// What stands for the cells between a far source and the cursor.
const ELISION: &str = " … ";

/// The columns of each cell in view.
type Columns = BTreeMap<usize, Range<usize>>;

pub fn draw(tape: &Tape, view: Viewport) -> Picture {
    let (cursor, count, width) = (tape.ahead.start, tape.cells.len(), view.width.max(24));
    let anchor = cursor.saturating_add_signed(view.scroll.right).min(count);
    let gap = usize::from(width >= 110 || 2 * count.min(tape.ahead.end - tape.search.start + 8) < width / 2);
    let pitch = |cell: usize| tape.cells.get(cell).width() + gap;
    let fitting = |cells: &mut dyn Iterator<Item = usize>, room: usize| {
        let mut used = 0;
        cells
            .take_while(|&cell| {
                used += pitch(cell);
                used <= room
            })
            .count()
    };

    // The cursor stays in one column, so that the text is seen to slide past it.
    let divider = width * 3 / 5;
    let mut near = anchor - fitting(&mut (0..anchor).rev(), divider - 1)..anchor;
    let mut far = 0..0;
    if let Some(tie) = tape.tie.as_ref().filter(|tie| tie.source < near.start && anchor == cursor) {
        near.start = anchor - fitting(&mut (0..anchor).rev(), divider / 3);
        let first = tie.source.saturating_sub(2);
        far = first..first + fitting(&mut (first..near.start), divider - divider / 3 - 4);
    }
    let after = anchor..anchor + fitting(&mut (anchor..count), width - divider - 2);

    let (mut canvas, mut columns) = (Canvas::default(), Columns::new());
    let mut lay = |cells: Range<usize>, mut x: usize| {
        for cell in cells {
            let end = canvas.put(x, CELL_ROW, &tape.cells.get(cell).marked(mark(tape, cell)));
            columns.insert(cell, x..end);
            x = end + gap;
        }
    };
    let near_x = divider - near.clone().map(pitch).sum::<usize>();
    lay(far.clone(), 1);
    lay(near.clone(), near_x);
    lay(after.clone(), divider + 1 + gap);
    if !far.is_empty() {
        canvas.put(near_x - ELISION.chars().count(), CELL_ROW, &ELISION.to_text());
    }
    canvas.set(divider, CELL_ROW, if anchor == cursor { '│' } else { '·' }, Tone::Accent);

    draw_title(&mut canvas, &columns, tape.search.clone(), "search buffer", false);
    draw_title(&mut canvas, &columns, tape.ahead.clone(), tape.ahead_title, true);
    tape.tie.iter().for_each(|tie| draw_tie(&mut canvas, &columns, tie));
    if let Some(literal) = tape.literal.and_then(|cell| columns.get(&cell)) {
        canvas.set(literal.start, CELL_ROW + 1, '▲', Tone::Accent);
    }

    let picture = canvas.show(
        Viewport { scroll: Scroll { right: 0, ..view.scroll }, ..view },
        divider..divider + 1,
        CELL_ROW..CELL_ROW + 1,
    );
    let first = if far.is_empty() { near.start } else { far.start };
    Picture {
        hidden: Hidden { left: first > 0, right: after.end < count, ..picture.hidden },
        scroll: Scroll { right: anchor as isize - cursor as isize, ..picture.scroll },
        ..picture
    }
}

fn mark(tape: &Tape, cell: usize) -> Mark {
    let is_tied = tape.tie.as_ref().is_some_and(|tie| {
        [tie.source, tie.copy].iter().any(|&start| (start..start + tie.length).contains(&cell))
    });
    Mark::New.when(tape.literal == Some(cell)).or(Mark::Current.when(is_tied))
}

/// The columns of those of some cells that are in view.
fn span(columns: &Columns, cells: Range<usize>) -> Option<Range<usize>> {
    let mut shown = columns.range(cells).map(|(_, columns)| columns);
    let first = shown.next()?;
    Some(first.start..shown.next_back().unwrap_or(first).end)
}

/// A bracket over some cells, open on a side where they go on out of view.
fn draw_title(canvas: &mut Canvas, columns: &Columns, cells: Range<usize>, title: &str, grows_right: bool) {
    let Some(span) = span(columns, cells.clone()) else { return };
    canvas.across(span.clone(), TITLE_ROW, '─', Tone::Plain);
    for (cell, x, corner) in [(cells.start, span.start, '┌'), (cells.end - 1, span.end - 1, '┐')] {
        if columns.contains_key(&cell) {
            canvas.set(x, TITLE_ROW, if span.len() == 1 { '╷' } else { corner }, Tone::Plain);
        }
    }
    let title = Text::toned(text!(" {} ", title), Tone::Heading);
    let outside = if grows_right { span.end } else { span.start.saturating_sub(title.width()) };
    canvas.put(
        span.len().checked_sub(title.width() + 2).map_or(outside, |spare| span.start + 1 + spare / 2),
        TITLE_ROW,
        &title,
    );
}

fn draw_tie(canvas: &mut Canvas, columns: &Columns, tie: &Tie) {
    let overlaps = tie.source + tie.length > tie.copy;
    for (start, row, [left, line, right, lone]) in
        [(tie.source, usize::from(overlaps), ['└', '─', '┘', '╵']), (tie.copy, 0, ['┗', '━', '┛', '╹'])]
    {
        let Some(span) = span(columns, start..start + tie.length) else { continue };
        canvas.across(span.clone(), CELL_ROW + 1 + row, line, Tone::Accent);
        canvas.set(span.end - 1, CELL_ROW + 1 + row, right, Tone::Accent);
        canvas.set(span.start, CELL_ROW + 1 + row, if span.len() == 1 { lone } else { left }, Tone::Accent);
    }
    let (Some(from), Some(to)) = (columns.get(&tie.source), columns.get(&tie.copy)) else { return };
    canvas.across(from.start..to.start, TIE_ROW, '─', Tone::Accent);
    canvas.set(from.start, TIE_ROW, '╭', Tone::Accent);
    canvas.set(to.start, TIE_ROW, '╮', Tone::Accent);
    let label = text!(" {} ", tie.label);
    let inside =
        (to.start - from.start).checked_sub(label.width() + 1).map(|spare| from.start + 1 + spare / 2);
    canvas.put(inside.unwrap_or(from.start.saturating_sub(label.width())), TIE_ROW, &label);
}
