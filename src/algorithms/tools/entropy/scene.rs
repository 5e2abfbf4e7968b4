//! How the steps of an entropy calculation read.

use super::sum::{Entropy, Event};
use crate::kit::measuring::rounded;
use crate::kit::source_view;
use crate::kit::totalling;
use crate::kit::variables::variable;
use crate::model::{Message, Symbol, number};
use crate::scene::{
    Column, Fact, Key, Mark, Pane, Place, Role, Row, Rows, Strip, Table, Text, ToText, Tone, Value, text,
    words,
};
use crate::trace::{Explain, Phase, Product};

impl Explain for Entropy {
    fn phase(&self, event: &Event) -> Phase {
        match event {
            Event::Listed | Event::Extended => source_view::phase(self.counted),
            Event::Added(_) | Event::Summed => "sum",
            Event::Compared | Event::Bounded | Event::Rated => "compare",
        }
    }

    fn narrate(&self, event: &Event) -> Text {
        match *event {
            Event::Listed => source_view::introduce(&self.source, self.counted),
            Event::Extended => source_view::extend(&self.source, &self.blocking, &self.blocks),
            Event::Added(block) => self.narrate_term(block),
            Event::Summed => self.narrate_sum(),
            Event::Compared => self.narrate_maximum(),
            Event::Bounded => self.narrate_bound(),
            Event::Rated => self
                .extent
                .rate
                .as_ref()
                .map(|rate| totalling::narrate_information_rate(rate, self.entropy()))
                .to_text(),
        }
    }

    fn panes(&self, event: &Event) -> Vec<Pane<'_>> {
        let current = if let Event::Added(block) = *event { Some(block) } else { None };
        let probabilities = match event {
            Event::Listed => source_view::symbols(&self.source),
            _ => source_view::table(&self.blocks, |block| self.label(block), current),
        };
        let mut panes = vec![
            Pane::new("Probabilities", Place::Side, probabilities),
            Pane::new("Terms", Place::Main, self.terms(current, *event >= Event::Summed)),
            Pane::new("Bits a symbol", Place::Lower, self.comparison(*event >= Event::Compared))
                .active_if(*event == Event::Compared || *event > Event::Compared && self.counts.is_none()),
        ];
        panes.extend(self.counts.as_deref().map(|counts| {
            let table = self.information_table(counts, *event >= Event::Bounded);
            Pane::new("Information", Place::Lower, table).active_if(*event == Event::Bounded)
        }));
        panes.push(self.listing(*event, current));
        panes.extend(self.message.as_ref().map(|message| {
            let is_current = move |place: usize| self.block == 1 && current == Some(message.symbols[place]);
            let strip = Strip::of_symbols(
                &message.alphabet,
                Rows::new(message.len(), |place| message.symbols[place]),
                0,
                is_current,
            );
            Pane::new("Input", Place::Bottom, strip)
        }));
        panes
    }

    fn totals(&self) -> Vec<Fact> {
        let maximum = Value::Measure(self.maximum());
        let mut facts = vec![
            Fact::entropy(self.entropy()).in_role(Role::Headline),
            Fact::standard(Key::MaximumEntropy, "most possible, log₂ M", maximum, "bits/symbol")
                .also_called(&["max", "máx", "макс", "最大", "h0", "h₀", "h_0"]),
        ];
        if self.block > 1 {
            facts.push(
                Fact::new("block_entropy", "entropy of a block", Value::Measure(self.sum()), "bits/block")
                    .also_called(&["block", "pair", "extens", "^", "²", "³"]),
            );
        }
        if let Some(bits) = self.minimum_bits() {
            facts.push(Fact::standard(Key::MinimumBits, "least size, ⌈n·H⌉", Value::Count(bits), "bits"));
        }
        let stated_size =
            self.length().zip(self.source.alphabet.symbol_bits()).map(|(length, bits)| length * bits);
        facts.extend(
            self.message.as_ref().map(Message::original_bits).or(stated_size).map(Fact::original_bits),
        );
        facts.extend(totalling::information_rate(&self.extent, self.entropy()));
        facts
    }

    fn product(&self) -> Product<'_> {
        Product::default()
    }
}

