//! PBM, PGM and PPM files: `P` and a digit, the width, the height, the highest value unless it is a bitmap, and
//! the pixels. P1 to P3 write those in decimal, and P4 to P6 as bytes.

use super::{COLOUR_NOTE, grey};
use crate::error::{Error, Result, Warnings, bail, error};
use crate::model::{Grid, Shades, limits, number, visible};

pub fn is_one(bytes: &[u8]) -> bool {
    matches!(bytes, [b'P', b'1'..=b'6', after, ..] if after.is_ascii_whitespace() || *after == b'#')
}

pub fn read(bytes: &[u8], notes: &mut Warnings) -> Result<Grid> {
    let (kind, mut file) = (bytes[1] - b'0', Reader { bytes, at: 2 });
    let (is_bitmap, is_plain, channels) = (kind % 3 == 1, kind <= 3, if kind % 3 == 0 { 3 } else { 1 });
    let (width, height) = (file.field("width")?, file.field("height")?);
    let highest = if is_bitmap { 1 } else { file.field("highest value")? };
    let Ok(highest) = u16::try_from(highest) else {
        bail!("the header's highest value is {highest}, but the format allows only 65,535");
    };
    let sample_bytes = if highest > 255 { 2 } else { 1 };
    if width.saturating_mul(height).saturating_mul(channels * sample_bytes) > limits::BYTES {
        return Err(limits::too_large(&format!("a picture of {width} × {height} pixels")));
    }
    let layout = Layout { width, height, channels };
    let samples = if is_plain {
        file.plain(layout, is_bitmap, highest)?
    } else {
        file.raw(layout, if is_bitmap { 1 } else { 8 * sample_bytes }, highest)?
    };
    file.skip_gap();
    if file.at < bytes.len() {
        let left = number::counted(bytes.len() - file.at, "byte");
        notes.push(format!("left out {left} after the {width} × {height} pixels that its header gives"));
    }
    let is_coloured = |[red, green, blue]: &[u16; 3]| red != green || red != blue;
    notes
        .extend((channels == 3 && samples.as_chunks().0.iter().any(is_coloured)).then(|| COLOUR_NOTE.into()));
    let values =
        if channels == 3 { samples.as_chunks().0.iter().copied().map(grey).collect() } else { samples };
    Ok(Grid::new(width, values, Some(if is_bitmap { Shades::BITMAP } else { Shades::up_to(highest) })))
}

#[derive(Clone, Copy)]
struct Layout {
    width: usize,
    height: usize,
    channels: usize,
}

impl Layout {
    fn samples(self) -> usize {
        self.width * self.height * self.channels
    }

    fn place(self, sample: usize) -> String {
        let pixel = sample / self.channels;
        format!("row {}, column {}", pixel / self.width + 1, pixel % self.width + 1)
    }

    fn cut_at(self, sample: usize) -> Error {
        error!("the file ends before {} of its {} × {} pixels", self.place(sample), self.width, self.height;
            "It may have been cut short. Save or copy it again.")
    }

    fn misfit(self, sample: usize, written: &str, highest: u16) -> Error {
        error!(
            "{} is {}, but the header allows only 0 to {highest}",
            self.place(sample),
            visible::quoted(written)
        )
    }
}

struct Reader<'a> {
    bytes: &'a [u8],
    at: usize,
}

impl<'a> Reader<'a> {
    fn take_while(&mut self, wanted: impl Fn(u8) -> bool) -> &'a [u8] {
        let rest = &self.bytes[self.at..];
        let length = rest.iter().take_while(|&&byte| wanted(byte)).count();
        self.at += length;
        &rest[..length]
    }

    fn skip_comment(&mut self) -> bool {
        self.bytes.get(self.at) == Some(&b'#')
            && !self.take_while(|byte| !matches!(byte, b'\n' | b'\r')).is_empty()
    }

    fn skip_gap(&mut self) {
        while !self.take_while(|byte| byte.is_ascii_whitespace()).is_empty() || self.skip_comment() {}
    }

    /// Empty at the end of the file.
    fn word(&mut self) -> &'a [u8] {
        self.skip_gap();
        self.take_while(|byte| !byte.is_ascii_whitespace() && byte != b'#')
    }

    /// A bitmap's digits need nothing between them.
    fn digit(&mut self) -> &'a [u8] {
        self.skip_gap();
        let digit = self.bytes.get(self.at..=self.at).unwrap_or_default();
        self.at += digit.len();
        digit
    }

    fn field(&mut self, name: &str) -> Result<usize> {
        let word = self.word();
        match decimal(word) {
            _ if word.is_empty() => bail!("the file ends in its header, before the {name}"),
            None | Some(0) => bail!(
                "the header's {name} is {}, but it must be a whole number from 1",
                visible::quoted(&String::from_utf8_lossy(word))
            ),
            Some(value) => Ok(value),
        }
    }

    fn plain(&mut self, layout: Layout, is_bitmap: bool, highest: u16) -> Result<Vec<u16>> {
        let sample = |index| {
            let word = if is_bitmap { self.digit() } else { self.word() };
            match decimal(word) {
                _ if word.is_empty() => Err(layout.cut_at(index)),
                Some(value) if value <= highest.into() => Ok(value as u16),
                _ => Err(layout.misfit(index, &String::from_utf8_lossy(word), highest)),
            }
        };
        (0..layout.samples()).map(sample).collect()
    }

    fn raw(&mut self, layout: Layout, bits: usize, highest: u16) -> Result<Vec<u16>> {
        let in_row = layout.width * layout.channels;
        let stride = (in_row * bits).div_ceil(8);
        let size = stride * layout.height;
        self.skip_comment();
        // One white space ends the header. Only the size can tell CR LF from CR and a first pixel of 10.
        let rest = &self.bytes[self.at..];
        self.at += if rest.starts_with(b"\r\n") && rest.len() >= size + 2 { 2 } else { rest.len().min(1) };
        let rest = &self.bytes[self.at..];
        let Some(pixels) = rest.get(..size) else {
            return Err(layout.cut_at(rest.len() / stride * in_row + rest.len() % stride * 8 / bits));
        };
        self.at += size;
        let samples: Vec<u16> = match bits {
            1 => pixels
                .chunks(stride)
                .flat_map(|row| (0..in_row).map(move |x| u16::from(row[x / 8] >> (7 - x % 8) & 1)))
                .collect(),
            8 => pixels.iter().map(|&byte| byte.into()).collect(),
            _ => pixels.as_chunks().0.iter().copied().map(u16::from_be_bytes).collect(),
        };
        match samples.iter().position(|&sample| sample > highest) {
            Some(index) => Err(layout.misfit(index, &samples[index].to_string(), highest)),
            None => Ok(samples),
        }
    }
}

/// A number too large to hold is as large as can be.
fn decimal(word: &[u8]) -> Option<usize> {
    word.iter().try_fold(0_usize, |value, &byte| {
        byte.is_ascii_digit().then(|| value.saturating_mul(10).saturating_add((byte - b'0').into()))
    })
}
