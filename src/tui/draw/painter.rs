//! The one place where roles become colours, and where text meets the buffer.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::{Color, Modifier, Style as CellStyle};
use ratatui::symbols::border;
use ratatui::widgets::{Block, Clear, Widget};

use crate::model::visible;
use crate::picture::{self, Hidden, Palette, Picture, Scroll, Viewport};
use crate::scene::{Content, Ink, Mark, Style, Text, Tone, text};

/// What the terminal, or its user, can take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Look {
    pub colour: bool,
    pub ascii: bool,
}

/// From the terminal's own palette, so that they suit its background.
const SYMBOL_COLOURS: [Color; Palette::COLOURS] =
    [Color::Cyan, Color::Magenta, Color::Green, Color::Yellow, Color::LightBlue, Color::LightRed];
/// From cold for cheap to hot for dear.
const SHADE_COLOURS: [Color; 5] = [Color::LightBlue, Color::Cyan, Color::Green, Color::Yellow, Color::Red];

/// Glyphs that `--ascii` replaces, each group by one character of the same width.
const ASCII: &[(&str, char)] = &[
    ("─−–┄·", '-'),
    ("━═", '='),
    ("│▏╷╵╹", '|'),
    ("┃█▉▊▋▌▍▎┏┓┗┛┻┹┺┸┳┱┯┣┠┡╂", '#'),
    ("┌┐└┘╭╮╰╯┬┴├┤┼", '+'),
    ("▸→›", '>'),
    ("◂←‹", '<'),
    ("↑▲", '^'),
    ("↓▼", 'v'),
    ("●✓", '*'),
    ("▄", '#'),
    ("▖", '|'),
    ("▁", '_'),
    ("░┆", ':'),
    ("▒", '+'),
    ("▓", '%'),
    ("≤", '<'),
    ("…≈", '~'),
    ("×", 'x'),
    ("≠", '!'),
    ("₂", '2'),
    ("∅", 'o'),
    ("π", 'p'),
];

pub struct Painter<'a> {
    buffer: &'a mut Buffer,
    look: Look,
    pub palette: Palette,
}

impl<'a> Painter<'a> {
    pub fn new(buffer: &'a mut Buffer, look: Look) -> Self {
        Self { buffer, look, palette: Palette::default() }
    }

    pub fn has_colour(&self) -> bool {
        self.look.colour
    }

    /// A glyph that `is_block` is itself a patch of colour.
    fn style(&self, Style { tone, mark }: Style, is_block: bool) -> CellStyle {
        let (colour, weight) = match tone {
            Tone::Plain => (Color::Reset, Modifier::empty()),
            Tone::Heading => (Color::Reset, Modifier::BOLD),
            Tone::Accent => (Color::Cyan, Modifier::BOLD),
            Tone::Warning => (Color::Yellow, Modifier::BOLD),
            Tone::Bad => (Color::Red, Modifier::BOLD),
            Tone::Aside => (Color::Reset, Modifier::ITALIC),
            Tone::Symbol(symbol) => (SYMBOL_COLOURS[self.palette.colour_of(symbol)], Modifier::empty()),
            Tone::Pixels(front, back) => {
                let colour = |ink: Ink| Color::Indexed(ink.number());
                return CellStyle::reset().fg(colour(front)).bg(back.map_or(Color::Reset, colour));
            }
            // Text is shaded by its ground, so a marked symbol stands out by having none.
            Tone::Shade(shade) if is_block || mark == Mark::Current => {
                let colour = if self.look.colour { SHADE_COLOURS[usize::from(shade)] } else { Color::Reset };
                let emphasis =
                    if is_block { Modifier::empty() } else { Modifier::BOLD | Modifier::UNDERLINED };
                return CellStyle::reset().fg(colour).add_modifier(emphasis);
            }
            Tone::Shade(shade) => (SHADE_COLOURS[usize::from(shade)], Modifier::REVERSED),
        };
        let emphasis = match mark {
            Mark::None => Modifier::empty(),
            Mark::Current => Modifier::REVERSED,
            Mark::New => Modifier::BOLD | Modifier::UNDERLINED,
        };
        CellStyle::reset()
            .fg(if self.look.colour { colour } else { Color::Reset })
            .add_modifier(weight | emphasis)
    }

    /// Writes a text on the area's first row, cut with a mark if it is too long.
    pub fn line(&mut self, area: Rect, text: &Text) {
        let area = area.intersection(self.buffer.area);
        if area.is_empty() {
            return;
        }
        let mut x = area.x;
        for (glyph, style, width) in text.clone().shortened(area.width.into()).glyphs() {
            // The user's symbols stay as they are.
            let is_replaced =
                self.look.ascii && !matches!(style.tone, Tone::Symbol(_) if !"█▉▊▋▌▍▎▏░▄▖▁".contains(glyph));
            let plain = ASCII
                .iter()
                .find(|(group, _)| is_replaced && group.contains(glyph))
                .map(|(_, plain)| plain.to_string());
            self.buffer.set_stringn(
                x,
                area.y,
                plain.as_deref().unwrap_or(glyph),
                width,
                self.style(style, "·░▒▓█".contains(glyph)),
            );
            x += width as u16;
        }
    }

