//! One line of typed text, in a form, a prompt or a practice answer.

use crossterm::event::{Event, KeyEvent};
use tui_input::Input;
use tui_input::backend::crossterm::EventHandler;
use unicode_segmentation::UnicodeSegmentation;

use crate::scene::{Mark, Text, ToText, text};

pub fn press(input: &mut Input, key: KeyEvent) {
    input.handle_event(&Event::Key(key));
}

pub fn paste(input: &mut Input, pasted: &str) {
    // Terminals send a pasted line end as CR.
    let pasted = pasted.replace("\r\n", "\n").replace('\r', "\n");
    let (value, cursor) = (input.value(), input.cursor());
    let joined: String =
        value.chars().take(cursor).chain(pasted.chars()).chain(value.chars().skip(cursor)).collect();
    *input = Input::new(joined).with_cursor(cursor + pasted.chars().count());
}

/// The text within `room` columns: around its cursor if it has the keys, and otherwise its start.
pub fn show(input: &Input, has_keys: bool, room: usize) -> Text {
    let typed = input.value();
    // Only the part near the cursor is looked at, since a field may hold a whole file's bits.
    let split =
        if has_keys { typed.char_indices().nth(input.cursor()).map_or(typed.len(), |(at, _)| at) } else { 0 };
    let mut before: Vec<&str> = typed[..split].graphemes(true).rev().take(room + 1).collect();
    before.reverse();
    let mut before = before.concat().to_text();
    if let Some(excess) = before.width().checked_sub(room.saturating_sub(3)).filter(|&excess| excess > 0) {
        before = text!("…{}", before.slice(excess + 1..usize::MAX));
    }
    let mut after = typed[split..].graphemes(true);
    let cursor = after.next().or(has_keys.then_some("_")).to_text().marked(Mark::Current.when(has_keys));
    text!("{}{}{}", before, cursor, after.take(room).collect::<String>()).shortened(room)
}
