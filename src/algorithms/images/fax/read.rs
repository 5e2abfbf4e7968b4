//! The page to encode, from typed lines or a picture file.

use super::notation;
use super::page::{Colour, Page};
use crate::error::{Result, Warnings, bail};
use crate::input::Settings;
use crate::input::grid::read_grid;
use crate::model::{Shades, number};

/// A pixel is black if it is nearer black than white.
pub fn page(settings: &Settings, given_width: Option<usize>, warnings: &mut Warnings) -> Result<Page> {
    let grid = read_grid(settings, warnings, |typed| notation::parse(typed, given_width))?;
    notation::check_size(grid.width, grid.height())?;
    if let Some(width) = given_width.filter(|&width| width != grid.width) {
        bail!("the picture is {} wide, but --width is {width}", number::counted(grid.width, "pixel"); "Leave out --width.");
    }
    let Shades { black, white } = grid.shades.unwrap_or(Shades::BITMAP);
    if grid.bilevel_black().is_none() {
        let greys = grid.values.iter().filter(|&&value| value != black && value != white).count();
        warnings.push(format!(
            "A fax has only black and white, so {} became whichever is nearer. Decoding cannot bring the greys back.",
            number::counted(greys, "grey pixel")
        ));
    }
    let is_black = |value: u16| value.abs_diff(black) < value.abs_diff(white);
    let mut page = Page::new(grid.width);
    for run in grid.rows().flat_map(|row| row.chunk_by(|&one, &next| is_black(one) == is_black(next))) {
        page.paint(if is_black(run[0]) { Colour::Black } else { Colour::White }, run.len());
    }
    Ok(page)
}
