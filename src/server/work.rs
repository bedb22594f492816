//! Runs a request's job on a thread of its own, and sends what it writes as it writes it.
//!
//! A job has a core for one piece of text at a time and never while it waits for its client, so long jobs take turns
//! and slow clients hold no core.

use std::cell::Cell;
use std::io::{self, Write};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use axum::body::{Body, Bytes};
use axum::http::{HeaderValue, header};
use axum::response::Response;
use futures_util::{StreamExt, future, stream};
use tokio::runtime::Handle;
use tokio::sync::{OwnedSemaphorePermit, mpsc};
use tokio::time::{Instant, timeout_at};

use super::call::Call;
use super::failure::Failure;
use crate::api::tagger::Tagger;
use crate::api::worker::Worker;
use crate::files::decode::Decoder;
use crate::io::chunks::Chunk;
use crate::io::cutter::Chunks;
use crate::io::formats::{InputFormat, Unit};
use crate::io::survey::Survey;

/// A longer reply is sent in parts of this size.
const PART: usize = 256 * 1024;
/// A shorter text is one piece.
const PIECE: usize = 16 * 1024;

pub const JSON: &str = "application/json";
pub const JSON_LINES: &str = "application/x-ndjson";
pub const TEXT: &str = "text/plain; charset=utf-8";

/// When a request's time is up.
#[derive(Clone)]
pub struct Deadline(Arc<Mutex<Instant>>, Duration);

impl Deadline {
    pub fn new(start: Instant, allowed: Duration) -> Self {
        Self(Arc::new(Mutex::new(start + allowed)), allowed)
    }

    pub fn get(&self) -> Instant {
        *self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Gives the next record of a stream its own time.
    pub fn renew(&self) {
        *self.0.lock().unwrap_or_else(PoisonError::into_inner) = Instant::now() + self.1;
    }
}

enum Part {
    More(Bytes),
    Last(Bytes),
    Failed(Failure),
}

/// What a job works with.
pub struct Work {
    pub call: Call,
    /// The way to the client, unless the job runs in place.
    sender: Option<mpsc::Sender<Part>>,
    turn: Cell<Option<OwnedSemaphorePermit>>,
}

impl Work {
    pub fn tagger(&self) -> &Tagger {
        &self.call.loaded.tagger
    }

    /// Waits for a turn on a core, and runs `task` with a worker. Fails if the client has left or the time is up.
    pub fn with_worker<T, E>(&self, task: impl FnOnce(&mut Worker) -> Result<T, E>) -> Result<T, Failure>
    where
        Failure: From<E>,
    {
        self.await_turn()?;
        let result = task(&mut self.tagger().lease_keeping(2 * self.call.app.config.threads));
        self.turn.take();
        Ok(result?)
    }

    /// For a long task inside [`Self::with_worker`]: gives up the core while `wait` runs, then queues for it again.
    pub fn pause(&self, wait: impl FnOnce() -> io::Result<()>) -> Result<(), Failure> {
        self.turn.take();
        wait()?;
        self.await_turn()
    }

    /// Fails if the client has left or the time is up.
    pub fn check(&self) -> Result<(), Failure> {
        match &self.sender {
            Some(sender) if sender.is_closed() => Err(Failure::client_left()),
            _ if Instant::now() >= self.call.deadline.get() => Err(Failure::timeout()),
            _ => Ok(()),
        }
    }

    /// Waits until a record of `size` bytes may be worked on.
    pub fn working_share(&self, size: usize) -> Result<Option<OwnedSemaphorePermit>, Failure> {
        self.sender.as_ref().map(|sender| self.wait(sender, self.call.app.working_share(size))?).transpose()
    }

    fn await_turn(&self) -> Result<(), Failure> {
        if let Some(sender) = &self.sender {
            self.turn.set(self.wait(sender, self.call.app.cores.clone().acquire_owned())?.ok());
        }
        Ok(())
    }

    /// `text` in pieces that can be tagged apart.
    pub fn pieces<'a>(
        &'a self,
        text: &'a str,
        format: InputFormat,
        unit: Unit,
    ) -> impl Iterator<Item = crate::base::error::Result<Chunk>> + 'a {
        let name = || "text".to_owned();
        let long = (text.len() > PIECE)
            .then(|| Chunks::new(Decoder::verbatim(text.as_bytes(), name()), format, unit, &self.tagger().pack));
        let short = long.is_none().then(|| Chunk::whole(text.to_owned(), &name(), format.markup()));
        let examine = move |chunk: &Chunk| {
            let mut found = Survey::default();
            found.examine(chunk, format, None);
            self.call.record.warn(found);
        };
        long.into_iter().flatten().chain(short.map(Ok)).inspect(move |chunk| chunk.iter().for_each(examine))
    }

    fn wait<T>(&self, sender: &mpsc::Sender<Part>, event: impl Future<Output = T>) -> Result<T, Failure> {
        self.check()?;
        let deadline = self.call.deadline.get();
        Handle::current().block_on(async {
            tokio::select! {
                biased;
                () = sender.closed() => Err(Failure::client_left()),
                result = timeout_at(deadline, event) => result.map_err(|_| Failure::timeout()),
            }
        })
    }

    /// Waits until the client is ready for another part.
    fn room<'a>(&self, sender: &'a mpsc::Sender<Part>) -> Result<mpsc::Permit<'a, Part>, Failure> {
        self.wait(sender, sender.reserve())?.map_err(|_| Failure::client_left())
    }
}

