//! A few states, and the arrows between them.

use super::{Mark, Text};

pub struct StateDiagram {
    pub states: Vec<StateNode>,
    /// At most one from each state to each state.
    pub transitions: Vec<Transition>,
}

pub struct StateNode {
    pub name: Text,
    /// What stands under the name.
    pub note: Text,
    pub mark: Mark,
}

pub struct Transition {
    pub from: usize,
    pub to: usize,
    pub label: Text,
    /// Whether this step works with it.
    pub lit: bool,
}
