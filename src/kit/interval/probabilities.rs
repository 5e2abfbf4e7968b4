//! Judging an answer that lists an adaptive model's probabilities.

use dashu_ratio::RBig;

use super::encode::Encoder;
use super::{Described, Numerals, probabilities};
use crate::input::Figure;
use crate::model::{limits, number};
use crate::scene::text;
use crate::trace::Judgement;

fn is(figure: &Figure, probability: &RBig) -> bool {
    figure.is_exactly_or_rounds(probability, 2)
}

impl<M: Described, R: Numerals> Encoder<M, R> {
    /// There may be one for each symbol or for each narrowing, with or without those of 1, or only their product.
    pub(super) fn judge_probabilities(&self, figures: &[Figure]) -> Option<Judgement> {
        let view = self.view();
        if !M::IS_ADAPTIVE || self.history.symbols() > limits::EXACT_SYMBOLS {
            return None;
        }
        let by_symbol: Vec<RBig> = probabilities(view.parts()).collect();
        let by_part: Vec<RBig> = view.parts().map(|part| part.probability()).collect();
        let product: RBig = by_symbol.iter().fold(RBig::ONE, |product, factor| product * factor);
        let places = (-number::to_f64(&product).log10()).clamp(0.0, 400.0) as usize + 2;
        let mut factors: Vec<&Figure> = figures.iter().filter(|figure| !figure.value.is_one()).collect();
        let has_product = factors.last().is_some_and(|last| last.is_exactly_or_rounds(&product, places));
        let lists = |factors: &[&Figure], own: &[RBig]| {
            let own = || own.iter().filter(|probability| !probability.is_one());
            own().count() == factors.len() && factors.iter().zip(own()).all(|(figure, own)| is(figure, own))
        };
        let is_right = |factors: &[&Figure]| lists(factors, &by_symbol) || lists(factors, &by_part);
        if !factors.is_empty() && is_right(&factors) {
            return Some(Judgement::Same);
        }
        if has_product && factors.pop().is_some() && (figures.len() == 1 || is_right(&factors)) {
            return Some(Judgement::Same);
        }
        // Three numbers may be an interval and a code. Of more, half must be right for the list to be this one.
        let wrong =
            || figures.iter().zip(&by_symbol).enumerate().filter(|(_, (figure, own))| !is(figure, own));
        let is_meant =
            figures.len() == by_symbol.len() && figures.len() > 3 && 2 * wrong().count() <= figures.len();
        let (place, (figure, own)) = wrong().next().filter(|_| is_meant)?;
        let reason = text!(
            "The probability of symbol {} should be {}, not {}.",
            place + 1,
            number::exact(own),
            figure.written
        );
        Some(Judgement::Wrong { reason, position: Some(place + 1) })
    }
}
