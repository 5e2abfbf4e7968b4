//! Questions about an entropy calculation.

use super::sum::{Entropy, Event};
use crate::kit::questions::ask;
use crate::kit::slips;
use crate::kit::source_view::block_label;
use crate::model::Source;
use crate::scene::{Fact, Key, Value, text};
use crate::trace::{Answer, Examine, Judgement, Question, Slip};

impl Examine for Entropy {
    fn source(&self) -> Option<&Source> {
        Some(&self.source)
    }

    fn other_totals(&self) -> Vec<Fact> {
        let information = self.length().map(|length| Value::Measure(length as f64 * self.entropy()));
        Vec::from_iter(
            information.map(|bits| {
                Fact::standard(Key::MinimumBits, "information in the message, n·H", bits, "bits")
            }),
        )
    }

    fn slips(&self, answer: &Answer) -> Vec<Slip> {
        let Answer::Total(Key::Entropy, is) = answer else { return Vec::new() };
        slips::in_entropy(&self.source, &self.blocks, self.block, is)
    }

    fn is_place_of(&self, event: &Event, slip: Slip) -> bool {
        if slip == Slip::PerBlock { matches!(event, Event::Summed) } else { matches!(event, Event::Added(_)) }
    }

    /// Each symbol's information, as a row of figures.
    fn judge(&self, answer: &Answer) -> Option<Judgement> {
        let Answer::Figures(figures) = answer else { return None };
        let informations = self.source.alphabet.symbols().map(|symbol| self.source.information(symbol));
        let are_right = figures.len() == self.source.len()
            && figures.iter().zip(informations).all(|(figure, own)| figure.is_near(own));
        (are_right && figures.len() > 1)
            .then(|| Judgement::Valid(text!("These are the symbols' informations, log₂(1/p).")))
    }

    fn questions(&self, event: &Event) -> Vec<Question<'_>> {
        Vec::from_iter(match *event {
            Event::Added(block) => {
                let prompt =
                    text!("What does {} add to the sum?", block_label(&self.source, &self.blocking, block));
                Some(
                    ask(prompt, text!("Multiply p by log₂(1/p). Two decimal places will do."))
                        .measure(self.blocks.entropy_term(block)),
                )
            }
            Event::Compared => Some(
                ask(
                    text!("What is the most entropy that so many symbols can have?"),
                    text!("That is when all are equally likely: log₂ M."),
                )
                .measure(self.maximum()),
            ),
            Event::Bounded => self.minimum_bits().map(|bits| {
                ask(
                    text!("How many bits does the whole message need at least?"),
                    text!("Multiply H by the length, and round up."),
                )
                .count(bits)
            }),
            Event::Listed | Event::Extended | Event::Summed | Event::Rated => None,
        })
    }
}
