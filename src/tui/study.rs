//! Practice that goes on, and mock exams: how each starts, and what leads from one screen to the next.

use crossterm::event::{KeyCode, KeyEvent};

use super::App;
use super::keys::{self, Command};
use super::overlay::{Card, Offer, Overlay};
use super::reruns::Carried;
use super::review::{Paused, Review};
use super::sitting::Sitting;
use super::topics::{Goal, Topics};
use crate::error::{Result, error};
use crate::lesson::{Drill, Paper, Practice};
use crate::scene::{Text, Tone, text};

/// The length of an exam that is started from the home screen.
pub const QUESTIONS: usize = 8;

pub enum Study {
    Topics(Topics),
    /// Its problem is the run on show.
    Drill(Box<Drill>),
    Exam(Sitting),
    Review(Review),
}

impl Study {
    pub fn scroll(&mut self, down: isize) {
        if let Self::Exam(Sitting { scroll, .. }) | Self::Review(Review { scroll, .. }) = self {
            scroll.down += down;
        }
    }
}

impl App {
    pub fn ask_for_topics(&mut self, goal: Goal, seed: u64) {
        self.study = Some(Study::Topics(Topics::new(goal, seed)));
    }

    pub fn sit(&mut self, paper: Paper) {
        self.study = Some(Study::Exam(Sitting::new(paper)));
    }

    /// Starts asking about the run on show, which is a drill's current problem.
    pub fn practise_in(&mut self, drill: Drill) -> Result<()> {
        self.practise()?;
        self.players.iter_mut().for_each(|player| player.earlier_score = drill.score());
        if let Some(Overlay::Card(card)) = &mut self.overlay {
            card.title = format!("Problem {}: {}", drill.rounds.len() + 1, card.title);
            if drill.is_second_chance() {
                let remark =
                    Text::toned("You missed a step in one like this, so here is another.", Tone::Aside);
                card.paragraphs.extend([Text::default(), remark]);
            }
        }
        self.study = Some(Study::Drill(Box::new(drill)));
        Ok(())
    }

    pub(super) fn start_drill(&mut self, drill: Drill) -> Result<()> {
        let (run, lesson) = drill.current.start()?;
        self.open(run)?;
        self.teach(lesson);
        self.practise_in(drill)
    }

    /// Shows the score of a problem that has no more questions.
    pub(super) fn finish_problem(&mut self, practice: Practice) {
        let mut card = Card::score(&practice);
        if let Some(Study::Drill(drill)) = &mut self.study {
            drill.record(practice);
            let ((right, asked), problems) = (drill.score(), drill.rounds.len());
            card.paragraphs[0]
                .push((problems > 1).then(|| text!(" Over {} problems: {} of {}.", problems, right, asked)));
            card.offer = Some(("next problem", Offer::NextProblem));
        } else if practice.asked == 0 {
            return;
        }
        self.overlay = Some(Overlay::Card(card));
    }

    pub(super) fn next_problem(&mut self) -> Result<()> {
        let Some(Study::Drill(drill)) = &mut self.study else { return Ok(()) };
        if let Err(fault) = drill.advance() {
            self.stop_drill();
            return Err(fault);
        }
        self.players.clear();
        match self.study.take() {
            Some(Study::Drill(drill)) => self.start_drill(*drill),
            _ => Ok(()),
        }
    }

    /// Shows the summary. A problem that is under way is kept as it stands.
    pub(super) fn stop_drill(&mut self) {
        let Some(Study::Drill(drill)) = self.study.take() else { return };
        let player = self.players.drain(..).rfind(|player| player.quiz.is_some());
        self.home.select(drill.current.problem.algorithm);
        self.overlay = None;
        self.study = Review::of_practice(Paused { drill: *drill, player }).map(Study::Review);
    }

    fn resume(&mut self, Paused { drill, player }: Paused) -> Result<()> {
        self.study = Some(Study::Drill(Box::new(drill)));
        self.players.extend(player);
        if self.players.is_empty() { self.next_problem() } else { Ok(()) }
    }

    pub(super) fn press_in_study(&mut self, key: KeyEvent) -> Result<()> {
        let command = keys::command_for(key);
        let is_yes = matches!(key.code, KeyCode::Char('y' | 'Y'));
        match &mut self.study {
            Some(Study::Exam(sitting)) if sitting.is_confirming => match key.code {
                _ if is_yes => self.study = Some(Study::Review(Review::of_exam(sitting))),
                KeyCode::Char('q') => self.study = None,
                KeyCode::Char('n' | 'N') | KeyCode::Esc => sitting.is_confirming = false,
                _ => {}
            },
            Some(Study::Exam(sitting)) => match sitting.marking(key) {
                Some(mark) => self.work(
                    "Reading the answer",
                    || Ok(mark()),
                    move |app, reading| {
                        if let Some(Study::Exam(sitting)) = &mut app.study {
                            sitting.go_on(reading, key);
                        }
                        Ok(())
                    },
                )?,
                None => sitting.press(key),
            },
            _ if command == Some(Command::Quit) => self.has_quit = true,
            Some(Study::Topics(topics)) => match key.code {
                KeyCode::Char(' ') => topics.toggle(),
                KeyCode::Char('a') => topics.toggle_all(),
                KeyCode::Esc => self.study = None,
                KeyCode::Enter => {
                    let syllabus =
                        topics.syllabus().ok_or_else(|| error!("Tick a topic with Space first"))?;
                    let seed = topics.seed;
                    match topics.goal {
                        Goal::Practice(direction) => {
                            self.start_drill(Drill::of_syllabus(&syllabus, seed, direction)?)?
                        }
                        Goal::Exam => {
                            let set = move || Paper::set(&syllabus, QUESTIONS, 1, seed);
                            self.work("Setting the paper", set, |app, mut papers| {
                                app.sit(papers.remove(0));
                                Ok(())
                            })?
                        }
                    }
                }
                _ => command.into_iter().for_each(|command| topics.obey(command)),
            },
            Some(Study::Review(review)) if review.is_confirming => {
                review.is_confirming = false;
                self.study.take_if(|_| is_yes);
            }
            Some(Study::Review(review)) => match command {
                Some(Command::Open) => {
                    let entry = &review.entries[review.selected];
                    let (problem, step) = (entry.problem.clone(), entry.step);
                    self.run(0, problem, Carried { step, ..Carried::default() })?;
                }
                Some(Command::Practise) => {
                    return review.paused.take().map_or(Ok(()), |paused| self.resume(*paused));
                }
                _ => command.into_iter().for_each(|command| review.obey(command)),
            },
            Some(Study::Drill(_)) | None => {}
        }
        Ok(())
    }
}
