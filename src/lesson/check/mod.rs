//! Checking a student's answer to a whole problem.

mod comparing;
mod conventions;
mod totals;

use crate::error::Result;
use crate::problem::Problem;
use crate::scene::{Text, text};
use crate::trace::{Cursor, Judgement};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Same,
    Convention,
    Valid,
    Wrong,
}

#[derive(Clone)]
pub struct Check {
    pub verdict: Verdict,
    pub reason: Text,
    /// The first wrong item, counted from 1.
    pub position: Option<usize>,
    /// The step at which a wrong answer first departs from the run.
    pub step: Option<usize>,
    /// For another convention: the arguments that give the answer, and the problem with them.
    pub alternative: Option<(Vec<String>, Problem)>,
}

impl Verdict {
    pub fn name(self) -> &'static str {
        match self {
            Self::Same => "same",
            Self::Convention => "convention",
            Self::Valid => "valid",
            Self::Wrong => "wrong",
        }
    }

    pub fn headline(self) -> &'static str {
        match self {
            Self::Same => "Right",
            Self::Convention => "Right, under another convention",
            Self::Valid => "Right, though not the answer shown",
            Self::Wrong => "Not right",
        }
    }
}

/// Fails only for an answer that cannot be read under any convention.
pub fn check(
    problem: &Problem,
    first: &(dyn Cursor + 'static),
    last: &dyn Cursor,
    typed: &str,
) -> Result<Check> {
    let verdict = |verdict, reason| Check { verdict, reason, position: None, step: None, alternative: None };
    let comparison = comparing::compare(last, typed);
    if comparison.as_ref().is_ok_and(|comparison| comparison.judgement == Judgement::Same) {
        return Ok(verdict(Verdict::Same, text!("Your answer is the one that these options give.")));
    }
    let gives_answer = |other: &dyn Cursor| {
        comparing::compare(other, typed).is_ok_and(|comparison| comparison.judgement == Judgement::Same)
    };
    if let Some(found) = conventions::search(problem, last.number(), gives_answer) {
        let reason = text!("Your answer is the one {}.", found.describe());
        return Ok(Check {
            alternative: Some((found.args(), found.problem)),
            ..verdict(Verdict::Convention, reason)
        });
    }
    let comparison = comparison?;
    Ok(match comparison.judgement {
        Judgement::Wrong { reason, position } => {
            let departs = |state: &dyn Cursor| match (&comparison.codewords, position) {
                (Some(codewords), _) => state.departs_from(codewords),
                (None, position) => position.is_some_and(|position| state.progress() >= position),
            };
            // A figure is no part of any step, and an answer that goes on too long departs only at the end.
            let is_stepwise = position.is_some() && !comparison.is_figures;
            let step = is_stepwise.then(|| first.find(departs).map_or(last.number(), |state| state.number()));
            Check { position, step, ..verdict(Verdict::Wrong, reason) }
        }
        Judgement::Valid(reason) => verdict(Verdict::Valid, reason),
        Judgement::Same => verdict(Verdict::Same, Text::default()),
    })
}
