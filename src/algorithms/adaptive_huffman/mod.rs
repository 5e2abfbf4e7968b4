//! Adaptive Huffman coding. Encoder and decoder start from the same empty tree and make the same
//! update after every symbol, so the tree is a Huffman tree for the message so far and is never sent.

mod exam;
mod literals;
mod narration;
mod scene;
mod tree;

use self::literals::Literals;
use self::tree::{Content, Rank, Tree};
use super::channel::{Channel, Receiver, Sender};
use super::{Algorithm, Entrant, Topic};
use crate::error::{Result, bail};
use crate::input::standard::{ALPHABET, ALPHABET_INPUTS, MESSAGE};
use crate::input::{Choice, Unlisted};
use crate::model::{Log, Symbol};
use crate::trace::{Machine, State};

pub const ALGORITHM: Algorithm = Algorithm {
    command: "adaptive-huffman",
    title: "Adaptive Huffman",
    topic: Topic::Adaptive,
    about: "A Huffman tree that is mended after every symbol",
    inputs: ALPHABET_INPUTS,
    options: &[Literals::OPTION],
    sample: &[(MESSAGE, "ABCCCAAAA"), (ALPHABET, "ABC")],
    entrants: &[Entrant::new("Adaptive Huffman")],
    invent: Some(|dice| vec![(MESSAGE, dice.word(4, 7)), (ALPHABET, "abcd".into())]),
    start: |settings, warnings| {
        let channel = Channel::read(settings, Unlisted::AllBytes, warnings)?;
        let tree = Tree::new(channel.alphabet().len());
        State::start(AdaptiveHuffman {
            tree,
            literals: settings.choice(),
            channel,
            swaps: Log::default(),
            next: Task::Introduce,
        })
    },
};

/// The history lists the swaps of this many symbols. For a whole file they would outweigh the rest.
const SYMBOLS_WITH_SWAPS: usize = 2000;

#[derive(Clone)]
struct AdaptiveHuffman {
    tree: Tree,
    literals: Literals,
    channel: Channel,
    swaps: Log<Swap>,
    next: Task,
}

#[derive(Clone, Copy)]
struct Swap {
    /// The place in the message of the symbol whose update this was part of.
    piece: usize,
    from: Rank,
    to: Rank,
}

#[derive(Clone, Copy)]
enum Task {
    Introduce,
    Code,
    Split(Symbol),
    /// Swap this node with its leader, or go straight on to increment it.
    Update(Rank),
    Increment(Rank),
    Nothing,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Event {
    Introduced,
    /// The path to this leaf was sent or read, and after NYT's path a literal.
    Coded {
        symbol: Symbol,
        leaf: Rank,
    },
    Split {
        leaf: Rank,
    },
    Swapped {
        from: Rank,
        to: Rank,
    },
    /// `passed_over` is the node's parent, if that was the highest-numbered node of its weight.
    Incremented {
        node: Rank,
        passed_over: Option<Rank>,
    },
    Finished,
}

impl Machine for AdaptiveHuffman {
    type Event = Event;

    #[inline]
    fn step(&mut self) -> Result<Option<Event>> {
        let (event, next) = match self.next {
            Task::Introduce => (Event::Introduced, Task::Code),
            Task::Code => self.code()?,
            Task::Split(symbol) => {
                let leaf = self.tree.split(symbol);
                (Event::Split { leaf }, Task::Update(leaf))
            }
            Task::Update(node) => self.update(node),
            Task::Increment(node) => self.increment(node, None),
            Task::Nothing => return Ok(None),
        };
        self.next = next;
        Ok(Some(event))
    }

    fn footprint(&self) -> usize {
        self.tree.footprint()
    }
}

impl AdaptiveHuffman {
    fn code(&mut self) -> Result<(Event, Task)> {
        let symbol = match &mut self.channel {
            Channel::Encode(sender) => send(sender, &self.tree, self.literals)?,
            Channel::Decode(receiver) => receive(receiver, &self.tree, self.literals)?,
        };
        Ok(match symbol.map(|symbol| (symbol, self.tree.leaf(symbol))) {
            None => (Event::Finished, Task::Nothing),
            Some((symbol, Some(leaf))) => (Event::Coded { symbol, leaf }, Task::Update(leaf)),
            Some((symbol, None)) => (Event::Coded { symbol, leaf: self.tree.nyt() }, Task::Split(symbol)),
        })
    }

