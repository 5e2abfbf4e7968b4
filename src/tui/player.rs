//! A run on screen: its place on the timeline, whether it plays, and how its panes are looked at.

use std::collections::HashMap;
use std::time::Duration;

use ratatui::layout::{Position, Rect};

use super::Patience;
use super::keys::Command;
use super::layout::Surveys;
use super::quiz::Quiz;
use super::work::MOMENT;
use crate::error::{Result, Warnings, bail, error};
use crate::input::standard::VERSUS;
use crate::lesson::{Lesson, Practice};
use crate::model::number;
use crate::picture::{Scroll, Viewport};
use crate::problem::{Problem, Run};
use crate::trace::{Cursor, Member, Timeline};

/// Steps a second.
const SPEEDS: [f64; 12] = [0.25, 0.5, 1.0, 2.0, 4.0, 8.0, 16.0, 30.0, 100.0, 1e3, 1e4, 1e5];
const FIRST_SPEED: usize = 2;
/// The screen is drawn no more often than this.
pub const FRAME: Duration = Duration::from_millis(33);

/// Long enough for the run of anything that is typed by hand to end.
const BRIEF_WAIT: Duration = Duration::from_millis(20);

/// Comparing steps means narrating them, which is slow.
const STEPS_COMPARED: usize = 20_000;

pub struct Player {
    pub problem: Problem,
    pub timeline: Timeline,
    pub warnings: Warnings,
    pub lesson: Option<Lesson>,
    pub quiz: Option<Quiz>,
    /// The right answers and the questions of the problems before this one, which its score adds to.
    pub earlier_score: (usize, usize),
    /// What was last checked, so that it can be corrected rather than typed again.
    pub last_answer: String,
    /// Whether it was opened from the player under it, by turning that one's run round.
    pub is_reversal: bool,
    /// The pane that the user chose. Without one, the tabs follow the action.
    pub focus: Option<usize>,
    pub is_enlarged: bool,
    /// By pane. Forgotten at each step, so that a step always looks the same.
    pub scrolls: HashMap<usize, Scroll>,
    pub regions: Regions,
    pub surveys: Surveys,
    /// A step that takes too long to reach between two frames. The app sees to it.
    pub far_step: Option<usize>,
    patience: Patience,
    /// While playing, the part of a step that has been waited for.
    playing: Option<f64>,
    speed: usize,
    /// A step to go to as soon as the index has reached it.
    wanted: Option<usize>,
    /// Whether the screen has been told that indexing is over.
    is_settled: bool,
}

/// Where things were last drawn, for the mouse and for scrolling.
#[derive(Default)]
pub struct Regions {
    /// Each pane on show, and each tab's title, with the pane's number.
    pub panes: Vec<(Rect, usize)>,
    pub tabs: Vec<(Rect, usize)>,
    /// Every pane, in the order that Tab visits them.
    pub order: Vec<usize>,
    /// The pane that keys act on while none has the focus.
    pub main: usize,
    pub timeline: Rect,
    /// Each place of the message that can be clicked, and the one that the keys have picked.
    pub symbols: Vec<(Rect, usize)>,
    pub picked: Option<usize>,
}

impl Player {
    /// Opens a run, unless it turns out to be faulty within `patience`. A damaged file opens all the same.
    pub fn open(run: Run, patience: Patience) -> Result<Self> {
        let timeline = Timeline::new(run.first);
        timeline
            .wait(patience.or_endless(BRIEF_WAIT))
            .or_else(|fault| if run.problem.unpacks_file() { Ok(()) } else { Err(fault) })?;
        let mut player = Self {
            problem: run.problem,
            timeline,
            warnings: run.warnings,
            lesson: None,
            quiz: None,
            earlier_score: (0, 0),
            last_answer: String::new(),
            is_reversal: false,
            focus: None,
            is_enlarged: false,
            scrolls: HashMap::new(),
            regions: Regions::default(),
            surveys: Surveys::default(),
            playing: None,
            speed: FIRST_SPEED,
            wanted: None,
            far_step: None,
            patience,
            is_settled: false,
        };
        player.tick(Duration::ZERO);
        Ok(player)
    }

    pub fn step(&self) -> usize {
        self.timeline.state().number()
    }

    /// Steps a second, while playing.
    pub fn pace(&self) -> Option<f64> {
        self.playing.map(|_| SPEEDS[self.speed])
    }

