//! The text of `bitstep --help`. Clap would list all the commands as one block, which is too much for a beginner.

use crate::catalogue::CATALOGUE;
use crate::kit::Algorithm;
use crate::scene::ToText;

const PAGE_WIDTH: usize = 80;
/// The column in which a command's description starts.
const ABOUT_COLUMN: usize = 22;

/// The help is taller than a terminal, so its end is what stays in view.
const ENDING: &str = "\
bitstep COMMAND --help lists a command's options.

If you are new here, run bitstep alone for the home screen, or try one of these:
  bitstep practice huffman
  bitstep lzw abababab --alphabet ab --check '0 1 2 4 1'
  bitstep huffman abracadabra
";

/// `verbs` are the names and descriptions of the commands that are not in the catalogue.
pub fn template<'a>(verbs: impl Iterator<Item = (&'a str, &'a str)>) -> String {
    let parts: String =
        CATALOGUE.chunk_by(|one, other| one.topic.part() == other.topic.part()).map(part).collect();
    let verbs = list("Studying and setting up", verbs);
    format!("{{about}}\n\nUsage: bitstep [COMMAND] [MESSAGE] [OPTIONS]\n{parts}{verbs}\n{ENDING}")
}

fn part(algorithms: &[Algorithm]) -> String {
    let topic = |members: &[Algorithm]| {
        list(members[0].topic.title(), members.iter().map(|algorithm| (algorithm.command, algorithm.about)))
    };
    let topics: String = algorithms.chunk_by(|one, other| one.topic == other.topic).map(topic).collect();
    format!("\n{}\n{topics}", algorithms[0].topic.part().to_uppercase())
}

fn list<'a>(heading: &str, commands: impl Iterator<Item = (&'a str, &'a str)>) -> String {
    let mut list = format!("\n{heading}:\n");
    for (name, about) in commands {
        let mut margin = format!("  {name}");
        for line in about.to_text().wrap(PAGE_WIDTH - ABOUT_COLUMN) {
            list += &format!("{:ABOUT_COLUMN$}{line}\n", std::mem::take(&mut margin));
        }
    }
    list
}
