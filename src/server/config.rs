//! The service's settings. Each is a flag and a `LINGA_*` variable.

use std::net::SocketAddr;
use std::path::PathBuf;
use std::time::Duration;

use axum::http::{HeaderValue, Uri};
use clap::builder::RangedU64ValueParser;

use crate::base::error::{Error, Result};
use crate::files::charset::Charset;

#[derive(Clone, clap::Args)]
pub struct Config {
    /// The address to listen on
    #[arg(long, value_name = "ADDRESS", env = "LINGA_LISTEN", default_value = "127.0.0.1:8080")]
    pub listen: SocketAddr,
    /// Ask clients for this key. Other users can see a flag: prefer the variable, or a file
    #[arg(long, value_name = "KEY", env = "LINGA_API_KEY", hide_env_values = true)]
    pub api_key: Option<String>,
    /// Ask clients for the key in this file
    #[arg(long, value_name = "FILE", env = "LINGA_API_KEY_FILE", conflicts_with = "api_key")]
    pub api_key_file: Option<PathBuf>,
    /// Let pages from these origins call the service; * is any
    #[arg(long, value_name = "ORIGIN", env = "LINGA_CORS_ORIGIN", value_delimiter = ',', value_parser = origin)]
    pub cors_origin: Vec<HeaderValue>,
    /// The least severe messages to log: off, error, warn or info
    #[arg(long, value_name = "LEVEL", env = "LINGA_LOG_LEVEL", default_value = "info")]
    pub log_level: tracing::level_filters::LevelFilter,

    /// The largest body, or record of a stream, after decompression
    #[arg(long, value_name = "BYTES", env = "LINGA_MAX_BODY", default_value = "10000000", value_parser = count())]
    pub max_body: usize,
    /// The most bytes of all bodies together that are held in memory; never less than --max-body
    #[arg(long, value_name = "BYTES", env = "LINGA_MAX_HELD", default_value = "200000000", value_parser = count())]
    pub max_held: usize,
    /// The most bytes of large bodies and records that are worked on at once [default: --max-body for each thread]
    #[arg(long, value_name = "BYTES", env = "LINGA_MAX_WORKING", value_parser = count())]
    pub max_working: Option<usize>,
    /// The deepest nesting of JSON
    #[arg(long, value_name = "N", env = "LINGA_MAX_DEPTH", default_value = "64", value_parser = count())]
    pub max_depth: usize,
    /// The most requests at work at once, apart from very small ones
    #[arg(long, value_name = "N", env = "LINGA_MAX_JOBS", default_value = "128", value_parser = count())]
    pub max_jobs: usize,
    /// The most open connections
    #[arg(long, value_name = "N", env = "LINGA_MAX_CONNECTIONS", default_value = "1000", value_parser = count())]
    pub max_connections: usize,
    /// The longest that a request, or a record of a stream, may take
    #[arg(long, value_name = "SECONDS", env = "LINGA_TIMEOUT", default_value = "60", value_parser = seconds)]
    pub timeout: Duration,
    /// The longest wait for a client to send its headers, send more of its body, or read more of the reply
    #[arg(long, value_name = "SECONDS", env = "LINGA_IDLE_TIMEOUT", default_value = "10", value_parser = seconds)]
    pub idle_timeout: Duration,
    /// The longest wait for the requests in flight after SIGTERM
    #[arg(long, value_name = "SECONDS", env = "LINGA_SHUTDOWN_TIMEOUT", default_value = "60", value_parser = seconds)]
    pub shutdown_timeout: Duration,

    /// The encoding of a body that names none; detected if there is none here either.
    #[arg(skip)]
    pub encoding: Option<Charset>,
    #[arg(skip = 1_usize)]
    pub threads: usize,
}

impl Config {
    pub fn max_working(&self) -> usize {
        self.max_working.unwrap_or(self.threads * self.max_body).max(self.max_body)
    }

    /// The API key, if there is one. An empty key is refused, since it most likely comes from an unset variable.
    pub fn key(&self) -> Result<Option<String>> {
        let from_file = self.api_key_file.as_deref().map(crate::files::read_file).transpose()?;
        match from_file.as_deref().or(self.api_key.as_deref()).map(str::trim) {
            Some(key) if key.is_empty() || !key.bytes().all(|byte| byte.is_ascii_graphic()) => {
                Err(Error::Invalid("the API key must be one word of printable ASCII".into()))
            }
            key => Ok(key.map(str::to_owned)),
        }
    }
}

fn count() -> RangedU64ValueParser<usize> {
    RangedU64ValueParser::new().range(1..=u32::MAX.into())
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|seconds| (0.001..=1e6).contains(seconds));
    seconds.map(Duration::from_secs_f64).ok_or("expected a number of seconds from 0.001 to 1000000")
}

fn origin(text: &str) -> Result<HeaderValue, &'static str> {
    let text = text.trim().trim_end_matches('/');
    let is_origin = text.parse::<Uri>().is_ok_and(|uri| uri.scheme().is_some() && uri.path() == "/");
    let value = HeaderValue::from_str(text).ok().filter(|_| is_origin || text == "*");
    value.ok_or("expected an origin such as https://example.org, or *")
}
