//! The sentences of packing.

use super::super::{END_OF_BLOCK, Kind, Purpose};
use super::Container;
use super::codes::{Run, limit};
use super::encode::{BLOCK_TOKENS, Event, KINDS, Packer};
use super::matcher::{Decision, FAR};
use super::token::{Spelled, Token};
use crate::model::number::{counted, grouped};
use crate::scene::{Text, text, words};

impl Packer {
    pub(super) fn narration(&self, event: Event) -> Text {
        let codes = &self.block.codes;
        match event {
            Event::Header => self.narrate_header(),
            Event::Opened => text!(
                "A new block begins at byte {}. Its counts start from 0, but its matches may still reach back into earlier blocks.",
                grouped(self.block.start + 1)
            ),
            Event::Matched => self.narrate_decision(self.matcher.latest),
            Event::Counted => text!(
                "{} With the end symbol, the block uses {} of the literal code and {} of the distance code.",
                if self.is_all_matched() {
                    text!("The message is used up, after {}.", counted(self.block.tokens.len(), "token"))
                } else {
                    text!("The block is full at {} tokens.", grouped(BLOCK_TOKENS))
                },
                counted(codes.used(Purpose::Literals).count(), "symbol"),
                codes.used(Purpose::Distances).count()
            ),
            Event::Built(purpose) => self.narrate_code(purpose),
            Event::Shortened => text!(
                "A dynamic block must send its codes, as {} + {} codeword lengths. Run-length coding makes {} symbols of them: 16 repeats a length, and 17 and 18 are runs of zeros.",
                codes.sent(Purpose::Literals),
                codes.sent(Purpose::Distances),
                codes.runs.len()
            ),
            Event::Chose => self.narrate_choice(),
            Event::WroteType => text!(
                "Write {} because {}, and then type {}, {}, lowest bit first: {}.",
                self.output.slice(self.step_start..self.step_start + 1),
                if self.is_last() { "this block is the last" } else { "more blocks follow" },
                self.block.kind as usize,
                self.block.kind.name(),
                self.output.slice(self.step_start + 1..self.output.len())
            ),
            Event::Stored(count) => text!(
                "From the next whole byte, write the length, {}, and the same with every bit inverted. Then copy {} unchanged; the tokens go unused.",
                grouped(count.into()),
                counted(count.into(), "byte")
            ),
            Event::WroteSizes => text!(
                "Write in 14 bits how many lengths each code has: {}, {} and {}. Then write the last of these, the code-length code's own lengths, in 3 bits each.",
                codes.sent(Purpose::Literals),
                codes.sent(Purpose::Distances),
                codes.sent(Purpose::CodeLengths)
            ),
            Event::WroteRun => self.narrate_run(self.last_run()),
            Event::WroteToken => self.narrate_token(self.last_written()),
            Event::WroteEnd => text!(
                "Write {}, the codeword of symbol 256, which ends the block.",
                self.bits_of(Spelled::plain(Purpose::Literals, END_OF_BLOCK))
            ),
            Event::Trailer => self.narrate_trailer(),
            Event::Finished => text!(
                "The file has {} {}",
                words::size_verdict(self.output.len(), 8 * self.message.len()),
                self.breakdown.summary()
            ),
        }
    }

    fn narrate_header(&self) -> Text {
        let header = match self.options.container {
            Container::Gzip => {
                text!("A gzip header has 10 bytes: 1F 8B marks the format, and 08 means DEFLATE.")
            }
            Container::Zlib => {
                text!("The zlib header, {}, means DEFLATE with a window of 32 KiB.", self.hex(0..16))
            }
            Container::Raw => text!("Raw DEFLATE has no header."),
        };
        let effort = self.matcher.effort;
        text!(
            "{} At level {}, a search tries up to {} earlier places, and {}.",
            header,
            self.options.level,
            grouped(effort.tries),
            match effort.lazy_below {
                0 => text!("its match is taken at once"),
                below => text!("a match shorter than {} is checked against the one a byte on", below),
            }
        )
    }

    fn narrate_decision(&self, Decision { token, here, next }: Decision) -> Text {
        let (at, best) = (token.place(), here.best);
        let literal = text!("add the literal {}", self.phrase(at, 1));
        if self.message.len() - at < 3 {
            return text!("A match needs 3 bytes, and fewer are left, so {}.", literal);
        }
        let (key, places) = (self.phrase(at, 3), counted(here.tries.into(), "place"));
        if here.tries == 0 {
            return text!("The hash chain for {} is empty, so the window holds no match: {}.", key, literal);
        }
        if best.length == 0 {
            return text!(
                "The search tries {} on the chain for {}, but only the hash is the same. So {}.",
                places,
                key,
                literal
            );
        }
        let found = text!(
            "Trying {} on the chain for {} finds {} bytes from {} back.",
            places,
            key,
            best.length,
            best.distance
        );
        let verdict = match next {
            _ if here.is_too_far() => {
                text!("From beyond {}, a match of 3 seldom pays, so {}.", grouped(FAR), literal)
            }
            Some(next) if next.best.length > 0 => text!(
                "But one byte on, {} matches {} bytes. Be lazy: {}, and keep the longer match.",
                self.phrase(at + 1, next.best.length()),
                next.best.length,
                literal
            ),
            _ => text!(
                "{}, so add the match {}.",
                match next {
                    Some(_) => text!("One byte on, nothing longer is found"),
                    None if self.matcher.effort.lazy_below == 0 =>
                        text!("Level {} is greedy", self.options.level),
                    None => text!("That is long enough not to look one byte on"),
                },
                self.phrase(at, best.length())
            ),
        };
        text!("{} {}", found, verdict)
    }

