//! A vector whose clones share their storage, which is what makes checkpoints cheap.

use std::ops::{Index, IndexMut};
use std::sync::Arc;

/// A growing sequence kept in chunks. A clone copies only the unfinished last chunk, so a thousand
/// checkpoints of a run hold its output once. Changing an item copies its chunk if that is shared.
#[derive(Clone, Debug)]
pub struct Log<T> {
    full: Vec<Arc<Vec<T>>>,
    tail: Vec<T>,
}

impl<T> Default for Log<T> {
    fn default() -> Self {
        Self { full: Vec::new(), tail: Vec::new() }
    }
}

impl<T> Log<T> {
    const CHUNK: usize = 32 * 1024 / size_of::<T>().next_power_of_two();

    pub fn len(&self) -> usize {
        self.full.len() * Self::CHUNK + self.tail.len()
    }

    #[inline]
    pub fn push(&mut self, item: T) {
        self.tail.push(item);
        if self.tail.len() == Self::CHUNK {
            self.seal();
        }
    }

    #[cold]
    fn seal(&mut self) {
        self.tail.shrink_to_fit();
        self.full.push(Arc::new(std::mem::replace(&mut self.tail, Vec::with_capacity(Self::CHUNK))));
    }

    pub fn last(&self) -> Option<&T> {
        self.len().checked_sub(1).map(|last| &self[last])
    }

    /// The number of items at the start that pass a test which all the rest fail.
    pub fn partition_point(&self, passes: impl Fn(&T) -> bool) -> usize {
        let (mut least, mut most) = (0, self.len());
        while least < most {
            let middle = least.midpoint(most);
            if passes(&self[middle]) { least = middle + 1 } else { most = middle }
        }
        least
    }

    pub fn iter(&self) -> impl Iterator<Item = &T> {
        self.full.iter().flat_map(|chunk| chunk.iter()).chain(&self.tail)
    }
}

impl<T: Copy> Log<T> {
    /// Adds the first `count` of a few items. Copying all and dropping the rest takes no branch on the count.
    #[inline(always)]
    pub fn push_first<const N: usize>(&mut self, items: [T; N], count: usize) {
        let length = self.tail.len();
        if length + N < Self::CHUNK {
            self.tail.extend_from_slice(&items);
            self.tail.truncate(length + count);
        } else {
            self.push_each(&items[..count]);
        }
    }

    #[cold]
    fn push_each(&mut self, items: &[T]) {
        items.iter().for_each(|&item| self.push(item));
    }

    /// Adds `count` items, each a copy of the one `distance` before it.
    #[inline(always)]
    pub fn repeat(&mut self, distance: usize, mut count: usize) {
        const GROUP: usize = 16;
        while count > 0 {
            let from = self.len() - distance;
            let chunk = self.full.get(from / Self::CHUNK).map_or(&self.tail, |chunk| chunk);
            match chunk[from % Self::CHUNK..].first_chunk::<GROUP>() {
                Some(&group) => {
                    self.push_first(group, count.min(GROUP));
                    count = count.saturating_sub(GROUP);
                }
                None => {
                    self.push(chunk[from % Self::CHUNK]);
                    count -= 1;
                }
            }
        }
    }

    /// The items from `start` on, a chunk at a time.
    pub fn slices_from(&self, start: usize) -> impl Iterator<Item = &[T]> {
        let chunks = self.full.iter().map(|chunk| &chunk[..]).chain([&self.tail[..]]);
        chunks
            .skip(start / Self::CHUNK)
            .enumerate()
            .map(move |(index, chunk)| if index == 0 { &chunk[start % Self::CHUNK..] } else { chunk })
    }
}

impl<T> FromIterator<T> for Log<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut log = Self::default();
        items.into_iter().for_each(|item| log.push(item));
        log
    }
}

impl<T> Index<usize> for Log<T> {
    type Output = T;

    #[inline]
    fn index(&self, index: usize) -> &T {
        match self.full.get(index / Self::CHUNK) {
            Some(chunk) => &chunk[index % Self::CHUNK],
            None => &self.tail[index - self.full.len() * Self::CHUNK],
        }
    }
}

impl<T: Clone> IndexMut<usize> for Log<T> {
    fn index_mut(&mut self, index: usize) -> &mut T {
        let sealed = self.full.len() * Self::CHUNK;
        match self.full.get_mut(index / Self::CHUNK) {
            Some(chunk) => &mut Arc::make_mut(chunk)[index % Self::CHUNK],
            None => &mut self.tail[index - sealed],
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn repeating_is_copying_one_item_at_a_time() {
        let (mut log, mut plain) = (Log::default(), Vec::new());
        for round in 0..3000usize {
            log.push(round);
            plain.push(round);
            let (distance, count) = (1 + round.pow(round as u32 % 3) % plain.len(), round % 41);
            log.repeat(distance, count);
            (0..count).for_each(|_| plain.push(plain[plain.len() - distance]));
        }
        assert!(log.iter().eq(&plain));
    }

    #[test]
    fn a_clone_is_untouched_by_later_changes() {
        let mut log = Log::default();
        (0..20_000u32).for_each(|n| log.push(n));
        let before = log.clone();
        log[5] = 0;
        log[19_999] = 0;
        log.push(7);
        assert!(before.iter().copied().eq(0..20_000));
        assert_eq!((log[5], log[6], log[19_999], log[20_000], log.len()), (0, 6, 0, 7, 20_001));
    }
}
