//! What a step shows, as plain data. Nothing here knows an algorithm or a terminal.

mod lists;
mod outcome;
mod rows;
mod strip;
mod table;
mod text;
mod tree;
pub mod words;

pub use lists::{Lists, Merge};
pub use outcome::{Fact, Product, Token, Value};
pub use rows::Rows;
pub use strip::{Stack, Strip};
pub use table::{Align, Column, Row, Table};
pub(crate) use text::text;
pub use text::{Mark, Style, Text, ToText, Tone};
pub use tree::{Forest, TreeNode};

/// One pane of the screen. A run has the same panes in the same order at every step.
pub struct Pane<'a> {
    pub title: &'static str,
    pub place: Place,
    /// Whether this step's change is to be seen here, so that the pane comes to the front of its tabs.
    pub active: bool,
    pub content: Content<'a>,
}

impl<'a> Pane<'a> {
    pub fn new(title: &'static str, place: Place, content: impl Into<Content<'a>>) -> Self {
        Self { title, place, active: false, content: content.into() }
    }

    #[must_use]
    pub fn active_if(self, active: bool) -> Self {
        Self { active, ..self }
    }

    /// The algorithm in a few lines of at most 32 columns, and the line that this step carries out.
    pub fn listing(lines: &[&'static str], current: Option<usize>) -> Self {
        Self::new(
            "Algorithm",
            Place::Lower { width: 34 },
            Content::Listing(Listing { lines: lines.to_vec(), current }),
        )
    }
}

/// Where a pane would like to be. Sizes leave out the border, and must not change during a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// The picture that gets most of the room.
    Main,
    /// A narrow table beside the main pane.
    Side { width: usize },
    /// Under the main pane, needing at least this width.
    Lower { width: usize },
    /// Across the top.
    Top { height: usize },
    /// Across the bottom.
    Bottom { height: usize },
}

pub enum Content<'a> {
    Table(Table<'a>),
    Forest(Forest<'a>),
    Lists(Lists<'a>),
    Strip(Strip<'a>),
    Listing(Listing),
    /// Paragraphs, wrapped to the pane.
    Prose(Vec<Text>),
}

pub struct Listing {
    pub lines: Vec<&'static str>,
    pub current: Option<usize>,
}

macro_rules! content_from {
    ($($kind:ident),+) => {$(
        impl<'a> From<$kind<'a>> for Content<'a> {
            fn from(content: $kind<'a>) -> Self {
                Self::$kind(content)
            }
        }
    )+};
}

content_from!(Table, Forest, Lists, Strip);
