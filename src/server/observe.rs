//! Logs and metrics. Neither holds anything that a client wrote, except a request id of plain characters.

use std::sync::{Arc, Mutex, OnceLock, PoisonError};
use std::time::Instant;

use axum::extract::{MatchedPath, Request};
use axum::http::{HeaderName, HeaderValue};
use prometheus_client::encoding::EncodeLabelSet;
use prometheus_client::metrics::counter::Counter;
use prometheus_client::metrics::family::Family;
use prometheus_client::metrics::gauge::Gauge;
use prometheus_client::metrics::histogram::{Histogram, exponential_buckets};
use prometheus_client::metrics::info::Info;
use prometheus_client::registry::{Metric, Registry};
use tracing::level_filters::LevelFilter;
use tracing_appender::non_blocking::{NonBlockingBuilder, WorkerGuard};

use super::App;
use crate::io::survey::Survey;

pub const REQUEST_ID: HeaderName = HeaderName::from_static("x-request-id");
pub const WARNING: HeaderName = HeaderName::from_static("linga-warning");
/// The status that is logged when a client leaves before its reply, as in nginx.
const UNANSWERED: u16 = 499;

/// Logs to standard error until the guard is dropped. If that stalls, lines are lost and requests go on.
pub fn start_log(level: LevelFilter) -> WorkerGuard {
    let (writer, guard) = NonBlockingBuilder::default().buffered_lines_limit(16_384).finish(std::io::stderr());
    let log = tracing_subscriber::fmt().json().flatten_event(true).with_target(false).with_max_level(level);
    let _ = log.with_writer(writer).try_init();
    // A panic's own message may quote the text.
    std::panic::set_hook(Box::new(|panic| tracing::error!(at = panic.location().map(ToString::to_string), "panic")));
    guard
}

/// One request. It is logged and counted when both its handler and its job have let go of it.
pub struct RequestLog {
    app: Arc<App>,
    pub id: HeaderValue,
    method: &'static str,
    /// The route's pattern: the path itself may hold a user's word.
    route: Option<MatchedPath>,
    pub started: Instant,
    pub status: OnceLock<u16>,
    pub error: OnceLock<&'static str>,
    survey: Mutex<Survey>,
}

impl RequestLog {
    pub fn new(app: Arc<App>, request: &Request) -> Self {
        let is_plain = |id: &&HeaderValue| {
            (1..=128).contains(&id.len())
                && id.as_bytes().iter().all(|c| c.is_ascii_alphanumeric() || b"-_.:=".contains(c))
        };
        let fresh = || format!("{:032x}", fastrand::u128(..)).try_into().unwrap_or(HeaderValue::from_static("-"));
        let methods = ["GET", "POST", "HEAD", "OPTIONS"];
        app.metrics.in_flight.inc();
        Self {
            id: request.headers().get(REQUEST_ID).filter(is_plain).cloned().unwrap_or_else(fresh),
            method: methods.into_iter().find(|name| request.method() == *name).unwrap_or("other"),
            route: request.extensions().get().cloned(),
            started: Instant::now(),
            status: OnceLock::new(),
            error: OnceLock::new(),
            survey: Mutex::default(),
            app,
        }
    }

    /// Takes in what was found in a part of the body.
    pub fn warn(&self, found: Survey) {
        self.survey.lock().unwrap_or_else(PoisonError::into_inner).merge(found, "");
    }

    /// The first warning about what has been read so far, for a header.
    pub fn warning(&self) -> Option<HeaderValue> {
        self.survey.lock().unwrap_or_else(PoisonError::into_inner).all().next()?.to_string().try_into().ok()
    }

    pub fn route(&self) -> &str {
        self.route.as_ref().map_or("other", MatchedPath::as_str)
    }
}

impl Drop for RequestLog {
    fn drop(&mut self) {
        let (metrics, method, route) = (&self.app.metrics, self.method, self.route());
        let (status, time) = (self.status.get().copied().unwrap_or(UNANSWERED), self.started.elapsed());
        let labels = Outcome { method, route: route.to_owned(), status };
        metrics.requests.get_or_create(&labels).inc();
        metrics.durations.get_or_create(&[("route", labels.route)]).observe(time.as_secs_f64());
        metrics.in_flight.dec();
        let error = self.error.get().copied();
        if let Some(code) = error {
            metrics.errors.get_or_create(&[("code", code)]).inc();
        }
        let (id, ms) = (self.id.to_str().unwrap_or_default(), time.as_micros() as f64 / 1e3);
        if status >= 500 {
            tracing::warn!(request_id = id, method, route, status, ms, error, "request");
        } else {
            tracing::info!(request_id = id, method, route, status, ms, error, "request");
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, EncodeLabelSet)]
struct Outcome {
    method: &'static str,
    route: String,
    status: u16,
}

type Label<T> = [(&'static str, T); 1];

pub struct Metrics {
    registry: Registry,
    requests: Family<Outcome, Counter>,
    durations: Family<Label<String>, Histogram>,
    errors: Family<Label<&'static str>, Counter>,
    reloads: Family<Label<&'static str>, Counter>,
    in_flight: Gauge,
    pub received: Counter,
    pub connections: Gauge,
    pub refused: Counter,
}

impl Metrics {
    pub fn new() -> Self {
        fn add<M: Metric + Clone>(registry: &mut Registry, name: &str, help: &str, metric: M) -> M {
            registry.register(name, help, metric.clone());
            metric
        }
        let mut registry = Registry::with_prefix("linga");
        let r = &mut registry;
        r.register("build", "The running version", Info::new([("version", env!("CARGO_PKG_VERSION"))]));
        let histogram: fn() -> Histogram = || Histogram::new(exponential_buckets(0.000_25, 4.0, 10));
        let durations = Family::new_with_constructor(histogram);
        Self {
            requests: add(r, "http_requests", "Requests that have ended", Family::default()),
            durations: add(r, "http_request_duration_seconds", "Time from the head to the end of the work", durations),
            errors: add(r, "errors", "Failed requests, those that failed after a 200 included", Family::default()),
            reloads: add(r, "reloads", "Reloads of the pack and the user's files", Family::default()),
            in_flight: add(r, "http_requests_in_flight", "Requests that have not ended", Gauge::default()),
            received: add(r, "received_bytes", "Bytes of bodies, after decompression", Counter::default()),
            connections: add(r, "connections", "Open connections", Gauge::default()),
            refused: add(r, "refused_connections", "Connections past the limit", Counter::default()),
            registry,
        }
    }

    pub fn count_reload(&self, succeeded: bool) {
        self.reloads.get_or_create(&[("result", if succeeded { "ok" } else { "failed" })]).inc();
    }

    /// All the metrics as OpenMetrics text.
    pub fn text(&self) -> String {
        let mut text = String::new();
        let _ = prometheus_client::encoding::text::encode(&mut text, &self.registry);
        text
    }
}
