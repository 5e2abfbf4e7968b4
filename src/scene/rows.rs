//! A sequence whose items are made when asked for.

/// A pane may stand for millions of rows; only those in view are ever built.
pub struct Rows<'a, T> {
    len: usize,
    make: Box<dyn Fn(usize) -> T + 'a>,
}

impl<'a, T> Rows<'a, T> {
    pub fn new(len: usize, make: impl Fn(usize) -> T + 'a) -> Self {
        Self { len, make: Box::new(make) }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn get(&self, index: usize) -> T {
        debug_assert!(index < self.len);
        (self.make)(index)
    }
}

impl<'a, T: Clone + 'a> From<Vec<T>> for Rows<'a, T> {
    fn from(items: Vec<T>) -> Self {
        Self::new(items.len(), move |index| items[index].clone())
    }
}
