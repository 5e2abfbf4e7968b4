//! Number lines, each cut into parts, with the lit part opening out into the next line.
//!
//! ```text
//! 0           0.4             0.9  1
//! ├─────a──────┣━━━━━━━b━━━━━━━┫─c─┤
//! ╭────────────╯               ╰───╮
//! 0.4         0.6            0.85 0.9
//! ```

use std::ops::Range;

use super::canvas::Canvas;
use super::{Picture, Viewport};
use crate::scene::{Intervals, Level, Mark, Stretch, Text, Tone, text};

/// A level's bounds, its line, and the way to the next.
const ROWS_PER_LEVEL: usize = 3;
const WIDEST: usize = 116;

pub fn draw(intervals: &Intervals, view: Viewport) -> Picture {
    let length = view.width.clamp(12, WIDEST) - 3;
    let notes: Vec<Text> = intervals
        .notes
        .iter()
        .flat_map(|note| note.wrap(length + 1))
        .map(|line| text!(" {}", line))
        .collect();
    let level_rows = (intervals.levels.len() * ROWS_PER_LEVEL).saturating_sub(1);
    let total = level_rows + notes.len();
    // The last two levels come first, and then as much of the notes as fits.
    let focus_start = level_rows.saturating_sub(2 * ROWS_PER_LEVEL - 1);
    let rows = view.rows(total, focus_start..total.min(level_rows.max(focus_start + view.height)));

    let levels = rows.range.start / ROWS_PER_LEVEL
        ..rows.range.end.div_ceil(ROWS_PER_LEVEL).min(intervals.levels.len());
    let mut sheet = Sheet { canvas: Canvas::default(), length };
    let mut next = levels.clone().next().map(|index| intervals.levels.get(index));
    for (place, index) in levels.clone().enumerate() {
        let Some(mut level) = next.take() else { break };
        if intervals.is_bare && index + 1 == intervals.levels.len() {
            level.bounds.truncate(2);
            level.pointer = None;
        }
        next = (index + 1 < intervals.levels.len()).then(|| intervals.levels.get(index + 1));
        sheet.level(&level, next.as_ref().map(|next| next.entered), place * ROWS_PER_LEVEL);
    }
    let line = |row: usize| match row.checked_sub(level_rows) {
        Some(note) => notes[note].clone(),
        None => sheet.canvas.line(row - levels.start * ROWS_PER_LEVEL),
    };
    view.show(rows.range.clone().map(line).collect(), &rows, 0..0)
}

struct Sheet {
    canvas: Canvas,
    /// The columns from a line's first to its last.
    length: usize,
}

impl Sheet {
    fn column(&self, place: f64) -> usize {
        1 + (place.clamp(0.0, 1.0) * self.length as f64).round() as usize
    }

    /// A stretch's first and last column, which are never the same.
    fn ends(&self, stretch: Stretch) -> (usize, usize) {
        let from = self.column(stretch.from).min(self.length);
        (from, self.column(stretch.to).max(from + 1))
    }

    /// Writes a name between two columns, if it fits there.
    fn name(&mut self, (from, to): (usize, usize), y: usize, name: &Text) {
        if let Some(spare) = (to - from).checked_sub(name.width() + 1) {
            self.canvas.put(from + 1 + spare / 2, y, name);
        }
    }

    fn level(&mut self, level: &Level, landing: Option<Stretch>, y: usize) {
        self.bounds(&level.bounds, y);
        let line = y + 1;
        self.canvas.across(1..self.length + 1, line, '─', Tone::Plain);
        let lit = level.lit.as_ref().map(|(stretch, name)| (self.ends(*stretch), name));
        for (stretch, name) in level.parts.iter() {
            let (from, to) = (self.column(stretch.from), self.column(stretch.to));
            self.canvas.set(from, line, '┼', Tone::Plain);
            if lit.is_none_or(|((start, end), _)| to <= start || from >= end) {
                self.name((from, to), line, name);
            }
        }
        self.canvas.set(1, line, '├', Tone::Plain);
        self.canvas.set(self.length + 1, line, '┤', Tone::Plain);

        if let Some(((from, to), name)) = lit {
            self.canvas.across(from..to, line, '━', Tone::Accent);
            self.canvas.set(from, line, '┣', Tone::Accent);
            self.canvas.set(to, line, '┫', Tone::Accent);
            landing.inspect(|&landing| self.funnel((from, to), self.ends(landing), line + 1));
            // A name too long for its part stands beside it, on the side with more room.
            let name = name.clone().marked(Mark::Current);
            let beside = if from > self.length / 2 { from.saturating_sub(name.width() + 1) } else { to };
            let ends =
                if name.width() < to - from { (from, to) } else { (beside, beside + name.width() + 1) };
            self.name(ends, line, &name);
        }
        if let Some(x) = level.pointer.map(|pointer| self.column(pointer)) {
            let hides_a_name = !self.canvas.is_line(x, line);
            self.canvas.set(
                x,
                line + usize::from(hides_a_name),
                if hides_a_name { '▲' } else { '●' },
                Tone::Warning,
            );
        }
    }

    /// Writes each number over its place, unless one that matters more is in the way.
    fn bounds(&mut self, bounds: &[(f64, Text)], y: usize) {
        let mut taken: Vec<Range<usize>> = Vec::new();
        for (place, number) in bounds {
            let start = self
                .column(*place)
                .saturating_sub(number.width() / 2)
                .min((self.length + 2).saturating_sub(number.width()))
                .max(1);
            let end = start + number.width();
            if taken.iter().all(|other| end < other.start || start > other.end) {
                self.canvas.put(start, y, number);
                taken.push(start..end);
            }
        }
    }

    /// A line from each end of a stretch to where that end lands; one from its middle if they would cross.
    fn funnel(&mut self, above: (usize, usize), below: (usize, usize), y: usize) {
        let middle = |(from, to): (usize, usize)| (from + to) / 2;
        let lines = match above.0.max(below.0) < above.1.min(below.1) {
            true => vec![(above.0, below.0), (above.1, below.1)],
            false => vec![(middle(above), middle(below))],
        };
        for (top, bottom) in lines {
            self.canvas.across(top.min(bottom)..top.max(bottom), y, '─', Tone::Accent);
            let (leaving, arriving) = match bottom.cmp(&top) {
                std::cmp::Ordering::Less => ('╯', '╭'),
                std::cmp::Ordering::Equal => ('│', '│'),
                std::cmp::Ordering::Greater => ('╰', '╮'),
            };
            self.canvas.set(top, y, leaving, Tone::Accent);
            self.canvas.set(bottom, y, arriving, Tone::Accent);
        }
    }
}
