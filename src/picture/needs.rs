//! The room that a pane's content needs, found by drawing it at one width after another.

use super::{Hidden, Viewport, draw};
use crate::scene::Content;

/// No pane is made narrower than this to save room.
const NARROWEST: usize = 16;
const MOST_DRAWINGS: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    pub width: usize,
    pub height: usize,
}

#[derive(Clone, Debug)]
pub struct Needs {
    /// The shapes in which all of it shows, the narrowest first. There is always one.
    shapes: Vec<Shape>,
    /// With fewer rows than this it is not worth showing.
    pub least_height: usize,
}

impl Needs {
    /// The room for each of some contents in turn, of which the first is likely the largest. `limit` is the most
    /// room that they could get. What needs more is only known to be large.
    pub fn of_all<'a, 'b: 'a>(
        mut contents: impl Iterator<Item = &'a Content<'b>>,
        limit: Viewport,
    ) -> Option<Self> {
        let first = Self::of(contents.next()?, limit);
        Some(contents.fold(first, |needs, content| {
            if needs.holds(content, limit) { needs } else { needs.and(&Self::of(content, limit)) }
        }))
    }

    /// Whether content fits the narrowest shape, and the lowest. One that is too large anyway holds anything.
    fn holds(&self, content: &Content, limit: Viewport) -> bool {
        let fits = |&Shape { width, height }: &Shape| {
            let picture = draw(content, Viewport { width, height: limit.height, may_grow: false, ..limit });
            picture.lines.len() <= height && picture.hidden == Hidden::default()
        };
        let (narrowest, lowest) = (&self.shapes[0], &self.shapes[self.shapes.len() - 1]);
        lowest.height > limit.height && !matches!(content, Content::Table(_))
            || fits(narrowest) && (lowest.height == narrowest.height || fits(lowest))
    }

    fn of(content: &Content, limit: Viewport) -> Self {
        let shape_within = |width: usize| {
            let view = Viewport { width, may_grow: false, ..limit };
            let picture = draw(content, view);
            let used = picture.lines.iter().map(|line| line.width() + 1).max().unwrap_or(0).min(width);
            let height = picture.lines.len() + picture.hidden.above + picture.hidden.below;
            let shape = Shape { width: used.max(NARROWEST), height: height.clamp(1, limit.height + 1) };
            // A strip that goes on to the right would go on in further bands, if it had the rows.
            match (picture.hidden.left || picture.hidden.right, content) {
                (true, Content::Strip(_)) => Ok(Shape { height: limit.height + 1, ..shape }),
                (true, _) => Err(shape),
                (false, _) => Ok(shape),
            }
        };
        // A strip is nearly always as wide as the screen.
        let drawings = if matches!(content, Content::Strip(_)) { 1 } else { MOST_DRAWINGS };
        let (mut shapes, mut too_narrow, mut width) = (Vec::<Shape>::new(), NARROWEST - 1, limit.width);
        for _ in 0..drawings {
            let (drawn, is_first) = (shape_within(width), shapes.is_empty());
            shapes.extend(drawn.ok().or(drawn.err().filter(|_| is_first)));
            let fitting = shapes[shapes.len() - 1];
            too_narrow = if drawn.is_ok() { too_narrow } else { width };
            width = match drawn {
                // A picture with one natural width is tried just below it. One that wraps has many.
                Ok(_) if is_first && fitting.width + 8 < width => fitting.width - 2,
                _ => (too_narrow + 2 * fitting.width).saturating_sub(2) / 3,
            };
            if width <= too_narrow || fitting.height > limit.height && fitting.width + 1 >= limit.width {
                break;
            }
        }
        shapes.reverse();
        let full = shapes[shapes.len() - 1].height;
        let least_height = match content {
            Content::Strip(strip) => strip.labels.len(),
            Content::Tape(_) | Content::Fields(_) | Content::States(_) | Content::Scanlines(_) => full,
            // Number lines go on for ever, and it takes several at once to see the interval narrow.
            Content::Intervals(_) => full.min(limit.height.saturating_sub(6) / 2).max(full.min(5)),
            Content::Table(_) if full > limit.height && limit.height > 24 => 9,
            _ => full.min(5),
        };
        Self { shapes, least_height }
    }

    /// The room for this content and for another, one after the other.
    pub fn and(&self, other: &Self) -> Self {
        let least = self.least_width().max(other.least_width());
        let mut widths: Vec<usize> =
            self.widths().chain(other.widths()).filter(|&width| width >= least).collect();
        widths.sort_unstable();
        widths.dedup();
        let shape = |width| Shape { width, height: self.height_at(width).max(other.height_at(width)) };
        Self {
            shapes: widths.into_iter().map(shape).collect(),
            least_height: self.least_height.max(other.least_height),
        }
    }

    fn widths(&self) -> impl Iterator<Item = usize> {
        self.shapes.iter().map(|shape| shape.width)
    }

    pub fn least_width(&self) -> usize {
        self.shapes[0].width
    }

    /// The width at which nothing about it is cramped.
    pub fn easy_width(&self) -> usize {
        self.shapes[self.shapes.len() - 1].width
    }

    pub fn height_at(&self, width: usize) -> usize {
        self.shapes.iter().rfind(|shape| shape.width <= width).unwrap_or(&self.shapes[0]).height
    }
}