impl Entropy {
    fn label(&self, block: Symbol) -> Text {
        source_view::block_label(&self.source, &self.blocking, block)
    }

    fn listing(&self, event: Event, current: Option<Symbol>) -> Pane<'_> {
        let [listing, each, dividing] = match self.block {
            1 => ["p(s) = probability of symbol s", "sum = 0; for each symbol s:", "H = sum"],
            _ => [
                "p(s) = probability of block s",
                "sum = 0; for each block s:",
                "H = sum / symbols in a block",
            ],
        };
        let mut lines = vec![
            listing,
            each,
            "  I = log₂(1/p(s))",
            "  sum = sum + p(s)·I",
            dividing,
            "compare H with log₂ M",
        ];
        lines.extend(self.length().map(|_| "least size = ⌈n·H⌉"));
        lines.extend(self.extent.rate.as_ref().map(|_| "information rate = H·R"));
        let line = match event {
            Event::Listed | Event::Extended => 0,
            Event::Added(_) => 3,
            Event::Summed => 4,
            Event::Compared => 5,
            Event::Bounded => 6,
            Event::Rated => lines.len() - 1,
        };
        let blocks = &*self.blocks;
        Pane::listing(&lines, Some(line)).with_values([
            variable("s", current.map(|block| self.label(block))),
            variable("p(s)", current.map(|block| blocks.show_probability(blocks.weight(block)))),
            variable("I", current.map(|block| rounded(blocks.information(block)))),
            variable("sum", self.sums.last().copied().map(rounded)),
            variable("H", (event >= Event::Summed).then(|| rounded(self.entropy()))),
        ])
    }

    fn narrate_term(&self, block: Symbol) -> Text {
        let p = self.blocks.show_probability(self.blocks.weight(block));
        let [information, term, sum] =
            [self.blocks.information(block), self.blocks.entropy_term(block), self.sum()].map(rounded);
        let carries = text!(
            "The probability of {} is {}, so it carries log₂(1/p) = {} of information.",
            self.label(block),
            p,
            words::bits(&information)
        );
        let product = text!("{} × {} = {}", p, information, term);
        text!("{} Weighting that by p gives {}, which brings the sum to {}.", carries, product, sum)
    }

    fn narrate_sum(&self) -> Text {
        let (blocks, entropy) = (&*self.blocks, rounded(self.entropy()));
        let terms =
            words::series(blocks.alphabet.symbols().map(|block| rounded(blocks.entropy_term(block))), " + ");
        if self.block == 1 {
            let terms = (blocks.len() > 1).then(|| text!("{} = ", terms));
            return text!(
                "The entropy is the sum of the terms: H = {}{} per symbol.",
                terms,
                words::bits(entropy)
            );
        }
        let sum = text!("The terms add up to {} = {} per block", terms, words::bits(rounded(self.sum())));
        if self.blocking.is_counted() {
            return text!("{}. {}", sum, source_view::per_symbol(&self.source, blocks, self.block));
        }
        text!(
            "{}. Dividing by {} gives H = {} per symbol, the same as without blocks.",
            sum,
            self.block,
            entropy
        )
    }

    fn narrate_maximum(&self) -> Text {
        let source = &*self.source;
        let [entropy, maximum, gap] =
            [self.entropy(), self.maximum(), self.maximum() - self.entropy()].map(rounded);
        let symbols = number::counted(source.len(), "symbol");
        let most = text!("{} can have at most log₂ {} = {} bits of entropy", symbols, source.len(), maximum);
        if self.blocking.is_counted() {
            return text!(
                "{}, if all are equally likely and independent. H = {} is {} less.",
                most,
                entropy,
                gap
            );
        }
        if source.alphabet.symbols().all(|symbol| source.weight(symbol) == source.weight(Symbol(0))) {
            return text!("{}. This source reaches that, because no symbol is likelier than another.", most);
        }
        let gain = "a code can save that much because the probabilities are unequal";
        text!("{}, if all are equally likely. H = {} is {} less, and {}.", most, entropy, gap, gain)
    }

    fn narrate_bound(&self) -> Text {
        let length = self.length().unwrap_or(0);
        let product = number::rounded(length as f64 * self.entropy(), 2);
        let bound = text!("n·H = {} × {} = {}", length, rounded(self.entropy()), product);
        let (symbols, bits) = (number::counted(length, "symbol"), words::bits(self.minimum_bits()));
        if let Some(own) =
            self.information().filter(|own| (own - length as f64 * self.entropy()).abs() > 0.005)
        {
            return text!(
                "On average, {} from this source carry {} bits, which rounds up to {}. This message carries Σ log₂(1/p) = {}, since its counts are not in the source's proportions.",
                symbols,
                bound,
                self.minimum_bits(),
                words::bits(number::rounded(own, 2))
            );
        }
        text!(
            "For {}, the information is {} bits, so coding {} takes at least {}.",
            symbols,
            bound,
            if self.blocking.is_counted() { "block by block" } else { "symbol by symbol" },
            bits
        )
    }

    fn terms(&self, current: Option<Symbol>, is_summed: bool) -> Table<'_> {
        let blocks = &*self.blocks;
        let largest = blocks
            .alphabet
            .symbols()
            .map(|block| blocks.entropy_term(block))
            .fold(f64::MIN_POSITIVE, f64::max);
        let row = move |index: usize| {
            let (block, p) = (Symbol::at(index), blocks.show_probability(blocks.weight(Symbol::at(index))));
            let term = blocks.entropy_term(block);
            Row::new([
                self.label(block),
                text!("{}×{}", p, format!("{:.3}", blocks.information(block))),
                format!("{term:.4}").to_text(),
                format!("{:.4}", self.sums[index]).to_text(),
                Text::toned(words::bar(term / largest, 6), Tone::Symbol(block)),
            ])
            .marked(Mark::Current.when(current == Some(block)))
        };
        let columns = [
            Column::given("symbol"),
            Column::left("p·log₂(1/p)"),
            Column::right("term"),
            Column::right("sum"),
            Column::ornament(),
        ];
        Table::new(columns, Rows::new(self.sums.len(), row))
            .focus(current.map_or(0, Symbol::index))
            .footer(is_summed.then(|| text!("H = {} per symbol", words::bits(rounded(self.entropy())))))
    }

    /// Each symbol's count times its information, which add up to the message's.
    fn information_table<'a>(&'a self, counts: &'a [usize], is_known: bool) -> Table<'a> {
        let row = move |index: usize| {
            let (symbol, count) = (Symbol::at(index), counts[index]);
            let information = self.source.information(symbol);
            let worked = [information, count as f64 * information].map(|bits| format!("{bits:.3}").to_text());
            let given = [words::symbol(&self.source.alphabet, symbol), count.to_text()];
            Row::new(given.into_iter().chain(worked.into_iter().filter(|_| is_known)))
        };
        let columns = [
            Column::given("symbol"),
            Column::right("count"),
            Column::right("log₂(1/p)"),
            Column::right("total"),
        ];
        let total = self.information().filter(|_| is_known).map(|bits| words::bits(number::rounded(bits, 3)));
        Table::new(columns, Rows::new(counts.len(), row))
            .footer(total.map(|bits| text!("Σ count × log₂(1/p) = {}", bits)))
    }

    fn comparison(&self, is_known: bool) -> Table<'_> {
        let in_message =
            self.message.as_ref().map(|message| message.original_bits() as f64 / message.len() as f64);
        let stated = self.source.alphabet.symbol_bits().map(|bits| bits as f64);
        let stored = in_message.or(stated).map(|bits| ("as stored", bits));
        let sizes = [
            ("entropy H", self.entropy()),
            ("log₂ M", self.maximum()),
            ("fixed code", self.maximum().ceil().max(1.0)),
        ];
        Table::bars("", "bits", sizes.into_iter().chain(stored).filter(|_| is_known).collect(), 11)
    }
}
