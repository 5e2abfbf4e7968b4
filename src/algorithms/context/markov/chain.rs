//! A Markov chain. Its state is the last few symbols, and each state has its own probabilities for the next.

use std::ops::Range;
use std::sync::Arc;

use dashu_ratio::RBig;

use super::windows::{self, Packed};
use crate::model::{Alphabet, Message, Notation, Symbol, number};

/// States and transitions are known by their places. Only those that can happen are kept.
pub struct Chain {
    pub alphabet: Arc<Alphabet>,
    /// The symbols in a state.
    pub context: usize,
    states: Vec<Packed>,
    /// Where each state's transitions start.
    starts: Vec<usize>,
    /// The symbol that each transition gives.
    symbols: Vec<Symbol>,
    weights: Weights,
}

enum Weights {
    Counts(Vec<u32>),
    Probabilities(Vec<RBig>, Notation),
}

/// A state's symbols, and the probability of each symbol that may follow them.
pub type GivenRow = (Vec<Symbol>, Vec<(Symbol, RBig)>);

impl Chain {
    pub fn counted(message: &Message, context: usize) -> Self {
        let (mut states, mut starts, mut symbols, mut counts) = (vec![], vec![], vec![], vec![]);
        windows::count(message, context, |state, symbol, count| {
            if states.last() != Some(&state) {
                states.push(state);
                starts.push(symbols.len());
            }
            symbols.push(symbol);
            counts.push(count);
        });
        let alphabet = Arc::clone(&message.alphabet);
        Self { alphabet, context, states, starts, symbols, weights: Weights::Counts(counts) }
    }

    pub fn given(alphabet: Alphabet, rows: Vec<GivenRow>, notation: Notation) -> Self {
        let (context, width) = (rows[0].0.len(), windows::symbol_width(alphabet.len()));
        let (mut states, mut starts, mut transitions) = (vec![], vec![], vec![]);
        for (state, mut row) in rows {
            states.push(windows::pack(&state, width));
            starts.push(transitions.len());
            row.sort();
            transitions.extend(row.into_iter().filter(|(_, p)| !p.is_zero()));
        }
        let (symbols, probabilities) = transitions.into_iter().unzip();
        let weights = Weights::Probabilities(probabilities, notation);
        Self { alphabet: Arc::new(alphabet), context, states, starts, symbols, weights }
    }

    pub fn len(&self) -> usize {
        self.states.len()
    }

    pub fn transitions(&self, state: usize) -> Range<usize> {
        self.starts[state]..self.starts.get(state + 1).copied().unwrap_or(self.symbols.len())
    }

    pub fn symbol(&self, transition: usize) -> Symbol {
        self.symbols[transition]
    }

    /// The symbols that a state remembers, oldest first.
    pub fn past(&self, state: usize) -> Vec<Symbol> {
        let width = windows::symbol_width(self.alphabet.len());
        let symbol = |age: usize| Symbol((self.states[state] >> (age * width) & ((1 << width) - 1)) as u16);
        (0..self.context).rev().map(symbol).collect()
    }

    /// What is remembered after a transition: the oldest symbol is dropped, and the new one added.
    pub fn past_after(&self, state: usize, transition: usize) -> Vec<Symbol> {
        self.past(state).into_iter().chain([self.symbol(transition)]).skip(1).collect()
    }

    /// The state that a transition leads to. A message may end in one that nothing was seen to follow.
    pub fn target(&self, state: usize, transition: usize) -> Option<usize> {
        let past = self.past_after(state, transition);
        let packed = windows::pack(&past, windows::symbol_width(self.alphabet.len()));
        self.states.iter().position(|&state| state == packed)
    }

    /// A state's name as text.
    pub fn name(&self, past: &[Symbol]) -> String {
        let names: Vec<&str> = past.iter().map(|&symbol| self.alphabet.name(symbol)).collect();
        names.join(self.alphabet.spelling().gap())
    }

    /// How often these transitions were seen. It is 0 in a chain that was not counted.
    pub fn count(&self, transitions: Range<usize>) -> usize {
        match &self.weights {
            Weights::Counts(counts) => counts[transitions].iter().map(|&count| count as usize).sum(),
            Weights::Probabilities(..) => 0,
        }
    }

    pub fn probability(&self, state: usize, transition: usize) -> RBig {
        match &self.weights {
            Weights::Counts(counts) => number::ratio(counts[transition], self.count(self.transitions(state))),
            Weights::Probabilities(probabilities, _) => probabilities[transition].clone(),
        }
    }

    /// In proportion to the transition's probability, among its state's.
    pub fn weight(&self, transition: usize) -> f64 {
        match &self.weights {
            Weights::Counts(counts) => counts[transition].into(),
            Weights::Probabilities(probabilities, _) => number::to_f64(&probabilities[transition]),
        }
    }

    /// The entropy of the symbol that follows a state.
    pub fn entropy(&self, state: usize) -> f64 {
        windows::entropy(self.transitions(state).map(|transition| self.weight(transition)))
    }

    /// A number in the way that the probabilities were given, as far as that is short.
    pub fn show(&self, value: &RBig) -> String {
        let is_decimal = matches!(self.weights, Weights::Probabilities(_, Notation::Decimals));
        let fraction = (!is_decimal).then(|| value.to_string()).filter(|fraction| fraction.len() <= 7);
        fraction.unwrap_or_else(|| number::brief(value))
    }
}
