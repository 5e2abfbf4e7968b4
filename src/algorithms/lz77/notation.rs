//! Reading a window coder's tokens, and checking that each points into its window.

use super::window::{Family, Match, Offset, Rules, Token};
use crate::error::{Result, Warnings, bail, error};
use crate::input::{Namer, Scanner};
use crate::model::{limits, number};

/// A token as it is written.
#[derive(Debug, PartialEq, Eq)]
pub struct Written {
    pub offset: usize,
    pub length: usize,
    pub symbol: Option<String>,
}

/// `history` is how many symbols the window holds to begin with.
pub fn parse(
    typed: &str,
    rules: &Rules,
    history: usize,
    namer: &mut Namer,
    warnings: &mut Warnings,
) -> Result<Vec<Token>> {
    let (mut cursor, mut longest) = (history, 0);
    let tokens = Scanner::new(typed).read_all(|scanner| {
        let Written { offset, length, symbol } = scan(scanner, rules.family, namer.is_bytes())?;
        if length > limits::BYTES + history - cursor.min(limits::BYTES + history) {
            return Err(limits::too_large("the decoded message"));
        }
        let distance = match rules.distance(offset, cursor) {
            _ if length == 0 => 0,
            Some(distance) => distance,
            None => return Err(outside(offset, cursor, rules)),
        };
        let token = Token {
            found: Match::new(distance, length),
            symbol: symbol.map(|name| namer.symbol(&name)).transpose()?,
        };
        if token.span() == 0 {
            bail!("it has neither a match nor a symbol");
        }
        (cursor, longest) = (cursor + token.span(), longest.max(length));
        Ok(token)
    })?;
    if longest > rules.longest(usize::MAX) {
        warnings.push(format!(
            "A match of {longest} is longer than --lookahead {} allows, so the sizes in bits are too low.",
            rules.lookahead
        ));
    }
    if matches!(rules.family, Family::Flagged { .. }) && !namer.is_bytes() && looks_like_prose(typed) {
        warnings
            .push("Spaces were taken to separate the tokens. Write a space that is a symbol as ␣.".into());
    }
    Ok(tokens)
}

/// Whether some letters touch and others have a space between them.
fn looks_like_prose(typed: &str) -> bool {
    let letters_meet = |(before, after): (&str, &str)| {
        before.ends_with(char::is_alphabetic) && after.starts_with(char::is_alphabetic)
    };
    let words = || typed.split(' ');
    words().any(|word| word.len() > 1 && word.bytes().all(|byte| byte.is_ascii_alphabetic()))
        && words().zip(words().skip(1)).any(letters_meet)
}

pub fn scan(scanner: &mut Scanner, family: Family, bytes: bool) -> Result<Written> {
    let bracketed = |scanner: &mut Scanner, read: &dyn Fn(&mut Scanner) -> Result<Option<Written>>| {
        scanner.attempt(|scanner| {
            let written = if scanner.open() { read(scanner)? } else { None };
            scanner.close()?;
            written.ok_or_else(|| error!("another kind of token"))
        })
    };
    let pointer = |scanner: &mut Scanner| {
        Ok(Written { offset: scanner.number()?, length: scanner.number()?, symbol: None })
    };
    let literal = |symbol| Written { offset: 0, length: 0, symbol };
    if let Family::Triples(_) = family {
        // Some notes write the symbol after the brackets: (2,1)B.
        let mut outside = scanner.clone();
        if let Some(written) = bracketed(&mut outside, &|scanner| pointer(scanner).map(Some))
            .filter(|_| outside.touches_symbol())
        {
            *scanner = outside;
            return Ok(Written { symbol: Some(scanner.lone_symbol(bytes)), ..written });
        }
        scanner.open();
        let written = pointer(scanner)?;
        let written = Written { symbol: scanner.last_symbol(), ..written };
        return scanner.close().map(|()| written);
    }
    // Some notes write the flag bit too, either way round: (1, offset, length) and (0, symbol).
    let written = bracketed(scanner, &|scanner| pointer(scanner).map(Some))
        .or_else(|| bracketed(scanner, &|scanner| Ok((scanner.number()? <= 1).then_some(pointer(scanner)?))))
        .or_else(|| {
            bracketed(
                scanner,
                &|scanner| Ok((scanner.number()? <= 1).then(|| literal(scanner.last_symbol()))),
            )
        });
    match written {
        Some(written) => Ok(written),
        None if scanner.clone().open() => {
            bail!("it is neither a symbol nor a match like (4,3)"; "Put a bracket that is a symbol in quotes.")
        }
        None => Ok(literal(Some(scanner.lone_symbol(bytes)))),
    }
}

fn outside(offset: usize, cursor: usize, rules: &Rules) -> crate::error::Error {
    let held = number::counted(rules.window.min(cursor), "symbol");
    let advice = match rules.offset {
        Offset::Distance if offset == 0 => {
            "If offsets count from the start of the buffer, use --offset window."
        }
        _ if cursor > rules.window => "Check the token, --window and --offset.",
        _ => "Check the token and --offset, or preload the buffer with --history.",
    };
    error!("the offset {offset} points outside the search buffer, which holds {held} there"; "{advice}")
}
