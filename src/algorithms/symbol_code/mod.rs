//! What all symbol codes share: list the source, let a [`Builder`] make a prefix code for it,
//! measure the code, and then encode or decode a message with it.

mod code;
mod decoder;
mod measuring;
mod narration;
mod panes;
mod plan;
mod scene;

use std::sync::Arc;

pub use decoder::Method;
pub use plan::{BLOCK, OTHERS, Plan};
pub use scene::{ExplainBuilder, Highlight};

use self::code::Code;
use self::decoder::{Decoder, Reading};
use self::measuring::Measure;
use crate::error::{Result, Warnings};
use crate::input::standard::LENGTH;
use crate::input::{Settings, coded};
use crate::model::{CodeTree, DigitReader, Message, NodeId, Sent, Symbol};
use crate::trace::{Cursor, Machine, State};

/// One way of making a prefix code for a plan's leaves.
pub trait Builder: Clone + Send + Sync + 'static {
    type Event: Clone + Send + Sync;

    /// After the last step, the tree has one root and every branch has its digit.
    fn step(&mut self) -> Option<Self::Event>;

    fn tree(&self) -> &CodeTree;

    /// The trees there are so far, from left to right.
    fn roots(&self) -> Vec<NodeId>;
}

#[derive(Clone)]
pub struct SymbolCoder<B> {
    plan: Arc<Plan>,
    builder: B,
    /// Known once the builder has finished.
    code: Option<Arc<Code>>,
    job: Job,
    stage: Stage,
}

#[derive(Clone)]
enum Job {
    OnlyBuild,
    Encode { message: Message, sent: Sent },
    Decode(Decoder),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Stage {
    List,
    Extend,
    Group,
    Build,
    /// This many measures have been taken.
    Measure(usize),
    Code,
    Done,
}

#[derive(Clone)]
pub enum Event<E> {
    Listed,
    Extended,
    /// The rare symbols were put together as one leaf.
    Grouped,
    Built(E),
    Measured(Measure),
    Sent(Symbol),
    Read(Reading),
    Finished,
}

/// Starts a symbol code whose builder is made by `builder`.
pub fn start<B: ExplainBuilder>(
    settings: &Settings,
    warnings: &mut Warnings,
    radix: u8,
    builder: impl FnOnce(&Plan) -> B,
) -> Result<Box<dyn Cursor>> {
    let (plan, message) = Plan::read(settings, radix, warnings)?;
    let job = match (coded::read(settings, |typed| coded::parse_digits(typed, radix))?, message) {
        (Some(digits), _) => Job::Decode(Decoder::new(
            DigitReader::new(digits, radix),
            settings.choice(),
            settings.given_number(&LENGTH),
        )),
        (None, Some(message)) => Job::Encode { message, sent: Sent::new(radix) },
        (None, None) => Job::OnlyBuild,
    };
    State::start(SymbolCoder {
        builder: builder(&plan),
        plan: Arc::new(plan),
        code: None,
        job,
        stage: Stage::List,
    })
}

impl<B: Builder> Machine for SymbolCoder<B> {
    type Event = Event<B::Event>;

    #[inline]
    fn step(&mut self) -> Result<Option<Self::Event>> {
        loop {
            // Each stage gives its event, if it has one, and the stage that the next step is in.
            let (event, next) = match self.stage {
                Stage::List => (Some(Event::Listed), Stage::Extend),
                Stage::Extend => ((self.plan.block > 1).then_some(Event::Extended), Stage::Group),
                Stage::Group => (self.plan.others.is_some().then_some(Event::Grouped), Stage::Build),
                Stage::Build => match self.builder.step() {
                    Some(event) => (Some(Event::Built(event)), Stage::Build),
                    None => {
                        self.code = Some(Arc::new(Code::new(&self.plan, &self.builder)));
                        (None, Stage::Measure(0))
                    }
                },
                Stage::Measure(taken) => match Measure::all(self.plan.block).get(taken) {
                    Some(&measure) => (Some(Event::Measured(measure)), Stage::Measure(taken + 1)),
                    None => {
                        (None, if matches!(self.job, Job::OnlyBuild) { Stage::Done } else { Stage::Code })
                    }
                },
                Stage::Code => match self.code_a_little()? {
                    Some(event) => return Ok(Some(event)),
                    None => (Some(Event::Finished), Stage::Done),
                },
                Stage::Done => return Ok(None),
            };
            self.stage = next;
            if event.is_some() {
                return Ok(event);
            }
        }
    }

    fn footprint(&self) -> usize {
        2 * self.plan.leaves.len() * size_of::<NodeId>()
    }
}

impl<B: Builder> SymbolCoder<B> {
    #[inline]
    fn code_a_little(&mut self) -> Result<Option<Event<B::Event>>> {
        let Some(code) = &self.code else { return Ok(None) };
        match &mut self.job {
            Job::OnlyBuild => Ok(None),
            Job::Decode(decoder) => Ok(decoder.step(&self.plan, code, self.builder.tree())?.map(Event::Read)),
            Job::Encode { message, sent } => {
                let rest = &message.symbols[sent.pieces.symbols_end()..];
                if rest.is_empty() {
                    return Ok(None);
                }
                let block = self.plan.source.block_of(rest, self.plan.block);
                sent.digits.extend(code.codeword(block));
                sent.close(self.plan.block.min(rest.len()));
                Ok(Some(Event::Sent(block)))
            }
        }
    }
}
