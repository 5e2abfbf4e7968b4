//! The sentences of arithmetic coding.

use super::decode::Decoder;
use super::encode::Encoder;
use super::fractions::{Fraction, Fractions};
use super::history::{Move, Replay};
use super::numerals::{Detail::Brief, Numerals, Quantity};
use super::register::Half;
use super::scene::View;
use super::{Binary, Described, Event, Flush, Mode, Part, Tag};
use crate::kit::transcript::Transcribed;
use crate::model::number;
use crate::scene::{Text, text, words};

/// A longer code would not fit one line of a small screen.
pub const MOST_SPELLED_BITS: usize = 72;
const LONGEST_BOUNDS: usize = 24;
const LONGEST_SUBTRACTION: usize = 36;

fn pending_bits(count: usize) -> Text {
    if count == 1 { text!("the pending bit") } else { text!("each of the {} pending bits", count) }
}

impl Half {
    pub fn name(self) -> &'static str {
        ["lower", "middle", "upper"][self as usize]
    }
}

impl<M: Described, R: Numerals, T: Transcribed> View<'_, M, R, T> {
    pub fn owner(self, part: &Part<M::Weight>) -> Text {
        part.symbol.map_or(text!("escape"), |symbol| self.transcript.name(symbol))
    }

    /// The coder's account of a narrowing, between the model's remarks.
    fn with_remarks(self, replay: &Replay<M, R>, account: Text) -> Text {
        let [before, after] = self.model.remarks(replay.turn);
        text!("{}{}{}", before, account, after)
    }

    fn introduction(self) -> Text {
        text!("Start with the interval {}. {}", self.interval.written(), self.model.introduction())
    }

    fn worked(self, quantity: Quantity, replay: &Replay<M, R>) -> Text {
        text!("{} = {}", R::formula(quantity, replay, self.model, Brief), replay.after.brief(quantity))
    }
}

/// `[0.1, 0.34) lies in the lower half`. Bounds that are not obvious are told too, if there is room.
fn lying(interval: &impl Numerals, half: Half) -> Text {
    let is_obvious = half != Half::Middle && interval.fractions().is_some();
    let bounds = text!(", from {} to {}", interval.landmark(half as u8), interval.landmark(half as u8 + 2));
    let bounds = (!is_obvious && bounds.width() <= LONGEST_BOUNDS).then_some(bounds);
    text!("{} lies in the {} half{}", interval.written(), half.name(), bounds)
}

/// `Doubling, x → 2x, gives [0.2, 0.68)`
fn doubling(after: &impl Numerals, half: Half) -> Text {
    let rule = match (after.fractions(), half) {
        (None, _) => text!(" that half"),
        (_, Half::Lower) => text!(", x → 2x,"),
        _ => text!(", x → 2(x − {}),", after.landmark(half as u8)),
    };
    text!("Doubling{} gives {}", rule, after.written())
}

impl<M: Described, R: Numerals> Encoder<M, R> {
    pub(super) fn narration(&self, event: Event) -> Text {
        let (view, end_symbol) = (self.view(), self.options.end_symbol);
        match (event, view.latest(event), self.interval.fractions()) {
            (Event::Started, ..) => {
                let end = end_symbol
                    .map(|end| text!(" The message ends with {} (--eof).", self.transcript.name(end)));
                text!("{}{}", view.introduction(), end)
            }
            (_, Some(replay), _) => match &replay.moved {
                Move::Narrowed(part) => view.with_remarks(&replay, self.narrowing(&replay, part)),
                Move::Doubled(half) => text!(
                    "{}, so {}. {}.",
                    lying(&replay.before, *half),
                    self.sending(&replay),
                    doubling(&replay.after, *half)
                ),
            },
            (Event::Tagged, _, Some(interval)) => {
                let tag = self.options.tag;
                let which = if tag == Tag::Low { "lower end" } else { "middle" };
                let code = interval.tag(tag).brief(interval.telling_places());
                let choice = text!("Take its {} ({}): the code is {}.", which, tag, code);
                text!(
                    "Any number in {} stands for the whole message. {}",
                    view.shown_interval().written(),
                    choice
                )
            }
            (Event::Converted, _, Some(interval)) => self.conversion(interval),
            (Event::Flushed, ..) => {
                text!("The message has ended. {}: {}.", self.flushing(), words::digits(&self.last_bits()))
            }
            _ => {
                let verdict = words::size_verdict(self.bits(), self.transcript.original_bits());
                text!("{} takes {}{}", self.answer(), verdict, end_symbol.is_none().then(|| self.stopping()))
            }
        }
    }

