//! Any set of codewords, in a tree where they may also sit at inner nodes.

use std::sync::Arc;

use crate::kit::prefix_code::Codebook;
use crate::model::{Alphabet, Blocking, Digits, Symbol};

pub struct Book {
    pub alphabet: Arc<Alphabet>,
    pub codebook: Codebook,
    /// The root is first.
    pub nodes: Vec<Node>,
}

#[derive(Default)]
pub struct Node {
    pub digit: u8,
    /// In the order of their digits.
    pub children: Vec<usize>,
    /// Those whose codeword ends here.
    pub symbols: Vec<Symbol>,
    /// The first listed symbol whose codeword comes through here.
    pub earliest: Symbol,
}

impl Book {
    /// The radix is 2, unless a codeword has a higher digit.
    pub fn new(alphabet: Arc<Alphabet>, codewords: Vec<Digits>) -> Self {
        let highest = codewords.iter().flat_map(|codeword| codeword.iter().copied()).fold(1, u8::max);
        let codebook = Codebook::new(codewords, highest + 1, Blocking::single(alphabet.len()));
        let mut book = Self { alphabet, codebook, nodes: vec![Node::default()] };
        book.alphabet.symbols().for_each(|symbol| book.insert(symbol));
        book
    }

    fn insert(&mut self, symbol: Symbol) {
        let mut node = 0;
        for digit in self.codeword(symbol).to_vec() {
            node = self.child(node, digit).unwrap_or_else(|| {
                let (child, row) = (
                    self.nodes.len(),
                    self.nodes[node].children.partition_point(|&other| self.nodes[other].digit < digit),
                );
                self.nodes.push(Node { digit, earliest: symbol, ..Node::default() });
                self.nodes[node].children.insert(row, child);
                child
            });
        }
        self.nodes[node].symbols.push(symbol);
    }

    fn child(&self, node: usize, digit: u8) -> Option<usize> {
        self.nodes[node].children.iter().copied().find(|&child| self.nodes[child].digit == digit)
    }

    pub fn codeword(&self, symbol: Symbol) -> &Digits {
        self.codebook.codeword(symbol)
    }

    pub fn length_of(&self, name: &str) -> usize {
        self.alphabet.find(name).map_or(0, |symbol| self.codeword(symbol).len())
    }

    /// The nodes after the root that `digits` lead through, as far as the tree goes.
    pub fn path<'a>(&'a self, digits: &'a [u8]) -> impl Iterator<Item = usize> + 'a {
        digits.iter().scan(0, |node, &digit| self.child(*node, digit).inspect(|child| *node = *child))
    }

    /// The symbols whose codewords `digits` begin with or equal, shortest first.
    pub fn beginning<'a>(&'a self, digits: &'a [u8]) -> impl Iterator<Item = Symbol> + 'a {
        self.path(digits).flat_map(|node| self.nodes[node].symbols.iter().copied())
    }

    /// The symbols whose codewords are longer than `digits` and begin with them.
    pub fn continuing(&self, digits: &[u8]) -> impl Iterator<Item = Symbol> {
        let end = self.path(digits).nth(digits.len() - 1);
        let mut pending: Vec<usize> =
            end.iter().flat_map(|&end| self.nodes[end].children.iter().rev().copied()).collect();
        let below = std::iter::from_fn(move || {
            pending.pop().inspect(|&node| pending.extend(self.nodes[node].children.iter().rev()))
        });
        below.flat_map(|node| self.nodes[node].symbols.iter().copied())
    }
}
