//! A finished code: its tree, and the codeword of every block, which is read off the tree.

use std::sync::Arc;

use super::{Builder, Codebook, Plan};
use crate::model::{CodeTree, Digits, Measures, NodeId, Symbol};

/// The most rows that a lookup table may have. They are never all in memory.
const MOST_ROWS: usize = u32::MAX as usize;

pub struct Code {
    pub plan: Arc<Plan>,
    tree: CodeTree,
    pub root: NodeId,
    /// The depth of the deepest leaf.
    pub longest: usize,
    pub codebook: Codebook,
    pub measures: Measures,
}

impl Code {
    pub fn new(plan: &Arc<Plan>, builder: &impl Builder) -> Self {
        let tree = builder.tree().clone();
        let codewords: Vec<Digits> =
            plan.blocks.alphabet.symbols().map(|block| codeword_so_far(plan, &tree, block).0).collect();
        debug_assert_eq!(Digits::clash(&codewords), None, "no codeword is the beginning of another");
        let longest = (0..plan.leaves.len()).map(|leaf| tree.path(leaf).len() - 1).max().unwrap_or(0);
        let measures =
            Measures::new(&plan.blocks, plan.block, plan.radix, |block| codewords[block.index()].len())
                .over(plan.extent.clone());
        let codebook = Codebook::new(codewords, plan.radix, plan.blocking.clone());
        Self { plan: Arc::clone(plan), tree, root: builder.roots()[0], longest, codebook, measures }
    }

    #[inline]
    pub fn is_leaf(&self, node: NodeId) -> bool {
        self.tree.symbol(node).is_some()
    }

    /// The block that a node stands for, unless it is an inner node or the shared leaf.
    #[inline]
    pub fn block_at(&self, node: NodeId) -> Option<Symbol> {
        self.plan.block_at(self.tree.symbol(node)?)
    }

    /// Where a digit leads. The branch to a dummy leaf leads nowhere.
    #[inline]
    pub fn branch(&self, from: NodeId, digit: u8) -> Option<NodeId> {
        let child = self.tree.child(from, digit)?;
        (self.is_leaf(child) || !self.tree.node(child).children.is_empty()).then_some(child)
    }

    pub fn table_rows(&self) -> Option<usize> {
        usize::from(self.plan.radix).checked_pow(self.longest as u32).filter(|&rows| rows <= MOST_ROWS)
    }

    /// A row of the lookup table: the length of the codeword that `peeked` begins with, and its leaf.
    pub fn table_entry(&self, peeked: impl Iterator<Item = u8>) -> (usize, Option<NodeId>) {
        let mut node = self.root;
        for (place, digit) in peeked.enumerate() {
            match self.branch(node, digit) {
                Some(child) if !self.is_leaf(child) => node = child,
                leaf => return (place + 1, leaf),
            }
        }
        (self.longest, None)
    }
}

/// As much of a block's codeword as the tree has labels for, and whether that is all of it.
pub fn codeword_so_far(plan: &Plan, tree: &CodeTree, block: Symbol) -> (Digits, bool) {
    let leaf = plan.leaf_of(block).index();
    let codeword = tree.codeword(leaf);
    let is_complete = tree.node(leaf).digit.is_some();
    match plan.index_of(block).filter(|_| is_complete) {
        Some(index) => (codeword.then(&index), true),
        None => (codeword, is_complete),
    }
}
