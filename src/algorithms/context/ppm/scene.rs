//! How PPM reads on screen: its contexts from the longest down, with the escapes falling through them.

use std::ops::RangeInclusive;

use super::rule::{Ppm, Rung};
use crate::algorithms::context::learning::{Count, Learner, Rule, Scene, Told};
use crate::kit::interval::{Numerals, Part};
use crate::kit::variables::value;
use crate::model::{Symbol, number};
use crate::scene::{Column, Mark, Pane, Place, Row, Table, Text, ToText, Tone, text, words};

const LINES: [&str; 7] = [
    "for each symbol s:",
    "  from the longest context down:",
    "    if it offers nothing: pass",
    "    if it offers s: code s; stop",
    "    else: code the escape",
    "  below 0: code s, all alike",
    "  count s in every context",
];
/// More weights than this are not told in a sentence.
const MOST_TOLD: usize = 5;
const WIDEST_OFFER: usize = 34;

impl Scene<'_, Ppm> {
    fn with_rung<T>(&self, escapes: usize, look: impl FnOnce(Rung) -> T) -> T {
        look(self.model.rule.rung(&self.contexts(), escapes))
    }

    fn order(&self) -> Option<usize> {
        self.with_rung(self.escapes, |rung| rung.order)
    }

    fn owner(&self, part: &Part<u64>) -> Text {
        part.symbol.map_or(text!("escape"), |symbol| self.name(symbol))
    }

    fn weighed(&self, part: &Part<u64>) -> Text {
        text!("{} {}", self.owner(part), part.end - part.start)
    }

    /// `the context ab`, or what stands for one at the bottom.
    fn called(&self, order: Option<usize>) -> Text {
        match order {
            Some(0) => text!("order 0"),
            Some(order) => text!("the context {}", self.context(order)),
            None => text!("order −1"),
        }
    }

    /// The sentence on the contexts that were passed on the way to this one.
    fn passing(&self) -> Option<Text> {
        let above = match self.escapes.checked_sub(1) {
            Some(earlier) => self.with_rung(earlier, |rung| rung.order)?,
            None => self.contexts().len(),
        };
        let passed = self.order().map_or(0, |order| order + 1)..above;
        let orders = words::and_list(passed.clone().rev());
        match passed.len() {
            0 => None,
            1 => Some(text!("Order {} has nothing to offer. ", orders)),
            _ => Some(text!("Orders {} have nothing to offer. ", orders)),
        }
    }

    /// What is on offer after so many escapes. Where it must be cut, the `coded` part and the escape stay.
    fn offer(&self, escapes: usize, coded: Option<&Part<u64>>) -> Text {
        let parts: Vec<Part<u64>> = self.model.rule.parts(&self.contexts(), escapes).collect();
        let is_coded = |part: &Part<u64>| coded.is_some_and(|coded| coded.symbol == part.symbol);
        let shown = |part: &Part<u64>| self.weighed(part).marked(Mark::Current.when(is_coded(part)));
        let whole = Text::join(parts.iter().take(WIDEST_OFFER).map(shown), ", ");
        if whole.width() <= WIDEST_OFFER {
            return whole;
        }
        let kept: Vec<_> = parts.iter().filter(|part| is_coded(part) || part.symbol.is_none()).collect();
        let others = number::counted(parts.len() - kept.len(), "symbol").to_text();
        Text::join([others].into_iter().chain(kept.into_iter().map(shown)), ", ")
    }

    /// A row for each order. Those that the coder has not come down to show their counts as they are.
    fn ladder(&self, coded: Option<&Part<u64>>) -> Table<'static> {
        let contexts = self.contexts();
        let reached = self.escapes + usize::from(coded.is_some());
        let taken: Vec<Option<usize>> =
            (0..reached).map(|escapes| self.with_rung(escapes, |rung| rung.order)).collect();
        let row = |order: Option<usize>| {
            let (offer, outcome) = match taken.iter().position(|&taken| taken == order) {
                Some(escapes) => {
                    let escape = || self.model.rule.parts(&contexts, escapes).last();
                    let part = coded.filter(|_| escapes == self.escapes).cloned().or_else(escape);
                    let outcome = part.as_ref().map(|part| {
                        let fall = Text::toned(part.symbol.is_none().then_some(" ↓"), Tone::Accent);
                        text!("{}, {}/{}{}", self.owner(part), part.end - part.start, part.total, fall)
                    });
                    (self.offer(escapes, part.as_ref()), outcome.to_text())
                }
                None if taken.last().is_some_and(|&lowest| order > lowest) => {
                    (text!("nothing"), text!("passed ↓"))
                }
                None => {
                    let symbols = order.map_or(self.model.rule.symbols, |order| contexts[order].len());
                    let known =
                        if symbols == 0 { "nothing".into() } else { number::counted(symbols, "symbol") };
                    (Text::toned(known, Tone::Aside), Text::default())
                }
            };
            let cells = match order {
                Some(order) => [order.to_text(), self.context(order)],
                None => [text!("−1"), Text::default()],
            };
            let is_current = coded.is_some() && taken.last() == Some(&order);
            Row::new(cells.into_iter().chain([offer, outcome])).marked(Mark::Current.when(is_current))
        };
        let rows: Vec<Row> = (0..contexts.len()).rev().map(Some).chain([None]).map(row).collect();
        let focus = rows.iter().position(|row| row.mark == Mark::Current).unwrap_or(0);
        let columns =
            [Column::right("order"), Column::left("after"), Column::left("on offer"), Column::left("coded")];
        Table::new(columns, rows).focus(focus)
    }
}

