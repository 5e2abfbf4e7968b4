//! How the steps of PackBits read.

use super::RunOfTwo;
use super::decode::Decoder;
use super::encode::{Encoder, LONGEST, Packet};
use crate::algorithms::runs::rle::stage::Event;
use crate::input::SideInformation;
use crate::kit::transcript::{Costed, TokenTranscript, Transcribed};
use crate::kit::variables::value;
use crate::model::{Bits, Piece, Stream, number};
use crate::scene::{
    Column, Costs, Fact, Field, Fields, Mark, Pane, Place, Row, Rows, Table, Text, ToText, text,
};
use crate::trace::{Explain, Phase, Product};

const RULE: &str = "Each packet has a header byte n. From 0 to 127, copy the next n + 1 bytes. From −1 to −127 (FF to 81), repeat the next byte 1 − n times.";
/// The lines, and those of them that deal with a run, a copy and a header that does nothing.
type Listing = (&'static [&'static str], [usize; 3]);
const ENCODING: Listing = (
    &[
        "while bytes are left:",
        "  length = next run, at most 128",
        "  if length ≥ 3:",
        "    n = 1 − length",
        "    send n and the byte once",
        "  else:",
        "    length = the bytes before a",
        "      run of 3, at most 128",
        "    n = length − 1",
        "    send n and those bytes",
    ],
    [4, 9, 0],
);
const ENCODING_TWOS: Listing = (
    &[
        "while bytes are left:",
        "  length = next run, at most 128",
        "  if length ≥ 2:",
        "    n = 1 − length",
        "    send n and the byte once",
        "  else:",
        "    length = the bytes before a",
        "      run, at most 128; go past",
        "      a run of 2 if a single",
        "      byte follows it and fits",
        "    n = length − 1",
        "    send n and those bytes",
    ],
    [4, 11, 0],
);
const DECODING: Listing = (
    &[
        "while bytes are left:",
        "  n = the next byte, signed",
        "  if n ≥ 0:",
        "    length = n + 1",
        "    copy the next length bytes",
        "  else if n > −128:",
        "    length = 1 − n",
        "    repeat the next byte",
        "  else: do nothing",
    ],
    [7, 4, 8],
);

/// The header as the signed number that it is.
pub fn signed(header: u8) -> String {
    header.cast_signed().to_string().replace('-', "−")
}

impl Explain for Encoder {
    #[inline]
    fn phase(&self, event: &Event<Packet>) -> Phase {
        event.phase("encode")
    }

    fn narrate(&self, event: &Event<Packet>) -> Text {
        let packet = match *event {
            Event::Introduced => {
                let runs = match self.run_of_two {
                    RunOfTwo::Copy => "Runs start at 3",
                    RunOfTwo::Repeat => "Runs start at 2, or at 3 between copied bytes",
                };
                return text!("{} {} ({}).", RULE, runs, self.run_of_two);
            }
            Event::Coded(packet) => packet,
            Event::Finished => return self.transcript.conclusion("packet", self),
        };
        let (n, hex) = (signed(packet.header()), number::hex(&[packet.header()]));
        let places = self.transcript.last_places();
        let (length, cut) =
            (places.len(), (places.len() == LONGEST).then_some(" A header can count no further."));
        if let Packet::Run(_) = packet {
            let name = self.transcript.name(self.transcript.symbol(places.start));
            let header = text!("The header is 1 − {} = {}, which as a byte is {}", length, n, hex);
            text!(
                "{} comes {} times in a row{}. {}; the byte itself follows once.{}",
                name,
                length,
                (length == 2).then_some(", and not in the middle of a copy"),
                header,
                cut
            )
        } else {
            let header = text!("The header is {} − 1 = {}, or {} in hexadecimal.{}", length, n, hex, cut);
            let byte = |place| self.transcript.symbol(place);
            let has_two = places.clone().skip(1).any(|place| byte(place - 1) == byte(place));
            let phrase = self.transcript.phrase(places);
            match (self.run_of_two, has_two) {
                (RunOfTwo::Copy, _) => text!("No run of 3 starts in {}, so it is copied. {}", phrase, header),
                (_, false) => text!("No run starts in {}, so it is copied. {}", phrase, header),
                (_, true) => text!(
                    "{} is copied whole, since sending a run of 2 between copied bytes would cost one more header. {}",
                    phrase,
                    header
                ),
            }
        }
    }

    fn panes(&self, event: &Event<Packet>) -> Vec<Pane<'_>> {
        let listing = if self.run_of_two == RunOfTwo::Copy { ENCODING } else { ENCODING_TWOS };
        panes(&self.transcript, event.packet(), listing, |index| self.transcript.coded[index])
    }

    fn costs(&self) -> Option<Costs<'_>> {
        Some(self.transcript.costs(2))
    }

    fn totals(&self) -> Vec<Fact> {
        self.transcript.facts()
    }

    fn product(&self) -> Product<'_> {
        let packets = self.transcript.coded.iter().zip(self.transcript.pieces.iter());
        let bits = Bits::of_bytes(
            packets.flat_map(|(&header, piece)| packed(&self.transcript, header, piece)).collect(),
        );
        let (items, whole) = (bits.clone(), bits.clone());
        let hex_bytes = move || {
            let bits = items.clone();
            (0..bits.bytes().len()).map(move |place| number::hex(&bits.bytes()[place..=place]))
        };
        self.transcript
            .encoded(Stream::Bits(bits))
            .needing([SideInformation::Spelling(self.transcript.alphabet().spelling())])
            .cut_into(hex_bytes)
            .written_as(move || number::hex(whole.bytes()))
    }
}

