//! The list after each merge, with the codewords carried back from the last list to the first.

use super::build::{Event, Huffman};
use crate::kit::prefix_code::Plan;
use crate::model::NodeId;
use crate::scene::{Entry, Lists, Mark, Merge, Rows, Text, Tone, text};

/// A name in a list has room for every letter of the alphabet.
pub(super) const WIDEST_NAME: usize = 27;

impl Huffman {
    pub(super) fn lists<'a>(&'a self, event: Option<&Event>, plan: &'a Plan) -> Lists<'a> {
        let done = self.merges.len();
        // The lists from this one on have their codewords.
        let labelled = self.merges.iter().take_while(|merge| !self.is_labelled(merge.node)).count();
        let (current, is_labelling) = match event {
            Some(Event::Merged(_)) => (Some(done - 1), false),
            Some(Event::Labelled(_)) => (Some(labelled), true),
            _ => (None, false),
        };
        let merge = move |index: usize| Merge {
            from: self.length_after(index) - self.radix,
            entries: self.radix,
            lands_at: self.merges[index].row,
        };
        let entry = move |list: usize, row: usize| {
            let node = self.entry(list, row);
            let is_branch = current == Some(list) && row >= merge(list).from;
            let is_sum = current.is_some_and(|current| current + 1 == list && row == merge(current).lands_at);
            let codeword = match self.tree.symbol(node) {
                _ if labelled == done => Text::default(),
                // Dots keep the room, so that nothing shifts as the digits arrive.
                _ if list < labelled => text!("{}", "·".repeat(self.depth(node))),
                leaf => Text::toned(
                    self.tree.codeword(node),
                    leaf.and_then(|leaf| plan.block_at(leaf)).map_or(Tone::Heading, Tone::Symbol),
                ),
            };
            Entry {
                name: self.name_within(WIDEST_NAME, node, plan),
                weight: self.show_weight(node, plan),
                codeword: codeword.marked(Mark::New.when(is_labelling && is_branch)),
                mark: match is_labelling {
                    true => Mark::Current.when(is_sum),
                    false => Mark::Current.when(is_branch).or(Mark::New.when(is_sum)),
                },
            }
        };
        Lists {
            columns: Rows::new(done + 1, move |list| {
                Rows::new(self.length_after(list), move |row| entry(list, row))
            }),
            merges: Rows::new(done, merge),
            current,
            focus: current.map_or(labelled, |current| current + 1),
            focus_rows: match current {
                Some(current) => merge(current).lands_at..self.length_after(current),
                None if done == 0 => self.list.len() - 1..self.list.len(),
                None => 0..1,
            },
            headings: None,
            row_labels: None,
        }
    }

    fn is_labelled(&self, fork: NodeId) -> bool {
        self.tree.node(self.tree.node(fork).children[0]).digit.is_some()
    }

    fn depth(&self, node: NodeId) -> usize {
        self.tree.path(node).len() - 1
    }

    pub(super) fn length_after(&self, merges: usize) -> usize {
        self.list.len() + (self.merges.len() - merges) * (self.radix - 1)
    }

    /// What stood in a row of the list after so many merges. Only the present list is kept, but merging takes
    /// trees from the bottom and never reorders the rest, so the later merges give the earlier list back.
    fn entry(&self, merges: usize, row: usize) -> NodeId {
        if merges == self.merges.len() {
            return self.list[row];
        }
        let taken = (merges..self.merges.len())
            .rev()
            .flat_map(|later| self.tree.node(self.merges[later].node).children.iter());
        let first_unmade = self.merges[merges].node;
        let mut list = self.list.iter().chain(taken).filter(|&&node| node < first_unmade);
        let below = self.length_after(merges) - 1 - row;
        *if row < below { list.nth(row) } else { list.nth_back(below) }.expect("the list has that row")
    }
}
