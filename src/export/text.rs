//! Plain text: the worked solution, and the totals alone.

use std::io::Write;

use super::{Failure, Solved, command_line};
use crate::lesson::Example;
use crate::model::{number, visible};
use crate::picture::{self, Hidden, Viewport};
use crate::scene::{Fact, Pane, Purpose, Text, ToText, Value, text};

const WIDTH: usize = 100;

pub fn summary(solved: &Solved, out: &mut dyn Write) -> Result<(), Failure> {
    writeln!(out, "{}, {}", solved.run.problem.heading(), number::counted(solved.last.number(), "step"))?;
    let brief = |(label, value): (_, String)| (label, value.to_text().shortened(WIDTH).to_string());
    write_lines(&fact_lines(&solved.last.totals()).into_iter().map(brief).collect::<Vec<_>>(), out)
}

/// The verdict on a student's answer, and the way to see more.
pub fn verdict(solved: &Solved, out: &mut dyn Write) -> Result<(), Failure> {
    let Some(check) = solved.check else { return Ok(()) };
    writeln!(out, "{}.", check.verdict.headline())?;
    write_paragraph("", &check.reason, out)?;
    if let Some((_, problem)) = &check.alternative {
        writeln!(out, "Replay it that way: {}", command_line(&problem.to_args()))?;
    }
    if let Some(state) = check.step.and_then(|step| solved.run.first.find(|state| state.number() == step)) {
        write_paragraph(&format!("It first departs at step {}: ", state.number()), &state.narration(), out)?;
    }
    Ok(())
}

/// The built-in examples by algorithm, with their ids.
pub fn examples(examples: &[Example], out: &mut dyn Write) -> Result<(), Failure> {
    let width = examples.iter().map(|example| example.name.len()).max().unwrap_or(0);
    for group in
        examples.chunk_by(|one, other| one.problem.algorithm.command == other.problem.algorithm.command)
    {
        writeln!(out, "{}", group[0].problem.algorithm.title)?;
        group.iter().try_for_each(|example| writeln!(out, "  {:width$}  {}", example.name, example.title))?;
    }
    Ok(writeln!(out, "\nOpen one with bitstep replay ID, or bitstep practice ID.")?)
}

fn write_paragraph(label: &str, words: &Text, out: &mut dyn Write) -> Result<(), Failure> {
    Ok(text!("{}{}", label, words).wrap(WIDTH).iter().try_for_each(|line| writeln!(out, "{line}"))?)
}

/// Every step, then the tables and pictures as they stand at the end, then the answer.
pub fn solution(solved: &Solved, out: &mut dyn Write) -> Result<(), Failure> {
    let problem = &solved.run.problem;
    writeln!(out, "{}\n{}", problem.heading(), command_line(&problem.to_args()))?;

    if let Some(lesson) = solved.lesson {
        writeln!(out, "\n{}", lesson.title)?;
        write_paragraph("", &lesson.question, out)?;
    }

    let number_width = solved.last.number().to_string().len() + 2;
    let mut phase = "";
    solved.run.first.for_each(|state| -> Result<(), Failure> {
        if state.phase() != phase {
            phase = state.phase();
            writeln!(out, "\n{}{}", phase[..1].to_uppercase(), &phase[1..])?;
        }
        for (index, line) in state.narration().wrap(WIDTH - number_width - 2).iter().enumerate() {
            let number = if index == 0 { format!("{}.", state.number()) } else { String::new() };
            writeln!(out, "{number:>0$} {line}", number_width + 1)?;
        }
        let note =
            solved.lesson.and_then(|lesson| lesson.note.as_ref()).filter(|(step, _)| *step == state.number());
        note.map_or(Ok(()), |(_, note)| write_paragraph("Note: ", note, out))
    })?;

    for mut pane in solved.last.panes().into_iter().filter(|pane| pane.purpose == Purpose::Working) {
        pane.enlarge();
        write_pane(&pane, out)?;
    }

    writeln!(out, "\nAnswer")?;
    let product = solved.last.product();
    let message = product.message.as_deref().map(|bytes| match std::str::from_utf8(bytes) {
        Ok(text) => ("message", visible::line(text).into_owned()),
        Err(_) => ("message in hex", number::hex(bytes)),
    });
    let coded = product.coded.as_deref().map(|coded| ("coded", visible::line(coded).into_owned()));
    let lines: Vec<_> = coded
        .into_iter()
        .chain(product.binary.map(|bits| ("binary", bits)))
        .chain(message)
        .chain(fact_lines(&solved.last.totals()))
        .collect();
    write_lines(&lines, out)
}

fn write_pane(pane: &Pane, out: &mut dyn Write) -> Result<(), Failure> {
    let picture = picture::draw(&pane.content, Viewport::page(WIDTH - 1));
    writeln!(out, "\n{}", pane.title)?;
    for line in &picture.lines {
        writeln!(out, "{}", format!(" {line}").trim_end())?;
    }
    if picture.hidden != Hidden::default() {
        writeln!(out, "  … too long to draw whole. The steps above and --format json leave nothing out.")?;
    }
    Ok(())
}

/// A line for each fact, and for each record of a fact that has several.
fn fact_lines(facts: &[Fact]) -> Vec<(&'static str, String)> {
    let lines = |fact: &Fact| match &fact.value {
        Value::Records(records) => records
            .iter()
            .map(|(label, facts)| {
                (*label, facts.iter().filter_map(Fact::in_a_row).collect::<Vec<_>>().join(", "))
            })
            .collect(),
        _ => vec![(fact.label, fact.shown())],
    };
    facts.iter().flat_map(lines).collect()
}

fn write_lines(lines: &[(&str, String)], out: &mut dyn Write) -> Result<(), Failure> {
    let width = lines.iter().map(|(label, _)| label.chars().count()).max().unwrap_or(0);
    Ok(lines.iter().try_for_each(|(label, value)| writeln!(out, "  {label:width$}  {value}"))?)
}
