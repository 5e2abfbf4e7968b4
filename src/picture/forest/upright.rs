//! A forest with its roots at the top. Subtrees are pushed together until their outlines touch.
//!
//! ```text
//!    [0.4]
//!    ┌0┴1┐
//!    b   c
//!   0.2 0.2
//! ```

use std::ops::Range;

use super::{Area, Drawing, Unfolded, branch_digit, one_line, stroke};
use crate::picture::Viewport;
use crate::picture::canvas::Canvas;
use crate::scene::{Text, Tone, TreeNode};

/// The outer children of a node are this far apart at least, to leave room for `┌0┴1┐`.
const NARROWEST_FORK: isize = 4;

/// For each row of a subtree, the columns it takes relative to its root: from the first up to the last.
type Outline = Vec<(isize, isize)>;

/// The most rows from one level to the next. More would make a small tree spindly.
const MOST_PITCH: usize = 10;
/// The gaps that a tree may have. They are few, so that it keeps one for many steps.
const GAPS: [usize; 11] = [36, 28, 22, 17, 13, 10, 7, 5, 3, 2, 1];

#[derive(Clone, Copy)]
struct Scale {
    /// The columns between neighbours.
    gap: isize,
    /// The rows from one level to the next.
    pitch: usize,
    is_boxed: bool,
    /// The rows above the roots.
    top: usize,
    may_wrap: bool,
}

impl Scale {
    /// The rows of an inner node's label.
    fn label_rows(self) -> usize {
        if self.is_boxed { 3 } else { 1 }
    }
}

/// Nothing if the forest does not fit the view.
pub fn draw(forest: &Unfolded, view: Viewport) -> Option<Drawing> {
    if forest.nodes.iter().any(|node| 2 * node.children.len() > view.width) {
        return None;
    }
    let compact = |gap| Scale { gap, pitch: 2, is_boxed: false, top: 0, may_wrap: true };
    let drawing = [3, 2, 1].into_iter().find_map(|gap| draw_at(forest, compact(gap), view))?;
    view.may_grow.then(|| grown(forest, view)).flatten().or(Some(drawing))
}

/// The scale goes by the number of leaves where it can, since merging trees does not change that.
fn grown(forest: &Unfolded, view: Viewport) -> Option<Drawing> {
    let leaves = forest.leaves().max(1);
    let levels_to_come =
        if forest.roots.len() > 1 { leaves.next_power_of_two().ilog2() as usize + 2 } else { 0 };
    let forks = forest.levels().max(levels_to_come).max(4) - 1;
    [true, false].into_iter().find_map(|is_boxed| {
        let (leaf_rows, leaf_columns, least_pitch) = if is_boxed { (4, 8, 4) } else { (2, 4, 2) };
        let room = view.height.checked_sub(leaf_rows)?;
        let pitch = Some((room / forks).min(MOST_PITCH)).filter(|&pitch| pitch >= least_pitch)?;
        let top = (room - pitch * forks) / 2;
        let widest = (view.width / leaves).saturating_sub(leaf_columns).clamp(3, 4 * pitch);
        let mut gaps = GAPS.into_iter().filter(|&gap| gap <= widest && (gap > 1 || !is_boxed));
        gaps.find_map(|gap| {
            draw_at(forest, Scale { gap: gap as isize, pitch, is_boxed, top, may_wrap: false }, view)
        })
    })
}

