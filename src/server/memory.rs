//! Bounds the memory of large requests, and gives memory back when they have ended.
//!
//! A body takes its own size while it waits, but up to thirty times that while it is parsed and worked on. So a large
//! one waits, as bytes, for a share of `--max-working`.

use std::sync::Arc;
use std::time::Duration;

use tokio::sync::OwnedSemaphorePermit;

use super::App;
use super::failure::Failure;

/// A body or a record of up to this size needs no share, so that large ones cannot hold it up.
pub const UNCOUNTED: usize = 256 * 1024;
/// The service is idle if it has had no job, and next to no bodies, for this long.
const IDLE: Duration = Duration::from_secs(2);
/// How long a job's thread waits for another. It is shorter than [`IDLE`], since a thread keeps memory until it ends.
pub const THREAD_LIFE: Duration = Duration::from_secs(1);

impl App {
    /// Waits until `size` more bytes may be worked on.
    pub(super) async fn working_share(&self, size: usize) -> Result<OwnedSemaphorePermit, Failure> {
        let size = size.min(self.config.max_body) as u32;
        self.working.clone().acquire_many_owned(size).await.map_err(|_| Failure::internal())
    }
}

/// Frees the workers' caches, and has the allocator return what is free, each time that a load has passed.
pub async fn give_back_when_idle(app: Arc<App>) {
    let (mut received, mut received_when_freed, mut was_idle) = (0, 0, true);
    loop {
        tokio::time::sleep(IDLE).await;
        let before = std::mem::replace(&mut received, app.metrics.received.get());
        let is_idle = received - before <= UNCOUNTED as u64 && app.jobs.available_permits() == app.config.max_jobs;
        if std::mem::replace(&mut was_idle, is_idle) && is_idle && received - received_when_freed > UNCOUNTED as u64 {
            received_when_freed = received;
            app.loaded().tagger.free_idle_workers();
            collect();
        }
    }
}

/// Left alone, mimalloc returns free memory to the system only in the course of later allocations.
#[expect(unsafe_code, reason = "mimalloc's safe crate does not offer this")]
fn collect() {
    // SAFETY: it takes no pointer, and any thread may call it at any time.
    unsafe { libmimalloc_sys::mi_collect(true) }
}