    /// The subject of the last sentence, which spells the code out if that is short enough to read.
    fn answer(&self) -> Text {
        if !(1..=MOST_SPELLED_BITS).contains(&self.bits()) {
            return text!("The code");
        }
        match self.interval.fractions().filter(|_| self.options.mode == Mode::Exact) {
            Some(interval) => text!(
                "{} gives the number {} and the code {}, which",
                interval.written(),
                interval.tag(self.options.tag).brief(interval.telling_places()),
                interval.binary(self.options.binary)
            ),
            None => text!("The code is {}, which", self.transcript.coded.slice(0..self.bits())),
        }
    }

    fn narrowing(&self, replay: &Replay<M, R>, part: &Part<M::Weight>) -> Text {
        let (view, [from, to]) = (self.view(), R::bounds(&self.model, part));
        let symbol = self.transcript.name(self.transcript.symbol(view.place()));
        let escape = part.symbol.is_none().then_some("is not on offer. The escape ");
        let subject =
            text!("Symbol {} is {}, which {}owns [{}, {})", view.place() + 1, symbol, escape, from, to);
        let (before, is_exact) = (&replay.before, self.interval.fractions().is_some());
        let (top, bottom) = (before.brief(Quantity::High), before.brief(Quantity::Low));
        let range = text!("{} − {}{} = {}", top, bottom, (!is_exact).then_some(" + 1"), before.show_range());
        // Long numbers, or a model with remarks of its own, leave no room for the subtraction.
        let range = (range.width() <= LONGEST_SUBTRACTION && !M::IS_ADAPTIVE)
            .then(|| text!(" The range is {}.", range));
        let [low, high] = [Quantity::Low, Quantity::High].map(|quantity| view.worked(quantity, replay));
        text!("{}.{} Narrow to that part: low = {}, and high = {}.", subject, range, low, high)
    }

    /// How a decoder can know where to stop. A last symbol that comes nowhere else may be meant as the end.
    fn stopping(&self) -> Text {
        let length = self.transcript.known();
        match self.transcript.message.symbols.split_last() {
            Some((&last, others)) if !others.is_empty() && !others.contains(&last) => text!(
                " A decoder must be told either the length, {}, or to stop at {} (--eof), which comes only at the end.",
                length,
                self.transcript.name(last)
            ),
            _ => text!(
                " A decoder must be told the length, {}, since no end symbol was named (--eof).",
                length
            ),
        }
    }

    fn sending(&self, replay: &Replay<M, R>) -> Text {
        match (replay.sent(), replay.pending) {
            (None, _) => text!(
                "its numbers begin 01 or 10. The second bit, opposite to the first, must wait: pending = {}",
                self.pending
            ),
            (Some(bits), 0) => text!("all its numbers begin with the bit {}: send {}", bits[0], bits[0]),
            (Some(bits), count) => text!(
                "all its numbers begin with the bit {}. Send it, and then its opposite for {}: {}",
                bits[0],
                pending_bits(count),
                words::digits(&bits)
            ),
        }
    }

    fn conversion(&self, interval: &Fractions) -> Text {
        let (binary, bits) = (self.options.binary, interval.binary(self.options.binary));
        let value = Fraction::of_bits(&bits).brief(interval.telling_places());
        let how = match binary {
            Binary::Shortest => text!("The shortest binary fraction inside the interval ({})", binary),
            Binary::Midpoint => {
                let width = interval.show_width(Brief);
                text!("The midpoint, cut to ⌈−log₂ {}⌉ + 1 = {} bits ({}),", width, bits.len(), binary)
            }
        };
        let result = text!("{} is 0.{} in binary, which is {}", how, words::digits(&bits), value);
        text!("{}. Only the bits after the point are sent.", result)
    }

