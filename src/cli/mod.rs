//! The command line: arguments in, exit status out.

mod command;
mod output;
mod present;

use std::ffi::OsString;
use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

pub use command::parse_problem;

use self::command::{Request, Task};
use crate::error::{Warnings, error};
use crate::export::Failure;
use crate::model::visible;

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
    let Request { task, output } = command::parse(args)?;
    match task {
        Task::Print(text) => io::stdout().write_all(text.as_bytes())?,
        Task::Home => present::home(&output)?,
        Task::Solve(problem) => present::problem(problem, &output)?,
    }
    Ok(ExitCode::SUCCESS)
}

fn warn(warnings: &Warnings) {
    for warning in warnings {
        let _ = writeln!(io::stderr(), "warning: {}", visible::line(warning));
    }
}
