//! Checking a student's answer to a whole problem. The message is known, so the answer is computed under
//! each convention, and the question is whether the student's text spells it.

mod agreement;
mod claims;
mod contrast;
mod conventions;
mod derived;
mod digits;
mod entries;
mod excerpts;
mod finding;
mod gleanings;
mod lists;
mod openings;
mod parts;
mod pasted;
mod search;
mod subject;
mod table;
mod totals;
mod vocabulary;

use self::contrast::Contrast;
use self::conventions::{Clues, Trial};
use self::finding::{Finding, Trail};
use self::pasted::{Pasted, Setting};
use crate::error::{Error, Result, bail};
use crate::input::standard::{DECODE, MESSAGE, VARY};
use crate::input::{Direction, OptionSpec, atoms};
use crate::problem::Problem;
use crate::scene::{Text, ToText, text, words};
use crate::trace::{Cursor, Judgement, Link, Slip};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Same,
    Convention,
    Valid,
    Wrong,
}

#[derive(Clone)]
pub struct Check {
    pub verdict: Verdict,
    pub reason: Text,
    /// The slips that give a wrong answer.
    pub slips: Vec<Slip>,
    pub contrast: Option<Contrast>,
    /// Whether the answer gives nothing but totals.
    pub is_about_totals: bool,
    /// The first wrong item, counted from 1.
    pub position: Option<usize>,
    /// How the input and the answer were read.
    pub read_as: Text,
    /// The step at which a wrong answer first departs from the run that it was judged by, and what happens there.
    pub step: Option<(usize, Text)>,
    /// If it was judged under another convention: the arguments for that, and the problem with them.
    pub alternative: Option<(Vec<String>, Problem)>,
}

impl Verdict {
    pub fn name(self) -> &'static str {
        match self {
            Self::Same => "same",
            Self::Convention => "convention",
            Self::Valid => "valid",
            Self::Wrong => "wrong",
        }
    }

    pub fn headline(self) -> &'static str {
        match self {
            Self::Same => "Right",
            Self::Convention => "Right, under another convention",
            Self::Valid => "Right, though not the answer shown",
            Self::Wrong => "Not right",
        }
    }
}

/// `last` is the end of the problem's run. Fails for an answer that can be judged under no convention.
pub fn check(problem: &Problem, last: &dyn Cursor, typed: &str) -> Result<Check> {
    if problem.settings.has(&VARY) {
        bail!("an answer can be checked against only one run"; "Open one with Enter, or leave out --vary.");
    }
    match last.members().into_iter().next().filter(|_| problem.is_several()) {
        Some(first) => judge(&problem.alone(), Ok(first.state?), typed),
        None => judge(problem, Ok(last), typed),
    }
}

/// For a problem that is refused with this `fault`, but that may lead to the answer under
/// another convention. The verdict's alternative is then a problem that runs.
pub fn check_refused(problem: &Problem, fault: Error, typed: &str) -> Result<Check> {
    let is_apt = |check: &Check| problem.direction() == Direction::Decode || check.verdict != Verdict::Wrong;
    (!problem.is_several())
        .then(|| judge(problem, Err(fault.clone()), typed).ok())
        .flatten()
        .filter(is_apt)
        .ok_or(fault)
}

fn judge(problem: &Problem, last: Result<&dyn Cursor>, typed: &str) -> Result<Check> {
    if typed.is_empty() {
        bail!("the answer is empty");
    }
    let siblings = last.as_ref().map(|last| last.siblings()).unwrap_or_default();
    let outcome = find(problem, last, typed);
    let is_right = outcome.best.as_ref().is_ok_and(|(_, finding)| finding.is_right());
    if let Some(check) = (!is_right).then(|| by_encoding(problem, typed)).flatten() {
        return Ok(check);
    }
    let sibling = siblings.iter().filter(|_| !is_right).find_map(|link| by_sibling(problem, link, typed));
    let (trial, mut finding) = match (outcome.best, &sibling) {
        (Err(_), Some((_, theirs))) if !theirs.is_about_totals() => {
            let reason = text!("That is not what {} sends.", problem.algorithm.title);
            (
                Trial::given(problem),
                Finding::new(
                    Judgement::Wrong { reason, position: None },
                    theirs.read_as.clone(),
                    Trail::Position,
                ),
            )
        }
        (best, _) => best?,
    };
    if let (Some((name, _)), Judgement::Wrong { reason, .. }) = (sibling, &mut finding.judgement) {
        *reason = text!("{} Your answer is right for {}.", *reason, name);
        finding.slips.insert(0, Slip::OtherAlgorithm);
    }
    if !finding.is_right() && finding.is_about_totals() {
        require_widths(problem)?;
    }
    let mut check = verdict(trial, finding);
    if outcome.is_cut_short && !is_right {
        check.reason.push(" The problem is too large for every other convention to be tried.");
    }
    Ok(check)
}

/// A size cannot be called wrong while the widths that it depends on are only bitstep's defaults.
fn require_widths(problem: &Problem) -> Result<()> {
    let missing =
        problem.algorithm.options.iter().filter(|option| option.sets_width && !problem.settings.has(option));
    let missing: Vec<String> = missing.map(OptionSpec::title).collect();
    if !missing.is_empty() {
        bail!("that is not the figure here, but it depends on how wide a token's fields are"; "Give your problem's {}.", words::and_list(missing));
    }
    Ok(())
}

