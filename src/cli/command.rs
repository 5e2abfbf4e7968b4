//! The commands and their help, built from the catalogue, and arguments read against them.

use std::ffi::OsString;

use clap::{ArgMatches, Command};
use clap_complete::Shell;

use super::help;
use super::output::{self, Output};
use crate::catalogue::{self, CATALOGUE};
use crate::error::{Result, bail, error};
use crate::export::command_line;
use crate::input::standard::{ALPHABET, BYTES, Order};
use crate::input::{Choice, Direction, Kind, OptionSpec, Settings, choice};
use crate::kit::{Algorithm, Topic};
use crate::lesson::{Drill, Example, Paper, Syllabus, fresh_seed, library};
use crate::problem::Problem;
use crate::problem::arguments::{algorithm_command, argument, read_settings, usage_error};

pub struct Request {
    pub action: Action,
    pub output: Output,
}

pub enum Action {
    /// Help, the version, completions or the manual.
    Print(Vec<u8>),
    Home,
    Solve(Problem),
    Examples(String),
    Explain(&'static Algorithm),
    Replay(Example),
    Practise(Example),
    Drill(Box<Drill>),
    ChooseTopics {
        seed: u64,
        direction: Direction,
    },
    Exam {
        papers: Vec<Paper>,
        with_answers: bool,
    },
    /// The path of a recording.
    Play(String),
}

/// A command that is not an algorithm.
struct Verb {
    name: &'static str,
    about: &'static str,
    options: &'static [OptionSpec],
    example: &'static str,
    action: fn(&Settings) -> Result<Action>,
}

const PRACTICE: &str = "practice";

const WORDS: OptionSpec =
    OptionSpec::text("word", "WORD", "", "List only those that have these words").positional();
const METHOD: OptionSpec =
    OptionSpec::text("algorithm", "ALGORITHM", "", "An algorithm's command").positional();
const EXAMPLE: OptionSpec = OptionSpec::new(
    "example",
    Kind::Path,
    "An example's id, an example file (.toml), or a recording (.cast)",
)
.positional();
const SUBJECT: OptionSpec = OptionSpec::new(
    "subject",
    Kind::Path,
    "An example's id or file, an algorithm with any of its options, or a topic such as dictionaries; without one, topics are asked for",
)
.positional();
const MORE_TOPICS: OptionSpec =
    OptionSpec::text("topic", "TOPIC", "", "Further algorithms or topics to mix in").positional();
const SEED: OptionSpec = OptionSpec::number(
    "seed",
    0,
    usize::MAX,
    None,
    "Which problems to make up; the same seed gives the same ones everywhere",
);
const TOPICS: OptionSpec = OptionSpec::text(
    "topic",
    "TOPIC",
    "",
    "Algorithms, or topics such as dictionaries; without any, those of a first course",
)
.positional();
const QUESTIONS: OptionSpec = OptionSpec::number("questions", 1, 100, Some(8), "The questions on a paper");
const PAPERS: OptionSpec = OptionSpec::number(
    "papers",
    1,
    1000,
    Some(1),
    "So many different papers of like difficulty, as a document",
);
const ANSWERS: OptionSpec = OptionSpec::flag("answers", "Add the short answers after the papers");
const DECODING: OptionSpec = OptionSpec::flag("decoding", "Make up a problem to decode");

choice! {
    /// The shell to complete commands in
    enum ShellName as "shell" {
        /// for bash-completion's folder
        Bash = "bash",
        /// for a folder of fpath, as _bitstep
        Zsh = "zsh",
        /// for fish's completions folder
        Fish = "fish",
        /// for a PowerShell profile
        PowerShell = "powershell",
        /// for Elvish's rc file
        Elvish = "elvish",
    }
}

const VERBS: &[Verb] = &[
    Verb {
        name: "explain",
        about: "Say what a method is for, and why it works",
        options: &[METHOD],
        example: "explain arithmetic",
        action: explain,
    },
    Verb {
        name: "examples",
        about: "List the built-in worked examples",
        options: &[WORDS],
        example: "examples huffman",
        action: |settings| Ok(Action::Examples(settings.text(&WORDS).unwrap_or_default().to_owned())),
    },
    Verb {
        name: "replay",
        about: "Step through a worked example, or play a recording",
        options: &[EXAMPLE],
        example: "replay huffman-six-symbols",
        action: replay,
    },
    Verb {
        name: PRACTICE,
        about: "Answer each step before it is shown",
        options: &[SUBJECT, MORE_TOPICS, SEED, DECODING],
        example: "practice lzw --seed 7",
        action: practice,
    },
    Verb {
        name: "exam",
        about: "Sit a mock exam, or make papers to hand out",
        options: &[TOPICS, QUESTIONS, SEED, PAPERS, ANSWERS],
        example: "exam huffman dictionaries --papers 30 --answers --format latex",
        action: exam,
    },
    Verb {
        name: "completions",
        about: "Print a script that completes commands in a shell",
        options: &[ShellName::OPTION.positional()],
        example: "completions bash",
        action: completions,
    },
    Verb {
        name: "man",
        about: "Print the manual page",
        options: &[],
        example: "man",
        action: |_| Ok(Action::Print(super::manual::render(command()))),
    },
];

pub fn parse(args: impl IntoIterator<Item = OsString>) -> Result<Request> {
    let args: Vec<OsString> = args.into_iter().collect();
    // `practice ALGORITHM` also takes that algorithm's options, which clap must be told of beforehand.
    let practised =
        args.iter().skip_while(|arg| *arg != PRACTICE).find_map(|arg| catalogue::find(arg.to_str()?));
    let conventions: Vec<OptionSpec> =
        practised.iter().flat_map(|algorithm| conventions_of(algorithm)).collect();
    // Declaring every algorithm's options takes longer than a small problem does.
    let named = args.get(1).and_then(|arg| catalogue::find(arg.to_str()?));
    let command = command_with(named.map_or(CATALOGUE, std::slice::from_ref))
        .mut_subcommand(PRACTICE, |practice| practice.args(conventions.iter().map(argument)));
    let matches = match command.try_get_matches_from(args) {
        Ok(matches) => matches,
        Err(help) if !help.use_stderr() => {
            return Ok(Request {
                action: Action::Print(help.to_string().into()),
                output: Output::read(&Settings::default())?,
            });
        }
        Err(refusal) => return Err(usage_error(&refusal)),
    };
    let output = Output::read(&read_settings(
        output::OPTIONS,
        matches.subcommand().map_or(&matches, |(_, inner)| inner),
    )?)?;
    Ok(Request {
        action: matches
            .subcommand()
            .map_or(Ok(Action::Home), |(name, matches)| action(name, matches, &conventions))?,
        output,
    })
}

/// The options that say how an algorithm works, rather than on what.
fn conventions_of(algorithm: &Algorithm) -> Vec<OptionSpec> {
    let is_convention = |option: &&OptionSpec| {
        algorithm.options.contains(option) || [ALPHABET, BYTES, Order::OPTION].contains(option)
    };
    algorithm.all_options().filter(is_convention).copied().collect()
}

fn action(name: &str, matches: &ArgMatches, conventions: &[OptionSpec]) -> Result<Action> {
    match (catalogue::find(name), VERBS.iter().find(|verb| verb.name == name)) {
        (Some(algorithm), _) => Problem::from_matches(algorithm, matches).map(Action::Solve),
        (None, Some(verb)) => {
            let conventions = conventions.iter().filter(|_| verb.name == PRACTICE);
            (verb.action)(&read_settings(verb.options.iter().chain(conventions), matches)?)
        }
        (None, None) => unreachable!("clap knows no other command"),
    }
}

fn explain(settings: &Settings) -> Result<Action> {
    let name = settings
        .text(&METHOD)
        .ok_or_else(|| error!("there is nothing to explain"; "Name an algorithm, such as huffman."))?;
    catalogue::require(name).map(Action::Explain)
}

fn replay(settings: &Settings) -> Result<Action> {
    let name = settings.text(&EXAMPLE).ok_or_else(|| error!("there is nothing to replay"; "Name an example or a file; bitstep examples lists the examples."))?;
    if name.to_lowercase().ends_with(".cast") {
        Ok(Action::Play(name.to_owned()))
    } else {
        library::open(name, &[]).map(Action::Replay)
    }
}

/// A few examples have an algorithm's name as their id. A seed or an option says that the algorithm is meant.
fn practice(settings: &Settings) -> Result<Action> {
    let seed = seed_in(settings);
    let direction = if settings.has(&DECODING) { Direction::Decode } else { Direction::Encode };
    let Some(name) = settings.text(&SUBJECT) else { return Ok(Action::ChooseTopics { seed, direction }) };
    let wants_invention = settings.given().any(|(option, _)| *option != SUBJECT);
    let more = settings.text(&MORE_TOPICS);
    let is_example = library::has(name) || std::path::Path::new(name).is_file();
    let syllabus = Syllabus::read(&format!("{name} {}", more.unwrap_or_default()));
    let drill = match (catalogue::find(name), more) {
        (Some(algorithm), None) if wants_invention || !library::has(name) => {
            let given = Problem::with_settings(algorithm, settings.keeping(&conventions_of(algorithm)));
            Drill::of_algorithm(given, seed, direction)?
        }
        (_, None) if is_example || syllabus.is_err() => {
            let topics: Vec<String> = Syllabus::topics().into_iter().map(Topic::name).collect();
            let commands = CATALOGUE.iter().map(|algorithm| algorithm.command);
            let example =
                library::open(name, &commands.chain(topics.iter().map(String::as_str)).collect::<Vec<_>>())?;
            if wants_invention {
                bail!("{name} is an example, so there is nothing to make up"; "Name an algorithm, or leave out --seed and --decoding.");
            }
            return Ok(Action::Practise(example));
        }
        _ => {
            let own = [SUBJECT, MORE_TOPICS, SEED, DECODING];
            if let Some((option, _)) = settings.given().find(|(option, _)| !own.contains(option)) {
                bail!("{} is for practising one algorithm", option.title(); "Name only that algorithm, or leave the option out.");
            }
            Drill::of_syllabus(&syllabus?, seed, direction)?
        }
    };
    Ok(Action::Drill(Box::new(drill)))
}

fn seed_in(settings: &Settings) -> u64 {
    settings.given_number(&SEED).map_or_else(fresh_seed, |seed| seed as u64)
}

fn exam(settings: &Settings) -> Result<Action> {
    let syllabus = Syllabus::read(settings.text(&TOPICS).unwrap_or_default())?;
    let seed = seed_in(settings);
    let papers = Paper::set(&syllabus, settings.number(&QUESTIONS), settings.number(&PAPERS), seed)?;
    Ok(Action::Exam { papers, with_answers: settings.has(&ANSWERS) })
}

fn completions(settings: &Settings) -> Result<Action> {
    if !settings.has(&ShellName::OPTION) {
        bail!("no shell is named"; "Give bash, zsh, fish, powershell or elvish.");
    }
    let shell = [Shell::Bash, Shell::Zsh, Shell::Fish, Shell::PowerShell, Shell::Elvish]
        [settings.choice::<ShellName>() as usize];
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command(), "bitstep", &mut script);
    Ok(Action::Print(script))
}

