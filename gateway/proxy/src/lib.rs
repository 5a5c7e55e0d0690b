//! The way of a call: parse once, route, system, user, decide, record, forward, record the outcome.
//!
//! Each stage hands the next a type that only it can make (`Authenticated`, `Permitted`,
//! `Recorded`), so forwarding an unchecked or unrecorded call does not compile.

mod active;
mod admin;
mod authenticate;
mod body;
mod call;
mod follow;
mod forward;
mod gateway;
mod headers;
mod inspect;
mod json;
mod links;
mod logout;
mod metrics;
mod paging;
mod permit;
mod rates;
mod record;
mod refusal;
mod reply;
mod settings;
mod system;
mod trace;
mod upstream;

pub use active::{Activation, misfits};
pub use admin::admin_routes;
pub use call::{Worker, call_routes};
pub use gateway::{Gateway, Parts, StartError};
pub use headers::check_forwardable;
pub use logout::LOGOUT_PATH;
pub use metrics::Metrics;
pub use refusal::Reason;
pub use settings::{Dialect, Limits, Settings, Systems, UpstreamSettings};
pub use system::Peer;
pub use trace::TRACE_TARGET;
pub use upstream::ExchangeSettings;

#[doc(hidden)]
pub use inspect::reads_as_body;