    pub fn go_to(&mut self, step: usize) {
        if self.timeline.time_to(step) > self.patience.or_endless(MOMENT) {
            (self.far_step, self.wanted) = (Some(step), None);
            return;
        }
        let stage = self.timeline.state().stage();
        self.timeline.seek(step);
        self.note_move(stage, step);
    }

    /// Takes up the place that was reached on the way to a step.
    pub fn arrive(&mut self, timeline: Timeline, step: usize) {
        let stage = std::mem::replace(&mut self.timeline, timeline).state().stage();
        self.note_move(stage, step);
    }

    fn note_move(&mut self, from_stage: usize, step: usize) {
        // Another stage has other panes.
        if self.timeline.state().stage() != from_stage {
            self.focus = None;
        }
        self.far_step = None;
        self.wanted = (step > self.step() && !self.is_settled).then_some(step);
        self.scrolls.clear();
    }

    /// Goes to the start of a phase, if the run has one by that name.
    pub fn go_to_phase(&mut self, name: &str) {
        if let Some(phase) = self.timeline.extent().phases.iter().find(|phase| phase.name == name) {
            self.go_to(phase.step);
        }
    }

    /// Practice on the steps after this one or, if none has a question, on all of them.
    pub fn first_question(timeline: &Timeline) -> Result<Practice> {
        let practice =
            Practice::after(timeline.state()).or_else(|| Practice::after(timeline.first().as_ref()));
        practice.ok_or_else(|| error!("This run has no steps to practise"))
    }

    pub fn ask(&mut self, practice: Practice) {
        self.jump(practice.step());
        self.quiz = Some(Quiz::new(practice));
    }

    pub fn jump(&mut self, step: usize) {
        self.playing = None;
        self.go_to(step);
    }

    pub fn obey(&mut self, command: Command) {
        let (step, extent) = (self.step(), self.timeline.extent());
        let mut starts = extent.phases.iter().map(|phase| phase.step);
        let page = self
            .regions
            .panes
            .iter()
            .find(|(_, pane)| *pane == self.target())
            .map_or(1, |(area, _)| area.height.saturating_sub(4).max(1));
        let is_list = self.focus.is_none() && self.is_list();
        match command {
            Command::Down if is_list => self.jump(step + 1),
            Command::Up if is_list => self.jump(step - 1),
            Command::Forward => self.jump(step + 1),
            Command::Backward => self.jump(step - 1),
            Command::NextPhase => self.jump(starts.find(|&start| start > step).unwrap_or(usize::MAX)),
            Command::PreviousPhase => self.jump(starts.rfind(|&start| start < step).unwrap_or(1)),
            Command::First => self.jump(1),
            Command::Last => self.jump(usize::MAX),
            Command::Play if self.playing.is_some() => self.playing = None,
            Command::Play => {
                self.go_to(if step == extent.steps && self.is_settled { 1 } else { step });
                self.playing = Some(0.0);
            }
            Command::Faster => self.speed = (self.speed + 1).min(SPEEDS.len() - 1),
            Command::Slower => self.speed = self.speed.saturating_sub(1),
            Command::NextPane => self.move_focus(1),
            Command::PreviousPane => self.move_focus(self.regions.order.len()),
            Command::Up => self.scroll(self.target(), -1, 0),
            Command::Down => self.scroll(self.target(), 1, 0),
            Command::PageUp => self.scroll(self.target(), -(page as isize), 0),
            Command::PageDown => self.scroll(self.target(), page as isize, 0),
            Command::PanLeft => self.scroll(self.target(), 0, -1),
            Command::PanRight => self.scroll(self.target(), 0, 1),
            Command::Enlarge => self.is_enlarged = !self.is_enlarged,
            _ => {}
        }
    }

    /// The speed for people, whether playing or not.
    pub fn speed(&self) -> f64 {
        SPEEDS[self.speed]
    }

    /// Whether there is one pane, whose rows are the steps, so that up and down pick one.
    pub fn is_list(&self) -> bool {
        self.regions.order.len() == 1 && !self.is_versus()
    }

    pub fn is_versus(&self) -> bool {
        self.problem.settings.has(&VERSUS)
    }

