//! One field: all that the text could mean as a number, a symbol, a phrase or a codeword.

use smallvec::{SmallVec, smallvec};

use super::layout::{Layout, Place};
use super::{Field, Spacing};
use crate::input::atoms::{self, Lexer};
use crate::input::escapes;
use crate::model::{Spelling, Token};

/// What notes write where a token has no symbol.
const NO_SYMBOL: [&str; 10] = ["", "null", "nil", "none", "eof", "eos", "end", "∅", "ø", "Ø"];
/// The same in other languages. Among words, these could be symbols.
#[rustfmt::skip]
const END_WORDS: &[&str] = &[
    "empty", "ende", "leer", "einde", "fin", "vide", "fine", "fim", "vacío", "konec", "koniec", "конец", "пусто", "结束",
];

/// Each value that the text may have, with the place after it, the likeliest first.
type Values<'a> = SmallVec<[(Token, Lexer<'a>); 2]>;

/// The digits between one of these opening brackets and its closing one.
pub fn bracketed_number<'a>(lexer: &mut Lexer<'a>, openers: &[char]) -> Option<&'a str> {
    let mut after = *lexer;
    let closer = after.peek().filter(|c| openers.contains(c)).and_then(|_| after.open())?;
    let digits = after.digits();
    (!digits.is_empty() && after.sign(|c| c == closer).is_some()).then(|| *lexer = after).map(|()| digits)
}

/// A number that is too large to hold is still too large for any coder, which can say so.
fn number(digits: &str, radix: u32) -> Token {
    // Nearly all are small, and those are read several times sooner.
    let small = if digits.is_empty() { Ok(0) } else { u64::from_str_radix(digits, radix) };
    Token::Number(small.map_or_else(|_| i128::from_str_radix(digits, radix).unwrap_or(i128::MAX), i128::from))
}

