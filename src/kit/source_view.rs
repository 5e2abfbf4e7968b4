//! How a source reads on screen, for every algorithm that starts from probabilities.

use dashu_ratio::RBig;

use crate::model::{Blocking, Notation, Source, Symbol, number};
use crate::scene::{Column, Mark, Row, Rows, Table, Text, ToText, Tone, text, words};
use crate::trace::Phase;

/// Each symbol's count, p and −log₂ p, with the `current` one marked.
pub fn table<'a>(
    source: &'a Source,
    label: impl Fn(Symbol) -> Text + 'a,
    current: Option<Symbol>,
) -> Table<'a> {
    let has_counts = source.notation == Notation::Counts;
    let mut columns = vec![Column::given("symbol")];
    columns.extend(has_counts.then_some(Column::right("count")));
    columns.extend([Column::left("p"), Column::right("−log₂p"), Column::ornament()]);
    let least_information = source.information(source.likeliest());
    let row = move |index: usize| {
        let symbol = Symbol::at(index);
        let information = source.information(symbol);
        let mut cells = vec![label(symbol)];
        cells.extend(has_counts.then(|| source.show_weight(source.weight(symbol)).to_text()));
        cells.extend([
            source.show_probability(source.weight(symbol)).to_text(),
            format!("{information:.3}").to_text(),
            Text::toned(words::bar((least_information - information).exp2(), 5), Tone::Symbol(symbol)),
        ]);
        Row::new(cells).marked(Mark::Current.when(current == Some(symbol)))
    };
    Table::new(columns, Rows::new(source.len(), row)).focus(current.map_or(0, Symbol::index))
}

/// That table for single symbols, with none marked.
pub fn symbols(source: &Source) -> Table<'_> {
    table(source, |symbol| words::symbol(&source.alphabet, symbol), None)
}

/// The first step: where the probabilities come from.
pub fn introduce(source: &Source, counted: bool) -> Text {
    let likeliest = source.likeliest();
    let (name, weight) = (words::symbol(&source.alphabet, likeliest), source.weight(likeliest));
    let kinds = number::counted(source.len(), "symbol");
    let ideal = words::bits(number::rounded(source.information(likeliest), 3));

    let p = match source.notation {
        Notation::Counts => {
            text!("{}/{}", source.show_weight(weight), source.show_weight(source.total()))
        }
        _ => source.show_probability(weight).to_text(),
    };
    let origin = match source.notation {
        _ if counted => text!(
            "The message has length {} and uses {}",
            source.total(),
            number::counted(source.len(), "distinct symbol")
        ),
        Notation::Counts => {
            text!("The source has {}, whose counts add up to {}", kinds, source.show_weight(source.total()))
        }
        _ => text!("The source has {}", kinds),
    };
    text!(
        "{}. The highest probability is that of {}, p = {}, so it carries the least information: −log₂ p = {}.",
        origin,
        name,
        p,
        ideal
    )
}

/// The entropy with its sum written out.
pub fn entropy_sum(source: &Source) -> Text {
    let term = |symbol| {
        text!(
            "{}×{}",
            source.show_probability(source.weight(symbol)),
            number::rounded(source.information(symbol), 3)
        )
    };
    let sum = words::series(source.alphabet.symbols().map(term), " + ");
    text!("H = Σ p·log₂(1/p) = {} = {} per symbol", sum, words::bits(number::rounded(source.entropy(), 4)))
}

/// A block, with each symbol in its own colour.
pub fn block_label(source: &Source, blocking: &Blocking, block: Symbol) -> Text {
    Text::join(blocking.parts(block).map(|part| words::symbol(&source.alphabet, part)), "")
}

/// The step from the entropy of counted `blocks` of `size` symbols to that of one symbol.
pub fn per_symbol(source: &Source, blocks: &Source, size: usize) -> Text {
    let [counted, independent] =
        [blocks.entropy() / size as f64, source.entropy()].map(|bits| number::rounded(bits, 4));
    text!(
        "Dividing by {} gives H = {} per symbol, against {} for independent symbols.",
        size,
        counted,
        independent
    )
}

/// The step from a source to its `blocks`.
pub fn extend(source: &Source, blocking: &Blocking, blocks: &Source) -> Text {
    let size = blocking.size;
    if blocking.is_counted() {
        let likeliest = blocks.likeliest();
        let product =
            blocking.parts(likeliest).fold(RBig::ONE, |product, part| product * source.probability(part));
        return text!(
            "Cut the message into blocks of {}, padding a short last one, and count them (--block-probs). The commonest is {}, with p = {}/{}. Multiplying its symbols' probabilities would give {}.",
            size,
            block_label(source, blocking, likeliest),
            blocks.weight(likeliest),
            blocks.total(),
            number::brief(&product)
        );
    }
    let example = Symbol::at(1.min(blocks.len() - 1));
    let factors = blocking.parts(example).map(|part| source.show_probability(source.weight(part)));
    text!(
        "Take the symbols {} at a time (--block), which makes {}. Multiply the symbols' probabilities to get a block's: {} has {} = {}.",
        size,
        number::counted(blocks.len(), "block"),
        block_label(source, blocking, example),
        Text::join(factors, "×"),
        blocks.show_probability(blocks.weight(example)),
    )
}

/// The phase in which the probabilities are found.
pub fn phase(counted: bool) -> Phase {
    if counted { "count" } else { "source" }
}
