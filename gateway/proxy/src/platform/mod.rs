//! The NHS API platform's tokens.

mod application;
mod fault;
mod futile;
mod tokens;
mod trial;

pub(crate) use self::application::{Application, LONGEST_REFRESH};
pub(crate) use self::fault::NoToken;
pub(crate) use self::futile::FutileRenewals;
pub(crate) use self::tokens::Tokens;
pub use self::trial::ApplicationTrial;
