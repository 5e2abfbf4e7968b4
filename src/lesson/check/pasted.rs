//! An answer as it was pasted, taken apart once for all the runs that it is compared with.

use unicode_normalization::UnicodeNormalization;

use super::{excerpts, gleanings, vocabulary};
use crate::input::atoms;
use crate::input::claim::{self, Claim};
use crate::input::table::{self, Grid};
use crate::input::{is_digits, parse_yes_or_no};
use crate::scene::Fact;

/// No exam's answer is longer. A file's coded form is, and is read only as it stands.
const LONGEST: usize = 20_000;

/// What is known of the problem, which tells `L = 2` from `a = 10`, and the answer from a copy of the input.
pub struct Setting<'a> {
    /// The message or the coded form, as it was typed.
    pub input: &'a str,
    pub totals: &'a [Fact],
    pub symbols: &'a [&'a str],
}

pub struct Pasted {
    pub whole: Passage,
    pub tidied: String,
    /// Where the answer says several things: the totals that it states, and the passages that are left.
    pub statements: Vec<String>,
    pub passages: Vec<Passage>,
}

/// One table, one coded form or one message.
#[derive(Default)]
pub struct Passage {
    /// The text as it stands, and with its typesetting, labels and wrappings taken off.
    pub versions: Vec<String>,
    /// Parts of it that may be the answer by themselves, such as a table's last column.
    pub excerpts: Vec<String>,
    pub gleanings: Vec<String>,
    /// The versions that do not repeat the input.
    pub own_versions: Vec<String>,
    pub grids: Vec<Grid>,
}

impl Pasted {
    pub fn new(typed: &str, setting: &Setting) -> Self {
        let &Setting { totals, symbols, .. } = setting;
        let (whole, tidied) = (Passage::new(typed, setting), atoms::tidy(typed));
        let (mut statements, mut passages) = (Vec::new(), vec![String::new()]);
        let mut rest = if typed.len() <= LONGEST { tidied.as_str() } else { "" };
        let clauses = claim::clauses(rest);
        let rows = rows_of_code_table(rest, symbols);
        let is_in_table =
            |clause: &str| rows.iter().any(|row| row.as_bytes().as_ptr_range().contains(&clause.as_ptr()));
        for &clause in &clauses {
            let (gap, after) = rest.split_at(clause.as_ptr() as usize - rest.as_ptr() as usize);
            rest = &after[clause.len()..];
            if is_reason(clause) && !statements.is_empty() {
                continue;
            } else if super::entries::is_named(totals, clause)
                || is_statement(clause, totals, symbols)
                    && !is_one_of_a_row(clause, &clauses, symbols)
                    && !is_in_table(clause)
            {
                statements.push(clause.to_owned());
                passages.push(String::new());
            } else if has_label(clause, symbols)
                || gap.contains("\n\n")
                || gap.contains('\n') && follows_table(clause, passages.last())
            {
                passages.push(clause.to_owned());
            } else if let Some(passage) = passages.last_mut() {
                *passage += &format!("{}{clause}", if passage.is_empty() { "" } else { gap });
            }
        }
        // A bare yes or no beside a verdict in words only repeats it, and of two verdicts the later is the conclusion.
        let question =
            |statement: &String| vocabulary::yes_or_no(statement, totals).map(|(fact, _)| fact.key);
        let questions: Vec<_> = statements.iter().map(question).collect();
        let mut later = (1..).map(|next| &questions[next..]);
        statements.retain(|statement| {
            later
                .next()
                .is_some_and(|later| question(statement).is_none() || !later.contains(&question(statement)))
        });
        let has_verdict = questions.iter().any(Option::is_some);
        passages.retain(|passage| !(passage.is_empty() || has_verdict && parse_yes_or_no(passage).is_some()));
        if statements.is_empty() && passages.len() == 1 {
            (statements, passages) = with_bare_number(&tidied).unwrap_or_default();
        }
        Self {
            whole,
            tidied,
            statements,
            passages: passages.iter().map(|passage| Passage::new(passage, setting)).collect(),
        }
    }
}

