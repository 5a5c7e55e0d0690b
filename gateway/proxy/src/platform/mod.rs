//! The NHS API platform's tokens.

mod application;
mod fault;
mod tokens;

pub(crate) use self::application::Application;
pub(crate) use self::fault::NoToken;
pub(crate) use self::tokens::Tokens;
