//! Which part of the message each piece of a coded form stands for.

use std::ops::Range;

use super::Log;

/// A stretch of the message and the stretch of the coded form that stands for it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Piece {
    pub symbols: Range<usize>,
    pub coded: Range<usize>,
}

/// The pieces of a run, end to end. A file has millions, so each is stored as its two lengths,
/// usually in one byte or two, and a mark before every few gives their positions.
#[derive(Clone, Debug, Default)]
pub struct Pieces {
    lengths: Log<u8>,
    marks: Log<Mark>,
    end: Mark,
    count: usize,
}

#[derive(Clone, Copy, Debug, Default)]
struct Mark {
    symbols: usize,
    coded: usize,
    lengths: usize,
}

const PIECES_PER_MARK: usize = 64;
/// A first byte below `MEDIUM` holds both lengths. From there up to `LONG` it holds the coded length, and the
/// next byte has the other.
const MEDIUM: usize = 0x80;
const LONG: usize = 0xff;

impl Pieces {
    pub fn len(&self) -> usize {
        self.count
    }

    /// Where the last piece ends in the message.
    pub fn symbols_end(&self) -> usize {
        self.end.symbols
    }

    /// Where the last piece ends in the coded form.
    pub fn coded_end(&self) -> usize {
        self.end.coded
    }

    /// Adds the piece that reaches from the last one to these places.
    #[inline(always)]
    pub fn close(&mut self, symbols_end: usize, coded_end: usize) {
        if self.count.is_multiple_of(PIECES_PER_MARK) {
            self.mark();
        }
        let (symbols, coded) = (symbols_end - self.end.symbols, coded_end - self.end.coded);
        if symbols <= 0xff && coded < LONG - MEDIUM {
            let is_short = (symbols < 4) & (coded < 32);
            let first = if is_short { symbols << 5 } else { MEDIUM } | coded;
            self.lengths.push_first([first as u8, symbols as u8], 2 - usize::from(is_short));
        } else {
            self.push_long([symbols, coded]);
        }
        (self.end.symbols, self.end.coded) = (symbols_end, coded_end);
        self.count += 1;
    }

    #[cold]
    fn mark(&mut self) {
        self.marks.push(Mark { lengths: self.lengths.len(), ..self.end });
    }

    /// A flag, then each length seven bits at a time.
    #[cold]
    fn push_long(&mut self, lengths: [usize; 2]) {
        self.lengths.push(LONG as u8);
        for mut length in lengths {
            while length >= 0x80 {
                self.lengths.push(length as u8 | 0x80);
                length >>= 7;
            }
            self.lengths.push(length as u8);
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = Piece> {
        self.iter_from_mark(0)
    }

    fn iter_from_mark(&self, mark: usize) -> impl Iterator<Item = Piece> {
        let mut place = if self.count == 0 { Mark::default() } else { self.marks[mark] };
        (mark * PIECES_PER_MARK..self.count).map(move |_| self.read_piece(&mut place))
    }

    /// The number of the piece that holds a place of the message, or else the number of pieces.
    pub fn holding(&self, place: usize) -> usize {
        let mark = self.mark_before(place);
        mark * PIECES_PER_MARK
            + self.iter_from_mark(mark).take_while(|piece| piece.symbols.end <= place).count()
    }

    /// The piece that holds a place, which must be before the end of the last.
    pub fn around(&self, place: usize) -> Piece {
        self.iter_from_mark(self.mark_before(place))
            .find(|piece| piece.symbols.end > place)
            .expect("the place has been coded")
    }

    /// The pieces from a few before a place on.
    pub fn iter_near(&self, place: usize) -> impl Iterator<Item = Piece> {
        self.iter_from_mark(self.mark_before(place))
    }

    fn mark_before(&self, place: usize) -> usize {
        self.marks.partition_point(|mark| mark.symbols <= place).saturating_sub(1)
    }

    pub fn get(&self, index: usize) -> Piece {
        self.iter_from_mark(index / PIECES_PER_MARK)
            .nth(index % PIECES_PER_MARK)
            .expect("the piece has been closed")
    }

    fn read_piece(&self, mark: &mut Mark) -> Piece {
        let before = *mark;
        let place = &mut mark.lengths;
        let (symbols, coded) = match self.read_byte(place) {
            both @ ..MEDIUM => (both >> 5, both & 31),
            LONG => (self.read_length(place), self.read_length(place)),
            coded => (self.read_byte(place), coded - MEDIUM),
        };
        (mark.symbols, mark.coded) = (before.symbols + symbols, before.coded + coded);
        Piece { symbols: before.symbols..mark.symbols, coded: before.coded..mark.coded }
    }

    fn read_byte(&self, place: &mut usize) -> usize {
        *place += 1;
        self.lengths[*place - 1].into()
    }

    fn read_length(&self, place: &mut usize) -> usize {
        let (mut length, mut shift) = (0, 0);
        loop {
            let byte = self.read_byte(place);
            length |= (byte & 0x7f) << shift;
            if byte < 0x80 {
                return length;
            }
            shift += 7;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pieces_of_any_length_are_found_again() {
        let mut pieces = Pieces::default();
        let lengths = [0, 1, 3, 4, 31, 32, 126, 127, 128, 255, 256, 1 << 20];
        for (symbols, coded) in lengths.iter().flat_map(|symbols| lengths.map(|coded| (symbols, coded))) {
            let (place, bit) = (pieces.symbols_end(), pieces.coded_end());
            pieces.close(place + symbols, bit + coded);
            let last = pieces.len() - 1;
            assert_eq!(pieces.get(last), Piece { symbols: place..place + symbols, coded: bit..bit + coded });
            assert_eq!(pieces.holding(place), last + usize::from(*symbols == 0));
        }
    }
}
