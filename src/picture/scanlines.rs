//! Lines of pixels with their points. Of a long line, only the pixels near the points are drawn.
//!
//! ```text
//! pixel   0  1  2  3  4  5
//!               ▼b1      ▼b2
//! line 1  W  W █B██B██B█ W
//! line 2  W  W  W █B██B██B█
//!      ▲a0━━━━━━━┛ ▲a1      ▲a2
//! ```

use std::collections::BTreeMap;

use super::canvas::Canvas;
use super::{Hidden, Picture, Scroll, Viewport};
use crate::scene::{Ink, Scanline, Scanlines, Text, ToText, Tone, text};

/// The columns of a pixel, which are enough for a point's arrow and name.
const PITCH: usize = 3;
/// Kept free on the right, for two names at one place.
const MARGIN: usize = 3;

/// The first column of each place in view.
type Columns = BTreeMap<isize, usize>;

/// The places within a `radius` of the landmarks, from the column `x` on, with a cell left free at each gap.
fn lay_out(landmarks: &[isize], radius: isize, width: usize, mut x: usize) -> (Columns, usize) {
    let (mut columns, mut next) = (Columns::new(), -1);
    for landmark in landmarks {
        // A mark for one pixel would take as much room as the pixel.
        let from = if landmark - radius <= next + 1 { next } else { landmark - radius };
        x += if from > next { PITCH } else { 0 };
        for place in from..=(landmark + radius).min(width as isize) {
            columns.insert(place, x);
            (x, next) = (x + PITCH, place + 1);
        }
    }
    (columns, x + if next < width as isize { PITCH } else { 0 })
}

pub fn draw(scanlines: &Scanlines, view: Viewport) -> Picture {
    let Scanlines { width, lines, stretch } = scanlines;
    let (last, landmarks) = (*width as isize, scanlines.landmarks());
    let left = 1 + lines.iter().map(|line| line.label.width()).fold("pixel".len(), usize::max);
    let fits =
        |landmarks: &[isize], radius| lay_out(landmarks, radius, *width, left).1 + MARGIN <= view.width;
    let is_whole = *width < view.width && fits(&[0], last);
    let shift = if is_whole {
        0
    } else {
        view.scroll.right.clamp(-landmarks[landmarks.len() - 1].max(0), last - landmarks[0])
    };
    let centres: Vec<isize> = landmarks.iter().map(|place| (place + shift).clamp(-1, last)).collect();
    let radius = (1..=view.width.min(width + 1) as isize).take_while(|&radius| fits(&centres, radius)).last();
    let (columns, _) = lay_out(&centres, radius.unwrap_or(0), *width, left);

    let mut canvas = Canvas::default();
    let has_points = lines.len() > 1;
    let top = 1 + usize::from(has_points);
    canvas.put(1, 0, &Text::toned("pixel", Tone::Heading));
    draw_ruler(
        &mut canvas,
        &columns,
        landmarks.iter().chain(columns.keys().filter(|place| (0..last).contains(place))),
    );
    let under = top + lines.len();
    canvas.put(0, under, &text!(" "));
    if let Some((pixels, name)) = stretch {
        // The points' names take the room of the brace's own, which saves a row on a small screen.
        let name = (!has_points).then(|| text!(" {} ", name)).to_text();
        draw_brace(
            &mut canvas,
            &columns,
            pixels.start as isize..pixels.end as isize,
            &name,
            under,
            view.width,
        );
    }
    for (index, line) in lines.iter().enumerate() {
        draw_pixels(&mut canvas, &columns, line, top + index, last, view.has_colour);
        let (y, arrow) = if index + 1 == lines.len() { (under, '▲') } else { (top - 1, '▼') };
        for points in line.points.chunk_by(|one, other| one.0 == other.0) {
            let names = text!("{}{}", arrow, Text::join(points.iter().map(|&(_, name)| name), ","));
            columns.get(&points[0].0).map(|x| canvas.put(x + 1, y, &Text::toned(names, Tone::Accent)));
        }
    }
    let focus = columns.get(&centres[0]).map_or(0..0, |&x| x..x + PITCH);
    let picture = canvas.show(
        Viewport { scroll: Scroll { right: 0, ..view.scroll }, ..view },
        focus,
        top..top + lines.len(),
    );
    let hidden = Hidden {
        left: picture.hidden.left || !columns.contains_key(&0),
        right: picture.hidden.right || columns.range(0..last).count() < *width,
        ..picture.hidden
    };
    Picture { hidden, scroll: Scroll { right: shift, ..picture.scroll }, ..picture }
}

