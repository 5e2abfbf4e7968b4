//! Questions about arithmetic coding, and the judging of a student's own number.

use dashu_int::UBig;
use dashu_ratio::RBig;

use super::decode::Decoder;
use super::encode::Encoder;
use super::fractions::{Fraction, Fractions};
use super::history::{Move, Replay};
use super::numerals::{Numerals, Quantity};
use super::register::Half;
use super::{Described, Event, Flush, Mode, Part, Register, slips};
use crate::input::{Figure, coded, is_digits};
use crate::kit::questions::{ask, is_none};
use crate::kit::transcript::Transcribed;
use crate::model::{Bits, number};
use crate::scene::text;
use crate::trace::{Answer, Examine, Form, Judgement, Question, Reply, Slip};

fn ask_half<'a>(half: Option<Half>) -> Question<'a> {
    let read = |typed: &str| {
        let typed = typed.to_lowercase();
        let typed = typed.trim_start_matches("the ").trim_end_matches(" half");
        let named = [Half::Lower, Half::Middle, Half::Upper]
            .into_iter()
            .find(|half| [half.name(), &half.name()[..1]].contains(&typed));
        (named.is_some() || is_none(typed)).then_some(named)
    };
    let form = Form::new(text!("Answer lower, middle, upper or none."), move |typed| read(typed).is_some());
    ask(
        text!("Which half is doubled next: lower, middle, upper or none?"),
        text!("A half is doubled if it holds the whole interval. The middle, from ¼ to ¾, counts only if neither other does."),
    )
    .judged(form, half.map_or("none", Half::name).into(), move |typed| read(typed) == Some(half))
}

impl<M: Described, R: Numerals> Examine for Decoder<M, R> {
    fn questions(&self, event: &Event) -> Vec<Question<'_>> {
        let Some(Replay { before, moved: Move::Narrowed(Part { symbol: Some(symbol), total, .. }), .. }) =
            self.view().latest(*event)
        else {
            return Vec::new();
        };
        let [value, low, high] =
            [Quantity::Number, Quantity::Low, Quantity::High].map(|each| before.brief(each));
        let place = match before.fractions() {
            Some(_) => before.locating(&total),
            None => format!("The value is {value}, from low {low} to high {high}"),
        };
        let name = R::name(Quantity::Number);
        let hint = text!("Find where the {} lies within the interval, and whose part that is.", name);
        let question = ask(text!("{}. Which symbol is decoded next?", place), hint);
        vec![question.symbols(self.transcript.alphabet(), [symbol])]
    }

    fn progress(&self) -> usize {
        self.transcript.progress()
    }
}

impl<M: Described, R: Numerals> Examine for Encoder<M, R> {
    fn questions(&self, event: &Event) -> Vec<Question<'_>> {
        let latest = self.view().latest(*event);
        // Every move but the first could be a doubling, so the question comes before each of them.
        let may_double = self.options.mode != Mode::Exact
            && (*event == Event::Flushed || latest.is_some() && self.history.moves() > 1);
        let half = match latest {
            Some(Replay { moved: Move::Doubled(half), .. }) => Some(half),
            _ => None,
        };
        let probability = latest.and_then(|replay| self.ask_probability(&replay));
        may_double
            .then(|| ask_half(half))
            .into_iter()
            .chain(probability)
            .chain(self.ask_move(event))
            .collect()
    }

    fn progress(&self) -> usize {
        if self.options.mode == Mode::Exact {
            self.transcript.progress()
        } else {
            self.transcript.coded.len()
        }
    }

    fn slips(&self, answer: &Answer) -> Vec<Slip> {
        match answer {
            Answer::Figures(figures) => self.slips_in(figures),
            Answer::Digits(bits) => self.slips_in_bits(bits),
            _ => Vec::new(),
        }
    }

    fn is_place_of(&self, event: &Event, slip: Slip) -> bool {
        match slip {
            Slip::Rounded => matches!(event, Event::Converted | Event::Flushed),
            Slip::PendingFirst | Slip::NoPending => self
                .view()
                .latest(*event)
                .and_then(|doubling| doubling.sent())
                .is_some_and(|bits| bits.len() > 1),
            _ => self.ends_with(Some(slip), 0) != self.ends_with(None, 0),
        }
    }

    fn judge(&self, answer: &Answer) -> Option<Judgement> {
        match (answer, self.view().true_interval()) {
            (Answer::Figures(figures), _) if let Some(judgement) = self.judge_probabilities(figures) => {
                Some(judgement)
            }
            (Answer::Figures(figures), Some(interval)) => self.judge_figures(figures, &interval),
            (Answer::Digits(bits), Some(interval)) if self.options.mode == Mode::Exact => {
                Some(self.judge_point(&Fraction::of_bits(bits), &interval, "As a binary fraction it"))
            }
            (Answer::Digits(bits), Some(interval)) => {
                interval.holds(&Fraction::of_bits(bits)).then(|| inside(&interval, "As a binary fraction it"))
            }
            (Answer::Digits(bits), None) => self.is_decoded_from(&Bits::of_digits(bits, 2)).then(|| {
                Judgement::Valid(text!("A decoder reads the same message from it; only the ending differs."))
            }),
            _ => None,
        }
    }
}

