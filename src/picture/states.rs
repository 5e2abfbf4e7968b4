//! A state diagram. The states stand in a row, with straight arrows between neighbours and a loop on top. Longer
//! arrows go over the row to the right, and under it to the left.

use std::ops::Range;

use super::canvas::Canvas;
use super::{Picture, Viewport};
use crate::scene::{Mark, StateDiagram, StateNode, Text, Tone, Transition};

/// A box has room for a note of this width, so that it does not grow when the note appears.
const NOTE_WIDTH: usize = 5;

struct Pen {
    across: char,
    down: char,
    /// Top left, top right, bottom left, bottom right.
    corners: [char; 4],
    tone: Tone,
}

impl Pen {
    fn new(is_lit: bool) -> Self {
        match is_lit {
            true => {
                Self { across: '━', down: '┃', corners: ['┏', '┓', '┗', '┛'], tone: Tone::Accent }
            }
            false => {
                Self { across: '─', down: '│', corners: ['╭', '╮', '╰', '╯'], tone: Tone::Plain }
            }
        }
    }
}

/// The arrows that skip a state in one direction, the shortest first.
struct Arcs<'a>(Vec<&'a Transition>);

impl<'a> Arcs<'a> {
    fn of(diagram: &'a StateDiagram, rightwards: bool) -> Self {
        let is_one = |arc: &&Transition| span(arc).len() > 1 && (arc.from < arc.to) == rightwards;
        let mut arcs: Vec<_> = diagram.transitions.iter().filter(is_one).collect();
        arcs.sort_by_key(|arc| span(arc).len());
        Self(arcs)
    }

    /// Of the first so many, those that reach a state from its left, and those that reach it from its right.
    fn ends_at(&self, state: usize, first: usize) -> (usize, usize) {
        let count = |end: fn(Range<usize>) -> usize| {
            self.0[..first].iter().filter(|arc| end(span(arc)) == state).count()
        };
        (count(|span| span.end), count(|span| span.start))
    }

    /// The columns that the arcs take on a state's edge, at its left and at its right.
    fn margins(&self, state: usize) -> (usize, usize) {
        let (left, right) = self.ends_at(state, self.0.len());
        (2 * left, 2 * right)
    }

    /// Each arc's distance from the row: beyond every earlier one that it overlaps.
    fn lanes(&self) -> Vec<usize> {
        let mut lanes: Vec<usize> = Vec::new();
        for arc in &self.0 {
            let overlaps =
                |other: &Transition| span(other).start < span(arc).end && span(arc).start < span(other).end;
            let beyond =
                self.0.iter().zip(&lanes).filter(|(other, _)| overlaps(other)).map(|(_, lane)| lane + 1);
            lanes.push(beyond.max().unwrap_or(0));
        }
        lanes
    }
}

fn span(arrow: &Transition) -> Range<usize> {
    arrow.from.min(arrow.to)..arrow.from.max(arrow.to)
}

pub fn draw(diagram: &StateDiagram, view: Viewport) -> Picture {
    let (over, under) = (Arcs::of(diagram, true), Arcs::of(diagram, false));
    let boxes = place(diagram, &over, &under, view);
    let lanes_over = over.lanes().into_iter().max().map_or(0, |lane| lane + 1);
    let has_loops = diagram.transitions.iter().any(|arrow| arrow.from == arrow.to);
    let top = lanes_over + if has_loops { 2 } else { lanes_over.min(1) };
    let mut canvas = Canvas::default();
    for (state, columns) in diagram.states.iter().zip(&boxes) {
        let pen = Pen::new(state.mark != Mark::None);
        for (y, corners) in [(top, &pen.corners[..2]), (top + 3, &pen.corners[2..])] {
            bar(&mut canvas, columns.clone(), y, [corners[0], corners[1]], &pen);
        }
        [columns.start, columns.end - 1]
            .into_iter()
            .for_each(|x| canvas.down(x, top + 1..top + 3, pen.down, pen.tone));
        centre(&mut canvas, columns.clone(), top + 1, &state.name);
        centre(&mut canvas, columns.clone(), top + 2, &state.note);
    }
    for arrow in diagram.transitions.iter().filter(|arrow| span(arrow).len() < 2) {
        let (pen, states) = (Pen::new(arrow.lit), span(arrow));
        if states.is_empty() {
            let (own, (left, right)) = (&boxes[arrow.from], over.margins(arrow.from));
            let width = arrow.label.width() + 2;
            let start = (own.start + left + own.end - right - width) / 2;
            bar(&mut canvas, start..start + width, top - 2, [pen.corners[0], pen.corners[1]], &pen);
            canvas.put(start + 1, top - 2, &arrow.label);
            canvas.set(start, top - 1, pen.down, pen.tone);
            canvas.set(start + width - 1, top - 1, '▼', pen.tone);
        } else {
            let gap = boxes[states.start].end..boxes[states.end].start;
            let (y, ends) = if arrow.from < arrow.to {
                (top + 1, [pen.across, '▸'])
            } else {
                (top + 2, ['◂', pen.across])
            };
            bar(&mut canvas, gap.clone(), y, ends, &pen);
            centre(&mut canvas, gap, y, &arrow.label);
        }
    }
    draw_arcs(&mut canvas, &over, &boxes, |lane| (lanes_over - 1 - lane, lanes_over - lane..top));
    draw_arcs(&mut canvas, &under, &boxes, |lane| (top + 5 + lane, top + 4..top + 5 + lane));
    let current = diagram.states.iter().position(|state| state.mark != Mark::None);
    canvas.show(view, current.map_or(0..0, |state| boxes[state].clone()), top..top + 4)
}

