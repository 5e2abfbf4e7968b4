//! The dictionary as a table and as a trie.

use std::cell::OnceCell;

use super::{EMPTY, Id, Link, Trie, WhenFull};
use crate::model::{Alphabet, number};
use crate::scene::{
    Column, Forest, Mark, Pane, Place, Row, Rows, Table, Text, ToText, TreeNode, text, words,
};

/// With more starting entries than this, they are summed up in one row, and drawn only where they have children.
const MOST_PERMANENT: usize = 40;

/// The entries that a step is about.
#[derive(Clone, Copy, Default)]
pub struct Lit {
    pub looked_up: Option<Id>,
    pub new: Option<Id>,
}

impl Lit {
    fn mark(self, id: Id) -> Mark {
        Mark::New.when(self.new == Some(id)).or(Mark::Current.when(self.looked_up == Some(id)))
    }
}

/// A trie, with what is needed to show it.
#[derive(Clone, Copy)]
pub struct View<'a, F> {
    pub trie: &'a Trie,
    pub alphabet: &'a Alphabet,
    /// An entry's index as the coder numbers it. The empty phrase may have none.
    pub index: F,
}

impl<'a, F: Fn(Id) -> Option<usize> + Copy + 'a> View<'a, F> {
    pub fn phrase(&self, id: Id) -> Text {
        if id == EMPTY {
            text!("(empty)")
        } else {
            words::phrase(self.alphabet, self.trie.phrase(self.trie.entry(id).start), 16)
        }
    }

    /// `ab (256)`
    pub fn entry(&self, id: Id) -> Text {
        text!("{} ({})", self.phrase(id), self.number(id))
    }

    /// What a step that added an entry says of the phrase that gave way to it, if one did.
    pub fn replacement(&self) -> Option<Text> {
        let Link { parent, symbol } = self.trie.replaced?;
        let phrase = words::phrase(self.alphabet, self.trie.phrase(parent).chain([symbol]), 16);
        Some(text!(
            " It replaces {}, the least recently used phrase that no other extends ({}).",
            phrase,
            WhenFull::Lru
        ))
    }

    fn number(&self, id: Id) -> Text {
        (self.index)(id).map(|index| index.to_string()).to_text()
    }

    pub fn panes(self, lit: Lit) -> [Pane<'a>; 2] {
        [
            Pane::new("Dictionary", Place::Side, self.table(lit)),
            Pane::new("Trie", Place::Lower, self.tree(lit)),
        ]
    }

    fn table(self, lit: Lit) -> Table<'a> {
        let permanent = self.trie.permanent() as Id;
        let is_summed = self.trie.permanent() > MOST_PERMANENT;
        let first = if is_summed { permanent - 1 } else { Id::from((self.index)(EMPTY).is_none()) };
        let row = move |row: usize| match first + row as Id {
            id if is_summed && id == first => {
                let which = if self.alphabet.is_all_bytes() { "the bytes" } else { "the alphabet" };
                Row::new([text!("{}-{}", self.number(1), self.number(id)), which.to_text()])
                    .marked(Mark::Current.when(lit.looked_up.is_some_and(|id| id < permanent)))
            }
            id => Row::new([self.number(id), self.phrase(id)]).marked(lit.mark(id)),
        };
        // The two may be far apart, so the one looked up is also named under the table.
        let footer = lit.looked_up.filter(|_| lit.new.is_some()).map(|id| text!("used {}", self.entry(id)));
        let table = Table::new(
            [Column::right("index"), Column::left("phrase")],
            Rows::new(self.trie.len() - first as usize, row),
        );
        table.focus(lit.new.or(lit.looked_up).unwrap_or(0).saturating_sub(first) as usize).footer(footer)
    }

    fn tree(self, lit: Lit) -> Forest<'a> {
        let entries = &self.trie.tables().entries;
        let focus: Vec<usize> = lit
            .new
            .or(lit.looked_up)
            .into_iter()
            .flat_map(|id| self.trie.path(id))
            .map(|id| id as usize)
            .collect();
        let (path, families) = (focus.clone(), OnceCell::new());
        let node = move |id: usize| {
            // Each entry's first child and next sibling, found only if the trie is drawn.
            let (first_child, next_sibling): &(Vec<Id>, Vec<Id>) = families.get_or_init(|| {
                let mut first_child = vec![EMPTY; entries.len()];
                let mut next_sibling = first_child.clone();
                (1..entries.len()).rev().for_each(|id| {
                    next_sibling[id] =
                        std::mem::replace(&mut first_child[entries[id].parent as usize], id as Id)
                });
                (first_child, next_sibling)
            });
            let children = std::iter::successors(Some(first_child[id] as usize), |&child| {
                Some(next_sibling[child] as usize)
            })
            .take_while(|&child| child != 0);
            let is_drawn = |child: &usize| {
                id != 0
                    || self.trie.permanent() <= MOST_PERMANENT
                    || first_child[*child] != EMPTY
                    || path.contains(child)
            };
            TreeNode {
                name: (id != 0).then(|| words::symbol(self.alphabet, entries[id].symbol)).to_text(),
                value: self.number(id as Id),
                children: children.filter(is_drawn).collect(),
                digit: None,
                lit: path.get(entries[id].length as usize) == Some(&id),
                mark: lit.mark(id as Id),
            }
        };
        Forest::new(vec![0], Rows::new(entries.len(), node), focus)
    }
}

impl WhenFull {
    /// The line of pseudocode that deals with a full dictionary.
    pub fn line(self) -> &'static str {
        match self {
            Self::Freeze => "  (once full, nothing is added)",
            Self::Reset => "  if full: drop what was added",
            Self::Prune => "  if full: drop least used half",
            Self::Lru => "  (once full, replace LRU entry)",
        }
    }

    /// What is said in place of a new entry.
    pub fn no_room(self) -> Text {
        match self {
            Self::Freeze => text!("The dictionary is full and stays as it is ({}).", self),
            Self::Lru => text!(
                "The dictionary is full of the new phrase's own prefixes, so none can be dropped ({}).",
                self
            ),
            Self::Reset | Self::Prune => {
                text!("The dictionary is full, so there is no room for a new entry.")
            }
        }
    }

    pub fn pruning(self, dropped: usize, kept: usize) -> Text {
        let (dropped, kept) = (number::counted(dropped, "entry"), number::counted(kept, "entry"));
        text!(
            "Make room ({}): drop the {} used least since the last pruning, and renumber the other {}. Both sides have counted the same uses, so nothing is sent.",
            self,
            dropped,
            kept
        )
    }
}