fn draw_at(forest: &Unfolded, scale: Scale, view: Viewport) -> Option<Drawing> {
    let Scale { gap, pitch, .. } = scale;
    let mut outlines: Vec<Outline> = vec![Outline::new(); forest.nodes.len()];
    // Each node's column, at first relative to its parent's.
    let mut columns = vec![0; forest.nodes.len()];
    for (place, node) in forest.nodes.iter().enumerate().rev() {
        let mut outline = label_outline(&lines(node), scale);
        if let [first, .., last] | [first @ last] = node.children[..] {
            let mut below = Outline::new();
            for &child in &node.children {
                let least = if child == last && child != first { NARROWEST_FORK } else { 0 };
                columns[child] = place_beside(&mut below, &std::mem::take(&mut outlines[child]), gap, least);
            }
            // An only child leans to the side of its digit, which would otherwise read as a node.
            let lean = if gap > 3 { gap / 2 + 1 } else { 2 };
            let lean = forest.nodes[first]
                .digit
                .filter(|_| first == last)
                .map_or(0, |digit| if digit == 0 { -lean } else { lean });
            let middle = columns[last] / 2 - lean;
            node.children.iter().for_each(|&child| columns[child] -= middle);
            outline.resize(pitch, (columns[first].min(0), columns[last].max(0) + 1));
            outline.extend(below.iter().map(|(start, end)| (start - middle, end - middle)));
        }
        if outline.len() > view.height {
            return None;
        }
        outlines[place] = outline;
    }
    let mut rows = vec![0; forest.nodes.len()];
    let (mut top, mut waiting) = (scale.top, forest.roots.as_slice());
    while !waiting.is_empty() {
        // A row of trees that is too wide wraps, like a row of words. A column is kept free on
        // each side for the brackets around the focus.
        let mut shelf = Outline::new();
        let mut count = 0;
        for &root in waiting {
            let mut wider = shelf.clone();
            columns[root] = place_beside(&mut wider, &outlines[root], gap + 1, 0);
            if extent(&wider).len() + 2 > view.width {
                break;
            }
            (shelf, count) = (wider, count + 1);
        }
        if count == 0 || count < waiting.len() && !scale.may_wrap || top + shelf.len() > view.height {
            return None;
        }
        let margin = if view.may_grow { (view.width - extent(&shelf).len()) / 2 } else { 1 };
        for &root in waiting.split_off(..count)? {
            columns[root] += margin as isize - extent(&shelf).start;
            rows[root] = top;
        }
        top += shelf.len() + 1;
    }

    let mut drawing = Drawing::default();
    for (place, node) in forest.nodes.iter().enumerate() {
        let (x, y) = (columns[place], rows[place]);
        let label = draw_label(&mut drawing.canvas, node, (x, y), scale, forest.focus == Some(place));
        for &child in &node.children {
            columns[child] += x;
            rows[child] = y + pitch;
        }
        let children: Vec<_> =
            node.children.iter().map(|&child| (columns[child] as usize, &forest.nodes[child])).collect();
        let canvas = &mut drawing.canvas;
        let fork_row = y + scale.label_rows() + (pitch - scale.label_rows() - 1) / 3;
        let (stem, tone) = stroke(children.iter().any(|(_, child)| child.lit), '│', '┃');
        if !children.is_empty() {
            canvas.down(x as usize, label.rows.end..fork_row, stem, tone);
        }
        draw_fork(canvas, x as usize, fork_row, &children);
        for (x, child) in children {
            let (stem, tone) = stroke(child.lit, '│', '┃');
            canvas.down(x, fork_row + 1..y + pitch, stem, tone);
        }
        if scale.is_boxed {
            let is_focus = forest.focus == Some(place);
            let mut join = |y, (glyph, tone)| canvas.set(x as usize, y, glyph, tone);
            if !forest.roots.contains(&place) {
                join(y, if is_focus { stroke(true, '┴', '┻') } else { stroke(node.lit, '┴', '┸') });
            }
            if !node.children.is_empty() {
                join(y + 2, stroke(is_focus, '┬', '┳'));
            }
        }
        drawing.labels.push(label);
    }
    Some(drawing)
}

fn label_outline(lines: &[Text], scale: Scale) -> Outline {
    let bare: Outline = lines.iter().map(span).collect();
    let Range { start, end } = extent(&bare);
    if scale.is_boxed { vec![(start - 2, end + 2); lines.len() + 2] } else { bare }
}

/// The focus is in brackets, or in a heavy box.
fn draw_label(
    canvas: &mut Canvas,
    node: &TreeNode,
    (x, y): (isize, usize),
    scale: Scale,
    is_focus: bool,
) -> Area {
    let lines = lines(node);
    let outline = label_outline(&lines, scale);
    let (mut start, mut end) = ((x + outline[0].0) as usize, (x + outline[0].1) as usize);
    for (row, line) in (y + usize::from(scale.is_boxed)..).zip(&lines) {
        canvas.put((x + span(line).0) as usize, row, line);
    }
    if !scale.is_boxed {
        if is_focus {
            (start, end) = (start - 1, end + 1);
            canvas.set(start, y, '[', Tone::Accent);
            canvas.set(end - 1, y, ']', Tone::Accent);
        }
        return Area { columns: start..end, rows: y..y + 1 };
    }
    let bottom = y + outline.len() - 1;
    let ([level, side, corners @ ..], tone) = if is_focus {
        (['━', '┃', '┏', '┓', '┗', '┛'], Tone::Accent)
    } else {
        (['─', '│', '╭', '╮', '╰', '╯'], Tone::Plain)
    };
    [y, bottom].into_iter().for_each(|y| canvas.across(start..end, y, level, tone));
    [start, end - 1].into_iter().for_each(|x| canvas.down(x, y..bottom, side, tone));
    for ((x, y), corner) in
        [(start, y), (end - 1, y), (start, bottom), (end - 1, bottom)].into_iter().zip(corners)
    {
        canvas.set(x, y, corner, tone);
    }
    Area { columns: start..end, rows: y..bottom + 1 }
}

