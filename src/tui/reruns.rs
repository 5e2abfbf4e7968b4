//! Running the problem on show again: changed, turned round, or beside another.

use super::form::Form;
use super::overlay::Overlay;
use super::player::Player;
use super::{App, Patience};
use crate::error::{Result, bail, error};
use crate::input::standard::{CODED_FORMS, LENGTH, MESSAGE, MESSAGE_FORMS, VERSUS};
use crate::input::{Direction, OptionSpec};
use crate::problem::Problem;
use crate::trace::Timeline;

/// What a run takes over from the one before it.
#[derive(Default)]
pub struct Carried {
    /// Staying at the same step shows what a convention changes.
    pub step: Option<usize>,
    pub is_reversal: bool,
    pub last_answer: String,
}

impl Carried {
    fn from(old: &Player) -> Self {
        let step = if old.step() == old.timeline.extent().steps { usize::MAX } else { old.step() };
        Self { step: Some(step), is_reversal: old.is_reversal, last_answer: old.last_answer.clone() }
    }

    fn over_to(self, problem: Problem, patience: Patience) -> Result<Player> {
        let mut player = Player::open(problem.start()?, patience)?;
        self.step.into_iter().for_each(|step| player.go_to(step));
        (player.is_reversal, player.last_answer) = (self.is_reversal, self.last_answer);
        Ok(player)
    }
}

impl App {
    pub(super) fn carried(&self) -> Carried {
        self.players.last().map(Carried::from).unwrap_or_default()
    }

    /// Runs a problem in place of the last so many runs.
    pub(super) fn run(&mut self, replaced: usize, problem: Problem, carried: Carried) -> Result<()> {
        self.show_runs(replaced, move |patience| Ok(vec![carried.over_to(problem, patience)?]))
    }

    pub(super) fn turn_round(&mut self) -> Result<()> {
        let Some(shown) = self.players.last() else { return Ok(()) };
        let (problem, timeline) = (shown.problem.clone(), shown.timeline.branch());
        let (patience, prepare) = (self.patience, self.prepare());
        let open = move || match reversal_of(&problem, &timeline) {
            Err(error) if error.option() == Some(MESSAGE.name) => Ok(Err((problem, error))),
            reversed => {
                let mut reversal =
                    Carried { is_reversal: true, ..Carried::default() }.over_to(reversed?, patience)?;
                // Both directions build the same code first, which the user has just seen.
                reversal.go_to_phase(reversal.problem.direction().name());
                Ok(Ok(prepare(reversal)))
            }
        };
        self.work("Turning the run round", open, |app, opened| {
            match opened {
                Ok(reversal) => app.players.push(reversal),
                Err((problem, no_message)) => {
                    app.overlay = Some(Overlay::Form(Box::new(Form::input(&problem))));
                    return Err(no_message);
                }
            }
            Ok(())
        })
    }

    /// A decoder that was opened on an encoder's output must agree with it, so a change there reruns both.
    pub(super) fn change_options(&mut self, changed: Problem) -> Result<()> {
        let ([.., original, shown @ Player { is_reversal: true, .. }], Direction::Decode) =
            (&self.players[..], changed.direction())
        else {
            return self.run(1, changed, self.carried());
        };
        let is_changed =
            |option: &&OptionSpec| changed.settings.text(option) != shown.problem.settings.text(option);
        let options: Vec<&OptionSpec> = changed.algorithm.all_options().filter(is_changed).collect();
        let carry_over = move |mut problem: Problem, skipped: &[OptionSpec]| -> Result<Problem> {
            for option in options.iter().filter(|option| !skipped.contains(option)) {
                problem.settings.put(option, changed.settings.text(option))?;
            }
            Ok(problem)
        };
        let encoder = carry_over(original.problem.clone(), &own_input())?;
        let (original, shown) = (Carried::from(original), Carried::from(shown));
        self.show_runs(2, move |patience| {
            let original = original.over_to(encoder, patience)?;
            let decoder = carry_over(reversal_of(&original.problem, &original.timeline)?, &[])?;
            Ok(vec![original, shown.over_to(decoder, patience)?])
        })
    }

    /// A reversal with an input of its own is a run of its own, so that nothing writes over that input.
    pub(super) fn change_input(&mut self, changed: Problem) -> Result<()> {
        let is_still_reversal = self.players.last().is_some_and(|shown| {
            let is_kept =
                |option: &OptionSpec| changed.settings.text(option) == shown.problem.settings.text(option);
            shown.is_reversal
                && own_input().iter().all(is_kept)
                && changed.then_args().eq(shown.problem.then_args())
        });
        if is_still_reversal {
            return self.change_options(changed);
        }
        self.run(1, changed, Carried { step: None, is_reversal: false, ..self.carried() })
    }

    /// Esc leads back to the run alone.
    pub(super) fn set_beside(&mut self, typed: &str) -> Result<()> {
        let Some(shown) = self.players.last() else { return Ok(()) };
        let mut problem = shown.problem.alone();
        problem.settings.set(&VERSUS, typed)?;
        self.run(
            shown.is_versus().into(),
            problem,
            Carried { step: Some(shown.step()), ..Carried::default() },
        )
    }
}

fn own_input() -> Vec<OptionSpec> {
    [&CODED_FORMS[..], &MESSAGE_FORMS, &[LENGTH]].concat()
}

/// The decoder for what a run encoded, or the encoder for what it decoded.
fn reversal_of(problem: &Problem, timeline: &Timeline) -> Result<Problem> {
    let last = timeline.last()?;
    let product = last.product();
    match problem.direction() {
        _ if product.is_one_way()
            || problem.stages().iter().any(|stage| !stage.algorithm.has_two_directions()) =>
        {
            bail!("This run has no other direction")
        }
        Direction::Encode => problem.decoder(last.as_ref()),
        Direction::Decode => problem.encoder(&product),
    }
    .ok_or_else(|| {
        error!("without a message there is nothing to decode"; "Type one here.").blame(MESSAGE.name)
    })
}
