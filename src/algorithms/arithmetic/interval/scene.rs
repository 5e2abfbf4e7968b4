//! How the fixed model reads on screen and in the results.

use std::sync::Arc;

use dashu_int::UBig;

use super::Stack;
use super::ranges::Ranges;
use crate::input::SideInformation;
use crate::kit::interval::{Described, Model, Numerals, Part, Turn, Weight};
use crate::kit::source_view;
use crate::model::Symbol;
use crate::scene::{Column, Fact, Mark, Pane, Place, Row, Rows, Table, Text, ToText, text, words};
use crate::trace::Phase;

impl<W: Weight> Described for Arc<Ranges<W>> {
    fn first_phase(&self) -> Phase {
        source_view::phase(self.counted)
    }

    fn introduction(&self) -> Text {
        let from = if self.stack == Stack::Up { "up from the bottom" } else { "down from the top" };
        let origin = if self.counted { "count in the message" } else { "probability" };
        text!(
            "Each symbol owns a part of it in proportion to its {}, in listed order {} ({}).",
            origin,
            from,
            self.stack
        )
    }

    fn parts(&self, _: Turn) -> Vec<Part<W>> {
        self.order.iter().map(|&symbol| self.part_for(symbol)).collect()
    }

    fn show_share(&self, weight: &UBig, _total: &UBig) -> String {
        self.source.show_probability(weight)
    }

    fn panes<R: Numerals>(&self, current: Option<(Turn, Part<W>)>) -> Vec<Pane<'_>> {
        let (source, current) = (&self.source, current.and_then(|(_, part)| part.symbol));
        let row = move |index: usize| {
            let symbol = Symbol::at(index);
            let [from, to] = R::bounds(self, &self.part_for(symbol));
            let p = source.show_probability(source.weight(symbol));
            Row::new([words::symbol(&source.alphabet, symbol), p.to_text(), text!("[{}, {})", from, to)])
                .marked(Mark::Current.when(current == Some(symbol)))
        };
        let columns = [Column::given("symbol"), Column::left("p"), Column::left("[start, end)")];
        let table = Table::new(columns, Rows::new(source.len(), row)).focus(current.map_or(0, Symbol::index));
        vec![Pane::new("Ranges", Place::Lower, table)]
    }

    fn facts(&self, _: impl Iterator<Item = Part<W>>) -> Vec<Fact> {
        vec![Fact::entropy(self.source.entropy())]
    }

    fn side_information(&self) -> SideInformation {
        SideInformation::of_source(&self.source, self.counted)
    }
}
