//! From typed transition probabilities to a chain.

use dashu_base::{Abs, BitTest, Gcd};
use dashu_int::UBig;
use dashu_ratio::RBig;
use unicode_segmentation::UnicodeSegmentation;

use super::chain::{Chain, GivenRow};
use super::windows::LONGEST_CONTEXT;
use super::{Matrix, matrix};
use crate::error::{Error, Result, Warnings, bail, error};
use crate::input::{atoms, parse_written, unquote};
use crate::model::{Alphabet, Notation, Symbol, limits, number, visible};

/// Solving exactly takes time in proportion to the cube of the states, and more for long numbers.
pub const MOST_STATES: usize = 64;
const MOST_DENOMINATOR_BITS: usize = 4096;

/// One probability, as it was typed.
pub struct Entry {
    pub from: String,
    pub to: String,
    pub value: String,
}

/// `listed` gives the symbols' order, and names those of a bare matrix.
pub fn chain(typed: &str, listed: Option<&Alphabet>, way: Matrix, warnings: &mut Warnings) -> Result<Chain> {
    let text = atoms::tidy(typed).replace("->", "→");
    let is_conditional = text.split('(').skip(1).any(|rest| condition(rest).is_some());
    let (entries, line) = match way {
        _ if is_conditional => (conditionals(&text)?, "row"),
        _ if text.contains('→')
            && !text.contains(['\t', '|'])
            && text.lines().all(|line| line.contains('→')) =>
        {
            (arrows(&text)?, "row")
        }
        Matrix::Rows => (matrix::entries(&text, listed, way)?, "row"),
        Matrix::Columns => (matrix::entries(&text, listed, way)?, "column"),
    };
    let alphabet = symbols(&entries, listed)?;
    let (mut rows, mut names, mut notations) = (Vec::<GivenRow>::new(), Vec::new(), Vec::new());
    for Entry { from, to, value } in &entries {
        let place = format!("P({to}|{from})");
        let (p, notation) =
            parse_written(value, limits::NUMBER_DIGITS).map_err(|error| error.within(&place))?;
        let (past, symbol) = (past(from, &alphabet)?, alphabet.find(to).expect("every symbol is listed"));
        let state = rows.iter().position(|(known, _)| *known == past).unwrap_or(rows.len());
        if state == MOST_STATES {
            return Err(too_many_states());
        } else if state == rows.len() {
            if rows.first().is_some_and(|(first, _)| first.len() != past.len()) {
                bail!("the states {} and {from} are not equally long", names[0]; "Give every state the same number of symbols.");
            }
            rows.push((past, Vec::new()));
            names.push(from);
        }
        if rows[state].1.iter().any(|(known, _)| *known == symbol) {
            bail!("{place} is given twice");
        }
        rows[state].1.push((symbol, p));
        notations.push(notation);
    }
    check_sums(&mut rows, &names, line, warnings)?;
    if listed.is_some() {
        rows.sort();
    }
    let chain = Chain::given(alphabet, rows, Notation::of_all(&notations));
    for state in 0..chain.len() {
        if let Some(stray) = chain.transitions(state).find(|&each| chain.target(state, each).is_none()) {
            let name = chain.name(&chain.past_after(state, stray));
            bail!("the {line} of state {name} sums to 0, not 1"; "The chain can reach {name}, so give the probabilities of what follows it.");
        }
    }
    Ok(chain)
}

pub fn too_many_states() -> Error {
    error!("the chain has more states or symbols than the limit of {MOST_STATES}"; "A chain that is counted from a message may have more.")
}

/// For the text after an opening bracket: the symbol, the state, and what follows the closing bracket.
fn condition(text: &str) -> Option<(&str, &str, &str)> {
    let (inside, rest) = text.split_once(')')?;
    let (to, from) = inside.split_once(['|', '∣', '/'])?;
    Some((to, from, rest.trim_start().strip_prefix(['=', ':', ',', ';']).or(rest.strip_prefix('\t'))?))
}

/// `P(r|s)=0.1, …`, where several may share a value: `P(a|a) = P(b|b) = 0.8`.
fn conditionals(text: &str) -> Result<Vec<Entry>> {
    let is_filler = |c: char| c.is_whitespace() || ",;\"".contains(c);
    let (mut entries, mut waiting) = (Vec::new(), Vec::new());
    for item in text.split('(').skip(1) {
        let Some((to, from, rest)) = condition(item) else {
            bail!("{} is not a transition probability", visible::quoted(&format!("({}", item.trim())); "Write each like P(r|s)=0.1, for r after s.");
        };
        waiting.push((name(from), name(to)));
        let value = rest.trim_end_matches(['P', 'p', 'r', ' ']).trim_matches(is_filler);
        let value = value.trim_end_matches("and").trim_matches(is_filler).trim_end_matches('.');
        if !value.is_empty() {
            entries.extend(waiting.drain(..).map(|(from, to)| Entry { from, to, value: value.into() }));
        }
    }
    match waiting.first() {
        Some((from, to)) => bail!("P({to}|{from}) has no value"),
        None => Ok(entries),
    }
}

