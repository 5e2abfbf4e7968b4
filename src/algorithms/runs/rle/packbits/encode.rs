//! The PackBits encoder. Each packet begins with a header byte n, which is a signed number. A run of three
//! or more equal bytes gets n = 1 − length, and its byte follows once. The bytes between runs get
//! n = length − 1, and follow as they are. So bytes without any runs grow by only 1 in 128.
//!
//! ```text
//! bytes  packet    n
//! aaaa   FD 61     −3
//! bc     01 62 63  1
//! ```
//!
//! A run of two takes two bytes as a packet, and the same within a copy. So it saves a header where it would
//! be a copy by itself, and costs one where it splits a copy. TIFF 6.0 therefore advises sending it as a run
//! except between copied bytes. The simpler rule always copies it.

use super::RunOfTwo;
use crate::algorithms::runs::rle::stage::{Event, Stage};
use crate::error::Result;
use crate::kit::transcript::TokenEncoding;
use crate::model::{Message, Symbol};
use crate::trace::Machine;

pub const LONGEST: usize = 128;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Packet {
    Copy(usize),
    Run(usize),
    Skip,
}

impl Packet {
    pub fn header(self) -> u8 {
        match self {
            Self::Copy(length) => (length - 1) as u8,
            Self::Run(length) => (257 - length) as u8,
            Self::Skip => 128,
        }
    }

    /// The bytes after the header, and the bytes of the message that they stand for.
    pub fn sizes(self) -> (usize, usize) {
        match self {
            Self::Copy(length) => (length, length),
            Self::Run(length) => (1, length),
            Self::Skip => (0, 0),
        }
    }
}

#[derive(Clone)]
pub struct Encoder {
    /// Its tokens are the headers.
    pub transcript: TokenEncoding<u8>,
    pub run_of_two: RunOfTwo,
    stage: Stage,
}

impl Machine for Encoder {
    type Event = Event<Packet>;

    fn step(&mut self) -> Result<Option<Self::Event>> {
        let (event, next_stage) = match (self.stage, next_packet(self.transcript.rest(), self.run_of_two)) {
            (Stage::Start, _) => (Event::Introduced, Stage::Packets),
            (Stage::Packets, Some(packet)) => (self.send(packet), Stage::Packets),
            (Stage::Packets, None) => (Event::Finished, Stage::Done),
            (Stage::Done, _) => return Ok(None),
        };
        self.stage = next_stage;
        Ok(Some(event))
    }
}

impl Encoder {
    /// Each symbol must be the byte of its own number.
    pub fn new(message: Message, run_of_two: RunOfTwo) -> Self {
        Self { transcript: TokenEncoding::new(message), run_of_two, stage: Stage::Start }
    }

    fn send(&mut self, packet: Packet) -> Event<Packet> {
        let (data, length) = packet.sizes();
        debug_assert!((1..=LONGEST).contains(&length), "a header can count the packet");
        self.transcript.send(packet.header(), length, 8 * (1 + data));
        Event::Coded(packet)
    }
}

/// The run that `rest` begins with, or else all its bytes up to the next run.
fn next_packet(rest: &[Symbol], run_of_two: RunOfTwo) -> Option<Packet> {
    let run =
        |from: usize, most| rest[from..].iter().take(most).take_while(|&&next| next == rest[from]).count();
    // One copy must have room for the bytes before the two, and for a single byte after them.
    let is_between_copies = |place: usize| place > 0 && place + 2 < LONGEST && run(place + 2, 2) == 1;
    let starts_run = |place: usize| match run(place, 3) {
        3 => true,
        2 => run_of_two == RunOfTwo::Repeat && !is_between_copies(place),
        _ => false,
    };
    let most = rest.len().min(LONGEST);
    match (0..most).find(|&place| starts_run(place)) {
        Some(0) => Some(Packet::Run(run(0, LONGEST))),
        Some(place) => Some(Packet::Copy(place)),
        None => (most > 0).then_some(Packet::Copy(most)),
    }
}
