//! Work on several threads, with results in the order of the input and a bounded amount in flight.

use std::sync::mpsc::sync_channel;
use std::thread;

/// How many items may wait before, and after, each thread.
const QUEUE: usize = 4;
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
    mut items: impl Iterator<Item = T> + Send,
    start: impl Fn() -> S + Sync,
    work: impl Fn(&mut S, T) -> U + Sync,
    mut sink: impl FnMut(U) -> Result<(), E>,
) -> Result<(), E> {
    if threads <= 1 {
        let mut state = start();
        return items.try_for_each(|item| sink(work(&mut state, item)));
    }
    thread::scope(|scope| {
        let (mut inputs, mut outputs) = (Vec::new(), Vec::new());
        for _ in 0..threads {
            let ((input, taken), (done, output)) = (sync_channel(QUEUE), sync_channel(QUEUE));
            let (start, work) = (&start, &work);
            scope.spawn(move || {
                let mut state = start();
                let _ = taken.into_iter().try_for_each(|item| done.send(work(&mut state, item)));
            });
            inputs.push(input);
            outputs.push(output);
        }
        // Items are dealt in turn, so results collected in turn are in order.
        scope.spawn(move || items.zip(inputs.iter().cycle()).all(|(item, input)| input.send(item).is_ok()));
        outputs.iter().cycle().map_while(|output| output.recv().ok()).try_for_each(sink)
    })
}