    /// A node that is the highest-numbered of its weight can gain 1 without upsetting the order. Its
    /// parent weighs the same only beside NYT, and is itself about to gain 1.
    #[inline]
    fn update(&mut self, node: Rank) -> (Event, Task) {
        let leader = self.tree.leader(node);
        if leader == node || Some(leader) == self.tree.parent(node) {
            return self.increment(node, (leader != node).then_some(leader));
        }
        self.tree.swap(node, leader);
        if self.channel.pieces() <= SYMBOLS_WITH_SWAPS {
            self.swaps.push(Swap { piece: self.channel.pieces() - 1, from: node, to: leader });
        }
        (Event::Swapped { from: node, to: leader }, Task::Increment(leader))
    }

    #[inline]
    fn increment(&mut self, node: Rank, passed_over: Option<Rank>) -> (Event, Task) {
        self.tree.increment(node);
        (Event::Incremented { node, passed_over }, self.tree.parent(node).map_or(Task::Code, Task::Update))
    }
}

fn send(sender: &mut Sender, tree: &Tree, literals: Literals) -> Result<Option<Symbol>> {
    let Some(&symbol) = sender.rest().first() else { return Ok(None) };
    // A leaf at depth d needs a weight of about Fibonacci(d) above it, so a path always fits in a word.
    let upwards = tree.ancestry(tree.leaf(symbol).unwrap_or(tree.nyt())).filter(|&node| node > 0);
    let (path, depth) = upwards
        .fold((0, 0), |(path, depth), node| (path | usize::from(Tree::digit(node)) << depth, depth + 1));
    sender.sent.digits.push_bits(path, depth);
    if tree.leaf(symbol).is_none() {
        sender.sent.digits.extend(&literals.write(symbol, sender.message.alphabet.len()));
    }
    sender.sent.close(1)?;
    Ok(Some(symbol))
}

fn receive(receiver: &mut Receiver, tree: &Tree, literals: Literals) -> Result<Option<Symbol>> {
    if receiver.reader.rest().is_empty() {
        return Ok(None);
    }
    let mut node = 0;
    let symbol = loop {
        match tree.content(node) {
            Content::Fork(_) => node = tree.child(node, receiver.digit()?).unwrap_or(node),
            Content::Leaf(symbol) => break symbol,
            Content::Nyt => break literals.read(receiver, receiver.alphabet.len())?,
        }
    };
    if node == tree.nyt() && tree.leaf(symbol).is_some() {
        bail!("the literal that ends at bit {} is {}, which is in the tree already", receiver.reader.position(), receiver.alphabet.label(symbol);
            "Check the bits, and that --alphabet and --literals are the encoder's.");
    }
    receiver.put([symbol])?;
    Ok(Some(symbol))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::error::Warnings;
    use crate::input::Settings;

    #[test]
    fn the_nodes_are_in_order_after_every_symbol() {
        let mut settings = Settings::default();
        settings.set(&MESSAGE, &"she sells sea shells by the sea shore; zzzzzzzzzzzz".repeat(3)).unwrap();
        let channel = Channel::read(&settings, Unlisted::AllBytes, &mut Warnings::new()).unwrap();
        let mut coder = AdaptiveHuffman {
            tree: Tree::new(256),
            literals: Literals::Fixed,
            channel,
            swaps: Log::default(),
            next: Task::Introduce,
        };
        while let Some(event) = coder.step().unwrap() {
            let tree = &coder.tree;
            if matches!(event, Event::Incremented { node: 0, .. }) {
                assert!((1..tree.len()).all(|node| tree.weight(node) <= tree.weight(node - 1)));
                let sum = |node| Some(tree.weight(tree.child(node, 0)?) + tree.weight(tree.child(node, 1)?));
                assert!((0..tree.len()).all(|node| sum(node).is_none_or(|sum| sum == tree.weight(node))));
            }
        }
        assert_eq!(coder.tree.weight(0), 153);
    }
}
