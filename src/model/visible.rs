//! Stand-ins for characters that would be invisible on a terminal, or would command it.

use std::borrow::Cow;

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// Whether a character moves the cursor, starts an escape sequence or reorders the text around it.
pub fn is_command(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

fn push_stand_in(shown: &mut String, c: char) {
    match c {
        ' ' => shown.push('␣'),
        '\n' => shown.push('↵'),
        '\t' => shown.push('⇥'),
        _ if c.is_ascii() => shown.push_str(&byte(c as u8)),
        _ => shown.push_str(&format!("‹U+{:04X}›", c as u32)),
    }
}

/// A byte that is no printable character.
pub fn byte(value: u8) -> String {
    format!("‹{value:02X}›")
}

/// Running text as one safe line. Spaces stay spaces.
pub fn line(text: &str) -> Cow<'_, str> {
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~')) || !text.chars().any(is_command) {
        return Cow::Borrowed(text);
    }
    let mut shown = String::new();
    for c in text.chars() {
        if is_command(c) { push_stand_in(&mut shown, c) } else { shown.push(c) }
    }
    Cow::Owned(shown)
}

/// A symbol's name such that it can be seen and told from its neighbours, spaces included.
pub fn symbol(name: &str) -> String {
    let mut shown = String::new();
    for cluster in name.graphemes(true) {
        let is_emoji = cluster.width() > 1;
        for (place, c) in cluster.chars().enumerate() {
            let is_blank = match c {
                '\u{200d}' => !is_emoji,
                '\u{ad}' | '\u{200b}' | '\u{200c}' | '\u{2060}'..='\u{2064}' | '\u{feff}' => true,
                _ => c.is_whitespace() || is_command(c),
            };
            if is_blank {
                push_stand_in(&mut shown, c);
                continue;
            }
            if place == 0 && c.width() == Some(0) {
                shown.push('◌');
            }
            shown.push(c);
        }
    }
    shown
}

/// Users' text in quotes for an error message, shortened with a mark if it is long.
pub fn quoted(text: &str) -> String {
    const LONGEST: usize = 40;
    match text.grapheme_indices(true).nth(LONGEST) {
        Some((end, _)) => format!("\"{}…\"", line(&text[..end])),
        None => format!("\"{}\"", line(text)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escape_sequences_and_direction_marks_become_text() {
        assert_eq!(line("a \x1b[2J\u{9b}\u{202e}\n"), "a ‹1B›[2J‹U+009B›‹U+202E›↵");
    }

    #[test]
    fn every_symbol_takes_room_and_differs_from_its_lookalike() {
        assert_eq!(symbol(" "), "␣");
        assert_eq!(symbol("\u{a0}"), "‹U+00A0›");
        assert_eq!(symbol("\u{301}"), "◌\u{301}");
        assert_eq!(symbol("a\u{200c}"), "a‹U+200C›");
        assert_eq!(symbol("👩\u{200d}🔬"), "👩\u{200d}🔬");
    }
}
