//! What every outside call needs: a checked URL, TLS, a deadline and a circuit breaker.

mod breaker;
mod client;
mod endpoint;
mod fetch;
mod identity;
pub mod tls;

pub use breaker::{Breaker, BreakerSettings};
pub use client::{ClientSettings, USER_AGENT};
pub use endpoint::{Endpoint, EndpointError};
pub use fetch::{FetchError, Fetched, Fetcher, Link, root_cause};
pub use identity::ServerIdentity;
