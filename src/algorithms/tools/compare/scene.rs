//! How a comparison of one message's sizes reads.

use crate::kit::series::{Field, Runner};
use crate::model::{Symbol, number};
use crate::scene::{Column, Fact, Key, Mark, Row, Table, Text, ToText, Tone, Value, text, words};
use crate::trace::Phase;

const BAR_WIDTH: usize = 22;
/// For contexts of 1 and 2: the bound's label, its field, and the field of its entropy.
const CONTEXTS: [[&str; 3]; 2] = [
    ["bound, context 1", "minimum_bits_context_1", "entropy_context_1"],
    ["bound, context 2", "minimum_bits_context_2", "entropy_context_2"],
];

/// What is known of the message, and the coders that take part.
pub struct Sizes {
    pub length: usize,
    pub original_bits: usize,
    pub entropy: f64,
    /// The entropy of a symbol given the one before it, and given the two, if the message is so long.
    pub in_context: [Option<f64>; 2],
    pub runners: Vec<Runner<Size>>,
}

#[derive(Clone, Copy)]
pub struct Size {
    pub bits: usize,
    /// The bits of the table that its decoder needs, if it needs one.
    pub table: usize,
}

impl Size {
    fn total(self) -> usize {
        self.bits + self.table
    }
}

impl Sizes {
    /// n·H: the least for any code that takes the symbols one at a time, at fixed odds.
    fn bound(&self) -> usize {
        number::bound_in_bits(self.length, self.entropy)
    }

    /// The names, entropy and bound for each context. The symbols before the first whole context count as free.
    fn context_bounds(&self) -> impl Iterator<Item = ([&'static str; 3], f64, usize)> {
        (1..).zip(CONTEXTS).zip(self.in_context).filter_map(|((context, names), entropy)| {
            entropy.map(|entropy| (names, entropy, number::bound_in_bits(self.length - context, entropy)))
        })
    }

    fn sizes(&self) -> impl Iterator<Item = (usize, Size)> {
        self.runners.iter().enumerate().filter_map(|(place, runner)| Some((place, *runner.result()?)))
    }

    /// The first of the runners whose `cost` is least, among those that have one.
    fn least(&self, cost: fn(Size) -> Option<usize>) -> Option<(usize, Size)> {
        self.sizes().filter(|(_, size)| cost(*size).is_some()).min_by_key(|(_, size)| cost(*size))
    }

    fn winner(&self) -> Option<(usize, Size)> {
        self.least(|size| Some(size.total()))
    }

    /// Counted from 1, with the tables. Equal sizes share a rank.
    fn rank(&self, size: Size) -> usize {
        1 + self.sizes().filter(|(_, other)| other.total() < size.total()).count()
    }
}

impl Field for Sizes {
    type Outcome = Size;
    const TITLE: &'static str = "Sizes";
    const RUNNING: Phase = "coders";

    fn runners(&self) -> &[Runner<Size>] {
        &self.runners
    }

    fn leader(&self) -> Option<usize> {
        self.winner().map(|(place, _)| place)
    }

    fn introduction(&self) -> Text {
        let lower = self.context_bounds().zip(["Given the symbol before, it is", ", and given two,"]);
        let lower = Text::join(lower.map(|((.., bits), given)| text!("{} {}", given, words::bits(bits))), "");
        text!(
            "The message is {} in {} bits. For independent symbols, at {} each, its bound is {}. {}",
            number::counted(self.length, "symbol"),
            self.original_bits,
            words::bits(number::rounded(self.entropy, 3)),
            words::bits(self.bound()),
            (!lower.is_empty()).then(|| text!("{}. No bound counts the tables that it would take.", lower))
        )
    }

    fn report(&self, runner: &Runner<Size>) -> Text {
        let verdict = |size: &Size| words::size_verdict(size.total(), self.original_bits);
        match runner.finish() {
            Err(fault) => text!("{} cannot take this input: {}.", runner.label, fault.lines().next()),
            Ok(size) if size.table == 0 => {
                text!("{} needs no table, and takes {}", runner.label, verdict(size))
            }
            Ok(size) => text!(
                "{} takes {}, and its decoder needs a table of {} more. That makes {}",
                runner.label,
                words::bits(size.bits),
                size.table,
                verdict(size)
            ),
        }
    }

    fn verdict(&self) -> Text {
        let Some((best, size)) = self.winner() else {
            return text!("None of the coders can take this input.");
        };
        let equals = self.sizes().filter(|&(place, other)| place != best && other.total() == size.total());
        let equals = words::and_list(equals.map(|(place, _)| &self.runners[place].label));
        let tie = (!equals.is_empty()).then(|| text!(" (level with {})", equals));
        let bare = self.least(|size| Some(size.bits)).filter(|(_, bare)| bare.bits < size.bits).map(
            |(place, bare)| {
                text!(
                    " {} would take only {} if the decoder already had its table.",
                    self.runners[place].label,
                    words::bits(bare.bits)
                )
            },
        );
        text!(
            "With every table counted, the smallest is {}{}, with {}.{}",
            self.runners[best].label,
            tie,
            words::bits(size.total()),
            bare
        )
    }

