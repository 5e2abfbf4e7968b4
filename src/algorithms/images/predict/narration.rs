//! Prediction's sentences.

use super::encode::Event;
use super::rule::{Edge, Guess, Predictor, Residuals};
use super::scene::{View, Working};
use crate::model::number;
use crate::scene::{Text, ToText, text, words};

impl Predictor {
    pub fn formula(self) -> &'static str {
        match self {
            Self::Left => "a",
            Self::Up => "b",
            Self::Corner => "c",
            Self::Plane => "a + b − c",
            Self::Five => "a + ⌊(b − c)/2⌋",
            Self::Six => "b + ⌊(a − c)/2⌋",
            Self::Average => "⌊(a + b)/2⌋",
            Self::Paeth => "whichever of a, b and c is nearest a + b − c",
            Self::Median => "the median of a, b and a + b − c",
        }
    }

    /// Whether it looks at a, at b and at c.
    pub fn uses(self) -> [bool; 3] {
        match self {
            Self::Left => [true, false, false],
            Self::Up => [false, true, false],
            Self::Corner => [false, false, true],
            Self::Average => [true, true, false],
            Self::Plane | Self::Five | Self::Six | Self::Paeth | Self::Median => [true; 3],
        }
    }
}

/// A number that follows a sign.
fn term(value: i32) -> Text {
    if value < 0 { text!("({})", value) } else { value.to_text() }
}

impl View<'_> {
    pub fn narrate(self, event: Event) -> Text {
        match event {
            Event::Introduced => self.introduction(),
            Event::Predicted(place) => {
                let working = self.working(place);
                let outcome =
                    if self.is_decoding() { self.restoring(working) } else { self.sending(working) };
                text!("{}{} {}", self.at_edge(place), prediction(working.guess), outcome)
            }
            Event::Finished => self.conclusion(),
        }
    }

    fn introduction(self) -> Text {
        let task = match self.is_decoding() {
            true => "is its prediction plus its residual",
            false => "is sent less its prediction",
        };
        text!(
            "Each of the {} × {} pixels {}. With a to its left, b above and c above left, the prediction is {} ({}).",
            self.width,
            self.height(),
            task,
            self.rule.predictor.formula(),
            self.rule.predictor
        )
    }

    /// What the edge does to this pixel's prediction, if anything.
    fn at_edge(self, place: usize) -> Text {
        let (is_top, is_left) = (place < self.width, place.is_multiple_of(self.width));
        let neighbours = ["a", "b", "c"].into_iter().zip([is_left, is_top, is_left || is_top]);
        let missing =
            neighbours.zip(self.rule.predictor.uses()).filter(|&((_, is_out), is_used)| is_out && is_used);
        let missing: Vec<&str> = missing.map(|((name, _), _)| name).collect();
        let edge = self.rule.edge;
        match (edge, is_top, is_left) {
            (Edge::Jpeg, true, true) => text!("The first pixel has no neighbours ({}). ", edge),
            (Edge::Plain, true, true) => text!("Left of the first pixel, a is taken as 0 ({}). ", edge),
            (Edge::Jpeg | Edge::Plain, true, false) => text!("The first row has only a ({}). ", edge),
            (Edge::Jpeg | Edge::Plain, false, true) => text!("The first column has only b ({}). ", edge),
            (Edge::Zero, ..) if !missing.is_empty() => {
                let verb = if missing.len() == 1 { "is" } else { "are" };
                text!("Outside the grid, {} {} 0 ({}). ", words::and_list(missing), verb, edge)
            }
            _ => Text::default(),
        }
    }

    fn sending(self, Working { pixel, guess, difference, residual }: Working) -> Text {
        let sum = text!("{} − {} = {}", pixel, term(guess.value), difference);
        match self.rule.residuals {
            Residuals::Wrapped if residual != difference => text!(
                "The pixel is {}, and {}. Modulo {} that is {}, so send {}.",
                pixel,
                sum,
                self.rule.modulus(),
                residual,
                residual
            ),
            Residuals::Signed | Residuals::Wrapped => text!("The pixel is {}, so send {}.", pixel, sum),
            Residuals::Folded => text!(
                "The pixel is {}, and {}. Send that folded: 2 × {}{} = {}.",
                pixel,
                sum,
                difference.abs(),
                (difference < 0).then_some(" − 1"),
                residual
            ),
        }
    }

    fn restoring(self, Working { pixel, guess, difference, residual }: Working) -> Text {
        let sum = |added: i32| text!("{} + {} = {}", guess.value, term(added), guess.value + added);
        match self.rule.residuals {
            Residuals::Wrapped if residual != difference => text!(
                "The residual is {}, and {}. Modulo {}, the pixel is {}.",
                residual,
                sum(residual),
                self.rule.modulus(),
                pixel
            ),
            Residuals::Signed | Residuals::Wrapped => {
                text!("The residual is {}, so the pixel is {}.", residual, sum(residual))
            }
            Residuals::Folded => {
                text!(
                    "The residual {} unfolds to {}, so the pixel is {}.",
                    residual,
                    difference,
                    sum(difference)
                )
            }
        }
    }

    fn conclusion(self) -> Text {
        let [before, after] =
            [self.values.entropy(), self.entropy()].map(|entropy| number::rounded(entropy, 3));
        if self.is_decoding() {
            return text!(
                "The grid of {} × {} pixels is restored exactly, since each prediction used only pixels that were restored before it.",
                self.width,
                self.height()
            );
        }
        let verdict = match self.entropy() < self.values.entropy() && before != after {
            true => "Nothing is saved yet, but a coder that follows (--then) can spend less on them.",
            false => "So this prediction does not help a coder that follows.",
        };
        text!(
            "The residuals have an entropy of {} a pixel, where the pixels have {}. {}",
            words::bits(after),
            before,
            verdict
        )
    }
}

fn prediction(Guess { a, b, c, predictor, value }: Guess) -> Text {
    let Some(predictor) = predictor else { return text!("Predict the middle of the scale, {}.", value) };
    let plane = text!("a + b − c = {} + {} − {} = {}", a, b, c, a + b - c);
    let formula = predictor.formula();
    match predictor {
        Predictor::Left | Predictor::Up | Predictor::Corner => text!("Predict {} = {}.", formula, value),
        Predictor::Plane => text!("Predict {}.", plane),
        Predictor::Five => text!("Predict {} = {} + ⌊{}/2⌋ = {}.", formula, a, b - c, value),
        Predictor::Six => text!("Predict {} = {} + ⌊{}/2⌋ = {}.", formula, b, a - c, value),
        Predictor::Average => text!("Predict {} = ⌊({} + {})/2⌋ = {}.", formula, a, b, value),
        Predictor::Paeth => {
            let nearest = [("a", a), ("b", b)].into_iter().find(|&(_, near)| near == value);
            text!(
                "Predict the neighbour nearest {}, which is {} = {}.",
                plane,
                nearest.map_or("c", |(name, _)| name),
                value
            )
        }
        Predictor::Median => {
            text!(
                "Predict the median of a = {}, b = {} and a + b − c = {}, which is {}.",
                a,
                b,
                a + b - c,
                value
            )
        }
    }
}
