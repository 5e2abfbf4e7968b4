//! Questions about a Markov source.

use std::f64::consts::{LN_2, LOG10_2};

use super::measure::{Event, Markov};
use crate::input::Figure;
use crate::kit::questions::ask;
use crate::model::number;
use crate::scene::{Fact, Key, Value, text};
use crate::trace::{Answer, Examine, Judgement, Question, Slip};

impl Examine for Markov {
    fn questions(&self, event: &Event) -> Vec<Question<'_>> {
        Vec::from_iter(match (event, self.balance()) {
            (Event::Normalised(class), Some(balance)) => {
                let states = &balance.classes[*class];
                let within = (balance.classes.len() > 1).then(|| text!(" within {}", self.set_of(states)));
                let prompt =
                    text!("What is the stationary probability π({}){}?", self.label(states[0]), within);
                let hint = text!("Write every π as a multiple of this one. They add up to 1.");
                Some(ask(prompt, hint).numbers(vec![balance.share(*class, states[0])], 2))
            }
            (Event::Measured(state), _) => {
                let prompt = text!("What is the entropy of the symbol after {}?", self.label(*state));
                let hint = text!("Add up p·log₂(1/p) over what can follow it. Two decimal places will do.");
                Some(ask(prompt, hint).measure(self.chain.entropy(*state)))
            }
            (Event::Averaged, _) => {
                let hint = text!("Weight each state's entropy by its share, and add up.");
                Some(
                    ask(text!("What is the source's entropy H, in bits per symbol?"), hint).measure(self.sum),
                )
            }
            (Event::Compared, _) => {
                let hint = text!("Use only how common each symbol is overall.");
                let prompt = text!("What would the entropy be if the symbols were independent?");
                Some(ask(prompt, hint).measure(self.memoryless_entropy()))
            }
            _ => None,
        })
    }

    fn other_totals(&self) -> Vec<Fact> {
        let Some(balance) = self.balance() else { return Vec::new() };
        let entropy = |class| Value::Measure(self.entropy_within(balance, class));
        let fact = |class| {
            Fact::standard(Key::Entropy, "entropy within another closed class", entropy(class), "bits/symbol")
        };
        let joint = (self.chain.context == 1).then(|| {
            let both = Value::Measure(self.memoryless_entropy() + self.sum);
            Fact::new("joint_entropy", "joint entropy of two neighbours", both, "bits")
                .also_called(&["joint", "h(x,", "h(x1,", "h(xy)"])
        });
        (1..balance.classes.len()).map(fact).chain(joint).collect()
    }

    /// A row of figures in the states' order: their shares or their entropies, and perhaps the totals after them.
    fn judge(&self, answer: &Answer) -> Option<Judgement> {
        let (Answer::Figures(figures), states @ 2..) = (answer, self.chain.len()) else { return None };
        let (row, rest) = figures.split_at_checked(states)?;
        let is_total =
            |figure: &Figure| figure.is_near(self.sum) || figure.is_near(self.memoryless_entropy());
        let are = |own: &dyn Fn(usize) -> f64| {
            row.iter().enumerate().all(|(state, figure)| figure.is_near(own(state)))
        };
        let shares: Vec<f64> = row.iter().map(|figure| number::to_f64(&figure.value)).collect();
        let is_distribution = (shares.iter().sum::<f64>() - 1.0).abs() < 0.011;
        if !rest.iter().all(is_total) {
            None
        } else if are(&|state| number::to_f64(&self.share(state))) {
            Some(Judgement::Valid(text!("These are the shares of the time spent in each state.")))
        } else if are(&|state| self.chain.entropy(state)) {
            Some(Judgement::Valid(text!("These are the states' entropies.")))
        } else if is_distribution && !row.iter().all(is_total) {
            let balance = self.balance()?;
            // Any mixture of the classes' distributions is stationary.
            let mixed = |state: usize| {
                balance.class_of(state).map_or(0.0, |class| {
                    let weight: f64 = balance.classes[class].iter().map(|&member| shares[member]).sum();
                    weight * number::to_f64(&balance.share(class, state))
                })
            };
            Some(match (0..states).find(|&state| !row[state].is_near(mixed(state))) {
                None => Judgement::Valid(text!("That distribution is stationary too.")),
                Some(state) => Judgement::Wrong {
                    reason: text!(
                        "π({}) should be {}, not {}.",
                        self.label(state),
                        self.shown_share(state),
                        row[state].written
                    ),
                    position: None,
                },
            })
        } else {
            None
        }
    }

    fn slips(&self, answer: &Answer) -> Vec<Slip> {
        let Answer::Total(Key::Entropy, is) = answer else { return Vec::new() };
        if is(self.memoryless_entropy()) {
            return Vec::new();
        }
        let sum: f64 = (0..self.chain.len()).map(|state| self.chain.entropy(state)).sum();
        let slips = [
            Slip::LogBase.when(is(self.sum * LN_2) || is(self.sum * LOG10_2)),
            Slip::Unweighted.when(is(sum) || is(sum / self.chain.len() as f64)),
        ];
        slips.into_iter().flatten().collect()
    }

    fn is_place_of(&self, event: &Event, _slip: Slip) -> bool {
        matches!(event, Event::Measured(_))
    }
}
