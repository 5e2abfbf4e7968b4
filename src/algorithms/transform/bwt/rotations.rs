//! A message's rotations, sorted by prefix doubling. A rotation is kept as the place where it starts.
//! Once they are in order by their first k symbols, the order by 2k needs no look at the message: the
//! second k symbols of one rotation are the first k of another, whose rank is known.

use std::sync::Arc;

use crate::model::{Message, Symbol};

#[derive(Clone)]
pub struct Rotations {
    pub message: Message,
    /// Where the rotation in each row starts. Equal rotations stay in the order of their starts.
    pub rows: Arc<Vec<u32>>,
    /// For each start, the first row of the rotations that it still ties with.
    ranks: Arc<Vec<u32>>,
    /// For each row, whether it still ties with the one above. The ranks tell too, but far more slowly.
    ties_above: Arc<Vec<bool>>,
    /// How many symbols have been compared.
    pub depth: usize,
    /// The rotations that still tie with another.
    pub tied: usize,
}

impl Rotations {
    pub fn new(message: Message) -> Self {
        let length = message.len();
        let rows = Arc::new((0..length as u32).collect());
        Self {
            message,
            rows,
            ranks: Arc::new(vec![0; length]),
            ties_above: Arc::new(vec![true; length]),
            depth: 0,
            tied: length,
        }
    }

    /// The symbol so far into the rotation that begins at `start`.
    pub fn symbol(&self, start: usize, offset: usize) -> Symbol {
        self.message.symbols[(start + offset) % self.message.len()]
    }

    pub fn last_symbol(&self, row: usize) -> Symbol {
        self.symbol(self.rows[row] as usize, self.message.len() - 1)
    }

    /// The row of the message itself.
    pub fn index(&self) -> usize {
        self.ranks[0] as usize
    }

    /// All the rows that spell the message: several if it is periodic.
    pub fn rows_of_message(&self) -> impl Iterator<Item = usize> {
        (self.index()..self.rows.len())
            .take_while(|&row| self.ranks[self.rows[row] as usize] == self.ranks[0])
    }

    pub fn is_sorted(&self) -> bool {
        self.depth > 0 && (self.tied == 0 || self.depth == self.message.len())
    }

    /// Sorts each group of rows that tie, by twice as many symbols as before.
    pub fn sort_further(&mut self) {
        let length = self.message.len();
        let key = |start: u32| match self.depth {
            0 => u32::from(self.message.symbols[start as usize].0),
            depth => {
                self.ranks[(start as usize + depth).checked_sub(length).unwrap_or(start as usize + depth)]
            }
        };
        let (mut rows, mut ranks, mut tied) = (Vec::with_capacity(length), self.ranks.to_vec(), 0);
        let mut keyed = Vec::new();
        let mut ties_above = vec![false; length];
        for tie in self.ties_above.chunk_by(|_, &next| next) {
            let group = &self.rows[rows.len()..][..tie.len()];
            if let [alone] = group {
                rows.push(*alone);
                continue;
            }
            keyed.clear();
            keyed.extend(group.iter().map(|&start| (key(start), start)));
            keyed.sort_unstable_by_key(|&(key, start)| u64::from(key) << 32 | u64::from(start));
            for equals in keyed.chunk_by(|one, other| one.0 == other.0) {
                equals.iter().for_each(|&(_, start)| ranks[start as usize] = rows.len() as u32);
                ties_above[rows.len() + 1..rows.len() + equals.len()].fill(true);
                rows.extend(equals.iter().map(|&(_, start)| start));
                tied += if equals.len() > 1 { equals.len() } else { 0 };
            }
        }
        (self.rows, self.ranks, self.tied) = (Arc::new(rows), Arc::new(ranks), tied);
        self.ties_above = Arc::new(ties_above);
        self.depth = (2 * self.depth).clamp(1, length);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Alphabet;

    #[test]
    fn the_order_is_that_of_sorting_whole_rotations() {
        let alphabet = Arc::new(Alphabet::bytes());
        for bits in 2..1024u16 {
            let symbols: Vec<Symbol> = (0..bits.ilog2()).map(|place| Symbol(bits >> place & 1)).collect();
            let mut plain: Vec<u32> = (0..bits.ilog2()).collect();
            plain.sort_by_key(|&start| [&symbols[start as usize..], &symbols[..start as usize]].concat());
            let mut rotations = Rotations::new(Message::new(Arc::clone(&alphabet), symbols));
            while !rotations.is_sorted() {
                rotations.sort_further();
            }
            assert_eq!(*rotations.rows, plain, "{bits:b}");
        }
    }
}
