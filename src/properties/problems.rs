//! Random problems for any algorithm, made from the declarations of its options.

use std::cell::RefCell;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngAlgorithm, TestCaseResult, TestRng, TestRunner};

use crate::catalogue::{self, CATALOGUE};
use crate::input::standard::{ALPHABET, HEX, MESSAGE, Order, PROBS, RATE, READ, SYMBOL_BITS};
use crate::input::{Choice, Kind, OptionRole, OptionSpec, Settings};
use crate::kit::{Algorithm, Items};
use crate::model::{Grid, number};
use crate::problem::{Problem, Run, chain};

/// Characters that have broken parsers, shells and screens.
const AWKWARD: &[&str] = &[
    "a", "b", "c", " ", ",", "\"", "'", "\\", "=", "-", "0", "7", "(", ")", "[", "]", "<", ">", "@", "|",
    "\n", "\t", "\x1b", "é", "ض", "压", "🙂", "\u{202e}", "“",
];

const LETTERS: &[&str] = &["a", "bc", "7", ",", "é", "["];
const WORDS: &[&str] = &["a", "to", "7", "12", "null", "don't", "x=1", "f(x", "a\"", "\\", "@", "été", "a;b"];
const VALUES: &[&str] = &["0", "7", "32", "64", "255", "256", "-3", "70000"];

#[derive(Clone, Copy)]
pub enum Length {
    Short,
    Long,
}

type Given = Vec<(OptionSpec, String)>;

/// The only reasons for which a random problem may be refused: words of the error, and the option or
/// command that must be among the arguments for them to be true.
const EXPECTED_REFUSALS: &[(&str, &str)] = &[
    ("bits is too small", "--register"),
    ("the end symbol", "--eof"),
    ("the symbol # is not in --alphabet", "--eof"),
    ("this formula needs", "calc"),
    ("is 0, but this code starts at 1", ""),
    ("its codeword would be longer than the limit", "unary"),
    ("its codeword would be longer than the limit", "golomb"),
    ("it lies past the last group", "general-prefix"),
    ("remainder", "--remainders"),
    ("both --lengths and", "--lengths"),
    ("works only for a binary code", "--max-length"),
    ("codewords, too few for", "--max-length"),
    ("both --stream and --start", "--start"),
    ("leaves no room for the first new entry", "width"),
    ("is not free: the alphabet takes", "--next-index"),
    ("is not a whole number", "delta"),
    ("the list of numbers is empty", "delta"),
    ("--history: \"abcab\" is not a whole number", "numbers"),
    ("codewords, too few for", "tunstall"),
    ("but the highest that fits is", "--index-bits"),
    ("that its length field can say", "words"),
    ("words are spelled in bytes", "--read"),
    ("works on bytes, but", "--read"),
    ("does not fit in --symbol-bits", "--symbol-bits"),
    ("is too few for an alphabet", "--symbol-bits"),
    ("--list bytes does not hold", "mtf"),
    ("too few for one window", "markov"),
    ("the symbol s is not in --alphabet", "markov"),
];

/// The same for what one stage gives another.
const EXPECTED_IN_CHAINS: &[(&str, &str)] = &[
    ("the stages do not fit", "--then"),
    ("works on bytes, but", "mnp5"),
    ("works on bytes, but", "packbits"),
    ("works on bytes, but", "compress"),
    ("words are spelled in bytes", "words"),
    ("is negative", "delta"),
    ("is negative", "-3"),
    ("is negative", "predict"),
    ("is too large", "predict"),
    ("gives no bits at all", "arithmetic"),
    ("gives no bits at all", "rans"),
];

/// Runs `check` on so many seeded problems that the algorithm accepts.
pub fn for_each_run(
    algorithm: &'static Algorithm,
    length: Length,
    cases: u32,
    check: impl FnMut(Run) -> TestCaseResult,
) {
    for_each_accepted(arguments(algorithm, length), cases, check);
}

/// Likewise for chains of two or three coders, with this one at every place.
pub fn for_each_chain(algorithm: &'static Algorithm, cases: u32, check: impl FnMut(Run) -> TestCaseResult) {
    let coders: Vec<&Algorithm> = CATALOGUE.iter().filter(|coder| is_general_coder(coder)).collect();
    let others = vec(select(coders.iter().map(|coder| coder.command).collect::<Vec<_>>()), 1..3);
    let chains = (others, 0..3usize).prop_flat_map(move |(mut commands, place)| {
        commands.insert(place.min(commands.len()), algorithm.command);
        let find = |command: &&str| catalogue::find(command).unwrap();
        let later: Vec<_> = commands[1..].iter().map(find).map(later_stage).collect();
        (arguments(find(&commands[0]), Length::Short), later)
    });
    let joined = chains.prop_map(|(mut args, later)| {
        args.splice(1..1, ["--then".into(), later.join(" | ")]);
        args
    });
    for_each_accepted(joined, cases, check);
}

