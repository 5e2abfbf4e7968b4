//! A source: an alphabet with an exact probability for each symbol.

use std::sync::Arc;

use dashu_base::BitTest;
use dashu_int::UBig;
use dashu_ratio::RBig;

use super::{Alphabet, Symbol, number};

/// How weights are shown, which follows how they were given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    Counts,
    Decimals,
    Fractions,
}

impl Notation {
    /// Weights are counts only if all of them are whole numbers.
    pub fn of_all(each: &[Self]) -> Self {
        [Self::Fractions, Self::Decimals]
            .into_iter()
            .find(|notation| each.contains(notation))
            .unwrap_or(Self::Counts)
    }
}

/// Probabilities are whole weights over one total, so that adding and comparing them is exact and cheap.
#[derive(Clone, Debug)]
pub struct Source {
    pub alphabet: Arc<Alphabet>,
    pub notation: Notation,
    weights: Vec<UBig>,
    total: UBig,
}

impl Source {
    /// Every weight must be above 0, and there must be one for each symbol.
    pub fn new(alphabet: Arc<Alphabet>, weights: Vec<UBig>, notation: Notation) -> Self {
        debug_assert!(alphabet.len() == weights.len() && !weights.iter().any(UBig::is_zero));
        Self { alphabet, notation, total: weights.iter().sum(), weights }
    }

    pub fn len(&self) -> usize {
        self.weights.len()
    }

    pub fn weight(&self, symbol: Symbol) -> &UBig {
        &self.weights[symbol.index()]
    }

    pub fn total(&self) -> &UBig {
        &self.total
    }

    pub fn probability(&self, symbol: Symbol) -> RBig {
        number::ratio(self.weight(symbol).clone(), self.total.clone())
    }

    /// −log₂ p: the bits that the symbol would ideally take.
    pub fn information(&self, symbol: Symbol) -> f64 {
        number::log2(&self.total) - number::log2(self.weight(symbol))
    }

    /// p·log₂(1/p): the symbol's share of the entropy.
    pub fn entropy_term(&self, symbol: Symbol) -> f64 {
        let information = self.information(symbol);
        (-information).exp2() * information
    }

    pub fn entropy(&self) -> f64 {
        self.alphabet.symbols().map(|symbol| self.entropy_term(symbol)).sum()
    }

    /// The first listed of those with the greatest weight.
    pub fn likeliest(&self) -> Symbol {
        self.alphabet.symbols().rev().max_by_key(|&symbol| self.weight(symbol)).unwrap_or_default()
    }

    /// The symbols from likeliest to rarest. Equal ones keep their listed order.
    pub fn by_falling_weight(&self) -> Vec<Symbol> {
        let mut symbols: Vec<Symbol> = self.alphabet.symbols().collect();
        symbols.sort_by(|&a, &b| self.weight(b).cmp(self.weight(a)));
        symbols
    }

    /// For symbols in some order, the weight before each, and last the weight of them all.
    pub fn cumulative(&self, order: &[Symbol]) -> Vec<UBig> {
        let mut sums = vec![UBig::ZERO];
        order.iter().for_each(|&symbol| sums.push(&sums[sums.len() - 1] + self.weight(symbol)));
        sums
    }

    /// A weight or a sum of weights, as a count if counts were given and otherwise as a probability.
    pub fn show_weight(&self, weight: &UBig) -> String {
        match self.notation {
            Notation::Counts if weight.bit_len() > 64 => {
                format!("≈{}", number::significant(&weight.clone().into()))
            }
            Notation::Counts => weight.to_string(),
            _ => self.show_probability(weight),
        }
    }

    /// Fractions stay over the common denominator, which is how they are added on paper.
    pub fn show_probability(&self, weight: &UBig) -> String {
        let as_fraction = match self.notation {
            Notation::Fractions => true,
            _ => self.total.bit_len() < 14 && number::decimal_places(&self.total).is_none(),
        };
        if as_fraction && self.total.bit_len() < 14 && !weight.is_zero() && *weight != self.total {
            return format!("{weight}/{}", self.total);
        }
        number::brief(&number::ratio(weight.clone(), self.total.clone()))
    }
}
