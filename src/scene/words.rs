//! Turns of phrase that every narration needs.

use super::{Text, ToText, Tone, text};
use crate::model::{Alphabet, Spelling, Symbol, number};

/// A symbol in its colour.
pub fn symbol(alphabet: &Alphabet, symbol: Symbol) -> Text {
    Text::toned(alphabet.label(symbol), Tone::Symbol(symbol))
}

/// A stretch of a message. Past `most` symbols its end is left out, with a mark.
pub fn phrase(alphabet: &Alphabet, symbols: impl IntoIterator<Item = Symbol>, most: usize) -> Text {
    let gap = if alphabet.spelling() == Spelling::Names { " " } else { "" };
    let mut symbols = symbols.into_iter();
    let shown = Text::join(symbols.by_ref().take(most).map(|each| symbol(alphabet, each)), gap);
    text!("{}{}", shown, symbols.next().map(|_| '…'))
}

/// `a`, `a and b`, `a, b and c`; a long list ends in `and 7 more`.
pub fn and_list<T: ToText>(items: impl IntoIterator<Item = T>) -> Text {
    const MOST: usize = 5;
    let mut items = items.into_iter();
    let mut shown: Vec<Text> = items.by_ref().take(MOST).map(|item| item.to_text()).collect();
    match items.count() {
        0 => {}
        more => shown.push(text!("{} more", more)),
    }
    match shown.split_last() {
        Some((last, rest)) if !rest.is_empty() => text!("{} and {}", Text::join(rest, ", "), last),
        _ => Text::join(shown, ""),
    }
}

/// Terms with `separator` between them, as many as fill about two lines, and then how many are left.
pub fn series<T: ToText>(terms: impl ExactSizeIterator<Item = T>, separator: &str) -> Text {
    const ROOM: usize = 110;
    let count = terms.len();
    let mut written = Text::default();
    for (index, term) in terms.enumerate() {
        written.push(if index == 0 { "" } else { separator });
        if written.width() > ROOM && count - index > 1 {
            return text!("{}… ({} more)", written, count - index);
        }
        written.push(term);
    }
    written
}

/// The sentence that ends an encoding.
pub fn size_verdict(bits: usize, original_bits: usize) -> Text {
    let sizes = text!("{} against {} uncompressed", number::counted(bits, "bit"), original_bits);
    if bits == 0 {
        return text!("{}.", sizes);
    }
    let factor = number::rounded(original_bits as f64 / bits as f64, 3);
    let remark = (bits > original_bits).then_some(", so it grew");
    text!("{}: a compression factor of {} / {} = {}{}.", sizes, original_bits, bits, factor, remark)
}

/// A bar of up to `width` cells, in eighths of a cell.
pub fn bar(fraction: f64, width: usize) -> String {
    let eighths = ((fraction.clamp(0.0, 1.0) * 8.0 * width as f64).round() as usize).max(1);
    "█".repeat(eighths / 8) + ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"][eighths % 8]
}
