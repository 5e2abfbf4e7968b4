//! Trees: upright as in a textbook where they fit, and otherwise on their side with a line for each leaf.

mod arrow;
mod sideways;
mod upright;

use std::collections::VecDeque;
use std::ops::Range;

use super::canvas::Canvas;
use super::{Picture, Viewport};
use crate::model::Digits;
use crate::scene::{Arrow, Forest, Text, Tone, TreeNode, text};

/// How much of a forest is drawn.
#[derive(Clone, Copy)]
struct Limits {
    /// Past this many, branches away from the focus are folded.
    nodes: usize,
    /// Of a longer row of roots or children, only this many around the focus are drawn.
    siblings: usize,
    /// Of a longer way down to the focus, only the end is drawn.
    depth: usize,
}

impl Limits {
    const NONE: Self = Self { nodes: usize::MAX, siblings: usize::MAX, depth: usize::MAX };
    /// A tree of all 256 bytes stays whole.
    const WHOLE: Self = Self { nodes: 600, siblings: 260, depth: 100 };
    /// A larger one is cut in any case, so a few screens of it will do.
    const PART: Self = Self { nodes: 200, siblings: 60, depth: 40 };
}

pub fn draw(forest: &Forest, view: Viewport) -> Picture {
    let limits = match forest.nodes.len() {
        _ if view.is_page => Limits::NONE,
        nodes if nodes <= 2 * Limits::WHOLE.nodes => Limits::WHOLE,
        _ => Limits::PART,
    };
    let unfolded = Unfolded::new(forest, limits);
    let mut drawing = upright::draw(&unfolded, view).unwrap_or_else(|| sideways::draw(&unfolded, view));
    if let Some(arrow) = unfolded.arrow {
        arrow::draw(&mut drawing, arrow, view);
    }
    let key_columns = 0..forest.key.width() + 3;
    let has_corner =
        key_columns.end <= view.width && key_columns.into_iter().all(|x| drawing.canvas.is_blank(x, 0));
    if view.may_grow && has_corner {
        drawing.canvas.put(1, 0, &forest.key);
    }
    drawing.canvas.show(view, drawing.focus_columns, drawing.focus_rows)
}

#[derive(Default)]
struct Drawing {
    canvas: Canvas,
    /// Where each node's label is, with its brackets or its box.
    labels: Vec<Area>,
    focus_columns: Range<usize>,
    focus_rows: Range<usize>,
}

struct Area {
    columns: Range<usize>,
    rows: Range<usize>,
}

/// The part of a forest that is drawn. Parents come before their children.
struct Unfolded {
    /// Their `children` are places in this list.
    nodes: Vec<TreeNode>,
    roots: Vec<usize>,
    focus: Option<usize>,
    /// Between places in the list, if both its ends are drawn.
    arrow: Option<Arrow>,
}

impl Unfolded {
    fn new(forest: &Forest, limits: Limits) -> Self {
        let mut unfolded = Self { nodes: Vec::new(), roots: Vec::new(), focus: None, arrow: None };
        let mut pending = VecDeque::new();
        let skipped = forest.focus.len().saturating_sub(limits.depth);
        let roots = if skipped > 0 { &forest.focus[skipped..=skipped] } else { &forest.roots[..] };
        unfolded.roots = unfolded.add_siblings(forest, roots, skipped, limits.siblings, &mut pending);
        if skipped > 0 {
            unfolded.nodes[0].name = text!("… {} above, {}", skipped, unfolded.nodes[0].name);
        }
        let (mut from, mut to) = (None, None);
        while let Some((place, id, depth)) = pending.pop_front() {
            from = from.or(forest.arrow.filter(|arrow| arrow.from == id).map(|_| place));
            to = to.or(forest.arrow.filter(|arrow| arrow.to == id).map(|_| place));
            let children = std::mem::take(&mut unfolded.nodes[place].children);
            if forest.focus.get(depth) == Some(&id) || unfolded.nodes.len() < limits.nodes {
                unfolded.nodes[place].children =
                    unfolded.add_siblings(forest, &children, depth + 1, limits.siblings, &mut pending);
            } else if !children.is_empty() {
                unfolded.nodes[place].value.push(" …");
            }
        }
        unfolded.arrow =
            forest.arrow.zip(from.zip(to)).map(|(arrow, (from, to))| Arrow { from, to, ..arrow });
        unfolded
    }

    fn leaves(&self) -> usize {
        self.nodes.iter().filter(|node| node.children.is_empty()).count()
    }

    /// The nodes on the longest way down from a root.
    fn levels(&self) -> usize {
        let mut levels = vec![1; self.nodes.len()];
        for (place, node) in self.nodes.iter().enumerate() {
            node.children.iter().for_each(|&child| levels[child] = levels[place] + 1);
        }
        levels.into_iter().max().unwrap_or(1)
    }

    /// Adds nodes that stand side by side, and queues each with its id and depth to be unfolded.
    fn add_siblings(
        &mut self,
        forest: &Forest,
        ids: &[usize],
        depth: usize,
        most: usize,
        pending: &mut VecDeque<(usize, usize, usize)>,
    ) -> Vec<usize> {
        let on_path = ids.iter().position(|id| forest.focus.get(depth) == Some(id));
        let around = on_path.unwrap_or(0);
        let window = super::viewport::Window::new(ids.len(), most.min(ids.len()), around..around + 1, 0);
        let first = self.nodes.len();
        let left_out = |count: usize| {
            (count > 0).then(|| TreeNode { value: text!("… {} more", count), ..TreeNode::default() })
        };
        self.nodes.extend(left_out(window.range.start));
        for index in window.range.clone() {
            if on_path == Some(index) && depth + 1 == forest.focus.len() {
                self.focus = Some(self.nodes.len());
            }
            pending.push_back((self.nodes.len(), ids[index], depth));
            self.nodes.push(forest.nodes.get(ids[index]));
        }
        self.nodes.extend(left_out(window.hidden_after()));
        (first..self.nodes.len()).collect()
    }
}

/// A node's name and value on one line.
fn one_line(node: &TreeNode) -> Text {
    Text::join([&node.name, &node.value].into_iter().filter(|part| !part.is_empty()), " ").marked(node.mark)
}

/// The light or heavy form of a line, and its tone.
fn stroke(lit: bool, light: char, heavy: char) -> (char, Tone) {
    if lit { (heavy, Tone::Accent) } else { (light, Tone::Plain) }
}

/// The digit on the branch to a node, if it has one.
fn branch_digit(node: &TreeNode) -> Option<(char, Tone)> {
    node.digit.map(Digits::glyph).map(|digit| stroke(node.lit, digit, digit))
}
