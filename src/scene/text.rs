//! One line of text whose parts have roles. The screen and the documents choose how a role looks.

use std::fmt;
use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use super::Ink;
use crate::model::{Digits, Symbol, Token, number, visible};

/// What a part of a text is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tone {
    #[default]
    Plain,
    Heading,
    /// Something to find at a glance: a key, a lit branch.
    Accent,
    Warning,
    Bad,
    /// A placeholder or an example, which is not the user's own.
    Aside,
    /// A symbol or its bits, which keep one colour in every pane.
    Symbol(Symbol),
    /// What a symbol cost, from 0 for next to nothing up to 4.
    Shade(u8),
    /// The two pixels of a half block: the one that the glyph covers, and the one behind it if that is known.
    Pixels(Ink, Option<Ink>),
}

/// What this step has to do with it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mark {
    #[default]
    None,
    /// The step works on it.
    Current,
    /// The step made it.
    New,
}

impl Mark {
    #[must_use]
    pub fn when(self, applies: bool) -> Self {
        if applies { self } else { Self::None }
    }

    #[must_use]
    pub fn or(self, other: Self) -> Self {
        if self == Self::None { other } else { self }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Style {
    pub tone: Tone,
    pub mark: Mark,
}

/// Whatever goes in is made visible first, so a `Text` is always safe to print.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Text {
    spans: Vec<(String, Style)>,
}

impl Text {
    pub fn toned(words: impl ToText, tone: Tone) -> Self {
        words.to_text().restyled(|style| Style { tone, ..style })
    }

    /// Marks the whole text, unless the mark is [`Mark::None`].
    #[must_use]
    pub fn marked(self, mark: Mark) -> Self {
        self.restyled(|style| Style { mark: mark.or(style.mark), ..style })
    }

    fn restyled(mut self, change: impl Fn(Style) -> Style) -> Self {
        self.spans.iter_mut().for_each(|(_, style)| *style = change(*style));
        self
    }

    pub fn push(&mut self, more: impl ToText) {
        more.append_to(self);
    }

    pub fn push_styled(&mut self, words: &str, style: Style) {
        self.push_visible(&visible::line(words), style);
    }

    fn push_visible(&mut self, words: &str, style: Style) {
        match self.spans.last_mut() {
            _ if words.is_empty() => {}
            Some((last, same)) if *same == style => last.push_str(words),
            _ => self.spans.push((words.to_owned(), style)),
        }
    }

    pub fn join<T: ToText>(items: impl IntoIterator<Item = T>, separator: &str) -> Self {
        let mut joined = Self::default();
        for (index, item) in items.into_iter().enumerate() {
            joined.push(if index == 0 { "" } else { separator });
            joined.push(item);
        }
        joined
    }

    /// Puts each of `values` in the place of a `{}`. See [`text!`].
    pub fn fill(template: &str, values: &[&dyn ToText]) -> Self {
        debug_assert_eq!(template.matches("{}").count(), values.len(), "{template}");
        let mut filled = Self::default();
        for (index, words) in template.split("{}").enumerate() {
            filled.push(words);
            values.get(index).inspect(|value| value.append_to(&mut filled));
        }
        filled
    }

    pub fn is_empty(&self) -> bool {
        self.spans.is_empty()
    }

    /// Whether it is just these words, in one style.
    pub fn is(&self, words: &str) -> bool {
        matches!(&self.spans[..], [(only, _)] if only == words)
    }

    pub fn spans(&self) -> impl Iterator<Item = (&str, Style)> {
        self.spans.iter().map(|(words, style)| (words.as_str(), *style))
    }

    /// Each user-perceived character with its style and the columns it takes.
    pub fn glyphs(&self) -> impl Iterator<Item = (&str, Style, usize)> {
        self.spans().flat_map(|(words, style)| glyphs(words).map(move |(glyph, width)| (glyph, style, width)))
    }

    /// Measured glyph by glyph as a terminal does, not with ligatures across them.
    pub fn width(&self) -> usize {
        let width = |words: &str| {
            if words.is_ascii() { words.len() } else { glyphs(words).map(|glyph| glyph.1).sum() }
        };
        self.spans().map(|(words, _)| width(words)).sum()
    }

    /// What lies in these columns. A wide glyph cut in half leaves a space.
    pub fn slice(&self, columns: Range<usize>) -> Self {
        let mut slice = Self::default();
        let mut start = 0;
        for (glyph, style, width) in self.glyphs() {
            let end = start + width;
            if start >= columns.end {
                break;
            } else if start >= columns.start && end <= columns.end {
                slice.push_visible(glyph, style);
            } else if end > columns.start {
                slice.push_styled(&" ".repeat(end.min(columns.end) - start.max(columns.start)), style);
            }
            start = end;
        }
        slice
    }

    /// The text within `width` columns, ending in `…` if it had to be cut.
    #[must_use]
    pub fn shortened(self, width: usize) -> Self {
        match width {
            _ if self.width() <= width => self,
            0 => Self::default(),
            _ => text!("{}…", self.slice(0..width - 1)),
        }
    }

    #[must_use]
    pub fn padded(mut self, width: usize) -> Self {
        self.push(" ".repeat(width.saturating_sub(self.width())));
        self
    }

    #[must_use]
    pub fn padded_left(self, width: usize) -> Self {
        text!("{}{}", " ".repeat(width.saturating_sub(self.width())), self)
    }

