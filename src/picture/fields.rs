//! A codeword's parts side by side, each over a brace and its captions.
//!
//! ```text
//!  1110     101
//! └─┬──┘   └─┬─┘
//!  U(4)    B′(13)
//! ```

use super::canvas::Canvas;
use super::{Picture, Viewport};
use crate::scene::{Fields, Mark, Text, Tone};

const GAP: usize = 2;

pub fn draw(fields: &Fields, view: Viewport) -> Picture {
    let mut canvas = Canvas::default();
    canvas.put(1, 0, &fields.heading.clone().shortened(view.width.saturating_sub(1).max(20)));
    let (mut x, mut focus) = (1, 0..0);
    for field in &fields.fields {
        let brace = field.bits.width().max(1) + 2;
        let width = field.captions.iter().map(Text::width).fold(brace, usize::max);
        let centred = |inner: usize| x + (width - inner) / 2;
        canvas.put(centred(brace) + 1, 1, &field.bits.clone().marked(field.mark));
        let ([left, line, stem, right], tone) = match field.mark {
            Mark::None => (['└', '─', '┬', '┘'], Tone::Plain),
            _ => (['┗', '━', '┳', '┛'], Tone::Accent),
        };
        canvas.across(centred(brace)..centred(brace) + brace, 2, line, tone);
        for (offset, glyph) in [(0, left), ((brace - 1) / 2, stem), (brace - 1, right)] {
            canvas.set(centred(brace) + offset, 2, glyph, tone);
        }
        for (line, caption) in field.captions.iter().enumerate() {
            canvas.put(centred(caption.width()), 3 + line, caption);
        }
        if field.mark != Mark::None {
            focus = x..x + width;
        }
        x += width + GAP;
    }
    canvas.show(view, focus, 1..2)
}
