//! Probes and metrics.

use std::sync::Arc;

use axum::extract::State;
use axum::http::header;
use axum::response::IntoResponse;

use crate::server::App;
use crate::server::failure::{ErrorReply, Failure};

/// Whether the process is alive
#[utoipa::path(get, path = "/healthz", tag = "operations", responses((status = 200, description = "It is.", body = str)))]
pub async fn health() -> &'static str {
    "ok\n"
}

/// Whether the service has room for another job
#[utoipa::path(get, path = "/readyz", tag = "operations", responses(
    (status = 200, description = "It has.", body = str),
    (status = 503, description = "It is at its limit.", body = ErrorReply),
))]
pub async fn readiness(State(app): State<Arc<App>>) -> Result<&'static str, Failure> {
    if app.jobs.available_permits() > 0 { Ok("ok\n") } else { Err(Failure::busy()) }
}

/// Metrics for Prometheus
#[utoipa::path(get, path = "/metrics", tag = "operations", responses(
    (status = 200, description = "The metrics.", body = str, content_type = "application/openmetrics-text"),
))]
pub async fn metrics(State(app): State<Arc<App>>) -> impl IntoResponse {
    ([(header::CONTENT_TYPE, "application/openmetrics-text; version=1.0.0; charset=utf-8")], app.metrics.text())
}