/// The columns of each state's box.
fn place(diagram: &StateDiagram, over: &Arcs, under: &Arcs, view: Viewport) -> Vec<Range<usize>> {
    let widest = |is_meant: &dyn Fn(&Transition) -> bool| {
        diagram.transitions.iter().filter(|arrow| is_meant(arrow)).map(|arrow| arrow.label.width()).max()
    };
    let width = |(index, state): (usize, &StateNode)| {
        let looped = widest(&|arrow| arrow.from == index && arrow.to == index).map_or(0, |label| label + 2);
        let [over, under] = [over, under].map(|arcs| arcs.margins(index)).map(|(left, right)| left + right);
        2 + (over + looped).max(under).max(state.name.width() + 2).max(state.note.width()).max(NOTE_WIDTH)
    };
    let widths: Vec<usize> = diagram.states.iter().enumerate().map(width).collect();
    let (gaps, least_gap) =
        (widths.len().saturating_sub(1), widest(&|arrow| arrow.from != arrow.to).unwrap_or(0) + 4);
    let needed = widths.iter().sum::<usize>() + gaps * least_gap + 2;
    let spare = if view.may_grow { view.width.saturating_sub(needed) } else { 0 };
    let extra = (spare / (gaps + 2)).min(8) / 2 * 2;
    let mut x = 1 + (spare - gaps * extra) / 2;
    let next = |width: usize| {
        let start = x;
        x += width + least_gap + extra;
        start..start + width
    };
    widths.into_iter().map(next).collect()
}

/// `rows` gives a lane's own row, and the rows between it and the boxes.
fn draw_arcs(
    canvas: &mut Canvas,
    arcs: &Arcs,
    boxes: &[Range<usize>],
    rows: impl Fn(usize) -> (usize, Range<usize>),
) {
    for (index, (arc, lane)) in arcs.0.iter().zip(arcs.lanes()).enumerate() {
        let (pen, states, (y, legs)) = (Pen::new(arc.lit), span(arc), rows(lane));
        // A longer arc starts further in, so that arcs from one state do not cross.
        let left = boxes[states.start].end - 2 - 2 * arcs.ends_at(states.start, index).1;
        let right = boxes[states.end].start + 1 + 2 * arcs.ends_at(states.end, index).0;
        let is_over = arc.from < arc.to;
        let corners = if is_over { &pen.corners[..2] } else { &pen.corners[2..] };
        bar(canvas, left..right + 1, y, [corners[0], corners[1]], &pen);
        // A leg passes in front of the arcs that it crosses, so it cannot be taken for a junction.
        [left, right].into_iter().for_each(|x| canvas.down(x, legs.clone(), pen.down, pen.tone));
        let (head, gap) = if is_over {
            ((right, legs.end - 1, '▼'), arc.from)
        } else {
            ((left, legs.start, '▲'), arc.from - 1)
        };
        canvas.set(head.0, head.1, head.2, pen.tone);
        centre(canvas, boxes[gap].end..boxes[gap + 1].start, y, &arc.label);
    }
}

fn bar(canvas: &mut Canvas, columns: Range<usize>, y: usize, ends: [char; 2], pen: &Pen) {
    canvas.across(columns.clone(), y, pen.across, pen.tone);
    canvas.set(columns.start, y, ends[0], pen.tone);
    canvas.set(columns.end - 1, y, ends[1], pen.tone);
}

fn centre(canvas: &mut Canvas, columns: Range<usize>, y: usize, text: &Text) {
    canvas.put(columns.start + (columns.len() - text.width()) / 2, y, text);
}