/// Whether it can code any message, rather than one that is covered by a table of the user's.
pub fn is_general_coder(algorithm: &Algorithm) -> bool {
    algorithm.has_two_directions()
        && !algorithm
            .sample
            .iter()
            .any(|(option, _)| option.role == OptionRole::SymbolTable && algorithm.options.contains(option))
}

/// A stage with any values of its choices, and the parameters that it cannot do without.
fn later_stage(algorithm: &'static Algorithm) -> impl Strategy<Value = String> {
    let choices = algorithm.options.iter().filter(|option| matches!(option.kind, Kind::Choice(_)));
    choices.map(|option| value(*option)).collect::<Vec<_>>().prop_map(move |given| {
        let mut stage = Problem::sample(algorithm);
        stage.settings = stage.settings.keeping(algorithm.options);
        given.iter().for_each(|(option, value)| stage.settings.set(option, value).unwrap());
        chain::write_stage(&stage)
    })
}

fn for_each_accepted(
    arguments: impl Strategy<Value = Vec<String>>,
    cases: u32,
    check: impl FnMut(Run) -> TestCaseResult,
) {
    let config = Config { cases, failure_persistence: None, max_shrink_iters: 100, ..Config::default() };
    let mut runner = TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    let check = RefCell::new(check);
    let outcome = runner.run(&arguments, |args| {
        let run = Problem::from_args(&args).and_then(Problem::start);
        match run.and_then(|run| run.first.finished().map(|_| run)) {
            Ok(run) => check.borrow_mut()(run),
            // A rejected case does not count, so another is drawn in its place.
            Err(refusal) if is_expected(&refusal.to_string(), &args) => {
                Err(TestCaseError::reject(refusal.to_string()))
            }
            Err(refusal) => Err(TestCaseError::fail(format!("an unexpected refusal: {refusal}"))),
        }
    });
    outcome.unwrap_or_else(|failure| panic!("{failure}"));
}

fn is_expected(refusal: &str, args: &[String]) -> bool {
    let mut expected = EXPECTED_REFUSALS.iter().chain(EXPECTED_IN_CHAINS);
    expected.any(|(words, cause)| refusal.contains(words) && args.iter().any(|arg| arg.contains(cause)))
}

fn arguments(algorithm: &'static Algorithm, length: Length) -> impl Strategy<Value = Vec<String>> {
    let shared = algorithm
        .inputs
        .iter()
        .filter(|option| [PROBS, ALPHABET, Order::OPTION, RATE, SYMBOL_BITS].contains(option));
    let options: Vec<_> = shared
        .chain(algorithm.options.iter().filter(|option| !matches!(option.kind, Kind::Path)))
        .chain(
            algorithm
                .inputs
                .iter()
                .filter(|option| matches!(option.kind, Kind::Choice(_)) && option.positional),
        )
        .map(|option| {
            proptest::option::weighted(
                if option.is_on_first_form && option.role.is_subject() && algorithm.options.contains(option) {
                    0.9
                } else {
                    0.3
                },
                value(*option),
            )
        })
        .collect();
    let given = options.prop_map(|values| values.into_iter().flatten().collect::<Given>());
    let with_message = given.prop_flat_map(move |given| (message(algorithm, &given, length), Just(given)));
    with_message.prop_map(move |(message, given)| {
        let mut problem = Problem::sample(algorithm);
        if !message.is_empty() {
            algorithm.inputs.iter().for_each(|option| problem.settings.unset(option));
        }
        for (option, value) in given.iter().chain(&message) {
            problem.settings.set(option, value).unwrap();
        }
        problem.to_args()
    })
}

fn value(option: OptionSpec) -> BoxedStrategy<(OptionSpec, String)> {
    let values: Vec<String> = match option.kind {
        Kind::Flag | Kind::Path => vec![String::new()],
        Kind::Choice(values) => values.iter().map(|(value, _)| (*value).into()).collect(),
        Kind::Number { least, most, default } => {
            let middling = default.map_or([4, 10], |default| [default, default / 2]);
            [least, least + 1, least + 2]
                .into_iter()
                .chain(middling)
                .map(|number| number.clamp(least, most).to_string())
                .collect()
        }
        Kind::Text { example, .. } => vec![example.into()],
    };
    select(values).prop_map(move |value| (option, value)).boxed()
}

