//! The command line: arguments in, exit status out.

mod command;
mod help;
mod manual;
mod output;
mod present;
mod staging;
mod terminal;

use std::ffi::OsString;
use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use self::command::{Action, Request};
use self::present::Approach;
use crate::error::{Warnings, error};
use crate::export::Failure;
use crate::lesson::check::Verdict;
use crate::model::visible;

const WRONG_ANSWER: u8 = 1;
const BAD_INPUT: u8 = 2;

pub fn run(args: impl IntoIterator<Item = OsString>) -> ExitCode {
    let error = match carry_out(args) {
        Ok(status) => return status,
        Err(Failure::Io(cause)) if cause.kind() == ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
        Err(Failure::Io(cause)) => error!("cannot write the output: {cause}"),
        Err(Failure::Refused(error)) => error,
    };
    // If standard error is closed too, the status is all that is left to say.
    let _ = writeln!(io::stderr(), "error: {error}");
    ExitCode::from(BAD_INPUT)
}

fn carry_out(args: impl IntoIterator<Item = OsString>) -> Result<ExitCode, Failure> {
    let Request { action, output } = command::parse(args)?;
    let verdict = match action {
        Action::Print(text) => io::stdout().write_all(&text).map(|()| None)?,
        Action::Home => present::home(&output).map(|()| None)?,
        Action::Examples(words) => present::examples(&words, &output).map(|()| None)?,
        Action::Explain(algorithm) => present::explanation(algorithm, &output).map(|()| None)?,
        Action::Exam { papers, with_answers } => {
            present::exam(papers, with_answers, &output).map(|()| None)?
        }
        Action::Play(path) => present::recording(&path, &output).map(|()| None)?,
        Action::Solve(problem) => present::problem(problem, &output)?,
        Action::Replay(example) => present::example(&example, Approach::Watch, &output)?,
        Action::Drill(drill) => present::example(&drill.current.clone(), Approach::Drill(drill), &output)?,
        Action::ChooseTopics { seed, direction } => {
            present::topics(seed, direction, &output).map(|()| None)?
        }
        Action::Practise(example) => present::example(&example, Approach::Practise, &output)?,
    };
    Ok(if verdict == Some(Verdict::Wrong) { ExitCode::from(WRONG_ANSWER) } else { ExitCode::SUCCESS })
}

fn warn(warnings: &Warnings) {
    for warning in warnings {
        let _ = writeln!(io::stderr(), "warning: {}", visible::line(warning));
    }
}