    fn table(&self, current: Option<usize>) -> Table<'_> {
        let longest = self
            .sizes()
            .map(|(_, size)| size.total())
            .fold(self.original_bits, usize::max)
            .min(2 * self.original_bits);
        let cells = |bits: usize| ((bits * BAR_WIDTH + longest / 2) / longest).min(BAR_WIDTH);
        let row = |label: &str, size: Size, rank: Option<usize>, tone: Tone| {
            let coded = words::bar(size.bits as f64 / longest as f64, BAR_WIDTH);
            let table = "▁".repeat(cells(size.total()).saturating_sub(coded.chars().count()).min(size.table));
            let mut bar = Text::toned(coded + &table, tone);
            bar.push((size.total() > longest).then_some('…'));
            // Short of the original's size, a tick shows how far there is to go.
            if bar.width() < cells(self.original_bits) {
                bar = text!("{}│", bar.padded(cells(self.original_bits) - 1));
            }
            let factor =
                (size.total() > 0).then(|| format!("{:.2}", self.original_bits as f64 / size.total() as f64));
            Row::new([
                label.to_text(),
                size.bits.to_text(),
                (size.table > 0).then_some(size.total()).to_text(),
                factor.to_text(),
                rank.to_text(),
                bar,
            ])
        };
        let mark = |label, bits| row(label, Size { bits, table: 0 }, None, Tone::Plain);
        let mut rows = vec![mark("original", self.original_bits), mark("bound, independent", self.bound())];
        rows.extend(self.context_bounds().map(|([label, ..], _, bits)| mark(label, bits)));
        let marks = rows.len();
        rows.extend(self.runners.iter().enumerate().map(|(place, runner)| {
            let without_size =
                |why: &str| Row::new([&runner.label[..], "", "", "", "", why].map(ToText::to_text));
            let shown = match runner.outcome.get() {
                Some(Ok(size)) => {
                    let tone = Tone::Symbol(Symbol(if size.total() < self.original_bits { 2 } else { 5 }));
                    row(&runner.label, *size, Some(self.rank(*size)), tone)
                }
                Some(Err(fault)) => {
                    without_size(if fault.passes_a_limit() { "passes a limit" } else { "does not fit" })
                }
                None => without_size("…"),
            };
            shown.marked(Mark::Current.when(current == Some(place)))
        }));
        let numbers = ["bits", "with table", "factor", "rank"].map(Column::right);
        Table::new([&[Column::given("coder")][..], &numbers, &[Column::left("size")]].concat(), rows)
            .focus(current.map_or(0, |runner| runner + marks))
            .footer([text!("▁ is the table that a decoder needs. The factor and the rank count it.")])
    }

    fn totals(&self) -> Vec<Fact> {
        let record = |(place, size): (usize, Size)| {
            let Runner { label, link, .. } = &self.runners[place];
            let mut facts = vec![
                Fact::new("name", "", Value::Text(label.clone()), ""),
                Fact::new("algorithm", "", Value::Text(link.command.into()), ""),
            ];
            facts.extend(
                Fact::sizes(size.bits, self.original_bits)
                    .into_iter()
                    .filter(|fact| fact.key != Key::OriginalBits),
            );
            facts.extend([
                Fact::new("leaves_out_table", "", Value::Holds(size.table > 0), ""),
                Fact::new(
                    "bits_with_table",
                    if size.table > 0 { "with its table" } else { "" },
                    Value::Count(size.total()),
                    "bits",
                ),
                Fact::new("rank", "rank", Value::Count(self.rank(size)), ""),
            ]);
            (label.clone(), facts)
        };
        let winner = |key, label, least: Option<(usize, Size)>| {
            Some(Fact::new(key, label, Value::Text(self.runners[least?.0].label.clone()), ""))
        };
        let mut facts = vec![
            Fact::original_bits(self.original_bits),
            Fact::entropy(self.entropy),
            Fact::standard(Key::MinimumBits, "bound, independent", Value::Count(self.bound()), "bits"),
        ];
        for (([label, key, entropy_key], entropy, bits), given) in
            self.context_bounds().zip(["entropy, context 1", "entropy, context 2"])
        {
            facts.push(Fact::new(entropy_key, given, Value::Measure(entropy), "bits/symbol"));
            facts.push(Fact::new(key, label, Value::Count(bits), "bits"));
        }
        facts.push(Fact::new("coders", "coders", Value::Records(self.sizes().map(record).collect()), ""));
        let winners = [
            winner("smallest_with_table", "smallest, tables counted", self.winner()),
            winner("smallest", "smallest, tables left out", self.least(|size| Some(size.bits))),
            winner(
                "smallest_self_contained",
                "smallest that needs no table",
                self.least(|size| (size.table == 0).then_some(size.bits)),
            ),
        ];
        facts.extend(winners.into_iter().flatten());
        facts
    }
}
