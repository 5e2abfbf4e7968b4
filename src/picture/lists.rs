//! Shrinking lists side by side, with a bracket and an arrow from each merge to its sum.
//!
//! ```text
//! c 0.2  ┌▸ de 0.2
//! d 0.1 ┬┘  c  0.2
//! e 0.1 ┘
//! ```

use std::ops::{Range, RangeInclusive};

use super::canvas::Canvas;
use super::{Hidden, Picture, Scroll, Viewport};
use crate::scene::{Lists, Mark, Merge, Text, Tone, text};

/// The columns between two lists: a space, the bracket, the riser, the arrow and a space.
const GAP: usize = 5;

pub fn draw(lists: &Lists, view: Viewport) -> Picture {
    if view.is_page {
        return draw_page(lists, view);
    }
    // One press pans by several columns, which here is one list.
    let back = view
        .scroll
        .right
        .min(0)
        .unsigned_abs()
        .div_ceil(Viewport::PAN)
        .min(lists.columns.len().saturating_sub(2));
    let last = lists.columns.len() - 1 - back;
    let length = |index: usize| lists.columns.get(index).len();
    let needed = length(last.saturating_sub(1));
    let focus = match last.checked_sub(1) {
        Some(merge) => lists.merges.get(merge).lands_at..needed,
        None => needed - 1..needed,
    };
    let rows = view.rows(needed.max(length(0).min(view.height)), focus);

    // The newest two lists are always shown, and older ones while they fit whole.
    let mut first = last.saturating_sub(1);
    let mut used = (first..=last).map(|index| width(lists, index, &rows.range)).sum::<usize>();
    while first > 0 && length(first - 1) <= rows.total {
        used += width(lists, first - 1, &rows.range);
        if used > view.width + GAP - 1 {
            break;
        }
        first -= 1;
    }
    let band = draw_band(lists, first..=last, &rows.range);
    let picture = Viewport { scroll: Scroll::default(), ..view }.show(band, &rows, 0..0);
    Picture {
        hidden: Hidden { left: first > 0, right: picture.hidden.right || back > 0, ..picture.hidden },
        scroll: Scroll { down: rows.offset, right: -((back * Viewport::PAN) as isize) },
        ..picture
    }
}

/// Every list, in bands of which each begins with the last list of the one before.
fn draw_page(lists: &Lists, view: Viewport) -> Picture {
    let mut picture = Picture::default();
    let (mut first, count) = (0, lists.columns.len());
    // A band is as tall as its first list, so many long lists would never end.
    if lists.columns.get(0).len() * count / 8 > view.height {
        picture.hidden.right = true;
        return picture;
    }
    loop {
        let rows = 0..lists.columns.get(first).len();
        let mut used = 0;
        let fits = |index: &usize| {
            used += width(lists, *index, &rows);
            used < view.width + GAP
        };
        let last = (first + (first..count).take_while(fits).count().max(2)).min(count) - 1;
        picture.lines.extend(draw_band(lists, first..=last, &rows));
        if last + 1 == count {
            return picture;
        }
        picture.lines.push(Text::default());
        first = last;
    }
}

fn width(lists: &Lists, index: usize, rows: &Range<usize>) -> usize {
    entries(lists, index, rows.clone()).iter().map(Text::width).max().unwrap_or(0) + GAP
}

fn draw_band(lists: &Lists, columns: RangeInclusive<usize>, rows: &Range<usize>) -> Vec<Text> {
    let mut canvas = Canvas::default();
    let mut x = 1;
    for index in columns.clone() {
        let entries = entries(lists, index, rows.clone());
        let end = entries.iter().enumerate().map(|(y, entry)| canvas.put(x, y, entry)).max().unwrap_or(x);
        if index < *columns.end() {
            let tone = if lists.current == Some(index) { Tone::Accent } else { Tone::Plain };
            draw_arrow(
                &mut canvas,
                end + 1,
                lists.columns.get(index).len(),
                lists.merges.get(index),
                rows,
                tone,
            );
        }
        x = end + GAP;
    }
    (0..canvas.height()).map(|y| canvas.line(y)).collect()
}

/// One list's entries in the rows in view, with their weights lined up.
fn entries(lists: &Lists, index: usize, rows: Range<usize>) -> Vec<Text> {
    let list = lists.columns.get(index);
    let shown: Vec<(usize, (Text, Text))> =
        (rows.start..rows.end.min(list.len())).map(|row| (row, list.get(row))).collect();
    let name_width = shown.iter().map(|(_, (name, _))| name.width()).max().unwrap_or(0);
    let mark = |row: usize| match lists.current.map(|current| (current, lists.merges.get(current))) {
        Some((current, merge)) if current == index => Mark::Current.when(row + merge.entries >= list.len()),
        Some((current, merge)) if current + 1 == index => Mark::New.when(row == merge.lands_at),
        _ => Mark::None,
    };
    shown
        .into_iter()
        .map(|(row, (name, weight))| text!("{} {}", name.padded(name_width), weight).marked(mark(row)))
        .collect()
}

fn draw_arrow(canvas: &mut Canvas, x: usize, length: usize, merge: Merge, rows: &Range<usize>, tone: Tone) {
    let first = length - merge.entries;
    for row in rows.start.max(merge.lands_at)..rows.end.min(length) {
        let glyphs = match row {
            _ if row == first && row == merge.lands_at => "┬─▸",
            _ if row == first => "┬┘",
            _ if row == merge.lands_at => " ┌▸",
            _ if row < first => " │",
            _ if row + 1 == length => "┘",
            _ => "┤",
        };
        canvas.put(x, row - rows.start, &Text::toned(glyphs, tone));
    }
}
