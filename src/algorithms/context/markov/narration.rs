//! The sentences for the steps of measuring a Markov source.

use dashu_ratio::RBig;

use super::balance::Balance;
use super::measure::{Event, Markov};
use crate::kit::measuring::rounded;
use crate::model::{Symbol, number};
use crate::scene::{Text, ToText, text, words};

impl Markov {
    pub(super) fn label(&self, state: usize) -> Text {
        self.past_label(self.chain.past(state))
    }

    pub(super) fn past_label(&self, past: Vec<Symbol>) -> Text {
        if past.is_empty() { text!("∅") } else { words::phrase(&self.chain.alphabet, past, usize::MAX) }
    }

    pub(super) fn shown_probability(&self, state: usize, transition: usize) -> String {
        self.chain.show(&self.chain.probability(state, transition))
    }

    /// The right side of a state's equation.
    pub(super) fn right_side(&self, factors: &[RBig]) -> Text {
        let term = |(from, factor): (usize, &RBig)| {
            text!(
                "{}π({})",
                (!factor.is_one()).then(|| text!("{}·", self.chain.show(factor))),
                self.label(from)
            )
        };
        let terms = factors.iter().enumerate().filter(|(_, factor)| !factor.is_zero());
        let terms: Vec<Text> = terms.map(term).collect();
        if terms.is_empty() { text!("0") } else { words::series(terms.iter(), " + ") }
    }

    pub(super) fn set_of(&self, states: &[usize]) -> Text {
        text!("{}{}{}", '{', words::series(states.iter().map(|&state| self.label(state)), ", "), '}')
    }

    pub(super) fn narration(&self, event: &Event) -> Text {
        match (event, self.balance()) {
            (Event::Balanced, Some(balance)) => text!(
                "Let π be the share of the time spent in each state. One more step must leave it as it is, so each state's π equals what flows into it: π({}) = {}.",
                self.label(0),
                self.right_side(&balance.equations[0])
            ),
            (Event::Classified, Some(balance)) => self.classified(balance),
            (Event::Isolated(state, stay), Some(balance)) => {
                let name = self.label(*state);
                let how = match stay.is_zero() {
                    true => text!("The equation of {} already has π({}) on the left only", name, name),
                    false => text!(
                        "In the equation of {}, take {}·π({}) to the left and divide by {}",
                        name,
                        self.chain.show(stay),
                        name,
                        self.chain.show(&(RBig::ONE - stay))
                    ),
                };
                text!(
                    "{}: π({}) = {}. Put that into the other equations.",
                    how,
                    name,
                    self.right_side(&balance.equations[*state])
                )
            }
            (Event::Normalised(class), Some(balance)) => self.normalised(balance, *class),
            (Event::Measured(state), _) => self.measured(*state),
            (Event::Averaged, _) => self.averaged(),
            (Event::Compared, _) => self.compared(),
            _ => self.listed(),
        }
    }

    fn listed(&self) -> Text {
        let chain = &self.chain;
        let transition = chain.transitions(0).last().expect("every state has a transition");
        let (from, to) = (self.label(0), words::symbol(&chain.alphabet, chain.symbol(transition)));
        let (states, p) = (number::counted(chain.len(), "state"), self.shown_probability(0, transition));
        let memory = match chain.context {
            1 => "the last symbol".into(),
            context => format!("the last {context} symbols"),
        };
        match self.message() {
            None => text!(
                "The next symbol depends only on {}, which makes {}. After {}, for example, {} comes with probability P({}|{}) = {}.",
                memory,
                states,
                from,
                to,
                to,
                from,
                p
            ),
            Some(_) if chain.context == 0 => text!(
                "With a context of 0 nothing is remembered, so there is one state, ∅. Count what follows it, which is the whole message of {}.",
                number::counted(self.windows(), "symbol")
            ),
            Some(_) => text!(
                "The state is {} (--context), so count the {} of {} symbols. They begin with {}. Something follows {} {}, and it is {} {}, so P({}|{}) = {}.",
                memory,
                number::counted(self.windows(), "window"),
                chain.context + 1,
                states,
                from,
                words::times(chain.count(chain.transitions(0))),
                to,
                words::times(chain.count(transition..transition + 1)),
                to,
                from,
                p
            ),
        }
    }

    fn classified(&self, balance: &Balance) -> Text {
        let transient = balance.transient();
        let left = (!transient.is_empty()).then(|| {
            let names = words::and_list(transient.iter().map(|&state| self.label(state)));
            text!("Sooner or later the chain leaves {} for good, so π is 0 there. ", names)
        });
        let classes = words::and_list(balance.classes.iter().map(|class| self.set_of(class)));
        match balance.classes.len() {
            1 => text!("{}It never leaves {}.", left, classes),
            _ => text!(
                "{}There is more than one stationary distribution, since the chain never leaves any of {}. Each set has its own, and any mixture of those is stationary too.",
                left,
                classes
            ),
        }
    }

