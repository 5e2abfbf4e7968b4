//! The pseudocode of packing, with its variables.

use super::super::Purpose;
use super::encode::{Event, Packer};
use crate::kit::variables::value;
use crate::scene::{Pane, ToText};

const LINES: [&str; 14] = [
    "write the header",
    "for each block:",
    "  until it is full:",
    "    m = best match on the chain",
    "    if none: add a literal",
    "    elif longer one byte on:",
    "      add a literal",
    "    else: add the match m",
    "  make two codes from counts",
    "  code their lengths' runs",
    "  choose the smallest type",
    "  write the type and tables",
    "  write the data",
    "write the trailer",
];

impl Packer {
    pub(super) fn listing(&self, event: Event) -> Pane<'_> {
        let line = match event {
            Event::Header => Some(0),
            Event::Opened => Some(1),
            Event::Matched if self.matcher.latest.token.is_match() => Some(7),
            Event::Matched => Some(if self.matcher.latest.next.is_some() { 6 } else { 4 }),
            Event::Shortened | Event::Built(Purpose::CodeLengths) => Some(9),
            Event::Counted | Event::Built(_) => Some(8),
            Event::Chose => Some(10),
            Event::WroteType | Event::WroteSizes | Event::WroteRun => Some(11),
            Event::Stored(_) | Event::WroteToken | Event::WroteEnd => Some(12),
            Event::Trailer => Some(13),
            Event::Finished => None,
        };
        let best = matches!(event, Event::Matched).then_some(self.matcher.latest.here.best);
        let best = best.filter(|best| best.length > 0);
        Pane::listing(&LINES, line).with_values([
            ("m", value(best.map(|best| format!("({},{})", best.distance, best.length)))),
            ("tokens", self.block.tokens.len().to_text()),
            ("bits", self.output.len().to_text()),
        ])
    }
}
