//! The way of a call. Start at `call.rs`, which lists its stages; each has a folder of its name.
//!
//! Each stage hands the next a type that only it can make (`Authenticated`, `Permitted`,
//! `Recorded`), so forwarding an unchecked or unrecorded call does not compile.

mod call;
mod session_calls;

// The stages, in order.
mod listen;

mod identify;

mod read;

mod decide;

mod record;

mod forward;

mod outcome;

mod reply;

// What they work with.
mod active;
mod capacity;
mod content;
mod fit;
mod kinds;
mod observe;
mod platform;
mod refusal;
mod request;
mod seals;
mod service;
mod sessions;
mod settings;
mod upstream;

// What holds them together.
mod gateway;
mod worker;

pub use active::Activation;
pub use fit::{Offer, misfits, misfits_among, routes_off};
pub use gateway::admin::admin_routes;
pub use gateway::logout::LOGOUT_PATH;
pub use gateway::{Gateway, Parts};
pub use listen::{Balancers, Listener, Peer, to_its_end};
pub use observe::metrics::Metrics;
pub use observe::trace::TRACE_TARGET;
pub use platform::ApplicationTrial;
pub use refusal::Reason;
pub use request::headers::check_forwardable;
pub use service::Service;
pub use settings::{
    Dialect, ExchangeSettings, Limits, PlatformSettings, SessionRules, Settings, StartError, Systems,
    UpstreamSettings,
};
pub use worker::{Worker, call_routes};

#[doc(hidden)]
pub mod fuzzing;
#[doc(hidden)]
pub use fuzzing::reads_as_body;