    /// Lines of at most `width` columns, broken at spaces, or inside a word that is longer than a line.
    pub fn wrap(&self, width: usize) -> Vec<Self> {
        let glyphs: Vec<_> = self.glyphs().collect();
        let mut rest = glyphs.as_slice();
        let mut lines = Vec::new();
        while !rest.is_empty() || lines.is_empty() {
            let mut used = 0;
            let fits = |glyph: &&(&str, Style, usize)| {
                used += glyph.2;
                used <= width
            };
            let fitting = rest.iter().take_while(fits).count().max(1).min(rest.len());
            let space = rest.get(..=fitting).and_then(|line| line.iter().rposition(|glyph| glyph.0 == " "));
            let (end, next) =
                space.filter(|&space| space > 0).map_or((fitting, fitting), |space| (space, space + 1));
            let mut line = Self::default();
            rest[..end].iter().for_each(|&(glyph, style, _)| line.push_visible(glyph, style));
            lines.push(line);
            rest = &rest[next..];
        }
        lines
    }
}

/// The glyphs of visible text, and their widths.
fn glyphs(mut rest: &str) -> impl Iterator<Item = (&str, usize)> {
    // Pictures are nearly all ASCII and box lines, which take one column and never join each other.
    let is_simple = |c: char| matches!(c, ' '..='~' | '─'..='▟');
    std::iter::from_fn(move || {
        let mut characters = rest.chars();
        let first = characters.next()?;
        let (length, width) = match is_simple(first) && characters.next().is_none_or(is_simple) {
            true => (first.len_utf8(), 1),
            false => rest.graphemes(true).next().map(|glyph| (glyph.len(), glyph.width()))?,
        };
        let glyph;
        (glyph, rest) = rest.split_at(length);
        Some((glyph, width))
    })
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.spans().try_for_each(|(words, _)| f.write_str(words))
    }
}

/// Whatever can be part of a [`Text`].
pub trait ToText {
    fn append_to(&self, text: &mut Text);

    fn to_text(&self) -> Text {
        let mut text = Text::default();
        self.append_to(&mut text);
        text
    }
}

impl ToText for Text {
    fn append_to(&self, text: &mut Text) {
        self.spans().for_each(|(words, style)| text.push_visible(words, style));
    }
}

impl ToText for str {
    fn append_to(&self, text: &mut Text) {
        text.push_styled(self, Style::default());
    }
}

impl ToText for i32 {
    fn append_to(&self, text: &mut Text) {
        text.push(self.to_string());
    }
}

impl ToText for usize {
    fn append_to(&self, text: &mut Text) {
        text.push(number::grouped(*self));
    }
}

impl<T: ToText + ?Sized> ToText for &T {
    fn append_to(&self, text: &mut Text) {
        (**self).append_to(text);
    }
}

impl<T: ToText> ToText for Option<T> {
    fn append_to(&self, text: &mut Text) {
        self.iter().for_each(|present| present.append_to(text));
    }
}

macro_rules! as_displayed {
    ($($kind:ty),+) => {$(
        impl ToText for $kind {
            fn append_to(&self, text: &mut Text) {
                text.push(self.to_string().as_str());
            }
        }
    )+};
}

impl ToText for Token {
    fn append_to(&self, text: &mut Text) {
        match self {
            Self::Text(name) => text.push(visible::symbol(name)),
            Self::Number(number) => text.push(number.to_string()),
            Self::Null => text.push("null"),
            Self::Tuple(fields) => text.push(Text::fill("({})", &[&Text::join(fields, ",")])),
        }
    }
}

as_displayed!(String, char, u8, u32, u64, Digits, dashu_int::UBig);

/// Like `format!` with bare `{}`s, but the values keep their roles.
macro_rules! text {
    ($template:expr $(, $value:expr)* $(,)?) => { $crate::scene::Text::fill($template, &[$(&$value),*]) };
}

pub(crate) use text;

#[cfg(test)]
mod tests {
    use super::*;

    fn wrapped(words: &str, width: usize) -> Vec<String> {
        words.to_text().wrap(width).iter().map(Text::to_string).collect()
    }

    #[test]
    fn wrapping_loses_only_the_spaces_it_breaks_at() {
        assert_eq!(wrapped("one two three", 7), ["one two", "three"]);
        assert_eq!(wrapped("a 0101010101", 4), ["a", "0101", "0101", "01"]);
        assert_eq!(wrapped("压缩", 1), ["压", "缩"]);
    }

    #[test]
    fn a_cut_is_marked_and_never_splits_a_glyph() {
        assert_eq!("压缩压缩".to_text().shortened(6).to_string(), "压缩 …");
        assert_eq!("压缩压".to_text().slice(1..5).to_string(), " 缩 ");
    }

    #[test]
    fn glyphs_are_those_that_unicode_gives() {
        let words: String = ('─'..='▟').chain("a e\u{301}─\u{301}1\u{fe0f}\u{20e3}压x".chars()).collect();
        assert!(glyphs(&words).eq(words.graphemes(true).map(|glyph| (glyph, glyph.width()))));
    }

    #[test]
    fn braces_in_a_value_are_not_filled() {
        assert_eq!(text!("{} and {}", "{}", "\x1b").to_string(), "{} and ‹1B›");
    }
}
