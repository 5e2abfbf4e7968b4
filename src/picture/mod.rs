//! Lays a pane's content out as lines of text, for the screen and for plain-text documents alike.

mod canvas;
mod costs;
mod fields;
mod forest;
mod intervals;
mod links;
mod listing;
mod lists;
mod needs;
mod palette;
mod raster;
mod scanlines;
mod states;
mod strip;
mod table;
mod tape;
#[cfg(test)]
mod tree_and_table_tests;
mod viewport;

pub use needs::Needs;
pub use palette::Palette;
pub use viewport::{Hidden, Picture, Scroll, Spot, Viewport};

use crate::scene::{Content, Mark, text};

/// The part of `content` that is in view.
pub fn draw(content: &Content, view: Viewport) -> Picture {
    match content {
        Content::Table(table) => table::draw(table, view),
        Content::Forest(forest) => forest::draw(forest, view),
        Content::Lists(lists) => lists::draw(lists, view),
        Content::Strip(strip) => strip::draw(strip, view),
        Content::Fields(fields) => fields::draw(fields, view),
        Content::Intervals(intervals) => intervals::draw(intervals, view),
        Content::Costs(costs) => costs::draw(costs, view),
        Content::Raster(raster) => raster::draw(raster, view),
        Content::States(diagram) => states::draw(diagram, view),
        Content::Scanlines(lines) => scanlines::draw(lines, view),
        Content::Tape(tape) => tape::draw(tape, view),
        Content::Listing(listing) => listing::draw(listing, view),
        Content::Prose(paragraphs) => view.show_lines(
            paragraphs
                .iter()
                .flat_map(|paragraph| paragraph.wrap(view.width.saturating_sub(2)))
                .map(|line| text!(" {}", line))
                .collect(),
            0..1,
        ),
    }
}

/// The sign before a row, which says without colour what this step did to it.
fn gutter(mark: Mark) -> &'static str {
    match mark {
        Mark::None => " ",
        Mark::Current => "▸",
        Mark::New => "+",
    }
}
