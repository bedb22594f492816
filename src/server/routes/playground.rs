//! The page at `/`.

use std::sync::Arc;

use axum::Router;
use axum::http::header;
use axum::routing::get;

use crate::server::App;

/// The page may load nothing from elsewhere, run no inline script, and turn no string into markup.
const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; \
    base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

const SCRIPT: &str = "text/javascript; charset=utf-8";

/// The entry of `FILES` for a file that is served under its own path.
macro_rules! served {
    ($path:literal, $kind:expr) => {
        (concat!("/", $path), $kind, include_str!(concat!("../playground/", $path)))
    };
}

/// Each file's route, media type and text.
const FILES: &[(&str, &str, &str)] = &[
    ("/", "text/html; charset=utf-8", include_str!("../playground/index.html")),
    served!("playground.css", "text/css; charset=utf-8"),
    served!("playground.js", SCRIPT),
    served!("modules/analysis.js", SCRIPT),
    served!("modules/arrows.js", SCRIPT),
    served!("modules/copy.js", SCRIPT),
    served!("modules/dom.js", SCRIPT),
    served!("modules/editor.js", SCRIPT),
    served!("modules/explanation.js", SCRIPT),
    served!("modules/language.js", SCRIPT),
    served!("modules/lists.js", SCRIPT),
    served!("modules/panel.js", SCRIPT),
    served!("modules/samples.js", SCRIPT),
    served!("modules/sentence.js", SCRIPT),
    served!("modules/service.js", SCRIPT),
    served!("modules/status.js", SCRIPT),
    served!("modules/storage.js", SCRIPT),
    served!("modules/toast.js", SCRIPT),
    served!("modules/wording.js", SCRIPT),
    served!("modules/words.js", SCRIPT),
];

/// Whether a route is one of the page's own files.
pub fn is_playground(route: &str) -> bool {
    FILES.iter().any(|&(path, ..)| path == route)
}

pub fn routes() -> Router<Arc<App>> {
    FILES.iter().fold(Router::new(), |router, &(path, kind, text)| {
        let headers = [
            (header::CONTENT_TYPE, kind),
            (header::CONTENT_SECURITY_POLICY, POLICY),
            (header::CACHE_CONTROL, "no-cache"),
        ];
        router.route(path, get(async move || (headers, text)))
    })
}
