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
mod memory;
mod observe;
mod openapi;
mod routes;
mod work;

use std::sync::{Arc, OnceLock, PoisonError, RwLock};

use tokio::sync::Semaphore;

pub use self::config::Config;
pub use self::listen::probe;
use self::observe::Metrics;
use crate::api::tagger::{Tagger, TaggerBuilder};
use crate::base::error::{Error, Result};
use crate::tools::spell::Speller;
use crate::tools::spell::language::Identifier;

/// What all requests share.
struct App {
    config: Config,
    builder: TaggerBuilder,
    loaded: RwLock<Arc<Loaded>>,
    /// A permit for each request that may be at work.
    jobs: Arc<Semaphore>,
    /// A permit for each byte of body that may be in memory.
    held: Arc<Semaphore>,
    /// A permit for each byte of a large body or record that may be worked on.
    working: Arc<Semaphore>,
    /// A permit for each thread that may be tagging. It is fair, so jobs take turns.
    cores: Arc<Semaphore>,
    metrics: Metrics,
}

/// All that is read from files. A reload replaces it whole; a request keeps the one that it began with.
struct Loaded {
    tagger: Tagger,
    key: Option<String>,
    /// Each takes longer to make than a short text takes to check, so it is made once, when it is first needed.
    speller: OnceLock<Speller>,
    identifier: OnceLock<Identifier>,
}

impl Loaded {
    fn read(builder: &TaggerBuilder, config: &Config) -> Result<Arc<Self>> {
        let tagger = builder.build()?;
        tagger.warnings().iter().for_each(|warning| tracing::warn!(warning));
        Ok(Arc::new(Self { tagger, key: config.key()?, speller: OnceLock::new(), identifier: OnceLock::new() }))
    }

    fn speller(&self) -> Result<&Speller> {
        once(&self.speller, || Speller::new(&self.tagger))
    }

    fn identifier(&self) -> Result<&Identifier> {
        once(&self.identifier, || Identifier::new(&self.tagger))
    }
}

fn once<T>(cell: &OnceLock<T>, make: impl FnOnce() -> Result<T>) -> Result<&T> {
    match cell.get() {
        Some(made) => Ok(made),
        None => make().map(|made| cell.get_or_init(|| made)),
    }
}

impl App {
    fn loaded(&self) -> Arc<Loaded> {
        self.loaded.read().unwrap_or_else(PoisonError::into_inner).clone()
    }

    #[cfg_attr(not(unix), allow(dead_code, reason = "only Unix has the signal that asks for it"))]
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
    let _log = observe::start_log(config.log_level);
    let app = Arc::new(App {
        loaded: RwLock::new(Loaded::read(&builder, &config)?),
        jobs: Arc::new(Semaphore::new(config.max_jobs)),
        held: Arc::new(Semaphore::new(config.max_held.max(config.max_body))),
        working: Arc::new(Semaphore::new(config.max_working())),
        cores: Arc::new(Semaphore::new(config.threads)),
        metrics: Metrics::new(),
        builder,
        config,
    });
    let address = app.config.listen.to_string();
    let runtime = tokio::runtime::Builder::new_multi_thread()
        .worker_threads(app.config.threads)
        // A thread for each job, and one to reload.
        .max_blocking_threads(app.config.max_jobs + 1)
        .thread_keep_alive(memory::THREAD_LIFE)
        .enable_all()
        .build()
        .map_err(Error::io(&address))?;
    runtime.spawn(memory::give_back_when_idle(app.clone()));
    let served = runtime.block_on(listen::run(gate::around(routes::all(), &app), app));
    runtime.shutdown_background();
    served.map_err(Error::io(address))
}
