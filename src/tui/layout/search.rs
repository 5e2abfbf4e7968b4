//! The arrangement that hides the least. Some panes are bands across the whole width. The others make the
//! body: up to three columns, each a stack of slots, in each of which panes may share the room as tabs.

use std::rc::Rc;

use foldhash::HashMap;
use ratatui::layout::Rect;

use super::{BORDER, Slot, Wish, bundled};
use crate::scene::Place;

/// The share of a pane's weight that is lost if any of it is out of view, if it is behind a tab, or if it is
/// not where its `Place` says.
const CUT: f64 = 0.25;
const TABBED: f64 = 0.9;
const DISPLACED: f64 = 0.03;
/// A side table is read together with the main picture, so more is lost if the two take turns in one slot.
const BEHIND_MAIN: f64 = 0.4;
/// Less is lost behind another side table, since the one that a step is about comes to the front.
const BEHIND_SIDE: f64 = -0.25;
const NARROWEST_COLUMN: usize = 20;

/// Some of the wishes, a bit for each.
type Group = u32;

/// An arrangement whose areas start from 0, 0.
#[derive(Clone, Default)]
struct Plan {
    loss: f64,
    slots: Vec<(Rect, Group)>,
}

struct Search {
    /// In the order in which they are stacked.
    wishes: Vec<Wish>,
    width: usize,
    stacks: HashMap<(Group, usize, usize), Option<Rc<Plan>>>,
    bodies: HashMap<(Group, usize), Option<Plan>>,
}

/// The slots in reading order. No slot is without a pane.
pub(super) fn arrange(wishes: Vec<Wish>, area: Rect) -> Vec<Slot> {
    let wishes = bundled(wishes);
    let mut search =
        Search { wishes, width: area.width.into(), stacks: HashMap::default(), bodies: HashMap::default() };
    let all = search.group(|_| true);
    let whole = Rect { x: 0, y: 0, ..area };
    let plan = search.best(area.height.into()).unwrap_or(Plan { loss: 0.0, slots: vec![(whole, all)] });
    let slot = |(own, group): (Rect, Group)| Slot {
        area: Rect { x: area.x + own.x, y: area.y + own.y, ..own },
        panes: search.members(group).flat_map(|wish| wish.panes.iter().copied()).collect(),
        spare: own.height as isize - search.heights(group, own.width.into()).1 as isize,
    };
    plan.slots.into_iter().map(slot).collect()
}

fn better(one: Option<Plan>, other: Option<Plan>) -> Option<Plan> {
    match (one, other) {
        (Some(one), Some(other)) => Some(if other.loss < one.loss { other } else { one }),
        (one, other) => one.or(other),
    }
}

fn singles(group: Group) -> impl Iterator<Item = Group> {
    (0..Group::BITS - group.leading_zeros()).map(|bit| 1 << bit).filter(move |single| group & single != 0)
}

fn subsets(group: Group) -> impl Iterator<Item = Group> {
    std::iter::successors(Some(group), move |&subset| Some(subset.checked_sub(1)? & group))
}

impl Plan {
    fn add(&mut self, part: &Self, x: usize, y: usize) {
        self.loss += part.loss;
        let moved = |&(area, group): &(Rect, Group)| {
            (Rect { x: area.x + x as u16, y: area.y + y as u16, ..area }, group)
        };
        self.slots.extend(part.slots.iter().map(moved));
    }
}

impl Wish {
    /// What is lost by giving it a slot of this size. Room to grow in is a small gain.
    fn loss(&self, width: usize, height: usize) -> f64 {
        let (width, height) = (width - BORDER, height - BORDER);
        let share = |room: usize, needed: usize| room as f64 / needed as f64;
        let (across, down) =
            (share(width, self.needs.least_width()), share(height, self.needs.height_at(width)));
        // The first rows matter most, since a pane scrolls to the action. A strip is made to slide.
        let shown =
            across.min(1.0).powi(3) * down.min(1.0).powf(if self.place == Place::Bottom { 0.1 } else { 0.5 });
        let ease = share(width, self.needs.easy_width());
        let growth = match self.place {
            Place::Main => {
                0.05 * ease.min(down).min(2.0)
                    + 0.15 * (share(width, 100).min(1.0) + share(width, 42).min(1.0))
            }
            Place::Top => 0.02 * down.min(2.5),
            _ => 0.0,
        };
        self.weight * (1.0 - shown + if shown < 1.0 { CUT } else { 0.0 } - 0.2 * ease.min(1.0) - growth)
    }
}

