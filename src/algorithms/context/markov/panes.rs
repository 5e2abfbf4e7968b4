//! The pictures and tables of a Markov source.

use super::balance::Balance;
use super::measure::{Event, Markov};
use crate::kit::measuring::rounded;
use crate::model::{Message, Symbol};
use crate::scene::{
    Column, Content, Mark, Row, Rows, StateDiagram, StateNode, Strip, Table, Text, ToText, Tone, Transition,
    text, words,
};

/// With more states than this, the arrows are harder to read than a matrix.
const MOST_DRAWN: usize = 5;
/// With more symbols than this, a matrix is mostly empty and too wide.
const MOST_COLUMNS: usize = 10;
const MOST_LISTED: usize = 6;

impl Event {
    pub fn state(&self) -> Option<usize> {
        if let Self::Isolated(state, _) | Self::Measured(state) = *self { Some(state) } else { None }
    }
}

impl Markov {
    /// The state diagram, or for many states the matrix.
    pub(super) fn picture(&self, event: &Event) -> Content<'_> {
        if self.chain.len() <= MOST_DRAWN && self.chain.context > 0 {
            return Content::States(self.diagram(event));
        }
        self.matrix(event, |state, transition| self.shown_probability(state, transition)).into()
    }

    fn diagram(&self, event: &Event) -> StateDiagram {
        let chain = &self.chain;
        let node = |state| StateNode {
            name: self.label(state),
            note: self.known_share(state).to_text(),
            mark: Mark::Current.when(event.state() == Some(state)),
        };
        let (mut states, mut transitions) = ((0..chain.len()).map(node).collect::<Vec<_>>(), Vec::new());
        for from in 0..chain.len() {
            for transition in chain.transitions(from) {
                let to = chain.target(from, transition).unwrap_or(chain.len());
                if to == states.len() {
                    let name = self.past_label(chain.past_after(from, transition));
                    states.push(StateNode { name, note: text!("end"), mark: Mark::None });
                }
                let lit = match *event {
                    Event::Balanced => to == 0,
                    Event::Isolated(state, _) => to == state,
                    _ => event.state() == Some(from),
                };
                transitions.push(Transition {
                    from,
                    to,
                    label: self.shown_probability(from, transition).to_text(),
                    lit,
                });
            }
        }
        StateDiagram { states, transitions }
    }

    /// Of several distributions, none is shown until one is chosen for the entropy.
    fn known_share(&self, state: usize) -> Option<String> {
        let is_solved = |balance: &Balance| balance.classes.len() == 1 && balance.shares[state].is_some();
        (self.measured > 0 || self.balance().is_none_or(is_solved)).then(|| self.shown_share(state))
    }

    /// A row for each state, with a `cell` for each of its transitions.
    pub(super) fn matrix<'a>(
        &'a self,
        event: &Event,
        cell: impl Fn(usize, usize) -> String + 'a,
    ) -> Table<'a> {
        let (chain, alphabet, current) = (&*self.chain, &*self.chain.alphabet, event.state());
        let row = move |state: usize, cells: Vec<Text>| {
            Row::new([self.label(state)].into_iter().chain(cells))
                .marked(Mark::Current.when(current == Some(state)))
        };
        if alphabet.len() > MOST_COLUMNS || chain.len() > 2 * MOST_COLUMNS {
            let listed = move |state: usize| {
                let mut all: Vec<usize> = chain.transitions(state).collect();
                all.sort_by(|&one, &other| chain.weight(other).total_cmp(&chain.weight(one)));
                let item = |&each: &usize| {
                    text!("{} {}", words::symbol(alphabet, chain.symbol(each)), cell(state, each))
                };
                let more = (all.len() > MOST_LISTED).then(|| text!("  and {} more", all.len() - MOST_LISTED));
                row(
                    state,
                    vec![text!("{}{}", Text::join(all.iter().take(MOST_LISTED).map(item), "  "), more)],
                )
            };
            let columns = [Column::given("state"), Column::left("next symbols, likeliest first")];
            return Table::new(columns, Rows::new(chain.len(), listed)).focus(current.unwrap_or(0));
        }
        let full = move |index: usize| {
            let Some(state) = index.checked_sub(1) else {
                return Row::new(
                    [Text::default()]
                        .into_iter()
                        .chain(alphabet.symbols().map(|symbol| words::symbol(alphabet, symbol))),
                );
            };
            let value = |symbol: Symbol| {
                let transition = chain.transitions(state).find(|&each| chain.symbol(each) == symbol);
                transition.map_or(text!("0"), |each| cell(state, each).to_text())
            };
            row(state, alphabet.symbols().map(value).collect())
        };
        let mut columns = vec![Column::given("state"), Column::right("next")];
        columns.resize(alphabet.len() + 1, Column::right(""));
        Table::new(columns, Rows::new(chain.len() + 1, full)).focus(current.map_or(0, |state| state + 1))
    }

    pub(super) fn equations<'a>(&'a self, balance: &'a Balance, event: &Event) -> Table<'a> {
        // Once they are solved, the equations as they were first written show that the values fit.
        let equations = if self.measured > 0 { &balance.original } else { &balance.equations };
        let (current, is_written) = (event.state(), *event > Event::Listed);
        let row = move |state: usize| {
            let share = balance.shares[state].as_ref().map(|share| self.chain.show(share));
            let right = is_written.then(|| self.right_side(&equations[state]));
            Row::new([text!("π({})", self.label(state)), right.to_text(), share.to_text()])
                .marked(Mark::Current.when(current == Some(state)))
        };
        let columns = [Column::given("share"), Column::left("equals"), Column::right("value")];
        Table::new(columns, Rows::new(self.chain.len(), row)).focus(current.unwrap_or(0))
    }

    pub(super) fn entropies(&self, event: &Event) -> Table<'_> {
        let current = event.state().filter(|_| self.measured > 0);
        let most = (self.chain.alphabet.len().max(2) as f64).log2();
        let row = move |state: usize| {
            let worked = (state < self.measured).then(|| {
                let entropy = self.chain.entropy(state);
                let bar = (entropy > 0.0).then(|| Text::toned(words::bar(entropy / most, 5), Tone::Accent));
                [
                    format!("{entropy:.4}").to_text(),
                    format!("{:.4}", self.term(state)).to_text(),
                    bar.to_text(),
                ]
            });
            Row::new(
                [self.label(state), self.known_share(state).to_text()]
                    .into_iter()
                    .chain(worked.into_iter().flatten()),
            )
            .marked(Mark::Current.when(current == Some(state)))
        };
        let columns = [
            Column::given("state"),
            Column::right("share"),
            Column::right("entropy"),
            Column::right("term"),
            Column::ornament(),
        ];
        let memoryless =
            (*event == Event::Compared).then(|| text!(", memoryless {}", rounded(self.memoryless_entropy())));
        Table::new(columns, Rows::new(self.chain.len(), row))
            .focus(self.measured.saturating_sub(1))
            .footer((*event >= Event::Averaged).then(|| text!("H = {}{}", rounded(self.sum), memoryless)))
    }

    /// The message, with the symbols marked that follow the step's state.
    pub(super) fn strip<'a>(&'a self, message: &'a Message, event: &Event) -> Strip<'a> {
        let past = event.state().map(|state| self.chain.past(state));
        let follows =
            move |place: usize| past.as_ref().is_some_and(|past| message.symbols[..place].ends_with(past));
        Strip::of_symbols(
            &message.alphabet,
            Rows::new(message.len(), |place| message.symbols[place]),
            0,
            follows,
        )
    }
}
