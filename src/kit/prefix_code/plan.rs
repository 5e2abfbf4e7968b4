//! What gets a codeword: symbols, blocks of them, or one leaf shared by the rare ones.

use std::sync::Arc;

use dashu_int::UBig;
use dashu_ratio::RBig;

use crate::error::Result;
use crate::model::{
    Alphabet, Blocking, CodeTree, Digits, Extent, NodeId, Notation, Source, Spelling, Symbol, number,
};

pub struct Plan {
    pub source: Source,
    /// Whether the source is the message's own counts.
    pub counted: bool,
    /// Whether the source's weights mean anything. A code that is given by its lengths needs none.
    pub is_weighed: bool,
    pub block: usize,
    pub blocking: Blocking,
    /// The blocks' probabilities, which for blocks of 1 are the source again.
    pub blocks: Source,
    pub others: Option<Others>,
    /// What the builder makes a code for: the blocks, less the rare ones, and then their shared leaf.
    pub leaves: Source,
    pub radix: u8,
    pub extent: Extent,
    /// How often each symbol is coded, where that is known and symbols are coded one at a time.
    pub counts: Option<Vec<usize>>,
}

/// The rare blocks of modified Huffman coding.
pub struct Others {
    pub threshold: RBig,
    /// The blocks that keep a leaf of their own, in the leaves' order.
    common: Vec<Symbol>,
    pub rare: Vec<Symbol>,
    /// The whole alphabet, sorted: a rare block is sent as its place here.
    pub sorted: Alphabet,
    pub index_width: usize,
}

impl Plan {
    pub fn new(source: Source, counted: bool, (blocking, blocks): (Blocking, Source), radix: u8) -> Self {
        Self {
            leaves: blocks.clone(),
            source,
            counted,
            is_weighed: true,
            block: blocking.size,
            blocking,
            blocks,
            others: None,
            radix,
            extent: Extent::default(),
            counts: None,
        }
    }

    /// For given weights, one symbol at a time.
    pub fn of_symbols(source: Source, radix: u8) -> Self {
        Self::new(source.clone(), false, (Blocking::single(source.len()), source), radix)
    }

    pub fn unweighed(alphabet: &Arc<Alphabet>, radix: u8) -> Self {
        let source = Source::new(Arc::clone(alphabet), vec![UBig::ONE; alphabet.len()], Notation::Counts);
        Self { is_weighed: false, ..Self::of_symbols(source, radix) }
    }

    /// Lets the blocks with p ≤ `threshold`, if there are any, share one leaf. Their index counts through
    /// the `whole` alphabet, if that is not just the blocks.
    pub fn group_others(&mut self, threshold: &RBig, whole: Option<Alphabet>) -> Result<()> {
        let (blocks, alphabet) = (&self.blocks, &self.blocks.alphabet);
        let (rare, common): (Vec<Symbol>, Vec<Symbol>) =
            alphabet.symbols().partition(|&block| blocks.probability(block) <= *threshold);
        if rare.is_empty() {
            return Ok(());
        }
        let mut names: Vec<String> = common.iter().map(|&block| alphabet.name(block).to_owned()).collect();
        // No symbol's name is empty, so this one is free.
        names.push(String::new());
        let mut weights: Vec<UBig> = common.iter().map(|&block| blocks.weight(block).clone()).collect();
        weights.push(rare.iter().map(|&block| blocks.weight(block)).sum());
        self.leaves = Source::new(Arc::new(Alphabet::new(Spelling::Names, names)?), weights, blocks.notation);

        let whole = whole.as_ref().unwrap_or(alphabet);
        let index_width = number::digits_to_index(whole.len(), self.radix);
        let sorted = whole.select(&whole.sorted());
        self.others = Some(Others { threshold: threshold.clone(), common, rare, sorted, index_width });
        Ok(())
    }

    /// The leaves, and a root that nothing hangs from yet.
    pub fn bare_tree(&self) -> (CodeTree, NodeId) {
        let mut tree = CodeTree::new(&self.leaves);
        let root = tree.add(self.leaves.total().clone());
        (tree, root)
    }

    /// The block that a leaf stands for, unless it is the shared leaf.
    #[inline]
    pub fn block_at(&self, leaf: Symbol) -> Option<Symbol> {
        self.others.as_ref().map_or(Some(leaf), |others| others.common.get(leaf.index()).copied())
    }

    pub fn leaf_of(&self, block: Symbol) -> Symbol {
        self.others.as_ref().map_or(block, |others| {
            Symbol::at(others.common.binary_search(&block).unwrap_or(others.common.len()))
        })
    }

    /// What follows the shared leaf's codeword, for a rare block.
    pub fn index_of(&self, block: Symbol) -> Option<Digits> {
        let others = self.others.as_ref().filter(|others| others.common.binary_search(&block).is_err())?;
        let place = others.sorted.find(self.blocks.alphabet.name(block))?;
        Some(Digits::of(place.index(), others.index_width, self.radix))
    }

    /// The rare block with this index, if there is one.
    pub fn rare_block(&self, index: usize) -> Option<Symbol> {
        let others = self.others.as_ref().filter(|others| index < others.sorted.len())?;
        self.blocks
            .alphabet
            .find(others.sorted.name(Symbol::at(index)))
            .filter(|block| others.rare.binary_search(block).is_ok())
    }

    /// `bit`, or `digit` in a higher radix.
    pub fn unit(&self) -> &'static str {
        Digits::unit(self.radix)
    }
}
