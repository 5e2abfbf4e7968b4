//! Finds the longest match: along hash chains if it has two symbols or more, and else by a scan.

use super::chains::{Chains, Search};
use super::window::Match;
use super::{Options, Tie};
use crate::model::Symbol;

#[derive(Clone)]
pub struct Finder {
    triples: Chains<3>,
    /// These chains are longer, so they are asked only if no three symbols match.
    pairs: Chains<2>,
}

impl Finder {
    pub fn new(options: &Options) -> Self {
        Self {
            triples: Chains::new(options.window, options.tie),
            pairs: Chains::new(options.window, options.tie),
        }
    }

    /// The longest match at the cursor. One that is shorter than `shortest` may go unfound.
    #[inline(always)]
    pub fn find(&mut self, text: &[Symbol], cursor: usize, shortest: usize, options: &Options) -> Match {
        let (longest, may_overlap) = (options.longest(text.len() - cursor), options.may_overlap);
        let search = Search { to_beat: 2, longest, enough: longest, most_tries: usize::MAX, may_overlap };
        let mut best = self.triples.search(text, cursor, search).0;
        if best.length == 0 && shortest <= 2 {
            best =
                self.pairs.search(text, cursor, Search { to_beat: 1, longest: longest.min(2), ..search }).0;
        }
        if best.length == 0 && shortest <= 1 && longest > 0 {
            let window = &text[cursor.saturating_sub(options.window)..cursor];
            best = scan(window, text[cursor], options.tie)
                .map_or(best, |place| Match::new(window.len() - place, 1));
        }
        best
    }
}

/// The place of a symbol in the window that a tie favours.
#[inline(always)]
fn scan(window: &[Symbol], wanted: Symbol, tie: Tie) -> Option<usize> {
    const BLOCK: usize = 32;
    // Without an early exit, the compiler compares a whole block at once.
    let lacks = |block: &&[Symbol; BLOCK]| !block.iter().fold(false, |any, &symbol| any | (symbol == wanted));
    if tie == Tie::Farthest {
        let start = BLOCK * window.as_chunks().0.iter().take_while(lacks).count();
        Some(start + window[start..].iter().position(|&symbol| symbol == wanted)?)
    } else {
        let end = window.len() - BLOCK * window.as_rchunks().1.iter().rev().take_while(lacks).count();
        window[..end].iter().rposition(|&symbol| symbol == wanted)
    }
}

#[cfg(test)]
mod tests {
    use super::super::{Candidates, End, Family, Offset};
    use super::*;

    #[test]
    fn it_finds_what_trying_every_candidate_finds() {
        let mut random = crate::kit::invent::Random::new(7);
        let mut draw = |below: usize| random.between(0, below - 1);
        for round in 0..404 {
            // The last few are long enough for the places' low bits to wrap round.
            let (kinds, length) = if round < 400 { (1 + draw(5), 1 + draw(400)) } else { (12, 70_000) };
            let text: Vec<Symbol> = (0..length).map(|_| Symbol(draw(kinds) as u16)).collect();
            let options = Options {
                family: [
                    Family::Triples(End::Shorten),
                    Family::Triples(End::Marker),
                    Family::Flagged { min_match: 1 },
                ][draw(3)],
                window: [1, 2, 7, 8, 63, 150][draw(6)],
                lookahead: 1 + draw(9),
                tie: [Tie::Farthest, Tie::Nearest][draw(2)],
                offset: Offset::Distance,
                may_overlap: draw(2) == 0,
                candidates: Candidates::Listed,
            };
            let (mut finder, mut cursor) = (Finder::new(&options), 0);
            while cursor < text.len() {
                let rank = |found: &Match| {
                    (
                        found.length,
                        if options.tie == Tie::Farthest { found.distance } else { !found.distance },
                    )
                };
                let wanted = options.candidates(&text, cursor, 0).max_by_key(rank).unwrap_or_default();
                assert_eq!(finder.find(&text, cursor, 1, &options), wanted);
                cursor += (wanted.length() + draw(2)).max(1);
                if draw(50) == 0 {
                    finder = finder.clone();
                }
            }
        }
    }
}