    fn flushing(&self) -> Text {
        let low = self.interval.brief(Quantity::Low);
        if self.options.mode == Mode::Integer && self.options.flush == Flush::Low {
            let pending = number::counted(self.pending, "pending bit");
            return text!(
                "Send all the bits of low, {}, with {} after the first ({})",
                low,
                pending,
                Flush::Low
            );
        }
        let (relation, bits, opposite) = if self.interval.starts_below_quarter() {
            ("below", "01", '1')
        } else {
            ("not below", "10", '0')
        };
        let reason = text!("Since low = {} is {} {}", low, relation, self.interval.landmark(1));
        let sending = match self.pending {
            0 => text!("Send those two bits"),
            count => text!("Send those bits, and another {} for {}", opposite, pending_bits(count)),
        };
        text!("{}, the interval holds every number that begins {}. {}", reason, bits, sending)
    }
}

impl<M: Described, R: Numerals> Decoder<M, R> {
    pub(super) fn narration(&self, event: Event) -> Text {
        match (event, self.view().latest(event)) {
            (Event::Started, _) => {
                let name = match self.options.mode {
                    Mode::Exact => "The number",
                    Mode::Rescale => "Read as a binary fraction, the code",
                    Mode::Integer => "Filled with the first bits, the value",
                };
                text!("{} {} is {}.", self.view().introduction(), name, self.interval.brief(Quantity::Number))
            }
            (_, Some(replay)) => match &replay.moved {
                Move::Narrowed(part) => self.view().with_remarks(&replay, self.narrowing(&replay, part)),
                Move::Doubled(half) => self.rescaling(&replay, *half),
            },
            _ => self.conclusion(),
        }
    }

    fn narrowing(&self, replay: &Replay<M, R>, part: &Part<M::Weight>) -> Text {
        let (view, [from, to]) = (self.view(), R::bounds(&self.model, part));
        let meaning = match part.symbol {
            Some(_) => text!("the part of {}, so output {}", view.owner(part), view.owner(part)),
            None => text!("the escape's part, so the symbol is still to come"),
        };
        let then = if part.symbol.is_some() && part.symbol == self.options.end_symbol {
            text!("It is the end symbol (--eof), so the message is complete")
        } else if self.options.mode == Mode::Exact {
            text!("Stretch that part to [0, 1): the number becomes {}", view.worked(Quantity::Number, replay))
        } else {
            text!("Narrow the interval to {}, as the encoder did", replay.after.written())
        };
        let (before, number) = (&replay.before, replay.before.brief(Quantity::Number));
        let locating = match before.fractions() {
            Some(_) if self.options.mode == Mode::Exact => text!("The number is {}", number),
            Some(interval) => text!(
                "The number is (code − low) / range = ({} − {}) / {} = {}",
                interval.show_code(),
                before.brief(Quantity::Low),
                before.show_range(),
                number
            ),
            None => text!("{}", before.locating(&part.total)),
        };
        text!("{}. That lies in [{}, {}), {}. {}.", locating, from, to, meaning, then)
    }

    fn rescaling(&self, Replay { before, after, .. }: &Replay<M, R>, half: Half) -> Text {
        let code = match after.fractions() {
            Some(interval) => {
                let lost = if half == Half::Middle { "second" } else { "first" };
                text!(
                    "The code is doubled too, which deletes its {} bit and leaves {}",
                    lost,
                    interval.show_code()
                )
            }
            None => text!(
                "The value is doubled too and takes in the next bit, which makes {}",
                after.brief(Quantity::Number)
            ),
        };
        text!("{}. {}. {}.", lying(before, half), doubling(after, half), code)
    }

    fn conclusion(&self) -> Text {
        let input = match self.options.mode {
            Mode::Exact => "the number".into(),
            _ => number::counted(self.transcript.coded.all().len(), "bit"),
        };
        let loss = self.lost_symbol().map(|lowest| {
            text!(". The decoder stops because the number is 0. Any further {} would leave it at 0 and be lost, which is why --eof or --length is needed.", lowest)
        });
        text!("{}{}", self.transcript.decoded_from(&input), loss)
    }

    /// The owner of the lowest part, if the decoder had nothing but a number of 0 to stop it.
    pub(super) fn lost_symbol(&self) -> Option<Text> {
        self.is_unbounded().then(|| self.view().owner(&self.model.parts(self.history.turn())[0]))
    }
}
