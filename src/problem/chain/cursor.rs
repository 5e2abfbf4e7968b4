//! A place in a chain's run. It goes through each stage's own steps, and then takes one more, which says
//! what the stage gave and who takes it.

use std::sync::Arc;

use super::Plan;
use crate::error::{Result, Warnings};
use crate::input::Direction;
use crate::kit::Items;
use crate::model::{Digits, Source, Spelling, Stream, number};
use crate::scene::{Costs, Fact, Key, Pane, Text, text, words};
use crate::trace::{Answer, AnswerList, ChainStage, Cursor, Judgement, Link, Phase, Product, Question};

pub struct Chain {
    plan: Arc<Plan>,
    place: usize,
    /// The steps of the stages that have been left behind.
    steps_before: usize,
    position: Position,
}

enum Position {
    Within(Box<dyn Cursor>),
    After(Arc<End>),
}

/// A finished stage.
pub struct End {
    last: Arc<dyn Cursor>,
    totals: Vec<Fact>,
    /// How many items it gave, and what one is called.
    output: Option<(usize, &'static str)>,
    original_bits: Option<usize>,
    is_one_way: bool,
}

impl End {
    fn new(last: Arc<dyn Cursor>) -> Self {
        let (totals, product) = (last.totals(), last.product());
        let output = product.coded.as_ref().map(|coded| &coded.stream).or(product.message.as_ref());
        let output = output.map(|stream| match stream {
            Stream::Symbols(message) => match message.alphabet.spelling() {
                Spelling::Bytes => (message.len(), "byte"),
                Spelling::Numbers => (message.len(), "number"),
                Spelling::Characters | Spelling::Names => (message.len(), "symbol"),
            },
            Stream::Integers(integers) => (integers.iter().count(), "number"),
            Stream::Tokens(tokens) => (tokens.iter().count(), "token"),
            Stream::Bits(bits) => (bits.len(), Digits::unit(bits.radix())),
        });
        let original_bits = match (&product.coded, &product.message) {
            (Some(coded), _) => Some(coded.original_bits),
            (_, Some(Stream::Symbols(message))) => Some(message.original_bits()),
            _ => Fact::count_of(&totals, Key::OriginalBits),
        };
        let is_one_way = product.is_one_way();
        drop(product);
        Self { last, totals, output, original_bits, is_one_way }
    }

    fn bits(&self) -> Option<usize> {
        Fact::count_of(&self.totals, Key::Bits)
    }

    fn items(&self) -> String {
        self.output.map_or_else(|| "its measures".into(), |(count, noun)| number::counted(count, noun))
    }
}

impl Chain {
    pub(super) fn new(plan: Arc<Plan>, place: usize, first: Box<dyn Cursor>) -> Self {
        Self { plan, place, steps_before: 0, position: Position::Within(first) }
    }

    /// The state of the current stage's own run.
    fn inner(&self) -> &dyn Cursor {
        match &self.position {
            Position::Within(state) => state.as_ref(),
            Position::After(end) => end.last.as_ref(),
        }
    }

    /// The same, only while it is taking its own steps.
    fn working(&self) -> Option<&dyn Cursor> {
        matches!(self.position, Position::Within(_)).then(|| self.inner())
    }

    /// The same, only in the stage that gives the chain's answer.
    fn answering(&self) -> Option<&dyn Cursor> {
        self.plan.after(self.place).is_none().then(|| self.inner())
    }

    /// A stage's end, if this step is past it.
    fn end_of(&self, place: usize) -> Option<&End> {
        let has_ended = match self.plan.direction {
            _ if place == self.place => self.working().is_none(),
            Direction::Encode => place < self.place,
            Direction::Decode => place > self.place,
        };
        self.plan.stages[place].end.get().map(Arc::as_ref).filter(|_| has_ended)
    }

    /// Moves `within` the current stage or, where that has no more steps, takes one step past its end.
    fn go_on(&mut self, within: impl FnOnce(&mut dyn Cursor) -> Result<bool>) -> Result<bool> {
        let plan = &self.plan;
        match &mut self.position {
            Position::Within(state) => {
                if !within(state.as_mut()).map_err(|error| plan.locate(self.place, error))? {
                    let end = plan.stages[self.place]
                        .end
                        .get_or_init(|| Arc::new(End::new(state.duplicate().into())));
                    self.position = Position::After(Arc::clone(end));
                }
            }
            Position::After(end) => {
                let Some(next) = plan.after(self.place) else { return Ok(false) };
                let started =
                    plan.stages[next].first.get_or_init(|| plan.start_stage(next, Some(end.last.as_ref())));
                let first = started.as_ref().map_err(Clone::clone)?.0.duplicate();
                self.steps_before += end.last.number() + 1;
                (self.place, self.position) = (next, Position::Within(first));
            }
        }
        Ok(true)
    }

    /// The size of the coded form, which is the last stage's, and of the message, which is the first's.
    fn sizes(&self) -> (Option<usize>, Option<usize>) {
        (
            self.end_of(self.plan.stages.len() - 1).and_then(End::bits),
            self.end_of(0).and_then(|end| end.original_bits),
        )
    }

