//! A literal or a match, and the symbols that it is sent as.

use super::super::Purpose;

#[derive(Clone, Copy, Default)]
pub struct Token {
    /// Where it begins in the message.
    pub at: u32,
    pub length: u16,
    /// 0 for a literal.
    pub distance: u16,
}

/// A symbol of one of the codes, and the extra bits that choose among the values it stands for.
#[derive(Clone, Copy)]
pub struct Spelled {
    pub purpose: Purpose,
    pub symbol: u16,
    pub extra: u16,
    pub extra_bits: u8,
}

impl Spelled {
    #[inline]
    pub fn plain(purpose: Purpose, symbol: u16) -> Self {
        Self { purpose, symbol, extra: 0, extra_bits: 0 }
    }

    /// The symbols from `first` on come in groups of `group`, and each group has one more extra bit.
    #[inline]
    fn grouped(purpose: Purpose, first: u16, group: u16, value: u16) -> Self {
        let bits = ((value | group).ilog2() - group.ilog2()) as u16;
        let symbol = first + group * bits + (value >> bits);
        Self { purpose, symbol, extra: value & ((1 << bits) - 1), extra_bits: bits as u8 }
    }
}

impl Token {
    #[inline]
    pub fn is_match(self) -> bool {
        self.distance > 0
    }

    #[inline]
    pub fn place(self) -> usize {
        self.at as usize
    }

    #[inline]
    pub fn end(self) -> usize {
        self.place() + usize::from(self.length)
    }

    /// Its symbol in the literal code and, for a match, that in the distance code.
    #[inline(always)]
    pub fn spelled(self, message: &[u8]) -> (Spelled, Option<Spelled>) {
        if !self.is_match() {
            return (Spelled::plain(Purpose::Literals, message[self.place()].into()), None);
        }
        let length = match self.length {
            258 => Spelled::plain(Purpose::Literals, 285),
            length => Spelled::grouped(Purpose::Literals, 257, 4, length - 3),
        };
        (length, Some(Spelled::grouped(Purpose::Distances, 0, 2, self.distance - 1)))
    }
}