impl Explain for Decoder {
    #[inline]
    fn phase(&self, event: &Event<Packet>) -> Phase {
        event.phase("decode")
    }

    fn narrate(&self, event: &Event<Packet>) -> Text {
        let packet = match *event {
            Event::Introduced => return RULE.to_text(),
            Event::Coded(packet) => packet,
            Event::Finished => return self.transcript.conclusion("packet"),
        };
        let (n, hex) = (signed(packet.header()), number::hex(&[packet.header()]));
        let action = match packet {
            Packet::Skip => return text!("The header 80 is −128, which does nothing."),
            Packet::Run(length) => text!("repeat the next byte 1 − ({}) = {} times", n, length),
            Packet::Copy(length) => text!("copy the next {} + 1 = {}", n, number::counted(length, "byte")),
        };
        let phrase = self.transcript.phrase(self.transcript.last_places());
        text!("The header {} is {}, so {}: {}.", hex, n, action, phrase)
    }

    fn panes(&self, event: &Event<Packet>) -> Vec<Pane<'_>> {
        panes(&self.transcript, event.packet(), DECODING, |index| self.transcript.coded[index])
    }

    fn costs(&self) -> Option<Costs<'_>> {
        Some(self.transcript.costs(2))
    }

    fn totals(&self) -> Vec<Fact> {
        self.transcript.facts()
    }

    fn product(&self) -> Product<'_> {
        self.transcript.decoded()
    }
}

/// A piece's header and data.
fn packed(transcript: &impl Transcribed, header: u8, piece: Piece) -> impl Iterator<Item = u8> {
    let data = piece.symbols.take(Packet::from_header(header).sizes().0);
    std::iter::once(header).chain(data.map(|place| transcript.symbol(place).index() as u8))
}

/// `packet` is this step's, and `header` gives any piece's.
fn panes<'a>(
    transcript: &'a impl TokenTranscript,
    packet: Option<Packet>,
    (lines, [run, copy, skip]): Listing,
    header: impl Fn(usize) -> u8 + Copy + 'a,
) -> Vec<Pane<'a>> {
    let pieces = transcript.pieces();
    let current = packet.map(|_| pieces.len() - 1);
    let bytes = move |index| -> Vec<u8> { packed(transcript, header(index), pieces.get(index)).collect() };
    let hex = move |index| number::hex(&bytes(index)).to_text();
    let row = move |index: usize| {
        let places = pieces.get(index).symbols;
        let (length, header) = (places.len().to_text(), signed(header(index)).to_text());
        Row::new([transcript.phrase(places), length, header, hex(index).shortened(30)])
            .marked(Mark::New.when(current == Some(index)))
    };
    let columns =
        [Column::left("bytes"), Column::right("length"), Column::right("header"), Column::left("packet")];
    let diagram = current.map(|index| diagram(transcript, &bytes(index))).unwrap_or_default();
    let packets = move |index| if index < pieces.len() { hex(index).shortened(36) } else { text!("…") };
    let line = packet.map(|packet| match packet {
        Packet::Run(_) => run,
        Packet::Copy(_) => copy,
        Packet::Skip => skip,
    });
    vec![
        Pane::new("Packet", Place::Top, diagram).of_this_step(),
        Pane::new("Packets", Place::Main, Table::new(columns, Rows::new(pieces.len(), row)).focus_on_last()),
        Pane::listing(lines, line).with_values([
            ("length", value(packet.map(|packet| packet.sizes().1))),
            ("n", value(packet.map(|packet| signed(packet.header())))),
        ]),
        transcript.pane("packets", current, 0, packets),
    ]
}

/// The last packet, which has these `bytes`.
fn diagram(transcript: &impl Transcribed, bytes: &[u8]) -> Fields {
    let places = transcript.last_places();
    let role = if bytes[0] < 128 { "to copy" } else { "to repeat" };
    let header = Field {
        bits: number::hex(&bytes[..1]).to_text(),
        captions: vec![text!("header {}", signed(bytes[0]))],
        mark: Mark::Current,
    };
    let data = (bytes.len() > 1).then(|| Field {
        bits: number::hex(&bytes[1..]).to_text().shortened(54),
        captions: vec![role.to_text()],
        mark: Mark::None,
    });
    Fields {
        heading: text!("{}   length {}", transcript.phrase(places.clone()), places.len()),
        fields: std::iter::once(header).chain(data).collect(),
    }
}
