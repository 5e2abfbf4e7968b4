//! How the steps of measuring a Markov source read.

use super::measure::{Event, Markov};
use crate::error::Warnings;
use crate::kit::measuring::rounded;
use crate::kit::variables::variable;
use crate::model::number;
use crate::scene::{Fact, Pane, Place, Role, Text, Value};
use crate::trace::{Explain, Phase, Product};

/// The totals have a figure for each state only up to so many states.
const MOST_REPORTED: usize = 1000;
/// What books call a state's share of the time. It may also go by the state's name alone.
const SHARE_NAMES: &[&str] = &["π", "pi", "p", "w", "μ", "mu", "q"];

impl Explain for Markov {
    fn phase(&self, event: &Event) -> Phase {
        match event {
            Event::Listed if self.message().is_some() => "count",
            Event::Listed => "chain",
            Event::Balanced | Event::Classified | Event::Isolated(..) | Event::Normalised(_) => "stationary",
            Event::Measured(_) | Event::Averaged => "entropy",
            Event::Compared => "compare",
        }
    }

    fn narrate(&self, event: &Event) -> Text {
        self.narration(event)
    }

    fn panes(&self, event: &Event) -> Vec<Pane<'_>> {
        let is_measuring = *event >= Event::Measured(0);
        let working = match self.balance() {
            Some(balance) => Pane::new("Balance", Place::Lower, self.equations(balance, event)),
            None => {
                let counts = self.matrix(event, |_, each| self.chain.count(each..each + 1).to_string());
                Pane::new("Counts", Place::Lower, counts)
            }
        };
        let mut panes = vec![
            Pane::new("States", Place::Main, self.picture(event))
                .active_if(matches!(event, Event::Listed | Event::Classified | Event::Measured(_))),
            working.active_if(!is_measuring),
            Pane::new("Entropies", Place::Lower, self.entropies(event)).active_if(is_measuring),
            self.listing(event),
        ];
        panes.extend(
            self.message().map(|message| Pane::new("Input", Place::Bottom, self.strip(message, event))),
        );
        panes
    }

    fn totals(&self) -> Vec<Fact> {
        let memoryless = Value::Measure(self.memoryless_entropy());
        let mut facts = vec![
            Fact::entropy(self.sum).in_role(Role::Headline),
            Fact::new("memoryless_entropy", "memoryless entropy", memoryless, "bits/symbol")
                .in_role(Role::Answer)
                .also_called(&[
                    "memoryless",
                    "without memory",
                    "independent",
                    "iid",
                    "i.i.d",
                    "adjoint",
                    "marginal",
                    "zero",
                    "h0",
                    "h₀",
                    "h_0",
                    "h(x)",
                    "h(s)",
                    "h(π)",
                ]),
            Fact::new("states", "number of states", Value::Count(self.chain.len()), ""),
        ];
        if self.chain.len() > MOST_REPORTED {
            return facts;
        }
        let shares = self.by_state(|state| Value::Text(number::exact(&self.share(state))));
        let shares = match self.balance() {
            Some(_) => Fact::new("stationary", "stationary distribution", shares, "").in_role(Role::Answer),
            None => Fact::new("state_shares", "share of the windows", shares, ""),
        };
        let entropies = self.by_state(|state| Value::Measure(self.chain.entropy(state)));
        facts.push(shares.also_called(SHARE_NAMES));
        facts.push(Fact::new("state_entropies", "entropy of each state", entropies, "").also_called(&["h"]));
        if let Some(balance) = self.balance() {
            let is_unique = balance.classes.len() == 1;
            facts.push(Fact::new(
                "stationary_is_unique",
                "only one is stationary",
                Value::Holds(is_unique),
                "",
            ));
            let record = |class: usize| {
                let shares = self.by_state(|state| Value::Text(number::exact(&balance.share(class, state))));
                let facts = vec![
                    Fact::entropy(self.entropy_within(balance, class)),
                    Fact::new("stationary", "stationary", shares, "").also_called(SHARE_NAMES),
                ];
                (format!("within {}", self.set_of(&balance.classes[class])), facts)
            };
            let records = || Value::Records((0..balance.classes.len()).map(record).collect());
            facts.extend((!is_unique).then(|| Fact::new("closed_classes", "closed classes", records(), "")));
        }
        facts
    }

    fn product(&self) -> Product<'_> {
        Product::default()
    }

    fn warnings(&self) -> Warnings {
        let several = self.balance().filter(|balance| balance.classes.len() > 1).map(|balance| {
            let first = self.set_of(&balance.classes[0]);
            format!("There is more than one stationary distribution. The totals are for a chain that starts in {first}.")
        });
        let many = (self.chain.len() > MOST_REPORTED)
            .then(|| format!("With more than {MOST_REPORTED} states, each one's figures are in the steps but not in the totals."));
        several.into_iter().chain(many).collect()
    }
}

impl Markov {
    fn by_state(&self, value: impl Fn(usize) -> Value) -> Value {
        let chain = &self.chain;
        Value::Named((0..chain.len()).map(|state| (chain.name(&chain.past(state)), value(state))).collect())
    }

    fn listing(&self, event: &Event) -> Pane<'_> {
        let opening: &[&str] = match self.balance() {
            Some(_) => &[
                "P(x|i) = chance of x after i",
                "π(i) = Σ π(j)·P(j→i), each i",
                "find the sets never left",
                "isolate a π(i), and substitute",
                "scale so that Σ π(i) = 1",
            ],
            None => &["count windows for π(i), P(x|i)"],
        };
        let closing = [
            "H = 0; for each state i:",
            "  H(i) = Σ P(x|i)·log₂(1/P(x|i))",
            "  H = H + π(i)·H(i)",
            "the entropy is H",
            "compare with no memory",
        ];
        let line = match event {
            Event::Listed => 0,
            Event::Balanced => 1,
            Event::Classified => 2,
            Event::Isolated(..) => 3,
            Event::Normalised(_) => 4,
            Event::Measured(_) => opening.len() + 2,
            Event::Averaged => opening.len() + 3,
            Event::Compared => opening.len() + 4,
        };
        let measured = event.state().filter(|_| self.measured > 0);
        Pane::listing(&[opening, &closing].concat(), Some(line)).with_values([
            variable("i", event.state().map(|state| self.label(state))),
            variable("π(i)", measured.map(|state| self.shown_share(state))),
            variable("H(i)", measured.map(|state| rounded(self.chain.entropy(state)))),
            variable("H", (self.measured > 0).then(|| rounded(self.sum))),
        ])
    }
}
