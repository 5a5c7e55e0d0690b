//! JSON lines on standard error.

use tracing::level_filters::LevelFilter;
use tracing_subscriber::filter::Targets;
use tracing_subscriber::prelude::*;

/// Only this project's crates log, at any level: libraries put URLs and headers in their messages,
/// and those hold tickets and patients' identifiers.
pub fn start(level: LevelFilter) {
    let lines = tracing_subscriber::fmt::layer()
        .json()
        .flatten_event(true)
        .with_writer(std::io::stderr)
        .log_internal_errors(false);
    // It fails only where a log is already set up, which then serves.
    drop(
        tracing_subscriber::registry().with(lines).with(Targets::new().with_target("nrd_", level)).try_init(),
    );
    std::panic::set_hook(Box::new(|panic| {
        // Not its message, which could quote whatever was being read.
        tracing::error!(at = panic.location().map(ToString::to_string), "the gateway panicked");
    }));
}
