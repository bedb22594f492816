//! What every request passes through: its id and record, the API key and CORS.

use std::sync::Arc;
use std::time::Duration;

use axum::Router;
use axum::extract::{Request, State};
use axum::http::{HeaderMap, HeaderName, HeaderValue, Method, StatusCode, header};
use axum::middleware::{Next, from_fn_with_state};
use axum::response::{IntoResponse, Response};
use subtle::ConstantTimeEq;
use tower_http::catch_panic::CatchPanicLayer;
use tower_http::cors::{AllowOrigin, CorsLayer};

use super::App;
use super::failure::{Code, Failure};
use super::observe::{REQUEST_ID, RequestLog, WARNING};

pub const API_KEY: HeaderName = HeaderName::from_static("x-api-key");

/// Whether a route needs no API key. Any that is not named here does.
pub fn is_open(route: &str) -> bool {
    matches!(route, "/openapi.json" | "/healthz" | "/readyz") || super::routes::is_playground(route)
}

/// The route whose clients send the key in a form field. Its handler checks that, with `Call::form_with_key`.
const KEY_IN_FORM: &str = "/v2/check";

pub fn around(routes: Router<Arc<App>>, app: &Arc<App>) -> Router {
    let wrong_method = "the route does not take this method";
    let router = routes
        .fallback(async || Failure::not_found("there is no such route; /openapi.json lists them"))
        .method_not_allowed_fallback(async move || {
            Failure::new(StatusCode::METHOD_NOT_ALLOWED, "method_not_allowed", wrong_method)
        })
        .layer((
            from_fn_with_state(app.clone(), admit),
            CatchPanicLayer::custom(|_| Failure::internal().into_response()),
        ))
        .with_state(app.clone());
    let origins = match &app.config.cors_origin[..] {
        [] => return router,
        origins if origins.iter().any(|origin| origin == "*") => AllowOrigin::any(),
        origins => AllowOrigin::list(origins.to_vec()),
    };
    // Outermost, since a preflight carries no key and a page must be able to read a 401.
    router.layer(
        CorsLayer::new()
            .allow_origin(origins)
            .allow_methods([Method::GET, Method::POST])
            .allow_headers([header::AUTHORIZATION, header::CONTENT_TYPE, header::CONTENT_ENCODING, API_KEY, REQUEST_ID])
            .expose_headers([
                REQUEST_ID,
                WARNING,
                header::RETRY_AFTER,
                super::routes::REJECTED,
                super::routes::REJECTED_RECORDS,
            ])
            .max_age(Duration::from_secs(3600)),
    )
}

async fn admit(State(app): State<Arc<App>>, mut request: Request, next: Next) -> Response {
    let loaded = app.loaded();
    let record = Arc::new(RequestLog::new(app, &request));
    let mut response = match &loaded.key {
        Some(key) if !is_open(record.route()) && record.route() != KEY_IN_FORM && !has_key(request.headers(), key) => {
            Failure::unauthorized().into_response()
        }
        _ => {
            request.extensions_mut().insert((record.clone(), loaded));
            next.run(request).await
        }
    };
    record.status.get_or_init(|| response.status().as_u16());
    if let Some(&Code(code)) = response.extensions().get() {
        record.error.get_or_init(|| code);
    }
    response.headers_mut().insert(REQUEST_ID, record.id.clone());
    response.headers_mut().extend(record.warning().map(|warning| (WARNING, warning)));
    response.headers_mut().insert(header::X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
    response
}

pub fn has_key(headers: &HeaderMap, key: &str) -> bool {
    let text = |name| headers.get(name).and_then(|value| value.to_str().ok());
    let bearer = text(header::AUTHORIZATION)
        .and_then(|value| value.split_once(' '))
        .and_then(|(scheme, token)| scheme.eq_ignore_ascii_case("bearer").then_some(token));
    bearer.into_iter().chain(text(API_KEY)).any(|given| is_key(given, key))
}

pub fn is_key(given: &str, key: &str) -> bool {
    given.trim().as_bytes().ct_eq(key.as_bytes()).into()
}
