//! The things compression is about: symbols, exact numbers, sources, digits and code trees.

mod alphabet;
mod bits;
mod blocking;
mod code_tree;
mod digits;
mod grid;
pub mod limits;
mod literals;
mod log;
mod measures;
mod message;
pub mod number;
mod pieces;
mod source;
mod stream;
pub mod visible;

pub use alphabet::{Alphabet, Spelling, Symbol};
pub use bits::{BitReader, BitWriter, Bits, LowFirst};
pub use blocking::{BlockCounts, Blocking};
pub use code_tree::{CodeTree, NodeId};
pub use digits::Digits;
pub use grid::{Grid, Shades, write_rows};
pub use literals::Literals;
pub use log::Log;
pub use measures::{Extent, Length, Measures};
pub use message::Message;
pub use pieces::{Piece, Pieces};
pub use source::{Notation, Source};
pub use stream::{Sequence, Stream, Token};