/// The body of a reply. Until a part has gone, an error is still a reply with its own status; later it cuts the
/// connection, so that the client cannot take the reply for whole.
pub struct Reply<'a> {
    work: &'a Work,
    buffer: Vec<u8>,
    pub has_begun: bool,
}

impl Reply<'_> {
    /// Sends what has been written, without waiting for more.
    pub fn send(&mut self) -> Result<(), Failure> {
        if let Some(sender) = self.work.sender.as_ref().filter(|_| !self.buffer.is_empty()) {
            self.work.room(sender)?.send(Part::More(std::mem::take(&mut self.buffer).into()));
            self.has_begun = true;
        }
        Ok(())
    }
}

impl Write for Reply<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.buffer.len() >= PART {
            self.send().map_err(io::Error::other)?;
        }
        let taken = bytes.len().min(PART);
        // Room for the few bytes that close a reply, which would otherwise move it all.
        self.buffer.reserve(taken + 64);
        self.buffer.extend_from_slice(&bytes[..taken]);
        Ok(taken)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Writes a reply. It may block.
pub trait Task: FnOnce(&Work, &mut Reply) -> Result<(), Failure> + Send + 'static {}

impl<F: FnOnce(&Work, &mut Reply) -> Result<(), Failure> + Send + 'static> Task for F {}

fn run(work: &Work, job: impl Task) -> Result<Bytes, Failure> {
    let mut reply = Reply { work, buffer: Vec::new(), has_begun: false };
    job(work, &mut reply).map(|()| reply.buffer.into())
}

fn response(kind: &'static str, body: Body) -> Response {
    let mut response = Response::new(body);
    response.headers_mut().insert(header::CONTENT_TYPE, HeaderValue::from_static(kind));
    response
}

impl Call {
    /// Answers with what `job` writes, as the media type `kind`.
    pub async fn answer(mut self, kind: &'static str, job: impl Task) -> Result<Response, Failure> {
        self.become_job()?;
        let (sender, mut parts) = mpsc::channel(1);
        let deadline = self.deadline.get();
        tokio::task::spawn_blocking(move || {
            let work = Work { call: self, sender: Some(sender.clone()), turn: Cell::default() };
            let rest = run(&work, job).and_then(|rest| Ok((rest, work.room(&sender)?)));
            if let Err(failure) = &rest {
                work.call.record.error.get_or_init(|| failure.code);
            }
            // Its place is free before the client has the end, and can ask again.
            drop(work);
            match rest {
                Ok((rest, room)) => room.send(Part::Last(rest)),
                Err(failure) => drop(sender.try_send(Part::Failed(failure))),
            }
        });
        // The job notices its deadline first, and knows the cause, unless it is in one long step.
        let first = timeout_at(deadline + Duration::from_secs(1), parts.recv()).await;
        let first = match first.map_err(|_| Failure::timeout())?.ok_or_else(Failure::internal)? {
            Part::Last(whole) => return Ok(response(kind, whole.into())),
            Part::Failed(failure) => return Err(failure),
            Part::More(first) => first,
        };
        let rest = stream::unfold(Some(parts), async |parts| {
            let mut parts = parts?;
            Some(match parts.recv().await {
                Some(Part::More(bytes)) => (Ok(bytes), Some(parts)),
                Some(Part::Last(bytes)) => (Ok(bytes), None),
                Some(Part::Failed(_)) | None => (Err(Failure::internal()), None),
            })
        });
        Ok(response(kind, Body::from_stream(stream::once(future::ok(first)).chain(rest))))
    }

    /// As [`Self::answer`], for a job whose cost is a small multiple of its input. A tiny one runs in place.
    pub async fn answer_cheaply(self, kind: &'static str, job: impl Task) -> Result<Response, Failure> {
        if !self.is_tiny() {
            return self.answer(kind, job).await;
        }
        Ok(response(kind, run(&Work { call: self, sender: None, turn: Cell::default() }, job)?.into()))
    }
}
