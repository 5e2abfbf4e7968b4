//! What can lie over the screen and take the keys: a page to read, a form, or a one-line prompt.

use tui_input::Input;

use super::form::Form;
use crate::error::Error;
use crate::export::command_line;
use crate::kit::Algorithm;
use crate::lesson::check::{Check, Verdict};
use crate::lesson::{Lesson, Miss, Practice, explanation};
use crate::picture::Scroll;
use crate::problem::Problem;
use crate::scene::{Text, ToText, Tone, text};

/// The columns that a card has for its text, unless the screen is narrower.
pub const CARD_TEXT_WIDTH: usize = 68;

pub enum Overlay {
    Help(Scroll),
    Card(Card),
    Form(Box<Form>),
    Prompt(Prompt),
}

/// A few paragraphs, and maybe something that Enter does about them.
pub struct Card {
    pub title: String,
    pub paragraphs: Vec<Text>,
    pub offer: Option<(&'static str, Offer)>,
    pub scroll: Scroll,
    /// The form or prompt that comes back when the card is closed.
    pub covers: Option<Box<Overlay>>,
}

pub enum Offer {
    Begin,
    /// Another run, and the step to open it at.
    Rerun(Problem, Option<usize>),
    GoTo(usize),
    NextProblem,
}

pub struct Prompt {
    pub purpose: Purpose,
    pub input: Input,
    pub error: Option<Error>,
    /// Whether the file that was named exists, and the user is being asked about replacing it.
    pub is_confirming: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    GoTo,
    Check,
    Versus,
    Save,
    Record,
}

impl Prompt {
    pub fn new(purpose: Purpose, value: String) -> Self {
        Self { purpose, input: Input::new(value), error: None, is_confirming: false }
    }

    /// Its title, and what to type.
    pub fn words(&self) -> (&'static str, &'static str) {
        match self.purpose {
            Purpose::GoTo => ("Go to", "The step's number:"),
            Purpose::Check => {
                ("Check my answer", "Your bits, tokens, message or code table, or a total like bits=23:")
            }
            Purpose::Versus => {
                ("Side by side", "Other options, like --merged below, or another coder, like shannon-fano:")
            }
            Purpose::Record => ("Record", "The file to write, ending in .cast or .gif; r stops again:"),
            Purpose::Save => ("Save as an example", "The file to write, for bitstep replay:"),
        }
    }
}

impl Card {
    /// The paragraphs get an empty line between them.
    pub fn new(
        title: impl ToString,
        paragraphs: impl IntoIterator<Item = Text>,
        offer: Option<(&'static str, Offer)>,
    ) -> Self {
        let paragraphs =
            paragraphs.into_iter().flat_map(|paragraph| [Text::default(), paragraph]).skip(1).collect();
        Self { title: title.to_string(), paragraphs, offer, scroll: Scroll::default(), covers: None }
    }

    pub fn question(lesson: &Lesson) -> Self {
        Self::new(&lesson.title, [lesson.question.clone()], Some(("begin", Offer::Begin)))
    }

    pub fn why(algorithm: &Algorithm) -> Self {
        let title = format!("{}: why it works", algorithm.title);
        Self { paragraphs: explanation::page(algorithm), ..Self::new(title, [], None) }
    }

    /// `has_both` says that the two conventions already stand side by side behind it.
    pub fn verdict(check: Check, has_both: bool) -> Self {
        let tone = if check.verdict == Verdict::Wrong { Tone::Bad } else { Tone::Accent };
        let (step, happening) = check.step.unzip();
        let run = if check.alternative.is_some() { "the run under those rules" } else { "this run" };
        let place = step.map(|step| text!("See step {} of {}: {}", step, run, happening));
        let offer = match (check.alternative, step) {
            _ if has_both => Some(("see both side by side", Offer::Begin)),
            (Some((_, problem)), step) => Some(("replay that way", Offer::Rerun(problem, step))),
            (None, step) => step.map(|step| ("see the step", Offer::GoTo(step))),
        };
        let opening = [Text::toned(check.verdict.headline(), tone), check.reason];
        let mut card = Self::new("Check my answer", opening, offer);
        let contrast = check.contrast.map(|contrast| contrast.lines(CARD_TEXT_WIDTH).to_vec());
        for lines in contrast
            .into_iter()
            .chain(place.into_iter().chain([check.read_as]).map(|paragraph| vec![paragraph]))
        {
            card.paragraphs.extend([Text::default()].into_iter().chain(lines));
        }
        card
    }

    pub fn score(practice: &Practice) -> Self {
        let score = text!("{} of {} right at the first try.", practice.score(), practice.asked);
        let mut card = Self::new(
            "Score",
            [Text::toned(score, Tone::Heading)],
            practice.missed.first().map(|miss| ("see the first missed", Offer::GoTo(miss.step))),
        );
        card.paragraphs.extend(misses(&practice.missed));
        card
    }

    /// Everything that is said about a step, and the command that leads back to it.
    pub fn details(said: Vec<Text>, problem: &Problem, step: usize) -> Self {
        /// A longer command holds a whole file's bits, and is of no use on screen.
        const LONGEST_COMMAND: usize = 4000;
        let args = [
            vec![problem.algorithm.command.into(), "--step".into(), step.to_string()],
            problem.to_args().split_off(1),
        ]
        .concat();
        let command = (args.iter().map(String::len).sum::<usize>() < LONGEST_COMMAND)
            .then(|| text!("{} {}", Text::toned("To come back here:", Tone::Heading), command_line(&args)));
        Self::new(format!("Step {}", step.to_text()), said.into_iter().chain(command), None)
    }
}

/// Each missed question with its answer, under a heading. Nothing if there is none.
pub fn misses(missed: &[Miss]) -> Vec<Text> {
    let line = |miss: &Miss| {
        let typed = (!miss.typed.is_empty()).then(|| text!(", not {}", miss.typed));
        let step = Text::toned(text!("Step {}:", miss.step), Tone::Accent);
        text!("{} {} The answer is {}{}.", step, miss.prompt, Text::toned(&miss.answer, Tone::Heading), typed)
    };
    let heading = missed.first().map(|_| [Text::default(), text!("Missed:")]);
    heading.into_iter().flatten().chain(missed.iter().map(line)).collect()
}