impl<'a> Layout<'a> {
    /// `wanted` is the right value if that is known, and `before` is the value of the field before.
    pub fn values(
        &self,
        field: &Field,
        lexer: Lexer<'a>,
        place: Place,
        wanted: Option<&Token>,
        before: Option<&Token>,
    ) -> Values<'a> {
        let only = |symbol: &Token| {
            let mut values = self.symbols(lexer, place, Some(symbol), false);
            values.retain(|(value, _)| *value == *symbol);
            values.dedup_by_key(|(_, after)| after.rest().len());
            values
        };
        match field {
            Field::Number | Field::Integer | Field::Count(_) if self.is_joined() => {
                self.joined_numbers(field, lexer)
            }
            Field::Number | Field::Integer | Field::Count(_) => self.numbers(field, lexer, place, wanted),
            Field::Symbol | Field::SymbolOrEnd => {
                self.symbols(lexer, place, wanted, *field == Field::SymbolOrEnd)
            }
            Field::Exactly(name) => only(&Token::Text(name.clone())),
            Field::Again => before.map(only).unwrap_or_default(),
            Field::Phrase => self.phrases(lexer, place, wanted),
            Field::Codeword => self.codewords(lexer, place),
        }
    }

    fn joined_numbers(&self, field: &Field, mut lexer: Lexer<'a>) -> Values<'a> {
        let Spacing::Joined(openers) = self.notation.spacing else { return Values::new() };
        if self.spelling.is_spaced() {
            lexer.skip_spaces();
        }
        if let Some(digits) = bracketed_number(&mut lexer, openers) {
            return smallvec![(number(digits, 10), lexer)];
        }
        let (Field::Count(range), false) = (field, self.has_bracketed_numbers || self.spelling.is_spaced())
        else {
            return Values::new();
        };
        // The digits after a count may be symbols, so each length of it is a way to go on.
        let (mut counts, mut count) = (Values::new(), 0);
        while let Some(digit) = lexer.sign(|c| c.is_ascii_digit()).and_then(|c| c.to_digit(10)) {
            count = count * 10 + digit as usize;
            counts.extend(range.contains(&count).then_some((Token::Number(count as i128), lexer)));
            if count == 0 || count > *range.end() {
                break;
            }
        }
        counts.reverse();
        counts
    }

    fn numbers(
        &self,
        field: &Field,
        mut lexer: Lexer<'a>,
        place: Place,
        wanted: Option<&Token>,
    ) -> Values<'a> {
        let (radix, is_inside) = (self.notation.radix, place.closer.is_some());
        if place.is_first && !is_inside {
            self.skip_to_token(&mut lexer)
        } else {
            self.skip_lead(&mut lexer, place)
        }
        if self.is_answer {
            // The number of an entry may come after a sign, and that of the empty phrase may be one.
            if lexer.sign(|c| c == '#' || !place.is_first && atoms::is_assignment(c)).is_some()
                || !place.is_first && lexer.literal("->")
            {
                lexer.skip_spaces();
            }
            if *field == Field::Number
                && self.shape.has(Field::is_symbol)
                && lexer.sign(|c| "∅øØελΛ".contains(c)).is_some()
            {
                return smallvec![(Token::Number(0), lexer)];
            }
        }
        if !place.is_first && matches!(field, Field::Count(_)) {
            lexer.sign(|c| atoms::is_dash(c) || atoms::is_assignment(c) || matches!(c, '*' | '^' | 'x'));
            lexer.skip_spaces();
        }
        if let Some(digits) = (!place.is_first).then(|| bracketed_number(&mut lexer, &['['])).flatten() {
            return smallvec![(number(digits, 10), lexer)];
        }
        // In brackets a dash is a minus that some books give every offset, or it stands for no number at all.
        let may_have_sign = *field == Field::Integer || is_inside && self.is_answer;
        let has_dash = may_have_sign && lexer.sign(|c| atoms::is_dash(c) || c == '_').is_some();
        lexer.sign(|c| c == '+' && *field == Field::Integer && !has_dash);
        let radix = if lexer.rest().starts_with("0x")
            && self.shape.spacing == Spacing::Apart
            && lexer.literal("0x")
        {
            16
        } else {
            radix
        };
        let start = lexer;
        let digits = lexer.take_while(|c| c.is_digit(radix.max(10)));
        let may_be_empty = is_inside && (has_dash || radix == 2 && lexer.peek() == Some(','));
        if digits.is_empty() && !may_be_empty || !digits.chars().all(|c| c.is_digit(radix)) {
            return Values::new();
        }
        if self.notation.is_run_together {
            let wanted =
                if let Some(Token::Number(wanted)) = wanted { wanted.to_string() } else { String::new() };
            let take = |digits: &str| {
                Some(start)
                    .filter(|_| !digits.is_empty())
                    .and_then(|mut after| after.literal(digits).then(|| (number(digits, 10), after)))
            };
            return [take(&wanted), take(&digits[..1])].into_iter().flatten().collect();
        }
        match number(digits, radix) {
            Token::Number(value) if has_dash && *field == Field::Integer => {
                smallvec![(Token::Number(-value), lexer)]
            }
            value => smallvec![(value, lexer)],
        }
    }

    fn symbols(&self, before: Lexer<'a>, place: Place, wanted: Option<&Token>, may_end: bool) -> Values<'a> {
        if self.is_joined() {
            return self.joined_symbols(before, wanted);
        }
        let mut at = before;
        self.skip_lead(&mut at, place);
        let gap = &before.rest()[..before.rest().len() - at.rest().len()];
        let mut values = match &self.notation.numbering {
            Some(numbering) => {
                let name = |value: Token| {
                    let named = numbering.names.iter().find(|(number, _)| Token::Number(*number) == value);
                    named.map_or(value, |(_, name)| Token::Text(name.clone()))
                };
                let numbers = self.numbers(&Field::Number, at, Place { is_first: true, ..place }, None);
                numbers.into_iter().map(|(value, after)| (name(value), after)).collect()
            }
            None => self.written_symbols(at, place, may_end),
        };
        // A space or nothing is the symbol where no other is written.
        let space = (Token::Text(" ".into()), at);
        match place.closer {
            Some(_) if place.is_first && !gap.is_empty() && at.peek() == Some(',') => values.insert(0, space),
            Some(_) if gap.ends_with(' ') && !gap.trim().is_empty() => {
                let is_last = !at.rest().contains(|c: char| c.is_ascii_digit());
                values.extend((may_end && is_last && self.is_padded()).then_some((Token::Null, at)));
                values.push(space);
            }
            _ => {}
        }
        if may_end && (place.closer.is_some() || self.is_at_end(at)) {
            values.push((Token::Null, at));
        }
        // Where the answer is known to have no symbol, any words can only say so.
        if wanted == Some(&Token::Null) && place.closer.is_some() && !self.spelling.is_spaced() {
            let mut after = at;
            let words = after.take_while(|c| c.is_alphabetic() || c == ' ');
            values.extend((words.trim().chars().count() > 3).then_some((Token::Null, after)));
        }
        if self.notation.numbering.is_none() {
            values.extend(self.wanted_as_written(before, gap, wanted));
        }
        values
    }

    fn written_symbols(&self, at: Lexer<'a>, place: Place, may_end: bool) -> Values<'a> {
        let text =
            |name: &str| Token::Text(if name.is_ascii() { name.into() } else { name.replace('␣', " ") });
        let or_end = |name: &str| {
            let is_end_word =
                || !self.spelling.is_spaced() && END_WORDS.contains(&name.to_lowercase().as_str());
            if may_end && (NO_SYMBOL.iter().any(|word| word.eq_ignore_ascii_case(name)) || is_end_word()) {
                Token::Null
            } else {
                text(name)
            }
        };
        // Nearly every symbol is one letter or digit that stands by itself, and can be nothing else.
        let mut after = at;
        let word = after.word();
        if matches!(word.as_bytes(), [only] if only.is_ascii_alphanumeric()) && after.peek() != Some('(') {
            return smallvec![(text(word), after)];
        }
        let read = |take: &dyn Fn(&mut Lexer<'a>) -> Option<Token>| {
            Some(at).and_then(|mut after| Some((take(&mut after)?, after)))
        };
        let quoted = read(&|lexer| {
            let is_stand_in = lexer.rest().chars().nth(1) == Some('␣');
            let name = lexer.quoted()?;
            // In `(0,") (1,")` the two quotes are symbols, and not the ends of one.
            let spans_tokens =
                place.closer.is_some_and(|closer| name.starts_with(closer) && name.contains(','));
            (!spans_tokens).then(|| {
                match name.is_empty()
                    || is_stand_in
                    || !self.spelling.is_spaced() && name.len() > 2 && name.is_ascii()
                {
                    true => or_end(&name),
                    false => Token::Text(name),
                }
            })
        });
        // Some books write C(a) for the codeword of a.
        let coded = read(&|lexer| {
            let name = (place.closer.is_some() && (lexer.literal("C(") || lexer.literal("c(")))
                .then(|| lexer.take_while(|c| c != ')'))?;
            lexer.literal(")").then(|| or_end(atoms::unwrapped(name).unwrap_or(name)))
        });
        let word = read(&|lexer| Some(lexer.word()).filter(|word| !word.is_empty()).map(or_end));
        let byte = read(&|lexer| {
            let name = lexer
                .rest()
                .get(..4)
                .filter(|name| self.spelling == Spelling::Bytes && name.starts_with("0x"))?;
            lexer.literal(name).then(|| text(name))
        });
        // In brackets a lone character is the symbol even if it is a comma or the closing bracket itself.
        let is_symbol = |glyph: &&str| place.closer.is_some() || !glyph.starts_with(atoms::is_bracket);
        let glyph = read(&|lexer| lexer.glyph().filter(is_symbol).map(or_end));
        let is_end_word = word.as_ref().is_some_and(|(value, _)| *value == Token::Null);
        let likeliest_first = match place.closer {
            _ if self.spelling.is_spaced() || is_end_word => {
                [quoted, coded, word, glyph.filter(|_| place.closer.is_some())]
            }
            Some(_) => [quoted, coded, glyph, word],
            None => [quoted, byte, glyph, word.filter(|_| self.is_answer)],
        };
        likeliest_first.into_iter().flatten().collect()
    }

    /// The right symbol wherever it is written in a gap or after it, since it may itself look like one.
    fn wanted_as_written(&self, before: Lexer<'a>, gap: &str, wanted: Option<&Token>) -> Values<'a> {
        let Some(symbol @ Token::Text(name)) = wanted else { return Values::new() };
        // In a message with spaces between all its symbols, a space must be written as something else.
        if self.shape.is_only_symbols() && name.trim().is_empty() {
            return Values::new();
        }
        let starts = gap.char_indices().map(|(at, _)| at).chain([gap.len()]);
        let written = starts
            .map(|at| Lexer::new(&before.rest()[at..]))
            .filter_map(|mut after| after.literal(name).then_some(after));
        let splits_number =
            |after: &Lexer| self.spelling.is_spaced() && after.peek().is_some_and(|c| c.is_ascii_digit());
        written.filter(|after| !splits_number(after)).map(|after| (symbol.clone(), after)).collect()
    }

    fn joined_symbols(&self, lexer: Lexer<'a>, wanted: Option<&Token>) -> Values<'a> {
        let Spacing::Joined(openers) = self.notation.spacing else { return Values::new() };
        let mut ahead = lexer;
        if self.spelling.is_spaced() {
            ahead.skip_spaces();
        }
        // Where no code is in brackets a number is surely a code, and to read it as symbols would hide a slip.
        let is_bare_code = !self.has_bracketed_numbers
            && self.shape.has(|field| *field == Field::Number)
            && !{ ahead }.digits().is_empty();
        if is_bare_code || bracketed_number(&mut ahead, openers).is_some() {
            return Values::new();
        }
        let read = escapes::read(lexer.rest(), self.spelling, openers)
            .map(|(name, rest)| (Token::Text(name), Lexer::new(rest)));
        read.into_iter()
            .chain(if self.is_answer { self.wanted_as_written(lexer, "", wanted) } else { Values::new() })
            .collect()
    }

    fn phrases(&self, before: Lexer<'a>, place: Place, wanted: Option<&Token>) -> Values<'a> {
        let mut at = before;
        self.skip_to_value(&mut at, place);
        let gap = &before.rest()[..before.rest().len() - at.rest().len()];
        let (mut after_quotes, mut after_word) = (at, at);
        let quoted = after_quotes.quoted().map(|phrase| (Token::Text(phrase), after_quotes));
        let word = Some(
            after_word.take_while(|c| !atoms::is_gap(c) && !atoms::is_bracket(c) && !atoms::is_assignment(c)),
        )
        .filter(|word| !word.is_empty())
        .map(|word| (Token::Text(word.into()), after_word));
        quoted.into_iter().chain(word).chain(self.wanted_as_written(before, gap, wanted)).collect()
    }

    /// Passes over what may stand between a number and its phrase or codeword.
    fn skip_to_value(&self, lexer: &mut Lexer, place: Place) {
        self.skip_lead(lexer, place);
        if !place.is_first {
            lexer.take_while(|c| {
                c.is_whitespace()
                    || atoms::is_assignment(c)
                    || atoms::is_dash(c)
                    || ".)>".contains(c) && place.closer != Some(c)
            });
        }
    }

    fn codewords(&self, mut lexer: Lexer<'a>, place: Place) -> Values<'a> {
        self.skip_to_value(&mut lexer, place);
        let bits = lexer.take_while(|c| c.is_digit(2));
        Values::from_iter((!bits.is_empty()).then(|| (Token::Text(bits.into()), lexer)))
    }
}
