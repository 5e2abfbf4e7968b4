//! A model that learns counts as it goes. A [`Rule`] says how those counts share out the interval.
//!
//! All the states of a run share one tree of counts. The state that is furthest on teaches it and notes each
//! part that it codes. A state that comes after, as in a replay from a checkpoint, reads the notes.

use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use foldhash::HashMap;

use super::tree::{Contexts, Count, Tree};
use crate::error::{Result, bail};
use crate::kit::interval::{Model, Part, Turn};
use crate::model::{Alphabet, Log, Symbol};

/// Weights are noted in 31 bits.
const MOST_WEIGHT: u64 = (1 << 31) - 1;
const MOST_RECOUNTS: usize = 256;
const SYMBOLS_PER_MARK: usize = 16;

/// Each method is given a place's contexts, and the escapes that have been coded there.
pub trait Rule: Copy + Send + Sync + 'static {
    /// The parts that are on offer, from the bottom up.
    fn parts(self, contexts: &Contexts, escapes: usize) -> impl Iterator<Item = Part<u64>>;

    #[inline]
    fn part_for(self, contexts: &Contexts, escapes: usize, symbol: Symbol) -> Part<u64> {
        let mut parts = self.parts(contexts, escapes);
        parts
            .find(|part| part.symbol.is_none_or(|owner| owner == symbol))
            .expect("every symbol can be reached")
    }

    #[inline]
    fn part_at(self, contexts: &Contexts, escapes: usize, target: u64) -> Part<u64> {
        self.parts(contexts, escapes).find(|part| target < part.end).expect("the target is below the total")
    }
}

/// The parts for some owners and their weights, one on top of the other.
#[inline]
pub fn stacked(
    weights: impl Iterator<Item = (Option<Symbol>, u64)>,
    total: u64,
) -> impl Iterator<Item = Part<u64>> {
    weights.scan(0, move |end, (symbol, weight)| {
        *end += weight;
        Some(Part { symbol, start: *end - weight, end: *end, total })
    })
}

/// What comes before the message.
pub enum Past {
    Counted(Vec<Symbol>),
    Filled(Vec<Symbol>),
}

/// A part in 12 bytes. The top bit of its total says that it is an escape.
#[derive(Clone, Copy)]
struct Note([u32; 3]);

#[derive(Clone, Default)]
struct Notes {
    parts: Log<Note>,
    /// The past, and then the message.
    text: Log<Symbol>,
    /// The narrowings before every so many symbols.
    marks: Log<u32>,
}

struct Shared {
    tree: Tree,
    notes: Notes,
    /// Earlier counts by context and place, since every pane of a step asks for the same ones.
    recounts: HashMap<(Vec<Symbol>, usize), Vec<Count>>,
}

pub struct Learner<R> {
    pub rule: R,
    pub alphabet: Arc<Alphabet>,
    /// The most symbols in a context, and the symbols of the past.
    pub longest: usize,
    pub past: usize,
    pub turn: Turn,
    /// The escapes since the last symbol.
    escapes: usize,
    /// 1 over the probability so far, as 2 to the power of the first times the second.
    odds: (f64, f64),
    shared: Arc<Mutex<Shared>>,
    /// The notes when this state first looked. Reading them does not wait for the state that is furthest on.
    seen: OnceLock<Notes>,
}

impl<R: Rule> Clone for Learner<R> {
    fn clone(&self) -> Self {
        Self {
            alphabet: Arc::clone(&self.alphabet),
            shared: Arc::clone(&self.shared),
            seen: OnceLock::new(),
            ..*self
        }
    }
}

impl<R: Rule> Learner<R> {
    pub fn new(rule: R, alphabet: Arc<Alphabet>, longest: usize, past: Past) -> Result<Self> {
        let mut tree = Tree::new(longest);
        let past = match past {
            Past::Counted(past) => past.iter().try_for_each(|&symbol| tree.add(symbol, 1)).map(|()| past)?,
            Past::Filled(past) => past.iter().try_for_each(|&symbol| tree.fill(symbol)).map(|()| past)?,
        };
        let notes =
            Notes { text: past.iter().copied().collect(), marks: Log::from_iter([0]), ..Notes::default() };
        let (shared, seen) =
            (Arc::new(Mutex::new(Shared { tree, notes, recounts: HashMap::default() })), OnceLock::new());
        let (past, turn) = (past.len(), Turn::default());
        Ok(Self { rule, alphabet, longest, past, turn, escapes: 0, odds: (0.0, 1.0), shared, seen })
    }

    /// −log₂ of the probability of all that has been coded.
    pub fn information(&self) -> f64 {
        self.odds.0 + self.odds.1.log2()
    }