/// A leaf has its value under its name.
fn lines(node: &TreeNode) -> Vec<Text> {
    if node.children.is_empty() && !node.name.is_empty() && !node.value.is_empty() {
        return vec![node.name.clone().marked(node.mark), node.value.clone().marked(node.mark)];
    }
    let line = one_line(node);
    vec![if line.is_empty() { Text::toned("·", Tone::Plain).marked(node.mark) } else { line }]
}

fn span(line: &Text) -> (isize, isize) {
    let width = line.width() as isize;
    (-((width - 1) / 2), width - (width - 1) / 2)
}

fn extent(outline: &Outline) -> Range<isize> {
    outline.iter().map(|row| row.0).min().unwrap_or(0)..outline.iter().map(|row| row.1).max().unwrap_or(0)
}

/// Adds an outline at the right of others, in column `least` or as near as `gap` allows. Returns its column.
fn place_beside(others: &mut Outline, outline: &Outline, gap: isize, least: isize) -> isize {
    let column =
        others.iter().zip(outline).map(|(placed, new)| placed.1 + gap - new.0).fold(least, isize::max);
    for (row, (start, end)) in outline.iter().enumerate() {
        match others.get_mut(row) {
            Some(placed) => placed.1 = end + column,
            None => others.push((start + column, end + column)),
        }
    }
    column
}

/// The line that joins a node in column `parent` to its children, with their digits on it.
fn draw_fork(canvas: &mut Canvas, parent: usize, y: usize, children: &[(usize, &TreeNode)]) {
    let mut set = |x: usize, (glyph, tone): (char, Tone)| canvas.set(x, y, glyph, tone);
    let (first, last) = match children {
        [] => return,
        [(x, only)] => {
            let Some(digit) = branch_digit(only) else { return set(*x, stroke(only.lit, '│', '┃')) };
            let [foot, head] =
                if *x < parent { [('┌', '┏'), ('┘', '┛')] } else { [('┐', '┓'), ('└', '┗')] };
            (parent.min(*x)..parent.max(*x)).for_each(|x| set(x, stroke(only.lit, '─', '━')));
            set(*x, stroke(only.lit, foot.0, foot.1));
            set((x + parent) / 2, digit);
            return set(parent, stroke(only.lit, head.0, head.1));
        }
        [first, .., last] => (first.0, last.0),
    };
    let is_lit = |x: usize| {
        children.iter().any(|&(child, node)| node.lit && (child.min(parent)..=child.max(parent)).contains(&x))
    };
    (first..last).for_each(|x| set(x, stroke(is_lit(x), '─', '━')));
    let heavy_joint = match (is_lit(parent - 1), is_lit(parent + 1)) {
        (true, true) => '┻',
        (true, false) => '┹',
        (false, true) => '┺',
        (false, false) => '┸',
    };
    set(parent, stroke(is_lit(parent), '┴', heavy_joint));
    for &(x, node) in children {
        // On a long arm of a fork in two, the digit stands in the middle.
        let inset = if children.len() == 2 && x.abs_diff(parent) > 5 { x.abs_diff(parent) / 2 } else { 1 };
        let (corner, digit_at) = match x {
            _ if x == first => (stroke(node.lit, '┌', '┏'), x + inset),
            _ if x == last => (stroke(node.lit, '┐', '┓'), x - inset),
            _ if x == parent => (stroke(node.lit, '┼', '╂'), x),
            _ => (stroke(node.lit, '┬', '┳'), x),
        };
        set(x, corner);
        branch_digit(node).into_iter().for_each(|digit| set(digit_at, digit));
    }
}
