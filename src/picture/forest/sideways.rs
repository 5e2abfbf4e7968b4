//! A forest with its roots at the left and one line for each leaf.
//!
//! ```text
//! 1┬0─0.6┬0─a 0.4
//!  │     └1─b 0.2
//!  └1─c 0.4
//! ```

use super::{Drawing, Unfolded, branch_digit, one_line, stroke};
use crate::scene::{Mark, Tone};

/// Without `inner_values` the tree is narrower: only roots and the nodes of this step show theirs.
pub fn draw(forest: &Unfolded, inner_values: bool) -> Drawing {
    let mut leaves = vec![1; forest.nodes.len()];
    for (place, node) in forest.nodes.iter().enumerate().rev() {
        leaves[place] = node.children.iter().map(|&child| leaves[child]).sum::<usize>().max(1);
    }
    let mut starts = vec![(0, 0); forest.nodes.len()];
    let stack_up = |siblings: &[usize], x: usize, mut y: usize, starts: &mut [(usize, usize)]| {
        for &sibling in siblings {
            starts[sibling] = (x, y);
            y += leaves[sibling];
        }
    };
    stack_up(&forest.roots, 1, 0, &mut starts);

    let mut drawing = Drawing::default();
    for (place, node) in forest.nodes.iter().enumerate() {
        let (x, y) = starts[place];
        let is_focus = forest.focus == Some(place);
        let is_shown = inner_values
            || node.children.is_empty()
            || x == 1
            || node.mark != Mark::None
            || !node.name.is_empty();
        let label = one_line(node);
        // The cell before a label and the one after it hold its brackets, or else lengthen its branches.
        let fork = if is_shown && !label.is_empty() { drawing.canvas.put(x, y, &label) + 1 } else { x - 1 };
        if fork > x && !node.children.is_empty() {
            drawing.canvas.set(fork - 1, y, ' ', Tone::Plain);
        }
        if is_focus {
            (drawing.focus_columns, drawing.focus_rows) = (x - 1..fork.max(x), y..y + 1);
            if fork > x {
                drawing.canvas.set(x - 1, y, '[', Tone::Accent);
                drawing.canvas.set(fork - 1, y, ']', Tone::Accent);
            }
        }

        stack_up(&node.children, fork + 3, y, &mut starts);
        let last_lit = node.children.iter().rposition(|&child| forest.nodes[child].lit);
        for (index, &child) in node.children.iter().enumerate() {
            let (row, branch) = (starts[child].1, &forest.nodes[child]);
            let lit_below = last_lit.is_some_and(|last| last > index);
            let next = node.children.get(index + 1);
            let (light, heavy) = match (index == 0, next.is_some(), branch.lit, lit_below) {
                (true, false, ..) => ('─', '━'),
                (true, true, true, false) => ('┬', '┯'),
                (true, true, false, _) => ('┬', '┱'),
                (true, true, true, true) => ('┬', '┳'),
                (false, false, ..) => ('└', '┗'),
                (false, true, true, false) => ('├', '┡'),
                (false, true, false, _) => ('├', '┠'),
                (false, true, true, true) => ('├', '┣'),
            };
            let (joint, tone) = stroke(branch.lit || lit_below, light, heavy);
            drawing.canvas.set(fork, row, joint, tone);
            let (digit, tone) = branch_digit(branch).unwrap_or(stroke(branch.lit, '─', '━'));
            drawing.canvas.set(fork + 1, row, digit, tone);
            let (trunk, tone) = stroke(lit_below, '│', '┃');
            drawing.canvas.down(fork, row + 1..next.map_or(0, |&next| starts[next].1), trunk, tone);
        }
        if let Some(&last) = node.children.last().filter(|_| is_focus) {
            // Show the fork with its node if both fit. The window shows the end of a focus that does not.
            drawing.focus_rows = y..starts[last].1.min(y + 8) + 1;
        }
    }
    drawing
}
