//! The way of a call: parse once, route, system, user, decide, record, forward, record the outcome.
//!
//! Each stage hands the next a type that only it can make (`Authenticated`, `Permitted`,
//! `Recorded`), so forwarding an unchecked or unrecorded call does not compile.

mod active;
mod call;
mod content;
mod decide;
mod forward;
mod gateway;
mod identify;
mod kinds;
mod listen;
mod observe;
mod read;
mod record;
mod refusal;
mod reply;
mod request;
mod seals;
mod settings;
mod upstream;

pub use active::{Activation, misfits};
pub use call::{Worker, call_routes};
pub use gateway::admin::admin_routes;
pub use gateway::logout::LOGOUT_PATH;
pub use gateway::{Gateway, Parts, StartError};
pub use listen::{Balancers, Listener, Peer, to_its_end};
pub use observe::metrics::Metrics;
pub use observe::trace::TRACE_TARGET;
pub use refusal::Reason;
pub use request::headers::check_forwardable;
pub use settings::{Dialect, Limits, Settings, Systems, UpstreamSettings};
pub use upstream::ExchangeSettings;

#[doc(hidden)]
pub use kinds::reads_as_body;