impl Search {
    fn members(&self, group: Group) -> impl Iterator<Item = &Wish> {
        singles(group).map(|single| &self.wishes[single.trailing_zeros() as usize])
    }

    fn group(&self, belongs: impl Fn(&Wish) -> bool) -> Group {
        self.wishes.iter().enumerate().map(|(bit, wish)| Group::from(belongs(wish)) << bit).sum()
    }

    /// The least rows for a slot of this width, and those that show all of its panes.
    fn heights(&self, group: Group, width: usize) -> (usize, usize) {
        let most = |rows: &dyn Fn(&Wish) -> usize| BORDER + self.members(group).map(rows).max().unwrap_or(0);
        let least = most(&|wish| wish.needs.least_height);
        (least, most(&|wish| wish.needs.height_at(width.saturating_sub(BORDER))).max(least))
    }

    fn best(&mut self, height: usize) -> Option<Plan> {
        let tops = self.group(|wish| matches!(wish.place, Place::Top));
        let bottoms = self.group(|wish| matches!(wish.place, Place::Bottom));
        let (main, rest) =
            (self.group(|wish| wish.place == Place::Main), self.group(|_| true) & !tops & !bottoms);
        let wide = rest & self.group(|wish| 2 * wish.needs.easy_width() > self.width && wish.weight > 1.5);
        let mut best = self.bands(tops, rest, bottoms, height);
        for lifted in singles(wide).filter(|&lifted| lifted != rest) {
            let (above, below) = if lifted & main != 0 { (lifted, 0) } else { (0, lifted) };
            best = better(best, self.bands(tops | above, rest & !lifted, bottoms | below, height));
        }
        // On a low screen there is no room for every band.
        best.or_else(|| self.bands(0, tops | rest, bottoms, height))
            .or_else(|| self.bands(0, tops | rest | bottoms, 0, height))
    }

    /// A band for each pane `above` the body and `below` it.
    fn bands(&mut self, above: Group, body: Group, below: Group, height: usize) -> Option<Plan> {
        let Some(band) = singles(above).next().or(singles(below).last()) else {
            return self.body(body, height);
        };
        let (least, full) = self.heights(band, self.width);
        let choices = (least..full)
            .step_by(3)
            .take(if band & above == 0 { 3 } else { 7 })
            .chain([full])
            .chain([full + 3, full + 7].into_iter().filter(|_| band & above != 0));
        let mut best = None;
        for rows in choices.filter(|&rows| rows < height) {
            let Some(rest) = self.bands(above & !band, body, below & !band, height - rows) else { continue };
            let (mut plan, own) = (Plan::default(), self.stack(band, self.width, rows)?);
            let parts = if band & above != 0 {
                [(&*own, 0), (&rest, rows)]
            } else {
                [(&rest, 0), (&*own, height - rows)]
            };
            parts.into_iter().for_each(|(part, y)| plan.add(part, 0, y));
            best = better(best, Some(plan));
        }
        best
    }

    /// The first pane's column takes the width that those to its left and right leave.
    fn body(&mut self, group: Group, height: usize) -> Option<Plan> {
        if let Some(known) = self.bodies.get(&(group, height)) {
            return known.clone();
        }
        let first =
            singles(group & self.group(|wish| wish.place == Place::Main)).next().or(singles(group).next())?;
        let (others, sides) = (group & !first, self.group(|wish| matches!(wish.place, Place::Side)));
        let may_have_three = self.width >= if others.count_ones() > 5 { 170 } else { 100 };
        let mut best: Option<Plan> = None;
        for left in subsets(others) {
            // Of two side columns, the left has the earlier pane.
            let later = others & !left & !singles(left).next().map_or(Group::MAX, |single| single - 1);
            for right in subsets(if may_have_three { later } else { 0 }) {
                let columns = [left, group & !left & !right, right];
                let displaced =
                    DISPLACED * self.members(sides & group & !left).map(|wish| wish.weight).sum::<f64>();
                for (left_width, right_width) in self.side_widths(left, right) {
                    let widths =
                        [left_width, self.width.saturating_sub(left_width + right_width), right_width];
                    let Some(stacks) = self.columns(columns, widths, height) else { continue };
                    let loss = displaced + stacks.iter().map(|(stack, _)| stack.loss).sum::<f64>();
                    if best.as_ref().is_none_or(|best| loss < best.loss) {
                        let mut plan = Plan { loss: displaced, slots: Vec::new() };
                        stacks.iter().for_each(|(stack, x)| plan.add(stack, *x, 0));
                        best = Some(plan);
                    }
                }
            }
        }
        self.bodies.insert((group, height), best.clone());
        best
    }

