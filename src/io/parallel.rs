//! Work on several threads, with results in the order of the input and a bounded amount in flight.

use std::sync::mpsc::sync_channel;
use std::thread;

/// How many items may wait before, and after, each thread.
const QUEUE: usize = 4;
/// Output is passed on once it has this many bytes. An item seldom has more, unless it is explained or very large.
#[cfg(feature = "cli")]
pub const PART: usize = 4 << 20;
/// More threads than this are never started.
const MAX_THREADS: usize = 256;

/// How many threads to work on: as asked, or else one for each core.
pub fn threads(asked: Option<usize>) -> usize {
    asked.or_else(|| thread::available_parallelism().ok().map(Into::into)).unwrap_or(1).clamp(1, MAX_THREADS)
}

/// Maps `items` through `work`, each thread with its own state from `start`, and gives the results to `sink` in order.
/// Stops at the sink's first error.
pub fn ordered<T: Send, U: Send, S, E>(
    threads: usize,
    items: impl Iterator<Item = T> + Send,
    start: impl Fn() -> S + Sync,
    work: impl Fn(&mut S, T) -> U + Sync,
    sink: impl FnMut(U) -> Result<(), E>,
) -> Result<(), E> {
    ordered_in_parts(threads, items, start, |state, item, _| work(state, item), sink)
}

/// As [`ordered`], for a result that may be too large to hold. Before `work` returns the last part of it, it may pass
/// on any number of others. That waits for the sink, and returns false if the sink has failed.
pub fn ordered_in_parts<T: Send, U: Send, S, E>(
    threads: usize,
    mut items: impl Iterator<Item = T> + Send,
    start: impl Fn() -> S + Sync,
    work: impl Fn(&mut S, T, &mut dyn FnMut(U) -> bool) -> U + Sync,
    mut sink: impl FnMut(U) -> Result<(), E>,
) -> Result<(), E> {
    if threads <= 1 {
        let mut state = start();
        return items.try_for_each(|item| {
            let mut failure = None;
            let last = work(&mut state, item, &mut |part| {
                failure = failure.take().or_else(|| sink(part).err());
                failure.is_none()
            });
            failure.map_or_else(|| sink(last), Err)
        });
    }
    thread::scope(|scope| {
        let (mut inputs, mut outputs) = (Vec::new(), Vec::new());
        for _ in 0..threads {
            let ((input, taken), (done, output)) = (sync_channel(QUEUE), sync_channel(QUEUE));
            let (start, work) = (&start, &work);
            scope.spawn(move || {
                let (mut state, mut pass_on) = (start(), |part| done.send((part, false)).is_ok());
                let _ = taken.into_iter().try_for_each(|item| done.send((work(&mut state, item, &mut pass_on), true)));
            });
            inputs.push(input);
            outputs.push(output);
        }
        // Items are dealt in turn, so results collected in turn are in order.
        scope.spawn(move || items.zip(inputs.iter().cycle()).all(|(item, input)| input.send(item).is_ok()));
        let mut turn = 0;
        while let Ok((part, is_last)) = outputs[turn % threads].recv() {
            sink(part)?;
            turn += usize::from(is_last);
        }
        Ok(())
    })
}