/// Numbers as many places as there is room for, the earlier of them first.
fn draw_ruler<'a>(canvas: &mut Canvas, columns: &Columns, places: impl Iterator<Item = &'a isize>) {
    for (place, x) in places.filter_map(|place| Some((place, columns.get(place)? + 1))) {
        let number = place.to_string().replace('-', "−").to_text();
        if (x - 1..=x + number.width()).all(|x| canvas.is_blank(x, 0)) {
            canvas.put(x, 0, &number);
        }
    }
}

fn draw_pixels(
    canvas: &mut Canvas,
    columns: &Columns,
    line: &Scanline,
    y: usize,
    width: isize,
    has_colour: bool,
) {
    let inked = |letter: &str, front: u8, back: u8| {
        Text::toned(letter, Tone::Pixels(Ink::nearest([front; 3]), Some(Ink::nearest([back; 3]))))
    };
    canvas.put(1, y, &Text::toned(&line.label, Tone::Heading));
    for (&place, &x) in columns {
        if place >= 0 && !columns.contains_key(&(place - 1)) {
            canvas.put(x - PITCH, y, &text!(" …"));
        }
        if place + 1 < width && !columns.contains_key(&(place + 1)) {
            canvas.put(x + PITCH, y, &text!(" …"));
        }
        let cell = match ((0..width).contains(&place).then(|| (line.is_black)(place as usize)), has_colour) {
            (None, _) => continue,
            (Some(None), _) => text!(" ·"),
            (Some(Some(true)), true) => inked(" B ", 220, 48),
            (Some(Some(false)), true) => inked(" W ", 70, 228),
            (Some(Some(true)), false) => text!("█B█"),
            (Some(Some(false)), false) => text!(" W"),
        };
        canvas.put(x, y, &cell);
    }
}

/// A brace with its name inside it, or else beside it. For no pixels, it is a tick where they would begin.
fn draw_brace(
    canvas: &mut Canvas,
    columns: &Columns,
    pixels: std::ops::Range<isize>,
    name: &Text,
    y: usize,
    room: usize,
) {
    let mut shown = columns.range(pixels.start..pixels.end.max(pixels.start + 1)).map(|(_, &x)| x);
    let Some(from) = shown.next() else { return };
    let to = if pixels.is_empty() {
        from + 1
    } else {
        columns.get(&pixels.end).copied().unwrap_or(shown.next_back().unwrap_or(from) + PITCH)
    };
    canvas.across(from..to, y, '━', Tone::Accent);
    canvas.set(from, y, '┗', Tone::Accent);
    canvas.set(to - 1, y, if pixels.is_empty() { '╹' } else { '┛' }, Tone::Accent);
    let beside = if to + name.width() <= room { to } else { from.saturating_sub(name.width()) };
    canvas.put(
        (to - from).checked_sub(name.width() + 2).map_or(beside, |spare| from + 1 + spare / 2),
        y,
        name,
    );
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn points_far_apart_all_stay_in_view() {
        let line = |points| Scanline { label: text!("line"), is_black: Box::new(|x| Some(x >= 900)), points };
        let lines =
            vec![line(vec![(400, "b1"), (1728, "b2")]), line(vec![(-1, "a0"), (900, "a1"), (901, "a2")])];
        let scanlines = Scanlines { width: 1728, lines, stretch: Some((0..901, text!("H"))) };
        for width in 40..200 {
            let picture = draw(&scanlines, Viewport::pane(width, 6, Scroll::default()));
            let shown = Text::join(&picture.lines, " ").to_string();
            assert!(
                ["a0", "a1", "a2", "b1", "b2", "…", "900"].iter().all(|name| shown.contains(name)),
                "{shown}"
            );
            assert!(picture.hidden.right && picture.lines.iter().all(|line| line.width() <= width));
        }
    }
}
