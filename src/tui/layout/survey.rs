//! A look at a stage's panes at a few of its steps, from which their places and their colours are settled.

use std::collections::HashMap;
use std::sync::mpsc::{self, Receiver, TryRecvError};

use ratatui::layout::{Constraint, Layout, Rect};

use super::{BORDER, Slot, Wish, search};
use crate::picture::{Needs, Palette, Scroll, Viewport};
use crate::scene::{Content, Pane};
use crate::trace::{Cursor, Timeline};

/// A run of more steps than this fills its panes whatever their size, so it is looked at less.
const LONG_RUN: usize = 2000;

pub struct Survey {
    /// What it was made for: the stage, and its panes.
    key: Key,
    /// Whether the run's end was known.
    is_final: bool,
    samples: Vec<Box<dyn Cursor>>,
    pub palette: Palette,
    arranged: HashMap<Rect, Vec<Slot>>,
}

type Key = (usize, Vec<&'static str>);

fn titles(panes: &[Pane]) -> Vec<&'static str> {
    panes.iter().map(|pane| pane.title).collect()
}

/// The surveys of a run's stages. One takes several frames to make, so once the run's end is known,
/// those that are still lacking are made on a thread of their own.
#[derive(Default)]
pub struct Surveys {
    known: Vec<Survey>,
    coming: Option<Receiver<Survey>>,
}

impl Surveys {
    /// The survey for the step on show and its `panes`, which are to be arranged in this `area`.
    pub fn current(
        &mut self,
        timeline: &Timeline,
        panes: &[Pane],
        area: Rect,
        has_colour: bool,
    ) -> &mut Survey {
        while let Some(coming) = &self.coming {
            match coming.try_recv() {
                Ok(survey) => {
                    self.known.retain(|known| known.key != survey.key);
                    self.known.push(survey);
                }
                Err(TryRecvError::Empty) => break,
                // Nothing better will come.
                Err(TryRecvError::Disconnected) => {
                    self.known.iter_mut().for_each(|known| known.is_final = true);
                    break;
                }
            }
        }
        let key = (timeline.state().stage(), titles(panes));
        let place = self.known.iter().position(|known| known.key == key).unwrap_or_else(|| {
            self.known.push(Survey::of(timeline, key));
            self.known.len() - 1
        });
        if self.coming.is_none() && timeline.extent().end.is_some() {
            self.coming = Some(self.make_the_rest(timeline.branch(), area, has_colour));
        }
        &mut self.known[place]
    }

    /// Whether a survey that was made before the end of the run was known is about to be replaced.
    pub fn is_provisional(&self) -> bool {
        self.known.iter().any(|known| !known.is_final)
    }

    fn make_the_rest(&self, mut timeline: Timeline, area: Rect, has_colour: bool) -> Receiver<Survey> {
        let provisional = self.known.iter().filter(|known| !known.is_final);
        let provisional: Vec<Key> = provisional.map(|known| known.key.clone()).collect();
        let mut starts = timeline.extent().phases;
        starts.dedup_by_key(|start| start.stage);
        starts.retain(|start| self.known.iter().all(|known| known.key.0 != start.stage));
        let (sender, coming) = mpsc::channel();
        std::thread::spawn(move || {
            let send = |timeline: &Timeline, key: Key| {
                let mut survey = Survey::of(timeline, key);
                survey.slots(area, has_colour);
                sender.send(survey).ok()
            };
            provisional.into_iter().try_for_each(|key| send(&timeline, key))?;
            starts.into_iter().try_for_each(|start| {
                timeline.seek(start.step);
                send(&timeline, (start.stage, titles(&timeline.state().panes())))
            })
        });
        coming
    }
}

impl Survey {
    fn of(timeline: &Timeline, key: Key) -> Self {
        let (extent, stage) = (timeline.extent(), key.0);
        // Most panes are at their fullest where a phase begins or ends, and some in the middle of one.
        let phases = extent.phases_of(stage);
        let (first, last) = (*phases[0].start(), *phases[phases.len() - 1].end());
        let parts = if last - first > LONG_RUN { 1 } else { 2 };
        // Exact fractions grow with every symbol. Their late steps are slow to draw, and take no more room.
        let is_number_line = |pane: &Pane| matches!(pane.content, Content::Intervals(_));
        let has_fractions = timeline.state_at(first).panes().iter().any(is_number_line);
        let last = if has_fractions && parts == 1 { first + LONG_RUN / 4 } else { last };
        let between = (1..=parts).map(|part| first + (last - first) * part / (parts + 1));
        let ends = phases
            .iter()
            .flat_map(|phase| [*phase.start(), *phase.end()])
            .filter(|&end| parts > 1 || end == last);
        let mut steps: Vec<usize> = ends.chain(between).chain([last.max(first + 1) - 1]).collect();
        steps.sort_unstable();
        steps.dedup();
        let mut samples: Vec<_> = steps
            .into_iter()
            .map(|step| timeline.state_at(step))
            .filter(|state| titles(&state.panes()) == key.1)
            .collect();
        if samples.is_empty() {
            samples.push(timeline.state().duplicate());
        }
        let palette = Palette::of(&samples[samples.len() - 1].panes());
        Self { key, is_final: extent.end.is_some(), samples, palette, arranged: HashMap::new() }
    }

    /// Two runs stand side by side, each arranged in its half. A pane of neither has no slot.
    pub fn slots(&mut self, area: Rect, has_colour: bool) -> Vec<Slot> {
        if let Some(slots) = self.arranged.get(&area) {
            return slots.clone();
        }
        let samples: Vec<Vec<Pane>> = self.samples.iter().map(|state| state.panes()).collect();
        let halves: [Rect; 2] = Layout::horizontal([Constraint::Fill(1); 2]).areas(area);
        let runs = match samples[0].iter().any(|pane| pane.run.is_some()) {
            true => vec![(Some(0), halves[0]), (Some(1), halves[1])],
            false => vec![(None, area)],
        };
        let arrange = |(run, area): (Option<usize>, Rect)| {
            let own = samples[0].iter().enumerate().filter(|(_, pane)| pane.run == run);
            if area.width < 30 || area.height < 8 {
                return vec![Slot::filling(area, own.map(|(index, _)| index).collect())];
            }
            let [width, height] = [area.width, area.height].map(|length| usize::from(length) - BORDER);
            let limit = Viewport { has_colour, ..Viewport::pane(width, height, Scroll::default()) };
            let wish = |(index, pane): (usize, &Pane)| {
                let contents = samples.iter().rev().map(|panes| &panes[index].content);
                Some(Wish::new(index, pane, Needs::of_all(contents, limit)?))
            };
            search::arrange(own.filter_map(wish).collect(), area)
        };
        let slots: Vec<Slot> = runs.into_iter().flat_map(arrange).collect();
        drop(samples);
        self.arranged.entry(area).or_insert(slots).clone()
    }
}
