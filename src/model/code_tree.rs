//! The tree of a prefix code, or the forest that is growing into one.

use dashu_int::UBig;

use super::{Digits, Log, Source, Symbol};

pub type NodeId = usize;

#[derive(Clone, Debug, Default)]
pub struct Node {
    pub weight: UBig,
    pub parent: Option<NodeId>,
    /// In the order they are drawn, which need not be the order of their digits.
    pub children: Vec<NodeId>,
    /// The digit on the branch from the parent, once that is labelled.
    pub digit: Option<u8>,
}

/// The first nodes are the leaves of the source's symbols, in listed order.
#[derive(Clone, Debug)]
pub struct CodeTree {
    nodes: Log<Node>,
    symbols: usize,
}

impl CodeTree {
    /// A lone leaf for each symbol.
    pub fn new(source: &Source) -> Self {
        let mut tree = Self { nodes: Log::default(), symbols: source.len() };
        for symbol in source.alphabet.symbols() {
            tree.add(source.weight(symbol).clone());
        }
        tree
    }

    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    pub fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id]
    }

    pub fn symbol(&self, id: NodeId) -> Option<Symbol> {
        (id < self.symbols).then(|| Symbol::at(id))
    }

    /// Adds a node that is joined to nothing yet.
    pub fn add(&mut self, weight: UBig) -> NodeId {
        self.nodes.push(Node { weight, ..Node::default() });
        self.len() - 1
    }

    pub fn attach(&mut self, parent: NodeId, child: NodeId) {
        self.nodes[parent].children.push(child);
        self.nodes[child].parent = Some(parent);
    }

    /// Takes a node's children off it, and returns them.
    pub fn release(&mut self, parent: NodeId) -> Vec<NodeId> {
        std::mem::take(&mut self.nodes[parent].children)
    }

    /// Hangs a symbol's leaf under `root` at the end of its codeword's path, making the path as needed.
    pub fn hang(&mut self, root: NodeId, symbol: Symbol, codeword: &[u8]) {
        let weight = self.node(symbol.index()).weight.clone();
        let mut node = root;
        for (place, &digit) in codeword.iter().enumerate() {
            let is_last = place + 1 == codeword.len();
            let next = self.child(node, digit).unwrap_or_else(|| {
                let child = if is_last { symbol.index() } else { self.add(UBig::ZERO) };
                let row =
                    self.node(node).children.partition_point(|&other| self.node(other).digit < Some(digit));
                self.nodes[node].children.insert(row, child);
                self.nodes[child].parent = Some(node);
                self.label(child, digit);
                child
            });
            if !is_last {
                self.nodes[next].weight += &weight;
            }
            node = next;
        }
    }

    pub fn label(&mut self, child: NodeId, digit: u8) {
        self.nodes[child].digit = Some(digit);
    }

    #[inline]
    pub fn child(&self, parent: NodeId, digit: u8) -> Option<NodeId> {
        self.node(parent).children.iter().copied().find(|&child| self.node(child).digit == Some(digit))
    }

    /// The nodes from the root of its tree down to `id`.
    pub fn path(&self, id: NodeId) -> Vec<NodeId> {
        let mut path: Vec<NodeId> = std::iter::successors(Some(id), |&id| self.node(id).parent).collect();
        path.reverse();
        path
    }

    /// The digits on the way from the root to `id`, as far as the branches are labelled.
    pub fn codeword(&self, id: NodeId) -> Digits {
        self.path(id).iter().skip(1).map_while(|&id| self.node(id).digit).collect()
    }

    /// The symbols under a node, from left to right.
    pub fn symbols_under(&self, id: NodeId) -> impl Iterator<Item = Symbol> {
        let mut pending = vec![id];
        std::iter::from_fn(move || {
            while let Some(id) = pending.pop() {
                pending.extend(self.node(id).children.iter().rev());
                if let Some(symbol) = self.symbol(id) {
                    return Some(symbol);
                }
            }
            None
        })
    }
}
