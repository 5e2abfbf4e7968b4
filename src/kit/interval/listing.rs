//! The pseudocode of arithmetic coding in each mode, with its variables.

use super::decode::Decoder;
use super::encode::Encoder;
use super::history::{Move, Replay};
use super::numerals::{Numerals, Quantity};
use super::register::Half;
use super::{Described, Event, Flush, Fractions, Mode, Model, Part, Tag};
use crate::kit::variables::value;
use crate::scene::{Pane, Text, ToText};

const NARROW: [&str; 3] =
    ["  range = high − low", "  high = low + range × end", "  low = low + range × start"];
const NARROW_INTEGERS: [&str; 3] =
    ["  range = high − low + 1", "  high = low + ⌊range·end/T⌋ − 1", "  low = low + ⌊range·start/T⌋"];
const SEND: [&str; 2] = ["send(b): output b, then pending", "  copies of 1 − b; pending = 0"];
const DOUBLE_INTEGERS: [&str; 2] = ["double(h): low = 2(low − h)", "  high = 2(high − h) + 1"];
const UNTIL_THE_END: &str = "repeat until the message ends:";

/// The line of a doubling, where those of the lower, upper and middle half stand from `first` on.
fn line_of(half: Half, first: usize) -> usize {
    match half {
        Half::Lower => first,
        Half::Upper => first + 1,
        Half::Middle => first + 2,
    }
}

/// The part that a step narrowed to, and the interval before that.
fn narrowing<M: Model, R>(replay: Option<&Replay<M, R>>) -> Option<(&Part<M::Weight>, &R)> {
    match replay? {
        Replay { moved: Move::Narrowed(part), before, .. } => Some((part, before)),
        _ => None,
    }
}

fn ends(interval: &impl Numerals) -> [(&'static str, Text); 2] {
    [("low", interval.brief(Quantity::Low).to_text()), ("high", interval.brief(Quantity::High).to_text())]
}

impl<M: Described, R: Numerals> Encoder<M, R> {
    fn lines(&self) -> Vec<&'static str> {
        match self.options.mode {
            Mode::Exact => {
                let tag = if self.options.tag == Tag::Low { "code = low" } else { "code = (low + high) / 2" };
                let head = ["low = 0; high = 1", "for each symbol's [start, end):"];
                [&head[..], &NARROW, &[tag, "send 0.bits within [low, high)"]].concat()
            }
            Mode::Rescale => {
                let head = ["low = 0; high = 1; pending = 0", "for each symbol's [start, end):"];
                let rest = [
                    "  while both ends x lie in:",
                    "    [0,½]: send(0); x = 2x",
                    "    [½,1]: send(1); x = 2(x−½)",
                    "    [¼,¾]: pending++; x = 2(x−¼)",
                    "pending++; send(low < ¼ ? 0 : 1)",
                ];
                [&head[..], &NARROW, &rest, &SEND].concat()
            }
            Mode::Integer => {
                let head = ["low = pending = 0; high = 4Q − 1", "for each [start, end) out of T:"];
                let rest = [
                    "  while both ends lie in:",
                    "    [0,2Q): send(0); double(0)",
                    "    [2Q,4Q): send(1); double(2Q)",
                    "    [Q,3Q): pending++; double(Q)",
                    match self.options.flush {
                        Flush::Short => "pending++; send(low < Q ? 0 : 1)",
                        Flush::Low => "send(each bit of low) in turn",
                    },
                ];
                [&head[..], &NARROW_INTEGERS, &rest, &SEND, &DOUBLE_INTEGERS].concat()
            }
        }
    }

    pub(super) fn listing(&self, event: Event) -> Pane<'_> {
        let replay = self.view().latest(event);
        let line = match (event, replay.as_ref().map(|replay| &replay.moved)) {
            (_, Some(Move::Narrowed(_))) => Some(4),
            (_, Some(Move::Doubled(half))) => Some(line_of(*half, 6)),
            (Event::Started, _) => Some(0),
            (Event::Tagged, _) => Some(5),
            (Event::Converted, _) => Some(6),
            (Event::Flushed, _) => Some(9),
            _ => None,
        };
        let narrowing = narrowing(replay.as_ref());
        let bounds = narrowing.map(|(part, _)| R::bounds(&self.model, part));
        let bound = |index: usize| value(bounds.as_ref().map(|bounds| &bounds[index]));
        let pending = if matches!(event, Event::Flushed | Event::Finished) { 0 } else { self.pending };
        let range = ("range", value(narrowing.map(|(_, before)| before.show_range())));
        let others = match self.options.mode {
            Mode::Exact => vec![range, ("start", bound(0)), ("end", bound(1))],
            Mode::Rescale => vec![range, ("pending", pending.to_text())],
            Mode::Integer => {
                vec![range, ("pending", pending.to_text()), ("Q", self.interval.landmark(1).to_text())]
            }
        };
        Pane::listing(&self.lines(), line)
            .with_values(ends(&self.view().shown_interval()))
            .with_values(others)
    }
}

