//! What the commands do that reach beyond the run on show: opening, checking and saving.

use super::App;
use super::app::conventions_side_by_side;
use super::form::{Form, Page};
use super::home::Pick;
use super::keys::Command;
use super::overlay::{Card, Offer, Overlay, Prompt, Purpose};
use super::player::{Player, Regions};
use super::reruns::Carried;
use crate::error::{Result, bail, error};
use crate::export::file::{self, IfExists};
use crate::input::Direction;
use crate::input::standard::VERSUS;
use crate::lesson::{Drill, Example, check, fresh_seed};
use crate::picture::Scroll;
use crate::problem::Problem;
use crate::scene::text;
use crate::trace::Timeline;

impl App {
    pub(super) fn obey(&mut self, command: Command) -> Result<()> {
        let prompt = |purpose, value| Some(Overlay::Prompt(Prompt::new(purpose, value)));
        match (command, self.players.last_mut()) {
            (Command::Quit, _) => self.has_quit = true,
            (Command::Help, _) => self.overlay = Some(Overlay::Help(Scroll::default())),
            (Command::Record, _) => match self.recording.as_ref().map(|recording| recording.path.clone()) {
                Some(path) => {
                    let warnings = self.stop_recording()?;
                    self.notice = Some(text!("Recorded {}. {}", path, warnings.join(" ")));
                }
                None => self.overlay = prompt(Purpose::Record, "demo.cast".into()),
            },
            (Command::Why, player) => {
                let on_show =
                    player.map(|player| player.problem.stages()[player.timeline.state().stage()].algorithm);
                on_show
                    .or(self.home.picked().map(Pick::algorithm))
                    .into_iter()
                    .for_each(|algorithm| self.explain(algorithm));
            }
            (_, None) => {}
            (Command::Details, Some(player)) => {
                self.overlay = Some(Overlay::Card(Card::details(
                    player.everything_said(),
                    &player.problem,
                    player.step(),
                )))
            }
            (Command::GoTo, Some(_)) => self.overlay = prompt(Purpose::GoTo, String::new()),
            (Command::Check, Some(player)) => {
                self.overlay = prompt(Purpose::Check, player.last_answer.clone())
            }
            (Command::Versus, Some(player)) => {
                self.overlay =
                    prompt(Purpose::Versus, player.problem.settings.text(&VERSUS).unwrap_or_default().into())
            }
            (Command::Difference, Some(player)) if !player.is_versus() => {
                bail!("There is only one run. Press v to set another beside it")
            }
            (Command::Difference, Some(_)) => {
                self.look_for("Comparing the steps", Player::first_difference, Player::jump)?
            }
            (Command::Reverse, Some(player)) if player.problem.is_several() => {
                bail!("Open one of the runs with Enter first")
            }
            (Command::Open, Some(player)) if player.is_versus() => {
                let (step, (_, second)) = (player.step(), player.problem.members()?.swap_remove(1));
                self.run(0, second, Carried { step: Some(step), ..Carried::default() })?;
            }
            (Command::Save, Some(player)) => {
                self.overlay = prompt(Purpose::Save, format!("{}.toml", player.problem.algorithm.command))
            }
            (Command::Edit, Some(player)) => {
                self.overlay = Some(Overlay::Form(Box::new(Form::input(&player.problem))))
            }
            (Command::Options, Some(player)) => {
                self.overlay = Some(Overlay::Form(Box::new(Form::options(&player.problem))))
            }
            (Command::Practise, Some(_)) => {
                self.look_for("Looking for a question", Player::first_question, Player::ask)?
            }
            (Command::Reverse, Some(player)) if player.is_reversal => self.close_player(),
            (Command::Reverse, Some(_)) => self.turn_round()?,
            (Command::Open, Some(player @ Player { regions: Regions { picked: Some(_), .. }, .. })) => {
                player.regions.picked.into_iter().for_each(|place| player.go_to_symbol(place))
            }
            (Command::Open, Some(player)) => match player.timeline.state().link() {
                Some(link) => {
                    let linked = player.problem.linked(&link)?;
                    self.run(0, linked, Carried::default())?;
                }
                None if player.is_list() => bail!("Pick a row with ↑ and ↓ first"),
                None => {}
            },
            (Command::Back, Some(player)) => {
                if !player.back() {
                    self.close_player();
                }
            }
            (Command::Faster | Command::Slower, Some(player)) => {
                player.obey(command);
                self.notice = Some(text!("Speed: {} steps a second", player.speed().to_string()));
            }
            (_, Some(player)) => player.obey(command),
        }
        Ok(())
    }