/// A sample that is too long for a line of the help, as a picture in hexadecimal is, gives way to a worked example.
fn sample_line(algorithm: &'static Algorithm) -> String {
    let line = command_line(&Problem::sample(algorithm).to_args());
    let worked = library::ids().find(|id| id.starts_with(algorithm.command)).filter(|_| line.len() > 96);
    worked.map_or(line, |id| format!("bitstep replay {id}"))
}

fn command() -> Command {
    command_with(CATALOGUE)
}

fn command_with(algorithms: &'static [Algorithm]) -> Command {
    let example = |line: String| format!("Example:\n  {line}");
    let algorithms = algorithms
        .iter()
        .map(|algorithm| algorithm_command(algorithm).after_help(example(sample_line(algorithm))));
    let verbs = VERBS.iter().map(|verb| {
        Command::new(verb.name)
            .about(verb.about)
            .args(verb.options.iter().map(argument))
            .after_help(example(format!("bitstep {}", verb.example)))
    });
    Command::new("bitstep")
        .bin_name("bitstep")
        .version(env!("CARGO_PKG_VERSION"))
        .about("Step through lossless compression. Without a command, opens the home screen")
        .max_term_width(100)
        .args(output::OPTIONS.iter().map(|option| argument(option).global(true).help_heading("Output")))
        .args_override_self(true)
        .subcommands(algorithms.chain(verbs))
        .help_template(help::template(VERBS.iter().map(|verb| (verb.name, verb.about))))
}
