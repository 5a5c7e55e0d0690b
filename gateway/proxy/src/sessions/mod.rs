//! Sessions, which outlive the assertion that opened them.
//!
//! The registry is the authority. A replica reads a session from it once, and then hears only of its
//! end, so a call on a live session reads memory alone.

mod chores;
mod contact;
mod family;
mod find;
mod grant;
mod open;
mod session;
mod store;
mod token;

pub(crate) use self::open::{Plan, Planned};
pub(crate) use self::session::Session;
pub(crate) use self::store::Sessions;
pub(crate) use self::token::Token;
