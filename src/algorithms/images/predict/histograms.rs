//! The histograms before and after, side by side. Their bins are equally wide and their bars have one scale, so
//! that the narrowing is real.

use super::scene::View;
use super::tally::Tally;
use crate::model::number;
use crate::scene::{Column, Mark, Row, Table, Text, ToText, Tone, text, words};

const BAR: usize = 8;

/// Bins of one `size` from `lowest`. A value beyond them counts in the first or last.
struct Histogram {
    lowest: i32,
    size: i32,
    counts: Vec<usize>,
    total: usize,
}

impl Histogram {
    fn new(tally: &Tally, lowest: i32, size: i32, bins: usize) -> Self {
        let mut histogram = Self { lowest, size, counts: vec![0; bins], total: tally.total() };
        for (value, count) in tally.iter() {
            let bin = histogram.bin_of(value);
            histogram.counts[bin] += count;
        }
        histogram
    }

    fn bin_of(&self, value: i32) -> usize {
        (((value - self.lowest) / self.size).max(0) as usize).min(self.counts.len() - 1)
    }

    fn start(&self, bin: usize) -> i32 {
        self.lowest + bin as i32 * self.size
    }

    fn label(&self, bin: usize, highest: i32) -> Text {
        match (self.start(bin), highest.min(self.start(bin + 1) - 1)) {
            (first, last) if first < last => text!("{} to {}", first, last),
            (first, last) => (first == last).then_some(first).to_text(),
        }
    }

    fn share(&self, bin: usize) -> f64 {
        self.counts[bin] as f64 / self.total.max(1) as f64
    }

    /// A bin's bar and count, where the `largest` share fills the room.
    fn bar(&self, bin: usize, largest: f64) -> Text {
        let bar = Text::toned(words::bar(self.share(bin) / largest, BAR), Tone::Accent);
        let amount = match self.total {
            ..1000 => self.counts[bin].to_string(),
            _ if self.share(bin) < 0.01 => "<1%".into(),
            _ if self.share(bin) > 0.99 && self.counts[bin] < self.total => ">99%".into(),
            _ => format!("{:.0}%", 100.0 * self.share(bin)),
        };
        (self.counts[bin] > 0).then(|| text!("{} {}", bar, amount)).to_text().padded(BAR + 3)
    }
}

impl<'a> View<'a> {
    /// `most_bins` is odd, and so is the bins' size, so that a difference of 0 is in the very middle.
    pub fn histograms(self, current: Option<usize>, most_bins: usize) -> Table<'a> {
        let values = || self.values.iter().map(|(value, _)| value);
        let (lowest, highest) = (values().next().unwrap_or(0), values().last().unwrap_or(-1));
        let span = (highest - lowest + 1) as usize;
        let size = span.div_ceil(most_bins) | 1;
        let bins = span.div_ceil(size).max(9) | 1;
        let before = Histogram::new(self.values, lowest, size as i32, bins);
        let after = Histogram::new(self.differences, -((bins * size / 2) as i32), size as i32, bins);
        let shares = (0..bins).flat_map(|bin| [before.share(bin), after.share(bin)]);
        let largest = shares.fold(f64::MIN_POSITIVE, f64::max);
        let working = current.map(|place| self.working(place));
        let lit = working.map(|working| (before.bin_of(working.pixel), after.bin_of(working.difference)));
        let row = |bin: usize| {
            let differences = match bin {
                0 => text!("< {}", after.start(1)),
                _ if bin + 1 == bins => text!("> {}", after.start(bin) - 1),
                _ => after.label(bin, i32::MAX),
            };
            Row::new([
                before.label(bin, highest).marked(Mark::Current.when(lit.is_some_and(|lit| lit.0 == bin))),
                before.bar(bin, largest),
                differences.marked(Mark::New.when(lit.is_some_and(|lit| lit.1 == bin))),
                after.bar(bin, largest),
            ])
        };
        let columns =
            [Column::right("x"), Column::left("before"), Column::right("x − p"), Column::left("after")];
        let [before_bits, after_bits] =
            [self.values.entropy(), self.entropy()].map(|bits| number::rounded(bits, 2));
        Table::new(columns, (0..bins).map(row).collect::<Vec<_>>()).focus(bins / 2).footer([text!(
            "Entropy {} before, {} after",
            before_bits,
            after_bits
        )])
    }
}