impl<M: Described, R: Numerals> Decoder<M, R> {
    /// With the line that outputs a symbol.
    fn lines(&self) -> (Vec<&'static str>, usize) {
        let output = "  output s: start ≤ number < end";
        match self.options.mode {
            Mode::Exact => {
                let rest = ["  p = end − start", "  number = (number − start) / p"];
                ([&["number = the code", UNTIL_THE_END, output][..], &rest].concat(), 2)
            }
            Mode::Rescale => {
                let head = [
                    "low = 0; high = 1; code = 0.bits",
                    UNTIL_THE_END,
                    NARROW[0],
                    "  number = (code − low) / range",
                    output,
                ];
                let rest = [
                    "  while both ends lie in:",
                    "    [0,½]: each x = 2x",
                    "    [½,1]: each x = 2(x − ½)",
                    "    [¼,¾]: each x = 2(x − ¼)",
                    "    (x is low, high and code)",
                ];
                ([&head[..], &NARROW[1..], &rest].concat(), 4)
            }
            Mode::Integer => {
                let head = [
                    "low = 0; high = 4Q−1; fill value",
                    UNTIL_THE_END,
                    NARROW_INTEGERS[0],
                    "  t = ⌊((value−low+1)T−1)/range⌋",
                    "  output s: start ≤ t < end",
                ];
                let rest = [
                    "  while both ends lie in:",
                    "    [0,2Q): double(0)",
                    "    [2Q,4Q): double(2Q)",
                    "    [Q,3Q): double(Q)",
                ];
                let shift = ["  value = 2(value−h) + next bit"];
                ([&head[..], &NARROW_INTEGERS[1..], &rest, &DOUBLE_INTEGERS, &shift].concat(), 4)
            }
        }
    }

    pub(super) fn listing(&self, event: Event) -> Pane<'_> {
        let (view, (lines, output)) = (self.view(), self.lines());
        let replay = view.latest(event);
        let line = match replay.as_ref().map(|replay| &replay.moved) {
            Some(Move::Narrowed(_)) => Some(output),
            Some(Move::Doubled(half)) => Some(line_of(*half, 8)),
            None => (event == Event::Started).then_some(0),
        };
        let narrowing = narrowing(replay.as_ref());
        let symbol = ("s", value(narrowing.map(|(part, _)| view.owner(part))));
        let (pane, number) = (Pane::listing(&lines, line), self.interval.brief(Quantity::Number).to_text());
        match self.options.mode {
            Mode::Exact => {
                let bounds = narrowing.map(|(part, _)| R::bounds(&self.model, part));
                let bound = |index: usize| value(bounds.as_ref().map(|bounds| &bounds[index]));
                pane.with_values([symbol, ("start", bound(0)), ("end", bound(1)), ("number", number)])
            }
            Mode::Rescale => pane.with_values(ends(&self.view().shown_interval())).with_values([
                ("code", value(self.interval.fractions().map(Fractions::show_code))),
                ("number", value(narrowing.map(|(_, before)| before.brief(Quantity::Number)))),
                symbol,
            ]),
            Mode::Integer => pane.with_values(ends(&self.view().shown_interval())).with_values([
                ("value", number),
                ("t", value(narrowing.map(|(part, before)| before.target(&part.total).to_string()))),
                ("Q", self.interval.landmark(1).to_text()),
            ]),
        }
    }
}
