//! What the OpenAPI document says of all routes alike.

use utoipa::openapi::schema::{Object, ObjectBuilder, Type};
use utoipa::openapi::security::{ApiKey, ApiKeyValue, Http, HttpAuthScheme, SecurityRequirement, SecurityScheme};
use utoipa::openapi::{Content, OpenApi, Ref, ResponseBuilder};

use super::failure::ErrorReply;
use super::gate;
use crate::io::named::Named;

#[derive(utoipa::OpenApi)]
#[openapi(info(title = "linga"), components(schemas(ErrorReply)))]
pub struct Base;

/// The errors that any guarded route may give.
const ERRORS: [(&str, &str); 6] = [
    ("400", "The request is malformed."),
    ("401", "The service has an API key, and the request lacks it."),
    ("408", "The body did not arrive in time."),
    ("413", "The request is too large, or nested too deeply."),
    ("415", "The media type, charset or content coding is not supported."),
    ("503", "The service is at its limit, or the work took too long."),
];

/// Adds the key and the common errors to each route.
pub fn complete(mut document: OpenApi) -> OpenApi {
    let components = document.components.get_or_insert_default();
    components.add_security_scheme("bearer", SecurityScheme::Http(Http::new(HttpAuthScheme::Bearer)));
    let header = ApiKey::Header(ApiKeyValue::new(gate::API_KEY.as_str()));
    components.add_security_scheme("key", SecurityScheme::ApiKey(header));
    for (path, item) in document.paths.paths.iter_mut().filter(|(path, _)| !gate::is_open(path)) {
        for operation in [&mut item.get, &mut item.post].into_iter().flatten() {
            let schemes = ["bearer", "key"].map(|name| SecurityRequirement::new(name, [""; 0]));
            operation.security = Some([SecurityRequirement::default()].into_iter().chain(schemes).collect());
            let has_body = operation.request_body.is_some();
            for (status, meaning) in ERRORS.iter().filter(|error| has_body || matches!(error.0, "400" | "401" | "503"))
            {
                let json = Content::new(Some(Ref::from_schema_name("ErrorReply")));
                let mut response = ResponseBuilder::new().description(*meaning).content("application/json", json);
                // The APIs of other tools have errors in plain text.
                if !path.starts_with("/v1/") {
                    response = response.content("text/plain", Content::new(Some(Object::with_type(Type::String))));
                }
                operation.responses.responses.entry((*status).to_owned()).or_insert(response.build().into());
            }
        }
    }
    document
}

/// The schema of an option with named values.
pub fn names<T: Named>() -> Object {
    ObjectBuilder::new().schema_type(Type::String).enum_values(Some(T::VARIANTS.iter().copied())).build()
}
