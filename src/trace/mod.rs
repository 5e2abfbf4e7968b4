//! The trace engine: what an algorithm implements, and the timeline that moves through its states.

mod exam;
mod index;
mod job;
mod member;
mod product;
mod slip;
mod state;
mod timeline;

pub use exam::{Answer, AnswerList, Examine, Form, Judgement, Question, Reply};
pub use job::{Job, without_panic};
pub use member::Member;
pub use product::{Coded, Product, written};
pub use slip::Slip;
pub use state::{ChainStage, Cursor, State};
pub use timeline::{Extent, PhaseStart, Timeline};

use crate::error::{Result, Warnings};
use crate::input::OptionSpec;
use crate::scene::{Costs, Fact, Pane, Text};

/// An algorithm, as the state it is in between two steps.
///
/// Going back is done by cloning a state now and then and stepping forward again from the clone. So
/// stepping must depend on nothing but the state, and whatever grows with the input belongs in an
/// `Arc` or a [`Log`](crate::model::Log).
pub trait Machine: Clone + Send + Sync + 'static {
    /// What a step did. It holds numbers and places, never prose.
    type Event: Clone + Send + Sync;

    /// Does one thing that a person would do on paper. After the last, it returns `None` and leaves
    /// the state as it was. There must be at least one step.
    fn step(&mut self) -> Result<Option<Self::Event>>;

    /// Roughly the bytes that a clone copies, apart from its logs.
    fn footprint(&self) -> usize {
        0
    }
}

/// A named stretch of a stage, such as `merge`. A stage has a handful, each in one piece.
pub type Phase = &'static str;

/// Another run that a step leads to: the same input under this command and these options.
#[derive(Clone)]
pub struct Link {
    pub command: &'static str,
    pub options: Vec<(&'static OptionSpec, String)>,
}

/// How the state after an event reads to a person.
pub trait Explain: Machine {
    fn phase(&self, event: &Self::Event) -> Phase;

    /// What happened and why, in a sentence or two with the real numbers.
    fn narrate(&self, event: &Self::Event) -> Text;

    fn panes(&self, event: &Self::Event) -> Vec<Pane<'_>>;

    /// What each symbol of the message has cost so far, for a coder that has a message.
    fn costs(&self) -> Option<Costs<'_>> {
        None
    }

    /// Asked of the last state.
    fn totals(&self) -> Vec<Fact>;

    /// Asked of the last state.
    fn product(&self) -> Product<'_>;

    /// The run that this step stands for, if it stands for one.
    fn link(&self, _event: &Self::Event) -> Option<Link> {
        None
    }

    /// The runs that this one is made of, if it sets several side by side.
    fn members(&self) -> Vec<Member<'_>> {
        Vec::new()
    }

    /// What the run itself found worth a warning. Asked of the last state.
    fn warnings(&self) -> Warnings {
        Warnings::new()
    }
}