    /// The first step that two runs side by side tell differently.
    pub fn first_difference(timeline: &Timeline) -> Result<usize> {
        let differs = |state: &dyn Cursor| {
            let members = state.members();
            members.iter().any(|member| !member.has_ended) && Member::narrations(&members).len() > 1
        };
        match timeline
            .first()
            .find(|state| state.number() > STEPS_COMPARED || differs(state))
            .map(|state| state.number())
        {
            Some(step) if step <= STEPS_COMPARED => Ok(step),
            Some(_) => bail!(
                "The two runs agree in their first {} steps, and no more were compared",
                number::grouped(STEPS_COMPARED)
            ),
            None => bail!("The two runs agree at every step"),
        }
    }

    /// Goes to the step of this stage that pays for a place of its message.
    pub fn go_to_symbol(&mut self, place: usize) {
        let phases = self.timeline.extent().phases_of(self.timeline.state().stage());
        let (first, last) = (*phases[0].start(), *phases[phases.len() - 1].end());
        let is_paid = |state: &dyn Cursor| {
            state.number() >= last
                || state.number() >= first && state.costs().is_some_and(|costs| costs.done > place)
        };
        self.jump(self.timeline.first_step_where(is_paid).unwrap_or(last));
    }

    fn target(&self) -> usize {
        self.focus.unwrap_or(self.regions.main)
    }

    /// The focus goes round the panes and then rests on none.
    fn move_focus(&mut self, by: usize) {
        let order = &self.regions.order;
        let place = order.iter().position(|&pane| Some(pane) == self.focus).unwrap_or(order.len());
        self.focus = order.get((place + by) % (order.len() + 1)).copied();
    }

    fn scroll(&mut self, pane: usize, down: isize, pans: isize) {
        let scroll = self.scrolls.entry(pane).or_default();
        scroll.down += down;
        scroll.right += pans * Viewport::PAN as isize;
    }

    /// Undoes the last change of view. False if there was none to undo.
    pub fn back(&mut self) -> bool {
        std::mem::take(&mut self.is_enlarged) || self.focus.take().is_some()
    }

    fn pane_at(&self, at: Position) -> Option<usize> {
        self.regions
            .tabs
            .iter()
            .chain(&self.regions.panes)
            .find(|(area, _)| area.contains(at))
            .map(|&(_, pane)| pane)
    }

    pub fn click(&mut self, at: Position) {
        self.drag(at);
        let symbol = self
            .regions
            .symbols
            .iter()
            .find(|(area, _)| area.contains(at) && self.quiz.is_none() && !self.is_versus());
        if let Some(&(_, place)) = symbol {
            self.go_to_symbol(place);
        } else if let Some(pane) = self.pane_at(at) {
            self.focus = Some(pane).filter(|_| self.focus != Some(pane));
        }
    }

    pub fn drag(&mut self, at: Position) {
        let track = self.regions.timeline;
        if track.contains(at) && self.quiz.is_none() {
            let (along, length) = (usize::from(at.x - track.x), usize::from(track.width - 1).max(1));
            self.jump(1 + ((self.timeline.extent().steps - 1) * along + length / 2) / length);
        }
    }

    pub fn wheel(&mut self, at: Position, down: isize, pans: isize) {
        if let Some(pane) = self.pane_at(at) {
            self.scroll(pane, 2 * down, pans);
        }
    }

    /// How long until the screen changes by itself; nothing if it never will.
    pub fn next_tick(&self) -> Option<Duration> {
        match self.playing {
            _ if !self.is_settled || self.surveys.is_provisional() => Some(FRAME),
            Some(waited) => Some(Duration::from_secs_f64((1.0 - waited) / self.speed()).max(FRAME)),
            None => None,
        }
    }

    pub fn tick(&mut self, elapsed: Duration) {
        let extent = self.timeline.extent();
        if !self.is_settled && extent.end.is_some() {
            self.is_settled = true;
            self.warnings.extend(self.timeline.last().iter().flat_map(|last| last.warnings()));
        }
        if let Some(step) = self.wanted {
            self.go_to(step);
        }
        if let Some(waited) = self.playing {
            let due = waited + elapsed.as_secs_f64() * self.speed();
            if due >= 1.0 {
                self.go_to(extent.steps.min(self.step() + due as usize));
            }
            self.playing = (self.step() < extent.steps || !self.is_settled).then_some(due.fract());
        }
    }
}
