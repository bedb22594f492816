//! The routes.
//!
//! To add one, write a handler as in `tag`: a `#[utoipa::path]` on a function that takes a [`Call`], reads its request
//! and answers with a job. Then list it in [`all`]. It gets the key, limits, errors, log and metrics from there.
//!
//! [`Call`]: super::call::Call

mod batch;
mod check;
mod index;
mod languagetool;
mod mark;
mod operations;
mod parse;
mod playground;
mod records;
mod reference;
mod relations;
mod shapes;
mod tag;
mod udpipe;

use std::sync::Arc;

use axum::Router;
use axum::body::Bytes;
use axum::http::header;
use axum::routing::get;
use utoipa::OpenApi;
use utoipa_axum::router::OpenApiRouter;
use utoipa_axum::routes;

pub use self::playground::is_playground;
pub use self::records::{REJECTED, REJECTED_RECORDS};
use super::failure::Failure;
use super::work::JSON;
use super::{App, openapi};
use crate::io::named::Named;

pub fn all() -> Router<Arc<App>> {
    let (router, document) = OpenApiRouter::with_openapi(openapi::Base::openapi())
        .routes(routes!(tag::tag))
        .routes(routes!(batch::batch))
        .routes(routes!(index::index))
        .routes(routes!(check::check))
        .routes(routes!(mark::mark))
        .routes(routes!(parse::parse))
        .routes(routes!(relations::relations))
        .routes(routes!(reference::word))
        .routes(routes!(reference::tagset))
        .routes(routes!(reference::rules))
        .routes(routes!(udpipe::process, udpipe::process_query))
        .routes(routes!(udpipe::models, udpipe::models_by_post))
        .routes(routes!(languagetool::tool_check, languagetool::tool_check_query))
        .routes(routes!(languagetool::languages))
        .routes(routes!(operations::health))
        .routes(routes!(operations::readiness))
        .routes(routes!(operations::metrics))
        .split_for_parts();
    let document = Bytes::from(openapi::complete(document).to_json().unwrap_or_default());
    router
        .route("/openapi.json", get(async move || ([(header::CONTENT_TYPE, JSON)], document)))
        .merge(playground::routes())
}

/// The value that the option `field` names, or else `default`.
fn option<T: Named>(field: &str, name: &Option<String>, default: T) -> Result<T, Failure> {
    let named = name.as_deref().map_or(Ok(default), T::named);
    named.map_err(|error| Failure::bad_request(format!("{field}: {error}")))
}