    fn normalised(&self, balance: &Balance, class: usize) -> Text {
        let (states, show) = (&balance.classes[class], |value: &RBig| self.chain.show(value));
        let (first, within) = (
            self.label(states[0]),
            (balance.classes.len() > 1).then(|| text!(" within {}", self.set_of(states))),
        );
        if states.len() == 1 {
            return text!("Once in {} the chain stays there, so{} π({}) = 1.", first, within, first);
        }
        let factors =
            words::series(states.iter().map(|&state| show(&balance.equations[state][states[0]])), " + ");
        let share =
            |&state: &usize| text!("π({}) = {}", self.label(state), show(&balance.share(class, state)));
        text!(
            "The equation of {} now says nothing, but the shares{} must add up to 1: π({})·({}) = 1. So {}.",
            first,
            within,
            first,
            factors,
            words::and_list(states.iter().map(share))
        )
    }

    fn measured(&self, state: usize) -> Text {
        let (chain, name) = (&self.chain, self.label(state));
        let (transitions, entropy) = (chain.transitions(state), rounded(chain.entropy(state)));
        let term = |transition| {
            let p = chain.probability(state, transition);
            let information = number::log2(p.denominator()) - number::log2(&number::numerator(&p));
            text!("{}×{}", chain.show(&p), number::rounded(information, 3))
        };
        let own = match transitions.len() {
            1 => text!(
                "The symbol after {} is always {}, which tells nothing new: H({}) = 0",
                name,
                words::symbol(&chain.alphabet, chain.symbol(transitions.start)),
                name
            ),
            2..=4 => text!(
                "After {}, the next symbol has the entropy H({}) = {} = {}",
                name,
                name,
                words::series(transitions.map(term), " + "),
                words::bits(&entropy)
            ),
            count => text!(
                "After {} can come {} symbols, with the entropy H({}) = {}",
                name,
                count,
                name,
                words::bits(&entropy)
            ),
        };
        let share = self.shown_share(state);
        text!(
            "{}. The state's share{} is {}, so it adds {} × {} = {}.",
            own,
            self.balance()
                .filter(|balance| balance.classes.len() > 1)
                .map(|balance| text!(", for a start in {},", self.set_of(&balance.classes[0]))),
            share,
            share,
            entropy,
            rounded(self.term(state))
        )
    }

    /// A counted share stays over the number of windows, which is how it is found on paper.
    pub(super) fn shown_share(&self, state: usize) -> String {
        match self.windows() {
            windows @ 1..10_000 => format!("{}/{windows}", self.chain.count(self.chain.transitions(state))),
            _ => self.chain.show(&self.share(state)),
        }
    }

    fn averaged(&self) -> Text {
        let terms = words::series((0..self.chain.len()).map(|state| rounded(self.term(state))), " + ");
        let terms = (self.chain.len() > 1).then(|| text!("{} = ", terms));
        let start = self.balance().filter(|balance| balance.classes.len() > 1).map(|balance| {
            let other = |class| {
                text!(
                    "{} in {}",
                    rounded(self.entropy_within(balance, class)),
                    self.set_of(&balance.classes[class])
                )
            };
            text!(
                " That is for a start in {}; it is {}.",
                self.set_of(&balance.classes[0]),
                words::and_list((1..balance.classes.len()).map(other))
            )
        });
        text!(
            "The entropy is the sum of the terms: H = {}{} per symbol.{}",
            terms,
            words::bits(rounded(self.sum)),
            start
        )
    }

    fn compared(&self) -> Text {
        let (plain, gain) = (self.memoryless_entropy(), self.memoryless_entropy() - self.sum);
        let verdict = match gain {
            _ if gain.abs() < 1e-9 => {
                text!("That is the same as H, so the state tells nothing about the next symbol.")
            }
            ..0.0 => text!(
                "H is {} more, only because no window ends in the message's first symbols.",
                rounded(-gain)
            ),
            _ => text!(
                "Knowing the state saves {} − {} = {} of that.",
                rounded(plain),
                rounded(self.sum),
                rounded(gain)
            ),
        };
        let is_sparse =
            self.message().is_some() && self.chain.context > 0 && self.windows() < 10 * self.chain.len();
        text!(
            "A coder that ignores the state sees only how common each symbol is, which gives {} per symbol. {}{}",
            words::bits(rounded(plain)),
            verdict,
            is_sparse.then(|| " With so few windows for each state, H says little about other messages.".to_text())
        )
    }
}