/// `s→r=0.1, …`
fn arrows(text: &str) -> Result<Vec<Entry>> {
    let has_one_a_line = text.split([';', '\n']).all(|item| item.matches('→').count() < 2);
    let items = text.split(|c| c == ';' || c == '\n' || c == ',' && !has_one_a_line);
    let entry = |item: &str| {
        let (from, rest) = item.split_once('→')?;
        let (to, value) = rest.split_once(['=', ':']).or(rest.trim().rsplit_once(' '))?;
        let [from, to] = [from.rsplit('(').next()?, to.trim().trim_end_matches(')')].map(name);
        Some(Entry { from, to, value: value.trim().trim_end_matches(',').into() })
    };
    let unread = |item| error!("{} is not a transition probability", visible::quoted(item); "Write each like s→r=0.1 or s->r=0.1.");
    items
        .map(str::trim)
        .filter(|item| !item.is_empty())
        .map(|item| entry(item).ok_or_else(|| unread(item)))
        .collect()
}

/// Without quotes, and without the variable in `X2=r`.
pub fn name(typed: &str) -> String {
    let typed = typed.trim();
    match unquote(typed) {
        Some((inner, "")) => inner,
        _ if typed.matches('=').count() == 1 => typed.rsplit('=').next().unwrap_or(typed).trim().into(),
        _ => typed.into(),
    }
}

/// The symbols in the order that they first follow a state. A state that is not several of those is one too.
fn symbols(entries: &[Entry], listed: Option<&Alphabet>) -> Result<Alphabet> {
    if entries.iter().any(|entry| entry.from.is_empty() || entry.to.is_empty()) {
        bail!("a state has no name"; "Write a space in quotes.");
    }
    if let Some(listed) = listed {
        return match entries.iter().find(|entry| listed.find(&entry.to).is_none()) {
            Some(stray) => bail!("the symbol {} is not in --alphabet", stray.to),
            None if listed.len() > MOST_STATES => Err(too_many_states()),
            None => Ok(listed.clone()),
        };
    }
    let distinct = |names: &mut dyn Iterator<Item = &String>| {
        let mut known: Vec<String> = Vec::new();
        for name in names {
            known.extend((!known.contains(name)).then(|| name.clone()));
            if known.len() > MOST_STATES {
                return Err(too_many_states());
            }
        }
        Alphabet::of_text(known)
    };
    let outputs = distinct(&mut entries.iter().map(|entry| &entry.to))?;
    let has_longer_states = entries.iter().all(|entry| outputs.find(&entry.from).is_none())
        && entries.iter().any(|entry| parts(&entry.from).iter().any(|part| outputs.find(part).is_some()));
    if has_longer_states {
        return Ok(outputs);
    }
    distinct(&mut entries.iter().map(|entry| &entry.from).chain(entries.iter().map(|entry| &entry.to)))
}

/// A state of several symbols is written `ab`, `a b` or `a,b`.
fn parts(state: &str) -> Vec<&str> {
    let words: Vec<&str> = state.split([' ', ',']).filter(|word| !word.is_empty()).collect();
    if words.len() > 1 { words } else { state.graphemes(true).collect() }
}

fn past(state: &str, alphabet: &Alphabet) -> Result<Vec<Symbol>> {
    let whole = alphabet.find(state).map(|symbol| vec![symbol]);
    match whole.or_else(|| parts(state).into_iter().map(|part| alphabet.find(part)).collect()) {
        Some(past) if past.len() > LONGEST_CONTEXT => {
            bail!("the state {state} is longer than the limit of {LONGEST_CONTEXT} symbols")
        }
        Some(past) => Ok(past),
        None => bail!("the state {state} is not made of the chain's symbols"),
    }
}

/// A spreadsheet writes a third as 0.333333, so a sum that is off by as little as that is put right.
fn check_sums(rows: &mut [GivenRow], names: &[&String], line: &str, warnings: &mut Warnings) -> Result<()> {
    let mut into_each = vec![RBig::ZERO; MOST_STATES];
    let mut bits = 0;
    for (_, row) in rows.iter() {
        let lcm = |lcm: UBig, (_, p): &(Symbol, RBig)| p.denominator() / (&lcm).gcd(p.denominator()) * lcm;
        bits += row.iter().fold(UBig::ONE, lcm).bit_len();
        if bits > MOST_DENOMINATOR_BITS {
            bail!("the {line}s' denominators together pass the limit of {MOST_DENOMINATOR_BITS} bits"; "Use fewer digits.");
        }
        row.iter().for_each(|(symbol, p)| into_each[symbol.index()] += p);
    }
    let is_turned = into_each[..rows.len()].iter().all(RBig::is_one);
    for ((_, row), name) in rows.iter_mut().zip(names) {
        let sum = row.iter().fold(RBig::ZERO, |sum, (_, p)| sum + p);
        let shown =
            number::exact_within(&sum, 24).unwrap_or_else(|| format!("about {}", number::significant(&sum)));
        if (&sum - RBig::ONE).abs() > number::ratio(1u8, 100_000u32) {
            let advice = match is_turned {
                true => {
                    "The sums are 1 the other way round. P(r|s) is for r after s, and --matrix rows or columns says which way a matrix is written."
                }
                false => {
                    "Check for a missing or mistyped value, and write a rounded one as a fraction, like 1/3."
                }
            };
            bail!("the {line} of state {name} sums to {shown}, not 1"; "{advice}");
        } else if !sum.is_one() {
            warnings.push(format!(
                "The {line} of state {} sums to {shown}, so it was divided by that.",
                visible::symbol(name)
            ));
            row.iter_mut().for_each(|(_, p)| *p /= &sum);
        }
    }
    Ok(())
}