/// The lines that begin with a symbol and its codeword, if every symbol has one. Their other figures are no totals.
fn rows_of_code_table<'a>(text: &'a str, symbols: &[&str]) -> Vec<&'a str> {
    let row_of = |symbol: &&str| {
        text.lines().find(|line| {
            let rest = line.trim_start().strip_prefix(*symbol).unwrap_or_default();
            let codeword = rest
                .trim_start_matches(|c| c == ' ' || atoms::is_assignment(c))
                .split(' ')
                .next()
                .unwrap_or_default();
            !rest.starts_with(char::is_alphanumeric)
                && !codeword.is_empty()
                && codeword.bytes().all(|digit| matches!(digit, b'0' | b'1'))
        })
    };
    symbols
        .iter()
        .map(row_of)
        .collect::<Option<_>>()
        .filter(|_| (2..=256).contains(&symbols.len()))
        .unwrap_or_default()
}

/// Whether a clause states a total: it has a total's name, or a unit.
fn is_statement(clause: &str, totals: &[Fact], symbols: &[&str]) -> bool {
    let Some(claim) = Claim::read(clause).filter(|_| !vocabulary::speaks_of_a_clash(clause)) else {
        return vocabulary::yes_or_no(clause, totals).is_some();
    };
    let is_bits = claim.written.len() > 1
        && claim.written.bytes().all(|digit| digit <= b'1')
        && is_digits(&claim.written);
    let has_unit = claim.is_percentage() || claim.is_ratio || vocabulary::Unit::of(&claim.unit).is_some();
    match symbols.contains(&claim.name.as_str()) {
        true => !is_digits(&claim.written) || has_unit,
        false
            if is_bits
                && (claim.written.len() > if has_unit { 6 } else { 3 } || claim.written.starts_with('0')) =>
        {
            false
        }
        false => {
            has_unit
                || vocabulary::is_name_of_total(&claim.name, totals)
                    && !(is_bits && claim.name.chars().count() == 1)
        }
    }
}

/// Whether a clause is one of several like `l(a) = 1` or `l₁ = 1`, which give a value for each symbol.
fn is_one_of_a_row(clause: &str, clauses: &[&str], symbols: &[&str]) -> bool {
    let letter = |clause: &str| {
        let mut name = clause.split_once(atoms::is_assignment)?.0.trim().chars();
        let (letter, index) = (name.next()?, name.as_str().trim_start_matches('_'));
        (index.starts_with('(') || index.starts_with(char::is_numeric)).then_some(letter)
    };
    let own =
        Claim::read(clause).filter(|claim| !claim.name.is_empty() && !symbols.contains(&claim.name.as_str()));
    let is_other_value =
        |other: Claim| own.as_ref().is_some_and(|own| own.name == other.name && own.written != other.written);
    clauses.iter().filter_map(|other| Claim::read(other)).filter(|_| own.is_some()).any(is_other_value)
        || letter(clause).is_some_and(|own| {
            !['H', 'I'].contains(&own)
                && clauses.iter().filter(|other| letter(other) == Some(own)).count() > 1
        })
}

/// Whether a line is a message's bits, below a code table.
fn follows_table(line: &str, passage: Option<&String>) -> bool {
    line.len() > 12
        && line.chars().all(|c| "01 ".contains(c))
        && passage.is_some_and(|above| {
            above.contains(char::is_alphabetic)
                && above.lines().all(|line| !line.starts_with(['0', '1']))
                && above.contains(['0', '1'])
        })
}

/// Whether a clause only says why the one before holds.
fn is_reason(clause: &str) -> bool {
    const OPENINGS: [&str; 9] =
        ["since ", "because ", "as ", "car ", "weil ", "da ", "denn ", "porque ", "так как "];
    OPENINGS.iter().any(|opening| clause.starts_with(opening))
}

