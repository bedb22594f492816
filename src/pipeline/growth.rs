//! How a worker's tables grow.

/// A list that outgrows the first of these sizes, in bytes, gets room for the second.
const SMALL: usize = 16 << 10;
const LARGE: usize = 8 << 20;

/// How many items to add room for, in a list of `length` items of `size` bytes that needs `more`.
pub fn step(length: usize, size: usize, more: usize) -> usize {
    let wanted = if length * size >= SMALL { LARGE / size } else { 7 * length };
    wanted.max(more)
}

pub trait Growing<T> {
    /// Makes room for `more` items. The list grows in a few large steps: room costs nothing until it is written, but
    /// each step copies the list and leaves its old memory behind.
    fn make_room(&mut self, more: usize) -> &mut Self;

    /// The item at `index`. The list grows to have it, with `blank` in any gap.
    fn slot(&mut self, index: usize, blank: T) -> &mut T
    where
        T: Clone;
}

impl<T> Growing<T> for Vec<T> {
    #[inline]
    fn make_room(&mut self, more: usize) -> &mut Self {
        if self.capacity() - self.len() < more {
            self.reserve(step(self.len(), size_of::<T>(), more));
        }
        self
    }

    #[inline]
    fn slot(&mut self, index: usize, blank: T) -> &mut T
    where
        T: Clone,
    {
        if index >= self.len() {
            // Entries are met in order, so more will follow.
            let more = index + 64 - self.len();
            self.make_room(more).resize(index + 64, blank);
        }
        &mut self[index]
    }
}
