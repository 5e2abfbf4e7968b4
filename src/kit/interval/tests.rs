//! What is shown of long numbers, against the plain way of working it out.

use dashu_base::{BitTest, DivRem};
use dashu_int::UBig;

use super::encode::Encoder;
use super::fractions::Fraction;
use super::numerals::{Numerals, Quantity};
use super::scene::View;
use super::{Binary, Event, Flush, Fractions, Mode, Model, Options, Part, Register, Tag};
use crate::kit::invent::Random;
use crate::model::{Bits, Digits, Message, Symbol, number};
use crate::trace::Machine;

/// The bounds of the parts of a, b and c.
#[derive(Clone)]
struct Bounds([u64; 4]);

impl Model for Bounds {
    type Weight = u64;
    const IS_ADAPTIVE: bool = false;

    fn total(&self) -> u64 {
        self.0[3]
    }

    fn part_for(&self, symbol: Symbol) -> Part<u64> {
        let (start, end) = (self.0[symbol.index()], self.0[symbol.index() + 1]);
        Part { symbol: Some(symbol), start, end, total: self.total() }
    }

    fn part_at(&self, target: &u64) -> Part<u64> {
        self.part_for(Symbol::at(self.0.partition_point(|bound| bound <= target) - 1))
    }
}

/// Decimals that end, binary fractions, thirds, and a part so thin that it adds many places at once.
const MODELS: [Bounds; 4] =
    [Bounds([0, 1, 9, 10]), Bounds([0, 1, 2, 4]), Bounds([0, 1, 2, 3]), Bounds([0, 977, 978, 1 << 50])];

fn plain(numerator: UBig, denominator: &UBig, places: usize) -> String {
    let exact = || number::exact(&number::ratio(numerator.clone(), denominator.clone()));
    let cut = |places: usize| (&numerator * UBig::from(10u8).pow(places)).div_rem(denominator);
    let is_short =
        denominator.bit_len() <= 256 && exact().len() <= if exact().contains('/') { 9 } else { 14 };
    if is_short || cut(places.min(12)).1.is_zero() {
        return exact();
    }
    let (digits, rest) = cut(places);
    let (digits, more) = (format!("{:0>places$}", digits.to_string()), if rest.is_zero() { "" } else { "…" });
    match places {
        ..=12 => format!("0.{digits}{more}"),
        _ => format!("0.{}[{}]{}{more}", &digits[..2], places - 10, &digits[places - 8..]),
    }
}

fn plain_ends(interval: &Fractions) -> [String; 2] {
    [interval.low.clone(), interval.high()].map(|end| plain(end, &interval.scale, interval.telling_places()))
}

fn shown_ends(interval: &Fractions) -> [String; 2] {
    [Quantity::Low, Quantity::High].map(|end| interval.brief(end))
}

#[test]
fn replays_in_any_order_show_the_digits_of_the_plain_way() {
    for seed in 0..16 {
        let (mut random, mode) = (Random::new(seed), if seed < 12 { Mode::Exact } else { Mode::Rescale });
        // Long runs of the lowest and highest parts give digits that end, and carries.
        let runs = (0..40).map(|run| random.letter(3).to_string().repeat([1, 1, 2, 1, 40][run % 5]));
        let message = Message::of_text(&format!("abc{}", runs.collect::<String>())).unwrap();
        let (tag, binary, flush) = (Tag::Low, Binary::Shortest, Flush::Short);
        let options = Options { mode, tag, binary, flush, end_symbol: None, length: None, most_symbols: 0 };
        let mut encoder =
            Encoder::new(options, MODELS[seed as usize % 4].clone(), Fractions::whole(), message);
        let mut intervals = vec![Fractions::whole()];
        while let Some(event) = encoder.step().unwrap() {
            intervals
                .extend(matches!(event, Event::Narrowed | Event::Doubled).then(|| encoder.interval.clone()));
        }
        let Encoder { options, model, interval, history, transcript, .. } = &encoder;
        let view = View { options, model, interval, history, transcript, code: None, quantities: &[] };
        assert_eq!(shown_ends(&view.shown_interval()), plain_ends(interval));
        assert!(mode != Mode::Exact || view.shown_interval().late.is_some());
        for _ in 0..20 {
            let first = random.between(0, history.moves() - 1);
            for index in (first..history.moves()).take(8) {
                let replay = view.replay(index);
                assert_eq!(shown_ends(&replay.before), plain_ends(&intervals[index]), "{seed}, {index}");
                assert_eq!(shown_ends(&replay.after), plain_ends(&intervals[index + 1]), "{seed}, {index}");
            }
        }
    }
}

#[test]
fn a_decoder_shows_the_code_of_the_plain_way() {
    for seed in 0..16 {
        let (mut random, mut interval) = (Random::new(seed), Fractions::whole());
        let length = random.between(1, 400);
        let code = (0..length).map(|_| random.between(0, 1) as u8).collect::<Digits>();
        interval.load(&Bits::of_digits(&code, 2));
        for _ in 0..length + 100 {
            match interval.half() {
                Some(half) => interval.double(half),
                None => {
                    let model = &MODELS[seed as usize % 4];
                    let part = model.part_at(&interval.target(&model.total()));
                    interval.narrow(&part.start, &part.end, &part.total);
                }
            }
            let Fraction { numerator, denominator } = interval.number.as_ref().unwrap();
            let code = &interval.low * denominator + &interval.width * numerator;
            let wanted = plain(code, &(&interval.scale * denominator), interval.telling_places());
            assert_eq!(interval.show_code(), wanted, "{seed}");
        }
    }
}
