//! How the changing counts read on screen.

use std::ops::RangeInclusive;

use super::rule::Smoothed;
use crate::algorithms::context::learning::{Count, Learner, Scene, Told};
use crate::kit::interval::{Numerals, Part};
use crate::kit::variables::value;
use crate::model::{Symbol, number};
use crate::scene::{Column, Mark, Pane, Place, Row, Rows, Table, Text, ToText, Tone, text, words};

const LINES: [&str; 5] = [
    "every count = the prior",
    "for each symbol s:",
    "  use the context's counts",
    "  narrow by count(s) / total",
    "  add 1 to count(s)",
];
/// The counts of a larger alphabet are not told in a sentence.
const MOST_TOLD: usize = 5;

impl Smoothed {
    fn count(self, weight: u64) -> String {
        number::exact(&number::ratio(weight, self.step))
    }
}

/// `After ab, the`, or only `The`.
fn opening(scene: &Scene<Smoothed>) -> Text {
    match scene.model.longest {
        0 => text!("The"),
        order => text!("After {}, the", scene.context(order)),
    }
}

impl Told for Smoothed {
    fn orders(longest: usize) -> RangeInclusive<usize> {
        longest..=longest
    }

    fn introduction(model: &Learner<Self>) -> Text {
        let contexts = (model.longest > 0).then(|| {
            let first = words::symbol(&model.alphabet, Symbol(0));
            let length = number::counted(model.longest, "symbol");
            text!(
                " Each context of {} (--context) has its own counts, and the past is filled with {}.",
                length,
                first
            )
        });
        let prior = model.rule.count(model.rule.prior);
        text!(
            "Every symbol starts with a count of {} (--prior), and owns a part in proportion to its count.{}",
            prior,
            contexts
        )
    }

    fn remarks(scene: &Scene<Self>, part: &Part<u64>) -> [Text; 2] {
        let (rule, parts) = (scene.model.rule, scene.parts());
        let counted = |part: &Part<u64>| {
            text!("{} {}", part.symbol.map(|symbol| scene.name(symbol)), rule.count(part.end - part.start))
        };
        let before = match parts.len() {
            ..=MOST_TOLD => {
                text!("{} counts are {}. ", opening(scene), words::and_list(parts.iter().map(counted)))
            }
            _ => text!("{} counts add up to {}. ", opening(scene), rule.count(part.total)),
        };
        let (name, raised) =
            (part.symbol.map(|symbol| scene.name(symbol)), part.end - part.start + rule.step);
        [before, text!(" The count of {} rises to {}.", name, rule.count(raised))]
    }

    fn question(_: &Scene<Self>, symbol: Text) -> [Text; 2] {
        [
            text!("The next symbol is {}. What is its probability now?", symbol),
            text!("Divide its count by the total of the counts in this context, the priors included."),
        ]
    }

    fn shown_counts(self, counts: &[Count]) -> Vec<(Symbol, String)> {
        let weights = self.weights(counts).into_iter().enumerate();
        weights.map(|(index, weight)| (Symbol::at(index), self.count(weight))).collect()
    }

    fn panes<'a, N: Numerals>(scene: Scene<'a, Self>, coded: Option<Part<u64>>) -> Vec<Pane<'a>> {
        let (model, parts, symbol) =
            (scene.model, scene.parts(), coded.as_ref().and_then(|part| part.symbol));
        let (rule, total) = (model.rule, parts[0].total);
        let mut listing =
            Pane::listing(&LINES, symbol.map(|_| 4).or((model.turn.narrowings == 0).then_some(0)))
                .with_values([
                    ("s", value(symbol.map(|symbol| scene.name(symbol)))),
                    ("total", rule.count(total).to_text()),
                ]);
        listing.title = "Model";
        let ranges = move |is_bare: bool| {
            let parts = parts.clone();
            let row = move |index: usize| {
                let (part, is_coded) = (&parts[index], symbol == Some(Symbol::at(index)));
                let ([from, to], weight) = (N::bounds(model, part), part.end - part.start);
                let raised = is_coded
                    .then(|| text!(" → {}", rule.count(weight + rule.step).to_text().marked(Mark::New)));
                let cells = [
                    words::symbol(&model.alphabet, Symbol::at(index)),
                    text!("{}{}", rule.count(weight), raised),
                    (!is_bare).then(|| text!("[{}, {})", from, to)).to_text(),
                    Text::toned(words::bar(weight as f64 / total as f64, 8), Tone::Symbol(Symbol::at(index))),
                ];
                Row::new(cells).marked(Mark::Current.when(is_coded))
            };
            let columns = [
                Column::given("symbol"),
                Column::left("count"),
                Column::left("[start, end)"),
                Column::ornament(),
            ];
            Table::new(columns, Rows::new(rule.symbols, row)).focus(symbol.map_or(0, Symbol::index))
        };
        let context = (model.longest > 0).then(|| text!("in the context {}", scene.context(model.longest)));
        let pane = Pane::new("Ranges", Place::Side, ranges(false).footer(context.clone()))
            .when_concealed(move || ranges(true).footer(context.clone()))
            .of_this_step();
        let counts = (model.longest > 0).then(|| scene.counts_pane(symbol));
        [pane.active_if(coded.is_some())].into_iter().chain(counts).chain([listing]).collect()
    }
}
