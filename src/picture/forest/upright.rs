//! A forest with its roots at the top. Subtrees are pushed together until their outlines touch.
//!
//! ```text
//!    [0.4]
//!    ┌0┴1┐
//!    b   c
//!   0.2 0.2
//! ```

use super::{Drawing, Unfolded, branch_digit, one_line, stroke};
use crate::picture::Viewport;
use crate::scene::{Text, Tone, TreeNode};

/// The outer children of a node are this far apart at least, to leave room for `┌0┴1┐`.
const NARROWEST_FORK: isize = 4;

/// For each row of a subtree, the columns it takes relative to its root: from the first up to the last.
type Outline = Vec<(isize, isize)>;

/// Nothing if the forest does not fit the view with `gap` columns between its nodes.
pub fn draw(forest: &Unfolded, gap: isize, view: Viewport) -> Option<Drawing> {
    let mut outlines: Vec<Outline> = vec![Outline::new(); forest.nodes.len()];
    // Each node's column, at first relative to its parent's.
    let mut columns = vec![0; forest.nodes.len()];
    for (place, node) in forest.nodes.iter().enumerate().rev() {
        let mut outline: Outline = lines(node).iter().map(span).collect();
        if let [first, .., last] | [first @ last] = node.children[..] {
            let below = pack(&node.children, &mut outlines, &mut columns, gap, NARROWEST_FORK);
            let middle = columns[last] / 2;
            node.children.iter().for_each(|&child| columns[child] -= middle);
            outline.push((columns[first], columns[last] + 1));
            outline.extend(below.iter().map(|(start, end)| (start - middle, end - middle)));
        }
        if outline.len() > view.height {
            return None;
        }
        outlines[place] = outline;
    }
    let whole = pack(&forest.roots, &mut outlines, &mut columns, gap + 1, 0);
    let left = whole.iter().map(|row| row.0).min()?;
    let width = (whole.iter().map(|row| row.1).max()? - left) as usize;
    // A column is kept free on each side for the brackets around the focus.
    let margin = view.width.checked_sub(width + 2)? / 2 + 1;
    let margin = if view.is_page { 1 } else { margin };

    forest.roots.iter().for_each(|&root| columns[root] += margin as isize - left);
    let mut rows = vec![0; forest.nodes.len()];
    let mut drawing = Drawing::default();
    for (place, node) in forest.nodes.iter().enumerate() {
        for (below, line) in lines(node).iter().enumerate() {
            let start = (columns[place] + span(line).0) as usize;
            let end = drawing.canvas.put(start, rows[place] + below, line);
            if forest.focus == Some(place) && below == 0 {
                drawing.canvas.set(start - 1, rows[place], '[', Tone::Accent);
                drawing.canvas.set(end, rows[place], ']', Tone::Accent);
            }
        }
        for &child in &node.children {
            columns[child] += columns[place];
            rows[child] = rows[place] + 2;
        }
        let children: Vec<_> =
            node.children.iter().map(|&child| (columns[child] as usize, &forest.nodes[child])).collect();
        draw_fork(&mut drawing, columns[place] as usize, rows[place] + 1, &children);
    }
    Some(drawing)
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

/// Sets siblings side by side, the first in column 0 and the last in `least_spread` or beyond.
fn pack(
    siblings: &[usize],
    outlines: &mut [Outline],
    columns: &mut [isize],
    gap: isize,
    least_spread: isize,
) -> Outline {
    let mut packed = Outline::new();
    for (index, &sibling) in siblings.iter().enumerate() {
        let outline = std::mem::take(&mut outlines[sibling]);
        let touching =
            packed.iter().zip(&outline).map(|(placed, new)| placed.1 + gap - new.0).max().unwrap_or(0);
        let column =
            if index > 0 && index + 1 == siblings.len() { touching.max(least_spread) } else { touching };
        columns[sibling] = column;
        for (row, (start, end)) in outline.into_iter().enumerate() {
            match packed.get_mut(row) {
                Some(placed) => placed.1 = end + column,
                None => packed.push((start + column, end + column)),
            }
        }
    }
    packed
}

/// The line that joins a node in column `parent` to its children, with their digits on it.
fn draw_fork(drawing: &mut Drawing, parent: usize, y: usize, children: &[(usize, &TreeNode)]) {
    let mut set = |x: usize, (glyph, tone): (char, Tone)| drawing.canvas.set(x, y, glyph, tone);
    let (first, last) = match children {
        [] => return,
        [(x, only)] => return set(*x, branch_digit(only).unwrap_or(stroke(only.lit, '│', '┃'))),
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
        let (corner, digit_at) = match x {
            _ if x == first => (stroke(node.lit, '┌', '┏'), x + 1),
            _ if x == last => (stroke(node.lit, '┐', '┓'), x - 1),
            _ if x == parent => (stroke(node.lit, '┼', '╂'), x),
            _ => (stroke(node.lit, '┬', '┳'), x),
        };
        set(x, corner);
        branch_digit(node).into_iter().for_each(|digit| set(digit_at, digit));
    }
}
