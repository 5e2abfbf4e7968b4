//! The stationary distribution π: the share of its time that a chain spends in each state. One more step must
//! leave it as it is, so each state has a balance equation, π(j) = Σ π(i)·P(j|i). They are solved by substitution.
//!
//! ```text
//! balance     π(s) = 0.9·π(s) + 0.4·π(r)
//!             π(r) = 0.1·π(s) + 0.6·π(r)
//! isolate r   π(r) = 0.1/(1 − 0.6)·π(s) = 0.25·π(s)
//! sum to 1    π(s)·(1 + 0.25) = 1, so π(s) = 0.8 and π(r) = 0.2
//! ```
//!
//! A closed class is a set of states that all reach each other and no others. Each has a distribution of its own,
//! and a state outside them all is sooner or later left for good.

use std::sync::Arc;

use dashu_ratio::RBig;

use super::chain::Chain;

#[derive(Clone)]
pub struct Balance {
    /// Each state's equation, as the factor of every state's π on its right side.
    pub equations: Vec<Vec<RBig>>,
    /// The same before any was solved.
    pub original: Arc<Vec<Vec<RBig>>>,
    /// The closed classes. The first state of each is the one that the others are expressed in.
    pub classes: Vec<Vec<usize>>,
    /// Each state's π within its own class, once that is known.
    pub shares: Vec<Option<RBig>>,
}

impl Balance {
    pub fn of(chain: &Chain) -> Self {
        let states = chain.len();
        let mut equations = vec![vec![RBig::ZERO; states]; states];
        let mut reaches = vec![vec![false; states]; states];
        for from in 0..states {
            for transition in chain.transitions(from) {
                let to = chain.target(from, transition).expect("every state has a row");
                equations[to][from] = chain.probability(from, transition);
                reaches[from][to] = true;
            }
        }
        for via in 0..states {
            let onward = reaches[via].clone();
            for row in reaches.iter_mut().filter(|row| row[via]) {
                row.iter_mut().zip(&onward).for_each(|(reaches, onward)| *reaches |= onward);
            }
        }
        let class = |first: usize| {
            let reached: Vec<usize> = (0..states).filter(|&state| reaches[first][state]).collect();
            (reached[0] == first && reached.iter().all(|&state| reaches[state][first])).then_some(reached)
        };
        Self {
            original: Arc::new(equations.clone()),
            equations,
            classes: (0..states).filter_map(class).collect(),
            shares: vec![None; states],
        }
    }

    pub fn class_of(&self, state: usize) -> Option<usize> {
        self.classes.iter().position(|class| class.contains(&state))
    }

    /// The states that are in no closed class.
    pub fn transient(&self) -> Vec<usize> {
        (0..self.shares.len()).filter(|&state| self.class_of(state).is_none()).collect()
    }

    pub fn drop_transient(&mut self) {
        for state in self.transient() {
            self.shares[state] = Some(RBig::ZERO);
            self.equations.iter_mut().for_each(|equation| equation[state] = RBig::ZERO);
        }
    }

    /// The last state before `end` that is to be expressed in earlier ones.
    pub fn next_to_isolate(&self, end: usize) -> Option<usize> {
        (0..end).rfind(|state| self.classes.iter().any(|class| class[1..].contains(state)))
    }

    /// Solves a state's equation for its own π, and puts that into all the others. Returns the factor that the
    /// state had on its own right side.
    pub fn isolate(&mut self, state: usize) -> RBig {
        let stay = std::mem::take(&mut self.equations[state][state]);
        let leave = RBig::ONE - &stay;
        self.equations[state].iter_mut().for_each(|factor| *factor /= &leave);
        let solved = self.equations[state].clone();
        for equation in &mut self.equations {
            let times = std::mem::take(&mut equation[state]);
            equation.iter_mut().zip(&solved).for_each(|(factor, part)| *factor += &times * part);
        }
        stay
    }

    /// By now each π of the class is a multiple of the first, and they must add up to 1.
    pub fn normalise(&mut self, class: usize) {
        let class = &self.classes[class];
        let sum = class.iter().fold(RBig::ZERO, |sum, &state| sum + &self.equations[state][class[0]]);
        for &state in class {
            self.shares[state] = Some(&self.equations[state][class[0]] / &sum);
        }
    }

    /// A state's π in the distribution of one class.
    pub fn share(&self, class: usize, state: usize) -> RBig {
        self.shares[state].clone().filter(|_| self.classes[class].contains(&state)).unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kit::invent::Random;
    use crate::model::{Alphabet, Notation, Symbol, number};

    #[test]
    fn one_more_step_leaves_each_distribution_as_it_is() {
        let (mut random, mut with_several) = (Random::new(1), 0);
        for states in (1..7).cycle().take(300) {
            let mut row = |state| {
                let mut row = vec![RBig::ZERO; states];
                let parts = random.between(1, 3);
                (0..parts).for_each(|_| row[random.between(0, states - 1)] += number::ratio(1u8, parts));
                (vec![Symbol::at(state)], (0..states).map(Symbol::at).zip(row).collect())
            };
            let alphabet = Alphabet::of_text((0..states).map(|state| state.to_string()).collect()).unwrap();
            let given = Balance::of(&Chain::given(
                alphabet,
                (0..states).map(&mut row).collect(),
                Notation::Fractions,
            ));
            let (mut solved, mut end) = (given.clone(), states);
            solved.drop_transient();
            while let Some(state) = solved.next_to_isolate(end) {
                solved.isolate(state);
                end = state;
            }
            with_several += usize::from(solved.classes.len() > 1);
            for class in 0..solved.classes.len() {
                solved.normalise(class);
                let times = |factors: &[RBig]| {
                    (0..states)
                        .fold(RBig::ZERO, |sum, state| sum + &factors[state] * solved.share(class, state))
                };
                assert_eq!(times(&vec![RBig::ONE; states]), RBig::ONE);
                (0..states)
                    .for_each(|state| assert_eq!(times(&given.equations[state]), solved.share(class, state)));
            }
        }
        assert!(with_several > 10);
    }
}
