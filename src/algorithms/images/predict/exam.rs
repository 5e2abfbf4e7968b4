//! Questions about prediction.

use super::decode::Decoder;
use super::encode::{Encoder, Event};
use super::rule::{Residuals, place_name};
use super::scene::View;
use crate::input::parse_integers;
use crate::input::shape::{Field, Shape};
use crate::kit::questions::ask;
use crate::model::Token;
use crate::scene::{Text, text};
use crate::trace::{Answer, AnswerList, Examine, Form, Judgement, Question};

fn ask_number<'a>(prompt: Text, hint: Text, wanted: i32) -> Question<'a> {
    let read = |typed: &str| parse_integers::<i32>(typed).ok().filter(|numbers| numbers.len() == 1);
    let form = Form::new(text!("Give one whole number."), move |typed| read(typed).is_some());
    ask(prompt, hint).judged(form, wanted.to_string(), move |typed| read(typed) == Some(vec![wanted]))
}

fn list(noun: &'static str, numbers: impl Iterator<Item = i32>) -> AnswerList {
    let shape = Shape::list_of(noun, "row by row, like 10 2 2; 1 0 0", Field::Integer);
    AnswerList::new(shape, numbers.map(|number| Token::Number(number.into())))
}

/// Rows of two in brackets look like pairs, and so need a shape of their own.
fn as_pairs(list: &AnswerList, width: usize) -> Option<AnswerList> {
    let shape = Shape::new("row", "like (10,2) (1,0)", vec![vec![Field::Integer; 2]]);
    (width == 2).then(|| AnswerList::new(shape, list.items.chunks(2).map(|row| Token::Tuple(row.into()))))
}

impl View<'_> {
    fn hint(self, place: usize) -> Text {
        let predict = match self.working(place).guess.predictor {
            Some(predictor) => {
                text!("Predict {}, with a to the left, b above and c above left", predictor.formula())
            }
            None => text!("Predict the middle of the scale"),
        };
        let modulus = self.rule.modulus();
        let then = match (self.is_decoding(), self.rule.residuals) {
            (false, Residuals::Signed) => text!("Take that from the pixel"),
            (false, Residuals::Wrapped) => text!("Take that from the pixel, modulo {}", modulus),
            (false, Residuals::Folded) => {
                text!("Take that from the pixel, and write 0, -1, 1, -2 as 0, 1, 2, 3")
            }
            (true, Residuals::Signed) => text!("Add the residual"),
            (true, Residuals::Wrapped) => text!("Add the residual, modulo {}", modulus),
            (true, Residuals::Folded) => text!("Add the residual, where 0, 1, 2, 3 stand for 0, -1, 1, -2"),
        };
        text!("{}. {}.", predict, then)
    }
}

impl Examine for Encoder {
    fn questions(&self, event: &Event) -> Vec<Question<'_>> {
        let (Event::Predicted(place), view) = (*event, self.view()) else { return Vec::new() };
        let working = view.working(place);
        let prompt = text!(
            "The pixel in {} is {}. Which residual is sent?",
            place_name(place, view.width),
            working.pixel
        );
        vec![ask_number(prompt, view.hint(place), working.residual)]
    }

    fn progress(&self) -> usize {
        self.done
    }

    fn answer_lists(&self) -> Vec<AnswerList> {
        let predictions = (0..self.done).map(|place| self.view().working(place).guess.value);
        let remark = text!("These are the predictions, from which the residuals follow.");
        let residuals = list("residual", self.residuals());
        let pairs = as_pairs(&residuals, self.grid.width);
        let predictions = list("prediction", predictions).of_working().right_because(remark);
        [Some(residuals), pairs, Some(predictions)].into_iter().flatten().collect()
    }

    fn judge(&self, answer: &Answer) -> Option<Judgement> {
        let Answer::Tokens(tokens) = answer else { return None };
        let difference = |place| self.view().working(place).difference;
        let turned = (0..self.done).map(|place| self.rule.residual(-difference(place)));
        let first_wrong = turned.clone().zip(self.residuals()).position(|(turned, own)| turned != own)?;
        turned.map(|residual| Token::Number(residual.into())).eq(tokens.iter().cloned()).then(|| {
            Judgement::Wrong {
                reason: text!(
                    "Every difference has the opposite sign. A residual is the pixel minus its prediction."
                ),
                position: Some(first_wrong + 1),
            }
        })
    }
}

impl Examine for Decoder {
    fn questions(&self, event: &Event) -> Vec<Question<'_>> {
        let (Event::Predicted(place), view) = (*event, self.view()) else { return Vec::new() };
        let working = view.working(place);
        let prompt = text!(
            "The residual in {} is {}. What is the pixel?",
            place_name(place, view.width),
            working.residual
        );
        vec![ask_number(prompt, view.hint(place), working.pixel)]
    }

    fn progress(&self) -> usize {
        self.pixels.len()
    }

    fn answer_lists(&self) -> Vec<AnswerList> {
        let pixels = list("pixel", self.pixels.iter().map(|&pixel| pixel.into()));
        let pairs = as_pairs(&pixels, self.width);
        [pixels].into_iter().chain(pairs).collect()
    }
}
