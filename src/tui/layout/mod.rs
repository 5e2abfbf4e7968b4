//! Where panes go. It depends only on the room and on what they hold over the whole run, so they stay put
//! from step to step. `survey` measures them, and `search` finds the arrangement that hides the least.

mod search;
mod survey;
#[cfg(test)]
mod tests;

use ratatui::layout::Rect;

pub use self::survey::Surveys;
use crate::picture::Needs;
use crate::scene::{Content, Pane, Place};

/// What a border adds to a width or a height.
const BORDER: usize = 2;
/// More panes than the first are bundled into as many wishes as the second.
const MOST_LOOSE_PANES: usize = 8;
const BUNDLES: usize = 7;

/// An area, and the panes that share it as tabs.
#[derive(Clone, Debug)]
pub struct Slot {
    pub area: Rect,
    pub panes: Vec<usize>,
    /// The rows that it could give up without hiding anything.
    spare: isize,
}

impl Slot {
    pub fn filling(area: Rect, panes: Vec<usize>) -> Self {
        Self { area, panes, spare: 0 }
    }
}

/// What a pane asks of the layout, or several that always share a slot.
#[derive(Clone)]
struct Wish {
    panes: Vec<usize>,
    is_table: bool,
    is_tree: bool,
    place: Place,
    needs: Needs,
    /// How much it matters that all of it is seen.
    weight: f64,
}

impl Wish {
    fn new(index: usize, pane: &Pane, needs: Needs) -> Self {
        let weight = match (&pane.content, pane.place) {
            (Content::Costs(_), _) => 0.25,
            (Content::Listing(_), _) => 1.1,
            (Content::Intervals(_), _) => 6.0,
            (_, Place::Main | Place::Top) => 4.0,
            (_, Place::Bottom | Place::Side) => 2.0,
            (_, Place::Lower) => 1.6,
        };
        let (is_table, is_tree) =
            (matches!(pane.content, Content::Table(_)), matches!(pane.content, Content::Forest(_)));
        Self { panes: vec![index], is_table, is_tree, place: pane.place, needs, weight }
    }
}

/// The search takes three times as long for each further wish. So where there are too many, neighbours
/// in one place become tabs beforehand, and first those that are alike.
fn bundled(mut wishes: Vec<Wish>) -> Vec<Wish> {
    wishes.sort_by_key(|wish| wish.place);
    let are_too_many = wishes.len() > MOST_LOOSE_PANES;
    while are_too_many && wishes.len() > BUNDLES {
        let pair = |second: usize| (&wishes[second - 1], &wishes[second]);
        let may_join = |&second: &usize| pair(second).0.place == pair(second).1.place;
        let likeness = |&second: &usize| {
            let (one, other) = pair(second);
            (one.is_tree && other.is_tree, one.is_table && other.is_table, one.place != Place::Main)
        };
        let Some(second) = (1..wishes.len()).filter(may_join).max_by_key(likeness) else { break };
        let (joining, first) = (wishes.remove(second), &mut wishes[second - 1]);
        first.panes.extend(joining.panes);
        (first.needs, first.weight) = (first.needs.and(&joining.needs), first.weight + joining.weight / 4.0);
    }
    wishes
}

/// The same arrangement in fewer rows, for a step with a long narration. Each row is taken where it is missed least.
pub fn squeezed(mut slots: Vec<Slot>, area: Rect) -> Vec<Slot> {
    let bottom = slots.iter().map(|slot| slot.area.bottom()).max().unwrap_or(0);
    for bottom in (area.bottom()..bottom).rev() {
        let crosses = |slot: &Slot, y: u16| (slot.area.top()..slot.area.bottom()).contains(&y);
        let ease = |&y: &u16| {
            let crossed = || slots.iter().filter(|slot| crosses(slot, y));
            let is_lossless = crossed().all(|slot| slot.spare > 0);
            (is_lossless, crossed().map(|slot| slot.area.height).min())
        };
        let Some(y) = (area.top()..=bottom).max_by_key(ease) else { break };
        for slot in &mut slots {
            if crosses(slot, y) {
                (slot.area.height, slot.spare) = (slot.area.height - 1, slot.spare - 1);
            } else if slot.area.y > y {
                slot.area.y -= 1;
            }
        }
    }
    slots
}
