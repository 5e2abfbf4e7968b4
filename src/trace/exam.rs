//! What an algorithm offers a student: questions about its steps, and a judgement of an answer.

use std::sync::Arc;

use super::{Explain, Link, Slip};
use crate::input::Figure;
use crate::input::shape::{self, Field, Followed, Shape};
use crate::model::{Alphabet, Digits, Message, Source, Token, number};
use crate::scene::{Fact, Key, Text};

pub trait Examine: Explain {
    /// What to ask before the step is shown. Asked of the state after it.
    fn questions(&self, event: &Self::Event) -> Vec<Question<'_>>;

    /// Whether a step is only working towards the next question, and would give its answer away.
    fn is_lead_up(&self, _event: &Self::Event) -> bool {
        false
    }

    /// How many items have been output: an encoder's tokens, or a decoder's symbols.
    fn progress(&self) -> usize {
        0
    }

    /// The lists that the answer can be given as, the coded form first. Without any but working, the first is the
    /// run's output in the shape that it has. Asked of the last state.
    fn answer_lists(&self) -> Vec<AnswerList> {
        Vec::new()
    }

    /// Totals as other books define or count them. Asked of the last state.
    fn other_totals(&self) -> Vec<Fact> {
        Vec::new()
    }

    /// The probabilities that the run works from, if it has any.
    fn source(&self) -> Option<&Source> {
        None
    }

    /// Judges an answer that is not the run's own, if there is more to say than that it differs.
    /// Asked of the last state.
    fn judge(&self, _answer: &Answer) -> Option<Judgement> {
        None
    }

    /// The slips that give exactly this wrong answer. Asked of the last state.
    fn slips(&self, _answer: &Answer) -> Vec<Slip> {
        Vec::new()
    }

    /// Whether a step is one at which this slip is made. Without any, it is that of the first wrong item.
    fn is_place_of(&self, _event: &Self::Event, _slip: Slip) -> bool {
        false
    }

    /// The runs whose answer a student may give by confusing the methods.
    fn siblings(&self) -> Vec<Link> {
        Vec::new()
    }

    /// Whether a step did something that a student's table of `codewords` does not.
    fn departs_from(&self, _event: &Self::Event, _codewords: &[Digits]) -> bool {
        false
    }
}

/// A student's answer to a whole problem.
pub enum Answer<'a> {
    /// In the order of the run's own table.
    Codewords(&'a [Digits]),
    Digits(&'a Digits),
    Tokens(&'a [Token]),
    /// All the numbers in it, for a coder whose output is a number or an interval.
    Figures(&'a [Figure]),
    /// The whole text, for a coder that has a notation of its own.
    Text(&'a str),
    /// A figure for one of the totals, as a test of whether it agrees with a value.
    Total(Key, &'a dyn Fn(f64) -> bool),
}

/// A right answer as a list of items, in any notation for their shape.
pub struct AnswerList {
    pub shape: Shape,
    pub items: Vec<Token>,
    pub alphabet: Option<Arc<Alphabet>>,
    /// Why it is right too, if it is not the run's own output.
    pub remark: Option<Text>,
    /// Whether the items are bytes in hexadecimal.
    pub is_hex: bool,
    /// Whether it only leads to the coded form, as a dictionary does, and so cannot excuse a wrong one.
    pub is_working: bool,
    /// Whether it is a set, whose items may come in any order.
    pub has_no_order: bool,
}

impl AnswerList {
    pub fn new(shape: Shape, items: impl IntoIterator<Item = Token>) -> Self {
        Self {
            shape,
            items: items.into_iter().collect(),
            alphabet: None,
            remark: None,
            is_hex: false,
            is_working: false,
            has_no_order: false,
        }
    }

    pub fn of_symbols(Message { alphabet, symbols }: &Message) -> Self {
        Self::new(Shape::symbols(), symbols.iter().map(|&symbol| Token::Text(alphabet.name(symbol).into())))
            .over(alphabet)
    }

    pub fn of_bytes(bytes: &[u8]) -> Self {
        let shape = Shape::list_of("byte", "in hexadecimal, like FE AA 00", Field::Phrase);
        Self { is_hex: true, ..Self::new(shape, bytes.iter().map(|&byte| Token::Text(number::hex(&[byte])))) }
    }

    #[must_use]
    pub fn over(self, alphabet: &Arc<Alphabet>) -> Self {
        Self { alphabet: Some(Arc::clone(alphabet)), ..self }
    }

    #[must_use]
    pub fn right_because(self, remark: Text) -> Self {
        Self { remark: Some(remark), ..self }
    }

    #[must_use]
    pub fn of_working(self) -> Self {
        Self { is_working: true, ..self }
    }

    /// Each way to read a text as a list of this shape. If it spells these items, that is the only one.
    pub fn readings(&self, typed: &str) -> Vec<Followed> {
        let mut readings = shape::follow(typed, &self.shape, &self.items, self.alphabet.as_deref());
        for reading in readings.iter_mut().filter(|_| self.has_no_order) {
            reading
                .tokens
                .sort_by_key(|token| self.items.iter().position(|own| own == token).unwrap_or(usize::MAX));
            reading.agreed =
                reading.tokens.iter().zip(&self.items).take_while(|(theirs, own)| theirs == own).count();
        }
        readings
    }

    pub fn is_spelled_by(&self, typed: &str) -> bool {
        self.readings(typed).iter().any(|reading| reading.tokens == self.items)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Judgement {
    Same,
    /// Right, for this reason, though not what the run gives.
    Valid(Text),
    /// `position` is the first wrong item, counted from 1.
    Wrong {
        reason: Text,
        position: Option<usize>,
    },
}

pub struct Question<'a> {
    pub prompt: Text,
    pub hint: Text,
    /// The run's own answer, as it could be typed.
    pub answer: String,
    pub accepts: Box<dyn Fn(&str) -> Reply + 'a>,
    pub form: Form<'a>,
    /// The slip that gives a wrong answer, if one does.
    pub slip_in: Option<SlipFinder<'a>>,
}

/// What any answer to a question looks like, right or wrong. It must say nothing about which is right.
pub struct Form<'a> {
    /// A sentence that asks for this form.
    pub wanted: Text,
    pub fits: Box<dyn Fn(&str) -> bool + 'a>,
}

impl<'a> Form<'a> {
    pub fn new(wanted: Text, fits: impl Fn(&str) -> bool + 'a) -> Self {
        Self { wanted, fits: Box::new(fits) }
    }
}

type SlipFinder<'a> = Box<dyn Fn(&str) -> Option<Slip> + 'a>;

impl<'a> Question<'a> {
    #[must_use]
    pub fn with_slips(self, slip_in: impl Fn(&str) -> Option<Slip> + 'a) -> Self {
        Self { slip_in: Some(Box::new(slip_in)), ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reply {
    Right,
    /// Another side of a tie: right, though the run goes its own way.
    AlsoRight,
    Wrong,
}

impl From<bool> for Reply {
    fn from(is_right: bool) -> Self {
        if is_right { Self::Right } else { Self::Wrong }
    }
}
