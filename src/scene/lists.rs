//! Lists that shrink as their last entries merge, side by side as on paper.

use super::{Rows, Text};

pub struct Lists<'a> {
    /// Each list's entries, as a name and a weight.
    pub columns: Rows<'a, Rows<'a, (Text, Text)>>,
    /// What leads from each list to the next.
    pub merges: Rows<'a, Merge>,
    /// The merge that this step is about.
    pub current: Option<usize>,
}

#[derive(Clone, Copy, Debug)]
pub struct Merge {
    /// How many entries at the bottom of the list merge.
    pub entries: usize,
    /// The row of their sum in the next list.
    pub lands_at: usize,
}
