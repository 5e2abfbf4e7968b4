//! What a step shows, as plain data. Nothing here knows an algorithm or a terminal.

mod costs;
mod diagrams;
mod fact;
mod lists;
mod raster;
mod rows;
mod scanlines;
mod states;
mod strip;
mod table;
mod text;
mod tree;
pub mod words;

pub use costs::{Charge, Costs};
pub use diagrams::{Field, Fields, Intervals, Level, Stretch, Tape, Tie};
pub use fact::{Fact, Key, Role, Value};
pub use lists::{Entry, Lists, Merge};
pub use raster::{Ink, Raster, Rgb, lightness};
pub use rows::Rows;
pub use scanlines::{Scanline, Scanlines};
pub use states::{StateDiagram, StateNode, Transition};
pub use strip::{Stack, Strip};
pub use table::{Align, Column, Link, Links, Row, Table};
pub(crate) use text::text;
pub use text::{Mark, Style, Text, ToText, Tone};
pub use tree::{Arrow, Forest, TreeNode};

/// One pane of the screen. A run has the same panes in the same order at every step.
pub struct Pane<'a> {
    pub title: &'static str,
    pub place: Place,
    /// Whether this step's change is to be seen here, so that the pane comes to the front of its tabs.
    pub active: bool,
    pub purpose: Purpose,
    /// Where two runs stand side by side, the one that it belongs to.
    pub run: Option<usize>,
    pub content: Content<'a>,
    /// The same with nothing left out, for an enlarged pane or a document.
    whole: Option<Box<dyn Fn() -> Content<'a> + 'a>>,
    /// What stands in for it in practice, if it would answer a question.
    concealed: Option<Box<dyn Fn() -> Content<'a> + 'a>>,
}

impl<'a> Pane<'a> {
    pub fn new(title: &'static str, place: Place, content: impl Into<Content<'a>>) -> Self {
        Self {
            title,
            place,
            active: false,
            purpose: Purpose::Working,
            run: None,
            content: content.into(),
            whole: None,
            concealed: None,
        }
    }

    #[must_use]
    pub fn of_this_step(self) -> Self {
        Self { purpose: Purpose::ThisStep, ..self }
    }

    #[must_use]
    pub fn of_run(self, run: usize) -> Self {
        Self { run: Some(run), ..self }
    }

    #[must_use]
    pub fn for_reference(self) -> Self {
        Self { purpose: Purpose::Reference, ..self }.hidden_in_practice()
    }

    #[must_use]
    pub fn when_enlarged<C: Into<Content<'a>>>(self, whole: impl Fn() -> C + 'a) -> Self {
        Self { whole: Some(Box::new(move || whole().into())), ..self }
    }

    #[must_use]
    pub fn when_concealed<C: Into<Content<'a>>>(self, bare: impl Fn() -> C + 'a) -> Self {
        Self { concealed: Some(Box::new(move || bare().into())), ..self }
    }

    #[must_use]
    pub fn hidden_in_practice(self) -> Self {
        self.when_concealed(|| Content::Prose(vec![text!("Hidden while you practise.")]))
    }

    /// Swaps in the content with nothing left out, if the pane has one.
    pub fn enlarge(&mut self) {
        if let Some(whole) = self.whole.take() {
            self.content = whole();
        }
    }

    #[must_use]
    pub fn active_if(self, active: bool) -> Self {
        Self { active, ..self }
    }

    /// Takes away whatever would answer a question about the next step.
    pub fn conceal(&mut self) {
        if let Some(bare) = self.concealed.take() {
            self.content = bare();
        }
        match &mut self.content {
            // It says where the next step goes, as a lit link does.
            Content::Listing(listing) => listing.values.retain(|(name, _)| *name != "next"),
            Content::Intervals(intervals) => intervals.is_bare = true,
            Content::Table(Table { links: Some(links), .. }) => links.lines.retain(|link| !link.lit),
            _ => {}
        }
    }

    /// The algorithm in a few lines of at most 32 columns, and the line that this step carries out.
    pub fn listing(lines: &[&'static str], current: Option<usize>) -> Self {
        Self::new(
            "Algorithm",
            Place::Lower,
            Content::Listing(Listing { lines: lines.to_vec(), current, values: Vec::new() }),
        )
        .of_this_step()
    }

    /// Gives a listing's variables their values.
    #[must_use]
    pub fn with_values(mut self, values: impl IntoIterator<Item = (&'static str, Text)>) -> Self {
        if let Content::Listing(listing) = &mut self.content {
            listing.values.extend(values);
        }
        self
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// As it stands at the end, it is part of what a student hands in.
    Working,
    /// It is about one step, and says little at the end.
    ThisStep,
    /// It is the same throughout, and may show what later steps will find.
    Reference,
}

/// Where a pane would like to be. Its size follows from what it holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Place {
    /// Across the top.
    Top,
    /// The picture that gets most of the room.
    Main,
    /// A table beside the main pane.
    Side,
    /// Wherever there is room, after the others.
    Lower,
    /// Across the bottom.
    Bottom,
}

pub enum Content<'a> {
    Table(Table<'a>),
    Forest(Forest<'a>),
    Lists(Lists<'a>),
    Strip(Strip<'a>),
    Fields(Fields),
    Intervals(Intervals<'a>),
    Tape(Tape<'a>),
    Costs(Costs<'a>),
    Raster(Raster<'a>),
    States(StateDiagram),
    Scanlines(Scanlines<'a>),
    Listing(Listing),
    /// Paragraphs, wrapped to the pane.
    Prose(Vec<Text>),
}

/// Pseudocode.
pub struct Listing {
    pub lines: Vec<&'static str>,
    pub current: Option<usize>,
    /// Its variables, each with the value that it has after this step.
    pub values: Vec<(&'static str, Text)>,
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

content_from!(Table, Forest, Lists, Strip, Intervals, Tape, Costs, Raster, Scanlines);

impl From<Fields> for Content<'_> {
    fn from(fields: Fields) -> Self {
        Self::Fields(fields)
    }
}
