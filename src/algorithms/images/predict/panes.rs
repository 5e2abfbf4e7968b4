//! The grid of pixels and that of residuals: as values if they are small, and else as pictures with a close-up.

use super::encode::Event;
use super::scene::View;
use crate::model::Shades;
use crate::scene::{
    Column, Mark, Pane, Place, Raster, Rgb, Row, Rows, Stack, Strip, Table, Text, ToText, Tone, text,
};

/// A grid with more columns or rows than these is shown as a picture.
const COLUMNS: [&str; 10] = ["1", "2", "3", "4", "5", "6", "7", "8", "9", "10"];
const MOST_ROWS: usize = 32;
/// The close-up's columns, of which the pixel's own is the third.
const CLOSE_COLUMNS: [&str; 4] = ["−2", "−1", "here", "+1"];
/// The mark on a picture is this part of its longer side, so that it shows when the picture is made smaller.
const MARK_PART: usize = 24;
const MARK_COLOUR: Rgb = [255, 0, 0];
/// Differences are drawn so many times stronger than they are, or most would look alike.
const CONTRAST: i32 = 4;

impl<'a> View<'a> {
    pub fn panes(self, event: Event) -> Vec<Pane<'a>> {
        let current = if let Event::Predicted(place) = event { Some(place) } else { None };
        let mut panes = if self.width <= COLUMNS.len() && self.height() <= MOST_ROWS {
            let pixels = self.table(!self.is_decoding(), move |place| self.pixel_cell(place, current));
            let residuals = self.table(self.is_decoding(), move |place| self.residual_cell(place, current));
            vec![Pane::new("Pixels", Place::Main, pixels), Pane::new("Residuals", Place::Side, residuals)]
        } else {
            vec![
                Pane::new("Pixels", Place::Main, self.picture(current)),
                Pane::new("Close-up", Place::Side, self.close_up(current)).of_this_step(),
                Pane::new("Residuals", Place::Lower, self.picture_of_differences(current)),
            ]
        };
        panes.extend([
            Pane::new("Histograms", Place::Side, self.histograms(current, 9))
                .when_enlarged(move || self.histograms(current, 33)),
            self.listing(event),
            Pane::new("Working", Place::Bottom, self.strip(current)),
        ]);
        panes
    }

    fn latest(self) -> usize {
        self.done.saturating_sub(1)
    }

    /// Its value, after its letter if the step has to do with it. Cells are alike in width, so the columns stay put.
    fn pixel_cell(self, place: usize, current: Option<usize>) -> Text {
        let value = self.pixel(place).map_or(text!("·"), |value| value.to_text());
        let at = |place: usize| (place % self.width, place / self.width);
        let steps_back = current.and_then(|current| {
            Some((at(current).0.checked_sub(at(place).0)?, at(current).1.checked_sub(at(place).1)?))
        });
        let uses = current
            .and_then(|current| self.working(current).guess.predictor)
            .map(|predictor| predictor.uses());
        let neighbour = |index: usize| {
            let tone = if uses.is_some_and(|uses| uses[index]) { Tone::Accent } else { Tone::Plain };
            Text::toned(text!("{} {}", ["a", "b", "c"][index], value), tone)
        };
        let cell = match steps_back {
            Some((0, 0)) => {
                text!("x {}", value).marked(if self.is_decoding() { Mark::New } else { Mark::Current })
            }
            Some((1, 0)) => neighbour(0),
            Some((0, 1)) => neighbour(1),
            Some((1, 1)) => neighbour(2),
            _ => value,
        };
        cell.padded_left(2 + self.rule.highest().to_string().len())
    }

    fn residual_cell(self, place: usize, current: Option<usize>) -> Text {
        let mark = if self.is_decoding() { Mark::Current } else { Mark::New };
        let value = self.residual(place).map_or(text!("·"), |value| value.to_text());
        value.marked(mark.when(current == Some(place))).padded_left(3)
    }

    fn table(self, is_given: bool, cell: impl Fn(usize) -> Text + 'a) -> Table<'a> {
        let columns = COLUMNS[..self.width].iter().map(|&title| Column { is_given, ..Column::right(title) });
        let row = move |y: usize| {
            let cells = (y * self.width..(y + 1) * self.width).map(&cell);
            Row::new([Text::toned(y + 1, Tone::Heading)].into_iter().chain(cells))
        };
        let columns: Vec<Column> = [Column::given("")].into_iter().chain(columns).collect();
        Table::new(columns, Rows::new(self.height(), row)).focus(self.latest() / self.width)
    }

    fn close_up(self, current: Option<usize>) -> Table<'a> {
        let (x, y) = (self.latest() % self.width, self.latest() / self.width);
        let row = |y: usize| {
            let cell = |shift: usize| match (x + shift).checked_sub(2).filter(|&x| x < self.width) {
                Some(x) => self.pixel_cell(y * self.width + x, current),
                None => Text::default(),
            };
            Row::new(
                [Text::toned(y + 1, Tone::Heading)].into_iter().chain((0..CLOSE_COLUMNS.len()).map(cell)),
            )
        };
        let columns: Vec<Column> = ["row"].into_iter().chain(CLOSE_COLUMNS).map(Column::right).collect();
        let top = y.saturating_sub(1);
        Table::new(columns, (top..self.height().min(top + 2)).map(row).collect::<Vec<_>>()).footer([text!(
            "Here is column {} of {}.",
            x + 1,
            self.width
        )])
    }

    /// A typed grid's highest value is white.
    fn scale(self) -> Shades {
        self.shades.unwrap_or_else(|| {
            let highest = self.values.iter().last().map_or(0, |(value, _)| value as u16);
            Shades::up_to(if self.is_decoding() { highest.max(self.rule.highest()) } else { highest.max(1) })
        })
    }

    fn picture(self, current: Option<usize>) -> Raster<'a> {
        let [black, white] = {
            let Shades { black, white } = self.scale();
            [black, white].map(i32::from)
        };
        self.raster(current, move |place| {
            self.pixel(place).map(|value| 255 * (value - black) / (white - black))
        })
    }

    /// Mid-grey is 0.
    fn picture_of_differences(self, current: Option<usize>) -> Raster<'a> {
        let Shades { black, white } = self.scale();
        let span = i32::from(black.abs_diff(white));
        self.raster(current, move |place| {
            (place < self.done).then(|| 128 + CONTRAST * 255 * self.working(place).difference / span)
        })
    }

    fn raster(self, current: Option<usize>, grey: impl Fn(usize) -> Option<i32> + 'a) -> Raster<'a> {
        let (width, height) = (self.width, self.height());
        let side = width.max(height).div_ceil(MARK_PART);
        let block = move |x: usize, y: usize| (x / side, y / side);
        let marked = current.map(|place| block(place % width, place / width));
        let pixel = move |x: usize, y: usize| match marked == Some(block(x, y)) {
            true => Some(MARK_COLOUR),
            false => grey(y * width + x).map(|grey| [grey.clamp(0, 255) as u8; 3]),
        };
        Raster { width, height, pixel: Box::new(pixel), row: current.map(|place| place / width) }
    }

    fn strip(self, current: Option<usize>) -> Strip<'a> {
        let stack = move |place: usize| {
            let prediction = (place < self.done).then(|| self.working(place).guess.value);
            let mut cells =
                [self.pixel(place), prediction, self.residual(place)].map(|value| value.to_text());
            if self.is_decoding() {
                cells.reverse();
            }
            Stack::new(cells, Mark::Current.when(current == Some(place)))
        };
        let mut labels = vec!["pixel", "prediction", "residual"];
        if self.is_decoding() {
            labels.reverse();
        }
        Strip { labels, stacks: Rows::new(self.count, stack), focus: self.latest() }
    }
}
