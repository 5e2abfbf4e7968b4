//! How often each value has come.

/// It spans only the values seen, so a checkpoint of an 8-bit picture copies a few kilobytes.
#[derive(Clone, Default)]
pub struct Tally {
    lowest: i32,
    counts: Vec<u32>,
}

impl Tally {
    #[inline]
    pub fn add(&mut self, value: i32) {
        if !(self.lowest..self.lowest + self.counts.len() as i32).contains(&value) {
            self.reach(value);
        }
        self.counts[(value - self.lowest) as usize] += 1;
    }

    #[cold]
    fn reach(&mut self, value: i32) {
        if self.counts.is_empty() {
            self.lowest = value;
        }
        // Doubling keeps a falling series of values from moving all the counts each time.
        if value < self.lowest {
            let more = self.counts.len().max((self.lowest - value) as usize);
            self.counts.splice(..0, std::iter::repeat_n(0, more));
            self.lowest -= more as i32;
        }
        self.counts.resize(self.counts.len().max((value - self.lowest) as usize + 1), 0);
    }

    /// Each value that has come, with its count, from the lowest.
    pub fn iter(&self) -> impl Iterator<Item = (i32, usize)> {
        (self.lowest..)
            .zip(&self.counts)
            .filter(|(_, count)| **count > 0)
            .map(|(value, &count)| (value, count as usize))
    }

    pub fn total(&self) -> usize {
        self.iter().map(|(_, count)| count).sum()
    }

    /// Values that have the same remainder become one.
    pub fn modulo(&self, modulus: i32) -> Self {
        let mut counts = vec![0; modulus as usize];
        self.iter().for_each(|(value, count)| counts[value.rem_euclid(modulus) as usize] += count as u32);
        Self { lowest: 0, counts }
    }

    pub fn entropy(&self) -> f64 {
        let total = self.total() as f64;
        self.iter().fold(0.0, |sum, (_, count)| sum + count as f64 / total * (total / count as f64).log2())
    }

    pub fn footprint(&self) -> usize {
        size_of_val(&*self.counts)
    }
}