    #[inline]
    fn lock(&self) -> MutexGuard<'_, Shared> {
        self.shared.lock().unwrap_or_else(PoisonError::into_inner)
    }

    #[inline]
    fn seen(&self) -> &Notes {
        self.seen.get_or_init(|| self.lock().notes.clone())
    }

    /// Reads notes that reach at least as far as this turn.
    fn read<T>(&self, turn: Turn, read: impl FnOnce(&Notes) -> T) -> T {
        if turn.narrowings < self.seen().parts.len() { read(self.seen()) } else { read(&self.lock().notes) }
    }

    #[inline]
    fn noted(&self, notes: &Notes, turn: Turn) -> Option<Part<u64>> {
        let Note(note) = (turn.narrowings < notes.parts.len()).then(|| notes.parts[turn.narrowings])?;
        let [start, end, total] = note.map(u64::from);
        let symbol = (total <= MOST_WEIGHT).then(|| notes.text[self.past + turn.symbols]);
        Some(Part { symbol, start, end, total: total & MOST_WEIGHT })
    }

    /// This turn's part from the notes or, if no state has come this far, as the rule finds it.
    #[inline]
    fn part(&self, find: impl FnOnce(&Contexts) -> Part<u64>) -> Part<u64> {
        self.noted(self.seen(), self.turn).unwrap_or_else(|| {
            let shared = self.lock();
            self.noted(&shared.notes, self.turn).unwrap_or_else(|| find(&shared.tree.current()))
        })
    }

    #[inline]
    fn learn(&self, part: &Part<u64>) -> Result<()> {
        let Shared { tree, notes, .. } = &mut *self.lock();
        if self.turn.narrowings < notes.parts.len() {
            return Ok(());
        }
        let place = self.turn.symbols + 1;
        if part.total > MOST_WEIGHT {
            bail!("at symbol {place}, the weights add up to more than the limit of 2³¹"; "Use a simpler --prior.");
        }
        match part.symbol {
            Some(symbol) => {
                tree.add(symbol, 1)?;
                notes.text.push(symbol);
                if place.is_multiple_of(SYMBOLS_PER_MARK) {
                    notes.marks.push(self.turn.narrowings as u32 + 1);
                }
            }
            None if self.rule.parts(&tree.current(), self.escapes + 1).next().is_none() => {
                bail!("at symbol {place}, the code escapes past every symbol, which no encoder would do";
                    "Check the coded form, and that the options are the encoder's.")
            }
            None => {}
        }
        let flag = if part.symbol.is_none() { MOST_WEIGHT + 1 } else { 0 };
        notes.parts.push(Note([part.start, part.end, part.total | flag].map(|weight| weight as u32)));
        Ok(())
    }

    /// The escapes that came before a turn, for the same symbol.
    pub fn escapes_before(&self, turn: Turn) -> usize {
        turn.narrowings - self.turn_at(turn.symbols).narrowings
    }

    /// The last so many symbols before a place of the message, as far as there are any.
    pub fn text_before(&self, place: usize, most: usize) -> Vec<Symbol> {
        let end = self.past + place;
        self.read(self.turn, |notes| (end.saturating_sub(most)..end).map(|place| notes.text[place]).collect())
    }

    /// The counts that a context had when so many symbols had been coded.
    pub fn counts_then(&self, context: &[Symbol], symbols: usize) -> Vec<Count> {
        let Shared { tree, notes, recounts } = &mut *self.lock();
        let key = (context.to_vec(), self.past + symbols);
        if recounts.len() > MOST_RECOUNTS {
            recounts.clear();
        }
        recounts
            .entry(key)
            .or_insert_with_key(|(context, length)| tree.counts_then(context, &notes.text, *length))
            .clone()
    }
}

impl<R: Rule> Model for Learner<R> {
    type Weight = u64;
    const IS_ADAPTIVE: bool = true;

    #[inline]
    fn total(&self) -> u64 {
        self.part(|contexts| self.rule.parts(contexts, self.escapes).next().expect("some part is on offer"))
            .total
    }

    #[inline]
    fn part_for(&self, symbol: Symbol) -> Part<u64> {
        self.part(|contexts| self.rule.part_for(contexts, self.escapes, symbol))
    }

    #[inline]
    fn part_at(&self, &target: &u64) -> Part<u64> {
        self.part(|contexts| self.rule.part_at(contexts, self.escapes, target))
    }

    #[inline]
    fn update(&mut self, part: &Part<u64>) -> Result<()> {
        if self.turn.narrowings >= self.seen().parts.len() {
            self.learn(part)?;
        }
        self.turn = self.turn.after(part);
        self.escapes = if part.symbol.is_none() { self.escapes + 1 } else { 0 };
        self.odds.1 *= part.total as f64 / (part.end - part.start) as f64;
        if self.odds.1 > 1e200 {
            self.odds = (self.information(), 1.0);
        }
        Ok(())
    }

    fn recall(&self, turn: Turn) -> Option<Part<u64>> {
        self.read(turn, |notes| self.noted(notes, turn))
    }

    fn turn_at(&self, place: usize) -> Turn {
        self.read(self.turn, |notes| {
            let mark = place / SYMBOLS_PER_MARK;
            let mut turn = Turn { narrowings: notes.marks[mark] as usize, symbols: mark * SYMBOLS_PER_MARK };
            while turn.symbols < place {
                turn = turn.after(&self.noted(notes, turn).expect("the place has been reached"));
            }
            turn
        })
    }
}
