//! Takes in a body, whole or as a stream, within the limits on size, memory and time.

use std::io::{self, Read};
use std::sync::Arc;

use async_compression::tokio::bufread::{GzipDecoder, ZstdDecoder};
use axum::body::{Body, BodyDataStream, Bytes, HttpBody};
use futures_util::{StreamExt, TryStreamExt, stream};
use tokio::runtime::Handle;
use tokio::sync::{OwnedSemaphorePermit, Semaphore, mpsc};
use tokio::time::{Instant, timeout_at};
use tokio_util::io::{ReaderStream, StreamReader};

use super::App;
use super::failure::Failure;
use super::work::Deadline;

/// This much of a body is not counted against the memory for bodies, so that large ones cannot shut out small ones.
const UNCOUNTED: usize = 16 * 1024;

const PIECES_AHEAD: usize = 8;
/// The most that decompression gives at a time.
const INFLATED_PIECE: usize = 16 * 1024;

/// What a body with this `Content-Encoding` stands for. A file that was joined from several has several members.
pub fn decoded(body: Body, coding: &str) -> Result<Body, Failure> {
    let is_empty = body.is_end_stream();
    let reader = |body: Body| StreamReader::new(body.into_data_stream().map_err(io::Error::other));
    match coding.trim().to_ascii_lowercase().as_str() {
        "" | "identity" => Ok(body),
        "gzip" | "x-gzip" | "zstd" if is_empty => Ok(body),
        "gzip" | "x-gzip" => {
            let mut decoder = GzipDecoder::new(reader(body));
            decoder.multiple_members(true);
            Ok(Body::from_stream(ReaderStream::with_capacity(decoder, INFLATED_PIECE)))
        }
        "zstd" => {
            let mut decoder = ZstdDecoder::new(reader(body));
            decoder.multiple_members(true);
            Ok(Body::from_stream(ReaderStream::with_capacity(decoder, INFLATED_PIECE)))
        }
        _ => Err(Failure::unsupported("the Content-Encoding must be gzip or zstd")),
    }
}

/// `body`, taken off its connection a little ahead of its use. Only then is a client seen to have left while a small
/// compressed body is still being inflated.
pub fn read_ahead(body: Body) -> Body {
    if body.is_end_stream() {
        return body;
    }
    let ((sender, mut pieces), mut body) = (mpsc::channel(PIECES_AHEAD), body.into_data_stream());
    tokio::spawn(async move {
        let pump = async {
            while let Some(piece) = body.next().await
                && sender.send(piece).await.is_ok()
            {}
        };
        tokio::select! {
            () = pump => {}
            () = sender.closed() => {}
        }
    });
    Body::from_stream(stream::poll_fn(move |context| pieces.poll_recv(context)))
}

/// The next piece of a body.
async fn next(body: &mut BodyDataStream, app: &App, deadline: Instant) -> Result<Option<Bytes>, Failure> {
    // Decompression alone would never yield.
    tokio::task::consume_budget().await;
    let piece = timeout_at(deadline.min(Instant::now() + app.config.idle_timeout), body.next()).await;
    let piece = piece.map_err(|_| Failure::slow_client())?.transpose();
    let piece = piece.map_err(|error| Failure::bad_request(format!("the body could not be read: {error}")))?;
    app.metrics.received.inc_by(piece.as_ref().map_or(0, |piece| piece.len() as u64));
    Ok(piece)
}

/// All of a body. `held` takes its share of the memory for bodies.
pub async fn whole(
    body: Body,
    app: &App,
    deadline: Instant,
    held: &mut Option<OwnedSemaphorePermit>,
) -> Result<Vec<u8>, Failure> {
    let (mut body, mut bytes) = (body.into_data_stream(), Vec::new());
    while let Some(piece) = next(&mut body, app, deadline).await? {
        check_length(bytes.len() + piece.len(), app)?;
        if bytes.len() + piece.len() > UNCOUNTED {
            let share = app.held.clone().try_acquire_many_owned(piece.len() as u32).map_err(|_| Failure::busy())?;
            match held {
                Some(held) => held.merge(share),
                None => *held = Some(share),
            }
        }
        bytes.extend_from_slice(&piece);
    }
    Ok(bytes)
}

pub fn check_length(length: usize, app: &App) -> Result<(), Failure> {
    match app.config.max_body {
        most if length > most => Err(Failure::too_large(format!("the body is over the limit of {most} bytes"))),
        _ => Ok(()),
    }
}

/// A piece of a stream, with its shares of the stream's memory and of the service's.
type Piece = (Bytes, Option<[OwnedSemaphorePermit; 2]>);

/// A body of any length, for a job to read on its own thread.
pub struct Incoming {
    pieces: mpsc::UnboundedReceiver<Result<Piece, Failure>>,
    current: Piece,
    deadline: Deadline,
    runtime: Handle,
}

impl Incoming {
    /// Reads ahead by as much as a whole body may be: many clients send everything before they read anything.
    pub fn new(body: Body, app: Arc<App>, deadline: Deadline) -> Self {
        let (sender, pieces) = mpsc::unbounded_channel();
        tokio::spawn(async move {
            let (mut body, ahead) = (body.into_data_stream(), Arc::new(Semaphore::new(app.config.max_body)));
            let pump = async {
                while let Some(bytes) = next(&mut body, &app, Instant::now() + app.config.idle_timeout).await? {
                    // Even a piece of one byte takes room in the queue.
                    let size = (bytes.len() + 64).min(app.config.max_body) as u32;
                    let own = ahead.clone().acquire_many_owned(size).await;
                    let shared = app.held.clone().acquire_many_owned(size).await;
                    // A copy lets go of the connection's buffer, which may be far larger than the piece.
                    let bytes = Bytes::copy_from_slice(&bytes);
                    let _ = sender.send(Ok((bytes, own.ok().zip(shared.ok()).map(Into::into))));
                }
                Ok(())
            };
            tokio::select! {
                ended = pump => drop(ended.map_err(|failure| sender.send(Err(failure)))),
                () = sender.closed() => {}
            }
        });
        Self { pieces, current: Piece::default(), deadline, runtime: Handle::current() }
    }
}

impl Read for Incoming {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.current.0.is_empty() {
            self.current.1 = None;
            let wait = async { timeout_at(self.deadline.get(), self.pieces.recv()).await };
            match self.runtime.block_on(wait).unwrap_or(Some(Err(Failure::slow_client()))) {
                Some(piece) => self.current = piece.map_err(io::Error::other)?,
                None => return Ok(0),
            }
        }
        let taken = self.current.0.split_to(self.current.0.len().min(buffer.len()));
        buffer[..taken.len()].copy_from_slice(&taken);
        Ok(taken.len())
    }
}
