//! Shows a problem in the format that was asked for.

use std::io::{self, BufWriter, Write};

use super::output::{Format, Output};
use super::staging::{new_app, show};
use super::{terminal, warn};
use crate::error::{Result, Warnings, bail, error};
use crate::export::{Failure, Solved, dot, file, json, latex, markdown, pane_named, papers, text, web};
use crate::input::{Cast, Direction};
use crate::kit::Algorithm;
use crate::lesson::check::{self, Check, Verdict};
use crate::lesson::{Drill, Example, Lesson, Paper, library};
use crate::model::{limits, visible};
use crate::picture::Palette;
use crate::problem::{Problem, Run};
use crate::trace::Cursor;
use crate::tui::Goal;

pub fn home(output: &Output) -> Result<(), Failure> {
    if !output.is_screen() {
        return Err(error!("no command is given, and the home screen needs {}", terminal::wanted(); "Try bitstep huffman abracadabra, or bitstep --help.").into());
    }
    output.check_files()?;
    show(new_app(output), output)
}

pub fn topics(seed: u64, direction: Direction, output: &Output) -> Result<(), Failure> {
    if !output.is_screen() {
        return Err(error!("there is nothing to practise"; "Name an algorithm, such as huffman, a topic, or an example.").into());
    }
    output.check_files()?;
    let mut app = new_app(output);
    app.ask_for_topics(Goal::Practice(direction), seed);
    show(app, output)
}

pub fn recording(path: &str, output: &Output) -> Result<(), Failure> {
    if !output.is_screen() {
        return Err(error!("a recording plays on {}", terminal::wanted(); "Use --format screen with --step N or --keys end to see one frame.").into());
    }
    output.check_files()?;
    let mut warnings = Warnings::new();
    let cast = Cast::read(path, &mut warnings)?;
    warn(&warnings);
    let mut app = new_app(output);
    app.view(cast, !output.is_live() || output.step.is_some());
    output.step.map(|step| app.go_to(step)).transpose()?;
    show(app, output)
}

