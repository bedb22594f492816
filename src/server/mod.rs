//! The HTTP service.

mod tag;

use std::net::SocketAddr;
use std::sync::{Arc, Mutex, PoisonError};

use axum::extract::DefaultBodyLimit;
use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use axum::{Json, Router};
use serde_json::json;
use tower_http::trace::TraceLayer;

use crate::error::{Error, Result};
use crate::tagger::Tagger;
use crate::worker::Worker;

const BODY_LIMIT: usize = 10_000_000;

struct App {
    tagger: Tagger,
    idle: Mutex<Vec<Worker>>,
}

impl App {
    /// Runs `job` with a worker, off the async runtime.
    async fn work<T: Send + 'static>(
        self: Arc<Self>,
        job: impl FnOnce(&mut Worker) -> Result<T> + Send + 'static,
    ) -> Result<T, Failure> {
        let task = tokio::task::spawn_blocking(move || {
            let idle = || self.idle.lock().unwrap_or_else(PoisonError::into_inner);
            let mut worker = idle().pop().unwrap_or_else(|| self.tagger.worker());
            let result = job(&mut worker);
            idle().push(worker);
            result
        });
        Ok(task
            .await
            .map_err(|_| Failure(StatusCode::INTERNAL_SERVER_ERROR, "internal", "tagging failed".into()))??)
    }
}

/// An error reply: its status, code and message.
struct Failure(StatusCode, &'static str, String);

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self(StatusCode::BAD_REQUEST, "bad_request", error.to_string())
    }
}

impl IntoResponse for Failure {
    fn into_response(self) -> Response {
        (self.0, Json(json!({"error": {"code": self.1, "message": self.2}}))).into_response()
    }
}

/// Serves until the process is interrupted.
pub fn serve(tagger: Tagger, address: SocketAddr) -> Result<()> {
    let router = Router::new()
        .route("/v1/tag", post(tag::tag))
        .route("/healthz", get(async || "ok\n"))
        .fallback(async || Failure(StatusCode::NOT_FOUND, "not_found", "there is no such route".into()))
        .method_not_allowed_fallback(async || {
            Failure(StatusCode::METHOD_NOT_ALLOWED, "method_not_allowed", "the route does not take this method".into())
        })
        .layer(DefaultBodyLimit::max(BODY_LIMIT))
        .layer(TraceLayer::new_for_http())
        .with_state(Arc::new(App { tagger, idle: Mutex::default() }));
    let run = async {
        let listener = tokio::net::TcpListener::bind(address).await?;
        tracing::info!(address = %listener.local_addr()?, "listening");
        axum::serve(listener, router).with_graceful_shutdown(async { drop(tokio::signal::ctrl_c().await) }).await
    };
    tokio::runtime::Runtime::new().and_then(|runtime| runtime.block_on(run)).map_err(Error::io(address.to_string()))
}
