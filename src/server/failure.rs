//! Error replies.

use axum::Json;
use axum::http::{HeaderValue, StatusCode, header};
use axum::response::{IntoResponse, Response};
use serde::Serialize;
use utoipa::ToSchema;

use crate::base::error::Error;

/// Why a request was not met.
#[derive(Clone, Debug, Serialize, ToSchema, thiserror::Error)]
#[error("{message}")]
pub struct Failure {
    #[serde(skip)]
    status: StatusCode,
    /// A stable name for the kind of fault.
    #[schema(value_type = String, example = "bad_request")]
    pub code: &'static str,
    /// The cause, for a person to read.
    message: String,
}

#[derive(Serialize, ToSchema)]
pub struct ErrorReply {
    pub error: Failure,
}

/// A reply's error code, for the log. The message is never logged, since it may quote the user's text.
#[derive(Clone, Copy)]
pub struct Code(pub &'static str);

impl Failure {
    pub fn new(status: StatusCode, code: &'static str, message: impl ToString) -> Self {
        Self { status, code, message: crate::base::text::prefix(&message.to_string(), 500).to_owned() }
    }

    pub fn bad_request(message: impl ToString) -> Self {
        Self::new(StatusCode::BAD_REQUEST, "bad_request", message)
    }

    pub fn unauthorized() -> Self {
        let message = "send the API key as \"Authorization: Bearer KEY\" or \"X-API-Key: KEY\"";
        Self::new(StatusCode::UNAUTHORIZED, "unauthorized", message)
    }

    pub fn not_found(message: impl ToString) -> Self {
        Self::new(StatusCode::NOT_FOUND, "not_found", message)
    }

    pub fn too_large(message: impl ToString) -> Self {
        Self::new(StatusCode::PAYLOAD_TOO_LARGE, "too_large", message)
    }

    pub fn unsupported(message: impl ToString) -> Self {
        Self::new(StatusCode::UNSUPPORTED_MEDIA_TYPE, "unsupported_media_type", message)
    }

    pub fn slow_client() -> Self {
        Self::new(StatusCode::REQUEST_TIMEOUT, "slow_client", "the body did not arrive in time")
    }

    pub fn busy() -> Self {
        Self::new(StatusCode::SERVICE_UNAVAILABLE, "busy", "the service is at its limit; try again shortly")
    }

    pub fn timeout() -> Self {
        Self::new(StatusCode::SERVICE_UNAVAILABLE, "timeout", "the work took too long; send less at a time")
    }

    /// No client sees this one: it stops the work, and is logged.
    pub fn client_left() -> Self {
        Self::new(StatusCode::BAD_REQUEST, "client_left", "the client has gone")
    }

    pub fn internal() -> Self {
        Self::new(StatusCode::INTERNAL_SERVER_ERROR, "internal", "the service failed; this is a bug")
    }

    /// Whether the service's limits stopped the request, and no fault of its own.
    pub fn is_limit(&self) -> bool {
        matches!(
            self.status,
            StatusCode::SERVICE_UNAVAILABLE | StatusCode::PAYLOAD_TOO_LARGE | StatusCode::REQUEST_TIMEOUT
        )
    }

    /// The reply as `text/plain`, for the APIs of other tools. A missing key gets the same reply on every route.
    pub fn plain(self) -> Response {
        if self.status == StatusCode::UNAUTHORIZED {
            return self.into_response();
        }
        self.with_body(format!("{}\n", self.message))
    }

    fn with_body(&self, body: impl IntoResponse) -> Response {
        let mut response = (self.status, body).into_response();
        response.extensions_mut().insert(Code(self.code));
        let (name, value) = match self.status {
            StatusCode::SERVICE_UNAVAILABLE => (header::RETRY_AFTER, "1"),
            StatusCode::UNAUTHORIZED => (header::WWW_AUTHENTICATE, "Bearer"),
            StatusCode::REQUEST_TIMEOUT | StatusCode::PAYLOAD_TOO_LARGE => (header::CONNECTION, "close"),
            _ => return response,
        };
        response.headers_mut().insert(name, HeaderValue::from_static(value));
        response
    }
}

impl IntoResponse for Failure {
    fn into_response(self) -> Response {
        self.with_body(Json(ErrorReply { error: self.clone() }))
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        match error {
            Error::Io { source, .. } => source.into(),
            _ => Self::bad_request(error),
        }
    }
}

/// A failure crosses `Read` and `Write` inside an I/O error.
impl From<std::io::Error> for Failure {
    fn from(error: std::io::Error) -> Self {
        error.downcast().unwrap_or_else(Self::bad_request)
    }
}