impl Told for Ppm {
    fn orders(longest: usize) -> RangeInclusive<usize> {
        0..=longest
    }

    fn introduction(model: &Learner<Self>) -> Text {
        let counted = match model.past {
            0 => text!("Nothing has been counted yet"),
            past => text!("The history, {}, has been counted", number::counted(past, "symbol")),
        };
        text!(
            "{}. Each symbol is looked for in its context of up to {} (--context), and an escape leads to a shorter one.",
            counted,
            number::counted(model.longest, "symbol")
        )
    }

    fn remarks(scene: &Scene<Self>, part: &Part<u64>) -> [Text; 2] {
        let (order, parts) = (scene.order(), scene.parts());
        let without = scene.with_rung(scene.escapes, |rung| {
            let names = words::and_list(rung.ruled_out.iter().map(|count| scene.name(count.symbol)));
            (!rung.ruled_out.is_empty()).then(|| text!(" with {} left out,", names))
        });
        let offer = match (order, parts.len()) {
            (None, 1) => text!("only one symbol is left"),
            (None, symbols) => text!("{} symbols are equally likely", symbols),
            (_, ..=MOST_TOLD) => {
                text!("the weights are {}", words::and_list(parts.iter().map(|part| scene.weighed(part))))
            }
            _ => text!("the weights add up to {}", part.total),
        };
        [text!("{}In {},{} {}. ", scene.passing(), scene.called(order), without, offer), Text::default()]
    }

    fn question(scene: &Scene<Self>, symbol: Text) -> [Text; 2] {
        let Self { method, exclusion, .. } = scene.model.rule;
        let prompt = match scene.order() {
            None => text!("The next symbol is {}. What is its probability in order −1?", symbol),
            order => text!(
                "The next symbol is {}. In {}, what is its probability? If it is not on offer, give that of the escape.",
                symbol,
                scene.called(order)
            ),
        };
        [prompt, text!("Divide its weight by all the weights on offer, under {} and {}.", method, exclusion)]
    }

    fn shown_counts(self, counts: &[Count]) -> Vec<(Symbol, String)> {
        counts.iter().map(|count| (count.symbol, number::grouped(count.count as usize))).collect()
    }

    fn panes<'a, N: Numerals>(scene: Scene<'a, Self>, coded: Option<Part<u64>>) -> Vec<Pane<'a>> {
        let (symbol, order) = (coded.as_ref().and_then(|part| part.symbol), scene.order());
        let line = coded.as_ref().map(|part| match (part.symbol, order) {
            (None, _) => 4,
            (_, Some(_)) => 3,
            (_, None) => 5,
        });
        let shown_order = coded.as_ref().map(|_| order.map_or("−1".into(), |order| order.to_string()));
        let mut listing = Pane::listing(&LINES, line).with_values([("order", value(shown_order))]);
        listing.title = "Model";
        let ladder = Pane::new("Contexts", Place::Main, scene.ladder(coded.as_ref()));
        vec![ladder.of_this_step().active_if(coded.is_some()), scene.counts_pane(symbol), listing]
    }
}
