//! The algorithms that practice or an exam is about.

use crate::catalogue::{self, CATALOGUE};
use crate::error::{Result, bail, error};
use crate::kit::invent::Random;
use crate::kit::{Algorithm, Topic};
use crate::model::visible;

/// It is never empty.
#[derive(Clone)]
pub struct Syllabus(Vec<&'static Algorithm>);

/// Whether problems can be made up for it that are worked by hand.
fn is_examinable(algorithm: &Algorithm) -> bool {
    algorithm.invent.is_some() && algorithm.topic != Topic::Files
}

impl Topic {
    /// Its name on the command line.
    pub fn name(self) -> String {
        self.title().to_lowercase().replace(' ', "-")
    }
}

impl Syllabus {
    /// The topics that can be chosen, in the catalogue's order.
    pub fn topics() -> Vec<Topic> {
        let mut topics: Vec<Topic> = CATALOGUE
            .iter()
            .filter(|algorithm| is_examinable(algorithm))
            .map(|algorithm| algorithm.topic)
            .collect();
        topics.dedup();
        topics
    }

    /// Without any, it is those of a first course.
    pub fn of_topics(topics: &[Topic]) -> Self {
        let is_chosen = |topic: Topic| {
            if topics.is_empty() { topic.is_in_first_course() } else { topics.contains(&topic) }
        };
        Self(
            CATALOGUE
                .iter()
                .filter(|algorithm| is_examinable(algorithm) && is_chosen(algorithm.topic))
                .collect(),
        )
    }

    /// Reads the names of algorithms and of topics. A topic may be named by any beginning of its name.
    pub fn read(words: &str) -> Result<Self> {
        let mut algorithms: Vec<&Algorithm> = Vec::new();
        for word in words.to_lowercase().split([' ', ',']).filter(|word| !word.is_empty()) {
            let stem = word.strip_suffix('s').unwrap_or(word);
            let beginning_with =
                |start: &str| Self::topics().into_iter().find(|topic| topic.name().starts_with(start));
            let topic = beginning_with(word).or_else(|| beginning_with(stem)).filter(|_| word.len() > 2);
            let named = match (catalogue::find(word), topic) {
                (Some(algorithm), _) if algorithm.invent.is_none() => {
                    bail!("no problems can be made up for {word}")
                }
                (Some(algorithm), _) => vec![algorithm],
                (None, Some(topic)) => Self::of_topics(&[topic]).0,
                (None, None) => {
                    let topics: Vec<String> = Self::topics().into_iter().map(Topic::name).collect();
                    let error = error!("there is no algorithm or topic called {}", visible::quoted(word); "The topics are {}.", topics.join(", "));
                    let commands = CATALOGUE.iter().map(|algorithm| algorithm.command);
                    return Err(error.suggest(word, commands.chain(topics.iter().map(String::as_str))));
                }
            };
            algorithms.retain(|known| named.iter().all(|new| new.command != known.command));
            algorithms.extend(named);
        }
        Ok(if algorithms.is_empty() { Self::of_topics(&[]) } else { Self(algorithms) })
    }

    /// Every algorithm once, in an order that takes the topics in turn.
    pub fn mixed(&self, random: &mut Random) -> Vec<&'static Algorithm> {
        let mut algorithms = self.0.clone();
        (1..algorithms.len()).for_each(|place| algorithms.swap(place, random.between(0, place)));
        let turn = |place: usize| {
            algorithms[..place].iter().filter(|earlier| earlier.topic == algorithms[place].topic).count()
        };
        let mut places: Vec<usize> = (0..algorithms.len()).collect();
        places.sort_by_key(|&place| turn(place));
        places.into_iter().map(|place| algorithms[place]).collect()
    }
}
