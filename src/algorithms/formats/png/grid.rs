//! A PNG file as a grid for other coders. Grey samples stay as they are stored, a colour becomes its luma, and
//! transparency is left out.

use super::decode::{Decoder, SIGNATURE};
use super::event::Item;
use super::header::Colour;
use crate::error::{Result, Warnings};
use crate::input::grid::{COLOUR_NOTE, grey};
use crate::model::{Grid, Shades};
use crate::trace::Machine;

pub fn is_one(bytes: &[u8]) -> bool {
    bytes.starts_with(&SIGNATURE[..4])
}

pub fn read_grid(file: Vec<u8>, notes: &mut Warnings) -> Result<Grid> {
    let (mut decoder, mut is_transparent, mut is_coloured) = (Decoder::new(file)?, false, false);
    while let Some(event) = decoder.step()? {
        is_transparent |= matches!(event.item, Item::ChunkHead(name, _) if name.to_string() == "tRNS");
    }
    let (image, header) = (&decoder.image, decoder.image.header);
    let white = if header.colour == Colour::Indexed { 255 } else { u16::MAX >> (16 - header.depth) };
    let mut values = Vec::with_capacity(header.width * header.height);
    for (x, y) in (0..header.height).flat_map(|y| (0..header.width).map(move |x| (x, y))) {
        let (line, column) = image.find(x, y).expect("the decoder ends only when it has every row");
        let sample = |index| image.sample(line, column, index);
        let colour = match header.colour {
            Colour::Grey | Colour::GreyAlpha => [sample(0); 3],
            Colour::Rgb | Colour::RgbAlpha => [0, 1, 2].map(sample),
            Colour::Indexed => image.colour(line, column).map(u16::from),
        };
        let has_alpha = matches!(header.colour, Colour::GreyAlpha | Colour::RgbAlpha);
        is_transparent |= has_alpha && sample(header.colour.samples() - 1) < white;
        is_coloured |= colour != [colour[0]; 3];
        values.push(grey(colour));
    }
    notes.extend(is_coloured.then(|| COLOUR_NOTE.into()));
    notes.extend(is_transparent.then(|| "its transparency is left out".into()));
    Ok(Grid::new(header.width, values, Some(Shades::up_to(white))))
}
