//! How to reach one service.

use std::sync::Arc;
use std::time::Duration;

use rustls::ClientConfig;

use crate::BreakerSettings;

#[derive(Debug, Clone)]
pub struct Link {
    pub tls: Arc<ClientConfig>,
    /// For a whole call, from connecting to the last byte.
    pub timeout: Duration,
    pub breaker: BreakerSettings,
}