impl Fractions {
    fn holds(&self, Fraction { numerator, denominator }: &Fraction) -> bool {
        (&self.low * denominator..self.high() * denominator).contains(&(numerator * &self.scale))
    }
}

fn judge_ends(low: &Figure, high: &Figure, interval: &Fractions) -> Judgement {
    let mut ends = [low, high].into_iter().zip(interval.ends());
    match ends.all(|(figure, end)| figure.is_exactly_or_rounds(&end, interval.least_places())) {
        true => Judgement::Same,
        false => Judgement::Wrong {
            reason: text!("The message's interval is {}.", interval.written()),
            position: None,
        },
    }
}

fn inside(interval: &Fractions, subject: &str) -> Judgement {
    let place = text!("{} lies inside the message's interval, {}", subject, interval.written());
    Judgement::Valid(text!("{}, so it decodes to the message.", place))
}

impl<M: Described, R: Numerals> Encoder<M, R> {
    fn ask_probability(&self, replay: &Replay<M, R>) -> Option<Question<'_>> {
        let Move::Narrowed(part) = &replay.moved else { return None };
        let symbol = self.transcript.name(self.transcript.symbol(replay.turn.symbols));
        let [prompt, hint] = self.model.probability_question(replay.turn, symbol)?;
        Some(ask(prompt, hint).numbers(vec![part.probability()], 2))
    }

    fn ask_move(&self, event: &Event) -> Option<Question<'_>> {
        Some(match (*event, self.view().latest(*event), self.interval.fractions()) {
            (_, Some(Replay { moved: Move::Narrowed(part), .. }), _) => self.ask_narrowed(&part),
            // Without pending bits, the half has already said what is sent.
            (_, Some(doubling), _) if doubling.pending > 0 => {
                let prompt = text!("Which bits does that doubling send, if any?");
                let hint = text!(
                    "The lower half sends 0 and the upper 1, then pending bits as the opposite. The middle sends none."
                );
                match doubling.sent() {
                    Some(bits) => ask(prompt, hint).digits(bits),
                    None => ask(prompt, hint)
                        .judged(Form::digits(2), "none".into(), |typed| is_none(typed) || typed == "pending"),
                }
            }
            (Event::Converted, _, Some(interval)) => self.ask_binary(interval),
            (Event::Flushed, ..) => {
                let rule = if self.options.mode == Mode::Integer && self.options.flush == Flush::Low {
                    "Send all the bits of low, with the pending bits, as its opposite, after the first."
                } else {
                    "Add a pending bit. Send 0 if low is below a quarter and 1 if not, then the pending bits as its opposite."
                };
                ask(text!("The message is over. Which bits finish the code?"), text!("{}", rule))
                    .digits(self.last_bits())
            }
            _ => return None,
        })
    }

    fn ask_narrowed(&self, part: &Part<M::Weight>) -> Question<'_> {
        let (view, fractions) = (self.view(), self.interval.fractions());
        let (owner, [from, to]) = (view.owner(part), R::bounds(&self.model, part));
        let scaling =
            fractions.is_none().then(|| format!(" of {}, rounded down; high is 1 less", part.total));
        let hint = text!(
            "Each is low + range × bound, and the bounds of {} are {} and {}{}.",
            owner,
            from,
            to,
            scaling
        );
        let symbol = self.transcript.name(self.transcript.symbol(view.place()));
        let places = fractions.map_or(0, |interval| interval.least_places());
        ask(text!("The next symbol is {}. What are the new low and high?", symbol), hint)
            .numbers(self.interval.ends().into(), places)
            .with_slips(move |typed| {
                let before = self.ends_with(None, 1).filter(|_| self.options.mode == Mode::Exact)?;
                let gives = |&slip: &Slip| {
                    slips::show(
                        &Figure::parse_list(typed, 2),
                        &slips::narrowed(&before, &view.last_part(), Some(slip)),
                        3,
                    )
                };
                [Slip::NoZoom, Slip::NewLow].into_iter().find(gives)
            })
    }

    fn ask_binary<'a>(&self, interval: &'a Fractions) -> Question<'a> {
        let bits = interval.binary(self.options.binary);
        let prompt = text!("Which bits stand for the interval ({})?", self.options.binary);
        let hint = text!("Read them as a binary fraction: 1101 is 1/2 + 1/4 + 1/16. It must lie inside.");
        let form = Form::new(Form::digits(2).wanted, |typed| {
            coded::parse_digits(typed.strip_prefix("0.").unwrap_or(typed), 2).is_ok()
        });
        ask(prompt, hint).judged(form, bits.to_string(), move |typed| {
            match coded::parse_digits(typed.strip_prefix("0.").unwrap_or(typed), 2) {
                Ok(read) if read == bits => Reply::Right,
                Ok(read) if read.len() == bits.len() && interval.holds(&Fraction::of_bits(&read)) => {
                    Reply::AlsoRight
                }
                _ => Reply::Wrong,
            }
        })
    }

    /// The answer may be a number, the interval, or both.
    fn judge_figures(&self, figures: &[Figure], interval: &Fractions) -> Option<Judgement> {
        let is_bits =
            |figure: &Figure| is_digits(&figure.written) && figure.written.bytes().all(|digit| digit <= b'1');
        let [own_low, own_high]: [RBig; 2] = interval.ends();
        let own_range = &own_high - &own_low;
        let is_range = |figure: &Figure| figure.value == own_range;
        let high_of =
            |low: &Figure, range: &Figure| Figure { value: &low.value + &range.value, ..low.clone() };
        let is_inside = |figure| {
            matches!(self.judge_number(figure, interval), Some(Judgement::Same | Judgement::Valid(_)))
        };
        match figures {
            _ if figures.iter().all(is_bits) => None,
            [number] => self.judge_number(number, interval),
            [low, range]
                if is_range(range) && judge_ends(low, &high_of(low, range), interval) == Judgement::Same =>
            {
                Some(Judgement::Same)
            }
            // A number in binary, and then in decimal.
            [one, other]
                if is_inside(one) && is_inside(other) && !(&own_low..&own_high).contains(&&one.value) =>
            {
                self.judge_number(other, interval)
            }
            [low, high] => Some(judge_ends(low, high, interval)),
            [one, two, three] => {
                let either = [
                    (judge_ends(one, two, interval), three),
                    (judge_ends(two, three, interval), one),
                    (judge_ends(one, three, interval), two),
                ];
                let (_, number) = either.into_iter().find(|(ends, _)| *ends == Judgement::Same)?;
                // The third may also be the interval's width, or its number of bits.
                self.judge_number(number, interval)
                    .filter(|_| !number.is_exactly_or_rounds(&own_range, 2))
                    .or(Some(Judgement::Same))
            }
            _ => self.judge_working(figures, interval),
        }
    }

    /// A table or a chain of the intervals, which ends in the message's, and perhaps in a number inside it.
    fn judge_working(&self, figures: &[Figure], last: &Fractions) -> Option<Judgement> {
        let shows = |figures: &[Figure], interval: &Fractions| {
            let [low, high]: [RBig; 2] = interval.ends();
            let is =
                |figure: &Figure, value: &RBig| figure.is_exactly_or_rounds(value, interval.least_places());
            (0..figures.len()).filter(|&place| is(&figures[place], &low)).any(|place| {
                let mut beside = figures[place.saturating_sub(1)..].iter().take(5);
                beside.any(|figure| is(figure, &high) || is(figure, &(&high - &low)))
            })
        };
        let is_inside = |figure: &Figure| {
            !is_digits(&figure.written)
                && matches!(self.judge_number(figure, last), Some(Judgement::Same | Judgement::Valid(_)))
        };
        if shows(&figures[figures.len().saturating_sub(8)..], last) {
            return Some(Judgement::Same);
        } else if let Some(number) =
            figures.last().filter(|&number| is_inside(number) && number.value != last.ends()[0])
        {
            return self.judge_number(number, last);
        }
        let (mut interval, mut position) = (Fractions::whole(), 0);
        for part in self.view().parts().take(figures.len()) {
            interval.narrow(&part.start, &part.end, &part.total);
            position += usize::from(part.symbol.is_some());
            if !shows(figures, &interval) {
                let reason =
                    text!("After symbol {} the interval should be {}.", position, interval.written());
                return (position > 1).then_some(Judgement::Wrong { reason, position: Some(position) });
            }
        }
        None
    }

    fn judge_number(&self, figure: &Figure, interval: &Fractions) -> Option<Judgement> {
        // Many books leave out the 0 and the point that every code begins with.
        let is_bare = is_digits(&figure.written);
        let value = if is_bare {
            &figure.value / RBig::from(UBig::from(10u8).pow(figure.written.len()))
        } else {
            figure.value.clone()
        };
        if value < RBig::ZERO || value > RBig::ONE {
            return None;
        }
        let decimal =
            Fraction { numerator: number::numerator(&value), denominator: value.denominator().clone() };
        let tag = interval.tag(self.options.tag);
        if self.options.mode == Mode::Exact && value == number::ratio(tag.numerator, tag.denominator) {
            return Some(Judgement::Same);
        }
        let bits =
            figure.written.split_once(['.', ',']).and_then(|(_, bits)| coded::parse_digits(bits, 2).ok());
        match bits.map(|bits| Fraction::of_bits(&bits)).filter(|binary| interval.holds(binary)) {
            Some(_) if !interval.holds(&decimal) => Some(inside(interval, "As a binary fraction it")),
            _ => Some(self.judge_point(&decimal, interval, "It"))
                .filter(|judgement| !is_bare || matches!(judgement, Judgement::Valid(_))),
        }
    }

    fn judge_point(&self, point: &Fraction, interval: &Fractions, subject: &str) -> Judgement {
        if interval.holds(point) {
            return inside(interval, subject);
        }
        let [low, high]: [RBig; 2] = interval.ends();
        let side = match number::ratio(point.numerator.clone(), point.denominator.clone()) {
            number if number < low => "below",
            number if number == high => "on the upper end, which is left out, of",
            _ => "above",
        };
        let position = self.first_lost_symbol(point);
        let place = text!("{} lies {} the message's interval, {}", subject, side, interval.written());
        Judgement::Wrong {
            reason: text!("{}, and decodes to another message from symbol {} on.", place, position),
            position,
        }
    }

    /// The first symbol, counted from 1, whose narrowing leaves this number out.
    fn first_lost_symbol(&self, number: &Fraction) -> Option<usize> {
        let (mut interval, mut position) = (Fractions::whole(), 1);
        for part in self.view().parts() {
            interval.narrow(&part.start, &part.end, &part.total);
            if !interval.holds(number) {
                return Some(position);
            }
            position += usize::from(part.symbol.is_some());
        }
        None
    }

    /// Whether a decoder that is given this code follows the encoder's every move.
    fn is_decoded_from(&self, code: &Bits) -> bool {
        let (mut interval, mut used) = (self.history.first().clone(), 0);
        interval.load(code);
        for Part { start, end, total, .. } in self.view().parts() {
            if !(&start..&end).contains(&&interval.target(&total)) {
                return false;
            }
            interval.narrow(&start, &end, &total);
            while let Some(half) = interval.half() {
                used += 1;
                interval.double(half);
                interval.shift_in(code, used);
            }
        }
        used <= code.len()
    }
}