    fn handover(&self, end: &End, next: usize) -> Text {
        let (stage, taker) = (&self.plan.stages[self.place], &self.plan.stages[next]);
        let taking = match (self.plan.direction, stage.flow.gives, taker.flow.gives) {
            (Direction::Decode, _, Some(Items::Bits)) => {
                "reads their bits as its coded form, less any zeros that only filled the last byte"
            }
            (Direction::Decode, _, Some(Items::Tokens)) => "reads each as one of its tokens",
            (Direction::Decode, ..) => "takes them as its coded form",
            _ if taker.flow.takes == Some(Items::Integers) => "gives each of them a codeword",
            (_, Some(Items::Bits), _) => "takes them eight at a time, as bytes, with zeros to fill the last",
            (_, Some(Items::Symbols), _) => "takes them as its message",
            _ => "takes each of them as one symbol of its message",
        };
        let (title, next_title) = (stage.problem.algorithm.title, taker.problem.algorithm.title);
        text!(
            "Stage {}, {}, has given {}. Stage {}, {}, {}.",
            self.place + 1,
            title,
            end.items(),
            next + 1,
            next_title,
            taking
        )
    }

    fn conclusion(&self, end: &End) -> Text {
        let all = match self.plan.stages.len() {
            2 => text!("Both stages"),
            stages => text!("All {} stages", stages),
        };
        match (self.plan.direction, self.sizes()) {
            (Direction::Decode, _) => {
                text!("{} are undone, which gives back the message of {}.", all, end.items())
            }
            (_, (Some(bits), Some(original_bits))) => {
                text!("{} together give {}", all, words::size_verdict(bits, original_bits))
            }
            _ => text!("{} are done, and the last has given {}.", all, end.items()),
        }
    }
}

impl Cursor for Chain {
    fn number(&self) -> usize {
        self.steps_before + self.inner().number() + usize::from(self.working().is_none())
    }

    fn advance(&mut self, steps: usize) -> Result<bool> {
        let goal = self.number().saturating_add(steps);
        while self.number() < goal {
            let left = goal - self.number();
            if !self.go_on(|state| state.advance(left))? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn advance_in_phase(&mut self, steps: usize) -> Result<bool> {
        self.go_on(|state| state.advance_in_phase(steps))
    }

    fn duplicate(&self) -> Box<dyn Cursor> {
        let position = match &self.position {
            Position::Within(state) => Position::Within(state.duplicate()),
            Position::After(end) => Position::After(Arc::clone(end)),
        };
        Box::new(Self { plan: Arc::clone(&self.plan), position, ..*self })
    }

    fn footprint(&self) -> usize {
        self.working().map_or(0, Cursor::footprint)
    }

    fn stages(&self) -> Vec<ChainStage> {
        let size = |end: &End| match end.bits().filter(|_| self.plan.direction == Direction::Encode) {
            Some(bits) => number::counted(bits, "bit"),
            None => end.items(),
        };
        let algorithms = self.plan.stages.iter().map(|stage| stage.problem.algorithm);
        let stages = algorithms.enumerate().map(|(place, algorithm)| ChainStage {
            command: algorithm.command,
            title: algorithm.title,
            end: self.end_of(place).map(|end| (Arc::clone(&end.last), size(end))),
        });
        stages.collect()
    }

    fn stage(&self) -> usize {
        self.place
    }

    fn phase(&self) -> Phase {
        self.inner().phase()
    }

    fn narration(&self) -> Text {
        match (&self.position, self.plan.after(self.place)) {
            (Position::Within(state), _) => state.narration(),
            (Position::After(end), Some(next)) => self.handover(end, next),
            (Position::After(end), None) => self.conclusion(end),
        }
    }

    fn panes(&self) -> Vec<Pane<'_>> {
        self.inner().panes()
    }

    fn costs(&self) -> Option<Costs<'_>> {
        self.inner().costs()
    }

    fn link(&self) -> Option<Link> {
        None
    }

    fn totals(&self) -> Vec<Fact> {
        let mut totals = self.inner().totals();
        let is_size = |fact: &Fact| matches!(fact.key, Key::Bits | Key::OriginalBits | Key::Factor);
        let place = totals.iter().position(is_size).unwrap_or(totals.len());
        totals.retain(|fact| !is_size(fact));
        let sizes = match self.sizes() {
            (Some(bits), Some(original_bits)) => Fact::sizes(bits, original_bits),
            (bits, original_bits) => {
                bits.map(Fact::bits).into_iter().chain(original_bits.map(Fact::original_bits)).collect()
            }
        };
        totals.splice(place..place, sizes);
        totals
    }

    fn product(&self) -> Product<'_> {
        let mut ends = (0..self.plan.stages.len()).filter_map(|place| self.end_of(place));
        self.inner().product().one_way_if(ends.any(|end| end.is_one_way))
    }

    fn warnings(&self) -> Warnings {
        let mut all = Warnings::new();
        for (place, stage) in self.plan.stages.iter().enumerate() {
            let at_start = stage.first.get().into_iter().flatten().flat_map(|(_, warnings)| warnings.clone());
            let at_end = self.end_of(place).into_iter().flat_map(|end| end.last.warnings());
            let command = stage.problem.algorithm.command;
            all.extend(
                at_start.chain(at_end).map(|warning| format!("Stage {}, {command}: {warning}", place + 1)),
            );
        }
        all
    }

    fn questions(&self) -> Vec<Question<'_>> {
        self.working().map(Cursor::questions).unwrap_or_default()
    }

    fn is_lead_up(&self) -> bool {
        self.working().is_some_and(Cursor::is_lead_up)
    }

    fn progress(&self) -> usize {
        self.answering().map_or(0, Cursor::progress)
    }

    fn answer_lists(&self) -> Vec<AnswerList> {
        self.inner().answer_lists()
    }

    fn source(&self) -> Option<&Source> {
        self.inner().source()
    }

    fn other_totals(&self) -> Vec<Fact> {
        self.inner().other_totals()
    }

    fn judge(&self, answer: &Answer) -> Option<Judgement> {
        self.inner().judge(answer)
    }

    fn departs_from(&self, codewords: &[Digits]) -> bool {
        self.answering().is_some_and(|state| state.departs_from(codewords))
    }
}
