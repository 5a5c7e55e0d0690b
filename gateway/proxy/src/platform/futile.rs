//! Renewals that did not help. A service for which the application is not enabled answers 401 to every
//! token, and each renewal withdraws the token that the user's other calls are using.

use std::time::Duration;

use moka::sync::Cache;
use sha2::{Digest, Sha256};

/// For one service: by a token's hash, how many renewals in a row led to it and were turned down.
pub(crate) struct FutileRenewals(Cache<[u8; 32], u8>);

const MOST: u8 = 3;

impl Default for FutileRenewals {
    fn default() -> Self {
        Self(Cache::builder().max_capacity(100_000).time_to_live(Duration::from_secs(60)).build())
    }
}

impl FutileRenewals {
    pub(crate) fn is_worth_renewing(&self, token: &str) -> bool {
        self.behind(token) < MOST
    }

    pub(crate) fn note(&self, old: &str, renewed: &str) {
        self.0.insert(Sha256::digest(renewed).into(), self.behind(old).saturating_add(1));
    }

    fn behind(&self, token: &str) -> u8 {
        self.0.get::<[u8; 32]>(&Sha256::digest(token).into()).unwrap_or_default()
    }
}