    /// Sets a cell that comes from a recording, with its own style.
    pub fn foreign_cell(&mut self, at: Position, glyph: &str, style: CellStyle) {
        let style = if self.look.colour { style } else { style.fg(Color::Reset).bg(Color::Reset) };
        let glyph = if glyph.chars().any(visible::is_command) { "?" } else { glyph };
        self.buffer.set_stringn(at.x, at.y, glyph, 2, style);
    }

    /// Writes a text at the right end of the area's first row.
    pub fn line_at_right(&mut self, area: Rect, text: &Text) {
        let width = area.width.min(text.width().try_into().unwrap_or(u16::MAX));
        self.line(Rect { x: area.right() - width, width, ..area }, text);
    }

    pub fn lines(&mut self, area: Rect, lines: &[Text]) {
        area.rows().zip(lines).for_each(|(row, line)| self.line(row, line));
    }

    /// Writes a text on a row, and over as many rows above it as it needs.
    pub fn paragraph_above(&mut self, row: Rect, text: &Text) {
        let lines: Vec<Text> = text
            .wrap(usize::from(row.width).saturating_sub(2))
            .iter()
            .map(|line| text!(" {}", line))
            .collect();
        let height = row.bottom().min(lines.len().try_into().unwrap_or(u16::MAX));
        let area = Rect { y: row.bottom() - height, height, ..row };
        self.clear(area);
        self.lines(area, &lines);
    }

    pub fn clear(&mut self, area: Rect) {
        // A wide glyph just left of the area would reach into it.
        for y in (area.top()..area.bottom()).filter(|_| area.x > 0) {
            if let Some(cell) = self
                .buffer
                .cell_mut((area.x - 1, y))
                .filter(|cell| unicode_width::UnicodeWidthStr::width(cell.symbol()) > 1)
            {
                cell.reset();
            }
        }
        Clear.render(area, self.buffer);
    }

    /// Clears an area and draws a border round it. Returns the area inside.
    pub fn frame(&mut self, area: Rect, is_focused: bool) -> Rect {
        let plus = |horizontal, vertical| border::Set {
            top_left: "+",
            top_right: "+",
            bottom_left: "+",
            bottom_right: "+",
            vertical_left: vertical,
            vertical_right: vertical,
            horizontal_top: horizontal,
            horizontal_bottom: horizontal,
        };
        let lines = match (self.look.ascii, is_focused) {
            (false, false) => border::ROUNDED,
            (false, true) => border::THICK,
            (true, false) => plus("-", "|"),
            (true, true) => plus("=", "#"),
        };
        let tone = if is_focused { Tone::Accent } else { Tone::Plain };
        let block = Block::bordered()
            .border_set(lines)
            .border_style(self.style(Style { tone, mark: Mark::None }, false));
        let inside = block.inner(area);
        self.clear(area);
        block.render(area, self.buffer);
        inside
    }

    /// A frame with a title. Returns the area inside.
    pub fn titled_frame(&mut self, area: Rect, title: &str, is_focused: bool) -> Rect {
        let inside = self.frame(area, is_focused);
        self.line(Rect { y: area.y, height: 1, ..inside }, &text!(" {} ", Text::toned(title, Tone::Heading)));
        inside
    }

    /// Draws content inside a frame, and marks on the frame what is out of view. Returns the scroll in force.
    pub fn content(&mut self, inside: Rect, content: &Content, scroll: Scroll) -> Scroll {
        self.picture(inside, content, scroll).scroll
    }

    /// Likewise, but returns all that was drawn.
    pub fn picture(&mut self, inside: Rect, content: &Content, scroll: Scroll) -> Picture {
        if inside.is_empty() {
            return Picture { scroll, ..Picture::default() };
        }
        let view = Viewport::pane(inside.width.into(), inside.height.into(), scroll);
        let picture = picture::draw(
            content,
            Viewport {
                has_colour: self.look.colour && !(self.look.ascii && matches!(content, Content::Raster(_))),
                ..view
            },
        );
        self.lines(inside, &picture.lines);
        self.mark_hidden(inside, picture.hidden);
        picture
    }

    pub fn mark_hidden(&mut self, inside: Rect, hidden: Hidden) {
        let counts = [('↑', hidden.above), ('↓', hidden.below)].into_iter().filter(|(_, count)| *count > 0);
        let counts = Text::join(counts.map(|(arrow, count)| text!("{}{}", arrow, count)), " ");
        if !counts.is_empty() {
            self.line_at_right(
                Rect { y: inside.bottom(), height: 1, ..inside },
                &text!(" {} ", Text::toned(counts, Tone::Accent)),
            );
        }
        let middle = inside.y + inside.height.saturating_sub(1) / 2;
        for (is_hidden, x, arrow) in
            [(hidden.left, inside.x.saturating_sub(1), '◂'), (hidden.right, inside.right(), '▸')]
        {
            self.line(Rect::new(x, middle, is_hidden.into(), 1), &Text::toned(arrow, Tone::Accent));
        }
    }
}
