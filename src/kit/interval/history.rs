//! A coder's earlier moves. A file has millions, so the interval is kept only now and then, and the moves
//! in between are made again when they are shown.

use std::collections::VecDeque;
use std::ops::RangeInclusive;
use std::sync::{Arc, Mutex, PoisonError};

use super::encode::with_pending;
use super::numerals::Numerals;
use super::register::{Half, Register};
use super::scene::View;
use super::{Event, Model, Part, Turn};
use crate::kit::transcript::Transcribed;
use crate::model::{Digits, Log};

/// Enough for the rows of a tall screen.
const MOST_RECENT: usize = 48;
/// A replay leaves this many intervals between two snapshots, for the rows above the one that it is for.
const WAYPOINTS: usize = 8;

pub enum Move<W> {
    Narrowed(Part<W>),
    Doubled(Half),
}

#[derive(Clone)]
pub struct History<R> {
    tally: Tally,
    snapshots: Log<Moment<R>>,
    /// All the states of a run share them, since they all make the same moves.
    recent: Arc<Recent<R>>,
}

type Moment<R> = Arc<(Tally, R)>;

/// The intervals that were last worked out, the oldest first.
struct Recent<R>(Mutex<VecDeque<Moment<R>>>);

impl<R> Recent<R> {
    fn latest_in(&self, moves: RangeInclusive<usize>) -> Option<Moment<R>> {
        let kept = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        kept.iter().filter(|kept| moves.contains(&kept.0.moves)).max_by_key(|kept| kept.0.moves).cloned()
    }

    fn keep(&self, tally: Tally, interval: R) -> Moment<R> {
        let (moment, mut kept) =
            (Arc::new((tally, interval)), self.0.lock().unwrap_or_else(PoisonError::into_inner));
        if kept.len() == MOST_RECENT {
            kept.pop_front();
        }
        kept.push_back(Arc::clone(&moment));
        moment
    }
}

#[derive(Clone, Copy, Default)]
struct Tally {
    moves: usize,
    turn: Turn,
    /// Whether the last part was an escape, so that a symbol must still follow.
    has_escaped: bool,
    pending: usize,
}

impl Tally {
    #[inline]
    fn count<W>(&mut self, moved: &Move<W>) {
        self.moves += 1;
        match moved {
            Move::Narrowed(part) => {
                (self.turn, self.has_escaped) = (self.turn.after(part), part.symbol.is_none())
            }
            Move::Doubled(half) => self.pending = if *half == Half::Middle { self.pending + 1 } else { 0 },
        }
    }
}

impl<R: Register> History<R> {
    pub fn new(interval: &R) -> Self {
        let recent = Arc::new(Recent(Mutex::default()));
        let mut history = Self { tally: Tally::default(), snapshots: Log::default(), recent };
        history.snapshots.push(Arc::new((history.tally, interval.clone())));
        history
    }

    /// Notes a move, and the `interval` that it led to.
    #[inline]
    pub fn record<W>(&mut self, moved: Move<W>, interval: &R) {
        self.tally.count(&moved);
        if self.tally.moves.is_multiple_of(R::MOVES_PER_SNAPSHOT) {
            self.snapshots.push(Arc::new((self.tally, interval.clone())));
        }
    }

    pub fn moves(&self) -> usize {
        self.tally.moves
    }

    pub fn symbols(&self) -> usize {
        self.tally.turn.symbols
    }

    #[inline]
    pub fn has_escaped(&self) -> bool {
        self.tally.has_escaped
    }

    /// The turn that comes next.
    pub fn turn(&self) -> Turn {
        self.tally.turn
    }

    /// The turn of the last narrowing.
    pub fn last_turn(&self) -> Turn {
        let Turn { narrowings, symbols } = self.turn();
        Turn { narrowings: narrowings - 1, symbols: symbols - usize::from(!self.has_escaped()) }
    }

    pub fn first(&self) -> &R {
        &self.snapshots[0].1
    }
}

/// One move, made again.
pub struct Replay<M: Model, R> {
    pub before: R,
    pub turn: Turn,
    /// The encoder's pending bits before the move.
    pub pending: usize,
    pub moved: Move<M::Weight>,
    pub after: R,
}

