//! Connections and signals.

use std::io::{self, Read, Write};
use std::net::{Ipv4Addr, Ipv6Addr, SocketAddr};
use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

use axum::Router;
use axum::serve::Listener;
use hyper::server::conn::http1;
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::service::TowerToHyperService;
use tokio::io::AsyncWriteExt;
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::{Semaphore, watch};
use tokio::time::timeout;
use tokio_io_timeout::TimeoutWriter;

use super::App;
use super::failure::{ErrorReply, Failure};
use crate::base::error::{Error, Result};

/// The most that a connection buffers, and so the longest head of a request.
const BUFFER: usize = 128 * 1024;
/// How long a closing connection's unread input is thrown away.
const LINGER: Duration = Duration::from_secs(2);
/// How many connections past the limit may be told so at once. Any more are just closed.
const MAX_REFUSALS: usize = 64;

/// Serves until a signal says to stop, then waits for the requests in flight.
pub async fn run(router: Router, app: Arc<App>) -> io::Result<()> {
    let mut stop = pin!(handle_signals(app.clone())?);
    let mut listener = TcpListener::bind(app.config.listen).await?;
    let address = listener.local_addr()?;
    tracing::info!(%address, version = env!("CARGO_PKG_VERSION"), "listening");
    if !address.ip().is_loopback() && app.loaded().key.is_none() {
        tracing::warn!("other machines can reach the service, and it has no API key");
    }
    let [open, refusing] = [app.config.max_connections, MAX_REFUSALS].map(|most| Arc::new(Semaphore::new(most)));
    let stopping = watch::Sender::new(());
    loop {
        // This `accept` waits out errors such as a lack of file descriptors.
        let (mut stream, _) = tokio::select! {
            accepted = Listener::accept(&mut listener) => accepted,
            () = &mut stop => break,
        };
        if let Ok(place) = open.clone().try_acquire_owned() {
            let (router, app, stopping) = (router.clone(), app.clone(), stopping.subscribe());
            tokio::spawn(async move {
                app.metrics.connections.inc();
                converse(&mut stream, router, app.config.idle_timeout, stopping.clone()).await;
                close(stream, b"").await;
                app.metrics.connections.dec();
                drop((place, stopping));
            });
            continue;
        }
        app.metrics.refused.inc();
        if let Ok(place) = refusing.clone().try_acquire_owned() {
            tokio::spawn(async move {
                close(stream, refusal().as_bytes()).await;
                drop(place);
            });
        }
    }
    drop(listener);
    tracing::info!("stopping");
    stopping.send_replace(());
    match timeout(app.config.shutdown_timeout, stopping.closed()).await {
        Ok(()) => tracing::info!("stopped"),
        Err(_) => tracing::warn!("stopped with requests unfinished"),
    }
    Ok(())
}

async fn converse(stream: &mut TcpStream, router: Router, patience: Duration, mut stopping: watch::Receiver<()>) {
    let _ = stream.set_nodelay(true);
    let mut stream = TimeoutWriter::new(stream);
    stream.set_timeout(Some(patience));
    let stream = pin!(stream);
    let mut http = http1::Builder::new();
    http.timer(TokioTimer::new()).header_read_timeout(patience).max_buf_size(BUFFER);
    let mut connection = pin!(http.serve_connection(TokioIo::new(stream), TowerToHyperService::new(router)));
    // An error here is the client's: it left, stalled or did not speak HTTP.
    tokio::select! {
        biased;
        _ = &mut connection => return,
        _ = stopping.changed() => connection.as_mut().graceful_shutdown(),
    }
    let _ = connection.await;
}

/// Closing with input unread resets the connection, and a client that is still sending would lose its 413.
async fn close(mut stream: TcpStream, last: &[u8]) {
    let linger = async {
        stream.write_all(last).await?;
        stream.shutdown().await?;
        tokio::io::copy(&mut stream, &mut tokio::io::sink()).await
    };
    let _ = timeout(LINGER, linger).await;
}

fn refusal() -> String {
    let body = serde_json::to_string(&ErrorReply { error: Failure::busy() }).unwrap_or_default();
    let head = "HTTP/1.1 503 Service Unavailable\r\ncontent-type: application/json\r\nretry-after: 1";
    format!("{head}\r\nconnection: close\r\ncontent-length: {}\r\n\r\n{body}", body.len())
}

/// Reloads at each SIGHUP. The future ends at SIGTERM or SIGINT.
#[cfg(unix)]
fn handle_signals(app: Arc<App>) -> io::Result<impl Future<Output = ()>> {
    use tokio::signal::unix::{SignalKind, signal};

    let (mut terminate, mut interrupt) = (signal(SignalKind::terminate())?, signal(SignalKind::interrupt())?);
    let mut hangup = signal(SignalKind::hangup())?;
    tokio::spawn(async move {
        while hangup.recv().await.is_some() {
            let app = app.clone();
            let _ = tokio::task::spawn_blocking(move || app.reload()).await;
        }
    });
    Ok(async move {
        tokio::select! {
            _ = terminate.recv() => {}
            _ = interrupt.recv() => {}
        }
    })
}

#[cfg(not(unix))]
fn handle_signals(_: Arc<App>) -> io::Result<impl Future<Output = ()>> {
    Ok(async { drop(tokio::signal::ctrl_c().await) })
}

/// Asks the service that listens on `address` for `/healthz`, so that an image needs no HTTP client.
pub fn probe(mut address: SocketAddr) -> Result<()> {
    if address.ip().is_unspecified() {
        address.set_ip(if address.is_ipv4() { Ipv4Addr::LOCALHOST.into() } else { Ipv6Addr::LOCALHOST.into() });
    }
    let ask = || {
        let mut stream = std::net::TcpStream::connect_timeout(&address, LINGER)?;
        stream.set_read_timeout(Some(LINGER))?;
        stream.write_all(b"GET /healthz HTTP/1.1\r\nhost: localhost\r\nconnection: close\r\n\r\n")?;
        let mut reply = String::new();
        stream.take(4096).read_to_string(&mut reply)?;
        if reply.starts_with("HTTP/1.1 200") { Ok(()) } else { Err(io::Error::other("the service is not well")) }
    };
    ask().map_err(Error::io(address.to_string()))
}
