//! From a list of arguments to a problem, by the declarations of its algorithm's options.

use clap::builder::{PossibleValue, PossibleValuesParser};
use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, ArgAction, ArgMatches, Command, ValueHint};

use super::{Problem, chain};
use crate::catalogue;
use crate::error::{Error, Result, bail, error};
use crate::input::standard::{DECODE, DECODE_FILE, MESSAGE, PADDING, THEN, VARY, VERSUS};
use crate::input::{Kind, OptionSpec, Settings};
use crate::kit::Algorithm;

impl Problem {
    /// The problem in these arguments, command first. Options about output are refused.
    pub fn from_args(args: &[String]) -> Result<Self> {
        let Some(name) = args.first() else { bail!("no algorithm is named") };
        let algorithm = catalogue::require(name)?;
        let command = algorithm_command(algorithm).disable_help_flag(true);
        let matches = command.try_get_matches_from(args).map_err(|refusal| usage_error(&refusal))?;
        Self::from_matches(algorithm, &matches)
    }

    /// The problem in arguments that were matched against [`algorithm_command`].
    pub fn from_matches(algorithm: &'static Algorithm, matches: &ArgMatches) -> Result<Self> {
        let mut settings = read_settings(algorithm.all_options().chain([&PADDING, &VERSUS, &VARY]), matches)?;
        // No file's bytes are written as --file, so --decode --file PATH can only mean --decode-file PATH.
        if algorithm.is_file_format()
            && settings.text(&DECODE) == Some("--file")
            && let Some(path) = settings.text(&MESSAGE).map(str::to_owned)
        {
            [DECODE, MESSAGE].iter().for_each(|option| settings.unset(option));
            settings.set(&DECODE_FILE, &path)?;
        }
        let mut problem = Self::with_settings(algorithm, settings);
        for typed in matches.get_many::<String>(THEN.name).into_iter().flatten() {
            problem.then.extend(chain::parse_stages(typed)?);
        }
        Ok(problem)
    }
}

pub fn algorithm_command(algorithm: &'static Algorithm) -> Command {
    Command::new(algorithm.command)
        .about(algorithm.about)
        .args_override_self(true)
        .args(algorithm.inputs.iter().map(|option| argument(option).help_heading("Input")))
        .args(algorithm.options.iter().map(|option| argument(option).help_heading("Options")))
        .args([&VERSUS, &VARY].map(|option| argument(option).help_heading("Several runs")))
        // Where no stage can follow, --then is still understood, so that the refusal can say why.
        .args(
            [argument(&THEN).action(ArgAction::Append), argument(&PADDING)]
                .map(|argument| argument.help_heading("Chains").hide(!algorithm.can_lead_chain())),
        )
}

pub fn argument(option: &OptionSpec) -> Arg {
    let argument = Arg::new(option.name).help(option.help);
    let argument = match (option.positional, option.kind) {
        (true, Kind::Text { .. }) => {
            argument.num_args(1..).action(ArgAction::Append).allow_negative_numbers(true)
        }
        (true, _) => argument,
        (false, Kind::Flag) => return argument.long(option.name).action(ArgAction::SetTrue),
        (false, Kind::Text { .. }) => {
            argument.long(option.name).short(option.short).allow_hyphen_values(true)
        }
        (false, _) => argument.long(option.name).short(option.short).allow_negative_numbers(true),
    };
    match option.kind {
        Kind::Flag => argument,
        Kind::Choice(values) => {
            let values = values.iter().map(|(value, meaning)| {
                let aliases = option.aliases.iter().filter(|(_, meant)| meant == value);
                PossibleValue::new(value).help(meaning).aliases(aliases.map(|(alias, _)| alias))
            });
            argument.value_name("WHICH").value_parser(PossibleValuesParser::new(values))
        }
        Kind::Number { default: Some(default), .. } => {
            argument.value_name("N").help(format!("{} [default: {default}]", option.help))
        }
        Kind::Number { .. } => argument.value_name("N"),
        Kind::Text { shape, .. } => argument.value_name(shape),
        Kind::Path => argument.value_name("PATH").value_hint(ValueHint::FilePath),
    }
}

pub fn read_settings<'a>(
    options: impl IntoIterator<Item = &'a OptionSpec>,
    matches: &ArgMatches,
) -> Result<Settings> {
    let mut settings = Settings::default();
    for option in options {
        let value = match option.kind {
            Kind::Flag => matches.get_flag(option.name).then(String::new),
            _ => matches
                .get_many::<String>(option.name)
                .map(|words| words.map(String::as_str).collect::<Vec<_>>().join(" ")),
        };
        value.map(|value| settings.set(option, &value)).transpose()?;
    }
    Ok(settings)
}

/// Clap's report, which runs to several paragraphs, as a cause and one line of advice.
pub fn usage_error(refusal: &clap::Error) -> Error {
    let context = |kind| refusal.get(kind).map(ToString::to_string).filter(|text| !text.is_empty());
    let named = |kind| context(kind).unwrap_or_default();
    let option = named(ContextKind::InvalidArg);
    let option_name = option.split(' ').next().unwrap_or_default();
    let error = match (refusal.kind(), context(ContextKind::InvalidValue)) {
        (ErrorKind::InvalidSubcommand, _) => {
            error!("there is no command called {}", named(ContextKind::InvalidSubcommand); "bitstep --help lists them.")
        }
        (ErrorKind::UnknownArgument, _) if option.starts_with('-') => {
            error!("{option} is not an option of this command"; "Put -- before a message that begins with a dash, and a later stage's options in quotes with it; --help lists the options.")
        }
        (ErrorKind::InvalidValue, Some(value)) => {
            error!("{option_name} cannot be {value}; it is one of {}", named(ContextKind::ValidValue))
        }
        (ErrorKind::InvalidValue, None) => {
            error!("{option_name} needs a value"; "--help says what it takes.")
        }
        (ErrorKind::InvalidUtf8, _) => {
            error!("an argument is not UTF-8"; "Give such bytes with --hex, or with --file and --bytes.")
        }
        _ => {
            error!("{}", refusal.to_string().lines().next().unwrap_or_default().trim_start_matches("error: "))
        }
    };
    let suggestions =
        [ContextKind::SuggestedSubcommand, ContextKind::SuggestedArg, ContextKind::SuggestedValue];
    // Clap lists the closest last.
    match suggestions.into_iter().find_map(context) {
        Some(closest) => {
            error.advise(format!("Did you mean {}?", closest.rsplit(", ").next().unwrap_or_default()))
        }
        None => error,
    }
}