impl<M: Model, R> Replay<M, R> {
    /// The bits that the encoder sent, if it sent any.
    pub fn sent(&self) -> Option<Digits> {
        let Move::Doubled(half @ (Half::Lower | Half::Upper)) = self.moved else { return None };
        Some(with_pending(u8::from(half == Half::Upper), self.pending).collect())
    }
}

impl<'a, M: Model, R: Register, T: Transcribed> View<'a, M, R, T> {
    fn part(self, turn: Turn) -> Part<M::Weight> {
        self.model.recall(turn).unwrap_or_else(|| self.model.part_for(self.transcript.symbol(turn.symbols)))
    }

    fn parts_from(
        self,
        mut turn: Turn,
        end: usize,
    ) -> impl Iterator<Item = Part<M::Weight>> + use<'a, M, R, T> {
        std::iter::from_fn(move || {
            let is_left = turn.symbols < end && turn != self.history.turn();
            is_left.then(|| self.part(turn)).inspect(|part| turn = turn.after(part))
        })
    }

    /// The parts that have been narrowed to.
    pub fn parts(self) -> impl Iterator<Item = Part<M::Weight>> + use<'a, M, R, T> {
        self.parts_from(Turn::default(), usize::MAX)
    }

    /// The parts that were narrowed to for one place of the message.
    pub fn parts_for(self, place: usize) -> impl Iterator<Item = Part<M::Weight>> + use<'a, M, R, T> {
        self.parts_from(self.model.turn_at(place), place + 1)
    }

    pub fn last_part(self) -> Part<M::Weight> {
        self.part(self.history.last_turn())
    }

    /// The place in the message of the symbol that the last move was made for.
    pub fn place(self) -> usize {
        self.history.last_turn().symbols
    }
}

impl<M: Model, R: Numerals, T: Transcribed> View<'_, M, R, T> {
    /// The interval after so many moves, prepared for showing. It goes on from a recent one where it can, but
    /// never past a snapshot, so that what was prepared does not grow stale.
    fn moment(self, moves: usize) -> Moment<R> {
        let (recent, snapshot) =
            (&self.history.recent, &self.history.snapshots[moves / R::MOVES_PER_SNAPSHOT]);
        let known = recent.latest_in(snapshot.0.moves..=moves).unwrap_or_else(|| {
            let (tally, mut interval) = (**snapshot).clone();
            interval.prepare();
            recent.keep(tally, interval)
        });
        if known.0.moves == moves {
            return known;
        }
        let (mut tally, mut interval) = (*known).clone();
        while tally.moves < moves {
            self.repeat_move(&mut tally, &mut interval);
            if tally.moves < moves && tally.moves.is_multiple_of(R::MOVES_PER_SNAPSHOT / WAYPOINTS) {
                recent.keep(tally, interval.clone());
            }
        }
        recent.keep(tally, interval)
    }

    /// The coder's own interval, prepared for showing.
    pub fn shown_interval(self) -> R {
        self.moment(self.history.moves()).1.clone()
    }

    pub fn replay(self, index: usize) -> Replay<M, R> {
        let (mut tally, before) = (*self.moment(index)).clone();
        let (Tally { turn, pending, .. }, mut after) = (tally, before.clone());
        let moved = self.repeat_move(&mut tally, &mut after);
        Replay { before, turn, pending, moved, after }
    }

    /// The move that this step made, if it made one.
    pub fn latest(self, event: Event) -> Option<Replay<M, R>> {
        matches!(event, Event::Narrowed | Event::Doubled).then(|| self.replay(self.history.moves() - 1))
    }

    fn repeat_move(self, tally: &mut Tally, interval: &mut R) -> Move<M::Weight> {
        let moved = match interval.half_to_double(self.options.mode) {
            Some(half) => {
                interval.double(half);
                if let Some(code) = self.code {
                    interval.shift_in(code, tally.moves + 1 - tally.turn.narrowings);
                }
                Move::Doubled(half)
            }
            None => {
                let part = self.part(tally.turn);
                interval.narrow(&part.start, &part.end, &part.total);
                Move::Narrowed(part)
            }
        };
        tally.count(&moved);
        moved
    }
}
