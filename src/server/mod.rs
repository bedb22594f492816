//! The HTTP service.
//!
//! A request goes `listen` → `gate` → a handler in `routes`, which reads it through `call` and answers through `work`.

mod body;
mod call;
mod config;
mod failure;
mod form;
mod gate;
mod listen;
mod observe;
mod openapi;
mod routes;
mod work;

use std::sync::{Arc, PoisonError, RwLock};

use tokio::sync::Semaphore;

pub use self::config::Config;
pub use self::listen::probe;
use self::observe::Metrics;
use self::work::Pool;
use crate::api::tagger::TaggerBuilder;
use crate::base::error::{Error, Result};

/// What all requests share.
struct App {
    config: Config,
    builder: TaggerBuilder,
    loaded: RwLock<Arc<Loaded>>,
    /// A permit for each request that may be at work.
    jobs: Arc<Semaphore>,
    /// A permit for each byte of body that may be in memory.
    held: Arc<Semaphore>,
    /// A permit for each thread that may be tagging. It is fair, so jobs take turns.
    cores: Arc<Semaphore>,
    metrics: Metrics,
}

/// All that is read from files. A reload replaces it whole; a request keeps the one that it began with.
struct Loaded {
    pool: Pool,
    key: Option<String>,
}

impl Loaded {
    fn read(builder: &TaggerBuilder, config: &Config) -> Result<Arc<Self>> {
        Ok(Arc::new(Self { pool: Pool::new(builder.build()?), key: config.key()? }))
    }
}

impl App {
    fn loaded(&self) -> Arc<Loaded> {
        self.loaded.read().unwrap_or_else(PoisonError::into_inner).clone()
    }

    fn reload(&self) {
        let loaded = Loaded::read(&self.builder, &self.config);
        self.metrics.count_reload(loaded.is_ok());
        match loaded {
            Ok(loaded) => {
                *self.loaded.write().unwrap_or_else(PoisonError::into_inner) = loaded;
                tracing::info!("reloaded");
            }
            Err(error) => tracing::error!(%error, "reload failed; the old files stay in use"),
        }
    }
}

/// Serves until the process is told to stop.
pub fn serve(builder: TaggerBuilder, config: Config) -> Result<()> {
    let app = Arc::new(App {
        loaded: RwLock::new(Loaded::read(&builder, &config)?),
        jobs: Arc::new(Semaphore::new(config.max_jobs)),
        held: Arc::new(Semaphore::new(config.max_held.max(config.max_body))),
        cores: Arc::new(Semaphore::new(config.threads)),
        metrics: Metrics::new(),
        builder,
        config,
    });
    let _log = observe::start_log(app.config.log_level);
    let address = app.config.listen.to_string();
    let runtime = tokio::runtime::Builder::new_multi_thread()
        .worker_threads(app.config.threads)
        // A thread for each job, and one to reload.
        .max_blocking_threads(app.config.max_jobs + 1)
        .enable_all()
        .build()
        .map_err(Error::io(&address))?;
    let served = runtime.block_on(listen::run(gate::around(routes::all(), &app), app));
    runtime.shutdown_background();
    served.map_err(Error::io(address))
}