pub fn explanation(algorithm: &Algorithm, output: &Output) -> Result<(), Failure> {
    match output.format {
        Format::Tui | Format::Text | Format::Summary if output.recording.is_none() => {
            print(|out| text::explanation(algorithm, out))
        }
        Format::Markdown => print(|out| Ok(write!(out, "# {}\n\n{}", algorithm.title, algorithm.why)?)),
        Format::Json => print(|out| json::explanation(algorithm, out)),
        Format::Tui | Format::Screen => {
            output.check_files()?;
            let mut app = new_app(output);
            app.explain(algorithm);
            show(app, output)
        }
        _ => Err(
            error!("an explanation cannot be given in this format"; "Use text, markdown, json or screen.")
                .into(),
        ),
    }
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

pub fn exam(mut papers: Vec<Paper>, with_answers: bool, output: &Output) -> Result<(), Failure> {
    output.check_files()?;
    let setting = match output.format {
        _ if output.answer.is_some() || output.is_blank || output.step.is_some() => {
            return Err(error!("--check, --blank and --step are not for an exam"; "Check one question with the args that --format json gives.").into());
        }
        Format::Tui | Format::Screen if papers.len() == 1 && !with_answers && output.path.is_none() => {
            let mut app = new_app(output);
            app.sit(papers.remove(0));
            return show(app, output);
        }
        _ if output.script.is_some() || output.recording.is_some() => {
            return Err(error!("--keys and --record are for an exam that is sat, and this one is a document"; "Leave out --papers, --answers and --output.").into());
        }
        Format::Json => None,
        Format::Tui | Format::Screen | Format::Text => Some(papers::TEXT),
        Format::Markdown => Some(papers::MARKDOWN),
        Format::Latex => Some(papers::LATEX),
        Format::Html => Some(papers::HTML),
        _ => {
            return Err(
                error!("an exam cannot be given in this format"; "Use text, markdown, latex, html or json.")
                    .into(),
            );
        }
    };
    let write = |out: &mut dyn Write| match &setting {
        Some(setting) => papers::document(&papers, with_answers, setting, out),
        None => papers::report(&papers, out),
    };
    match &output.path {
        Some(path) => Ok(file::write(path, output.if_exists, write)?),
        None => print(write),
    }
}

pub fn problem(problem: Problem, output: &Output) -> Result<Option<Verdict>, Failure> {
    output.check_files()?;
    if output.is_live() && output.path.is_none() && output.answer.is_none() && problem.lacks_input() {
        let mut app = new_app(output);
        app.ask_for_input(&problem);
        return show(app, output).map(|()| None);
    }
    let Some(answer) = &output.answer else {
        return present(problem.start()?, None, None, Approach::Watch, output);
    };
    // A coded form that these options cannot decode may be right under others, and then it is their run that is shown.
    match problem.clone().start().and_then(|run| run.first.finished().map(|_| run)) {
        Ok(run) => present(run, None, None, Approach::Watch, output),
        Err(fault) => {
            let check = check::check_refused(&problem, fault, answer)?;
            let (_, problem) =
                check.alternative.clone().expect("the given run failed, so the verdict is on another");
            present(problem.start()?, None, Some(check), Approach::Watch, output)
        }
    }
}

pub enum Approach {
    Watch,
    Practise,
    /// Practise, and go on to further problems.
    Drill(Box<Drill>),
}

pub fn example(example: &Example, approach: Approach, output: &Output) -> Result<Option<Verdict>, Failure> {
    output.check_files()?;
    let (run, lesson) = example.start()?;
    present(run, Some(lesson), None, approach, output)
}

fn present(
    run: Run,
    lesson: Option<Lesson>,
    check: Option<Check>,
    approach: Approach,
    output: &Output,
) -> Result<Option<Verdict>, Failure> {
    // The visualizer finds the end of a run for itself, while it is already on screen.
    let needs_end = !output.is_screen() || output.path.is_some() || output.answer.is_some();
    let last = needs_end.then(|| run.first.finished()).transpose()?;
    let judge = |(answer, last): (&String, &dyn Cursor)| {
        check::check(&run.problem, last, answer).map_err(|error| error.within("--check"))
    };
    let check = match check {
        None => output.answer.as_ref().zip(last.as_deref()).map(judge).transpose()?,
        known => known,
    };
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
        match approach {
            Approach::Watch => {}
            Approach::Practise => app.practise()?,
            Approach::Drill(drill) => app.practise_in(*drill)?,
        }
        return show(app, output).map(|()| verdict);
    };
    let mut solved = Solved {
        saved_as: output.path.as_deref(),
        lesson: lesson.as_ref(),
        check: check.as_ref(),
        is_blank: output.is_blank,
        ..Solved::new(&run, last.as_ref())
    };
    solved.warnings.extend(differences);
    warn(&solved.warnings);
    print(|out| match output.format {
        Format::Json => json::report(&solved, out),
        Format::Jsonl => json::steps(&solved, output.with_panes, out),
        Format::Markdown => markdown::solution(&solved, out),
        Format::Latex => latex::solution(&solved, out).map(|warnings| warn(&warnings)),
        Format::Dot => dot::tree(&solved, output.step, output.pane.as_deref(), out),
        Format::Html => web::page(&solved, output.step, out),
        Format::Svg => {
            let state = output.step.map(|step| solved.state_at(step)).transpose()?;
            let panes = state.as_deref().unwrap_or(solved.last).panes();
            let palette = Palette::of(&solved.last.panes());
            let mut pane = pane_named(panes, output.pane.as_deref())?;
            pane.enlarge();
            web::svg::drawing(&pane, &palette, output.theme, out)
                .map(|warning| warn(&Vec::from_iter(warning)))
        }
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

/// Carries out `--output`: a file or a decoded message as its exact bytes, a coded form as one line.
fn save_product(last: &dyn Cursor, output: &Output) -> Result<()> {
    let Some(path) = &output.path else { return Ok(()) };
    let product = last.product();
    let as_line = || product.coded_text().map(|coded| (coded + "\n").into_bytes());
    let Some(bytes) =
        product.file.as_ref().map(|file| file()).or_else(|| product.message_bytes()).or_else(as_line)
    else {
        bail!("there is nothing for --output to write, since no message was encoded or decoded")
    };
    file::write(path, output.if_exists, |out| Ok(out.write_all(&bytes)?))?;
    if matches!(output.format, Format::Latex | Format::Markdown | Format::Html | Format::Svg | Format::Dot) {
        warn(&vec![format!(
            "{path} holds the coder's output. The document is printed, so save it with > FILE."
        )]);
    }
    if bytes.len() > limits::BYTES {
        warn(&vec![format!("{path} is larger than the 64 MiB that --decode-file can read back.")]);
    }
    Ok(())
}
