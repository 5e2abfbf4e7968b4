//! Shows a problem in the format that was asked for.

use std::io::{self, BufWriter, IsTerminal, Write};

use super::output::{Format, Output};
use super::warn;
use crate::error::{Result, bail, error};
use crate::export::{Failure, Solved, file, json, text};
use crate::model::limits;
use crate::problem::Problem;
use crate::trace::Cursor;
use crate::tui::{self, App, Patience};

pub fn home(output: &Output) -> Result<(), Failure> {
    if !matches!(output.format, Format::Tui | Format::Screen) {
        return Err(error!("no command is given, and the home screen needs a terminal"; "Try bitstep huffman abracadabra, or bitstep --help.").into());
    }
    show(new_app(output), output)
}

pub fn problem(problem: Problem, output: &Output) -> Result<(), Failure> {
    output.path.as_deref().map(|path| file::check_free(path, output.if_exists)).transpose()?;
    let mut app = new_app(output);
    if output.format == Format::Tui && output.path.is_none() && problem.lacks_input() {
        app.ask_for_input(&problem);
        return show(app, output);
    }
    let run = problem.start()?;
    let export = match output.format {
        Format::Text => text::solution,
        Format::Summary => text::summary,
        Format::Json => json::report,
        Format::Jsonl => json::steps,
        Format::Tui | Format::Screen => {
            if output.path.is_some() {
                save_product(run.first.finished()?.as_ref(), output)?;
            }
            app.open(run)?;
            warn(&app.warnings());
            return show(app, output);
        }
    };
    let last = run.first.finished()?;
    save_product(last.as_ref(), output)?;
    let solved = Solved {
        run: &run,
        last: last.as_ref(),
        warnings: run.all_warnings(last.as_ref()),
        saved_as: output.path.as_deref(),
    };
    warn(&solved.warnings);
    let mut out = BufWriter::new(io::stdout().lock());
    export(&solved, &mut out)?;
    Ok(out.flush()?)
}

fn new_app(output: &Output) -> App {
    App::new(output.look, if output.format == Format::Tui { Patience::Brief } else { Patience::Endless })
}

fn show(mut app: App, output: &Output) -> Result<(), Failure> {
    output.step.map(|step| app.go_to(step)).transpose()?;
    if output.format == Format::Screen {
        return Ok(io::stdout()
            .write_all(tui::screen_text(&output.script.play(&mut app, output.size)).as_bytes())?);
    }
    if !io::stdout().is_terminal() {
        return Err(error!("the visualizer needs a terminal"; "Use --format text, or --format screen for one screen.").into());
    }
    output.script.play(&mut app, output.size);
    tui::run_on_terminal(&mut app, output.mouse).map_err(|cause| error!("the terminal failed: {cause}"))?;
    app.fault().map_or(Ok(()), |fault| Err(fault.into()))
}

/// Carries out `--output`: a decoded message as its exact bytes, a coded form as one line.
fn save_product(last: &dyn Cursor, output: &Output) -> Result<()> {
    let Some(path) = &output.path else { return Ok(()) };
    let product = last.product();
    let bytes = match (product.message, product.coded) {
        (Some(message), _) => message,
        (None, Some(coded)) => (coded + "\n").into_bytes(),
        (None, None) => {
            bail!("there is nothing for --output to write, since no message was encoded or decoded")
        }
    };
    file::write(path, output.if_exists, |out| Ok(out.write_all(&bytes)?))?;
    if bytes.len() > limits::BYTES {
        warn(&vec![format!("{path} is larger than the 64 MiB that --decode-file can read back.")]);
    }
    Ok(())
}