    /// The widths that are worth trying for the two side columns.
    fn side_widths(&self, left: Group, right: Group) -> Vec<(usize, usize)> {
        let widths = |group: Group| {
            let widest = |width: fn(&Wish) -> usize| {
                self.members(group).map(|wish| width(wish) + BORDER).max().unwrap_or(0)
            };
            let mut widths =
                vec![widest(|wish| wish.needs.least_width()), widest(|wish| wish.needs.easy_width())];
            if right == 0 && group != 0 {
                widths.extend(self.members(group).map(|wish| wish.needs.easy_width() + BORDER));
                widths.extend([self.width / 3, self.width * 2 / 5, self.width / 2]);
            }
            widths.sort_unstable();
            widths.dedup();
            widths
        };
        let rights = widths(right);
        widths(left).into_iter().flat_map(|left| rights.iter().map(move |&right| (left, right))).collect()
    }

    /// The stack of each column that has any pane, with its left edge.
    fn columns(
        &mut self,
        groups: [Group; 3],
        widths: [usize; 3],
        height: usize,
    ) -> Option<Vec<(Rc<Plan>, usize)>> {
        let filled = || (0..3).filter(|&column| groups[column] != 0);
        if filled().any(|column| widths[column] < NARROWEST_COLUMN) {
            return None;
        }
        filled()
            .map(|column| {
                Some((self.stack(groups[column], widths[column], height)?, widths[..column].iter().sum()))
            })
            .collect()
    }

    /// One column. Each pane has a slot of its own, or is a tab in the slot before.
    fn stack(&mut self, group: Group, width: usize, height: usize) -> Option<Rc<Plan>> {
        if let Some(known) = self.stacks.get(&(group, width, height)) {
            return known.clone();
        }
        let mut best = None;
        for tabbed in subsets(group & (group - 1)).filter(|_| width > BORDER) {
            let mut slots: Vec<Group> = Vec::new();
            for single in singles(group) {
                match slots.last_mut().filter(|_| tabbed & single != 0) {
                    Some(slot) => *slot |= single,
                    None => slots.push(single),
                }
            }
            best = better(best, self.shared_out(&slots, width, height));
        }
        self.stacks.entry((group, width, height)).or_insert(best.map(Rc::new)).clone()
    }

    /// Gives each slot its least rows, then what it lacks while the rows last, and the rest to the main picture.
    fn shared_out(&self, slots: &[Group], width: usize, height: usize) -> Option<Plan> {
        let (mut rows, full): (Vec<usize>, Vec<usize>) =
            slots.iter().map(|&slot| self.heights(slot, width)).unzip();
        let mut left = height.checked_sub(rows.iter().sum())?;
        let weight = |slot: usize| self.members(slots[slot]).next().map_or(0.0, |wish| wish.weight);
        let mut by_worth: Vec<usize> = (0..slots.len()).collect();
        let worth = |slot: usize| weight(slot) / full[slot] as f64;
        by_worth.sort_by(|&one, &other| worth(other).total_cmp(&worth(one)));
        for &slot in &by_worth {
            let more = left.min(full[slot] - rows[slot]);
            (rows[slot], left) = (rows[slot] + more, left - more);
        }
        let main = slots.iter().position(|&slot| self.members(slot).any(|wish| wish.place == Place::Main));
        // A step that was not measured may need a row or two more, so every slot gets those first.
        (0..left)
            .for_each(|row| rows[main.filter(|_| row >= 2 * slots.len()).unwrap_or(row % slots.len())] += 1);

        let (mut plan, mut y) = (Plan::default(), 0);
        for (&slot, rows) in slots.iter().zip(rows) {
            let front = self.members(slot).next().map(|wish| wish.place);
            let loss = |(tab, wish): (usize, &Wish)| {
                if tab == 0 {
                    wish.loss(width, rows)
                } else {
                    let apart = match (front, wish.place) {
                        (Some(Place::Main), Place::Side) => BEHIND_MAIN,
                        (Some(Place::Side), Place::Side) => BEHIND_SIDE,
                        _ => 0.0,
                    };
                    (TABBED + apart) * wish.weight + wish.loss(width, rows) / 2.0
                }
            };
            plan.loss += self.members(slot).enumerate().map(loss).sum::<f64>();
            plan.slots.push((Rect::new(0, y, width as u16, rows as u16), slot));
            y += rows as u16;
        }
        Some(plan)
    }
}