    /// Searches the run on show, and then lets its player `act` on what is found.
    fn look_for<T: Send + 'static>(
        &mut self,
        doing: &'static str,
        find: fn(&Timeline) -> Result<T>,
        act: fn(&mut Player, T),
    ) -> Result<()> {
        let Some(timeline) = self.players.last().map(|player| player.timeline.branch()) else {
            return Ok(());
        };
        self.work(
            doing,
            move || find(&timeline),
            move |app, found| {
                if let Some(player) = app.players.last_mut() {
                    act(player, found);
                }
                Ok(())
            },
        )
    }

    fn close_player(&mut self) {
        let Some(player) = self.players.pop() else { return };
        if self.study.is_some() {
            return;
        }
        self.home.select(player.problem.algorithm);
        // An example, or a run that another led to, must not take the place of what the user typed.
        if player.lesson.is_none() && self.players.is_empty() {
            self.home.remember(player.problem);
        }
    }

    /// Opens what is picked on the home screen, to step through or to practise.
    pub(super) fn open_picked(&mut self, to_practise: bool) -> Result<()> {
        let example = match self.home.picked() {
            None => return Ok(()),
            Some(Pick::Example(example)) => example.clone(),
            Some(Pick::Algorithm(algorithm)) if to_practise => {
                return self.start_drill(Drill::of_algorithm(
                    Problem::new(algorithm),
                    fresh_seed(),
                    Direction::Encode,
                )?);
            }
            Some(Pick::Algorithm(algorithm)) => {
                self.overlay = Some(Overlay::Form(Box::new(self.home.form(algorithm))));
                return Ok(());
            }
        };
        let (patience, prepare) = (self.patience, self.prepare());
        let open = move || {
            let (run, lesson) = example.start()?;
            let mut player = Player::open(run, patience)?;
            player.lesson = Some(lesson.clone());
            Ok((prepare(player), lesson))
        };
        self.work("Opening the example", open, move |app, (player, lesson)| {
            app.players.push(player);
            app.teach(lesson);
            if to_practise { app.practise() } else { Ok(()) }
        })
    }

    /// If the form's problem cannot run, the form stays and shows why.
    pub(super) fn submit_form(&mut self) -> Result<()> {
        let Some(Overlay::Form(form)) = &self.overlay else { return Ok(()) };
        match (form.page, form.read()?) {
            (Page::Input, problem) => self.change_input(problem),
            (Page::Options, problem) => self.change_options(problem),
        }
    }

    pub(super) fn take_offer(&mut self) -> Result<()> {
        match self.overlay.take() {
            Some(Overlay::Card(Card { offer: Some((_, Offer::Rerun(problem, step))), .. })) => {
                self.run(1, problem, Carried { step, ..self.carried() })
            }
            Some(Overlay::Card(Card { offer: Some((_, Offer::GoTo(step))), .. })) => self.go_to(step),
            Some(Overlay::Card(Card { offer: Some((_, Offer::NextProblem)), .. })) => self.next_problem(),
            _ => Ok(()),
        }
    }

    /// If what was typed will not do, the prompt stays and shows why.
    pub(super) fn answer_prompt(&mut self, if_exists: IfExists) -> Result<()> {
        let Some(Overlay::Prompt(prompt)) = &mut self.overlay else { return Ok(()) };
        let typed = prompt.input.value().to_owned();
        let names_file = !matches!(prompt.purpose, Purpose::GoTo | Purpose::Check | Purpose::Versus);
        match prompt.purpose {
            _ if typed.trim().is_empty() => self.overlay = None,
            _ if names_file && if_exists == IfExists::Refuse && std::path::Path::new(&typed).is_file() => {
                (prompt.is_confirming, prompt.error) = (true, None);
            }
            Purpose::GoTo => {
                let step = typed.replace([',', ' '], "").parse();
                self.go_to(step.map_err(|_| error!("that is not a step's number"))?)?;
            }
            Purpose::Check => self.check(typed)?,
            Purpose::Versus => self.set_beside(&typed)?,
            Purpose::Record => {
                self.start_recording(&typed, if_exists)?;
                self.overlay = None;
            }
            Purpose::Save => self.save(typed, if_exists)?,
        }
        Ok(())
    }

    fn check(&mut self, typed: String) -> Result<()> {
        let (patience, prepare) = (self.patience, self.prepare());
        let Some(player) = self.players.last_mut() else { return Ok(()) };
        player.last_answer = typed.clone();
        let (problem, timeline) = (player.problem.clone(), player.timeline.branch());
        let judge = move || {
            let check = check::check(&problem, timeline.last()?.as_ref(), typed.trim_end_matches('\n'))?;
            let both = conventions_side_by_side(&problem, &check, patience).map(prepare);
            Ok((check, both))
        };
        self.work("Checking the answer", judge, |app, (check, both)| {
            app.show_verdict(check, both);
            Ok(())
        })
    }

    fn save(&mut self, path: String, if_exists: IfExists) -> Result<()> {
        let Some(player) = self.players.last() else { return Ok(()) };
        let (problem, lesson, timeline) =
            (player.problem.clone(), player.lesson.clone(), player.timeline.branch());
        let describe = move || Example::write(&problem, lesson.as_ref(), timeline.last()?.as_ref());
        self.work("Working out the answers to save", describe, move |app, written| {
            file::write(&path, if_exists, |out| Ok(out.write_all(written.as_bytes())?))?;
            let command = crate::export::command_line(&["replay".into(), path]);
            (app.overlay, app.notice) = (None, Some(text!("Saved. Open it with: {}", command)));
            Ok(())
        })
    }
}
