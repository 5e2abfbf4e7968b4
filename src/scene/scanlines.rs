//! Lines of black and white pixels, one under the other, with named points on them.

use std::ops::Range;

use super::Text;

pub struct Scanlines<'a> {
    /// The pixels in a line.
    pub width: usize,
    /// One or two. The last one's points are named under it, and the other's over it.
    pub lines: Vec<Scanline<'a>>,
    /// The pixels of the last line that this step works on, and their name, which is drawn only under a lone line.
    pub stretch: Option<(Range<usize>, Text)>,
}

pub struct Scanline<'a> {
    pub label: Text,
    /// Nothing for a pixel that is not known yet.
    pub is_black: Box<dyn Fn(usize) -> Option<bool> + 'a>,
    /// From left to right. A point may lie just outside the line, at −1 or at the width.
    pub points: Vec<(isize, &'static str)>,
}

impl Scanlines<'_> {
    /// The places that must be in view, in order: the points, and the ends of the stretch. There is always one.
    pub fn landmarks(&self) -> Vec<isize> {
        let points = self.lines.iter().flat_map(|line| &line.points).map(|&(place, _)| place);
        let ends =
            self.stretch.iter().flat_map(|(pixels, _)| [pixels.start, pixels.end].map(|end| end as isize));
        let mut places: Vec<isize> = points.chain(ends).collect();
        places.sort_unstable();
        if places.is_empty() { vec![0] } else { places }
    }
}
