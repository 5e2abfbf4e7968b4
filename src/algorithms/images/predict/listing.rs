//! The pseudocode of prediction.

use super::encode::Event;
use super::rule::{Predictor, Residuals};
use super::scene::{View, Working};
use crate::kit::variables::variable;
use crate::scene::Pane;

impl<'a> View<'a> {
    pub fn listing(self, event: Event) -> Pane<'a> {
        let predict = match self.rule.predictor {
            Predictor::Left => "  p = a",
            Predictor::Up => "  p = b",
            Predictor::Corner => "  p = c",
            Predictor::Plane => "  p = a + b − c",
            Predictor::Five => "  p = a + ⌊(b − c)/2⌋",
            Predictor::Six => "  p = b + ⌊(a − c)/2⌋",
            Predictor::Average => "  p = ⌊(a + b)/2⌋",
            Predictor::Paeth => "  p = a, b or c: nearest a+b−c",
            Predictor::Median => "  p = median(a, b, a + b − c)",
        };
        let (first, last) = match (self.is_decoding(), self.rule.residuals) {
            (false, Residuals::Signed) => ("for each pixel x, row by row:", "  send r = x − p"),
            (false, Residuals::Wrapped) => ("for each pixel x, row by row:", "  send r = (x − p) mod levels"),
            (false, Residuals::Folded) => ("for each pixel x, row by row:", "  send r = fold(x − p)"),
            (true, Residuals::Signed) => ("for each residual r:", "  output x = p + r"),
            (true, Residuals::Wrapped) => ("for each residual r:", "  output x = (p + r) mod levels"),
            (true, Residuals::Folded) => ("for each residual r:", "  output x = p + unfold(r)"),
        };
        let (line, working) = match event {
            Event::Introduced => (Some(0), None),
            Event::Predicted(place) => (Some(3), Some(self.working(place))),
            Event::Finished => (None, None),
        };
        let value = |name, of: fn(Working) -> i32| variable(name, working.map(of));
        let is_wrapped = self.rule.residuals == Residuals::Wrapped;
        Pane::listing(&[first, "  a, b, c = left, above, corner", predict, last], line)
            .with_values([
                value("a", |working| working.guess.a),
                value("b", |working| working.guess.b),
                value("c", |working| working.guess.c),
                value("p", |working| working.guess.value),
                value("x", |working| working.pixel),
                value("r", |working| working.residual),
            ])
            .with_values(is_wrapped.then(|| variable("levels", Some(self.rule.modulus()))))
    }
}
