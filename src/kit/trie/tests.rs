//! The trie against its plain twin: a list of whole phrases, each with its count of uses.

use super::tables::START_LENGTH;
use super::{Id, Symbol, Trie};
use crate::kit::invent::Random;

type Plain = Vec<(Vec<Symbol>, usize)>;

/// The empty phrase and the two single symbols.
const PERMANENT: usize = 3;

fn pruned(plain: &Plain) -> Plain {
    let uses = |id: usize| -> usize {
        plain.iter().filter(|(phrase, _)| phrase.starts_with(&plain[id].0)).map(|(_, uses)| uses).sum()
    };
    let mut ranked: Vec<usize> = (PERMANENT..plain.len()).collect();
    ranked.sort_by_cached_key(|&id| (std::cmp::Reverse(uses(id)), id));
    let kept = (0..plain.len()).filter(|id| *id < PERMANENT || ranked[..ranked.len() / 2].contains(id));
    kept.map(|id| (plain[id].0.clone(), 0)).collect()
}

#[test]
fn it_holds_what_a_list_of_phrases_holds() {
    let (mut random, singles) = (Random::new(1), [Symbol(0), Symbol(1)]);
    let mut trie = Trie::new(singles.into_iter());
    let mut plain: Plain = vec![(vec![], 0), (vec![singles[0]], 0), (vec![singles[1]], 0)];
    for round in 1..=3000 {
        // Favouring the newest entry makes some phrases long.
        let id = random.between(0, 8 * plain.len()).min(plain.len() - 1);
        let (phrase, symbol) = (plain[id].0.clone(), random.pick(&singles));
        assert!(trie.phrase(id as Id).eq(phrase.iter().copied()) && trie.length(id as Id) == phrase.len());
        assert!(phrase.first().is_none_or(|&first| first == trie.first_symbol(id as Id)));
        assert!(
            trie.phrase(trie.entry(id as Id).start).eq(phrase.iter().copied().take(START_LENGTH as usize))
        );

        let longer = [phrase, vec![symbol]].concat();
        let child = plain.iter().position(|(known, _)| *known == longer);
        assert_eq!(trie.child(id as Id, symbol), child.map(|child| child as Id));
        if child.is_none() {
            assert_eq!(trie.add(id as Id, symbol) as usize, plain.len());
            plain.push((longer, 0));
        }
        let used = random.between(0, plain.len() - 1);
        trie.count_use(used as Id);
        plain[used].1 += 1;
        if round % 1000 == 0 {
            trie.reset();
            plain.truncate(PERMANENT);
        } else if round % 150 == 0 {
            let kept = pruned(&plain);
            assert_eq!(trie.prune(), plain.len() - kept.len());
            plain = kept;
        } else if round % 70 == 0 {
            trie = trie.clone();
        }
    }
}