/// Whether a clause begins with words such as `Encoded message:`.
fn has_label(clause: &str, symbols: &[&str]) -> bool {
    let label = clause.split_once([':', '=']).map_or("", |(label, _)| label.trim());
    label.chars().filter(|c| c.is_alphabetic()).count() > 3
        && !label.contains(atoms::is_bracket)
        && !symbols.contains(&label)
}

/// `(nnbaaa, 3)` as the figure 3 and a passage, with the number at either end.
fn with_bare_number(text: &str) -> Option<(Vec<String>, Vec<String>)> {
    let text = atoms::versions(text).last()?;
    let (first, last) = (text.split_once(atoms::is_gap)?, text.rsplit_once(atoms::is_gap)?);
    let (number, rest) = [(last.1, last.0), first].into_iter().find(|(number, _)| is_digits(number))?;
    let rest = rest.trim_matches(atoms::is_gap);
    (!rest.contains(|c: char| c.is_ascii_digit())).then(|| (vec![number.to_owned()], vec![rest.to_owned()]))
}

/// What follows where an answer first repeats the input, as in `aab → a2b1`.
fn after_copy_of<'a>(input: &str, text: &'a str) -> Option<&'a str> {
    let (before, after) = text.split_once(input).filter(|_| input.len() > 2)?;
    let after = after.trim_start_matches(|c| c == ' ' || atoms::is_quote(c));
    let answer = ["->", "=>", "→", "⇒", "=", ":"].iter().find_map(|sign| after.strip_prefix(sign))?.trim();
    (!before.ends_with(char::is_alphanumeric) && !before.contains('\n') && !answer.is_empty())
        .then_some(answer)
}

impl Passage {
    fn new(typed: &str, setting: &Setting) -> Self {
        if typed.len() > LONGEST {
            return Self { versions: vec![typed.to_owned()], ..Self::default() };
        }
        let text: String = typed.nfc().collect();
        let mut versions: Vec<String> = atoms::versions(&text).map(String::from).collect();
        let mut grids: Vec<Grid> =
            versions.iter().flat_map(|version| table::readings(version).unwrap_or_default()).collect();
        grids.extend(excerpts::ends_of_rows(&text));
        grids.extend(
            excerpts::rows_of(&text, setting.symbols).iter().flat_map(|rows| excerpts::ends_of_rows(rows)),
        );
        grids.extend(
            Some(excerpts::named_bits(&atoms::tidy(&text)))
                .filter(|grid| grid.len() > 1 && !text.contains('\n')),
        );
        if text.contains(atoms::is_ideograph) {
            grids.extend(table::readings(&text.replace(atoms::is_ideograph, " ")).unwrap_or_default());
        }
        // Counts are sometimes raised or lowered, as in a³b².
        versions.extend(Some(text.nfkc().collect()).filter(|plain| *plain != text));
        let tidied = atoms::tidy(&text);
        let barer = [excerpts::without_glosses(&tidied), excerpts::without_field_names(&tidied)];
        versions.extend(barer.iter().flatten().flat_map(|bare| atoms::versions(bare)).map(String::from));
        let answer = after_copy_of(setting.input.trim(), &tidied);
        versions.extend(answer.into_iter().flat_map(atoms::versions).map(String::from));
        let answer = answer.unwrap_or(&text);
        let own_versions = atoms::versions(answer).map(String::from).collect();
        let (excerpts, gleanings) = (excerpts::of(answer, &grids), gleanings::of(answer));
        Self { versions, excerpts, gleanings, own_versions, grids }
    }

    /// Whether it is only words that lead to the answer, such as `Solution:`.
    pub fn is_heading(&self) -> bool {
        let text = &self.versions[0];
        !text.contains(|c: char| c.is_numeric())
            && (text.ends_with(':')
                || text.split_whitespace().count() > 2
                || text.starts_with(char::is_uppercase) && text.ends_with(char::is_lowercase))
    }
}
