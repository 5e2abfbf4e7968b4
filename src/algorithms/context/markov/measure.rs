//! The entropy of a Markov source. Each state has its own probabilities for the next symbol, and so its own
//! entropy. The source's entropy is their average, weighted by the share of the time spent in each state.
//!
//! ```text
//! state  next symbol     H(state)  share  term
//! s      s 0.9, r 0.1    0.469     0.8    0.375
//! r      s 0.4, r 0.6    0.971     0.2    0.194
//!                                     H = 0.569
//! ```
//!
//! A coder that ignores the state sees only s = 0.8 and r = 0.2, whose entropy is 0.722. For given probabilities the
//! shares come from `balance`. For a message they are counted, like the probabilities, among its `windows`.

use std::sync::Arc;

use dashu_ratio::RBig;

use super::balance::Balance;
use super::chain::Chain;
use super::windows;
use crate::error::Result;
use crate::model::{Message, number};
use crate::trace::Machine;

#[derive(Clone)]
pub struct Markov {
    pub chain: Arc<Chain>,
    pub origin: Origin,
    /// The states whose entropy is in the sum.
    pub measured: usize,
    pub sum: f64,
    stage: Stage,
}

#[derive(Clone)]
pub enum Origin {
    Given(Arc<Balance>),
    /// With the entropy of the message's single symbols.
    Counted(Message, f64),
}

#[derive(Clone, Copy)]
enum Stage {
    List,
    Balance,
    Classify,
    /// The states from this one on have been isolated.
    Isolate(usize),
    Normalise(usize),
    Measure,
    Compare,
    Done,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Event {
    Listed,
    Balanced,
    /// Not every state reaches every other.
    Classified,
    /// A state's equation was solved for its π, which had this factor on the right side.
    Isolated(usize, RBig),
    /// The π of a closed class were made to add up to 1.
    Normalised(usize),
    Measured(usize),
    Averaged,
    /// With the entropy that ignores the state.
    Compared,
}

impl Machine for Markov {
    type Event = Event;

    fn step(&mut self) -> Result<Option<Event>> {
        let states = self.chain.len();
        // A stage that has nothing to do for this chain gives no event.
        let (event, next) = match (self.stage, &mut self.origin) {
            (Stage::List, _) => (Some(Event::Listed), Stage::Balance),
            (Stage::Balance, Origin::Given(_)) => (Some(Event::Balanced), Stage::Classify),
            (Stage::Classify, Origin::Given(balance)) => {
                Arc::make_mut(balance).drop_transient();
                ((balance.classes[0].len() < states).then_some(Event::Classified), Stage::Isolate(states))
            }
            (Stage::Isolate(end), Origin::Given(balance)) => match balance.next_to_isolate(end) {
                Some(state) => {
                    let stay = Arc::make_mut(balance).isolate(state);
                    (Some(Event::Isolated(state, stay)), Stage::Isolate(state))
                }
                None => (None, Stage::Normalise(0)),
            },
            (Stage::Normalise(class), Origin::Given(balance)) if class < balance.classes.len() => {
                Arc::make_mut(balance).normalise(class);
                (Some(Event::Normalised(class)), Stage::Normalise(class + 1))
            }
            (Stage::Balance | Stage::Classify | Stage::Isolate(_) | Stage::Normalise(_), _) => {
                (None, Stage::Measure)
            }
            (Stage::Measure, _) if self.measured == states => (Some(Event::Averaged), Stage::Compare),
            (Stage::Measure, _) => {
                let state = self.measured;
                self.sum += self.term(state);
                self.measured += 1;
                (Some(Event::Measured(state)), Stage::Measure)
            }
            (Stage::Compare, _) => (Some(Event::Compared), Stage::Done),
            (Stage::Done, _) => return Ok(None),
        };
        self.stage = next;
        if event.is_some() { Ok(event) } else { self.step() }
    }

    fn footprint(&self) -> usize {
        self.balance().map_or(0, |_| self.chain.len().pow(2) * size_of::<RBig>())
    }
}

impl Markov {
    pub fn of_chain(chain: Chain) -> Self {
        Self::new(Origin::Given(Arc::new(Balance::of(&chain))), chain)
    }

    pub fn of_message(chain: Chain, message: Message, memoryless_entropy: f64) -> Self {
        Self::new(Origin::Counted(message, memoryless_entropy), chain)
    }

    fn new(origin: Origin, chain: Chain) -> Self {
        Self { chain: Arc::new(chain), origin, measured: 0, sum: 0.0, stage: Stage::List }
    }

    pub fn balance(&self) -> Option<&Balance> {
        if let Origin::Given(balance) = &self.origin { Some(balance) } else { None }
    }

    pub fn message(&self) -> Option<&Message> {
        if let Origin::Counted(message, _) = &self.origin { Some(message) } else { None }
    }

    /// How many were counted.
    pub fn windows(&self) -> usize {
        self.message().map_or(0, |message| message.len() - self.chain.context)
    }

    /// The share of the time spent in a state. Of several stationary distributions, it is the first's.
    pub fn share(&self, state: usize) -> RBig {
        match self.balance() {
            Some(balance) => balance.share(0, state),
            None => number::ratio(self.chain.count(self.chain.transitions(state)), self.windows()),
        }
    }

    /// What a state adds to the entropy.
    pub fn term(&self, state: usize) -> f64 {
        let share = match self.balance() {
            Some(_) => number::to_f64(&self.share(state)),
            None => self.chain.count(self.chain.transitions(state)) as f64 / self.windows() as f64,
        };
        share * self.chain.entropy(state)
    }

    /// The entropy of a chain that stays in one closed class.
    pub fn entropy_within(&self, balance: &Balance, class: usize) -> f64 {
        let term = |&state: &usize| number::to_f64(&balance.share(class, state)) * self.chain.entropy(state);
        balance.classes[class].iter().map(term).sum()
    }

    /// The entropy of a symbol when nothing is known of the ones before it.
    pub fn memoryless_entropy(&self) -> f64 {
        if let Origin::Counted(_, entropy) = self.origin {
            return entropy;
        }
        let (chain, mut shares) = (&self.chain, vec![0.0; self.chain.alphabet.len()]);
        for state in 0..chain.len() {
            let share = number::to_f64(&self.share(state));
            chain
                .transitions(state)
                .for_each(|each| shares[chain.symbol(each).index()] += share * chain.weight(each));
        }
        windows::entropy(shares.into_iter())
    }
}