fn find(problem: &Problem, last: Result<&dyn Cursor>, typed: &str) -> search::Outcome {
    let (totals, codes) = last
        .as_ref()
        .map(|last| ([last.totals(), last.other_totals()].concat(), last.product().codes))
        .unwrap_or_default();
    let symbols: Vec<&str> = codes.iter().map(|(symbol, _)| symbol.as_str()).collect();
    let input = problem.settings.text(&DECODE).or(problem.settings.text(&MESSAGE)).unwrap_or_default();
    let pasted = Pasted::new(typed, &Setting { input, totals: &totals, symbols: &symbols });
    search::search(Trial::given(problem), last, &pasted, &Clues::new(typed))
}

/// The name of a method that is confused with the problem's, if the answer is right for that.
fn by_sibling(problem: &Problem, link: &Link, typed: &str) -> Option<(String, Finding)> {
    let sibling = problem.linked(link).ok()?;
    let last = sibling.clone().start().ok()?.first.finished().ok()?;
    let (trial, finding) = find(&sibling, Ok(last.as_ref()), typed).best.ok()?;
    let options = link.options.iter().map(|(option, value)| format!(" with {} {value}", option.title()));
    let is_theirs = finding.is_right()
        && !finding.is_partial
        && (trial.is_as_given() || trial.is_usual() && !finding.is_about_totals());
    is_theirs.then(|| (format!("{}{}", sibling.algorithm.title, options.collect::<String>()), finding))
}

/// A decoded message is also right if encoding it gives the coded form, in whatever notation that was written.
fn by_encoding(problem: &Problem, typed: &str) -> Option<Check> {
    let coded = problem.settings.text(&DECODE).filter(|_| problem.then.is_empty())?;
    let tidied = atoms::tidy(typed);
    let last_word = tidied
        .rsplit_once(' ')
        .filter(|(lead, _)| excerpts::has_prose(lead))
        .map(|(_, word)| atoms::without_full_stop(word));
    atoms::versions(typed).chain(last_word.into_iter().flat_map(atoms::versions)).find_map(|message| {
        let encoder = problem.encoder_of(message.as_bytes())?;
        let last = encoder.clone().start().ok()?.first.finished().ok()?;
        let (trial, finding) = find(&encoder, Ok(last.as_ref()), coded).best.ok()?;
        let is_coded_form = matches!(finding.trail, Trail::Position) && finding.is_right();
        let remark =
            if let Judgement::Valid(remark) = &finding.judgement { Some(text!(" {}", remark)) } else { None };
        is_coded_form.then(|| Check {
            verdict: if trial.is_as_given() { Verdict::Valid } else { Verdict::Convention },
            reason: text!("Encoding your message gives the coded form.{} {}", remark, trial.describe()),
            read_as: text!(
                "The coded form was read as {}. The answer was read as the message {}.",
                finding.read_as,
                message.to_text().shortened(60)
            ),
            slips: Vec::new(),
            contrast: None,
            is_about_totals: false,
            position: None,
            step: None,
            alternative: Some((trial.args(), trial.problem)),
        })
    })
}

fn verdict(trial: Trial, finding: Finding) -> Check {
    let rest = (finding.is_partial && finding.is_right()).then_some(" The rest of it was not checked.");
    let is_about_totals = finding.is_about_totals();
    let Finding { judgement, read_as, trail, slips, contrast, .. } = finding;
    let accounts = slips.iter().filter(|&&slip| slip != Slip::OtherAlgorithm).map(|slip| slip.account());
    let accounts = Text::join(accounts.map(|account| text!(" {}", account)), " Or else:");
    let input = trial.problem.reading().ok().map(|reading| text!("The input was read as {}. ", reading));
    let (is_as_given, conventions) = (trial.is_as_given(), trial.describe());
    let (verdict, reason, position) = match judgement {
        Judgement::Same if is_as_given => {
            (Verdict::Same, text!("Your answer is the one that these options give."), None)
        }
        Judgement::Valid(reason) if is_as_given => (Verdict::Valid, reason, None),
        Judgement::Same => (
            Verdict::Convention,
            text!("Your answer follows other rules than the ones in force. {}", conventions),
            None,
        ),
        Judgement::Valid(reason) => (
            Verdict::Convention,
            text!("{} It follows other rules than the ones in force. {}", reason, conventions),
            None,
        ),
        Judgement::Wrong { reason, position } if is_as_given => {
            (Verdict::Wrong, text!("{}{}", reason, accounts), position)
        }
        Judgement::Wrong { reason, position } => (
            Verdict::Wrong,
            text!(
                "{}{} Your answer also follows other rules than the ones in force. {}",
                reason,
                accounts,
                conventions
            ),
            position,
        ),
    };
    Check {
        verdict,
        reason,
        position,
        read_as: text!("{}The answer was read as {}.{}", input, read_as, rest),
        step: (verdict == Verdict::Wrong)
            .then(|| departure(&trial.problem, &trail, position, slips.first().copied()))
            .flatten(),
        slips,
        contrast,
        is_about_totals,
        alternative: (!is_as_given).then(|| (trial.args(), trial.problem)),
    }
}

/// The step at which the `slip` is made, or else one that surely differs from the answer.
fn departure(
    problem: &Problem,
    trail: &Trail,
    position: Option<usize>,
    slip: Option<Slip>,
) -> Option<(usize, Text)> {
    let first = problem.clone().start().ok()?.first;
    let by_items = || match trail {
        Trail::None => None,
        // An answer that goes on too long departs only at the end.
        Trail::Position => position.and_then(|position| {
            first.find(|state| state.progress() >= position).or_else(|| first.finished().ok())
        }),
        Trail::Codewords(codewords) => position
            .filter(|_| !codewords.is_empty())
            .and_then(|_| first.find(|state| state.departs_from(codewords))),
    };
    let state = slip.and_then(|slip| first.find(|state| state.is_place_of(slip))).or_else(by_items)?;
    Some((state.number(), state.narration()))
}
