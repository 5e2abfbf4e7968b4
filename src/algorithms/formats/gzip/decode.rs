//! gzip's decoder (RFC 1952). gzip compresses nothing itself: it is a container for DEFLATE's blocks. A file
//! is one or more members, whose bytes follow each other. A member has a header, the blocks, and a trailer
//! with the CRC-32 and the size of what they unpack to, by which damage is found.
//!
//! This member holds `abababa`. Numbers are written lowest byte first.
//!
//! ```text
//! 1F 8B              the magic number
//! 08 00              the method is DEFLATE, and the flags announce no optional field
//! 00 00 00 00 00 03  no time, ordinary effort, made on Unix
//! 4B 4C 02 43 00     one block, which `deflate::decode` works through
//! F7 AE 87 E4        the CRC-32 of abababa, E487AEF7
//! 07 00 00 00        its size, 7
//! ```
//!
//! A zlib stream has the same blocks inside a shorter header and trailer, so this decoder reads that too.

use super::header::{Field, MAGIC};
use crate::algorithms::formats::deflate::{self, Inflater};
use crate::algorithms::formats::reader::{FileReader, fault};
use crate::algorithms::formats::zlib;
use crate::error::{Result, bail};
use crate::model::Log;
use crate::trace::Machine;

const TRAILER_BYTES: usize = 8;

#[derive(Clone)]
pub struct Decoder {
    pub input: FileReader,
    pub inflater: Inflater,
    /// How many members have begun.
    pub members: usize,
    /// The steps so far. Each entry has the number of its first step. A block is one entry, since the inflater can tell its steps again.
    pub entries: Log<(u32, Entry)>,
    pub steps: usize,
    pub header_bits: usize,
    pub reached: Part,
    /// The bit at which this member's header began, and its flags.
    header_start: usize,
    flags: u8,
    stage: Stage,
    /// What follows the last block.
    trailer: Stage,
}

#[derive(Clone, Copy)]
pub enum Entry {
    Field(Event),
    Block(u32),
}

/// The parts of a file. Later blocks and members all count as data, so each part comes only once.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Part {
    Header,
    Codes,
    Data,
    LastTrailer,
}

#[derive(Clone, Copy)]
enum Stage {
    Header(Field),
    ZlibHeader,
    Inflate,
    Checksum,
    Size,
    Adler,
    Finish,
    Done,
}

/// What was read, and from which bits. A file of 64 MiB has few enough for 32 bits to count.
#[derive(Clone, Copy)]
pub struct Event {
    pub item: Item,
    pub from: u32,
    pub to: u32,
}

#[derive(Clone, Copy)]
pub enum Item {
    Header(Field, u32),
    Deflate(deflate::Event),
    Checksum(u32),
    Size(u32),
    ZlibHeader(zlib::Header),
    Adler,
    Finished,
}

impl Machine for Decoder {
    type Event = Event;

    #[inline(always)]
    fn step(&mut self) -> Result<Option<Event>> {
        let from = self.input.position() as u32;
        let (item, stage) = match self.stage {
            Stage::Header(field) => self.read_header(field)?,
            Stage::ZlibHeader => (Item::ZlibHeader(zlib::Header::read(&mut self.input)?), Stage::Inflate),
            Stage::Inflate => {
                let event = self.inflater.step(&mut self.input)?;
                self.reached = self.reached.max(if event.is_data() { Part::Data } else { Part::Codes });
                (Item::Deflate(event), if self.inflater.is_done() { self.trailer } else { Stage::Inflate })
            }
            Stage::Checksum => (self.check_crc()?, Stage::Size),
            Stage::Size => {
                let item = self.check_size()?;
                (item, if self.has_member_after(0) { Stage::Header(Field::Magic) } else { Stage::Finish })
            }
            Stage::Adler => {
                zlib::check_adler(&mut self.input, &self.inflater)?;
                self.reached = Part::LastTrailer;
                (Item::Adler, Stage::Finish)
            }
            Stage::Finish => (Item::Finished, Stage::Done),
            Stage::Done => return Ok(None),
        };
        self.stage = stage;
        let event = Event { item, from, to: self.input.position() as u32 };
        self.note(event);
        Ok(Some(event))
    }
}

impl Decoder {
    pub fn new(file: Vec<u8>) -> Result<Self> {
        if !file.starts_with(&MAGIC) {
            bail!("this is not a gzip file, since it does not begin with the bytes 1F 8B at bit 0"; "To watch a file being packed, use bitstep deflate --file FILE.");
        }
        Ok(Self::between(file, Stage::Header(Field::Magic), Stage::Checksum))
    }

    pub fn of_zlib(file: Vec<u8>) -> Self {
        Self::between(file, Stage::ZlibHeader, Stage::Adler)
    }

    fn between(file: Vec<u8>, header: Stage, trailer: Stage) -> Self {
        Self {
            input: FileReader::new(file),
            inflater: Inflater::new(),
            members: 0,
            entries: Log::default(),
            steps: 0,
            header_bits: 0,
            reached: Part::Header,
            header_start: 0,
            flags: 0,
            stage: header,
            trailer,
        }
    }

    pub fn is_zlib(&self) -> bool {
        matches!(self.trailer, Stage::Adler)
    }

    #[inline(always)]
    fn note(&mut self, event: Event) {
        let entry = match event.item {
            Item::Deflate(deflate::Event::Block { .. }) => {
                Some(Entry::Block(self.inflater.tally.blocks as u32 - 1))
            }
            Item::Deflate(_) => None,
            _ => Some(Entry::Field(event)),
        };
        if let Some(entry) = entry {
            self.entries.push((self.steps as u32, entry));
        }
        if let Item::Header(..) | Item::ZlibHeader(_) = event.item {
            self.header_bits += (event.to - event.from) as usize;
        }
        self.steps += 1;
    }

    fn read_header(&mut self, field: Field) -> Result<(Item, Stage)> {
        debug_assert!(self.input.position().is_multiple_of(8), "a header is made of whole bytes");
        if field == Field::Magic {
            (self.header_start, self.members) = (self.input.position(), self.members + 1);
            self.inflater.restart();
        }
        let value = field.read(&mut self.input, self.header_start)?;
        if field == Field::Flags {
            self.flags = value as u8;
        }
        Ok((Item::Header(field, value as u32), field.next(self.flags).map_or(Stage::Inflate, Stage::Header)))
    }

    fn check_crc(&mut self) -> Result<Item> {
        self.input.align();
        self.reached = if self.has_member_after(TRAILER_BYTES) { Part::Data } else { Part::LastTrailer };
        let mut hasher = crc32fast::Hasher::new();
        self.inflater.output.slices_from(self.inflater.start).for_each(|slice| hasher.update(slice));
        let (stated, found) = (self.input.read(32)? as u32, hasher.finalize());
        if stated != found {
            let cause =
                format!("the checksum there is {stated:08X}, but the unpacked bytes have {found:08X}");
            return Err(fault(self.input.position() - 32, cause));
        }
        Ok(Item::Checksum(stated))
    }

    fn check_size(&mut self) -> Result<Item> {
        let (stated, found) = (self.input.read(32)?, self.inflater.output.len() - self.inflater.start);
        if stated != found {
            let cause = format!("the size there is {stated} bytes, but {found} were unpacked");
            return Err(fault(self.input.position() - 32, cause));
        }
        Ok(Item::Size(stated as u32))
    }

    fn has_member_after(&self, bytes: usize) -> bool {
        self.input.unread_bytes().get(bytes..).is_some_and(|after| after.starts_with(&MAGIC))
    }
}
