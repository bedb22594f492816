//! Workers that keep their caches from one call to the next, whichever thread makes it.

use std::ops::{Deref, DerefMut};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::ThreadId;

use super::tagger::Tagger;
use super::worker::Worker;

/// The most workers that a tagger keeps, unless its borrower says otherwise.
const MAX_IDLE: usize = 256;

/// The workers that a tagger and its clones are not using.
#[derive(Clone, Default)]
pub struct Idle(Arc<Mutex<Vec<IdleWorker>>>);

/// A worker, with the thread that last had it.
type IdleWorker = (ThreadId, Box<Worker>);

thread_local! {
    static THREAD: ThreadId = std::thread::current().id();
}

impl Idle {
    fn lock(&self) -> MutexGuard<'_, Vec<IdleWorker>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// A worker that goes back to its tagger when this is dropped.
pub struct Lease<'a> {
    idle: &'a Idle,
    max_idle: usize,
    /// Only `drop` takes it.
    worker: Option<Box<Worker>>,
}

impl Tagger {
    pub(crate) fn lease(&self) -> Lease<'_> {
        self.lease_keeping(MAX_IDLE)
    }

    /// Frees the workers that are not in use, with their caches.
    #[cfg(feature = "cli")]
    pub(crate) fn free_idle_workers(&self) {
        let _workers = std::mem::take(&mut *self.idle.lock());
    }

    /// The worker is not kept if `max_idle` others are.
    pub(crate) fn lease_keeping(&self, max_idle: usize) -> Lease<'_> {
        let (mut idle, thread) = (self.idle.lock(), THREAD.with(|id| *id));
        // The one that this thread had is likeliest to be in its processor's cache.
        let own = idle.iter().rposition(|worker| worker.0 == thread).or(idle.len().checked_sub(1));
        let kept = own.map(|at| idle.swap_remove(at).1);
        drop(idle);
        // A worker that held the pool that holds it would never be freed.
        let new = || Box::new(Worker::new(Self { idle: Idle::default(), ..self.clone() }));
        Lease { idle: &self.idle, max_idle, worker: Some(kept.unwrap_or_else(new)) }
    }
}

impl Deref for Lease<'_> {
    type Target = Worker;

    fn deref(&self) -> &Worker {
        self.worker.as_ref().expect("a lease has its worker until it is dropped")
    }
}

impl DerefMut for Lease<'_> {
    fn deref_mut(&mut self) -> &mut Worker {
        self.worker.as_mut().expect("a lease has its worker until it is dropped")
    }
}

impl Drop for Lease<'_> {
    fn drop(&mut self) {
        let mut idle = self.idle.lock();
        // A panic may have left its caches half written.
        if idle.len() < self.max_idle && !std::thread::panicking() {
            idle.extend(self.worker.take().map(|worker| (THREAD.with(|id| *id), worker)));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::api::testing::{sources, tagger};

    #[test]
    fn workers_are_reused_up_to_the_limit_and_freed_with_the_tagger() {
        let tagger = tagger(&sources(&[]));
        for _ in 0..3 {
            tagger.clone().tag("wa wb");
        }
        assert_eq!(tagger.idle.lock().len(), 1);
        drop([(); 4].map(|()| tagger.lease_keeping(2)));
        assert_eq!(tagger.idle.lock().len(), 2);
        let pack = Arc::downgrade(&tagger.pack);
        drop(tagger);
        assert!(pack.upgrade().is_none());
    }
}
