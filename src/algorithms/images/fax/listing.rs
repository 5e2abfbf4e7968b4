//! The pseudocode of fax coding, with its variables.

use super::narration::at;
use super::panes::View;
use super::sheet::Event;
use super::words::{MAKE_UP, Word};
use super::{Mode, Options};
use crate::kit::variables::variable;
use crate::scene::Pane;

const MH_ENCODING: &[&str] = &[
    "for each line:",
    "  send EOL",
    "  for each run, white first:",
    "    while run ≥ 64:",
    "      send a make-up word",
    "      take its length off run",
    "    send the word for run",
];
const MH_DECODING: &[&str] = &[
    "for each line:",
    "  read EOL",
    "  until it is full, white first:",
    "    while a make-up word comes:",
    "      add its length to run",
    "    add the next word's length",
    "    paint run, and swap colours",
];
const MR_ENCODING: &[&str] = &[
    "for each line, from a0 = −1:",
    "  find a1, a2, b1 and b2",
    "  if b2 < a1:",
    "    send P; a0 = b2",
    "  else if |a1 − b1| ≤ 3:",
    "    send V(a1 − b1); a0 = a1",
    "  else:",
    "    send H, two runs; a0 = a2",
    "  repeat until a0 = width",
    "send EOL twice",
];
const MR_DECODING: &[&str] = &[
    "for each line, from a0 = −1:",
    "  find b1 and b2",
    "  if P comes:",
    "    paint up to b2",
    "  if V(d) comes:",
    "    paint up to b1 + d; swap",
    "  if H comes:",
    "    read two runs; paint them",
    "  repeat until a0 = width",
    "read EOL twice",
];

pub fn pane(view: View) -> Pane {
    let Options { mode, has_eol } = view.sheet.options;
    let all = match (mode, view.is_decoding) {
        (Mode::Mh, false) => MH_ENCODING,
        (Mode::Mh, true) => MH_DECODING,
        (Mode::Mr, false) => MR_ENCODING,
        (Mode::Mr, true) => MR_DECODING,
    };
    let current = match view.event {
        Event::Introduced | Event::Finished => None,
        Event::Located(_) => Some(1),
        Event::Coded(_, word) => Some(match word {
            Word::EndOfLine { .. } => 1,
            Word::Run(_, MAKE_UP..) => 4,
            Word::Run(..) => 6,
            Word::Pass => 3,
            Word::Vertical(_) => 5,
            Word::Horizontal(..) => 7,
            Word::EndOfPage => 9,
        }),
    };
    let lines: Vec<&str> = all.iter().copied().filter(|line| has_eol || !line.contains("EOL")).collect();
    let current = current.and_then(|current| lines.iter().position(|line| *line == all[current]));
    let pen = view.pen();
    let mut values = vec![
        variable("line", pen.map(|pen| pen.line + 1)),
        variable("colour", pen.map(|pen| pen.colour.name())),
    ];
    match mode {
        Mode::Mh => values
            .push(variable("run", view.word().and_then(|word| word.runs().next()).map(|(_, run)| at(run)))),
        Mode::Mr => values.extend(view.points().map(|(name, place)| variable(name, place.map(at)))),
    }
    Pane::listing(&lines, current).with_values(values)
}
