//! How a model that learns reads on screen and in the results.

use std::ops::RangeInclusive;
use std::sync::Arc;

use dashu_int::UBig;

use super::{Contexts, Count, Learner, Rule};
use crate::input::SideInformation;
use crate::kit::interval::{Described, Model, Numerals, Part, Turn, probabilities};
use crate::model::{Symbol, limits, number};
use crate::scene::{
    Column, Fact, Mark, Pane, Place, Role, Row, Rows, Table, Text, ToText, Value, text, words,
};
use crate::trace::Phase;

/// Up to so many symbols, every context is listed, and every line of the interval is cut into all its parts.
const CLASS_SIZE: usize = 1000;

/// The model as it stood at a turn.
pub struct Scene<'a, R> {
    pub model: &'a Learner<R>,
    /// The longest context.
    before: Vec<Symbol>,
    counts: Vec<Vec<Count>>,
    pub escapes: usize,
}

/// How a rule reads.
pub trait Told: Rule {
    /// The lengths of context that it uses, given the longest.
    fn orders(longest: usize) -> RangeInclusive<usize>;

    fn introduction(model: &Learner<Self>) -> Text;

    /// What is said before a narrowing to this part, and after it.
    fn remarks(scene: &Scene<Self>, part: &Part<u64>) -> [Text; 2];

    /// The question for the probability with which the coder goes on to a `symbol`, and a hint.
    fn question(scene: &Scene<Self>, symbol: Text) -> [Text; 2];

    /// Each symbol that has a count in a context, with that count.
    fn shown_counts(self, counts: &[Count]) -> Vec<(Symbol, String)>;

    /// `coded` is the part that this step narrowed to, if it did.
    fn panes<'a, N: Numerals>(scene: Scene<'a, Self>, coded: Option<Part<u64>>) -> Vec<Pane<'a>>;
}

impl<'a, R: Told> Scene<'a, R> {
    fn at(model: &'a Learner<R>, turn: Turn) -> Self {
        let before = model.text_before(turn.symbols, model.longest);
        let counts_of = |order: usize| match R::orders(model.longest).contains(&order) {
            true => model.counts_then(&before[before.len() - order..], turn.symbols),
            false => Vec::new(),
        };
        let counts = (0..=before.len()).map(counts_of).collect();
        Self { model, before, counts, escapes: model.escapes_before(turn) }
    }

    pub fn contexts(&self) -> Contexts<'_> {
        self.counts.iter().map(Vec::as_slice).collect()
    }

    pub fn parts(&self) -> Vec<Part<u64>> {
        self.model.rule.parts(&self.contexts(), self.escapes).collect()
    }

    pub fn name(&self, symbol: Symbol) -> Text {
        words::symbol(&self.model.alphabet, symbol)
    }

    /// The context of so many symbols.
    pub fn context(&self, order: usize) -> Text {
        self.model.spelled(&self.before[self.before.len() - order..])
    }

    /// The counts of every context as they stand after this step, or in a long message of the contexts in use.
    pub fn counts_pane(&self, counted: Option<Symbol>) -> Pane<'a> {
        let (model, symbols) = (self.model, self.model.turn.symbols);
        let text = match model.past + symbols {
            ..=CLASS_SIZE => model.text_before(symbols, CLASS_SIZE),
            _ => self.before.clone(),
        };
        let is_whole = text.len() == model.past + symbols;
        let (mut contexts, mut listed) = (Vec::<Vec<Symbol>>::new(), foldhash::HashSet::default());
        for order in R::orders(model.longest).rev().filter(|&order| order <= text.len()) {
            let ends = if is_whole { order..=text.len() } else { text.len()..=text.len() };
            let all = ends.map(|end| &text[end - order..end]);
            contexts.extend(all.filter(|&context| listed.insert(context)).map(Vec::from));
        }
        let before = self.before.clone();
        let (rows, focus) = (contexts.len(), contexts.iter().position(|context| before.ends_with(context)));
        let row = move |index: usize| {
            let (context, is_used) = (&contexts[index], before.ends_with(&contexts[index]));
            let shown = model.rule.shown_counts(&model.counts_then(context, symbols));
            let count = |(symbol, count): (Symbol, String)| {
                let count = count.to_text().marked(Mark::New.when(is_used && counted == Some(symbol)));
                text!("{} {}", words::symbol(&model.alphabet, symbol), count)
            };
            let counts = words::series(shown.into_iter().map(count), ", ");
            Row::new([context.len().to_text(), model.spelled(context), counts])
                .marked(Mark::New.when(is_used && counted.is_some()))
        };
        let columns = [Column::right("order"), Column::left("after"), Column::left("counts")];
        let footer = (!is_whole).then(|| text!("Only the contexts in use are listed."));
        Pane::new(
            "Counts",
            Place::Side,
            Table::new(columns, Rows::new(rows, row)).focus(focus.unwrap_or(0)).footer(footer),
        )
    }
}

impl<R> Learner<R> {
    fn spelled(&self, context: &[Symbol]) -> Text {
        if context.is_empty() {
            text!("(any)")
        } else {
            words::phrase(&self.alphabet, context.iter().copied(), 16)
        }
    }
}

impl<R: Told> Described for Learner<R> {
    fn first_phase(&self) -> Phase {
        "start"
    }

    fn introduction(&self) -> Text {
        R::introduction(self)
    }

    fn parts(&self, turn: Turn) -> Vec<Part<u64>> {
        // Counting again for every line of the picture would take a frame, and its parts are too thin to see.
        let is_thin = turn.symbols > CLASS_SIZE && turn.narrowings + 1 < self.turn.narrowings;
        let alone = is_thin.then(|| self.recall(turn)).flatten();
        alone.map_or_else(|| Scene::at(self, turn).parts(), |part| vec![part])
    }

    fn remarks(&self, turn: Turn) -> [Text; 2] {
        let part = self.recall(turn).expect("the turn has been taken");
        R::remarks(&Scene::at(self, turn), &part)
    }

    fn probability_question(&self, turn: Turn, symbol: Text) -> Option<[Text; 2]> {
        Some(R::question(&Scene::at(self, turn), symbol))
    }

    fn show_share(&self, weight: &UBig, total: &UBig) -> String {
        let share = number::ratio(weight.clone(), total.clone());
        // 3/32 is easier to check against the counts than 0.09375.
        Some(number::exact(&share)).filter(|exact| exact.len() <= 5).unwrap_or_else(|| share.to_string())
    }

    fn panes<N: Numerals>(&self, current: Option<(Turn, Part<u64>)>) -> Vec<Pane<'_>> {
        let (turn, coded) = current.unzip();
        R::panes::<N>(Scene::at(self, turn.unwrap_or(self.turn)), coded)
    }

    fn facts(&self, coded: impl Iterator<Item = Part<u64>>) -> Vec<Fact> {
        let listed = (self.turn.symbols <= limits::EXACT_SYMBOLS).then(|| {
            let each = probabilities(coded).map(|probability| number::exact(&probability)).collect();
            Fact::new("probabilities", "probabilities", Value::Texts(each), "")
        });
        let information = Fact::new("information", "information", Value::Measure(self.information()), "bits");
        listed.into_iter().chain([information.in_role(Role::Answer)]).collect()
    }

    fn side_information(&self) -> SideInformation {
        SideInformation::Alphabet(Arc::clone(&self.alphabet))
    }
}
