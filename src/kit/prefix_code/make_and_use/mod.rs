//! A run in two parts: one machine makes a code, and then an encoder or a decoder uses it. Both sides
//! make the same code from the same source, which is why they understand each other.

mod scene;

pub use scene::{ExamineCoder, ExplainCoder};

use crate::error::Result;
use crate::trace::Machine;

/// A machine that has a code of this type once it has taken its last step.
pub trait Makes<Code>: Machine {
    fn made(&self) -> &Code;
}

/// An encoder or a decoder that works with a finished code.
pub trait Coder: Clone + Send + Sync + 'static {
    type Code;
    type Event: Copy + Send + Sync;

    /// Returns `None` once its input is used up.
    fn step(&mut self, code: &Self::Code) -> Result<Option<Self::Event>>;
}

#[derive(Clone)]
pub struct MakeAndUse<M, C> {
    maker: M,
    coder: C,
    stage: Stage,
}

#[derive(Clone, Copy)]
enum Stage {
    Make,
    Use,
    Done,
}

/// A step of the maker, a step of the coder, or the last step, which sums up.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Step<M, C> {
    Making(M),
    Using(C),
    Finished,
}

impl<M, C> MakeAndUse<M, C> {
    pub fn new(maker: M, coder: C) -> Self {
        Self { maker, coder, stage: Stage::Make }
    }
}

impl<M: Makes<C::Code>, C: Coder> Machine for MakeAndUse<M, C> {
    type Event = Step<M::Event, C::Event>;

    #[inline(always)]
    fn step(&mut self) -> Result<Option<Self::Event>> {
        loop {
            match self.stage {
                Stage::Make => match self.maker.step()? {
                    Some(event) => return Ok(Some(Step::Making(event))),
                    None => self.stage = Stage::Use,
                },
                Stage::Use => match self.coder.step(self.maker.made())? {
                    Some(event) => return Ok(Some(Step::Using(event))),
                    None => {
                        self.stage = Stage::Done;
                        return Ok(Some(Step::Finished));
                    }
                },
                Stage::Done => return Ok(None),
            }
        }
    }

    fn footprint(&self) -> usize {
        self.maker.footprint()
    }
}