    fn narrate_code(&self, purpose: Purpose) -> Text {
        let codes = &self.block.codes;
        let lengths = || codes.used(purpose).map(|(symbol, _)| codes.own_length(purpose, symbol));
        let (Some(shortest), Some(longest)) = (lengths().min(), lengths().max()) else {
            return text!("The block has no matches, so its distance code has no codewords.");
        };
        text!(
            "Package-merge turns the counts into the best {} within {} bits: {} of {}{}. {}",
            purpose.name(),
            limit(purpose),
            counted(lengths().count(), "codeword"),
            (shortest < longest).then(|| text!("{} to ", shortest)),
            counted(longest, "bit"),
            match purpose {
                Purpose::CodeLengths => {
                    text!("In it, the runs take {}.", counted(codes.bits(Kind::Dynamic, purpose), "bit"))
                }
                _ => text!(
                    "Its symbols take {} with their extra bits, against {} in the fixed code.",
                    counted(codes.bits(Kind::Dynamic, purpose), "bit"),
                    grouped(codes.bits(Kind::Fixed, purpose))
                ),
            }
        )
    }

    fn narrate_choice(&self) -> Text {
        let price = |kind: Kind| self.block.prices.map(|prices| prices[kind as usize]);
        let [stored, fixed, dynamic] = KINDS.map(|kind| price(kind).map(|price| grouped(price.total())));
        text!(
            "The block takes {} bits stored, {} in the fixed codes, and {} in dynamic codes, of which {} go on its type and tables. {}: {}.",
            stored,
            fixed,
            dynamic,
            price(Kind::Dynamic).map(|price| grouped(price.tables)),
            if self.options.forced.is_some() { "--block-type decides" } else { "Choose the smallest" },
            self.block.kind.name()
        )
    }

    /// A symbol, its codeword, and what its extra bits add.
    fn spelling(&self, spelled: Spelled) -> Text {
        let extra = (spelled.extra_bits > 0).then(|| {
            text!(
                ", plus {} in {}",
                usize::from(spelled.extra),
                counted(spelled.extra_bits.into(), "extra bit")
            )
        });
        text!("symbol {}{}: write {}", usize::from(spelled.symbol), extra, self.bits_of(spelled))
    }

    fn narrate_run(&self, run: Run) -> Text {
        let first = self.first_of(run);
        let fact = match (run.count, run.length) {
            (1, 0) => text!("The symbol for {} is unused, so its length is 0", first),
            (1, length) => text!("The codeword for {} has {}", first, counted(length, "bit")),
            (count, 0) => text!("The {} symbols from {} on are unused", count, first),
            (count, length) => text!("The {} symbols from {} on repeat the length {}", count, first, length),
        };
        text!("{}. In the code-length code that is {}.", fact, self.spelling(run.spelled))
    }

    fn narrate_token(&self, token: Token) -> Text {
        match token.spelled(&self.message) {
            (literal, None) => {
                text!("The literal {} is {}.", self.phrase(token.place(), 1), self.spelling(literal))
            }
            (length, Some(distance)) => text!(
                "The match's length, {}, is {}. Its distance, {}, is {}.",
                usize::from(token.length),
                self.spelling(length),
                usize::from(token.distance),
                self.spelling(distance)
            ),
        }
    }

    fn narrate_trailer(&self) -> Text {
        let start = self.step_start.next_multiple_of(8);
        let padding = match start - self.step_start {
            0 => text!("The last byte is full."),
            bits => text!("Fill the last byte with {}.", counted(bits, "zero bit")),
        };
        let checksum = self.hex(start..start + 32);
        let trailer = match self.options.container {
            Container::Gzip => text!(
                "Then write the message's CRC-32, {}, and its size, {}, each with its lowest byte first.",
                checksum,
                self.hex(start + 32..start + 64)
            ),
            Container::Zlib => {
                text!("Then write the message's Adler-32 checksum, {}, highest byte first.", checksum)
            }
            Container::Raw => text!("Raw DEFLATE has no trailer, so nothing will check the message."),
        };
        text!("{} {}", padding, trailer)
    }
}
