//! Every HTTP client, with what each outside call needs: a checked URL, TLS, a deadline and a
//! circuit breaker.

mod breaker;
mod client;
mod dial;
mod egress;
mod endpoint;
mod fetch;
mod host;
mod identity;
mod link;
mod named;
mod pool;
pub mod probe;
mod reuse;
pub mod tls;

use std::error::Error;

pub use breaker::{Breaker, BreakerSettings};
pub use client::ClientSettings;
pub use egress::{EgressProxy, NotAProxy};
pub use endpoint::{Endpoint, EndpointError};
pub use fetch::{FetchError, Fetched, Fetcher};
pub use identity::ServerIdentity;
pub use link::Link;
pub use pool::{Arriving, Destination, NoAnswer, Pool};

const OWN_USER_AGENT: &str = "nrd-gateway";

/// The innermost error, which is the one that says what happened.
pub fn root_cause(error: &(dyn Error + 'static)) -> String {
    if let Some(fault) = tls::words::among(error) {
        return tls::words::of_connection(fault).to_owned();
    }
    std::iter::successors(Some(error), |error| (*error).source()).last().unwrap_or(error).to_string()
}
