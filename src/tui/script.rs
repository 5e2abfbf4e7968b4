//! Driving the app without a terminal: the words of `--keys`, and the screen as plain text.

use crossterm::event::{Event, KeyCode};
use ratatui::buffer::Buffer;
use ratatui::layout::Size;
use unicode_width::UnicodeWidthStr;

use super::{App, keys};
use crate::error::{Result, bail, error};
use crate::input::unquote;
use crate::model::visible;

/// Keys to press, in order.
#[derive(Default)]
pub struct Script(Vec<Event>);

impl Script {
    /// Reads key names with spaces between. `type:abc` and `type:"a b"` type text.
    pub fn parse(typed: &str) -> Result<Self> {
        let mut events = Vec::new();
        let mut rest = typed.trim_start();
        while !rest.is_empty() {
            let (word, mut after) = rest.split_at(rest.find(char::is_whitespace).unwrap_or(rest.len()));
            if let Some(bare) = word.strip_prefix("type:") {
                let mut text = bare.to_owned();
                if bare.starts_with('"') {
                    let Some(quoted) = unquote(&rest["type:".len()..]) else {
                        bail!("the quote in {} is never closed", visible::quoted(rest));
                    };
                    (text, after) = quoted;
                }
                events.extend(text.chars().map(|c| Event::Key(KeyCode::Char(c).into())));
            } else {
                let unknown = || {
                    error!("there is no key called {}", visible::quoted(word); "To type text, write type:TEXT.").suggest(word, keys::key_names())
                };
                events.push(Event::Key(keys::key_named(word).ok_or_else(unknown)?));
            }
            rest = after.trim_start();
        }
        Ok(Self(events))
    }

    /// The screen after the last key. It is drawn after every key, as on a terminal.
    pub fn play(&self, app: &mut App, size: Size) -> Buffer {
        self.0.iter().fold(app.screen(size), |_, event| {
            app.handle(event);
            app.screen(size)
        })
    }
}

pub fn screen_text(screen: &Buffer) -> String {
    let mut text = String::new();
    for row in screen.content.chunks(screen.area.width.into()) {
        let mut line = String::new();
        let mut x = 0;
        while let Some(cell) = row.get(x) {
            line.push_str(cell.symbol());
            x += cell.symbol().width().max(1);
        }
        text.push_str(line.trim_end());
        text.push('\n');
    }
    text
}