/// Lines of W and B, of one width, that change colour at random places.
fn bilevel_lines(most_changes: usize, widest: usize) -> BoxedStrategy<Given> {
    let line = |width: usize, changes: &[usize]| -> String {
        (0..width).map(|x| ['W', 'B'][changes.iter().filter(|&&change| change <= x).count() % 2]).collect()
    };
    let width = prop_oneof![4 => 1..24usize, 1 => 1..widest];
    let changes = width.prop_flat_map(move |width| (Just(width), vec(vec(0..width, 0..most_changes), 1..6)));
    changes
        .prop_map(move |(width, lines)| {
            vec![(MESSAGE, lines.iter().map(|changes| line(width, changes)).collect::<Vec<_>>().join("; "))]
        })
        .boxed()
}

/// Runs of characters or of bytes, or rising numbers. The examples of options that list symbols all cover a, b and c.
fn message(algorithm: &Algorithm, given: &Given, length: Length) -> BoxedStrategy<Given> {
    let (runs, longest_run) = match length {
        Length::Short => (1..5, 4usize),
        Length::Long => (1..40, 300),
    };
    let run_length = move || prop_oneof![30 => 1..3usize, 5 => 3..5usize, 1 => 1..longest_run];
    let text = |characters: &'static [&'static str]| {
        let runs = vec((select(characters), run_length()), runs.clone());
        runs.prop_map(|runs| {
            vec![(MESSAGE, runs.iter().map(|(character, length)| character.repeat(*length)).collect())]
        })
        .boxed()
    };
    let bytes = vec((any::<u8>(), run_length()), runs.clone()).prop_map(|runs| {
        vec![(
            HEX,
            number::hex(&runs.iter().flat_map(|&(byte, length)| vec![byte; length]).collect::<Vec<_>>()),
        )]
    });
    let numbers = vec(1..9u8, runs.clone()).prop_map(|steps| {
        vec![(
            MESSAGE,
            steps
                .iter()
                .scan(0, |sum, step| {
                    *sum += u32::from(step / 6 * step + 1);
                    Some(sum.to_string())
                })
                .collect::<Vec<_>>()
                .join(" "),
        )]
    });
    let listed = |reading: &'static str, names: &'static [&'static str]| {
        vec((select(names), run_length()), runs.clone()).prop_map(move |runs| {
            let names: Vec<&str> = runs.iter().flat_map(|&(name, length)| vec![name; length]).collect();
            vec![(MESSAGE, names.join(" ")), (READ, reading.into())]
        })
    };
    let lists_symbols =
        |option: &OptionSpec| matches!(option.role, OptionRole::SymbolTable | OptionRole::Alphabet);
    let is_limited = given
        .iter()
        .map(|(option, _)| option)
        .chain(
            algorithm
                .sample
                .iter()
                .map(|(option, _)| option)
                .filter(|option| algorithm.options.contains(option)),
        )
        .any(lists_symbols);
    match algorithm.option(MESSAGE.name) {
        None => Just(Given::new()).boxed(),
        // An input that is a whole problem, such as a chain, stands in place of a message.
        Some(_)
            if given
                .iter()
                .any(|(option, _)| option.role == OptionRole::Given && algorithm.inputs.contains(option)) =>
        {
            Just(Given::new()).boxed()
        }
        Some(_) if algorithm.takes_a_grid() => {
            let pixel = prop_oneof![60 => 0..8u16, 20 => 0..256u16, 1 => any::<u16>()];
            let sizes = (runs.clone(), 1..4usize);
            let grids =
                sizes.prop_flat_map(move |(width, height)| (Just(width), vec(pixel.clone(), width * height)));
            grids
                .prop_map(|(width, values)| vec![(MESSAGE, Grid::new(width, values, None).to_string())])
                .boxed()
        }
        Some(_) if (algorithm.flow)(&Settings::default()).takes == Some(Items::Integers) => {
            let number =
                prop_oneof![80 => 1..20u64, 10 => 1..1000u64, 1 => prop_oneof![Just(0), any::<u64>()]];
            vec(number.prop_map(|number| number.to_string()), runs.clone())
                .prop_map(|numbers| vec![(MESSAGE, numbers.join(" "))])
                .boxed()
        }
        Some(OptionSpec { kind: Kind::Text { shape: "LINES", .. }, .. }) => {
            bilevel_lines(runs.end, longest_run * 10)
        }
        Some(_) if is_limited => text(&AWKWARD[..3]),
        Some(_) if algorithm.option(READ.name).is_none() => {
            prop_oneof![text(&AWKWARD[..3]), text(AWKWARD), bytes].boxed()
        }
        Some(_) => {
            let (letters, words) = (listed("letters", LETTERS), listed("words", WORDS));
            let values = prop_oneof![listed("numbers", &VALUES[..5]), listed("numbers", VALUES)];
            prop_oneof![
                text(&AWKWARD[..3]),
                text(AWKWARD),
                bytes,
                numbers,
                prop_oneof![letters, words],
                values
            ]
            .boxed()
        }
    }
}
