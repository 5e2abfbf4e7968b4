//! Shows a problem in the format that was asked for.

use std::io::{self, BufWriter, IsTerminal, Write};

use super::output::{Format, Output};
use super::warn;
use crate::error::{Result, bail, error};
use crate::export::{Failure, Solved, file, json, text};
use crate::lesson::check::{self, Verdict};
use crate::lesson::{Example, Lesson, library};
use crate::model::{limits, visible};
use crate::problem::{Problem, Run};
use crate::trace::Cursor;
use crate::tui::{self, App, Patience};

pub fn home(output: &Output) -> Result<(), Failure> {
    if !output.is_screen() {
        return Err(error!("no command is given, and the home screen needs a terminal"; "Try bitstep huffman abracadabra, or bitstep --help.").into());
    }
    show(new_app(output), output)
}

pub fn examples(words: &str, output: &Output) -> Result<(), Failure> {
    let examples: Vec<Example> =
        library::all().into_iter().filter(|example| example.matches(words)).collect();
    if examples.is_empty() {
        return Err(
            error!("no example has {}", visible::quoted(words); "bitstep examples lists them all.").into()
        );
    }
    print(|out| {
        if output.format == Format::Json {
            json::examples(&examples, out)
        } else {
            text::examples(&examples, out)
        }
    })
}

pub fn problem(problem: Problem, output: &Output) -> Result<Option<Verdict>, Failure> {
    if output.format == Format::Tui
        && output.path.is_none()
        && output.answer.is_none()
        && problem.lacks_input()
    {
        let mut app = new_app(output);
        app.ask_for_input(&problem);
        return show(app, output).map(|()| None);
    }
    output.check_files()?;
    present(problem.start()?, None, Approach::Watch, output)
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Approach {
    Watch,
    Practise,
}

pub fn example(example: &Example, approach: Approach, output: &Output) -> Result<Option<Verdict>, Failure> {
    output.check_files()?;
    let (run, lesson) = example.start()?;
    present(run, Some(lesson), approach, output)
}

fn present(
    run: Run,
    lesson: Option<Lesson>,
    approach: Approach,
    output: &Output,
) -> Result<Option<Verdict>, Failure> {
    // The visualizer finds the end of a run for itself, while it is already on screen.
    let needs_end = !output.is_screen() || output.path.is_some() || output.answer.is_some();
    let last = needs_end.then(|| run.first.finished()).transpose()?;
    let judge = |(answer, last): (&String, &dyn Cursor)| {
        check::check(&run.problem, run.first.as_ref(), last, answer).map_err(|error| error.within("--check"))
    };
    let check = output.answer.as_ref().zip(last.as_deref()).map(judge).transpose()?;
    let verdict = check.as_ref().map(|check| check.verdict);
    last.as_deref().map(|last| save_product(last, output)).transpose()?;
    let differences = lesson.as_ref().map(|lesson| lesson.differences.clone()).unwrap_or_default();

    let Some(last) = last.filter(|_| !output.is_screen()) else {
        let mut app = new_app(output);
        app.open(run)?;
        warn(&[app.warnings(), differences].concat());
        lesson.into_iter().for_each(|lesson| app.teach(lesson));
        check.into_iter().for_each(|check| app.show_check(check));
        output.step.map(|step| app.go_to(step)).transpose()?;
        (approach == Approach::Practise).then(|| app.practise()).transpose()?;
        return show(app, output).map(|()| verdict);
    };
    let mut solved = Solved {
        saved_as: output.path.as_deref(),
        lesson: lesson.as_ref(),
        check: check.as_ref(),
        ..Solved::new(&run, last.as_ref())
    };
    solved.warnings.extend(differences);
    warn(&solved.warnings);
    print(|out| match output.format {
        Format::Json => json::report(&solved, out),
        Format::Jsonl => json::steps(&solved, out),
        _ if check.is_some() => text::verdict(&solved, out),
        Format::Summary => text::summary(&solved, out),
        _ => text::solution(&solved, out),
    })?;
    Ok(verdict)
}

fn print(write: impl FnOnce(&mut dyn Write) -> Result<(), Failure>) -> Result<(), Failure> {
    let mut out = BufWriter::new(io::stdout().lock());
    write(&mut out)?;
    Ok(out.flush()?)
}

fn new_app(output: &Output) -> App {
    App::new(output.look, if output.format == Format::Tui { Patience::Brief } else { Patience::Endless })
}

fn show(mut app: App, output: &Output) -> Result<(), Failure> {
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
